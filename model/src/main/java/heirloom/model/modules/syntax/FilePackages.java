package heirloom.model.modules.syntax;

import heirloom.model.modules.facts.PackageBuilder;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The packages of the file that is being read. */
public final class FilePackages {
    private final Map<String, PackageBuilder> byName = new LinkedHashMap<>();

    private final NavigableMap<Integer, PackageBuilder> regions = new TreeMap<>();

    private final Set<String> used = new HashSet<>();

    /** Returns them in the order in which the file first mentions them. */
    public List<PackageBuilder> all() {
        return List.copyOf(byName.values());
    }

    /** Records which package is in force from an offset on. */
    public void enter(int offset, PackageBuilder owner) {
        regions.put(offset, owner);
    }

    /** Returns the package in force from each offset on. */
    public NavigableMap<Integer, PackageBuilder> regions() {
        return Collections.unmodifiableNavigableMap(regions);
    }

    public void noteUse(String module) {
        used.add(module);
    }

    /** Says whether the file has used a module so far, in any package. */
    public boolean hasUsed(String module) {
        return used.contains(module);
    }

    /** Returns the package of this name, which is made if this is its first mention. */
    public PackageBuilder named(String name, int offset) {
        return byName.computeIfAbsent(canonical(name), key -> new PackageBuilder(key, offset));
    }

    /** Returns the package that a name such as {@code A::b} is in, which for a plain name is the current one. */
    public PackageBuilder ownerOf(String name, PackageBuilder current, int offset) {
        int last = name.replace("'", "::").lastIndexOf("::");
        return last < 0 ? current : named(name.replace("'", "::").substring(0, last), offset);
    }

    public static String lastPart(String name) {
        return name.substring(Math.max(name.lastIndexOf(':'), name.lastIndexOf('\'')) + 1);
    }

    /** Returns a package's name as Perl resolves it: {@code ::A'B} and {@code main::A::B} are {@code A::B}. */
    public static String canonical(String name) {
        String plain = name.replace("'", "::");
        int start = plain.startsWith("::") ? 2 : 0;
        while (plain.startsWith("main::", start)) {
            start += "main::".length();
        }
        plain = plain.substring(start);
        return plain.isEmpty() ? "main" : plain;
    }
}
