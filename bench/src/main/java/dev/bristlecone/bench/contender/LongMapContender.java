package dev.bristlecone.bench.contender;

import java.util.Iterator;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import scala.Function0;
import scala.Tuple2;
import scala.collection.immutable.LongMap;
import scala.jdk.javaapi.CollectionConverters;

/** Scala's trie for long keys. It orders them as unsigned, and finds no neighbours or ranges. */
final class LongMapContender extends Contender<LongMap<Object>, Tuple2<Object, Object>> {
  private static final Function0<@Nullable Object> NOTHING = () -> null;

  LongMapContender() {
    super((one, other) -> Long.compareUnsigned((Long) one, (Long) other));
  }

  @Override
  public LongMap<Object> empty() {
    return scala.collection.immutable.LongMap$.MODULE$.empty();
  }

  @Override
  public @Nullable Object get(LongMap<Object> map, Object key) {
    return map.<@Nullable Object>getOrElse(((Long) key).longValue(), NOTHING);
  }

  @Override
  public LongMap<Object> put(LongMap<Object> map, Object key, Object value) {
    return map.updated(((Long) key).longValue(), value);
  }

  @Override
  public LongMap<Object> remove(LongMap<Object> map, Object key) {
    return map.removed(((Long) key).longValue());
  }

  @Override
  Iterator<Tuple2<Object, Object>> iterator(LongMap<Object> map) {
    return CollectionConverters.asJava(map.iterator());
  }

  @Override
  Object key(Tuple2<Object, Object> entry) {
    return entry._1();
  }

  @Override
  Object value(Tuple2<Object, Object> entry) {
    return entry._2();
  }

  @Override
  public LongMap<Object> removeFirst(LongMap<Object> map) {
    return map.removed(map.firstKey());
  }

  @Override
  public void forEach(LongMap<Object> map, BiConsumer<Object, Object> action) {
    map.foreachEntry(
        (key, value) -> {
          action.accept(key, value);
          return true;
        });
  }

  @Override
  public LongMap<Object> union(LongMap<Object> one, LongMap<Object> other) {
    return one.unionWith(other, (key, ours, theirs) -> theirs);
  }

  @Override
  public LongMap<Object> intersection(LongMap<Object> one, LongMap<Object> other) {
    return one.intersection(other);
  }

  @Override
  public LongMap<Object> filter(LongMap<Object> map, Predicate<Object> test) {
    return map.filter(entry -> test.test(entry._1()));
  }

  @Override
  public LongMap<Object> mapValues(LongMap<Object> map, UnaryOperator<Object> mapper) {
    return map.transform((key, value) -> mapper.apply(value));
  }
}
