/**
 * Undo and redo for any immutable value, such as a persistent map. Each state of the value is
 * called a <em>version</em>.
 *
 * <p>Start with {@link dev.bristlecone.history.History}, an immutable list of versions of which one
 * is current. Committing, undoing and redoing each return a new history. {@link
 * dev.bristlecone.history.Versioned} is a mutable, thread-safe reference to a history, and can call
 * listeners when the current version changes.
 *
 * <p>{@link dev.bristlecone.history.UndoStack} is for an editor whose state also changes in ways
 * that must not be undone, such as a collaborator's edit. Its steps have labels. {@link
 * dev.bristlecone.history.Replayers} tells it how to undo a step inside nested state.
 *
 * <p>Versions are kept by reference and never copied, so they must not be mutated. All three types
 * keep every undo step unless you set a limit. Versions of a persistent map share most of their
 * memory; for measurements, see {@code bench/README.md}.
 */
@NullMarked
package dev.bristlecone.history;

import org.jspecify.annotations.NullMarked;
