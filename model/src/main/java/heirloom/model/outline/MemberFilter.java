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

    List<Member> members(Definition definition, String label) {
        if (showsAll()) {
            return definition.members();
        }
        List<String> wanted = words.stream()
                .filter(word -> !label.toLowerCase(Locale.ROOT).contains(word))
                .toList();
        return definition.members().stream()
                .filter(member -> inherited || member.status() != Member.Status.INHERITED)
                .filter(member -> wanted.isEmpty()
                        || wanted.stream().allMatch(member.name().toLowerCase(Locale.ROOT)::contains))
                .toList();
    }

    public boolean showsAll() {
        return words.isEmpty() && inherited;
    }
}
