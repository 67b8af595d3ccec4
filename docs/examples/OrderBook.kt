package examples

import dev.bristlecone.OrderedMap
import kotlinx.coroutines.Dispatchers
import kotlinx.coroutines.flow.MutableStateFlow
import kotlinx.coroutines.flow.distinctUntilChanged
import kotlinx.coroutines.flow.map
import kotlinx.coroutines.flow.update
import kotlinx.coroutines.launch
import kotlinx.coroutines.runBlocking

/** The quantity on offer at each price, best price first. */
typealias Side = OrderedMap<Long, Int>

/** An order book. A `StateFlow` compares each new book with the previous book, and `equals` skips the subtrees that they share. */
data class Book(
    val bids: Side = OrderedMap.empty(reverseOrder()),
    val asks: Side = OrderedMap.empty(),
) {
    val quote get() = "${bids.firstEntry() ?: "none"} / ${asks.firstEntry() ?: "none"}"

    fun buy(
        price: Long,
        quantity: Int,
    ) = copy(bids = bids.merge(price, quantity, Int::plus)).matched()

    fun sell(
        price: Long,
        quantity: Int,
    ) = copy(asks = asks.merge(price, quantity, Int::plus)).matched()

    private fun matched(): Book {
        var book = this
        while (true) {
            val (bid, wanted) = book.bids.firstEntry() ?: return book
            val (ask, offered) = book.asks.firstEntry() ?: return book
            if (bid < ask) return book
            val traded = minOf(wanted, offered)
            book = Book(book.bids.reduced(bid, traded), book.asks.reduced(ask, traded))
        }
    }
}

/** Subtracts [traded] from the quantity at [price]. If nothing is left, the lambda returns null, which removes the price. */
private fun Side.reduced(
    price: Long,
    traded: Int,
) = computeIfPresent(price) { _, quantity -> (quantity - traded).takeIf { it > 0 } }

fun main() =
    runBlocking {
        val book = MutableStateFlow(Book())
        val ticker =
            launch(Dispatchers.Unconfined) {
                book.map { it.quote }.distinctUntilChanged().collect { println("Quote: $it") }
            }

        book.update { it.sell(101, 5).sell(102, 8).buy(99, 4) }
        val opening = book.value
        book.update { it.buy(98, 6) } // This bid is below the best bid, so the quote does not change.
        book.update { it.buy(102, 7) }
        ticker.cancel()

        println("Bids down to 98: ${book.value.bids.headMap(98, true)}")
        println("Asks at the opening: ${opening.asks}")
        println("Since then: ${opening.asks.diff(book.value.asks)}")
    }
