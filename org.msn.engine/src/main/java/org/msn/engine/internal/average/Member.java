package org.msn.engine.internal.average;

import java.util.Optional;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.internal.delivery.Consignment;

/** A scenario in its {@link Family}. */
final class Member {
    final int scenario;
    final double probability;
    final Consignment wanted;
    final Reading reading;
    final double total;
    private final double[] amounts;

    /** No member is as hard as one whose number is greater. */
    final double hardness;

    Member(int scenario, Scenario drawn, Reading reading) {
        this.scenario = scenario;
        this.reading = reading;
        Question question = drawn.question();
        probability = drawn.probability();
        wanted = new Consignment(question);
        amounts = question.demands().stream()
                .mapToDouble(demand -> demand.exactAmount().toDouble())
                .toArray();
        total = wanted.total().toDouble();
        hardness = total
                - reading.totalCapacity()
                - question.budget().map(Rational::toDouble).orElse(0.0)
                - question.timeLimit().map(Rational::toDouble).orElse(0.0);
    }

    /** Tells whether each state that fails the other fails this one too. */
    boolean isAsHardAs(Member other) {
        Question mine = wanted.question();
        Question theirs = other.wanted.question();
        for (int demand = 0; demand < amounts.length; demand++) {
            if (amounts[demand] < other.amounts[demand]
                    || (amounts[demand] == other.amounts[demand]
                            && amount(demand).compareTo(other.amount(demand)) < 0)) {
                return false;
            }
        }
        return reading.isNoBetterThan(other.reading)
                && isAtMost(mine.budget(), theirs.budget())
                && isAtMost(mine.timeLimit(), theirs.timeLimit());
    }

    private static boolean isAtMost(Optional<Rational> limit, Optional<Rational> other) {
        return other.isEmpty() || (limit.isPresent() && limit.get().compareTo(other.get()) <= 0);
    }

    Rational amount(int demand) {
        return wanted.question().demands().get(demand).exactAmount();
    }
}
