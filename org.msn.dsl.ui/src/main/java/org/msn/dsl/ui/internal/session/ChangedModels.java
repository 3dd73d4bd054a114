package org.msn.dsl.ui.internal.session;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.msn.dsl.internal.batch.Sources;

/** Finds the model files that a change to the workspace has added, removed or rewritten. */
public final class ChangedModels {
    private ChangedModels() {}

    /** The files by their real paths, as imports know them. */
    public static Set<Path> in(IResourceDelta delta) {
        Set<Path> changed = new HashSet<>();
        collect(delta, changed);
        return changed;
    }

    private static void collect(IResourceDelta delta, Set<Path> changed) {
        boolean rewritten =
                delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
        if (rewritten
                && delta.getResource() instanceof IFile file
                && Sources.isModel(file.getName())
                && file.getLocation() != null) {
            changed.add(Sources.realPath(file.getLocation().toPath()));
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, changed);
        }
    }
}
