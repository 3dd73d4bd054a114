package org.msn.cli.internal;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Filter;
import org.msn.engine.Method;
import org.msn.engine.Solver;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that say how to compute. */
final class SolverOptions {
    @Option(
            names = "--method",
            paramLabel = "METHOD",
            converter = Methods.class,
            description = "auto (the default), sweep, vectors or decompose.")
    private Method method = Method.AUTO;

    @Option(
            names = "--timeout",
            paramLabel = "TIME",
            converter = Durations.class,
            description = "The time allowed for each result, such as 500ms, 90s, 5m or 2h. The default is 60s.")
    private Duration timeout = Solver.DEFAULT_TIMEOUT;

    @Option(
            names = "--filter",
            paramLabel = "FILTER",
            converter = Filters.class,
            description = "How d-MPs are found: auto (the default), merge-search or max-flow.")
    private Filter filter = Filter.AUTO;

    Solver solver() {
        return Solver.standard().withMethod(method).withFilter(filter).withTimeout(timeout);
    }

    static final class Methods extends Words<Method> {
        Methods() {
            super(Method.class);
        }
    }

    static final class Filters extends Words<Filter> {
        Filters() {
            super(Filter.class);
        }
    }

    static final class Durations implements ITypeConverter<Duration> {
        private static final Pattern TIME = Pattern.compile("([0-9]{1,9}(?:\\.[0-9]{1,9})?) ?(ms|s|m|min|h)?");

        @Override
        public Duration convert(String text) {
            Matcher time = TIME.matcher(text);
            long millis = time.matches()
                    ? new BigDecimal(time.group(1))
                            .multiply(BigDecimal.valueOf(millisIn(time.group(2))))
                            .longValue()
                    : 0;
            if (millis == 0) {
                throw new TypeConversionException(
                        "'" + text + "' is not a time of 1ms or more, such as 500ms, 90s, 5m or 2h");
            }
            return Duration.ofMillis(millis);
        }

        private static long millisIn(@Nullable String unit) {
            return switch (Objects.requireNonNullElse(unit, "s")) {
                case "ms" -> 1;
                case "s" -> 1_000;
                case "h" -> 3_600_000;
                default -> 60_000;
            };
        }
    }
}
