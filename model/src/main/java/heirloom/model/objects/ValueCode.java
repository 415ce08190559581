package heirloom.model.objects;

import heirloom.model.Member;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;

/** An attribute's value as Perl tokens, each with its package. A value that is not Perl has none. */
final class ValueCode {
    static final String MAIN = "main";

    /** To SDoc, a paragraph that starts with a capital or a bar is not code. */
    private static final Pattern PARAGRAPH = Pattern.compile("(?md)(?:^.++\\n?)++");

    private static final Pattern PROSE = Pattern.compile("\\s*+[A-Z|]");

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final List<String> packages = new ArrayList<>();

    ValueCode(Member member) {
        text = member.value().latin1();
        if (member.extension().matches("\\.p[lm]\\.sdoc")) {
            read(PARAGRAPH
                    .matcher(text)
                    .replaceAll(found -> PROSE.matcher(found.group()).lookingAt()
                            ? found.group().replaceAll("[^\n]", " ")
                            : "$0"));
        } else if (member.extension().matches("\\.p[lm]")
                || AttributeName.isFunction(member.name())
                || member.name().startsWith(Attributes.META)) {
            read(text);
        }
    }

    List<Token> tokens() {
        return tokens;
    }

    /** Returns a token's text, or the empty string beyond either end. */
    String at(int index) {
        return index < 0 || index >= tokens.size() ? "" : tokens.get(index).text(text);
    }

    String packageAt(int index) {
        return packages.get(index);
    }

    /** Returns the index of the token that holds an offset, or -1 outside code. */
    int indexAt(int offset) {
        int found = Collections.binarySearch(
                tokens, new Token(Token.Kind.WORD, offset, offset), Comparator.comparingInt(Token::start));
        int index = found >= 0 ? found : -found - 2;
        return index >= 0 && offset < tokens.get(index).end() ? index : -1;
    }

    private void read(String code) {
        PerlLexer.tokens(code).stream()
                .filter(token -> token.kind() != Token.Kind.COMMENT
                        && token.kind() != Token.Kind.POD
                        && token.kind() != Token.Kind.DATA)
                .forEach(tokens::add);
        Deque<String> outer = new ArrayDeque<>();
        String current = MAIN;
        for (int i = 0; i < tokens.size(); i++) {
            if (at(i).equals("{")) {
                outer.push(current);
                current = at(i - 2).equals("package") ? at(i - 1) : current;
            } else if (at(i).equals("}") && !outer.isEmpty()) {
                current = outer.pop();
            } else if (at(i).equals(";") && at(i - 2).equals("package")) {
                current = at(i - 1);
            }
            packages.add(current);
        }
    }
}
