package org.msn.dsl.ui.internal.workbench;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.msn.dsl.ui.internal.Preferences;
import org.msn.dsl.ui.internal.Ui;
import org.msn.engine.Solver;

/** Window, Preferences, MSN. */
public final class PreferencePage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    private static final int A_WEEK = 604_800;

    public PreferencePage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Ui.BUNDLE));
        getPreferenceStore().setDefault(Preferences.TIME_LIMIT_SECONDS, Solver.DEFAULT_TIMEOUT.toSeconds());
        getPreferenceStore().setDefault(Preferences.COMPUTE_WHILE_TYPING, true);
    }

    @Override
    protected void createFieldEditors() {
        IntegerFieldEditor limit = new IntegerFieldEditor(
                Preferences.TIME_LIMIT_SECONDS, "&Time limit for each result, in seconds:", getFieldEditorParent());
        limit.setValidRange(1, A_WEEK);
        addField(limit);
        addField(new BooleanFieldEditor(
                Preferences.COMPUTE_WHILE_TYPING,
                "&Compute while typing, and not only on saving",
                getFieldEditorParent()));
    }
}
