package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.engine.Session;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Address;
import heirloom.model.outline.Destination;
import heirloom.model.perl.Pod;
import java.util.Optional;

/** Finds the class whose documentation a link in POD names. */
public final class PodLinks {
    private PodLinks() {}

    /** A module that is only in the library is opened, for reading. */
    public static Destination follow(Session session, ModuleFile from, Pod.Link link) throws RefusedException {
        ClassKind classes = session.snapshot().kind(ClassKind.class);
        if (classes.hierarchy().find(link.page()).isEmpty() && ModuleFile.isPackageName(link.page())) {
            Optional<ModuleFile> file = classes.library().find(link.page(), from);
            if (file.isPresent()) {
                session.open(classes.format(), file.get().path(), true);
            }
        }
        return session.snapshot()
                .kind(ClassKind.class)
                .hierarchy()
                .find(link.page())
                .<Destination>map(one -> new Destination.Location(Address.of(ClassGraph.idOf(one)), link.section()))
                .orElse(new Destination.Nowhere(
                        "No module " + link.page() + " was found. Try: perldoc " + link.page()));
    }
}
