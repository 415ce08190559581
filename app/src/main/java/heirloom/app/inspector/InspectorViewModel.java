package heirloom.app.inspector;

import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.app.task.LatestTask;
import heirloom.app.task.Tasks;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Snapshot;
import heirloom.model.outline.Address;
import heirloom.model.outline.Section;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** What the selection's kind says of it: where it comes from, and who changes it. */
public final class InspectorViewModel {
    /** Empty while nothing is selected. */
    public final ObjectProperty<Optional<Description>> description = new SimpleObjectProperty<>(Optional.empty());

    /** A name, and the facts about it. */
    public record Description(String heading, List<Section> sections) {}

    public InspectorViewModel(SessionModel session, Selection selection, Tasks tasks) {
        LatestTask describing = new LatestTask(tasks);
        Runnable describe = () -> {
            Snapshot snapshot = session.snapshot();
            Optional<DefinitionInfo> selected = selection.definition();
            String name = selection.address().map(Address::name).orElse("");
            describing.run(
                    () -> selected.map(info -> new Description(info.headingOf(name), info.describe(snapshot, name))),
                    description::set);
        };
        session.onChange(describe);
        selection.onChange(describe);
    }
}
