package heirloom.model.classes;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Word;
import heirloom.model.text.Names;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Adds a name to a declaration's list, or takes one out, in the list's own spelling and spacing. */
record ParentListEditor(SourceText text) {
    String append(Declaration declaration, String name) {
        List<Word> words = declaration.names();
        Word last = words.get(words.size() - 1);
        boolean listed = last.form() == Word.Form.LISTED;
        boolean ownLine = text.blanksEnd(text.lineStart(last.start())) == last.start();
        String gap = ownLine ? text.lineEndAt(last.start()) + text.indentAt(last.start()) : " ";
        String added = text.insert(last.end(), (listed ? "" : ",") + gap + spell(last, name));
        // Without parentheses, an assignment would take only the first.
        Range list = declaration.list();
        boolean bare = !listed
                && declaration.effect() == Declaration.Effect.SET
                && declaration.style() == Declaration.Style.ISA
                && !text.of(list).startsWith("(");
        int end = list.end() + added.length() - text.source().length();
        return bare
                ? new SourceText(added).replace(list.start(), end, "(" + added.substring(list.start(), end) + ")")
                : added;
    }

    /** Comments between the names stay. */
    String remove(Word word) {
        String source = text.source();
        int start = word.start();
        int end = word.end();
        if (word.form() != Word.Form.LISTED) {
            Matcher options = Pattern.compile("\\s*(?:=>|,)\\s*\\{[^{}]*}")
                    .matcher(source)
                    .region(end, source.length());
            end = options.lookingAt() ? options.end() : end;
            int before = start;
            while (Character.isWhitespace(source.charAt(before - 1))) {
                before--;
            }
            if (source.startsWith(",", text.blanksEnd(end))) {
                end = text.blanksEnd(end) + 1;
            } else if (source.charAt(before - 1) == ',') {
                return text.replace(before - 1, end, "");
            }
        }
        boolean closes = word.form() == Word.Form.LISTED
                && text.blanksEnd(end) == end
                && !Character.isWhitespace(source.charAt(end));
        while (closes && Character.isWhitespace(source.charAt(start - 1))) {
            start--;
        }
        return closes ? text.replace(start, end, "") : text.without(new Range(start, end));
    }

    /** Returns a name as another word of the list is written. */
    String spell(Word like, String name) {
        String written = text.of(new Range(like.start(), like.end()));
        String raw = Names.encode(name);
        String old = Names.encode(like.text());
        if (like.form() == Word.Form.LISTED) {
            return raw;
        }
        int at = written.length() - 1 - old.length();
        return like.form() == Word.Form.QUOTED && written.startsWith(old, at)
                ? written.substring(0, at) + raw + written.substring(at + old.length())
                : "'" + raw + "'";
    }
}
