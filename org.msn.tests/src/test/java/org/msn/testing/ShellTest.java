package org.msn.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program that hangs must not hang the build. */
class ShellTest {
    @Test
    void aProgramThatDoesNotEndFailsItsTest(@TempDir Path folder) {
        AssertionError failure = assertThrows(
                AssertionError.class,
                () -> Shell.run(new ProcessBuilder("sleep", "600"), folder, Duration.ofMillis(1)));
        assertTrue(failure.getMessage().startsWith("[sleep, 600] has not ended"), failure::getMessage);
    }
}
