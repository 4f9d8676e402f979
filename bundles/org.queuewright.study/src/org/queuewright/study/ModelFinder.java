package org.queuewright.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.queuewright.jmt.JmtFile;

/** Finds model files. */
public final class ModelFinder {
    private static final String EXTENSION = ".qnet";

    private ModelFinder() {}

    /**
     * Each model once, in the order given. A folder stands for the models in and below it, by name, without hidden ones,
     * or for its JMT files if it has no others;
     * any other path stands for itself, so that loading it says what is wrong.
     *
     * @throws InvalidOptionException if a folder holds no model
     */
    public static List<Path> find(List<Path> paths) {
        List<Path> found = new ArrayList<>();
        for (Path path : paths) {
            int before = found.size();
            if (Files.isDirectory(path)) {
                search(
                        path,
                        entry -> nameOf(entry).toLowerCase(Locale.ROOT).endsWith(EXTENSION),
                        new HashSet<>(),
                        found);
                if (found.size() == before) {
                    search(path, JmtFile::matches, new HashSet<>(), found);
                }
            } else {
                found.add(path);
            }
            if (found.size() == before) {
                throw new InvalidOptionException(path + ": there is no " + EXTENSION + " file in this folder");
            }
        }
        Set<Path> seen = new HashSet<>();
        return found.stream()
                .filter(path -> seen.add(path.toAbsolutePath().normalize()))
                .toList();
    }

    private static void search(Path folder, Predicate<Path> wanted, Set<Path> visited, List<Path> found) {
        List<Path> entries;
        try (Stream<Path> listing = Files.list(folder)) {
            if (!visited.add(folder.toRealPath())) {
                return;
            }
            entries = listing.filter(entry -> !nameOf(entry).startsWith("."))
                    .sorted(Comparator.comparing(ModelFinder::nameOf))
                    .toList();
        } catch (IOException e) {
            // Loading it tells why, and the other models are still done.
            found.add(folder);
            return;
        }
        for (Path entry : entries) {
            if (Files.isDirectory(entry)) {
                search(entry, wanted, visited, found);
            } else if (wanted.test(entry) && (Files.isRegularFile(entry) || !Files.exists(entry))) {
                // A pipe would hold up the rest for ever, while a broken link is worth a message.
                found.add(entry);
            }
        }
    }

    private static String nameOf(Path entry) {
        return entry.getFileName().toString();
    }
}
