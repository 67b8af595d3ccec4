package dev.bristlecone.internal.json;

import dev.bristlecone.Conflict;
import io.vavr.control.Option;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The object that Jackson writes in place of a {@link Conflict}. Stored JSON contains the component
 * names, so they must not change.
 *
 * @param absent the names of the sides (base, ours or theirs) that do not contain the key. If JSON
 *     has no such field, as when Vavr's Jackson module wrote it, a null side is read as not
 *     containing the key.
 */
@NoTypeId
@IncludeAlways
@InEveryView
public record ConflictJson<K, V extends @Nullable Object>(
    @JsonField K key,
    @JsonField @Nullable V base,
    @JsonField @Nullable V ours,
    @JsonField @Nullable V theirs,
    @JsonField ListToWrite<String> absent) {
  public static <K, V extends @Nullable Object> ConflictJson<K, V> of(Conflict<K, V> conflict) {
    ListToWrite<String> absent = new ListToWrite<>();
    conflict.base().onEmpty(() -> absent.add("base"));
    conflict.ours().onEmpty(() -> absent.add("ours"));
    conflict.theirs().onEmpty(() -> absent.add("theirs"));
    return new ConflictJson<K, V>(
        conflict.key(),
        conflict.base().getOrNull(),
        conflict.ours().getOrNull(),
        conflict.theirs().getOrNull(),
        absent);
  }

  /** The JSON fields of a conflict, as Jackson has read them. */
  public static final class ParsedConflict<K, V extends @Nullable Object> extends ParsedFields {
    @ReadEvenIfNull
    void key(K key) {
      parts.put("key", key);
    }

    @ReadEvenIfNull
    void base(V base) {
      parts.put("base", base);
    }

    @ReadEvenIfNull
    void ours(V ours) {
      parts.put("ours", ours);
    }

    @ReadEvenIfNull
    void theirs(V theirs) {
      parts.put("theirs", theirs);
    }

    @ReadEvenIfNull
    void absent(ParsedList<String> absent) {
      parts.put("absent", absent);
    }

    public Conflict<K, V> toConflict() {
      // In version 1 of the format, a side without the key is null, and a mapper may have omitted
      // it. At most one side of a conflict can be without the key.
      long sides = Stream.of("base", "ours", "theirs").filter(parts::containsKey).count();
      require("key");
      if (parts.get("absent") != null || sides < 2) {
        require("base", "ours", "theirs");
      }
      return new Conflict<K, V>(this.<K>part("key"), side("base"), side("ours"), side("theirs"));
    }

    private Option<V> side(String name) {
      V value = part(name);
      List<String> absent = this.<@Nullable List<String>>part("absent");
      return value == null && (absent == null || absent.contains(name))
          ? Option.none()
          : Option.some(value);
    }
  }
}
