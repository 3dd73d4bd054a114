package org.msn.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.ModelBatch;
import org.msn.importer.internal.ImportResult;
import org.msn.importer.internal.Importer;
import org.msn.importer.internal.columns.ColumnRole;
import org.msn.importer.internal.options.ImportOption;
import org.msn.importer.internal.options.ImportOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code msn import}. */
@Command(
        name = "import",
        abbreviateSynopsis = true,
        footer = {
            "",
            "A column or attribute with a usual title is found without its option. 'none' leaves it out,",
            "and a number chooses the column of a table by its position."
        })
final class ImportCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "The network.")
    private Path file = Path.of("");

    @Option(names = "--output", paramLabel = "FILE.msn", description = "Write the model here, not to standard output.")
    private @Nullable Path output;

    /** The command, with the options that the wizard offers too. */
    static CommandSpec of(Console console) {
        CommandSpec command = CommandSpec.forAnnotatedObject(new ImportCommand(console));
        command.usageMessage()
                .description("Writes a model from a network in " + Importer.graphFormats(" or ")
                        + ", or from a table of edges or a matrix in CSV, text or .xlsx.");
        for (ImportOption option : ImportOption.values()) {
            OptionSpec.Builder flag = OptionSpec.builder(option.flag()).description(Importer.help(option));
            command.addOption((option.isSwitch()
                            ? flag
                            : flag.paramLabel(option.valueName())
                                    .type(option.isRepeatable() ? List.class : String.class)
                                    .auxiliaryTypes(String.class))
                    .build());
        }
        for (ColumnRole role : ColumnRole.OF_ARCS) {
            command.addOption(OptionSpec.builder(role.flag())
                    .paramLabel("TITLE")
                    .type(String.class)
                    .description(role.help())
                    .build());
        }
        return command;
    }

    private ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ImportOptions options = options();
        List<Path> inputs = new ArrayList<>(List.of(file));
        options.values().keySet().stream()
                .filter(ImportOption::isFile)
                .forEach(table -> options.file(table).ifPresent(inputs::add));
        Destination target = Destination.to(output, console, inputs);
        ImportResult imported = Importer.run(file, options, ModelBatch.loader());
        imported.problems().forEach(console::show);
        imported.optionWarnings().forEach(console::warning);
        imported.model().ifPresent(model -> target.write(out -> out.write(model)));
        return (imported.model().isPresent() ? ExitStatus.OK : ExitStatus.WRONG_INPUT).code();
    }

    private ImportOptions options() {
        Map<ImportOption, List<String>> values = new EnumMap<>(ImportOption.class);
        Map<ColumnRole, String> columns = new EnumMap<>(ColumnRole.class);
        for (ImportOption option : ImportOption.values()) {
            given(option.flag()).ifPresent(texts -> values.put(option, texts));
        }
        for (ColumnRole role : ColumnRole.OF_ARCS) {
            given(role.flag()).ifPresent(texts -> columns.put(role, texts.get(0)));
        }
        return new ImportOptions(values, columns);
    }

    private Optional<List<String>> given(String flag) {
        return Optional.ofNullable(spec.commandLine().getParseResult().matchedOption(flag))
                .map(OptionSpec::stringValues);
    }
}
