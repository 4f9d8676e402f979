package org.queuewright.spark;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.queuewright.core.result.StudyResult;
import org.queuewright.model.ModelFile;
import org.queuewright.runner.internal.Backend;
import org.queuewright.study.Monitor;
import org.queuewright.study.Options;
import org.queuewright.study.internal.Plan;

/** The entry point for {@code spark-submit}: the runner's own verb {@code run}, simulating on Spark. */
public final class Main {
    private static final int BAD_USAGE = 2;

    private Main() {}

    public static void main(String[] args) {
        if (args.length == 0 || !args[0].equals("run")) {
            System.err.println("qw: Only the verb run works on Spark:\n"
                    + "  spark-submit [SPARK OPTIONS] queuewright-spark.jar run MODEL [OPTIONS]");
            System.exit(BAD_USAGE);
        }
        System.setProperty("java.awt.headless", "true");
        System.exit(org.queuewright.runner.internal.Main.run(Main::simulate, args));
    }

    private static StudyResult simulate(ModelFile model, Options options, Monitor monitor) {
        // A mistake in the model or the options is told before the cluster is asked for anything.
        Plan plan = Plan.chosen(model, options);
        try (JavaSparkContext spark = connect("qw run " + model.path().getFileName())) {
            return new SparkStudy(spark, plan, options, monitor).run();
        }
    }

    private static JavaSparkContext connect(String name) {
        SparkConf settings = new SparkConf().setIfMissing("spark.log.level", "WARN");
        // Without --name, spark-submit names the application after its main class.
        if (settings.get("spark.app.name", "").equals(Main.class.getName())) {
            settings.setAppName(name);
        }
        try {
            return new JavaSparkContext(settings);
        } catch (Exception e) {
            // Scala throws checked exceptions without declaring them.
            throw new Backend.Failure("Spark could not start: " + e.getMessage(), e);
        }
    }
}
