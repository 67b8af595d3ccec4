package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * Beside {@code JsonValue}, has Jackson 3 write the method's result as if the user's property held
 * it, so that the property's annotations apply. On a method, unlike on a class, it leaves a user's
 * module the first word. Jackson 2 needs no such help, and before 2.12 would lose the declared
 * types by it.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@JacksonAnnotationsInside
@JsonSerialize(using = Jackson3Writer.class)
public @interface BoundToProperty {}
