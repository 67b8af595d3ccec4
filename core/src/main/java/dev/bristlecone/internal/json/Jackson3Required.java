package dev.bristlecone.internal.json;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DatabindException;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;

/** Implements {@link Required} for Jackson 3. */
public final class Jackson3Required extends ValueDeserializer<Object> {
  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) {
    throw DatabindException.from(parser, "The property to read is not known");
  }

  @Override
  public ValueDeserializer<?> createContextual(
      DeserializationContext context, BeanProperty property) {
    ValueDeserializer<?> usual =
        context.findContextualValueDeserializer(property.getType(), property);
    return omitsNulls(context) ? usual : new Jackson3RejectingAbsence(usual, property.getName());
  }

  static boolean omitsNulls(DeserializationContext context) {
    return ParsedFields.omitsNulls(context.getConfig().getDefaultPropertyInclusion());
  }

  private static final class Jackson3RejectingAbsence extends DelegatingDeserializer {
    private final String field;

    Jackson3RejectingAbsence(ValueDeserializer<?> usual, String field) {
      super(usual);
      this.field = field;
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> usual) {
      return new Jackson3RejectingAbsence(usual, field);
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) {
      return context.reportInputMismatch(this, "%s", ParsedFields.lackOf(field));
    }
  }
}
