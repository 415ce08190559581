package heirloom.app.session;

import heirloom.model.Member;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Address;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The one address that the tree, the graph, the tabs and the menus agree on. */
public final class Selection {
    private final ObjectProperty<Optional<Address>> address = new SimpleObjectProperty<>(Optional.empty());
    private final SessionModel session;
    private Supplier<Optional<Address>> atCaret = Optional::empty;

    public Selection(SessionModel session) {
        this.session = session;
        session.onChange(() -> address.set(address().flatMap(this::surviving)));
    }

    public Optional<Address> address() {
        return address.get();
    }

    /** Returns what a command such as Find Usages is about: the name at an editor's caret, or else the selection. It may lex. */
    public Optional<Address> subject() {
        return atCaret.get().or(this::address);
    }

    /** Names who knows what the name at the caret means. */
    public void followCaret(Supplier<Optional<Address>> next) {
        atCaret = next;
    }

    public void select(Address next) {
        address.set(surviving(next));
    }

    public void onChange(Runnable listener) {
        address.addListener((observable, old, next) -> listener.run());
    }

    public Optional<DefinitionInfo> definition() {
        return address().flatMap(selected -> session.snapshot().findOpen(selected.definition()));
    }

    /** Returns the selected definition, if it is of this kind. */
    public <T extends DefinitionInfo> Optional<T> definition(Class<T> type) {
        return definition().filter(type::isInstance).map(type::cast);
    }

    /** Returns the selected address, if it is in a definition of this kind. */
    public Optional<Address> address(Class<? extends DefinitionInfo> type) {
        return definition(type).flatMap(info -> address());
    }

    /** Returns the selected address, if it is a member of a definition of this kind that passes a test. */
    public Optional<Address> member(Class<? extends DefinitionInfo> type, Predicate<Member> test) {
        return address(type)
                .filter(selected ->
                        session.snapshot().member(selected).filter(test).isPresent());
    }

    public Optional<OpenFile<?>> file() {
        return address().flatMap(selected -> session.snapshot().fileOf(selected.definition()));
    }

    /** A class that was renamed or deleted in its editor leaves the selection in its file, which Save acts on. */
    private Optional<Address> surviving(Address selected) {
        Snapshot snapshot = session.snapshot();
        return snapshot.findOpen(selected.definition())
                .map(info -> selected)
                .or(() -> snapshot.fileOf(selected.definition())
                        .flatMap(file -> snapshot.definitionsIn(file).stream().findFirst())
                        .map(info -> Address.of(info.id())));
    }
}
