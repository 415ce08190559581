package heirloom.app.state;

import heirloom.model.Bytes;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Text typed into an editor that is not yet part of its object. */
public interface Draft {
    /**
     * The text at one moment.
     *
     * @param asUtf8 its bytes in UTF-8, with the value's line ends
     * @param value its bytes, or nothing if the value's encoding cannot hold it
     * @param accepted to be told the value as the object took it, which may be trimmed
     */
    record Snapshot(Supplier<Bytes> asUtf8, Optional<Bytes> value, Consumer<Bytes> accepted) {}

    Snapshot snapshot();
}
