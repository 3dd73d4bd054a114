package org.msn.dsl.ui.internal.session;

import java.util.Map;
import java.util.Optional;
import org.msn.report.internal.picture.NetworkMarks;

/**
 * What is selected in the Reliability view, for the Network view to show and for the editor to take.
 *
 * @param design the copies of each option, if a design is selected in a report of that row
 */
public record ResultSelection(Optional<ResultRow> row, Optional<Map<String, Integer>> design, NetworkMarks marks) {
    public static final ResultSelection NONE =
            new ResultSelection(Optional.empty(), Optional.empty(), NetworkMarks.NONE);

    public Optional<String> analysis() {
        return row.map(selected -> selected.subject().analysis());
    }
}
