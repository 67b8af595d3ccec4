/**
 * Sorted maps and sets that are <em>persistent</em>: they are immutable, and an update returns a
 * new collection, called a <em>version</em>, that shares most of its memory with the old one. Start
 * with {@link dev.bristlecone.OrderedMap} or {@link dev.bristlecone.OrderedSet}.
 *
 * <pre>{@code
 * var before = OrderedMap.of("yam", 2, "fig", 3);
 * var after = before.put("nut", 5);
 * System.out.println(before); // {fig=3, yam=2}
 * System.out.println(after); // {fig=3, nut=5, yam=2}
 * }</pre>
 *
 * <p>The package also has three mutable collections. {@link dev.bristlecone.ConcurrentOrderedMap}
 * is for sharing between threads. {@link dev.bristlecone.SplayMap} and {@link
 * dev.bristlecone.SplayMultimap} keep recently used keys quick to find.
 *
 * <p>The following rules hold for every type in this package, unless its documentation says
 * otherwise. The rules for keys also apply to the elements of a set.
 *
 * <h2>Keys and values</h2>
 *
 * <ul>
 *   <li>Keys are never null, but values may be. Passing a null key throws {@link
 *       java.lang.NullPointerException}, and passing a key that cannot be compared throws {@link
 *       java.lang.ClassCastException}.
 *   <li>Keys that compare equal are the same key, even if {@code equals} says otherwise. The key
 *       object that was stored first is kept.
 *   <li>A {@code Long}, {@code Integer} or {@code Double} key may be stored unboxed, and so may be
 *       returned as an equal but distinct object. A NaN key is returned as {@link
 *       java.lang.Double#NaN}.
 * </ul>
 *
 * <h2>Updates</h2>
 *
 * <ul>
 *   <li>If an operation throws, the collection is unchanged. This includes an exception from your
 *       comparator or from a function that you passed.
 *   <li>An update that changes nothing returns the same instance. For this purpose values are
 *       compared with {@code ==}, so storing an equal but distinct value is a change.
 *   <li>A collection that an operation returns keeps the original's comparator and its {@linkplain
 *       dev.bristlecone.Balancing balancing} (AVL or red-black tree). A map also keeps its
 *       {@linkplain dev.bristlecone.OrderedMap#withDefaultValue default} for absent keys, unless
 *       the operation can change the key or value type.
 *   <li>An operation on two collections, such as {@code a.merge(b)}, returns a collection with the
 *       comparator, balancing and default of {@code a}.
 * </ul>
 *
 * <h2>When a lookup finds nothing</h2>
 *
 * <p>A lookup that has the name of a JDK method reports "not found" as the JDK method does. Most,
 * such as {@code get}, {@code firstEntry} and {@code floorKey}, return null, although {@code get}
 * returns the map's default if there is one. But {@code firstKey} and {@code lastKey} throw {@link
 * java.util.NoSuchElementException} if the map is empty. A method whose name ends in {@code Option}
 * returns a Vavr {@link io.vavr.control.Option}, which is empty if nothing is found.
 *
 * <h2>Equality and JDK views</h2>
 *
 * <p>The {@code equals} and {@code hashCode} methods of a persistent map or set use those of its
 * keys and values, and ignore its comparator, balancing and default. The persistent collections do
 * not implement {@link java.util.Map} or {@link java.util.Set}, and never equal one. Call {@code
 * asMap()} or {@code asSet()} for a read-only view that does. The {@code equals} method of a view
 * matches keys with the comparator, as that of a {@link java.util.TreeMap} or {@link
 * java.util.TreeSet} does. Comparing two views of entire maps with the same comparator skips the
 * subtrees that the maps share.
 *
 * <h2>Threads</h2>
 *
 * <p>Any number of threads may use a persistent collection without a lock, and you may pass one to
 * another thread by any means. The three mutable collections are also thread-safe, but a builder is
 * not.
 *
 * <h2>Java serialization</h2>
 *
 * <p>Every collection is serializable, as are its read-only views, {@code History}, and the records
 * such as {@code Change}, {@code Conflict}, {@code Cell} and {@code UndoStack.Step}. Your classes
 * are found wherever the JDK's collections would find them. Writing and reading take linear time,
 * and neither a deep tree nor a long history needs a deep stack.
 *
 * <ul>
 *   <li>A version that shares nodes with an earlier one in the stream is stored as its changes,
 *       wherever the two are: in a history, a list, a record or another map. Reading it needs the
 *       earlier version, and therefore the classes of that version's values. Collections that share
 *       no node never depend on each other.
 *   <li>A map of up to 30 entries is a single node, so each of its versions lists all the entries
 *       again, although no value is written twice. A {@code PlainMap} or {@code SplayMap} keeps its
 *       shape, and so stores each changed path. If it is over 128 levels deep, it is stored in
 *       full.
 *   <li>A collection or history is written as a serialization proxy, so nothing inside it may refer
 *       back to it. If the elements of a set have a field that refers to that set, <b>the entire
 *       read fails</b> with a {@code ClassCastException}. If that field's type is {@code Object},
 *       the read succeeds, but the field holds the proxy instead of the set. An element may refer
 *       to the object that owns the collection, provided that the owner is written first.
 *   <li>A view stores only what it shows: no default, no entry outside its bounds, and for a key
 *       set no value.
 *   <li>To be serializable, the default proc of a {@code SplayMap} must not capture that map. To
 *       cache results, cast the proc's first argument to {@code SplayMap}.
 * </ul>
 *
 * <h2>Costs</h2>
 *
 * <p>In the costs that methods state:
 *
 * <ul>
 *   <li>n is the size of the collection whose method is called, and m is the size of the argument.
 *   <li>In O(m log(n/m + 1)), m is instead the smaller of the two sizes, and n the larger. This
 *       cost is logarithmic if one collection is tiny, and linear if the sizes are similar.
 *   <li>d is the number of edits by which one version was derived from another.
 * </ul>
 *
 * <p>An operation on a set costs the same as the corresponding operation on a map. Measured times
 * are in {@code docs/performance.md}.
 *
 * <p>If you pass a view such as {@code asMap()}, {@code keys()} or {@code asSet()} to a bulk method
 * of an {@code OrderedMap} or an {@code OrderedSet}, the method uses the tree behind the view. So
 * {@code putAll} or {@code removeAll} of a view is as fast as that of the collection itself. A
 * descending view is read entry by entry.
 *
 * <p>The cost of an operation on two collections assumes that they have the same balancing and the
 * same comparator. An argument with a different balancing may first be copied, in O(m), and an
 * argument with a different comparator may first be sorted, in O(m log m). Comparators count as the
 * same only if {@code equals} says so. Two lambdas with the same code are not equal, so keep a
 * comparator in a constant and share it.
 */
@NullMarked
package dev.bristlecone;

import org.jspecify.annotations.NullMarked;
