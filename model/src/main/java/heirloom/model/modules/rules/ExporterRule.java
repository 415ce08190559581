package heirloom.model.modules.rules;

import heirloom.model.modules.syntax.Clause;

/**
 * Exporter and AutoLoader, which can lend a package one of their own subs.
 *
 * <pre>{@code
 * use Exporter 'import';
 * use AutoLoader 'AUTOLOAD';
 * }</pre>
 */
final class ExporterRule implements Rule {
    @Override
    public void read(Clause clause) {
        if (clause.uses("Exporter") || clause.uses("AutoLoader")) {
            clause.arguments(clause.importsFrom())
                    .words()
                    .forEach(word -> clause.owner().generate(word.text(), clause.used(), clause.range()));
        }
    }
}
