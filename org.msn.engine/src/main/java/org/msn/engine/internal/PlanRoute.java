package org.msn.engine.internal;

import java.util.Optional;
import org.msn.engine.Filter;
import org.msn.engine.Method;
import org.msn.engine.Question;
import org.msn.engine.SolverException;
import org.msn.engine.internal.decompose.Decomposition;
import org.msn.engine.internal.plan.Extremes;
import org.msn.engine.internal.plan.Fitter;
import org.msn.engine.internal.plan.Layout;
import org.msn.engine.internal.sample.PlanStructure;
import org.msn.engine.internal.sample.Structure;
import org.msn.engine.internal.vectors.VectorsMethod;

/**
 * For all other questions. Few states with countless plans suit decomposition, and the reverse the vectors, so each
 * gets a short try before either gets a long one. The tries are counted in steps, which are the same on every run.
 */
final class PlanRoute implements Route {
    /** A second or two. */
    private static final long VECTOR_TICKS = 4_000_000;

    private static final long FIRST_BOXES = 20_000;

    /** Hopeful figures for the benchmark machine: the time of a tick, and that of a box for each of its components. */
    private static final double NANOS_PER_TICK = 150;

    private static final double NANOS_PER_COMPONENT = 100;

    /** Past this, the d-MPs are few only if the question is so tight that the short try has found them. */
    private static final int MOST_COMPONENTS_FOR_VECTORS = 40;

    private final Layout layout;
    private final Strategy strategy;
    private final Optional<Answer> certainty;
    private final Decomposition decomposition;

    PlanRoute(Question question, Strategy strategy, Watch watch) {
        this.strategy = strategy;
        layout = new Layout(question);
        certainty = Extremes.certainty(layout, Fitter.of(layout, watch), Method.DECOMPOSE);
        decomposition = new Decomposition(layout);
    }

    static Solution byVectors(Layout layout, Filter filter, Watch watch) {
        VectorsMethod vectors = new VectorsMethod(layout, filter, watch);
        return new Solution(vectors.answer(watch), Optional.of(vectors), Optional.empty());
    }

    @Override
    public Solution exactly(Interim interim, Watch watch) {
        boolean auto = strategy.method() == Method.AUTO;
        Optional<Solution> exact = auto ? tryVectors(VECTOR_TICKS, watch.share(0.25), watch) : Optional.empty();
        if (exact.isPresent() || certainty.isPresent()) {
            return exact.orElseGet(() -> Solution.exact(certainty.orElseThrow()));
        }
        try {
            decide(FIRST_BOXES, interim, watch.share(0.2).quiet());
        } catch (SolverException e) {
            watch.check();
        }
        exact = auto && !decomposition.isOver() ? tryVectorsAtLength(watch) : Optional.empty();
        return exact.orElseGet(() -> byDecomposition(interim, watch));
    }

    private Optional<Solution> tryVectorsAtLength(Watch watch) {
        boolean small = layout.components().size() <= MOST_COMPONENTS_FOR_VECTORS;
        if (!small && layout.question().timeLimit().isEmpty()) {
            return Optional.empty();
        }
        double share = small ? 0.3 : 0.08;
        return tryVectors((long) (share * watch.limits().work() / NANOS_PER_TICK), watch.share(2 * share), watch);
    }

    /**
     * The guess at the number of boxes gets better as they are decided, so it is made again whenever they have doubled.
     */
    private Solution byDecomposition(Interim interim, Watch watch) {
        while (!decomposition.isOver()) {
            if (decomposition.guessBoxes(watch) > boxesIn(watch.limits().work())) {
                throw watch.outOfTime();
            }
            decide(Math.max(FIRST_BOXES, 2 * decomposition.boxesDecided()), interim, watch);
        }
        return Solution.exact(exactAfterAll().orElseThrow());
    }

    private Optional<Solution> tryVectors(long ticks, Watch share, Watch whole) {
        try {
            return Optional.of(byVectors(layout, strategy.filter(), share.attempt(ticks)));
        } catch (SolverException e) {
            whole.check();
            return Optional.empty();
        }
    }

    @Override
    public void bound(Interim interim, boolean briefly, Watch watch) {
        double most = briefly ? 0.05 * boxesIn(watch.limits().work()) : Double.POSITIVE_INFINITY;
        while (!interim.isPrecise() && exactAfterAll().isEmpty()) {
            double before = decomposition.bounds().open();
            long boxes = Math.max(FIRST_BOXES, decomposition.boxesDecided() * 3 / 2);
            decide(boxes, interim, watch.quiet());
            Bounds bounds = decomposition.bounds();
            double roundsLeft = StrictMath.log(most / boxes) / StrictMath.log(1.5);
            double hopedFor = bounds.open() * StrictMath.pow(bounds.open() / before, roundsLeft);
            if (briefly && (roundsLeft < 1 || hopedFor > 2 * interim.precision() * (bounds.fails() + hopedFor))) {
                return;
            }
        }
    }

    private void decide(long mostBoxes, Interim interim, Watch watch) {
        try {
            decomposition.decideUpTo(mostBoxes, watch);
        } finally {
            interim.offer(Method.DECOMPOSE, decomposition.bounds());
        }
    }

    private double boxesIn(double nanos) {
        return nanos / NANOS_PER_COMPONENT / layout.components().size();
    }

    @Override
    public Optional<Answer> certainty() {
        return certainty;
    }

    @Override
    public Optional<Answer> exactAfterAll() {
        return certainty.or(() -> Optional.of(decomposition)
                .filter(Decomposition::isOver)
                .map(over -> Answer.exact(Method.DECOMPOSE, over.bounds().decided())));
    }

    @Override
    public Chance solved() {
        return Chance.CERTAIN;
    }

    @Override
    public Structure rest() {
        return new PlanStructure(layout);
    }
}
