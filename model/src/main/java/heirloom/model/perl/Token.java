package heirloom.model.perl;

/**
 * A stretch of Perl source.
 *
 * @param kind what it is
 * @param start the offset of its first character
 * @param end the offset after its last
 */
public record Token(Kind kind, int start, int end) {
    /** The kinds of token. Whitespace is none. */
    public enum Kind {
        /** A bare word: a sub, a package, a hash key, a label. */
        WORD,
        /** A word that Perl itself gives a meaning. */
        KEYWORD,
        /** A sigil and a name, or a sigil alone before a block or another variable. */
        VARIABLE,
        NUMBER,
        /** Quoted text of any kind, with its operator and delimiters. */
        STRING,
        /** A match, substitution or transliteration, with its flags. */
        REGEX,
        /** The {@code <<END} that opens a heredoc. */
        HEREDOC,
        /** The lines of a heredoc or a format, with the terminator. */
        BODY,
        PROTOTYPE,
        OPERATOR,
        /** One of <code>( ) [ ] { }</code>. */
        BRACKET,
        COMMENT,
        POD,
        /** Everything after {@code __END__} or {@code __DATA__}. */
        DATA
    }

    /** Returns this token's text in the source that it came from. */
    public String text(String source) {
        return source.substring(start, end);
    }
}
