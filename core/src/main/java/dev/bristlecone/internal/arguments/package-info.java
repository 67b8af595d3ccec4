/**
 * Converts between the arguments and results of the public methods and the forms that the trees
 * use. {@code OrderedMap} and the other public collections call these static helpers.
 *
 * <p>Internally, the marker {@code Tree.ABSENT} stands for "no entry", because null is a legal
 * value. Start with {@code Decisions}, which expresses {@code putIfAbsent}, {@code merge} and the
 * {@code compute} methods as <em>decisions</em>: functions from a key's current value or {@code
 * ABSENT} to its new value or {@code ABSENT}. {@code Changes} converts between that marker and the
 * public types {@code Option}, {@code Change} and {@code Conflict}. {@code IntendedKeys} handles
 * calls that compile to something other than what the caller meant. For example, it rejects
 * Kotlin's {@code of("a" to 1, "b" to 2)}, in which the first pair would be taken for a key. {@code
 * MapInternals} lets the {@code history} package reach a method that is not exported.
 */
@NullMarked
package dev.bristlecone.internal.arguments;

import org.jspecify.annotations.NullMarked;
