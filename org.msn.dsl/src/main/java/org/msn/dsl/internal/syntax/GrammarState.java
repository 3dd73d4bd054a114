package org.msn.dsl.internal.syntax;

import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.xtext.AbstractElement;

/** A state of the {@link TokenAutomaton}, which makes each only once. From equal states, a text is read alike. */
public final class GrammarState {
    private final Set<AbstractElement> current;
    private final Set<AbstractElement> next;
    private final Map<Object, GrammarState> transitions = new ConcurrentHashMap<>();

    GrammarState(Set<AbstractElement> current, Set<AbstractElement> next) {
        this.current = current;
        this.next = next;
    }

    /** The state at the start of a text. */
    public static GrammarState initial() {
        return TokenAutomaton.ofLanguage().start();
    }

    /** The positions at which the last token may stand. */
    Set<AbstractElement> current() {
        return current;
    }

    /** The positions at which the next one may. */
    Set<AbstractElement> next() {
        return next;
    }

    Map<Object, GrammarState> transitions() {
        return transitions;
    }
}
