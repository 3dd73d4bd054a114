package org.msn.dsl.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.msn.dsl.internal.source.Encoding;
import org.msn.dsl.internal.source.ModelSearch;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.SourceException;
import org.msn.dsl.internal.source.SourceReader;
import org.msn.dsl.internal.source.SourceText;

/** The entrance to files as text: finding them, telling them apart, and reading them. Nothing here parses. */
public final class Sources {
    private Sources() {}

    public static boolean isModel(String fileName) {
        return ModelSearch.isModel(fileName);
    }

    /** The models anywhere below a folder, hidden and unreadable ones aside, in the order of their names. */
    public static List<Path> modelsBelow(Path folder) {
        return ModelSearch.below(folder, Integer.MAX_VALUE, unreadable -> {});
    }

    /** The path under which a file is known, whichever path or link led to it. */
    public static Path realPath(Path file) {
        return MsnResource.realPath(file);
    }

    /**
     * Reads a file, in whichever encoding it has.
     *
     * @throws SourceException if it cannot be read as text
     */
    public static SourceText read(Path file) throws SourceException {
        return SourceReader.read(file);
    }

    /**
     * The encoding in which {@link #read} would take these bytes.
     *
     * @throws IOException if the bytes cannot be read as text
     */
    public static Encoding encodingOf(InputStream content) throws IOException {
        return SourceReader.read(Path.of(""), content).encoding();
    }
}
