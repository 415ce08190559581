package heirloom.model.objects;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The hashes in the comments at the head of a file. Perl does not check them, but children trust them. */
record Header(String source, Map<Field, Span> fields) {
    private static final Pattern KEY_FIRST = Pattern.compile("#\\s*(state|istate|id):[ \t]*(\\S+)");
    private static final Pattern KEY_LAST = Pattern.compile("#\\s*(\\S+) // (state|id)\\b");

    enum Field {
        STATE,
        ISTATE,
        ID;

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    static Header of(ObjectFile file) {
        return new Header(file.source(), file.headerFields());
    }

    static Map<Field, Span> fieldsIn(String prelude) {
        Map<Field, Span> fields = new EnumMap<>(Field.class);
        int line = prelude.startsWith(Prelude.BYTE_ORDER_MARK) ? Prelude.BYTE_ORDER_MARK.length() : 0;
        while (line < prelude.length() && (prelude.charAt(line) == '#' || Whitespace.is(prelude.charAt(line)))) {
            if (prelude.charAt(line) != '#') {
                line++;
                continue;
            }
            int end = prelude.indexOf('\n', line);
            Matcher first = KEY_FIRST.matcher(prelude).region(line, end);
            Matcher last = KEY_LAST.matcher(prelude).region(line, end);
            if (first.lookingAt()) {
                fields.putIfAbsent(field(first.group(1)), new Span(first.start(2), first.end(2)));
            } else if (last.lookingAt()) {
                fields.putIfAbsent(field(last.group(2)), new Span(last.start(1), last.end(1)));
            }
            line = end;
        }
        return fields;
    }

    Optional<String> value(Field field) {
        return Optional.ofNullable(fields.get(field)).map(span -> span.of(source));
    }

    boolean has(Field field) {
        return fields.containsKey(field);
    }

    /** Returns the file's source with these values in the fields that its header has. */
    String with(Map<Field, String> values) {
        Splices splices = new Splices();
        fields.forEach((field, span) -> splices.replace(span, values.getOrDefault(field, span.of(source))));
        String head = source.substring(
                0, fields.values().stream().mapToInt(Span::end).max().orElse(0));
        // A replacement copies the rest of the file once, and a splice twice. But a value may repeat the head.
        return source.indexOf(head, 1) < 0 ? source.replace(head, splices.applyTo(head)) : splices.applyTo(source);
    }

    private static Field field(String key) {
        return Field.valueOf(key.toUpperCase(Locale.ROOT));
    }
}
