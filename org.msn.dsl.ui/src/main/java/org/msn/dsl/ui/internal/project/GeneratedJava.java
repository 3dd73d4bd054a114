package org.msn.dsl.ui.internal.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.msn.dsl.internal.batch.JavaFiles;
import org.msn.dsl.internal.codegen.JavaSource;
import org.msn.dsl.internal.run.LoadedModel;
import org.msn.dsl.ui.internal.Ui;

/** Keeps a project's generated Java in step with its models, for one build. */
public final class GeneratedJava {
    /** Projects store these keys, so they must not change. */
    public static final String ENABLED = "generateJava";

    public static final String PACKAGE = "javaPackage";

    static final String FOLDER = "src-gen";
    private static final String MARKER = Ui.BUNDLE + ".generation";

    private final IProject project;
    private final boolean enabled;
    private final Optional<String> packageName;
    private final Map<IFile, IFile> files;
    private final Map<IFile, JavaSource> sources = new LinkedHashMap<>();
    private final Map<IFile, String> problems = new HashMap<>();

    /** The map holds the Java file of each model, from one build to the next. */
    GeneratedJava(IProject project, Map<IFile, IFile> files) {
        this.project = project;
        this.files = files;
        IEclipsePreferences settings = new ProjectScope(project).getNode(Ui.BUNDLE);
        enabled = settings.getBoolean(ENABLED, false);
        packageName = Optional.of(settings.get(PACKAGE, "")).filter(JavaFiles::isPackage);
    }

    void generate(IFile model, LoadedModel loaded) {
        if (enabled) {
            JavaFiles.source(loaded, packageName, problem -> problems.put(model, problem.text()))
                    .ifPresent(source -> sources.put(model, source));
        }
    }

    /**
     * Writes what was generated, and deletes the Java of all but the given models. One with errors keeps what it has.
     */
    void finish(List<IFile> models) throws CoreException {
        Set<IFile> stale = new HashSet<>(derivedFiles());
        files.keySet().retainAll(enabled ? new HashSet<>(models) : Set.of());
        files.keySet().removeAll(sources.keySet());
        if (!enabled) {
            project.deleteMarkers(MARKER, false, IResource.DEPTH_INFINITE);
        }
        for (Map.Entry<IFile, JavaSource> source : sources.entrySet()) {
            source.getKey().deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
            write(source.getKey(), source.getValue());
        }
        for (Map.Entry<IFile, String> problem : problems.entrySet()) {
            problem.getKey().deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
            problem.getKey()
                    .createMarker(
                            MARKER,
                            Map.of(IMarker.SEVERITY, IMarker.SEVERITY_ERROR, IMarker.MESSAGE, problem.getValue()));
        }
        stale.removeAll(new HashSet<>(files.values()));
        List<IFile> unwritten = models.stream()
                .filter(model -> enabled && !files.containsKey(model))
                .toList();
        for (IFile file : stale) {
            if (isGenerated(file) && !isGeneratedFromAny(file, unwritten)) {
                file.delete(true, null);
            }
        }
    }

    /** The workspace remembers these from one run of Eclipse to the next, which the builder does not. */
    private List<IFile> derivedFiles() throws CoreException {
        List<IFile> derived = new ArrayList<>();
        IFolder folder = project.getFolder(FOLDER);
        if (folder.exists()) {
            folder.accept(resource -> {
                if (resource instanceof IFile file && file.isDerived()) {
                    derived.add(file);
                }
                return true;
            });
        }
        return derived;
    }

    /** The first line of a generated file names its model. */
    private static boolean isGeneratedFromAny(IFile file, List<IFile> models) throws CoreException {
        String header = new String(file.readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .findFirst()
                .orElse("");
        return models.stream().anyMatch(model -> JavaFiles.isHeaderFor(header, model.getName()));
    }

    private void write(IFile model, JavaSource source) throws CoreException {
        IFile file = project.getFolder(FOLDER).getFile(source.path());
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (files.containsValue(file) || (file.exists() && !isGenerated(file))) {
            problems.put(
                    model, "No Java is generated, since another file has the name " + file.getProjectRelativePath());
            return;
        }
        files.put(model, file);
        byte[] content = source.text().getBytes(StandardCharsets.UTF_8);
        if (!file.exists() || !Arrays.equals(file.readAllBytes(), content)) {
            NewProjectWizard.makeFolder(file.getParent());
            file.write(content, true, true, false, null);
        } else if (!file.isDerived()) {
            file.setDerived(true, null);
        }
    }

    private static boolean isGenerated(IFile file) throws CoreException {
        try {
            return file.getLocation() != null
                    && JavaFiles.isGenerated(file.getLocation().toPath());
        } catch (IOException e) {
            throw new CoreException(Status.error("'" + file.getFullPath() + "' cannot be read", e));
        }
    }
}
