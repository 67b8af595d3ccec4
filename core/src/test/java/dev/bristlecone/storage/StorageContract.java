package dev.bristlecone.storage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.reflect.TypeToken;
import dev.bristlecone.Fixtures;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.storage.KnownSerializer.Keeps;
import java.io.ByteArrayInputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every storable type promises under every serializer: it reads back, or writing throws. */
public abstract class StorageContract<T> {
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

  /** Those that cannot get at some class of the JDK's among its parts, and say so on writing. */
  Set<KnownSerializer> refusedBy() {
    return Set.of();
  }

  /**
   * Those that write a record by its components, give it no way to object, and then cannot read it
   * unaided. The manual lists each, with its remedy.
   */
  Set<KnownSerializer> strandedBy() {
    return Set.of();
  }

  /** Those that take it for any {@code Map}, and so keep its entries alone. */
  Set<KnownSerializer> takenForAPlainMapBy() {
    return Set.of();
  }

  final Type type() {
    return ((ParameterizedType) getClass().getGenericSuperclass()).getActualTypeArguments()[0];
  }

  @ParameterizedTest
  @EnumSource(KnownSerializer.class)
  void eachVersionInAMessageOfItsOwn(KnownSerializer serializer) throws Exception {
    KnownSerializer.Writer writer = serializer.writer();
    for (T version : versions()) {
      check(serializer, writer, version, type(), this::contentOf);
    }
  }

  @ParameterizedTest
  @EnumSource(KnownSerializer.class)
  void allVersionsInOneList(KnownSerializer serializer) throws Exception {
    check(
        serializer,
        serializer.writer(),
        new ArrayList<>(versions()),
        TypeToken.getParameterized(List.class, type()).getType(),
        list -> list.stream().map(this::contentOf).toList());
  }

  @ParameterizedTest
  @EnumSource(KnownSerializer.class)
  void asTheValuesOfAMap(KnownSerializer serializer) throws Exception {
    List<T> versions = versions();
    check(
        serializer,
        serializer.writer(),
        OrderedMap.of("first", versions.get(0), "again", versions.get(0), "next", versions.get(1)),
        TypeToken.getParameterized(OrderedMap.class, String.class, type()).getType(),
        map -> map.mapValues((key, value) -> contentOf(value)));
  }

  @ParameterizedTest
  @EnumSource(KnownSerializer.class)
  void withItsSettings(KnownSerializer serializer) throws Exception {
    check(
        serializer,
        serializer.writer(),
        withSettings(),
        type(),
        value ->
            serializer.keeps == Keeps.ENTRIES || takenForAPlainMapBy().contains(serializer)
                ? contentOf(value)
                : List.of(contentOf(value), settingsOf(value), value.toString()));
  }

  @Test
  void theManualsFilterLetsItThrough() throws Exception {
    for (T value : List.of(versions().get(0), versions().get(1), withSettings())) {
      assertEquals(contentOf(value), contentOf(throughTheManualsFilter(value)));
    }
  }

  @SuppressWarnings("unchecked")
  public static <S> S throughTheManualsFilter(S value) throws Exception {
    String manual = Files.readString(Path.of("../docs/stored-data.md"));
    String pattern = manual.split("```filter\n", -1)[1].split("```", -1)[0].replace("\n", "");
    try (var in = new ObjectInputStream(new ByteArrayInputStream(Fixtures.serialize(value)))) {
      in.setObjectInputFilter(ObjectInputFilter.Config.createFilter(pattern));
      return (S) in.readObject();
    }
  }

  @SuppressWarnings("unchecked")
  private <S> void check(
      KnownSerializer serializer,
      KnownSerializer.Writer writer,
      S value,
      Type type,
      Function<S, Object> facts)
      throws Exception {
    Callable<Object> reader;
    try {
      reader = writer.write(value, type);
    } catch (RuntimeException refusal) {
      if (serializer.keeps != Keeps.FIELDS && !refusedBy().contains(serializer)) {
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
