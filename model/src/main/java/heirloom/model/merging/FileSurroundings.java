package heirloom.model.merging;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.FileRelatives;
import heirloom.model.objects.FileMerge;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.ObjectInternals;
import heirloom.model.objects.PerlObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The place of a file on disk, from which its parents are found. */
record FileSurroundings(Path file, FileRelatives relatives) implements FileMerge.Surroundings {
    @Override
    public PerlObject read(Bytes bytes) throws RefusedException {
        ObjectFile parsed = ObjectFile.parse(file, bytes);
        PerlObject alone = ObjectInternals.assemble(parsed, List.of());
        return ObjectInternals.assemble(
                parsed,
                parsed.loadedParents().stream()
                        .map(reference -> relatives.parent(alone, reference))
                        .toList());
    }

    @Override
    public Optional<PerlObject> parent(PerlObject child, String reference) {
        return relatives.parent(child, reference).object();
    }
}
