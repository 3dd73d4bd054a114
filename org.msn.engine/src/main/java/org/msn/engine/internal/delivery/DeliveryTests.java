package org.msn.engine.internal.delivery;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Demand;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.linear.ExactFlowTest;
import org.msn.engine.internal.linear.LinearFlowTest;
import org.msn.engine.internal.linear.Shedding;
import org.msn.engine.internal.linear.TimedDelivery;
import org.msn.engine.internal.question.Questions;
import org.msn.engine.internal.system.FeasibilityTest;
import org.msn.engine.internal.throughput.AmountRange;
import org.msn.engine.internal.throughput.WidestTimedPath;

/**
 * Tests states for any of the draws of one question: whether the demands fit, and if not what is short. For one thread.
 */
public final class DeliveryTests {
    private static final int MOST_KEPT = 256;
    private static final long WORK_TO_PREPARE_AN_ELEMENT = 1_500;

    private final ComputeBudget compute;
    private final Map<Object, FeasibilityTest> tests = new Recent<>();
    private final Map<Consignment, LinearFlowTest> relaxations = new Recent<>();
    private @Nullable FlowDelivery flow;
    private Supplier<IntPredicate> blame = () -> variable -> true;

    /** Forgets what has gone unused for longest. */
    private static final class Recent<K, V> extends LinkedHashMap<K, V> {
        private static final long serialVersionUID = 1L;

        Recent() {
            super(MOST_KEPT, 1, true);
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
            return size() > MOST_KEPT;
        }
    }

    public DeliveryTests(ComputeBudget compute) {
        this.compute = compute;
    }

    /** As {@link FeasibilityTest#fit}. */
    public char @Nullable [] fit(Consignment wanted, char[] state, char[] assured) {
        if (wanted.asOneFlow().isPresent()) {
            char[] needs = new char[state.length];
            return send(wanted, state, assured, needs) == 0 ? needs : null;
        }
        FeasibilityTest test = tests.computeIfAbsent(wanted, unused -> newTest(wanted));
        blame = () -> test::isToBlame;
        return test.fit(state, assured);
    }

    /** The variables that have a part in the latest failure to fit. It holds until the next test. */
    public IntPredicate blamed() {
        return blame.get();
    }

    private FeasibilityTest newTest(Consignment wanted) {
        compute.spend(WORK_TO_PREPARE_AN_ELEMENT
                * (wanted.indexed().elements().size()
                        + 4L * wanted.question().demands().size()));
        return wanted.system().newTest(compute);
    }

    private long send(Consignment wanted, char[] state, char[] assured, char[] needs) {
        if (flow == null) {
            flow = new FlowDelivery(wanted.question(), compute);
        }
        FlowDelivery used = flow;
        blame = () -> used.blamed()::get;
        return used.send(wanted.asOneFlow().orElseThrow(), state, assured, needs);
    }

    /** The least total by which the demands must be lowered for a state to meet them. */
    public Shortage shortage(Consignment wanted, char[] state, char[] assured) {
        if (wanted.asOneFlow().isPresent()) {
            char[] needs = new char[state.length];
            long missing = send(wanted, state, assured, needs);
            return new Shortage(
                    missing == 0
                            ? Rational.ZERO
                            : Rational.of(missing, wanted.asOneFlow().get().unitsInOne()),
                    needs);
        }
        char[] needs = fit(wanted, state, assured);
        if (needs != null) {
            return new Shortage(Rational.ZERO, needs);
        }
        return wanted.question().isContinuous()
                ? continuous(wanted, wanted.system().afterHazards(state))
                : whole(wanted, state, assured);
    }

    private Shortage continuous(Consignment wanted, char[] components) {
        BiFunction<Rational, char[], Shortage> delivering = (amount, needs) ->
                new Shortage(wanted.total().minus(amount), wanted.system().withSpared(needs));
        if (!wanted.hasExactShortage()) {
            Shedding shedding = relaxation(wanted).shed(components);
            DoubleFunction<Rational> amount = share -> wanted.total().times(Rational.of(BigDecimal.valueOf(share)));
            return new Shortage(
                    amount.apply(shedding.leastShare()),
                    amount.apply(shedding.mostShare()),
                    wanted.system().withSpared(shedding.needs()));
        }
        if (wanted.question().timeLimit().isEmpty()) {
            ExactFlowTest flows = relaxation(wanted).deliver(components);
            return delivering.apply(flows.amounts().stream().reduce(Rational.ZERO, Rational::plus), flows.needs());
        }
        if (wanted.indexed().demands().size() == 1) {
            AmountRange widest = new WidestTimedPath(wanted.indexed(), components, compute).find(wanted.total());
            return delivering.apply(widest.least, widest.needs);
        }
        TimedDelivery timed = new TimedDelivery(wanted.program(), components, compute);
        return delivering.apply(timed.greatest(), timed.needs());
    }

    private LinearFlowTest relaxation(Consignment wanted) {
        return relaxations.computeIfAbsent(wanted, unused -> new LinearFlowTest(wanted.program(), compute));
    }

    private Shortage whole(Consignment wanted, char[] state, char[] assured) {
        Question question = wanted.question();
        List<Demand> demands = wanted.indexed().demands();
        WholeDelivery search = new WholeDelivery(
                demands.stream().mapToLong(Demand::amount).toArray(),
                state.length,
                amounts -> tests.computeIfAbsent(
                                List.of(wanted, Arrays.stream(amounts).boxed().toList()),
                                unused -> newTest(new Consignment(Questions.like(
                                        question,
                                        question.network(),
                                        IntStream.range(0, amounts.length)
                                                .mapToObj(k ->
                                                        Questions.withAmount(demands.get(k), Rational.of(amounts[k])))
                                                .toList()))))
                        .fit(state, assured),
                compute);
        if (question.timeLimit().isEmpty() && wanted.total().compareTo(Rational.of(2)) > 0) {
            search.relaxTo(relaxation(wanted)
                    .deliver(wanted.system().afterHazards(state))
                    .amounts());
        }
        return search.search();
    }
}
