package dev.bristlecone.internal.json;

import java.io.Serial;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/** The entries of a map, as Jackson has read them. */
@Nameless
public final class JsonObject<K, V extends @Nullable Object> extends LinkedHashMap<K, V> {
  @Serial private static final long serialVersionUID = 1;
}
