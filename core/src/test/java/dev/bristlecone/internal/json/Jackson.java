package dev.bristlecone.internal.json;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.jsontype.BasicPolymorphicTypeValidator;
import java.io.IOException;
import java.lang.reflect.Type;
import tools.jackson.databind.DefaultTyping;
import tools.jackson.databind.json.JsonMapper;

/** Both major versions behind one interface. */
public enum Jackson {
  TWO,
  THREE;

  interface Writer {
    String write(Object value) throws IOException;
  }

  interface Reader {
    Object read(String json, Type type) throws IOException;
  }

  public record Mapper(Writer writer, Reader reader) {
    static Mapper of(ObjectMapper mapper) {
      return new Mapper(
          mapper::writeValueAsString,
          (json, type) -> mapper.readValue(json, mapper.constructType(type)));
    }

    static Mapper of(JsonMapper mapper) {
      return new Mapper(
          mapper::writeValueAsString,
          (json, type) -> mapper.readValue(json, mapper.constructType(type)));
    }

    /** With single quotes, which are easier to read in a test. */
    public String write(Object value) throws IOException {
      return writer.write(value).replace('"', '\'');
    }

    public <T> T read(String json, Class<T> type) throws IOException {
      return type.cast(reader.read(json.replace('\'', '"'), type));
    }
  }

  public Mapper plain() {
    return this == TWO ? Mapper.of(new ObjectMapper()) : Mapper.of(new JsonMapper());
  }

  Mapper withDefaultTyping(com.fasterxml.jackson.annotation.JsonTypeInfo.As how) {
    if (this == TWO) {
      var anything = BasicPolymorphicTypeValidator.builder().allowIfSubType("").build();
      return Mapper.of(
          new ObjectMapper()
              .activateDefaultTyping(anything, ObjectMapper.DefaultTyping.NON_FINAL, how));
    }
    var anything =
        tools.jackson.databind.jsontype.BasicPolymorphicTypeValidator.builder()
            .allowIfSubType("")
            .build();
    return Mapper.of(
        JsonMapper.builder().activateDefaultTyping(anything, DefaultTyping.NON_FINAL, how).build());
  }
}
