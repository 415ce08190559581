package heirloom.app.state;

import heirloom.model.Definition;
import heirloom.model.Member;

/** A definition in the window: an object, or one class of a module. */
public sealed interface Subject permits OpenObject, OpenClass {
    /** Returns the id of its node in the graph. */
    String id();

    String label();

    Definition current();

    /** Returns the file that holds it. */
    OpenFile<?> file();

    /** Returns the word for how one of its members stands to its parents. */
    String mark(Member member);
}
