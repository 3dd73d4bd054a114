package org.msn.engine.internal.report;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.msn.engine.Distribution;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.SolverException;
import org.msn.engine.Throughput;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.feasibility.FeasibilityTests;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.strategy.Strategy;

/**
 * Works out the distribution of the greatest amount that can be delivered, by asking for the reliability of other
 * amounts. Between two amounts that are equally likely it asks for none, so wide gaps between the levels cost little.
 */
public final class Throughputs {
    private final Question question;
    private final Strategy strategy;
    private final ComputeBudget compute;
    private final double roundingError;
    private final NavigableMap<Long, Double> steps = new TreeMap<>();

    private Throughputs(Question question, Strategy strategy, ComputeBudget compute) {
        this.question = question;
        this.strategy = strategy;
        this.compute = compute;
        roundingError = Answer.roundingError(question.network());
    }

    public static Throughput of(ReportInput input, ComputeBudget compute) {
        Question question = input.question();
        if (question.demands().size() > 1) {
            throw new SolverException(
                    SolverException.Reason.UNSUPPORTED, Question.Part.REPORTS, "it is for a single demand");
        }
        Throughputs search = new Throughputs(question, input.strategy(), compute);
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
        return Questions.like(
                question,
                question.network(),
                List.of(Questions.withAmount(question.demands().get(0), Rational.of(amount))));
    }

    private Chance chanceOf(long amount) {
        return strategy.exactly(forAmount(amount), compute);
    }

    private long greatestAmount() {
        long possible = 0;
        long impossible = 1;
        while (isPossible(impossible)) {
            if (impossible == Distribution.MAX_CAPACITY) {
                throw ComputeBudget.tooLarge("nothing limits the amount to less than 10^15");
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
        IndexedQuestion indexed = new IndexedQuestion(forAmount(amount));
        return FeasibilityTests.of(indexed, compute).fits(indexed.extreme(true));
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
