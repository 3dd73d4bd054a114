package org.msn.dsl.internal.csv;

import java.util.List;
import org.msn.engine.Rational;

/**
 * The columns of a table that a declaration names.
 *
 * @param rows the numbers of each hour, in the order of the names
 * @param lines the line of the file on which each row starts
 */
public record HourTable(List<List<Rational>> rows, List<Integer> lines) {}
