package heirloom.model.document;

import heirloom.model.Bytes;
import heirloom.model.support.Lazy;
import heirloom.model.text.TextForm;
import java.util.Optional;
import java.util.function.Supplier;

/** Text that was typed into an editor and is not yet part of its file. Making one is free, whatever its size. */
public final class Draft {
    private final Lazy<String> text;
    private final TextForm form;

    /** The form is the encoding and the line ends of the value that the text was typed into. */
    public Draft(Supplier<String> text, TextForm form) {
        this.text = new Lazy<>(text);
        this.form = form;
    }

    public String text() {
        return text.get();
    }

    /** Returns its bytes, or nothing if the value's encoding cannot hold it. */
    public Optional<Bytes> value() {
        return form.encode(text());
    }

    /** Returns its bytes, in UTF-8 if the value's encoding cannot hold it. */
    public Bytes valueOrUtf8() {
        return value().orElseGet(() ->
                new TextForm(text(), true, form.lineEnds()).encode(text()).orElseThrow());
    }
}
