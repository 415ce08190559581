package heirloom.model.engine;

/** What an operation would do, or why it cannot, in a few words to show while the pointer hovers. */
public record Verdict(boolean allowed, String text) {
    public static Verdict allowed(String text) {
        return new Verdict(true, text);
    }

    public static Verdict refused(String text) {
        return new Verdict(false, text);
    }
}
