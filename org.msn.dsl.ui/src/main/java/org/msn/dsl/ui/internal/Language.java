package org.msn.dsl.ui.internal;

import com.google.inject.Injector;
import org.msn.dsl.internal.ide.MsnIdeSetup;

/** The language's services, set up on first use. */
public final class Language {
    private static final Injector INJECTOR = new MsnIdeSetup().createInjectorAndDoEMFRegistration();

    private Language() {}

    public static <T> T get(Class<T> service) {
        return INJECTOR.getInstance(service);
    }
}
