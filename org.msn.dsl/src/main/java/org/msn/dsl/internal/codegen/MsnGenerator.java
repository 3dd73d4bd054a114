package org.msn.dsl.internal.codegen;

import java.util.Optional;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.AbstractGenerator;
import org.eclipse.xtext.generator.IFileSystemAccess2;
import org.eclipse.xtext.generator.IGeneratorContext;
import org.msn.dsl.internal.source.MsnResource;

/** Generates the Java for Xtext's own tools, such as its Maven plugin. They call it only for valid files. */
public class MsnGenerator extends AbstractGenerator {
    @Override
    public void doGenerate(Resource resource, IFileSystemAccess2 files, IGeneratorContext context) {
        JavaSource source = JavaSource.of((MsnResource) resource, Optional.empty());
        files.generateFile(source.path(), source.text());
    }
}
