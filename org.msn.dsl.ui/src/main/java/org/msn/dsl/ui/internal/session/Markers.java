package org.msn.dsl.ui.internal.session;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.ui.internal.Ui;

/** Puts a file's problems into the Problems view and the editor's margins. */
public final class Markers {
    public static final String PROBLEM = Ui.BUNDLE + ".problem";

    /** A marker refuses a very long text, and a message may quote a very long name. */
    private static final int LONGEST_MESSAGE = 2000;

    /** The latest problems of each file that are still to be written. */
    private static final Map<IFile, List<Problem>> PENDING = new ConcurrentHashMap<>();

    private static final Job WRITER = new WorkspaceJob("Marking problems") {
        @Override
        public IStatus runInWorkspace(IProgressMonitor progress) throws CoreException {
            for (IFile file : List.copyOf(PENDING.keySet())) {
                write(file, Objects.requireNonNull(PENDING.remove(file)));
            }
            return Status.OK_STATUS;
        }
    };

    static {
        WRITER.setSystem(true);
    }

    private Markers() {}

    /** Replaces the markers of a file, in the background, as the workspace may be busy. */
    public static void replace(IFile file, List<Problem> problems) {
        PENDING.put(file, problems);
        WRITER.schedule();
    }

    private static void write(IFile file, List<Problem> problems) throws CoreException {
        try {
            file.deleteMarkers(PROBLEM, false, IResource.DEPTH_ZERO);
            for (Problem problem : problems) {
                Span span = problem.place().span();
                file.createMarker(
                        PROBLEM,
                        Map.of(
                                IMarker.MESSAGE, Ascii.truncate(problem.text(), LONGEST_MESSAGE, "..."),
                                IMarker.SEVERITY, problem.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                                IMarker.LINE_NUMBER, problem.place().line(),
                                IMarker.CHAR_START, span.offset(),
                                IMarker.CHAR_END, span.end()));
            }
        } catch (CoreException e) {
            // A file that has been deleted meanwhile needs no markers.
            if (file.exists()) {
                throw e;
            }
        }
    }
}
