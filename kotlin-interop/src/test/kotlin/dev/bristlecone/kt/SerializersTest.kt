package dev.bristlecone.kt

import dev.bristlecone.OrderedMap
import dev.bristlecone.OrderedMultimap
import dev.bristlecone.OrderedRangeMap
import dev.bristlecone.OrderedSet
import kotlinx.serialization.KSerializer
import kotlinx.serialization.SerializationException
import kotlinx.serialization.builtins.nullable
import kotlinx.serialization.builtins.serializer
import kotlinx.serialization.json.Json
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import org.junit.jupiter.api.assertThrows

/** The serializers that the manual tells users to copy. */
class SerializersTest {
    private val ints = Int.serializer()
    private val ranges = OrderedRangeMapSerializer(OrderedRangeMap.empty(), ints, ints)

    private fun <T> assertStores(
        serializer: KSerializer<T>,
        value: T,
        json: String,
        readBack: String,
    ) {
        assertEquals(json, Json.encodeToString(serializer, value))
        assertEquals(readBack, Json.decodeFromString(serializer, json).toString())
    }

    @Test
    fun eachTypeIsWrittenPlainlyAndReadInThePatternsOrder() {
        val down = reverseOrder<Int>()
        val maps = OrderedMapSerializer(OrderedMap.empty<Int, Int?>(down), ints, ints.nullable)
        assertStores(maps, orderedMapOf(1 to null, 2 to 5), """{"1":null,"2":5}""", "{2=5, 1=null}")
        assertStores(OrderedSetSerializer(OrderedSet.empty(down), ints), orderedSetOf(1, 2), "[1,2]", "[2, 1]")
        val multimaps = OrderedMultimapSerializer(OrderedMultimap.empty(down, down), ints, ints)
        assertStores(multimaps, orderedMultimapOf(1 to 3, 1 to 4, 2 to 5), """{"1":[3,4],"2":[5]}""", "{2=[5], 1=[4, 3]}")
        assertStores(ranges, orderedRangeMapOf(1..<5 to 7), """[{"from":1,"to":5,"value":7}]""", "{[1, 5)=7}")
    }

    @Test
    fun aRangeThatWouldBeLostIsRefused() {
        for ((from, to) in listOf(4 to 9, 7 to 7, 9 to 7)) {
            val json = """[{"from":1,"to":5,"value":0},{"from":$from,"to":$to,"value":1}]"""
            assertThrows<SerializationException> { Json.decodeFromString(ranges, json) }
        }
    }
}
