package dev.bristlecone.internal.json;

import com.fasterxml.jackson.annotation.JacksonAnnotationsInside;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/**
 * Makes Jackson 2 and Jackson 3 deserialize the annotated type through its {@link FromJson} method.
 *
 * <p>This annotation wraps Jackson's annotations because they have elements. Placed directly on a
 * public type, they would cause compiler warnings for every user who does not have Jackson.
 */
@Retention(RetentionPolicy.RUNTIME)
@JacksonAnnotationsInside
@com.fasterxml.jackson.databind.annotation.JsonDeserialize(using = Jackson2Reader.class)
@tools.jackson.databind.annotation.JsonDeserialize(using = Jackson3Reader.class)
public @interface ReadAsForm {}
