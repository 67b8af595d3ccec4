package dev.bristlecone.bench;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.bench.contender.Library;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The figures of one run: a value for each fork of each library on each row. */
final class Results {
  private final Map<Row, Map<Library, DoubleSummaryStatistics>> forks = new LinkedHashMap<>();

  void add(Row row, Library library, double value) {
    forks
        .computeIfAbsent(row, r -> new EnumMap<>(Library.class))
        .computeIfAbsent(library, l -> new DoubleSummaryStatistics())
        .accept(value);
  }

  List<Row> rows() {
    return List.copyOf(forks.keySet());
  }

  boolean has(Row row, Library library) {
    return forks.getOrDefault(row, Map.of()).containsKey(library);
  }

  /** The best fork, or their mean, for the reason that {@link Meter} gives. */
  double figure(Row row, Library library) {
    DoubleSummaryStatistics values = requireNonNull(requireNonNull(forks.get(row)).get(library));
    return row.hasTwoThreads() ? values.getAverage() : values.getMin();
  }

  /** The figures of those among the libraries that ran. */
  List<Double> figures(Row row, List<Library> libraries) {
    return libraries.stream()
        .filter(each -> has(row, each))
        .map(each -> figure(row, each))
        .toList();
  }

  /**
   * The best rival's figure over each of ours, in the order of {@link Section#ours}, if all ran.
   */
  List<Double> ratios(Row row, List<Library> rivals) {
    List<Double> theirs = figures(row, rivals);
    List<Double> ours = figures(row, row.section().ours());
    return theirs.isEmpty() || ours.size() < row.section().ours().size()
        ? List.of()
        : ours.stream().map(figure -> Collections.min(theirs) / figure).toList();
  }

  /** The rivals whose figure is at most so many times the best one's. */
  List<Library> nearBest(Row row, List<Library> rivals, double times) {
    List<Double> all = figures(row, rivals);
    return rivals.stream()
        .filter(each -> has(row, each) && figure(row, each) <= times * Collections.min(all))
        .toList();
  }

  /** For each figure from several forks, the slowest over the fastest; in ascending order. */
  List<Double> spreads() {
    return forks.values().stream()
        .flatMap(row -> row.values().stream())
        .filter(values -> values.getCount() > 1)
        .map(values -> values.getMax() / values.getMin())
        .sorted()
        .toList();
  }
}
