package org.queuewright.editor.internal.document;

import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.markers.MarkerField;
import org.eclipse.ui.views.markers.MarkerItem;
import org.eclipse.ui.views.markers.MarkerSupportView;

/** The models' problems as a plain list. Eclipse's own view folds them into groups, and clips their messages. */
public final class ProblemsView extends MarkerSupportView {
    public static final String ID = "org.queuewright.editor.problems";

    public ProblemsView() {
        super(ID);
    }

    /** The column with a problem's icon and message. Errors sort first. */
    public static final class MessageField extends MarkerField {
        private static final int WIDTH = 760;

        @Override
        public String getValue(MarkerItem item) {
            return item.getAttributeValue(IMarker.MESSAGE, "");
        }

        @Override
        public int getDefaultColumnWidth(Control control) {
            return WIDTH;
        }

        @Override
        public int compare(MarkerItem first, MarkerItem second) {
            return Boolean.compare(isError(second), isError(first));
        }

        @Override
        public void update(ViewerCell cell) {
            MarkerItem item = (MarkerItem) cell.getElement();
            cell.setText(getValue(item));
            cell.setImage(PlatformUI.getWorkbench()
                    .getSharedImages()
                    .getImage(isError(item) ? ISharedImages.IMG_OBJS_ERROR_TSK : ISharedImages.IMG_OBJS_WARN_TSK));
        }

        private static boolean isError(MarkerItem item) {
            return item.getAttributeValue(IMarker.SEVERITY, IMarker.SEVERITY_WARNING) == IMarker.SEVERITY_ERROR;
        }
    }
}
