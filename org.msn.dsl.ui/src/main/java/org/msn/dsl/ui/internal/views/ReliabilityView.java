package org.msn.dsl.ui.internal.views;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.ISharedImages;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.Case;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.Ui;
import org.msn.dsl.ui.internal.session.ModelSession;
import org.msn.dsl.ui.internal.session.ResultSelection;
import org.msn.dsl.ui.internal.session.Results;
import org.msn.report.internal.Reports;
import org.msn.report.internal.content.ResultColumn;

/** Shows the results of the model that is being edited, with the charts and reports of the selected one. */
public final class ReliabilityView extends ModelView {
    public static final String ID = Ui.BUNDLE + ".reliability";

    private static final int STALE = 0x8C8C8C;
    private static final int FAILING_ON_LIGHT = 0xC01020;
    private static final int FAILING_ON_DARK = 0xFF7B7B;

    @Override
    Control fill(Composite parent) {
        return new Contents(parent).table.control();
    }

    private final class Contents implements ModelSession.Observer {
        private final ActiveModel model;
        private final Label status;
        private final ProgressBar progress;
        private final SashForm sash;
        private final RowTable table;
        private final ResultDetails details;
        private final Action compute =
                addTool("Compute Again", Ui.icon("compute"), () -> session().ifPresent(ModelSession::recompute));
        private final Action stop = addTool(
                "Stop Computing",
                Ui.sharedIcon(ISharedImages.IMG_ELCL_STOP),
                () -> session().ifPresent(ModelSession::stop));
        private final Action export =
                addTool("Export Results", Ui.sharedIcon(ISharedImages.IMG_ETOOL_SAVEAS_EDIT), this::export);
        private Results results = Results.NONE;
        private Optional<Outcome> selected = Optional.empty();

        Contents(Composite parent) {
            GridLayoutFactory.fillDefaults()
                    .numColumns(2)
                    .spacing(8, 4)
                    .extendedMargins(0, 0, 4, 0)
                    .applyTo(parent);
            status = new Label(parent, SWT.NONE);
            GridDataFactory.fillDefaults().grab(true, false).indent(6, 0).applyTo(status);
            progress = new ProgressBar(parent, SWT.NONE);
            GridDataFactory.swtDefaults().hint(160, SWT.DEFAULT).applyTo(progress);
            sash = new SashForm(parent, SWT.HORIZONTAL);
            GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(sash);
            table = new RowTable(sash);
            details = new ResultDetails(
                    sash,
                    highlighted ->
                            session().ifPresent(session -> session.select(new ResultSelection(selected, highlighted))));
            sash.setWeights(58, 42);
            table.on(SWT.Selection, row -> select(Optional.of(results.outcomes().get(row))));
            table.on(SWT.DefaultSelection, row -> reveal(results.outcomes().get(row)));
            model = activeModel(parent, this, this::showNoModel);
            model.start();
        }

        private Optional<ModelSession> session() {
            return model.session();
        }

        @Override
        public void resultsChanged(Results next) {
            boolean sameOutcomes = next.outcomes().equals(results.outcomes());
            results = next;
            boolean computing = next.phase() == Results.Phase.COMPUTING;
            compute.setEnabled(!computing);
            stop.setEnabled(computing);
            export.setEnabled(!next.stale() && !next.outcomes().isEmpty());
            progress.setVisible(false);
            status.setText(next.describe());
            List<ResultColumn> columns = Reports.columns(next.outcomes());
            boolean notes =
                    next.outcomes().stream().anyMatch(outcome -> !outcome.note().isEmpty());
            table.show(
                    Stream.concat(
                                    columns.stream().map(ResultColumn::title),
                                    Stream.of("Note").filter(unused -> notes))
                            .toList(),
                    Lists.transform(
                            next.outcomes(),
                            outcome -> Stream.concat(
                                            columns.stream().map(column -> column.text(outcome)),
                                            Stream.of(outcome.note()).filter(unused -> notes))
                                    .toList()),
                    row -> colour(next.outcomes().get(row)));
            details.control().setEnabled(!next.stale());
            if (!sameOutcomes) {
                reselect();
            }
        }

        @Override
        public void progressed(double done) {
            progress.setVisible(true);
            progress.setSelection((int) (done * progress.getMaximum()));
        }

        /** Keeps to the same case if there still is one, and otherwise to the same analysis. */
        private void reselect() {
            Optional<Case> before = selected.map(Outcome::subject);
            Optional<Outcome> best = results.outcomes().stream()
                    .min(Comparator.comparing((Outcome outcome) -> !before.map(Case::title)
                                    .equals(Optional.of(outcome.subject().title())))
                            .thenComparing(outcome -> !before.map(Case::analysis)
                                    .equals(Optional.of(outcome.subject().analysis()))));
            best.ifPresent(outcome -> table.select(results.outcomes().indexOf(outcome)));
            select(best);
        }

        private void select(Optional<Outcome> outcome) {
            selected = outcome;
            sash.setMaximizedControl(details.show(outcome, results.outcomes()) ? null : table.control());
            // Later, as the view may be in the middle of joining the session.
            Ui.later(() -> session().ifPresent(session -> session.select(new ResultSelection(selected, Set.of()))));
        }

        private void reveal(Outcome outcome) {
            if (!results.stale()) {
                Editors.reveal(outcome.problems().stream()
                        .findFirst()
                        .map(Problem::place)
                        .orElse(outcome.subject().place()));
            }
        }

        private Optional<Color> colour(Outcome outcome) {
            if (results.stale()) {
                return Optional.of(Ui.colour(STALE));
            }
            return Optional.of(Ui.colour(Ui.isDark(table.background()) ? FAILING_ON_DARK : FAILING_ON_LIGHT))
                    .filter(unused -> outcome.hasErrors());
        }

        private void export() {
            Export.ask(getSite().getShell(), results.outcomes());
        }

        private void showNoModel() {
            selected = Optional.empty();
            resultsChanged(Results.NONE);
            select(Optional.empty());
            stop.setEnabled(false);
            status.setText("Open a .msn model to see its reliability.");
        }
    }
}
