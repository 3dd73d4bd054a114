package org.msn.dsl.ui.internal.session;

import java.util.Optional;
import java.util.Set;
import org.msn.dsl.internal.run.Outcome;

/**
 * What is selected in the Reliability view, for the Network view to show.
 *
 * @param highlighted the arcs and nodes of the selected path, cut, state or route
 */
public record ResultSelection(Optional<Outcome> outcome, Set<String> highlighted) {
    public static final ResultSelection NONE = new ResultSelection(Optional.empty(), Set.of());
}
