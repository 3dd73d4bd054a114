package org.msn.dsl.internal.ide;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.eclipse.xtext.util.Modules2;
import org.msn.dsl.internal.MsnRuntimeModule;
import org.msn.dsl.internal.MsnStandaloneSetup;

/** Sets the language up with its editor services. */
public class MsnIdeSetup extends MsnStandaloneSetup {
    @Override
    public Injector createInjector() {
        return Guice.createInjector(Modules2.mixin(new MsnRuntimeModule(), new MsnIdeModule()));
    }
}
