package org.queuewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.RectangleFigure;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.tree.ClassNode;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** We compile against GEF 3.2, but a user's Eclipse has current GEF Classic. This refuses what would break there. */
class GefApiTest {
    @Test
    void ourBundlesUseOnlyWhatCurrentGefStillHas() throws IOException, ClassNotFoundException {
        Bundle tests = FrameworkUtil.getBundle(GefApiTest.class);
        List<Class<?>> classes = new ArrayList<>();
        for (Bundle bundle :
                FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles()) {
            String required = bundle.getHeaders().get("Require-Bundle");
            if (bundle != tests
                    && bundle.getSymbolicName().startsWith("org.queuewright.")
                    && required != null
                    && required.matches(".*org\\.(eclipse\\.(gef|draw2d)|queuewright\\.editor).*")) {
                int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
                for (String path : bundle.adapt(BundleWiring.class).listResources("org", "*.class", options)) {
                    classes.add(bundle.loadClass(path.replace(".class", "").replace('/', '.')));
                }
            }
        }
        assertTrue(classes.stream().anyMatch(Command.class::isAssignableFrom), "the editor's classes were found");
        assertEquals(List.of(), offences(classes), "see gef-rules.txt");
    }

    @Test
    void eachKindOfOffenceIsFound() throws IOException {
        assertEquals(
                List.of(
                        "Caller: type ZoomListener",
                        "Caller: use ZoomManager addZoomListener",
                        "Caller: use Dimension getDifference",
                        "Overrider: override GraphicalEditPolicy getHost",
                        "Heir: field Shape lineWidth",
                        "Implementer: implement IFigure"),
                offences(List.of(Caller.class, Overrider.class, Heir.class, Implementer.class, Innocent.class)));
    }

    private static List<String> offences(List<Class<?>> classes) throws IOException {
        List<GefRule> rules = GefRule.all();
        List<String> offences = new ArrayList<>();
        for (Class<?> subject : classes) {
            ClassNode code = GefRule.code(subject);
            String name = subject.getSimpleName().isEmpty() ? subject.getName() : subject.getSimpleName();
            rules.stream()
                    .filter(rule -> rule.isBrokenBy(subject, code))
                    .forEach(rule -> offences.add(name + ": " + rule));
        }
        return offences;
    }

    static final class Caller {
        UnaryOperator<Dimension> call(ZoomManager zoom, Dimension size) {
            zoom.addZoomListener(size::scale);
            return size::getDifference;
        }
    }

    static final class Overrider extends NonResizableEditPolicy {
        @Override
        public EditPart getHost() {
            return null;
        }
    }

    static final class Heir extends RectangleFigure {
        int thickness() {
            return lineWidth;
        }
    }

    abstract static class Implementer implements IFigure {}

    static final class Innocent extends NonResizableEditPolicy {
        int lineWidth;

        EditPart host() {
            return lineWidth > 0 ? getHost() : null;
        }
    }
}
