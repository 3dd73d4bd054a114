package org.msn.engine.internal.report;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.msn.engine.Listing;
import org.msn.engine.SolverException;
import org.msn.engine.internal.Watch;

/** Holds the items of a list in their compact form, up to a limit. */
final class Gathering<T> {
    private static final int MOST_ITEMS = 1_000_000;
    private static final int BYTES_PER_ITEM = 24;

    private final List<T> items = new ArrayList<>();
    private final ToLongFunction<T> size;
    private final Watch watch;
    private long bytes;
    private boolean complete;

    Gathering(ToLongFunction<T> size, Watch watch) {
        this.size = size;
        this.watch = watch;
    }

    /** Runs a search, and returns why it did not get to its end, if it did not. */
    Optional<String> from(Consumer<Consumer<T>> search) {
        try {
            search.accept(this::add);
            complete = true;
            return Optional.empty();
        } catch (SolverException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }

    private void add(T item) {
        if (items.size() == MOST_ITEMS) {
            throw Watch.tooLarge(String.format(Locale.ROOT, "a list holds at most %,d", MOST_ITEMS));
        }
        bytes += BYTES_PER_ITEM + size.applyAsLong(item);
        watch.checkMemory(4 * bytes);
        items.add(item);
    }

    /** The items, each spelt out only when it is read. */
    <R> Listing<R> listing(Function<T, R> spellOut) {
        List<T> held = items;
        return new Listing<>(
                new AbstractList<R>() {
                    @Override
                    public R get(int index) {
                        return spellOut.apply(held.get(index));
                    }

                    @Override
                    public int size() {
                        return held.size();
                    }
                },
                complete);
    }
}
