package org.msn.dsl.ui.internal.views;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.ide.OutlineItem;
import org.msn.dsl.ui.internal.Documents;
import org.msn.dsl.ui.internal.session.CheckedModel;
import org.msn.dsl.ui.internal.session.ModelSession;

/** The outline of a model, which follows the text. Selecting an entry selects its name. */
public final class OutlinePage extends ContentOutlinePage implements ModelSession.Observer {
    /** A longer list is made only if the user opens it, and shown a page at a time. */
    private static final int MOST_OPEN_CHILDREN = 100;

    private final ITextEditor editor;
    private boolean updating;

    /** Gives the Generic Editor this page for a model. */
    public static final class Factory implements IAdapterFactory {
        @Override
        public <T> @Nullable T getAdapter(Object adaptable, Class<T> type) {
            return adaptable instanceof ITextEditor editor
                            && Documents.of(editor).isPresent()
                    ? type.cast(new OutlinePage(editor))
                    : null;
        }

        @Override
        public Class<?>[] getAdapterList() {
            return new Class<?>[] {IContentOutlinePage.class};
        }
    }

    private OutlinePage(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setDisplayIncrementally(2 * MOST_OPEN_CHILDREN);
        tree.setContentProvider(new Items());
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        tree.addSelectionChangedListener(event -> {
            if (!updating && event.getStructuredSelection().getFirstElement() instanceof OutlineItem item) {
                editor.selectAndReveal(item.name().offset(), item.name().length());
            }
        });
        ActiveModel model = new ActiveModel(getSite().getPage(), () -> editor, this, () -> {});
        tree.getControl().addDisposeListener(event -> model.dispose());
        model.start();
    }

    @Override
    public void textChecked(CheckedModel checked) {
        TreeViewer tree = getTreeViewer();
        Map<String, Boolean> open = new HashMap<>();
        if (tree.getInput() instanceof CheckedModel earlier) {
            earlier.outline().stream()
                    .filter(item -> !item.children().isEmpty())
                    .forEach(item -> open.put(item.keyword() + item.label(), tree.getExpandedState(item)));
        }
        updating = true;
        tree.getControl().setRedraw(false);
        tree.setInput(checked);
        tree.setExpandedElements(checked.outline().stream()
                .filter(item -> open.getOrDefault(
                        item.keyword() + item.label(), item.children().size() <= MOST_OPEN_CHILDREN))
                .toArray());
        tree.getControl().setRedraw(true);
        updating = false;
    }

    private static final class Items implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return ((CheckedModel) input).outline().toArray();
        }

        @Override
        public Object[] getChildren(Object item) {
            return ((OutlineItem) item).children().toArray();
        }

        @Override
        public @Nullable Object getParent(Object item) {
            return null;
        }

        @Override
        public boolean hasChildren(Object item) {
            return item instanceof OutlineItem entry && !entry.children().isEmpty();
        }
    }

    private static final class Labels extends LabelProvider
            implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            if (!(element instanceof OutlineItem item)) {
                return new StyledString(element.toString());
            }
            return new StyledString(
                            item.keyword().equals(item.label()) ? "" : item.keyword() + " ",
                            StyledString.QUALIFIER_STYLER)
                    .append(item.label())
                    .append(" " + item.detail(), StyledString.DECORATIONS_STYLER);
        }
    }
}
