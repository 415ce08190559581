package heirloom.app.cli;

import heirloom.app.drawing.Drawing;
import heirloom.app.drawing.GraphLayout;
import heirloom.app.drawing.GraphText;
import heirloom.model.classes.ClassGraph;
import heirloom.model.family.GraphBuilder;
import heirloom.model.graph.Graph;
import heirloom.model.objects.PerlObject;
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

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Objects, Perl modules or folders.")
    List<Path> paths;

    @Option(names = "--format", paramLabel = "svg|dot|json", description = "By default, dot.")
    Format format = Format.DOT;

    @Option(names = "--implied", description = "Include the edges to parents that another parent brings in.")
    boolean implied;

    @Mixin
    LibraryOption library = new LibraryOption();

    @Override
    public int run(CommandContext session) {
        CommandContext.Scan<PerlObject> scan = session.scan(paths, object -> object, true);
        Graph graph = GraphBuilder.of(
                        List.copyOf(scan.results().values()),
                        session.workspace().relatives())
                .plus(ClassGraph.of(library.join(session, scan.modules())));
        session.terminal()
                .out()
                .print(
                        switch (format) {
                            case SVG -> GraphText.svg(graph, GraphLayout.layOut(graph, implied, Drawing.EMPTY));
                            case DOT -> GraphText.dot(graph, implied);
                            case JSON -> GraphText.json(graph, implied);
                        });
        scan.failures().forEach(session.terminal()::say);
        List<List<String>> cycles = graph.cycles();
        cycles.forEach(cycle -> session.terminal()
                .say("cycle: "
                        + String.join(
                                " \u2192 ", cycle.stream().map(graph::nameOf).toList())));
        return scan.failures().isEmpty() && cycles.isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
    }
}
