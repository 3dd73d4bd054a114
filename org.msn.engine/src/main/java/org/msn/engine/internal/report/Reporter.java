package org.msn.engine.internal.report;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.msn.engine.Arc;
import org.msn.engine.Filter;
import org.msn.engine.Listing;
import org.msn.engine.Question;
import org.msn.engine.Report;
import org.msn.engine.Routing;
import org.msn.engine.SolverException;
import org.msn.engine.internal.Components;
import org.msn.engine.internal.Questions;
import org.msn.engine.internal.Solution;
import org.msn.engine.internal.Strategy;
import org.msn.engine.internal.Watch;
import org.msn.engine.internal.decompose.Boundary;
import org.msn.engine.internal.plan.Component;
import org.msn.engine.internal.plan.Layout;
import org.msn.engine.internal.vectors.MinimalVectors;

/** Makes the reports that a question asks for. One that fails loses neither the reliability nor the other reports. */
public final class Reporter {
    /** The steps that listing the plans gets, before the d-MPs are sought by decomposition. */
    private static final long PLAN_TICKS = 50_000_000;

    /** The quick reports come first, so that the time that they leave goes to the slow ones. */
    private static final List<Report> ORDER = List.of(
            Report.CURRENTS,
            Report.IMPORTANCE,
            Report.THROUGHPUT,
            Report.PATHS,
            Report.CUTS,
            Report.ROUTING,
            Report.DMPS,
            Report.DMCS);

    private final Question question;
    private final Strategy strategy;
    private final Solution solution;
    private final Findings findings = new Findings();

    private Reporter(Question question, Strategy strategy, Solution solution) {
        this.question = question;
        this.strategy = strategy;
        this.solution = solution;
    }

    public static Findings make(
            Set<Report> wanted, Question question, Strategy strategy, Solution solution, Watch watch) {
        Reporter reporter = new Reporter(question, strategy, solution);
        List<Report> reports = ORDER.stream().filter(wanted::contains).toList();
        for (int done = 0; done < reports.size(); done++) {
            try {
                reporter.make(reports.get(done), watch.quiet().share(done == reports.size() - 1 ? 1 : 0.5));
            } catch (SolverException e) {
                reporter.findings.shortcomings.put(reports.get(done), String.valueOf(e.getMessage()));
            }
        }
        return reporter.findings;
    }

    private void make(Report report, Watch watch) {
        switch (report) {
            case CURRENTS -> findings.currents = Currents.byName(question, watch);
            case IMPORTANCE -> findings.importance = Importances.of(question, strategy, solution, watch);
            case THROUGHPUT -> findings.throughput = Throughputs.of(question, strategy, watch);
            case PATHS -> findings.paths = arcLists(report, ArcLists::paths, watch);
            case CUTS -> findings.cuts = arcLists(report, ArcLists::cuts, watch);
            case ROUTING -> routing(watch);
            case DMPS -> findings.dmps = dmps(hazardsAside(), watch);
            case DMCS -> findings.dmcs = dmcs(hazardsAside(), watch);
        }
    }

    private Listing<List<String>> arcLists(Report report, BiConsumer<ArcLists, Consumer<int[]>> search, Watch watch) {
        ArcLists lists = new ArcLists(question, watch);
        List<Arc> arcs = question.network().arcs();
        Gathering<int[]> found = new Gathering<>(list -> (long) Integer.BYTES * list.length, watch);
        found.from(receiver -> search.accept(lists, receiver)).ifPresent(why -> findings.shortcomings.put(report, why));
        return found.listing(list ->
                Arrays.stream(list).mapToObj(arc -> arcs.get(arc).name()).toList());
    }

    private Listing<Map<String, Long>> dmps(Layout layout, Watch watch) {
        if (solution.vectors().isPresent() && question.network().hazards().isEmpty()) {
            return states(Report.DMPS, layout, solution.vectors().get().vectors()::forEach, watch);
        }
        if (strategy.filter() != Filter.AUTO || MinimalVectors.areJustTheAcyclicFlows(layout)) {
            return states(
                    Report.DMPS,
                    layout,
                    receiver -> MinimalVectors.list(layout, strategy.filter(), receiver, watch),
                    watch);
        }
        // Large amounts make for countless plans but few states, and many components for the reverse.
        Listing<Map<String, Long>> byPlans = states(
                Report.DMPS,
                layout,
                receiver -> MinimalVectors.list(
                        layout, Filter.AUTO, receiver, watch.share(0.3).attempt(PLAN_TICKS)),
                watch);
        if (byPlans.complete()) {
            return byPlans;
        }
        Listing<Map<String, Long>> byBoxes = states(
                Report.DMPS, layout, receiver -> new Boundary(layout, watch).listMinimalSuccesses(receiver), watch);
        return byBoxes.complete() || byBoxes.items().size() >= byPlans.items().size() ? byBoxes : byPlans;
    }

    private Listing<Map<String, Long>> dmcs(Layout layout, Watch watch) {
        return states(
                Report.DMCS, layout, receiver -> new Boundary(layout, watch).listMaximalFailures(receiver), watch);
    }

    private Layout hazardsAside() {
        return new Layout(Questions.like(question, Components.withoutHazards(question.network()), question.demands()));
    }

    private Listing<Map<String, Long>> states(
            Report report, Layout layout, Consumer<Consumer<char[]>> search, Watch watch) {
        List<Component> components = layout.components();
        Gathering<char[]> found = new Gathering<>(state -> 2L * state.length, watch);
        findings.shortcomings.remove(report);
        found.from(search).ifPresent(why -> findings.shortcomings.put(report, why));
        return found.listing(state -> {
            Map<String, Long> levels = new LinkedHashMap<>();
            for (int i = 0; i < state.length; i++) {
                if (state[i] > 0) {
                    levels.put(
                            components.get(i).element().name(),
                            components.get(i).capacity(state[i]));
                }
            }
            return Collections.unmodifiableMap(levels);
        });
    }

    private void routing(Watch watch) {
        BestRouting search = new BestRouting(new Layout(question));
        try {
            search.run(watch);
            findings.routing = search.best().orElse(new Routing(0, List.of()));
        } catch (SolverException e) {
            findings.routing = search.best().orElseThrow(() -> e);
            findings.shortcomings.put(Report.ROUTING, "a likelier plan may exist, but " + e.getMessage());
        }
    }
}
