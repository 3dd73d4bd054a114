package org.msn.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs another program to its end. */
public final class Shell {
    /**
     * Far more than any of them needs. It is there so that a program that hangs fails its test, not the whole build.
     */
    private static final Duration LIMIT = Duration.ofMinutes(5);

    private Shell() {}

    public static Run run(ProcessBuilder program, Path folder) throws IOException, InterruptedException {
        return run(program, folder, LIMIT);
    }

    static Run run(ProcessBuilder program, Path folder, Duration limit) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        Process process = program.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new AssertionError(program.command() + " has not ended within " + limit + ". It wrote:\n"
                        + Files.readString(out) + Files.readString(err));
            }
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            // Listed first, as they are no longer its descendants once it has ended.
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
        }
    }
}
