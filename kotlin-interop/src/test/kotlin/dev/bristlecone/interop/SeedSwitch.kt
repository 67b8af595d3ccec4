package dev.bristlecone.interop

import net.jqwik.api.lifecycle.AroundPropertyHook
import net.jqwik.api.lifecycle.PropagationMode
import net.jqwik.api.lifecycle.PropertyExecutionResult
import net.jqwik.api.lifecycle.PropertyExecutor
import net.jqwik.api.lifecycle.PropertyLifecycleContext
import kotlin.random.Random

/** Makes `-Dseed` work in this module, as the class of the same name does in core's tests. */
class SeedSwitch : AroundPropertyHook {
    override fun aroundProperty(
        context: PropertyLifecycleContext,
        property: PropertyExecutor,
    ): PropertyExecutionResult {
        System.getProperty("seed")?.let { context.attributes().setSeed(if (it == "fresh") "${Random.nextLong()}" else it) }
        return property.execute()
    }

    override fun propagateTo() = PropagationMode.ALL_DESCENDANTS
}
