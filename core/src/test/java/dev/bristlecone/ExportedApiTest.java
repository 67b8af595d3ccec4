package dev.bristlecone;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.history.History;
import dev.bristlecone.history.UndoStack;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Compares the exported API with core/api.txt and with the lists of the {@link Releases}. Each has
 * a line for each type and member, nullness included.
 */
public class ExportedApiTest {
  private static final Path CLASSES = Path.of("target/classes");

  @Test
  void nothingIsBrokenAndNothingIsExportedByAccident() throws Exception {
    TreeSet<String> present = new TreeSet<>();
    for (Class<?> type : exportedTypes()) {
      describe(type)
          .forEach(
              line ->
                  present.add(
                      line.replaceAll(
                          "\\b(java\\.lang|org\\.jspecify\\.annotations|dev\\.bristlecone)\\.(?=[A-Z])",
                          "")));
    }
    Files.write(Path.of("target/api.txt"), present);
    Releases.assertKept("api.txt", present);
    Set<String> promised = new TreeSet<>(Files.readAllLines(Path.of("api.txt")));
    assertEquals(
        List.of(),
        promised.stream().filter(line -> !present.contains(line)).toList(),
        "core/api.txt lists these, but they are not exported");
    assertEquals(
        List.of(),
        present.stream().filter(line -> !promised.contains(line)).toList(),
        "To keep these for good, copy core/target/api.txt to core/api.txt");
  }

  @Test
  void everyUpdateOfAPersistentTypeWarnsIfItsResultIsDropped() throws Exception {
    // The annotation is kept at run time, so reflection sees what a compiler does.
    for (Class<?> type :
        List.of(
            OrderedMap.class,
            OrderedSet.class,
            PlainMap.class,
            GridMap.class,
            History.class,
            UndoStack.class,
            OrderedMultimap.class,
            OrderedRangeMap.class,
            Aggregate.class,
            Derived.class)) {
      for (Method method : type.getDeclaredMethods()) {
        if (method.getModifiers() == Modifier.PUBLIC && method.getReturnType() == type) {
          assertTrue(method.isAnnotationPresent(CheckReturnValue.class), method.toString());
        }
      }
    }
  }

  @Test
  void noTwoClassesShareASimpleName() throws IOException {
    try (Stream<Path> files = Files.walk(CLASSES)) {
      List<String> names =
          files
              .map(file -> file.getFileName().toString().replaceFirst(".*[$]", ""))
              .filter(name -> name.matches("[A-Z]\\w*\\.class"))
              .toList();
      assertTrue(names.contains("Builder.class"));
      Set<String> seen = new TreeSet<>();
      assertEquals(List.of(), names.stream().filter(name -> !seen.add(name)).toList());
    }
  }

  public static List<Class<?>> exportedTypes() throws IOException, ClassNotFoundException {
    ModuleDescriptor module =
        ModuleDescriptor.read(
            ByteBuffer.wrap(Files.readAllBytes(CLASSES.resolve("module-info.class"))));
    List<Class<?>> types = new ArrayList<>();
    for (ModuleDescriptor.Exports exported : module.exports()) {
      for (String file :
          CLASSES
              .resolve(exported.source().replace('.', '/'))
              .toFile()
              .list((folder, name) -> name.endsWith(".class"))) {
        types.add(Class.forName(exported.source() + "." + file.replace(".class", "")));
      }
    }
    types.removeIf(
        type ->
            !Modifier.isPublic(type.getModifiers())
                || !Modifier.isPublic(type.getNestHost().getModifiers()));
    return types;
  }

  private static List<String> describe(Class<?> type) {
    String name = type.getName();
    List<String> lines = new ArrayList<>();
    lines.add(
        name
            + ": "
            + Modifier.toString(type.getModifiers())
            + (type.isSealed() ? " sealed" : "")
            + parameters(type.getTypeParameters()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .forEach(parent -> lines.add(name + " is " + parent.getTypeName()));
    // One line each for these sets, since adding to them breaks a switch or an implementation.
    lines.add(
        name
            + " cases: "
            + Stream.of(
                    type.isEnum()
                        ? type.getEnumConstants()
                        : type.isSealed() ? type.getPermittedSubclasses() : new Object[0])
                .map(String::valueOf)
                .sorted()
                .toList());
    lines.add(
        name
            + " abstract: "
            + Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .sorted()
                .toList());
    lines.removeIf(line -> line.endsWith("[]"));
    Stream.of(type.getDeclaredFields())
        .filter(ExportedApiTest::isExported)
        .forEach(
            field -> lines.add(name + "." + field.getName() + ": " + field.getAnnotatedType()));
    for (Constructor<?> constructor : type.getConstructors()) {
      lines.add(
          name
              + ".new"
              + Stream.of(constructor.getGenericParameterTypes())
                  .map(Type::getTypeName)
                  .collect(Collectors.joining(", ", "(", ")")));
    }
    Stream.of(type.getDeclaredMethods())
        .filter(ExportedApiTest::isExported)
        .forEach(
            method ->
                lines.add(
                    name
                        + "."
                        + method.getName()
                        + signature(method)
                        + ": "
                        + method.getAnnotatedReturnType()));
    return lines;
  }

  private static boolean isExported(Member member) {
    return !member.isSynthetic()
        && (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
  }

  private static String signature(Method member) {
    return parameters(member.getTypeParameters())
        + "("
        + join(member.getAnnotatedParameterTypes())
        + (member.isVarArgs() ? " varargs)" : ")")
        + (Modifier.isStatic(member.getModifiers()) ? " static" : "")
        + (member.getExceptionTypes().length == 0
            ? ""
            : " throws " + join(member.getAnnotatedExceptionTypes()));
  }

  private static String parameters(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(variable -> variable.getName() + " extends " + join(variable.getAnnotatedBounds()))
            .collect(Collectors.joining(", ", "<", ">"));
  }

  private static String join(AnnotatedType[] types) {
    return Stream.of(types).map(AnnotatedType::toString).collect(Collectors.joining(", "));
  }
}
