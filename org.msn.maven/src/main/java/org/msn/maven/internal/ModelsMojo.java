package org.msn.maven.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.codehaus.plexus.util.DirectoryScanner;
import org.msn.dsl.internal.batch.Diagnostics;
import org.msn.dsl.internal.batch.ModelBatch;
import org.msn.dsl.internal.batch.ProblemLog;
import org.msn.dsl.internal.batch.Sources;
import org.msn.dsl.internal.batch.UsageException;
import org.msn.dsl.internal.problems.Problem;

/** What the goals share: which models they work on, and how they fail. */
abstract class ModelsMojo extends AbstractMojo {
    /** A failure's own message repeats so many errors, so that they stand at the end of the log too. */
    private static final int ERRORS_REPEATED = 10;

    /** The folder of the models. */
    @Parameter(property = "msn.sourceDirectory", defaultValue = "${project.basedir}/src/main/msn")
    private File sourceDirectory = new File("");

    /** Ant patterns of the models to take, in any letter case. The default is all .msn files. */
    @Parameter(property = "msn.includes")
    private List<String> includes = new ArrayList<>();

    /** Ant patterns of the models to leave out. They can still be imported. */
    @Parameter(property = "msn.excludes")
    private List<String> excludes = new ArrayList<>();

    /** Skips the goal. */
    @Parameter(property = "msn.skip", defaultValue = "false")
    private boolean skip;

    private final List<String> errors = new ArrayList<>();

    /** Does the goal's work. What it shows as an error fails the build, but only once all files have had their turn. */
    abstract void process(List<Path> paths, ModelBatch batch);

    boolean isSkipped() {
        return skip;
    }

    File sourceDirectory() {
        return sourceDirectory;
    }

    /** Lets the build pass in spite of the errors that this shows. */
    void withoutFailing(Runnable work) {
        int earlier = errors.size();
        work.run();
        if (errors.size() > earlier) {
            errors.subList(earlier, errors.size()).clear();
            getLog().warn("The build goes on in spite of these errors, as test failures are ignored");
        }
    }

    @Override
    public final void execute() throws MojoFailureException {
        if (isSkipped()) {
            getLog().info("Skipping the models");
            return;
        }
        try {
            process(find(), new ModelBatch(new BuildLog()));
        } catch (UsageException e) {
            throw new MojoFailureException(e.getMessage(), e);
        }
        if (!errors.isEmpty()) {
            throw new MojoFailureException((errors.size() == 1 ? "1 error" : errors.size() + " errors")
                    + " in the models:\n"
                    + String.join("\n", errors.subList(0, Math.min(errors.size(), ERRORS_REPEATED))));
        }
    }

    private List<Path> find() {
        List<Path> paths = List.of();
        if (sourceDirectory.isDirectory()) {
            DirectoryScanner scanner = new DirectoryScanner();
            scanner.setBasedir(sourceDirectory);
            scanner.setCaseSensitive(false);
            scanner.setIncludes(includes.isEmpty() ? new String[] {"**/*.msn"} : includes.toArray(String[]::new));
            scanner.setExcludes(Stream.concat(excludes.stream(), Stream.of("**/.*", "**/.*/**"))
                    .toArray(String[]::new));
            scanner.scan();
            paths = Arrays.stream(scanner.getIncludedFiles())
                    .filter(Sources::isModel)
                    .sorted()
                    .map(sourceDirectory.toPath()::resolve)
                    .toList();
        }
        if (paths.isEmpty()) {
            getLog().warn("There are no models to take in " + sourceDirectory);
        }
        return paths;
    }

    private final class BuildLog implements ProblemLog {
        @Override
        public void show(Problem problem) {
            Diagnostics.of(problem).lines().forEach(problem.isError() ? getLog()::error : getLog()::warn);
            if (problem.isError()) {
                errors.add(Diagnostics.heading(problem));
            }
        }

        @Override
        public void error(String message) {
            getLog().error(message);
            errors.add(message);
        }
    }
}
