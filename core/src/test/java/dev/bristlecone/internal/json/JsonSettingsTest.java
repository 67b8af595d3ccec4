package dev.bristlecone.internal.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import dev.bristlecone.Fixtures;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.PlainMap;
import dev.bristlecone.SplayMap;
import dev.bristlecone.SplayMultimap;
import dev.bristlecone.history.History;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.json.JsonMapper;

/** Jackson's annotations and modules, on properties of our types. */
@ParameterizedClass
@EnumSource(Jackson.class)
class JsonSettingsTest {
  @Parameter Jackson jackson;

  static final class Merged {
    @JsonMerge
    public OrderedMap<String, Integer> map =
        OrderedMap.<String, Integer>redBlack(Comparator.reverseOrder())
            .withDefaultValue(0)
            .put("a", 1);

    @JsonMerge
    public OrderedMap<String, OrderedSet<Integer>> nested = OrderedMap.of("a", OrderedSet.of(1));

    @JsonMerge public OrderedSet<String> set = OrderedSet.of("a");
    @JsonMerge public PlainMap<Integer, Integer> plain = Fixtures.plain(1);

    @JsonMerge
    public PlainMap<Integer, Integer> pattern = PlainMap.empty(Comparator.reverseOrder());

    @JsonMerge public SplayMap<Integer, Integer> splay = SplayMap.copyOf(Fixtures.plain(1));

    @JsonMerge
    public GridMap<Integer, Integer, String> grid =
        GridMap.<Integer, Integer, String>empty().put(1, 1, "a");

    @JsonMerge
    public SplayMultimap<String, Integer> multimap =
        SplayMultimap.create(Comparator.reverseOrder());

    @JsonMerge public History<String> history = History.of("old");
    public int after;
  }

  @Test
  void aMergeKeepsEntriesOrderDefaultAndNeighbours() throws IOException {
    Merged read =
        jackson
            .plain()
            .read(
                """
            {'map':{'b':2}, 'nested':{'a':[2]}, 'set':['b'], 'plain':{'2':2}, 'pattern':{'1':1,'2':2},
             'splay':{'2':2}, 'grid':{'1':{'2':'b'}}, 'multimap':{'a':[1,2],'b':[3]},
             'history':{'past':[],'current':'new','future':[],'limit':1}, 'after':7}
            """,
                Merged.class);
    assertEquals(
        "[{b=2, a=1}, 0, {a=[1, 2]}, [a, b], {1=1, 2=2}, {2=2, 1=1}, {1=1, 2=2}, {1={1=a, 2=b}}, {b=3, a=1, a=2}, new, 7]",
        List.of(
                read.map,
                read.map.get("z"),
                read.nested,
                read.set,
                read.plain,
                read.pattern,
                read.splay,
                read.grid,
                read.multimap,
                read.history.current(),
                read.after)
            .toString());
  }

  @Test
  void aPatternMayBeTheRootThatIsUpdated() throws IOException {
    OrderedMap<String, Integer> pattern = OrderedMap.avl(Comparator.reverseOrder());
    String json = "{\"a\":1,\"b\":2}";
    Object read =
        jackson == Jackson.TWO
            ? new ObjectMapper().readerForUpdating(pattern).readValue(json)
            : new JsonMapper().readerForUpdating(pattern).readValue(json);
    assertEquals("{b=2, a=1}", read.toString());
  }

  record Emptied(
      @JsonSetter(nulls = Nulls.AS_EMPTY) OrderedMap<String, Integer> map,
      @JsonSetter(nulls = Nulls.AS_EMPTY) OrderedSet<String> set,
      @JsonSetter(nulls = Nulls.AS_EMPTY) SplayMap<String, Integer> splay,
      @JsonSetter(nulls = Nulls.AS_EMPTY) GridMap<String, String, Integer> grid,
      @JsonSetter(contentNulls = Nulls.SKIP) OrderedSet<String> skipping) {}

  @Test
  void nullsMayBeReadAsEmptyOrSkipped() throws IOException {
    assertEquals(
        "Emptied[map={}, set=[], splay={}, grid={}, skipping=[a]]",
        jackson
            .plain()
            .read(
                "{'map':null,'set':null,'splay':null,'grid':null,'skipping':[null,'a']}",
                Emptied.class)
            .toString());
  }

  static final class UpperKey2 extends KeyDeserializer {
    @Override
    public Object deserializeKey(String key, DeserializationContext context) {
      return key.toUpperCase(Locale.ROOT);
    }
  }

  static final class UpperKey3 extends tools.jackson.databind.KeyDeserializer {
    @Override
    public Object deserializeKey(
        String key, tools.jackson.databind.DeserializationContext context) {
      return key.toUpperCase(Locale.ROOT);
    }
  }

  static final class Negated2 extends JsonDeserializer<Integer> {
    @Override
    public Integer deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      return -parser.getIntValue();
    }
  }

  static final class Negated3 extends ValueDeserializer<Integer> {
    @Override
    public Integer deserialize(
        tools.jackson.core.JsonParser parser,
        tools.jackson.databind.DeserializationContext context) {
      return -parser.getIntValue();
    }
  }

  static final class Negating2 extends JsonSerializer<Integer> {
    @Override
    public void serialize(Integer value, JsonGenerator out, SerializerProvider context)
        throws IOException {
      out.writeNumber(-value);
    }
  }

  static final class Negating3 extends ValueSerializer<Integer> {
    @Override
    public void serialize(
        Integer value, tools.jackson.core.JsonGenerator out, SerializationContext context) {
      out.writeNumber(-value);
    }
  }

  record Custom(
      @JsonDeserialize(keyUsing = UpperKey2.class, contentUsing = Negated2.class)
          @tools.jackson.databind.annotation.JsonDeserialize(
              keyUsing = UpperKey3.class,
              contentUsing = Negated3.class)
          @JsonSerialize(contentUsing = Negating2.class)
          @tools.jackson.databind.annotation.JsonSerialize(contentUsing = Negating3.class)
          OrderedMap<String, Integer> map,
      @JsonDeserialize(contentUsing = Negated2.class)
          @tools.jackson.databind.annotation.JsonDeserialize(contentUsing = Negated3.class)
          @JsonSerialize(contentUsing = Negating2.class)
          @tools.jackson.databind.annotation.JsonSerialize(contentUsing = Negating3.class)
          OrderedSet<Integer> set,
      @JsonDeserialize(keyAs = Long.class, contentAs = Long.class)
          @tools.jackson.databind.annotation.JsonDeserialize(
              keyAs = Long.class,
              contentAs = Long.class)
          OrderedMap<Object, Object> refined,
      OrderedMap<String, Integer> usual) {}

  @Test
  void keysAndContentMayHaveTheirOwnReadersAndWriters() throws IOException {
    Custom read =
        jackson
            .plain()
            .read("{'map':{'b':2},'set':[1],'refined':{'1':1},'usual':{'b':2}}", Custom.class);
    assertEquals(
        new Custom(
            OrderedMap.of("B", -2),
            OrderedSet.of(-1),
            OrderedMap.of(1L, 1L),
            OrderedMap.of("b", 2)),
        read);
    assertEquals(
        "{'map':{'B':2},'set':[1],'refined':{'1':1},'usual':{'b':2}}", jackson.plain().write(read));
  }

  @Test
  void aUsersOwnModuleComesFirst() throws IOException {
    OrderedMap<Object, Object> pattern = OrderedMap.of("from", "the module");
    var two =
        new JsonDeserializer<OrderedMap<?, ?>>() {
          @Override
          public OrderedMap<?, ?> deserialize(JsonParser parser, DeserializationContext context)
              throws IOException {
            Map<?, ?> entries = context.readValue(parser, Map.class);
            return pattern.putAll(entries);
          }
        };
    var three =
        new ValueDeserializer<OrderedMap<?, ?>>() {
          @Override
          public OrderedMap<?, ?> deserialize(
              tools.jackson.core.JsonParser parser,
              tools.jackson.databind.DeserializationContext context) {
            Map<?, ?> entries = context.readValue(parser, Map.class);
            return pattern.putAll(entries);
          }
        };
    Jackson.Mapper mapper =
        jackson == Jackson.TWO
            ? Jackson.Mapper.of(
                new ObjectMapper()
                    .registerModule(new SimpleModule().addDeserializer(OrderedMap.class, two)))
            : Jackson.Mapper.of(
                JsonMapper.builder()
                    .addModule(
                        new tools.jackson.databind.module.SimpleModule()
                            .addDeserializer(OrderedMap.class, three))
                    .build());
    assertEquals(pattern.put("a", 1), mapper.read("{'a':1}", OrderedMap.class));
  }

  @Test
  void itComesFirstInWritingToo() throws IOException {
    Jackson.Mapper mapper =
        jackson == Jackson.TWO
            ? Jackson.Mapper.of(
                new ObjectMapper()
                    .registerModule(
                        new SimpleModule()
                            .addSerializer(OrderedMap.class, ToStringSerializer.instance)))
            : Jackson.Mapper.of(
                JsonMapper.builder()
                    .addModule(
                        new tools.jackson.databind.module.SimpleModule()
                            .addSerializer(
                                OrderedMap.class,
                                tools.jackson.databind.ser.std.ToStringSerializer.instance))
                    .build());
    assertEquals("['{a=1}']", mapper.write(List.of(OrderedMap.of("a", 1))));
  }
}
