package heirloom.app.cli;

import heirloom.model.Problem;
import heirloom.model.drawing.Drawing;
import heirloom.model.drawing.GraphLayout;
import heirloom.model.drawing.GraphText;
import heirloom.model.engine.Progress;
import heirloom.model.engine.Session;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.kind.Kinds;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "graph", description = "Print the inheritance graph. Exits 1 if it has a cycle.")
final class GraphCommand implements Subcommand {
    enum Format {
        SVG,
        DOT,
        JSON
    }

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Objects, Perl modules, scripts or folders.")
    List<Path> paths;

    @Option(names = "--format", paramLabel = "svg|dot|json", description = "By default, dot.")
    Format format = Format.DOT;

    @Option(names = "--implied", description = "Include the edges to parents that another parent brings in.")
    boolean implied;

    @Mixin
    LibraryOption library = new LibraryOption();

    @Override
    public int run(CommandContext context) {
        Session session = Kinds.session(context.workspace(), library.folders);
        List<Problem> failures = session.open(paths, Progress.NONE).failures();
        Graph graph = session.snapshot().graph();
        context.terminal()
                .out()
                .print(
                        switch (format) {
                            case SVG -> GraphText.svg(graph, GraphLayout.layOut(graph, implied, Drawing.EMPTY));
                            case DOT -> GraphText.dot(graph, implied);
                            case JSON -> GraphText.json(graph, implied);
                        });
        failures.forEach(context.terminal()::say);
        List<List<DefinitionId>> cycles = graph.cycles();
        cycles.forEach(cycle -> context.terminal().say("cycle: " + graph.spell(cycle)));
        return failures.isEmpty() && cycles.isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
    }
}
