package org.msn.dsl.ui.internal.workbench;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.msn.dsl.ui.internal.views.ReliabilityView;

/** Files on the left, and the results and problems below the editor. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.createFolder("files", IPageLayout.LEFT, 0.2f, layout.getEditorArea())
                .addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout below = layout.createFolder("results", IPageLayout.BOTTOM, 0.68f, layout.getEditorArea());
        below.addView(ReliabilityView.ID);
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        Stream.of(
                        ReliabilityView.ID,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
    }
}
