package dev.bristlecone;

import static dev.bristlecone.internal.Identity.isSame;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonValue;
import com.google.errorprone.annotations.CheckReturnValue;
import dev.bristlecone.internal.balanced.GroupReplay;
import dev.bristlecone.internal.balanced.Joiner;
import dev.bristlecone.internal.guard.FieldGuard;
import dev.bristlecone.internal.json.BoundToProperty;
import dev.bristlecone.internal.json.FromJson;
import dev.bristlecone.internal.json.ParsedMap;
import dev.bristlecone.internal.json.ReadAsForm;
import dev.bristlecone.internal.scan.FlatteningIterator;
import dev.bristlecone.internal.serial.Contents;
import dev.bristlecone.internal.serial.SerialReader;
import dev.bristlecone.internal.view.CollectionView;
import dev.bristlecone.internal.view.MapView;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.Map.Entry;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A persistent map from two coordinates, x and y, to a value. The grid is immutable: an update
 * returns a new grid that shares most of its memory with the old one.
 *
 * <pre>{@code
 * var board = GridMap.<Integer, Integer, String>empty()
 *     .put(1, 1, "rook").put(1, 5, "king").put(4, 2, "pawn");
 * System.out.println(board.get(1, 5)); // king
 * System.out.println(board.column(1)); // {1=rook, 5=king}
 * System.out.println(board.within(0, 4, 2, 5)); // {1={5=king}, 4={2=pawn}}
 * }</pre>
 *
 * <p>Each entry is a {@link Cell}, and cells are sorted by x and then by y. A <em>column</em> is
 * all the cells that have the same x. The grid is stored as a balanced map of columns, each of
 * which is a balanced map from y to a value. Removing a column's last cell also removes the column,
 * so no column is empty.
 *
 * <p>The {@linkplain dev.bristlecone package's rules} for keys apply to both coordinates. Values
 * may be null. Any thread may use a grid without a lock. A grid is serializable if its coordinates,
 * values and comparators are. Jackson also writes and reads it: see {@code docs/stored-data.md}.
 *
 * <p>In costs, n is the number of cells.
 *
 * @param <X> the type of the x coordinate, which selects a column
 * @param <Y> the type of the y coordinate, which selects a cell within a column
 * @param <V> the type of values
 */
@ReadAsForm
public final class GridMap<X, Y, V extends @Nullable Object>
    implements Iterable<Cell<X, Y, V>>, Serializable {
  @Serial private static final long serialVersionUID = 1;

  @SuppressWarnings({"serial", "unused"})
  private final Collection<Object> guard = FieldGuard.INSTANCE;

  private final transient OrderedMap<X, OrderedMap<Y, V>> columns;
  final transient OrderedMap<Y, V> emptyColumn;
  private final transient int size;

  private GridMap() {
    throw FieldGuard.notSupported();
  }

  private GridMap(OrderedMap<X, OrderedMap<Y, V>> columns, OrderedMap<Y, V> emptyColumn, int size) {
    this.columns = columns;
    this.emptyColumn = emptyColumn;
    this.size = size;
  }

  private static <X, Y, V extends @Nullable Object> GridMap<X, Y, V> of(
      OrderedMap<X, OrderedMap<Y, V>> columns, OrderedMap<Y, V> emptyColumn) {
    return new GridMap<>(
        columns, emptyColumn, columns.fold(0, (size, x, column) -> size + column.size()));
  }

  /**
   * Returns an empty grid that sorts both coordinates in natural order. The coordinates must be
   * {@link Comparable}. Takes O(1).
   *
   * <pre>{@code
   * var seats = GridMap.<String, Integer, String>empty();
   * System.out.println(seats.put("B", 1, "Bo").put("A", 7, "Ann")); // {A={7=Ann}, B={1=Bo}}
   * }</pre>
   */
  public static <X, Y, V extends @Nullable Object> GridMap<X, Y, V> empty() {
    return of(OrderedMap.<X, OrderedMap<Y, V>>avl(), OrderedMap.<Y, V>avl());
  }

  /**
   * Returns an empty grid that sorts its coordinates with the given comparators. Takes O(1).
   *
   * <pre>{@code
   * GridMap<String, Integer, String> seats =
   *     GridMap.empty(String.CASE_INSENSITIVE_ORDER, Comparator.reverseOrder());
   * System.out.println(seats.put("A", 1, "Ann").put("a", 2, "Bo")); // {A={2=Bo, 1=Ann}}
   * }</pre>
   *
   * @param xOrder the comparator for x coordinates
   * @param yOrder the comparator for y coordinates
   */
  public static <X, Y, V extends @Nullable Object> GridMap<X, Y, V> empty(
      Comparator<? super X> xOrder, Comparator<? super Y> yOrder) {
    return of(OrderedMap.<X, OrderedMap<Y, V>>avl(xOrder), OrderedMap.<Y, V>avl(yOrder));
  }

  /**
   * Returns a grid with the value stored at (x, y), replacing any value that was there. Takes O(log
   * n).
   *
   * <pre>{@code
   * var board = GridMap.<Integer, Integer, String>empty().put(1, 8, "pawn");
   * System.out.println(board.put(1, 8, "queen").put(2, 3, "rook")); // {1={8=queen}, 2={3=rook}}
   * }</pre>
   */
  @CheckReturnValue
  public GridMap<X, Y, V> put(X x, Y y, V value) {
    return changeColumn(x, column -> column.put(y, value));
  }

  /**
   * Returns a grid in which the value at (x, y) is replaced by the result of a function. If there
   * is no cell at (x, y), returns this grid without calling the function. Takes O(log n).
   *
   * <pre>{@code
   * var hits = GridMap.<Integer, Integer, Integer>empty().put(1, 2, 10);
   * System.out.println(hits.update(1, 2, count -> count + 1)); // {1={2=11}}
   * System.out.println(hits.update(9, 9, count -> count + 1)); // {1={2=10}}
   * }</pre>
   *
   * @param change receives the current value and returns the new value. A null result is stored,
   *     and does not remove the cell.
   */
  @CheckReturnValue
  public GridMap<X, Y, V> update(X x, Y y, UnaryOperator<V> change) {
    return changeColumn(x, column -> column.update(y, change));
  }

  /**
   * Returns a grid without the cell at (x, y). If that cell was the last in its column, the column
   * is removed too. Returns this grid if there is no such cell. Takes O(log n).
   *
   * <pre>{@code
   * var board = GridMap.<Integer, Integer, String>empty().put(1, 5, "king").put(4, 2, "pawn");
   * System.out.println(board.remove(4, 2)); // {1={5=king}}
   * }</pre>
   */
  @CheckReturnValue
  public GridMap<X, Y, V> remove(X x, Y y) {
    return changeColumn(x, column -> column.remove(y));
  }

  /**
   * Returns an empty grid with this grid's comparators. Takes O(1).
   *
   * <pre>{@code
   * var grid = GridMap.<Integer, Integer, String>empty().put(1, 2, "oak");
   * System.out.println(grid.clear()); // {}
   * }</pre>
   */
  @CheckReturnValue
  public GridMap<X, Y, V> clear() {
    return isEmpty() ? this : new GridMap<>(columns.clear(), emptyColumn, 0);
  }

  /**
   * Returns this grid with the changes that lead from one version to another. The changes are made
   * cell by cell, as {@link OrderedMap#replay} makes them in each column. So a cell stays as it is
   * if it differs from the same cell of {@code from}. Takes O(d log n) if the two versions are d
   * cells apart.
   *
   * <pre>{@code
   * var before = GridMap.<String, Integer, String>empty();
   * var after = before.put("A", 1, "mine");
   * System.out.println(after.put("A", 2, "theirs").replay(after, before)); // {A={2=theirs}}
   * }</pre>
   *
   * @since 0.5.0
   */
  @CheckReturnValue
  public GridMap<X, Y, V> replay(GridMap<X, Y, V> from, GridMap<X, Y, V> to) {
    var replay =
        new GroupReplay<X, OrderedMap<Y, V>>(emptyColumn, OrderedMap::size, OrderedMap::replay);
    OrderedMap<X, OrderedMap<Y, V>> replayed =
        columns.withTree(columns.replayOf(columnsOf(from), columnsOf(to)).byRule(replay));
    return isSame(replayed, columns)
        ? this
        : new GridMap<>(replayed, emptyColumn, Math.addExact(size, replay.growth()));
  }

  /**
   * Returns the value at (x, y), or null if there is no cell there. To tell a missing cell from a
   * null value, use {@link #getOption}. Kotlin calls this method for {@code grid[x, y]}. Takes
   * O(log n).
   *
   * <pre>{@code
   * var board = GridMap.<Integer, Integer, String>empty().put(1, 5, "king");
   * System.out.println(board.get(1, 5)); // king
   * System.out.println(board.get(5, 1)); // null
   * }</pre>
   */
  public @Nullable V get(X x, Y y) {
    return column(x).get(y);
  }

  /**
   * Returns the value at (x, y) as an {@code Option}, which is {@code None} if there is no cell
   * there. A stored null is returned as {@code Some(null)}. Takes O(log n).
   *
   * <pre>{@code
   * var board = GridMap.<Integer, Integer, String>empty().put(1, 5, null);
   * System.out.println(board.getOption(1, 5)); // Some(null)
   * System.out.println(board.getOption(5, 1)); // None
   * }</pre>
   */
  public Option<V> getOption(X x, Y y) {
    return column(x).getOption(y);
  }

  /**
   * Returns whether there is a cell at (x, y), even one whose value is null. Takes O(log n).
   *
   * <pre>{@code
   * var board = GridMap.<Integer, Integer, String>empty().put(1, 5, "king");
   * System.out.println(board.contains(1, 5)); // true
   * }</pre>
   */
  public boolean contains(X x, Y y) {
    return column(x).contains(y);
  }

  /** Returns the number of cells. Takes O(1). */
  public int size() {
    return size;
  }

  /** Returns {@link #size}, which Kotlin reads as the property {@code grid.size}. */
  public int getSize() {
    return size();
  }

  /** Returns whether this grid has no cells. */
  public boolean isEmpty() {
    return size == 0;
  }

  /**
   * Returns the cells that have the given x, as a map from y to value. The map is empty if there
   * are no such cells. Takes O(log n).
   *
   * <pre>{@code
   * var board = GridMap.<Integer, Integer, String>empty().put(1, 1, "rook").put(1, 5, "king");
   * System.out.println(board.column(1)); // {1=rook, 5=king}
   * System.out.println(board.column(2)); // {}
   * }</pre>
   */
  public OrderedMap<Y, V> column(X x) {
    return columns.getOrDefault(x, emptyColumn);
  }

  /**
   * Returns a map from each x coordinate to its {@linkplain #column column}. The map has only the
   * columns that contain a cell. Takes O(1).
   *
   * <pre>{@code
   * var board = GridMap.<Integer, Integer, String>empty().put(1, 5, "king").put(4, 2, "pawn");
   * System.out.println(board.columns().higherEntry(1)); // 4={2=pawn}
   * }</pre>
   */
  public OrderedMap<X, OrderedMap<Y, V>> columns() {
    return columns;
  }

  /**
   * Returns a grid of the cells that lie in a rectangle. All four bounds are inclusive, and both x
   * bounds come before the y bounds. Takes O(log n), plus O(log n) for each column between the x
   * bounds.
   *
   * <pre>{@code
   * var board = GridMap.<Integer, Integer, String>empty()
   *     .put(1, 1, "rook").put(1, 5, "king").put(4, 2, "pawn");
   * System.out.println(board.within(0, 4, 2, 5)); // {1={5=king}, 4={2=pawn}}
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code fromX} comes after {@code toX}, or {@code fromY}
   *     comes after {@code toY}, in this grid's order
   */
  @CheckReturnValue
  public GridMap<X, Y, V> within(X fromX, X toX, Y fromY, Y toY) {
    emptyColumn.tree.order.requireAscending(fromY, toY);
    OrderedMap<X, OrderedMap<Y, V>> inside =
        columns
            .subMap(fromX, true, toX, true)
            .mapValues((x, column) -> column.subMap(fromY, true, toY, true))
            .reject((x, column) -> column.isEmpty());
    return isSame(inside, columns) ? this : of(inside, emptyColumn);
  }

  /**
   * Returns an iterator over the cells, sorted by x and then by y. Takes O(log n) to start, and
   * then amortized O(1) for each cell.
   */
  @Override
  public Iterator<Cell<X, Y, V>> iterator() {
    return new FlatteningIterator<X, Entry<Y, V>, Cell<X, Y, V>>(
        columns.iterator(), (x, entry) -> new Cell<>(x, entry.getKey(), entry.getValue()));
  }

  /** Returns a sized spliterator over the cells, with the order and cost of {@link #iterator}. */
  @Override
  public Spliterator<Cell<X, Y, V>> spliterator() {
    return Spliterators.spliterator(
        iterator(),
        size,
        Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL | Spliterator.IMMUTABLE);
  }

  /** Returns a sized stream of the cells, with the order and cost of {@link #iterator}. */
  public Stream<Cell<X, Y, V>> stream() {
    return StreamSupport.stream(spliterator(), false);
  }

  /**
   * Returns a read-only view of the cells, in order, as the property {@code cells}, for Kotlin and
   * for serializers that call getters. Takes O(1).
   *
   * <pre>{@code
   * var grid = GridMap.<Integer, Integer, String>empty().put(1, 2, "oak");
   * System.out.println(grid.getCells()); // [Cell[x=1, y=2, value=oak]]
   * }</pre>
   */
  public Collection<Cell<X, Y, V>> getCells() {
    return CollectionView.of(this, size);
  }

  /**
   * Returns whether {@code other} is a {@code GridMap} with equal cells. The two grids need not
   * have the same comparators. Takes O(n) if they do.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GridMap<?, ?, ?> grid && columns.equals(grid.columns);
  }

  /** Returns the hash code of {@link #columns}. Takes O(n). */
  @Override
  public int hashCode() {
    return columns.hashCode();
  }

  /** Returns each x coordinate with its column, as in <code>{1={2=a, 3=b}}</code>. Takes O(n). */
  @Override
  public String toString() {
    return columns.toString();
  }

  private GridMap<X, Y, V> changeColumn(X x, UnaryOperator<OrderedMap<Y, V>> change) {
    OrderedMap<Y, V> before = column(x);
    OrderedMap<Y, V> after = change.apply(before);
    if (isSame(before, after)) {
      return this;
    }
    return new GridMap<>(
        after.isEmpty() ? columns.remove(x) : columns.put(x, after),
        emptyColumn,
        Math.addExact(size - before.size(), after.size()));
  }

  private OrderedMap<X, OrderedMap<Y, V>> columnsOf(GridMap<X, Y, V> other) {
    return requireNonNull(other, "The other grid must not be null").columns;
  }

  @JsonValue
  @BoundToProperty
  private MapView<X, MapView<Y, V>> toJson() {
    return new MapView<>(columns.mapValues((x, column) -> new MapView<>(column.tree)).tree);
  }

  @FromJson
  private static <X, Y, V extends @Nullable Object> GridMap<X, Y, V> fromJson(
      ParsedMap<X, ParsedMap<Y, V>> read, @Nullable GridMap<X, Y, V> template) {
    GridMap<X, Y, V> grid = template == null ? GridMap.<X, Y, V>empty() : template;
    for (X x : read.keySet()) {
      grid = grid.changeColumn(x, column -> column.putAll(read.require(x)));
    }
    return grid;
  }

  static GridMap<Object, Object, @Nullable Object> from(SerialReader in)
      throws IOException, ClassNotFoundException {
    Contents.Columns<Object, Object, OrderedMap<Object, @Nullable Object>> parts =
        in.columns(true, tree -> OrderedMap.over(tree, Joiner.AVL), column -> column.tree);
    return new GridMap<>(
        OrderedMap.over(parts.tree(), Joiner.AVL),
        OrderedMap.<Object, @Nullable Object>empty(parts.yOrder(), Joiner.AVL),
        in.totalSize(parts.tree(), OrderedMap::size));
  }

  @Serial
  private Object writeReplace() {
    return new SerialForm(
        SerialForm.Kind.GRID_MAP,
        new Contents.Columns<X, Y, OrderedMap<Y, V>>(
            columns.tree, emptyColumn.tree.order, true, column -> column.tree));
  }

  @Serial
  private void readObject(ObjectInputStream in) throws InvalidObjectException {
    throw SerialForm.bypassed();
  }
}
