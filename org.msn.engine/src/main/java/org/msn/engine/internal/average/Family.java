package org.msn.engine.internal.average;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.msn.engine.Element;
import org.msn.engine.Network;
import org.msn.engine.internal.compute.ComputeBudget;

/**
 * Scenarios that share their states: each component and hazard has the same probabilities and rates in all of them in
 * which it is not constant. They may differ in everything else, capacities included.
 */
public final class Family {
    /** A member looks this far back for a ladder, so that members which cannot be compared take linear time. */
    private static final int LADDERS_TRIED = 512;

    final List<Variation> variations;
    final List<Ladder> ladders = new ArrayList<>();

    /** By the number of the scenario. */
    final Map<Integer, Member> members = new LinkedHashMap<>();

    private Family(List<Variation> variations, List<Integer> numbers, List<Scenario> scenarios, ComputeBudget compute) {
        this.variations = variations;
        IdentityHashMap<Network, Reading> readings = new IdentityHashMap<>();
        Map<List<Element>, List<Element>> shapes = new HashMap<>();
        for (int number : numbers) {
            compute.tick();
            Scenario scenario = scenarios.get(number);
            members.put(
                    number,
                    new Member(
                            number,
                            scenario,
                            readings.computeIfAbsent(
                                    scenario.question().network(),
                                    network -> new Reading(network, variations, shapes))));
        }
        members.values().stream()
                .sorted(Comparator.comparingDouble(member -> -member.hardness))
                .forEach(member -> {
                    compute.tick();
                    ladderFor(member).rungs.add(member);
                });
    }

    private Ladder ladderFor(Member member) {
        for (int index = Math.max(0, ladders.size() - LADDERS_TRIED); index < ladders.size(); index++) {
            List<Member> rungs = ladders.get(index).rungs;
            if (rungs.get(rungs.size() - 1).isAsHardAs(member)) {
                return ladders.get(index);
            }
        }
        ladders.add(new Ladder());
        return ladders.get(ladders.size() - 1);
    }

    /** Sorts scenarios into families, unless those would be more than so many. */
    public static Optional<List<Family>> of(List<Scenario> scenarios, int most, ComputeBudget compute) {
        List<List<Variation>> shared = new ArrayList<>();
        List<List<Integer>> numbers = new ArrayList<>();
        IdentityHashMap<Network, Integer> familyOf = new IdentityHashMap<>();
        for (int number = 0; number < scenarios.size(); number++) {
            compute.tick();
            int family = familyOf.computeIfAbsent(
                    scenarios.get(number).question().network(), network -> join(shared, Variation.of(network)));
            if (family == most) {
                return Optional.empty();
            }
            if (family == numbers.size()) {
                numbers.add(new ArrayList<>());
            }
            numbers.get(family).add(number);
        }
        return Optional.of(IntStream.range(0, shared.size())
                .mapToObj(family -> new Family(shared.get(family), numbers.get(family), scenarios, compute))
                .toList());
    }

    private static int join(List<List<Variation>> families, List<Variation> own) {
        for (int family = 0; family < families.size(); family++) {
            List<Variation> shared = families.get(family);
            if (IntStream.range(0, own.size())
                    .allMatch(i -> own.get(i).equals(shared.get(i))
                            || own.get(i).constant().isPresent()
                            || shared.get(i).constant().isPresent())) {
                IntStream.range(0, own.size())
                        .filter(i -> own.get(i).constant().isEmpty())
                        .forEach(i -> shared.set(i, own.get(i)));
                return family;
            }
        }
        families.add(new ArrayList<>(own));
        return families.size() - 1;
    }

    /** Tells whether one of the two scenarios of a change is as hard as the other. */
    public boolean isOrdered(Change change) {
        Member from = member(change.from());
        Member to = member(change.to());
        return from.isAsHardAs(to) || to.isAsHardAs(from);
    }

    /** For each ladder, the numbers of its scenarios, from the hardest down. */
    public List<List<Integer>> rungs() {
        return ladders.stream()
                .map(ladder ->
                        ladder.rungs.stream().map(member -> member.scenario).toList())
                .toList();
    }

    Member member(int scenario) {
        return Objects.requireNonNull(members.get(scenario));
    }

    double probability() {
        return members.values().stream()
                .mapToDouble(member -> member.probability)
                .sum();
    }

    double meanDemand() {
        return members.values().stream()
                .mapToDouble(member -> member.probability * member.total)
                .sum();
    }
}
