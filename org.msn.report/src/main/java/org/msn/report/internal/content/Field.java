package org.msn.report.internal.content;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One property of the items of a report: a column for people, and a member of an object for programs.
 *
 * @param key none if programs get this property in another way, such as the key of the item
 * @param text rounded for reading
 * @param value with all its digits; null where it is undefined
 */
record Field<T>(
        String title, Optional<String> key, Function<T, String> text, Function<T, ? extends @Nullable Object> value) {
    static <T> Field<T> textOnly(String title, Function<T, String> text) {
        return new Field<>(title, Optional.empty(), text, text);
    }

    /** A name or a whole number, which reads the same for both. */
    static <T> Field<T> plain(String title, String key, Function<T, Object> value) {
        return new Field<>(title, Optional.of(key), item -> value.apply(item).toString(), value);
    }

    static <T> List<String> texts(List<Field<T>> fields, T item) {
        return fields.stream().map(field -> field.text.apply(item)).toList();
    }

    static <T> Map<String, @Nullable Object> values(List<Field<T>> fields, T item) {
        Map<String, @Nullable Object> values = new LinkedHashMap<>();
        fields.forEach(field -> field.key.ifPresent(key -> values.put(key, field.value.apply(item))));
        return values;
    }
}
