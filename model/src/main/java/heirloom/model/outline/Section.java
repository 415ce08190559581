package heirloom.model.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A titled group of facts in the inspector. */
public record Section(String title, List<Item> items) {
    private static final int MOST_LINKS = 30;

    /** One line of a section. */
    public sealed interface Item {}

    /** Plain words, perhaps after an icon. */
    public record Text(String text, Optional<Symbol> symbol) implements Item {
        public Text(String text) {
            this(text, Optional.empty());
        }
    }

    /** Words that lead somewhere. */
    public record Link(String text, Destination destination) implements Item {}

    /** The name of the language that a file extension stands for. */
    public record LanguageOf(String extension) implements Item {}

    public static Section of(String title, Item... items) {
        return new Section(title, List.of(items));
    }

    public static Section of(String title, String text) {
        return of(title, new Text(text));
    }

    /** Returns a section with a link for each of the first few things. */
    public static <T> Section ofLinks(String title, List<T> things, Function<T, Link> link, String whenNone) {
        List<Item> items =
                new ArrayList<>(things.stream().limit(MOST_LINKS).map(link).toList());
        if (things.isEmpty() || things.size() > MOST_LINKS) {
            items.add(new Text(things.isEmpty() ? whenNone : "and " + (things.size() - MOST_LINKS) + " more"));
        }
        return new Section(title, items);
    }
}
