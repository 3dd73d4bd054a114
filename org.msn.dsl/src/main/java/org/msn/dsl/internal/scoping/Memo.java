package org.msn.dsl.internal.scoping;

import java.util.function.Supplier;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;

/** Keeps what has been worked out about an object with that object. A parsed model never changes, so it stays true. */
public final class Memo extends AdapterImpl {
    private final Object value;

    private Memo(Object value) {
        this.value = value;
    }

    public static <T> T of(Notifier owner, Class<T> kind, Supplier<T> compute) {
        for (Adapter adapter : owner.eAdapters()) {
            if (adapter instanceof Memo memo && kind.isInstance(memo.value)) {
                return kind.cast(memo.value);
            }
        }
        T value = compute.get();
        owner.eAdapters().add(new Memo(value));
        return value;
    }
}
