package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import tools.jackson.databind.annotation.JsonSerialize;

/**
 * Makes Jackson 3 serialize the result of a {@code JsonValue} method as if the user's property held
 * that result directly, so that the property's annotations apply to it.
 *
 * <p>This annotation goes on the method because, on the class, it would override a serializer that
 * the user's module registers. Jackson 2 does not need it, and before 2.12 an equivalent annotation
 * would make Jackson lose the declared types.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@JacksonAnnotationsInside
@JsonSerialize(using = Jackson3Writer.class)
public @interface BoundToProperty {}
