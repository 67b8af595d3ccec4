package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

/** Checks that the exported API is documented, and that the manual's links lead somewhere. */
class DocsCoverageTest {
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

  /** A public type or method, with its Javadoc or an empty string. */
  private record Declaration(String name, Tree tree, String javadoc) {}

  private static List<Path> exportedSources() throws Exception {
    return ExportedApiTest.exportedTypes().stream()
        .filter(type -> !type.isMemberClass())
        .map(type -> Path.of("src/main/java", type.getName().replace('.', '/') + ".java"))
        .toList();
  }

  @Test
  void everyPublicTypeHasAnExampleAndEveryPublicMethodHasJavadoc() throws Exception {
    List<Declaration> declarations = publicDeclarations();
    assertTrue(declarations.stream().anyMatch(each -> each.name.equals("OrderedMap.Builder.put")));
    assertEquals(
        List.of(),
        declarations.stream().filter(each -> !isDocumented(each)).map(Declaration::name).toList());
  }

  private static boolean isDocumented(Declaration declaration) {
    return declaration.tree instanceof MethodTree method
        ? !declaration.javadoc.isBlank() || method.getModifiers().toString().contains("@Override")
        : declaration.javadoc.contains("<pre>{@code");
  }

  private static List<Declaration> publicDeclarations() throws Exception {
    var compiler = ToolProvider.getSystemJavaCompiler();
    try (var files = compiler.getStandardFileManager(null, null, null)) {
      var sources = files.getJavaFileObjectsFromPaths(exportedSources());
      var task = (JavacTask) compiler.getTask(null, files, null, null, null, sources);
      List<Declaration> found = new ArrayList<>();
      for (CompilationUnitTree file : task.parse()) {
        new Finder(Trees.instance(task), file, found).addAll("", file.getTypeDecls(), false);
      }
      return found;
    }
  }

  private record Finder(Trees trees, CompilationUnitTree file, List<Declaration> found) {
    void addAll(String owner, List<? extends Tree> members, boolean inInterface) {
      for (Tree member : members) {
        if (member instanceof ClassTree type && isPublic(type.getModifiers(), inInterface)) {
          String name = owner + type.getSimpleName();
          add(name, type);
          addAll(name + ".", type.getMembers(), type.getKind() == Tree.Kind.INTERFACE);
        } else if (member instanceof MethodTree method
            && isPublic(method.getModifiers(), inInterface)) {
          add(owner + method.getName(), method);
        }
      }
    }

    private void add(String name, Tree tree) {
      String javadoc = trees.getDocComment(trees.getPath(file, tree));
      found.add(new Declaration(name, tree, javadoc == null ? "" : javadoc));
    }

    private static boolean isPublic(ModifiersTree modifiers, boolean inInterface) {
      return inInterface
          ? !modifiers.getFlags().contains(Modifier.PRIVATE)
          : modifiers.getFlags().contains(Modifier.PUBLIC);
    }
  }

  @Test
  void everyLinkOfTheManualLeadsToAFileAndAHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : DocsTest.pages()) {
      for (var link : LINK.matcher(Files.readString(page)).results().toList()) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        String anchor = link.group(2);
        if (!Files.exists(target) || (anchor != null && !anchorsOf(target).contains(anchor))) {
          broken.add(page.getFileName() + ": " + link.group());
        }
      }
    }
    assertEquals(List.of(), broken);
  }

  /** Returns the anchors that GitHub makes from a page's headings. */
  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.toLowerCase(Locale.ROOT).replaceAll("^#+ |[^\\w -]", ""))
        .map(heading -> heading.replace(' ', '-'))
        .toList();
  }
}
