package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Makes Jackson 2 serialize the values of the annotated map or list through {@link
 * Jackson2Content}, so that the type annotations on the user's property apply to those values.
 */
@Retention(RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside
@JsonSerialize(contentUsing = Jackson2Content.class)
public @interface WrittenAsAnnotated {}
