package dev.bristlecone.internal.json;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonFilter;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonIdentityReference;
import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonIncludeProperties;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.google.gson.reflect.TypeToken;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.PlainMap;
import dev.bristlecone.ReadableMap;
import dev.bristlecone.SplayMap;
import dev.bristlecone.SplayMultimap;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** One annotation on one of our types and on the JDK's gives the same JSON and the same entries. */
@ParameterizedClass
@EnumSource(Jackson.class)
class JsonLikeTheJdkTest {
  private static final String REFUSED = "refused";

  @Parameter Jackson jackson;

  static class User implements Comparable<User> {
    public String name = "al";
    public int pin = 7;

    @Override
    public int compareTo(User other) {
      return name.compareTo(other.name);
    }

    @Override
    public String toString() {
      return getClass().getSimpleName() + " " + name + " " + pin;
    }
  }

  static final class Admin extends User {
    public String token = "secret";
  }

  /** A type of ours and its like in the JDK, with the same entries. */
  record Twins(Type ourType, Object ours, Type jdkType, Object jdk) {
    static Twins of(Class<?> our, Object ours, Class<?> their, Object jdk, Type... arguments) {
      return new Twins(generic(our, arguments), ours, generic(their, arguments), jdk);
    }
  }

  private static Type generic(Class<?> raw, Type... arguments) {
    return TypeToken.getParameterized(raw, arguments).getType();
  }

  private static List<Twins> twins() {
    User admin = new Admin();
    admin.name = "bo";
    admin.pin = 8;
    OrderedMap<String, Object> plain = OrderedMap.of("name", "al", "pin", 7, "x", null, "y", "");
    OrderedMap<String, User> users = OrderedMap.of("name", admin, "pin", new User());
    Map<String, User> jdkUsers = new TreeMap<>(users.asMap());
    Type jdkMap = generic(TreeMap.class, String.class, User.class);
    Type ourMap = generic(OrderedMap.class, String.class, User.class);
    SplayMultimap<String, User> multimap = SplayMultimap.create();
    users.forEach(multimap::put);
    return List.of(
        Twins.of(
            OrderedMap.class,
            plain,
            TreeMap.class,
            new TreeMap<>(plain.asMap()),
            String.class,
            Object.class),
        Twins.of(
            OrderedMap.class,
            OrderedMap.of(),
            TreeMap.class,
            new TreeMap<>(),
            String.class,
            Long.class),
        Twins.of(OrderedMap.class, users, TreeMap.class, jdkUsers, String.class, User.class),
        Twins.of(ReadableMap.class, users, Map.class, jdkUsers, String.class, User.class),
        Twins.of(
            PlainMap.class,
            PlainMap.empty().putAll(users),
            TreeMap.class,
            jdkUsers,
            String.class,
            User.class),
        Twins.of(
            SplayMap.class,
            SplayMap.copyOf(users),
            TreeMap.class,
            jdkUsers,
            String.class,
            User.class),
        Twins.of(
            OrderedSet.class,
            OrderedSet.copyOf(users.values()),
            TreeSet.class,
            new TreeSet<>(users.values()),
            User.class),
        Twins.of(
            OrderedSet.class,
            OrderedSet.of(7),
            TreeSet.class,
            new TreeSet<>(List.of(7)),
            Integer.class),
        new Twins(
            generic(GridMap.class, String.class, String.class, User.class),
            users.fold(GridMap.empty(), (grid, key, user) -> grid.put("name", key, user)),
            generic(TreeMap.class, String.class, jdkMap),
            new TreeMap<>(Map.of("name", jdkUsers))),
        new Twins(
            generic(SplayMultimap.class, String.class, User.class),
            multimap,
            generic(TreeMap.class, String.class, generic(List.class, User.class)),
            new TreeMap<>(users.mapValues((key, user) -> List.of(user)).asMap())),
        new Twins(
            generic(OrderedMap.class, String.class, ourMap),
            OrderedMap.of("name", users),
            generic(TreeMap.class, String.class, jdkMap),
            new TreeMap<>(Map.of("name", jdkUsers))),
        new Twins(
            generic(List.class, ourMap),
            List.of(users),
            generic(List.class, jdkMap),
            List.of(jdkUsers)));
  }

  static final class Bare<C> {
    public C held;
  }

  static final class Ignoring<C> {
    @JsonIgnoreProperties("pin")
    public C held;
  }

  static final class Including<C> {
    @JsonIncludeProperties("name")
    public C held;
  }

  static final class Filtered<C> {
    @JsonFilter(Jackson.WITHOUT_PIN)
    public C held;
  }

  static final class AsIds<C> {
    @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "name")
    @JsonIdentityReference(alwaysAsId = true)
    public C held;
  }

  static final class WithoutEmpty<C> {
    @JsonInclude(value = JsonInclude.Include.NON_EMPTY, content = JsonInclude.Include.NON_EMPTY)
    public C held;
  }

  static final class Formatted<C> {
    @JsonFormat(
        with = {
          JsonFormat.Feature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED,
          JsonFormat.Feature.ACCEPT_SINGLE_VALUE_AS_ARRAY
        })
    @JsonPropertyOrder(alphabetic = true)
    public C held;
  }

  static final class SkippingNulls<C> {
    @JsonSetter(contentNulls = Nulls.SKIP)
    public C held;
  }

  static final class StaticallyTyped<C> {
    @JsonSerialize(typing = JsonSerialize.Typing.STATIC)
    @tools.jackson.databind.annotation.JsonSerialize(
        typing = tools.jackson.databind.annotation.JsonSerialize.Typing.STATIC)
    public C held;
  }

  static final class WrittenAsUser<C> {
    @JsonSerialize(contentAs = User.class)
    @tools.jackson.databind.annotation.JsonSerialize(contentAs = User.class)
    public C held;
  }

  static final class ReadAsAdmin<C> {
    @JsonDeserialize(contentAs = Admin.class)
    @tools.jackson.databind.annotation.JsonDeserialize(contentAs = Admin.class)
    public C held;
  }

  static final class Text2
      extends com.fasterxml.jackson.databind.util.StdConverter<Object, String> {
    @Override
    public String convert(Object value) {
      return value instanceof User ? value.toString() : "hidden";
    }
  }

  static final class Text3 extends tools.jackson.databind.util.StdConverter<Object, String> {
    @Override
    public String convert(Object value) {
      return new Text2().convert(value);
    }
  }

  static final class Converted<C> {
    @JsonSerialize(contentConverter = Text2.class)
    @tools.jackson.databind.annotation.JsonSerialize(contentConverter = Text3.class)
    public C held;
  }

  static Stream<Class<?>> holders() {
    return Stream.of(
        Ignoring.class,
        Including.class,
        Filtered.class,
        AsIds.class,
        WithoutEmpty.class,
        Formatted.class,
        SkippingNulls.class,
        StaticallyTyped.class,
        WrittenAsUser.class,
        ReadAsAdmin.class,
        Converted.class);
  }

  @ParameterizedTest
  @MethodSource("holders")
  void theSameJsonAndTheSameEntries(Class<?> holder) throws Exception {
    Jackson.Mapper usual = jackson.filtering();
    boolean hadEffect = false;
    // The last two are within another container, which static typing does not get through.
    for (Twins twins : holder == StaticallyTyped.class ? twins().subList(0, 10) : twins()) {
      String bare = write(usual, Bare.class, twins.jdkType, twins.jdk);
      // Jackson's cache takes a statically typed map for one that is not, so each starts afresh.
      Jackson.Mapper mapper = jackson.filtering();
      List<String> expected = outcomes(mapper, holder, twins.jdkType, twins.jdk, bare);
      assertEquals(
          expected,
          outcomes(mapper, holder, twins.ourType, twins.ours, bare),
          twins.ourType.toString());
      hadEffect |=
          !expected.get(0).equals(REFUSED)
              && !expected.equals(outcomes(usual, Bare.class, twins.jdkType, twins.jdk, bare));
    }
    assertTrue(hadEffect, "the annotation changes nothing for the JDK's types either");
  }

  /** What is written, what is read from that, and what is read from JSON that hides nothing. */
  private static List<String> outcomes(
      Jackson.Mapper mapper, Class<?> holder, Type type, Object value, String bare) {
    String json = attempt(() -> write(mapper, holder, type, value));
    return List.of(
        json,
        attempt(() -> read(mapper, holder, type, json)),
        attempt(() -> read(mapper, holder, type, bare)));
  }

  private static String attempt(Callable<String> action) {
    try {
      return action.call();
    } catch (Exception refusal) {
      return REFUSED;
    }
  }

  private static String write(Jackson.Mapper mapper, Class<?> holder, Type type, Object value)
      throws ReflectiveOperationException, IOException {
    Object instance = holder.getDeclaredConstructor().newInstance();
    holder.getField("held").set(instance, value);
    return mapper.writer().write(instance, generic(holder, type));
  }

  private static String read(Jackson.Mapper mapper, Class<?> holder, Type type, String json)
      throws ReflectiveOperationException, IOException {
    Object held = holder.getField("held").get(mapper.reader().read(json, generic(holder, type)));
    if (held instanceof SplayMultimap<?, ?> multimap) {
      TreeMap<Object, Object> lists = new TreeMap<>();
      multimap.shape().inOrder().forEach(visit -> lists.put(visit.key(), visit.value()));
      return lists.toString();
    }
    return String.valueOf(held);
  }

  @Test
  void aPinThatIsToBeHiddenIsNotWritten() throws Exception {
    Twins map = twins().get(0);
    assertEquals(
        "{\"held\":{\"name\":\"al\",\"x\":null,\"y\":\"\"}}",
        write(jackson.plain(), Ignoring.class, map.ourType, map.ours));
  }

  @Test
  void whatOnePropertyHidesAnotherStillWrites() throws Exception {
    for (Twins twins : twins().subList(2, 7)) {
      Jackson.Mapper mapper = jackson.plain();
      assertFalse(write(mapper, WrittenAsUser.class, twins.ourType, twins.ours).contains("secret"));
      assertTrue(write(mapper, Bare.class, twins.ourType, twins.ours).contains("secret"));
    }
  }

  static final class Typed<C> {
    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS)
    public C held;
  }

  /** The one annotation that differs, since stored data relies on what it names. */
  @Test
  void typeInfoNamesTheCollectionAndRefusesValuesThatWouldNeedIt() throws Exception {
    Jackson.Mapper mapper = jackson.plain();
    for (Twins users : twins().subList(2, 7)) {
      assertFails(
          Exception.class,
          "@JsonTypeInfo on a property",
          () -> write(mapper, Typed.class, users.ourType, users.ours));
    }
    Twins plain = twins().get(0);
    String json = write(mapper, Typed.class, plain.ourType, plain.ours);
    assertEquals(plain.ours.toString(), read(mapper, Typed.class, plain.ourType, json));
    assertNotEquals(json, write(mapper, Bare.class, plain.ourType, plain.ours));

    assertFails(
        Exception.class,
        "@JsonTypeInfo on a property",
        () -> write(mapper, Typed.class, plain.ourType, OrderedMap.of("a", Set.of(1))));
    Type sets = generic(OrderedMap.class, String.class, generic(Set.class, Integer.class));
    String typedSets = write(mapper, Typed.class, sets, OrderedMap.of("a", Set.of(1)));
    assertEquals("{a=[1]}", read(mapper, Typed.class, sets, typedSets));

    Type zones = generic(OrderedMap.class, String.class, TimeZone.class);
    String utc = write(mapper, Typed.class, zones, OrderedMap.of("a", TimeZone.getTimeZone("UTC")));
    assertTrue(utc.contains("\"a\":\"UTC\""), utc);

    String stored = "{\"held\":{\"@class\":\"dev.bristlecone.SplayMap\",\"a\":1}}";
    Type anyMap = generic(ReadableMap.class, String.class, Long.class);
    Typed<?> read = (Typed<?>) mapper.reader().read(stored, generic(Typed.class, anyMap));
    assertEquals(OrderedMap.of("a", 1L), ((SplayMap<?, ?>) read.held).snapshot());
    Typed<?> again =
        (Typed<?>)
            mapper
                .reader()
                .read(write(mapper, Typed.class, anyMap, read.held), generic(Typed.class, anyMap));
    assertEquals(OrderedMap.of("a", 1L), ((SplayMap<?, ?>) again.held).snapshot());
  }
}
