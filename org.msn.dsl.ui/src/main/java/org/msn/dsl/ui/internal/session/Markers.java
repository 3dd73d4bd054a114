package org.msn.dsl.ui.internal.session;

import com.google.common.base.Ascii;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.msn.dsl.internal.problems.Fix;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.ui.internal.Ui;

/**
 * Puts a file's problems into the Problems view and the editor's margins. While a file is open its editor does that,
 * and otherwise the builder.
 */
public enum Markers {
    /** What a check of the text finds. */
    PROBLEMS("problem"),

    /** What computing finds, such as a missed requirement. */
    RESULTS("result");

    /** The attribute that holds the labels of a marker's fixes, one on each line. */
    public static final String FIXES = "fixes";

    /** A marker refuses a very long text, and a message may quote a very long name. */
    private static final int LONGEST_MESSAGE = 2000;

    private static final String UNFINISHED =
            "The check of the requirements was cancelled, so their markers may be missing or out of date. "
                    + "Open the model to check them";

    /** The latest problems that are still to be written. */
    private static final Map<Target, Findings> PENDING = new ConcurrentHashMap<>();

    private static final Job WRITER = writer();

    private final String type;

    private record Target(Markers kind, IFile file) {}

    private record Findings(List<Problem> problems, boolean complete) {}

    Markers(String id) {
        type = Ui.BUNDLE + "." + id;
    }

    /** Replaces the markers of a file, in the background, as the workspace may be busy. */
    public void replace(IFile file, List<Problem> problems) {
        PENDING.put(new Target(this, file), new Findings(problems, true));
        WRITER.schedule();
    }

    /** Adds what a cancelled check had found to the markers of a file, with a warning that it did not finish. */
    void addUnfinished(IFile file, List<Problem> problems) {
        PENDING.put(new Target(this, file), new Findings(problems, false));
        WRITER.schedule();
    }

    /** The markers of a file that has been closed may be those of a text that was never saved. */
    static void returnToBuilder(IFile file) {
        Arrays.stream(values()).forEach(kind -> kind.replace(file, List.of()));
        if (SavedModels.areCheckedIn(file.getProject())) {
            SavedModels.checkLater(file);
        }
    }

    private static Job writer() {
        Job writer = new WorkspaceJob("Marking problems") {
            @Override
            public IStatus runInWorkspace(IProgressMonitor progress) throws CoreException {
                for (Target target : List.copyOf(PENDING.keySet())) {
                    target.kind().write(target.file(), Objects.requireNonNull(PENDING.remove(target)));
                }
                return Status.OK_STATUS;
            }
        };
        writer.setSystem(true);
        return writer;
    }

    private void write(IFile file, Findings findings) throws CoreException {
        try {
            if (findings.complete()) {
                file.deleteMarkers(type, false, IResource.DEPTH_ZERO);
            }
            Set<String> shown = Arrays.stream(file.findMarkers(type, false, IResource.DEPTH_ZERO))
                    .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                    .collect(Collectors.toSet());
            for (Problem problem : findings.problems()) {
                if (!shown.contains(problem.text())) {
                    file.createMarker(type, attributes(problem));
                }
            }
            if (!findings.complete() && !shown.contains(UNFINISHED)) {
                file.createMarker(
                        type, Map.of(IMarker.MESSAGE, UNFINISHED, IMarker.SEVERITY, IMarker.SEVERITY_WARNING));
            }
        } catch (CoreException e) {
            // A file that has been deleted meanwhile needs no markers.
            if (file.exists()) {
                throw e;
            }
        }
    }

    private static Map<String, Object> attributes(Problem problem) {
        Span span = problem.place().span();
        return Map.of(
                IMarker.MESSAGE,
                Ascii.truncate(problem.text(), LONGEST_MESSAGE, "..."),
                IMarker.SEVERITY,
                problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                IMarker.LINE_NUMBER,
                problem.place().line(),
                IMarker.CHAR_START,
                span.offset(),
                IMarker.CHAR_END,
                span.end(),
                FIXES,
                problem.fixes().stream()
                        .map(Fix::label)
                        .filter(label -> label.length() < LONGEST_MESSAGE)
                        .collect(Collectors.joining("\n")));
    }
}
