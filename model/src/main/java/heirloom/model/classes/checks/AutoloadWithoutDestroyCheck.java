package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import heirloom.model.modules.facts.Remark;
import heirloom.model.modules.facts.Sub;

/**
 * Perl looks for {@code DESTROY} whenever an object goes. If there is none it calls {@code AUTOLOAD}, which seldom
 * expects that.
 *
 * <pre>{@code
 * package Dog;
 * sub new { return bless {}, shift }
 * sub AUTOLOAD { die 'no such trick' }
 * }</pre>
 */
final class AutoloadWithoutDestroyCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "autoload-without-destroy";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        Sub autoload = one.source().subs().get("AUTOLOAD");
        if (autoload != null
                && !autoload.isGenerated()
                && !one.module()
                        .source()
                        .substring(autoload.range().start(), autoload.range().end())
                        .contains("DESTROY")
                && one.lineage().stream()
                        .anyMatch(ancestor ->
                                !ancestor.source().remarks(Remark.Kind.BLESS).isEmpty())
                && one.isKnownWhole()
                && one.lineage().stream()
                        .noneMatch(ancestor -> ancestor.ownMethods().contains("DESTROY"))) {
            findings.warning(
                    autoload.range().start(),
                    "with no DESTROY, Perl calls AUTOLOAD whenever an object goes; add `sub DESTROY {}`");
        }
    }
}
