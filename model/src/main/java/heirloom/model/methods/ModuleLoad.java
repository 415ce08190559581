package heirloom.model.methods;

import heirloom.model.evaluator.Code;
import heirloom.model.evaluator.Container;
import heirloom.model.evaluator.Evaluator;
import heirloom.model.evaluator.Symbols;
import heirloom.model.evaluator.Value;
import heirloom.model.evaluator.Values;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.facts.PackageSource;
import heirloom.model.modules.facts.Range;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Sub;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** One file's loading: the tables of its packages, and what the evaluator sees of all others. */
public final class ModuleLoad implements Symbols {

    /** The reader of declarations notes these for the sake of parents. Here they are worked out in full. */
    private static final Set<String> ALSO_EVALUATED = Set.of("a glob", "Exporter", "constant", "Moose::Exporter");

    private static final Pattern SUB_NAME = Pattern.compile("(?U)[\\w\0]+");

    private static final Pattern EXPORTING = Pattern.compile("(?i)import|export|-setup|-base");

    private final MethodIndex index;
    private final ModuleFile file;
    private final Evaluator evaluator;
    private final Map<String, PackageTable> tables = new HashMap<>();
    private final Set<String> own = new HashSet<>();
    private final List<Runnable> afterCompiling = new ArrayList<>();

    ModuleLoad(MethodIndex index, ModuleFile file) {
        this.index = index;
        this.file = file;
        evaluator = new Evaluator(this, file.source());
        for (PackageSource source : file.packages()) {
            own.add(source.name());
            source.subs().values().stream()
                    .filter(sub -> !ALSO_EVALUATED.contains(sub.generator()))
                    .forEach(sub -> table(source.name())
                            .put(sub.name(), written(new Code(source.name(), sub.name(), Code.OPAQUE), sub)));
        }
    }

    public Evaluator evaluator() {
        return evaluator;
    }

    /** Returns this loading's own table for a package. What it does to another file's package stays here. */
    public PackageTable table(String packageName) {
        return tables.computeIfAbsent(packageName, PackageTable::new);
    }

    /** Has a package's name stand for another table while something is done. */
    public void redirect(String packageName, PackageTable other, Runnable action) {
        PackageTable real = table(packageName);
        tables.put(packageName, other);
        try {
            action.run();
        } finally {
            tables.put(packageName, real);
        }
    }

    /** Returns a package as its own file leaves it, which must not be changed. */
    public Optional<PackageTable> loaded(String packageName) {
        return elsewhere(packageName)
                .map(other -> other.table(packageName))
                .or(() -> Optional.ofNullable(tables.get(packageName))
                        .filter(table -> own.contains(packageName) || !table.subs.isEmpty()));
    }

    /** Returns the tables of a class and of those of its ancestors that were found. */
    public List<PackageTable> lineageOf(PackageTable table) {
        return Stream.concat(
                        Stream.of(table), lineage(table.name).stream().skip(1).flatMap(name -> loaded(name).stream()))
                .toList();
    }

    /** Returns the statement that is being followed, as a place in a package. */
    public Place place(PackageTable table) {
        return new Place(file, own.contains(table.name) ? table.name : evaluator.sitePackage(), evaluator.site());
    }

    /** Puts a sub into a package. One that two branches of a condition both make is taken to be certain. */
    public void put(PackageTable table, String name, InstalledSub sub) {
        Place earlier = table.doubtful.get(name);
        boolean certain = !evaluator.isInDoubt()
                || (earlier == null ? table.subs.containsKey(name) : !earlier.equals(place(table)));
        table.put(name, sub);
        if (!certain) {
            table.doubtful.put(name, place(table));
        }
    }

    public void gap(PackageTable table, PackageTable.Scope scope, String reason) {
        table.addGap(new PackageTable.Gap(scope, place(table), reason));
    }

    public void gapInEveryPackage(String reason) {
        own.forEach(name -> gap(table(name), PackageTable.Scope.METHODS, reason));
    }

    /** Runs something when the file has been compiled. */
    public void afterCompiling(Runnable action) {
        afterCompiling.add(action);
    }

    @Override
    public Optional<Code> function(String packageName, String name) {
        return index.handlers
                .find(packageName, name)
                .filter(rule -> !own.contains(packageName))
                .or(() -> sub(packageName, name)
                        .map(InstalledSub::code)
                        .or(() -> removed(packageName, name))
                        .map(this::asFollowed));
    }

    @Override
    public Optional<Boolean> defines(String packageName, String name) {
        return sub(packageName, name).isPresent()
                ? Optional.of(true)
                : loaded(packageName).filter(table -> table.gaps.isEmpty()).map(table -> false);
    }

    @Override
    public Optional<Code> method(String className, String name, boolean above) {
        Optional<Code> rule =
                above || own.contains(className) ? Optional.empty() : index.handlers.find(className, name);
        return rule.or(() -> lineage(className).stream()
                .skip(above ? 1 : 0)
                .flatMap(each -> index
                        .handlers
                        .find(each, name)
                        .filter(any -> !own.contains(each))
                        .or(() -> sub(each, name).map(found -> asFollowed(found.code())))
                        .stream())
                .findFirst());
    }

    @Override
    public boolean isComplete(String className) {
        return lineage(className).stream()
                .allMatch(each -> index.modules.hasCertainParents(each, file)
                        && loaded(each)
                                .filter(table -> table.gaps.stream()
                                        .allMatch(gap -> gap.scope() == PackageTable.Scope.FUNCTIONS))
                                .isPresent());
    }

    @Override
    public boolean mayImport(String module) {
        return lineage(module).stream()
                .anyMatch(each -> loaded(each)
                        .map(table -> table.gaps.stream().anyMatch(ModuleLoad::mayHideImport))
                        .orElse(true));
    }

    @Override
    public List<String> lineage(String className) {
        return index.modules.lineage(className, file);
    }

    @Override
    public List<String> parents(String className) {
        return index.modules.parents(className, file);
    }

    @Override
    public Optional<Container> variable(String packageName, String nameWithSigil) {
        return own.contains(packageName) || packageName.equals("main") || packageName.equals("Exporter")
                ? Optional.empty()
                : elsewhere(packageName).flatMap(other -> other.evaluator.usedVariable(packageName, nameWithSigil));
    }

    @Override
    public void compiled(Code code, boolean inString) {
        PackageTable table = table(code.home());
        if (inString) {
            put(
                    table,
                    code.name(),
                    new InstalledSub(code, InstalledSub.Sort.GENERATED, "eval", place(table), List.of()));
        } else {
            file.named(code.home())
                    .map(source -> source.subs().get(code.name()))
                    .ifPresent(sub -> table.put(code.name(), written(code, sub)));
        }
    }

    @Override
    public void install(Value packageName, Value name, Value value) {
        if (!SUB_NAME.matcher(name.shape()).matches()) {
            return;
        } else if (!(packageName instanceof Value.Text owner)) {
            if (own.stream()
                    .anyMatch(each ->
                            each.matches(Pattern.quote(packageName.shape()).replace(Value.HOLE, "\\E.*\\Q")))) {
                notFollowed("a sub is made in a package that is not known");
            }
        } else if (!name.isKnown()) {
            gap(
                    table(owner.value()),
                    isImporting() ? PackageTable.Scope.IMPORTS : PackageTable.Scope.METHODS,
                    "a sub is made under a computed name");
        } else if (value != Values.UNDEF) {
            PackageTable table = table(owner.value());
            Code code = value instanceof Code known
                    ? known
                    : value instanceof Value.Text other
                            ? new Code(table.name, other.value(), Code.OPAQUE)
                            : new Code(table.name, "", Code.OPAQUE);
            put(table, name.shape(), installed(table, code));
        }
    }

    @Override
    public void remove(Value packageName, Value name) {
        if (packageName instanceof Value.Text owner && name instanceof Value.Text sub && !evaluator.isInDoubt()) {
            table(owner.value()).remove(sub.value());
        } else if (!packageName.isKnown() || own.contains(packageName.shape())) {
            notFollowed("a sub may be removed");
        }
    }

    @Override
    public boolean exists(String module) {
        return own.contains(module) || index.modules.fileOf(module, file).isPresent();
    }

    @Override
    public void compilationEnded() {
        afterCompiling.forEach(Runnable::run);
    }

    @Override
    public void notFollowed(String reason) {
        if (evaluator.knowsThePackage()) {
            gap(table(evaluator.sitePackage()), PackageTable.Scope.METHODS, reason);
        }
    }

    @Override
    public boolean isOwn(String packageName) {
        return own.contains(packageName);
    }

    void run() {
        evaluator.load();
        for (PackageSource source : file.packages()) {
            noteChangesToAncestors(source.name());
            for (Remark keyword : source.remarks(Remark.Kind.KEYWORD_MODIFIER)) {
                InstalledSub.Modifier modifier = new InstalledSub.Modifier(
                        keyword.detail(), Value.of(keyword.name()), new Place(file, source.name(), keyword.range()));
                if (table(source.name()).isRole()) {
                    table(source.name()).modifiers.add(modifier);
                } else {
                    table(source.name()).wrap(keyword.name(), modifier);
                }
            }
        }
    }

    /** Other classes see an ancestor as its own file leaves it, so what this file adds to one is a gap here. */
    private void noteChangesToAncestors(String className) {
        lineage(className).stream()
                .filter(ancestor -> !own.contains(ancestor))
                .flatMap(ancestor -> Stream.ofNullable(tables.get(ancestor)))
                .forEach(ancestor -> ancestor.subs.entrySet().stream()
                        .findFirst()
                        .ifPresent(sub -> table(className)
                                .addGap(new PackageTable.Gap(
                                        PackageTable.Scope.METHODS,
                                        sub.getValue().place(),
                                        "this adds `" + sub.getKey() + "` to " + ancestor.name))));
    }

    /** A module gets its {@code import} from a statement that names it, or from a module for exporting. */
    private static boolean mayHideImport(PackageTable.Gap gap) {
        Range range = gap.place().range();
        return gap.scope() != PackageTable.Scope.FUNCTIONS
                && EXPORTING
                        .matcher(gap.place().file().source())
                        .region(range.start(), range.end())
                        .find();
    }

    private boolean isImporting() {
        return file.source().startsWith("use", evaluator.site().start());
    }

    /** A rule's own module is read like any other. */
    private Code asFollowed(Code code) {
        return own.contains(code.home()) ? code : index.handlers.asFollowed(code);
    }

    /** A sub with a name of its own in an unrelated package is that package's function. */
    private InstalledSub installed(PackageTable table, Code code) {
        boolean foreign = !code.name().isEmpty()
                && !code.home().equals(table.name)
                && !lineage(table.name).contains(code.home());
        if (!foreign) {
            return new InstalledSub(
                    code, InstalledSub.Sort.GENERATED, isImporting() ? "an import" : "a glob", place(table), List.of());
        }
        return new InstalledSub(code, InstalledSub.Sort.IMPORT, code.home(), place(table), List.of());
    }

    private InstalledSub written(Code code, Sub sub) {
        InstalledSub.Sort sort = !sub.isGenerated()
                ? InstalledSub.Sort.METHOD
                : sub.name().equals("new") || sub.generator().equals("a declaration")
                        ? InstalledSub.Sort.GENERATED
                        : InstalledSub.Sort.ACCESSOR;
        return new InstalledSub(code, sort, sub.generator(), new Place(file, code.home(), sub.range()), List.of());
    }

    private Optional<InstalledSub> sub(String packageName, String name) {
        return Optional.ofNullable(tables.get(packageName))
                .map(table -> table.subs.get(name))
                .or(() -> elsewhere(packageName)
                        .map(other -> other.table(packageName).subs.get(name)));
    }

    private Optional<Code> removed(String packageName, String name) {
        return Optional.ofNullable(tables.get(packageName))
                .map(table -> table.removed.get(name))
                .or(() -> loaded(packageName).map(table -> table.removed.get(name)));
    }

    private Optional<ModuleLoad> elsewhere(String packageName) {
        return packageName.equals("main") || (own.contains(packageName) && file.isNamedFor(packageName))
                ? Optional.empty()
                : index.modules
                        .fileOf(packageName, file)
                        .filter(other ->
                                !other.equals(file) && (!own.contains(packageName) || other.isNamedFor(packageName)))
                        .map(index::load);
    }
}
