package org.msn.testing;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

/** The zips that the build makes. */
public final class Zips {
    /** The one folder at the top of each. */
    public static final String NAME = "msn-" + System.getProperty("msn.version");

    public static final Path COMMAND = Models.ROOT.resolve("releng/org.msn.dist/target/" + NAME + ".zip");

    private Zips() {}

    public static Path forDesktop(String system) {
        return Models.ROOT.resolve("releng/org.msn.desktops/target/" + NAME + "-" + system + ".zip");
    }

    /** Unpacks what is in that folder, with its permissions. */
    public static void unpack(Path archive, Path home) throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("enablePosixFileAttributes", true));
                Stream<Path> entries = Files.walk(zip.getPath(NAME))) {
            for (Path entry : entries.filter(Files::isRegularFile).toList()) {
                Path file = home.resolve(zip.getPath(NAME).relativize(entry).toString());
                Files.createDirectories(file.getParent());
                Files.setPosixFilePermissions(Files.copy(entry, file), Files.getPosixFilePermissions(entry));
            }
        }
    }
}
