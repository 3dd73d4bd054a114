package org.msn.engine;

import java.util.Optional;

/** A node or an arc: what flow passes through, loads and pays for. */
public sealed interface Element permits Node, Arc {
    /** Returns the name, which no other node, arc or hazard of the network has. */
    String name();

    /** Returns the random capacity. Only a node can be without one, and is then unlimited. */
    Optional<Distribution> capacity();

    /** Returns the capacity that each entering unit takes up; 1 by default. */
    Rate weight();

    /** Returns what each entering unit costs; 0 by default. */
    Rate cost();

    /** Returns the time that it takes to pass; 0 by default. */
    Rational lead();
}
