package org.msn.engine.internal.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.msn.engine.internal.system.LevelChances;

/** Chooses the schedule, by a small run of its own whose samples do not count towards the estimate. */
final class PilotRun {
    private static final int DRAWS = 500;
    private static final int POPULATION = 100;

    /**
     * The share of failures that the hottest stage should give. With more, a state fails for several reasons at once,
     * and is slow to test.
     */
    private static final double FEWEST_FAILURES = 0.05;

    private static final double MOST_FAILURES = 0.12;
    private static final int MOST_HEATS_TRIED = 30;

    /**
     * From a ratio of powers of 2 on, a step's weights have a variance that grows without bound as failures get rarer.
     */
    private static final double WIDEST_STEP = 1.6;

    private static final double NARROWEST_STEP = 1.02;

    /** A step whose weights are so uneven that less than this share of the population counts is too wide. */
    private static final double LEAST_EFFECTIVE = 0.3;

    private final List<LevelChances> chances;
    private final WalkerPool walkers;

    PilotRun(List<LevelChances> chances, WalkerPool walkers) {
        this.chances = chances;
        this.walkers = walkers;
    }

    AnnealingSchedule schedule() {
        TemperedDistribution stage = new TemperedDistribution(chances, 0.5);
        List<char[]> failures = failuresAt(stage);
        double tooHot = 0;
        double tooCool = 1;
        for (int tries = 0;
                failures.size() < FEWEST_FAILURES * DRAWS || failures.size() > MOST_FAILURES * DRAWS;
                tries++) {
            if (tries >= MOST_HEATS_TRIED && !failures.isEmpty()) {
                break;
            }
            tooHot = failures.size() > MOST_FAILURES * DRAWS ? stage.power : tooHot;
            tooCool = failures.size() > MOST_FAILURES * DRAWS ? tooCool : stage.power;
            // A run of bad luck can close the range around a stage that is not right after all.
            double middle = (tooHot + tooCool) / 2;
            stage = new TemperedDistribution(chances, tries < MOST_HEATS_TRIED ? middle : stage.power / 2);
            failures = failuresAt(stage);
        }
        return descend(stage, failures);
    }

    private List<char[]> failuresAt(TemperedDistribution stage) {
        char[][] failures = new char[DRAWS][];
        walkers.forEach(DRAWS, (walker, index, random) -> {
            char[] state = new char[stage.variables()];
            if (walker.drawsFailure(stage, state, random)) {
                failures[index] = state;
            }
        });
        return Arrays.stream(failures).filter(Objects::nonNull).toList();
    }

    private AnnealingSchedule descend(TemperedDistribution hottest, List<char[]> failures) {
        List<TemperedDistribution> stages = new ArrayList<>(List.of(hottest));
        List<Double> logRatios = new ArrayList<>();
        List<char[]> population = failures;
        double widest = WIDEST_STEP;
        for (TemperedDistribution from = hottest; from.power < 1; ) {
            double steps = Math.ceil(-StrictMath.log(from.power) / StrictMath.log(widest) - 1e-9);
            TemperedDistribution to =
                    new TemperedDistribution(chances, steps <= 1 ? 1 : StrictMath.pow(from.power, 1 - 1 / steps));
            Cooled cooled = cool(population, from, to);
            if (cooled.effectiveShare() < LEAST_EFFECTIVE && widest > NARROWEST_STEP) {
                widest = Math.sqrt(to.power / from.power);
            } else {
                stages.add(to);
                logRatios.add(cooled.logMean());
                population = cooled.resampled();
                from = to;
            }
        }
        return new AnnealingSchedule(stages, logRatios);
    }

    private Cooled cool(List<char[]> population, TemperedDistribution from, TemperedDistribution to) {
        char[][] states = new char[POPULATION][];
        double[] logWeights = new double[POPULATION];
        walkers.forEach(POPULATION, (walker, index, random) -> {
            states[index] = population.get(index % population.size()).clone();
            logWeights[index] = walker.cool(states[index], from, to, random);
        });
        return new Cooled(states, logWeights);
    }

    /** A population after one step, with its weights relative to the greatest. */
    private static final class Cooled {
        private final char[][] states;
        private final double logGreatest;
        private final double[] weights;
        private final double sum;

        Cooled(char[][] states, double[] logWeights) {
            this.states = states;
            logGreatest = Arrays.stream(logWeights).max().orElseThrow();
            weights = Arrays.stream(logWeights)
                    .map(log -> StrictMath.exp(log - logGreatest))
                    .toArray();
            sum = Arrays.stream(weights).sum();
        }

        double logMean() {
            return logGreatest + StrictMath.log(sum / weights.length);
        }

        double effectiveShare() {
            return sum
                    * sum
                    / Arrays.stream(weights).map(weight -> weight * weight).sum()
                    / weights.length;
        }

        /** Each state about as often as its weight says. */
        List<char[]> resampled() {
            List<char[]> chosen = new ArrayList<>();
            double due = 0;
            for (int index = 0; index < states.length; index++) {
                due += weights[index] / sum * states.length;
                while (chosen.size() + 0.5 < due) {
                    chosen.add(states[index]);
                }
            }
            return chosen;
        }
    }
}
