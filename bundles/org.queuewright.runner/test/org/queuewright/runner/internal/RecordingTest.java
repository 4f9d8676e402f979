package org.queuewright.runner.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Deterministic models, whose paths are worked out step by step in the comments. */
class RecordingTest {
    // Jobs come at 2, 4, 6, 8 and 10. Job 1 is served from 2 to 7, and job 2 waits for it. Job 3 finds the one place
    // taken. Job 4 takes it at 8, and job 5 finds it taken.
    private static final String DESK = """
            <source name="In" interarrival="const(value=2)"/>
            <station name="Desk"><queue capacity="1"/><server service="const(value=5)"/></station>
            <sink name="Out"/>
            <link from="In" to="Desk"/>
            <link from="Desk" to="Out"/>
            """;

    @TempDir
    Path folder;

    @Test
    void jobsHaveARowForEachVisit() throws IOException {
        assertEquals(
                """
                point,replication,job,class,node,arrival,start,end,waitingTime,responseTime,outcome
                1,1,3,,Desk,6,,6,,,dropped
                1,1,1,,Desk,2,2,7,0,5,served
                1,1,5,,Desk,10,,10,,,dropped
                1,1,2,,Desk,4,7,12,3,8,served
                1,1,4,,Desk,8,12,,,,unfinished
                1,1,6,,Desk,12,,,,,unfinished
                """.lines().sorted().toList(),
                recorded("", DESK, "--horizon 12 --jobs", "jobs.csv")
                        .lines()
                        .sorted()
                        .toList());
    }

    // At 12 job 2 leaves, job 6 comes and job 4 starts, which leaves the state as it was.
    @Test
    void historyHasOnlyTheChangesThatLast() throws IOException {
        assertEquals("""
                point,replication,time,node,class,waiting,serving,blocked,present,bins
                1,1,0,Desk,,0,0,0,0,
                1,1,2,Desk,,0,1,0,1,
                1,1,4,Desk,,1,1,0,2,
                1,1,7,Desk,,0,1,0,1,
                1,1,8,Desk,,1,1,0,2,
                """, recorded("", DESK, "--horizon 12 --history", "history.csv"));
    }

    // B comes in slot 2 and needs three slots. A displaces it in slot 3 and leaves in slot 4, when B resumes and a
    // second B comes. Nothing happens in slots 1 and 5.
    @Test
    void slottedHistoryHasEverySlotAndClass() throws IOException {
        String body = """
                <class name="A" priority="1"/>
                <class name="B" priority="2"/>
                <source name="InA" class="A" interarrival="const(value=3)"/>
                <source name="InB" class="B" interarrival="const(value=2)"/>
                <station name="D">
                  <queue discipline="priority" preemption="resume" capacity="9"/>
                  <server><service class="A" time="const(value=1)"/><service class="B" time="const(value=3)"/></server>
                </station>
                <sink name="Out"/>
                <link from="InA" to="D"/><link from="InB" to="D"/><link from="D" to="Out"/>
                """;
        assertEquals(
                """
                1,1,1,D,,0,0,0,0, 1,1,1,D,A,0,0,0,0, 1,1,1,D,B,0,0,0,0,
                1,1,2,D,,0,1,0,1, 1,1,2,D,A,0,0,0,0, 1,1,2,D,B,0,1,0,1,
                1,1,3,D,,1,1,0,2, 1,1,3,D,A,0,1,0,1, 1,1,3,D,B,1,0,0,1,
                1,1,4,D,,1,1,0,2, 1,1,4,D,A,0,0,0,0, 1,1,4,D,B,1,1,0,2,
                1,1,5,D,,1,1,0,2, 1,1,5,D,A,0,0,0,0, 1,1,5,D,B,1,1,0,2,
                """.replace(' ', '\n'),
                recorded("slot=\"1\"", body, "--horizon 5 --history", "history.csv")
                        .split("\n", 2)[1]);
    }

    // Fast delivers at 1, 2 and 3, and Slow at 2.5, when Join takes a part from each bin.
    @Test
    void historyHasTheBinsOfSqnNodes() throws IOException {
        String body = """
                <sqnNode name="Fast" service="const(value=1)"/>
                <sqnNode name="Slow" service="const(value=2.5)"/>
                <sqnNode name="Join" service="const(value=1)" binCapacity="5"/>
                <link from="Fast" to="Join"/><link from="Slow" to="Join"/>
                """;
        String history = recorded("", body, "--horizon 3 --history", "history.json");
        assertTrue(history.startsWith("{\"format\": 1, \"history\": [\n") && history.endsWith("]}\n"), history);
        assertEquals(
                List.of("0 0,0", "1 1,0", "2 2,0", "2.5 1,0", "3 2,0"),
                history.lines()
                        .filter(line -> line.contains("Join"))
                        .map(line -> line.replaceAll(".*\"time\": ([\\d.]+).*\"bins\": \\[([\\d,]+)].*", "$1 $2"))
                        .toList());
    }

    @Test
    void eachLevelOfTraceTellsMore() throws IOException {
        String jobs = recorded("", DESK, "--horizon 7 --trace 1 --trace-file", "trace.txt");
        assertTrue(jobs.contains("6.000000  job 3 is dropped at Desk\n") && !jobs.contains("starts"), jobs);
        String steps = recorded("", DESK, "--horizon 7 --trace steps --trace-file", "trace.csv");
        assertTrue(steps.contains("1,1,7,started,Desk,2,,job 2 starts service at Desk\n"), steps);
        Invocation.qw("run --horizon 7 --replications 2 --trace states", folder.resolve("model.qnet"))
                .exits(0)
                .tells("Point 1, replication 2", "job 2 enters Desk: 1 waiting, 1 in service");
    }

    private String recorded(String attributes, String body, String options, String name) throws IOException {
        Path model = Invocation.model(folder.resolve("model.qnet"), attributes, body);
        Invocation.qw("run --replications 1 " + options, folder.resolve(name), model)
                .exits(0);
        return Files.readString(folder.resolve(name));
    }
}
