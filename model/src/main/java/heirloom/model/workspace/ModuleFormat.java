package heirloom.model.workspace;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.document.Edit;
import heirloom.model.document.Format;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.modules.ModuleFile;
import heirloom.model.modules.SourceNames;
import heirloom.model.storage.SafeFile;
import heirloom.model.storage.Transaction;
import heirloom.model.text.Merge;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A Perl module or script: its one part is the whole text, and changes to it are merged by line. */
public record ModuleFormat(Workspace workspace) implements Format<ModuleFile> {
    @Override
    public Path file(ModuleFile module) {
        return module.path();
    }

    @Override
    public Bytes bytes(ModuleFile module) {
        return module.stored();
    }

    @Override
    public Map<String, Bytes> values(ModuleFile module) {
        return Map.of(ModuleFile.SOURCE, module.bytes());
    }

    @Override
    public Optional<Bytes> value(ModuleFile module, String name) {
        return Optional.ofNullable(values(module).get(name));
    }

    @Override
    public Edit<ModuleFile> setting(String description, Map<String, Optional<Bytes>> values) {
        Optional<Bytes> source = values.getOrDefault(ModuleFile.SOURCE, Optional.empty());
        return new Edit<>(
                description,
                module -> new Edit.Result<>(source.isPresent() ? module.withSource(source.get()) : module, List.of()));
    }

    @Override
    public Optional<Bytes> merge(Bytes original, Bytes mine, Bytes theirs) {
        Merge merge = Merge.of(Optional.of(original.latin1()), mine.latin1(), theirs.latin1());
        return merge.hunks().stream().anyMatch(hunk -> hunk.changed() == Merge.Changed.BOTH)
                ? Optional.empty()
                : Optional.of(Bytes.ofLatin1(merge.text(
                        merge.hunks().stream().map(Merge.Hunk::suggestion).toList())));
    }

    @Override
    public ModuleFile parse(Path file, Bytes bytes) throws RefusedException {
        return ModuleFile.parse(file, bytes);
    }

    @Override
    public ModuleFile save(ModuleFile original, ModuleFile changed, Transaction transaction) throws RefusedException {
        if (!changed.stored().equals(original.stored())) {
            try (SafeFile file = workspace.lock(original.path())) {
                transaction.replace(file, original.stored(), ObjectFiles.withinLimit(changed.path(), changed.stored()));
            }
        }
        return changed;
    }

    @Override
    public String frame(ModuleFile module) {
        return module.encoding().name();
    }

    @Override
    public ModuleFile open(Path file) throws RefusedException {
        return parse(file, ObjectFiles.bytes(file));
    }

    /** A script is as executable as its file. If that is gone, its first line tells. */
    @Override
    public boolean isProgram(ModuleFile module) {
        return Files.exists(module.path())
                ? module.isScript() && Files.isExecutable(module.path())
                : SourceNames.isCommand(module.path(), module.bytes());
    }

    @Override
    public String extensionOf(ModuleFile module, String name) {
        return ".pm";
    }

    /** A module is run from the folder that Perl would load it from, and a script from its own. */
    @Override
    public Path trustFolder(ModuleFile module, Path realPath) {
        return ObjectFiles.canonical(module.root());
    }
}
