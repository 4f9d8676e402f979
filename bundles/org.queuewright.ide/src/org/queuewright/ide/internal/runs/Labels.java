package org.queuewright.ide.internal.runs;

import java.util.ArrayList;
import java.util.List;
import org.queuewright.core.experiment.Sweep;
import org.queuewright.report.internal.Digits;
import org.queuewright.report.internal.Wording;

/** What lists call runs. */
public final class Labels {
    private Labels() {}

    /** Such as {@code 3. Run call-centre.qnet, staffing, Q = 5 (stale)}. */
    public static String of(Run run) {
        List<String> words = new ArrayList<>();
        words.add(run.number() + ". " + run.kind().verb() + " " + run.target().getFileName());
        (run.parts().size() == 1
                        ? run.parts().get(0).result().experiment()
                        : run.options().experiment())
                .ifPresent(words::add);
        run.options().parameters().forEach((name, value) -> words.add(name + " = " + Digits.plain(value)));
        run.options().overrides().sweeps().forEach(sweep -> words.add(sweep.parameter() + " = " + values(sweep)));
        run.options().overrides().seed().ifPresent(seed -> words.add("seed " + seed));
        List<String> marks = marks(run);
        return String.join(", ", words) + (marks.isEmpty() ? "" : " (" + String.join(", ", marks) + ")");
    }

    /** Those of {@code running}, {@code partial} and {@code stale} that apply. */
    public static List<String> marks(Run run) {
        List<String> marks = new ArrayList<>();
        if (run.state() != Run.State.DONE) {
            marks.add(Wording.lowerCase(run.state()));
        }
        if (run.parts().stream().anyMatch(Runs.shared()::stale)) {
            marks.add("stale");
        }
        return marks;
    }

    /** Such as {@code 2, 6, 16} or {@code 1, 2, … 20}. */
    public static String values(Sweep sweep) {
        List<String> values = sweep.values().stream().map(Digits::plain).toList();
        return values.size() <= 4
                ? String.join(", ", values)
                : values.get(0) + ", " + values.get(1) + ", … " + values.get(values.size() - 1);
    }
}
