package org.msn.dsl.internal.ide;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.msn.dsl.internal.source.ModelSearch;
import org.msn.dsl.internal.source.OpenTexts;

/**
 * The models that an editor knows of, for the services that look across files.
 *
 * @param files lists the models that might use a name
 */
public record Workspace(Supplier<Collection<Path>> files, OpenTexts texts) {
    /** Some files, and the models in their folders: where users of a file are likeliest, if no root folder is known. */
    public static Set<Path> withNeighbours(Collection<Path> files) {
        Set<Path> all = new LinkedHashSet<>(files);
        files.stream()
                .map(Path::getParent)
                .filter(Objects::nonNull)
                .distinct()
                .forEach(folder -> all.addAll(ModelSearch.below(folder, 1, unreadable -> {})));
        return all;
    }
}
