package heirloom.app.state;

import heirloom.model.Member;
import heirloom.model.document.Document;
import heirloom.model.document.Edit;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.ObjectFormat;
import heirloom.model.workspace.Workspace;
import java.util.List;
import java.util.Locale;

/** A self-modifying object in the window: both a file and the one definition in it. */
public final class OpenObject extends OpenFile<PerlObject> implements Subject {
    /** Reads the file system, so call it off the JavaFX thread. */
    OpenObject(Workspace workspace, JobQueue jobs, PerlObject object, String label) {
        super(workspace, jobs, new ObjectFormat(workspace), object, label);
        prepare(document().get());
    }

    @Override
    public String id() {
        return key().toString();
    }

    @Override
    public PerlObject current() {
        return content();
    }

    @Override
    public OpenObject file() {
        return this;
    }

    @Override
    public List<Subject> subjects() {
        return List.of(this);
    }

    @Override
    public String mark(Member member) {
        return member.status() == Member.Status.INHERITED
                ? member.origin().orElse("").replaceFirst(".*/", "")
                : member.status().name().toLowerCase(Locale.ROOT);
    }

    public Job<Document<PerlObject>> apply(Change change) {
        return step(document -> document.apply(Edit.of(change)));
    }

    @Override
    void prepare(Document<PerlObject> next) {
        next.current().members();
        next.current().problems();
        next.saved().members();
    }
}
