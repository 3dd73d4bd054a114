package org.msn.tests.workbench;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.msn.dsl.ui.internal.project.Nature;
import org.msn.dsl.ui.internal.views.ReliabilityView;

/** Gives each test an empty project, and no open editor. */
abstract class InProject {
    static final String MODEL = """
            network Line {
              node plant, depot, "St. Gallen"

              arc road: plant -> depot  capacity binary(1, 0.9)
              arc rail: depot -> "St. Gallen"  capacity binary(1, 0.5)
            }

            analysis Supply on Line {
              demand 1 from plant to "St. Gallen"
            }
            """;

    private static final AtomicInteger PROJECTS = new AtomicInteger();

    final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("demo" + PROJECTS.incrementAndGet());

    @BeforeEach
    void createProject() throws Exception {
        Nature.establish(project, project.getWorkspace().newProjectDescription(project.getName()), null);
        Robot.call(() -> {
            Workbench.fillScreen();
            Workbench.page().showView(ReliabilityView.ID);
            return Workbench.page().closeAllEditors(false);
        });
    }

    @AfterEach
    void deleteProject() throws Exception {
        Robot.call(() -> Workbench.page().closeAllEditors(false));
        project.delete(true, null);
    }

    IFile file(String name, String text) throws CoreException {
        IFile file = project.getFile(name);
        file.write(text.getBytes(StandardCharsets.UTF_8), true, false, false, null);
        return file;
    }

    static List<String> markers(IFile file) throws CoreException {
        return Arrays.stream(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .map(marker ->
                        marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": " + marker.getAttribute(IMarker.MESSAGE, ""))
                .toList();
    }
}
