package heirloom.model.family;

import heirloom.model.Bytes;
import heirloom.model.document.Difference;
import heirloom.model.objects.Manifest;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Holds what an object has against what its parents offer now. Each name is decided once, with every parent in view, so
 * an attribute that moved from one parent to another is not mistaken for a conflict.
 */
final class Reconciliation {
    private final PerlObject object;
    private final Map<String, Offer> offers = new LinkedHashMap<>();
    private final Map<String, Manifest> manifests = new LinkedHashMap<>();
    private final Set<String> stored;

    /**
     * The offers are by reference, ancestors first. Parents without one are left as they are. A parent with several names
     * counts once.
     */
    Reconciliation(PerlObject object, List<ObjectParent> parents, Map<String, Offer> offers) {
        this.object = object;
        this.stored = object.storedAttributes().keySet();
        Map<String, String> mainNames = new HashMap<>();
        for (ObjectParent parent : parents) {
            manifests.put(parent.name(), MergedManifest.of(object, parent));
            parent.names().forEach(name -> mainNames.put(name, parent.name()));
        }
        offers.forEach((name, offer) -> this.offers.putIfAbsent(mainNames.getOrDefault(name, name), offer));
    }

    List<Difference> entries() {
        SortedSet<String> names = new TreeSet<>(Names.ORDER);
        offers.forEach((parent, offer) -> {
            names.addAll(offer.values().keySet());
            names.addAll(manifest(parent).hashes().keySet());
        });
        List<Difference> entries = new ArrayList<>();
        for (String name : names) {
            if (!name.startsWith(Bookkeeping.PARENT)) {
                decide(name).ifPresent(entries::add);
            }
        }
        return entries;
    }

    private Optional<Difference> decide(String name) {
        List<String> suppliers = offers.keySet().stream()
                .filter(parent -> offered(parent, name).isPresent())
                .toList();
        Bytes mine = object.attributes().get(name);
        if (mine == null) {
            return absent(name, suppliers);
        }
        List<String> sources = manifests.keySet().stream()
                .filter(parent -> manifest(parent).matches(name, mine))
                .toList();
        boolean abandoned = !sources.isEmpty()
                && sources.stream().allMatch(parent -> offers.containsKey(parent) && !suppliers.contains(parent));
        if (suppliers.isEmpty()) {
            return dropped(name, abandoned);
        }
        return suppliers.stream()
                .flatMap(parent -> against(parent, name, mine, abandoned).stream())
                .reduce((first, second) -> first.type().compareTo(second.type()) < 0 ? first : second);
    }

    private Optional<Difference> absent(String name, List<String> suppliers) {
        if (suppliers.isEmpty()) {
            // An indirect file lost it when its parent did.
            return lister(name)
                    .filter(parent -> object.isIndirect())
                    .map(parent -> entry(Difference.Type.REMOVED, name, parent, "already in effect"));
        }
        String first = suppliers.get(0);
        String last = suppliers.get(suppliers.size() - 1);
        if (offered(first, name).equals(offered(last, name))) {
            return Optional.of(entry(Difference.Type.ADDED, name, last, ""));
        }
        return Optional.of(new Difference(
                Difference.Type.CONFLICT,
                name,
                last,
                offered(first, name),
                offered(last, name),
                "",
                first + " offers another value"));
    }

    private Optional<Difference> dropped(String name, boolean abandoned) {
        boolean stillListed = manifests.keySet().stream()
                .anyMatch(parent ->
                        !offers.containsKey(parent) && manifest(parent).lists(name));
        return lister(name).filter(parent -> !stillListed).map(parent -> {
            if (abandoned) {
                return entry(Difference.Type.REMOVED, name, parent, "");
            }
            return oldHash(parent, name).isEmpty() && stored.contains(name)
                    ? entry(
                            Difference.Type.CONFLICT,
                            name,
                            parent,
                            "dropped there, and the manifest cannot show whether it changed here")
                    : entry(Difference.Type.KEPT, name, parent, "changed here and dropped there, so it becomes own");
        });
    }

    private Optional<Difference> against(String parent, String name, Bytes mine, boolean abandoned) {
        Manifest manifest = manifest(parent);
        Bytes theirs = offered(parent, name).orElseThrow();
        boolean changedThere = !manifest.matches(name, theirs);
        if (theirs.equals(mine)) {
            Difference.Type kind = manifest.lists(name) ? Difference.Type.CHANGED : Difference.Type.ADDED;
            return changedThere && !stored.contains(name)
                    ? Optional.of(entry(kind, name, parent, "already in effect"))
                    : Optional.empty();
        } else if (manifest.matches(name, mine) || abandoned) {
            return Optional.of(entry(Difference.Type.CHANGED, name, parent, ""));
        } else if (!changedThere || (!stored.contains(name) && manifest.lists(name))) {
            return Optional.of(entry(Difference.Type.KEPT, name, parent, "overridden here"));
        }
        String remark = !manifest.lists(name)
                ? object.member(name)
                        .flatMap(member -> member.origin())
                        .map(other -> "it has another value from " + other)
                        .orElse("it has an own attribute of this name")
                : oldHash(parent, name).isEmpty()
                        ? "it differs, and the manifest cannot show which side changed"
                        : "changed both here and there";
        return Optional.of(entry(Difference.Type.CONFLICT, name, parent, remark));
    }

    private Optional<String> lister(String name) {
        return offers.keySet().stream()
                .filter(parent -> manifest(parent).lists(name))
                .reduce((first, second) -> second);
    }

    private Difference entry(Difference.Type kind, String name, String parent, String remark) {
        return new Difference(
                kind,
                name,
                parent,
                Optional.ofNullable(object.attributes().get(name)),
                offered(parent, name),
                oldHash(parent, name),
                remark);
    }

    private String oldHash(String parent, String name) {
        return manifest(parent).hashes().getOrDefault(name, "");
    }

    private Optional<Bytes> offered(String parent, String name) {
        return Optional.ofNullable(offers.get(parent))
                .map(offer -> offer.values().get(name));
    }

    private Manifest manifest(String parent) {
        return manifests.getOrDefault(parent, new Manifest(Map.of()));
    }
}
