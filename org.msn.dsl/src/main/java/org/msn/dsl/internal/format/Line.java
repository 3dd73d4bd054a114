package org.msn.dsl.internal.format;

import java.util.List;

/**
 * One line of formatted text, before it is aligned with its neighbours.
 *
 * @param cells the pieces of code: each attribute, price and effect is one, and so are the name, the tail and the arrow
 *     with the head of an arc
 * @param firstAttribute the index of the first cell that is an attribute, as all after it are
 * @param comment the comment that ends the line, or nothing
 */
record Line(int depth, List<String> cells, int firstAttribute, String comment, Kind kind) {
    static final Line BLANK = new Line(0, List.of(), 0, "", Kind.OTHER);

    /** Neighbouring arcs are aligned with each other, and so are nodes and options. */
    enum Kind {
        ARC,
        NODES,
        OPTION,
        OTHER
    }

    boolean isBlank() {
        return cells.isEmpty() && comment.isEmpty();
    }
}
