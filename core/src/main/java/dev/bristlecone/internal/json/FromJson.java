package dev.bristlecone.internal.json;

import com.google.errorprone.annotations.Keep;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the static method that makes its class from what Jackson has read.
 *
 * <p>The type of its first parameter is the plain form that Jackson reads, and its type variables
 * have the names of the class's. A collection takes a second: the one to add to, whose order and
 * default stay, or null for a new one in natural order.
 */
@Keep
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface FromJson {}
