package org.queuewright.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.queuewright.model.qnet.Element;

class EditingTest {
    private static final List<String> TEXTS =
            List.of("", " ", "1", "a'b\"c", "<&>", "x\r\n\ty", "∞ 😀", "Line", "--> ]]>");

    @Property(seed = "1", tries = 500)
    void editsAreSavedAndUndoingThemRestoresEveryByte(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] original = Models.EVERYTHING
                .replace("\n", pick(List.of("\n", "\r\n", "\r"), random))
                .getBytes(pick(List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16), random));
        QnetResource resource = Models.open(original);
        Deque<Runnable> undo = new ArrayDeque<>();
        for (int edits = random.nextInt(30); edits > 0; edits--) {
            List<Element> elements = new ArrayList<>(List.of(resource.network(), resource.network()));
            resource.getAllContents().forEachRemaining(each -> elements.add((Element) each));
            undo.push(edit(pick(elements, random), random));
        }

        byte[] edited = Models.saved(resource);
        QnetResource reopened = Models.open(edited);
        assertTrue(EcoreUtil.equals(resource.network(), reopened.network()));
        assertArrayEquals(edited, Models.saved(reopened));
        assertTrue(QnetResource.text(reopened.network()).contains("<!-- The front -->"));
        assertTrue(ModelFile.check(resource.network(), Models.FILE).stream().allMatch(problem -> problem.line() > 0));

        undo.forEach(Runnable::run);
        assertArrayEquals(original, Models.saved(resource));
    }

    /** Makes one edit, and returns its undoing. */
    private static Runnable edit(Element element, Random random) {
        if (Elements.containment(element.eClass()) == null || random.nextInt(4) == 0) {
            EAttribute attribute = pick(Elements.attributes(element.eClass()), random);
            Object before = element.eGet(attribute);
            element.eSet(attribute, random.nextInt(3) == 0 ? null : pick(TEXTS, random));
            return () -> element.eSet(attribute, before);
        }
        EList<Element> children = Elements.childList(element);
        if (children.isEmpty() || random.nextInt(3) == 0) {
            EClass type = Elements.containment(element.eClass()).getEReferenceType();
            List<EClass> kinds =
                    Elements.kinds().stream().filter(type::isSuperTypeOf).toList();
            Element child = (Element) EcoreUtil.create(pick(kinds, random));
            Elements.add(element, child);
            return () -> children.remove(child);
        }
        int index = random.nextInt(children.size());
        if (random.nextBoolean()) {
            int target = random.nextInt(children.size());
            children.move(target, index);
            return () -> children.move(index, target);
        }
        Element removed = children.remove(index);
        return () -> children.add(index, removed);
    }

    static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
