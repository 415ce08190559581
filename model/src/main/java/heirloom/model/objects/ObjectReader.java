package heirloom.model.objects;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.objects.ObjectFile.IndirectLine;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a file from top to bottom. A search by line would be misled by values that hold statements themselves. */
final class ObjectReader {
    private static final Pattern INDIRECT_LINE = Pattern.compile(
            "eval\\s*`(?:perl )?([^`\n]*?) +serialize +-p *`\\s*;(?:\\s*die\\s+\\$@\\s+if\\s+\\$@\\s*;)?");
    private static final Pattern MAIN_CALL = Pattern.compile("(?:internal::main|main|__main__)\\s*\\(\\s*\\)\\s*;");
    private static final Pattern END = Pattern.compile("__(?:END|DATA)__\\b[^\n]*\n?");

    private static final int MOST_ATTRIBUTES = 100_000;

    private final Path path;
    private final String source;
    private final List<IndirectLine> indirectLines = new ArrayList<>();
    private final List<Statement> statements = new ArrayList<>();
    private final List<Integer> foreign = new ArrayList<>();
    private int at;

    ObjectReader(Path path, String source) {
        this.path = path;
        this.source = source;
    }

    ObjectFile read(boolean sharing) throws RefusedException {
        int preludeEnd = Prelude.end(path, source);
        StatementParser parser = new StatementParser(path, source);
        SharedSource.Builder shared = new SharedSource.Builder(source, sharing);
        int code = source.indexOf(Prelude.FORM_DEFINER);
        // The first blank line ends the header, which is each file's own.
        int common = Math.min(code, Math.max(0, source.indexOf("\n\n")));
        shared.share(common, code);
        Bytes formDefiner = shared.share(code, preludeEnd);
        int mainCall = -1;
        boolean ended = false;
        at = preludeEnd;
        while (!ended && skipBlanks()) {
            int start = at;
            Statement statement = parser.parse(at);
            if (statement != null) {
                if (statements.size() == MOST_ATTRIBUTES) {
                    throw damaged(start, "the file has more attributes than the limit of 100,000");
                }
                statements.add(shared.share(statement));
                at = statement.whole().end();
            } else if (skip(MAIN_CALL)) {
                mainCall = mainCall < 0 ? start : mainCall;
            } else if (skip(END)) {
                ended = true;
            } else if (!readIndirectLine()) {
                skipForeignCode();
            }
        }
        if (!ended && (mainCall < 0 || Prelude.readsData(source.substring(0, preludeEnd)))) {
            throw damaged(source.length() - 1, "truncated: the file ends without its closing __END__ or __DATA__ line");
        } else if (statements.isEmpty()) {
            throw damaged(preludeEnd, "the file holds no attribute that can be read");
        }
        Bytes freeData = shared.share(at, source.length());
        return new ObjectFile(
                path,
                shared.build(),
                new ObjectFile.Layout(
                        preludeEnd,
                        formDefiner,
                        indirectLines,
                        new StatementTable(statements),
                        foreign,
                        mainCall,
                        at,
                        freeData));
    }

    /** Moves past whitespace, comments and POD, and says whether anything is left. */
    private boolean skipBlanks() {
        while (at < source.length()) {
            char c = source.charAt(at);
            if (Whitespace.is(c)) {
                at++;
                continue;
            }
            Token token = c == '#' || c == '=' ? new PerlLexer(source, at).next() : null;
            if (token == null || token.kind() == Token.Kind.OPERATOR) {
                return true;
            }
            at = token.end();
        }
        return false;
    }

    private boolean skip(Pattern pattern) {
        Matcher matcher = matcherAt(pattern, at);
        boolean found = matcher.lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    private Matcher matcherAt(Pattern pattern, int offset) {
        return pattern.matcher(source).region(offset, source.length());
    }

    private boolean readIndirectLine() {
        Matcher line = matcherAt(INDIRECT_LINE, at);
        if (!line.lookingAt()) {
            return false;
        }
        String reference = Quotes.readDouble(line.group(1)).orElse(line.group(1));
        indirectLines.add(new IndirectLine(Names.decode(reference), at));
        at = line.end();
        return true;
    }

    /** Moves to the next thing that this reader knows. The lexer keeps it from looking inside strings and blocks. */
    private void skipForeignCode() throws RefusedException {
        int start = at;
        PerlLexer lexer = new PerlLexer(source, start);
        int depth = 0;
        boolean complete = false;
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            char first = source.charAt(token.start());
            if (token.kind() != Token.Kind.BODY && ConflictMarkers.isAt(source, token.start())) {
                throw ConflictMarkers.refusal(path, source, token.start());
            } else if (complete && token.kind() != Token.Kind.BODY && isKnownAt(token.start())) {
                foreign.add(start);
                at = token.start();
                return;
            } else if (token.kind() == Token.Kind.BRACKET) {
                depth += "([{".indexOf(first) >= 0 ? 1 : -1;
                complete = depth == 0 && first == '}';
            } else if (token.kind() != Token.Kind.COMMENT
                    && token.kind() != Token.Kind.POD
                    && token.kind() != Token.Kind.BODY) {
                complete = depth == 0 && first == ';';
            }
        }
        throw damaged(start, "truncated or damaged: the statement that starts here never ends");
    }

    private boolean isKnownAt(int offset) {
        return StatementParser.startsAt(source, offset)
                || matcherAt(MAIN_CALL, offset).lookingAt()
                || matcherAt(END, offset).lookingAt()
                || matcherAt(INDIRECT_LINE, offset).lookingAt();
    }

    private RefusedException damaged(int offset, String cause) {
        return new RefusedException(Problem.error(path, ObjectFile.lineAt(source, offset), cause));
    }
}
