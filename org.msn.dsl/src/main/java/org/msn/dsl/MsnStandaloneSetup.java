package org.msn.dsl;

import com.google.inject.Injector;
import org.eclipse.xtext.ISetup;

/** Sets the language up for Xtext's own tools. It is the {@code setup} to name in {@code xtext-maven-plugin}. */
public final class MsnStandaloneSetup implements ISetup {
    @Override
    public Injector createInjectorAndDoEMFRegistration() {
        return new org.msn.dsl.internal.MsnStandaloneSetup().createInjectorAndDoEMFRegistration();
    }
}
