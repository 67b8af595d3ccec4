// Adds kotlinx.serialization support to Bristlecone. Copy this file into your sources.
// The serializers write the same JSON as Jackson does. JSON stores no comparator, so each serializer takes a template:
// an empty collection that has the comparator and other settings that deserialized collections should have.
package dev.bristlecone.kt

import dev.bristlecone.OrderedMap
import dev.bristlecone.OrderedMultimap
import dev.bristlecone.OrderedRangeMap
import dev.bristlecone.OrderedSet
import kotlinx.serialization.KSerializer
import kotlinx.serialization.Serializable
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.ListSerializer
import kotlinx.serialization.builtins.MapSerializer
import kotlinx.serialization.descriptors.SerialDescriptor
import kotlinx.serialization.encoding.Decoder
import kotlinx.serialization.encoding.Encoder

/**
 * Serializes an [OrderedMap] as a map, such as `{"1":"a","2":"b"}` in JSON.
 *
 * @param pattern the template: an empty map whose comparator, balancing and default are used for each deserialized map. Any contents of
 *   the template are ignored.
 * @param keys the serializer for the keys
 * @param values the serializer for the values
 */
open class OrderedMapSerializer<K : Any, V>(
    pattern: OrderedMap<K, V>,
    keys: KSerializer<K>,
    values: KSerializer<V>,
) : KSerializer<OrderedMap<K, V>> by Plain("OrderedMap", MapSerializer(keys, values), { it.asMap() }, { pattern.clear().putAll(it) })

/**
 * Serializes an [OrderedSet] as a list, such as `[1,2]` in JSON.
 *
 * @param pattern the template: an empty set whose comparator and balancing are used for each deserialized set. Any contents of the
 *   template are ignored.
 * @param elements the serializer for the elements
 */
open class OrderedSetSerializer<E : Any>(
    pattern: OrderedSet<E>,
    elements: KSerializer<E>,
) : KSerializer<OrderedSet<E>> by Plain("OrderedSet", ListSerializer(elements), { it.toList() }, { pattern.clear().addAll(it) })

/**
 * Serializes an [OrderedMultimap] as a map from each key to a list of its values, such as `{"1":[3,4],"2":[5]}` in JSON.
 *
 * @param pattern the template: an empty multimap whose key and value comparators are used for each deserialized multimap. Any contents
 *   of the template are ignored.
 * @param keys the serializer for the keys
 * @param values the serializer for a single value
 */
open class OrderedMultimapSerializer<K : Any, V : Any>(
    pattern: OrderedMultimap<K, V>,
    keys: KSerializer<K>,
    values: KSerializer<V>,
) : KSerializer<OrderedMultimap<K, V>> by Plain(
        "OrderedMultimap",
        MapSerializer(keys, ListSerializer(values)),
        { it.groups().mapValues { _, group -> group.toList() }.asMap() },
        { it.entries.fold(pattern.clear()) { multimap, (key, group) -> multimap.putAll(key, group) } },
    )

/**
 * Serializes an [OrderedRangeMap] as a list of ranges, such as `[{"from":1,"to":5,"value":"a"}]` in JSON. Deserializing throws
 * [SerializationException] if a range is empty or reversed under the template's comparator, or overlaps another range.
 *
 * @param pattern the template: an empty range map whose comparator is used for each deserialized range map. Any contents of the
 *   template are ignored.
 * @param keys the serializer for the bounds of the ranges
 * @param values the serializer for the values
 */
open class OrderedRangeMapSerializer<K : Any, V : Any>(
    pattern: OrderedRangeMap<K, V>,
    keys: KSerializer<K>,
    values: KSerializer<V>,
) : KSerializer<OrderedRangeMap<K, V>> by Plain(
        "OrderedRangeMap",
        ListSerializer(Span.serializer(keys, values)),
        { it.entries().map { (from, to, value) -> Span(from, to, value) } },
        { it.fold(pattern.clear()) { map, span -> span.addTo(map) } },
    )

@Serializable
private data class Span<K : Any, V : Any>(
    val from: K,
    val to: K,
    val value: V,
) {
    fun addTo(map: OrderedRangeMap<K, V>): OrderedRangeMap<K, V> {
        if (map.comparator().compare(from, to) >= 0 || !map.subMap(from, to).isEmpty) {
            throw SerializationException("$this is empty, is reversed, or overlaps another range")
        }
        return map.put(from, to, value)
    }
}

/** Serializes a collection by converting it to and from a plain map or list. */
private class Plain<T, P>(
    name: String,
    private val plain: KSerializer<P>,
    private val toPlain: (T) -> P,
    private val fromPlain: (P) -> T,
) : KSerializer<T> {
    override val descriptor = SerialDescriptor(name, plain.descriptor)

    override fun serialize(
        encoder: Encoder,
        value: T,
    ) = encoder.encodeSerializableValue(plain, toPlain(value))

    override fun deserialize(decoder: Decoder) = fromPlain(decoder.decodeSerializableValue(plain))
}
