package heirloom.model.objects.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import heirloom.model.Fixtures;
import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Diagnostic;
import heirloom.model.diagnostic.Examples;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ObjectChecksTest {
    private static final String MAIN = "internal::main();\n";

    @TempDir
    Path folder;

    /** Returns a sound object with this code put before its main call, or in its place if the code has one. */
    private PerlObject with(String code) throws Exception {
        Fixtures fixtures = Fixtures.in(folder);
        assertThat(fixtures.open("ward").problems()).isEmpty();
        fixtures.alter(
                "ward", text -> text.replace(MAIN + "__DATA__", code + (code.contains(MAIN) ? "" : MAIN) + "__DATA__"));
        return fixtures.open("ward");
    }

    static List<Check<ObjectView>> checks() {
        return ObjectChecks.ALL.checks();
    }

    @ParameterizedTest
    @MethodSource("checks")
    void theExampleTriggersItsCheck(Check<ObjectView> check) throws Exception {
        assertThat(ObjectInternals.diagnostics(with(Examples.of(check))))
                .extracting(Diagnostic::code)
                .contains(check.code());
    }

    @Test
    void statementsOnOneLineAreReportedFromLeftToRight() throws Exception {
        PerlObject object = with(MAIN + "meta::data('a', '1'); meta::data('b', '2'); meta::data('b', '3');\n");
        assertThat(ObjectInternals.diagnostics(object))
                .isSameAs(ObjectInternals.diagnostics(object))
                .extracting(Diagnostic::code, Diagnostic::column)
                .containsExactly(
                        tuple("after-main-call", 1), tuple("duplicate-attribute", 23), tuple("after-main-call", 45));
        assertThat(object.problems()).isEqualTo(Diagnostic.problems(ObjectInternals.diagnostics(object)));
    }

    @Test
    void aStaleValueIsPointedAt() throws Exception {
        assertThat(ObjectInternals.diagnostics(with(Examples.of(new StaleHeaderCheck()))))
                .extracting(Diagnostic::code, found -> found.problem().line(), Diagnostic::column)
                .contains(tuple("stale-header", 5, 11));
    }

    @Test
    void aProblemWithNoPlaceHasNoColumn() throws Exception {
        assertThat(ObjectInternals.diagnostics(with(Examples.of(new UnknownStateCheck()))))
                .extracting(Diagnostic::code, Diagnostic::column)
                .contains(tuple("unknown-state", 0));
    }
}
