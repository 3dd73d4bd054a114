package org.msn.dsl.internal.csv;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.RandomDeclaration;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.scoping.ImportedFile;
import org.msn.dsl.internal.scoping.Memo;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.OpenTexts;
import org.msn.dsl.internal.source.SourceException;
import org.msn.dsl.internal.source.SourceText;

/**
 * What {@code random ... from} leads to: a table, or the reason why there is none.
 *
 * @param file where the table is, or would have to be
 * @param findings what there is to say, at places in the model
 * @param faultInTable the error among those once more, at its place in the table, if it has one there
 */
public record TableFile(
        Optional<Path> file, Optional<HourTable> table, List<Finding> findings, Optional<Problem> faultInTable) {

    /** The table of a declaration that has a path. */
    public static TableFile of(RandomDeclaration declaration) {
        return Memo.of(declaration, TableFile.class, () -> load(declaration));
    }

    /** The tables that a file itself names. */
    public static List<TableFile> in(MsnResource model) {
        return model.declarations(RandomDeclaration.class).stream()
                .filter(declaration -> declaration.getPath() != null)
                .map(TableFile::of)
                .toList();
    }

    /** The text of the path. */
    public static Span pathOf(RandomDeclaration declaration) {
        return Span.of(declaration, MsnPackage.Literals.RANDOM_DECLARATION__PATH, 0);
    }

    private static TableFile load(RandomDeclaration declaration) {
        MsnResource model = MsnResource.of(declaration);
        Path file;
        try {
            file = ImportedFile.locate(model.source().file(), declaration.getPath());
        } catch (InvalidPathException e) {
            return new TableFile(
                    Optional.empty(),
                    Optional.empty(),
                    List.of(Finding.of(pathOf(declaration), Message.NO_SUCH_FILE, declaration.getPath())),
                    Optional.empty());
        }
        if (!model.syntaxErrors().isEmpty()) {
            // The parser may have left out any of the names.
            return failed(file, List.of());
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // Reading a pipe or a device could wait for ever.
            return failed(file, List.of(Finding.of(pathOf(declaration), Message.NOT_A_FILE, file)));
        }
        try {
            return read(declaration, OpenTexts.of(model.getResourceSet()).read(file));
        } catch (SourceException e) {
            return failed(file, List.of(e.at(pathOf(declaration))));
        }
    }

    private static TableFile read(RandomDeclaration declaration, SourceText source) {
        List<String> names =
                declaration.getParams().stream().map(Param::getName).toList();
        Span path = pathOf(declaration);
        List<Finding> findings = new ArrayList<>();
        if (source.encoding().guessed()) {
            findings.add(Finding.of(path, Message.TABLE_ENCODING_GUESSED, declaration.getPath()));
        }
        try {
            TitleRow titles = TitleRow.find(source, names);
            List<Param> untitled = declaration.getParams().stream()
                    .filter(param -> !titles.has(param.getName()))
                    .toList();
            if (!untitled.isEmpty()) {
                untitled.forEach(param -> findings.add(noSuchColumn(declaration, param, titles)));
                return failed(source.file(), findings);
            }
            TableReader reader = new TableReader(source, titles, names);
            HourTable table = reader.read();
            reader.guessedDecimal()
                    .ifPresent(cell -> findings.add(Finding.of(
                            path, Message.POINT_GUESSED, declaration.getPath(), cell, cell.replace(".", ""))));
            return new TableFile(
                    Optional.of(source.file()), Optional.of(table), List.copyOf(findings), Optional.empty());
        } catch (TableFault fault) {
            Problem problem = source.problem(fault.finding());
            Place place = problem.place();
            findings.add(Finding.of(
                    path,
                    Message.ERROR_IN_TABLE,
                    place.file().getFileName() + ":" + place.line() + ":" + place.column(),
                    problem.text()));
            return new TableFile(
                    Optional.of(source.file()), Optional.empty(), List.copyOf(findings), Optional.of(problem));
        }
    }

    private static Finding noSuchColumn(RandomDeclaration declaration, Param param, TitleRow titles) {
        return Finding.of(
                Span.ofName(param),
                Message.NO_SUCH_COLUMN,
                declaration.getPath(),
                param.getName(),
                titles.advice(param.getName(), Lists.transform(declaration.getParams(), Param::getName)));
    }

    private static TableFile failed(Path file, List<Finding> findings) {
        return new TableFile(Optional.of(file), Optional.empty(), List.copyOf(findings), Optional.empty());
    }
}
