package org.msn.engine.internal.throughput;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.msn.engine.Distribution;
import org.msn.engine.Filter;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.decompose.Decomposition;
import org.msn.engine.internal.feasibility.QuestionSystem;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.system.TestPool;
import org.msn.engine.internal.vectors.VectorsMethod;

/** The throughput of any question with one demand, by the tests of its states. */
final class GeneralThroughput implements ThroughputModel {
    private static final Rational GREATEST = Rational.of(Distribution.MAX_CAPACITY);

    /** The work of the first turn of each method, for one amount. */
    private static final long WORK_FOR_A_TRY = 45_000_000;

    private final Question question;
    private final AmountTests tests;
    private final Rational limit;
    private final RoundAmounts round;

    GeneralThroughput(Question question, double precision, ComputeBudget compute) {
        this.question = question;
        round = new RoundAmounts(precision, !question.isContinuous());
        IndexedQuestion indexed = new IndexedQuestion(Questions.forAmount(question, GREATEST));
        QuestionSystem system = new QuestionSystem(indexed);
        tests = new AmountTests(
                system,
                own -> {
                    AmountTest bisection = new AmountBisection(question, round, own);
                    return question.isContinuous()
                            ? new ContinuousAmountTest(indexed, system, bisection, own)
                            : bisection;
                },
                compute);
        limit = findLimit(system.extreme(true));
    }

    /** Some tests in whole units are slow for huge amounts, so for those this works up from 1. */
    private Rational findLimit(char[] best) {
        for (Rational guess = question.isContinuous() ? GREATEST : Rational.ONE;
                guess.compareTo(GREATEST) <= 0;
                guess = guess.times(Rational.of(10))) {
            Rational most = tests.exactly(best, guess).most;
            if (most.compareTo(guess) < 0) {
                return most;
            }
        }
        throw ComputeBudget.tooLarge("nothing limits the amount to less than 10^15");
    }

    @Override
    public Rational limit() {
        return limit;
    }

    @Override
    public AmountTests tests() {
        return tests;
    }

    @Override
    public RoundAmounts sampledAmounts() {
        return round;
    }

    @Override
    public boolean hasFewAmounts() {
        return !question.isContinuous() && limit.compareTo(Rational.of(FEW_AMOUNTS)) <= 0;
    }

    @Override
    public Optional<ExactCurve> atOnce(double mostWork, ComputeBudget compute) {
        return Optional.empty();
    }

    @Override
    public Optional<ExactCurve> atLength(long values, double mostWork, ComputeBudget compute) {
        if (question.isContinuous()) {
            return Optional.empty();
        }
        long top = limit.floor().longValueExact();
        AmountByAmount search = new AmountByAmount(
                amount -> chanceOf(amount, compute), Answer.roundingError(question.network()), compute);
        NavigableMap<Rational, Chance> steps = new TreeMap<>();
        search.find(top, values, mostWork).forEach((amount, chance) -> steps.put(Rational.of(amount), chance));
        steps.values().removeIf(chance -> chance.works() == 0);
        return Optional.of(new ExactCurve(steps));
    }

    /** The vectors and the decomposition take turns, each with more work, until the budget ends both. */
    private Chance chanceOf(long amount, ComputeBudget compute) {
        IndexedQuestion indexed = new IndexedQuestion(Questions.forAmount(question, Rational.of(amount)));
        Decomposition decomposition = new Decomposition(new TestPool(new QuestionSystem(indexed), compute));
        for (long turn = WORK_FOR_A_TRY; ; turn *= 4) {
            try {
                return compute.within(
                        turn,
                        () -> new VectorsMethod(indexed, Filter.AUTO, compute)
                                .answer(compute)
                                .chance());
            } catch (UndecidedException e) {
                compute.expect((double) turn);
            }
            long before = decomposition.work();
            boolean over = decomposition.decide((double) (before + turn), compute);
            compute.spend(decomposition.work() - before);
            if (over) {
                return decomposition.bounds().decided();
            }
        }
    }
}
