package heirloom.model.merging;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.objects.FileMerge;
import heirloom.model.objects.ObjectFile;
import heirloom.model.objects.PerlObject;
import heirloom.model.objects.UnfinishedMerges;
import heirloom.model.objects.Versions;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.storage.SafeFile;
import heirloom.model.text.MarkedText;
import heirloom.model.text.Words;
import heirloom.model.workspace.Workspace;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Turns a file with conflict markers, Heirloom's or plain git's, into a sound object. It merges the two sides by attribute. They
 * come from git's index, or else from the markers, so that what the user has already settled by hand stays.
 */
public record FinishMerge(Path file) implements Operation {
    private record Sides(FileMerge merge, String ours, String theirs) {}

    /** Returns one for each of these files that is in the middle of a merge on disk. */
    public static Map<Path, Operation> allIn(List<Problem> unreadable, List<OpenFile<PerlObject>> open) {
        return Stream.concat(
                        unreadable.stream()
                                .filter(failure -> UnfinishedMerges.isCauseOf(failure.message()))
                                .map(Problem::file),
                        open.stream()
                                .filter(one -> one.standing().trouble().isEmpty()
                                        ? UnfinishedMerges.isOne(one.document().saved())
                                        : UnfinishedMerges.isCauseOf(
                                                one.standing().trouble()))
                                .map(OpenFile::path))
                .distinct()
                .collect(Collectors.toMap(path -> path, FinishMerge::new));
    }

    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        Bytes marked = ObjectFiles.bytes(file);
        FileSurroundings surroundings =
                new FileSurroundings(file, snapshot.workspace().relatives());
        List<String> notes = new ArrayList<>();
        Sides sides = sides(marked, surroundings, notes);
        Map<String, Versions<Bytes>> conflicts = sides.merge().conflicts();
        List<Difference> differences = new ArrayList<>();
        conflicts.forEach((name, versions) -> differences.add(new Difference(
                Difference.Type.CONFLICT,
                name,
                sides.theirs(),
                versions.ours(),
                versions.theirs(),
                "",
                remark(versions))));
        sides.merge()
                .incoming()
                .forEach((name, value) -> differences.add(Difference.between(
                        name,
                        "Merged",
                        sides.merge().ours().map(ours -> ours.storedAttributes().get(name)),
                        value,
                        "")));
        notes.add((conflicts.isEmpty()
                        ? "nothing truly conflicts: every change from both sides has been merged"
                        : "every other change from both sides has been merged")
                + ". Once it is saved, tell git with git add");
        Preview preview = new Preview(
                sides.ours(),
                differences,
                notes,
                true,
                false,
                difference ->
                        Optional.ofNullable(conflicts.get(difference.name())).flatMap(Versions::base));
        return Proposal.of(
                        "Finish merging " + file.getFileName(),
                        new FileChange.Repair(
                                file,
                                marked,
                                preview,
                                (choices, locked) -> settle(sides.merge(), choices, snapshot.workspace(), locked),
                                Map.of()))
                .offering(new Proposal.Offer("Save", true));
    }

    @Override
    public String failure(Snapshot snapshot) {
        return file.getFileName() + " was not merged";
    }

    private Sides sides(Bytes marked, FileSurroundings surroundings, List<String> notes) throws RefusedException {
        Stages stages = Stages.of(file);
        if (!MarkedText.hasConflict(marked.latin1(), stages::hold)) {
            // One with only some of its markers is refused here, with the line.
            surroundings.read(marked);
            throw new RefusedException(file, "it holds no conflict markers of an unfinished merge");
        }
        Optional<MarkedText> text = MarkedText.read(marked.latin1(), stages::hold);
        Function<FileMerge, Sides> titled = merge -> new Sides(
                merge,
                title("Mine", text.map(MarkedText::ourLabel).orElse("")),
                title("Theirs", text.map(MarkedText::theirLabel).orElse("")));
        Optional<FileMerge> afresh = stages.original()
                .map(base -> FileMerge.of(
                        Optional.of(base),
                        stages.ours().orElseThrow(),
                        stages.theirs().orElseThrow(),
                        surroundings));
        // Plain git can line one attribute up with another, so its markers are read only for the sake of later edits.
        if (afresh.isPresent() && Stages.isUntouched(file, marked)) {
            return titled.apply(afresh.get());
        }
        Optional<FileMerge> read = text.map(sides -> FileMerge.of(
                stages.original().or(() -> sides.original().map(Bytes::ofLatin1)),
                Bytes.ofLatin1(sides.ours()),
                Bytes.ofLatin1(sides.theirs()),
                surroundings));
        if (afresh.isPresent()
                && (read.isEmpty()
                        || (read.get().whyByLine().isPresent()
                                && afresh.get().whyByLine().isEmpty()))) {
            notes.add(
                    "its markers cannot be followed, so it is merged afresh from git's versions. Any edit since the merge stopped will be only in the history");
            return titled.apply(afresh.get());
        }
        return read.map(titled)
                .orElseThrow(
                        () -> new RefusedException(
                                file,
                                "a line inside a conflict looks like a marker, so the sides cannot be told apart; resolve it in a text editor"));
    }

    private Bytes settle(FileMerge merge, Map<String, Optional<Bytes>> choices, Workspace workspace, SafeFile locked)
            throws RefusedException {
        List<String> open = merge.conflicts().keySet().stream()
                .filter(name -> !choices.containsKey(name))
                .toList();
        if (!open.isEmpty()) {
            throw new RefusedException(
                    file,
                    Words.count(open.size(), "conflict")
                            + " to settle; open it in the window, or give --keep-mine or --take-theirs");
        }
        FileMerge.Outcome outcome = merge.settled(choices);
        PerlObject merged =
                workspace.loader().resolve(ObjectFile.parse(file, ObjectFiles.withinLimit(file, outcome.bytes())));
        workspace.verify(merge.ours().orElse(merged), merged, locked);
        outcome.notes().forEach(workspace::warn);
        return outcome.bytes();
    }

    private static String remark(Versions<Bytes> versions) {
        if (!versions.baseKnown()) {
            return "the two sides differ";
        } else if (versions.base().isEmpty()) {
            return "added on both sides";
        }
        return versions.ours().isEmpty() || versions.theirs().isEmpty()
                ? "deleted on one side and changed on the other"
                : "changed on both sides";
    }

    private static String title(String side, String label) {
        return Set.of("", "ours", "theirs").contains(label) ? side : side + ": " + Bytes.ofLatin1(label);
    }
}
