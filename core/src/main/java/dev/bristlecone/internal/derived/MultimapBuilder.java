package dev.bristlecone.internal.derived;

import dev.bristlecone.OrderedMap;
import dev.bristlecone.OrderedMultimap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds a multimap from many pairs.
 *
 * <p>Each key's values go into a map's builder, which takes more memory than the set that it
 * becomes. There may be very many keys, so whenever the open builders together reach a limit, they
 * are all built and closed.
 */
public final class MultimapBuilder<K, V> {
  /** This many puts may always be pending. They take up to about 10 MB. */
  private static final int LEAST_PENDING_LIMIT = 150_000;

  /** A pending put takes up to about six times the memory of a pair in the result. */
  private static final int PAIRS_PER_PENDING_PUT = 8;

  /** An open builder takes about as much memory as this many pending puts. */
  private static final int PUTS_PER_BUILDER = 16;

  /** The first values of a key are put one by one, since most keys may have no more. */
  private static final int SINGLE_PUTS = 4;

  private final OrderedMultimap<K, V> empty;
  private final OrderedMap<V, @Nullable Object> noMembers;
  private final OrderedMap.Builder<K, Group<V>> groups;
  private final List<Group<V>> open = new ArrayList<>();
  private long pairs;
  private int pending;

  /** The values of one key. While the group is open, the builder has its latest values. */
  private static final class Group<V> {
    OrderedMap<V, @Nullable Object> members;
    OrderedMap.@Nullable Builder<V, @Nullable Object> builder;

    Group(OrderedMap<V, @Nullable Object> members) {
      this.members = members;
    }
  }

  public MultimapBuilder(Comparator<? super K> keyOrder, Comparator<? super V> valueOrder) {
    empty = OrderedMultimap.<K, V>empty(keyOrder, valueOrder);
    noMembers = OrderedMap.<V, @Nullable Object>avl(valueOrder);
    groups = OrderedMap.<K, Group<V>>avl(keyOrder).toBuilder();
  }

  /** Adds a pair. The note is stored as the element's value in the map that backs the set. */
  public void add(K key, V value, @Nullable Object note) {
    pairs++;
    Group<V> group = groups.get(key);
    if (group == null) {
      groups.put(key, new Group<>(noMembers.put(value, note)));
    } else if (group.builder == null && group.members.size() < SINGLE_PUTS) {
      group.members = group.members.put(value, note);
    } else {
      builderOf(group).put(value, note);
      if (++pending > Math.max(LEAST_PENDING_LIMIT, pairs / PAIRS_PER_PENDING_PUT)) {
        closeGroups();
      }
    }
  }

  public OrderedMultimap<K, V> build() {
    closeGroups();
    return empty.withGroups(groups.build().mapValues((key, group) -> group.members.keySet()));
  }

  private OrderedMap.Builder<V, @Nullable Object> builderOf(Group<V> group) {
    if (group.builder == null) {
      // A builder that starts empty can append ascending values without any search or merge.
      group.builder =
          group.members.size() > SINGLE_PUTS
              ? group.members.toBuilder()
              : noMembers.toBuilder().putAll(group.members);
      open.add(group);
      pending += PUTS_PER_BUILDER;
    }
    return group.builder;
  }

  private void closeGroups() {
    for (Group<V> group : open) {
      group.members = builderOf(group).build();
      group.builder = null;
    }
    open.clear();
    pending = 0;
  }
}
