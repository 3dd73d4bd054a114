package org.msn.dsl.ui.internal;

import org.apache.log4j.AppenderSkeleton;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.spi.LoggingEvent;
import org.eclipse.core.runtime.ILog;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/**
 * Sends Xtext's errors to Eclipse's log. Xtext logs with log4j, which complains on the console unless someone has set
 * it up. Where someone has, as in an Eclipse with all of Xtext, this does nothing.
 */
public final class XtextLogging implements BundleActivator {
    private static final String LOGGER = "org.eclipse.xtext";

    @Override
    public void start(BundleContext context) {
        if (!Logger.getRootLogger().getAllAppenders().hasMoreElements()) {
            ToEclipse appender = new ToEclipse();
            appender.setName(Ui.BUNDLE);
            appender.setThreshold(Level.ERROR);
            Logger.getLogger(LOGGER).addAppender(appender);
        }
    }

    @Override
    public void stop(BundleContext context) {
        Logger.getLogger(LOGGER).removeAppender(Ui.BUNDLE);
    }

    private static final class ToEclipse extends AppenderSkeleton {
        @Override
        protected void append(LoggingEvent event) {
            var thrown = event.getThrowableInformation();
            ILog.get().error(event.getRenderedMessage(), thrown == null ? null : thrown.getThrowable());
        }

        @Override
        public boolean requiresLayout() {
            return false;
        }

        @Override
        public void close() {}
    }
}
