package org.msn.dsl.ui.internal.commands;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.batch.Sources;

/** Tells plugin.xml whether an editor's input is a model, in the workspace or outside it. */
public final class IsModel extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, @Nullable Object expected) {
        return receiver instanceof IEditorInput input && Sources.isModel(input.getName());
    }
}
