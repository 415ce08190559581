package heirloom.app.state;

import heirloom.model.Bytes;
import java.util.Optional;
import java.util.function.Consumer;

/** Text typed into an editor that is not yet part of its object. */
public interface Draft {
    /**
     * The text at one moment.
     *
     * @param value its bytes, or nothing if the value's encoding cannot hold it
     * @param accepted to be told the value as the object took it, which may be trimmed
     */
    record Snapshot(String text, Optional<Bytes> value, Consumer<Bytes> accepted) {}

    Snapshot snapshot();
}
