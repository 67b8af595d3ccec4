package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;

/** Checks which packages of the compiled library use which others. */
class LayersTest {
  /** The layers that {@code internal/package-info.java} lists. Neither of the last two is lower. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("internal"),
          List.of("internal.order"),
          List.of("internal.node"),
          List.of("internal.tree"),
          List.of("internal.scan"),
          List.of("internal.diff"),
          List.of("internal.balanced", "internal.unbalanced"));

  /** The packages are named from {@code dev.bristlecone} on, which is itself the empty string. */
  private record Use(String user, String used) {}

  private static final List<Use> USES = findUses();

  @Test
  void eachLayerUsesOnlyEarlierLayers() {
    List<String> earlier = new ArrayList<>();
    for (List<String> layer : LAYERS) {
      assertNone(use -> layer.contains(use.user) && !earlier.contains(use.used));
      earlier.addAll(layer);
    }
    List<String> used = USES.stream().map(Use::used).toList();
    assertEquals(List.of(), earlier.stream().filter(name -> !used.contains(name)).toList());
  }

  @Test
  void theLibraryDoesNotUseTheCommandLine() {
    assertNone(use -> use.used.equals("cli"));
  }

  @Test
  void theOtherExportedPackagesKnowNothingOfNodes() {
    assertNone(
        use ->
            List.of("history", "io", "shape").contains(use.user)
                && use.used.equals("internal.node"));
  }

  private static void assertNone(Predicate<Use> isForbidden) {
    assertFalse(USES.isEmpty());
    assertEquals(List.of(), USES.stream().filter(isForbidden).toList());
  }

  private static List<Use> findUses() {
    StringWriter report = new StringWriter();
    PrintWriter out = new PrintWriter(report);
    int status =
        ToolProvider.findFirst("jdeps")
            .orElseThrow()
            .run(out, out, "-verbose:package", "target/classes/dev");
    assertEquals(0, status, report.toString());
    return Pattern.compile("dev\\.bristlecone\\.?(\\S*) +-> dev\\.bristlecone\\.?(\\S*)")
        .matcher(report.toString())
        .results()
        .map(match -> new Use(match.group(1), match.group(2)))
        .toList();
  }
}
