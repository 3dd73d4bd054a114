package org.msn.engine.internal.draws;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.Result;
import org.msn.engine.SolverException;
import org.msn.engine.internal.answer.Figure;
import org.msn.engine.internal.average.Change;
import org.msn.engine.internal.average.Family;
import org.msn.engine.internal.average.Mean;
import org.msn.engine.internal.average.Means;
import org.msn.engine.internal.average.Scenario;
import org.msn.engine.internal.average.StateMeans;
import org.msn.engine.internal.average.Tally;
import org.msn.engine.internal.average.Variation;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.sample.SampleStatistics;
import org.msn.engine.internal.system.LevelChances;

/** The means over draws that are too many, or too unlike, to go through: a draw is sampled, and then its states. */
final class SampledMeans implements Means {
    private static final int DRAWS_IN_A_ROUND = 64;

    private final Question question;
    private final List<Rows> rows;
    private final List<LevelChances> chances;
    private final Set<Mean> wanted;
    private final SplittableRandom random;
    private final Tally tally = new Tally();
    private final DoubleSummaryStatistics demands = new DoubleSummaryStatistics();
    private double squaresOfDemands;
    private double greatestDrift;

    SampledMeans(Question question, Set<Mean> wanted, long seed) {
        this.question = question;
        this.wanted = wanted;
        rows = Rows.of(question);
        chances = rows.stream().map(each -> new LevelChances(each.chances)).toList();
        random = new SplittableRandom(seed);
    }

    private Question at(int[] chosen) {
        Question drawn = question.at(Rows.values(rows, declaration -> chosen[declaration]));
        Draws.requireAlikeNetworks(question, drawn);
        Draws.requireAlikeDemands(question, drawn);
        return Draws.withDemands(drawn, drawn.network());
    }

    private void sample(ComputeBudget compute) {
        int[] now = new int[rows.size()];
        int[] next = new int[now.length];
        for (int i = 0; i < now.length; i++) {
            int[] numbers = rows.get(i).numbers;
            int hour = random.nextInt(numbers.length);
            boolean hourly = rows.get(i).params.isHourly();
            now[i] = hourly
                    ? numbers[hour]
                    : chances.get(i).draw(0, chances.get(i).top(), random);
            next[i] = hourly ? numbers[(hour + 1) % numbers.length] : now[i];
        }
        Question drawn = at(now);
        boolean withFrequency = wanted.contains(Mean.FREQUENCY);
        List<Scenario> scenarios = withFrequency
                ? List.of(new Scenario(drawn, 1), new Scenario(at(next), 0))
                : List.of(new Scenario(drawn, 1));
        List<Family> family = Family.of(scenarios, 1, compute)
                .filter(unused ->
                        !withFrequency || Variation.of(drawn.network()).stream().allMatch(Variation::hasRates))
                .orElseThrow(() -> new SolverException(
                        SolverException.Reason.UNSUPPORTED,
                        Question.Part.REPORTS,
                        "its tables change probabilities, so it has no steady state"));
        tally.add(new StateMeans(
                        family,
                        withFrequency ? List.of(new Change(0, 1, 1)) : List.of(),
                        wanted,
                        Method.AUTO,
                        random.nextLong(),
                        compute)
                .sampleOnce(compute));
        double demand = Questions.totalAmount(drawn).toDouble();
        demands.accept(demand);
        squaresOfDemands += demand * demand;
        if (withFrequency) {
            greatestDrift = Math.max(
                    greatestDrift,
                    Variation.of(drawn.network()).stream()
                            .mapToDouble(Variation::greatestDrift)
                            .sum());
        }
    }

    @Override
    public boolean finishWithin(double mostWork, ComputeBudget compute) {
        return false;
    }

    @Override
    public void narrow(Mean mean, double precision, Runnable follower, ComputeBudget compute) {
        while (!best(mean, precision).isWithin(precision)) {
            for (int draw = 0; draw < DRAWS_IN_A_ROUND; draw++) {
                sample(compute.quiet());
            }
            follower.run();
        }
    }

    /** A draw that has not come up may be one at which everything fails. */
    @Override
    public Figure best(Mean mean, double precision) {
        boolean chance = mean == Mean.RELIABILITY || mean == Mean.UNRELIABILITY;
        if (tally.count() == 0) {
            return new Figure(Result.Kind.BOUNDS, 0, 0, chance ? 1 : Double.POSITIVE_INFINITY);
        }
        double unseen = chance ? 1 : mean == Mean.SHORTFALL ? demands.getMax() : 1 + greatestDrift;
        return tally.estimate(mean, unseen, 1, 0, 0).within(0, chance ? 1 : Double.POSITIVE_INFINITY);
    }

    @Override
    public Figure demand() {
        double mean = demands.getAverage();
        long count = Math.max(1, demands.getCount());
        double reach = SampleStatistics.reach(
                Math.max(0, squaresOfDemands / count - mean * mean),
                Math.max(0, demands.getMax() - demands.getMin()),
                count);
        return new Figure(Result.Kind.ESTIMATE, mean, mean - reach, mean + reach);
    }

    @Override
    public long samples() {
        return tally.count();
    }
}
