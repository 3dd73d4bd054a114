package org.msn.dsl.ui.internal.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.report.Column;
import org.msn.dsl.internal.run.Outcome;

/** A row for each case. Only the rows in sight are made, as a sweep may have 10,000. */
final class ResultTable {
    private static final int PADDING = 28;
    private static final int ROWS_MEASURED = 200;

    private final Table table;
    private final List<Function<Outcome, String>> columns = new ArrayList<>();
    private List<Outcome> outcomes = List.of();
    private boolean stale;

    ResultTable(Composite parent, Consumer<Outcome> onOpen) {
        table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        table.setHeaderVisible(true);
        Arrays.stream(Column.values()).forEach(column -> addColumn(column.title(), column::text));
        addColumn(
                "Note",
                outcome -> outcome.problems().stream().map(Problem::text).collect(Collectors.joining("; ")));
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for rows while it removes them.
            if (event.index >= 0 && event.index < outcomes.size()) {
                fill((TableItem) event.item, outcomes.get(event.index));
            }
        });
        table.addListener(SWT.DefaultSelection, event -> {
            if (table.getSelectionIndex() >= 0) {
                onOpen.accept(outcomes.get(table.getSelectionIndex()));
            }
        });
    }

    private void addColumn(String title, Function<Outcome, String> text) {
        new TableColumn(table, SWT.LEFT).setText(title);
        columns.add(text);
    }

    Control control() {
        return table;
    }

    void show(List<Outcome> next, boolean nextIsStale) {
        outcomes = next;
        stale = nextIsStale;
        table.setItemCount(next.size());
        table.clearAll();
        GC measure = new GC(table);
        for (int i = 0; i < columns.size(); i++) {
            TableColumn column = table.getColumn(i);
            int widest = Stream.concat(
                            Stream.of(column.getText()),
                            next.stream().limit(ROWS_MEASURED).map(columns.get(i)))
                    .mapToInt(text -> measure.stringExtent(text).x)
                    .max()
                    .orElse(0);
            column.setWidth(Math.max(column.getWidth(), widest + PADDING));
        }
        measure.dispose();
    }

    private void fill(TableItem row, Outcome outcome) {
        row.setText(columns.stream().map(column -> column.apply(outcome)).toArray(String[]::new));
        row.setForeground(colour(outcome));
    }

    private @Nullable Color colour(Outcome outcome) {
        if (stale) {
            return new Color(140, 140, 140);
        }
        return outcome.problems().stream().anyMatch(Problem::isError)
                ? JFaceColors.getErrorText(table.getDisplay())
                : null;
    }
}
