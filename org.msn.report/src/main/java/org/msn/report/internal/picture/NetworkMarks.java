package org.msn.report.internal.picture;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.dsl.internal.run.Outcome;
import org.msn.engine.Design;
import org.msn.engine.ImportanceRanking;
import org.msn.engine.ImportanceRanking.Measures;
import org.msn.engine.Network;

/**
 * What a picture shows of a result, on top of its network.
 *
 * @param importance the greatest first; it colours the arcs and the borders of the nodes
 * @param bought the arcs and nodes that the options of a design change or protect
 * @param highlighted the arcs and nodes to bring out, if any; the others then fade
 */
public record NetworkMarks(List<Measures> importance, Set<String> bought, Set<String> highlighted) {
    public static final NetworkMarks NONE = new NetworkMarks(List.of(), Set.of(), Set.of());

    /** The importance and the design of a result. */
    public static NetworkMarks of(Outcome.Computed outcome) {
        return ofDesign(outcome, outcome.result().design().map(Design::options).orElse(Map.of()))
                .withImportanceOf(outcome);
    }

    /** Any design of a result's network, by the copies of its options. */
    public static NetworkMarks ofDesign(Outcome.Computed outcome, Map<String, Integer> copies) {
        Network network = outcome.question().network();
        Set<String> bought = network.options().stream()
                .filter(option -> copies.containsKey(option.name()))
                .flatMap(option -> option.targets().stream())
                .collect(Collectors.toCollection(HashSet::new));
        network.hazards().stream()
                .filter(hazard -> bought.remove(hazard.name()))
                .toList()
                .forEach(hazard -> bought.addAll(hazard.components()));
        return new NetworkMarks(List.of(), bought, Set.of());
    }

    /** These marks with the importance of a result, if it has any. */
    public NetworkMarks withImportanceOf(Outcome.Computed outcome) {
        return new NetworkMarks(
                outcome.result()
                        .importanceRanking()
                        .map(ImportanceRanking::components)
                        .orElse(importance),
                bought,
                highlighted);
    }

    public NetworkMarks highlighting(Collection<String> elements) {
        return new NetworkMarks(importance, bought, Set.copyOf(elements));
    }

    /** The components that are known to matter, the most important first. */
    Stream<String> mostImportant() {
        return importance.stream().filter(each -> each.birnbaum().lower() > 0).map(Measures::component);
    }
}
