package org.msn.engine.internal.draws;

import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.msn.engine.Element;
import org.msn.engine.Hazard;
import org.msn.engine.Network;
import org.msn.engine.Question;
import org.msn.engine.internal.average.Variation;
import org.msn.engine.internal.question.Components;

/** Finds what varies at rates that are unknown. A count of failures would leave out those that it begins. */
final class UnknownRates {
    private UnknownRates() {}

    /**
     * Returns the names of such random params, components and hazards.
     *
     * @param oneFamily tells whether the probabilities are the same at all draws. A table that changes them leaves the
     *     network in no steady state.
     */
    static List<String> in(Question question, Optional<Draws> draws, BooleanSupplier oneFamily) {
        Set<String> names = new LinkedHashSet<>();
        List<Rows> varying = draws.filter(all -> all.scenarios().size() == 1).isPresent()
                ? List.of()
                : Rows.of(question).stream()
                        .filter(rows -> rows.chances.length > 1)
                        .toList();
        varying.stream().filter(rows -> !rows.params.isHourly()).forEach(rows -> names.addAll(rows.params.names()));
        if (names.isEmpty() && !varying.isEmpty() && draws.isPresent() && !oneFamily.getAsBoolean()) {
            varying.forEach(rows -> names.addAll(rows.params.names()));
        }
        Set<Network> networks = Collections.newSetFromMap(new IdentityHashMap<>());
        networks.add(question.network());
        draws.ifPresent(all -> all.scenarios()
                .forEach(scenario -> networks.add(scenario.question().network())));
        BitSet unknown = new BitSet();
        for (Network network : networks) {
            List<Variation> variations = Variation.of(network);
            IntStream.range(0, variations.size())
                    .filter(variable -> !variations.get(variable).hasRates())
                    .forEach(unknown::set);
        }
        List<String> variables = Stream.concat(
                        Components.of(question.network()).stream().map(Element::name),
                        question.network().hazards().stream().map(Hazard::name))
                .toList();
        unknown.stream().mapToObj(variables::get).forEach(names::add);
        return List.copyOf(names);
    }
}
