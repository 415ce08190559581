package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import heirloom.model.modules.facts.Remark;
import java.util.List;
import java.util.Optional;

/**
 * A {@code use} asks for a later version than the module has, so Perl dies as it loads the file.
 *
 * <pre>{@code
 * package Animal;
 * our $VERSION = '1.0';
 * package Dog;
 * use Animal 2.0;
 * }</pre>
 */
final class VersionTooLowCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "version-too-low";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        for (Remark.Kind kind : List.of(Remark.Kind.IMPORT, Remark.Kind.LOAD)) {
            for (Remark use : one.source().remarks(kind)) {
                if (!use.detail().isEmpty()) {
                    check(one, use, findings);
                }
            }
        }
    }

    private static void check(ClassView one, Remark use, Findings findings) {
        one.find(use.name())
                .filter(used -> !used.writtenMethods().contains("VERSION"))
                .ifPresent(used -> {
                    Optional<String> has = used.source().version();
                    if (has.isPresent()
                            ? VersionOrder.isBefore(has.get(), use.detail())
                            : !used.module().source().contains("VERSION")) {
                        findings.error(
                                use.range().start(),
                                "this asks for " + use.name() + " " + use.detail() + ", which "
                                        + has.map(version -> "is only at " + version)
                                                .orElse("has no $VERSION") + "; upgrade it, or ask for less");
                    }
                });
    }
}
