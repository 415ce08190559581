package heirloom.app.classes;

import heirloom.app.files.FileOpener;
import heirloom.app.session.SessionModel;
import heirloom.app.task.Failures;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.model.RefusedException;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.kind.classes.CreateClass;
import heirloom.model.proposal.FileChange;
import heirloom.model.scaffold.NewClass;
import heirloom.model.scaffold.Shape;
import heirloom.model.storage.UserFolders;
import heirloom.model.text.Words;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What a new class should be, and its source as it would be written. */
public final class NewClassViewModel {
    public final String heading;
    public final StringProperty folder = new SimpleStringProperty("");
    public final StringProperty name = new SimpleStringProperty("");
    public final StringProperty fields = new SimpleStringProperty("");
    public final StringProperty parents = new SimpleStringProperty("");
    public final ObjectProperty<Optional<Shape>> shape = new SimpleObjectProperty<>(Optional.empty());
    public final BooleanProperty counted = new SimpleBooleanProperty();

    /** The source; or the empty string while there is an obstacle. */
    public final StringProperty source = new SimpleStringProperty("");

    public final StringProperty obstacle = new SimpleStringProperty("");

    /** What the shape means, or what Perl would lack. */
    public final StringProperty remark = new SimpleStringProperty("");

    private final SessionModel session;
    private final FileOpener opener;
    private final LatestTask previewing;

    NewClassViewModel(
            SessionModel session, Tasks tasks, FileOpener opener, Optional<Path> library, Optional<String> parent) {
        this.session = session;
        this.opener = opener;
        previewing = new LatestTask(tasks);
        heading = parent.map(one -> "New subclass of " + one).orElse("New class");
        library.ifPresent(root -> folder.set(root.toString()));
        parent.ifPresent(parents::set);
        Runnable soon = tasks.debounced(Duration.ofMillis(120), this::preview);
        Stream.of(folder, name, fields, parents, shape, counted)
                .forEach(part -> part.addListener((observable, old, value) -> soon.run()));
        preview();
    }

    /** Writes the class, and opens it. */
    public CompletableFuture<?> create() {
        Workspace.Work<Operation> operation = operation();
        return session.call(present -> present.run(operation.run(), true))
                .thenAccept(applied -> opener.open(applied.proposal().changes().stream()
                        .map(FileChange::path)
                        .toList()));
    }

    private void preview() {
        remark.set(shape.get().map(Shape::meaning).orElse(""));
        Workspace.Work<Operation> operation = operation();
        Snapshot snapshot = session.snapshot();
        previewing.run(
                () -> operation.run().propose(snapshot).changes().get(0).preview(),
                preview -> {
                    preview.notes().forEach(note -> remark.set(Words.sentence(note)));
                    source.set(
                            preview.differences().get(0).theirs().orElseThrow().toString());
                    obstacle.set("");
                },
                failure -> {
                    source.set("");
                    obstacle.set(
                            name.get().isBlank()
                                    ? "Give the class a name, and it is shown here."
                                    : Words.sentence(Failures.causeOf(Failures.explain(failure))));
                });
    }

    private Workspace.Work<Operation> operation() {
        NewClass wanted = new NewClass(name.get().strip(), words(fields), words(parents), shape.get(), counted.get());
        String place = folder.get().strip();
        return () -> {
            Path library = UserFolders.typed(place);
            if (!library.isAbsolute()) {
                throw new RefusedException(
                        library, "choose the folder of the class's library, or type its full path under In");
            }
            return new CreateClass(wanted, library);
        };
    }

    private static List<String> words(StringProperty text) {
        return Pattern.compile("[\\s,]+")
                .splitAsStream(text.get())
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
