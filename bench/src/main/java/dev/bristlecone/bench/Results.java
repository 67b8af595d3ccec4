package dev.bristlecone.bench;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.bench.turns.Side;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The figures of one run: one for each library on each row. */
final class Results {
  private final Map<Row, Map<Library, Double>> byRow = new LinkedHashMap<>();

  void add(Row row, Library library, double figure) {
    byRow.computeIfAbsent(row, r -> new EnumMap<>(Library.class)).put(library, figure);
  }

  void addAll(Row row, Map<Side, Double> figures) {
    figures.forEach((side, figure) -> add(row, side.trial().library(), figure));
  }

  List<Row> rows() {
    return List.copyOf(byRow.keySet());
  }

  boolean has(Row row, Library library) {
    return byRow.getOrDefault(row, Map.of()).containsKey(library);
  }

  double figure(Row row, Library library) {
    return requireNonNull(requireNonNull(byRow.get(row)).get(library));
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

  /** Returns the rival with the lowest figure, or an empty result if none of the rivals ran. */
  Optional<Library> best(Row row, List<Library> rivals) {
    return nearBest(row, rivals, 1).stream().findFirst();
  }

  /** The rivals whose figure is at most so many times the best one's. */
  List<Library> nearBest(Row row, List<Library> rivals, double times) {
    List<Double> all = figures(row, rivals);
    return rivals.stream()
        .filter(each -> has(row, each) && figure(row, each) <= times * Collections.min(all))
        .toList();
  }
}
