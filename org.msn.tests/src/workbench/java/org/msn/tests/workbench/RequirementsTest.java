package org.msn.tests.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;

/** The check of the requirements of models that are not open. */
class RequirementsTest extends InProject {
    private static final String MISSED = MODEL.replace("  demand", "  require reliability >= 50%\n  demand");
    private static final String MARKER = "9: 'Supply' misses its requirement: the reliability is 0.4500000000";
    private static final String WARNING = "0: The check of the requirements was cancelled, so their markers may be "
            + "missing or out of date. Open the model to check them";

    private static List<Job> checks() {
        return Arrays.stream(Job.getJobManager().find(null))
                .filter(job -> job.getName().equals("Checking requirements"))
                .toList();
    }

    @Test
    void cancellingKeepsTheMarkersAndSaysSoInEachModelThatWasLeft() throws Exception {
        String endless = ReliabilityViewTest.endless().replace("sweep", "require reliability >= 0 sweep");
        IFile one = file("one.msn", MISSED);
        IFile two = file("two.msn", MISSED);
        Robot.awaitEquals(List.of(List.of(MARKER), List.of(MARKER)), () -> List.of(markers(one), markers(two)));

        file("one.msn", MISSED + endless);
        file("two.msn", MISSED + endless);
        project.build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
        Robot.await("the check", () -> checks().stream().anyMatch(job -> job.getState() == Job.RUNNING));
        // A long check does not hold up the model that is being edited.
        Editor.open(file("quick.msn", MODEL));
        Robot.awaitEquals(List.of("0.4500000000"), () -> Workbench.column("Reliability"));
        checks().forEach(Job::cancel);
        for (IFile file : List.of(one, two)) {
            Robot.awaitEquals(
                    Set.of(MARKER, WARNING), () -> Set.of(markers(file).toArray()));
        }

        file("two.msn", MISSED.replace("50%", "40%"));
        file("one.msn", MISSED);
        Robot.awaitEquals(List.of(List.of(MARKER), List.of()), () -> List.of(markers(one), markers(two)));
    }
}
