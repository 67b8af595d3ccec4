package dev.bristlecone.internal.json;

import static dev.bristlecone.Fixtures.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.annotation.JsonInclude.Include;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.bristlecone.Cell;
import dev.bristlecone.history.UndoStack.Step;
import dev.bristlecone.storage.Samples;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** JSON that lacks a field is rejected with the name of that field. */
@ParameterizedClass
@EnumSource(Jackson.class)
class JsonMissingFieldsTest {
  /** The fields that each object in the JSON of {@link Samples} must have. */
  private static final Map<String, List<String>> REQUIRED =
      Map.of(
          "/cell", List.of("x", "y", "value"),
          "/changes/0", List.of("key"),
          "/conflict", List.of("key", "base", "ours", "theirs"),
          "/history", List.of("past", "current", "future", "limit"),
          "/partition", List.of("matching", "rest"),
          "/range", List.of("from", "to", "value"),
          "/ranges/0", List.of("from", "to", "value"),
          "/split", List.of("lower", "entry", "higher"),
          "/step", List.of("label", "before", "after"));

  @Parameter Jackson jackson;

  private void assertEachFieldIsRequired(Class<?> samples) {
    Jackson.Mapper mapper = jackson.plain();
    ObjectNode complete = new ObjectMapper().valueToTree(Samples.filled());
    REQUIRED.forEach(
        (path, fields) -> {
          for (String field : fields) {
            ObjectNode json = complete.deepCopy();
            ((ObjectNode) json.at(path)).remove(field);
            assertFails(
                Exception.class,
                "lacks the field '" + field + "'",
                () -> mapper.read(json.toString(), samples));
          }
        });
  }

  @Test
  void eachMissingFieldIsNamed() {
    assertEachFieldIsRequired(Samples.class);
  }

  @Test
  void eachMissingFieldIsNamedWhereRecordsAreRewrittenAsClasses() throws Exception {
    assertEachFieldIsRequired(new RecordlessLoader().loadClass(Samples.class.getName()));
  }

  @Test
  void aNullIsNotAMissingField() throws IOException {
    assertEquals(
        new Step<>("a", null, 1),
        jackson.plain().read("{'label':'a','before':null,'after':1}", Step.class));
  }

  private Jackson.Mapper omitting(Include include) {
    return jackson.configured(
        two ->
            two.defaultPropertyInclusion(
                com.fasterxml.jackson.annotation.JsonInclude.Value.construct(include, include)),
        three -> three.changeDefaultPropertyInclusion(usual -> usual.withValueInclusion(include)));
  }

  @Test
  void aMapperThatOmitsValuesWritesEveryField() throws IOException {
    assertEquals(
        "{'label':'','before':null,'after':[]}",
        omitting(Include.NON_EMPTY).write(new Step<>("", null, List.of())));
  }

  @Test
  void aMapperThatOmitsNullsReadsWhatItStoredWithEarlierReleases() throws IOException {
    Jackson.Mapper mapper = omitting(Include.NON_NULL);
    assertEquals(new Step<>("a", null, 1), mapper.read("{'label':'a','after':1}", Step.class));
    assertEquals(new Cell<>(1, 2, null), mapper.read("{'x':1,'y':2}", Cell.class));
  }
}
