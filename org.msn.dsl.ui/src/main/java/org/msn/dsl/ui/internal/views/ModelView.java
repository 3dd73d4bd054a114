package org.msn.dsl.ui.internal.views;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.ui.internal.session.ModelSession;

/** What our views share: contents that exist from creation to disposal, and a toolbar. */
abstract class ModelView extends ViewPart {
    private Runnable takeFocus = () -> {};

    /** Fills the view, and returns the control that takes the keyboard. */
    abstract Control fill(Composite parent);

    @Override
    public final void createPartControl(Composite parent) {
        takeFocus = fill(parent)::setFocus;
        getViewSite()
                .getActionBars()
                .setGlobalActionHandler(
                        ActionFactory.COPY.getId(),
                        action("Copy", null, () -> RowTable.focused().ifPresent(RowTable::copy)));
    }

    @Override
    public final void setFocus() {
        takeFocus.run();
    }

    final Action addTool(String text, ImageDescriptor icon, Runnable command) {
        Action tool = action(text, icon, command);
        getViewSite().getActionBars().getToolBarManager().add(tool);
        return tool;
    }

    /** Keeps an observer in the session of the active editor for as long as the view lasts. */
    final ActiveModel activeModel(Composite parent, ModelSession.Observer observer, Runnable onChange) {
        ActiveModel model =
                new ActiveModel(getSite().getPage(), getSite().getPage()::getActiveEditor, observer, onChange);
        parent.addDisposeListener(event -> model.dispose());
        return model;
    }

    private static Action action(String text, @Nullable ImageDescriptor icon, Runnable command) {
        return new Action(text, icon) {
            @Override
            public void run() {
                command.run();
            }
        };
    }
}
