package org.msn.engine.internal.average;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.msn.engine.Question;
import org.msn.engine.Rational;

/**
 * Members of a family, each as hard as the next. A state fails the first few and no others, so bisection finds them.
 */
final class Ladder {
    final List<Member> rungs = new ArrayList<>();

    /**
     * Tells whether only the demands differ, along one straight line. The shortfall is then the value of a linear
     * program, and so a convex function of the total demand.
     */
    boolean isStraight() {
        Member first = rungs.get(0);
        Question question = first.wanted.question();
        if (rungs.size() < 4 || !question.isContinuous() || question.timeLimit().isPresent()) {
            return false;
        }
        for (int rung = 1; rung < rungs.size(); rung++) {
            Member member = rungs.get(rung);
            if (!member.reading.equals(first.reading)
                    || !member.wanted.question().budget().equals(question.budget())
                    || member.wanted.question().timeLimit().isPresent()
                    || member.total == rungs.get(rung - 1).total) {
                return false;
            }
        }
        Member last = rungs.get(rungs.size() - 1);
        Rational span = first.wanted.total().minus(last.wanted.total());
        List<Rational> shares = IntStream.range(0, question.demands().size())
                .mapToObj(demand ->
                        first.amount(demand).minus(last.amount(demand)).dividedBy(span))
                .toList();
        return rungs.stream().allMatch(member -> {
            Rational above = member.wanted.total().minus(last.wanted.total());
            return IntStream.range(1, shares.size())
                    .allMatch(demand -> last.amount(demand)
                            .plus(shares.get(demand).times(above))
                            .equals(member.amount(demand)));
        });
    }
}
