package org.msn.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.UsageException;
import org.msn.dsl.internal.problems.Message;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code msn ide}. The launcher builds the Eclipse installation, and names it in the property {@code msn.eclipse}. */
@Command(name = "ide", description = "Starts the Eclipse workbench.")
final class IdeCommand implements Callable<Integer> {
    /** A workbench that has just been started takes a while to answer. */
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    private final Console console;

    @Parameters(paramLabel = "FILE|DIR", arity = "0..1", description = "A model to open, or a folder of models.")
    private @Nullable Path place;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "Where Eclipse keeps its settings. The default is .msn/workspace in your home folder.")
    private Path workspace = Path.of(System.getProperty("user.home"), ".msn", "workspace");

    IdeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (place != null && !Files.exists(place)) {
            throw new UsageException(Message.NO_SUCH_FILE.format(place));
        }
        Optional<Path> real = place == null ? Optional.empty() : Optional.of(place.toRealPath());
        try (IdeWorkspace claimed = new IdeWorkspace(workspace)) {
            if (claimed.handOver(real, PATIENCE)) {
                console.err().println("msn: handed over to the workbench that is running");
                return ExitStatus.OK.code();
            }
            return start();
        }
    }

    private int start() throws IOException, InterruptedException {
        Path launcher = launcher();
        // Eclipse puts its own path into URLs without escaping it.
        if (launcher.toRealPath().toString().matches("(?s).*([#%]|![/\\\\]).*")) {
            throw new UsageException(
                    "Eclipse cannot start from '" + launcher.toRealPath().getParent()
                            + "'. Move msn to where no folder's name has '#' or '%', or ends in '!'");
        }
        String system = System.getProperty("os.name");
        if (system.equals("Linux") && System.getenv("DISPLAY") == null && System.getenv("WAYLAND_DISPLAY") == null) {
            throw new UsageException("The workbench needs a desktop, but DISPLAY is not set. 'msn run' needs none");
        }
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        if (system.startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        if (place != null) {
            command.add("-Dmsn.open=" + place.toRealPath());
        }
        command.addAll(List.of("-jar", launcher.toString(), "-nosplash", "-product", "org.msn.dsl.ui.product"));
        command.addAll(List.of("-data", workspace.toAbsolutePath().toString()));
        Process eclipse = new ProcessBuilder(command).inheritIO().start();
        Runtime.getRuntime().addShutdownHook(new Thread(eclipse::destroy));
        if (eclipse.waitFor() != 0) {
            console.error(
                    "The workbench failed. On Linux it needs GTK 3. Its log is " + workspace.resolve(".metadata/.log"));
            return ExitStatus.NOT_COMPUTED.code();
        }
        return ExitStatus.OK.code();
    }

    private static Path launcher() throws IOException {
        Path plugins = Path.of(System.getProperty("msn.eclipse", "eclipse"), "plugins");
        try (Stream<Path> files = Files.isDirectory(plugins) ? Files.list(plugins) : Stream.empty()) {
            return files.filter(file -> file.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
                    .findFirst()
                    .orElseThrow(() -> new UsageException(
                            "This copy of msn has no workbench. Install the update site into Eclipse, "
                                    + "take the zip for your desktop, or run 'msn ide' in a checkout"));
        }
    }
}
