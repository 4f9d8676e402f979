package org.queuewright.editor.internal.document;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.queuewright.model.Elements;
import org.queuewright.model.Problem;
import org.queuewright.model.qnet.Network;
import org.queuewright.model.qnet.Node;

/** Words a model's problems for someone who sees the drawing and not the XML. */
final class DrawingWords {
    private static final Pattern TAG = Pattern.compile("<(\\w+)>");
    private static final Pattern XML_SAMPLE = Pattern.compile(", such as <.*/>");
    private static final Map<String, String> NOUNS =
            Map.of("sqnNode", "SQN node", "expect", "expectation", "service", "by-class");

    private DrawingWords() {}

    /** An empty canvas is not told that it is empty. */
    static List<Problem> of(List<Problem> problems, Network network) {
        boolean blank = Elements.children(network, Node.class).isEmpty();
        return problems.stream()
                .filter(problem -> !(blank && problem.element() == network && problem.feature() == null))
                .map(problem -> problem.withMessage(plain(problem.message())))
                .toList();
    }

    private static String plain(String message) {
        return TAG.matcher(XML_SAMPLE.matcher(message).replaceFirst(""))
                .replaceAll(tag -> (tag.start() == 0 ? "this " : "") + NOUNS.getOrDefault(tag.group(1), tag.group(1)));
    }
}
