package heirloom.model.modules;

import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The words that declare a sub in one file: those of Function::Parameters and Method::Signatures, and any that the file
 * makes up. The usual ones count without their {@code use}, as a module of the project's may import them, and a word, a
 * name, a signature and a block in a row mean nothing else.
 *
 * <pre>{@code
 * use Function::Parameters qw(:std :modifiers), { proc => 'function' };
 * proc warm($oven) { ... }
 * around bake(@dishes) { ... }
 * }</pre>
 */
final class SubKeywords {
    private static final Set<String> PLAIN = Set.of("fun", "func", "method", "classmethod");
    private static final Set<String> MODIFIERS = Set.of("before", "after", "around", "override", "augment");
    private static final String UNKNOWN = "?";

    /** The function that each keyword hands its sub to, or the empty string if it installs that itself. */
    private final Map<String, String> installers = new HashMap<>();

    SubKeywords() {
        PLAIN.forEach(word -> installers.put(word, ""));
        MODIFIERS.forEach(word -> installers.put(word, word));
    }

    boolean has(String word) {
        return installers.containsKey(word);
    }

    /** Says whether the keyword's sub is put in the package as it is written. */
    boolean isPlain(String word) {
        return installers.getOrDefault(word, "").isEmpty();
    }

    /** Records a sub that is handed to another function. A modifier leaves a wrapper in a class, but none in a role. */
    void install(String word, String name, PackageBuilder owner, Range range) {
        String installer = installers.getOrDefault(word, UNKNOWN);
        if (!MODIFIERS.contains(installer)) {
            owner.markHiddenSubs();
            return;
        }
        owner.note(new Remark(Remark.Kind.KEYWORD_MODIFIER, name, installer, range));
        if (!owner.source().isRole()) {
            owner.generate(name, installer, range);
        }
    }

    /** Takes in the keywords that a {@code use Function::Parameters} defines. */
    void read(Clause clause) {
        if (!clause.uses("Function::Parameters")) {
            return;
        }
        Arguments list = clause.arguments(clause.importsFrom());
        for (Arguments.Item item : list.items()) {
            if (list.isHash(item)) {
                define(list.inside(item), clause.owner());
            } else if (item.word().isEmpty()) {
                clause.owner().markHiddenSubs();
            }
        }
    }

    private void define(Arguments types, PackageBuilder owner) {
        List<Arguments.Item> items = types.items();
        for (int i = 0; i < items.size(); i += 2) {
            if (items.get(i).word().isEmpty() || i + 1 == items.size()) {
                owner.markHiddenSubs();
                return;
            }
            installers.put(items.get(i).text(), installerOf(types, items.get(i + 1)));
        }
    }

    private static String installerOf(Arguments types, Arguments.Item type) {
        if (!types.isHash(type)) {
            return type.word().isEmpty() ? UNKNOWN : MODIFIERS.contains(type.text()) ? type.text() : "";
        }
        Arguments properties = types.inside(type);
        return properties
                .valueOf("install_sub")
                .map(installer -> installer.word().map(Word::text).orElse(UNKNOWN))
                .or(() -> properties.valueOf("defaults").map(base -> installerOf(properties, base)))
                .orElse("");
    }
}
