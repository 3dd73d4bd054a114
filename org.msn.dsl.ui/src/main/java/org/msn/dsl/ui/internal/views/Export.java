package org.msn.dsl.ui.internal.views;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.msn.dsl.internal.batch.AtomicFile;
import org.msn.dsl.internal.run.Outcome;
import org.msn.report.internal.Reports;
import org.msn.report.internal.formats.OutputFormat;

/** Saves results in the very forms that the command writes. */
public final class Export {
    private Export() {}

    static void ask(Shell shell, List<Outcome> outcomes) {
        Path model = outcomes.get(0).subject().place().file();
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Results");
        dialog.setFilterNames(Arrays.stream(OutputFormat.values())
                .map(format -> format.title() + " (*." + format.ending() + ")")
                .toArray(String[]::new));
        dialog.setFilterExtensions(Arrays.stream(OutputFormat.values())
                .map(format -> "*." + format.ending())
                .toArray(String[]::new));
        dialog.setFilterIndex(List.of(OutputFormat.values()).indexOf(OutputFormat.HTML));
        dialog.setFilterPath(String.valueOf(model.toAbsolutePath().getParent()));
        dialog.setFileName(
                String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "." + OutputFormat.HTML.ending()));
        dialog.setOverwrite(true);
        Optional.ofNullable(dialog.open()).ifPresent(file -> save(outcomes, Path.of(file)));
    }

    /** Writes the format that the ending of the file stands for, in the background. */
    public static void save(List<Outcome> outcomes, Path file) {
        Job.create("Exporting " + file.getFileName(), progress -> {
                    try {
                        AtomicFile.write(file, StandardCharsets.UTF_8, Reports.export(outcomes, OutputFormat.of(file)));
                        return Status.OK_STATUS;
                    } catch (IOException e) {
                        return Status.error(AtomicFile.unwritable(file, e));
                    }
                })
                .schedule();
    }
}
