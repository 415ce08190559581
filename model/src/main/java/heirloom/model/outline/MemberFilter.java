package heirloom.model.outline;

import heirloom.model.Definition;
import heirloom.model.Member;
import java.util.List;
import java.util.Locale;

/** Which members the tree shows: those with every word in their name or their definition's. */
public record MemberFilter(List<String> words, boolean inherited) {
    public static MemberFilter of(String text, boolean inherited) {
        return new MemberFilter(
                text.isBlank()
                        ? List.of()
                        : List.of(text.strip().toLowerCase(Locale.ROOT).split("\\s+")),
                inherited);
    }

    public List<Member> members(Definition definition, String label) {
        List<String> wanted = wordsBeyond(label);
        if (wanted.isEmpty() && inherited) {
            return definition.members();
        }
        return definition.members().stream()
                .filter(member -> inherited || member.status() != Member.Status.INHERITED)
                .filter(member -> wanted.isEmpty()
                        || wanted.stream().allMatch(member.name().toLowerCase(Locale.ROOT)::contains))
                .toList();
    }

    /** Returns the words that a definition's own name lacks. */
    public List<String> wordsBeyond(String label) {
        return words.stream()
                .filter(word -> !label.toLowerCase(Locale.ROOT).contains(word))
                .toList();
    }
}
