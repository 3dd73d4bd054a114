package org.msn.dsl.ui.internal.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;
import org.msn.dsl.internal.run.Outcome;
import org.msn.dsl.ui.internal.Background;
import org.msn.dsl.ui.internal.Editors;
import org.msn.dsl.ui.internal.Ui;
import org.msn.dsl.ui.internal.session.Checked;
import org.msn.dsl.ui.internal.session.Focus;
import org.msn.dsl.ui.internal.session.ModelSession;
import org.msn.dsl.ui.internal.session.Results;
import org.msn.engine.Importance;
import org.msn.report.internal.picture.Layouter;
import org.msn.report.internal.picture.NetworkLayout;
import org.msn.report.internal.picture.NetworkPicture;
import org.msn.report.internal.picture.Picture;
import org.msn.report.internal.picture.Scene;
import org.msn.report.internal.picture.Sketch;

/** Draws the network of the result that is selected in the Reliability view, or another of the model's. */
public final class NetworkView extends ModelView {
    public static final String ID = Ui.BUNDLE + ".network";

    @Override
    Control fill(Composite parent) {
        return new Contents(parent).canvas;
    }

    private final class Contents implements ModelSession.Observer {
        private final Background layouting = new Background("Laying out the network");
        private final Combo choice;
        private final NetworkCanvas canvas;
        private final ChartCanvas legend;
        private List<Scene> scenes = List.of();
        private Optional<Sketch> requested = Optional.empty();
        private @Nullable NetworkLayout layout;
        private Focus focus = Focus.NONE;
        private boolean placesAreCurrent;
        private boolean stale;

        Contents(Composite parent) {
            GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
            choice = new Combo(parent, SWT.READ_ONLY);
            GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(choice);
            choice.addListener(SWT.Selection, event -> update());
            canvas = new NetworkCanvas(parent, this::reveal);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
            legend = new ChartCanvas(
                    parent,
                    (width, height) -> layout == null
                            ? new Picture(0, 0, List.of())
                            : NetworkPicture.legend(!importance().isEmpty()));
            GridDataFactory.fillDefaults()
                    .hint(SWT.DEFAULT, (int) NetworkPicture.legend(false).height())
                    .applyTo(legend);
            addTool("Zoom In", Ui.icon("zoom-in"), () -> canvas.zoom(NetworkCanvas.ZOOM_STEP));
            addTool("Zoom Out", Ui.icon("zoom-out"), () -> canvas.zoom(1 / NetworkCanvas.ZOOM_STEP));
            addTool("Fit", Ui.icon("fit"), canvas::fit);
            parent.addDisposeListener(event -> layouting.cancel());
            activeModel(parent, this, this::forgetModel).start();
        }

        private void forgetModel() {
            focus = Focus.NONE;
            offer(List.of());
            canvas.fit();
        }

        /** While the text has errors, the last good picture stays. */
        @Override
        public void textChecked(Checked checked) {
            placesAreCurrent = !checked.hasErrors();
            if (placesAreCurrent) {
                offer(checked.scenes());
            } else {
                setContentDescription("The model has errors.");
            }
        }

        @Override
        public void resultsChanged(Results results) {
            stale = results.stale();
            draw();
        }

        @Override
        public void focusChanged(Focus next) {
            focus = next;
            IntStream.range(0, scenes.size())
                    .filter(i -> isFocused(scenes.get(i)))
                    .forEach(choice::select);
            update();
        }

        private void offer(List<Scene> next) {
            String chosen = choice.getText();
            scenes = next;
            choice.setItems(next.stream().map(Scene::title).toArray(String[]::new));
            choice.select(Math.max(0, choice.indexOf(chosen)));
            boolean several = next.stream().map(Scene::sketch).distinct().count() > 1;
            choice.setVisible(several);
            GridDataFactory.fillDefaults().grab(true, false).exclude(!several).applyTo(choice);
            choice.requestLayout();
            update();
        }

        private Optional<Scene> scene() {
            return Optional.of(choice.getSelectionIndex())
                    .filter(index -> index >= 0)
                    .map(scenes::get);
        }

        private void update() {
            Optional<Sketch> sketch = scene().map(Scene::sketch).filter(Sketch::canBeDrawn);
            if (placesAreCurrent || scenes.isEmpty()) {
                setContentDescription(
                        sketch.isPresent()
                                ? ""
                                : scenes.isEmpty()
                                        ? "There is no network to draw."
                                        : "This network is too large to draw.");
            }
            if (!sketch.equals(requested)) {
                requested = sketch;
                layouting.cancel();
                layout = null;
                var size = canvas.getSize();
                sketch.ifPresent(wanted -> layouting.run(
                        progress -> Layouter.toFit(wanted, size.x, size.y, progress::isCanceled), done -> {
                            layout = done;
                            draw();
                        }));
            }
            draw();
        }

        private void draw() {
            canvas.show(layout, importance(), outcome().isPresent() ? focus.highlighted() : Set.of());
            legend.redraw();
        }

        private boolean isFocused(Scene scene) {
            return scene.analysis().isPresent()
                    && scene.analysis()
                            .equals(focus.outcome()
                                    .map(outcome -> outcome.subject().analysis()));
        }

        /** The result to colour by: none that the text has outdated. */
        private Optional<Outcome.Computed> outcome() {
            return focus.outcome()
                    .filter(outcome -> !stale
                            && outcome instanceof Outcome.Computed
                            && scene().filter(this::isFocused).isPresent())
                    .map(Outcome.Computed.class::cast);
        }

        private List<Importance> importance() {
            return outcome().flatMap(outcome -> outcome.result().importance()).orElse(List.of());
        }

        private void reveal(String element) {
            scene().filter(unused -> placesAreCurrent)
                    .map(scene -> scene.places().get(element))
                    .ifPresent(Editors::reveal);
        }
    }
}
