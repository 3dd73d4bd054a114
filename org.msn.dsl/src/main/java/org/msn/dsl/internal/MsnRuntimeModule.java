package org.msn.dsl.internal;

import com.google.inject.Binder;
import com.google.inject.name.Names;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.generator.IGenerator2;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameConverter;
import org.eclipse.xtext.parser.antlr.ISyntaxErrorMessageProvider;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.service.SingletonBinding;
import org.eclipse.xtext.validation.CompositeEValidator;
import org.eclipse.xtext.validation.IResourceValidator;
import org.msn.dsl.internal.codegen.MsnGenerator;
import org.msn.dsl.internal.scoping.PlainNameConverter;
import org.msn.dsl.internal.scoping.UnknownNames;
import org.msn.dsl.internal.source.MsnResource;
import org.msn.dsl.internal.source.SyntaxChecker;
import org.msn.dsl.internal.syntax.NameConverters;
import org.msn.dsl.internal.syntax.SyntaxDiagnosis;
import org.msn.dsl.internal.syntax.SyntaxErrorOffsets;
import org.msn.dsl.internal.validation.AllValidators;
import org.msn.dsl.internal.validation.MsnResourceValidator;

/** Puts our own services in the place of Xtext's defaults. Xtext finds these methods by their names. */
public class MsnRuntimeModule extends AbstractMsnRuntimeModule {
    @Override
    public Class<? extends XtextResource> bindXtextResource() {
        return MsnResource.class;
    }

    @Override
    public Class<? extends IValueConverterService> bindIValueConverterService() {
        return NameConverters.class;
    }

    public Class<? extends SyntaxChecker> bindSyntaxChecker() {
        return SyntaxDiagnosis.class;
    }

    public Class<? extends IQualifiedNameConverter> bindIQualifiedNameConverter() {
        return PlainNameConverter.class;
    }

    public Class<? extends ISyntaxErrorMessageProvider> bindISyntaxErrorMessageProvider() {
        return SyntaxErrorOffsets.class;
    }

    public Class<? extends ILinkingDiagnosticMessageProvider> bindILinkingDiagnosticMessageProvider() {
        return UnknownNames.class;
    }

    public Class<? extends IResourceValidator> bindIResourceValidator() {
        return MsnResourceValidator.class;
    }

    public Class<? extends IGenerator2> bindIGenerator2() {
        return MsnGenerator.class;
    }

    @SingletonBinding(eager = true)
    public Class<? extends AllValidators> bindAllValidators() {
        return AllValidators.class;
    }

    /** EMF's own checks would only say again, in EMF's words, what the linker has said. */
    public void configureEObjectValidator(Binder binder) {
        binder.bind(Boolean.class)
                .annotatedWith(Names.named(CompositeEValidator.USE_EOBJECT_VALIDATOR))
                .toInstance(false);
    }
}
