package heirloom.model.family;

import heirloom.model.Bytes;
import heirloom.model.Member;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.objects.Change;
import heirloom.model.objects.ManifestRows;
import heirloom.model.objects.Offer;
import heirloom.model.objects.PerlObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One object's part in a rename through its family: its attributes take their new names and values, and what it has
 * recorded of its parents follows theirs. What was inherited, divergent or out of date stays so.
 */
public final class RenameStep {
    private static final String STATES = "cache::parent-state";

    private final PerlObject before;
    private final PerlObject rebased;
    private final Map<String, String> names;
    private final Map<String, Bytes> values;
    private final List<Change> changes = new ArrayList<>();
    private final List<Difference> differences = new ArrayList<>();

    /** An object on either side of the rename. */
    public record Versions(PerlObject before, PerlObject after) {}

    /**
     * Plans the step.
     *
     * @param rebased the same object on its parents as they will be
     * @param names the new names, by old name
     * @param values the new values, by old name
     * @param parents those that the rename changes, by the name that this object has for each
     */
    public RenameStep(
            PerlObject before,
            PerlObject rebased,
            Map<String, String> names,
            Map<String, Bytes> values,
            Map<String, Versions> parents) {
        this.before = before;
        this.rebased = rebased;
        this.names = names;
        this.values = values;
        Map<String, Bytes> stored = before.storedAttributes();
        before.attributes().forEach((name, value) -> {
            // What an indirect file only loads is its parent's to change, unless the parent was left out.
            if (stored.containsKey(name) || value.equals(rebased.attributes().get(name))) {
                follow(name, value, stored.containsKey(name));
            }
        });
        String states = stored.getOrDefault(STATES, Bytes.EMPTY).latin1();
        for (Map.Entry<String, Versions> parent : parents.entrySet()) {
            String name = Bookkeeping.PARENT + parent.getKey();
            Optional.ofNullable(stored.get(name))
                    .ifPresent(manifest -> followManifest(name, manifest, parent.getValue()));
            states = followState(states, parent.getValue());
        }
        if (stored.containsKey(STATES)) {
            changes.add(Change.set(STATES, Bytes.ofLatin1(states)));
        }
    }

    public List<Difference> differences() {
        return List.copyOf(differences);
    }

    public Change.Outcome apply(String description) throws RefusedException {
        return Change.all(description, changes).applyTo(rebased);
    }

    private void follow(String name, Bytes old, boolean stored) {
        String renamed = names.getOrDefault(name, name);
        Bytes value = values.getOrDefault(name, old);
        if (renamed.equals(name)) {
            if (!value.equals(old) && !names.containsValue(name)) {
                set(name, old, value, "");
            }
            return;
        }
        Optional<Bytes> taken = Optional.ofNullable(before.attributes().get(renamed));
        boolean inherited = before.member(name).orElseThrow().status() == Member.Status.INHERITED;
        if (taken.isPresent() && inherited) {
            show(name, old, Optional.empty(), renamed + " stays, and now overrides it");
        } else {
            changes.add(Change.set(renamed, value));
            show(name + " \u2192 " + renamed, old, Optional.of(value), "");
            taken.ifPresent(lost -> show(renamed, lost, Optional.empty(), "replaced by " + name));
        }
        if (stored) {
            changes.add(Change.remove(name));
        }
    }

    private void followManifest(String name, Bytes manifest, Versions parent) {
        ManifestRows rows = new ManifestRows(manifest);
        Map<String, Bytes> offered = Offer.of(parent.before()).values();
        Map<String, Bytes> next = Offer.of(parent.after()).values();
        for (String row : rows.names()) {
            Bytes theirs = offered.get(row);
            Bytes theirsNext = next.get(names.getOrDefault(row, row));
            Bytes mine = before.attributes().get(row);
            boolean current = theirs != null
                    && theirsNext != null
                    && !theirs.equals(theirsNext)
                    && rows.rehash(row, theirs, theirsNext);
            if (!current && mine != null && values.containsKey(row)) {
                rows.rehash(row, mine, values.get(row));
            }
        }
        names.forEach((old, renamed) -> {
            if (!next.containsKey(old)) {
                rows.rename(old, renamed);
            }
        });
        if (!rows.text().equals(manifest)) {
            set(name, manifest, rows.text(), "the record of what was inherited");
        }
    }

    /** The object's own update skips a parent whose state it has recorded, so only a true record moves on. */
    private static String followState(String states, Versions parent) {
        Optional<String> old = Offer.of(parent.before()).istate();
        Optional<String> next = Offer.of(parent.after()).istate();
        String row = parent.before().identity().orElse("") + " ";
        return old.isPresent() && next.isPresent() ? states.replace(row + old.get(), row + next.get()) : states;
    }

    private void set(String name, Bytes old, Bytes value, String remark) {
        changes.add(Change.set(name, value));
        show(name, old, Optional.of(value), remark);
    }

    private void show(String name, Bytes old, Optional<Bytes> value, String remark) {
        differences.add(Difference.between(name, "After the rename", Optional.of(old), value, remark));
    }
}
