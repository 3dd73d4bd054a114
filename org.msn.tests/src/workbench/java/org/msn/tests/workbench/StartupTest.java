package org.msn.tests.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.msn.dsl.ui.internal.views.NetworkView;
import org.msn.dsl.ui.internal.views.ReliabilityView;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Runs first, on the workbench as {@code msn ide examples/bridge.msn} leaves it. */
@Order(1)
class StartupTest {
    @Test
    void everyBundleResolves() {
        Bundle[] bundles = FrameworkUtil.getBundle(ResourcesPlugin.class)
                .getBundleContext()
                .getBundles();
        assertEquals(
                List.of(),
                Arrays.stream(bundles)
                        .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
                        .toList());
    }

    @Test
    void opensTheModelWithItsResults() throws Exception {
        Robot.run(Workbench::fillScreen);
        Robot.awaitEquals(
                List.of("0.9999975465", "0.9993521833", "0.9539165828", "0.3484948814"),
                () -> Workbench.column("Reliability"));
        assertEquals(
                "bridge.msn",
                Robot.call(() -> Workbench.page().getActiveEditor().getTitle()));
        assertEquals("MSN", Robot.call(() -> Workbench.page().getPerspective().getLabel()));
        assertFalse(Files.exists(Path.of("examples/.project")), "The user's folder gets none of Eclipse's files");
        assertTrue(Robot.call(() -> Stream.of(ReliabilityView.ID, NetworkView.ID, IPageLayout.ID_OUTLINE)
                .allMatch(id -> Workbench.page().findView(id) != null)));
        Robot.screenshot("bridge.png");
    }
}
