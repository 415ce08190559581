package heirloom.model.perl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Perl's documentation format, as blocks of styled text. It accepts anything. */
public final class Pod {
    private static final int DEEPEST = 32;
    private static final Map<String, String> ENTITIES = Map.of(
            "lt", "<", "gt", ">", "verbar", "|", "sol", "/", "amp", "&", "quot", "\"", "copy", "\u00a9", "eacute",
            "\u00e9", "nbsp", "\u00a0");

    private final List<Block> blocks = new ArrayList<>();
    private int indent;
    private int foreign;
    private boolean bulletOpen;

    /** What a paragraph is. */
    public enum Kind {
        HEADING,
        SUBHEADING,
        ITEM,
        TEXT,
        CODE
    }

    /** Text in one style; the codes are POD's letters, such as B and C. */
    public record Run(String text, String codes, Optional<Link> link) {
        public Run(String text, String codes) {
            this(text, codes, Optional.empty());
        }
    }

    /**
     * Where an {@code L<>} leads.
     *
     * @param page a module's name or a URL; empty for this page
     * @param section the text of a heading or an item there, or empty
     */
    public record Link(String page, String section) {
        public boolean isUrl() {
            return page.matches("(?s)\\w+:[^:\\s].*");
        }

        /** A target with a space and no slash is an old way to name a section. */
        static Link of(String target) {
            Link whole = new Link(target.strip(), "");
            int slash = target.indexOf('/');
            if (whole.isUrl()) {
                return whole;
            } else if (slash < 0 || target.startsWith("\"")) {
                return whole.page.contains(" ") || target.startsWith("\"") ? new Link("", unquoted(target)) : whole;
            }
            return new Link(target.substring(0, slash).strip(), unquoted(target.substring(slash + 1)));
        }

        private static String unquoted(String text) {
            return text.strip().replaceFirst("(?s)^\"(.*)\"$", "$1");
        }
    }

    /** One paragraph, within so many lists. */
    public record Block(Kind kind, int indent, List<Run> runs) {
        public String text() {
            return runs.stream().map(Run::text).collect(Collectors.joining());
        }
    }

    private Pod() {}

    public static List<Block> parse(String pod) {
        Pod reader = new Pod();
        boolean inside = false;
        String text = pod.replace("\r\n", "\n")
                .replaceAll("(?m)^=cut\\b.*", "\n=cut\n")
                .replaceFirst("\\A\n+", "");
        for (String paragraph : List.of(text.split("\n(?:[ \t]*+\n)++|\n(?==head)"))) {
            inside = paragraph.startsWith("=") ? !paragraph.startsWith("=cut") : inside;
            if (inside && !paragraph.isBlank()) {
                reader.read(paragraph.stripTrailing());
            }
        }
        return reader.blocks;
    }

    /** Returns the heading or item that a link's section means: the one with just that text, or else one that names it. */
    public static Optional<Block> section(List<Block> blocks, String section) {
        List<Block> heads = blocks.stream()
                .filter(block -> block.kind().compareTo(Kind.ITEM) <= 0)
                .toList();
        return heads.stream()
                .filter(block -> block.text().equalsIgnoreCase(section))
                .findFirst()
                .or(() -> heads.stream()
                        .filter(block -> naming(section).matcher(block.text()).matches())
                        .findFirst());
    }

    private static Pattern naming(String method) {
        return Pattern.compile("(?:\u2022 )?(?:.*(?:->|::))?" + Pattern.quote(method) + "(?![\\w:]).*");
    }

    /** Returns the part that a heading or an item naming this method starts. */
    public static List<Block> about(List<Block> blocks, String method) {
        Pattern named = naming(method);
        for (int i = 0; i < blocks.size(); i++) {
            Block first = blocks.get(i);
            if (first.kind().compareTo(Kind.ITEM) <= 0
                    && named.matcher(first.text()).matches()) {
                return blocks.stream()
                        .skip(i + 1L)
                        .dropWhile(block -> block.kind() == first.kind())
                        .takeWhile(block -> block.indent() >= first.indent()
                                && (block.kind().compareTo(Kind.ITEM) > 0 || block.indent() > first.indent()))
                        .toList();
            }
        }
        return List.of();
    }

    private void read(String paragraph) {
        String[] parts = paragraph.split("\\s+", 2);
        String command = paragraph.startsWith("=") ? parts[0] : "";
        String rest = parts.length > 1 ? parts[1] : "";
        foreign = Math.max(0, foreign + (command.equals("=begin") ? 1 : command.equals("=end") ? -1 : 0));
        if (foreign > 0) {
            return;
        } else if (command.startsWith("=head")) {
            indent = 0;
            add(command.equals("=head1") ? Kind.HEADING : Kind.SUBHEADING, rest);
        } else if (command.equals("=over") || command.equals("=back")) {
            indent = Math.max(0, indent + (command.equals("=over") ? 1 : -1));
        } else if (command.equals("=item")) {
            bulletOpen = rest.isEmpty() || rest.equals("*");
            if (!bulletOpen) {
                add(Kind.ITEM, rest.replaceFirst("^\\*\\s+", "\u2022 "));
            }
        } else if (command.isEmpty() && Character.isWhitespace(paragraph.charAt(0))) {
            verbatim(paragraph.replace("\t", "    "));
        } else if (command.isEmpty()) {
            add(Kind.TEXT, (bulletOpen ? "\u2022 " : "") + paragraph);
            bulletOpen = false;
        }
    }

    private void verbatim(String code) {
        boolean continues = !blocks.isEmpty()
                && blocks.get(blocks.size() - 1).kind() == Kind.CODE
                && blocks.get(blocks.size() - 1).text().length() < 4000;
        String before = continues ? blocks.remove(blocks.size() - 1).text() + "\n\n" : "";
        blocks.add(new Block(Kind.CODE, indent, List.of(new Run(before + code, "C"))));
    }

    private void add(Kind kind, String text) {
        List<Run> runs = new ArrayList<>();
        inline(text.replaceAll("\\s+", " "), 0, "", "", runs);
        blocks.add(new Block(kind, indent, runs));
    }

    /** Reads up to the closer, and returns the offset after it. */
    private static int inline(String text, int from, String codes, String closer, List<Run> runs) {
        int start = from;
        int at = from;
        while (at < text.length() && (closer.isEmpty() || !text.startsWith(closer, at))) {
            if ("BCEFILSXZ".indexOf(text.charAt(at)) < 0 || !text.startsWith("<", at + 1) || codes.length() > DEEPEST) {
                at++;
                continue;
            }
            runs.add(new Run(text.substring(start, at), codes));
            int angles = 1;
            while (text.startsWith("<", at + 1 + angles)) {
                angles++;
            }
            boolean spaced = angles > 1 && text.startsWith(" ", at + 1 + angles);
            List<Run> inner = new ArrayList<>();
            char code = text.charAt(at);
            at = inline(
                    text, at + (spaced ? angles + 2 : 2), codes + code, spaced ? " " + ">".repeat(angles) : ">", inner);
            runs.addAll(meaning(code, codes, inner));
            start = at;
        }
        runs.add(new Run(text.substring(start, at), codes));
        runs.removeIf(run -> run.text().isEmpty());
        return Math.min(text.length(), at + closer.length());
    }

    private static List<Run> meaning(char code, String outer, List<Run> inner) {
        String text = inner.stream().map(Run::text).collect(Collectors.joining());
        return switch (code) {
            case 'X', 'Z' -> List.of();
            case 'E' -> List.of(new Run(entity(text), outer));
            case 'L' ->
                List.of(new Run(
                        text.replaceFirst("\\|.*", "").replaceFirst("^/", "").replace("\"", ""),
                        outer + code,
                        Optional.of(Link.of(text.substring(text.lastIndexOf('|') + 1)))));
            default -> inner;
        };
    }

    private static String entity(String name) {
        try {
            return ENTITIES.containsKey(name) ? ENTITIES.get(name) : Character.toString(Integer.decode(name));
        } catch (IllegalArgumentException e) {
            return "&" + name + ";";
        }
    }
}
