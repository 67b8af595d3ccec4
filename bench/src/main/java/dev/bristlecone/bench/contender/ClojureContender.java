package dev.bristlecone.bench.contender;

import clojure.lang.AFn;
import clojure.lang.ISeq;
import clojure.lang.PersistentTreeMap;
import clojure.lang.RT;
import clojure.lang.SeqIterator;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

final class ClojureContender extends EntryContender<PersistentTreeMap> {
  static {
    // Clojure's classes depend on each other in a cycle that only unwinds if RT loads first.
    RT.count(null);
  }

  ClojureContender(Comparator<Object> order) {
    super(order);
  }

  @Override
  public PersistentTreeMap empty() {
    return new PersistentTreeMap(null, order);
  }

  @Override
  public @Nullable Object get(PersistentTreeMap map, Object key) {
    return map.valAt(key);
  }

  @Override
  public PersistentTreeMap put(PersistentTreeMap map, Object key, Object value) {
    return map.assoc(key, value);
  }

  @Override
  public PersistentTreeMap remove(PersistentTreeMap map, Object key) {
    return map.without(key);
  }

  @Override
  @SuppressWarnings("unchecked") // Clojure's Java API has no type arguments.
  Iterator<Entry<Object, Object>> iterator(PersistentTreeMap map) {
    return (Iterator<Entry<Object, Object>>) map.iterator();
  }

  @Override
  @SuppressWarnings("unchecked")
  Iterator<Entry<Object, Object>> iteratorFrom(PersistentTreeMap map, Object from) {
    return (Iterator<Entry<Object, Object>>) new SeqIterator(map.seqFrom(from, true));
  }

  @Override
  @SuppressWarnings("unchecked")
  @Nullable Entry<Object, Object> floorEntry(PersistentTreeMap map, Object key) {
    ISeq downwards = map.seqFrom(key, false);
    return downwards == null ? null : (Entry<Object, Object>) downwards.first();
  }

  @Override
  public PersistentTreeMap removeFirst(PersistentTreeMap map) {
    return map.without(map.minKey());
  }

  @Override
  public void forEach(PersistentTreeMap map, BiConsumer<Object, Object> action) {
    map.kvreduce(
        new AFn() {
          @Override
          public Object invoke(Object soFar, Object key, Object value) {
            action.accept(key, value);
            return soFar;
          }
        },
        true);
  }
}
