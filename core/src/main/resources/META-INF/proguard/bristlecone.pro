# Jackson is optional. Only it loads the classes that refer to it.
-dontwarn com.fasterxml.jackson.**
-dontwarn tools.jackson.**

# Jackson reads annotations and generic types. Java serialization needs to know which classes are records.
-keepattributes RuntimeVisibleAnnotations,RuntimeVisibleParameterAnnotations,AnnotationDefault,Signature,InnerClasses,EnclosingMethod,Record

# Jackson finds these classes and methods by reflection. The rules have no -if condition on Jackson,
# because that condition is false when Jackson is a library that the shrinker does not process.
-keep class dev.bristlecone.internal.json.** { *; }
-keepclassmembers class dev.bristlecone.** {
  @com.fasterxml.jackson.annotation.* <methods>;
  @dev.bristlecone.internal.json.* <methods>;
}

# In full mode, R8 keeps the annotations and type parameters of a class only if a rule names the class.
-keepnames @dev.bristlecone.internal.json.* class dev.bristlecone.**

# Java serialization stores these names, and finds these members by reflection.
-keepnames class dev.bristlecone.** implements java.io.Serializable
-keepclassmembers class dev.bristlecone.** implements java.io.Serializable {
  static final long serialVersionUID;
  !static !transient <fields>;
  <init>(...);
  private void writeObject(java.io.ObjectOutputStream);
  private void readObject(java.io.ObjectInputStream);
  java.lang.Object writeReplace();
  java.lang.Object readResolve();
}

# A serialized Conflict contains Vavr's options.
-keep class io.vavr.control.Option
-keep class io.vavr.control.Option$None, io.vavr.control.Option$Some {
  static final long serialVersionUID;
  !static !transient <fields>;
  java.lang.Object readResolve();
}

# Serializers that copy fields store a History through these classes, and must throw on anything with a guard.
-keepnames class dev.bristlecone.history.Versions*
-keepclassmembers class dev.bristlecone.history.Versions* {
  <fields>;
  <init>(...);
}
-keepclassmembers class dev.bristlecone.** {
  java.util.Collection guard;
}
