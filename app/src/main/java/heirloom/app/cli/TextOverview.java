package heirloom.app.cli;

import heirloom.model.Problem;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Progress;
import heirloom.model.engine.Session;
import heirloom.model.engine.Snapshot;
import heirloom.model.kind.Kinds;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/** What the window would show of some paths, as text. */
record TextOverview(List<Path> paths) implements Subcommand {
    @Override
    public int run(CommandContext context) {
        if (paths.isEmpty()) {
            context.terminal()
                    .line("Nothing to open. Name an object or a folder, or make one with 'heirloom new FILE'.");
            return CommandContext.DONE;
        }
        Session session = Kinds.session(context.workspace(), List.of());
        List<Problem> failures = session.open(paths, Progress.NONE).failures();
        Snapshot snapshot = session.snapshot();
        List<OpenFile<?>> files = snapshot.files().stream()
                .sorted(Comparator.comparing(
                                (OpenFile<?> file) -> snapshot.kinds().indexOf(snapshot.kindOf(file)))
                        .thenComparing(OpenFile::path))
                .toList();
        for (OpenFile<?> file : files) {
            for (DefinitionInfo info : snapshot.definitionsIn(file)) {
                info.overview().forEach(context.terminal()::line);
                info.definition()
                        .problems()
                        .forEach(problem -> context.terminal().line("  " + problem));
                context.terminal().line("");
            }
        }
        failures.forEach(context.terminal()::say);
        if (files.isEmpty() && failures.isEmpty()) {
            context.terminal().line("No self-modifying Perl objects or Perl modules there.");
        }
        return failures.isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
    }
}
