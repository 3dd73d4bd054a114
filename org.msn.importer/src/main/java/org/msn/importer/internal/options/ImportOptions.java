package org.msn.importer.internal.options;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.msn.dsl.internal.batch.UsageException;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.ModelLoader;
import org.msn.dsl.internal.source.SourceText;
import org.msn.engine.Distribution;
import org.msn.engine.Rational;
import org.msn.importer.internal.columns.ColumnRole;

/**
 * What the user has said about an import.
 *
 * @param values for each option that is given, its texts; a switch has an empty one
 * @param columns the titles that are named, where {@code none} keeps a column from being found by its title
 */
public record ImportOptions(Map<ImportOption, List<String>> values, Map<ColumnRole, String> columns) {
    public boolean has(ImportOption option) {
        return values.containsKey(option);
    }

    public boolean givesDirection() {
        return has(ImportOption.DIRECTED) || has(ImportOption.UNDIRECTED);
    }

    public List<String> all(ImportOption option) {
        return values.getOrDefault(option, List.of());
    }

    public Optional<String> text(ImportOption option) {
        return all(option).stream().findFirst().map(String::strip);
    }

    public Optional<Rational> number(ImportOption option, ModelLoader loader) {
        try {
            return text(option).map(text -> loader.evaluate(text).settled());
        } catch (IllegalArgumentException e) {
            throw wrong(option, String.valueOf(e.getMessage()));
        }
    }

    /** Refuses what is wrong whatever the file holds. */
    public void check(ModelLoader loader) {
        exclude(ImportOption.DIRECTED, ImportOption.UNDIRECTED);
        exclude(ImportOption.PERCENT, ImportOption.FRACTIONS);
        checkDistribution(ImportOption.CAPACITY, "", "", loader);
        checkDistribution(ImportOption.AVAILABILITY, "binary(1, ", ")", loader);
        require(ImportOption.AVAILABILITY, number -> number.signum() >= 0, "It must be a probability", loader);
        require(ImportOption.UNIT, number -> number.signum() > 0, "It must be above 0", loader);
        require(ImportOption.MISSING_CAPACITY, number -> number.signum() >= 0, "It must be 0 or more", loader);
        require(
                ImportOption.DEMAND,
                number -> number.isWhole()
                        && number.signum() >= 0
                        && number.compareTo(Rational.of(Distribution.MAX_CAPACITY)) <= 0,
                "A demand must be a whole number from 0 to 10^15",
                loader);
        if (text(ImportOption.DECIMAL)
                .filter(mark -> !mark.matches("(?i)point|comma|[.,]"))
                .isPresent()) {
            throw wrong(ImportOption.DECIMAL, "Use point or comma");
        }
    }

    /** The warnings for options that another one overrides. */
    public Stream<String> overridden() {
        return Stream.of(
                        ImportOption.AVAILABILITY,
                        ImportOption.UNIT,
                        ImportOption.MISSING_CAPACITY,
                        ImportOption.NORMALIZE)
                .filter(option -> has(option) && has(ImportOption.CAPACITY))
                .map(option -> option.flag() + " is not used, as --capacity gives every arc its distribution");
    }

    private void exclude(ImportOption one, ImportOption other) {
        if (has(one) && has(other)) {
            throw new UsageException(one.flag() + " and " + other.flag() + " cannot be given together");
        }
    }

    private void require(ImportOption option, Predicate<Rational> isRight, String rule, ModelLoader loader) {
        if (number(option, loader).filter(isRight.negate()).isPresent()) {
            throw wrong(option, rule);
        }
    }

    private void checkDistribution(ImportOption option, String before, String after, ModelLoader loader) {
        text(option).ifPresent(text -> {
            LoadedModel model =
                    loader.load(new SourceText(Path.of("option.msn"), "distribution \" \" = " + before + text + after));
            if (model.hasErrors() || model.file().declarations().size() != 1) {
                throw wrong(
                        option,
                        model.problems().stream()
                                .filter(problem -> problem.kind() != Message.UNKNOWN_NAME)
                                .map(Problem::text)
                                .findFirst()
                                .orElse("Write it out, as in " + (before.isEmpty() ? "binary(1, 0.99)" : "0.99")));
            }
        });
    }

    public UsageException wrong(ImportOption option, String why) {
        return new UsageException(option.flag() + " " + text(option).orElse("") + ": " + why);
    }
}
