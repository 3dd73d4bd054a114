package org.msn.dsl.ui.internal.session;

import java.util.Optional;
import org.msn.report.internal.picture.NetworkMarks;

/**
 * What is selected in the Reliability view, for the Network view to show.
 *
 * @param analysis none if no result is selected
 */
public record ResultSelection(Optional<String> analysis, NetworkMarks marks) {
    public static final ResultSelection NONE = new ResultSelection(Optional.empty(), NetworkMarks.NONE);
}
