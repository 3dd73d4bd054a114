package org.msn.engine.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.msn.engine.Rational;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * The simplex method (Dantzig 1947) on a tableau of exact fractions, for {@code A x <= b} with {@code b >= 0} and
 * {@code x >= 0}. Columns can be added between solutions. A pivot takes time in the number of entries that are not 0.
 * Libraries solve only in floating point.
 */
final class ExactSimplex {
    /** After so many pivots that gain nothing, Bland's rule takes over, which cannot cycle. */
    private static final int PATIENCE = 20;

    private final int height;
    private final Rational[] limits;

    /** The slack columns come first, and hold the inverse of the basis. The last entry of each is its reduced cost. */
    private final List<Rational[]> columns = new ArrayList<>();

    private final int[] basis;
    private final ComputeBudget compute;

    ExactSimplex(List<Rational> limits, ComputeBudget compute) {
        this.compute = compute;
        height = limits.size();
        compute.checkMemory(32L * height * height);
        compute.spend(5L * height * height);
        this.limits = Stream.concat(limits.stream(), Stream.of(Rational.ZERO)).toArray(Rational[]::new);
        basis = IntStream.range(0, height).toArray();
        for (int row = 0; row < height; row++) {
            columns.add(zeros());
            columns.get(row)[row] = Rational.ONE;
        }
    }

    private Rational[] zeros() {
        Rational[] column = new Rational[height + 1];
        Arrays.fill(column, Rational.ZERO);
        return column;
    }

    /** Adds a variable with its entries by row, and what each unit of it gains. Returns its number. */
    int add(Map<Integer, Rational> entries, Rational gain) {
        Rational[] column = zeros();
        column[height] = Rational.ZERO.minus(gain);
        entries.forEach((row, entry) -> addMultiple(column, columns.get(row), entry));
        columns.add(column);
        return columns.size() - 1;
    }

    private void addMultiple(Rational[] to, Rational[] from, Rational factor) {
        long work = 5L * height;
        for (int row = 0; row <= height; row++) {
            if (from[row].signum() != 0) {
                to[row] = to[row].plus(from[row].times(factor));
                work += 600 + 12L * to[row].denominator().bitLength();
            }
        }
        compute.spend(work);
    }

    /** Pivots to the greatest gain, which must be bounded, and returns it. */
    Rational maximize() {
        int stalled = 0;
        for (int entering = entering(false); entering >= 0; entering = entering(stalled > PATIENCE)) {
            int leaving = leaving(columns.get(entering));
            stalled = limits[leaving].signum() == 0 ? stalled + 1 : 0;
            Rational[] pivot = columns.get(entering).clone();
            Rational size = pivot[leaving];
            pivot[leaving] = size.minus(Rational.ONE);
            for (Rational[] column : columns) {
                eliminate(column, pivot, leaving, size);
            }
            eliminate(limits, pivot, leaving, size);
            basis[leaving] = entering;
        }
        return limits[height];
    }

    private void eliminate(Rational[] column, Rational[] pivot, int row, Rational size) {
        if (column[row].signum() != 0) {
            addMultiple(column, pivot, Rational.ZERO.minus(column[row]).dividedBy(size));
        }
    }

    private int entering(boolean first) {
        int best = -1;
        for (int j = 0; j < columns.size() && !(first && best >= 0); j++) {
            Rational cost = columns.get(j)[height];
            if (cost.signum() < 0 && (best < 0 || cost.compareTo(columns.get(best)[height]) < 0)) {
                best = j;
            }
        }
        return best;
    }

    private int leaving(Rational[] column) {
        return IntStream.range(0, height)
                .filter(row -> column[row].signum() > 0)
                .boxed()
                .min(Comparator.<Integer, Rational>comparing(row -> limits[row].dividedBy(column[row]))
                        .thenComparingInt(row -> basis[row]))
                .orElseThrow();
    }

    Rational multiplier(int row) {
        return columns.get(row)[height];
    }

    /** The variables that are in the basis, by their numbers. All others are 0. */
    Map<Integer, Rational> values() {
        return IntStream.range(0, height).boxed().collect(Collectors.toMap(row -> basis[row], row -> limits[row]));
    }
}
