package heirloom.model.modules.rules;

import heirloom.model.modules.facts.Declaration;
import heirloom.model.modules.facts.PackageBuilder;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Word;
import heirloom.model.modules.syntax.Clause;
import heirloom.model.modules.syntax.Tokens;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Object::Pad, and Perl's own {@code class}: the heading, fields with their accessors, and the statements that add a
 * parent, a role or a requirement. Some of these end without a semicolon, so the reader asks this rule about them directly.
 *
 * <pre>{@code
 * class Dog :isa(Animal) :does(Barks) {
 *     field $name :reader;
 * }
 * }</pre>
 */
public final class ObjectPadRule implements Rule {
    private static final String MODULE = "Object::Pad";
    private static final String COMPATIBLE = "Feature::Compat::Class";
    private static final String ABSTRACT = "class :abstract";
    private static final Set<String> ACCESSORS = Set.of("reader", "writer", "accessor", "mutator");
    private static final Set<String> PHASERS = Set.of("BUILD", "ADJUST", "ADJUSTPARAMS", "APPLY");

    /** Says whether a {@code class} or {@code role} heading starts at this token. */
    public static boolean opensClass(Tokens tokens, int at) {
        if (!tokens.is(at, "class") && !tokens.is(at, "role")) {
            return false;
        }
        int after = Clause.afterVersion(tokens, at + 2);
        return Stream.of(";", "{", ":", "isa", "extends", "does", "implements")
                .anyMatch(next -> tokens.is(after, next));
    }

    /** Says whether a package was opened by such a heading. */
    public static boolean isClass(PackageBuilder owner) {
        return owner.framework().equals(MODULE);
    }

    /** Says whether a word starts a block that runs as an instance is made, or a role applied. It is no method. */
    public static boolean isPhaser(String word) {
        return PHASERS.contains(word);
    }

    /** Says whether {@code method NAME;} asks others for the method, rather than promising it. */
    public static boolean canRequire(PackageBuilder owner) {
        return isClass(owner) && (owner.source().isRole() || owner.hasOption(ABSTRACT));
    }

    /** Reads what follows the name and the version. */
    public static void readHeading(Clause heading, int first) {
        Tokens tokens = heading.tokens();
        PackageBuilder owner = heading.owner();
        owner.setFramework(MODULE);
        owner.setRole(tokens.is(heading.from(), "role"));
        Range range = new Range(tokens.start(heading.from()), tokens.end(heading.to() - 1));
        List<Word> parents = new ArrayList<>();
        Range list = new Range(range.end(), range.end());
        boolean constructor = true;
        for (int at = first; at < heading.to(); at = tokens.after(at)) {
            boolean enclosed = tokens.is(at + 1, "(");
            int name = enclosed ? at + 2 : at + 1;
            if (tokens.is(at, "isa") || tokens.is(at, "extends")) {
                parents.add(module(heading, name));
                int last = enclosed ? tokens.partner(at + 1) : Clause.afterVersion(tokens, name + 1) - 1;
                list = new Range(tokens.end(at - (tokens.is(at - 1, ":") ? 2 : 1)), tokens.end(last));
            } else if (tokens.is(at, "does") || tokens.is(at, "implements")) {
                roles(heading, name);
            } else if (tokens.is(at, "abstract")) {
                owner.setOption(ABSTRACT);
            } else if (tokens.is(at, "lexical_new")) {
                constructor = false;
            }
        }
        if (constructor) {
            owner.generate("new", "class", range);
        }
        if (heading.packages().hasUsed(MODULE)) {
            owner.generate("META", MODULE, range);
            owner.generate("DOES", MODULE, range);
        }
        if (owner.source().isRole()) {
            owner.limitComposition();
            addRoot(heading);
        } else {
            setParents(heading, parents, range, list);
        }
    }

    /** Reads a field, from its keyword up to its initial value. */
    public static void readField(Clause field, Range whole) {
        Tokens tokens = field.tokens();
        String name = Names.decode(tokens.text(field.from() + 1)).substring(1);
        field.owner().note(new Remark(Remark.Kind.FIELD, Names.decode(tokens.text(field.from() + 1)), "", whole));
        // Perl's own classes keep a leading underscore.
        String stem = name.startsWith("_") && isPad(field) ? name.substring(1) : name;
        for (int at = field.from() + 2; at < field.to(); at = tokens.after(at)) {
            if (ACCESSORS.contains(tokens.text(at))) {
                String usual = tokens.is(at, "writer") ? "set_" + stem : stem;
                String method =
                        tokens.is(at + 1, "(") && tokens.isName(at + 2) ? Names.decode(tokens.text(at + 2)) : usual;
                field.owner().generate(method, "field", whole);
                field.owner().compose(method);
            }
        }
    }

    @Override
    public Set<String> explains() {
        return Set.of(MODULE);
    }

    @Override
    public void read(Clause clause) {
        Tokens tokens = clause.tokens();
        int name = clause.from() + 1;
        if (!isClass(clause.owner()) || clause.scope().deferred() || !tokens.isName(name)) {
            return;
        } else if (clause.calls("inherit")) {
            setParents(clause, List.of(module(clause, name)), clause.range(), clause.range());
        } else if (clause.calls("apply")) {
            roles(clause, name);
        } else if (clause.calls("requires")) {
            clause.remark(Remark.Kind.REQUIRED_METHOD, Names.decode(tokens.text(name)));
        }
    }

    private static boolean isPad(Clause clause) {
        return clause.packages().hasUsed(MODULE) || clause.packages().hasUsed(COMPATIBLE);
    }

    private static void setParents(Clause clause, List<Word> parents, Range statement, Range list) {
        clause.owner()
                .declare(new Declaration(
                        Declaration.Style.ATTRIBUTE, Declaration.Effect.SET, parents, statement, list, true, ""));
        addRoot(clause);
        if (clause.packages().hasUsed(COMPATIBLE) && parents.isEmpty()) {
            clause.doubt(clause.owner(), "the root depends on the version of Perl");
        }
    }

    /** The root also follows a parent that is a classic Perl class. */
    private static void addRoot(Clause clause) {
        if (isPad(clause)) {
            Range range = clause.range();
            List<Word> root = List.of(Word.implied(MODULE + "::UNIVERSAL", range.start()));
            clause.owner()
                    .declare(new Declaration(
                            Declaration.Style.ROOT, Declaration.Effect.APPEND_NEW, root, range, range, true, ""));
        }
    }

    private static void roles(Clause clause, int first) {
        Tokens tokens = clause.tokens();
        int at = first;
        while (at < clause.to() && tokens.isName(at)) {
            clause.remark(Remark.Kind.ROLE, module(clause, at).text());
            int after = Clause.afterVersion(tokens, at + 1);
            at = tokens.is(after, ",") ? after + 1 : clause.to();
        }
    }

    /** Returns the name of a parent or a role, and records any version that is asked of it. */
    private static Word module(Clause clause, int at) {
        Tokens tokens = clause.tokens();
        Word name = new Word(Names.decode(tokens.text(at)), tokens.start(at), tokens.end(at), Word.Form.BARE);
        int after = Clause.afterVersion(tokens, at + 1);
        if (after > at + 1) {
            String version = tokens.source().substring(tokens.start(at + 1), tokens.end(after - 1));
            clause.owner()
                    .note(new Remark(
                            Remark.Kind.LOAD, name.text(), version, new Range(name.start(), tokens.end(after - 1))));
        }
        return name;
    }
}
