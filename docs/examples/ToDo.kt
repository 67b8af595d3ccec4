package examples.todo

import dev.bristlecone.Derived
import dev.bristlecone.OrderedMap
import dev.bristlecone.history.Versioned
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.StateFlow
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking
import java.time.LocalDate

data class Task(
    val title: String,
    val due: LocalDate,
    val tags: Set<String>,
)

data class Screen(
    val next: List<String>,
    val tagCounts: OrderedMap<String, Int>,
)

/**
 * A to-do list with undo. Only the map of tasks has a history. The indexes are derived from that map after each edit, undo and redo.
 *
 * Use this store from one thread only. A listener updates the indexes after each commit, so another thread could see indexes that
 * disagree with the tasks. Bank.java shows an index that threads can share.
 */
class Store {
    private val tasks = Versioned.of(OrderedMap.empty<Int, Task>(), 100)

    // Calls of a listener never overlap, so these variables need no lock.
    private var byDue = Derived.sorted(tasks.get(), compareBy(Task::due))
    private var byTag = Derived.indexEach(tasks.get()) { _, task -> task.tags }
    private var counts = Derived.mapped(byTag.result().groups()) { _, ids -> ids.size }

    private val state = MutableStateFlow(Screen(emptyList(), counts.result()))
    val screen: StateFlow<Screen> = state

    init {
        tasks.subscribe { now ->
            byDue = byDue.withMap(now)
            byTag = byTag.withMap(now)
            counts = counts.withMap(byTag.result().groups())
            state.value = Screen(byDue.result().take(10).map { it.value.title }, counts.result())
        }
    }

    fun save(
        id: Int,
        task: Task,
    ) = tasks.update { it.put(id, task) }

    fun finish(id: Int) = tasks.update { it - id }

    fun undo() = tasks.undo()
}

fun main() =
    runBlocking {
        val store = Store()
        val ui = launch(Dispatchers.Unconfined) { store.screen.collect { println("${it.next} ${it.tagCounts}") } }

        val monday = LocalDate.of(2027, 3, 1)
        store.save(1, Task("prune", monday.plusDays(4), setOf("garden")))
        store.save(2, Task("buy seed", monday, setOf("garden", "shop")))
        store.save(3, Task("buy tea", monday, setOf("shop")))
        store.finish(2)
        store.undo()
        ui.cancel()
    }
