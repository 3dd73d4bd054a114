package org.msn.dsl.ui.internal;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;

/** Small things that all parts of the user interface need. */
public final class Ui {
    public static final String BUNDLE = "org.msn.dsl.ui";

    private Ui() {}

    /** Runs something on the UI thread, unless the workbench is gone by then. */
    public static void later(Runnable action) {
        if (PlatformUI.isWorkbenchRunning()) {
            try {
                PlatformUI.getWorkbench().getDisplay().asyncExec(action);
            } catch (SWTException e) {
                if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                    throw e;
                }
            }
        }
    }

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromFile(Ui.class, "/icons/" + name + ".svg");
    }

    public static ImageDescriptor sharedIcon(String id) {
        return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(id);
    }

    public static Color colour(int rgb) {
        return new Color(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
    }

    public static boolean isDark(Color background) {
        return background.getRGB().getHSB()[2] < 0.5;
    }
}
