package heirloom.model.modules.facts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** A package while its file is being read. Rules record here what they find. */
public final class PackageBuilder {
    private final PackageSource source;
    private final Set<String> options = new HashSet<>();
    private String framework = "";

    /** Starts a package that is first mentioned at this offset. */
    public PackageBuilder(String name, int offset) {
        source = new PackageSource(name, offset);
    }

    public String name() {
        return source.name();
    }

    /** Returns what has been recorded. It is a live view, and complete once {@link #finish} has been called. */
    public PackageSource source() {
        return source;
    }

    /** Returns what the package has loaded that gives meaning to words such as {@code has}, or empty. */
    public String framework() {
        return framework;
    }

    public void setFramework(String module) {
        framework = module;
    }

    /** Lets a rule remember a statement that changes the meaning of later ones. */
    public void setOption(String option) {
        options.add(option);
    }

    public boolean hasOption(String option) {
        return options.contains(option);
    }

    /** Records a {@code package} statement. Only the first counts. */
    public void open(Range heading) {
        source.heading = source.heading.or(() -> Optional.of(heading));
    }

    public void setVersion(Optional<String> version) {
        source.version = version;
    }

    public void setRole(boolean role) {
        source.role = role;
    }

    /** Records that a role gives its consumers only the subs that {@link #compose} names. */
    public void limitComposition() {
        source.composed = source.composed.or(() -> Optional.of(new HashSet<>()));
    }

    public void compose(String sub) {
        source.composed.ifPresent(names -> names.add(sub));
    }

    public void setC3(boolean c3) {
        source.c3 = c3;
    }

    /** Records that the package makes or loads subs whose names cannot be read. */
    public void markHiddenSubs() {
        source.hidesSubs = true;
    }

    public void declare(Declaration declaration) {
        source.declarations.add(declaration);
    }

    /** Records that calling this sub may change the parents of whichever class it is called for. */
    public void addParentSetter(String sub) {
        source.parentSetters.add(sub);
    }

    public Set<String> parentSetters() {
        return Collections.unmodifiableSet(source.parentSetters);
    }

    public void note(Remark remark) {
        source.remarks.computeIfAbsent(remark.kind(), kind -> new ArrayList<>()).add(remark);
    }

    /** Records a sub that is written out. It replaces any earlier one of its name. */
    public void define(Sub sub) {
        source.subs.put(sub.name(), sub);
    }

    /** Records a sub that a statement makes, unless the package has one of that name. */
    public void generate(String sub, String generator, Range range) {
        if (!sub.isEmpty() && sub.chars().allMatch(c -> c == '_' || Character.isLetterOrDigit(c))) {
            source.subs.putIfAbsent(sub, new Sub(sub, range, generator, Optional.empty()));
        }
    }

    /** Puts the declarations in the order in which Perl carries them out. */
    public void finish() {
        source.declarations.sort(Comparator.comparing(declaration -> !declaration.early()));
    }
}
