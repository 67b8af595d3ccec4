package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.bristlecone.history.History;
import org.jspecify.annotations.Nullable;

/** The JSON form of a history. Stored data names its components. */
@Nameless
@JsonInclude(JsonInclude.Include.ALWAYS)
public record HistoryJson<T extends @Nullable Object>(
    @Nullable JsonArray<T> past,
    T current,
    @Nullable JsonArray<T> future,
    @Nullable Integer limit) {
  public static <T extends @Nullable Object> HistoryJson<T> of(History<T> history) {
    return new HistoryJson<T>(
        JsonArray.<T>from(history.past()),
        history.current(),
        JsonArray.<T>from(history.future()),
        history.limit());
  }

  public History<T> toHistory() {
    if (past == null || future == null || limit == null) {
      throw new IllegalArgumentException("A history needs its past, current, future and limit");
    } else if (past.size() > limit) {
      throw new IllegalArgumentException(
          "A history has " + past.size() + " steps to undo, but a limit of " + limit);
    }
    return History.<T>restore(past, current, future).withLimit(limit);
  }
}
