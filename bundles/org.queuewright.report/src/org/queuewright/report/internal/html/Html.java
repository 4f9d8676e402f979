package org.queuewright.report.internal.html;

import java.util.List;
import java.util.stream.Collectors;
import org.queuewright.core.result.Verdict;
import org.queuewright.report.internal.Markup;

/** Markup that is safe to write: text gets in only by being escaped. */
record Html(String markup) {
    static final Html NONE = new Html("");

    static Html text(String text) {
        return new Html(Markup.escape(text));
    }

    /** The tag may carry attributes, and never comes from the model. */
    static Html of(String tag, String text) {
        return of(tag, text(text));
    }

    static Html of(String tag, Html... content) {
        return of(tag, List.of(content));
    }

    static Html of(String tag, List<Html> content) {
        String name = tag.split(" ", 2)[0];
        return new Html("<" + tag + ">" + join(content).markup + "</" + name + ">" + (name.equals("tr") ? "\n" : ""));
    }

    static Html join(List<Html> parts) {
        return new Html(parts.stream().map(Html::markup).collect(Collectors.joining()));
    }

    static Html join(Html... parts) {
        return join(List.of(parts));
    }

    /** Content that is hidden until its summary is clicked. */
    static Html folded(String summary, Html... content) {
        return of("details", of("summary", summary), join(content));
    }

    static Html note(String text) {
        return text.isEmpty() ? NONE : of("p class=\"note\"", text);
    }

    static Html verdict(Verdict verdict) {
        return of("span class=\"verdict " + verdict.key() + "\"", verdict.key());
    }
}
