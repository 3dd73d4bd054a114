package org.msn.engine.internal.report;

import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.msn.engine.ImportanceRanking;
import org.msn.engine.Interval;
import org.msn.engine.Result;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.answer.Chance;
import org.msn.engine.internal.answer.Figure;

/**
 * What holding a component or a hazard comes to, in the figures whose means over draws are those of the whole question.
 *
 * @param best the reliability with it at its best
 * @param failsAtBest the unreliability then
 */
record HeldFigures(Figure best, Figure worst, Figure failsAtBest, Figure birnbaum, Figure improvement) {
    static final HeldFigures NONE = new HeldFigures(Figure.ZERO, Figure.ZERO, Figure.ZERO, Figure.ZERO, Figure.ZERO);

    static HeldFigures of(Answer usual, Answer best, Answer worst, double roundingError) {
        BiFunction<Answer, Answer, Figure> gain =
                (better, worse) -> better.kind() == Result.Kind.EXACT && worse.kind() == Result.Kind.EXACT
                        ? Figure.exactly(better.chance().gainOver(worse.chance(), roundingError))
                        : worse.fails().minus(better.fails());
        return new HeldFigures(
                best.works(), worst.works(), best.fails(), gain.apply(best, worst), gain.apply(best, usual));
    }

    static HeldFigures of(Answer usual, Result.Kind kind, ImportanceRanking.Measures measures) {
        Figure failsAtBest = measures.riskReductionWorth()
                .flatMap(ratio -> usual.fails().over(Figure.of(kind, ratio).within(1, Double.POSITIVE_INFINITY)))
                .orElse(Figure.ZERO);
        return new HeldFigures(
                Figure.of(kind, measures.best()),
                Figure.of(kind, measures.worst()),
                failsAtBest,
                Figure.of(kind, measures.birnbaum()),
                Figure.of(kind, measures.improvementPotential()));
    }

    HeldFigures plus(HeldFigures other, double weight) {
        return new HeldFigures(
                best.plus(other.best.times(weight)),
                worst.plus(other.worst.times(weight)),
                failsAtBest.plus(other.failsAtBest.times(weight)),
                birnbaum.plus(other.birnbaum.times(weight)),
                improvement.plus(other.improvement.times(weight)));
    }

    Result.Kind kind() {
        return Stream.of(best, worst, failsAtBest, birnbaum, improvement)
                .map(Figure::kind)
                .reduce(Result.Kind.EXACT, Figure::weaker);
    }

    ImportanceRanking.Measures measures(String name, Figure fails) {
        return new ImportanceRanking.Measures(
                name,
                reliability(best, failsAtBest),
                reliability(worst, failsAtBest.plus(birnbaum)),
                birnbaum.within(0, 1).interval(),
                improvement.within(0, 1).interval(),
                improvement.over(fails).map(share -> share.within(0, 1).interval()),
                failsAtBest.plus(birnbaum).over(fails).map(HeldFigures::atLeastOne),
                fails.over(failsAtBest).map(HeldFigures::atLeastOne));
    }

    /** It stays below 1 for as long as there is any chance of failing. */
    private static Interval reliability(Figure works, Figure fails) {
        return works.isExact() && fails.isExact()
                ? Interval.exactly(new Chance(works.value(), fails.value()).reliability())
                : works.within(0, 1).interval();
    }

    private static Interval atLeastOne(Figure ratio) {
        return ratio.within(1, Double.POSITIVE_INFINITY).interval();
    }
}
