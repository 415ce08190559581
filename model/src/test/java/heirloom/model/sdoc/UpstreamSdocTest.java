package heirloom.model.sdoc;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.Bytes;
import heirloom.model.Fixtures;
import heirloom.model.objects.Change;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.PerlObject;
import heirloom.model.templates.Templates;
import heirloom.model.text.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Derived text against the objects' own {@code cat}, on copies of Spencer Tipping's. */
class UpstreamSdocTest {
    @Test
    @EnabledIfSystemProperty(named = "upstream", matches = ".+")
    void upstreamsSdocAgreesOnItsOwnRootAndOnOurs(@TempDir Path folder) throws Exception {
        Fixtures files = Fixtures.upstream(folder.toRealPath().resolve("work"));
        Templates.createRoot(files.path("ours"));
        for (String name : List.of("meta::type::sdoc", "function::sdoc", "retriever::sdoc", "retriever::code-sdoc")) {
            files.edit("ours", Change.set(name, files.open("sdoc").attributes().get(name)));
        }
        for (String name : List.of("sdoc", "ours")) {
            files.edit(name, Change.defineNamespace("js", ".js", true));
            files.edit(name, Change.defineNamespace("css", ".css", true));
            Literate.compareRandomTexts(files, name, 300);
        }
    }

    /** {@code -Dprojects} names a folder that holds clones, such as those of figment, canard and caterwaul. */
    @Test
    @EnabledIfSystemProperty(named = "projects", matches = ".+")
    void everyObjectOfTheProjectsAgrees(@TempDir Path folder) throws Exception {
        Fixtures files = new Fixtures(folder);
        Set<List<String>> generations = new HashSet<>();
        int compared = 0;
        for (Path original : literateObjects(Path.of(System.getProperty("projects")))) {
            Files.write(files.path("copy"), Files.readAllBytes(original));
            PerlObject object = files.open("copy");
            List<String> names = object.attributes().keySet().stream()
                    .map(Names::local)
                    .filter(name -> DerivedText.isDerived(object, name))
                    .distinct()
                    .toList();
            List<String> ours = new ArrayList<>();
            for (String name : names) {
                ours.add(DerivedText.of(object, name).latin1());
            }
            String[] command = Stream.concat(Stream.of("cat"), names.stream()).toArray(String[]::new);
            assertThat(String.join("\n", ours)).as("%s", original).isEqualTo(files.perl("copy", command));
            compared += names.size();
            if (generations.add(Stream.of("function::sdoc", "retriever::sdoc")
                    .map(name -> CodePrint.of(object.attributes().get(name)).print())
                    .toList())) {
                Literate.compareRandomTexts(files, "copy", 300);
            }
        }
        System.out.println(compared + " derived texts agree, in " + generations.size() + " generations");
        assertThat(compared).isPositive();
    }

    private static List<Path> literateObjects(Path folder) throws IOException {
        List<Path> found = new ArrayList<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                Bytes bytes = Bytes.of(Files.readAllBytes(file));
                if (ObjectFile.mayBeObject(bytes) && bytes.latin1().contains("\nmeta::sdoc(")) {
                    found.add(file);
                }
            }
        }
        return found;
    }
}
