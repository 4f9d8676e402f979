package org.queuewright.report.internal;

import java.io.IOException;
import java.util.List;

/** A stream of rows, written cell by cell in the order of the columns. */
public interface Rows {
    /** An empty text is a missing value. */
    Rows text(String value) throws IOException;

    /** A number that is not finite is a missing value. */
    Rows number(double value) throws IOException;

    /** An empty list is a missing value. */
    Rows counts(List<Integer> values) throws IOException;

    void endRow() throws IOException;

    /** Completes the document, and leaves its writer open. */
    void finish() throws IOException;
}
