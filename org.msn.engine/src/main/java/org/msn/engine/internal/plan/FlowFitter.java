package org.msn.engine.internal.plan;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.Watch;

/**
 * Tests a state where nothing deteriorates and there is no time limit. One bundle of demands takes one cheapest flow.
 * Several take a branch and bound: each bundle is routed alone, and where they overload an element together, one of
 * them either keeps its units there, at the others' expense, or must make do with fewer.
 */
final class FlowFitter implements Fitter {
    private final Layout layout;
    private final List<Bundle> bundles;
    private final Fitter exactSearch;
    private final JointCut jointCut;
    private final Watch watch;

    FlowFitter(Layout layout, Fitter exactSearch, Watch watch) {
        this.layout = layout;
        this.exactSearch = exactSearch;
        this.watch = watch;
        bundles = Bundle.of(layout);
        jointCut = new JointCut(layout);
    }

    @Override
    public char @Nullable [] fit(char[] state, char[] assured) {
        Plan plan = oneAfterAnother(state, layout.limits(assured));
        if (plan == null && (bundles.size() > 1 || layout.hasBudget())) {
            plan = bundles.size() == 1 || jointCut.allows(state, watch) ? new Branching(state).start() : null;
        }
        if (plan == null) {
            return null;
        }
        char[] needs = plan.needs();
        // Only where the scaled numbers were rounded can a plan fail the exact check, and another may still pass it.
        return needs != null ? needs : exactSearch.fit(state, assured);
    }

    boolean eachFitsAlone(char[] state) {
        long[] limits = layout.limits(state);
        return bundles.stream()
                .allMatch(bundle -> bundle.route(
                                element -> bundle.unitsIn(element, limits[element]), element -> Scale.UNLIMITED, watch)
                        != null);
    }

    /** Routes each bundle in what the earlier ones have left, keeping to the assured capacities. It mostly works. */
    private @Nullable Plan oneAfterAnother(char[] state, long[] assured) {
        Plan plan = new Plan(layout, state);
        for (Bundle bundle : bundles) {
            long[] units = bundle.route(
                    element -> plan.room(bundle.leader, element),
                    element -> bundle.unitsIn(element, Math.max(0, assured[element] - plan.load(element))),
                    watch);
            if (units == null || addOrFindMisfit(plan, bundle, units) >= 0) {
                return null;
            }
        }
        return plan;
    }

    /**
     * Adds a bundle's units to a plan, up to the first element that cannot take or afford them. Returns that, or -1.
     */
    private static int addOrFindMisfit(Plan plan, Bundle bundle, long[] units) {
        for (int element = 0; element < units.length; element++) {
            if (units[element] > 0) {
                if (!plan.fits(bundle.leader, element, units[element], units[element])) {
                    return element;
                }
                plan.add(bundle.leader, element, units[element], units[element]);
            }
        }
        return -1;
    }

    private final class Branching {
        private final char[] state;
        private final long[] limits;

        /** For each bundle and element, the most units that it may have there, and the units set aside for it. */
        private final long[][] allowed;

        private final long[][] reserved;
        private final long[] reservedLoad;

        Branching(char[] state) {
            this.state = state;
            limits = layout.limits(state);
            allowed = new long[bundles.size()][limits.length];
            reserved = new long[bundles.size()][limits.length];
            reservedLoad = new long[limits.length];
            Arrays.stream(allowed).forEach(bounds -> Arrays.fill(bounds, Scale.UNLIMITED));
        }

        @Nullable
        Plan start() {
            return explore(new long[bundles.size()][], -1);
        }

        private long bound(int bundle, int element) {
            long own = reserved[bundle][element] * weight(bundle, element);
            return Math.min(
                    allowed[bundle][element],
                    bundles.get(bundle).unitsIn(element, limits[element] - reservedLoad[element] + own));
        }

        private long weight(int bundle, int element) {
            return layout.weights[bundles.get(bundle).leader][element];
        }

        private @Nullable Plan explore(long[][] before, int tightened) {
            long[][] flows = before.clone();
            for (int i = 0; i < flows.length; i++) {
                int bundle = i;
                if (tightened < 0 || flows[i][tightened] > bound(i, tightened)) {
                    long[] rerouted = bundles.get(i)
                            .route(
                                    element -> bound(bundle, element),
                                    layout.hasBudget() ? null : element -> reserved[bundle][element],
                                    watch);
                    if (rerouted == null) {
                        return null;
                    }
                    flows[i] = rerouted;
                }
            }
            if (!isAffordable(flows)) {
                return null;
            }
            Plan plan = new Plan(layout, state);
            for (int i = 0; i < flows.length; i++) {
                int overloaded = addOrFindMisfit(plan, bundles.get(i), flows[i]);
                if (overloaded >= 0) {
                    return branch(flows, overloaded);
                }
            }
            return plan;
        }

        /** Each flow is the cheapest within its bounds, so their sum is a lower bound for this branch. */
        private boolean isAffordable(long[][] flows) {
            long left = layout.budget;
            for (int i = 0; i < flows.length; i++) {
                long[] costs = layout.costs[bundles.get(i).leader];
                for (int element = 0; element < costs.length; element++) {
                    if (costs[element] > 0 && flows[i][element] > left / costs[element]) {
                        return false;
                    }
                    left -= flows[i][element] * costs[element];
                }
            }
            return true;
        }

        private @Nullable Plan branch(long[][] flows, int element) {
            int bundle = 0;
            while (flows[bundle][element] <= reserved[bundle][element] || weight(bundle, element) == 0) {
                bundle++;
            }
            // Halving the range keeps the tree shallow when the amounts are large.
            long extra = (flows[bundle][element] - reserved[bundle][element] + 1) / 2;
            reserve(bundle, element, extra);
            Plan plan = explore(flows, element);
            reserve(bundle, element, -extra);
            if (plan == null) {
                long before = allowed[bundle][element];
                allowed[bundle][element] = reserved[bundle][element] + extra - 1;
                plan = explore(flows, element);
                allowed[bundle][element] = before;
            }
            return plan;
        }

        private void reserve(int bundle, int element, long units) {
            reserved[bundle][element] += units;
            reservedLoad[element] += units * weight(bundle, element);
        }
    }
}
