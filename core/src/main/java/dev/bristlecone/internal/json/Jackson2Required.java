package dev.bristlecone.internal.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import java.io.IOException;
import java.io.Serial;
import org.jspecify.annotations.Nullable;

/** Implements {@link Required} for Jackson 2. It has an effect from Jackson 2.13 on. */
public final class Jackson2Required extends JsonDeserializer<Object>
    implements ContextualDeserializer {
  @Override
  public Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
    throw JsonMappingException.from(parser, "The property to read is not known");
  }

  @Override
  public JsonDeserializer<?> createContextual(DeserializationContext context, BeanProperty property)
      throws JsonMappingException {
    JsonDeserializer<?> usual =
        context.findContextualValueDeserializer(property.getType(), property);
    return omitsNulls(context) ? usual : new Jackson2RejectingAbsence(usual, property.getName());
  }

  static boolean omitsNulls(DeserializationContext context) {
    return ParsedFields.omitsNulls(context.getConfig().getDefaultPropertyInclusion());
  }

  private static final class Jackson2RejectingAbsence extends DelegatingDeserializer {
    @Serial private static final long serialVersionUID = 1;

    private final String field;

    Jackson2RejectingAbsence(JsonDeserializer<?> usual, String field) {
      super(usual);
      this.field = field;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> usual) {
      return new Jackson2RejectingAbsence(usual, field);
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context)
        throws JsonMappingException {
      return context.reportInputMismatch(this, "%s", ParsedFields.lackOf(field));
    }
  }
}
