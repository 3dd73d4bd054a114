package org.msn.engine.internal.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Arc;
import org.msn.engine.Element;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.compute.UndecidedException;
import org.msn.engine.internal.indexed.Component;
import org.msn.engine.internal.indexed.IndexedQuestion;
import org.msn.engine.internal.indexed.Losses;
import org.msn.engine.internal.indexed.Scale;

/**
 * Decides for certain whether a plan fits a state. Doubles decide a load that is further from a capacity than rounding
 * can account for, and exact fractions decide the rest (a filter as in Shewchuk 1997).
 */
final class PlanCheck {
    private final FlowProgram program;
    private final PathPlan plan;
    private final ComputeBudget compute;
    private final double[] loads;
    private final boolean withinErrorBound;
    private final Losses losses;

    private PlanCheck(FlowProgram program, PathPlan plan, ComputeBudget compute) {
        this.program = program;
        this.plan = plan;
        this.compute = compute;
        compute.spend(25L * plan.routes.length + 20L * program.rows);
        losses = program.losses;
        plan.recount();
        loads = roundsUp() ? roundedUpLoads() : plan.loads;
        withinErrorBound = Arrays.stream(plan.routes).allMatch(routes -> routes.paths.length <= Routes.MOST_PATHS);
    }

    /** The least state that a plan fits, or null if it does not fit the given one. */
    static char @Nullable [] needs(FlowProgram program, PathPlan plan, char[] state, ComputeBudget compute) {
        return new PlanCheck(program, plan, compute).needs(state);
    }

    /** Whole units spoil by whole units. To round each path on its own is never kinder than to round their sum. */
    private boolean roundsUp() {
        return program.lossy && !program.continuous;
    }

    private double[] roundedUpLoads() {
        double[] sums = new double[program.rows];
        for (FlowProgram.Shipment shipment : program.shipments) {
            Routes routes = plan.routes[shipment.index];
            for (int i = 0; i < routes.paths.length; i++) {
                long entering = routes.grains[i];
                for (int place = 0; place <= 2 * routes.paths[i].edges.length; place++) {
                    int element = routes.paths[i].elementAt(program.topology, place);
                    entering = place % 2 == 1 ? losses.entering(element, entering) : entering;
                    if (entering >= Scale.UNLIMITED) {
                        throw new UndecidedException();
                    }
                    sums[element] += entering * shipment.origin.weights[element];
                    sums[program.budgetRow] += entering * shipment.origin.costs[element];
                }
            }
        }
        return sums;
    }

    private char @Nullable [] needs(char[] state) {
        IndexedQuestion indexed = program.indexed;
        if (indexed.hasBudget() && !fits(program.budgetRow, program.budget(), indexed.question()::budget)) {
            return null;
        }
        char[] needs = new char[state.length];
        for (int i = 0; i < needs.length; i++) {
            if (!fitsLevel(i, state[i])) {
                return null;
            }
            int tooLow = -1;
            needs[i] = state[i];
            while (needs[i] - tooLow > 1) {
                int middle = (needs[i] + tooLow) / 2;
                if (fitsLevel(i, middle)) {
                    needs[i] = (char) middle;
                } else {
                    tooLow = middle;
                }
            }
        }
        return needs;
    }

    private boolean fitsLevel(int index, int level) {
        Component component = program.indexed.components().get(index);
        double capacity = program.capacity(index, level);
        Supplier<Optional<Rational>> exact = () -> component.exactCapacity(level);
        return fits(component.number, capacity, exact)
                && (component.reverse == component.number || fits(component.reverse, capacity, exact));
    }

    private boolean fits(int row, double capacity, Supplier<Optional<Rational>> exact) {
        if (withinErrorBound) {
            if (loads[row] * (1 + program.roundingError) <= capacity) {
                return true;
            }
            if (loads[row] * (1 - program.roundingError) > capacity) {
                return false;
            }
            if (program.isWhole(row) && loads[row] < 0x1p53 && capacity < 0x1p53) {
                return loads[row] <= capacity;
            }
        }
        return exact.get().map(limit -> exactLoad(row).compareTo(limit) <= 0).orElse(true);
    }

    private Rational exactLoad(int row) {
        Rational sum = Rational.ZERO;
        for (FlowProgram.Shipment shipment : program.shipments) {
            Routes routes = plan.routes[shipment.index];
            for (int i = 0; i < routes.paths.length; i++) {
                if (Arrays.stream(routes.paths[i].rows).anyMatch(each -> each == row)) {
                    sum = sum.plus(exactLoad(row, shipment, routes.paths[i], routes.grains[i]));
                }
            }
        }
        return sum;
    }

    private Rational exactLoad(int row, FlowProgram.Shipment shipment, Path path, long grains) {
        compute.spend(2_000L * path.edges.length);
        Rational entering = shipment.amount.times(Rational.of(grains, shipment.grains));
        Rational sum = Rational.ZERO;
        for (int place = 0; place <= 2 * path.edges.length; place++) {
            int number = path.elementAt(program.topology, place);
            Element element = program.indexed.elements().get(number);
            if (program.lossy && element instanceof Arc arc) {
                entering = entering.dividedBy(arc.keeps());
                entering = roundsUp() ? Rational.of(entering.ceiling(), BigInteger.ONE) : entering;
            }
            if (row == number || row == program.budgetRow) {
                sum = sum.plus(
                        entering.times((row == number ? element.weight() : element.cost()).of(shipment.origin.leader)));
            }
        }
        return sum;
    }
}
