package org.msn.dsl.ui.internal.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.ProjectScope;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.msn.dsl.ui.internal.Ui;
import org.msn.dsl.ui.internal.project.Nature;
import org.msn.dsl.ui.internal.session.SavedModels;
import org.osgi.service.prefs.BackingStoreException;

/** Shows folders from anywhere on the disk in the workspace, without writing Eclipse's own files into them. */
final class LinkedFolders {
    private static final String PROJECT = "Models";

    /** Eclipse rewrites the project's description for each link. */
    private static final int MOST_LINKS = 200;

    private LinkedFolders() {}

    /** Returns the folder that shows a folder of the disk, with its subfolders. */
    static IFolder linkFolder(Path folder, IProgressMonitor progress) throws CoreException {
        return link(folder, Optional.empty(), progress);
    }

    /** The same for the folder around one file, without its subfolders: it may well be a whole home folder. */
    static IFile linkFile(Path file, IProgressMonitor progress) throws CoreException {
        return link(Objects.requireNonNull(file.getParent()), Optional.of(file), progress)
                .getFile(String.valueOf(file.getFileName()));
    }

    private static IFolder link(Path folder, Optional<Path> file, IProgressMonitor progress) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        Nature.establish(project, project.getWorkspace().newProjectDescription(PROJECT), progress);
        IPath location = IPath.fromPath(folder);
        String name = Objects.requireNonNullElse(location.lastSegment(), "root");
        IFolder link = freeOrSame(project, name, same -> location.equals(same.getLocation()));
        boolean withSubfolders = file.isEmpty();
        FolderSurvey survey = FolderSurvey.of(folder, withSubfolders);
        if (!survey.complete() || !mayLink(link, folder)) {
            List<Path> models = Stream.concat(file.stream(), survey.models().stream())
                    .limit(MOST_LINKS)
                    .toList();
            boolean all = survey.complete() && survey.models().size() < MOST_LINKS;
            return linkEach(project, name + (all ? " (models only)" : " (some models)"), folder, models, progress);
        }
        if (!link.exists() || withSubfolders) {
            filter(link, withSubfolders, progress);
        }
        if (!link.exists()) {
            link.createLink(location, IResource.NONE, progress);
        }
        link.refreshLocal(IResource.DEPTH_INFINITE, progress);
        return link;
    }

    /** Eclipse refuses a folder that holds the workspace, for one. */
    private static boolean mayLink(IResource link, Path target) {
        return !link.getWorkspace()
                .validateLinkLocation(link, IPath.fromPath(target))
                .matches(IStatus.ERROR);
    }

    private static IFolder freeOrSame(IProject project, String name, Predicate<IFolder> isSame) {
        IFolder folder = project.getFolder(name);
        for (int number = 2; project.findMember(folder.getName()) != null && !isSame.test(folder); number++) {
            folder = project.getFolder(name + " " + number);
        }
        return folder;
    }

    /** Links the models one by one, into virtual folders that are laid out as on the disk. */
    private static IFolder linkEach(
            IProject project, String name, Path folder, List<Path> models, IProgressMonitor progress)
            throws CoreException {
        // A virtual folder has no location to be known by.
        IEclipsePreferences origins = new ProjectScope(project).getNode(Ui.BUNDLE + ".origins");
        IFolder top = freeOrSame(
                project, name, same -> origins.get(same.getName(), "").equals(folder.toString()));
        makeVirtual(top, progress);
        origins.put(top.getName(), folder.toString());
        try {
            origins.flush();
        } catch (BackingStoreException e) {
            throw new CoreException(Status.error("The settings of the project '" + PROJECT + "' cannot be saved", e));
        }
        for (IFile old : SavedModels.in(top)) {
            if (!Files.exists(old.getLocation().toPath())) {
                old.delete(true, progress);
            }
        }
        for (Path model : models) {
            IFile link = top.getFile(IPath.fromPath(folder.relativize(model)));
            makeVirtual(link.getParent(), progress);
            if (!link.exists() && mayLink(link, model)) {
                link.createLink(IPath.fromPath(model), IResource.ALLOW_MISSING_LOCAL, progress);
            }
        }
        top.refreshLocal(IResource.DEPTH_INFINITE, progress);
        return top;
    }

    private static void makeVirtual(IContainer container, IProgressMonitor progress) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            makeVirtual(folder.getParent(), progress);
            folder.create(IResource.VIRTUAL, true, progress);
        }
    }

    private static void filter(IFolder link, boolean withSubfolders, IProgressMonitor progress) throws CoreException {
        for (IResourceFilterDescription old : link.exists() ? link.getFilters() : new IResourceFilterDescription[0]) {
            old.delete(IResource.BACKGROUND_REFRESH, progress);
        }
        int hideFolders = IResourceFilterDescription.EXCLUDE_ALL
                | IResourceFilterDescription.FOLDERS
                | IResourceFilterDescription.INHERITABLE;
        var names = new FileInfoMatcherDescription(
                "org.eclipse.core.resources.regexFilterMatcher", withSubfolders ? "\\..*" : ".*");
        link.createFilter(hideFolders, names, IResource.BACKGROUND_REFRESH, progress);
    }
}
