package org.msn.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.msn.dsl.internal.batch.ModelBatch;

/** Starts the command with the process's own streams, which carry UTF-8 whatever the locale. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Guice's generated classes and stack traces cost more time to make than they can save in one run.
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        if (arguments.length > 1 && !arguments[0].equals("lsp")) {
            ModelBatch.prepareInBackground();
        }
        Interruption interruption = new Interruption();
        Runtime.getRuntime().addShutdownHook(new Thread(interruption::requestAndWait));
        Console console =
                new Console(writer(FileDescriptor.out), writer(FileDescriptor.err), isTerminal(), interruption);
        int status;
        try {
            status = MsnCommand.execute(console, arguments);
        } finally {
            interruption.finish();
        }
        System.exit(status);
    }

    /** Java cannot ask about standard error alone, so the launcher does where it can. */
    @SuppressWarnings("SystemConsoleNull") // From Java 22 on there may be a console without a terminal.
    private static boolean isTerminal() {
        String told = System.getProperty("msn.terminal");
        return told == null ? System.console() != null && Runtime.version().feature() < 22 : Boolean.parseBoolean(told);
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)), true);
    }
}
