package org.queuewright.ide.internal.overlay;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.queuewright.diagram.Overlay;
import org.queuewright.editor.Footer;
import org.queuewright.editor.ModelEditor;
import org.queuewright.ide.internal.overlay.LiveFigures.Answer;
import org.queuewright.ide.internal.playback.PlaybackBar;

/** The strip below the canvas. It says what the figures on the diagram are, and switches between means and playback. */
public final class FiguresFooter implements Footer {
    private static final int MOST_LINES = 3;

    private ModelEditor editor;
    private Composite strip;
    private Label legend;
    private int lineHeight;
    private Button figures;
    private Button playing;
    private PlaybackBar playback;
    private Answer answer = Answer.saying("");

    @Override
    public Control create(Composite parent, ModelEditor modelEditor) {
        editor = modelEditor;
        strip = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .spacing(10, 0)
                .extendedMargins(0, 8, 3, 3)
                .applyTo(strip);
        playback = new PlaybackBar(strip, this::show);
        GridDataFactory.fillDefaults().span(3, 1).exclude(true).applyTo(playback.control());
        playback.control().setVisible(false);

        legend = new Label(strip, SWT.WRAP);
        lineHeight = legend.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .indent(8, 0)
                .hint(1, lineHeight)
                .applyTo(legend);
        legend.addListener(SWT.Resize, event -> fitLegend());
        figures = toggle("Figures", "Show results and theory on the diagram");
        figures.setSelection(true);
        playing = toggle("Playback", "Watch one replication on the diagram (Ctrl+Shift+P)");
        playing.setEnabled(false);

        LiveFigures live = new LiveFigures(editor, this::receive);
        strip.addDisposeListener(event -> live.dispose());
        return strip;
    }

    /** Starts a playback if one can be had, or ends it. */
    void togglePlayback() {
        playing.setSelection(playing.getEnabled() && !playing.getSelection());
        update();
    }

    private Button toggle(String text, String tip) {
        Button item = new Button(strip, SWT.CHECK);
        item.setText(text);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> update());
        return item;
    }

    private void receive(Answer newAnswer) {
        answer = newAnswer;
        playing.setEnabled(answer.subject().filter(Subject::settled).isPresent());
        playing.setSelection(false);
        update();
    }

    private void update() {
        Optional<Subject> played = answer.subject().filter(subject -> playing.getSelection());
        GridData place = (GridData) playback.control().getLayoutData();
        if (place.exclude == played.isPresent()) {
            place.exclude = played.isEmpty();
            playback.control().setVisible(played.isPresent());
            strip.getParent().layout(true, true);
            played.ifPresentOrElse(playback::open, playback::close);
        }
        figures.setEnabled(played.isEmpty());
        if (played.isEmpty()) {
            show(figures.getSelection() ? answer.marks() : Overlay.NONE);
        }
    }

    private void show(Overlay overlay) {
        editor.setOverlay(overlay);
        String text = overlay.legend().replace("&", "&&");
        legend.setText(text);
        legend.setToolTipText(text.isEmpty() ? null : text);
        fitLegend();
    }

    /** In a playback it only grows, or the canvas would shake with each event. */
    private void fitLegend() {
        GridData place = (GridData) legend.getLayoutData();
        int width = legend.getSize().x;
        int needed =
                width <= 1 ? lineHeight : Math.min(MOST_LINES * lineHeight, legend.computeSize(width, SWT.DEFAULT).y);
        if (needed > place.heightHint || needed < place.heightHint && !playing.getSelection()) {
            place.heightHint = needed;
            legend.requestLayout();
        }
    }
}
