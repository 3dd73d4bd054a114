package org.msn.engine.internal.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.msn.engine.internal.Watch;

/**
 * Tests a state by branch and bound. Each traveller is routed alone, and where they overload an element together, one
 * of them either keeps its units there, at the others' expense, or must make do with fewer.
 *
 * <p>Most overloads are beside the point, and to branch on those multiplies the work. So the search jumps back over the
 * branches that a failure does not depend on, and starts afresh after ever more steps, with the elements at which
 * branches have ended first.
 */
final class SharingFitter implements Fitter {
    private static final int FIRST_STEPS = 24;

    private final Layout layout;
    private final List<Traveller> travellers;
    private final int[] leaders;
    private final Fitter exactSearch;
    private final Optional<JointCut> jointCut;
    private final Activity activity;
    private final Watch watch;

    /**
     * The elements whose capacities, or the branches at which, account for the latest failure of a state or a branch.
     */
    private BitSet blamed = new BitSet();

    /** A trip, with the elements that keep it from being cheaper. */
    private record Routed(Traveller.Trip trip, BitSet limiting) {
        long units(int element) {
            return trip.units[element];
        }
    }

    SharingFitter(Layout layout, List<Traveller> travellers, Fitter exactSearch, Watch watch) {
        this.layout = layout;
        this.travellers = travellers;
        leaders = travellers.stream().mapToInt(Traveller::leader).toArray();
        this.exactSearch = exactSearch;
        this.watch = watch;
        jointCut = layout.question().timeLimit().isPresent() ? Optional.empty() : Optional.of(new JointCut(layout));
        activity = new Activity(layout.elements().size());
    }

    @Override
    public char @Nullable [] fit(char[] state, char[] assured) {
        Plan plan = new Plan(layout, state);
        // With nothing to keep to, the cheapest trips are the better first guess.
        int routed = layout.hasBudget() && Arrays.equals(state, assured)
                ? -1
                : oneAfterAnother(plan, layout.limits(assured));
        if (routed == 0 && !travellers.isEmpty() && !layout.hasBudget()) {
            blamed = travellers.get(0).limiting();
            return null;
        }
        plan = routed == travellers.size() ? plan : new Branching(state).start();
        if (plan == null) {
            return null;
        }
        char[] needs = plan.needs();
        blameAll();
        // Only where the scaled numbers were rounded can a plan fail the exact check, and another may still pass it.
        return needs != null ? needs : exactSearch.fit(state, assured);
    }

    @Override
    public boolean isToBlame(int component) {
        return blamed.get(layout.components().get(component).number);
    }

    private void blameAll() {
        blamed = new BitSet();
        blamed.set(0, layout.elements().size());
    }

    /**
     * Routes each in what the earlier ones have left, keeping to the assured capacities. Returns how many found room.
     */
    private int oneAfterAnother(Plan plan, long[] assured) {
        long[] bounds = new long[assured.length];
        long[] free = new long[assured.length];
        for (int i = 0; i < travellers.size(); i++) {
            int leader = leaders[i];
            for (int element = 0; element < bounds.length; element++) {
                bounds[element] = plan.room(leader, element);
                free[element] = layout.unitsIn(leader, element, Math.max(0, assured[element] - plan.load(element)));
            }
            Traveller.Trip trip = travellers.get(i).route(bounds, free);
            if (trip == null || !add(plan, leader, trip)) {
                return i;
            }
        }
        return travellers.size();
    }

    /** Adds a trip to a plan, up to the first element that cannot take or afford it. Tells whether there was none. */
    private static boolean add(Plan plan, int leader, Traveller.Trip trip) {
        for (int element = 0; element < trip.units.length; element++) {
            if (trip.units[element] > 0) {
                if (!plan.fits(leader, element, trip.units[element], trip.paid[element])) {
                    return false;
                }
                plan.add(leader, element, trip.units[element], trip.paid[element]);
            }
        }
        return true;
    }

    private final class Branching {
        private final char[] state;
        private final long[] limits;

        /** For each traveller and element, the most units that it may have there, and the units set aside for it. */
        private final long[][] allowed;

        private final long[][] reserved;
        private final long[] reservedLoad;
        private final long[] bounds;
        private long stepsLeft;

        Branching(char[] state) {
            this.state = state;
            limits = layout.limits(state);
            allowed = new long[travellers.size()][limits.length];
            reserved = new long[travellers.size()][limits.length];
            reservedLoad = new long[limits.length];
            bounds = new long[limits.length];
            for (long[] most : allowed) {
                Arrays.fill(most, Scale.UNLIMITED);
            }
        }

        @Nullable
        Plan start() {
            Routed[] alone = reroute(new Routed[travellers.size()], -1);
            if (alone == null) {
                return null;
            }
            for (long steps = FIRST_STEPS; ; steps *= 2) {
                stepsLeft = steps;
                Plan plan = explore(alone);
                if (plan != null || stepsLeft >= 0) {
                    return plan;
                }
                if (steps == FIRST_STEPS
                        && jointCut.filter(cut -> !cut.allows(state, watch)).isPresent()) {
                    blameAll();
                    return null;
                }
            }
        }

        private long bound(int traveller, int element) {
            long own = reserved[traveller][element] * weight(traveller, element);
            return Math.min(
                    allowed[traveller][element],
                    layout.unitsIn(leaders[traveller], element, limits[element] - reservedLoad[element] + own));
        }

        private long weight(int traveller, int element) {
            return layout.weights[leaders[traveller]][element];
        }

        /** The trips after the bounds of one element, or of all, have been tightened; null if that leaves no hope. */
        private Routed @Nullable [] reroute(Routed[] before, int tightened) {
            Routed[] trips = before.clone();
            for (int i = 0; i < trips.length; i++) {
                if (tightened < 0 || trips[i].units(tightened) > bound(i, tightened)) {
                    for (int element = 0; element < bounds.length; element++) {
                        bounds[element] = bound(i, element);
                    }
                    Traveller.Trip trip = travellers.get(i).route(bounds, layout.hasBudget() ? null : leftBy(trips, i));
                    BitSet limiting = trip == null || layout.hasBudget()
                            ? travellers.get(i).limiting()
                            : new BitSet(0);
                    if (trip == null) {
                        blamed = limiting;
                        return null;
                    }
                    trips[i] = new Routed(trip, limiting);
                }
            }
            if (isAffordable(trips)) {
                return trips;
            }
            blamed = new BitSet();
            Arrays.stream(trips).forEach(routed -> blamed.or(routed.limiting()));
            return null;
        }

        /** The units that a traveller can have without getting in the others' way. */
        private long[] leftBy(Routed[] trips, int traveller) {
            long[] free = left(trips, traveller);
            for (int element = 0; element < free.length; element++) {
                free[element] = layout.unitsIn(leaders[traveller], element, Math.max(0, free[element]));
            }
            return free;
        }

        /** The capacity that the trips of all but one traveller leave of each element, or -1 where they overload it. */
        private long[] left(Routed[] trips, int except) {
            long[] left = limits.clone();
            for (int i = 0; i < trips.length; i++) {
                if (i != except && trips[i] != null) {
                    long[] units = trips[i].trip().units;
                    long[] weights = layout.weights[leaders[i]];
                    for (int element = 0; element < left.length; element++) {
                        left[element] = Math.max(-1, left[element] - units[element] * weights[element]);
                    }
                }
            }
            return left;
        }

        /** Each trip is the cheapest within its bounds, so their sum is a lower bound for this branch. */
        private boolean isAffordable(Routed[] trips) {
            long left = layout.budget;
            for (int i = 0; i < trips.length && left >= 0 && layout.hasBudget(); i++) {
                left -= layout.cost(leaders[i], trips[i].trip().paid);
            }
            return left >= 0;
        }

        private @Nullable Plan explore(Routed[] trips) {
            int overloaded = -1;
            long[] left = left(trips, -1);
            for (int element = 0; element < left.length; element++) {
                overloaded = left[element] < 0 ? activity.better(overloaded, element) : overloaded;
            }
            if (overloaded >= 0) {
                return --stepsLeft < 0 ? null : branch(trips, overloaded);
            }
            Plan plan = new Plan(layout, state);
            for (int i = 0; i < trips.length; i++) {
                add(plan, leaders[i], trips[i].trip());
            }
            return plan;
        }

        private @Nullable Plan branch(Routed[] trips, int element) {
            int heaviest = -1;
            long mostLoad = 0;
            for (int i = 0; i < trips.length; i++) {
                long load = (trips[i].units(element) - reserved[i][element]) * weight(i, element);
                heaviest = load > mostLoad ? i : heaviest;
                mostLoad = Math.max(mostLoad, load);
            }
            // Halving the range keeps the tree shallow when the amounts are large.
            long extra = (trips[heaviest].units(element) - reserved[heaviest][element] + 1) / 2;
            reserve(heaviest, element, extra);
            Plan plan = descend(trips, element);
            reserve(heaviest, element, -extra);
            // A branch that fails for reasons elsewhere fails the other way too.
            if (plan == null && stepsLeft >= 0 && blamed.get(element)) {
                BitSet first = blamed;
                long before = allowed[heaviest][element];
                allowed[heaviest][element] = reserved[heaviest][element] + extra - 1;
                plan = descend(trips, element);
                allowed[heaviest][element] = before;
                if (blamed.get(element)) {
                    blamed.or(first);
                }
            }
            return plan;
        }

        private @Nullable Plan descend(Routed[] before, int tightened) {
            watch.tick();
            Routed[] trips = reroute(before, tightened);
            if (trips == null) {
                activity.blame(tightened);
                return null;
            }
            return explore(trips);
        }

        private void reserve(int traveller, int element, long units) {
            reserved[traveller][element] += units;
            reservedLoad[element] += units * weight(traveller, element);
        }
    }
}
