package org.msn.engine.internal.average;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.msn.engine.Rational;
import org.msn.engine.internal.delivery.DeliveryTests;
import org.msn.engine.internal.delivery.Shortage;

/** Finds the rungs of one ladder that a state fails, and adds what they are short and what the plans need to a loss. */
final class Descent {
    private static final int CHORDS = 8;

    private final List<Member> rungs;
    private final char[] state;
    private final char[] assured;
    private final Loss loss;
    private final DeliveryTests tests;
    private final Map<Integer, Shortage> known = new HashMap<>();

    Descent(List<Member> rungs, char[] state, char[] assured, Loss loss, DeliveryTests tests) {
        this.rungs = rungs;
        this.state = state;
        this.assured = assured;
        this.loss = loss;
        this.tests = tests;
    }

    /** Returns how many rungs fail. */
    int byBisection(boolean withShortfall, boolean straight) {
        int low = 0;
        int high = rungs.size();
        char[] needs = null;
        // Most states carry even the hardest rung. Where its shortage is wanted anyway, that tells as much.
        if (withShortfall && shortage(0).isNone()) {
            use(0);
            return 0;
        }
        for (int rung = withShortfall ? (++low + high) / 2 : 0; low < high; rung = (low + high) / 2) {
            Member member = rungs.get(rung);
            char[] found = tests.fit(member.wanted, member.reading.own(state), member.reading.own(assured));
            needs = found == null ? needs : found;
            low = found == null ? rung + 1 : low;
            high = found == null ? high : rung;
        }
        if (needs != null) {
            rungs.get(low).reading.raise(loss.needs, needs);
        }
        if (straight && low > 2 * CHORDS) {
            addChords(low - 1);
            return low;
        }
        for (int rung = 0; withShortfall && rung < low; rung++) {
            loss.leastShort +=
                    rungs.get(rung).probability * shortage(rung).least().toDouble();
            loss.mostShort +=
                    rungs.get(rung).probability * shortage(rung).most().toDouble();
            use(rung);
        }
        return low;
    }

    /** A convex shortfall lies below the chords between a few rungs, and above the extensions of their neighbours. */
    private void addChords(int last) {
        int[] tested = IntStream.rangeClosed(0, CHORDS)
                .map(chord -> chord == 0 ? 0 : endOfChord(chord, last))
                .distinct()
                .toArray();
        double[] totals =
                Arrays.stream(tested).mapToDouble(rung -> rungs.get(rung).total).toArray();
        double[] least = Arrays.stream(tested)
                .mapToDouble(rung -> shortage(rung).least().toDouble())
                .toArray();
        double[] most = Arrays.stream(tested)
                .mapToDouble(rung -> shortage(rung).most().toDouble())
                .toArray();
        Arrays.stream(tested).forEach(this::use);
        for (int rung = 0, chord = 0; rung <= last; rung++) {
            chord += rung > tested[chord + 1] ? 1 : 0;
            double total = rungs.get(rung).total;
            double lower = least[chord + 1];
            if (chord > 0) {
                lower = Math.max(lower, onLine(totals[chord], least[chord], totals[chord - 1], most[chord - 1], total));
            }
            if (chord + 2 < tested.length) {
                lower = Math.max(
                        lower, onLine(totals[chord + 1], least[chord + 1], totals[chord + 2], most[chord + 2], total));
            }
            loss.leastShort += rungs.get(rung).probability * lower;
            loss.mostShort += rungs.get(rung).probability
                    * onLine(totals[chord], most[chord], totals[chord + 1], most[chord + 1], total);
        }
    }

    /** The rung that ends one of the chords, which are about equally long. */
    private int endOfChord(int chord, int last) {
        double total = rungs.get(last).total + (rungs.get(0).total - rungs.get(last).total) * (CHORDS - chord) / CHORDS;
        return lastThat(rung -> rungs.get(rung).total >= total, 0, last);
    }

    private static double onLine(double x, double y, double otherX, double otherY, double at) {
        return y + (otherY - y) * (at - x) / (otherX - x);
    }

    /**
     * The same for a straight ladder with exact shortages, in a few tests for each piece of the convex shortfall. Three
     * rungs on one line put all between them on it, and mixtures of the plans at its ends serve those.
     */
    int alongLines() {
        int first = 0;
        while (first < rungs.size() && !shortage(first).isNone()) {
            int last = first + 1 == rungs.size() || shortage(first + 1).isNone() ? first : endOfLine(first);
            double least = shortage(last).most().toDouble();
            double slope = last == first ? 0 : slope(first).toDouble();
            double lowest = rungs.get(last).total;
            double sum = 0;
            for (int rung = first; rung <= last; rung++) {
                Member member = rungs.get(rung);
                sum += member.probability * (least + slope * (member.total - lowest));
            }
            loss.leastShort += sum;
            loss.mostShort += sum;
            use(first);
            use(last);
            first = last + 1;
        }
        if (first < rungs.size()) {
            use(first);
        }
        return first;
    }

    private Rational slope(int rung) {
        return shortage(rung)
                .most()
                .minus(shortage(rung + 1).most())
                .dividedBy(total(rung).minus(total(rung + 1)));
    }

    /** Most lines go all the way down to 0, so that is tried first. */
    private int endOfLine(int first) {
        Rational slope = slope(first);
        Rational atNoDemand = shortage(first).most().minus(slope.times(total(first)));
        Rational root = slope.signum() == 0
                ? Rational.of(-1)
                : Rational.ZERO.minus(atNoDemand).dividedBy(slope);
        IntPredicate onLine = rung -> shortage(rung).most().equals(atNoDemand.plus(slope.times(total(rung))));
        int lastAboveZero = lastThat(rung -> total(rung).compareTo(root) > 0, first + 1, rungs.size() - 1);
        return onLine.test(lastAboveZero) ? lastAboveZero : lastThat(onLine, first + 1, lastAboveZero - 1);
    }

    /** The first of the range must pass the test. */
    private static int lastThat(IntPredicate test, int from, int to) {
        int low = from;
        int high = to;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (test.test(middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private Rational total(int rung) {
        return rungs.get(rung).wanted.total();
    }

    private Shortage shortage(int rung) {
        Member member = rungs.get(rung);
        return known.computeIfAbsent(
                rung, unused -> tests.shortage(member.wanted, member.reading.own(state), member.reading.own(assured)));
    }

    private void use(int rung) {
        rungs.get(rung).reading.raise(loss.needs, shortage(rung).needs());
    }
}
