import heirloom.model.Bytes;
import heirloom.model.objects.Change;
import heirloom.model.objects.PerlObject;
import heirloom.model.workspace.ObjectStore;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Writes siblings beside an object, each with its own identity and attributes, for benchmark.pl. Arguments: {@code OBJECT COUNT}. */
public final class Siblings {
    public static void main(String[] arguments) throws Exception {
        Path first = Path.of(arguments[0]);
        PerlObject model = new ObjectStore().open(first);
        for (int n = 1; n < Integer.parseInt(arguments[1]); n++) {
            Change change = Change.all("Vary", List.of(
                    Change.set("data::permanent-identity", Bytes.ofUtf8("%043d".formatted(n))),
                    Change.set("data::title", Bytes.ofUtf8("Object number " + n)),
                    Change.set("data::notes", Bytes.ofUtf8(("A line of the notes of object " + n + ".\n").repeat(1 + n % 20))),
                    Change.set("function::m" + (n + 7) % 200, Bytes.ofUtf8("my ($self) = @_;\nreturn { $self->{f" + n + "} };"))));
            Files.write(first.resolveSibling("C" + n), change.applyTo(model).object().bytes().toArray());
        }
    }
}
