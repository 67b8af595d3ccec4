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
import dev.bristlecone.history.Replayers
import dev.bristlecone.history.UndoStack
import dev.bristlecone.history.UndoStack.Replayer
import dev.bristlecone.history.Versioned
import java.util.SortedMap
import java.util.TreeMap
import java.util.stream.Stream
import kotlin.contracts.ExperimentalContracts
import kotlin.contracts.contract
import kotlin.random.Random
import kotlin.reflect.KProperty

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

fun <K : Comparable<K>, V> Array<out Pair<K, V>>.toOrderedMap(): OrderedMap<K, V> = asIterable().toOrderedMap()

fun <K : Any, V> Array<out Pair<K, V>>.toOrderedMap(order: Comparator<in K>): OrderedMap<K, V> = asIterable().toOrderedMap(order)

/** Returns a map in natural order of the entries that [fill] puts into a builder, as `buildMap` does. */
inline fun <K : Comparable<K>, V> buildOrderedMap(fill: OrderedMap.Builder<K, V>.() -> Unit): OrderedMap<K, V> =
    buildOrderedMap(Comparator.naturalOrder<K>(), fill)

inline fun <K : Any, V> buildOrderedMap(
    order: Comparator<in K>,
    fill: OrderedMap.Builder<K, V>.() -> Unit,
): OrderedMap<K, V> {
    val builder = OrderedMap.empty<K, V>(order).toBuilder()
    builder.fill()
    return builder.build()
}

fun <K : Any, V> OrderedMap<K, V>.putAll(pairs: Iterable<Pair<K, V>>): OrderedMap<K, V> = this + pairs

fun <K : Any, V> OrderedMap<K, V>.putAll(pairs: Array<out Pair<K, V>>): OrderedMap<K, V> = this + pairs

fun <K : Any, V> OrderedMap<K, V>.putAll(pairs: Sequence<Pair<K, V>>): OrderedMap<K, V> = this + pairs

operator fun <K : Any, V> OrderedMap<K, V>.plus(pair: Pair<K, V>): OrderedMap<K, V> = put(pair.first, pair.second)

operator fun <K : Any, V> OrderedMap<K, V>.plus(pairs: Iterable<Pair<K, V>>): OrderedMap<K, V> = edit { for ((k, v) in pairs) it[k] = v }

operator fun <K : Any, V> OrderedMap<K, V>.plus(pairs: Array<out Pair<K, V>>): OrderedMap<K, V> = this + pairs.asIterable()

operator fun <K : Any, V> OrderedMap<K, V>.plus(pairs: Sequence<Pair<K, V>>): OrderedMap<K, V> = this + pairs.asIterable()

@JvmName("plusEntries")
operator fun <K : Any, V> OrderedMap<K, V>.plus(entries: Iterable<Map.Entry<K, V>>): OrderedMap<K, V> = putAll(entries)

/**
 * Returns this map without the keys.
 *
 * For `map - c`, `set - c` and `set + c`, where `c` is a `Collection`, Kotlin calls the library's own operator instead of an extension.
 * That operator must decide whether the collection is one key or many, and does so as follows. "Key" also means an element of a set.
 *
 * | Key type | Operand | Treated as |
 * |---|---|---|
 * | a collection type, such as `List<Int>` | a value of the key type: `listOf(1, 2)` or `emptyList()` | one key |
 * | a collection type | a collection of keys: `listOf(listOf(1), listOf(2))` or `emptyList<List<Int>>()` | its elements |
 * | `Any`, with a comparator that accepts any object | a collection whose first element is not a collection | one key |
 * | `Any`, as above | a collection whose first element is a collection | one key if that key is present, and otherwise its elements |
 * | `Any`, as above | an empty collection | its elements, so nothing changes |
 * | any other type | any collection | its elements |
 */
operator fun <K : Any, V> OrderedMap<K, V>.minus(keys: Iterable<K>): OrderedMap<K, V> = removeAll(keys)

operator fun <K : Any, V> OrderedMap<K, V>.minus(keys: Array<out K>): OrderedMap<K, V> = removeAll(keys.asIterable())

operator fun <K : Any, V> OrderedMap<K, V>.minus(keys: Sequence<K>): OrderedMap<K, V> = removeAll(keys.asIterable())

// An inline lambda cannot be passed to a Java method. So each of the following functions first collects the lambda's results in a
// list, and then hands them to the Java method, which asks for one result for each entry, in key order.

inline fun <K : Any, V> OrderedMap<K, V>.filter(test: (Map.Entry<K, V>) -> Boolean): OrderedMap<K, V> {
    val results = map(test).iterator()
    return filter { _, _ -> results.next() }
}

inline fun <K : Any, V> OrderedMap<K, V>.filterNot(test: (Map.Entry<K, V>) -> Boolean): OrderedMap<K, V> = filter { entry -> !test(entry) }

/** Returns two maps: first the entries that pass [test], and then the other entries. */
inline fun <K : Any, V> OrderedMap<K, V>.partition(test: (Map.Entry<K, V>) -> Boolean): Pair<OrderedMap<K, V>, OrderedMap<K, V>> =
    filter(test).let { it to subtract(it) }

inline fun <K : Any, V, W> OrderedMap<K, V>.mapValues(value: (Map.Entry<K, V>) -> W): OrderedMap<K, W> {
    val results = map(value).iterator()
    return mapValues { _, _ -> results.next() }
}

/** Returns a map with the values that [value] computes. A null result leaves the key out. */
inline fun <K : Any, V, W : Any> OrderedMap<K, V>.mapValuesNotNull(value: (Map.Entry<K, V>) -> W?): OrderedMap<K, W> {
    val results = map(value).iterator()
    return mapValuesNotNull { _, _ -> results.next() }
}

/**
 * Returns a map in which each key is replaced by the result of [key]. The new map is in natural order, whatever this map's comparator
 * is. If several entries get the same new key, the last entry's value is kept.
 */
inline fun <K : Any, V, J : Comparable<J>> OrderedMap<K, V>.mapKeys(key: (Map.Entry<K, V>) -> J): OrderedMap<J, V> =
    mapKeys(Comparator.naturalOrder<J>(), key)

/**
 * Returns a map in which each key is replaced by the result of [key], sorted by [order]. To keep this map's order, pass its
 * `comparator()`. If several entries get the same new key, the last entry's value is kept.
 */
inline fun <K : Any, V, J : Any> OrderedMap<K, V>.mapKeys(
    order: Comparator<in J>,
    key: (Map.Entry<K, V>) -> J,
): OrderedMap<J, V> {
    val results = map(key).iterator()
    return mapKeys({ results.next() }, order)
}

// Nullable keys and maps

/** Returns null for a null key, whatever the map's default is. For any other key, returns what the map's own `get` returns. */
operator fun <K : Any, V> ReadableMap<K, V>.get(key: K?): V? = if (key == null) null else get(key)

operator fun <K : Any> ReadableMap<K, *>.contains(key: K?): Boolean = key != null && contains(key)

fun <K : Any> ReadableMap<K, *>.containsKey(key: K?): Boolean = key != null && contains(key)

fun <K : Any, V> ReadableMap<K, V>.getOrDefault(
    key: K?,
    defaultValue: V,
): V = if (key == null) defaultValue else getOrDefault(key, defaultValue)

/** Returns this map, or an empty map in natural order if this is null. For another order, write `map ?: OrderedMap.empty(order)`. */
fun <K : Any, V> OrderedMap<K, V>?.orEmpty(): OrderedMap<K, V> = this ?: OrderedMap.avl()

@OptIn(ExperimentalContracts::class)
fun ReadableMap<*, *>?.isNullOrEmpty(): Boolean {
    contract { returns(false) implies (this@isNullOrEmpty != null) }
    return this == null || isEmpty
}

inline fun <M : ReadableMap<*, *>?> M.ifEmpty(defaultValue: () -> M): M = if (isNullOrEmpty()) defaultValue() else this

/** Lets a map be the delegate of a property, as in `val name: String by map`. The property's name is the key. */
@Suppress("UNCHECKED_CAST")
operator fun <V, T : V> ReadableMap<String, V>.getValue(
    owner: Any?,
    property: KProperty<*>,
): T = getValue(property.name) as T

// Copies into Kotlin's maps. A copy matches keys as Kotlin's maps do, and not by the comparator. To avoid the copy, call asMap().

fun <K : Any, V> ReadableMap<K, V>.toMap(): Map<K, V> = toHash()

fun <K : Any, V> ReadableMap<K, V>.toMutableMap(): MutableMap<K, V> = toHash()

fun <K : Any, V, M : MutableMap<in K, in V>> ReadableMap<K, V>.toMap(destination: M): M = destination.also { it.putAll(asMap()) }

/** Returns a mutable copy in natural order, as Kotlin's function does. To keep this map's order, pass its `comparator()`. */
fun <K : Comparable<K>, V> ReadableMap<K, V>.toSortedMap(): SortedMap<K, V> = toMap(TreeMap<K, V>())

fun <K : Any, V> ReadableMap<K, V>.toSortedMap(comparator: Comparator<in K>): SortedMap<K, V> = toMap(TreeMap<K, V>(comparator))

operator fun <K, V> Map<out K, V>.plus(map: ReadableMap<out K & Any, out V>): Map<K, V> = this + map.asMap()

operator fun <K, V> MutableMap<in K, in V>.plusAssign(map: ReadableMap<out K & Any, out V>): Unit = putAll(map.asMap())

fun <K, V> MutableMap<in K, in V>.putAll(map: ReadableMap<out K & Any, out V>): Unit = putAll(map.asMap())

inline fun <K : Any, V, M : MutableMap<in K, in V>> ReadableMap<K, V>.filterTo(
    destination: M,
    predicate: (Map.Entry<K, V>) -> Boolean,
): M = asMap().filterTo(destination, predicate)

inline fun <K : Any, V, M : MutableMap<in K, in V>> ReadableMap<K, V>.filterNotTo(
    destination: M,
    predicate: (Map.Entry<K, V>) -> Boolean,
): M = asMap().filterNotTo(destination, predicate)

inline fun <K : Any, V, J, M : MutableMap<in J, in V>> ReadableMap<K, V>.mapKeysTo(
    destination: M,
    transform: (Map.Entry<K, V>) -> J,
): M = asMap().mapKeysTo(destination, transform)

inline fun <K : Any, V, W, M : MutableMap<in K, in W>> ReadableMap<K, V>.mapValuesTo(
    destination: M,
    transform: (Map.Entry<K, V>) -> W,
): M = asMap().mapValuesTo(destination, transform)

// The builder of edit and buildOrderedMap, with the functions of a MutableMap. Only get and getValue use the map's default.

fun OrderedMap.Builder<*, *>.isEmpty(): Boolean = size == 0

fun OrderedMap.Builder<*, *>.isNotEmpty(): Boolean = size > 0

operator fun <K : Any, V> OrderedMap.Builder<K, V>.get(key: K?): V? = if (key == null) null else get(key)

operator fun <K : Any> OrderedMap.Builder<K, *>.contains(key: K?): Boolean = key != null && contains(key)

fun <K : Any> OrderedMap.Builder<K, *>.containsKey(key: K?): Boolean = contains(key)

/** Returns the key's value, or else the map's default. Throws `NoSuchElementException` if there is neither. */
fun <K : Any, V> OrderedMap.Builder<K, V>.getValue(key: K): V = if (key in this) stored(key) else build().getValue(key)

fun <K : Any, V> OrderedMap.Builder<K, V>.getOrDefault(
    key: K?,
    defaultValue: V,
): V = if (key != null && key in this) stored(key) else defaultValue

/** Returns the key's value, or the result of [defaultValue] if the key is absent or its value is null. */
inline fun <K : Any, V> OrderedMap.Builder<K, V>.getOrElse(
    key: K,
    defaultValue: () -> V,
): V = storedOrNull(key) ?: defaultValue()

/** Returns the key's value. If the key is absent or its value is null, stores and returns the result of [defaultValue]. */
inline fun <K : Any, V> OrderedMap.Builder<K, V>.getOrPut(
    key: K,
    defaultValue: () -> V,
): V = getOrElse(key) { defaultValue().also { this[key] = it } }

/** Stores the value if the key is absent or its value is null. Returns the key's previous value, or null if it had none. */
fun <K : Any, V> OrderedMap.Builder<K, V>.putIfAbsent(
    key: K,
    value: V,
): V? = storedOrNull(key).also { if (it == null) this[key] = value }

/** Stores and returns the result of [function], which receives the key's value or null. A null result removes the key. */
fun <K : Any, V> OrderedMap.Builder<K, V>.compute(
    key: K,
    function: (K, V?) -> V?,
): V? = function(key, storedOrNull(key)).also { if (it == null) remove(key) else this[key] = it }

fun <K : Any, V> OrderedMap.Builder<K, V>.computeIfAbsent(
    key: K,
    function: (K) -> V,
): V = getOrElse(key) { function(key).also { if (it != null) this[key] = it } }

fun <K : Any, V> OrderedMap.Builder<K, V>.computeIfPresent(
    key: K,
    function: (K, V & Any) -> V?,
): V? = storedOrNull(key)?.let { value -> compute(key) { _, _ -> function(key, value) } }

fun <K : Any, V> OrderedMap.Builder<K, V>.putAll(pairs: Iterable<Pair<K, V>>): Unit = pairs.forEach { this += it }

fun <K : Any, V> OrderedMap.Builder<K, V>.putAll(pairs: Array<out Pair<K, V>>): Unit = pairs.forEach { this += it }

fun <K : Any, V> OrderedMap.Builder<K, V>.putAll(pairs: Sequence<Pair<K, V>>): Unit = pairs.forEach { this += it }

operator fun <K : Any, V> OrderedMap.Builder<K, V>.plusAssign(pair: Pair<K, V>): Unit = set(pair.first, pair.second)

operator fun <K : Any, V> OrderedMap.Builder<K, V>.plusAssign(pairs: Iterable<Pair<K, V>>): Unit = putAll(pairs)

operator fun <K : Any, V> OrderedMap.Builder<K, V>.plusAssign(pairs: Array<out Pair<K, V>>): Unit = putAll(pairs)

operator fun <K : Any, V> OrderedMap.Builder<K, V>.plusAssign(pairs: Sequence<Pair<K, V>>): Unit = putAll(pairs)

operator fun <K : Any, V> OrderedMap.Builder<K, V>.plusAssign(map: Map<out K, V>) {
    putAll(map)
}

operator fun <K : Any, V> OrderedMap.Builder<K, V>.plusAssign(map: ReadableMap<out K, out V>): Unit = plusAssign(map.asMap())

operator fun <K : Any> OrderedMap.Builder<K, *>.minusAssign(key: K) {
    remove(key)
}

// These overloads do not take any Iterable, because a key such as a Path is itself an Iterable of keys.

operator fun <K : Any> OrderedMap.Builder<K, *>.minusAssign(keys: Collection<K>): Unit = keys.forEach { remove(it) }

operator fun <K : Any> OrderedMap.Builder<K, *>.minusAssign(keys: OrderedSet<out K>): Unit = minusAssign(keys.asSet())

operator fun <K : Any> OrderedMap.Builder<K, *>.minusAssign(keys: Array<out K>): Unit = keys.forEach { remove(it) }

operator fun <K : Any> OrderedMap.Builder<K, *>.minusAssign(keys: Sequence<K>): Unit = keys.forEach { remove(it) }

operator fun OrderedMap.Builder<Int, *>.minusAssign(keys: IntProgression): Unit = keys.forEach { remove(it) }

/** Removes the keys one by one, in O(n log n). To start from no entries in O(1), write `map.clear().edit { }`. */
fun <K : Any> OrderedMap.Builder<K, *>.clear(): Unit = build().eachKey { remove(it) }

@PublishedApi
internal fun <K : Any, V> OrderedMap.Builder<K, V>.storedOrNull(key: K): V? = if (key in this) get(key) else null

@Suppress("UNCHECKED_CAST") // The key is present, so a null is its value.
private fun <K : Any, V> OrderedMap.Builder<K, V>.stored(key: K): V = get(key) as V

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

fun <E : Comparable<E>> Array<out E>.toOrderedSet(): OrderedSet<E> = asIterable().toOrderedSet()

fun <E : Any> Array<out E>.toOrderedSet(order: Comparator<in E>): OrderedSet<E> = asIterable().toOrderedSet(order)

/** Returns this set with the elements. If the elements are themselves collections, see the table at the `minus` of a map. */
operator fun <E : Any> OrderedSet<E>.plus(elements: Iterable<E>): OrderedSet<E> = addAll(elements)

operator fun <E : Any> OrderedSet<E>.plus(elements: Array<out E>): OrderedSet<E> = addAll(elements.asIterable())

operator fun <E : Any> OrderedSet<E>.plus(elements: Sequence<E>): OrderedSet<E> = addAll(elements.asIterable())

operator fun <E : Any> OrderedSet<E>.minus(elements: Iterable<E>): OrderedSet<E> = removeAll(elements)

operator fun <E : Any> OrderedSet<E>.minus(elements: Array<out E>): OrderedSet<E> = removeAll(elements.asIterable())

operator fun <E : Any> OrderedSet<E>.minus(elements: Sequence<E>): OrderedSet<E> = removeAll(elements.asIterable())

inline fun <E : Any> OrderedSet<E>.filterNot(test: (E) -> Boolean): OrderedSet<E> {
    val results = map(test).iterator()
    return filter { !results.next() }
}

/** Returns two sets: first the elements that pass [test], and then the other elements. */
inline fun <E : Any> OrderedSet<E>.partition(test: (E) -> Boolean): Pair<OrderedSet<E>, OrderedSet<E>> =
    filterNot(test).let { rest -> subtract(rest) to rest }

/** Returns this set, or an empty set in natural order if this is null. For another order, write `set ?: OrderedSet.empty(order)`. */
fun <E : Any> OrderedSet<E>?.orEmpty(): OrderedSet<E> = this ?: OrderedSet.avl()

@OptIn(ExperimentalContracts::class)
fun OrderedSet<*>?.isNullOrEmpty(): Boolean {
    contract { returns(false) implies (this@isNullOrEmpty != null) }
    return this == null || isEmpty
}

inline fun <S : OrderedSet<*>?> S.ifEmpty(defaultValue: () -> S): S = if (isNullOrEmpty()) defaultValue() else this

/** Returns a random element, in O(log n). */
fun <E : Any> OrderedSet<E>.random(random: Random = Random): E = randomOrNull(random) ?: throw NoSuchElementException("The set is empty")

fun <E : Any> OrderedSet<E>.randomOrNull(random: Random = Random): E? = if (isEmpty) null else elementAt(random.nextInt(size))

inline fun <reified E : Any> OrderedSet<E>.toTypedArray(): Array<E> = asSet().toTypedArray()

fun <E> Collection<E>.containsAll(elements: OrderedSet<out E & Any>): Boolean = containsAll(elements.asSet())

val OrderedSet<*>.indices: IntRange get() = 0..<size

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
 * enclose no key, and an update such as `removeRange` or `put` changes nothing.
 *
 * In this table, the first row that matches applies. The bounds of `a..b` ascend if `a` sorts before `b` or equal to it, and otherwise
 * they descend.
 *
 * | Range | Example | Selects |
 * |---|---|---|
 * | It is of integers or characters, and its `isEmpty()` is true | `5..3`, `5..<5`, `'a'..'Z'` | nothing, under any comparator |
 * | Its `isEmpty()` is true, the comparator is `reverseOrder()`, and the collection is not a range map | `"c".."a"` | nothing |
 * | The bounds ascend under the comparator | `"v2".."v10"`, ordered by length | the same keys as the Java method with those bounds |
 * | The comparator is `String.CASE_INSENSITIVE_ORDER`, and the bounds descend under it | `"Z".."a"` | nothing |
 * | The bounds ascend in natural order, but descend under the comparator | `1..5` in reverse order | the keys between the bounds |
 * | The bounds descend both in natural order and under the comparator | `"c".."a"` in natural order | nothing |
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

operator fun <K : Any> OrderedMultimap<K, *>.contains(key: K?): Boolean = key != null && containsKey(key)

operator fun <K : Any, V : Any> OrderedMultimap<K, V>.iterator(): Iterator<Map.Entry<K, V>> = entries().iterator()

inline fun <K : Any, V : Any> OrderedMultimap<K, V>.filter(test: (Map.Entry<K, V>) -> Boolean): OrderedMultimap<K, V> =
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

/**
 * Calls [action] with the inclusive start and the exclusive end of the range, in this map's order. A descending range map therefore
 * stores `1..5` as `[5, 0)`. This conversion has two limits:
 *
 * - A descending range map can convert an ascending range only if the keys are integers or characters. `"a"..<"m"` throws
 *   `IllegalArgumentException`. Pass the two bounds in the map's order instead, as in `put("m", "a", value)`, which includes `"m"` and
 *   excludes `"a"`.
 * - A range that includes its type's `MAX_VALUE` throws `IllegalStateException`, because the range has no exclusive end. In a descending
 *   range map, a range that includes `MIN_VALUE` throws `IllegalArgumentException` for the same reason.
 */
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
val <V> Change<*, V>.before: V? get() = before()
val <V> Change<*, V>.after: V? get() = after()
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
val <T> UndoStack<T>.nextUndo: UndoStack.Step<T>? get() = nextUndo()
val <T> UndoStack<T>.nextRedo: UndoStack.Step<T>? get() = nextRedo()
val <T> UndoStack<T>.undoSteps: List<UndoStack.Step<T>> get() = undoSteps()
val <T> UndoStack<T>.redoSteps: List<UndoStack.Step<T>> get() = redoSteps()
val <T> Versioned<T>.history: History<T> get() = history()

var <T> Versioned<T>.value: T
    get() = get()
    set(next) = set(next)

/** Calls `commitGesture` with the version that [change] makes of the current version. */
inline fun <T> UndoStack<T>.updateGesture(
    start: UndoStack<T>,
    label: String,
    change: (T) -> T,
): UndoStack<T> = commitGesture(start, label, change(current()))

/** Calls `commitUntracked` with the version that [change] makes of the current version. */
inline fun <T> UndoStack<T>.updateUntracked(change: (T) -> T): UndoStack<T> = commitUntracked(change(current()))

// Replayers

/**
 * Returns a replayer for a data class, as `Replayers.byParts` does. In `replayerOf<Card> { current.copy(title = part(Card::title)) }`,
 * undo and redo change the title, and leave the other properties alone.
 */
fun <T : Any> replayerOf(rebuild: Replayers.Parts<T>.() -> T): Replayer<T> = Replayers.byParts<T> { it.rebuild() }

val <T> Replayers.Parts<T>.current: T get() = current()

/** Replays a nullable property with a replayer for its non-null values. */
fun <T, P : Any> Replayers.Parts<T>.part(
    getter: (T) -> P?,
    replayer: Replayer<P>,
): P? = part<P?>(getter, replayer.nullable())

/** Returns a replayer that also accepts null. A change to or from null is made only if the value has not changed in the meantime. */
fun <T : Any> Replayer<T>.nullable(): Replayer<T?> =
    Replayer { current, from, to ->
        if (current != null && from != null && to != null) replay(current, from, to) else Replayers.deep<T?>().replay(current, from, to)
    }
