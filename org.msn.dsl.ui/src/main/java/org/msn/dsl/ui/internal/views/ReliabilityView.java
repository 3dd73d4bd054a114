package org.msn.dsl.ui.internal.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.ISharedImages;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.Case;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.Ui;
import org.msn.dsl.ui.internal.session.DesignToTake;
import org.msn.dsl.ui.internal.session.ModelSession;
import org.msn.dsl.ui.internal.session.Progress;
import org.msn.dsl.ui.internal.session.ResultRow;
import org.msn.dsl.ui.internal.session.ResultSelection;
import org.msn.dsl.ui.internal.session.Results;
import org.msn.report.internal.picture.NetworkMarks;

/** Shows the results of the model that is being edited, with the charts and reports of the selected one. */
public final class ReliabilityView extends ModelView {
    public static final String ID = Ui.BUNDLE + ".reliability";

    @Override
    Control fill(Composite parent) {
        return new Contents(parent).table.control();
    }

    /** All that the details are made from, so that they are left alone while none of it changes. */
    private record Shown(
            Optional<Outcome.Computed> outcome, Optional<Outcome> explanation, List<Outcome.Computed> sweep) {}

    private final class Contents implements ModelSession.Observer {
        private final ActiveModel model;
        private final Label status;
        private final ProgressBar progress;
        private final Button take;
        private final Button explain;
        private final SashForm sash;
        private final RowTable table;
        private final ResultsTable resultsTable;
        private final ResultDetails details;
        private final Action compute =
                addTool("Compute Again", Ui.icon("compute"), () -> session().ifPresent(ModelSession::computeAgain));
        private final Action stop = addTool(
                "Stop Computing",
                Ui.sharedIcon(ISharedImages.IMG_ELCL_STOP),
                () -> session().ifPresent(ModelSession::stop));
        private final Action export =
                addTool("Export Results", Ui.sharedIcon(ISharedImages.IMG_ETOOL_SAVEAS_EDIT), this::export);
        private Results results = Results.NONE;
        private Optional<Progress> soFar = Optional.empty();
        private Optional<ResultRow> selected = Optional.empty();
        private ResultDetails.Pick pick = ResultDetails.Pick.NONE;
        private @Nullable Shown shown;

        Contents(Composite parent) {
            GridLayoutFactory.fillDefaults()
                    .numColumns(4)
                    .spacing(8, 2)
                    .extendedMargins(0, 0, 2, 0)
                    .applyTo(parent);
            status = new Label(parent, SWT.NONE);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .indent(6, 0)
                    .applyTo(status);
            progress = new ProgressBar(parent, SWT.NONE);
            GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(progress);
            take = button(
                    parent,
                    "Take This Design",
                    "Write the design into the analysis, in the place of the search",
                    this::take);
            explain = button(
                    parent,
                    "Explain",
                    "Find what matters most to this result, and its likeliest causes of failure",
                    this::explain);
            sash = new SashForm(parent, SWT.HORIZONTAL);
            GridDataFactory.fillDefaults().grab(true, true).span(4, 1).applyTo(sash);
            table = new RowTable(sash);
            resultsTable = new ResultsTable(table);
            details = new ResultDetails(sash, this::picked);
            sash.setWeights(58, 42);
            table.on(SWT.Selection, row -> select(Optional.of(results.rows().get(row))));
            table.on(SWT.DefaultSelection, row -> reveal(results.rows().get(row)));
            model = activeModel(parent, this, this::showNoModel);
            model.start();
        }

        private static Button button(Composite parent, String text, String tip, Runnable command) {
            Button button = new Button(parent, SWT.PUSH);
            button.setText(text);
            button.setToolTipText(tip);
            button.addListener(SWT.Selection, event -> command.run());
            return button;
        }

        private Optional<ModelSession> session() {
            return model.session();
        }

        @Override
        public void resultsChanged(Results next) {
            boolean sameRows = next.rows().equals(results.rows());
            results = next;
            if (next.stale() || next.phase() != Results.Phase.COMPUTING) {
                soFar = Optional.empty();
                progress.setVisible(false);
            }
            resultsTable.show(next, soFar);
            details.control().setEnabled(!next.stale());
            if (!sameRows) {
                reselect();
            }
            updateTools();
        }

        @Override
        public void progressed(Progress next) {
            progress.setVisible(true);
            progress.setSelection((int) (next.done() * progress.getMaximum()));
            boolean same = soFar.filter(
                            last -> last.row() == next.row() && last.known().equals(next.known()))
                    .isPresent();
            soFar = Optional.of(next);
            if (!same) {
                resultsTable.show(results, soFar);
            }
        }

        @Override
        public void explanationsChanged() {
            select(selected);
        }

        private void updateTools() {
            boolean computing = results.phase() == Results.Phase.COMPUTING;
            boolean explaining =
                    session().filter(session -> session.explanations().isBusy()).isPresent();
            compute.setEnabled(!computing);
            stop.setEnabled(computing || explaining);
            export.setEnabled(!results.stale() && !results.outcomes().isEmpty());
            explain.setEnabled(!results.stale() && !explaining && outcome().isPresent());
            take.setVisible(design().isPresent());
            take.setEnabled(!results.stale());
            status.setText(results.describe() + (explaining ? " Explaining..." : ""));
        }

        /** Keeps to the same case if there still is one, and otherwise to the same analysis. */
        private void reselect() {
            Optional<Case> before = selected.map(ResultRow::subject);
            List<ResultRow> rows = results.rows();
            Optional<Integer> best = IntStream.range(0, rows.size())
                    .boxed()
                    .min(Comparator.comparing((Integer row) -> !before.map(Case::analysis)
                                    .equals(Optional.of(rows.get(row).subject().analysis())))
                            .thenComparing(row -> !before.map(Case::parameters)
                                    .equals(Optional.of(rows.get(row).subject().parameters()))));
            best.ifPresent(table::select);
            select(best.map(rows::get));
        }

        private Optional<Outcome.Computed> outcome() {
            return selected.flatMap(ResultRow::computed);
        }

        private Optional<Outcome> explanation() {
            return selected.flatMap(
                    row -> session().flatMap(session -> session.explanations().of(row)));
        }

        private void select(Optional<ResultRow> row) {
            selected = row;
            List<Outcome.Computed> sweep = Outcome.computed(results.outcomes()).stream()
                    .filter(other -> row.filter(own -> own.subject()
                                    .analysis()
                                    .equals(other.subject().analysis()))
                            .isPresent())
                    .toList();
            Shown next = new Shown(outcome(), explanation(), sweep);
            if (!next.equals(shown)) {
                shown = next;
                pick = ResultDetails.Pick.NONE;
                sash.setMaximizedControl(
                        details.show(next.outcome(), next.explanation(), sweep) ? null : table.control());
            }
            picked(pick);
        }

        private void picked(ResultDetails.Pick next) {
            pick = next;
            updateTools();
            // Later, as the view may be in the middle of joining the session.
            Ui.later(() -> session()
                    .ifPresent(session -> session.select(new ResultSelection(selected, pick.design(), marks()))));
        }

        /** The importance is that of the result's own design, and so goes with no other. */
        private NetworkMarks marks() {
            return outcome()
                    .map(outcome -> pick.design()
                            .map(design -> NetworkMarks.ofDesign(outcome, design))
                            .orElseGet(() -> explanation().orElse(outcome) instanceof Outcome.Computed explained
                                    ? NetworkMarks.of(outcome).withImportanceOf(explained)
                                    : NetworkMarks.of(outcome)))
                    .orElse(NetworkMarks.NONE)
                    .highlighting(pick.elements());
        }

        private void explain() {
            details.prefer("Causes");
            selected.ifPresent(
                    row -> session().ifPresent(session -> session.explanations().request(row)));
        }

        private Optional<DesignToTake> design() {
            return selected.flatMap(row -> DesignToTake.of(row, pick.design()));
        }

        private void take() {
            design().orElseThrow().take(session().orElseThrow().document());
        }

        private void reveal(ResultRow row) {
            if (!results.stale()) {
                Editors.reveal(row.outcome()
                        .flatMap(outcome -> outcome.problems().stream().findFirst())
                        .map(Problem::place)
                        .orElse(row.subject().place()));
            }
        }

        private void export() {
            Export.ask(getSite().getShell(), results.outcomes());
        }

        private void showNoModel() {
            selected = Optional.empty();
            resultsChanged(Results.NONE);
            select(Optional.empty());
            progress.setVisible(false);
            stop.setEnabled(false);
            status.setText("Open a .msn model to see its reliability.");
        }
    }
}
