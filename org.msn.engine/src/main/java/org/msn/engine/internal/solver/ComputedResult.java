package org.msn.engine.internal.solver;

import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.msn.engine.Cause;
import org.msn.engine.DemandReliability;
import org.msn.engine.Design;
import org.msn.engine.DesignPoint;
import org.msn.engine.FractionalRouting;
import org.msn.engine.Importance;
import org.msn.engine.ImportanceRanking;
import org.msn.engine.Listing;
import org.msn.engine.Method;
import org.msn.engine.Outages;
import org.msn.engine.Probability;
import org.msn.engine.Question;
import org.msn.engine.Rational;
import org.msn.engine.Report;
import org.msn.engine.Result;
import org.msn.engine.Routing;
import org.msn.engine.Shortfall;
import org.msn.engine.SolverException;
import org.msn.engine.Stop;
import org.msn.engine.Throughput;
import org.msn.engine.ThroughputCurve;
import org.msn.engine.Verdict;
import org.msn.engine.internal.answer.Answer;
import org.msn.engine.internal.compute.ComputeBudget;
import org.msn.engine.internal.design.ChosenDesign;
import org.msn.engine.internal.report.ArcLists;
import org.msn.engine.internal.report.Causes;
import org.msn.engine.internal.report.Currents;
import org.msn.engine.internal.report.Importances;
import org.msn.engine.internal.report.Impossibility;
import org.msn.engine.internal.report.LoneDemands;
import org.msn.engine.internal.report.MeanImportances;
import org.msn.engine.internal.report.OutageCounts;
import org.msn.engine.internal.report.Partial;
import org.msn.engine.internal.report.ReportInput;
import org.msn.engine.internal.report.Routings;
import org.msn.engine.internal.report.Shortfalls;
import org.msn.engine.internal.report.StateLists;
import org.msn.engine.internal.report.Throughputs;
import org.msn.engine.internal.strategy.Solution;

/** A reliability with its reports. A report that fails loses neither the reliability nor the other reports. */
final class ComputedResult extends Result {
    private final Answer answer;
    private final Optional<Stop> stop;
    private final double roundingError;
    private final Optional<Design> design;
    private final Map<Report, String> shortcomings = new EnumMap<>(Report.class);

    // These are filled in once, before the result is handed out.
    private Duration elapsed = Duration.ZERO;
    private Optional<String> whyImpossible = Optional.empty();
    private @Nullable Listing<List<String>> paths;
    private @Nullable Listing<List<String>> cuts;
    private @Nullable Listing<Map<String, Long>> dmps;
    private @Nullable Listing<Map<String, Long>> dmcs;
    private @Nullable ImportanceRanking importance;
    private @Nullable ImportanceRanking hazardImportance;
    private @Nullable Shortfall shortfall;
    private @Nullable Outages outages;
    private @Nullable List<DemandReliability> demands;
    private @Nullable Listing<Cause> causes;
    private @Nullable ThroughputCurve throughput;
    private @Nullable FractionalRouting routing;
    private @Nullable Map<String, Double> currents;
    private @Nullable Listing<DesignPoint> tradeoff;

    /**
     * How a report is made. Those of a low rank are quick, and go first, so that the time they leave goes to the rest.
     */
    private record Job(Report report, int rank, Consumer<ComputeBudget> work) {}

    private ComputedResult(ChosenDesign chosen, Solution solution) {
        // Not the question, whose draws may hold on to all of its caller's model.
        design = chosen.design();
        answer = solution.answer();
        stop = solution.stop();
        roundingError = Answer.roundingError(chosen.question().network());
    }

    static Result withReports(ChosenDesign chosen, Solution solution, ReportInput input, ComputeBudget compute) {
        Question question = chosen.question();
        ComputedResult result = new ComputedResult(chosen, solution);
        if (solution.answer().reliability().upper() == 0) {
            result.whyImpossible =
                    Optional.of((question.randomParams().isEmpty() ? "" : "It fails at every draw. At the likeliest: ")
                            + Impossibility.reason(
                                    question.at(question.likeliestDraw()),
                                    compute.quiet().share(0.1)));
        }
        List<Job> jobs = question.reports().stream()
                .map(report -> result.job(report, input, chosen))
                .sorted(Comparator.comparingInt(Job::rank))
                .toList();
        for (int done = 0; done < jobs.size(); done++) {
            try {
                jobs.get(done).work().accept(compute.quiet().share(done == jobs.size() - 1 ? 1 : 0.5));
            } catch (SolverException e) {
                result.shortcomings.put(jobs.get(done).report(), String.valueOf(e.getMessage()));
            }
        }
        result.elapsed = compute.elapsed();
        return result;
    }

    private Job job(Report report, ReportInput input, ChosenDesign chosen) {
        Question question = input.question();
        return switch (report) {
            case CURRENTS ->
                new Job(
                        report,
                        0,
                        compute -> currents =
                                input.atEveryDraw(drawn -> Currents.byName(drawn.question(), compute), compute));
            case TRADEOFF -> new Job(report, 0, compute -> tradeoff = note(report, chosen.requireTradeoff()));
            case IMPORTANCE -> new Job(report, 1, compute -> rank(input, compute));
            case THROUGHPUT -> new Job(report, 1, compute -> throughput = note(report, Throughputs.of(input, compute)));
            case PATHS -> new Job(report, 2, compute -> paths = note(report, ArcLists.paths(question, compute)));
            case CUTS -> new Job(report, 2, compute -> cuts = note(report, ArcLists.cuts(question, compute)));
            case ROUTING ->
                new Job(
                        report,
                        3,
                        compute -> routing = note(
                                report, input.atEveryDraw(drawn -> Routings.best(drawn.question(), compute), compute)));
            case DMPS ->
                new Job(
                        report,
                        4,
                        compute -> dmps =
                                note(report, input.atEveryDraw(drawn -> StateLists.dmps(drawn, compute), compute)));
            case SHORTFALL -> new Job(report, 1, compute -> shortfall = note(report, Shortfalls.of(input, compute)));
            case OUTAGES -> new Job(report, 1, compute -> outages = note(report, OutageCounts.of(input, compute)));
            case CAUSES -> new Job(report, 2, compute -> causes = note(report, Causes.of(input, compute)));
            case DEMANDS -> new Job(report, 2, compute -> demands = note(report, LoneDemands.of(input, compute)));
            case DMCS ->
                new Job(
                        report,
                        4,
                        compute -> dmcs =
                                note(report, input.atEveryDraw(drawn -> StateLists.dmcs(drawn, compute), compute)));
        };
    }

    private void rank(ReportInput input, ComputeBudget compute) {
        boolean anyHazard = !input.question().network().hazards().isEmpty();
        importance =
                note(Report.IMPORTANCE, MeanImportances.ofComponents(input, anyHazard ? compute.share(0.8) : compute));
        hazardImportance = MeanImportances.ofHazards(input, compute);
    }

    private <T> T note(Report report, Partial<T> made) {
        made.shortcoming().ifPresent(why -> shortcomings.put(report, why));
        return made.value();
    }

    @Override
    public Kind kind() {
        return answer.kind();
    }

    @Override
    public Method method() {
        return answer.method();
    }

    @Override
    public Probability reliability() {
        return answer.reliability();
    }

    @Override
    public Probability unreliability() {
        return answer.unreliability();
    }

    @Override
    public Optional<Stop> stop() {
        return stop;
    }

    @Override
    public Optional<String> whyImpossible() {
        return whyImpossible;
    }

    @Override
    public Duration elapsed() {
        return elapsed;
    }

    @Override
    public Optional<Listing<List<String>>> paths() {
        return Optional.ofNullable(paths);
    }

    @Override
    public Optional<Listing<List<String>>> cuts() {
        return Optional.ofNullable(cuts);
    }

    @Override
    public Optional<Listing<Map<String, Long>>> dmps() {
        return Optional.ofNullable(dmps);
    }

    @Override
    public Optional<Listing<Map<String, Long>>> dmcs() {
        return Optional.ofNullable(dmcs);
    }

    @Override
    public Optional<List<Importance>> importance() {
        return importanceRanking().flatMap(Importances::ifExact);
    }

    @Override
    public Optional<ImportanceRanking> importanceRanking() {
        return Optional.ofNullable(importance);
    }

    @Override
    public Optional<ImportanceRanking> hazardImportance() {
        return Optional.ofNullable(hazardImportance);
    }

    @Override
    public Optional<Shortfall> shortfall() {
        return Optional.ofNullable(shortfall);
    }

    @Override
    public Optional<Outages> outages() {
        return Optional.ofNullable(outages);
    }

    @Override
    public Optional<List<DemandReliability>> demands() {
        return Optional.ofNullable(demands);
    }

    @Override
    public Optional<Listing<Cause>> causes() {
        return Optional.ofNullable(causes);
    }

    @Override
    public Optional<Design> design() {
        return design;
    }

    @Override
    public Optional<Listing<DesignPoint>> tradeoff() {
        return Optional.ofNullable(tradeoff);
    }

    @Override
    public Optional<Throughput> throughput() {
        return throughputCurve().flatMap(Throughputs::inWholeSteps);
    }

    @Override
    public Optional<ThroughputCurve> throughputCurve() {
        return Optional.ofNullable(throughput);
    }

    @Override
    public Optional<Routing> routing() {
        return fractionalRouting().flatMap(Routings::inWholeUnits);
    }

    @Override
    public Optional<FractionalRouting> fractionalRouting() {
        return Optional.ofNullable(routing);
    }

    @Override
    public Optional<Map<String, Double>> currents() {
        return Optional.ofNullable(currents);
    }

    @Override
    public Map<Report, String> shortcomings() {
        return Collections.unmodifiableMap(shortcomings);
    }

    @Override
    public Verdict verdict(Rational required) {
        if (required.signum() < 0 || required.compareTo(Rational.ONE) > 0) {
            throw new IllegalArgumentException("A probability must lie between 0 and 1: " + required);
        }
        return answer.verdict(required, roundingError);
    }
}
