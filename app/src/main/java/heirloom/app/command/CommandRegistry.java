package heirloom.app.command;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Every command by name. Features add theirs, and the menus say only where each goes. */
public final class CommandRegistry {
    private final Map<String, Command> byName = new LinkedHashMap<>();

    /** A command that still needs its action. */
    public final class Entry {
        private final String name;
        private final String text;
        private final String key;

        private Entry(String name, String text, String key) {
            this.name = name;
            this.text = text;
            this.key = key;
        }

        /** It is available while it has a subject. */
        public <T> void on(Supplier<Optional<T>> subject, Consumer<? super T> action) {
            when(() -> subject.get().isPresent(), () -> subject.get().ifPresent(action));
        }

        public void when(BooleanSupplier available, Runnable action) {
            register(available, action, Optional.empty());
        }

        public void always(Runnable action) {
            when(() -> true, action);
        }

        public void toggles(BooleanProperty property) {
            register(() -> true, () -> property.set(!property.get()), Optional.of(property));
        }

        private void register(BooleanSupplier available, Runnable action, Optional<BooleanProperty> checked) {
            if (byName.putIfAbsent(
                            name,
                            new Command(name, text, key, available, action, new SimpleBooleanProperty(true), checked))
                    != null) {
                throw new IllegalArgumentException("two commands are called " + name);
            }
        }
    }

    /** The key is in JavaFX's notation, or empty. */
    public Entry add(String name, String text, String key) {
        return new Entry(name, text, key);
    }

    public Command get(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }

    public Collection<Command> all() {
        return Collections.unmodifiableCollection(byName.values());
    }

    /** Enables each command just if it can be done now. */
    public void update() {
        byName.values().forEach(command -> command.enabled().set(command.isAvailable()));
    }
}
