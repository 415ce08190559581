package heirloom.model.kind.classes;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Snapshot;
import heirloom.model.loading.ObjectFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Looks for a name in the files beside the open ones that a rename cannot change: templates, settings and objects. */
final class OtherFiles {
    private static final Pattern TEMPLATE = Pattern.compile(".*\\.(?:epl?|tt2?|tx|tmpl|mas|mc|mi|mhtml|inc|ph|al|xs)");
    private static final Pattern SETTINGS = Pattern.compile(".*\\.(?:conf|cfg|ini|ya?ml|json)");

    private OtherFiles() {}

    static List<Problem> hazards(ClassSubject subject) {
        Snapshot snapshot = subject.snapshot();
        boolean method = subject.method().isPresent();
        String name = Pattern.quote(subject.name());
        Pattern use = Pattern.compile(method ? "(?:->\\s*|::)" + name + "\\b" : "(?<![\\w:])" + name + "(?![\\w:])");
        Pattern dotted = Pattern.compile("(?:\\[%|<:|^\\s*:)[^%]*\\." + name + "\\b");
        List<Problem> found = new ArrayList<>();
        for (ObjectFiles.Candidate candidate : ObjectFiles.list(folders(snapshot), unreadable -> {})) {
            Path path = candidate.path();
            String fileName = String.valueOf(path.getFileName());
            boolean wanted = snapshot.file(path)
                    .map(file -> !(snapshot.kindOf(file) instanceof ClassKind))
                    .orElse(TEMPLATE.matcher(fileName).matches()
                            || (!method && SETTINGS.matcher(fileName).matches() && !fileName.contains("META")));
            try {
                List<String> lines =
                        wanted ? ObjectFiles.bytes(path).latin1().lines().toList() : List.of();
                IntStream.range(0, lines.size())
                        .filter(i -> use.matcher(lines.get(i)).find()
                                || (method && dotted.matcher(lines.get(i)).find()))
                        .forEach(i -> found.add(
                                Problem.error(path, i + 1, "this file names it, and is no module or script")));
            } catch (RefusedException e) {
                found.add(e.problem());
            }
        }
        return found;
    }

    /** A label is a path from the folder that was opened, or the name of a file that was opened by itself. */
    private static List<Path> folders(Snapshot snapshot) {
        Set<Path> folders = new TreeSet<>();
        Set<Path> doubtful = new TreeSet<>();
        for (OpenFile<?> file : snapshot.files()) {
            Path label = Path.of(file.label());
            if (!file.standing().outside() && file.path().endsWith(label)) {
                Path folder = file.path();
                for (int i = 0; i < label.getNameCount(); i++) {
                    folder = folder.resolveSibling("");
                }
                (label.getNameCount() > 1 ? folders : doubtful).add(folder);
            }
        }
        doubtful.stream().filter(folder -> hasOnlyOpenPerl(snapshot, folder)).forEach(folders::add);
        return List.copyOf(folders);
    }

    private static boolean hasOnlyOpenPerl(Snapshot snapshot, Path folder) {
        try {
            return ObjectFiles.directlyIn(folder).stream()
                    .allMatch(path ->
                            snapshot.file(path).isPresent() || !new ObjectFiles.Candidate(path, false).isModule());
        } catch (RefusedException e) {
            return false;
        }
    }
}
