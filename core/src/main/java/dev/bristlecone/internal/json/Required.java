package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes Jackson reject JSON that lacks the annotated record component, instead of passing null.
 *
 * <p>Jackson's own {@code required} would also reject what a mapper that omits nulls has stored
 * with Bristlecone 0.4.0 or earlier. So such a mapper still reads a missing component as null.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
@JacksonAnnotationsInside
@com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = Jackson2Required.class)
@tools.jackson.databind.annotation.JsonDeserialize(using = Jackson3Required.class)
public @interface Required {}
