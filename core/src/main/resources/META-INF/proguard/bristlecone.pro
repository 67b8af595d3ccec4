# Jackson is optional. Only it loads the classes that refer to it.
-dontwarn com.fasterxml.jackson.**
-dontwarn tools.jackson.**

# Where there is Jackson, it finds these by reflection.
-if class com.fasterxml.jackson.annotation.JsonValue
-keep class dev.bristlecone.internal.json.** { *; }
-keepclassmembers class dev.bristlecone.** {
  @com.fasterxml.jackson.annotation.* <methods>;
}
-if class com.fasterxml.jackson.annotation.JsonValue
-keepclassmembers class dev.bristlecone.** {
  @dev.bristlecone.internal.json.FromJson <methods>;
}

# Java serialization stores these names, and finds these members by reflection.
-keepnames class dev.bristlecone.** implements java.io.Serializable
-keepclassmembers class dev.bristlecone.** implements java.io.Serializable {
  static final long serialVersionUID;
  !static !transient <fields>;
  private void writeObject(java.io.ObjectOutputStream);
  private void readObject(java.io.ObjectInputStream);
  java.lang.Object writeReplace();
  java.lang.Object readResolve();
}
