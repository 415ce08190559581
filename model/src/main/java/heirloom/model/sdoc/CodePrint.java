package heirloom.model.sdoc;

import heirloom.model.Bytes;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import java.util.ArrayList;
import java.util.List;

/**
 * Recognises a piece of Perl by its tokens. Comments and layout do not count, but every space inside a string does.
 *
 * @param print twelve characters that stand for the code
 * @param table the words of the {@code qw} list that fills its first hash, which is data and no part of the print
 */
public record CodePrint(String print, List<String> table) {
    public static CodePrint of(Bytes code) {
        List<String> tokens = tokens(code);
        List<String> table = List.of();
        for (int i = 2; i < tokens.size(); i++) {
            String token = tokens.get(i);
            if (tokens.get(i - 2).startsWith("%")
                    && tokens.get(i - 1).equals("=")
                    && token.matches("(?s)qw\\p{Punct}[^\\\\]+")) {
                table = List.of(token.substring(3, token.length() - 1)
                        .replaceFirst("^\\s+", "")
                        .split("\\s+"));
                tokens.set(i, "qw");
                break;
            }
        }
        String digest = ObjectInternals.digest(Bytes.ofLatin1(String.join("\0", tokens)));
        return new CodePrint(digest.substring(0, 12), table);
    }

    /** Returns the text of each token that is not a comment. */
    static List<String> tokens(Bytes code) {
        String text = code.latin1();
        List<String> tokens = new ArrayList<>();
        for (Token token : PerlLexer.tokens(text)) {
            if (token.kind() != Token.Kind.COMMENT && token.kind() != Token.Kind.POD) {
                tokens.add(token.text(text));
            }
        }
        return tokens;
    }
}
