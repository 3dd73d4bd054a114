package org.msn.report.internal.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.msn.dsl.internal.batch.BrokenModel;
import org.msn.dsl.internal.run.Outcome;

/**
 * All that came of running some files.
 *
 * @param base if it is absolute, JUnit and HTML name files from here, so that the names are the same on every machine
 */
public record RunResults(List<Outcome> outcomes, List<BrokenModel> broken, Path base) {
    /** Results whose files keep the names that they were given. */
    public RunResults(List<Outcome> outcomes, List<BrokenModel> broken) {
        this(outcomes, broken, Path.of(""));
    }

    Path nameOf(Path file) {
        return base.isAbsolute() && Objects.equals(base.getRoot(), file.getRoot()) ? base.relativize(file) : file;
    }
}
