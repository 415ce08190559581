package heirloom.model.modules;

import heirloom.model.modules.LibraryFolder.Base;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * What one file does to {@code @INC} as it loads. It does not change once the file has been read.
 *
 * <pre>{@code
 * use lib "$FindBin::Bin/../lib";
 * BEGIN { unshift @INC, dirname(__FILE__) . '/vendor' }
 * }</pre>
 */
final class IncludePath {
    private static final Set<String> RELATIVE = Set.of("lib::relative", "lib::abs");
    private static final Set<String> LIST_ENDS = Set.of("if", "unless", "or", "and");

    private final List<Change> changes = new ArrayList<>();

    /** The values that variables and constants have while the file compiles, and then while it runs. */
    private final Map<String, LibraryFolder> compiling = new HashMap<>();

    private final Map<String, LibraryFolder> running = new HashMap<>();

    /** Few files touch {@code @INC}, so assignments are worked out only when one does. */
    private final List<Runnable> assignments = new ArrayList<>();

    private enum Effect {
        PREPEND,
        APPEND,
        REMOVE
    }

    private record Change(Effect effect, List<LibraryFolder> folders, int offset, boolean early) {}

    void read(Clause clause) {
        Tokens tokens = clause.tokens();
        int from = clause.from();
        int list = tokens.is(from + 1, "(") ? from + 2 : from + 1;
        if (clause.uses("lib") || RELATIVE.contains(clause.used())) {
            change(Effect.PREPEND, clause, clause.importsFrom(), clause.to());
        } else if (tokens.is(from, "no") && tokens.is(from + 1, "lib")) {
            change(Effect.REMOVE, clause, from + 2, clause.to());
        } else if (clause.uses("constant") && tokens.isName(from + 2)) {
            assignments.add(() -> assign(clause, tokens.text(from + 2), from + 4));
        } else if (clause.scope().deferred()) {
            return;
        } else if ((tokens.is(from, "unshift") || tokens.is(from, "push")) && tokens.is(list, "@INC")) {
            int end = list == from + 1 ? clause.to() : tokens.partner(from + 1);
            change(tokens.is(from, "push") ? Effect.APPEND : Effect.PREPEND, clause, list + 1, end);
        } else if (tokens.is(from, "@INC") && tokens.is(from + 1, "=")) {
            boolean last = tokens.is(from + 2, "(") && tokens.is(from + 3, "@INC");
            change(last ? Effect.APPEND : Effect.PREPEND, clause, from + 2, clause.to());
        } else if (tokens.is(from, "lib") && tokens.is(from + 1, "->") && tokens.is(from + 2, "import")) {
            change(Effect.PREPEND, clause, from + 3, clause.to());
        } else {
            int variable = tokens.is(from, "my") || tokens.is(from, "our") ? from + 1 : from;
            if (tokens.is(variable, Kind.VARIABLE) && tokens.is(variable + 1, "=")) {
                assignments.add(() -> assign(clause, tokens.text(variable), variable + 2));
            }
        }
    }

    /** Lets go of the file's tokens. */
    void finish() {
        assignments.clear();
    }

    boolean isEmpty() {
        return changes.isEmpty();
    }

    /**
     * Returns the folders that come before Perl's own, or those that come after.
     *
     * @param use the offset of the statement that loads a module while the file compiles, if one does
     */
    List<LibraryFolder> folders(OptionalInt use, boolean first) {
        List<LibraryFolder> folders = new ArrayList<>();
        changes.stream()
                .filter(change -> use.isEmpty() || (change.early() && change.offset() < use.getAsInt()))
                .sorted(Comparator.comparing(change -> !change.early()))
                .forEach(change -> {
                    if (change.effect() == Effect.REMOVE) {
                        folders.removeAll(change.folders());
                    } else if (first == (change.effect() == Effect.PREPEND)) {
                        folders.addAll(first ? 0 : folders.size(), change.folders());
                    }
                });
        return folders;
    }

    private void change(Effect effect, Clause clause, int from, int to) {
        assignments.forEach(Runnable::run);
        assignments.clear();
        List<LibraryFolder> folders = values(clause, from, to).stream()
                .flatMap(Optional::stream)
                .map(folder -> RELATIVE.contains(clause.used()) ? besideFile(folder) : folder)
                .toList();
        changes.add(new Change(effect, folders, clause.range().start(), isEarly(clause)));
    }

    private static LibraryFolder besideFile(LibraryFolder folder) {
        return folder.base() == Base.WRITTEN && !folder.path().startsWith("/")
                ? new LibraryFolder(Base.REAL_FILE, "").parent().child(folder.path())
                : folder;
    }

    private void assign(Clause clause, String name, int from) {
        List<Optional<LibraryFolder>> values = values(clause, from, clause.to());
        LibraryFolder value = values.size() == 1 ? values.get(0).orElse(null) : null;
        running.compute(name, (key, old) -> value);
        if (isEarly(clause)) {
            compiling.compute(name, (key, old) -> value);
        }
    }

    private List<Optional<LibraryFolder>> values(Clause clause, int from, int to) {
        Tokens tokens = clause.tokens();
        int end = from;
        while (end < to && !(tokens.is(end, Kind.KEYWORD) && LIST_ENDS.contains(tokens.text(end)))) {
            end = tokens.after(end);
        }
        return new PathExpression(tokens, isEarly(clause) ? compiling : running, from, Math.min(end, to)).list();
    }

    private static boolean isEarly(Clause clause) {
        return clause.scope().early()
                || !clause.used().isEmpty()
                || clause.tokens().is(clause.from(), "no");
    }
}
