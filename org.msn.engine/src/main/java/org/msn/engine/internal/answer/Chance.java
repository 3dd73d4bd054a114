package org.msn.engine.internal.answer;

import org.msn.engine.Hazard;
import org.msn.engine.Rational;

/** A probability and its complement. Both are kept, as neither can be had precisely from the other. */
public record Chance(double works, double fails) {
    public static final Chance CERTAIN = new Chance(1, 0);
    public static final Chance IMPOSSIBLE = new Chance(0, 1);

    /** The chance of being spared by a hazard. */
    public static Chance ofEscaping(Hazard hazard) {
        return new Chance(
                Rational.ONE.minus(hazard.probability()).toDouble(),
                hazard.probability().toDouble());
    }

    /** The chance that this and an independent other both work. */
    public Chance and(Chance other) {
        return new Chance(works * other.works, fails + works * other.fails);
    }

    /** The reliability to quote: below 1 for as long as there is any chance of failing. */
    public double reliability() {
        return fails > 0 ? Math.min(works, Math.nextDown(1.0)) : 1;
    }

    /** By how much this is likelier to work than another, from whichever side has the digits. Mere rounding is 0. */
    public double gainOver(Chance other, double roundingError) {
        boolean nearOne = other.fails < works;
        double gain = nearOne ? other.fails - fails : works - other.works;
        return gain <= roundingError * (nearOne ? other.fails : works) ? 0 : gain;
    }
}
