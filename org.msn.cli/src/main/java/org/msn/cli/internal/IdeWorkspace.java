package org.msn.cli.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.AtomicFile;
import org.msn.dsl.internal.batch.UsageException;

/** An Eclipse workspace, which serves one workbench at a time. A later {@code msn ide} hands its file to that one. */
final class IdeWorkspace implements Closeable {
    private static final long LOOK_EVERY_MILLIS = 100;

    private final Path folder;
    private final Path metadata;

    /** Eclipse takes its own lock only some seconds after its start. This one is held from the start. */
    private final FileChannel lockFile;

    private @Nullable FileLock lock;

    IdeWorkspace(Path folder) {
        this.folder = folder;
        metadata = folder.resolve(".metadata");
        try {
            Files.createDirectories(metadata);
            lockFile = open(metadata.resolve("msn.lock"));
        } catch (IOException e) {
            throw new UsageException(AtomicFile.unwritable(folder, e) + ". Choose another folder with --workspace");
        }
    }

    /**
     * Has a running workbench show a file or a folder, or just come to the front. If none runs, this returns false and
     * holds the workspace until it is closed.
     *
     * @throws UsageException if the workspace is in use by something that does not answer in time
     */
    boolean handOver(Optional<Path> place, Duration patience) throws IOException, InterruptedException {
        if (claim()) {
            return false;
        }
        // The workbench's OpenRequests reads these files, and deletes them.
        Path request = Files.createDirectories(metadata.resolve("msn-requests")).resolve(UUID.randomUUID() + ".open");
        request.toFile().deleteOnExit();
        AtomicFile.write(
                request,
                StandardCharsets.UTF_8,
                out -> out.write(place.map(Path::toString).orElse("")));
        try {
            for (long waited = 0; Files.exists(request); waited += LOOK_EVERY_MILLIS) {
                if (claim()) {
                    return false;
                }
                if (waited >= patience.toMillis()) {
                    throw new UsageException("The workspace '" + folder + "' is in use by an Eclipse that does not "
                            + "answer. Close that, or choose another folder with --workspace");
                }
                Thread.sleep(LOOK_EVERY_MILLIS);
            }
            return true;
        } finally {
            Files.deleteIfExists(request);
        }
    }

    private boolean claim() throws IOException {
        if (lock == null) {
            lock = lockFile.tryLock();
        }
        if (lock == null) {
            return false;
        }
        try (FileChannel ofEclipse = open(metadata.resolve(".lock"))) {
            return ofEclipse.tryLock() != null;
        }
    }

    private static FileChannel open(Path file) throws IOException {
        return FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }

    @Override
    public void close() throws IOException {
        lockFile.close();
    }
}
