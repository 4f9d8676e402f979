package org.queuewright.ide.internal.plots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ScrollBar;
import org.queuewright.ide.internal.launch.BackgroundJob;
import org.queuewright.ide.internal.widgets.Widgets;
import org.queuewright.report.plot.Charts;
import org.queuewright.report.plot.Plot;
import org.queuewright.report.plot.Plots;
import org.queuewright.report.plot.Theme;

/** Plots with their captions, in as many columns as fit. Only those in view are drawn, and not on the UI thread. */
public final class Gallery {
    private static final int GAP = 12;
    private static final int COLUMN = 440;
    private static final int LEAST_HEIGHT = 230;
    private static final int STEP = 48;

    private final Canvas canvas;
    private final ScrollBar bar;
    private final TextLayout text;
    private final List<Card> cards = new ArrayList<>();
    private final List<Words> words = new ArrayList<>();
    private List<Plots.Group> groups = List.of();
    private Optional<Card> clicked = Optional.empty();
    private Optional<Point> pointer = Optional.empty();
    private Optional<String> obstacle = Optional.empty();
    private boolean drawing;

    /** A heading or a caption. */
    private record Words(String text, boolean heading, Rectangle bounds) {}

    public Gallery(Composite parent) {
        canvas = new Canvas(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        bar = canvas.getVerticalBar();
        bar.setIncrement(STEP);
        text = new TextLayout(canvas.getDisplay());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> arrange());
        bar.addListener(SWT.Selection, event -> canvas.redraw());
        canvas.addListener(SWT.MouseMove, event -> point(Optional.of(new Point(event.x, event.y))));
        canvas.addListener(SWT.MouseExit, event -> point(Optional.empty()));
        canvas.addListener(SWT.MouseDown, event -> {
            clicked = cardAt(new Point(event.x, event.y));
            canvas.setFocus();
            canvas.redraw();
        });
        canvas.addListener(
                SWT.KeyDown,
                event -> scrollTo(
                        switch (event.keyCode) {
                            case SWT.ARROW_UP -> bar.getSelection() - STEP;
                            case SWT.ARROW_DOWN -> bar.getSelection() + STEP;
                            case SWT.PAGE_UP -> bar.getSelection() - bar.getPageIncrement();
                            case SWT.PAGE_DOWN -> bar.getSelection() + bar.getPageIncrement();
                            case SWT.HOME -> 0;
                            case SWT.END -> bar.getMaximum();
                            default -> bar.getSelection();
                        }));
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        canvas.addListener(SWT.Dispose, event -> {
            cards.forEach(Card::release);
            text.dispose();
        });
    }

    public Canvas control() {
        return canvas;
    }

    public List<Plot> plots() {
        return cards.stream().map(Card::plot).toList();
    }

    /** The values that show at a place of the control. */
    public Optional<String> valuesAt(Point place) {
        return cardAt(place).flatMap(card -> card.valuesAt(place.x, place.y + bar.getSelection()));
    }

    /** The plot that was clicked, if it is still in view, and else the one of which most is. */
    Optional<Plot> current() {
        return clicked.filter(card -> card.bounds().intersects(inView()))
                .or(() -> cards.stream()
                        .max(Comparator.comparingInt(card -> card.bounds().intersection(inView()).height)))
                .map(Card::plot);
    }

    public void show(List<Plots.Group> newGroups) {
        List<Card> old = List.copyOf(cards);
        groups = newGroups;
        cards.clear();
        clicked = Optional.empty();
        groups.forEach(group -> group.plots().forEach(plot -> cards.add(new Card(plot))));
        boolean alike = false;
        for (int index = 0; index < Math.min(old.size(), cards.size()); index++) {
            if (old.get(index).plot().title().equals(cards.get(index).plot().title())) {
                cards.get(index).inherit(old.get(index));
                alike = true;
            }
        }
        old.forEach(Card::release);
        arrange();
        scrollTo(alike ? bar.getSelection() : 0);
    }

    void scrollToLastGroup() {
        words.stream()
                .filter(Words::heading)
                .reduce((first, second) -> second)
                .ifPresent(last -> scrollTo(last.bounds().y - GAP));
    }

    private void scrollTo(int top) {
        bar.setSelection(Math.max(0, top));
        canvas.redraw();
    }

    private void point(Optional<Point> place) {
        boolean showed = pointer.flatMap(this::valuesAt).isPresent();
        pointer = place;
        if (showed || pointer.flatMap(this::valuesAt).isPresent()) {
            canvas.redraw();
        }
    }

    private Optional<Card> cardAt(Point place) {
        return cards.stream()
                .filter(card -> card.bounds().contains(place.x, place.y + bar.getSelection()))
                .findFirst();
    }

    private Rectangle inView() {
        Rectangle area = canvas.getClientArea();
        return new Rectangle(0, bar.getSelection(), area.width, area.height);
    }

    private void arrange() {
        Rectangle area = canvas.getClientArea();
        int width = Math.max(COLUMN / 2, area.width - 2 * GAP);
        int columns = cards.size() == 1 ? 1 : Math.max(1, width / COLUMN);
        int narrow = (width - (columns - 1) * GAP) / columns;
        words.clear();
        int next = 0;
        int bottom = GAP / 2;
        for (Plots.Group group : groups) {
            bottom = group.title().isEmpty() ? bottom : write(group.title(), true, GAP, bottom, width) + GAP / 3;
            int column = columns;
            int top = bottom;
            for (Plot plot : group.plots()) {
                if (column >= columns || plot.wide()) {
                    column = 0;
                    top = bottom;
                }
                Rectangle bounds = new Rectangle(
                        GAP + column * (narrow + GAP), top, plot.wide() ? width : narrow, height(plot, area));
                cards.get(next++).place(bounds);
                bottom = Math.max(
                        bottom,
                        write(plot.caption(), false, bounds.x, top + bounds.height, bounds.width - GAP) + 2 * GAP);
                column += plot.wide() ? columns : 1;
            }
        }
        bar.setValues(
                bar.getSelection(),
                0,
                Math.max(bottom, area.height),
                Math.max(1, area.height),
                STEP,
                Math.max(STEP, area.height - STEP));
        canvas.redraw();
    }

    /** A plot of one panel is in view as a whole, and fills the view if it is alone. */
    private int height(Plot plot, Rectangle area) {
        int usual = plot.height() + Card.TITLE;
        int room = Math.max(LEAST_HEIGHT, area.height - 3 * GAP);
        if (plot.panels().size() > 1) {
            return usual;
        }
        return cards.size() == 1 ? Math.max(LEAST_HEIGHT, room - 3 * GAP) : Math.min(usual, room);
    }

    /** Returns the bottom of the words. */
    private int write(String content, boolean heading, int left, int top, int width) {
        set(content, heading, width);
        Rectangle bounds = new Rectangle(left, top, width, text.getBounds().height);
        words.add(new Words(content, heading, bounds));
        return top + bounds.height;
    }

    private void set(String content, boolean heading, int width) {
        text.setFont(
                heading
                        ? JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)
                        : JFaceResources.getDialogFont());
        text.setWidth(width);
        text.setText(content);
    }

    private void paint(GC graphics) {
        Theme theme = Widgets.isDark(canvas.getParent()) ? Theme.DARK : Theme.LIGHT;
        Rectangle view = inView();
        graphics.setBackground(colour(theme.paper()));
        graphics.fillRectangle(canvas.getClientArea());
        graphics.setForeground(colour(theme.text()));
        if (obstacle.isPresent()) {
            set(obstacle.get(), false, Math.max(1, view.width - 2 * GAP));
            text.draw(graphics, GAP, GAP);
            return;
        }
        for (Words each : words) {
            if (each.bounds().intersects(view)) {
                graphics.setForeground(colour(each.heading() ? theme.text() : theme.series(Theme.NEUTRAL)));
                set(each.text(), each.heading(), each.bounds().width);
                text.draw(graphics, each.bounds().x, each.bounds().y - view.y);
            }
        }
        Rectangle near = new Rectangle(0, view.y - view.height, view.width, 3 * view.height);
        for (Card card : cards) {
            if (card.bounds().intersects(view)) {
                card.paint(graphics, view.y);
                request(
                        card,
                        new Card.Look(
                                theme,
                                card.bounds().width,
                                card.bounds().height,
                                canvas.getMonitor().getZoom()));
            } else if (!card.bounds().intersects(near)) {
                card.release();
            }
        }
        graphics.setForeground(colour(theme.series(0)));
        clicked.map(Card::bounds)
                .ifPresent(box -> graphics.drawRectangle(box.x - 1, box.y - view.y - 1, box.width + 1, box.height));
        pointer.ifPresent(place -> valuesAt(place).ifPresent(values -> paintValues(graphics, theme, place, values)));
    }

    private void paintValues(GC graphics, Theme theme, Point place, String values) {
        Rectangle area = canvas.getClientArea();
        set(values, false, -1);
        if (text.getBounds().width > area.width - 3 * GAP) {
            text.setWidth(Math.max(1, area.width - 3 * GAP));
        }
        int width = text.getBounds().width + GAP;
        int height = text.getBounds().height + GAP;
        int left = Math.max(0, Math.min(place.x + GAP, area.width - width - GAP));
        int top = place.y + 2 * GAP + height < area.height ? place.y + 2 * GAP : Math.max(0, place.y - GAP - height);
        graphics.setBackground(colour(theme.text()));
        graphics.fillRoundRectangle(left, top, width, height, GAP / 2, GAP / 2);
        graphics.setForeground(colour(theme.paper()));
        text.draw(graphics, left + GAP / 2, top + GAP / 2);
    }

    /** One picture is drawn at a time. Its coming repaints the gallery, which asks for the next. */
    private void request(Card card, Card.Look look) {
        if (drawing || card.has(look)) {
            return;
        }
        drawing = true;
        Display display = canvas.getDisplay();
        Job job = new BackgroundJob("Drawing a plot") {
            @Override
            protected IStatus run(IProgressMonitor progress) {
                Optional<String> reason = Charts.obstacle();
                if (reason.isPresent()) {
                    Widgets.later(display, () -> finish(() -> obstacle = reason));
                    return Status.OK_STATUS;
                }
                Charts.Picture picture =
                        Charts.draw(card.plot(), look.theme(), look.width(), look.height(), look.zoom() / 100.0);
                ImageData data = Card.pixels(picture);
                Widgets.later(
                        display,
                        () -> finish(() -> {
                            if (cards.contains(card)) {
                                card.take(display, look, picture, data);
                            }
                        }));
                return Status.OK_STATUS;
            }
        };
        job.addJobChangeListener(IJobChangeListener.onDone(event -> {
            // After a fault, which the job reports, other plots can still be drawn.
            if (!event.getResult().isOK()) {
                Widgets.later(display, () -> {
                    card.giveUp();
                    finish(() -> {});
                });
            }
        }));
        job.setSystem(true);
        job.schedule();
    }

    private void finish(Runnable effect) {
        drawing = false;
        if (!canvas.isDisposed()) {
            effect.run();
            canvas.redraw();
        }
    }

    private static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
