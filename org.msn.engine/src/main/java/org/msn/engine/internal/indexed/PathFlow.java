package org.msn.engine.internal.indexed;

import java.util.List;
import org.msn.engine.Rational;

/**
 * A path with the part of a demand that it carries.
 *
 * @param elements its nodes and arcs by turns, from the sink back to the source
 * @param arriving the amount that gets to the sink; under a time limit, in each unit of time
 */
public record PathFlow(int demand, List<Integer> elements, Rational arriving) {}
