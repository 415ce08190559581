package heirloom.model.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads the examples in the comments of checks and rules. */
public final class Examples {
    private static final Path SOURCES = Path.of("src/main/java");

    private Examples() {}

    /** Returns the Perl in the class comment. */
    public static String of(Object owner) throws IOException {
        String java = Files.readString(sourceOf(owner.getClass())).replace("\r\n", "\n");
        String opener = " * <pre>{@code\n";
        assertThat(java).as("the comment of %s", owner.getClass()).contains(opener);
        return java.substring(java.indexOf(opener) + opener.length(), java.indexOf(" * }</pre>"))
                .replaceAll("(?m)^ \\* ?", "");
    }

    /** Asserts that every class beside the list whose name has this ending is in it, once. */
    public static void assertAllListed(Class<?> list, String ending, List<?> listed) throws IOException {
        try (Stream<Path> files = Files.list(sourceOf(list).getParent())) {
            assertThat(listed.stream().map(one -> one.getClass().getSimpleName() + ".java"))
                    .containsExactlyInAnyOrderElementsOf(
                            files.map(file -> file.getFileName().toString())
                                    .filter(name -> name.matches(".+" + ending + "\\.java"))
                                    .toList());
        }
    }

    private static Path sourceOf(Class<?> type) {
        return SOURCES.resolve(type.getName().replace('.', '/') + ".java");
    }
}
