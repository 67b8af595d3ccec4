package dev.bristlecone.internal.json;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializerBase;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.type.TypeFactory;
import tools.jackson.databind.util.StdConverter;

/**
 * Finds what a user's module has registered for a type. Jackson 3 does not show its modules, and
 * stops at our annotation before it asks them, except for the input type of a converter.
 */
public final class Jackson3Modules extends StdConverter<Object, Object> {
  /** Jackson makes the converter itself, so the type cannot be passed to it. */
  private static final ThreadLocal<JavaType> WANTED = new ThreadLocal<>();

  /** Its argument keeps the answers for different types apart in Jackson's cache. */
  @JsonDeserialize(converter = Jackson3Modules.class)
  private interface Converted<T> {}

  static @Nullable ValueDeserializer<?> find(DeserializationContext context, JavaType type) {
    WANTED.set(type);
    try {
      JavaType converted = context.getTypeFactory().constructParametricType(Converted.class, type);
      ValueDeserializer<?> found =
          context.findNonContextualValueDeserializer(converted).getDelegatee();
      return isJacksonsOwn(found) ? null : found;
    } finally {
      WANTED.remove();
    }
  }

  /** A module may have wrapped it, as it does every other. */
  private static boolean isJacksonsOwn(ValueDeserializer<?> found) {
    return found instanceof DelegatingDeserializer wrapper
        ? isJacksonsOwn(wrapper.getDelegatee())
        : found instanceof BeanDeserializerBase || found instanceof AbstractDeserializer;
  }

  @Override
  public JavaType getInputType(TypeFactory types) {
    return requireNonNull(WANTED.get());
  }

  @Override
  public Object convert(Object value) {
    return value;
  }
}
