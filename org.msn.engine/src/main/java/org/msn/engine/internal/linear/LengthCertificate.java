package org.msn.engine.internal.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.indexed.Component;

/**
 * A proof that states fail: a length for each row, such that the demands need more length than the capacities offer
 * (the theorem of Iri 1971, and of Onaga and Kakusho 1971). That is one linear inequality in the capacities, which
 * takes O(rows) to check. A cut is the case in which all lengths are 0 or 1.
 *
 * <p>Any lengths will do, however they were found. Both sides are sums of positive terms, and are moved against each
 * other by the greatest error that rounding can have caused.
 */
final class LengthCertificate {
    private static final double NEGLIGIBLE = 1e-12;

    private final FlowProgram program;
    private final int[] rows;
    private final double[] lengths;
    private final double needed;

    private LengthCertificate(FlowProgram program, double[] all, double total) {
        this.program = program;
        rows = IntStream.range(0, all.length).filter(row -> all[row] > 0).toArray();
        lengths = Arrays.stream(rows).mapToDouble(row -> all[row]).toArray();
        needed = total * (1 - 3 * program.roundingError);
    }

    /** The certificate of some lengths, if it refutes some capacities. Rows without any capacity count as closed. */
    static @Nullable LengthCertificate refuting(
            FlowProgram program, double[] proposed, double[] capacities, ShortestPaths paths) {
        double greatest = 0;
        for (int row = 0; row < proposed.length; row++) {
            greatest = isLimited(capacities[row]) ? Math.max(greatest, proposed[row] * program.unit[row]) : greatest;
        }
        double[] lengths = new double[proposed.length];
        for (int row = 0; row < lengths.length; row++) {
            boolean counts = isLimited(capacities[row]) && proposed[row] * program.unit[row] > NEGLIGIBLE * greatest;
            lengths[row] = capacities[row] == 0 ? Double.POSITIVE_INFINITY : counts ? proposed[row] / greatest : 0;
        }
        LengthCertificate certificate = new LengthCertificate(program, lengths, paths.total(lengths));
        return certificate.refutes(capacities) ? certificate.widened(lengths, capacities, paths) : null;
    }

    private static boolean isLimited(double capacity) {
        return capacity > 0 && capacity < Double.POSITIVE_INFINITY;
    }

    /** Most closed rows have nothing to do with the failure. Opening them makes the proof hold for more states. */
    private LengthCertificate widened(double[] all, double[] capacities, ShortestPaths paths) {
        LengthCertificate widest = this;
        for (Component component : program.indexed.components()) {
            if (capacities[component.number] == 0) {
                double[] opened = all.clone();
                opened[component.number] = 0;
                opened[component.reverse] = 0;
                LengthCertificate wider = new LengthCertificate(program, opened, paths.total(opened));
                if (wider.refutes(capacities)) {
                    widest = wider;
                    System.arraycopy(opened, 0, all, 0, all.length);
                }
            }
        }
        return widest;
    }

    boolean refutes(double[] capacities) {
        double offered = 0;
        for (int i = 0; i < rows.length; i++) {
            offered += capacities[rows[i]] > 0 ? lengths[i] * capacities[rows[i]] : 0;
        }
        return offered < needed;
    }

    /** The components that must stay as they are in a state which this refutes. All others can be at their best. */
    BitSet blame(char[] state, double[] capacities) {
        BitSet blamed = new BitSet();
        double[] raised = capacities.clone();
        for (int i = 0; i < state.length; i++) {
            Component component = program.indexed.components().get(i);
            if (Arrays.binarySearch(rows, component.number) >= 0 || Arrays.binarySearch(rows, component.reverse) >= 0) {
                raised[component.number] = program.capacity(i, component.top());
                raised[component.reverse] = raised[component.number];
                if (state[i] == component.top() || !refutes(raised)) {
                    blamed.set(i);
                    raised[component.number] = capacities[component.number];
                    raised[component.reverse] = capacities[component.number];
                }
            }
        }
        return blamed;
    }
}
