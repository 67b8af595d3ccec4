// kotlinx.serialization for Bristlecone. Copy this file into your sources.
// The JSON is what Jackson writes. What is read gets the settings of the pattern, an empty collection.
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

open class OrderedMapSerializer<K : Any, V>(
    pattern: OrderedMap<K, V>,
    keys: KSerializer<K>,
    values: KSerializer<V>,
) : KSerializer<OrderedMap<K, V>> by Plain("OrderedMap", MapSerializer(keys, values), { it.asMap() }, { pattern.clear().putAll(it) })

open class OrderedSetSerializer<E : Any>(
    pattern: OrderedSet<E>,
    elements: KSerializer<E>,
) : KSerializer<OrderedSet<E>> by Plain("OrderedSet", ListSerializer(elements), { it.toList() }, { pattern.clear().addAll(it) })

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

/** Stores a collection as a plain map or list. */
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
