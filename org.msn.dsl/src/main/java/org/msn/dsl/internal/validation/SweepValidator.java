package org.msn.dsl.internal.validation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.msn.dsl.internal.generator.Pieces;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Capacity;
import org.msn.dsl.internal.msn.Cost;
import org.msn.dsl.internal.msn.Deterioration;
import org.msn.dsl.internal.msn.Lead;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.Sweep;
import org.msn.dsl.internal.msn.Weight;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.scoping.NetworkScope;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.syntax.DecimalComma;
import org.msn.dsl.internal.values.Evaluator;
import org.msn.dsl.internal.values.ModelFault;
import org.msn.dsl.internal.values.Sweeps;
import org.msn.dsl.internal.values.Usage;
import org.msn.dsl.internal.values.Value;

/** Checks sweeps, and that the model is valid at each of their points. */
public class SweepValidator extends TopicValidator {
    @Check
    public void sweepsAreSound(Analysis analysis) {
        List<Sweep> sweeps = Sweeps.of(analysis).stream()
                .filter(sweep -> !sweep.getParam().eIsProxy())
                .toList();
        if (sweeps.isEmpty()) {
            return;
        }
        requireOnce(
                sweeps, Sweep::getParam, sweep -> "sweep " + sweep.getParam().getName());
        Set<Param> swept = sweeps.stream().map(Sweep::getParam).collect(Collectors.toSet());
        attempt(() -> {
            sweeps.forEach(sweep -> checkValues(sweep, swept));
            Map<EObject, Set<Param>> dependants = dependants(analysis, swept);
            for (Sweep sweep : sweeps) {
                if (dependants.values().stream().noneMatch(used -> used.contains(sweep.getParam()))) {
                    report(
                            Span.of(sweep, MsnPackage.Literals.SWEEP__PARAM, 0),
                            Message.IDLE_SWEEP,
                            sweep.getParam().getName());
                }
            }
            checkPoints(analysis, dependants);
        });
    }

    private void checkValues(Sweep sweep, Set<Param> swept) {
        for (Param used : Usage.params(sweep)) {
            if (swept.contains(used) && !used.equals(sweep.getParam())) {
                throw ModelFault.at(sweep, Message.NESTED_SWEEP, used.getName());
            }
        }
        int end = sweep.getLast() == null ? 0 : Span.of(sweep.getLast()).offset();
        if (file().source().text().startsWith("...", end - 2)) {
            // It parses, as a range that ends at a fraction.
            throw ModelFault.of(
                    sweep,
                    Finding.of(new Span(end - 2, 3), Message.WRONG_SYMBOL, "'...'", "'..'")
                            .fixedBy(".."));
        }
        Evaluator evaluator = Evaluator.of(sweep);
        List<Value> values = Sweeps.values(sweep, evaluator);
        if (sweep.getLast() != null) {
            Value last = evaluator.value(sweep.getLast());
            Value reached = values.get(values.size() - 1);
            if (!reached.settled().equals(last.settled())) {
                report(Span.of(sweep.getLast()), Message.END_MISSED, last, reached);
            }
        } else {
            warnOfDecimalCommas(
                    sweep, evaluator.param(sweep.getParam()).number().isWhole());
        }
    }

    /**
     * {@code 0,9} and {@code 1,05} look like decimals. {@code 1,2} and {@code 0,1,2} are lists that someone typed
     * tightly.
     */
    private void warnOfDecimalCommas(Sweep sweep, boolean paramIsWhole) {
        List<DecimalComma> commas = DecimalComma.in(sweep);
        boolean tightList = IntStream.range(1, commas.size())
                .anyMatch(i ->
                        commas.get(i).span().offset() < commas.get(i - 1).span().end());
        commas.stream()
                .filter(comma -> !tightList
                        && (!paramIsWhole
                                || comma.whole().equals("0")
                                || comma.fraction().matches("0[0-9]+")))
                .forEach(comma ->
                        report(Finding.of(comma.span(), Message.COMMA_IN_SWEEP, comma.whole(), comma.fraction())
                                .fixedBy(comma.whole() + "." + comma.fraction())));
    }

    /** The pieces that change with the sweep, each with the swept params that it uses. Of equal ones, one is enough. */
    private static Map<EObject, Set<Param>> dependants(Analysis analysis, Set<Param> swept) {
        NetworkScope network = NetworkScope.of(ModelFault.present(analysis, analysis.getNetwork()));
        List<EObject> pieces = new ArrayList<>(network.hazards());
        Stream.of(Capacity.class, Weight.class, Cost.class, Lead.class, Deterioration.class)
                .forEach(kind -> pieces.addAll(network.attributesInUse(kind)));
        analysis.getClauses().stream()
                .filter(clause -> !(clause instanceof Sweep))
                .forEach(pieces::add);

        Set<String> texts = new HashSet<>();
        Map<EObject, Set<Param>> dependants = new LinkedHashMap<>();
        for (EObject piece : pieces) {
            if (texts.add(MsnResource.of(piece).source().text(Span.of(piece)))) {
                Set<Param> used = Usage.params(piece);
                used.stream().filter(Param::eIsProxy).forEach(unknown -> ModelFault.present(piece, unknown));
                used.retainAll(swept);
                if (!used.isEmpty()) {
                    dependants.put(piece, used);
                }
            }
        }
        return dependants;
    }

    private void checkPoints(Analysis analysis, Map<EObject, Set<Param>> dependants) {
        Evaluator base = Evaluator.of(analysis);
        List<Map<Param, Value>> points = Sweeps.points(analysis, base);
        // What is wrong without the sweep is not the sweep's fault, and is reported as it stands.
        checkAt(analysis, dependants.keySet(), base);
        for (Map<Param, Value> point : points) {
            try {
                checkAt(analysis, dependants.keySet(), base.with(point));
            } catch (ModelFault fault) {
                fault.finding()
                        .ifPresent(cause -> report(
                                Span.of(blame(analysis, fault.culprit())),
                                Message.AT_SWEEP_POINT,
                                Sweeps.describe(point),
                                file().describe(fault.culprit(), cause.span()),
                                cause.text()));
                return;
            }
        }
    }

    private static void checkAt(Analysis analysis, Set<EObject> dependants, Evaluator evaluator) {
        Pieces pieces = new Pieces(evaluator);
        dependants.forEach(pieces::check);
        AnalysisRules.check(analysis, pieces);
    }

    private static Sweep blame(Analysis analysis, EObject culprit) {
        Set<Param> used = Usage.params(culprit);
        List<Sweep> sweeps = Sweeps.of(analysis);
        return sweeps.stream()
                .filter(sweep -> used.contains(sweep.getParam()))
                .findFirst()
                .orElse(sweeps.get(0));
    }
}
