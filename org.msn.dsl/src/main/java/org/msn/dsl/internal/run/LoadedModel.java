package org.msn.dsl.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msn.dsl.internal.csv.TableFile;
import org.msn.dsl.internal.model.Clauses;
import org.msn.dsl.internal.msn.Analysis;
import org.msn.dsl.internal.msn.MsnPackage;
import org.msn.dsl.internal.msn.Named;
import org.msn.dsl.internal.msn.Network;
import org.msn.dsl.internal.msn.Param;
import org.msn.dsl.internal.msn.Require;
import org.msn.dsl.internal.problems.Finding;
import org.msn.dsl.internal.problems.Message;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.problems.Span;
import org.msn.dsl.internal.scoping.FileScope;
import org.msn.dsl.internal.scoping.NameSpace;
import org.msn.dsl.internal.scoping.NetworkScope;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.SourceText;
import org.msn.dsl.internal.syntax.Names;
import org.msn.dsl.internal.validation.ModelChecker;

/** A file that has been parsed and checked, with all that it imports. Only one thread at a time may use it. */
public final class LoadedModel {
    private final MsnResource file;
    private final Map<MsnResource, List<Finding>> findings;

    LoadedModel(MsnResource file, Map<MsnResource, List<Finding>> findings) {
        this.file = file;
        this.findings = findings;
    }

    public MsnResource file() {
        return file;
    }

    public SourceText source() {
        return file.source();
    }

    /** The problems, each in the file in which it lies. */
    public List<Problem> problems() {
        return findings.entrySet().stream()
                .flatMap(entry -> entry.getValue().stream().map(finding -> atItsOrigin(entry.getKey(), finding)))
                .toList();
    }

    private static Problem atItsOrigin(MsnResource model, Finding finding) {
        return TableFile.in(model).stream()
                .filter(table -> finding.kind() == Message.ERROR_IN_TABLE
                        && table.findings().contains(finding))
                .flatMap(table -> table.faultInTable().stream())
                .findFirst()
                .orElseGet(() -> model.source().problem(finding));
    }

    /** The problems as an editor shows them, all in this file. */
    public List<Problem> problemsInFile() {
        return ModelChecker.seenFrom(file, findings).stream()
                .map(file.source()::problem)
                .toList();
    }

    public boolean hasErrors() {
        return findings.values().stream()
                .flatMap(List::stream)
                .anyMatch(finding -> finding.kind().isError());
    }

    /** The analyses of this file, not those of its imports. */
    public List<Analysis> analyses() {
        return file.declarations(Analysis.class);
    }

    /** Computes all its analyses. None if it has errors, or no analysis. */
    public Optional<Computation> computation() {
        return computation(analysis -> true);
    }

    /** The same for the analyses that have a requirement. */
    public Optional<Computation> computationOfRequirements() {
        return computation(analysis -> Clauses.first(analysis, Require.class).isPresent());
    }

    /** The cases of all its analyses, to be solved one by one. None if it has errors. */
    public List<PlannedCase> cases() {
        return hasErrors() ? List.of() : AnalysisRunner.cases(analyses());
    }

    private Optional<Computation> computation(Predicate<Analysis> wanted) {
        List<Analysis> chosen =
                hasErrors() ? List.of() : analyses().stream().filter(wanted).toList();
        return chosen.isEmpty() ? Optional.empty() : Optional.of(AnalysisRunner.computation(chosen));
    }

    /** The real paths of the files that this one imports, directly or not, and of the tables that any of them names. */
    public Set<Path> importedFiles() {
        Stream<Path> imports = findings.keySet().stream()
                .filter(other -> !other.equals(file))
                .map(other -> other.source().file());
        Stream<Path> tables = findings.keySet().stream()
                .flatMap(model -> TableFile.in(model).stream())
                .flatMap(table -> table.file().stream());
        return Stream.concat(imports, tables).map(MsnResource::realPath).collect(Collectors.toSet());
    }

    public List<String> paramNames() {
        return params(file).all().stream().map(Named::getName).toList();
    }

    /** The error for a valid file that was to be run and has no analysis, with an example in its own names. */
    public Problem nothingToRun() {
        Optional<Network> network = file.declarations(Network.class).stream().findFirst();
        List<String> nodes = network.stream()
                .flatMap(first -> NetworkScope.of(first).nodes().stream())
                .map(node -> Names.write(node.getName(), true))
                .toList();
        return file.source()
                .problem(Finding.of(
                        network.map(Span::ofName).orElse(new Span(0, 0)),
                        Message.NOTHING_TO_RUN,
                        network.map(first -> Names.write(first.getName(), false))
                                .orElse("MyNetwork"),
                        nodes.size() > 1 ? nodes.get(0) : "s",
                        nodes.size() > 1 ? nodes.get(nodes.size() - 1) : "t"));
    }

    static Optional<Param> param(MsnResource file, String name) {
        return params(file).find(name).map(Param.class::cast);
    }

    private static NameSpace params(MsnResource file) {
        return FileScope.of(file.model()).names(MsnPackage.Literals.PARAM);
    }
}
