package heirloom.app.highlight;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javax.swing.text.Segment;
import org.fife.ui.rsyntaxtextarea.Token;
import org.fife.ui.rsyntaxtextarea.TokenMaker;
import org.fife.ui.rsyntaxtextarea.TokenTypes;

/** Colours text with one of RSyntaxTextArea's lexers, which work a line at a time and need no Swing window. */
record LibraryPainter(Supplier<TokenMaker> lexers) implements BiConsumer<String, Style[]> {
    @Override
    public void accept(String text, Style[] styles) {
        TokenMaker lexer = lexers.get();
        char[] chars = text.toCharArray();
        int state = TokenTypes.NULL;
        int start = 0;
        while (start <= text.length()) {
            int end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            Token token = lexer.getTokenList(new Segment(chars, start, end - start), state, start);
            for (; token != null; token = token.getNextToken()) {
                state = token.getType();
                if (token.isPaintable()) {
                    Arrays.fill(styles, token.getOffset(), Math.min(end, token.getEndOffset()), styleOf(state));
                }
            }
            start = end + 1;
        }
    }

    private static Style styleOf(int type) {
        return switch (type) {
            case TokenTypes.COMMENT_EOL,
                    TokenTypes.COMMENT_MULTILINE,
                    TokenTypes.COMMENT_DOCUMENTATION,
                    TokenTypes.COMMENT_KEYWORD,
                    TokenTypes.COMMENT_MARKUP,
                    TokenTypes.MARKUP_COMMENT -> Style.COMMENT;
            case TokenTypes.RESERVED_WORD, TokenTypes.RESERVED_WORD_2, TokenTypes.DATA_TYPE, TokenTypes.PREPROCESSOR ->
                Style.KEYWORD;
            case TokenTypes.LITERAL_BOOLEAN,
                    TokenTypes.LITERAL_NUMBER_DECIMAL_INT,
                    TokenTypes.LITERAL_NUMBER_FLOAT,
                    TokenTypes.LITERAL_NUMBER_HEXADECIMAL -> Style.NUMBER;
            case TokenTypes.LITERAL_STRING_DOUBLE_QUOTE,
                    TokenTypes.LITERAL_CHAR,
                    TokenTypes.LITERAL_BACKQUOTE,
                    TokenTypes.MARKUP_TAG_ATTRIBUTE_VALUE -> Style.STRING;
            case TokenTypes.FUNCTION -> Style.FUNCTION;
            case TokenTypes.VARIABLE, TokenTypes.MARKUP_TAG_ATTRIBUTE -> Style.VARIABLE;
            case TokenTypes.REGEX -> Style.REGEX;
            case TokenTypes.MARKUP_TAG_NAME, TokenTypes.MARKUP_TAG_DELIMITER -> Style.TAG;
            default -> Style.PLAIN;
        };
    }
}
