package examples.kanban

import java.math.BigInteger

/**
 * A position in a list that several users reorder. There is always room between two different positions, whereas doubles
 * run out after about 50 inserts at one place. A position is a path of fractions, and paths sort as words do.
 */
data class Position(
    private val path: List<Fraction>,
) : Comparable<Position> {
    /** Returns a position that only the item with this id can have. Use it for sorting, since two users may pick the same position. */
    fun withId(id: Int): Position {
        require(id > 0) { "An id must be positive: $id" }
        return Position(path + Fraction(id.toBigInteger(), BigInteger.ONE))
    }

    override fun compareTo(other: Position): Int {
        val fork = commonLength(other)
        return compareValues(path.getOrNull(fork), other.path.getOrNull(fork))
    }

    private fun commonLength(other: Position) = path.zip(other.path).takeWhile { (one, another) -> one.compareTo(another) == 0 }.size

    companion object {
        /** Returns a position between two that [withId] has returned. Null stands for the start or the end of the list. */
        fun between(
            lower: Position?,
            higher: Position?,
        ): Position {
            val common = if (lower == null || higher == null) emptyList() else lower.path.take(lower.commonLength(higher))
            val low = lower?.path?.getOrNull(common.size) ?: Fraction(BigInteger.ZERO, BigInteger.ONE)
            val high = higher?.path?.get(common.size) ?: Fraction(BigInteger.ONE, BigInteger.ZERO)
            // Adding the numerators and the denominators gives a fraction in between, whose digits grow slowly.
            return Position(common + Fraction(low.numerator + high.numerator, low.denominator + high.denominator))
        }
    }
}

data class Fraction(
    val numerator: BigInteger,
    val denominator: BigInteger,
) : Comparable<Fraction> {
    override fun compareTo(other: Fraction) = (numerator * other.denominator).compareTo(other.numerator * denominator)
}
