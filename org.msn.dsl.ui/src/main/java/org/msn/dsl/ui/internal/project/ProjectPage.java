package org.msn.dsl.ui.internal.project;

import java.util.Objects;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.ui.IWorkbenchPropertyPage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.JavaFiles;
import org.msn.dsl.ui.internal.Ui;
import org.osgi.service.prefs.BackingStoreException;

/** A project's Properties, MSN. */
public final class ProjectPage extends FieldEditorPreferencePage implements IWorkbenchPropertyPage {
    private @Nullable IProject project;

    public ProjectPage() {
        super(GRID);
    }

    @Override
    public void setElement(IAdaptable element) {
        project = element.getAdapter(IProject.class);
        setPreferenceStore(new ScopedPreferenceStore(new ProjectScope(project), Ui.BUNDLE));
    }

    @Override
    public IProject getElement() {
        return Objects.requireNonNull(project);
    }

    @Override
    protected void createFieldEditors() {
        addField(new BooleanFieldEditor(
                GeneratedJava.ENABLED,
                "&Generate Java into " + GeneratedJava.FOLDER + " on each build",
                getFieldEditorParent()));
        StringFieldEditor name =
                new StringFieldEditor(GeneratedJava.PACKAGE, "&Package (optional):", getFieldEditorParent()) {
                    @Override
                    protected boolean doCheckState() {
                        return getStringValue().isEmpty() || JavaFiles.isPackage(getStringValue());
                    }
                };
        name.setErrorMessage("This is not the name of a Java package, such as com.example.models");
        addField(name);
    }

    @Override
    public boolean performOk() {
        super.performOk();
        IProject changed = getElement();
        Job.create("Building " + changed.getName(), progress -> {
                    try {
                        new ProjectScope(changed).getNode(Ui.BUNDLE).flush();
                    } catch (BackingStoreException e) {
                        throw new CoreException(Status.error("The project's settings cannot be saved", e));
                    }
                    changed.build(IncrementalProjectBuilder.FULL_BUILD, Builder.ID, null, progress);
                })
                .schedule();
        return true;
    }
}
