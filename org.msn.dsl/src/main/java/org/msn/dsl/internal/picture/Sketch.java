package org.msn.dsl.internal.picture;

import java.util.List;
import java.util.Set;

/** The shape of a network, with the ends of the demands on it. Equal sketches get the same layout. */
public record Sketch(List<String> nodes, List<Link> arcs, Set<String> sources, Set<String> sinks) {
    /** An arc, as far as a drawing cares. */
    public record Link(String name, String tail, String head, boolean directed) {}
}
