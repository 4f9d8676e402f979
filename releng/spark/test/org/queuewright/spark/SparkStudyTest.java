package org.queuewright.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.queuewright.core.measure.MeasureRequest;
import org.queuewright.core.result.Diagnosis;
import org.queuewright.core.result.PointResult;
import org.queuewright.core.result.StudyResult;
import org.queuewright.model.ModelFile;
import org.queuewright.runner.internal.Backend;
import org.queuewright.study.EngineChoice;
import org.queuewright.study.Monitor;
import org.queuewright.study.Options;
import org.queuewright.study.Progress;
import org.queuewright.study.Study;
import org.queuewright.study.internal.Plan;

/** Holds Spark, in local mode, to the local run. */
class SparkStudyTest {
    private static final int CORES = 3;
    private static final int MANY = SparkStudy.MOST_SPREAD_POINTS + 1;
    private static final ModelFile DESK = ModelFile.load(Path.of("test/models/desk.qnet"));
    private static final Set<Integer> TASKS_OF_JOBS = ConcurrentHashMap.newKeySet();

    private static JavaSparkContext spark;

    @BeforeAll
    static void startSpark() {
        spark = new JavaSparkContext(new SparkConf()
                .setMaster("local[" + CORES + "]")
                .setAppName("test")
                .set("spark.driver.host", "127.0.0.1")
                .set("spark.driver.bindAddress", "127.0.0.1")
                .set("spark.ui.enabled", "false")
                .set("spark.log.level", "ERROR"));
        spark.sc().addSparkListener(new SparkListener() {
            @Override
            public void onJobStart(SparkListenerJobStart job) {
                TASKS_OF_JOBS.add(job.stageInfos().head().numTasks());
            }
        });
    }

    @AfterAll
    static void stopSpark() {
        spark.close();
    }

    @Test
    void aLargeSweepIsOneJobWithATaskForEachPoint() throws Exception {
        assertEquals(Set.of(1, MANY), tasksOfJobs(sweep(MANY).horizon(50).replications(3)));
    }

    @Test
    void theReplicationsOfOnePointFillAllCores() throws Exception {
        assertTrue(tasksOfJobs(sweep(1).horizon(50).replications(30)).contains(CORES));
    }

    @Test
    void steadyStateRunsStopAtTheSameReplication() {
        StudyResult result = same(DESK, sweep(2).set("Q", 1).precision(0.02));
        assertTrue(result.points().stream().anyMatch(point -> replications(point) > 20), "more than one round");
    }

    @Test
    void theMarkovEngineAndUnstablePointsGiveTheSame() {
        ModelFile model = ModelFile.parse("""
                <network xmlns="urn:queuewright:model:1">
                  <parameter name="R" value="1"/>
                  <source name="In" interarrival="exp(rate=R)"/>
                  <station name="Desk"><server service="exp(rate=1)"/></station>
                  <sink name="Out"/>
                  <link from="In" to="Desk"/>
                  <link from="Desk" to="Out"/>
                </network>""", null);
        StudyResult result = same(
                model,
                Options.builder()
                        .sweep("R", List.of(0.5, 2.0))
                        .engine(EngineChoice.MARKOV)
                        .replications(7));
        assertEquals("markov", result.points().get(0).effort().orElseThrow().engine());
        assertEquals(Diagnosis.Kind.UNSTABLE, kind(result.points().get(1)));
    }

    @Test
    void theSameReplicationIsBlamedForADeadlock() {
        ModelFile model = ModelFile.load(Path.of("test/models/loop.qnet"));
        PointResult point = same(model, Options.builder().horizon(2).replications(5000))
                .points()
                .get(0);
        assertEquals(Diagnosis.Kind.DEADLOCK, kind(point));
        assertTrue(replications(point) > 1, "the first replication gets through");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, MANY})
    void theBudgetEndsEachPointAndSaysSo(int points) {
        Options options = sweep(points)
                .horizon(50)
                .replications(2)
                .precision(1e-9)
                .budget(Duration.ofMillis(50))
                .build();
        StudyResult result = onSpark(DESK, options, Monitor.NONE);
        assertEquals(points, result.points().size());
        for (PointResult point : result.points()) {
            assertTrue(replications(point) >= 2);
            assertTrue(point.warnings().toString().contains("The budget of 0.05 s ended"), point.warnings()::toString);
        }
    }

    @Test
    void aCancelledPointKeepsItsEstimates() {
        Options endless = sweep(1).horizon(50).replications(Integer.MAX_VALUE).build();
        StudyResult result =
                onSpark(DESK, endless, cancelling(now -> !now.soFar().measures().isEmpty()));
        assertTrue(result.cancelled());
        assertFalse(result.points().get(0).measures().isEmpty());
    }

    @Test
    void aCancelledSweepKeepsItsFinishedPoints() {
        StudyResult result = onSpark(DESK, endlessAfterOnePoint(), cancelling(now -> true));
        assertTrue(result.cancelled());
        assertEquals(
                List.of(1.0),
                result.points().stream()
                        .map(point -> point.parameters().get("T"))
                        .toList());
    }

    @Test
    void aJobThatSparkGivesUpIsAFailure() {
        Monitor killing = new Monitor() {
            @Override
            public void progress(Progress progress) {
                spark.cancelAllJobs();
            }
        };
        Backend.Failure failure =
                assertThrows(Backend.Failure.class, () -> onSpark(DESK, endlessAfterOnePoint(), killing));
        assertTrue(failure.getMessage().startsWith("Spark gave up: "), failure::getMessage);
    }

    private static Options endlessAfterOnePoint() {
        List<Double> horizons =
                IntStream.range(0, MANY).mapToObj(index -> 1 + index * 1e8).toList();
        return Options.builder().experiment("until").sweep("T", horizons).build();
    }

    private static Monitor cancelling(Predicate<Progress> enough) {
        return new Monitor() {
            private boolean cancelled;

            @Override
            public void progress(Progress progress) {
                cancelled |= enough.test(progress);
            }

            @Override
            public boolean cancelled() {
                return cancelled;
            }
        };
    }

    private static Options.Builder sweep(int points) {
        List<Double> rates = IntStream.range(0, points)
                .mapToObj(index -> 0.5 + index / 100.0)
                .toList();
        return Options.builder().sweep("R", rates).measures(MeasureRequest.parse("responseTimePercentile(90)"));
    }

    /** The sizes of the jobs of a run, which must give the same as a local one. */
    private static Set<Integer> tasksOfJobs(Options.Builder options) throws Exception {
        spark.sc().listenerBus().waitUntilEmpty();
        TASKS_OF_JOBS.clear();
        same(DESK, options);
        spark.sc().listenerBus().waitUntilEmpty();
        return TASKS_OF_JOBS;
    }

    private static StudyResult same(ModelFile model, Options.Builder builder) {
        Options options = builder.budget(Duration.ofMinutes(5)).build();
        StudyResult result = onSpark(model, options, Monitor.NONE);
        assertEquals(new Study(model, options).run(Monitor.NONE), result);
        return result;
    }

    private static StudyResult onSpark(ModelFile model, Options options, Monitor monitor) {
        return new SparkStudy(spark, Plan.chosen(model, options), options, monitor).run();
    }

    private static int replications(PointResult point) {
        return point.effort().orElseThrow().replications();
    }

    private static Diagnosis.Kind kind(PointResult point) {
        return point.diagnosis().orElseThrow().kind();
    }
}
