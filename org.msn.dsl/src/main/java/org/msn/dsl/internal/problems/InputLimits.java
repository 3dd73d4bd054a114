package org.msn.dsl.internal.problems;

import org.msn.engine.Real;

/** The largest input that is read. Whatever passes one of these is refused by name, before any long work. */
public final class InputLimits {
    public static final int FILE_MEGABYTES = 20;
    public static final int ARCS = 100_000;
    public static final int NESTING = 100;
    public static final int SWEEP_POINTS = 10_000;

    /** The combinations of draws and sweep points at which one attribute, member or clause is checked. */
    public static final int DRAW_COMBINATIONS = 1_000_000;

    public static final int DIGITS = 1_000;

    /** Numbers lie between 10 to the minus this and 10 to this, or are 0. */
    public static final int EXPONENT = Real.MAX_EXPONENT;

    /** More problems than this in one file help nobody. */
    public static final int PROBLEMS = 100;

    private InputLimits() {}
}
