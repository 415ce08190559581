package heirloom.model.modules.facts;

import java.util.Optional;

/**
 * A named sub.
 *
 * @param range its text, or that of the statement that generates it
 * @param generator what makes it, such as {@code has}; empty if it is written out
 * @param constant the string that is its whole body, if there is one
 */
public record Sub(String name, Range range, String generator, Optional<String> constant) {
    public boolean isGenerated() {
        return !generator.isEmpty();
    }
}
