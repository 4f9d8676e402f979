package org.queuewright.ide.internal.playback;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.queuewright.diagram.Overlay;
import org.queuewright.ide.internal.overlay.Amounts;
import org.queuewright.ide.internal.overlay.Subject;
import org.queuewright.ide.internal.playback.Player.Frame;
import org.queuewright.study.Playback;

/** The controls of a playback. */
public final class PlaybackBar {
    private static final int ONE_ROW = 900;
    private static final int NOTCHES = 1000;
    private static final int FRAME_MILLISECONDS = 40;

    /** A slow machine plays slower, and does not leap. */
    private static final double LONGEST_FRAME_SECONDS = 0.25;

    /** Steps in a second at the lowest, the first and the highest speed. */
    private static final double SLOWEST = 0.5;

    private static final double USUAL = 4;
    private static final double FASTEST = 20_000;
    private static final int MOST_REPLICATIONS = 999;

    private final Composite bar;
    private final Composite transport;
    private final Consumer<Overlay> screen;
    private final Button play;
    private final Scale position;
    private final Text clock;
    private final Label length;
    private final Combo speed;
    private final Spinner replication;
    private final List<Double> speeds = new ArrayList<>();
    private final Runnable tick = this::tick;
    private Subject subject;
    private Player player;

    /** Null until a replication has shown its first. */
    private Frame frame;

    private boolean playing;
    private long lastTick;

    public PlaybackBar(Composite parent, Consumer<Overlay> screen) {
        this.screen = screen;
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(6, 0, 1, 3)
                .spacing(14, 4)
                .applyTo(bar);
        transport = row(6);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(transport);
        Composite choices = row(3);
        play = button("Play", "Play or pause (Space)", () -> setPlaying(!playing));
        GridDataFactory.swtDefaults().hint(72, SWT.DEFAULT).applyTo(play);
        button("Back", "Undo the last event (Left)", () -> step(false));
        button("Step", "Go to the next event (Right)", () -> step(true));

        position = new Scale(transport, SWT.HORIZONTAL);
        position.setMaximum(NOTCHES);
        position.setPageIncrement(NOTCHES / 20);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(position);
        position.addListener(SWT.Selection, event -> {
            if (frame != null) {
                jump(frame.end() * (position.getSelection() / (double) NOTCHES));
            }
        });
        position.addListener(SWT.KeyDown, this::keyPressed);

        clock = new Text(transport, SWT.BORDER | SWT.RIGHT);
        clock.setToolTipText("The time. Type one and press Enter to go there.");
        GridDataFactory.swtDefaults().hint(76, SWT.DEFAULT).applyTo(clock);
        clock.addListener(SWT.FocusIn, event -> setPlaying(false));
        clock.addListener(SWT.DefaultSelection, event -> jumpToTyped());
        length = new Label(transport, SWT.NONE);
        speed = new Combo(choices, SWT.READ_ONLY);
        speed.setToolTipText("Model time for each second of playing");
        Label name = new Label(choices, SWT.NONE);
        name.setText("Replication");
        GridDataFactory.swtDefaults().indent(10, 0).applyTo(name);
        replication = new Spinner(choices, SWT.BORDER);
        replication.addListener(SWT.Selection, event -> load());
        bar.addListener(SWT.Resize, event -> wrap());
        bar.addDisposeListener(event -> forget());
    }

    public Control control() {
        return bar;
    }

    /** Shows the start of the replication most worth seeing. */
    public void open(Subject played) {
        subject = played;
        int count = played.point()
                .effort()
                .map(effort -> Math.max(1, effort.replications()))
                .orElse(MOST_REPLICATIONS);
        replication.setValues(Playback.notable(played.point()) + 1, 1, count, 0, 1, 10);
        speeds.clear();
        load();
        position.setFocus();
    }

    public void close() {
        setPlaying(false);
        forget();
    }

    private Composite row(int columns) {
        Composite row = new Composite(bar, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(columns).spacing(4, 0).applyTo(row);
        return row;
    }

    /** In a narrow editor the choices go below, and leave the slider its room. */
    private void wrap() {
        GridLayout layout = (GridLayout) bar.getLayout();
        int columns = bar.getSize().x < ONE_ROW ? 1 : 2;
        if (layout.numColumns != columns) {
            layout.numColumns = columns;
            bar.requestLayout();
        }
    }

    private Button button(String text, String tip, Runnable action) {
        Button button = new Button(transport, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    private void keyPressed(Event event) {
        switch (event.keyCode) {
            case ' ' -> setPlaying(!playing);
            case SWT.ARROW_LEFT -> step(false);
            case SWT.ARROW_RIGHT -> step(true);
            default -> {
                return;
            }
        }
        event.doit = false;
    }

    private void load() {
        close();
        player = new Player(subject, replication.getSelection() - 1, this::show);
        player.seek(0);
    }

    private void forget() {
        bar.getDisplay().timerExec(-1, tick);
        if (player != null) {
            player.stop();
        }
        player = null;
        frame = null;
    }

    private void step(boolean forward) {
        setPlaying(false);
        player.step(forward);
    }

    private void jump(double time) {
        setPlaying(false);
        clock.setText("…");
        player.seek(time);
    }

    private void jumpToTyped() {
        try {
            jump(new BigDecimal(clock.getText().strip()).doubleValue());
        } catch (NumberFormatException e) {
            clock.setText(frame == null ? "" : Amounts.number(frame.time(), 7));
            clock.selectAll();
        }
    }

    private void setPlaying(boolean wanted) {
        boolean starts = wanted && frame != null;
        if (starts == playing) {
            return;
        }
        playing = starts;
        play.setText(playing ? "Pause" : "Play");
        bar.getDisplay().timerExec(-1, tick);
        if (playing) {
            lastTick = System.nanoTime();
            player.seek(frame.time() < frame.end() ? frame.time() : 0);
        } else {
            // The frame in the making is dropped, so the player must come back to the one that shows.
            player.seek(frame.time());
        }
    }

    private void tick() {
        long now = System.nanoTime();
        double seconds = Math.min(LONGEST_FRAME_SECONDS, (now - lastTick) / 1e9);
        lastTick = now;
        player.seek(frame.time() + seconds * speeds.get(speed.getSelectionIndex()));
    }

    private void show(Frame next) {
        if (frame == null) {
            length.setText("of "
                    + Amounts.timed(
                            Amounts.number(next.end(), 7), subject.scenario().timeUnit()));
            if (speeds.isEmpty()) {
                offerSpeeds(next.pace());
            }
            bar.layout(true, true);
        }
        frame = next;
        screen.accept(next.marks());
        clock.setText(Amounts.number(next.time(), playing ? 4 : 7));
        position.setSelection(next.end() > 0 ? (int) Math.round(NOTCHES * next.time() / next.end()) : 0);
        if (playing && next.time() >= next.end()) {
            setPlaying(false);
        } else if (playing) {
            bar.getDisplay().timerExec(FRAME_MILLISECONDS, tick);
        }
    }

    private void offerSpeeds(double pace) {
        for (int power = (int) Math.floor(Math.log10(SLOWEST * pace)); Math.pow(10, power) <= FASTEST * pace; power++) {
            for (int digit : List.of(1, 2, 5)) {
                speeds.add(digit * Math.pow(10, power));
            }
        }
        speeds.removeIf(each -> each < SLOWEST * pace || each > FASTEST * pace);
        speed.setItems(speeds.stream()
                .map(each -> Amounts.timed(
                                Amounts.number(each, 1), subject.scenario().timeUnit()) + " a second")
                .toArray(String[]::new));
        speed.select((int) speeds.stream().filter(each -> each < USUAL * pace).count());
    }
}
