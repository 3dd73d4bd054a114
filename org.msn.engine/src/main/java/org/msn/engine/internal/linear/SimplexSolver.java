package org.msn.engine.internal.linear;

import java.util.Optional;
import java.util.stream.IntStream;
import org.ojalgo.matrix.store.R064Store;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/** Solves a small linear program with ojAlgo's simplex method, in floating point. What it gives is only a hint. */
final class SimplexSolver {
    static {
        // Otherwise ojAlgo prints a notice about the hardware, among the results.
        if (System.getProperty("shut.up.ojAlgo") == null) {
            System.setProperty("shut.up.ojAlgo", "true");
        }
    }

    /** The values of the variables, and the multipliers of the constraints. */
    static final class Solution {
        final double[] values;
        final double[] multipliers;

        private Solution(double[] values, double[] multipliers) {
            this.values = values;
            this.multipliers = multipliers;
        }
    }

    private SimplexSolver() {}

    /** Maximises the first variable, subject to {@code matrix x <= limits} and {@code x >= 0}. */
    static Optional<Solution> maximizeFirst(double[][] matrix, double[] limits) {
        int variables = matrix[0].length;
        R064Store body = R064Store.FACTORY.make(matrix.length, variables);
        for (int row = 0; row < matrix.length; row++) {
            for (int column = 0; column < variables; column++) {
                body.set(row, column, matrix[row][column]);
            }
        }
        double[] objective = new double[variables];
        objective[0] = -1;
        Optimisation.Options options = new Optimisation.Options();
        options.sparse = false;
        options.iterations_abort = 20 * matrix.length + 100;
        Optimisation.Result result = LinearSolver.newBuilder(objective)
                .inequalities(body, R064Store.FACTORY.column(limits))
                .lower(0)
                .build(options)
                .solve();
        return result.getMultipliers()
                .filter(multipliers -> result.getState().isFeasible() && multipliers.size() >= limits.length)
                .map(multipliers -> new Solution(
                        IntStream.range(0, variables)
                                .mapToDouble(result::doubleValue)
                                .toArray(),
                        IntStream.range(0, limits.length)
                                .mapToDouble(row -> Math.abs(multipliers.doubleValue(row)))
                                .toArray()));
    }
}
