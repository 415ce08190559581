package heirloom.model.kind.classes;

import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.Edit;
import heirloom.model.document.OpenFile;
import heirloom.model.modules.ModuleFile;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Rewrite;
import java.util.List;
import java.util.Optional;

/** A module's new source as a change to propose, with its diff. */
final class SourceRewrite {
    private SourceRewrite() {}

    static Rewrite<ModuleFile> of(OpenFile<ModuleFile> file, String description, ModuleFile edited, List<String> notes)
            throws RefusedException {
        Difference difference = Difference.between(
                String.valueOf(file.path().getFileName()),
                "After",
                Optional.of(file.edited().current().bytes()),
                Optional.of(edited.bytes()),
                "");
        Edit<ModuleFile> edit = new Edit<>(description, module -> new Edit.Result<>(edited, List.of()));
        return new Rewrite<>(
                file, Preview.of("Now", List.of(difference), notes), (document, choices) -> document.apply(edit));
    }
}
