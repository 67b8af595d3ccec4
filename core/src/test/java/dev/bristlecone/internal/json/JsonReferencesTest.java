package dev.bristlecone.internal.json;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonIdentityInfo;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import com.fasterxml.jackson.annotation.ObjectIdGenerators;
import dev.bristlecone.Change;
import dev.bristlecone.Conflict;
import dev.bristlecone.GridMap;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.PlainMap;
import dev.bristlecone.SplayMap;
import dev.bristlecone.SplayMultimap;
import dev.bristlecone.history.History;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that JSON gives by an id, or that refer back to their owner. */
@ParameterizedClass
@EnumSource(Jackson.class)
class JsonReferencesTest {
  @Parameter Jackson jackson;

  @JsonIdentityInfo(generator = ObjectIdGenerators.PropertyGenerator.class, property = "id")
  static final class Person implements Comparable<Person> {
    public int id;

    @Override
    public int compareTo(Person other) {
      return Integer.compare(id, other.id);
    }

    @Override
    public String toString() {
      return "person " + id;
    }
  }

  static final class Firm {
    public OrderedMap<String, Person> map;
    public PlainMap<String, Person> plain;
    public SplayMap<String, Person> splay;
    public OrderedSet<Person> set;
    public GridMap<String, String, Person> grid;
    public SplayMultimap<String, Person> multimap;
    public History<Person> history;
    public Change<String, Person> change;
    public Conflict<String, Person> conflict;
    public OrderedMap<String, List<Person>> teams;
    public List<Person> staff;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "map':{'boss':1}",
        "plain':{'boss':1}",
        "splay':{'boss':1}",
        "set':[1]",
        "grid':{'x':{'boss':1}}",
        "multimap':{'boss':[1]}",
        "history':{'past':[1],'current':null,'future':[],'limit':1}",
        "history':{'past':[],'current':1,'future':[],'limit':1}",
        "change':{'key':'boss','value':1,'kind':'added'}",
        "conflict':{'key':'boss','base':1,'ours':null,'theirs':null,'absent':[]}",
        "conflict':{'key':'boss','base':1,'ours':null,'theirs':null}"
      })
  void aReferenceBackIsReadAndOneForwardIsRefused(String field) throws Exception {
    Jackson.Mapper mapper = jackson.plain();
    Firm firm = mapper.read("{'staff':[{'id':1}],'" + field + "}", Firm.class);
    Object read = Firm.class.getField(field.substring(0, field.indexOf('\''))).get(firm);
    String shown = read instanceof History<?> history ? history.past() + " " + read : "" + read;
    assertTrue(shown.contains("person 1"), shown);
    assertFails(
        Exception.class,
        "forward reference",
        () -> mapper.read("{'" + field + ",'staff':[{'id':1}]}", Firm.class));
  }

  @Test
  void aForwardReferenceIsReadWhereNothingOfOursIsFinishedBeforeIt() throws IOException {
    Firm firm =
        jackson
            .plain()
            .read("{'map':{'a':2,'b':{'id':2}},'teams':{'a':[1]},'staff':[{'id':1}]}", Firm.class);
    assertEquals("{a=person 2, b=person 2}", firm.map.toString());
    assertSame(firm.staff.get(0), firm.teams.get("a").get(0));
  }

  static final class Child {
    @JsonBackReference public Parent parent;
  }

  static final class Parent {
    @JsonManagedReference public OrderedMap<String, Child> children;
  }

  /** The manual states this limit. */
  @Test
  void aManagedReferenceIsRefusedByName() {
    assertFails(
        Exception.class,
        "managed/back reference",
        () -> jackson.plain().read("{'children':{'a':{}}}", Parent.class));
  }
}
