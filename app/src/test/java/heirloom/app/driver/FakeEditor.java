package heirloom.app.driver;

import heirloom.app.session.SessionModel;
import heirloom.app.tabs.DisplayedValue;
import heirloom.app.tabs.EditorViewModel;
import heirloom.app.task.Tasks;
import heirloom.model.document.OpenFile;
import java.util.function.Supplier;

/** An editor's tab without its controls. Like a tab, it catches up with the session just after each change. */
public final class FakeEditor implements EditorViewModel.Buffer {
    public final EditorViewModel model;

    private String text = "";
    private boolean open = true;

    FakeEditor(SessionModel session, Tasks tasks, OpenFile<?> file, String part) {
        model = new EditorViewModel(session, file, part, this);
        model.load();
        session.onChange(() -> tasks.onWindowThread(() -> open = open && model.refresh()));
    }

    public String text() {
        return text;
    }

    public boolean isOpen() {
        return open;
    }

    /** Types at the start of the text. */
    public void type(String more) {
        replace(more + text);
    }

    public void replace(String all) {
        text = all;
        model.textChanged();
    }

    @Override
    public boolean holds(String other) {
        return text.equals(other);
    }

    @Override
    public Supplier<String> freeze() {
        String now = text;
        return () -> now;
    }

    @Override
    public void show(DisplayedValue value) {
        replace(value.text());
    }
}
