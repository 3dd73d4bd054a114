package org.msn.dsl.internal.ide;

import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;

/** Puts our own editor services in the place of Xtext's defaults. */
public class MsnIdeModule extends AbstractMsnIdeModule {
    public Class<? extends IdeContentProposalProvider> bindIdeContentProposalProvider() {
        return MsnProposalProvider.class;
    }
}
