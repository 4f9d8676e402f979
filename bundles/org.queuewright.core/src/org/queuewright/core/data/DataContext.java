package org.queuewright.core.data;

import java.nio.file.Path;

/**
 * What a model says about all its data files.
 *
 * @param folder where their names start from
 * @param timeUnit the unit that times are wanted in, as typed; empty or null for none
 */
public record DataContext(Path folder, String timeUnit) {
    public DataContext {
        timeUnit = timeUnit == null ? "" : timeUnit.strip();
    }
}
