package examples.drawing

import dev.bristlecone.OrderedMap
import dev.bristlecone.OrderedSet
import dev.bristlecone.history.UndoStack
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.flow.update

data class Shape(
    val colour: String,
    val x: Int,
)

data class Canvas(
    val shapes: OrderedMap<String, Shape>,
    val selection: OrderedSet<String>,
) {
    /** Returns a canvas with the given shapes, and deselects any shape that no longer exists. */
    fun withShapes(next: OrderedMap<String, Shape>) = Canvas(next, selection.filter { it in next })
}

/** Everything that the window shows. */
data class Screen(
    val stack: UndoStack<Canvas>,
    val saved: OrderedMap<String, Shape>,
    val isDragging: Boolean = false,
) {
    val canvas: Canvas get() = stack.current()
    val undoMenu: String? get() = stack.nextUndo()?.let { "Undo ${it.label}" }
    val redoMenu: String? get() = stack.nextRedo()?.let { "Redo ${it.label}" }

    // Compare the shapes instead of counting undo steps, because a count is wrong once the undo limit discards old steps.
    // The comparison is fast, because equals skips the subtrees that the two maps share.
    val isSaved: Boolean get() = canvas.shapes == saved
}

/** A drawing that the user edits, and that collaborators edit from other threads. */
class Drawing(
    opened: OrderedMap<String, Shape>,
) {
    private val stack = UndoStack.of(Canvas(opened, OrderedSet.empty()), ::replay).withLimit(100)
    private val state = MutableStateFlow(Screen(stack, saved = opened))
    val screen: StateFlow<Screen> = state

    fun add(
        name: String,
        shape: Shape,
    ) = finishGesture { it.update("Add $name") { canvas -> canvas.withShapes(canvas.shapes.put(name, shape)) } }

    fun select(name: String) = finishGesture { it.commitUntracked(it.current().copy(selection = OrderedSet.of(name))) }

    /** Moves the selected shapes. The first movement of a drag adds an undo step, and later movements amend that step. */
    fun dragBy(distance: Int) =
        state.update { now ->
            val canvas = now.canvas
            val distances = canvas.selection.withValues { distance }
            val moved = canvas.shapes.computeAll(distances) { _, shape, by -> shape?.copy(x = shape.x + by) }
            when {
                moved == canvas.shapes -> now
                now.isDragging -> now.copy(stack = now.stack.amend(canvas.withShapes(moved)))
                else -> now.copy(stack = now.stack.commit("Move", canvas.withShapes(moved)), isDragging = true)
            }
        }

    fun drop() = finishGesture { it }

    fun undo() = finishGesture { it.undo() }

    fun redo() = finishGesture { it.redo() }

    /** Applies a collaborator's edit, which may arrive in the middle of a drag. */
    fun receive(edit: (OrderedMap<String, Shape>) -> OrderedMap<String, Shape>) =
        state.update { it.copy(stack = it.stack.commitUntracked(it.canvas.withShapes(edit(it.canvas.shapes)))) }

    /** Writes the current shapes, and records them as saved. An edit that arrives during the write still counts as unsaved. */
    fun save(write: (OrderedMap<String, Shape>) -> Unit) {
        val shapes = state.value.canvas.shapes
        write(shapes)
        state.update { it.copy(saved = shapes) }
    }

    private fun finishGesture(change: (UndoStack<Canvas>) -> UndoStack<Canvas>) =
        state.update { it.copy(stack = change(it.stack), isDragging = false) }
}

/** Applies an undo or redo to the shapes, and keeps the currently selected shapes selected if they still exist. */
private fun replay(
    current: Canvas,
    from: Canvas,
    to: Canvas,
) = current.withShapes(current.shapes.replay(from.shapes, to.shapes))

fun main() {
    val drawing = Drawing(OrderedMap.of("sky", Shape("blue", 0)))

    fun show() =
        with(drawing.screen.value) {
            val shapes = canvas.shapes.mapValues { _, shape -> "${shape.colour} at ${shape.x}" }
            println("$shapes ${canvas.selection} ${listOfNotNull(undoMenu, redoMenu)} ${if (isSaved) "saved" else "edited"}")
        }

    drawing.add("sun", Shape("gold", 10))
    drawing.select("sun")
    drawing.dragBy(1)
    drawing.receive { it.put("sky", Shape("grey", 0)) }
    drawing.dragBy(4)
    drawing.drop()
    drawing.save { println("Writing ${it.size} shapes") }
    show()
    drawing.undo()
    drawing.select("sky")
    show()
    drawing.redo()
    show()
    drawing.undo()
    drawing.undo()
    show()
}
