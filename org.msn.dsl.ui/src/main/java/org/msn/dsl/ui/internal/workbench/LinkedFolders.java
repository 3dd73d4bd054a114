package org.msn.dsl.ui.internal.workbench;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.resources.FileInfoMatcherDescription;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceFilterDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.msn.dsl.ui.internal.project.Nature;

/** Shows folders from anywhere on the disk in the workspace, without writing Eclipse's own files into them. */
final class LinkedFolders {
    private static final String PROJECT = "Models";

    private LinkedFolders() {}

    /**
     * Returns the link to a folder, made if need be.
     *
     * @param withSubfolders false for the folder around one file, which may well be a whole home folder
     */
    static IFolder link(Path folder, boolean withSubfolders, IProgressMonitor progress) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
        Nature.establish(project, project.getWorkspace().newProjectDescription(PROJECT), progress);
        IPath location = IPath.fromPath(folder);
        String name = Objects.requireNonNullElse(location.lastSegment(), "root");
        IFolder link = project.getFolder(name);
        for (int number = 2;
                project.findMember(link.getName()) != null && !location.equals(link.getLocation());
                number++) {
            link = project.getFolder(name + " " + number);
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
