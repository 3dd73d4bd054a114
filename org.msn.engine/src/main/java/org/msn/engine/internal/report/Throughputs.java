package org.msn.engine.internal.report;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.msn.engine.Demand;
import org.msn.engine.Distribution;
import org.msn.engine.Question;
import org.msn.engine.SolverException;
import org.msn.engine.Throughput;
import org.msn.engine.internal.Answer;
import org.msn.engine.internal.Chance;
import org.msn.engine.internal.Questions;
import org.msn.engine.internal.Strategy;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.plan.Fitter;
import org.msn.engine.internal.plan.Layout;

/**
 * Works out the distribution of the greatest amount that can be delivered, by asking for the reliability of other
 * amounts. Between two amounts that are equally likely it asks for none, so wide gaps between the levels cost little.
 */
final class Throughputs {
    private final Question question;
    private final Strategy strategy;
    private final Watch watch;
    private final double roundingError;
    private final NavigableMap<Long, Double> steps = new TreeMap<>();

    private Throughputs(Question question, Strategy strategy, Watch watch) {
        this.question = question;
        this.strategy = strategy;
        this.watch = watch;
        roundingError = Answer.roundingError(question.network());
    }

    static Throughput of(Question question, Strategy strategy, Watch watch) {
        if (question.demands().size() > 1) {
            throw new SolverException(
                    SolverException.Reason.UNSUPPORTED, Question.Part.REPORTS, "it is for a single demand");
        }
        Throughputs search = new Throughputs(question, strategy, watch);
        long greatest = search.greatestAmount();
        if (greatest > 0) {
            Chance top = search.chanceOf(greatest);
            search.steps.put(greatest, top.reliability());
            search.findSteps(0, Chance.CERTAIN, greatest, top);
        }
        search.steps.remove(0L);
        return new Throughput(search.steps);
    }

    private Question forAmount(long amount) {
        Demand given = question.demands().get(0);
        Demand demand = Demand.of(amount, given.sources(), given.sinks());
        return Questions.like(
                question,
                question.network(),
                List.of(given.commodity().map(demand::withCommodity).orElse(demand)));
    }

    private Chance chanceOf(long amount) {
        return strategy.exactly(forAmount(amount), watch);
    }

    private long greatestAmount() {
        long possible = 0;
        long impossible = 1;
        while (isPossible(impossible)) {
            if (impossible == Distribution.MAX_CAPACITY) {
                throw Watch.tooLarge("nothing limits the amount to less than 10^15");
            }
            possible = impossible;
            impossible = Math.min(2 * impossible, Distribution.MAX_CAPACITY);
        }
        while (impossible - possible > 1) {
            long middle = (possible + impossible) / 2;
            if (isPossible(middle)) {
                possible = middle;
            } else {
                impossible = middle;
            }
        }
        return possible;
    }

    private boolean isPossible(long amount) {
        Layout layout = new Layout(forAmount(amount));
        return Fitter.of(layout, watch).fits(layout.extreme(true));
    }

    /** Notes each amount from the low one to below the high one after which the probability drops. */
    private void findSteps(long low, Chance atLow, long high, Chance atHigh) {
        if (atLow.gainOver(atHigh, roundingError) == 0) {
            return;
        }
        if (high - low == 1) {
            steps.put(low, atLow.reliability());
            return;
        }
        long middle = (low + high) / 2;
        Chance atMiddle = chanceOf(middle);
        findSteps(low, atLow, middle, atMiddle);
        findSteps(middle, atMiddle, high, atHigh);
    }
}
