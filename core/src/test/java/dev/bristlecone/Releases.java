package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * What each release offered to programs, as lists in {@code src/test/resources/released}. A list is
 * written once, when its release is made, and must never change.
 */
public final class Releases {
  /** The lists of this release include every line of the earlier releases. */
  private static final String FIRST_WITH_LISTS = "0.4.0";

  private Releases() {}

  /** Asserts that every line in each release's list of this name is still present. */
  public static void assertKept(String listName, Set<String> present) throws IOException {
    for (String version : versions()) {
      List<String> released =
          Files.readAllLines(Path.of("src/test/resources/released", version, listName));
      assertFalse(released.isEmpty());
      assertEquals(
          List.of(),
          released.stream().filter(line -> !present.contains(line)).toList(),
          "Programs written for " + version + " may rely on these, so they must stay");
    }
  }

  /** Reads the releases from the changelog, so that a release without its lists fails the build. */
  private static List<String> versions() throws IOException {
    List<String> newestFirst =
        Pattern.compile("(?m)^## ([\\d.]+)$")
            .matcher(Files.readString(Path.of("../CHANGELOG.md")))
            .results()
            .map(heading -> heading.group(1))
            .toList();
    int count = newestFirst.indexOf(FIRST_WITH_LISTS) + 1;
    assertFalse(count == 0, "The changelog has no heading for " + FIRST_WITH_LISTS);
    return newestFirst.subList(0, count);
  }
}
