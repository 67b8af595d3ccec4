package dev.bristlecone.bench;

import static dev.bristlecone.bench.Section.ANALYSIS;
import static dev.bristlecone.bench.Section.BATCHES;
import static dev.bristlecone.bench.Section.BULK;
import static dev.bristlecone.bench.Section.DERIVED;
import static dev.bristlecone.bench.Section.DOCUMENT;
import static dev.bristlecone.bench.Section.EDITS;
import static dev.bristlecone.bench.Section.ITERATION;
import static dev.bristlecone.bench.Section.JOINS;
import static dev.bristlecone.bench.Section.LOOKUPS;
import static dev.bristlecone.bench.Section.MEMORY;
import static dev.bristlecone.bench.Section.MIXED;
import static dev.bristlecone.bench.Section.MULTIMAP;
import static dev.bristlecone.bench.Section.NEIGHBOURS;
import static dev.bristlecone.bench.Section.RANGE_MAP;
import static dev.bristlecone.bench.Section.RANGE_SUMS;
import static dev.bristlecone.bench.Section.SHARED_MAP;
import static dev.bristlecone.bench.Section.SHARING;
import static dev.bristlecone.bench.Section.SMALL_MAPS;
import static dev.bristlecone.bench.Section.SPLAY;
import static dev.bristlecone.bench.Section.SUCCESSIONS;
import static dev.bristlecone.bench.Section.SUMMED_EDITS;
import static dev.bristlecone.bench.Section.SWEEPS;
import static dev.bristlecone.bench.Section.UNDO;
import static dev.bristlecone.bench.work.Keys.LONGS;
import static dev.bristlecone.bench.work.Keys.RECORDS;
import static dev.bristlecone.bench.work.Keys.URLS;
import static dev.bristlecone.bench.work.Keys.WORDS;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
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

/**
 * What is measured, and the {@linkplain Row#target target} of each row.
 *
 * <p>Most targets are there to show a regression. Ratios differ between machines and between runs,
 * so such a target is a little under the lowest ratio that we have measured. The other targets are
 * goals, which the code may not reach yet. A comment marks each goal.
 */
final class Plan {
  private record Data(Keys keys, int size) {}

  private static final Data FEWEST_LONGS = new Data(LONGS, 20);
  private static final Data FEW_LONGS = new Data(LONGS, 1000);
  private static final Data SOME_LONGS = new Data(LONGS, 100_000);
  private static final Data MANY_LONGS = new Data(LONGS, 1_000_000);
  private static final Data SOME_WORDS = new Data(WORDS, 170_000);
  private static final Data FEWER_WORDS = new Data(WORDS, 100_000);
  private static final Data SOME_URLS = new Data(URLS, 100_000);
  private static final Data SOME_URLS_BY_ORDERS = new Data(Keys.URLS_BY_ORDERS, 100_000);
  private static final Data SOME_RECORDS = new Data(RECORDS, 100_000);
  private static final Data SOME_RECORDS_BY_ORDERS = new Data(Keys.RECORDS_BY_ORDERS, 100_000);
  private static final Data SOME_CASE_INSENSITIVE = new Data(Keys.CASE_INSENSITIVE_WORDS, 100_000);
  private static final Data SOME_INSTANTS = new Data(Keys.INSTANTS, 100_000);
  private static final Data SOME_UUIDS = new Data(Keys.UUIDS, 100_000);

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
    plan.addSplayRows();
    return plan.rows;
  }

  /** The rows that a user asks about first, won or lost. The chart shows them. */
  static List<Row> headlines() {
    return rows().stream().filter(row -> HEADLINES.contains(row.id())).toList();
  }

  private void addLookupRows() {
    rows.add(new Row(LOOKUPS, "get", Lookups.class, "present", LONGS, 1_000_000, 2.4, 0.8));
    job(LOOKUPS, "get", Lookups.class, "present").on(SOME_WORDS, 2.6);
    job(LOOKUPS, "get absent", Lookups.class, "absent").on(SOME_WORDS, 2.5);
    job(LOOKUPS, "get", Lookups.class, "present")
        .on(FEW_LONGS, 1.4)
        .on(SOME_INSTANTS, 2.1)
        .on(SOME_UUIDS, 1.3)
        .on(SOME_RECORDS_BY_ORDERS, 1.2)
        .on(SOME_URLS, 0.79)
        .on(SOME_URLS_BY_ORDERS, 1.3)
        .on(SOME_CASE_INSENSITIVE, 2.2)
        .on(SOME_RECORDS, 0.85);
    job(MIXED, "get", Lookups.class, "present").on(FEW_LONGS, 1.7).on(SOME_WORDS, 2.3);
  }

  private void addEditRows() {
    job(EDITS, Edits.class, "insert").on(MANY_LONGS, 1.7).on(SOME_WORDS, 1.5);
    job(EDITS, Edits.class, "remove").on(MANY_LONGS, 1.7).on(SOME_WORDS, 1.5);
    job(EDITS, Edits.class, "insert").on(FEWEST_LONGS, 0.6).on(FEW_LONGS, 0.67);
    job(EDITS, Edits.class, "remove").on(FEWEST_LONGS, 0.83).on(FEW_LONGS, 0.92);
    job(EDITS, Edits.class, "replace").on(FEW_LONGS, 0.93);
    job(EDITS, Edits.class, "insert")
        .on(SOME_LONGS, 1.1)
        .on(SOME_INSTANTS, 1.1)
        .on(SOME_UUIDS, 1.1)
        .on(SOME_RECORDS_BY_ORDERS, 1.2)
        .on(SOME_URLS, 0.77)
        .on(SOME_URLS_BY_ORDERS, 2)
        .on(SOME_RECORDS, 0.86);
    job(MIXED, Edits.class, "insert").on(FEW_LONGS, 0.75).on(SOME_WORDS, 1.6);
  }

  private void addSmallMapRows() {
    // The goal is to match the best peer on gets at every size.
    addSmallMaps(job(SMALL_MAPS, "get", Lookups.class, "present"), 1.3, 1.2, 1, 1);
    addSmallMaps(job(SMALL_MAPS, Edits.class, "insert"), 0.4, 0.73, 0.5, 0.7);
    addSmallMaps(job(SMALL_MAPS, Edits.class, "replace"), 0.87, 1, 0.83, 0.89);
    addSmallMaps(job(SMALL_MAPS, Footprint.class, "bytes per map"), 0.78, 1.25, 1.45, 1.45);
    job(DOCUMENT, Documents.class, "reads, edits and undo").on(words(1000), 1.3);
  }

  private static void addSmallMaps(Job job, double of3, double of6, double of20, double of200) {
    job.on(words(3), of3).on(words(6), of6).on(words(20), of20).on(words(200), of200);
  }

  private void addOrderRows() {
    job(NEIGHBOURS, "floorEntry", Neighbours.class, "floor").on(SOME_LONGS, 1.5).on(FEW_LONGS, 1);
    job(NEIGHBOURS, "10 entries from a key", Neighbours.class, "scan")
        .on(SOME_LONGS, 1.5)
        .on(FEW_LONGS, 0.82);
    job(SUCCESSIONS, Successions.class, "removeFirst").on(FEW_LONGS, 0.78).on(SOME_LONGS, 0.88);
    job(SUCCESSIONS, "put ever greater keys", Successions.class, "ascending")
        .on(FEW_LONGS, 0.72)
        .on(SOME_LONGS, 0.78);
    job(SUCCESSIONS, "grow from empty", Successions.class, "random")
        .on(FEWEST_LONGS, 0.61)
        .on(FEW_LONGS, 0.66);
  }

  private void addWholeMapRows() {
    job(ITERATION, Iteration.class, "forEach").on(FEW_LONGS, 0.39).on(SOME_WORDS, 2.7);
    job(ITERATION, Iteration.class, "iterator").on(FEW_LONGS, 0.74).on(SOME_WORDS, 1.4);
    job(ITERATION, Iteration.class, "forEach").on(MANY_LONGS, 0.5);
    job(ITERATION, "forEach, adding up keys", Iteration.class, "sum").on(FEW_LONGS, 3);
    job(BULK, Bulk.class, "union").on(SOME_LONGS, 3.9);
    job(BULK, Bulk.class, "intersection").on(SOME_LONGS, 4);
    job(BULK, Bulk.class, "difference").on(SOME_LONGS, 5.7);
    job(BULK, Bulk.class, "filter").on(SOME_LONGS, 3.1);
    job(BULK, Bulk.class, "mapValues").on(SOME_LONGS, 1.3);
    job(BULK, "build from sorted", Bulk.class, "sorted").on(SOME_LONGS, 0.63);
    job(BULK, "build from shuffled", Bulk.class, "shuffled").on(SOME_LONGS, 3.9);
    job(BULK, "build from sorted, checked", Bulk.class, "checked").on(SOME_LONGS, 0.78);
    job(BULK, Bulk.class, "slice").on(SOME_LONGS, 0.15);
    job(BULK, "diff of 10 changes", Diffs.class, "diff").on(MANY_LONGS, 6800);
  }

  private void addJoinRows() {
    job(JOINS, Joins.class, "innerJoin").on(SOME_LONGS, 4.2);
    job(JOINS, Joins.class, "innerJoin" + Joins.AGAINST_RESOLVER).on(SOME_LONGS, 0.82);
    job(JOINS, Joins.class, "outerJoin").on(SOME_LONGS, 6.9);
    job(JOINS, Joins.class, "outerJoin" + Joins.AGAINST_RESOLVER).on(SOME_LONGS, 0.77);
  }

  private void addAnalysisRows() {
    // The goals are 1.2 for 100 variables, and 1.15 against diff and put.
    job(ANALYSIS, Analyses.class, "analysis")
        .on(words(100), 1.2)
        .on(words(1000), 4.1)
        .on(words(10_000), 27);
    job(ANALYSIS, Analyses.class, "analysis" + Analyses.AGAINST_DIFF)
        .on(words(100), 1.15)
        .on(words(1000), 1.15)
        .on(words(10_000), 1.15);
  }

  private void addUndoRows() {
    job(UNDO, Undos.class, "undo and redo, against a bare edit").on(SOME_LONGS, 0.36);
    job(UNDO, NestedUndos.class, NestedUndos.DEEP).on(FEWER_WORDS, 0.22);
    job(UNDO, NestedUndos.class, NestedUndos.ALL_OR_NOTHING).on(FEWER_WORDS, 0.085);
  }

  private void addBatchRows() {
    job(BATCHES, Batches.class, "tally").on(SOME_LONGS, 1.3);
    job(BATCHES, Batches.class, "fill").on(FEWER_WORDS, 0.96);
    job(BATCHES, Batches.class, "tally").on(FEW_LONGS, 0.64);
    job(BATCHES, Batches.class, "100 merges").on(SOME_LONGS, 0.89);
    job(BATCHES, Batches.class, "10,000 merges").on(SOME_LONGS, 0.89);
  }

  private void addAggregateRows() {
    job(RANGE_SUMS, "50% of the entries", RangeSums.class, "50").on(MANY_LONGS, 3000);
    job(SUMMED_EDITS, SummedEdits.class, "insert").on(MANY_LONGS, 0.25).on(FEW_LONGS, 0.31);
    job(SUMMED_EDITS, "bytes per entry", Footprint.class, "summed").on(MANY_LONGS, 4);
  }

  private void addIndexRows() {
    job(DERIVED, Derivations.class, "index" + Derivations.AGAINST_BARE).on(SOME_LONGS, 0.11);
    job(DERIVED, Derivations.class, "index, first build").on(SOME_LONGS, 0.45); // A goal.
    job(DERIVED, Derivations.class, "sorted" + Derivations.AGAINST_BARE).on(SOME_LONGS, 0.12);
    job(DERIVED, Derivations.class, "sorted, first build").on(SOME_LONGS, 1.6);
    job(DERIVED, Derivations.class, "index, after an edit").on(SOME_LONGS, 2400);
    job(MULTIMAP, Multimaps.class, "put, 10 per key").on(SOME_LONGS, 1.9);
    job(MULTIMAP, Multimaps.class, "get, 10 per key").on(SOME_LONGS, 2.7);
    job(MULTIMAP, Multimaps.class, "remove, 10 per key").on(SOME_LONGS, 2);
    job(MULTIMAP, Multimaps.class, "put, 1 per key").on(SOME_LONGS, 1.5);
    job(MULTIMAP, Footprint.class, "bytes, 10 per key").on(SOME_LONGS, 2.2);
    job(MULTIMAP, Footprint.class, "bytes, 1 per key").on(SOME_LONGS, 0.92);
  }

  private void addRangeRows() {
    job(RANGE_MAP, RangeMaps.class, "get").on(SOME_LONGS, 2.1);
    job(RANGE_MAP, RangeMaps.class, RangeMaps.AGAINST_IMMUTABLE).on(SOME_LONGS, 1.7);
    job(RANGE_MAP, RangeMaps.class, "put").on(SOME_LONGS, 0.92);
    job(RANGE_MAP, Footprint.class, "bytes per range").on(SOME_LONGS, 2.5);
  }

  private void addMemoryRows() {
    job(MEMORY, "per entry, keys included", Footprint.class, "withKeys").on(MANY_LONGS, 18);
    job(MEMORY, "per entry, put at random", Footprint.class, "random").on(SOME_LONGS, 18);
    job(MEMORY, "per entry, put in order", Footprint.class, "ordered").on(SOME_LONGS, 16.5);
    job(MEMORY, "per entry, 90% removed", Footprint.class, "thinned").on(SOME_LONGS, 18);
    job(MEMORY, "per entry, put at random", Footprint.class, "random")
        .on(SOME_WORDS, 22)
        .on(SOME_RECORDS, 14);
    job(MEMORY, "per edit, over 10,000 versions", Footprint.class, "versions").on(MANY_LONGS, 1060);
  }

  private void addSharingRows() {
    job(SHARED_MAP, SharedMaps.class, "get").on(SOME_LONGS, 3.6).on(FEWER_WORDS, 3.6);
    job(SHARED_MAP, "100 values from a key", SharedMaps.class, "scan").on(SOME_LONGS, 1);
    job(SHARED_MAP, SharedMaps.class, "5% writes" + SharedMaps.TWO_THREADS).on(SOME_LONGS, 2.3);
    job(SHARED_MAP, SharedMaps.class, "write").on(SOME_LONGS, 1);
    job(SHARED_MAP, SharedMaps.class, "write" + SharedMaps.TWO_THREADS).on(SOME_LONGS, 0.86);
    job(SHARED_MAP, "bytes per entry", Footprint.class, "shared").on(SOME_LONGS, 1.95);
    job(SHARING, ReadsUnderWrites.class, "get").on(SOME_LONGS, 2.3);
    job(SHARING, ReadsUnderWrites.class, "put").on(SOME_LONGS, 1);
    job(SWEEPS, Sweeps.class, "removeIf").on(MANY_LONGS, 0.64);
  }

  /** These rows have no ratios, and so no targets. */
  private void addSplayRows() {
    for (String pattern : List.of("uniform", "Zipf 1", "Zipf 1.5", "runs of 100")) {
      job(SPLAY, SkewedLookups.class, pattern).on(SOME_LONGS, 0);
    }
    for (String skew : List.of("Zipf 1", "Zipf 1.5")) {
      job(SPLAY, SkewedLookups.class, skew + SkewedLookups.TWO_READERS).on(SOME_LONGS, 0);
    }
    job(SPLAY, SkewedLookups.class, "Zipf 1.5").on(SOME_RECORDS, 0);
  }

  private static Data words(int size) {
    return new Data(WORDS, size);
  }

  private Job job(Section section, String label, Class<?> benchmark, String name) {
    return new Job(rows, section, label, benchmark, name);
  }

  /** For a job whose name will do as the label. */
  private Job job(Section section, Class<?> benchmark, String name) {
    return job(section, name, benchmark, name);
  }

  private record Job(
      List<Row> rows, Section section, String label, Class<?> benchmark, String name) {
    /** Adds a row that runs this job on the data. */
    @CanIgnoreReturnValue
    Job on(Data data, double target) {
      rows.add(new Row(section, label, benchmark, name, data.keys, data.size, target, 0));
      return this;
    }
  }
}
