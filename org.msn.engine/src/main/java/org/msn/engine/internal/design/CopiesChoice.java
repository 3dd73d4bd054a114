package org.msn.engine.internal.design;

import org.msn.engine.internal.compute.ComputeBudget;

/** How many copies of one option to buy. */
final class CopiesChoice implements Choice {
    private final Catalog catalog;
    private final int option;
    private final int least;
    private final int most;

    CopiesChoice(Catalog catalog, int option) {
        this.catalog = catalog;
        this.option = option;
        most = catalog.most(option);
        boolean neverWorse =
                !catalog.sets(option) && catalog.option(option).price().signum() == 0;
        least = neverWorse ? most : catalog.taken().copies(option);
    }

    @Override
    public int option() {
        return option;
    }

    @Override
    public int known() {
        return most - least + 1;
    }

    @Override
    public boolean has(int variant, double mostPrice, ComputeBudget compute) {
        return variant < known() && price(variant) <= mostPrice;
    }

    @Override
    public double price(int variant) {
        return (least + variant) * catalog.roundedPrice(option);
    }

    @Override
    public int lastWithin(double mostPrice) {
        return price(most - least) <= mostPrice
                ? most - least
                : (int) (mostPrice / catalog.roundedPrice(option)) - least;
    }

    @Override
    public void relax(int from, int to, Relaxation relaxation) {
        relaxation.copies[option] = from < to && catalog.sets(option) ? Relaxation.UNDECIDED : least + to;
    }

    @Override
    public void select(int variant, int[] copies) {
        copies[option] = least + variant;
    }
}
