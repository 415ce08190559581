package heirloom.app.tabs;

import heirloom.app.session.SessionModel;
import heirloom.model.Bytes;
import heirloom.model.document.Draft;
import heirloom.model.document.OpenFile;
import java.util.Optional;
import java.util.function.Supplier;

/** Keeps an editor and one part of a file in step. What is typed is a draft until the file takes it in, at any change. */
public final class EditorViewModel {
    private final SessionModel session;
    private final String part;
    private final Buffer buffer;
    private OpenFile<?> file;
    private Optional<OpenFile.TakenDraft> lastTaken;
    private Bytes stored;
    private DisplayedValue shown = DisplayedValue.of(Bytes.EMPTY);
    private Optional<Draft> draft = Optional.empty();
    private boolean overtaken;
    private boolean loading;

    /** The text on the screen. */
    public interface Buffer {
        boolean holds(String text);

        /** Returns the text as it is now, at no cost, for any thread to read later. */
        Supplier<String> freeze();

        void show(DisplayedValue value);
    }

    /** The buffer stays empty until {@link #load}. */
    public EditorViewModel(SessionModel session, OpenFile<?> file, String part, Buffer buffer) {
        this.session = session;
        this.file = file;
        this.part = part;
        this.buffer = buffer;
        lastTaken = file.taken(part);
        stored = file.value(part).orElse(Bytes.EMPTY);
    }

    /** Returns the file as it was at the last refresh. */
    public OpenFile<?> file() {
        return file;
    }

    /** Returns the value that the text started from. */
    public Bytes stored() {
        return stored;
    }

    public DisplayedValue shown() {
        return shown;
    }

    public boolean hasDraft() {
        return draft.isPresent();
    }

    /** Says whether the value changed beneath the draft. */
    public boolean isOvertaken() {
        return overtaken && hasDraft();
    }

    /** Shows the stored value afresh, and so drops the draft. */
    public void load() {
        display(DisplayedValue.of(stored));
    }

    /** Shows something else in its place, which must not be edited. */
    public void display(DisplayedValue value) {
        shown = value;
        overtaken = false;
        loading = true;
        buffer.show(value);
        loading = false;
        discard();
    }

    /** To be called at each change of the buffer. */
    public void textChanged() {
        if (!loading) {
            setDraft(
                    buffer.holds(shown.text())
                            ? Optional.empty()
                            : shown.form().map(form -> new Draft(buffer.freeze(), form)));
        }
    }

    /** Catches up with the session, and says whether there is still anything to show. */
    public boolean refresh() {
        Optional<OpenFile<?>> present = session.snapshot().file(file.key());
        if (present.isEmpty()) {
            return false;
        }
        file = present.get();
        file.taken(part).filter(taken -> !file.taken(part).equals(lastTaken)).ifPresent(this::accept);
        if (file.value(part).isEmpty() && !hasDraft()) {
            return false;
        }
        Bytes value = file.value(part).orElse(Bytes.EMPTY);
        if (!value.equals(stored)) {
            stored = value;
            if (hasDraft()) {
                shown = new DisplayedValue(
                        value, shown.form(), DisplayedValue.of(value).text(), false);
                overtaken = true;
                dropDraftIfShown();
            } else {
                load();
            }
        }
        return true;
    }

    /** Withdraws the draft from the session. */
    public void discard() {
        setDraft(Optional.empty());
    }

    /** The file may have trimmed the value; the text stays as it was typed. */
    private void accept(OpenFile.TakenDraft taken) {
        lastTaken = Optional.of(taken);
        stored = taken.value();
        shown = new DisplayedValue(stored, shown.form(), taken.draft().text(), false);
        overtaken = false;
        if (hasDraft()) {
            dropDraftIfShown();
        } else {
            textChanged();
        }
    }

    /** A draft that stays must stay the same object, by which a step under way will say that it has taken it. */
    private void dropDraftIfShown() {
        if (buffer.holds(shown.text())) {
            discard();
        }
    }

    private void setDraft(Optional<Draft> next) {
        if (draft.isPresent() || next.isPresent()) {
            draft = next;
            session.type(file, part, next);
        }
    }
}
