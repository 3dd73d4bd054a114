package org.msn.importer.internal.interpretation;

import org.msn.importer.internal.readers.RawNetwork;

/**
 * An arc as it is about to be written.
 *
 * @param capacity its distribution, or nothing if it has the default
 * @param attributes its other attributes, each after a space
 */
record DraftArc(ArcRows rows, Way way, String capacity, String attributes) {
    /** The directions in which an arc carries. */
    enum Way {
        DIRECTED("->"),
        UNDIRECTED("--"),
        DUPLEX("<->");

        final String arrow;

        Way(String arrow) {
            this.arrow = arrow;
        }
    }

    RawNetwork.Edge edge() {
        return rows.first();
    }
}
