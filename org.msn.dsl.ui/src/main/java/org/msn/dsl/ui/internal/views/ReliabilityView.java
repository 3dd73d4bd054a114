package org.msn.dsl.ui.internal.views;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.ui.internal.Ui;
import org.msn.dsl.ui.internal.session.ModelSession;
import org.msn.dsl.ui.internal.session.Results;

/** Shows the results of the model that is being edited, and keeps up with its text. */
public final class ReliabilityView extends ViewPart {
    public static final String ID = Ui.BUNDLE + ".reliability";

    private @Nullable Contents contents;

    @Override
    public void createPartControl(Composite parent) {
        contents = new Contents(parent);
    }

    @Override
    public void setFocus() {
        if (contents != null) {
            contents.table.control().setFocus();
        }
    }

    private final class Contents implements ModelSession.Observer {
        private final ActiveModel model = new ActiveModel(getSite().getPage(), this, this::showNoModel);
        private final Label status;
        private final ResultTable table;
        private final Action compute = action("Compute Again", Ui.icon("compute"), ModelSession::recompute);
        private final Action stop = action(
                "Stop Computing",
                PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(ISharedImages.IMG_ELCL_STOP),
                ModelSession::stop);

        Contents(Composite parent) {
            GridLayoutFactory.fillDefaults()
                    .spacing(0, 4)
                    .extendedMargins(0, 0, 4, 0)
                    .applyTo(parent);
            status = new Label(parent, SWT.NONE);
            GridDataFactory.fillDefaults().grab(true, false).indent(6, 0).applyTo(status);
            table = new ResultTable(
                    parent,
                    outcome -> model.reveal(outcome.problems().stream()
                            .findFirst()
                            .map(Problem::place)
                            .orElse(outcome.subject().place())
                            .span()));
            GridDataFactory.fillDefaults().grab(true, true).applyTo(table.control());
            parent.addDisposeListener(event -> model.dispose());
            model.start();
        }

        private Action action(String text, ImageDescriptor icon, Consumer<ModelSession> command) {
            Action action = new Action(text, icon) {
                @Override
                public void run() {
                    model.session().ifPresent(command);
                }
            };
            getViewSite().getActionBars().getToolBarManager().add(action);
            return action;
        }

        @Override
        public boolean wantsResults() {
            return true;
        }

        @Override
        public void resultsChanged(Results results) {
            boolean computing = results.phase() == Results.Phase.COMPUTING;
            compute.setEnabled(!computing);
            stop.setEnabled(computing);
            status.setText(describe(results));
            table.show(results.outcomes(), results.stale());
        }

        private void showNoModel() {
            compute.setEnabled(false);
            stop.setEnabled(false);
            status.setText("Open a .msn model to see its reliability.");
            table.show(List.of(), false);
        }
    }

    private static String describe(Results results) {
        int count = results.outcomes().size();
        String phase =
                switch (results.phase()) {
                    case COMPUTING -> "Computing...";
                    case DONE -> count == 1 ? "1 result, up to date." : count + " results, up to date.";
                    case STOPPED -> "Stopped before the end.";
                    case HAS_ERRORS -> "The model has errors.";
                    case NO_ANALYSIS -> "The model has no analysis. Add one to see a reliability.";
                };
        return results.stale() && count > 0 ? phase + " These results are of an earlier text." : phase;
    }
}
