package org.msn.dsl.ui.internal.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.msn.dsl.internal.run.Outcome;
import org.msn.report.internal.Reports;
import org.msn.report.internal.content.ReportDescription;
import org.msn.report.internal.picture.Drawing;

/** The charts and reports of one result, each on a tab that is filled when it is first shown. */
final class ResultDetails {
    private final CTabFolder tabs;
    private final Consumer<Set<String>> onHighlight;
    private final Map<CTabItem, Consumer<Composite>> unfilled = new HashMap<>();
    private String chosenTab = "";
    private boolean clearing;
    private boolean unreliability = true;

    ResultDetails(Composite parent, Consumer<Set<String>> onHighlight) {
        this.onHighlight = onHighlight;
        tabs = new CTabFolder(parent, SWT.FLAT | SWT.BOTTOM);
        tabs.addListener(SWT.Selection, event -> {
            // Taking tabs away selects their neighbours, which is no choice of the user's.
            if (!clearing) {
                chosenTab = tabs.getSelection().getText();
                fillSelected();
                onHighlight.accept(Set.of());
            }
        });
    }

    Control control() {
        return tabs;
    }

    /** Shows a result among all those of its model, and tells whether there is anything to show. */
    boolean show(Optional<Outcome> selected, List<Outcome> all) {
        unfilled.clear();
        clearing = true;
        for (CTabItem tab : tabs.getItems()) {
            Optional.ofNullable(tab.getControl()).ifPresent(Control::dispose);
            tab.dispose();
        }
        clearing = false;
        if (selected.isPresent() && selected.get() instanceof Outcome.Computed outcome) {
            addTabs(outcome, all);
        }
        Arrays.stream(tabs.getItems())
                .min(Comparator.comparing(tab -> !tab.getText().equals(chosenTab)))
                .ifPresent(tab -> {
                    tabs.setSelection(tab);
                    fillSelected();
                });
        return tabs.getItemCount() > 0;
    }

    private void addTabs(Outcome.Computed outcome, List<Outcome> all) {
        List<Outcome.Computed> sweep = all.stream()
                .filter(other -> other instanceof Outcome.Computed
                        && other.subject().analysis().equals(outcome.subject().analysis()))
                .map(Outcome.Computed.class::cast)
                .toList();
        if (!outcome.subject().parameters().isEmpty()) {
            add("Sweep", page -> parameterSweepChart(page, sweep));
        }
        List<ReportDescription> reports = Reports.describe(outcome);
        reports.stream()
                .flatMap(report -> report.chart().stream())
                .forEach(chart -> add(chart.label(), page -> chart(page, chart.drawing())));
        reports.forEach(report -> add(report.label(), page -> table(page, report)));
    }

    private void add(String name, Consumer<Composite> contents) {
        CTabItem tab = new CTabItem(tabs, SWT.NONE);
        tab.setText(name);
        unfilled.put(tab, contents);
    }

    private void fillSelected() {
        Consumer<Composite> contents = unfilled.remove(tabs.getSelection());
        if (contents != null) {
            Composite page = new Composite(tabs, SWT.NONE);
            GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
            contents.accept(page);
            tabs.getSelection().setControl(page);
        }
    }

    private static ChartCanvas chart(Composite page, Drawing chart) {
        ChartCanvas canvas = new ChartCanvas(page, chart);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        return canvas;
    }

    private void parameterSweepChart(Composite page, List<Outcome.Computed> sweep) {
        ChartCanvas canvas =
                chart(page, (width, height) -> Reports.parameterSweep(sweep, unreliability, width, height));
        Button scale = new Button(page, SWT.CHECK);
        scale.setText("Unreliability, on a log scale");
        scale.setSelection(unreliability);
        scale.addListener(SWT.Selection, event -> {
            unreliability = scale.getSelection();
            canvas.redraw();
        });
    }

    private void table(Composite page, ReportDescription report) {
        Label title = new Label(page, SWT.NONE);
        title.setText(String.join(
                        "\n",
                        Stream.concat(Stream.of(report.title()), report.notes().stream())
                                .toList())
                .replace("&", "&&"));
        GridDataFactory.fillDefaults().indent(6, 2).applyTo(title);
        RowTable table = new RowTable(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(table.control());
        table.show(report.table().header(), report.table().rows(), row -> Optional.empty());
        table.on(
                SWT.Selection,
                row -> onHighlight.accept(Set.copyOf(report.table().subjects().apply(row))));
    }
}
