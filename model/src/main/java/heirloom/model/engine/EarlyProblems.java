package heirloom.model.engine;

import heirloom.model.document.OpenFile;
import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.ListedProblem;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The problems of the files that were typed in, ahead of a snapshot's slow work. In a large library they take a small
 * part of the time that everyone's take.
 */
public final class EarlyProblems {
    private final Snapshot source;
    private final Map<Path, List<ListedProblem>> byFile;

    private EarlyProblems(Snapshot source, Map<Path, List<ListedProblem>> byFile) {
        this.source = source;
        this.byFile = byFile;
    }

    /** Checks the files whose drafts differ between a snapshot that is shown and a later one, which need not be prepared. */
    public static EarlyProblems of(Snapshot next, Snapshot shown) {
        Map<Path, List<ListedProblem>> byFile = new HashMap<>();
        for (OpenFile<?> file : next.files()) {
            shown.file(file.path())
                    .filter(old -> !old.drafts().equals(file.drafts())
                            && !file.standing().outside())
                    .ifPresent(old -> {
                        List<DefinitionInfo> typed = next.kindOf(file).definitionsAhead(file);
                        // A problem must lead to a definition that the shown snapshot has.
                        if (!typed.isEmpty() && idsOf(typed).equals(idsOf(shown.definitionsIn(old)))) {
                            byFile.put(
                                    file.path(),
                                    typed.stream()
                                            .flatMap(info -> info.problems(file).stream())
                                            .toList());
                        }
                    });
        }
        return new EarlyProblems(next, byFile);
    }

    /** Returns a snapshot's problems, with these in place of their files' own unless the snapshot has caught up. */
    public List<ListedProblem> over(Snapshot shown) {
        if (byFile.isEmpty() || !isAheadOf(shown)) {
            return shown.problems();
        }
        return Stream.concat(
                        shown.problems().stream()
                                .filter(listed ->
                                        !byFile.containsKey(listed.problem().file())),
                        byFile.values().stream().flatMap(List::stream))
                .sorted(Snapshot.PROBLEM_ORDER)
                .toList();
    }

    public boolean isAheadOf(Snapshot shown) {
        return source.isNewerThan(shown);
    }

    private static List<DefinitionId> idsOf(List<DefinitionInfo> definitions) {
        return definitions.stream().map(DefinitionInfo::id).toList();
    }
}
