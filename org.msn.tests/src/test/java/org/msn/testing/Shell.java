package org.msn.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs another program to its end. */
public final class Shell {
    private Shell() {}

    public static Run run(ProcessBuilder program, Path folder) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", ".log");
        Path err = Files.createTempFile(folder, "err", ".log");
        int status = program.directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();
        return new Run(status, Files.readString(out), Files.readString(err));
    }
}
