package heirloom.model.search;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** Matches names against a few typed words. Each word's letters must come in order; closer is better. */
record FuzzyQuery(List<String> words) {
    private static final int INSIDE = 20;
    private static final int IN_OWNER = 30;
    private static final int NOT_TYPED_WHOLE = 50;
    private static final int SCATTERED = 100;

    static FuzzyQuery of(String query) {
        return new FuzzyQuery(List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+")));
    }

    /** Returns the cost of a match, lower being better, or nothing. A word may match the owner's name instead. */
    OptionalInt cost(String name, String owner) {
        String text = name.toLowerCase(Locale.ROOT);
        String lowerOwner = owner.toLowerCase(Locale.ROOT);
        // A name that is typed whole comes before any other, however the remaining words match.
        int cost = words.contains(text) && (words.size() == 1 || text.contains("::")) ? 0 : NOT_TYPED_WHOLE;
        for (String word : words) {
            boolean whole = text.equals(word) || text.endsWith("::" + word);
            if (whole || lowerOwner.equals(word)) {
                cost += whole ? 0 : 1;
            } else if (text.contains(word)) {
                cost += text.startsWith(word) || text.contains("::" + word) ? INSIDE / 2 : INSIDE;
            } else if (lowerOwner.contains(word)) {
                cost += IN_OWNER;
            } else if (isScatteredIn(word, text)) {
                cost += SCATTERED + text.length();
            } else {
                return OptionalInt.empty();
            }
        }
        return OptionalInt.of(cost);
    }

    boolean touches(String owner) {
        return words.stream().anyMatch(owner.toLowerCase(Locale.ROOT)::contains);
    }

    private static boolean isScatteredIn(String word, String text) {
        int at = 0;
        for (int i = 0; i < word.length(); i++) {
            at = text.indexOf(word.charAt(i), at) + 1;
            if (at == 0) {
                return false;
            }
        }
        return true;
    }
}
