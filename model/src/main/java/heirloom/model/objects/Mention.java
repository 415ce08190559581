package heirloom.model.objects;

import heirloom.model.text.Names;

/** A stretch of a value that names an attribute, or may. The offsets count bytes. */
public record Mention(int start, int end, Spelling spelling, Confidence confidence) {
    /** Which of an attribute's names stands there. */
    public enum Spelling {
        FULL,
        LOCAL,
        /** The sub, in a place that takes any name. */
        SUB,
        /** The sub, as a word of code before parentheses or after an ampersand. */
        CALL,
        /** The same in another package than {@code main}, where the name must be qualified. */
        FOREIGN_CALL,
        /** A call without parentheses, which Perl understands only if the sub was loaded earlier. */
        BARE_CALL,
        /** Only the start of the name, to which the code adds the rest as it runs. */
        COMPUTED
    }

    /** How sure it is that the attribute is meant. */
    public enum Confidence {
        CERTAIN,
        /** It is hard to see what else could be meant. */
        LIKELY,
        /** The program may reach the attribute through it, and only the user can tell. */
        DOUBTFUL,
        /** The same word, in a comment or a sentence. */
        PROSE
    }

    public Mention atBest(Confidence limit) {
        return confidence.compareTo(limit) < 0 ? new Mention(start, end, spelling, limit) : this;
    }

    public boolean isCall() {
        return spelling == Spelling.CALL || spelling == Spelling.FOREIGN_CALL || spelling == Spelling.BARE_CALL;
    }

    /** Returns what stands here once the attribute has another name. */
    public String replacement(AttributeName name) {
        return switch (spelling) {
            case FULL -> name.full();
            case LOCAL -> name.local();
            case FOREIGN_CALL -> name.sub().contains(Names.SEPARATOR) ? name.sub() : Names.SEPARATOR + name.sub();
            case SUB, CALL, BARE_CALL -> name.sub();
            case COMPUTED -> throw new IllegalStateException("a computed name cannot be replaced");
        };
    }
}
