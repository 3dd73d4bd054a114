package org.msn.dsl.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PartInitException;
import org.msn.dsl.internal.problems.Place;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.Ui;

/** Lists the mentions of a name. Selecting one shows it in its editor. */
public final class ReferencesView extends ModelView {
    public static final String ID = Ui.BUNDLE + ".references";

    private Consumer<List<Place>> list = places -> {};
    private List<Place> shown = List.of();

    public static void show(List<Place> places) {
        try {
            ((ReferencesView) Editors.page().showView(ID)).list.accept(places);
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }

    @Override
    Control fill(Composite parent) {
        RowTable table = new RowTable(parent);
        table.on(SWT.Selection, row -> Editors.reveal(shown.get(row)));
        list = places -> {
            shown = places;
            setContentDescription(
                    places.size() + (places.size() == 1 ? " mention" : " mentions") + ", the declaration included");
            table.show(
                    List.of("File", "Line", "Text"),
                    places.stream()
                            .map(place -> List.of(
                                    String.valueOf(place.file().getFileName()),
                                    Integer.toString(place.line()),
                                    place.lineText().strip()))
                            .toList(),
                    row -> Optional.empty());
        };
        setContentDescription("Use Find References on a name in a model.");
        return table.control();
    }
}
