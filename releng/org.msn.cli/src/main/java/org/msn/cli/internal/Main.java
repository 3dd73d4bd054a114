package org.msn.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** Starts the command with the process's own streams, which carry UTF-8 whatever the locale. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        Console console = new Console(writer(FileDescriptor.out), writer(FileDescriptor.err));
        System.exit(MsnCommand.execute(console, arguments));
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)), true);
    }
}
