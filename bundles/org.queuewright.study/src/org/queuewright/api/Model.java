package org.queuewright.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.model.InvalidModelException;
import org.queuewright.model.ModelFile;
import org.queuewright.model.Problem;
import org.queuewright.study.ModelFinder;
import org.queuewright.study.ModelLoader;
import org.queuewright.study.Monitor;
import org.queuewright.study.Study;

/**
 * A valid queueing network with its experiments. Running, solving and verifying block until they are done; interrupting the thread ends them within a second, with
 * results {@linkplain Results#isPartial marked as partial}. Each throws {@link IllegalArgumentException} if the settings do not fit the model, and {@link ModelException} if the model is wrong
 * at a value that they set or sweep.
 */
public final class Model {
    private final ModelFile file;

    private Model(Supplier<ModelFile> reader) {
        file = translating(reader);
    }

    /**
     * Reads a {@code .qnet} file, or imports one of JMT.
     *
     * @throws ModelException if it cannot be read or has errors
     */
    public static Model load(Path file) {
        return new Model(() -> ModelLoader.load(file));
    }

    /**
     * Reads the text of a {@code .qnet} file. Data files are found from the working directory, and there is no baseline.
     *
     * @throws ModelException if it has errors
     */
    public static Model parse(String text) {
        return new Model(() -> ModelFile.parse(text, null));
    }

    /**
     * Builds a model from its {@linkplain Element#network network}.
     *
     * @throws ModelException if it has errors; their lines are those of {@link Element#toString}
     */
    public static Model of(Element network) {
        return parse(network.toString());
    }

    /**
     * The model files in and below a folder, as {@code qw verify} finds them.
     *
     * @throws IllegalArgumentException if there are none
     */
    public static List<Path> filesIn(Path folder) {
        return ModelFinder.find(List.of(folder));
    }

    /** The parameters with their values, in the order of the file. */
    public Map<String, Double> parameters() {
        return file.parameters();
    }

    /** The names of the experiments. */
    public List<String> experiments() {
        return file.experiments().stream().map(Experiment::name).toList();
    }

    /** What is doubtful in the model, each as {@code file:line:column: warning: cause}. */
    public List<String> warnings() {
        return file.warnings().stream().map(Problem::toString).toList();
    }

    /** Simulates, like {@code qw run}. */
    public Results run(Settings settings) {
        return new Results(study(settings, study -> study.run(Monitor.NONE)));
    }

    /** Gives what theory knows, like {@code qw solve}. */
    public Results solve(Settings settings) {
        return new Results(study(settings, study -> study.solve(Monitor.NONE)));
    }

    /** Holds the simulation to theory, the laws, the expectations and the baseline, like {@code qw verify}. */
    public Verification verify(Settings settings) {
        return new Verification(study(settings, study -> study.verify(Monitor.NONE)));
    }

    private <T> T study(Settings settings, Function<Study, T> work) {
        return translating(() -> work.apply(new Study(file, settings.options())));
    }

    private static <T> T translating(Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidModelException e) {
            throw new ModelException(e.getMessage());
        }
    }
}
