package org.queuewright.editor.internal.properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.EditPart;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractSectionDescriptor;
import org.eclipse.ui.views.properties.tabbed.AbstractTabDescriptor;
import org.eclipse.ui.views.properties.tabbed.ISection;
import org.eclipse.ui.views.properties.tabbed.ITabDescriptor;
import org.eclipse.ui.views.properties.tabbed.ITabDescriptorProvider;
import org.queuewright.model.Elements;
import org.queuewright.model.qnet.Element;

/** Gives the Properties view the tabs for what is selected. */
public final class FormTabs implements ITabDescriptorProvider {
    @Override
    public ITabDescriptor[] getTabDescriptors(IWorkbenchPart part, ISelection selection) {
        return subject(selection).stream()
                .flatMap(subject -> Forms.of(subject.eClass()).stream().map(form -> new Tab(form, subject.eClass())))
                .toArray(ITabDescriptor[]::new);
    }

    /** The first tab of a subject with this attribute of an element or, for a null feature, with any. */
    static Optional<String> tab(EClass subject, EClass element, EAttribute feature) {
        String prefix = Elements.tag(element) + ".";
        return Forms.of(subject).stream()
                .filter(form -> form.keys(subject)
                        .anyMatch(key ->
                                feature == null ? key.startsWith(prefix) : key.equals(prefix + Elements.name(feature))))
                .map(Form::id)
                .findFirst();
    }

    /** Of several selected elements, the one selected last, which the canvas marks as primary. */
    static Optional<Element> subject(ISelection selection) {
        if (!(selection instanceof IStructuredSelection items) || items.isEmpty()) {
            return Optional.empty();
        }
        Object last = items.toArray()[items.size() - 1];
        return Optional.ofNullable(last instanceof EditPart part ? part.getModel() : last)
                .filter(Element.class::isInstance)
                .map(Element.class::cast);
    }

    private static final class Tab extends AbstractTabDescriptor {
        private final Form form;

        Tab(Form form, EClass kind) {
            this.form = form;
            setSectionDescriptors(new ArrayList<>(List.of(new Section(form, kind))));
        }

        @Override
        public String getCategory() {
            return "model";
        }

        @Override
        public String getId() {
            return form.id();
        }

        @Override
        public String getLabel() {
            return form.label();
        }
    }

    private static final class Section extends AbstractSectionDescriptor {
        private final Form form;
        private final EClass kind;

        Section(Form form, EClass kind) {
            this.form = form;
            this.kind = kind;
        }

        /** The page keeps a tab's controls for as long as this stays the same. */
        @Override
        public String getId() {
            return kind.getName() + "." + form.id();
        }

        @Override
        public ISection getSectionClass() {
            return new FormSection(form);
        }

        @Override
        public String getTargetTab() {
            return form.id();
        }

        @Override
        public boolean appliesTo(IWorkbenchPart part, ISelection selection) {
            return true;
        }
    }
}
