package dev.bristlecone.bench;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.bench.contender.Library;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The figures of one run: a value for each fork of each library on each row. */
final class Results {
  private final Map<Row, Map<Library, DoubleSummaryStatistics>> figures = new LinkedHashMap<>();

  void add(Row row, Library library, double value) {
    figures
        .computeIfAbsent(row, r -> new EnumMap<>(Library.class))
        .computeIfAbsent(library, l -> new DoubleSummaryStatistics())
        .accept(value);
  }

  List<Row> rows(Section section) {
    return figures.keySet().stream().filter(row -> row.section() == section).toList();
  }

  Map<Library, DoubleSummaryStatistics> of(Row row) {
    return requireNonNull(figures.get(row));
  }

  /**
   * The best rival's figure over each of ours, in the order of {@link Library#ours}, if all ran.
   */
  List<Double> ratios(Row row, List<Library> rivals) {
    List<Double> peers = means(row, rivals);
    List<Double> ours = means(row, Library.ours());
    return peers.isEmpty() || ours.size() < Library.ours().size()
        ? List.of()
        : ours.stream().map(mean -> Collections.min(peers) / mean).toList();
  }

  List<Library> fastest(Row row, List<Library> rivals, int count) {
    return of(row).entrySet().stream()
        .filter(entry -> rivals.contains(entry.getKey()))
        .sorted(Comparator.comparingDouble(entry -> entry.getValue().getAverage()))
        .limit(count)
        .map(Map.Entry::getKey)
        .toList();
  }

  boolean missesTarget(Row row) {
    if (row.target() == 0) {
      return false;
    }
    return row.isMemory()
        ? means(row, Library.ours()).stream().anyMatch(bytes -> bytes > row.target())
        : fallsShort(row, row.section().rivals(), row.target());
  }

  boolean fallsShort(Row row, List<Library> rivals, double target) {
    return ratios(row, rivals).stream().anyMatch(ratio -> ratio < target);
  }

  private List<Double> means(Row row, List<Library> libraries) {
    return libraries.stream()
        .map(of(row)::get)
        .filter(Objects::nonNull)
        .map(DoubleSummaryStatistics::getAverage)
        .toList();
  }
}
