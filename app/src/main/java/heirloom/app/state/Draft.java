package heirloom.app.state;

import heirloom.model.Bytes;
import heirloom.model.support.Lazy;
import heirloom.model.text.TextForm;
import java.util.Optional;
import java.util.function.Consumer;

/** Text typed into an editor that is not yet part of its object. */
public interface Draft {
    /**
     * The text at one moment. Taking it is free, whatever its size; any thread can then read it.
     *
     * @param form the encoding and line ends of the value that it was typed into
     * @param accepted to be told the value as the object took it, which may be trimmed
     */
    record Snapshot(Lazy<String> text, Optional<TextForm> form, Consumer<Bytes> accepted) {
        /** Returns its bytes, or nothing if the value's encoding cannot hold it. */
        public Optional<Bytes> value() {
            return form.flatMap(known -> known.encode(text.get()));
        }

        /** Returns its bytes in UTF-8, with the value's line ends. */
        Bytes asUtf8() {
            TextForm.LineEnds ends = form.map(TextForm::lineEnds).orElse(TextForm.LineEnds.LF);
            return new TextForm(text.get(), true, ends).encode(text.get()).orElseThrow();
        }
    }

    Snapshot snapshot();
}
