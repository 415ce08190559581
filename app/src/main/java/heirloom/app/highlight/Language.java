package heirloom.app.highlight;

import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fife.ui.rsyntaxtextarea.modes.CPlusPlusTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CSSTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.CTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.HTMLTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JavaScriptTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.JsonTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.LatexTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.PythonTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.RubyTokenMaker;
import org.fife.ui.rsyntaxtextarea.modes.UnixShellTokenMaker;

/**
 * A way of colouring text.
 *
 * @param painter sets the style of each character that is not plain
 */
public record Language(String name, BiConsumer<String, Style[]> painter) {
    public static final Language PLAIN = new Language("Plain text", (text, styles) -> {});

    private static final String LITERATE = ".sdoc";

    /** In SDoc, a paragraph that starts with a capital or a bar is prose. */
    private static final Pattern PROSE = Pattern.compile("(?:\\A|\n\n)[ \t]*+[A-Z|]");

    /** Returns the language of a file extension, such as {@code .js} or {@code .pl.sdoc}. */
    public static Language forExtension(String extension) {
        if (extension.endsWith(LITERATE) && !extension.equals(LITERATE)) {
            return literate(forExtension(extension.substring(0, extension.length() - LITERATE.length())));
        }
        return switch (extension.toLowerCase(Locale.ROOT)) {
            case ".pl", ".pm", ".t", ".psgi" -> new Language("Perl", Language::paintPerl);
            case ".js" -> new Language("JavaScript", new LibraryPainter(JavaScriptTokenMaker::new));
            case ".sh", ".bash" -> new Language("Shell", new LibraryPainter(UnixShellTokenMaker::new));
            case ".c", ".h" -> new Language("C", new LibraryPainter(CTokenMaker::new));
            case ".cc", ".hh", ".cpp" -> new Language("C++", new LibraryPainter(CPlusPlusTokenMaker::new));
            case ".html", ".htm" -> new Language("HTML", new LibraryPainter(HTMLTokenMaker::new));
            case ".tex", ".cltex", ".perltex" -> new Language("TeX", new LibraryPainter(LatexTokenMaker::new));
            case ".css" -> new Language("CSS", new LibraryPainter(CSSTokenMaker::new));
            case ".json" -> new Language("JSON", new LibraryPainter(JsonTokenMaker::new));
            case ".py" -> new Language("Python", new LibraryPainter(PythonTokenMaker::new));
            case ".rb" -> new Language("Ruby", new LibraryPainter(RubyTokenMaker::new));
            default -> PLAIN;
        };
    }

    /** Returns the style of each character. */
    public Style[] paint(String text) {
        Style[] styles = new Style[text.length()];
        Arrays.fill(styles, Style.PLAIN);
        painter.accept(text, styles);
        return styles;
    }

    private static void paintPerl(String text, Style[] styles) {
        PerlLexer lexer = new PerlLexer(text, 0);
        for (Token token = lexer.next(); token != null; token = lexer.next()) {
            Style style = switch (token.kind()) {
                case KEYWORD -> Style.KEYWORD;
                case VARIABLE -> Style.VARIABLE;
                case NUMBER -> Style.NUMBER;
                case STRING, HEREDOC, BODY -> Style.STRING;
                case REGEX -> Style.REGEX;
                case COMMENT, POD, DATA -> Style.COMMENT;
                case WORD -> text.startsWith("(", token.end()) ? Style.FUNCTION : Style.PLAIN;
                case OPERATOR, BRACKET, PROTOTYPE -> Style.PLAIN;
            };
            Arrays.fill(styles, token.start(), token.end(), style);
        }
    }

    /** Blanks the prose before the code is coloured, so that an apostrophe in it opens no string. */
    private static Language literate(Language code) {
        return new Language(code.equals(PLAIN) ? "SDoc" : code.name() + " in SDoc", (text, styles) -> {
            char[] blanked = text.toCharArray();
            List<int[]> paragraphs = new ArrayList<>();
            Matcher prose = PROSE.matcher(text);
            while (prose.find()) {
                int end = text.indexOf("\n\n", prose.end());
                paragraphs.add(new int[] {prose.end() - 1, end < 0 ? text.length() : end});
            }
            paragraphs.forEach(span -> Arrays.fill(blanked, span[0], span[1], ' '));
            code.painter().accept(new String(blanked), styles);
            paragraphs.forEach(span -> Arrays.fill(styles, span[0], span[1], Style.COMMENT));
        });
    }
}
