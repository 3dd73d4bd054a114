package org.msn.dsl.ui.internal.session;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.ide.EditorServices;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.run.PlannedCase;
import org.msn.dsl.internal.run.QuestionKey;
import org.msn.dsl.internal.run.Reply;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.ui.internal.Documents;
import org.msn.engine.Monitor;
import org.msn.engine.Solver;

/** Checks one text of a document and computes those of its results that are not known yet, off the UI thread. */
final class ModelJob extends Job {
    private final ModelSession session;
    private final KnownAnswers known;
    private final boolean compute;

    /** The UI thread looks at the rows while they are filled, so they are guarded by their own lock. */
    private final List<ResultRow> rows = new ArrayList<>();

    private int finished;
    private volatile int solvingRow;
    private volatile @Nullable Solving solving;
    private volatile boolean stopped;
    private volatile boolean superseded;

    ModelJob(ModelSession session, KnownAnswers known, boolean compute) {
        super("Reliability of " + Documents.path(session.document()).getFileName());
        this.session = session;
        this.known = known;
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

    /**
     * Ends the computation with what it has reached, but not the check: the markers must follow the text whatever
     * happens.
     */
    void stopComputing() {
        stopped = true;
        known.current().ifPresent(Solving::stop);
    }

    /** Makes way for a newer text. A question that is being solved goes on until that text turns out not to ask it. */
    void supersede() {
        superseded = true;
        if (getState() != RUNNING) {
            cancel();
        }
    }

    /** The rows as they stand, once the cases are listed. */
    Optional<Results> results(Results.Phase phase) {
        synchronized (rows) {
            return rows.isEmpty() ? Optional.empty() : Optional.of(new Results(phase, List.copyOf(rows), false));
        }
    }

    Progress progress() {
        Optional<Solving> now = Optional.ofNullable(solving);
        synchronized (rows) {
            double done = (finished + now.map(Solving::done).orElse(0.0)) / Math.max(1, rows.size());
            return new Progress(Math.min(1, done), solvingRow, now.flatMap(Solving::known));
        }
    }

    @Override
    protected IStatus run(IProgressMonitor progress) {
        try {
            checkAndCompute(progress);
            return Status.OK_STATUS;
        } catch (CancellationException e) {
            if (!superseded && progress.isCanceled()) {
                known.cancel();
            }
            show(Results.Phase.STOPPED);
            return Status.CANCEL_STATUS;
        }
    }

    private void checkAndCompute(IProgressMonitor progress) {
        SourceText source = Documents.sourceToCheck(session.document());
        LoadedModel model =
                EditorServices.check(source, ModelSession.OPEN_TEXTS, () -> superseded || progress.isCanceled());
        CheckedModel checked = CheckedModel.of(model);
        session.deliver(this, () -> session.show(checked));
        if (model.hasErrors()) {
            session.deliver(this, () -> session.enter(Results.Phase.HAS_ERRORS));
            return;
        }
        List<PlannedCase> cases = model.cases();
        List<ResultRow> recalled = recall(cases, progress);
        if (cases.isEmpty()) {
            session.deliver(this, () -> session.show(new Results(Results.Phase.NO_ANALYSIS, List.of(), false)));
        } else if (compute || recalled.stream().allMatch(row -> row.outcome().isPresent())) {
            synchronized (rows) {
                rows.addAll(recalled);
                finished = (int)
                        rows.stream().filter(row -> row.outcome().isPresent()).count();
            }
            progress.beginTask("", cases.size());
            computeTheRest(cases, progress);
            show(stopped ? Results.Phase.STOPPED : Results.Phase.DONE);
        }
    }

    /** A row for each case, with its outcome if an earlier text has asked the same. All other answers are dropped. */
    private List<ResultRow> recall(List<PlannedCase> cases, IProgressMonitor progress) {
        if (known.isEmpty()) {
            return cases.stream()
                    .map(planned -> ResultRow.unfinished(planned.subject()))
                    .toList();
        }
        List<ResultRow> recalled = new ArrayList<>();
        Set<QuestionKey> keys = new HashSet<>();
        for (PlannedCase planned : cases) {
            checkWanted(progress);
            QuestionKey key = planned.key();
            keys.add(key);
            recalled.add(known.find(key)
                    .map(answer -> row(planned, key, answer))
                    .orElse(ResultRow.unfinished(planned.subject())));
        }
        synchronized (known) {
            checkWanted(progress);
            known.retain(keys);
        }
        return recalled;
    }

    private void computeTheRest(List<PlannedCase> cases, IProgressMonitor progress) {
        int first = 0;
        while (first < cases.size() && (isFinished(first) || inherit(cases.get(first), first, progress))) {
            first++;
        }
        progress.worked(first);
        if (first == cases.size()) {
            return;
        }
        Monitor waiting = new Monitor() {
            @Override
            public boolean isCancelled() {
                Solving now = solving;
                return now == null ? isUnwanted(progress) : now.isCancelled();
            }
        };
        // This frees the share of an earlier text.
        synchronized (known) {
            checkWanted(progress);
            known.cancel();
        }
        int start = first;
        ComputeShares.solve(waiting, solver -> solveFrom(start, cases, solver, progress));
    }

    /** Waits for the answer to a case, if the job of an earlier text is solving it, and tells whether there is one. */
    private boolean inherit(PlannedCase planned, int row, IProgressMonitor progress) {
        QuestionKey key = planned.key();
        known.current().filter(earlier -> earlier.key().equals(key)).ifPresent(earlier -> {
            solvingRow = row;
            solving = earlier;
            while (!earlier.awaitEnd()) {
                checkWanted(progress);
            }
            solving = null;
        });
        Optional<Reply> answer = known.find(key);
        answer.ifPresent(found -> finish(row, row(planned, key, found)));
        return answer.isPresent();
    }

    private void solveFrom(int start, List<PlannedCase> cases, Solver solver, IProgressMonitor progress) {
        Solver series = solver;
        for (int row = start; row < cases.size(); row++) {
            PlannedCase planned = cases.get(row);
            if (row == start
                    || !planned.subject()
                            .analysis()
                            .equals(cases.get(row - 1).subject().analysis())) {
                series = planned.isInSeries() ? solver.forSeries() : solver;
            }
            if (!isFinished(row)) {
                solve(planned, row, series, progress);
            }
            progress.worked(1);
        }
    }

    private void solve(PlannedCase planned, int row, Solver solver, IProgressMonitor progress) {
        QuestionKey key = planned.key();
        Solving next = new Solving(key, progress::isCanceled);
        solvingRow = row;
        solving = next;
        Optional<Reply> answer;
        try {
            answer = known.find(key).or(() -> known.solve(planned, solver, next, () -> isUnwanted(progress)));
        } finally {
            solving = null;
        }
        answer.ifPresent(found -> finish(row, row(planned, key, found)));
    }

    private static ResultRow row(PlannedCase planned, QuestionKey key, Reply answer) {
        return new ResultRow(planned.subject(), Optional.of(planned.outcome(answer)), Optional.of(key));
    }

    private boolean isFinished(int row) {
        synchronized (rows) {
            return rows.get(row).outcome().isPresent();
        }
    }

    private void finish(int row, ResultRow result) {
        synchronized (rows) {
            rows.set(row, result);
            finished++;
        }
    }

    private boolean isUnwanted(IProgressMonitor progress) {
        return stopped || superseded || progress.isCanceled();
    }

    /** A stop does not count here, as what is known already is still to be shown. */
    private void checkWanted(IProgressMonitor progress) {
        if (superseded || progress.isCanceled()) {
            throw new CancellationException();
        }
    }

    private void show(Results.Phase phase) {
        results(phase).ifPresent(results -> session.deliver(this, () -> session.show(results)));
    }
}
