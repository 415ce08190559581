package heirloom.model.family;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.templates.Templates;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random operations on random families. Each plan must list exactly what changes, as Perl sees the file afterwards, and
 * an update must give what the object's own gives. {@code -Dseeds=N} runs more.
 */
class RandomPlansTest {
    private static final List<String> NAMES = List.of("c", "a", "t", "r", "e");
    private static final List<String> ATTRIBUTES = List.of("function::x1", "function::x2", "function::x3", "data::x");
    private static final int STEPS = 40;
    private static final int MOST_UPDATES = 5;

    @TempDir
    Path folder;

    private final List<String> story = new ArrayList<>();
    private Household home;
    private Random random;
    private int plansChecked;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 4));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    @Tag("thorough")
    void plansAreTrue(int seed) throws Exception {
        play(seed, STEPS);
    }

    @Test
    void plansAreTrueInAShortStory() throws Exception {
        play(0, STEPS / 4);
    }

    private void play(int seed, int steps) throws Exception {
        // Neighbouring seeds would start with nearly the same numbers.
        random = new Random(new Random(seed).nextLong());
        home = new Household(folder);
        Templates.createRoot(folder.resolve("object"));
        Files.createDirectory(folder.resolve("away"));
        try {
            for (int i = 0; i < NAMES.size(); i++) {
                create(NAMES.get(i), i == 0 ? "object" : pick(NAMES.subList(0, i)));
            }
            for (int i = 0; i < steps; i++) {
                step(pick(NAMES));
            }
        } catch (AssertionError | RuntimeException | RefusedException e) {
            throw new AssertionError("seed " + seed + ", after " + story + ": " + e.getMessage(), e);
        }
        assertThat(plansChecked).as("seed %d", seed).isPositive();
    }

    private void create(String name, String parent) throws RefusedException {
        boolean indirect = random.nextInt(3) == 0;
        story.add("child " + parent + " " + name + (indirect ? " --indirect" : ""));
        home.child(parent, name, indirect);
        set(name);
    }

    private void set(String name) throws RefusedException {
        String attribute = pick(ATTRIBUTES);
        story.add("set " + name + " " + attribute);
        home.set(name, attribute, String.valueOf(story.size()));
    }

    private void step(String name) throws Exception {
        Path file = folder.resolve(name);
        Path away = folder.resolve("away").resolve(name);
        if (Files.exists(away)) {
            story.add("bring back " + name);
            Files.move(away, file);
            return;
        }
        int dice = random.nextInt(30);
        if (dice == 0) {
            story.add("lose " + name);
            Files.move(file, away);
            return;
        } else if (dice == 1) {
            story.add("delete " + name);
            Files.delete(file);
            create(name, "object");
            return;
        }
        String before = home.files().read(name);
        try {
            operate(name, dice);
        } catch (RefusedException e) {
            story.add("(refused)");
            assertThat(e).hasMessageNotContaining("read back");
            assertThat(home.files().read(name)).isEqualTo(before);
        }
    }

    private void operate(String name, int dice) throws Exception {
        PerlObject object = home.open(name);
        if (dice < 8) {
            set(name);
        } else if (dice < 12) {
            List<String> held =
                    ATTRIBUTES.stream().filter(object.attributes()::containsKey).toList();
            String attribute = pick(held.isEmpty() ? ATTRIBUTES : held);
            story.add("rm " + name + " " + attribute);
            home.edit(object.file(), Change.remove(attribute));
        } else if (dice < 16) {
            String parent = pick(NAMES);
            story.add("link " + name + " " + parent);
            carryOut(home.link(name, parent), pick(List.of(Difference.Side.values())));
        } else if (dice < 19) {
            String parent = pick(object.parents());
            story.add("unlink " + name + " " + parent);
            PerlObject after = carryOut(home.engine().unlink(object, parent), Difference.Side.MINE);
            assertThat(after.parents()).doesNotContain(parent);
        } else if (dice < 23) {
            story.add("convert " + name);
            PerlObject after = carryOut(home.engine().convert(object, !object.isIndirect()), Difference.Side.MINE);
            assertThat(after.isIndirect()).isNotEqualTo(object.isIndirect());
        } else {
            update(object, dice < 26);
        }
    }

    private void update(PerlObject object, boolean accept) throws Exception {
        story.add("update " + object.name() + (accept ? " --accept-new-parents" : ""));
        Plan plan =
                accept ? home.engine().updateAccepting(object) : home.engine().update(object);
        // Where parents disagree with each other, there is no value of the object's for its own update to keep.
        boolean comparable = !plan.partial()
                && plan.conflicts().stream().noneMatch(entry -> entry.remark().contains("another value"));
        Optional<Map<String, String>> own = comparable ? Optional.of(ownUpdate(object)) : Optional.empty();
        PerlObject after = carryOut(plan, comparable ? Difference.Side.MINE : pick(List.of(Difference.Side.values())));
        own.ifPresent(expected -> assertSame(texts(after), expected, "the object's own update"));
    }

    /** Returns the attributes after the object's own update, and puts its file back. */
    private Map<String, String> ownUpdate(PerlObject object) throws Exception {
        String name = object.name();
        List<String> replaced = home.engine().replacedParents(object);
        if (!replaced.isEmpty()) {
            List<String> arguments = new ArrayList<>(List.of("update-from"));
            arguments.addAll(object.parents());
            home.files().perl(name, arguments.toArray(String[]::new));
        }
        String before = "";
        for (int i = 0; i < MOST_UPDATES && !before.equals(home.files().read(name)); i++) {
            before = home.files().read(name);
            home.files().perl(name, "update");
        }
        assertThat(home.files().read(name))
                .as("the object's own update settles")
                .isEqualTo(before);
        Map<String, String> texts = texts(home.open(name));
        home.files().write(name, object.bytes().latin1());
        return texts;
    }

    private PerlObject carryOut(Plan plan, Difference.Side side) throws Exception {
        String name = plan.object().name();
        Map<String, String> expected = texts(plan.object());
        for (Difference entry : plan.entries()) {
            boolean mine = entry.type() == Difference.Type.KEPT
                    || (entry.type() == Difference.Type.CONFLICT && side == Difference.Side.MINE);
            String value =
                    (mine ? entry.mine() : entry.theirs()).map(Bytes::latin1).orElse(null);
            if (entry.type() != Difference.Type.CONFLICT
                    && entry.type() != Difference.Type.KEPT
                    && !entry.remark().contains("in effect")) {
                assertThat(value).as("%s changes", entry).isNotEqualTo(expected.get(entry.name()));
            }
            assertThat(plan.notes()).noneMatch(note -> note.startsWith("parent " + entry.source() + " is missing"));
            expected.compute(entry.name(), (key, old) -> value);
        }
        home.apply(plan, side);
        PerlObject after = home.open(name);
        Map<String, String> actual = texts(after);
        actual.keySet().removeIf(Bookkeeping::keeps);
        expected.keySet().removeIf(Bookkeeping::keeps);
        assertSame(actual, expected, "the plan");
        if (plan.object().problems().isEmpty() || after.problems().isEmpty()) {
            assertThat(after.problems()).noneMatch(problem -> problem.message().contains("missing"));
            assertThat(home.files().perl(name, "state").strip()).isEqualTo(after.state());
        }
        plansChecked++;
        return after;
    }

    private static void assertSame(Map<String, String> actual, Map<String, String> expected, String judge) {
        TreeSet<String> names = new TreeSet<>(actual.keySet());
        names.addAll(expected.keySet());
        for (String name : names) {
            assertThat(actual.get(name)).as("%s, by %s", name, judge).isEqualTo(expected.get(name));
        }
    }

    private static Map<String, String> texts(PerlObject object) {
        Map<String, String> texts = new TreeMap<>();
        object.attributes().forEach((name, value) -> texts.put(name, value.latin1()));
        return texts;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
