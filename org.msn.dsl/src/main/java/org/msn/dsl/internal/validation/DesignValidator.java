package org.msn.dsl.internal.validation;

import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.msn.dsl.internal.model.Clauses;
import org.msn.dsl.internal.msn.Adds;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.Averts;
import org.msn.dsl.internal.msn.Choice;
import org.msn.dsl.internal.msn.Clause;
import org.msn.dsl.internal.msn.Component;
import org.msn.dsl.internal.msn.Hazard;
import org.msn.dsl.internal.msn.Maximize;
import org.msn.dsl.internal.msn.Minimize;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Node;
import org.msn.dsl.internal.msn.Require;
import org.msn.dsl.internal.msn.Sets;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.scoping.NetworkScope;
import org.msn.dsl.internal.syntax.Names;

/** Checks options, and the clauses that take them or search among them. */
public class DesignValidator extends TopicValidator {
    @Check
    public void checkAdditionHasAnEffect(Adds adds) {
        NetworkScope network = NetworkScope.of(NetworkScope.around(adds).orElseThrow());
        for (Component component : distinct(adds, MsnPackage.Literals.ADDS__COMPONENTS, Component.class)) {
            if (component instanceof Node node && !network.mayHaveCapacity(node)) {
                report(
                        Span.of(
                                adds,
                                MsnPackage.Literals.ADDS__COMPONENTS,
                                adds.getComponents().indexOf(node)),
                        Message.IDLE_ADDITION,
                        node.getName());
            }
        }
    }

    @Check
    public void checkComponentsAreListedOnce(Sets sets) {
        distinct(sets, MsnPackage.Literals.SETS__COMPONENTS, Component.class);
    }

    @Check
    public void checkHazardsAreListedOnce(Averts averts) {
        distinct(averts, MsnPackage.Literals.AVERTS__HAZARDS, Hazard.class);
    }

    @Check
    public void checkOptionsAreTakenOnce(Analysis analysis) {
        reportRepeats(
                Clauses.choices(analysis).stream()
                        .filter(choice -> !choice.getOption().eIsProxy())
                        .toList(),
                Choice::getOption,
                choice -> choice.getOption().getName());
    }

    @Check
    public void checkGoalCanBeSought(Analysis analysis) {
        Clauses.goal(analysis).ifPresent(goal -> {
            Optional<? extends Clause> other = goal instanceof Minimize
                    ? Clauses.first(analysis, Maximize.class)
                    : Clauses.first(analysis, Minimize.class);
            if (other.isPresent()) {
                report(Span.of(other.get()), Message.TWO_GOALS, file().describe(goal, Span.of(goal)));
            } else if (goal instanceof Minimize
                    && Clauses.first(analysis, Require.class).isEmpty()) {
                report(Span.of(goal), Message.MINIMIZE_WITHOUT_REQUIREMENT);
            }
            NetworkScope.around(analysis)
                    .filter(network -> NetworkScope.of(network).options().isEmpty())
                    .ifPresent(network -> report(
                            Span.of(goal),
                            Message.NO_OPTIONS,
                            network.getName(),
                            NetworkScope.of(network).arcs().stream()
                                    .findFirst()
                                    .map(arc -> Names.write(arc.getName(), true))
                                    .orElse("e1")));
        });
    }
}
