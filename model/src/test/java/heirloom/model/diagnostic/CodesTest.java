package heirloom.model.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import heirloom.model.classes.checks.ClassChecks;
import heirloom.model.objects.checks.ObjectChecks;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodesTest {
    @Test
    void everyCheckHasACodeOfItsOwn() {
        assertThat(Stream.concat(
                        ClassChecks.ALL.checks().stream().map(Check::code),
                        ObjectChecks.ALL.checks().stream().map(Check::code)))
                .doesNotHaveDuplicates()
                .allMatch(code -> code.matches("[a-z][a-z0-9]*(-[a-z0-9]+)+"));
    }

    @Test
    void everyCheckIsListed() throws IOException {
        Examples.assertAllListed(ClassChecks.class, "Check", ClassChecks.ALL.checks());
        Examples.assertAllListed(ObjectChecks.class, "Check", ObjectChecks.ALL.checks());
    }
}
