package dev.bristlecone;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.esotericsoftware.kryo.util.DefaultInstantiatorStrategy;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.Serializable;
import java.lang.reflect.Type;
import java.util.concurrent.Callable;
import org.objenesis.strategy.StdInstantiatorStrategy;
import tools.jackson.databind.json.JsonMapper;

/** Every serializer that the manual names, with no adapter of the user's. */
public enum Serializer {
  JAVA(Keeps.EVERYTHING),
  JACKSON_2(Keeps.ENTRIES),
  JACKSON_3(Keeps.ENTRIES),
  GSON(Keeps.FIELDS),
  KRYO(Keeps.FIELDS),
  KRYO_WITH_JAVA_SERIALIZER(Keeps.EVERYTHING);

  enum Keeps {
    EVERYTHING,
    ENTRIES,
    /** It goes by fields, and so may be refused. */
    FIELDS
  }

  /** One instance of a serializer, for any number of messages. */
  public interface Writer {
    /** Gives what reads the message, with an instance of its own. */
    Callable<Object> write(Object value, Type type) throws Exception;
  }

  final Keeps keeps;

  Serializer(Keeps keeps) {
    this.keeps = keeps;
  }

  public Writer writer() {
    return switch (this) {
      case JAVA ->
          (value, type) -> {
            byte[] bytes = Fixtures.serialize(value);
            return () -> Fixtures.deserialize(bytes);
          };
      case JACKSON_2 -> {
        ObjectMapper mapper = new ObjectMapper();
        yield (value, type) -> {
          String json = mapper.writeValueAsString(value);
          return () -> mapper.readValue(json, mapper.constructType(type));
        };
      }
      case JACKSON_3 -> {
        JsonMapper mapper = new JsonMapper();
        yield (value, type) -> {
          String json = mapper.writeValueAsString(value);
          return () -> mapper.readValue(json, mapper.constructType(type));
        };
      }
      case GSON -> {
        Gson gson = new GsonBuilder().serializeNulls().create();
        yield (value, type) -> {
          String json = gson.toJson(value, type);
          return () -> gson.fromJson(json, type);
        };
      }
      case KRYO, KRYO_WITH_JAVA_SERIALIZER -> {
        Kryo kryo = kryo();
        yield (value, type) -> {
          Output out = new Output(100, -1);
          kryo.writeClassAndObject(out, value);
          return () -> kryo().readClassAndObject(new Input(out.toBytes()));
        };
      }
    };
  }

  private Kryo kryo() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setInstantiatorStrategy(new DefaultInstantiatorStrategy(new StdInstantiatorStrategy()));
    if (this == KRYO_WITH_JAVA_SERIALIZER) {
      kryo.addDefaultSerializer(Serializable.class, JavaSerializer.class);
    }
    return kryo;
  }
}
