package heirloom.model.family;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.Member;
import heirloom.model.document.Difference;
import heirloom.model.graph.Graph;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.templates.Templates;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random families with diamonds, overrides, removals and both forms: the engine against the objects' own update. */
class RandomFamiliesTest {
    private static final int SIZE = 5;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 8);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    @Tag("thorough")
    void onOurRoot(int seed) throws Exception {
        Path ours = Files.createDirectory(folder.resolve("engine"));
        Templates.createRoot(ours.resolve("object"));
        compare(new Random(seed), new Household(ours));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    @EnabledIfSystemProperty(named = "upstream", matches = ".+")
    void onUpstreamsRoot(int seed) throws Exception {
        Path ours = Files.createDirectory(folder.resolve("engine"));
        Files.copy(
                Fixtures.upstream(folder.resolve("upstream")).path("object"),
                ours.resolve("object"),
                StandardCopyOption.COPY_ATTRIBUTES);
        compare(new Random(seed), new Household(ours));
    }

    private void compare(Random random, Household engine) throws Exception {
        List<String> names = grow(random, engine);
        disturb(random, engine, names);
        Household perl = new Household(Files.createDirectory(folder.resolve("perl")));
        for (String name : names) {
            Files.copy(engine.files().path(name), perl.files().path(name), StandardCopyOption.COPY_ATTRIBUTES);
        }
        for (String name : names.subList(1, names.size())) {
            // Where both sides changed, the objects' own update keeps the child's value.
            engine.apply(engine.update(name), Difference.Side.MINE);
            String before;
            do {
                before = perl.files().read(name);
                perl.files().perl(name, "update", "-K");
            } while (!perl.files().read(name).equals(before));

            assertThat(texts(engine.open(name))).as(name).isEqualTo(texts(perl.open(name)));
            assertThat(engine.files().perl(name, "state").strip())
                    .isEqualTo(engine.open(name).state());
            assertThat(engine.open(name).problems()).isEmpty();
        }
        List<PerlObject> all = new ArrayList<>();
        for (String name : names) {
            all.add(engine.open(name));
        }
        assertThat(GraphBuilder.build(all, engine.workspace().relatives())
                        .graph()
                        .nodes())
                .noneMatch(node -> node.is(Graph.Mark.OUT_OF_DATE));
    }

    /** Returns the names, parents first. */
    private static List<String> grow(Random random, Household home) throws Exception {
        List<String> names = new ArrayList<>(List.of("object"));
        for (int i = 0; i < SIZE; i++) {
            String name = (char) ('a' + random.nextInt(26)) + "-" + i;
            home.child(names.get(random.nextInt(names.size())), name, random.nextBoolean());
            String second = names.get(random.nextInt(names.size()));
            if (!home.open(name).parents().contains(second)) {
                home.apply(home.link(name, second));
            }
            for (int k = 0; k < 3; k++) {
                home.set(name, "function::f" + i + k, "'first\n" + random.nextInt() + "';");
            }
            names.add(name);
        }
        return names;
    }

    /** Only leaves override: what an indirect child sees of a parent's override depends on the order of their names. */
    private static void disturb(Random random, Household home, List<String> names) throws Exception {
        Set<String> parents = new HashSet<>();
        for (String name : names) {
            parents.addAll(home.open(name).parents());
        }
        for (String name : names) {
            for (Member member : home.open(name).members()) {
                boolean own = member.status() == Member.Status.OWN;
                int dice = member.name().matches("function::f\\d\\d") ? random.nextInt(5) : -1;
                if (dice == 0 && (own || !parents.contains(name))) {
                    home.set(name, member.name(), "'changed in " + name + "';");
                } else if (dice == 1 && own) {
                    home.edit(home.files().path(name), Change.remove(member.name()));
                }
            }
            home.set(name, "function::late_" + name.replace('-', '_'), "1;");
        }
    }

    private static Map<String, String> texts(PerlObject object) {
        Map<String, String> texts = new TreeMap<>();
        for (Map.Entry<String, Bytes> attribute : object.attributes().entrySet()) {
            texts.put(attribute.getKey(), attribute.getValue().latin1());
        }
        return texts;
    }
}
