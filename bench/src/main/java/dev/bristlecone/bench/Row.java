package dev.bristlecone.bench;

import dev.bristlecone.bench.contender.Library;
import dev.bristlecone.bench.work.Footprint;
import dev.bristlecone.bench.work.Keys;
import dev.bristlecone.bench.work.Lookups;
import java.util.List;
import java.util.Locale;

/**
 * One line of a table: a job on some data, for each library of its section.
 *
 * @param target the least ratio to the best peer or, for memory, the most bytes; zero for none
 */
record Row(
    Section section,
    String label,
    Class<?> benchmark,
    String job,
    Keys keys,
    int size,
    double target) {
  String data() {
    String count =
        size >= 1_000_000
            ? size / 1_000_000 + "M"
            : size > 1000 ? size / 1000 + "k" : String.format(Locale.ROOT, "%,d", size);
    return count + " " + (keys == Keys.URLS ? "URLs" : keys.name().toLowerCase(Locale.ROOT));
  }

  String id() {
    return section + ": " + label + ", " + data();
  }

  boolean isMemory() {
    return benchmark == Footprint.class;
  }

  /** A sorted array can only look up, and a mutable map has no bulk operation to compare. */
  List<Library> libraries() {
    return section.libraries().stream()
        .filter(library -> library != Library.SORTED_ARRAY || benchmark == Lookups.class)
        .toList();
  }

  Row withSize(int newSize) {
    return new Row(section, label, benchmark, job, keys, newSize, target);
  }
}
