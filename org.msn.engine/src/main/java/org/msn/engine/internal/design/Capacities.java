package org.msn.engine.internal.design;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.msn.engine.Distribution;
import org.msn.engine.Element;
import org.msn.engine.Hazard;
import org.msn.engine.Network;
import org.msn.engine.Rational;
import org.msn.engine.internal.question.Components;

/**
 * What options make of their targets in one network. A hazard counts as a capacity of 1 that is 0 when it strikes, so
 * to avert it is to add a unit that never fails.
 */
final class Capacities {
    private final Catalog catalog;
    private final Network network;
    private final long[] caps;
    private final CappedDistribution[] own;
    private final List<Distribution> units;

    /** For each target and each option on it, the sums of 0, 1, 2 and more copies, as far as they were needed. */
    private final List<List<List<CappedDistribution>>> sums = new ArrayList<>();

    /**
     * Reads the distributions of one draw.
     *
     * @param caps for each target, the most capacity that is of any use
     */
    Capacities(Catalog catalog, Network network, long[] caps) {
        this.catalog = catalog;
        this.network = network;
        this.caps = caps;
        own = new CappedDistribution[caps.length];
        Components.elements(network).forEach(element -> setOwn(element.name(), capacityOf(element)));
        network.hazards()
                .forEach(hazard ->
                        setOwn(hazard.name(), Distribution.binary(1, Rational.ONE.minus(hazard.probability()))));
        units = network.options().stream()
                .map(option -> option.distribution().orElseGet(() -> Distribution.fixed(1)))
                .toList();
        for (int target = 0; target < caps.length; target++) {
            long cap = caps[target];
            sums.add(Arrays.stream(catalog.optionsOn(target))
                    .<List<CappedDistribution>>mapToObj(option -> new ArrayList<>(
                            List.of(CappedDistribution.NOTHING, CappedDistribution.of(units.get(option), cap))))
                    .toList());
        }
    }

    private static Distribution capacityOf(Element element) {
        return element.capacity().orElseGet(() -> Distribution.fixed(Distribution.MAX_CAPACITY));
    }

    private void setOwn(String name, Distribution capacity) {
        int target = catalog.target(name);
        if (target >= 0) {
            own[target] = CappedDistribution.of(capacity, caps[target]);
        }
    }

    private CappedDistribution sum(int target, int position, int copies) {
        List<CappedDistribution> known = sums.get(target).get(position);
        while (known.size() <= copies) {
            known.add(known.get(known.size() - 1).plus(known.get(1), caps[target]));
        }
        return known.get(copies);
    }

    /** The capacity of each target. */
    CappedDistribution[] of(Relaxation relaxation) {
        CappedDistribution[] all = new CappedDistribution[caps.length];
        Arrays.setAll(all, target -> of(relaxation, target));
        return all;
    }

    private CappedDistribution of(Relaxation relaxation, int target) {
        CappedDistribution base = own[target];
        CappedDistribution added = CappedDistribution.NOTHING;
        int[] options = catalog.optionsOn(target);
        for (int position = 0; position < options.length; position++) {
            int copies = relaxation.copies[options[position]];
            CappedDistribution mix = relaxation.mixes[options[position]];
            if (mix != null) {
                added = added.plus(mix, caps[target]);
            } else if (!catalog.sets(options[position])) {
                added = added.plus(sum(target, position, copies), caps[target]);
            } else if (copies != 0) {
                base = copies > 0 ? sum(target, position, 1) : base.envelope(sum(target, position, 1));
            }
        }
        return base.plus(added, caps[target]);
    }

    /** The capacity of each target in a design that is drawn at random. It has every level that any design gives. */
    CappedDistribution[] ofRandomDesign() {
        CappedDistribution[] all = new CappedDistribution[caps.length];
        Arrays.setAll(all, this::ofRandomDesign);
        return all;
    }

    private CappedDistribution ofRandomDesign(int target) {
        CappedDistribution base = own[target];
        CappedDistribution added = CappedDistribution.NOTHING;
        int[] options = catalog.optionsOn(target);
        int bases = 1;
        for (int position = 0; position < options.length; position++) {
            int taken = catalog.taken().copies(options[position]);
            int most = catalog.most(options[position]);
            if (!catalog.sets(options[position])) {
                CappedDistribution some = sum(target, position, most);
                for (int copies = most - 1; copies >= taken; copies--) {
                    some = some.or(sum(target, position, copies), 0.5);
                }
                added = added.plus(some, caps[target]);
            } else if (most > 0) {
                base = taken > 0 ? sum(target, position, 1) : base.or(sum(target, position, 1), 1.0 / ++bases);
            }
        }
        return base.plus(added, caps[target]);
    }

    /** The network with these capacities of the targets, and no options. */
    Network network(CappedDistribution[] capacities) {
        Function<String, Optional<Distribution>> changed = name -> Optional.of(catalog.target(name))
                .filter(target -> target >= 0)
                .map(target -> capacities[target].toDistribution());
        Network.Builder built = Network.builder();
        network.nodes()
                .forEach(node -> built.add(
                        changed.apply(node.name()).map(node::withCapacity).orElse(node)));
        network.arcs()
                .forEach(arc -> built.add(
                        changed.apply(arc.name()).map(arc::withCapacity).orElse(arc)));
        for (Hazard hazard : network.hazards()) {
            int target = catalog.target(hazard.name());
            built.add(
                    target < 0 ? hazard : new Hazard(hazard.name(), strikes(capacities[target]), hazard.components()));
        }
        return built.build();
    }

    private static Rational strikes(CappedDistribution hazard) {
        Rational strikes = Rational.of(BigDecimal.valueOf(hazard.between(0, 0)));
        return strikes.dividedBy(strikes.plus(Rational.of(BigDecimal.valueOf(hazard.between(1, 1)))));
    }
}
