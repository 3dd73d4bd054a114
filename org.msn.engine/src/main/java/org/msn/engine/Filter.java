package org.msn.engine;

/** How d-MPs are told from the other candidates. The choice changes only the time that it takes. */
public enum Filter {
    /** Lists acyclic flows, which for one plain demand need no filter, and otherwise picks one of the two. */
    AUTO,
    /**
     * Enumerates flows on the minimal paths, and compares them by merge search (Lin and Chen 2016). For any question.
     */
    MERGE_SEARCH,
    /**
     * Enumerates flows on the minimal paths, and keeps a candidate if lowering any one component drops the maximum flow
     * below the demand (Lin and Chen 2017). For questions that come down to one flow.
     */
    MAX_FLOW
}
