package org.msn.engine.internal.indexed;

import java.util.stream.Stream;
import org.msn.engine.Element;
import org.msn.engine.Rational;

/** The leads and the time limit of a question, as longs on one scale. */
public final class Leads {
    private final Scale scale;
    private final long[] leads;
    private final long limit;
    private final long oneUnit;

    public Leads(IndexedQuestion indexed) {
        Rational timeLimit = indexed.question().timeLimit().orElseThrow();
        scale = new Scale(
                Stream.concat(indexed.elements().stream().map(Element::lead), Stream.of(timeLimit)),
                timeLimit.plus(Rational.ONE),
                2L * indexed.elements().size());
        leads = indexed.elements().stream()
                .mapToLong(element -> scale.of(element.lead()))
                .toArray();
        limit = scale.of(timeLimit);
        oneUnit = scale.of(Rational.ONE);
    }

    public boolean isExact() {
        return scale.isExact();
    }

    public long of(int element) {
        return leads[element];
    }

    /** A rate that any path with at least this lead needs for an amount; more than any room if it is too slow. */
    public long leastRate(long amount, long lead) {
        // Where the scale rounds, the limit and the unit of time may each be short by one.
        long slack = scale.isExact() ? 0 : 1;
        long periods = oneUnit == 0 ? Scale.UNLIMITED : (limit + slack - lead) / oneUnit;
        return periods < 1 ? Scale.UNLIMITED + 1 : (amount + periods - 1) / periods;
    }

    /** On an exact scale, the greatest lead for which a rate that some lead allows will do. */
    public long longestFor(long amount, long rate) {
        return limit - (amount + rate - 1) / rate * oneUnit;
    }
}
