package org.msn.dsl.ui.internal.views;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Rows of text. Only those in sight are made, so it holds any number of them. */
final class RowTable {
    private static final int PADDING = 16;
    private static final int ROWS_MEASURED = 100;

    private final Composite holder;
    private final Map<Integer, IntConsumer> listeners = new HashMap<>();
    private Table table;
    private List<String> header = List.of();
    private List<List<String>> rows = List.of();
    private IntFunction<Optional<Color>> colours = row -> Optional.empty();

    RowTable(Composite parent) {
        holder = new Composite(parent, SWT.NONE);
        holder.setLayout(new FillLayout());
        table = newTable();
    }

    private Table newTable() {
        Table fresh = new Table(holder, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        fresh.setHeaderVisible(true);
        fresh.setData(this);
        header.forEach(title -> new TableColumn(fresh, SWT.LEFT).setText(title));
        fresh.addListener(SWT.SetData, event -> {
            ((TableItem) event.item).setText(rows.get(event.index).toArray(String[]::new));
            ((TableItem) event.item).setForeground(colours.apply(event.index).orElse(null));
        });
        IntStream.of(SWT.Selection, SWT.DefaultSelection)
                .forEach(type -> fresh.addListener(type, event -> {
                    if (fresh.getSelectionIndex() >= 0) {
                        listeners.getOrDefault(type, row -> {}).accept(fresh.getSelectionIndex());
                    }
                }));
        fresh.setMenu(new Menu(fresh));
        MenuItem copy = new MenuItem(fresh.getMenu(), SWT.PUSH);
        copy.setText("&Copy");
        copy.addListener(SWT.Selection, event -> copy());
        return fresh;
    }

    /** The table that has the keyboard, if any has. */
    static Optional<RowTable> focused() {
        return Optional.ofNullable(Display.getCurrent().getFocusControl())
                .map(Control::getData)
                .filter(RowTable.class::isInstance)
                .map(RowTable.class::cast);
    }

    Control control() {
        return holder;
    }

    Color background() {
        return table.getBackground();
    }

    void show(List<String> newHeader, List<List<String>> newRows, IntFunction<Optional<Color>> newColours) {
        colours = newColours;
        // On GTK, taking rows out of a virtual table leaves dead items behind, on which a change of theme crashes.
        if (!newHeader.equals(header) || newRows.size() < rows.size()) {
            header = newHeader;
            boolean focused = table.isFocusControl();
            int selected = table.getSelectionIndex();
            table.dispose();
            table = newTable();
            holder.layout();
            rows = newRows;
            table.setItemCount(rows.size());
            table.select(selected);
            if (focused) {
                table.setFocus();
            }
        }
        rows = newRows;

        table.setItemCount(rows.size());
        table.clearAll();
        GC measure = new GC(table);
        for (int i = 0; i < header.size(); i++) {
            int column = i;
            int widest = rows.stream()
                    .limit(ROWS_MEASURED)
                    .mapToInt(row -> measure.stringExtent(row.get(column)).x)
                    .max()
                    .orElse(0);
            // The header is set in bold.
            table.getColumn(i).setWidth(Math.max(widest, measure.stringExtent(header.get(i)).x * 6 / 5) + PADDING);
        }
        measure.dispose();
    }

    void select(int row) {
        table.setSelection(row);
    }

    /** Listens for {@link SWT#Selection} or, for a double click, {@link SWT#DefaultSelection}. */
    void on(int event, IntConsumer listener) {
        listeners.put(event, listener);
    }

    /** Copies the header and the selected rows, or all if none is selected, with tabs between the cells. */
    void copy() {
        IntStream chosen = table.getSelectionCount() == 0
                ? IntStream.range(0, rows.size())
                : Arrays.stream(table.getSelectionIndices());
        String text = Stream.concat(Stream.of(header), chosen.mapToObj(rows::get))
                .map(row -> row.stream()
                        .map(RowTable::asCell)
                        .collect(Collectors.joining("\t", "", System.lineSeparator())))
                .collect(Collectors.joining());
        Clipboard clipboard = new Clipboard(table.getDisplay());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }

    /** A spreadsheet would take a name that starts like a formula for one. */
    private static String asCell(String text) {
        return (text.matches("[=+@].*|-.*[^-0-9.e].*") ? "'" : "") + text.replace('\t', ' ');
    }
}
