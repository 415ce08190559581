package heirloom.model.engine;

import heirloom.model.Definition;
import heirloom.model.Member;
import heirloom.model.document.OpenFile;
import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Branch;
import heirloom.model.outline.Destination;
import heirloom.model.outline.ListedProblem;
import heirloom.model.outline.OwnMember;
import heirloom.model.outline.Section;
import heirloom.model.outline.Symbol;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** What the shared panes ask about one definition in one snapshot. Each kind answers in its own way. */
public interface DefinitionInfo {
    DefinitionId id();

    Definition definition();

    /** Returns its name in the tree, which tells it from its namesakes. */
    String label();

    /** Returns its node in the graph. A package that is spread over several files has only one. */
    default DefinitionId node() {
        return id();
    }

    /** Returns the label in the parts by which the tree nests it: folders or packages, and then its own name. */
    List<String> nesting();

    /** Returns what stands between those parts. */
    String separator();

    /** Groups and orders some of its members. A group that is seldom wanted is there only if its name passes the test. */
    List<Branch> outline(List<Member> members, Predicate<String> askedFor);

    /** Returns the members that it adds or overrides, in the outline's order. */
    List<OwnMember> ownMembers();

    /** Returns what the address of this name is. */
    Symbol symbolOf(String name);

    /** Returns the word for how a member stands to the definition's parents. */
    String markOf(Member member);

    /** Returns a member's marks besides its {@link #symbolOf symbol}. */
    default List<Symbol> furtherSymbolsOf(Member member) {
        return List.of();
    }

    /** Says whether a member's namespace should warn of it. */
    default boolean warnsOf(Member member) {
        return false;
    }

    /** Says whether only running it could tell its parents, or all of its members. */
    default boolean isUncertain() {
        return false;
    }

    /** Says whether its parents and members are those that Perl gave on loading it. */
    default boolean isObserved() {
        return false;
    }

    boolean canDrag(String name);

    /** Returns the help for the editor that shows the member of this name. */
    CodeAssist assist(Snapshot snapshot, String name);

    /** Returns the members whose values together are all of its file's text. */
    List<Member> searchable();

    /** Returns what to call a line of a member. */
    String placeOf(String name, int line);

    /** Returns where the address of this name is shown. */
    Destination locate(String name);

    List<ListedProblem> problems(OpenFile<?> file);

    /** Returns its page as lines of text, for where there is no window. */
    List<String> overview();

    /** Returns the inspector's heading for the address of this name. */
    default String headingOf(String name) {
        return name.isEmpty() ? label() : name;
    }

    /** Returns the inspector's facts for the address of this name. It may be slow. */
    List<Section> describe(Snapshot snapshot, String name);

    /** Returns the node that a member first came from: the ancestor that supplied it, or this one. */
    Optional<DefinitionId> sourceOf(Snapshot snapshot, String name);

    /** Returns the nodes that a call searches, in order; none where a definition holds all that it inherits. */
    default List<DefinitionId> lookupOrder(String name) {
        return List.of();
    }

    /** Returns what the history calls a member, if it follows that member by itself. */
    Optional<String> historyPart(String name);
}
