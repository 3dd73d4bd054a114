package org.msn.engine.internal.decompose;

import java.util.List;
import java.util.SplittableRandom;
import org.msn.engine.internal.system.LevelChances;

/**
 * The open boxes that one split has left. They share their parent, and each is made only when its turn comes. A box
 * that is put back for another try stands alone.
 */
final class Siblings {
    private final Box parent;
    private final char[] needs;
    private final int[] uncertain;

    /** For each box its probability, or 0 once it has been taken. */
    private final double[] chances;

    /** How often the test of a box that stands alone has given up. */
    final int tries;

    private final double discount;
    private int likeliest;

    /** The probability of the parent's states that the plan fits. */
    final double fitting;

    /** Takes the states that a plan fits out of a box. */
    Siblings(List<LevelChances> variables, Box parent, double chanceOfParent, char[] needs, int[] order) {
        this.parent = parent;
        this.needs = needs;
        uncertain = parent.uncertain(needs, order);
        chances = new double[Math.max(1, uncertain.length)];
        tries = 0;
        discount = 1;
        double chance = chanceOfParent;
        for (int index = 0; index < uncertain.length; index++) {
            int variable = uncertain[index];
            double tooLow = variables.get(variable).between(parent.low[variable], needs[variable] - 1);
            double enough = variables.get(variable).between(needs[variable], parent.high[variable]);
            chances[index] = chance * (tooLow / (tooLow + enough));
            chance *= enough / (tooLow + enough);
        }
        fitting = chance;
        findLikeliest();
    }

    /** One box, whose turn comes as if its probability were so many times as great. */
    Siblings(Box box, double chance, int tries, double discount) {
        parent = box;
        needs = box.high;
        uncertain = new int[0];
        chances = new double[] {chance};
        this.tries = tries;
        this.discount = discount;
        fitting = 0;
    }

    private void findLikeliest() {
        for (int index = 0; index < chances.length; index++) {
            likeliest = chances[index] > chances[likeliest] ? index : likeliest;
        }
    }

    boolean isEmpty() {
        return chances[likeliest] == 0;
    }

    double priority() {
        return chances[likeliest] * discount;
    }

    int likeliest() {
        return likeliest;
    }

    /** The number of boxes, those that have been taken included. */
    int size() {
        return chances.length;
    }

    double chance(int index) {
        return chances[index];
    }

    double chance() {
        double sum = 0;
        for (double chance : chances) {
            sum += chance;
        }
        return sum;
    }

    Box box(int index) {
        return uncertain.length == 0 ? parent : parent.remainder(needs, uncertain, index);
    }

    void removeLikeliest() {
        chances[likeliest] = 0;
        findLikeliest();
    }

    /** One of the boxes that are left, each as often as its probability says. */
    Box draw(SplittableRandom random) {
        double point = random.nextDouble() * chance();
        for (int index = 0; index < chances.length; index++) {
            point -= chances[index];
            if (point < 0) {
                return box(index);
            }
        }
        return box(likeliest);
    }
}
