package org.msn.dsl.ui.internal.workbench;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;

/**
 * Takes what a later {@code msn ide} hands over: a file in the workspace's metadata that holds a path, or nothing.
 * Deleting it is the answer. This polls, since Java's watch service takes ten seconds on a Mac.
 */
final class OpenRequests extends Job {
    private static final long LOOK_EVERY_MILLIS = 400;

    private final Path folder =
            ResourcesPlugin.getWorkspace().getRoot().getLocation().toPath().resolve(".metadata/msn-requests");
    private final Consumer<Optional<Path>> receiver;

    OpenRequests(Consumer<Optional<Path>> receiver) {
        super("Listening to msn ide");
        this.receiver = receiver;
        setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        if (!PlatformUI.isWorkbenchRunning() || PlatformUI.getWorkbench().isClosing()) {
            return Status.OK_STATUS;
        }
        schedule(LOOK_EVERY_MILLIS);
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> requests = Files.newDirectoryStream(folder, "*.open")) {
                for (Path request : requests) {
                    String place = Files.readString(request);
                    Files.delete(request);
                    receiver.accept(place.isEmpty() ? Optional.empty() : Optional.of(Path.of(place)));
                }
            } catch (IOException e) {
                // The command has withdrawn its request, or will say that it got no answer.
                return Status.CANCEL_STATUS;
            }
        }
        return Status.OK_STATUS;
    }
}
