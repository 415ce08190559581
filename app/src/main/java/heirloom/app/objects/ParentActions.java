package heirloom.app.objects;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.Prompts;
import heirloom.app.review.Reviewer;
import heirloom.app.session.Navigator;
import heirloom.app.session.Selection;
import heirloom.app.session.SessionModel;
import heirloom.model.graph.DefinitionId;
import heirloom.model.kind.objects.MergeParents;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.kind.objects.ObjectKind;
import heirloom.model.kind.objects.ParentInfo;
import heirloom.model.kind.objects.PointParent;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Saying where an object's missing parents are, and merging the names of one that it has several times. */
public record ParentActions(SessionModel session, Selection selection, Prompts prompts, Reviewer reviewer) {
    public void register(CommandRegistry commands, Navigator navigator) {
        navigator.onUnlocated(parent -> locate(parent.child(), parent.reference()));
        commands.add("object.locate-parent", "Locate Missing Parent\u2026", "")
                .on(() -> objectWith(ParentInfo::isMissing), this::pickMissing);
        commands.add("object.merge-parents", "Merge Duplicate Parents\u2026", "")
                .on(
                        () -> objectWith(parent -> !parent.otherNames().isEmpty()),
                        info -> reviewer.review(new MergeParents(info.id())));
    }

    private void pickMissing(ObjectInfo child) {
        Map<String, Runnable> options = new LinkedHashMap<>();
        parentsOf(child)
                .filter(ParentInfo::isMissing)
                .forEach(parent -> options.put(parent.name(), () -> locate(child.id(), parent.name())));
        if (options.size() == 1) {
            options.values().forEach(Runnable::run);
        } else {
            prompts.pick("Which parent of " + child.label() + " can you locate?", options);
        }
    }

    private void locate(DefinitionId child, String reference) {
        prompts.chooseFile("Where Is " + ParentInfo.fileName(reference) + "?")
                .ifPresent(file -> reviewer.review(new PointParent(child, reference, file)));
    }

    private Optional<ObjectInfo> objectWith(Predicate<ParentInfo> test) {
        return selection
                .definition(ObjectInfo.class)
                .filter(info -> parentsOf(info).anyMatch(test));
    }

    private Stream<ParentInfo> parentsOf(ObjectInfo info) {
        return session.snapshot().kind(ObjectKind.class).parentsOf(info.id()).stream();
    }
}
