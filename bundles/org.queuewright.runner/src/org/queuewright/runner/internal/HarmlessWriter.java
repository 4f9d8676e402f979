package org.queuewright.runner.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.regex.Pattern;

/**
 * Keeps the names in models and of files from giving orders to a terminal. Only the codes that colour text or draw the
 * progress bar get through, each written in one piece.
 */
final class HarmlessWriter extends Writer {

    private static final Pattern ORDERS = Pattern.compile(
            "\\e(?!\\[([0-9;]*[mK]|\\?7[hl]))|[\\p{Cc}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\e\\n\\r\\t]]");

    private final Writer terminal;

    HarmlessWriter(Writer terminal) {
        this.terminal = terminal;
    }

    @Override
    public void write(char[] text, int from, int length) throws IOException {
        terminal.write(ORDERS.matcher(new String(text, from, length)).replaceAll("?"));
    }

    @Override
    public void flush() throws IOException {
        terminal.flush();
    }

    @Override
    public void close() throws IOException {
        terminal.close();
    }
}
