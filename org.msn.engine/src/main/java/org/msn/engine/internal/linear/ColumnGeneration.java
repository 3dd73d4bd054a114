package org.msn.engine.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * Finds the plan with the least overload, by the simplex method with paths generated as they are needed (Ford and
 * Fulkerson 1958). Rows, too, are taken in only once they are nearly full, so each program is small.
 *
 * <p>Each demand has a key path, which carries what its other paths do not (Dantzig and Van Slyke 1967). The first
 * variable is how far the greatest overload falls from that of the key paths alone.
 */
final class ColumnGeneration {
    private static final double NEARLY_FULL = 0.98;

    /** The room, as a share of all the demands, past which more is of no use for rounding to whole grains. */
    private static final double AMPLE_ROOM = 0.01;

    private static final double IMPROVEMENT = 1e-9;

    private final FlowProgram program;
    private final PathPlan plan;
    private final double[] capacities;
    private final ShortestPaths paths;
    private final ComputeBudget compute;
    private final double total;
    private final List<List<Path>> known = new ArrayList<>();
    private final BitSet taken = new BitSet();

    /** The multipliers of the rows in the latest program. */
    final double[] lengths;

    private record Column(FlowProgram.Shipment shipment, Path path) {}

    /** The plan must use no row without capacity. It is changed to each solution in turn, rounded to whole grains. */
    ColumnGeneration(
            FlowProgram program, PathPlan plan, double[] capacities, ShortestPaths paths, ComputeBudget compute) {
        this.program = program;
        this.plan = plan;
        this.capacities = capacities;
        this.paths = paths;
        this.compute = compute;
        total = program.totalGrains();
        lengths = new double[program.rows];
        Arrays.stream(plan.routes).forEach(routes -> known.add(new ArrayList<>(List.of(routes.paths))));
        takeRows(NEARLY_FULL);
    }

    /** Solves one program, and tells whether another could do better. */
    boolean improve() {
        if (taken.isEmpty() || !solve()) {
            return false;
        }
        boolean moreRows = takeRows(1);
        return takePaths() || moreRows;
    }

    private boolean takeRows(double share) {
        int before = taken.cardinality();
        for (int row = 0; row < lengths.length; row++) {
            if (capacities[row] > 0 && plan.loads[row] >= share * capacities[row]) {
                taken.set(row);
            }
        }
        return taken.cardinality() > before;
    }

    private boolean takePaths() {
        // Of paths that the program finds equal, those over rows with room are the better guess.
        double slight = IMPROVEMENT
                * IntStream.range(0, lengths.length)
                        .mapToDouble(row -> lengths[row] * program.unit[row])
                        .max()
                        .orElse(0);
        double[] open = new double[lengths.length];
        Arrays.setAll(
                open,
                row -> capacities[row] == 0
                        ? Double.POSITIVE_INFINITY
                        : lengths[row]
                                + slight
                                        * (0.1 + Math.pow(plan.loads[row] / capacities[row], 4))
                                        / program.unit[row]
                                        / program.rows);
        boolean any = false;
        for (FlowProgram.Origin origin : program.origins) {
            paths.from(origin, open);
            for (FlowProgram.Shipment shipment : origin.shipments) {
                List<Path> own = known.get(shipment.index);
                double shortest = own.stream()
                        .mapToDouble(path -> path.length(lengths))
                        .min()
                        .orElseThrow();
                if (paths.length(shipment) < shortest - slight * shipment.grainSize) {
                    own.add(paths.path(shipment));
                    any = true;
                }
            }
        }
        return any;
    }

    private boolean solve() {
        Routes[] keys = new Routes[plan.routes.length];
        List<Column> columns = new ArrayList<>();
        for (FlowProgram.Shipment shipment : program.shipments) {
            Routes routes = plan.routes[shipment.index];
            Path key = routes.paths[
                    IntStream.range(0, routes.paths.length)
                            .reduce((a, b) -> routes.grains[b] > routes.grains[a] ? b : a)
                            .orElseThrow()];
            keys[shipment.index] = Routes.along(key, shipment.grains);
            known.get(shipment.index).stream()
                    .filter(path -> !path.isSameAs(key))
                    .forEach(path -> columns.add(new Column(shipment, path)));
        }
        PathPlan base = new PathPlan(keys, program.rows);
        int[] rows = taken.stream().toArray();
        Optional<SimplexSolver.Solution> solution = solve(base, rows, columns);
        solution.ifPresent(found -> {
            Arrays.fill(lengths, 0);
            for (int i = 0; i < rows.length; i++) {
                lengths[rows[i]] = found.multipliers[i] / program.unit[rows[i]];
            }
            round(base, columns, found.values);
        });
        return solution.isPresent();
    }

    /** All amounts are shares of the total demand. */
    private Optional<SimplexSolver.Solution> solve(PathPlan base, int[] rows, List<Column> columns) {
        List<FlowProgram.Shipment> split =
                columns.stream().map(Column::shipment).distinct().toList();
        int height = rows.length + 1 + split.size();
        compute.checkMemory(8L * Double.BYTES * height * (height + columns.size()));
        compute.spend(100_000 + (long) height * (height + columns.size()) * (20 + height / 4));
        double[][] matrix = new double[height][1 + columns.size()];
        double[] limits = new double[height];
        IntToDoubleFunction overload = row -> (base.loads[row] - capacities[row]) / program.unit[row] / total;
        double greatest =
                Math.max(0, Arrays.stream(rows).mapToDouble(overload).max().orElseThrow());
        for (int i = 0; i <= rows.length; i++) {
            matrix[i][0] = 1;
            limits[i] = greatest + (i < rows.length ? -overload.applyAsDouble(rows[i]) : AMPLE_ROOM);
        }
        int own = rows.length;
        double[] change = new double[program.rows];
        for (int j = 0; j < columns.size(); j++) {
            FlowProgram.Shipment shipment = columns.get(j).shipment();
            Arrays.fill(change, 0);
            columns.get(j).path().addTo(change, 1 / shipment.grainSize);
            base.routes[shipment.index].paths[0].addTo(change, -1 / shipment.grainSize);
            for (int i = 0; i < rows.length; i++) {
                matrix[i][1 + j] = change[rows[i]] / program.unit[rows[i]];
            }
            own += j == 0 || columns.get(j - 1).shipment().index != shipment.index ? 1 : 0;
            matrix[own][1 + j] = 1;
            limits[own] = shipment.grains * shipment.grainSize / total;
        }
        return SimplexSolver.maximizeFirst(matrix, limits);
    }

    private void round(PathPlan base, List<Column> columns, double[] values) {
        long[] left = Arrays.stream(program.shipments)
                .mapToLong(shipment -> shipment.grains)
                .toArray();
        Routes[] keys = base.routes.clone();
        for (int j = 0; j < columns.size(); j++) {
            FlowProgram.Shipment shipment = columns.get(j).shipment();
            long grains = Math.min(left[shipment.index], Math.round(values[1 + j] * total / shipment.grainSize));
            if (grains > 0) {
                base.move(
                        shipment.index,
                        keys[shipment.index].paths[0],
                        columns.get(j).path(),
                        grains);
                left[shipment.index] -= grains;
            }
        }
        System.arraycopy(base.routes, 0, plan.routes, 0, keys.length);
        plan.recount();
    }
}
