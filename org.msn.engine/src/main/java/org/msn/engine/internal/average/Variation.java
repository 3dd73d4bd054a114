package org.msn.engine.internal.average;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Distribution;
import org.msn.engine.Hazard;
import org.msn.engine.Network;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.question.Components;
import org.msn.engine.internal.system.LevelChances;

/** How a component or a hazard varies, whatever its capacities are. A hazard has level 0 for struck. */
public final class Variation {
    /** Below this, the quotient of a frequency and a probability is mere rounding. */
    private static final double NEGLIGIBLE = 1e-290;

    private final double[] chances;

    /** For each level, how often in an hour it or one above falls to below it. Empty where that is unknown. */
    private final double[] falls;

    private Variation(double[] chances, double[] falls) {
        this.chances = chances;
        this.falls = falls;
    }

    public static Variation of(Distribution capacity) {
        return new Variation(
                IntStream.range(0, capacity.size())
                        .mapToDouble(capacity::probability)
                        .toArray(),
                IntStream.range(0, capacity.hasRates() ? capacity.size() : 0)
                        .mapToDouble(capacity::fallFrequency)
                        .toArray());
    }

    public static Variation of(Hazard hazard, Network network) {
        Chance spared = Chance.ofEscaping(hazard);
        return new Variation(
                new double[] {
                    hazard.probability().signum() > 0 ? Math.max(spared.fails(), Double.MIN_VALUE) : 0, spared.works()
                },
                network.lasts(hazard)
                        .map(lasts -> new double[] {
                            0, hazard.probability().dividedBy(lasts).toDouble()
                        })
                        .orElse(new double[0]));
    }

    /** Those of the components and then of the hazards, as in the states of a question. */
    public static List<Variation> of(Network network) {
        Variation unlimited = of(Distribution.fixed(1));
        return Stream.concat(
                        Components.of(network).stream()
                                .map(element ->
                                        element.capacity().map(Variation::of).orElse(unlimited)),
                        network.hazards().stream().map(hazard -> of(hazard, network)))
                .toList();
    }

    public int levels() {
        return chances.length;
    }

    public double chance(int level) {
        return chances[level];
    }

    /** The only level that is possible, if there is just one. */
    public OptionalInt constant() {
        int[] possible = IntStream.range(0, chances.length)
                .filter(level -> chances[level] > 0)
                .limit(2)
                .toArray();
        return possible.length == 1 ? OptionalInt.of(possible[0]) : OptionalInt.empty();
    }

    public boolean hasRates() {
        return falls.length > 0 || constant().isPresent();
    }

    /**
     * The rate at which falls would change the probability of a level if nothing ever rose, as a share of that
     * probability. The frequency of failure is the rate at which the unreliability would then grow.
     */
    public double drift(int level) {
        if (falls.length == 0 || chances[level] < NEGLIGIBLE) {
            return 0;
        }
        return ((level + 1 < falls.length ? falls[level + 1] : 0) - falls[level]) / chances[level];
    }

    /** The mean drift of the levels up to one, which is the rate at which they are left for those above. */
    double driftUpTo(int ceiling) {
        double chance = Arrays.stream(chances, 0, ceiling + 1).sum();
        return ceiling + 1 < falls.length && chance >= NEGLIGIBLE ? falls[ceiling + 1] / chance : 0;
    }

    public double greatestDrift() {
        return IntStream.range(0, levels())
                .mapToDouble(level -> Math.abs(drift(level)))
                .max()
                .orElseThrow();
    }

    LevelChances weighted(IntToDoubleFunction weight) {
        return new LevelChances(IntStream.range(0, levels())
                .mapToDouble(level -> chances[level] * weight.applyAsDouble(level))
                .toArray());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Variation that
                && Arrays.equals(chances, that.chances)
                && Arrays.equals(falls, that.falls);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(chances);
    }
}
