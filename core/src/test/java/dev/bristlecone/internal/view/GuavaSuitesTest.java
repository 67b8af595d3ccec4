package dev.bristlecone.internal.view;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.testing.ConcurrentNavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.NavigableMapTestSuiteBuilder;
import com.google.common.collect.testing.NavigableSetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringSortedMapGenerator;
import com.google.common.collect.testing.TestStringSortedSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.MapFeature;
import com.google.common.collect.testing.testers.MapEntrySetTester;
import dev.bristlecone.ConcurrentOrderedMap;
import dev.bristlecone.Fixtures;
import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedSet;
import dev.bristlecone.ReadableMap;
import dev.bristlecone.SplayMap;
import dev.bristlecone.internal.balanced.Balancer;
import dev.bristlecone.internal.balanced.Joiner;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map.Entry;
import java.util.NavigableSet;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import junit.framework.TestFailure;
import junit.framework.TestResult;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Guava's contract tests on the views and the shared map. */
@Tag("slow")
class GuavaSuitesTest {
  @TestFactory
  Stream<DynamicTest> viewsKeepTheJdksContracts() {
    OrderedMap<String, String> tinyBlocks = Fixtures.empty(new Joiner(Balancer.RED_BLACK, 1));
    return Stream.of(
            mapSuite("AVL", entries -> OrderedMap.<String, String>avl().putAll(entries)),
            mapSuite("red-black", tinyBlocks::putAll),
            mapSuite("splay", GuavaSuitesTest::splay),
            setSuite("asSet", elements -> OrderedSet.of(elements).asSet()),
            setSuite(
                "keys",
                elements ->
                    Stream.of(elements)
                        .collect(tinyBlocks.collector(key -> key, key -> key))
                        .keys()),
            valuesSuite(),
            sharedMapSuite())
        .map(suite -> DynamicTest.dynamicTest(suite.getName(), () -> run(suite)));
  }

  /** One report for each suite, since its cases number in the tens of thousands. */
  private static void run(TestSuite suite) throws InterruptedException {
    TestResult result = new TestResult();
    // The cases expect many exceptions, which are much cheaper on a short stack.
    Thread runner = new Thread(() -> suite.run(result));
    runner.start();
    runner.join();
    List<TestFailure> failures = Collections.list(result.failures());
    failures.addAll(Collections.list(result.errors()));
    assertEquals(List.of(), failures.stream().limit(10).toList());
    assertEquals(suite.countTestCases(), result.runCount());
  }

  private static SplayMap<String, String> splay(List<Entry<String, String>> entries) {
    SplayMap<String, String> map = SplayMap.create();
    entries.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return map;
  }

  private static TestSuite mapSuite(
      String name, Function<List<Entry<String, String>>, ReadableMap<String, String>> create) {
    return NavigableMapTestSuiteBuilder.using(
            new TestStringSortedMapGenerator() {
              @Override
              protected SortedMap<String, String> create(Entry<String, String>[] entries) {
                return create.apply(Arrays.asList(entries)).asMap();
              }
            })
        .named(name)
        .withFeatures(
            CollectionSize.ANY, CollectionFeature.KNOWN_ORDER, MapFeature.ALLOWS_NULL_VALUES)
        .createTestSuite();
  }

  /** Entries refuse {@code setValue}, as a skip list's do. */
  private static TestSuite sharedMapSuite() {
    return ConcurrentNavigableMapTestSuiteBuilder.using(
            new TestStringSortedMapGenerator() {
              @Override
              protected SortedMap<String, String> create(Entry<String, String>[] entries) {
                SortedMap<String, String> map = new ConcurrentOrderedMap<>();
                Stream.of(entries).forEach(entry -> map.put(entry.getKey(), entry.getValue()));
                return map;
              }
            })
        .named("ConcurrentOrderedMap")
        .withFeatures(
            CollectionSize.ANY,
            CollectionFeature.KNOWN_ORDER,
            CollectionFeature.SERIALIZABLE,
            CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
            MapFeature.GENERAL_PURPOSE)
        .suppressing(
            MapEntrySetTester.getSetValueMethod(),
            MapEntrySetTester.getIteratorSetValueAndRemove(),
            MapEntrySetTester.getSetValueWithNullValuesAbsentMethod())
        .createTestSuite();
  }

  private static TestSuite setSuite(String name, Function<String[], NavigableSet<String>> create) {
    return NavigableSetTestSuiteBuilder.using(
            new TestStringSortedSetGenerator() {
              @Override
              protected SortedSet<String> create(String[] elements) {
                return create.apply(elements);
              }
            })
        .named(name)
        .withFeatures(CollectionSize.ANY, CollectionFeature.KNOWN_ORDER)
        .createTestSuite();
  }

  private static TestSuite valuesSuite() {
    return ListTestSuiteBuilder.using(
            new TestStringListGenerator() {
              @Override
              protected List<String> create(String[] values) {
                return IntStream.range(0, values.length)
                    .boxed()
                    .collect(OrderedMap.<Integer, String>avl().collector(i -> i, i -> values[i]))
                    .values();
              }
            })
        .named("values")
        .withFeatures(CollectionSize.ANY, CollectionFeature.ALLOWS_NULL_VALUES)
        .createTestSuite();
  }
}
