package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.classes.Library;
import heirloom.model.document.Difference;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.modules.ModuleFile;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.scaffold.NewClass;
import heirloom.model.storage.SafeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes a new class into a library's folder. Its preview has the whole source. */
public record CreateClass(NewClass wanted, Path folder) implements Operation {
    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        if (Files.exists(wanted.fileIn(folder))) {
            throw new RefusedException(wanted.fileIn(folder), "not saved: it already exists");
        }
        Library library = snapshot.kind(ClassKind.class).library();
        ModuleFile module = wanted.write(folder, library);
        Difference source =
                Difference.between(ModuleFile.SOURCE, "After", Optional.empty(), Optional.of(module.bytes()), "");
        Preview preview = Preview.of(
                "Now",
                List.of(source),
                NewClass.caveat(module, library).stream().toList());
        return Proposal.of(
                "New class",
                new FileChange.Write(
                        module.path(),
                        module.bytes(),
                        SafeFile.Access.PLAIN,
                        FileChange.Write.Mode.CREATE_WITH_FOLDERS,
                        preview));
    }
}
