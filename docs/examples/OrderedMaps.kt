// Kotlin's idioms for Bristlecone. Copy this file into your sources, and import dev.bristlecone.kt.*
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

// Maps

fun <K : Comparable<K>, V> orderedMapOf(vararg pairs: Pair<K, V>): OrderedMap<K, V> = OrderedMap.empty<K, V>() + pairs

fun <K : Any, V> orderedMapOf(
    order: Comparator<in K>,
    vararg pairs: Pair<K, V>,
): OrderedMap<K, V> = OrderedMap.empty<K, V>(order) + pairs

fun <K : Comparable<K>, V> Map<out K, V>.toOrderedMap(): OrderedMap<K, V> = OrderedMap.copyOf(this)

fun <K : Any, V> Map<out K, V>.toOrderedMap(order: Comparator<in K>): OrderedMap<K, V> = OrderedMap.copyOf(this, order)

fun <K : Comparable<K>, V> Iterable<Pair<K, V>>.toOrderedMap(): OrderedMap<K, V> = OrderedMap.empty<K, V>() + this

fun <K : Comparable<K>, V> Sequence<Pair<K, V>>.toOrderedMap(): OrderedMap<K, V> = asIterable().toOrderedMap()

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

fun <K : Any, V> OrderedMap<K, V>.partition(test: (Map.Entry<K, V>) -> Boolean): Pair<OrderedMap<K, V>, OrderedMap<K, V>> =
    partition { k, v -> test(entryOf(k, v)) }.let { (matching, rest) -> matching to rest }

fun <K : Any, V, W> OrderedMap<K, V>.mapValues(value: (Map.Entry<K, V>) -> W): OrderedMap<K, W> = mapValues { k, v -> value(entryOf(k, v)) }

fun <K : Any, V, W : Any> OrderedMap<K, V>.mapValuesNotNull(value: (Map.Entry<K, V>) -> W?): OrderedMap<K, W> =
    mapValuesNotNull { k, v -> value(entryOf(k, v)) }

fun <K : Any, V, J : Comparable<J>> OrderedMap<K, V>.mapKeys(key: (Map.Entry<K, V>) -> J): OrderedMap<J, V> =
    map { key(it) to it.value }.toOrderedMap()

private fun <K, V> entryOf(
    key: K,
    value: V,
): Map.Entry<K, V> = SimpleImmutableEntry(key, value)

// Sets

fun <E : Comparable<E>> orderedSetOf(vararg elements: E): OrderedSet<E> = OrderedSet.empty<E>() + elements

fun <E : Any> orderedSetOf(
    order: Comparator<in E>,
    vararg elements: E,
): OrderedSet<E> = OrderedSet.copyOf(elements.asList(), order)

fun <E : Comparable<E>> Iterable<E>.toOrderedSet(): OrderedSet<E> = OrderedSet.copyOf(this)

fun <E : Any> Iterable<E>.toOrderedSet(order: Comparator<in E>): OrderedSet<E> = OrderedSet.copyOf(this, order)

fun <E : Comparable<E>> Sequence<E>.toOrderedSet(): OrderedSet<E> = asIterable().toOrderedSet()

operator fun <E : Any> OrderedSet<E>.plus(elements: Iterable<E>): OrderedSet<E> = addAll(elements)

operator fun <E : Any> OrderedSet<E>.plus(elements: Array<out E>): OrderedSet<E> = addAll(elements.asIterable())

operator fun <E : Any> OrderedSet<E>.plus(elements: Sequence<E>): OrderedSet<E> = addAll(elements.asIterable())

operator fun <E : Any> OrderedSet<E>.minus(elements: Iterable<E>): OrderedSet<E> = removeAll(elements)

operator fun <E : Any> OrderedSet<E>.minus(elements: Array<out E>): OrderedSet<E> = removeAll(elements.asIterable())

operator fun <E : Any> OrderedSet<E>.minus(elements: Sequence<E>): OrderedSet<E> = removeAll(elements.asIterable())

fun <E : Any> OrderedSet<E>.filterNot(test: (E) -> Boolean): OrderedSet<E> = filter { !test(it) }

fun <E : Any> OrderedSet<E>.partition(test: (E) -> Boolean): Pair<OrderedSet<E>, OrderedSet<E>> = filter(test).let { it to subtract(it) }

// Any other + or - would fall back on that of Iterable, and give a list.

private const val MISFIT = "This would give a list. Use the collection's own types, or call toList() first."

@Deprecated(MISFIT, level = DeprecationLevel.ERROR)
operator fun ReadableMap<*, *>.plus(other: Any?): Nothing = error(MISFIT)

@Deprecated(MISFIT, level = DeprecationLevel.ERROR)
operator fun ReadableMap<*, *>.minus(other: Any?): Nothing = error(MISFIT)

@Deprecated(MISFIT, level = DeprecationLevel.ERROR)
operator fun OrderedSet<*>.plus(other: Any?): Nothing = error(MISFIT)

@Deprecated(MISFIT, level = DeprecationLevel.ERROR)
operator fun OrderedSet<*>.minus(other: Any?): Nothing = error(MISFIT)

// Ranges as bounds. A range of whole numbers is of both kinds, and so needs a third overload.

fun <K : Comparable<K>, V> OrderedMap<K, V>.subMap(keys: ClosedRange<K>): OrderedMap<K, V> =
    if (keys.isEmpty()) clear() else comparator().slice(keys.start, keys.endInclusive, true, ::subMap)

fun <K : Comparable<K>, V> OrderedMap<K, V>.subMap(keys: OpenEndRange<K>): OrderedMap<K, V> =
    if (keys.isEmpty()) clear() else comparator().slice(keys.start, keys.endExclusive, false, ::subMap)

@JvmName("subMapOfBothKinds")
fun <K : Comparable<K>, V, R> OrderedMap<K, V>.subMap(keys: R): OrderedMap<K, V> where R : ClosedRange<K>, R : OpenEndRange<K> =
    subMap(keys as ClosedRange<K>)

fun <E : Comparable<E>> OrderedSet<E>.subSet(elements: ClosedRange<E>): OrderedSet<E> =
    if (elements.isEmpty()) clear() else comparator().slice(elements.start, elements.endInclusive, true, ::subSet)

fun <E : Comparable<E>> OrderedSet<E>.subSet(elements: OpenEndRange<E>): OrderedSet<E> =
    if (elements.isEmpty()) clear() else comparator().slice(elements.start, elements.endExclusive, false, ::subSet)

@JvmName("subSetOfBothKinds")
fun <E : Comparable<E>, R> OrderedSet<E>.subSet(elements: R): OrderedSet<E> where R : ClosedRange<E>, R : OpenEndRange<E> =
    subSet(elements as ClosedRange<E>)

fun <K : Comparable<K>, V> OrderedMap<K, V>.removeRange(keys: ClosedRange<K>): OrderedMap<K, V> = without(subMap(keys))

fun <K : Comparable<K>, V> OrderedMap<K, V>.removeRange(keys: OpenEndRange<K>): OrderedMap<K, V> = without(subMap(keys))

@JvmName("removeRangeOfBothKinds")
fun <K : Comparable<K>, V, R> OrderedMap<K, V>.removeRange(keys: R): OrderedMap<K, V> where R : ClosedRange<K>, R : OpenEndRange<K> =
    without(subMap(keys))

fun <E : Comparable<E>> OrderedSet<E>.removeRange(elements: ClosedRange<E>): OrderedSet<E> = without(subSet(elements))

fun <E : Comparable<E>> OrderedSet<E>.removeRange(elements: OpenEndRange<E>): OrderedSet<E> = without(subSet(elements))

@JvmName("removeRangeOfBothKinds")
fun <E : Comparable<E>, R> OrderedSet<E>.removeRange(elements: R): OrderedSet<E> where R : ClosedRange<E>, R : OpenEndRange<E> =
    without(subSet(elements))

private fun <K : Any, V> OrderedMap<K, V>.without(slice: OrderedMap<K, V>): OrderedMap<K, V> =
    if (slice.isEmpty) this else removeRange(slice.firstKey(), slice.lastKey()).remove(slice.lastKey())

private fun <E : Any> OrderedSet<E>.without(slice: OrderedSet<E>): OrderedSet<E> =
    slice.lastOrNull()?.let { last -> removeRange(slice.elementAt(0), last).remove(last) } ?: this

fun <K : Comparable<K>, S> Aggregate<K, *, S>.between(keys: ClosedRange<K>): S =
    if (keys.isEmpty()) between(keys.start, keys.start) else map().comparator().slice(keys.start, keys.endInclusive, true, ::between)

/** A range ascends, and the collection may descend. */
private fun <K, R> Comparator<in K>.slice(
    from: K,
    to: K,
    hasTo: Boolean,
    cut: (K, Boolean, K, Boolean) -> R,
): R = if (compare(from, to) <= 0) cut(from, true, to, hasTo) else cut(to, hasTo, from, true)

// Prefixes. These take O(log n) in an order that keeps a prefix's strings together, and otherwise test every key.

fun <V> OrderedMap<String, V>.withPrefix(prefix: String): OrderedMap<String, V> =
    if (comparator().groupsPrefixes()) subMapBy(Orders.startingWith(prefix)) else filterKeys { it.startsWith(prefix) }

fun OrderedSet<String>.withPrefix(prefix: String): OrderedSet<String> =
    if (comparator().groupsPrefixes()) subSetBy(Orders.startingWith(prefix)) else filter { it.startsWith(prefix) }

private fun Comparator<in String>.groupsPrefixes(): Boolean {
    val known = listOf(Comparator.naturalOrder(), naturalOrder(), Orders.textAfter(""))
    return known.any { it.javaClass == javaClass || it.javaClass == reversed().javaClass }
}

// Multimaps

fun <K : Comparable<K>, V : Comparable<V>> orderedMultimapOf(vararg pairs: Pair<K, V>): OrderedMultimap<K, V> =
    pairs.asIterable().toOrderedMultimap()

fun <K : Comparable<K>, V : Comparable<V>> Iterable<Pair<K, V>>.toOrderedMultimap(): OrderedMultimap<K, V> =
    OrderedMultimap.empty<K, V>() + this

operator fun <K : Any, V : Any> OrderedMultimap<K, V>.plus(pair: Pair<K, V>): OrderedMultimap<K, V> = put(pair.first, pair.second)

operator fun <K : Any, V : Any> OrderedMultimap<K, V>.plus(pairs: Iterable<Pair<K, V>>): OrderedMultimap<K, V> =
    pairs.fold(this) { multimap, pair -> multimap + pair }

operator fun <K : Any, V : Any> OrderedMultimap<K, V>.minus(pair: Pair<K, V>): OrderedMultimap<K, V> = remove(pair.first, pair.second)

operator fun <K : Any, V : Any> OrderedMultimap<K, V>.minus(key: K): OrderedMultimap<K, V> = removeKey(key)

operator fun <K : Any> OrderedMultimap<K, *>.contains(key: K): Boolean = containsKey(key)

operator fun <K : Any, V : Any> OrderedMultimap<K, V>.iterator(): Iterator<Map.Entry<K, V>> = entries().iterator()

fun <K : Any, V : Any> OrderedMultimap<K, V>.filter(test: (Map.Entry<K, V>) -> Boolean): OrderedMultimap<K, V> =
    entries().filterNot(test).fold(this) { multimap, (key, value) -> multimap.remove(key, value) }

val <K : Any, V : Any> OrderedMultimap<K, V>.entries: Iterable<Map.Entry<K, V>> get() = entries()
val <K : Any, V : Any> OrderedMultimap<K, V>.groups: OrderedMap<K, OrderedSet<V>> get() = groups()

// Range maps. 1..5 and 1..<6 are the same keys; other types have only ..<

fun <K : Comparable<K>, V : Any> orderedRangeMapOf(vararg pairs: Pair<OpenEndRange<K>, V>): OrderedRangeMap<K, V> =
    pairs.fold(OrderedRangeMap.empty()) { map, pair -> map + pair }

fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.put(
    keys: OpenEndRange<K>,
    value: V,
): OrderedRangeMap<K, V> = put(keys.start, keys.endExclusive, value)

fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.remove(keys: OpenEndRange<K>): OrderedRangeMap<K, V> =
    remove(keys.start, keys.endExclusive)

fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.subMap(keys: OpenEndRange<K>): OrderedRangeMap<K, V> =
    subMap(keys.start, keys.endExclusive)

operator fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.plus(pair: Pair<OpenEndRange<K>, V>): OrderedRangeMap<K, V> =
    put(pair.first, pair.second)

operator fun <K : Comparable<K>, V : Any> OrderedRangeMap<K, V>.minus(keys: OpenEndRange<K>): OrderedRangeMap<K, V> = remove(keys)

operator fun <K : Any, V : Any> OrderedRangeMap<K, V>.iterator(): Iterator<OrderedRangeMap.Range<K, V>> = entries().iterator()

val <K : Any, V : Any> OrderedRangeMap<K, V>.entries: Iterable<OrderedRangeMap.Range<K, V>> get() = entries()

// Results that follow a map

operator fun <K : Any, V, R> Derived<K, V, R>.plus(pair: Pair<K, V>): Derived<K, V, R> = put(pair.first, pair.second)

operator fun <K : Any, V, R> Derived<K, V, R>.minus(key: K): Derived<K, V, R> = remove(key)

val <K : Any, V> Derived<K, V, *>.map: OrderedMap<K, V> get() = map()
val <R> Derived<*, *, R>.result: R get() = result()
val <K : Any, V> Aggregate<K, V, *>.map: OrderedMap<K, V> get() = map()
val <S> Aggregate<*, *, S>.total: S get() = total()

// Versions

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
