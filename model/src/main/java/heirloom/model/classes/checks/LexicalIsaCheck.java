package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import heirloom.model.modules.facts.Remark;

/**
 * Method lookup reads the package variable {@code @ISA}. One declared with {@code my} gives the class no parents.
 *
 * <pre>{@code
 * package Dog;
 * my @ISA = ('Animal');
 * }</pre>
 */
final class LexicalIsaCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "lexical-isa";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        for (Remark isa : one.source().remarks(Remark.Kind.LEXICAL_ISA)) {
            findings.warning(
                    isa.range().start(),
                    "`my @ISA` is a private variable, which method lookup never sees; write `our @ISA`");
        }
    }
}
