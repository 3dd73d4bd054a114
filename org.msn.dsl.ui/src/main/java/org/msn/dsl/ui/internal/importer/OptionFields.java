package org.msn.dsl.ui.internal.importer;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.TabItem;
import org.eclipse.swt.widgets.Text;
import org.msn.importer.internal.Importer;
import org.msn.importer.internal.columns.ColumnRole;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;

/** A field for each option of an import, on a few tabs. */
final class OptionFields {
    private static final Pattern FLAG = Pattern.compile("(?<![\\w'-])--[a-z][a-z-]*");
    private static final Set<ImportOption> CAPACITIES =
            EnumSet.range(ImportOption.CAPACITY, ImportOption.MISSING_CAPACITY);
    private static final Set<ImportOption> ANALYSIS = EnumSet.range(ImportOption.FROM, ImportOption.DEMAND);

    private final Map<ImportOption, Supplier<Optional<String>>> values = new EnumMap<>(ImportOption.class);
    private final Map<ColumnRole, Supplier<Optional<String>>> columns = new EnumMap<>(ColumnRole.class);
    private final Runnable changed;

    OptionFields(TabFolder tabs, Runnable changed) {
        this.changed = changed;
        Composite capacities = tab(tabs, "Capacities", 2);
        Composite analysis = tab(tabs, "Analysis", 2);
        Composite titles = tab(tabs, "Columns", 6);
        Composite other = tab(tabs, "Other", 2);
        Composite switches = new Composite(other, SWT.NONE);
        for (ImportOption option : ImportOption.values()) {
            Composite home = CAPACITIES.contains(option) ? capacities : ANALYSIS.contains(option) ? analysis : other;
            values.put(
                    option,
                    option.isSwitch()
                            ? checkBox(switches, option)
                            : field(home, option.flag(), Importer.help(option), Importer.help(option)));
        }
        switches.moveBelow(null);
        GridLayoutFactory.fillDefaults()
                .numColumns(switches.getChildren().length)
                .applyTo(switches);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(switches);
        for (ColumnRole role : ColumnRole.values()) {
            columns.put(role, field(titles, role.flag(), role.help() + " 'none' leaves it out.", "by its title"));
        }
    }

    private static Composite tab(TabFolder tabs, String title, int width) {
        Composite body = new Composite(tabs, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(width).applyTo(body);
        TabItem tab = new TabItem(tabs, SWT.NONE);
        tab.setText(title);
        tab.setControl(body);
        return body;
    }

    private Supplier<Optional<String>> field(Composite parent, String flag, String help, String hint) {
        new Label(parent, SWT.NONE).setText(label(flag) + ":");
        Text text = new Text(parent, SWT.BORDER);
        text.setMessage(hint);
        text.setToolTipText(help);
        text.addModifyListener(event -> changed.run());
        GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(text);
        return () -> Optional.of(text.getText().strip()).filter(typed -> !typed.isEmpty());
    }

    private Supplier<Optional<String>> checkBox(Composite parent, ImportOption option) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(label(option.flag()));
        box.setToolTipText(Importer.help(option));
        box.addListener(SWT.Selection, event -> changed.run());
        return () -> Optional.of("").filter(unused -> box.getSelection());
    }

    private static String label(String flag) {
        String words = flag.substring(2).replace('-', ' ');
        int capitals = words.startsWith("mt") ? 4 : 1;
        return words.substring(0, capitals).toUpperCase(Locale.ROOT) + words.substring(capitals);
    }

    /** A message of the importer, with the fields in the place of the command's flags. */
    static String withLabels(String message) {
        return FLAG.matcher(message).replaceAll(flag -> "[" + label(flag.group()) + "]");
    }

    ImportOptions options() {
        Map<ImportOption, List<String>> given = new EnumMap<>(ImportOption.class);
        Map<ColumnRole, String> named = new EnumMap<>(ColumnRole.class);
        values.forEach((option, field) -> field.get().ifPresent(text -> given.put(option, List.of(text))));
        columns.forEach((role, field) -> field.get().ifPresent(text -> named.put(role, text)));
        return new ImportOptions(given, named);
    }
}
