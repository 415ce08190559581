package heirloom.model.modules;

import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.syntax.FilePackages;
import heirloom.model.perl.PerlLexer;
import heirloom.model.perl.Token;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/** A sub that calls one which sets a class's parents does so too. This follows such calls within a file. */
final class IndirectParentSetters {
    private static final int MOST_STEPS = 3;

    private IndirectParentSetters() {}

    static void spread(String source, Collection<PackageBuilder> packages) {
        for (int step = 0; step < MOST_STEPS; step++) {
            Set<String> setters = new HashSet<>();
            packages.forEach(owner -> setters.addAll(owner.parentSetters()));
            if (setters.isEmpty()) {
                return;
            }
            for (PackageBuilder owner : packages) {
                owner.source().subs().values().stream()
                        .filter(sub -> !sub.isGenerated() && mentions(source, sub.range(), setters))
                        .forEach(sub -> owner.addParentSetter(sub.name()));
            }
        }
    }

    private static boolean mentions(String source, Range range, Set<String> names) {
        PerlLexer lexer = new PerlLexer(source, range.start());
        for (Token token = lexer.next(); token != null && token.start() < range.end(); token = lexer.next()) {
            boolean named = token.kind() == Token.Kind.WORD || source.charAt(token.start()) == '&';
            if (named && names.contains(FilePackages.lastPart(token.text(source).replace("&", "")))) {
                return true;
            }
        }
        return false;
    }
}
