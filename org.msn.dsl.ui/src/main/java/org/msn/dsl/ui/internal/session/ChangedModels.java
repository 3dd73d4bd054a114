package org.msn.dsl.ui.internal.session;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.msn.dsl.internal.batch.Sources;

/** Finds the models, and the files that may be their tables, that a change has added, removed or rewritten. */
public final class ChangedModels {
    private ChangedModels() {}

    /** The files by their real paths, as imports know them. */
    public static Set<Path> in(IResourceDelta delta) {
        Set<Path> changed = new HashSet<>();
        collect(delta, changed);
        return changed;
    }

    /** A new model may be the one whose import was an error. A missing table is known by its path. */
    public static boolean haveAModel(Set<Path> changed) {
        return changed.stream().anyMatch(path -> Sources.isModel(path.toString()));
    }

    private static void collect(IResourceDelta delta, Set<Path> changed) {
        boolean rewritten =
                delta.getKind() != IResourceDelta.CHANGED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
        if (rewritten
                && delta.getResource() instanceof IFile file
                && (Sources.isModel(file.getName()) || !file.isDerived(IResource.CHECK_ANCESTORS))
                && file.getLocation() != null) {
            changed.add(Sources.realPath(file.getLocation().toPath()));
        }
        for (IResourceDelta child : delta.getAffectedChildren()) {
            collect(child, changed);
        }
    }
}
