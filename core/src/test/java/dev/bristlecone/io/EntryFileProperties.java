package dev.bristlecone.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;

@Tag("slow")
class EntryFileProperties {
  @Provide
  Arbitrary<Map<String, String>> entries() {
    Arbitrary<String> pieces =
        Arbitraries.oneOf(
            Arbitraries.of(
                ",", ";", "\t", "\"", "\r", "\n", " ", "\0", "\uFEFF", "\032", "\u00A0", "sep=",
                "|", "1", "5", "a", "🌲"),
            Arbitraries.integers()
                .between(0, Character.MAX_CODE_POINT)
                .filter(c -> Character.getType(c) != Character.SURROGATE)
                .map(Character::toString));
    Arbitrary<String> texts = pieces.list().ofMaxSize(4).map(list -> String.join("", list));
    return Arbitraries.maps(texts, texts.injectNull(0.2)).ofMaxSize(5);
  }

  @Property(tries = 2000, seed = "13")
  void anyTextReadsBackExactly(@ForAll("entries") Map<String, String> entries) throws IOException {
    Path file = Files.createTempFile("entries", ".csv");
    try {
      EntryFile.write(file, entries.entrySet());
      Loaded<String, String> loaded = EntryFile.read(file, key -> key, value -> value);
      assertEquals(List.copyOf(entries.entrySet()), loaded.entries());
      assertEquals(List.of(), loaded.rejected());
    } finally {
      Files.delete(file);
    }
  }
}
