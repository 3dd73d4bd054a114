package org.msn.dsl.ui.internal.commands;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.ide.Workspace;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.session.ModelSession;
import org.msn.dsl.ui.internal.session.SavedModels;

/** A command for the model in the active editor. */
abstract class EditorCommand extends AbstractHandler {
    abstract void run(ITextEditor editor, SourceText source);

    @Override
    public final @Nullable Object execute(ExecutionEvent event) {
        Optional.ofNullable(HandlerUtil.getActiveEditor(event))
                .map(part -> part.getAdapter(ITextEditor.class))
                .ifPresent(editor -> run(editor, Documents.source(Editors.document(editor))));
        return null;
    }

    /** The models of the workspace, those that are open, and those beside the open ones. */
    static Workspace workspace() {
        return new Workspace(
                () -> {
                    Set<Path> files = new LinkedHashSet<>(Workspace.withNeighbours(ModelSession.openFiles()));
                    try {
                        SavedModels.in(ResourcesPlugin.getWorkspace().getRoot())
                                .forEach(file -> files.add(file.getLocation().toPath()));
                    } catch (CoreException e) {
                        throw new IllegalStateException("The workspace cannot be searched", e);
                    }
                    return files;
                },
                ModelSession.OPEN_TEXTS);
    }
}
