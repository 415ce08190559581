package heirloom.model.text;

/** A regular expression of the user's used up the stack on a long line. */
public final class PatternTooComplexException extends RuntimeException {
    PatternTooComplexException() {
        super("the pattern is too complex for so long a line; prefer [ab]* to (a|b)*");
    }
}
