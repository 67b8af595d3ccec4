// Adds Kotlin factories, operators and properties to Bristlecone. Copy this file into your sources, and import dev.bristlecone.kt.*
package dev.bristlecone.kt

import dev.bristlecone.Aggregate
import dev.bristlecone.Change
import dev.bristlecone.Derived
import dev.bristlecone.OrderedMap
import dev.bristlecone.OrderedMultimap
import dev.bristlecone.OrderedRangeMap
import dev.bristlecone.OrderedSet
import dev.bristlecone.Orders
import dev.bristlecone.ReadableMap
import dev.bristlecone.history.History
import dev.bristlecone.history.UndoStack
import dev.bristlecone.history.Versioned
import java.util.AbstractMap.SimpleImmutableEntry
import java.util.stream.Stream

// Maps

/** Returns a map of the pairs in natural order. If a key occurs more than once, its last value is kept. */
fun <K : Comparable<K>, V> orderedMapOf(vararg pairs: Pair<K, V>): OrderedMap<K, V> = OrderedMap.empty<K, V>() + pairs

/** Returns a map of the pairs, sorted by [order]. If a key occurs more than once, its last value is kept. */
fun <K : Any, V> orderedMapOf(
    order: Comparator<in K>,
    vararg pairs: Pair<K, V>,
): OrderedMap<K, V> = OrderedMap.empty<K, V>(order) + pairs

/** Returns a copy of this map. The copy keeps the comparator of a `SortedMap`, and otherwise uses natural order. */
fun <K : Comparable<K>, V> Map<out K, V>.toOrderedMap(): OrderedMap<K, V> = OrderedMap.copyOf(this)

fun <K : Any, V> Map<out K, V>.toOrderedMap(order: Comparator<in K>): OrderedMap<K, V> = OrderedMap.copyOf(this, order)

fun <K : Comparable<K>, V> Iterable<Pair<K, V>>.toOrderedMap(): OrderedMap<K, V> = OrderedMap.empty<K, V>() + this

fun <K : Comparable<K>, V> Sequence<Pair<K, V>>.toOrderedMap(): OrderedMap<K, V> = asIterable().toOrderedMap()

fun <K : Any, V> Iterable<Pair<K, V>>.toOrderedMap(order: Comparator<in K>): OrderedMap<K, V> = OrderedMap.empty<K, V>(order) + this

fun <K : Any, V> Sequence<Pair<K, V>>.toOrderedMap(order: Comparator<in K>): OrderedMap<K, V> = asIterable().toOrderedMap(order)

operator fun <K : Any, V> OrderedMap<K, V>.plus(pair: Pair<K, V>): OrderedMap<K, V> = put(pair.first, pair.second)

operator fun <K : Any, V> OrderedMap<K, V>.plus(pairs: Iterable<Pair<K, V>>): OrderedMap<K, V> = edit { for ((k, v) in pairs) it[k] = v }

operator fun <K : Any, V> OrderedMap<K, V>.plus(pairs: Array<out Pair<K, V>>): OrderedMap<K, V> = this + pairs.asIterable()

operator fun <K : Any, V> OrderedMap<K, V>.plus(pairs: Sequence<Pair<K, V>>): OrderedMap<K, V> = this + pairs.asIterable()

@JvmName("plusEntries")
operator fun <K : Any, V> OrderedMap<K, V>.plus(entries: Iterable<Map.Entry<K, V>>): OrderedMap<K, V> = putAll(entries)

operator fun <K : Any, V> OrderedMap<K, V>.minus(keys: Iterable<K>): OrderedMap<K, V> = removeAll(keys)

operator fun <K : Any, V> OrderedMap<K, V>.minus(keys: Array<out K>): OrderedMap<K, V> = removeAll(keys.asIterable())

operator fun <K : Any, V> OrderedMap<K, V>.minus(keys: Sequence<K>): OrderedMap<K, V> = removeAll(keys.asIterable())

fun <K : Any, V> OrderedMap<K, V>.filter(test: (Map.Entry<K, V>) -> Boolean): OrderedMap<K, V> = filter { k, v -> test(entryOf(k, v)) }

fun <K : Any, V> OrderedMap<K, V>.filterNot(test: (Map.Entry<K, V>) -> Boolean): OrderedMap<K, V> = reject { k, v -> test(entryOf(k, v)) }

/** Returns two maps: first the entries that pass [test], and then the other entries. */
fun <K : Any, V> OrderedMap<K, V>.partition(test: (Map.Entry<K, V>) -> Boolean): Pair<OrderedMap<K, V>, OrderedMap<K, V>> =
    partition { k, v -> test(entryOf(k, v)) }.let { (matching, rest) -> matching to rest }

fun <K : Any, V, W> OrderedMap<K, V>.mapValues(value: (Map.Entry<K, V>) -> W): OrderedMap<K, W> = mapValues { k, v -> value(entryOf(k, v)) }

/** Returns a map with the values that [value] computes. A null result leaves the key out. */
fun <K : Any, V, W : Any> OrderedMap<K, V>.mapValuesNotNull(value: (Map.Entry<K, V>) -> W?): OrderedMap<K, W> =
    mapValuesNotNull { k, v -> value(entryOf(k, v)) }

/**
 * Returns a map in which each key is replaced by the result of [key]. The new map is in natural order, whatever this map's comparator
 * is. If several entries get the same new key, the last entry's value is kept.
 */
fun <K : Any, V, J : Comparable<J>> OrderedMap<K, V>.mapKeys(key: (Map.Entry<K, V>) -> J): OrderedMap<J, V> =
    mapKeys(Comparator.naturalOrder<J>(), key)

/**
 * Returns a map in which each key is replaced by the result of [key], sorted by [order]. To keep this map's order, pass its
 * `comparator()`. If several entries get the same new key, the last entry's value is kept.
 */
fun <K : Any, V, J : Any> OrderedMap<K, V>.mapKeys(
    order: Comparator<in J>,
    key: (Map.Entry<K, V>) -> J,
): OrderedMap<J, V> = mapKeys({ key(entryOf(it, fetch(it))) }, order)

private fun <K, V> entryOf(
    key: K,
    value: V,
): Map.Entry<K, V> = SimpleImmutableEntry(key, value)

// Sets

/** Returns a set of the elements in natural order. */
fun <E : Comparable<E>> orderedSetOf(vararg elements: E): OrderedSet<E> = OrderedSet.empty<E>() + elements

/** Returns a set of the elements, sorted by [order]. */
fun <E : Any> orderedSetOf(
    order: Comparator<in E>,
    vararg elements: E,
): OrderedSet<E> = OrderedSet.copyOf(elements.asList(), order)

/**
 * Returns an empty set that is sorted by [order], a comparator that is also `Comparable`, such as an enum constant. Without this
 * overload, Kotlin would treat such a comparator as an element.
 */
fun <E : Any, C> orderedSetOf(order: C): OrderedSet<E> where C : Comparator<in E>, C : Comparable<C> = OrderedSet.empty(order)

fun <E : Comparable<E>> Iterable<E>.toOrderedSet(): OrderedSet<E> = OrderedSet.copyOf(this)

fun <E : Any> Iterable<E>.toOrderedSet(order: Comparator<in E>): OrderedSet<E> = OrderedSet.copyOf(this, order)

fun <E : Comparable<E>> Sequence<E>.toOrderedSet(): OrderedSet<E> = asIterable().toOrderedSet()

fun <E : Any> Sequence<E>.toOrderedSet(order: Comparator<in E>): OrderedSet<E> = asIterable().toOrderedSet(order)

operator fun <E : Any> OrderedSet<E>.plus(elements: Iterable<E>): OrderedSet<E> = addAll(elements)

operator fun <E : Any> OrderedSet<E>.plus(elements: Array<out E>): OrderedSet<E> = addAll(elements.asIterable())

operator fun <E : Any> OrderedSet<E>.plus(elements: Sequence<E>): OrderedSet<E> = addAll(elements.asIterable())

operator fun <E : Any> OrderedSet<E>.minus(elements: Iterable<E>): OrderedSet<E> = removeAll(elements)

operator fun <E : Any> OrderedSet<E>.minus(elements: Array<out E>): OrderedSet<E> = removeAll(elements.asIterable())

operator fun <E : Any> OrderedSet<E>.minus(elements: Sequence<E>): OrderedSet<E> = removeAll(elements.asIterable())

fun <E : Any> OrderedSet<E>.filterNot(test: (E) -> Boolean): OrderedSet<E> = filter { !test(it) }

/** Returns two sets: first the elements that pass [test], and then the other elements. */
fun <E : Any> OrderedSet<E>.partition(test: (E) -> Boolean): Pair<OrderedSet<E>, OrderedSet<E>> = filter(test).let { it to subtract(it) }

// Positions. These functions return the same results as Kotlin's functions on Iterable, but take O(log n) instead of O(n).

fun OrderedSet<*>.count(): Int = size

fun <E : Any> OrderedSet<E>.last(): E = lastOrNull() ?: throw NoSuchElementException("The set is empty")

fun <E : Any> OrderedSet<E>.elementAtOrNull(index: Int): E? = if (index in 0..<size) elementAt(index) else null

/** Returns the index of the element that is `==` to [element], or -1 if there is none. To search by the comparator alone, use `rank`. */
fun <E : Any> OrderedSet<E>.indexOf(element: E): Int = rank(element).takeIf { elementAtOrNull(it) == element } ?: -1

fun <E : Any> OrderedSet<E>.lastIndexOf(element: E): Int = indexOf(element)

fun ReadableMap<*, *>.count(): Int = size

// Leave the next four return types inferred. A result can then be used as either a Map.Entry or a MutableMap.MutableEntry,
// like the result of Kotlin's own functions.

fun <K : Any, V> ReadableMap<K, V>.last() = lastEntry() ?: throw NoSuchElementException("The map is empty")

fun <K : Any, V> ReadableMap<K, V>.lastOrNull() = lastEntry()

fun <K : Any, V> ReadableMap<K, V>.elementAt(index: Int) = entryAt(index)

fun <K : Any, V> ReadableMap<K, V>.elementAtOrNull(index: Int) = if (index in 0..<size) entryAt(index) else null

/** Returns the index of the entry that is `==` to [entry], or -1 if there is none. To search by key alone, use `rank`. */
fun <K : Any, V> ReadableMap<K, V>.indexOf(entry: Map.Entry<K, V>): Int = rank(entry.key).takeIf { entry == elementAtOrNull(it) } ?: -1

fun <K : Any, V> ReadableMap<K, V>.lastIndexOf(entry: Map.Entry<K, V>): Int = indexOf(entry)

// Reject any other + or - at compile time. Without these overloads, Kotlin would call the operator of Iterable, which returns a list.

private const val MISFIT = "This would give a list. Use the collection's own types, or call toList() first."

@Deprecated(MISFIT, level = DeprecationLevel.ERROR)
operator fun ReadableMap<*, *>.plus(other: Any?): Nothing = error(MISFIT)

@Deprecated(MISFIT, level = DeprecationLevel.ERROR)
operator fun ReadableMap<*, *>.minus(other: Any?): Nothing = error(MISFIT)

@Deprecated(MISFIT, level = DeprecationLevel.ERROR)
operator fun OrderedSet<*>.plus(other: Any?): Nothing = error(MISFIT)

@Deprecated(MISFIT, level = DeprecationLevel.ERROR)
operator fun OrderedSet<*>.minus(other: Any?): Nothing = error(MISFIT)

// Kotlin ranges as bounds. The collection's comparator decides which keys lie between the bounds; the function slice has the rules.
// An IntRange is both a ClosedRange and an OpenEndRange, so each function needs a third overload to avoid an ambiguous call.

/** Returns the entries whose keys are in the range, according to this map's comparator. Takes O(log n). */
fun <K : Comparable<K>, V> OrderedMap<K, V>.subMap(keys: ClosedRange<K>): OrderedMap<K, V> = comparator().slice(keys, ::subMap)

fun <K : Comparable<K>, V> OrderedMap<K, V>.subMap(keys: OpenEndRange<K>): OrderedMap<K, V> = comparator().slice(keys, ::subMap)

@JvmName("subMapOfBothKinds")
fun <K : Comparable<K>, V, R> OrderedMap<K, V>.subMap(keys: R): OrderedMap<K, V> where R : ClosedRange<K>, R : OpenEndRange<K> =
    subMap(keys as ClosedRange<K>)

/** Returns the elements that are in the range, according to this set's comparator. Takes O(log n). */
fun <E : Comparable<E>> OrderedSet<E>.subSet(elements: ClosedRange<E>): OrderedSet<E> = comparator().slice(elements, ::subSet)

fun <E : Comparable<E>> OrderedSet<E>.subSet(elements: OpenEndRange<E>): OrderedSet<E> = comparator().slice(elements, ::subSet)

@JvmName("subSetOfBothKinds")
fun <E : Comparable<E>, R> OrderedSet<E>.subSet(elements: R): OrderedSet<E> where R : ClosedRange<E>, R : OpenEndRange<E> =
    subSet(elements as ClosedRange<E>)

/** Returns this map without the entries that `subMap(keys)` selects. Takes O(log n). */
fun <K : Comparable<K>, V> OrderedMap<K, V>.removeRange(keys: ClosedRange<K>): OrderedMap<K, V> = without(subMap(keys))

fun <K : Comparable<K>, V> OrderedMap<K, V>.removeRange(keys: OpenEndRange<K>): OrderedMap<K, V> = without(subMap(keys))

@JvmName("removeRangeOfBothKinds")
fun <K : Comparable<K>, V, R> OrderedMap<K, V>.removeRange(keys: R): OrderedMap<K, V> where R : ClosedRange<K>, R : OpenEndRange<K> =
    without(subMap(keys))

/** Returns this set without the elements that `subSet(elements)` selects. Takes O(log n). */
fun <E : Comparable<E>> OrderedSet<E>.removeRange(elements: ClosedRange<E>): OrderedSet<E> = without(subSet(elements))

fun <E : Comparable<E>> OrderedSet<E>.removeRange(elements: OpenEndRange<E>): OrderedSet<E> = without(subSet(elements))

@JvmName("removeRangeOfBothKinds")
fun <E : Comparable<E>, R> OrderedSet<E>.removeRange(elements: R): OrderedSet<E> where R : ClosedRange<E>, R : OpenEndRange<E> =
    without(subSet(elements))

private fun <K : Any, V> OrderedMap<K, V>.without(slice: OrderedMap<K, V>): OrderedMap<K, V> =
    if (slice.isEmpty) this else removeRange(slice.firstKey(), slice.lastKey()).remove(slice.lastKey())

private fun <E : Any> OrderedSet<E>.without(slice: OrderedSet<E>): OrderedSet<E> =
    slice.lastOrNull()?.let { last -> removeRange(slice.elementAt(0), last).remove(last) } ?: this

/** Returns the aggregate of the entries whose keys are in the range, according to the map's comparator. */
fun <K : Comparable<K>, S> Aggregate<K, *, S>.between(keys: ClosedRange<K>): S = map().comparator().slice(keys, ::between)

fun <K : Comparable<K>, S> Aggregate<K, *, S>.between(keys: OpenEndRange<K>): S = map().comparator().slice(keys, ::between)

@JvmName("betweenOfBothKinds")
fun <K : Comparable<K>, S, R> Aggregate<K, *, S>.between(keys: R): S where R : ClosedRange<K>, R : OpenEndRange<K> =
    between(keys as ClosedRange<K>)

/** Selects the keys between two bounds, as `subMap(from, fromInclusive, to, toInclusive)` does. */
private typealias Cut<K, R> = (K, Boolean, K, Boolean) -> R

private fun <K : Comparable<K>, R> Comparator<in K>.slice(
    keys: ClosedRange<K>,
    cut: Cut<K, R>,
): R = slice(keys.start, keys.endInclusive, true, keys.isEmpty(), keys is Iterable<*> || isNaturalOrReverse(), cut)

private fun <K : Comparable<K>, R> Comparator<in K>.slice(
    keys: OpenEndRange<K>,
    cut: Cut<K, R>,
): R = slice(keys.start, keys.endExclusive, false, keys.isEmpty(), keys is Iterable<*> || isNaturalOrReverse(), cut)

/**
 * Calls [cut] with the bounds of a range, arranged in this comparator's order. If the range selects nothing, [cut] receives bounds that
 * enclose no key.
 *
 * @param isEmpty the result of the range's `isEmpty()`, which compares the bounds in natural order
 * @param trustIsEmpty whether a range for which [isEmpty] is true selects nothing even if its bounds ascend under this comparator. This
 *   must be true for ranges of integers and characters (the `Iterable` ranges), because Kotlin turns `5..<5` into `5..4`.
 */
private fun <K, R> Comparator<in K>.slice(
    start: K,
    end: K,
    endInclusive: Boolean,
    isEmpty: Boolean,
    trustIsEmpty: Boolean,
    cut: Cut<K, R>,
): R {
    fun cutNothing() = cut(start, true, start, false)
    return when {
        isEmpty && trustIsEmpty -> cutNothing()

        compare(start, end) <= 0 -> cut(start, true, end, endInclusive)

        isEmpty || this === String.CASE_INSENSITIVE_ORDER -> cutNothing()

        // The range ascends and the collection descends, as with 1..5 in reverse order.
        else -> cut(end, endInclusive, start, true)
    }
}

private fun Comparator<*>.isNaturalOrReverse(): Boolean {
    val natural = listOf<Comparator<*>>(Comparator.naturalOrder<String>(), naturalOrder<String>())
    return natural.any { it === this || it.reversed() === this }
}

// Prefixes

/**
 * Returns the entries whose keys start with [prefix]. The match is case-sensitive. Takes O(log n) if the comparator is natural order,
 * `Orders.textAfter` or the reverse of either. With any other comparator, tests every key in O(n).
 */
fun <V> OrderedMap<String, V>.withPrefix(prefix: String): OrderedMap<String, V> =
    if (comparator().groupsPrefixes()) subMapBy(Orders.startingWith(prefix)) else filterKeys { it.startsWith(prefix) }

/**
 * Returns the elements that start with [prefix]. The match is case-sensitive. Takes O(log n) if the comparator is natural order,
 * `Orders.textAfter` or the reverse of either. With any other comparator, tests every element in O(n).
 */
fun OrderedSet<String>.withPrefix(prefix: String): OrderedSet<String> =
    if (comparator().groupsPrefixes()) subSetBy(Orders.startingWith(prefix)) else filter { it.startsWith(prefix) }

/** Returns whether this comparator is known to sort all strings that share a prefix next to each other. */
private fun Comparator<in String>.groupsPrefixes(): Boolean {
    val textAfter = Orders.textAfter("").javaClass
    return isNaturalOrReverse() || javaClass == textAfter || reversed().javaClass == textAfter
}

// Multimaps

fun <K : Comparable<K>, V : Comparable<V>> orderedMultimapOf(vararg pairs: Pair<K, V>): OrderedMultimap<K, V> =
    pairs.asIterable().toOrderedMultimap()

fun <K : Comparable<K>, V : Comparable<V>> Iterable<Pair<K, V>>.toOrderedMultimap(): OrderedMultimap<K, V> =
    OrderedMultimap.empty<K, V>() + this

fun <K : Any, V : Any> Iterable<Pair<K, V>>.toOrderedMultimap(
    keyOrder: Comparator<in K>,
    valueOrder: Comparator<in V>,
): OrderedMultimap<K, V> = OrderedMultimap.empty<K, V>(keyOrder, valueOrder) + this

operator fun <K : Any, V : Any> OrderedMultimap<K, V>.plus(pair: Pair<K, V>): OrderedMultimap<K, V> = put(pair.first, pair.second)

operator fun <K : Any, V : Any> OrderedMultimap<K, V>.plus(pairs: Iterable<Pair<K, V>>): OrderedMultimap<K, V> =
    pairs.fold(this) { multimap, pair -> multimap + pair }

/** Returns this multimap without one key-value pair. The other values of the key remain. */
operator fun <K : Any, V : Any> OrderedMultimap<K, V>.minus(pair: Pair<K, V>): OrderedMultimap<K, V> = remove(pair.first, pair.second)

/** Returns this multimap without [key] and all its values. */
operator fun <K : Any, V : Any> OrderedMultimap<K, V>.minus(key: K): OrderedMultimap<K, V> = removeKey(key)

operator fun <K : Any> OrderedMultimap<K, *>.contains(key: K): Boolean = containsKey(key)

operator fun <K : Any, V : Any> OrderedMultimap<K, V>.iterator(): Iterator<Map.Entry<K, V>> = entries().iterator()

fun <K : Any, V : Any> OrderedMultimap<K, V>.filter(test: (Map.Entry<K, V>) -> Boolean): OrderedMultimap<K, V> =
    entries().filterNot(test).fold(this) { multimap, (key, value) -> multimap.remove(key, value) }

val <K : Any, V : Any> OrderedMultimap<K, V>.entries: Iterable<Map.Entry<K, V>> get() = entries()
val <K : Any, V : Any> OrderedMultimap<K, V>.groups: OrderedMap<K, OrderedSet<V>> get() = groups()

// Range maps. Write a range as a..<b. For integers and characters, a..b works too: 1..5 selects the same keys as 1..<6.

/** Returns a range map of the pairs in natural order. Where ranges overlap, the later pair's value is kept. */
fun <K : Comparable<K>, V : Any> orderedRangeMapOf(vararg pairs: Pair<OpenEndRange<K>, V>): OrderedRangeMap<K, V> =
    pairs.fold(OrderedRangeMap.empty()) { map, pair -> map + pair }

fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.put(
    keys: OpenEndRange<K>,
    value: V,
): OrderedRangeMap<K, V> = withBounds(keys) { from, to -> put(from, to, value) }

fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.merge(
    keys: OpenEndRange<K>,
    value: V,
    function: (V, V) -> V?,
): OrderedRangeMap<K, V> = withBounds(keys) { from, to -> merge(from, to, value, function) }

fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.remove(keys: OpenEndRange<K>): OrderedRangeMap<K, V> = withBounds(keys, ::remove)

fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.subMap(keys: OpenEndRange<K>): OrderedRangeMap<K, V> = withBounds(keys, ::subMap)

fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.overlapping(keys: OpenEndRange<K>): Stream<OrderedRangeMap.Range<K, V>> =
    withBounds(keys, ::overlapping)

fun <K : Comparable<K>> OrderedRangeMap<K, *>.gaps(keys: OpenEndRange<K>): Stream<out Map.Entry<K, K>> = withBounds(keys, ::gaps)

/** Calls [action] with the inclusive start and the exclusive end of the range, in this map's order. */
private fun <K : Comparable<K>, R> OrderedRangeMap<K, *>.withBounds(
    keys: OpenEndRange<K>,
    action: (K, K) -> R,
): R =
    comparator().slice(keys.start, keys.endExclusive, false, keys.isEmpty(), keys is Iterable<*>) { from, fromInclusive, to, _ ->
        if (fromInclusive) return@slice action(from, to)
        // slice swapped the bounds, so the start is exclusive and the end is inclusive. Move both by one key to get the opposite.
        val first = predecessor(from)
        val end = predecessor(to)
        require(first != null && end != null && comparator().compare(first, end) < 0) {
            "The range $keys runs against this map's order, and cannot be turned around because a range must include its first key " +
                "and exclude its end. Pass the two bounds in the map's order instead."
        }
        action(first, end)
    }

/** Returns the integer or character before [key], or null if [key] is the minimum of its type or has any other type. */
@Suppress("UNCHECKED_CAST")
private fun <K : Any> predecessor(key: K): K? =
    when (key) {
        Int.MIN_VALUE, Long.MIN_VALUE, Char.MIN_VALUE, UInt.MIN_VALUE, ULong.MIN_VALUE -> null
        is Int -> key - 1
        is Long -> key - 1
        is Char -> key - 1
        is UInt -> key - 1u
        is ULong -> key - 1u
        else -> null
    } as K?

operator fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.plus(pair: Pair<OpenEndRange<K>, V>): OrderedRangeMap<K, V> =
    put(pair.first, pair.second)

operator fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.minus(keys: OpenEndRange<K>): OrderedRangeMap<K, V> = remove(keys)

operator fun <K : Any, V : Any> OrderedRangeMap<K, V>.iterator(): Iterator<OrderedRangeMap.Range<K, V>> = entries().iterator()

val <K : Any, V : Any> OrderedRangeMap<K, V>.entries: Iterable<OrderedRangeMap.Range<K, V>> get() = entries()

// Derived and Aggregate

operator fun <K : Any, V, R> Derived<K, V, R>.plus(pair: Pair<K, V>): Derived<K, V, R> = put(pair.first, pair.second)

operator fun <K : Any, V, R> Derived<K, V, R>.minus(key: K): Derived<K, V, R> = remove(key)

val <K : Any, V> Derived<K, V, *>.map: OrderedMap<K, V> get() = map()
val <R> Derived<*, *, R>.result: R get() = result()
val <K : Any, V> Aggregate<K, V, *>.map: OrderedMap<K, V> get() = map()
val <S> Aggregate<*, *, S>.total: S get() = total()

// Changes, histories and undo

val <K : Any> Change<K, *>.key: K get() = key()
val <T> History<T>.current: T get() = current()
val <T> History<T>.past: List<T> get() = past()
val <T> History<T>.future: List<T> get() = future()
val History<*>.canUndo: Boolean get() = canUndo()
val History<*>.canRedo: Boolean get() = canRedo()
val History<*>.position: Int get() = position()
val History<*>.size: Int get() = size()
val History<*>.limit: Int get() = limit()
val <T> UndoStack<T>.current: T get() = current()
val UndoStack<*>.canUndo: Boolean get() = canUndo()
val UndoStack<*>.canRedo: Boolean get() = canRedo()
val <T> Versioned<T>.history: History<T> get() = history()

var <T> Versioned<T>.value: T
    get() = get()
    set(next) = set(next)
