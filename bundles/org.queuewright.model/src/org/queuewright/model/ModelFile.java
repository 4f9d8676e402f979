package org.queuewright.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.queuewright.core.experiment.Experiment;
import org.queuewright.core.scenario.Scenario;
import org.queuewright.model.internal.bind.Binding;
import org.queuewright.model.internal.bind.SweepTrial;
import org.queuewright.model.internal.xml.ModelReader;
import org.queuewright.model.internal.xml.ModelReader.Document;
import org.queuewright.model.internal.xml.ModelWriter;
import org.queuewright.model.internal.xml.SourceText;
import org.queuewright.model.qnet.Element;
import org.queuewright.model.qnet.Network;

/** A model without errors, ready to be bound to scenarios. Several threads may bind at once. */
public final class ModelFile {
    private final Document document;
    private final Network network;
    /** From the elements of the document to the caller's own, when the document is a snapshot of those. */
    private final Map<Element, Element> originals = new IdentityHashMap<>();

    private final Map<String, Double> parameters;
    private final List<Experiment> experiments;
    private final List<Problem> warnings;
    private final UnaryOperator<Problem> placing;

    private ModelFile(SourceText source, Network original) {
        this(source, original, List.of(), UnaryOperator.identity());
    }

    private ModelFile(SourceText source, Network original, List<Problem> notes, UnaryOperator<Problem> placing) {
        this.placing = placing;
        document = ModelReader.read(source);
        network = original == null ? document.network() : original;
        if (original != null) {
            pair(document.network(), original);
        }
        Binding binding = new Binding(document, Map.of());
        parameters = binding.parameters();
        experiments = binding.experiments();
        warnings = Stream.concat(notes.stream(), withoutErrors(binding, Map.of()).stream())
                .toList();
    }

    /**
     * Reads and validates a file.
     *
     * @throws InvalidModelException when it cannot be read, or has errors
     */
    public static ModelFile load(Path file) {
        return new ModelFile(SourceText.read(file), null);
    }

    /**
     * Validates a network as it is now; later edits do not show. Lines are those that saving it would give.
     *
     * @param file for messages and for finding data files; it need not exist, and may be null
     * @throws InvalidModelException when it has errors
     */
    public static ModelFile of(Network network, Path file) {
        return new ModelFile(ModelWriter.write(network).in(file), network);
    }

    /**
     * As {@link #of}, for a network that was converted from another format.
     *
     * @param notes the warnings of the conversion
     * @param placing moves a problem to the place in the other file that its element came from
     */
    public static ModelFile converted(Network network, Path file, List<Problem> notes, UnaryOperator<Problem> placing) {
        return new ModelFile(ModelWriter.write(network).in(file), network, notes, placing);
    }

    /** As {@link #load}, for a file with this text. */
    public static ModelFile parse(String text, Path file) {
        return new ModelFile(SourceText.of(text, file), null);
    }

    /** All the problems of a file, in its order, with those that arise only at a point of a sweep. Never throws. */
    public static List<Problem> check(Path file) {
        return check(() -> load(file));
    }

    /** As {@link #check(Path)}, for a network as it is now. */
    public static List<Problem> check(Network network, Path file) {
        return check(() -> of(network, file));
    }

    /** As {@link #check(Path)}, for a model that is loaded in some other way. */
    public static List<Problem> check(Supplier<ModelFile> loader) {
        try {
            return loader.get().check();
        } catch (InvalidModelException e) {
            return e.problems();
        }
    }

    /** The warnings, and the errors that arise only at a point of a sweep. Large grids are sampled. */
    public synchronized List<Problem> check() {
        List<Problem> problems = new ArrayList<>(warnings);
        SweepTrial.errors(document, experiments).forEach(problem -> problems.add(onOriginal(problem)));
        problems.sort(Comparator.comparingInt(Problem::line).thenComparingInt(Problem::column));
        return List.copyOf(problems);
    }

    public Path path() {
        return document.source().file();
    }

    /** For reading. To edit, load a {@link QnetResource} and pass its network to {@link #of}. */
    public Network network() {
        return network;
    }

    public List<Problem> warnings() {
        return warnings;
    }

    /** The values that the file gives, in its order. */
    public Map<String, Double> parameters() {
        return parameters;
    }

    public List<Experiment> experiments() {
        return experiments;
    }

    /**
     * An experiment when some parameters have other values, which its settings and bounds may use. The other experiments
     * need not make sense with these values.
     *
     * @param verifying whether the scenario must then have the measures that the experiment expects
     */
    public synchronized Experiment experiment(String name, Map<String, Double> overrides, boolean verifying) {
        Binding binding = new Binding(document, overrides);
        Optional<Experiment> bound = binding.experiment(name);
        if (verifying) {
            binding.checkExpectations(name);
        }
        withoutErrors(binding, overrides);
        return bound.orElseThrow(() -> new IllegalArgumentException("there is no experiment " + name));
    }

    /**
     * The scenario with some parameters replaced. Parameters that use those follow them.
     *
     * @throws InvalidModelException for an unknown parameter, or values that make the model wrong
     */
    public synchronized Scenario bind(Map<String, Double> overrides) {
        // Synchronized because EMF creates its lists lazily, even for a reader.
        Binding binding = new Binding(document, overrides);
        withoutErrors(binding, overrides);
        return binding.scenario().orElseThrow();
    }

    private List<Problem> withoutErrors(Binding binding, Map<String, Double> overrides) {
        List<Problem> problems =
                binding.problems().stream().map(this::onOriginal).toList();
        if (problems.stream().anyMatch(Problem::isError)) {
            throw new InvalidModelException(problems.stream()
                    .filter(problem -> problem.isError() || overrides.isEmpty())
                    .map(problem -> SweepTrial.with(problem, overrides, ""))
                    .toList());
        }
        return problems;
    }

    private Problem onOriginal(Problem problem) {
        return placing.apply(problem.withElement(originals.getOrDefault(problem.element(), problem.element())));
    }

    private void pair(Element copy, Element original) {
        originals.put(copy, original);
        List<Element> copies = Elements.children(copy, Element.class);
        List<Element> children = Elements.children(original, Element.class);
        for (int i = 0; i < copies.size(); i++) {
            pair(copies.get(i), children.get(i));
        }
    }
}
