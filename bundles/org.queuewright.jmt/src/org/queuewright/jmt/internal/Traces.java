package org.queuewright.jmt.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.queuewright.model.internal.syntax.Names;

/**
 * Finds the files that JMT's replayer reads. Their paths are often those of another machine.
 *
 * @param source the JMT file
 * @param target the file from whose folder the converted model names them
 */
record Traces(Path source, Path target) {
    /** The path in quotes, for the argument {@code file}. */
    String quoted(Tag fileName) {
        String given = fileName.value().strip();
        List<Path> places = places(given.replace('\\', '/'));
        Path found = places.stream()
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        fileName,
                        "the trace file " + Names.quote(given) + " is missing"
                                + (places.isEmpty()
                                        ? ""
                                        : "; it was looked for as "
                                                + Names.list(
                                                        places.stream()
                                                                .map(Path::toString)
                                                                .toList(),
                                                        "and"))));
        Path folder = folderOf(target);
        String path = (found.getRoot().equals(folder.getRoot()) ? folder.relativize(found) : found)
                .toString()
                .replace('\\', '/');
        String quote = path.contains("'") ? "\"" : "'";
        return quote + path + quote;
    }

    /** As written, unless that is on another machine's drive or share, and then beside the model. */
    private List<Path> places(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        List<Path> places = new ArrayList<>();
        for (String candidate : path.startsWith("//") ? List.of(name) : List.of(path, name)) {
            resolve(candidate).filter(place -> !places.contains(place)).ifPresent(places::add);
        }
        return places;
    }

    private Optional<Path> resolve(String candidate) {
        try {
            boolean foreignDrive =
                    candidate.matches("[A-Za-z]:/.*") && !Path.of(candidate).isAbsolute();
            return foreignDrive || candidate.chars().anyMatch(Character::isISOControl)
                    ? Optional.empty()
                    : Optional.of(folderOf(source).resolve(candidate).normalize());
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().normalize().getParent();
    }
}
