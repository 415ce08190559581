package heirloom.model.modules;

import heirloom.model.modules.LibraryFolder.Base;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.FilePackages;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.perl.Token.Kind;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Works out the usual ways of writing a path near a file, running nothing: strings, FindBin, File::Basename, File::Spec,
 * Cwd, and the objects of Path::Tiny, Path::Class and Mojo::File. Anything else has no value.
 */
final class PathExpression {
    private static final int DEEPEST = 64;
    private static final int LONGEST_PATH = 4096;
    private static final Pattern PIECE =
            Pattern.compile("\\$\\{([\\w:]+)}|\\$(\\w++(?:::\\w++){0,9})|[^$@\\\\]+|(?s:.)");
    private static final Set<String> CLASSES = Set.of(
            "File::Spec", "File::Spec::Unix", "Path::Tiny", "Mojo::File", "Path::Class::Dir", "Path::Class::File");

    private final Tokens tokens;
    private final Map<String, LibraryFolder> names;
    private final int to;
    private int at;
    private int depth;

    /** The names are of the variables, with their sigil, and the constants that have a value so far. */
    PathExpression(Tokens tokens, Map<String, LibraryFolder> names, int from, int to) {
        this.tokens = tokens;
        this.names = names;
        this.at = from;
        this.to = to;
    }

    /** Returns each element of the list; one that cannot be worked out is empty. */
    List<Optional<LibraryFolder>> list() {
        return list(to);
    }

    private List<Optional<LibraryFolder>> list(int end) {
        List<Optional<LibraryFolder>> values = new ArrayList<>();
        while (at < end) {
            if (tokens.is(at, Kind.STRING) && tokens.text(at).startsWith("qw")) {
                new Arguments(tokens, "", at, at + 1)
                        .words()
                        .forEach(word -> values.add(Optional.of(LibraryFolder.written(word.text()))));
                at++;
            } else if (tokens.is(at, "(") && endsElement(tokens.after(at), end)) {
                values.addAll(enclosed());
            } else if (!endsElement(at, end)) {
                Optional<LibraryFolder> value = joined(end);
                values.add(endsElement(at, end) ? value : Optional.empty());
            }
            while (!endsElement(at, end)) {
                at = tokens.after(at);
            }
            at = Math.min(at + 1, end);
        }
        return values;
    }

    private boolean endsElement(int token, int end) {
        return token >= end || tokens.is(token, ",") || tokens.is(token, "=>");
    }

    private List<Optional<LibraryFolder>> enclosed() {
        int close = tokens.partner(at++);
        List<Optional<LibraryFolder>> values = list(close);
        at = close + 1;
        return values;
    }

    private Optional<LibraryFolder> joined(int end) {
        Optional<LibraryFolder> value = chain(end);
        while (at < end && tokens.is(at, ".")) {
            at++;
            value = join(value, chain(end));
        }
        return value.filter(found -> found.path().length() <= LONGEST_PATH);
    }

    private static Optional<LibraryFolder> join(Optional<LibraryFolder> left, Optional<LibraryFolder> right) {
        return left.flatMap(first -> right.flatMap(first::followedBy))
                .filter(found -> found.path().length() <= LONGEST_PATH);
    }

    private Optional<LibraryFolder> chain(int end) {
        if (at >= end || depth > DEEPEST) {
            return Optional.empty();
        }
        depth++;
        Optional<LibraryFolder> value = term(end);
        while (at + 1 < end && tokens.is(at, "->")) {
            String method = tokens.text(at + 1);
            at += 2;
            List<Optional<LibraryFolder>> arguments = new ArrayList<>(List.of(value));
            arguments.addAll(tokens.is(at, "(") ? enclosed() : List.of());
            value = call(method, arguments);
        }
        depth--;
        return value;
    }

    private Optional<LibraryFolder> term(int end) {
        if (tokens.is(at, "(")) {
            List<Optional<LibraryFolder>> values = enclosed();
            return values.size() == 1 ? values.get(0) : Optional.empty();
        }
        int token = at;
        String text = tokens.text(token);
        at = tokens.after(at);
        if (tokens.is(token, Kind.STRING)) {
            return string(token);
        } else if (tokens.is(token, Kind.NUMBER)) {
            return Optional.of(LibraryFolder.written(text));
        } else if (!tokens.isName(token) || text.equals("__FILE__") || names.containsKey(text)) {
            return named(text);
        } else if (CLASSES.contains(text) && tokens.is(at, "->")) {
            text = tokens.text(at + 1);
            at += 2;
        }
        String function = FilePackages.lastPart(text);
        if (tokens.is(at, "(")) {
            return call(function, enclosed());
        }
        Optional<LibraryFolder> constant = call(function, List.of());
        return constant.isPresent() ? constant : call(function, list(end));
    }

    private Optional<LibraryFolder> named(String name) {
        return switch (name.replace("$FindBin::", "$")) {
            case "__FILE__", "$0" -> Optional.of(new LibraryFolder(Base.FILE, ""));
            case "$Bin", "$Dir" -> Optional.of(names.getOrDefault(name, new LibraryFolder(Base.BIN, "")));
            case "$RealBin", "$RealDir" -> Optional.of(names.getOrDefault(name, new LibraryFolder(Base.REAL_BIN, "")));
            default -> Optional.ofNullable(names.get(name));
        };
    }

    private Optional<LibraryFolder> string(int token) {
        String text = tokens.text(token);
        if (!text.startsWith("\"") && !text.startsWith("qq")) {
            return new Arguments(tokens, "", token, token + 1)
                    .words().stream().findFirst().map(word -> LibraryFolder.written(word.text()));
        }
        String quoted = text.startsWith("qq") ? text.substring(2).strip() : text;
        Matcher piece = PIECE.matcher(quoted)
                .region(Math.min(1, quoted.length()), Math.max(Math.min(1, quoted.length()), quoted.length() - 1));
        Optional<LibraryFolder> value = Optional.of(LibraryFolder.written(""));
        while (value.isPresent() && piece.find()) {
            String variable = piece.group(1) == null ? piece.group(2) : piece.group(1);
            if (variable == null && "$@\\".contains(piece.group())) {
                return Optional.empty();
            }
            value = join(
                    value,
                    variable == null
                            ? Optional.of(LibraryFolder.written(Names.decode(piece.group())))
                            : named("$" + variable));
        }
        return value;
    }

    /** A method has its object as the first argument. */
    private static Optional<LibraryFolder> call(String function, List<Optional<LibraryFolder>> arguments) {
        if (arguments.isEmpty()) {
            return switch (function) {
                case "updir" -> Optional.of(LibraryFolder.written(".."));
                case "curdir", "cwd", "getcwd" -> Optional.of(LibraryFolder.written("."));
                case "curfile" -> Optional.of(new LibraryFolder(Base.REAL_FILE, ""));
                default -> Optional.empty();
            };
        } else if (arguments.stream().anyMatch(Optional::isEmpty)) {
            return Optional.empty();
        }
        LibraryFolder first = arguments.get(0).orElseThrow();
        List<LibraryFolder> rest =
                arguments.stream().skip(1).flatMap(Optional::stream).toList();
        return switch (function) {
            case "dirname" -> Optional.of(first.parent());
            case "parent" -> ancestor(first, rest.isEmpty() ? "1" : rest.get(0).path());
            case "dir" -> rest.isEmpty() && isFile(first) ? Optional.of(first.parent()) : beneath(first, rest);
            case "catdir", "catfile", "path", "file", "new", "child", "subdir" -> beneath(first, rest);
            case "sibling" -> beneath(first.parent(), rest);
            case "abs_path", "realpath", "fast_abs_path", "resolve" -> Optional.of(first.real());
            case "rel2abs", "absolute" -> rest.isEmpty() ? Optional.of(first) : beneath(rest.get(0), List.of(first));
            case "canonpath", "cleanup", "stringify", "to_string", "to_abs" -> Optional.of(first);
            default -> Optional.empty();
        };
    }

    private static boolean isFile(LibraryFolder value) {
        return value.path().isEmpty() && (value.base() == Base.FILE || value.base() == Base.REAL_FILE);
    }

    private static Optional<LibraryFolder> ancestor(LibraryFolder value, String levels) {
        return levels.matches("[1-9]")
                ? Optional.of(new LibraryFolder(value.base(), value.path() + "/..".repeat(Integer.parseInt(levels))))
                : Optional.empty();
    }

    private static Optional<LibraryFolder> beneath(LibraryFolder folder, List<LibraryFolder> parts) {
        Optional<LibraryFolder> value = Optional.of(folder);
        for (LibraryFolder part : parts) {
            value = join(value.map(found -> found.child("")), Optional.of(part));
        }
        return value;
    }
}
