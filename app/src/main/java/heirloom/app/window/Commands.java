package heirloom.app.window;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/** Makes commands, and keeps each enabled just while it can be done. */
final class Commands {
    private static final int SOON_MILLIS = 250;

    private final List<Command> all = new ArrayList<>();
    private boolean due;

    List<Command> all() {
        return Collections.unmodifiableList(all);
    }

    void update() {
        all.forEach(Command::update);
    }

    /** May be called at every frame. It waits without an animation, whose own frames would call it for ever. */
    void updateSoon() {
        if (!due) {
            due = true;
            CompletableFuture.delayedExecutor(SOON_MILLIS, TimeUnit.MILLISECONDS, Platform::runLater)
                    .execute(() -> {
                        due = false;
                        update();
                    });
        }
    }

    /** Returns a command that is available while it has a subject. */
    <T> Command on(Supplier<Optional<T>> subject, String text, String key, Consumer<T> action) {
        return when(
                () -> subject.get().isPresent(), text, key, () -> subject.get().ifPresent(action));
    }

    Command always(String text, String key, Runnable action) {
        return when(() -> true, text, key, action);
    }

    Command when(BooleanSupplier available, String text, String key, Runnable action) {
        Command command = new Command(text, key, available, action);
        all.add(command);
        return command;
    }
}
