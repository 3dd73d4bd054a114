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
import org.msn.dsl.internal.batch.WholeFile;
import org.msn.dsl.internal.run.Outcome;
import org.msn.report.internal.formats.Format;

/** Saves results in the very forms that the command writes. */
public final class Export {
    private Export() {}

    static void ask(Shell shell, List<Outcome> outcomes) {
        Path model = outcomes.get(0).subject().place().file();
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Results");
        dialog.setFilterNames(Arrays.stream(Format.values())
                .map(format -> format.title() + " (*." + format.ending() + ")")
                .toArray(String[]::new));
        dialog.setFilterExtensions(Arrays.stream(Format.values())
                .map(format -> "*." + format.ending())
                .toArray(String[]::new));
        dialog.setFilterIndex(List.of(Format.values()).indexOf(Format.HTML));
        dialog.setFilterPath(String.valueOf(model.toAbsolutePath().getParent()));
        dialog.setFileName(String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "." + Format.HTML.ending()));
        dialog.setOverwrite(true);
        Optional.ofNullable(dialog.open()).ifPresent(file -> save(outcomes, Path.of(file)));
    }

    /** Writes the format that the ending of the file stands for, in the background. */
    public static void save(List<Outcome> outcomes, Path file) {
        Job.create("Exporting " + file.getFileName(), progress -> {
                    try {
                        WholeFile.write(
                                file, StandardCharsets.UTF_8, Format.of(file).of(outcomes));
                        return Status.OK_STATUS;
                    } catch (IOException e) {
                        return Status.error(WholeFile.unwritable(file, e));
                    }
                })
                .schedule();
    }
}
