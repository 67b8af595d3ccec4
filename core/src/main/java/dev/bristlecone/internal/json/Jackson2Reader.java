package dev.bristlecone.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.AnnotationIntrospector;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DatabindContext;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.deser.BasicDeserializerFactory;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBase;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.deser.ResolvableDeserializer;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.MapLikeType;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * The Jackson 2 deserializer for types annotated with {@link ReadAsForm}. For each property or root
 * type, it creates a deserializer that reads the plain form and passes it to the type's {@link
 * FromJson} method. {@link Jackson3Reader} does the same for Jackson 3.
 */
public final class Jackson2Reader extends JsonDeserializer<Object>
    implements ContextualDeserializer {
  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    throw JsonMappingException.from(parser, "The type to read is not known");
  }

  @Override
  public JsonDeserializer<?> createContextual(
      DeserializationContext context, @Nullable BeanProperty property) throws JsonMappingException {
    JavaType type = context.getContextualType();
    JsonDeserializer<?> registered = findRegistered(context, type);
    JsonDeserializer<?> preferred = registered != null ? registered : findForRecord(context, type);
    if (preferred != null) {
      return context.handleSecondaryContextualization(preferred, property, type);
    }
    JavaType plain = plainType(context, type);
    if (property != null && property.getMember() != null && property.getType().equals(type)) {
      plain = withAnnotations(context, property.getMember(), plain);
    }
    return new Jackson2Deserializer(
        type.getRawClass(), context.findContextualValueDeserializer(plain, property));
  }

  @SuppressWarnings("deprecation") // The replacement for constructType needs Jackson 2.12.
  static JavaType plainType(DatabindContext context, JavaType type) {
    return context
        .getTypeFactory()
        .constructType(JsonForm.of(type.getRawClass()).plainType(), type.getBindings());
  }

  /**
   * Returns the deserializer that a user's module provides for the type, or null if there is none.
   * Jackson prefers an annotation to a module, but the user's module must override this library's
   * annotation.
   */
  private static @Nullable JsonDeserializer<?> findRegistered(
      DeserializationContext context, JavaType type) throws JsonMappingException {
    DeserializationConfig config = context.getConfig();
    if (context.getFactory() instanceof BasicDeserializerFactory factory) {
      for (Deserializers module : factory.getFactoryConfig().deserializers()) {
        JsonDeserializer<?> found =
            module.findBeanDeserializer(type, config, config.introspect(type));
        if (found instanceof ResolvableDeserializer resolvable) {
          resolvable.resolve(context);
        }
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  /**
   * Returns Jackson's own deserializer, if it can construct the type and the type's {@link
   * FromJson} method is only a fallback. Otherwise returns null.
   */
  private static @Nullable JsonDeserializer<?> findForRecord(
      DeserializationContext context, JavaType type) throws JsonMappingException {
    if (!JsonForm.of(type.getRawClass()).isFallback()) {
      return null;
    }
    JsonDeserializer<?> own =
        context
            .getFactory()
            .createBeanDeserializer(context, type, context.getConfig().introspect(type));
    if (own instanceof BeanDeserializerBase bean
        && !bean.getValueInstantiator().canCreateFromObjectWith()) {
      return null;
    } else if (own instanceof ResolvableDeserializer resolvable) {
      resolvable.resolve(context);
    }
    return own;
  }

  /**
   * Returns the plain form's type with the property's annotations for keys and content applied.
   * Jackson applies them itself only if the property is declared as a JDK container.
   */
  private static JavaType withAnnotations(
      DeserializationContext context, AnnotatedMember member, JavaType plain)
      throws JsonMappingException {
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
              context.keyDeserializerInstance(member, annotations.findKeyDeserializer(member)));
    }
    return plain.withContentValueHandler(
        context.deserializerInstance(member, annotations.findContentDeserializer(member)));
  }

  private static final class Jackson2Deserializer extends JsonDeserializer<Object> {
    private final Class<?> type;
    private final JsonForm form;
    private final JsonDeserializer<Object> plain;

    Jackson2Deserializer(Class<?> type, JsonDeserializer<Object> plain) {
      this.type = type;
      this.form = JsonForm.of(type);
      this.plain = plain;
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return make(plain.deserialize(parser, context), null, context);
    }

    @Override
    public @Nullable Object deserialize(
        JsonParser parser, DeserializationContext context, Object existing) throws IOException {
      Object start = JsonForm.plainCopyOf(existing);
      Object read =
          start == null
              ? plain.deserialize(parser, context)
              : plain.deserialize(parser, context, start);
      return make(read, existing, context);
    }

    @Override
    public Object deserializeWithType(
        JsonParser parser, DeserializationContext context, TypeDeserializer types)
        throws IOException {
      return types.deserializeTypedFromAny(parser, context);
    }

    @Override
    public Boolean supportsUpdate(DeserializationConfig config) {
      return form.isCollection();
    }

    @Override
    public Object getEmptyValue(DeserializationContext context) throws JsonMappingException {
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
        @Nullable Object read, @Nullable Object template, DeserializationContext context)
        throws JsonMappingException {
      try {
        if (read instanceof ParsedFields fields && !Jackson2Required.omitsNulls(context)) {
          fields.requireComponents();
        }
        return read == null ? template : form.make(read, template);
      } catch (RuntimeException cause) {
        throw context.instantiationException(type, cause);
      }
    }
  }
}
