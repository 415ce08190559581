package heirloom.model.objects.checks;

import heirloom.model.diagnostic.CheckList;
import heirloom.model.diagnostic.Diagnostic;
import java.util.List;

/** The list of checks for an object that could be read. */
public final class ObjectChecks {
    public static final CheckList<ObjectView> ALL = new CheckList<ObjectView>()
            .then(new LostTerminatorCheck())
            .then(new DuplicateAttributeCheck(), new AfterMainCallCheck())
            .then(new ForeignCodeCheck())
            .then(new ConflictMarkersCheck())
            .then(new UnloadableParentCheck(), new MisplacedParentCheck())
            .then(new UndefinedNamespaceCheck())
            .then(new StaleHeaderCheck())
            .then(new UnknownStateCheck());

    private ObjectChecks() {}

    /** Returns what is wrong with an object, by line. */
    public static List<Diagnostic> run(ObjectView object) {
        return ALL.run(object, object.file());
    }
}
