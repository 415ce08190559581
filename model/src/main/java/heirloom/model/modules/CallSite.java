package heirloom.model.modules;

import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.FilePackages;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.text.Names;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A method call, or a class's name, under the pointer.
 *
 * @param receiver the class that lookup starts from, or with {@code viaSuper} the one whose parents it starts from
 * @param method empty for a class's name
 */
public record CallSite(String receiver, String method, boolean viaSuper) {
    private static final Set<String> SELVES =
            Set.of("$self", "$class", "$this", "$proto", "$me", "$invocant", "shift", "__PACKAGE__");

    /** Returns what is named at a byte offset, if its receiver can be told from the source. */
    public static Optional<CallSite> at(ModuleFile file, int offset) {
        Tokens tokens = new Tokens(file.source());
        int at = IntStream.range(0, tokens.count())
                .filter(index -> tokens.end(index) > offset)
                .findFirst()
                .orElse(0);
        String word = Names.decode(tokens.text(at));
        String here = file.packageAt(offset).name();
        if (tokens.start(at) > offset) {
            return Optional.empty();
        } else if (!tokens.is(at - 1, "->")) {
            return new Arguments(tokens, here, at, at + 1)
                    .words().stream()
                            .filter(name -> offset >= name.start()
                                    && offset < name.end()
                                    && ModuleFile.isPackageName(name.text()))
                            .findFirst()
                            .map(name -> new CallSite(name.text(), "", false));
        } else if (!tokens.isName(at)) {
            return Optional.empty();
        } else if (word.startsWith("SUPER::")) {
            return Optional.of(new CallSite(here, FilePackages.lastPart(word), true));
        } else if (word.contains("::")) {
            return Optional.of(
                    new CallSite(word.substring(0, word.lastIndexOf("::")), FilePackages.lastPart(word), false));
        } else if (SELVES.contains(tokens.text(at - 2)) || (tokens.is(at - 5, "$_") && tokens.is(at - 3, "0"))) {
            return Optional.of(new CallSite(here, word, false));
        }
        return at < 2 || tokens.is(at - 3, "->")
                ? Optional.empty()
                : new Arguments(tokens, here, at - 2, at - 1)
                        .words().stream().findFirst().map(name -> new CallSite(name.text(), word, false));
    }
}
