package org.queuewright.ide.internal.results;

import java.util.List;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.queuewright.ide.internal.runs.Labels;
import org.queuewright.ide.internal.runs.Run;
import org.queuewright.report.Format;

/** The warnings of a run, and its results as the runner prints them. */
final class DetailsDialog extends Dialog {
    private final Run run;

    DetailsDialog(Shell parent, Run run) {
        super(parent);
        this.run = run;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(Labels.of(run));
        Composite area = (Composite) super.createDialogArea(parent);
        List<String> notices = Headline.notices(run);
        if (!notices.isEmpty()) {
            Text warnings = new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.WRAP);
            warnings.setText(String.join("\n", notices));
            GridDataFactory.fillDefaults().hint(600, 110).applyTo(warnings);
        }
        Text text = new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
        text.setFont(JFaceResources.getTextFont());
        text.setText(Exports.text(run, Format.TABLE));
        GridDataFactory.fillDefaults().grab(true, true).hint(860, 400).applyTo(text);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, IDialogConstants.CLOSE_LABEL, true)
                .setFocus();
    }
}
