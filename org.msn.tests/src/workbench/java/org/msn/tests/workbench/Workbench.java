package org.msn.tests.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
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

    static Optional<Table> proposalList() {
        return Robot.visible(Table.class).stream()
                .filter(table -> table.getShell().getParent() != null)
                .findFirst();
    }

    static List<String> proposals() {
        return proposalList().stream()
                .flatMap(table -> Arrays.stream(table.getItems()))
                .map(item -> item.getText())
                .toList();
    }

    /** Every text in the trees that are in sight, such as the outline. */
    static List<String> treeItems() {
        return Robot.visible(Tree.class).stream()
                .flatMap(tree -> flatten(tree.getItems()))
                .map(TreeItem::getText)
                .toList();
    }

    static Stream<TreeItem> flatten(TreeItem[] items) {
        return Arrays.stream(items).flatMap(item -> Stream.concat(Stream.of(item), flatten(item.getItems())));
    }

    static void selectRow(String column, int row) {
        Table table = tableWithColumn(column).orElseThrow();
        table.setSelection(row);
        table.notifyListeners(SWT.Selection, null);
    }

    static List<String> detailTabs() {
        return details()
                .map(tabs ->
                        Arrays.stream(tabs.getItems()).map(CTabItem::getText).toList())
                .orElse(List.of());
    }

    static void showDetail(String tab) {
        CTabFolder tabs = details().orElseThrow();
        tabs.setSelection(detailTabs().indexOf(tab));
        tabs.notifyListeners(SWT.Selection, null);
    }

    private static Optional<CTabFolder> details() {
        return Robot.visible(CTabFolder.class).stream()
                .filter(tabs -> (tabs.getStyle() & SWT.BOTTOM) != 0)
                .findFirst();
    }

    static Optional<Shell> dialog(String title) {
        return Robot.visible(Shell.class).stream()
                .filter(shell -> shell.getText().startsWith(title))
                .findFirst();
    }

    static <T extends Control> List<T> in(String dialog, Class<T> kind) {
        return Robot.visible(kind).stream()
                .filter(control -> control.getShell().equals(dialog(dialog).orElseThrow()))
                .toList();
    }

    /** The field that follows a label. */
    static Text field(String dialog, String label) {
        Label caption = in(dialog, Label.class).stream()
                .filter(each -> each.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow();
        List<Control> row = List.of(caption.getParent().getChildren());
        return (Text) row.get(row.indexOf(caption) + 1);
    }

    static void click(String dialog, String label) {
        Button button = in(dialog, Button.class).stream()
                .filter(each -> each.getText().replace("&", "").startsWith(label))
                .findFirst()
                .orElseThrow();
        if ((button.getStyle() & SWT.CHECK) != 0) {
            button.setSelection(!button.getSelection());
        }
        button.notifyListeners(SWT.Selection, null);
    }

    /** Pushes a button of a view. */
    static void click(String label) {
        Robot.visible(Button.class).stream()
                .filter(each -> each.getText().equals(label) && each.isEnabled())
                .findFirst()
                .orElseThrow()
                .notifyListeners(SWT.Selection, null);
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
