package org.msn.dsl.ui.internal.views;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.msn.report.internal.content.ReportChart;
import org.msn.report.internal.content.ReportDescription;
import org.msn.report.internal.picture.Drawing;

/** The charts and reports of one result, each on a tab that is filled when it is first shown. */
final class ResultDetails {
    private final CTabFolder tabs;
    private final Consumer<Pick> onPick;
    private final Map<CTabItem, Consumer<Composite>> unfilled = new HashMap<>();

    /** A tab keeps its marked row or point while another is shown, so that counts again when it comes back. */
    private final Map<CTabItem, Pick> picks = new HashMap<>();

    private String chosenTab = "";
    private boolean clearing;
    private boolean unreliability = true;

    /** What is selected in a report: some arcs and nodes, or a design as the copies of its options. */
    record Pick(Collection<String> elements, Optional<Map<String, Integer>> design) {
        static final Pick NONE = new Pick(List.of(), Optional.empty());

        static Pick of(ReportDescription report, int row) {
            return new Pick(
                    report.table().subjects().apply(row),
                    report.table().designs().apply(row));
        }
    }

    ResultDetails(Composite parent, Consumer<Pick> onPick) {
        this.onPick = onPick;
        tabs = new CTabFolder(parent, SWT.FLAT | SWT.BOTTOM);
        tabs.addListener(SWT.Selection, event -> {
            // Taking tabs away selects their neighbours, which is no choice of the user's.
            if (!clearing) {
                chosenTab = tabs.getSelection().getText();
                fillSelected();
                onPick.accept(picks.getOrDefault(tabs.getSelection(), Pick.NONE));
            }
        });
    }

    Control control() {
        return tabs;
    }

    /** Names the tab to show whenever there is such a one. */
    void prefer(String tab) {
        chosenTab = tab;
    }

    /** Shows a result among all those of its analysis, and tells whether there is anything to show. */
    boolean show(Optional<Outcome.Computed> selected, Optional<Outcome> explanation, List<Outcome.Computed> sweep) {
        unfilled.clear();
        picks.clear();
        clearing = true;
        for (CTabItem tab : tabs.getItems()) {
            Optional.ofNullable(tab.getControl()).ifPresent(Control::dispose);
            tab.dispose();
        }
        clearing = false;
        selected.ifPresent(outcome -> addTabs(outcome, explanation, sweep));
        Arrays.stream(tabs.getItems())
                .min(Comparator.comparing(tab -> !tab.getText().equals(chosenTab)))
                .ifPresent(tab -> {
                    tabs.setSelection(tab);
                    fillSelected();
                });
        return tabs.getItemCount() > 0;
    }

    private void addTabs(Outcome.Computed outcome, Optional<Outcome> explanation, List<Outcome.Computed> sweep) {
        if (!outcome.subject().parameters().isEmpty()) {
            add("Sweep", page -> parameterSweepChart(page, sweep));
        }
        Map<String, ReportDescription> reports = new LinkedHashMap<>();
        Stream.concat(Stream.of(outcome), Outcome.computed(explanation.stream().toList()).stream())
                .flatMap(each -> Reports.describe(each).stream())
                .forEach(report -> reports.putIfAbsent(report.label(), report));
        reports.values()
                .forEach(report ->
                        report.chart().ifPresent(chart -> add(chart.label(), page -> chart(page, chart, report))));
        reports.values().forEach(report -> add(report.label(), page -> table(page, report)));
        explanation
                .filter(each -> !each.problems().isEmpty())
                .ifPresent(each ->
                        add(reports.containsKey("Causes") ? "Note" : "Causes", page -> caption(page, each.note())));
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

    private void chart(Composite page, ReportChart chart, ReportDescription report) {
        ChartCanvas canvas = chart(page, chart.drawing());
        if (!report.table().rows().isEmpty()
                && report.table().designs().apply(0).isPresent()) {
            Label chosen = caption(page, "Select a point to see its design.");
            canvas.onSpot(spot -> {
                chosen.setText(spot.text().replace("&", "&&"));
                chosen.requestLayout();
                pick(report, spot.row());
            });
        }
    }

    private static Label caption(Composite page, String text) {
        Label caption = new Label(page, SWT.WRAP);
        caption.setText(text.replace("&", "&&"));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .indent(6, 2)
                .applyTo(caption);
        return caption;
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
        caption(
                page,
                String.join("\n", Lists.asList(report.title(), report.notes().toArray(String[]::new))));
        RowTable table = new RowTable(page);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(table.control());
        table.show(report.table().header(), report.table().rows(), row -> Optional.empty());
        table.on(SWT.Selection, row -> pick(report, row));
    }

    private void pick(ReportDescription report, int row) {
        Pick pick = Pick.of(report, row);
        picks.put(tabs.getSelection(), pick);
        onPick.accept(pick);
    }
}
