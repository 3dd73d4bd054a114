package org.msn.dsl.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.msn.dsl.internal.generator.AnalysisLowering;
import org.msn.dsl.internal.generator.Evaluation;
import org.msn.dsl.internal.generator.LoweredAnalysis;
import org.msn.dsl.internal.model.Clauses;
import org.msn.dsl.internal.model.ReportWords;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.Require;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.values.Evaluator;
import org.msn.dsl.internal.values.Sweeps;
import org.msn.dsl.internal.values.Value;
import org.msn.engine.Monitor;
import org.msn.engine.Probability;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.Report;
import org.msn.engine.Result;
import org.msn.engine.Solver;
import org.msn.engine.SolverException;
import org.msn.engine.Verdict;

/** Takes analyses of a valid model through the generator and the engine. Every front end gets its numbers from here. */
public final class AnalysisRunner {
    private final Solver solver;
    private final Monitor monitor;

    public AnalysisRunner(Solver solver, Monitor monitor) {
        this.solver = solver;
        this.monitor = monitor;
    }

    public static Computation computation(List<Analysis> analyses) {
        return (solver, monitor, receiver) -> new AnalysisRunner(solver, monitor).run(analyses, receiver);
    }

    /**
     * Hands on the outcome of each case as soon as it is known, in the order of the file. Once the monitor wants the
     * result at once, no further case is begun.
     *
     * @throws CancellationException if the monitor cancels
     */
    public void run(List<Analysis> analyses, Consumer<Outcome> receiver) {
        Map<Analysis, List<Map<Param, Value>>> points = new LinkedHashMap<>();
        analyses.forEach(analysis -> points.put(analysis, Sweeps.points(analysis, Evaluator.of(analysis))));
        int cases = points.values().stream().mapToInt(List::size).sum();
        int done = 0;
        for (Map.Entry<Analysis, List<Map<Param, Value>>> entry : points.entrySet()) {
            LoweredAnalysis lowered = AnalysisLowering.lower(entry.getKey());
            Solver series = entry.getValue().size() > 2 ? solver.forSeries() : solver;
            for (Map<Param, Value> point : entry.getValue()) {
                if (monitor.wantsResultNow()) {
                    return;
                }
                receiver.accept(run(series, entry.getKey(), lowered, point, new CaseMonitor(monitor, done++, cases)));
            }
        }
    }

    private static Outcome run(
            Solver solver, Analysis analysis, LoweredAnalysis lowered, Map<Param, Value> point, Monitor share) {
        SourceText source = MsnResource.of(analysis).source();
        Map<String, Rational> parameters = new LinkedHashMap<>();
        point.forEach((param, value) -> parameters.put(param.getName(), value.number()));
        Case subject = new Case(
                analysis.getName(), source.place(Span.ofName(analysis)), Collections.unmodifiableMap(parameters));

        Evaluation at = Evaluation.of(analysis).with(point);
        Question question = lowered.question().evaluate(at);
        try {
            Result result = solver.solve(question, share);
            Optional<Outcome.Requirement> requirement = lowered.requirement()
                    .map(least -> least.evaluate(at))
                    .map(required -> new Outcome.Requirement(
                            required,
                            source.place(Span.of(
                                    Clauses.first(analysis, Require.class).orElseThrow())),
                            result.verdict(required)));
            List<Problem> problems = new ArrayList<>();
            requirement
                    .filter(required -> required.verdict() != Verdict.MET)
                    .ifPresent(required -> problems.add(unmet(subject, result, required)));
            result.shortcomings()
                    .forEach((report, why) ->
                            problems.add(source.problem(shortcoming(analysis, subject, result, report, why))));
            return new Outcome.Computed(subject, question, result, requirement, List.copyOf(problems));
        } catch (SolverException e) {
            Span origin = AnalysisLowering.origin(analysis, e.part());
            return new Outcome.Failed(
                    subject,
                    List.of(source.problem(Finding.of(
                            origin, Message.NOT_COMPUTED, subject.title(), String.valueOf(e.getMessage())))));
        }
    }

    private static Problem unmet(Case subject, Result result, Outcome.Requirement required) {
        Message kind =
                required.verdict() == Verdict.MISSED ? Message.REQUIREMENT_MISSED : Message.REQUIREMENT_UNDECIDED;
        return new Problem(
                kind,
                kind.format(
                        subject.title(),
                        Figures.reliability(result)
                                + (result.kind() == Result.Kind.EXACT
                                        ? ""
                                        : ", with an unreliability from " + Figures.interval(result))),
                required.place(),
                List.of());
    }

    private static Finding shortcoming(Analysis analysis, Case subject, Result result, Report report, String why) {
        Optional<?> partial =
                switch (report) {
                    case PATHS -> result.paths();
                    case CUTS -> result.cuts();
                    case DMPS -> result.dmps();
                    case DMCS -> result.dmcs();
                    case IMPORTANCE -> result.importanceRanking();
                    case ROUTING -> result.fractionalRouting();
                    case THROUGHPUT -> result.throughputCurve();
                    case TRADEOFF -> result.tradeoff();
                    case SHORTFALL -> result.shortfall();
                    case OUTAGES -> result.outages();
                    case DEMANDS -> result.demands();
                    case CAUSES -> result.causes();
                    case CURRENTS -> Optional.empty();
                };
        String what = "The report '" + ReportWords.of(report) + "' of " + subject.title();
        return Finding.of(
                AnalysisLowering.origin(analysis, report),
                partial.isPresent() ? Message.INCOMPLETE : Message.NOT_COMPUTED,
                what,
                why);
    }

    /** One case's share of the whole run's progress. */
    private record CaseMonitor(Monitor whole, int casesDone, int cases) implements Monitor {
        @Override
        public boolean isCancelled() {
            return whole.isCancelled();
        }

        @Override
        public boolean wantsResultNow() {
            return whole.wantsResultNow();
        }

        @Override
        public void progress(double done) {
            whole.progress((casesDone + done) / cases);
        }

        @Override
        public void improved(Result.Kind kind, Probability reliability, Probability unreliability) {
            whole.improved(kind, reliability, unreliability);
        }
    }
}
