package heirloom.app.session;

import heirloom.app.prompt.Prompts;
import heirloom.model.graph.DefinitionId;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Takes the user from one place to another, and opens a relative's file on the way if need be. */
public final class Navigator {
    public final NavigationHistory history = new NavigationHistory();

    private final SessionModel session;
    private final Selection selection;
    private final Status status;
    private final Prompts prompts;
    private Consumer<Destination.Location> pages = location -> {};
    private Consumer<Destination.Unlocated> locator = parent -> {};

    public Navigator(SessionModel session, Selection selection, Status status, Prompts prompts) {
        this.session = session;
        this.selection = selection;
        this.status = status;
        this.prompts = prompts;
    }

    /** Names who opens the page of a location. */
    public void onArrival(Consumer<Destination.Location> listener) {
        pages = listener;
    }

    /** Names who asks the user for the file of a missing parent. */
    public void onUnlocated(Consumer<Destination.Unlocated> listener) {
        locator = listener;
    }

    /** Shows a member's editor, or a definition's own page. */
    public void show(Address address) {
        session.snapshot().find(address.definition()).ifPresent(info -> go(info.locate(address.name())));
    }

    /** Shows a line of a file that is edited whole, if it is open or a relative. */
    public void showLine(Path file, int line) {
        session.snapshot().kinds().forEach(kind -> kind.locate(file, line).ifPresent(this::go));
    }

    public void go(Destination destination) {
        if (destination instanceof Destination.Location location) {
            whenOpen(location.address().definition(), () -> {
                pages.accept(location);
                selection.select(location.address());
            });
        } else if (destination instanceof Destination.Missing missing) {
            prompts.ask(missing.heading(), missing.advice());
        } else if (destination instanceof Destination.Unlocated parent) {
            locator.accept(parent);
        } else if (destination instanceof Destination.Nowhere nowhere) {
            status.say(nowhere.reason());
        }
    }

    /** Goes on once a definition's file is open. */
    public void whenOpen(DefinitionId id, Runnable then) {
        if (session.snapshot().findOpen(id).isPresent()) {
            then.run();
            return;
        }
        prompts.report(
                session.snapshot().labelOf(id) + " was not opened",
                session.change(present -> present.reveal(id)),
                snapshot -> snapshot.findOpen(id).ifPresent(info -> then.run()));
    }
}
