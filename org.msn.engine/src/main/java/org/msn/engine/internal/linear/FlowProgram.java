package org.msn.engine.internal.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.IntStream;
import org.msn.engine.Demand;
import org.msn.engine.Question;
import org.msn.engine.Rate;
import org.msn.engine.Rational;
import org.msn.engine.internal.indexed.Component;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.Losses;
import org.msn.engine.internal.indexed.Topology;
import org.msn.engine.internal.question.Feature;
import org.msn.engine.internal.question.Questions;

/**
 * A question without a time limit, as a linear program over paths (Ford and Fulkerson 1958). There is a row for each
 * element, and one more for the budget. It is shared between threads.
 *
 * <p>Each demand travels in a whole number of <em>grains</em>. With whole units a grain is a unit. With continuous
 * amounts it is so small that next to every plan can be had, while sums of grains are still exact in doubles.
 */
public final class FlowProgram {
    /** Half the distance between 1 and the next double: the relative error of one operation. */
    private static final double UNIT_ROUNDOFF = 0x1p-53;

    /** A linear solver gets about this many grains right. */
    private static final long MOST_GRAINS = 1L << 36;

    private static final double WIDEST_SCALE = 1e30;

    final IndexedQuestion indexed;
    final Topology topology;
    final boolean continuous;
    final int budgetRow;
    final int rows;
    final List<Origin> origins = new ArrayList<>();
    final Shipment[] shipments;

    /** For each arc, how much must enter it for one unit to leave. */
    final double[] markup;

    final boolean lossy;
    final Losses losses;

    /** For each row, about what one grain takes of it. Overloads are compared in this unit. */
    final double[] unit;

    /** A bound on the relative error of any load, length or sum of either. All their terms are positive. */
    final double roundingError;

    private final Rational grainsInAUnit;
    private final double[][] levels;
    private final double budget;
    private final BitSet wholeRows;
    private boolean wellScaled = true;

    /** Demands with the same sources, weights and costs. One tree of shortest paths serves them all. */
    static final class Origin {
        final Demand leader;
        final int[] sources;
        final double[] weights;
        final double[] costs;
        final List<Shipment> shipments = new ArrayList<>();

        private Origin(Demand leader, int[] sources, double[] weights, double[] costs) {
            this.leader = leader;
            this.sources = sources;
            this.weights = weights;
            this.costs = costs;
        }
    }

    /** One demand. */
    static final class Shipment {
        final int index;
        final Origin origin;
        final int[] sinks;
        final Rational amount;
        final long grains;

        /** The size of its grain, which is 1 unless the amounts have no common denominator of a handy size. */
        final double grainSize;

        private Shipment(int index, Origin origin, int[] sinks, Rational amount, Rational inGrains) {
            this.index = index;
            this.origin = origin;
            this.sinks = sinks;
            this.amount = amount;
            grains = inGrains.ceiling().longValueExact();
            grainSize = inGrains.dividedBy(Rational.of(grains)).toDouble();
        }
    }

    public FlowProgram(IndexedQuestion indexed) {
        this.indexed = indexed;
        topology = indexed.topology();
        continuous = indexed.question().isContinuous();
        budgetRow = indexed.elements().size();
        rows = budgetRow + 1;
        grainsInAUnit = continuous ? grainsInAUnit(indexed.question()) : Rational.ONE;
        markup = IntStream.range(0, topology.arcs())
                .mapToDouble(arc -> approximate(
                        Rational.ONE.dividedBy(topology.arcOf(2 * arc).keeps())))
                .toArray();
        lossy = Feature.DETERIORATION.isIn(indexed.question());
        wellScaled &= Arrays.stream(markup)
                        .map(Math::log)
                        .sorted()
                        .skip(Math.max(0, markup.length - topology.nodes()))
                        .sum()
                < 4 * Math.log(WIDEST_SCALE);
        losses = new Losses(topology);
        shipments = group();
        wholeRows = wholeRows();
        levels = indexed.components().stream().map(this::levelsOf).toArray(double[][]::new);
        budget = indexed.hasBudget()
                ? approximate(indexed.question().budget().orElseThrow().times(grainsInAUnit))
                : Double.POSITIVE_INFINITY;
        unit = units();
        roundingError = 2
                * UNIT_ROUNDOFF
                * (16.0 * topology.nodes() + rows + (Routes.MOST_PATHS + 1.0) * shipments.length + 32);
    }

    /** The common denominator, times as many small factors as there is room for: halves and thirds are common. */
    private static Rational grainsInAUnit(Question question) {
        Rational total = Questions.totalAmount(question);
        Rational room = Rational.of(MOST_GRAINS).dividedBy(total.signum() == 0 ? Rational.ONE : total);
        Rational grains = Rational.ONE;
        for (Demand demand : question.demands()) {
            Rational finer =
                    grains.times(Rational.of(demand.exactAmount().times(grains).denominator(), BigInteger.ONE));
            grains = finer.compareTo(room.times(Rational.of(1 << 14))) <= 0 ? finer : grains;
        }
        PrimitiveIterator.OfInt factors = IntStream.concat(
                        IntStream.of(2, 3, 2, 5, 2, 3, 7),
                        IntStream.generate(() -> 2).limit(200))
                .iterator();
        while (factors.hasNext() && grains.compareTo(room) < 0) {
            grains = grains.times(Rational.of(factors.nextInt()));
        }
        return grains;
    }

    private Shipment[] group() {
        Map<Optional<String>, Origin> byCommodity = new HashMap<>();
        Map<List<Object>, Origin> bySources = new HashMap<>();
        Shipment[] all = new Shipment[indexed.demands().size()];
        for (int index = 0; index < all.length; index++) {
            Demand demand = indexed.demands().get(index);
            Origin rates = byCommodity.computeIfAbsent(
                    demand.commodity(), unused -> new Origin(demand, new int[0], weights(demand), costs(demand)));
            Origin origin =
                    bySources.computeIfAbsent(List.of(demand.commodity(), Set.copyOf(demand.sources())), unused -> {
                        origins.add(new Origin(
                                demand,
                                topology.nodes(demand.sources()).stream().toArray(),
                                rates.weights,
                                rates.costs));
                        return origins.get(origins.size() - 1);
                    });
            all[index] = new Shipment(
                    index,
                    origin,
                    topology.nodes(demand.sinks()).stream().toArray(),
                    demand.exactAmount(),
                    demand.exactAmount().times(grainsInAUnit));
            wellScaled &= all[index].grainSize > 1 / WIDEST_SCALE;
            origin.shipments.add(all[index]);
        }
        return all;
    }

    private double[] weights(Demand demand) {
        double[] weights = new double[budgetRow];
        for (Component component : indexed.components()) {
            weights[component.number] = approximate(component.element().weight().of(demand));
            weights[component.reverse] = weights[component.number];
        }
        return weights;
    }

    private double[] costs(Demand demand) {
        return indexed.elements().stream()
                .mapToDouble(element ->
                        indexed.hasBudget() ? approximate(element.cost().of(demand)) : 0)
                .toArray();
    }

    private double[] levelsOf(Component component) {
        return IntStream.rangeClosed(0, component.top())
                .mapToDouble(level -> component
                        .exactCapacity(level)
                        .map(capacity -> approximate(capacity.times(grainsInAUnit)))
                        .orElse(Double.POSITIVE_INFINITY))
                .toArray();
    }

    private double[] units() {
        double[] units = new double[rows];
        for (Origin origin : origins) {
            for (int row = 0; row < budgetRow; row++) {
                units[row] = Math.max(units[row], origin.weights[row]);
            }
        }
        units[budgetRow] = indexed.hasBudget() ? budget / totalGrains() : 0;
        return Arrays.stream(units).map(each -> each > 0 ? each : 1).toArray();
    }

    private BitSet wholeRows() {
        BitSet whole = new BitSet();
        if (!lossy
                && Arrays.stream(shipments)
                        .allMatch(each -> each.amount.times(grainsInAUnit).isWhole())) {
            for (int row = 0; row < budgetRow; row++) {
                Rate weight = indexed.elements().get(row).weight();
                whole.set(
                        row,
                        weight.otherwise().isWhole()
                                && weight.byCommodity().values().stream().allMatch(Rational::isWhole));
            }
        }
        return whole;
    }

    /** Tells whether the loads and capacities of a row are whole numbers of grains, which doubles hold exactly. */
    boolean isWhole(int row) {
        return wholeRows.get(row);
    }

    double totalGrains() {
        return Arrays.stream(shipments)
                .mapToDouble(shipment -> shipment.grains * shipment.grainSize)
                .sum();
    }

    private double approximate(Rational number) {
        double near = number.toDouble();
        wellScaled &= number.signum() == 0 || (near > 1 / WIDEST_SCALE && near < WIDEST_SCALE);
        return near;
    }

    /** Tells whether no product of its numbers can underflow or overflow, as {@link #roundingError} assumes. */
    public boolean isWellScaled() {
        return wellScaled;
    }

    /** The capacity of a level of a component, in grains. */
    double capacity(int component, int level) {
        return levels[component][level];
    }

    /** The capacity of each row in a state, in grains. */
    double[] capacities(char[] state) {
        double[] capacities = new double[rows];
        Arrays.fill(capacities, Double.POSITIVE_INFINITY);
        for (int i = 0; i < state.length; i++) {
            Component component = indexed.components().get(i);
            capacities[component.number] = levels[i][state[i]];
            capacities[component.reverse] = levels[i][state[i]];
        }
        capacities[budgetRow] = budget;
        return capacities;
    }

    double budget() {
        return budget;
    }
}
