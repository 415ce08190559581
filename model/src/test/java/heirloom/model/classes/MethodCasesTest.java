package heirloom.model.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Small libraries, most after a bug report against another tool. Each {@code answers.tsv} holds Perl's answers. */
class MethodCasesTest {
    static Stream<Path> cases() throws Exception {
        return Files.list(Path.of(Lib.class.getResource("/method-cases").toURI()))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void answersAsPerlDoes(Path folder) throws Exception {
        Hierarchy hierarchy = new Lib(folder.resolve("lib")).readWithLibrary();
        List<String> problems = hierarchy.classes().stream()
                .flatMap(one -> one.problems().stream())
                .map(problem -> problem.file().getFileName() + " " + problem.message())
                .toList();
        assumeTrue(
                problems.stream().noneMatch(text -> text.matches(".* parent Moo(se)?::Object was not found.*")),
                "Moo or Moose is not installed");
        for (String line : Files.readAllLines(folder.resolve("answers.tsv"))) {
            List<String> words = List.of(line.split("\t"));
            switch (words.get(0)) {
                case "clean" -> assertThat(problems).isEmpty();
                case "problem" ->
                    assertThat(problems).anyMatch(text -> text.contains(words.get(1)) && text.contains(words.get(2)));
                case "isa" ->
                    assertThat(hierarchy.find(words.get(1)).orElseThrow().parents())
                            .isEqualTo(words.subList(2, words.size()));
                case "lacks" -> assertThat(target(hierarchy, words)).as(line).isEmpty();
                default ->
                    assertThat(target(hierarchy, words))
                            .as(line)
                            .endsWith("::" + words.get(2))
                            .startsWith(words.size() > 3 ? words.get(3) + "::" : "");
            }
        }
    }

    private static String target(Hierarchy hierarchy, List<String> words) {
        return hierarchy
                .find(words.get(1))
                .orElseThrow()
                .lookUp(words.get(2))
                .method()
                .map(Method::fullName)
                .orElse("");
    }
}
