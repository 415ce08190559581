package heirloom.model.sdoc;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.templates.Templates;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** An object on our root that has the tests' own SDoc, and namespaces for JavaScript and CSS. */
public final class Literate {
    public static final String TEXT = """
            Counting sheep.
            The flock is counted once a night,
            and never twice.

            var flock = 0;

              Strays.
              A stray counts when it is back.

              | count('Dolly')

              c
              Sheep.count = function () {return ++flock};
            """;

    /** Paragraphs at the edges of the rules, to be joined at random. */
    private static final List<String> PIECES = List.of(
            "\n",
            "\n",
            "\n\n",
            "\n\n",
            "\n \n",
            "\n\t\n\n",
            " ",
            "  ",
            "\t",
            "c\n",
            "c",
            "Prose.",
            "| quote",
            "|",
            "code();",
            "\u00c3\u0089t\u00c3\u00a9",
            "\u00a0",
            "\u0085",
            "\f",
            "0",
            "$1 \\");

    private Literate() {}

    /** Writes the object, with {@link #TEXT} as {@code sdoc::js::sheep}. */
    public static PerlObject create(Fixtures files, String name) throws Exception {
        Templates.createRoot(files.path(name));
        return files.edit(
                name,
                Change.all(
                        "Fill",
                        List.of(
                                Change.defineNamespace("sdoc", "", true),
                                Change.defineNamespace("js", ".js", true),
                                Change.defineNamespace("css", ".css", true),
                                Change.set("function::sdoc", resource("renderer.pl")),
                                Change.set("retriever::sdoc", resource("retriever.pl")),
                                Change.set("sdoc::js::sheep", Bytes.ofUtf8(TEXT)))));
    }

    static String randomText(Random random) {
        return random.ints(random.nextInt(25), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining());
    }

    /** Gives an object random SDoc under each sort of name, and has Perl say what it derives from it. */
    static void compareRandomTexts(Fixtures files, String file, int count) throws Exception {
        Random random = new Random(1);
        List<String> forms =
                List.of("js::t%d", "css::t%d", "data::t%d", "data::t%d.CSS", "data::t%d.odd", "t%d.tex.sdoc");
        Map<String, Change> changes = new TreeMap<>();
        for (int i = 0; i < count; i++) {
            String name = forms.get(i % forms.size()).formatted(i);
            changes.put(name, Change.set("sdoc::" + name, Bytes.ofLatin1(randomText(random))));
        }
        PerlObject object = files.edit(file, Change.all("Fill", List.copyOf(changes.values())));
        List<String> command = new ArrayList<>(List.of("cat"));
        List<String> ours = new ArrayList<>();
        for (String name : changes.keySet()) {
            command.add(name);
            ours.add(DerivedText.of(object, name).latin1());
        }
        assertThat(String.join("\n", ours)).as(file).isEqualTo(files.perl(file, command.toArray(String[]::new)));
    }

    private static Bytes resource(String name) throws IOException {
        try (InputStream in = Literate.class.getResourceAsStream("/sdoc/" + name)) {
            return Bytes.of(in.readAllBytes());
        }
    }
}
