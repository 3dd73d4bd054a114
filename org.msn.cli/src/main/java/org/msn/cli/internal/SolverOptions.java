package org.msn.cli.internal;

import java.time.Duration;
import java.util.function.Function;
import org.msn.dsl.internal.run.SolverSettings;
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
            completionCandidates = Methods.class,
            description = "auto (the default), sweep, vectors, decompose or sample.")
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
            completionCandidates = Filters.class,
            description = "How d-MPs are found: auto (the default), merge-search or max-flow.")
    private Filter filter = Filter.AUTO;

    @Option(
            names = "--precision",
            paramLabel = "SHARE",
            converter = Shares.class,
            description = "Where the exact value is out of reach, stop once the unreliability is known to "
                    + "within this. The default is 1%%.")
    private double precision = Solver.DEFAULT_PRECISION;

    @Option(
            names = "--seed",
            paramLabel = "N",
            converter = Seeds.class,
            description = "The seed for sampling. The default is 1.")
    private long seed = Solver.DEFAULT_SEED;

    @Option(
            names = "--threads",
            paramLabel = "N",
            converter = Counts.class,
            description = "The most threads to use. The default is one for each processor.")
    private int threads = Runtime.getRuntime().availableProcessors();

    Solver solver() {
        return Solver.standard()
                .withMethod(method)
                .withFilter(filter)
                .withTimeout(timeout)
                .withPrecision(precision)
                .withSeed(seed)
                .withThreads(threads);
    }

    static final class Methods extends EnumConverter<Method> {
        Methods() {
            super(Method.class);
        }
    }

    static final class Filters extends EnumConverter<Filter> {
        Filters() {
            super(Filter.class);
        }
    }

    static final class Durations implements ITypeConverter<Duration> {
        @Override
        public Duration convert(String text) {
            return read(SolverSettings::timeout, text);
        }
    }

    static final class Shares implements ITypeConverter<Double> {
        @Override
        public Double convert(String text) {
            return read(SolverSettings::precision, text);
        }
    }

    static final class Seeds implements ITypeConverter<Long> {
        @Override
        public Long convert(String text) {
            return read(SolverSettings::seed, text);
        }
    }

    static final class Counts implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return read(SolverSettings::threads, text);
        }
    }

    private static <T> T read(Function<String, T> reader, String text) {
        try {
            return reader.apply(text);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }
}
