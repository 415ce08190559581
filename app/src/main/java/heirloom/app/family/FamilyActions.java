package heirloom.app.family;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.FileOptions;
import heirloom.app.prompt.Prompts;
import heirloom.app.review.Reviewer;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.model.engine.DefinitionInfo;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.engine.Verdict;
import heirloom.model.graph.DefinitionId;
import heirloom.model.graph.Graph;
import heirloom.model.outline.Address;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Linking and unlinking, the same for every kind. The kind says what a gesture means.
 *
 * @param editLibraryFolders what to do about a missing parent that is not found by naming its file
 */
public record FamilyActions(
        SessionModel session, Selection selection, Prompts prompts, Reviewer reviewer, Runnable editLibraryFolders) {
    public void register(CommandRegistry commands) {
        commands.add("family.add-parent", "Add Parent\u2026", "Shortcut+K").on(selection::definition, this::addParent);
        commands.add("family.remove-parent", "Remove Parent\u2026", "Shortcut+Shift+R")
                .on(
                        () -> selection
                                .definition()
                                .filter(info -> !edgesOf(info, false).isEmpty()),
                        info -> remove("Remove a parent of ", info, false));
        commands.add("family.add-role", "Add Role\u2026", "Alt+K")
                .on(
                        () -> selection
                                .definition()
                                .filter(info ->
                                        session.snapshot().kindOf(info.id()).hasRoles()),
                        info -> prompts.pick("Add a role to " + info.label(), candidates(info, true)));
        commands.add("family.remove-role", "Remove Role\u2026", "Alt+Shift+K")
                .on(
                        () -> selection
                                .definition()
                                .filter(info -> !edgesOf(info, true).isEmpty()),
                        info -> remove("Remove a role of ", info, true));
    }

    /** Returns what it means to drop a definition or a member on a node. */
    public Operation drop(Address source, DefinitionId target) {
        return session.snapshot().drop(source, target);
    }

    /** Returns what it means to drop a file on a node. */
    public Operation drop(Path file, DefinitionId target) {
        return session.snapshot()
                .kindOf(target)
                .dropFile(file, target, selection.definition().map(DefinitionInfo::node));
    }

    public Verdict judge(Operation operation) {
        return operation.judge(session.snapshot());
    }

    /** Proposes a drop if it is allowed, and says whether it was. */
    public boolean release(Operation operation) {
        boolean allowed = judge(operation).allowed();
        if (allowed) {
            reviewer.review(operation);
        }
        return allowed;
    }

    public void unlink(DefinitionId child, String reference) {
        reviewer.review(session.snapshot().kindOf(child).unlink(child, reference));
    }

    /** Asks the user where a missing parent is. */
    public void locate(DefinitionId missing) {
        if (session.snapshot().kindOf(missing).takesParentFiles()) {
            prompts.chooseFile("Where Is " + session.snapshot().labelOf(missing) + "?")
                    .ifPresent(file -> reviewer.review(drop(file, missing)));
        } else {
            editLibraryFolders.run();
        }
    }

    private Map<String, Runnable> candidates(DefinitionInfo child, boolean roles) {
        Snapshot snapshot = session.snapshot();
        FileOptions files = new FileOptions();
        for (Graph.Node node : snapshot.graphWithRoles().nodes()) {
            Operation link = drop(Address.of(child.id()), node.id());
            if (node.is(Graph.Mark.ROLE) == roles && judge(link).allowed()) {
                files.add(snapshot.labelOf(node.id()), node.id().file().orElseThrow(), () -> reviewer.review(link));
            }
        }
        return files.byName();
    }

    private void addParent(DefinitionInfo child) {
        Map<String, Runnable> options = candidates(child, false);
        if (session.snapshot().kindOf(child.id()).takesParentFiles()) {
            options.put(
                    "Another file\u2026",
                    () -> prompts.chooseFile("Choose a Parent")
                            .ifPresent(file -> reviewer.review(drop(file, child.id()))));
        }
        prompts.pick("Add a parent to " + child.label(), options);
    }

    private void remove(String heading, DefinitionInfo child, boolean roles) {
        Map<String, Runnable> options = new LinkedHashMap<>();
        edgesOf(child, roles)
                .forEach(edge -> options.put(edge.reference(), () -> unlink(child.id(), edge.reference())));
        prompts.pick(heading + child.label(), options);
    }

    private List<Graph.Edge> edgesOf(DefinitionInfo child, boolean roles) {
        return session.snapshot().graphWithRoles().parentsOf(child.node()).stream()
                .filter(edge -> edge.role() == roles)
                .toList();
    }
}
