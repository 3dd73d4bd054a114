package org.msn.maven.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.AtomicFile;
import org.msn.dsl.internal.batch.JavaFiles;
import org.msn.dsl.internal.batch.ModelBatch;
import org.sonatype.plexus.build.incremental.BuildContext;

/**
 * Writes a Java class for each model, and adds them to the sources of the project. They need org.msn:org.msn.engine.
 */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends ModelsMojo {
    /** Where the Java goes. Generated files in it that no model accounts for are deleted. */
    @Parameter(property = "msn.outputDirectory", defaultValue = "${project.build.directory}/generated-sources/msn")
    private File outputDirectory = new File("");

    /** The Java package. The default is what the folders below src/main/msn spell, or else "models". */
    @Parameter(property = "msn.packageName")
    private @Nullable String packageName;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    private @Nullable MavenProject project;

    /** Eclipse's Maven support, which runs this goal whenever any file of the project is saved. */
    private final BuildContext context;

    @Inject
    public GenerateMojo(BuildContext context) {
        this.context = context;
    }

    @Override
    void process(List<Path> paths, ModelBatch batch) {
        Path folder = outputDirectory.toPath();
        Objects.requireNonNull(project).addCompileSourceRoot(folder.toString());
        if (context.isIncremental() && !context.hasDelta(sourceDirectory())) {
            return;
        }
        JavaFiles java = new JavaFiles(folder, Optional.ofNullable(packageName), batch);
        Set<Path> written =
                paths.stream().flatMap(path -> java.generate(path).stream()).collect(Collectors.toSet());
        try {
            if (!batch.hasFailed()) {
                JavaFiles.deleteOthers(folder, claim(written));
            }
        } catch (IOException e) {
            batch.fail(AtomicFile.unwritable(folder, e));
        }
        context.refresh(outputDirectory);
        getLog().info("Generated " + written.size() + (written.size() == 1 ? " class" : " classes") + " in " + folder);
    }

    /** Adds files to those of this build's earlier executions, which may share the folder, and returns them all. */
    private Set<Path> claim(Set<Path> written) {
        Set<Path> all = new HashSet<>(written);
        MavenProject current = Objects.requireNonNull(project);
        if (current.getContextValue(GenerateMojo.class.getName()) instanceof Set<?> earlier) {
            earlier.forEach(file -> all.add((Path) file));
        }
        current.setContextValue(GenerateMojo.class.getName(), all);
        return all;
    }
}
