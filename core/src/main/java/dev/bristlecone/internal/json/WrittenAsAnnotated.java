package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * Has Jackson 3 heed a property's {@code keyUsing} and {@code contentUsing} in writing this
 * container. Unlike Jackson 2, it does not look for them across a {@code JsonValue}.
 */
@Retention(RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside
@JsonSerialize(
    keyUsing = WrittenAsAnnotated.Keys.class,
    contentUsing = WrittenAsAnnotated.Content.class)
public @interface WrittenAsAnnotated {
  /** Gives way to the property's serializer of content, or to Jackson's own choice. */
  class Content extends ValueSerializer<Object> {
    @Override
    public @Nullable ValueSerializer<?> createContextual(
        SerializationContext context, @Nullable BeanProperty property) {
      JsonSerialize given = property == null ? null : property.getAnnotation(JsonSerialize.class);
      if (property == null || given == null) {
        return null;
      }
      Class<?> named = this instanceof Keys ? given.keyUsing() : given.contentUsing();
      return context.handleSecondaryContextualization(
          context.serializerInstance(property.getMember(), named), property);
    }

    @Override
    public void serialize(Object value, JsonGenerator out, SerializationContext context) {
      context.writeValue(out, value);
    }
  }

  /** The same for keys, where Jackson needs an answer. */
  final class Keys extends Content {
    @Override
    public ValueSerializer<?> createContextual(
        SerializationContext context, @Nullable BeanProperty property) {
      ValueSerializer<?> named = super.createContextual(context, property);
      return named == null ? context.findKeySerializer(Object.class, property) : named;
    }
  }
}
