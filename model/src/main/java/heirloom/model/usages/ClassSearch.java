package heirloom.model.usages;

import heirloom.model.Problem;
import heirloom.model.classes.PerlClass;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Remark;
import heirloom.model.perl.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds where a class is named, or the file that it is loaded from. */
public final class ClassSearch implements NameSearchResult {
    private static final Pattern TAKES_A_CLASS = Pattern.compile(
            "(?:UNIVERSAL::)?isa|does|DOES|with|extends|(?:use|require|isa|new|can)_ok|bless|use_module|load_class");
    private static final Pattern DISCOVERY = Pattern.compile(
            "load_namespaces|load_classes|Module::Pluggable|Module::Find|find_modules|Catalyst|Mojolicious");
    private static final Pattern OUTER_NAMESPACE = Pattern.compile("(?<![$\\w:{])[A-Z]\\w*/$");
    private static final int REACH = 80;
    private static final Pattern MEMBER = Pattern.compile("::(\\w*)(::)?");

    private final Sight sight;
    private final PerlClass subject;
    private final String name;
    private final List<Mention> mentions = new ArrayList<>();
    private final List<CodeTokens> sources;

    public ClassSearch(Sight sight, PerlClass subject) {
        this.sight = sight;
        this.subject = subject;
        name = subject.name();
        sources = sight.files().stream()
                .filter(file -> !hasItsOwn(file))
                .map(CodeTokens::new)
                .toList();
        String fileName = ModuleFile.fileNameOf(name);
        for (CodeTokens code : sources) {
            String source = code.file.source();
            for (int at : CodeTokens.occurrences(source, name)) {
                boolean nested = source.startsWith("::", at - 2)
                        && source.substring(Math.max(0, at - 7), at).matches("(?s).*[\\w}](?<!\\bmain)::");
                if (!nested && !source.startsWith(".pm", at + name.length())) {
                    judge(code, at);
                }
            }
            for (int at :
                    subject.module().isNamedFor(name) ? CodeTokens.occurrences(source, fileName) : List.<Integer>of()) {
                if (!OUTER_NAMESPACE
                        .matcher(source.substring(Math.max(0, at - REACH), at))
                        .find()) {
                    mentions.add(new Mention(code.file, at, at + fileName.length(), Mention.Weight.PRESUMED, ""));
                }
            }
        }
    }

    @Override
    public List<Mention> mentions() {
        return List.copyOf(mentions);
    }

    @Override
    public List<Problem> hazards(String newName) {
        List<Problem> found = new ArrayList<>();
        sight.hierarchy()
                .find(newName)
                .map(PerlClass::module)
                .or(() -> sight.inLibrary(newName, subject.module()))
                .ifPresent(file -> found.add(Problem.error(file.path(), 0, "there is already a class " + newName)));
        if (!newName.contains("::") && MethodHazards.isBuiltIn(newName)) {
            found.add(Problem.error(subject.file(), subject.line(), "Perl has its own meaning for `" + newName + "`"));
        }
        for (CodeTokens code : sources) {
            for (int i = 0; i < code.size(); i++) {
                String doubt = doubtAt(code, i);
                if (!doubt.isEmpty()) {
                    found.add(code.hazardAt(i, doubt));
                }
            }
        }
        return found;
    }

    /** A script's package is not that of another script with one of the same name. */
    private boolean hasItsOwn(ModuleFile file) {
        return subject.module().isScript()
                && !file.equals(subject.module())
                && file.named(name).flatMap(PackageSource::heading).isPresent();
    }

    private void judge(CodeTokens code, int at) {
        int index = code.indexAt(at);
        Token.Kind kind = code.tokenAt(at).kind();
        Matcher member = MEMBER.matcher(code.file.source())
                .region(at + name.length(), code.file.source().length());
        if (member.lookingAt()) {
            judgeMember(code, at, member);
        } else if (kind == Token.Kind.COMMENT || QuotedText.isPod(code, at)) {
            String around = code.file
                    .source()
                    .substring(Math.max(0, at - 4), Math.min(code.file.source().length(), at + name.length() + 3));
            if (name.contains("::") || around.matches("(?s).*(?:[LC]<|use )" + name + ".*|.*" + name + "(?:->.| - )")) {
                add(code, at, Mention.Weight.PRESUMED, "");
            }
        } else if (kind == Token.Kind.WORD) {
            judgeWord(code, at, index);
        } else if (kind != Token.Kind.VARIABLE && kind != Token.Kind.HEREDOC) {
            judgeQuoted(code, at);
        }
    }

    /** {@code A::B::c} is a sub or a variable of {@code A::B}, or else another package. */
    private void judgeMember(CodeTokens code, int at, Matcher member) {
        String source = code.file.source();
        int index = code.indexAt(at);
        boolean sigil = source.substring(Math.max(0, at - 2), at).matches("(?s).?[$@%&*]|[$@%&*][{#]");
        boolean word = code.tokenAt(at).kind() == Token.Kind.WORD;
        boolean prose = code.tokenAt(at).kind() == Token.Kind.COMMENT || QuotedText.isPod(code, at);
        String full = name + "::" + member.group(1);
        boolean isPackage = sight.hierarchy().find(full).isPresent()
                || (word && code.is(index - 1, "use", "no", "require", "package"));
        boolean called = source.startsWith("(", member.end());
        if (member.group(2) != null || (isPackage && !sigil && !called)) {
            return;
        }
        if (sigil
                || called
                || subject.ownMethods().containsKey(member.group(1))
                || (word && member.group(1).isEmpty())) {
            add(
                    code,
                    at,
                    word || code.tokenAt(at).kind() == Token.Kind.VARIABLE
                            ? Mention.Weight.CERTAIN
                            : Mention.Weight.PRESUMED,
                    "");
        } else if (word && code.is(index - 1, "->", "sub")) {
            add(code, at, Mention.Weight.CERTAIN, "");
        } else if (!prose
                && !code.isMessage(index)
                && sight.inLibrary(full, code.file).isEmpty()) {
            add(code, at, Mention.Weight.POSSIBLE, "this may be a part of it, or another package");
        }
    }

    private void judgeWord(CodeTokens code, int at, int index) {
        if (code.is(index - 1, "->", "sub")) {
            return;
        }
        boolean certain = name.contains("::")
                || code.is(index + 1, "->")
                || code.is(index - 1, "package", "use", "no", "require", "class", "role", "isa", "new")
                || isDeclared(code, at);
        add(
                code,
                at,
                certain ? Mention.Weight.CERTAIN : Mention.Weight.POSSIBLE,
                certain ? "" : "this word may mean the class");
    }

    private void judgeQuoted(CodeTokens code, int at) {
        QuotedText text = QuotedText.at(code, at, at + name.length());
        boolean whole = text.isWholeAfter("\\+?");
        boolean argument =
                TAKES_A_CLASS.matcher(code.callAround(text.index()).name()).matches();
        if (text.before().matches("(?s).*[$@%]")) {
            return;
        }
        if (whole
                && (isDeclared(code, at)
                        || code.is(text.index() + 1, "->")
                        || (argument && !code.isSubscript(text.index())))) {
            add(code, at, Mention.Weight.CERTAIN, "");
        } else if (name.contains("::") || (text.isCode() && text.after().startsWith("->"))) {
            add(code, at, Mention.Weight.PRESUMED, "");
        } else {
            boolean matters = whole
                    || text.isInterpreted()
                    || text.token().kind() == Token.Kind.REGEX
                    || text.after().matches("(?s)(?:->|[=\\]]).*")
                    || text.before().matches("(?s).*\\b(?:use|require|package)\\s+");
            add(code, at, Mention.Weight.POSSIBLE, matters && !text.isMessage() ? "this text may mean the class" : "");
        }
    }

    private boolean isDeclared(CodeTokens code, int at) {
        PackageSource here = code.file.packageAt(at);
        return here.declarations().stream()
                        .flatMap(declaration -> declaration.names().stream())
                        .anyMatch(word -> word.start() <= at && at < word.end())
                || here.remarks(Remark.Kind.ROLE).stream()
                        .anyMatch(
                                role -> role.name().equals(name) && role.range().contains(at));
    }

    /** Returns why a token may reach the class without spelling its name, or the empty string. */
    private String doubtAt(CodeTokens code, int index) {
        String here = code.file.packageAt(code.get(index).start()).name();
        boolean beneath = name.startsWith(here + "::");
        if (code.is(index, "__FILE__") && code.file.equals(subject.module()) && code.file.isNamedFor(name)) {
            return "it depends on where its file is";
        } else if (code.is(index, Token.Kind.WORD)) {
            boolean key = code.is(index + 1, "=>") && name.endsWith("::" + code.text(index));
            return key || (beneath && DISCOVERY.matcher(code.text(index)).matches())
                    ? "it may be found by a part of its name"
                    : "";
        } else if (!code.is(index, Token.Kind.STRING) || code.isMessage(index)) {
            return "";
        }
        String template = QuotedText.template(code, index).replaceFirst("^(?:require|use)\\s+", "");
        boolean relative = template.startsWith("\0::");
        if (template.matches("[\\w:\0]+") && template.contains("::")) {
            boolean spelled = template.matches(".*\\w.*");
            if ((spelled || beneath) && QuotedText.couldGive(template, name)) {
                return "a computed name may be " + name;
            } else if (relative && here.equals(name) && hasPackagesBeneath()) {
                return "the names of the packages beneath it may be computed from its own";
            }
        }
        boolean part = Stream.of(
                        QuotedText.content(code, index).split(code.text(index).startsWith("qw") ? "\\s+" : "\0", -1))
                .anyMatch(word -> name.endsWith("::" + word.replaceFirst("^(?:[+-]|::)", ""))
                        || (name.startsWith(word + "::")
                                && word.contains("::")
                                && sight.hierarchy().find(word).isEmpty())
                        || (beneath && DISCOVERY.matcher(word).matches()));
        return part ? "it may be found by a part of its name" : "";
    }

    private boolean hasPackagesBeneath() {
        return sight.hierarchy().classes().stream().anyMatch(one -> one.name().startsWith(name + "::"));
    }

    private void add(CodeTokens code, int at, Mention.Weight weight, String doubt) {
        mentions.add(new Mention(code.file, at, at + name.length(), weight, doubt));
    }
}
