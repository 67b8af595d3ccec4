package dev.bristlecone.internal.text;

/** The messages that say why a row was skipped, for {@code EntryFile} and the command line. */
public final class SkipReasons {
  public static final String NO_KEY = "there is no key before the separator";

  private SkipReasons() {}

  public static String unreadableKey(String key, String fault, boolean isAboveAllEntries) {
    String reason = "key " + key + " cannot be read: " + fault;
    return isAboveAllEntries ? "not data, but a title or header? The " + reason : reason;
  }

  public static String repeatedKey(String key, int firstLine) {
    return "key " + key + " is already on line " + firstLine;
  }
}
