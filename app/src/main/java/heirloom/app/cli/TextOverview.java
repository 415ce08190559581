package heirloom.app.cli;

import heirloom.model.Member;
import heirloom.model.classes.PerlClass;
import heirloom.model.objects.PerlObject;
import heirloom.model.text.Names;
import heirloom.model.workspace.Summary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What the window would show of some paths, as text. */
record TextOverview(List<Path> paths) implements Subcommand {
    @Override
    public int run(CommandContext session) {
        if (paths.isEmpty()) {
            session.terminal()
                    .line("Nothing to open. Name an object or a folder, or make one with 'heirloom new FILE'.");
            return CommandContext.DONE;
        }
        CommandContext.Scan<String> scan = session.scan(paths, object -> describe(object), true);
        scan.results().values().forEach(session.terminal()::line);
        new LibraryOption()
                .join(session, scan.modules())
                .classes()
                .forEach(one -> session.terminal().line(describe(one)));
        scan.failures().forEach(session.terminal()::say);
        if (scan.results().isEmpty()
                && scan.modules().isEmpty()
                && scan.failures().isEmpty()) {
            session.terminal().line("No self-modifying Perl objects or Perl modules there.");
        }
        return scan.failures().isEmpty() ? CommandContext.DONE : CommandContext.REFUSED;
    }

    private static String describe(PerlObject object) {
        List<String> lines = new ArrayList<>(List.of(object.file().toString()));
        Summary.facts(object).forEach((label, value) -> lines.add(row(label, value)));
        lines.add(row("Parents", object.parents().isEmpty() ? "none" : String.join(", ", object.parents())));
        Map<String, Integer> counts = new TreeMap<>(Names.ORDER);
        object.attributes().keySet().forEach(name -> counts.merge(Names.namespace(name), 1, Integer::sum));
        List<String> namespaces = new ArrayList<>();
        counts.forEach((namespace, count) -> namespaces.add(namespace + " " + count));
        lines.add(row("Namespaces", String.join(", ", namespaces)));
        lines.add("  Own attributes");
        for (Member member : Summary.notInherited(object)) {
            lines.add("    " + member.name() + (member.status() == Member.Status.DIVERGENT ? " (divergent)" : ""));
        }
        object.problems().forEach(problem -> lines.add("  " + problem));
        return String.join("\n", lines) + "\n";
    }

    private static String describe(PerlClass one) {
        List<String> lines = new ArrayList<>(List.of(one.name()));
        Summary.facts(one).forEach((label, value) -> lines.add(row(label, value)));
        lines.add(row("Lookup", String.join(", ", one.linear())));
        lines.add(row("Own", String.join(", ", one.ownMethods().keySet())));
        one.problems().forEach(problem -> lines.add("  " + problem));
        return String.join("\n", lines) + "\n";
    }

    private static String row(String label, String value) {
        return "  " + label + " ".repeat(Math.max(1, 12 - label.length())) + value;
    }
}
