package dev.bristlecone.bench;

import static dev.bristlecone.bench.work.Keys.LONGS;
import static dev.bristlecone.bench.work.Keys.RECORDS;
import static dev.bristlecone.bench.work.Keys.URLS;
import static dev.bristlecone.bench.work.Keys.WORDS;

import dev.bristlecone.bench.work.Analyses;
import dev.bristlecone.bench.work.Batches;
import dev.bristlecone.bench.work.Bulk;
import dev.bristlecone.bench.work.Derivations;
import dev.bristlecone.bench.work.Diffs;
import dev.bristlecone.bench.work.Documents;
import dev.bristlecone.bench.work.Edits;
import dev.bristlecone.bench.work.Footprint;
import dev.bristlecone.bench.work.Iteration;
import dev.bristlecone.bench.work.Joins;
import dev.bristlecone.bench.work.Keys;
import dev.bristlecone.bench.work.Lookups;
import dev.bristlecone.bench.work.Multimaps;
import dev.bristlecone.bench.work.Neighbours;
import dev.bristlecone.bench.work.NestedUndos;
import dev.bristlecone.bench.work.RangeMaps;
import dev.bristlecone.bench.work.RangeSums;
import dev.bristlecone.bench.work.ReadsUnderWrites;
import dev.bristlecone.bench.work.SharedMaps;
import dev.bristlecone.bench.work.SkewedLookups;
import dev.bristlecone.bench.work.Successions;
import dev.bristlecone.bench.work.SummedEdits;
import dev.bristlecone.bench.work.Sweeps;
import dev.bristlecone.bench.work.Undos;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What is measured, and what each row should reach. */
final class Plan {
  private record Data(Keys keys, int size) {}

  private static final Data FEWEST_LONGS = new Data(LONGS, 20);
  private static final Data FEW_LONGS = new Data(LONGS, 1000);
  private static final Data SOME_LONGS = new Data(LONGS, 100_000);
  private static final Data MANY_LONGS = new Data(LONGS, 1_000_000);
  private static final Data SOME_WORDS = new Data(WORDS, 170_000);
  private static final Data FEWER_WORDS = new Data(WORDS, 100_000);
  private static final Data SOME_URLS = new Data(URLS, 100_000);
  private static final Data SOME_TOLD_URLS = new Data(Keys.URLS_BY_ORDERS, 100_000);
  private static final Data SOME_RECORDS = new Data(RECORDS, 100_000);

  private static final Data SOME_CASE_INSENSITIVE = new Data(Keys.CASE_INSENSITIVE_WORDS, 100_000);
  private static final Data[] APPLICATION_KEYS =
      Stream.of(Keys.INSTANTS, Keys.UUIDS, Keys.RECORDS_BY_ORDERS)
          .map(keys -> new Data(keys, 100_000))
          .toArray(Data[]::new);

  private static final List<String> HEADLINES =
      List.of(
          "LOOKUPS: get, 1M longs",
          "LOOKUPS: get, 170k words",
          "LOOKUPS: get, 100k Instants",
          "LOOKUPS: get, 100k records",
          "EDITS: insert, 1M longs",
          "EDITS: insert, 170k words",
          "EDITS: insert, 1,000 longs",
          "NEIGHBOURS: 10 entries from a key, 100k longs",
          "SUCCESSIONS: removeFirst, 1,000 longs",
          "ITERATION: iterator, 170k words",
          "BULK: union, 100k longs",
          "BULK: build from sorted, 100k longs");

  private final List<Row> rows = new ArrayList<>();

  private Plan() {}

  static List<Row> rows() {
    Plan plan = new Plan();
    plan.addLookupRows();
    plan.addEditRows();
    plan.addSmallMapRows();
    plan.addOrderRows();
    plan.addWholeMapRows();
    plan.addJoinRows();
    plan.addAnalysisRows();
    plan.addBatchRows();
    plan.addAggregateRows();
    plan.addIndexRows();
    plan.addUndoRows();
    plan.addRangeRows();
    plan.addMemoryRows();
    plan.addSharingRows();
    plan.addSpecialRows();
    return plan.rows;
  }

  /** The rows that a user asks about first, won or lost. The chart shows them. */
  static List<Row> headlines() {
    return rows().stream().filter(row -> HEADLINES.contains(row.id())).toList();
  }

  private void addLookupRows() {
    rows.add(
        row(Section.LOOKUPS, "get", Lookups.class, "present", 3, MANY_LONGS).withLongTarget(1));
    add(Section.LOOKUPS, "get", Lookups.class, "present", 2, SOME_WORDS);
    add(Section.LOOKUPS, "get absent", Lookups.class, "absent", 2, SOME_WORDS);
    add(Section.LOOKUPS, "get", Lookups.class, "present", 1.5, FEW_LONGS);
    add(Section.LOOKUPS, "get", Lookups.class, "present", 1.7, APPLICATION_KEYS);
    add(Section.LOOKUPS, "get", Lookups.class, "present", 1.2, SOME_URLS);
    add(Section.LOOKUPS, "get", Lookups.class, "present", 1.4, SOME_TOLD_URLS);
    add(Section.LOOKUPS, "get", Lookups.class, "present", 1, SOME_CASE_INSENSITIVE, SOME_RECORDS);
    add(Section.MIXED, "get", Lookups.class, "present", 1, FEW_LONGS, SOME_WORDS);
  }

  private void addEditRows() {
    add(Section.EDITS, "insert", Edits.class, "insert", 2, MANY_LONGS);
    add(Section.EDITS, "insert", Edits.class, "insert", 1.3, SOME_WORDS);
    add(Section.EDITS, "remove", Edits.class, "remove", 1.3, MANY_LONGS, SOME_WORDS);
    for (String job : List.of("insert", "remove")) {
      add(Section.EDITS, job, Edits.class, job, 0.95, FEWEST_LONGS, FEW_LONGS);
    }
    add(Section.EDITS, "replace", Edits.class, "replace", 0.95, FEW_LONGS);
    add(Section.EDITS, "insert", Edits.class, "insert", 1.3, SOME_LONGS);
    add(Section.EDITS, "insert", Edits.class, "insert", 1.1, APPLICATION_KEYS);
    add(Section.EDITS, "insert", Edits.class, "insert", 1, SOME_URLS, SOME_TOLD_URLS, SOME_RECORDS);
    add(Section.MIXED, "insert", Edits.class, "insert", 1, FEW_LONGS, SOME_WORDS);
  }

  private void addSmallMapRows() {
    Data[] sizes = Stream.of(3, 6, 20, 200).map(size -> new Data(WORDS, size)).toArray(Data[]::new);
    add(Section.SMALL_MAPS, "get", Lookups.class, "present", 1, sizes);
    addJob(Section.SMALL_MAPS, Edits.class, "insert", 0, sizes);
    addJob(Section.SMALL_MAPS, Edits.class, "replace", 0, sizes);
    addJob(Section.SMALL_MAPS, Footprint.class, "bytes per map", 0, sizes);
    addJob(Section.DOCUMENT, Documents.class, "reads, edits and undo", 0, new Data(WORDS, 1000));
  }

  private void addOrderRows() {
    add(Section.NEIGHBOURS, "floorEntry", Neighbours.class, "floor", 1.6, SOME_LONGS);
    add(Section.NEIGHBOURS, "floorEntry", Neighbours.class, "floor", 1.1, FEW_LONGS);
    add(Section.NEIGHBOURS, "10 entries from a key", Neighbours.class, "scan", 1.3, SOME_LONGS);
    add(Section.NEIGHBOURS, "10 entries from a key", Neighbours.class, "scan", 1, FEW_LONGS);
    Class<?> edits = Successions.class;
    add(Section.SUCCESSIONS, "removeFirst", edits, "removeFirst", 1, FEW_LONGS, SOME_LONGS);
    add(Section.SUCCESSIONS, "put ever greater keys", edits, "ascending", 1, FEW_LONGS, SOME_LONGS);
    add(Section.SUCCESSIONS, "grow from empty", edits, "random", 0.95, FEWEST_LONGS, FEW_LONGS);
  }

  private void addWholeMapRows() {
    add(Section.ITERATION, "forEach", Iteration.class, "forEach", 2.5, FEW_LONGS, SOME_WORDS);
    add(Section.ITERATION, "iterator", Iteration.class, "iterator", 1.5, FEW_LONGS, SOME_WORDS);
    add(Section.ITERATION, "forEach", Iteration.class, "forEach", 0, MANY_LONGS);
    add(Section.ITERATION, "forEach, adding up keys", Iteration.class, "sum", 0, FEW_LONGS);
    for (String job : List.of("union", "intersection", "difference", "filter", "mapValues")) {
      add(Section.BULK, job, Bulk.class, job, 3, SOME_LONGS);
    }
    for (String job : List.of("sorted", "shuffled")) {
      add(Section.BULK, "build from " + job, Bulk.class, job, 3, SOME_LONGS);
    }
    add(Section.BULK, "build from sorted, checked", Bulk.class, "checked", 2, SOME_LONGS);
    add(Section.BULK, "slice", Bulk.class, "slice", 0, SOME_LONGS);
    add(Section.BULK, "diff of 10 changes", Diffs.class, "diff", 1000, MANY_LONGS);
  }

  private void addJoinRows() {
    for (String job : List.of("innerJoin", "outerJoin")) {
      addJob(Section.JOINS, Joins.class, job, 3, SOME_LONGS);
      // At most 1.3 times the time of intersect or merge.
      addJob(Section.JOINS, Joins.class, job + Joins.AGAINST_RESOLVER, 0.77, SOME_LONGS);
    }
  }

  private void addAnalysisRows() {
    Data[] variables = {new Data(WORDS, 100), new Data(WORDS, 1000), new Data(WORDS, 10_000)};
    addJob(Section.ANALYSIS, Analyses.class, "analysis", 1.2, variables[0]);
    addJob(Section.ANALYSIS, Analyses.class, "analysis", 3.5, variables[1]);
    addJob(Section.ANALYSIS, Analyses.class, "analysis", 25, variables[2]);
    addJob(Section.ANALYSIS, Analyses.class, "analysis" + Analyses.AGAINST_DIFF, 1.15, variables);
  }

  private void addUndoRows() {
    // At most ten times the bare edit's time.
    addJob(Section.UNDO, Undos.class, "undo and redo, against a bare edit", 0.1, SOME_LONGS);
    // At most 6 and 18 times the bare edit's time.
    addJob(Section.UNDO, NestedUndos.class, NestedUndos.DEEP, 0.167, FEWER_WORDS);
    addJob(Section.UNDO, NestedUndos.class, NestedUndos.ALL_OR_NOTHING, 0.0556, FEWER_WORDS);
  }

  private void addBatchRows() {
    addJob(Section.BATCHES, Batches.class, "tally", 1.2, SOME_LONGS);
    addJob(Section.BATCHES, Batches.class, "fill", 1.2, FEWER_WORDS);
    addJob(Section.BATCHES, Batches.class, "tally", 0.9, FEW_LONGS);
    for (String job : List.of("100 merges", "10,000 merges")) {
      addJob(Section.BATCHES, Batches.class, job, 1, SOME_LONGS);
    }
  }

  private void addAggregateRows() {
    add(Section.RANGE_SUMS, "50% of the entries", RangeSums.class, "50", 1000, MANY_LONGS);
    // At most three times the bare map's time.
    add(Section.SUMMED_EDITS, "insert", SummedEdits.class, "insert", 0.334, MANY_LONGS);
    add(Section.SUMMED_EDITS, "insert", SummedEdits.class, "insert", 0, FEW_LONGS);
    add(Section.SUMMED_EDITS, "bytes per entry", Footprint.class, "summed", 4, MANY_LONGS);
  }

  private void addIndexRows() {
    for (String kind : List.of("index", "sorted")) {
      // At most seven times the bare edit's time, and twice the streams' for a first build.
      addJob(
          Section.DERIVED, Derivations.class, kind + Derivations.AGAINST_BARE, 0.143, SOME_LONGS);
      addJob(Section.DERIVED, Derivations.class, kind + ", first build", 0.5, SOME_LONGS);
    }
    addJob(Section.DERIVED, Derivations.class, "index, after an edit", 2000, SOME_LONGS);
    for (String job :
        List.of("put, 10 per key", "get, 10 per key", "remove, 10 per key", "put, 1 per key")) {
      addJob(Section.MULTIMAP, Multimaps.class, job, 1, SOME_LONGS);
    }
    addJob(Section.MULTIMAP, Footprint.class, "bytes, 10 per key", 1, SOME_LONGS);
    addJob(Section.MULTIMAP, Footprint.class, "bytes, 1 per key", 0, SOME_LONGS);
  }

  private void addRangeRows() {
    addJob(Section.RANGE_MAP, RangeMaps.class, "get", 1.8, SOME_LONGS);
    addJob(Section.RANGE_MAP, RangeMaps.class, RangeMaps.AGAINST_IMMUTABLE, 1, SOME_LONGS);
    addJob(Section.RANGE_MAP, RangeMaps.class, "put", 0.8, SOME_LONGS);
    addJob(Section.RANGE_MAP, Footprint.class, "bytes per range", 2, SOME_LONGS);
  }

  private void addMemoryRows() {
    add(Section.MEMORY, "per entry, keys included", Footprint.class, "withKeys", 18, MANY_LONGS);
    add(Section.MEMORY, "per entry, put at random", Footprint.class, "random", 18, SOME_LONGS);
    add(Section.MEMORY, "per entry, put in order", Footprint.class, "ordered", 18, SOME_LONGS);
    add(Section.MEMORY, "per entry, 90% removed", Footprint.class, "thinned", 18, SOME_LONGS);
    add(Section.MEMORY, "per entry, put at random", Footprint.class, "random", 22, SOME_WORDS);
    add(Section.MEMORY, "per entry, put at random", Footprint.class, "random", 15, SOME_RECORDS);
    add(
        Section.MEMORY,
        "per edit, over 10,000 versions",
        Footprint.class,
        "versions",
        0,
        MANY_LONGS);
  }

  private void addSharingRows() {
    Section section = Section.SHARED_MAP;
    String mixes = "5% writes" + SharedMaps.TWO_THREADS;
    String writes = "write" + SharedMaps.TWO_THREADS;
    add(section, "get", SharedMaps.class, "get", 2.5, SOME_LONGS, FEWER_WORDS);
    add(section, "100 values from a key", SharedMaps.class, "scan", 1.3, SOME_LONGS);
    add(section, mixes, SharedMaps.class, mixes, 1.1, SOME_LONGS);
    add(section, "write", SharedMaps.class, "write", 0.85, SOME_LONGS);
    add(section, writes, SharedMaps.class, writes, 0.6, SOME_LONGS);
    add(section, "bytes per entry", Footprint.class, "shared", 2, SOME_LONGS);
    add(Section.SHARING, "get", ReadsUnderWrites.class, "get", 0, SOME_LONGS);
    add(Section.SHARING, "put", ReadsUnderWrites.class, "put", 0, SOME_LONGS);
    add(Section.SWEEPS, "removeIf", Sweeps.class, "removeIf", 1 / 3.0, MANY_LONGS);
  }

  private void addSpecialRows() {
    for (String job : List.of("uniform", "Zipf 1", "Zipf 1.5", "runs of 100")) {
      add(Section.SPLAY, job, SkewedLookups.class, job, 0, SOME_LONGS);
    }
    for (String skew : List.of("Zipf 1", "Zipf 1.5")) {
      String job = skew + SkewedLookups.TWO_READERS;
      add(Section.SPLAY, job, SkewedLookups.class, job, 0, SOME_LONGS);
    }
    add(Section.SPLAY, "Zipf 1.5", SkewedLookups.class, "Zipf 1.5", 0, SOME_RECORDS);
  }

  private void add(
      Section section, String label, Class<?> benchmark, String job, double target, Data... data) {
    Stream.of(data).forEach(each -> rows.add(row(section, label, benchmark, job, target, each)));
  }

  /** For a job whose name will do as the label. */
  private void addJob(
      Section section, Class<?> benchmark, String job, double target, Data... data) {
    add(section, job, benchmark, job, target, data);
  }

  private static Row row(
      Section section, String label, Class<?> benchmark, String job, double target, Data data) {
    return new Row(section, label, benchmark, job, data.keys, data.size, target, 0);
  }
}
