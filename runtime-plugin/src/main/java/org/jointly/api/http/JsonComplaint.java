package org.jointly.api.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.InputCoercionException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.exc.StreamReadException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.TreeSet;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/** Says what is wrong with a JSON body in the sender's terms: field, value and remedy, and no Java names. */
final class JsonComplaint {
    private JsonComplaint() {}

    static InputException of(JsonProcessingException failure) {
        String place = failure instanceof JsonMappingException mapping ? place(mapping) : "The body";
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException refusal) {
                return place.equals("The body") ? refusal : refusal.at(place);
            } else if (cause instanceof StreamConstraintsException) {
                return new InputException(
                        "The body is over a limit: %d levels of nesting, %d names and values, %d characters a text. Send less."
                                .formatted(JsonBodies.MAX_DEPTH, JsonBodies.MAX_TOKENS, JsonBodies.MAX_TEXT));
            } else if (cause instanceof InputCoercionException) {
                return new InputException(place + " is too large a number. Give a smaller one.");
            } else if (cause instanceof StreamReadException syntax) {
                return syntax(syntax);
            }
        }
        if (failure instanceof UnrecognizedPropertyException unknown) {
            Collection<String> known = new TreeSet<>();
            unknown.getKnownPropertyIds().forEach(name -> known.add(name.toString()));
            return new InputException(place + " is not a field here. Use " + String.join(", ", known) + ".");
        }
        if (String.valueOf(failure.getOriginalMessage()).startsWith("Missing required creator property")) {
            return new InputException(place + " is missing. Give it a value, or null for none.");
        }
        if (failure instanceof MismatchedInputException mismatch) {
            String found = mismatch instanceof InvalidFormatException format
                    ? " is '" + shorten(String.valueOf(format.getValue())) + "', but"
                    : "";
            return new InputException(place + found + " must be " + expected(mismatch.getTargetType()) + ".");
        }
        return new InputException(place + " cannot be read. Compare it with the schema at /openapi.", failure);
    }

    private static InputException syntax(StreamReadException failure) {
        JsonLocation at = failure.getLocation();
        String where = at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
        String what = String.valueOf(failure.getOriginalMessage()).replaceFirst("(?s)(: | \\().*", "");
        return new InputException("The body is not valid JSON" + where + ": " + shorten(what) + ".");
    }

    private static String place(JsonMappingException failure) {
        StringBuilder path = new StringBuilder();
        for (JsonMappingException.Reference step : failure.getPath()) {
            if (step.getFieldName() == null) {
                path.append('[').append(step.getIndex()).append(']');
            } else {
                path.append(path.isEmpty() ? "" : ".").append(shorten(step.getFieldName()));
            }
        }
        return path.isEmpty() ? "The body" : path.toString();
    }

    private static String expected(@Nullable Class<?> type) {
        if (type == null) {
            return "one JSON object";
        } else if (type.isEnum()) {
            return "one of " + JsonBodies.MAPPER.valueToTree(Arrays.asList(type.getEnumConstants()));
        } else if (Collection.class.isAssignableFrom(type)) {
            return "a list";
        } else if (type == LocalDate.class) {
            return "a date such as 2026-01-31";
        }
        return switch (type.getSimpleName()) {
            case "String" -> "text";
            case "boolean", "Boolean" -> "true or false";
            case "int", "Integer", "long", "Long" -> "a whole number";
            case "double", "Double" -> "a number";
            case "LocalTime" -> "a time such as 06:00";
            case "ZoneId" -> "a time zone such as Europe/Paris";
            default -> "one JSON object";
        };
    }

    private static String shorten(String text) {
        return text.length() <= 80 ? text : text.substring(0, 80) + "...";
    }
}
