package heirloom.model.modules;

import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Sub;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.syntax.FilePackages;
import heirloom.model.modules.syntax.Tokens;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The subs that AutoLoader loads from after {@code __END__}, and SelfLoader from after {@code __DATA__}. Both find them
 * by line, and so does this: the text there need not be Perl throughout.
 */
final class OnDemandSubs {
    private static final Pattern LANDMARK = Pattern.compile(
            "(?md)^(?:=(?<pod>[a-zA-Z]+)|__END__|package\\s+(?<package>[\\w:]+)|[ \t]*(?<sub>sub\\s+(?<name>[\\w:]+)))");

    private final String source;
    private final FilePackages packages;
    private final String loader;

    private OnDemandSubs(String source, FilePackages packages, String loader) {
        this.source = source;
        this.packages = packages;
        this.loader = loader;
    }

    static void read(Tokens tokens, FilePackages packages) {
        int last = tokens.count() - 1;
        String loader = tokens.is(last, "__END__") ? "AutoLoader" : tokens.is(last, "__DATA__") ? "SelfLoader" : "";
        if (!loader.isEmpty() && packages.all().stream().anyMatch(one -> loads(one.source(), loader))) {
            PackageBuilder owner = Objects.requireNonNull(packages.regions().floorEntry(tokens.start(last)))
                    .getValue();
            new OnDemandSubs(tokens.source(), packages, loader).scan(tokens.end(last), owner);
        }
    }

    private static boolean loads(PackageSource one, String loader) {
        return Stream.concat(
                        Stream.of(Remark.Kind.IMPORT, Remark.Kind.LOAD)
                                .flatMap(kind -> one.remarks(kind).stream())
                                .map(Remark::name),
                        one.declarations().stream()
                                .flatMap(declaration -> declaration.names().stream())
                                .map(Word::text))
                .anyMatch(loader::equals);
    }

    private void scan(int from, PackageBuilder first) {
        PackageBuilder owner = first;
        boolean pod = false;
        Matcher line = LANDMARK.matcher(source).region(from, source.length()).useAnchoringBounds(false);
        while (line.find()) {
            if (line.group("pod") != null) {
                pod = !line.group("pod").equals("cut");
            } else if (!pod && line.group("package") != null) {
                owner = packages.named(line.group("package"), line.start());
                packages.enter(line.start(), owner);
            } else if (!pod && line.group("sub") == null) {
                return;
            } else if (!pod && (line.start() == line.start("sub") || loader.equals("SelfLoader"))) {
                define(line.group("name"), line.start("sub"), line.end(), owner);
            }
        }
    }

    private void define(String written, int start, int afterName, PackageBuilder current) {
        PackageBuilder owner = packages.ownerOf(written, current, start);
        String name = FilePackages.lastPart(written);
        Sub earlier = owner.source().subs().get(name);
        if (earlier == null || earlier.generator().equals(ModuleReader.DECLARATION)) {
            owner.define(new Sub(name, new Range(start, end(start, afterName)), loader, Optional.empty()));
        }
    }

    /** Returns where a sub's block closes, or else where the next sub starts. */
    private int end(int start, int afterName) {
        Matcher next =
                LANDMARK.matcher(source).region(afterName, source.length()).useAnchoringBounds(false);
        int limit = source.length();
        while (limit == source.length() && next.find()) {
            limit = next.group("sub") == null ? limit : next.start();
        }
        Tokens sub = new Tokens(source.substring(start, limit));
        int at = 0;
        while (at < sub.count() && !sub.is(at, "{") && !sub.is(at, ";")) {
            at = sub.after(at);
        }
        return start + sub.end(sub.partner(at));
    }
}
