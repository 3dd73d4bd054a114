package org.msn.dsl.ui.internal.views;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.msn.dsl.internal.report.JsonReport;
import org.msn.dsl.internal.report.TextReport;
import org.msn.dsl.internal.report.WholeFile;
import org.msn.dsl.internal.run.Outcome;

/** Saves results in the very forms that the command writes. */
public final class Export {
    private Export() {}

    static void ask(Shell shell, List<Outcome> outcomes) {
        Path model = outcomes.get(0).subject().place().file();
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Results");
        dialog.setFilterNames(new String[] {"Text (*.txt)", "JSON (*.json)"});
        dialog.setFilterExtensions(new String[] {"*.txt", "*.json"});
        dialog.setFilterPath(String.valueOf(model.toAbsolutePath().getParent()));
        dialog.setFileName(String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", ".txt"));
        dialog.setOverwrite(true);
        Optional.ofNullable(dialog.open()).ifPresent(file -> save(outcomes, Path.of(file)));
    }

    /** Writes JSON to a file whose name ends in .json, and text to any other, in the background. */
    public static void save(List<Outcome> outcomes, Path file) {
        boolean json = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
        Job.create("Exporting " + file.getFileName(), progress -> {
                    try {
                        WholeFile.write(
                                file,
                                StandardCharsets.UTF_8,
                                json ? out -> JsonReport.write(outcomes, out) : out -> TextReport.write(outcomes, out));
                        return Status.OK_STATUS;
                    } catch (IOException e) {
                        return Status.error("'" + file + "' cannot be written", e);
                    }
                })
                .schedule();
    }
}
