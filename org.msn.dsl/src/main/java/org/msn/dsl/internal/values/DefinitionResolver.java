package org.msn.dsl.internal.values;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Span;

/**
 * Works out declarations that may be defined by each other, each once and after those that it uses. It keeps its own
 * stack, as a chain of definitions may be longer than Java's.
 */
public final class DefinitionResolver<D extends Named, V> {
    private static final int LONGEST_CIRCLE_SHOWN = 8;

    private final Function<D, List<D>> uses;
    private final Function<D, V> compute;
    private final Map<D, V> values = new HashMap<>();
    private final Map<D, ModelFault> faults = new HashMap<>();

    public DefinitionResolver(Function<D, List<D>> uses, Function<D, V> compute) {
        this.uses = uses;
        this.compute = compute;
    }

    void define(D declaration, V value) {
        values.put(declaration, value);
    }

    /**
     * The value of a declaration.
     *
     * @throws ModelFault if it has none, or is defined in a circle
     */
    public V get(D declaration) {
        if (!isResolved(declaration)) {
            resolve(declaration);
        }
        ModelFault fault = faults.get(declaration);
        if (fault != null) {
            throw fault;
        }
        return Objects.requireNonNull(values.get(declaration));
    }

    private boolean isResolved(D declaration) {
        return values.containsKey(declaration) || faults.containsKey(declaration);
    }

    private void resolve(D wanted) {
        Deque<D> path = new ArrayDeque<>(List.of(wanted));
        Map<D, Iterator<D>> open = new HashMap<>();
        while (!path.isEmpty()) {
            D current = path.getLast();
            Iterator<D> remaining =
                    open.computeIfAbsent(current, unused -> uses.apply(current).iterator());
            if (isResolved(current) || !remaining.hasNext()) {
                finish(current);
                open.remove(path.removeLast());
                continue;
            }
            D next = remaining.next();
            if (!isResolved(next) && open.containsKey(next)) {
                failCycle(
                        path.stream().dropWhile(member -> !member.equals(next)).toList());
            } else if (!isResolved(next)) {
                path.addLast(next);
            }
        }
    }

    private void finish(D declaration) {
        try {
            if (!isResolved(declaration)) {
                values.put(declaration, compute.apply(declaration));
            }
        } catch (ModelFault fault) {
            faults.put(declaration, fault);
        }
    }

    private void failCycle(List<D> circle) {
        D first = circle.get(0);
        String names = circle.stream()
                        .limit(LONGEST_CIRCLE_SHOWN)
                        .map(member -> member.getName() + " -> ")
                        .collect(Collectors.joining())
                + (circle.size() > LONGEST_CIRCLE_SHOWN ? "... -> " : "")
                + first.getName();
        ModelFault fault = ModelFault.of(first, Finding.of(Span.ofName(first), Message.CIRCLE, first.getName(), names));
        circle.forEach(member -> faults.put(member, fault));
    }
}
