package org.msn.dsl.ui.internal;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Runs work off the UI thread, and hands its result back to it. A newer request drops the one before. */
public final class BackgroundTask {
    private final String name;
    private @Nullable Job latest;

    public BackgroundTask(String name) {
        this.name = name;
    }

    /** For the UI thread. */
    public <T> void run(Function<IProgressMonitor, T> work, Consumer<T> receiver) {
        cancel();
        latest = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor progress) {
                try {
                    T result = work.apply(progress);
                    Ui.later(() -> {
                        if (equals(latest)) {
                            receiver.accept(result);
                        }
                    });
                    return Status.OK_STATUS;
                } catch (CancellationException e) {
                    return Status.CANCEL_STATUS;
                }
            }
        };
        latest.setPriority(Job.SHORT);
        latest.schedule();
    }

    public void cancel() {
        if (latest != null) {
            latest.cancel();
            latest = null;
        }
    }
}
