package dev.bristlecone.internal.json;

import static java.util.Objects.requireNonNull;

import dev.bristlecone.history.History;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The object that Jackson writes in place of a {@link History}. Stored JSON contains the component
 * names, so they must not change.
 */
@NoTypeId
@IncludeAlways
@InEveryView
public record HistoryJson<T extends @Nullable Object>(
    @JsonField ListToWrite<T> past,
    @JsonField T current,
    @JsonField ListToWrite<T> future,
    @JsonField Integer limit) {
  public static <T extends @Nullable Object> HistoryJson<T> of(History<T> history) {
    return new HistoryJson<T>(
        ListToWrite.<T>from(history.past()),
        history.current(),
        ListToWrite.<T>from(history.future()),
        history.limit());
  }

  /** The JSON fields of a history, as Jackson has read them. */
  public static final class ParsedHistory<T extends @Nullable Object> extends ParsedFields {
    @ReadEvenIfNull
    void past(ParsedList<T> past) {
      parts.put("past", past);
    }

    @ReadEvenIfNull
    void current(T current) {
      parts.put("current", current);
    }

    @ReadEvenIfNull
    void future(ParsedList<T> future) {
      parts.put("future", future);
    }

    @ReadEvenIfNull
    void limit(Integer limit) {
      parts.put("limit", limit);
    }

    public History<T> toHistory() {
      require("past", "current", "future", "limit");
      List<T> past = requireNonNull(part("past"), "The field 'past' is null");
      List<T> future = requireNonNull(part("future"), "The field 'future' is null");
      Integer limit = requireNonNull(part("limit"), "The field 'limit' is null");
      if (past.size() > limit) {
        throw new IllegalArgumentException(
            "A history has " + past.size() + " steps to undo, but a limit of " + limit);
      }
      return History.<T>restore(past, this.<T>part("current"), future).withLimit(limit);
    }
  }
}
