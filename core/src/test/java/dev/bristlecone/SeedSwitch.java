package dev.bristlecone;

import java.util.Random;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Replaces the fixed seed of every property. {@code -Dseed=fresh} draws new seeds, and {@code
 * -Dseed=NUMBER} repeats the run of a property that reported that seed. jqwik finds this class
 * through {@code META-INF/services}.
 */
public final class SeedSwitch implements AroundPropertyHook {
  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    String seed = System.getProperty("seed");
    if (seed != null) {
      context.attributes().setSeed(seed.equals("fresh") ? "" + new Random().nextLong() : seed);
    }
    return property.execute();
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }
}
