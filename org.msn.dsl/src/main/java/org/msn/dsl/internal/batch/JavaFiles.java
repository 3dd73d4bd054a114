package org.msn.dsl.internal.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.msn.dsl.internal.codegen.JavaNames;
import org.msn.dsl.internal.codegen.JavaSource;
import org.msn.dsl.internal.problems.Problem;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.internal.values.ModelFault;

/** Writes the Java for some models below one folder. */
public final class JavaFiles {
    private final Path folder;
    private final Optional<String> packageName;
    private final ModelBatch batch;

    /** By their paths in lower case, which is all that some file systems tell apart. */
    private final Map<String, Path> modelOfFile = new HashMap<>();

    /**
     * Prepares to write below a folder.
     *
     * @throws UsageException if the name is not that of a Java package
     */
    public JavaFiles(Path folder, Optional<String> packageName, ModelBatch batch) {
        if (packageName.filter(name -> !JavaNames.isPackage(name)).isPresent()) {
            throw new UsageException(
                    "'" + packageName.get() + "' is not the name of a Java package, such as com.example.models");
        }
        this.folder = folder;
        this.packageName = packageName;
        this.batch = batch;
    }

    /** Returns the file, unless the model has errors or it cannot be written. */
    public Optional<Path> generate(Path model) {
        return batch.load(model)
                .flatMap(loaded -> source(loaded, packageName, batch::show))
                .flatMap(source -> write(source, model));
    }

    /** The Java for a valid model, for a caller that writes it itself. If there can be none, the problem is told. */
    public static Optional<JavaSource> source(
            LoadedModel model, Optional<String> packageName, Consumer<Problem> problems) {
        try {
            return Optional.of(JavaSource.of(model.file(), packageName));
        } catch (ModelFault fault) {
            problems.accept(model.source().problem(fault.finding().orElseThrow(() -> fault)));
            return Optional.empty();
        }
    }

    /** Tells whether this is the first line of the Java for a model whose file has the given name. */
    public static boolean isHeaderFor(String line, String modelName) {
        return JavaSource.isHeaderFor(line, modelName);
    }

    public static boolean isPackage(String name) {
        return JavaNames.isPackage(name);
    }

    private Optional<Path> write(JavaSource source, Path model) {
        Path file = folder.resolve(source.path());
        Path rival = modelOfFile.putIfAbsent(source.path().toLowerCase(Locale.ROOT), model);
        try {
            if (rival != null) {
                batch.fail("'" + rival + "' and '" + model + "' would both become '" + file + "'. Rename one of them");
            } else if (Files.exists(file) && !isGenerated(file)) {
                batch.fail(AtomicFile.unwritable(file, "a file that was not generated is in the way"));
            } else {
                // An unchanged file keeps its date, so that builds do not compile it again.
                if (!Files.exists(file)
                        || !Arrays.equals(
                                Files.readAllBytes(file), source.text().getBytes(StandardCharsets.UTF_8))) {
                    Files.createDirectories(Objects.requireNonNull(file.getParent()));
                    AtomicFile.write(file, StandardCharsets.UTF_8, out -> out.write(source.text()));
                }
                return Optional.of(file);
            }
        } catch (IOException e) {
            batch.fail(AtomicFile.unwritable(file, e));
        }
        return Optional.empty();
    }

    /**
     * Deletes the generated files below a folder, other than the given ones.
     *
     * @throws IOException if the folder cannot be read, or a file cannot be deleted
     */
    public static void deleteOthers(Path folder, Set<Path> kept) throws IOException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path file : files.filter(each -> each.toString().endsWith(".java") && !kept.contains(each))
                    .toList()) {
                if (isGenerated(file)) {
                    Files.delete(file);
                }
            }
        }
    }

    /**
     * Tells whether a file was generated.
     *
     * @throws IOException if it cannot be read
     */
    public static boolean isGenerated(Path file) throws IOException {
        byte[] mark = JavaSource.MARK.getBytes(StandardCharsets.US_ASCII);
        try (InputStream content =
                Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            return Arrays.equals(mark, content.readNBytes(mark.length));
        }
    }
}
