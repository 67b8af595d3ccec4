/**
 * Stops reflective serializers from silently losing a collection's entries.
 *
 * <p>Bristlecone's collections keep their entries in transient fields. A serializer that copies
 * fields by reflection, such as Gson, Kryo or Moshi, would therefore write an empty object and
 * report no error. To prevent that, the collections keep a {@link
 * dev.bristlecone.internal.guard.FieldGuard}, the only class here, in a non-transient field. The
 * guard throws as soon as a serializer tries to write it, with a message that tells the user to
 * register an adapter. Java serialization and Jackson are supported separately, and never reach the
 * guard.
 */
@NullMarked
package dev.bristlecone.internal.guard;

import org.jspecify.annotations.NullMarked;
