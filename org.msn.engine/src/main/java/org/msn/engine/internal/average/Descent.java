package org.msn.engine.internal.average;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.msn.engine.Rational;
import org.msn.engine.internal.delivery.DeliveryTests;
import org.msn.engine.internal.delivery.Shortage;

/** Finds the rungs of one ladder that a state fails, and adds what they are short and what the plans need to a loss. */
final class Descent {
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
    int byBisection(boolean withShortfall) {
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
        for (int rung = 0; withShortfall && rung < low; rung++) {
            loss.leastShort +=
                    rungs.get(rung).probability * shortage(rung).least().toDouble();
            loss.mostShort +=
                    rungs.get(rung).probability * shortage(rung).most().toDouble();
            use(rung);
        }
        return low;
    }

    /**
     * The same for a straight ladder, in a few tests for each piece of the convex shortfall. Three rungs on one line
     * put all between them on it, and mixtures of the plans at its ends serve those.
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
