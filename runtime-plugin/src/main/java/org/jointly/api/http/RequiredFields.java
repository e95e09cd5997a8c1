package org.jointly.api.http;

import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jointly.problem.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Holds a request record to its nullness: whatever is not {@code @Nullable} must have been sent. Requests box their
 * required numbers, so that one left out is not taken for zero.
 */
public final class RequiredFields {
    private record Field(String name, Method accessor, boolean optional) {}

    private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(field -> new Field(field.getName(), field.getAccessor(), isOptional(field)))
                    .toList();
        }
    };

    private RequiredFields() {}

    static void check(Object request) {
        check(request, "");
    }

    public static boolean isOptional(RecordComponent field) {
        return field.getAnnotatedType().isAnnotationPresent(Nullable.class);
    }

    private static void check(@Nullable Object value, String path) {
        if (value == null) {
            throw new InputException(path + " is missing or null. Give it a value.");
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            throw new InputException(path + " is " + number + ", but must be a finite number.");
        } else if (value instanceof String text && text.indexOf('\0') >= 0) {
            throw new InputException(path + " holds a NUL character, which cannot be stored. Remove it.");
        } else if (value instanceof List<?> list) {
            for (int i = 0; i < list.size(); i++) {
                check(list.get(i), path + "[" + i + "]");
            }
        } else if (value instanceof Map<?, ?> map) {
            map.forEach((key, entry) -> check(entry, path + "." + key));
        } else if (value instanceof Record) {
            for (Field field : FIELDS.get(value.getClass())) {
                Object content = read(field, value);
                if (content != null || !field.optional()) {
                    check(content, path.isEmpty() ? field.name() : path + "." + field.name());
                }
            }
        }
    }

    private static @Nullable Object read(Field field, Object owner) {
        try {
            return field.accessor().invoke(owner);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Cannot read " + field, e);
        }
    }
}
