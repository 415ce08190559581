package heirloom.app.cli;

import heirloom.model.Problem;
import heirloom.model.drawing.Drawing;
import heirloom.model.drawing.GraphLayout;
import heirloom.model.drawing.GraphText;
import heirloom.model.drawing.NodeLabel;
import heirloom.model.drawing.PlainLayout;
import heirloom.model.engine.Progress;
import heirloom.model.engine.Session;
import heirloom.model.engine.Snapshot;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.kind.Kinds;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.outline.OwnMember;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "graph", description = "Print the inheritance graph. Exits 1 if it has a cycle.")
final class GraphCommand implements Subcommand {
    private static final Drawing.Size PAGE = new Drawing.Size(1400, 900);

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

    @Option(
            names = "--around",
            paramLabel = "NAME",
            description = "Only this object or class, its ancestors and its descendants.")
    Optional<String> around = Optional.empty();

    @Option(names = "--roles", description = "Include the roles that classes compose.")
    boolean roles;

    @Option(names = "--members", description = "List each node's own members.")
    boolean members;

    @Mixin
    LibraryOption library = new LibraryOption();

    @Override
    public int run(CommandContext context) {
        Session session = Kinds.session(context.workspace(), library.folders);
        List<Problem> failures = session.open(paths, Progress.NONE).failures();
        Snapshot snapshot = session.snapshot();
        Graph whole = roles ? snapshot.graphWithRoles() : snapshot.graph();
        Graph graph =
                around.map(name -> whole.around(named(snapshot, whole, name))).orElse(whole);
        if (around.isPresent() && graph.nodes().isEmpty()) {
            failures.forEach(context.terminal()::say);
            context.terminal().say("the graph has no object or class called " + around.get());
            return CommandContext.REFUSED;
        }
        Map<DefinitionId, List<OwnMember>> listed = graph.nodes().stream()
                .filter(node -> members)
                .map(Graph.Node::id)
                .collect(Collectors.toMap(id -> id, snapshot::ownMembers));
        context.terminal()
                .out()
                .print(
                        switch (format) {
                            case SVG -> GraphText.svg(graph, layOut(graph, listed));
                            case DOT -> GraphText.dot(graph, implied, listed);
                            case JSON -> GraphText.json(graph, implied, listed);
                        });
        failures.forEach(context.terminal()::say);
        List<List<DefinitionId>> cycles = graph.cycles();
        cycles.forEach(cycle -> context.terminal().say("cycle: " + graph.spell(cycle)));
        return failures.isEmpty() && cycles.isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
    }

    private Drawing layOut(Graph graph, Map<DefinitionId, List<OwnMember>> listed) {
        return around.isEmpty() && !roles && !members
                ? PlainLayout.layOut(graph, implied)
                : new GraphLayout(implied, PAGE)
                        .layOut(
                                graph,
                                node -> NodeLabel.of(
                                        node, listed.getOrDefault(node.id(), List.of()), Integer.MAX_VALUE));
    }

    /** An object may also be named by its path, or by its path from the folder that was read. */
    private static List<DefinitionId> named(Snapshot snapshot, Graph graph, String name) {
        Optional<Path> file =
                Optional.of(name).filter(text -> text.contains("/")).map(text -> ObjectFiles.canonical(Path.of(text)));
        return graph.nodes().stream()
                .filter(node -> node.name().equals(name)
                        || (file.isPresent()
                                && (file.equals(node.id().file())
                                        || snapshot.labelOf(node.id()).equals(name))))
                .map(Graph.Node::id)
                .toList();
    }
}
