import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Makes the third-party notices of a package from the libraries that are in it, and fails if one of them is not in
 * {@code libraries.txt}. Run in the root of the checkout, as {@code write FOLDER} or {@code check FOLDER...}.
 */
public final class Notices {
    private static final Path TABLE = Path.of("releng/packages/libraries.txt");
    private static final Path LICENCES = TABLE.resolveSibling("licences");
    private static final Pattern LEGAL_FILE =
            Pattern.compile("(?i)about[^/]*\\.html|(about_files|license)/.+|(META-INF/)?[^/]*(licen[cs]e|notice)[^/]*");

    private static final String PREFACE = """
            Third-party notices

            This package holds the libraries below, each under its own licence. The texts of the licences are in
            notices/licences. The notices that a library carries itself are in notices, under the name of its file.
            The source code of each library is available from the address given.

            No library's code was changed. Some jars have lost their signature or gained an OSGi manifest. Each is
            a file of its own, which you may replace with another build of that library.
            """;

    private record Library(String name, List<String> licences, String source, List<String> bundles) {
        static Library parse(String line) {
            String[] cells = line.split("\\s*\\|\\s*");
            if (cells.length != 4) {
                throw new IllegalArgumentException(TABLE + ": this line needs four cells: " + line);
            }
            return new Library(cells[0], List.of(cells[1].split(" ")), cells[2], List.of(cells[3].split(" ")));
        }

        boolean covers(Path file) {
            String id = name(file).replaceFirst("_\\d+\\.\\d.*", "");
            return bundles.stream()
                    .anyMatch(bundle -> bundle.endsWith(".*")
                            ? (id + ".").startsWith(bundle.substring(0, bundle.length() - 1))
                            : id.equals(bundle));
        }

        private static String name(Path file) {
            return file.getFileName().toString().replaceFirst("\\.jar$", "");
        }
    }

    private Notices() {}

    public static void main(String[] args) throws IOException {
        if (args.length < 2 || !List.of("write", "check").contains(args[0])) {
            fail("usage: Notices write|check FOLDER...");
        }
        for (String folder : List.of(args).subList(1, args.length)) {
            Map<Library, List<Path>> packed = identify(Path.of(folder));
            if ("write".equals(args[0])) {
                write(Path.of(folder), packed);
            }
        }
    }

    private static Map<Library, List<Path>> identify(Path folder) throws IOException {
        List<Path> unknown = foreignCode(folder);
        if (unknown.isEmpty()) {
            fail(folder + " holds no library.");
        }
        Map<Library, List<Path>> packed = new LinkedHashMap<>();
        for (String line : Files.readAllLines(TABLE)) {
            if (!line.isBlank() && !line.startsWith("#")) {
                Library library = Library.parse(line);
                for (String licence : library.licences()) {
                    if (!Files.exists(LICENCES.resolve(licence + ".txt"))) {
                        fail(LICENCES + " lacks " + licence + ".txt, for " + library.name() + ".");
                    }
                }
                List<Path> files = unknown.stream().filter(library::covers).toList();
                if (unknown.removeAll(files)) {
                    packed.put(library, files);
                }
            }
        }
        if (!unknown.isEmpty()) {
            fail("Packed without a notice. Add each to " + TABLE + ": "
                    + unknown.stream().map(Path::getFileName).toList());
        }
        return packed;
    }

    /** Each plug-in, whether jar or folder, and each jar elsewhere, unless it is Queuewright's own. */
    private static List<Path> foreignCode(Path folder) throws IOException {
        Path plugins = folder.resolve("plugins");
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> found = new ArrayList<>(files.filter(file -> plugins.equals(file.getParent())
                            || file.toString().endsWith(".jar") && !file.startsWith(plugins))
                    .filter(file -> !Library.name(file).matches("org\\.queuewright\\..*|qw|artifacts|content"))
                    .toList());
            Collections.sort(found);
            return found;
        }
    }

    private static void write(Path folder, Map<Library, List<Path>> packed) throws IOException {
        Path notices = folder.resolve("notices");
        StringBuilder text = new StringBuilder(PREFACE);
        for (Map.Entry<Library, List<Path>> entry : packed.entrySet()) {
            Library library = entry.getKey();
            text.append("\n%s\n  Licence: %s\n  Source:  %s\n"
                    .formatted(library.name(), String.join(", ", library.licences()), library.source()));
            for (String licence : library.licences()) {
                copy(LICENCES.resolve(licence + ".txt"), notices.resolve("licences/" + licence + ".txt"));
            }
            for (Path file : entry.getValue()) {
                text.append("  File:    ").append(folder.relativize(file)).append('\n');
                Path own = notices.resolve(Library.name(file));
                if (Files.isDirectory(file)) {
                    copyLegalFiles(file, own);
                } else {
                    try (FileSystem jar = FileSystems.newFileSystem(file)) {
                        copyLegalFiles(jar.getPath("/"), own);
                    }
                }
            }
        }
        Files.writeString(folder.resolve("NOTICES.txt"), text);
    }

    private static void copyLegalFiles(Path root, Path target) throws IOException {
        try (Stream<Path> files = Files.walk(root, 2)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String name = root.relativize(file).toString().replace('\\', '/');
                if (LEGAL_FILE.matcher(name).matches()) {
                    copy(file, target.resolve(name.replace("META-INF/", "")));
                }
            }
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.write(to, Files.readAllBytes(from));
    }

    private static void fail(String message) {
        System.err.println(message);
        System.exit(1);
    }
}
