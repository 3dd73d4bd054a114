package org.msn.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msn.dsl.internal.batch.UsageException;

/** That a running workbench answers is tested inside Eclipse. */
class IdeWorkspaceTest {
    @TempDir
    Path folder;

    /** Stands in for a program that holds a lock until its input ends. */
    static final class Holder {
        private Holder() {}

        public static void main(String[] arguments) throws IOException {
            try (FileChannel file =
                    FileChannel.open(Path.of(arguments[0]), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                file.lock();
                System.out.println();
                System.in.read();
            }
        }
    }

    /** The first is the lock of any Eclipse, and the second that of a workbench that is just starting. */
    @ParameterizedTest
    @ValueSource(strings = {".lock", "msn.lock"})
    void aWorkspaceThatIsInUseIsNotTakenUntilItIsFree(String lock) throws Exception {
        try (IdeWorkspace workspace = new IdeWorkspace(folder)) {
            Process holder = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            Path.of(Holder.class
                                            .getProtectionDomain()
                                            .getCodeSource()
                                            .getLocation()
                                            .toURI())
                                    .toString(),
                            Holder.class.getName(),
                            folder.resolve(".metadata").resolve(lock).toString())
                    .start();
            try {
                assertTrue(holder.getInputStream().read() > 0);
                assertEquals(
                        "The workspace '" + folder + "' is in use by an Eclipse that does not answer. "
                                + "Close that, or choose another folder with --workspace",
                        assertThrows(UsageException.class, () -> workspace.handOver(Optional.of(folder), Duration.ZERO))
                                .getMessage());
            } finally {
                holder.getOutputStream().close();
            }
            assertFalse(workspace.handOver(Optional.of(folder), Duration.ofMinutes(1)));
        }
        try (Stream<Path> requests = Files.list(folder.resolve(".metadata/msn-requests"))) {
            assertEquals(List.of(), requests.toList());
        }
    }

    @Test
    void aWorkspaceThatCannotBeMadeIsRefusedInPlainWords() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));
        String message =
                assertThrows(UsageException.class, () -> new IdeWorkspace(file)).getMessage();
        assertTrue(
                message.matches("'.*file' cannot be written: .*\\. Choose another folder with --workspace"), message);
    }
}
