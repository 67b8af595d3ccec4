package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.reflect.TypeToken;
import dev.bristlecone.Serializer.Keeps;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every storable type promises under every serializer: it reads back, or writing throws. */
abstract class StorageContract<T> {
  /** Related versions in natural order and with no default, which JSON too can hold. */
  abstract List<T> versions();

  /** One with every setting that the type has. */
  T withSettings() {
    return versions().get(0);
  }

  /** What must come back equal, for a type that goes by identity. */
  Object contentOf(T value) {
    return value;
  }

  /** What must come back where settings are stored. */
  Object settingsOf(T value) {
    return List.of();
  }

  /**
   * Serializers that write this type by its components, give it no way to object, and then cannot
   * read it. The manual lists each.
   */
  Set<Serializer> strandedBy() {
    return Set.of();
  }

  final Type type() {
    return ((ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0];
  }

  @ParameterizedTest
  @EnumSource(Serializer.class)
  void eachVersionInAMessageOfItsOwn(Serializer serializer) throws Exception {
    Serializer.Writer writer = serializer.writer();
    for (T version : versions()) {
      check(serializer, writer, version, type(), this::contentOf);
    }
  }

  @ParameterizedTest
  @EnumSource(Serializer.class)
  void allVersionsInOneList(Serializer serializer) throws Exception {
    check(
        serializer,
        serializer.writer(),
        new ArrayList<>(versions()),
        TypeToken.getParameterized(List.class, type()).getType(),
        list -> list.stream().map(this::contentOf).toList());
  }

  @ParameterizedTest
  @EnumSource(Serializer.class)
  void asTheValuesOfAMap(Serializer serializer) throws Exception {
    List<T> versions = versions();
    check(
        serializer,
        serializer.writer(),
        OrderedMap.of("first", versions.get(0), "again", versions.get(0), "next", versions.get(1)),
        TypeToken.getParameterized(OrderedMap.class, String.class, type()).getType(),
        map -> map.mapValues((key, value) -> contentOf(value)));
  }

  @ParameterizedTest
  @EnumSource(Serializer.class)
  void withItsSettings(Serializer serializer) throws Exception {
    check(
        serializer,
        serializer.writer(),
        withSettings(),
        type(),
        value ->
            serializer.keeps == Keeps.ENTRIES
                ? contentOf(value)
                : List.of(contentOf(value), settingsOf(value), value.toString()));
  }

  @SuppressWarnings("unchecked")
  private <S> void check(
      Serializer serializer,
      Serializer.Writer writer,
      S value,
      Type type,
      Function<S, Object> facts)
      throws Exception {
    Callable<Object> reader;
    try {
      reader = writer.write(value, type);
    } catch (RuntimeException refusal) {
      if (serializer.keeps != Keeps.FIELDS) {
        throw refusal;
      }
      return;
    }
    if (strandedBy().contains(serializer)) {
      assertThrows(RuntimeException.class, reader::call);
    } else {
      S read = (S) reader.call();
      assertSame(value.getClass(), read.getClass());
      assertEquals(facts.apply(value), facts.apply(read));
    }
  }
}
