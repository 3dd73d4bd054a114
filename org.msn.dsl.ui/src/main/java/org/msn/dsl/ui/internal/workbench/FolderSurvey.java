package org.msn.dsl.ui.internal.workbench;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.msn.dsl.internal.batch.Sources;

/**
 * What a breadth-first look into a folder has found. It gives up early, so the folder may be a whole disk.
 *
 * @param models those nearest to the top first
 * @param complete whether it has seen all files
 */
record FolderSurvey(List<Path> models, boolean complete) {
    /** Eclipse holds every file of a linked folder in memory, and looks at each again and again for changes. */
    static final int MOST_FILES = 5_000;

    static FolderSurvey of(Path top, boolean withSubfolders) {
        List<Path> models = new ArrayList<>();
        Deque<Path> folders = new ArrayDeque<>(List.of(top));
        // Eclipse follows symbolic links too.
        Set<Path> seen = new HashSet<>(List.of(Sources.realPath(top)));
        int left = MOST_FILES;
        while (!folders.isEmpty() && left >= 0) {
            for (Path entry : entries(folders.remove())) {
                left--;
                String name = String.valueOf(entry.getFileName());
                if (name.startsWith(".")) {
                    continue;
                }
                if (Sources.isModel(name) && Files.isRegularFile(entry)) {
                    models.add(entry);
                } else if (withSubfolders
                        && left >= 0
                        && Files.isDirectory(entry)
                        && seen.add(Sources.realPath(entry))) {
                    folders.add(entry);
                }
            }
        }
        return new FolderSurvey(models, left >= 0);
    }

    /** None if the folder cannot be read. */
    private static List<Path> entries(Path folder) {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder)) {
            listing.forEach(entries::add);
        } catch (IOException | DirectoryIteratorException e) {
            return List.of();
        }
        entries.sort(null);
        return entries;
    }
}
