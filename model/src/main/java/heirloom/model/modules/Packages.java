package heirloom.model.modules;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The packages of the file that is being read. */
final class Packages {
    final Map<String, PackageSource> byName = new LinkedHashMap<>();

    /** The package in force from each offset on. */
    final NavigableMap<Integer, PackageSource> regions = new TreeMap<>();

    /** The modules that the file has used so far, in any package. */
    final Set<String> used = new HashSet<>();

    PackageSource named(String name, int offset) {
        return byName.computeIfAbsent(normal(name), key -> new PackageSource(key, offset));
    }

    /** Returns the package that a name such as {@code A::b} is in, which for a plain name is the current one. */
    PackageSource ownerOf(String name, PackageSource current, int offset) {
        int last = name.replace("'", "::").lastIndexOf("::");
        return last < 0 ? current : named(name.replace("'", "::").substring(0, last), offset);
    }

    static String lastPart(String name) {
        return name.substring(Math.max(name.lastIndexOf(':'), name.lastIndexOf('\'')) + 1);
    }

    private static String normal(String name) {
        String plain = name.replace("'", "::");
        plain = plain.startsWith("::") ? plain.substring(2) : plain.startsWith("main::") ? plain.substring(6) : plain;
        return plain.isEmpty() ? "main" : plain;
    }
}
