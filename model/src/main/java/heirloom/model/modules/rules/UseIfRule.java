package heirloom.model.modules.rules;

import heirloom.model.modules.syntax.Arguments;
import heirloom.model.modules.syntax.Clause;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The pragma {@code if}. In front of a module that sets parents, it leaves them in doubt.
 *
 * <pre>{@code
 * use if $ENV{TAME}, parent => 'Pet';
 * }</pre>
 */
final class UseIfRule implements Rule {
    @Override
    public Set<String> explains() {
        return Set.of("if");
    }

    @Override
    public void read(Clause clause) {
        if (clause.uses("if")) {
            Arguments list = clause.arguments(clause.importsFrom());
            if (Stream.of("base", "parent", "Moose", "Moo", "Mouse", "Mojo::Base")
                    .anyMatch(list::has)) {
                clause.doubt(clause.owner(), "they depend on a condition");
            }
        }
    }
}
