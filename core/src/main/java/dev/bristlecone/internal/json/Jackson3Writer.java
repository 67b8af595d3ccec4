package dev.bristlecone.internal.json;

import static dev.bristlecone.internal.Identity.isSame;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.annotation.JsonSerialize.Typing;
import tools.jackson.databind.introspect.AnnotatedMember;

/** Finds Jackson 3 its own serializer of a plain form, bound to the user's property. */
public final class Jackson3Writer extends ValueSerializer<Object> {
  @Override
  public void serialize(Object plain, JsonGenerator out, SerializationContext context) {
    throw DatabindException.from(out, "The property to write is not known");
  }

  /**
   * On null, Jackson looks the serializer up by itself, with the declared types and this property.
   * Without being asked here first, it would put the {@code JsonValue} method in the property's
   * place.
   */
  @Override
  public @Nullable ValueSerializer<?> createContextual(
      SerializationContext context, @Nullable BeanProperty property) {
    if (property == null
        || property.getMember() == null
        || !JsonForm.isCollection(property.getType().getRawClass())) {
      return null;
    }
    JavaType plain = Jackson3Reader.plainType(context, property.getType());
    JavaType refined = refine(context, property, plain);
    JavaType content = refined.getContentType();
    boolean lacksIds =
        TypeIds.areAskedFor(property.getAnnotation(JsonTypeInfo.class), content.getRawClass())
            && context.findTypeSerializer(content) == null;
    if (isSame(refined, plain) && !lacksIds) {
      return null;
    }
    // With the plain type, a collection among the values does not take itself for the property's.
    BeanProperty asPlain =
        new BeanProperty.Std(
            property.getFullName(),
            refined,
            property.getWrapperName(),
            property.getMember(),
            property.getMetadata());
    ValueSerializer<Object> found = context.findPrimaryPropertySerializer(refined, asPlain);
    return lacksIds ? new Jackson3CheckingSerializer(found, content.getRawClass()) : found;
  }

  /** Jackson refines a property's keys and content only if it is one of the JDK's containers. */
  private static JavaType refine(
      SerializationContext context, BeanProperty property, JavaType plain) {
    AnnotationIntrospector annotations = context.getAnnotationIntrospector();
    AnnotatedMember member = property.getMember();
    JavaType declared = property.getType();
    boolean namesOurClass =
        !isSame(
            annotations.refineSerializationType(context.getConfig(), member, declared), declared);
    JavaType refined =
        namesOurClass
            ? plain
            : annotations.refineSerializationType(context.getConfig(), member, plain);
    Typing typing = annotations.findSerializationTyping(context.getConfig(), member);
    return typing == Typing.STATIC || (typing != Typing.DYNAMIC && !isSame(refined, plain))
        ? refined.withStaticTyping()
        : refined;
  }

  private static final class Jackson3CheckingSerializer extends ValueSerializer<Object> {
    private final ValueSerializer<Object> found;
    private final Class<?> content;

    Jackson3CheckingSerializer(ValueSerializer<Object> found, Class<?> content) {
      this.found = found;
      this.content = content;
    }

    @Override
    public void serialize(Object plain, JsonGenerator out, SerializationContext context) {
      Collection<?> values = plain instanceof Map<?, ?> map ? map.values() : (Collection<?>) plain;
      values.forEach(value -> TypeIds.requireNoneNeeded(value, content));
      found.serialize(plain, out, context);
    }

    @Override
    public boolean isEmpty(SerializationContext context, Object plain) {
      return found.isEmpty(context, plain);
    }
  }
}
