package org.msn.dsl.ui.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.run.Computation;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Documents;
import org.msn.engine.Monitor;

/** Checks one text of a document and computes its results, off the UI thread. */
final class ModelJob extends Job {
    private static final int TICKS = 1000;

    /** How often a long run shows the results that it has so far. */
    private static final long SHOW_EVERY_NANOS = 300_000_000;

    private final ModelSession session;

    private final List<Outcome> outcomes = new ArrayList<>();
    private final boolean compute;
    private volatile boolean stopped;
    private long lastShown = System.nanoTime();

    ModelJob(ModelSession session, boolean compute) {
        super("Reliability of " + Documents.path(session.document()).getFileName());
        this.session = session;
        this.compute = compute;

        setSystem(!compute);
        addJobChangeListener(new JobChangeAdapter() {
            @Override
            public void done(IJobChangeEvent event) {
                if (!event.getResult().isOK()) {
                    session.deliver(ModelJob.this, () -> session.enter(Results.Phase.STOPPED));
                }
            }
        });
    }

    /** Ends the computation, but not the check: the markers must follow the text whatever happens. */
    void stopComputing() {
        stopped = true;
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        progress.beginTask("", TICKS);
        try {
            checkAndCompute(progress);
            return Status.OK_STATUS;
        } catch (CancellationException e) {
            if (!outcomes.isEmpty()) {
                show(Results.Phase.STOPPED);
            }
            return Status.CANCEL_STATUS;
        }
    }

    private void checkAndCompute(IProgressMonitor progress) {
        SourceText source = Documents.sourceToCheck(session.document());
        LoadedModel model = EditorServices.check(source, ModelSession.OPEN_TEXTS, progress::isCanceled);
        Optional<Computation> computation = model.computation();
        CheckedModel checked = CheckedModel.of(model);
        session.deliver(this, () -> session.show(checked));
        if (model.hasErrors()) {
            session.deliver(this, () -> session.enter(Results.Phase.HAS_ERRORS));
        } else if (computation.isEmpty()) {
            show(Results.Phase.NO_ANALYSIS);
        } else if (compute) {
            Monitor monitor = new JobMonitor(progress);
            ComputeShares.solve(monitor, solver -> computation.get().run(solver, monitor, outcomes::add));
            show(Results.Phase.DONE);
        }
    }

    private void show(Results.Phase phase) {
        Results results = new Results(phase, List.copyOf(outcomes), false);
        session.deliver(this, () -> session.show(results));
    }

    private final class JobMonitor implements Monitor {
        private final IProgressMonitor progress;
        private int ticks;
        private int outcomesShown;

        JobMonitor(IProgressMonitor progress) {
            this.progress = progress;
        }

        @Override
        public boolean isCancelled() {
            return stopped || progress.isCanceled();
        }

        @Override
        public void progress(double done) {
            int now = (int) (done * TICKS);
            if (now > ticks) {
                progress.worked(now - ticks);
                ticks = now;
            }
            if (System.nanoTime() - lastShown > SHOW_EVERY_NANOS) {
                lastShown = System.nanoTime();
                if (outcomes.size() > outcomesShown) {
                    outcomesShown = outcomes.size();
                    show(Results.Phase.COMPUTING);
                }
                session.deliver(ModelJob.this, () -> session.progressed(done));
            }
        }
    }
}
