package heirloom.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the stable Java API to its listing, in both directions. */
class ReleasedApiTest {
    private static final String LISTING = "model/src/test/resources/released/java-api.txt";

    /** Exposes a type in each way that there is. */
    public abstract static class Front implements Parent {
        public Held[] field;

        protected abstract <T extends Bound> Map<T, ? super Argument> call(Parameter parameter) throws Thrown;

        abstract Hidden hidden();

        /** Reached only by being nested. */
        public record Nested(List<Component> parts) {}
    }

    interface Parent {}

    interface Held {}

    interface Bound {}

    interface Argument {}

    interface Parameter {}

    interface Component {}

    interface Hidden {}

    static class Thrown extends Exception {}

    @Test
    void nothingListedHasGoneOrChanged() throws Exception {
        List<String> gone = without(listed(), ApiListing.ofStableApi());

        assertThat(gone)
                .withFailMessage(
                        "Programs built on a release use these, and they have gone or changed. Put them back, and do"
                                + " not take them out of %s:%n%s",
                        LISTING, String.join("\n", gone))
                .isEmpty();
    }

    @Test
    void nothingIsAddedByAccident() throws Exception {
        List<String> added = without(ApiListing.ofStableApi(), listed());

        assertThat(added)
                .withFailMessage(
                        "These would join the stable API, and could never change again. Hide them, or to promise them"
                                + " add these lines to %s:%n%s",
                        LISTING, String.join("\n", added))
                .isEmpty();
    }

    @Test
    void aListingFollowsEveryTypeThatIsExposed() throws Exception {
        assertThat(ApiListing.of(List.of(Front.class)).stream()
                        .map(line -> line.replaceFirst("^[^:]*\\$(\\w+): .*", "$1"))
                        .distinct())
                .containsExactlyInAnyOrder(
                        "Front", "Parent", "Held", "Bound", "Argument", "Parameter", "Thrown", "Nested", "Component");
    }

    private static List<String> listed() throws Exception {
        return Files.readAllLines(Fixtures.released("java-api.txt"));
    }

    private static List<String> without(Collection<String> lines, Collection<String> others) {
        return lines.stream().filter(line -> !others.contains(line)).toList();
    }
}
