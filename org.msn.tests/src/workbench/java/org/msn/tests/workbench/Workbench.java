package org.msn.tests.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** What a user sees of the workbench. These methods are for the UI thread. */
final class Workbench {
    private Workbench() {}

    static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    static void fillScreen() {
        Shell shell = shell();
        shell.setBounds(shell.getDisplay().getBounds());
        shell.forceActive();
    }

    static Optional<Table> tableWithColumn(String title) {
        return Robot.visible(Table.class).stream()
                .filter(table -> Arrays.stream(table.getColumns())
                        .anyMatch(column -> column.getText().equals(title)))
                .findFirst();
    }

    /** The texts of a column of whichever table has it. */
    static List<String> column(String title) {
        return tableWithColumn(title).stream()
                .flatMap(table -> {
                    int index = Arrays.stream(table.getColumns())
                            .map(column -> column.getText())
                            .toList()
                            .indexOf(title);
                    return Arrays.stream(table.getItems()).map(row -> row.getText(index));
                })
                .toList();
    }

    static boolean says(String text) {
        return Robot.visible(Label.class).stream()
                .anyMatch(label -> label.getText().contains(text));
    }

    static List<String> proposals() {
        return Robot.visible(Table.class).stream()
                .filter(table -> table.getShell().getParent() != null)
                .flatMap(table -> Arrays.stream(table.getItems()).map(item -> item.getText()))
                .toList();
    }

    static void press(String tool) {
        Robot.visible(ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> tool.equals(item.getToolTipText()) && item.isEnabled())
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, null);
    }
}
