package org.msn.engine.internal.plan;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Element;
import org.msn.engine.Rate;
import org.msn.engine.Rational;
import org.msn.engine.internal.indexed.Component;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.Scale;

/** Flows for the demands within the capacities of one state. A search changes it in place, so copy what you keep. */
public final class Plan {
    private final IndexedQuestion indexed;
    private final char[] state;
    private final long[] limits;
    private final long[] loads;

    /**
     * For each demand and element, the units that load it and those that pay for it. They differ under a time limit.
     */
    private final long[][] loading;

    private final long[][] paying;
    private final long[][] onEdge;
    private long cost;

    public Plan(IndexedQuestion indexed, char[] state) {
        this.indexed = indexed;
        this.state = state;
        limits = indexed.limits(state);
        loads = new long[limits.length];
        loading = new long[indexed.demands().size()][limits.length];
        paying = new long[indexed.demands().size()][limits.length];
        onEdge = new long[indexed.demands().size()][2 * indexed.topology().arcs()];
    }

    /** How many more units of a demand an element can take. */
    public long room(int demand, int element) {
        return indexed.unitsIn(demand, element, limits[element] - loads[element]);
    }

    /** How many more units of a demand the budget allows at a scaled price. */
    long affordable(long price) {
        return price == 0 ? Scale.UNLIMITED : (indexed.budget - cost) / price;
    }

    long affordable(int demand, int element) {
        return affordable(price(demand, element));
    }

    long price(int demand, int element) {
        return indexed.costs[demand][element];
    }

    public long load(int element) {
        return loads[element];
    }

    long budgetLeft() {
        return indexed.budget - cost;
    }

    public boolean fits(int demand, int element, long units, long paid) {
        return units <= room(demand, element) && paid <= affordable(demand, element);
    }

    /** Adds units that fit, or takes them away again if they are negative. */
    public void add(int demand, int element, long units, long paid) {
        loads[element] += units * indexed.weights[demand][element];
        cost += paid * indexed.costs[demand][element];
        loading[demand][element] += units;
        paying[demand][element] += paid;
    }

    void addOnEdge(int demand, int edge, long units, long paid) {
        add(demand, edge / 2, units, paid);
        onEdge[demand][edge] += units;
    }

    /** The units of a demand that enter an edge; under a time limit, in each unit of time. */
    public long entering(int demand, int edge) {
        return onEdge[demand][edge];
    }

    /** A level that a component needs at least, from the scaled loads. */
    public int leastLevel(int component) {
        Component levels = indexed.components().get(component);
        return levels.levelFor(Math.max(loads[levels.number], loads[levels.reverse]));
    }

    /**
     * The least state into which the plan fits, unless an exact check shows that it does not fit this one after all.
     */
    public char @Nullable [] needs() {
        char[] needs = new char[indexed.components().size()];
        for (int i = 0; i < needs.length; i++) {
            Component component = indexed.components().get(i);
            needs[i] = (char)
                    (indexed.isExact()
                            ? leastLevel(i)
                            : Math.max(
                                    component.levelFor(exactSum(component.number, Element::weight, loading)),
                                    component.levelFor(exactSum(component.reverse, Element::weight, loading))));
            if (needs[i] > state[i]) {
                return null;
            }
        }
        return indexed.isExact() || isWithinBudget() ? needs : null;
    }

    private boolean isWithinBudget() {
        Rational total = IntStream.range(0, limits.length)
                .mapToObj(element -> exactSum(element, Element::cost, paying))
                .reduce(Rational.ZERO, Rational::plus);
        return indexed.question()
                .budget()
                .map(budget -> total.compareTo(budget) <= 0)
                .orElse(true);
    }

    private Rational exactSum(int element, Function<Element, Rate> rate, long[][] units) {
        Rational sum = Rational.ZERO;
        for (int demand = 0; demand < units.length; demand++) {
            if (units[demand][element] != 0) {
                sum = sum.plus(rate.apply(indexed.elements().get(element))
                        .of(indexed.demands().get(demand))
                        .times(Rational.of(units[demand][element])));
            }
        }
        return sum;
    }
}
