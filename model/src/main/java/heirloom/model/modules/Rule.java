package heirloom.model.modules;

import java.util.List;

/** What one library, or one habit of Perl's, means by a statement. */
interface Rule {
    List<Rule> ALL = List.of(
            new LoadRule(),
            new IsaRule(),
            new PragmaRule(),
            new MooseRule(),
            new MojoRule(),
            new ComponentRule(),
            new ExceptionRule(),
            new StructRule(),
            new AccessorRule(),
            new FieldRule(),
            new GlobRule(),
            new DataRule(),
            new CallRule());

    /** Records what the clause says, if it is of this rule's kind. */
    void read(Clause clause);
}
