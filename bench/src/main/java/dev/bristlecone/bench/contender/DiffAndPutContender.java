package dev.bristlecone.bench.contender;

import dev.bristlecone.Balancing;
import dev.bristlecone.Change;
import dev.bristlecone.JoinFunction;
import dev.bristlecone.JoinPredicate;
import dev.bristlecone.OrderedMap;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Our AVL map, as a program would use it if there were no methods for differences. */
final class DiffAndPutContender extends BristleconeContender {
  DiffAndPutContender(Comparator<Object> order) {
    super(order, Balancing.AVL);
  }

  @Override
  public OrderedMap<Object, Object> mergeDifferences(
      OrderedMap<Object, Object> one,
      OrderedMap<Object, Object> other,
      JoinFunction<Object, @Nullable Object, @Nullable Object, @Nullable Object> function) {
    OrderedMap<Object, Object> result = one;
    for (Change<Object, Object> change : one.diff(other)) {
      Object value = function.apply(change.key(), change.before(), change.after());
      result = replace(result, change.key(), change.before(), value);
    }
    return result;
  }

  @Override
  public boolean allDifferences(
      OrderedMap<Object, Object> one,
      OrderedMap<Object, Object> other,
      JoinPredicate<Object, @Nullable Object, @Nullable Object> test) {
    for (Change<Object, Object> change : one.diff(other)) {
      if (!test.test(change.key(), change.before(), change.after())) {
        return false;
      }
    }
    return true;
  }
}
