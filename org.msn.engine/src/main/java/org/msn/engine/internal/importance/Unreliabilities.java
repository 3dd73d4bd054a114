package org.msn.engine.internal.importance;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.msn.engine.Interval;
import org.msn.engine.internal.answer.ConditionalBounds;

/**
 * Intervals of the unreliability Q, and of what holding each component makes of it.
 *
 * @param held by the component's name. One that is left out makes no difference.
 */
public record Unreliabilities(Interval usual, Map<String, Held> held) {
    /**
     * The differences have intervals of their own, since those can be far narrower than the ones of their terms.
     *
     * @param best Q⁺
     * @param worst Q⁻
     * @param birnbaum Q⁻ − Q⁺
     * @param improvement Q − Q⁺
     */
    public record Held(Interval best, Interval worst, Interval birnbaum, Interval improvement) {
        static Held of(Interval best, Interval worst) {
            return new Held(best, worst, Intervals.ANY_PROBABILITY, Intervals.ANY_PROBABILITY);
        }

        private Held and(Held other) {
            return new Held(
                    Intervals.meet(best, other.best),
                    Intervals.meet(worst, other.worst),
                    Intervals.meet(birnbaum, other.birnbaum),
                    Intervals.meet(improvement, other.improvement));
        }
    }

    public static Unreliabilities of(ConditionalBounds bounds) {
        Map<String, Held> held = new HashMap<>();
        bounds.held()
                .forEach((name, each) -> held.put(
                        name, Held.of(Intervals.unreliability(each.best()), Intervals.unreliability(each.worst()))));
        return new Unreliabilities(Intervals.unreliability(bounds.usual()), held);
    }

    /** What these and others say together. Where they disagree, these stand. */
    Unreliabilities and(Unreliabilities others) {
        Map<String, Held> both = new HashMap<>();
        held.forEach((name, own) ->
                Optional.ofNullable(others.held.get(name)).ifPresent(other -> both.put(name, own.and(other))));
        return new Unreliabilities(Intervals.meet(usual, others.usual), both);
    }

    Unreliabilities withUsual(Interval known) {
        return new Unreliabilities(Intervals.meet(usual, known), held);
    }
}
