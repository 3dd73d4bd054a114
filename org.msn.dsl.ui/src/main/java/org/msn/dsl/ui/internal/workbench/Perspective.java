package org.msn.dsl.ui.internal.workbench;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.msn.dsl.ui.internal.Ui;
import org.msn.dsl.ui.internal.views.NetworkView;
import org.msn.dsl.ui.internal.views.ReferencesView;
import org.msn.dsl.ui.internal.views.ReliabilityView;

/** Files and outline on the left, the network beside the editor, and the results below both. */
public final class Perspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout below = layout.createFolder("results", IPageLayout.BOTTOM, 0.62f, editors);
        below.addView(ReliabilityView.ID);
        below.addView(IPageLayout.ID_PROBLEM_VIEW);
        below.addPlaceholder(ReferencesView.ID);
        below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
        layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.17f, editors);
        layout.addView(IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.5f, IPageLayout.ID_PROJECT_EXPLORER);
        layout.addView(NetworkView.ID, IPageLayout.RIGHT, 0.58f, editors);
        Stream.of(
                        ReliabilityView.ID,
                        NetworkView.ID,
                        IPageLayout.ID_OUTLINE,
                        IPageLayout.ID_PROBLEM_VIEW,
                        IPageLayout.ID_PROJECT_EXPLORER,
                        IPageLayout.ID_PROGRESS_VIEW)
                .forEach(layout::addShowViewShortcut);
        Stream.of("newProject", "newModel", "newExamples")
                .forEach(wizard -> layout.addNewWizardShortcut(Ui.BUNDLE + "." + wizard));
    }
}
