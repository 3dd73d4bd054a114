package org.msn.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.msn.dsl.internal.batch.UsageException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code msn} command. */
@Command(
        name = "msn",
        description = "Computes the reliability of multistate flow networks that are described in .msn files.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        versionProvider = MsnCommand.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:all is well",
            "1:a requirement is not met or cannot be decided, or format --check found a change",
            "2:a model, a file or an option is wrong",
            "3:a result could not be computed",
            "130:interrupted"
        })
public final class MsnCommand {
    private MsnCommand() {}

    /** Runs the command and returns its exit status. */
    public static int execute(Console console, String... arguments) {
        CommandLine command = commandLine(console);
        try {
            return command.execute(arguments);
        } catch (OutOfMemoryError e) {
            console.error("There is not enough memory. Allow more, as in MSN_JAVA_OPTS=-Xmx8g");
            return ExitStatus.NOT_COMPUTED.code();
        } finally {
            console.out().flush();
            console.err().flush();
        }
    }

    static CommandLine commandLine(Console console) {
        return new CommandLine(new MsnCommand())
                .addSubcommand(new RunCommand(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new FormatCommand(console))
                .addSubcommand(ImportCommand.of(console))
                .addSubcommand(new DrawCommand(console))
                .addSubcommand(new GenerateCommand(console))
                .addSubcommand(new IdeCommand(console))
                .addSubcommand(new LspCommand())
                .addSubcommand(new CompletionCommand())
                .setOut(console.out())
                .setErr(console.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((e, unused) -> wrongArguments(console, e))
                .setExecutionExceptionHandler(
                        (e, unusedLine, unusedResult) -> failure(console, e).code());
    }

    private static int wrongArguments(Console console, ParameterException e) {
        CommandLine line = e.getCommandLine();
        if (line.getParent() == null && line.getParseResult().originalArgs().isEmpty()) {
            line.usage(console.err());
        } else {
            console.error(String.valueOf(e.getMessage()));
            UnmatchedArgumentException.printSuggestions(e, console.err());
            console.err().println("See '" + line.getCommandSpec().qualifiedName() + " --help'.");
        }
        return ExitStatus.WRONG_INPUT.code();
    }

    private static ExitStatus failure(Console console, Exception e) {
        if (e instanceof UsageException) {
            console.error(String.valueOf(e.getMessage()));
            return ExitStatus.WRONG_INPUT;
        }
        if (e instanceof CancellationException || e instanceof InterruptedException) {
            return ExitStatus.INTERRUPTED;
        }
        console.error("This is a fault in msn, not in your model. Please report it, with what follows.");
        e.printStackTrace(console.err());
        return ExitStatus.NOT_COMPUTED;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream version = Objects.requireNonNull(MsnCommand.class.getResourceAsStream("version.txt"))) {
                return new String[] {"msn " + new String(version.readAllBytes(), StandardCharsets.UTF_8).strip()};
            }
        }
    }
}
