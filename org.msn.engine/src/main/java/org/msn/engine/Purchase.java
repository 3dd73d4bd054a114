package org.msn.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Copies of options that can be bought together, and what they make of capacities and hazards. */
final class Purchase {
    private final Map<Option, Integer> copies = new LinkedHashMap<>();

    Purchase(List<Option> offered, Map<String, Integer> wanted) {
        List<String> names = offered.stream().map(Option::name).toList();
        wanted.keySet().forEach(name -> Arguments.require(names.contains(name), "No such option", name));
        for (Option option : offered) {
            int count = wanted.getOrDefault(option.name(), 0);
            Arguments.require(
                    count >= 0 && count <= option.maxCopies(),
                    "The copies of " + option.name() + " must number from 0 to " + option.maxCopies(),
                    count);
            if (count > 0) {
                copies.keySet()
                        .forEach(other -> Arguments.require(
                                !option.excludes(other),
                                "Two options set the same component",
                                List.of(other.name(), option.name())));
                copies.put(option, count);
            }
        }
    }

    /** The copies above 0, in the order of the offer. */
    Map<String, Integer> byName() {
        Map<String, Integer> byName = new LinkedHashMap<>();
        copies.forEach((option, count) -> byName.put(option.name(), count));
        return Collections.unmodifiableMap(byName);
    }

    Optional<Distribution> capacity(Element element) {
        Optional<Distribution> capacity = changing(element.name(), Option.Effect.SETS).stream()
                .findFirst()
                .flatMap(Option::distribution)
                .or(element::capacity);
        for (Option option : changing(element.name(), Option.Effect.ADDS)) {
            for (int copy = 0; copy < copies.getOrDefault(option, 0); copy++) {
                capacity = capacity.map(own -> own.plus(option.distribution().orElseThrow()));
            }
        }
        return capacity;
    }

    boolean averts(Hazard hazard) {
        return !changing(hazard.name(), Option.Effect.AVERTS).isEmpty();
    }

    private List<Option> changing(String target, Option.Effect effect) {
        return copies.keySet().stream()
                .filter(option -> option.effect() == effect && option.targets().contains(target))
                .toList();
    }
}
