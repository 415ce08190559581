package heirloom.model.modules.syntax;

import heirloom.model.modules.facts.Word;
import heirloom.model.perl.Token.Kind;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A Perl list as far as it is made of constants. Parentheses and {@code qw} are flattened, as Perl flattens them. */
public final class Arguments {
    private static final Pattern WORDS = Pattern.compile("\\S+");

    private final Tokens tokens;
    private final String packageName;
    private final List<Item> items = new ArrayList<>();

    /** One element, from its first token up to its last; the word is its value, if that is constant. */
    public record Item(Optional<Word> word, int from, int to) {
        public String text() {
            return word.map(Word::text).orElse("");
        }
    }

    public Arguments(Tokens tokens, String packageName, int from, int to) {
        this.tokens = tokens;
        this.packageName = packageName;
        read(from, to);
    }

    public List<Item> items() {
        return items;
    }

    public List<Word> words() {
        return items.stream().flatMap(item -> item.word().stream()).toList();
    }

    public boolean isConstant() {
        return items.stream().allMatch(item -> item.word().isPresent());
    }

    public boolean has(String text) {
        return items.stream().anyMatch(item -> item.text().equals(text));
    }

    public boolean isHash(Item item) {
        return tokens.is(item.from(), "{");
    }

    public boolean isNested(Item item) {
        return isHash(item) || tokens.is(item.from(), "[");
    }

    /** Returns what is inside an anonymous array or hash; any other item is a list of itself. */
    public Arguments inside(Item item) {
        if (isNested(item)) {
            return new Arguments(tokens, packageName, item.from() + 1, tokens.partner(item.from()));
        }
        Arguments single = new Arguments(tokens, packageName, 0, 0);
        single.items.add(item);
        return single;
    }

    /** Returns the item after a key. */
    public Optional<Item> valueOf(String key) {
        return IntStream.range(1, items.size())
                .filter(index -> items.get(index - 1).text().equals(key))
                .mapToObj(items::get)
                .findFirst();
    }

    /** Returns the constants at even places, from this one on. */
    public List<Word> keys(int first) {
        return IntStream.iterate(first, index -> index < items.size(), index -> index + 2)
                .mapToObj(items::get)
                .flatMap(item -> item.word().stream())
                .toList();
    }

    private void read(int from, int to) {
        int start = from;
        for (int at = from; start < to; at = tokens.after(at)) {
            if (at >= to || tokens.is(at, ",") || tokens.is(at, "=>")) {
                element(start, Math.min(at, to));
                start = at + 1;
            }
        }
    }

    private void element(int from, int to) {
        if (from == to) {
            return;
        } else if (tokens.is(from, "(") && tokens.after(from) == to) {
            read(from + 1, to - 1);
        } else if (to == from + 1
                && tokens.is(from, Kind.STRING)
                && tokens.source().startsWith("qw", tokens.start(from))) {
            Matcher word = WORDS.matcher(tokens.source()).region(contentStart(from), tokens.end(from) - 1);
            while (word.find()) {
                Word listed = new Word(Names.decode(word.group()), word.start(), word.end(), Word.Form.LISTED);
                items.add(new Item(Optional.of(listed), from, to));
            }
        } else {
            Word.Form form = to == from + 1 && tokens.is(from, Kind.STRING) ? Word.Form.QUOTED : Word.Form.BARE;
            Optional<Word> word =
                    constant(from, to).map(text -> new Word(text, tokens.start(from), tokens.end(to - 1), form));
            items.add(new Item(word, from, to));
        }
    }

    private Optional<String> constant(int from, int to) {
        if (to == from + 2 && tokens.is(from, "-") && tokens.isName(from + 1)) {
            return Optional.of("-" + tokens.text(from + 1));
        }
        StringBuilder joined = new StringBuilder();
        for (int at = from; at < to; at += 2) {
            Optional<String> part = term(at);
            if (part.isEmpty() || (at + 1 < to && !tokens.is(at + 1, "."))) {
                return Optional.empty();
            }
            joined.append(part.get());
        }
        return Optional.of(joined.toString());
    }

    private Optional<String> term(int at) {
        String text = tokens.text(at);
        if (text.equals("__PACKAGE__")) {
            return Optional.of(packageName);
        } else if (tokens.is(at, Kind.WORD) || tokens.is(at, Kind.NUMBER)) {
            return Optional.of(Names.decode(text.endsWith("::") ? text.substring(0, text.length() - 2) : text));
        } else if (!tokens.is(at, Kind.STRING) || "`<".indexOf(text.charAt(0)) >= 0 || text.startsWith("qx")) {
            return Optional.empty();
        }
        String content = tokens.source().substring(contentStart(at), tokens.end(at) - 1);
        boolean interpolates = text.startsWith("\"") || text.startsWith("qq");
        return interpolates && content.chars().anyMatch(c -> "$@\\".indexOf(c) >= 0)
                ? Optional.empty()
                : Optional.of(Names.decode(content));
    }

    private int contentStart(int string) {
        int at = tokens.start(string);
        if (tokens.source().charAt(at) == 'q') {
            at += "qw".indexOf(tokens.source().charAt(at + 1)) >= 0 ? 2 : 1;
        }
        while (tokens.source().charAt(at) <= ' ' && at < tokens.end(string) - 1) {
            at++;
        }
        return Math.min(at + 1, tokens.end(string) - 1);
    }
}
