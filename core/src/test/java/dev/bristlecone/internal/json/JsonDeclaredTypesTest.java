package dev.bristlecone.internal.json;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import dev.bristlecone.Change;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.ReadableMap;
import dev.bristlecone.history.History;
import dev.bristlecone.history.UndoStack;
import dev.bristlecone.storage.Samples;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** The JSON of a value does not depend on the type that it is declared as, or on static typing. */
@ParameterizedClass
@CsvSource({"TWO,false", "TWO,true", "THREE,false", "THREE,true"})
class JsonDeclaredTypesTest {
  @Parameter(0)
  Jackson jackson;

  @Parameter(1)
  boolean isStatic;

  private record Declared(Object value, Type type) {}

  private record Generic(Type getRawType, List<Type> arguments) implements ParameterizedType {
    Generic(Type raw, Type... arguments) {
      this(raw, List.of(arguments));
    }

    @Override
    public Type[] getActualTypeArguments() {
      return arguments.toArray(Type[]::new);
    }

    @Override
    public Type getOwnerType() {
      return null;
    }
  }

  record Box<T>(T content) {}

  record StaticBox<T>(
      @JsonSerialize(typing = JsonSerialize.Typing.STATIC)
          @tools.jackson.databind.annotation.JsonSerialize(
              typing = tools.jackson.databind.annotation.JsonSerialize.Typing.STATIC)
          T content) {}

  private record Container(UnaryOperator<Object> wrap, UnaryOperator<Type> declare, String json) {}

  private static final List<Container> CONTAINERS =
      List.of(
          new Container(value -> value, type -> type, "%s"),
          new Container(List::of, type -> new Generic(List.class, type), "[%s]"),
          new Container(
              value -> Map.of("a", value),
              type -> new Generic(Map.class, String.class, type),
              "{\"a\":%s}"),
          new Container(
              value -> OrderedMap.of("a", value),
              type -> new Generic(OrderedMap.class, String.class, type),
              "{\"a\":%s}"),
          new Container(
              AtomicReference::new, type -> new Generic(AtomicReference.class, type), "%s"),
          new Container(Box::new, type -> new Generic(Box.class, type), "{\"content\":%s}"),
          new Container(
              StaticBox::new, type -> new Generic(StaticBox.class, type), "{\"content\":%s}"),
          new Container(
              value -> new UndoStack.Step<>("a", null, value),
              type -> new Generic(UndoStack.Step.class, type),
              "{\"label\":\"a\",\"before\":null,\"after\":%s}"),
          new Container(
              value -> History.of(value).withLimit(1),
              type -> new Generic(History.class, type),
              "{\"past\":[],\"current\":%s,\"future\":[],\"limit\":1}"));

  private Jackson.Mapper mapper() {
    return jackson.configured(
        two -> two.configure(MapperFeature.USE_STATIC_TYPING, isStatic),
        three -> three.configure(tools.jackson.databind.MapperFeature.USE_STATIC_TYPING, isStatic));
  }

  /**
   * Returns a value of each stored type, under its own type and each supertype that can be read.
   */
  private static List<Declared> declarations() throws IllegalAccessException {
    List<Declared> all = new ArrayList<>();
    Samples samples = Samples.filled();
    for (Field field : Samples.class.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers())) {
        continue;
      }
      field.setAccessible(true);
      Object value = field.get(samples);
      all.add(new Declared(value, field.getGenericType()));
      for (Class<?> supertype :
          List.of(ReadableMap.class, Map.class, NavigableMap.class, ConcurrentNavigableMap.class)) {
        if (supertype.isInstance(value)) {
          all.add(new Declared(value, new Generic(supertype, Long.class, Long.class)));
        }
      }
    }
    for (Change<Long, Long> change :
        OrderedMap.of(1L, 1L, 2L, 2L).diff(OrderedMap.of(2L, 3L, 3L, null))) {
      all.add(new Declared(change, new Generic(Change.class, Long.class, Long.class)));
      all.add(new Declared(change, new Generic(change.getClass(), Long.class, Long.class)));
    }
    return all;
  }

  @Test
  void everyStoredTypeIsWrittenAndReadUnderEachDeclaredType() throws Exception {
    Jackson.Mapper mapper = mapper();
    Jackson.Mapper plain = jackson.plain();
    List<Declared> declarations = declarations();
    assertTrue(declarations.size() > 25);
    for (Declared declared : declarations) {
      String json = plain.writer().write(declared.value, declared.value.getClass());
      for (Container container : CONTAINERS) {
        Type type = container.declare.apply(declared.type);
        String expected = container.json.replace("%s", json);
        String name = declared.value.getClass() + " as " + declared.type + " in " + container.json;
        assertEquals(
            expected, mapper.writer().write(container.wrap.apply(declared.value), type), name);
        assertEquals(
            expected, mapper.writer().write(mapper.reader().read(expected, type), type), name);
      }
    }
  }

  @Test
  void aDiffIsWrittenUnderEachTypeOfList() throws IOException {
    List<Change<String, Integer>> changes = OrderedMap.of("a", 1).diff(OrderedMap.of("a", 2));
    for (Type type :
        List.of(
            new TypeReference<List<? extends Change<String, ? extends Integer>>>() {}.getType(),
            new TypeReference<Collection<Change<String, Integer>>>() {}.getType(),
            new TypeReference<List<Change<String, Integer>>>() {}.getType())) {
      assertEquals(
          "[{\"key\":\"a\",\"before\":1,\"after\":2,\"kind\":\"updated\"}]",
          mapper().writer().write(changes, type),
          type.toString());
    }
  }

  @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
  interface Shape {}

  record Circle(int radius) implements Shape {}

  @Test
  void theValuesOfADeclaredChangeKeepTheirTypeIdsAndItsFieldsTheirNames() throws IOException {
    Jackson.Mapper mapper =
        jackson.configured(
            two -> two.propertyNamingStrategy(PropertyNamingStrategies.UPPER_CAMEL_CASE),
            three ->
                three.propertyNamingStrategy(
                    tools.jackson.databind.PropertyNamingStrategies.UPPER_CAMEL_CASE));
    Type type = new TypeReference<List<Change<Long, Shape>>>() {}.getType();
    List<Change<Long, Shape>> changes = List.of(new Change.Added<>(1L, new Circle(2)));
    String json = mapper.writer().write(changes, type);
    assertTrue(json.contains("\"Kind\":\"added\""), json);
    assertEquals(changes, mapper.reader().read(json, type));
  }

  @Test
  void aDiffOfUnknownTypesIsWrittenWhole() throws IOException {
    assertEquals(
        "[{\"key\":\"a\",\"value\":1,\"kind\":\"added\"}]",
        jackson
            .plain()
            .writer()
            .write(
                List.of(new Change.Added<>("a", 1)),
                new TypeReference<List<Change<?, ?>>>() {}.getType()));
  }
}
