package org.msn.testing;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.engine.Rational;
import org.msn.engine.Result;

/** Spells out the engine's values through all their public accessors, so that a new one is compared too. */
public final class EngineValues {
    private static final Set<String> PASSED_OVER = Set.of("hashCode", "toString", "elapsed");

    private EngineValues() {}

    public static String describe(Object value) {
        if (value instanceof Optional<?> optional) {
            return optional.map(EngineValues::describe).orElse("none");
        }
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> describe(entry.getKey()) + "=" + describe(entry.getValue()))
                    .sorted()
                    .toList()
                    .toString();
        }
        if (value instanceof Collection<?> items) {
            Stream<String> described = items.stream().map(EngineValues::describe);
            return (value instanceof Set ? described.sorted() : described)
                    .toList()
                    .toString();
        }
        Class<?> type = value instanceof Result ? Result.class : value.getClass();
        if (value instanceof Enum
                || value instanceof Rational
                || value instanceof org.msn.engine.Distribution
                || !type.getPackageName().equals("org.msn.engine")) {
            return value.toString();
        }
        return Arrays.stream(type.getDeclaredMethods())
                .filter(EngineValues::isAccessor)
                .map(accessor -> accessor.getName() + ": " + describe(assertDoesNotThrow(() -> accessor.invoke(value))))
                .sorted()
                .collect(Collectors.joining("\n", "{", "}"));
    }

    /** A method that gives a changed copy is none. */
    private static boolean isAccessor(Method method) {
        return Modifier.isPublic(method.getModifiers())
                && !Modifier.isStatic(method.getModifiers())
                && method.getParameterCount() == 0
                && !method.getReturnType().equals(method.getDeclaringClass())
                && !method.getReturnType().getSimpleName().equals("Builder")
                && !PASSED_OVER.contains(method.getName());
    }
}
