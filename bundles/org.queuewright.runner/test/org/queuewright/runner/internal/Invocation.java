package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.queuewright.report.Style;

/** One run of {@code qw} in this process, with what it wrote. */
record Invocation(int code, String out, String err) {
    static final String EXAMPLES = "../../examples/";
    static final String CALL_CENTRE = EXAMPLES + "call-centre.qnet";

    /** The words are split at spaces, and the further arguments are taken whole. */
    static Invocation qw(String words, Object... further) {
        return qw(() -> false, new StringWriter(), words, further);
    }

    static Invocation qw(BooleanSupplier interrupted, Writer out, String words, Object... further) {
        String[] args = Stream.concat(
                        Arrays.stream(words.split(" ")), Arrays.stream(further).map(Object::toString))
                .filter(word -> !word.isEmpty())
                .toArray(String[]::new);
        StringWriter err = new StringWriter();
        int code = Qw.run(new Terminal(out, err, Style.PLAIN, Style.PLAIN, false, interrupted), Backend.LOCAL, args);
        return new Invocation(code, out.toString(), err.toString());
    }

    /** Writes a model whose first line is the {@code network} tag, so that the body starts on line 2. */
    static Path model(Path file, String attributes, String body) throws IOException {
        return Files.writeString(
                file,
                "<network xmlns=\"urn:queuewright:model:1\" name=\"Test\" " + attributes + ">\n" + body
                        + "</network>\n");
    }

    Invocation exits(int expected) {
        assertEquals(expected, code, out + err);
        assertEquals(expected == ExitCode.FAULT, err.contains("\tat "), err);
        return this;
    }

    Invocation prints(String... parts) {
        return holds(out, parts);
    }

    Invocation tells(String... parts) {
        return holds(err, parts);
    }

    /** Any run of white space counts as one space. */
    private Invocation holds(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.replaceAll("\\s+", " ").contains(part), () -> "No '" + part + "' in:\n" + text);
        }
        return this;
    }
}
