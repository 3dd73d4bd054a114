package org.msn.engine.internal.plan;

/** Tries the ways in which one demand can travel. */
interface FlowEnumerator {
    /** The rest of a search. */
    interface Next {
        /** Goes on from a plan that now meets this demand, and tells whether the whole search is over. */
        boolean proceed();

        /** Tells whether the plan as it stands is still worth completing. */
        boolean isPromising();
    }

    /** Adds each way that fits to the plan in turn, and takes it out again. Returns whether the search is over. */
    boolean route(Plan plan, Next next);
}
