package dev.bristlecone.internal.json;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindContext;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.MapLikeType;

/**
 * The Jackson 3 deserializer for types annotated with {@link ReadAsForm}. For each property or root
 * type, it creates a deserializer that reads the plain form and passes it to the type's {@link
 * FromJson} method. {@link Jackson2Reader} does the same for Jackson 2.
 */
public final class Jackson3Reader extends ValueDeserializer<Object> {
  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    throw DatabindException.from(parser, "The type to read is not known");
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) {
    JavaType type = context.getContextualType();
    ValueDeserializer<?> preferred = Jackson3Modules.find(context, type);
    if (preferred != null) {
      return context.handleSecondaryContextualization(preferred, property, type);
    }
    JavaType plain = plainType(context, type);
    if (property != null && property.getMember() != null && property.getType().equals(type)) {
      plain = withAnnotations(context, property.getMember(), plain);
    }
    return new Jackson3Deserializer(
        type.getRawClass(), context.findContextualValueDeserializer(plain, property));
  }

  static JavaType plainType(DatabindContext context, JavaType type) {
    return context
        .getTypeFactory()
        .resolveMemberType(JsonForm.of(type.getRawClass()).plainType(), type.getBindings());
  }

  /**
   * Returns the plain form's type with the property's annotations for keys and content applied.
   * Jackson applies them itself only if the property is declared as a JDK container.
   */
  private static JavaType withAnnotations(
      DeserializationContext context, AnnotatedMember member, JavaType plain) {
    AnnotationIntrospector annotations = context.getAnnotationIntrospector();
    JsonDeserialize given = member.getAnnotation(JsonDeserialize.class);
    if (!plain.isContainerType()) {
      return plain;
    } else if (given == null || given.as() == Void.class) {
      plain = annotations.refineDeserializationType(context.getConfig(), member, plain);
    }
    if (plain instanceof MapLikeType map) {
      plain =
          map.withKeyValueHandler(
              context.keyDeserializerInstance(
                  member, annotations.findKeyDeserializer(context.getConfig(), member)));
    }
    return plain.withContentValueHandler(
        context.deserializerInstance(
            member, annotations.findContentDeserializer(context.getConfig(), member)));
  }

  private static final class Jackson3Deserializer extends ValueDeserializer<Object> {
    private final Class<?> type;
    private final JsonForm form;
    private final ValueDeserializer<Object> plain;

    Jackson3Deserializer(Class<?> type, ValueDeserializer<Object> plain) {
      this.type = type;
      this.form = JsonForm.of(type);
      this.plain = plain;
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
      return make(plain.deserialize(parser, context), null, context);
    }

    @Override
    public @Nullable Object deserialize(
        JsonParser parser, DeserializationContext context, Object existing) {
      Object start = JsonForm.plainCopyOf(existing);
      Object read =
          start == null
              ? plain.deserialize(parser, context)
              : plain.deserialize(parser, context, start);
      return make(read, existing, context);
    }

    @Override
    public Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer types) {
      return types.deserializeTypedFromAny(parser, context);
    }

    @Override
    public Boolean supportsUpdate(DeserializationConfig config) {
      return form.isCollection();
    }

    @Override
    public Object getEmptyValue(DeserializationContext context) {
      if (!form.isCollection()) {
        throw context.instantiationException(type, "it has no empty value");
      }
      return form.make(plain.getEmptyValue(context), null);
    }

    @Override
    public Class<?> handledType() {
      return type;
    }

    private @Nullable Object make(
        @Nullable Object read, @Nullable Object template, DeserializationContext context) {
      try {
        if (read instanceof ParsedFields fields && !Jackson3Required.omitsNulls(context)) {
          fields.requireComponents();
        }
        return read == null ? template : form.make(read, template);
      } catch (RuntimeException cause) {
        throw context.instantiationException(type, cause);
      }
    }
  }
}
