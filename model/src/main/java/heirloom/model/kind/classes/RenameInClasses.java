package heirloom.model.kind.classes;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Difference;
import heirloom.model.document.Edit;
import heirloom.model.document.OpenFile;
import heirloom.model.engine.Operation;
import heirloom.model.engine.Snapshot;
import heirloom.model.modules.ModuleFile;
import heirloom.model.outline.Address;
import heirloom.model.outline.Usage;
import heirloom.model.proposal.FileChange;
import heirloom.model.proposal.Preview;
import heirloom.model.proposal.Proposal;
import heirloom.model.proposal.Rewrite;
import heirloom.model.storage.SafeFile;
import heirloom.model.text.Words;
import heirloom.model.usages.Mention;
import heirloom.model.usages.NameSearchResult;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Renames a method throughout its family, or a class with its file, and the uses of either.
 *
 * @param ticked the possible uses to change, if the user has gone through them
 */
record RenameInClasses(Address address, String name, Optional<Set<Usage>> ticked, boolean force) implements Operation {
    private static final int MOST_HAZARDS = 40;

    @Override
    public String participle() {
        return "renamed";
    }

    @Override
    public Proposal propose(Snapshot snapshot) throws RefusedException {
        ClassSubject subject = ClassSubject.at(snapshot, address)
                .orElseThrow(() -> new RefusedException(
                        address.definition().file().orElse(Path.of("")), "it no longer has that class"));
        requireFit(subject);
        NameSearchResult result = subject.search();
        Map<ModuleFile, List<Mention>> taken = result.mentions().stream()
                .filter(mention -> subject.opened(mention.file()).isPresent() && takes(subject, mention))
                .collect(Collectors.groupingBy(Mention::file, LinkedHashMap::new, Collectors.toList()));
        List<String> hazards = hazards(subject, result);
        if (!hazards.isEmpty() && !force) {
            throw new RefusedException(
                    subject.owner().file(),
                    "renaming " + subject.fullName() + " may break the program, so nothing was changed;"
                            + " force it to go on\n" + String.join("\n", hazards));
        } else if (taken.isEmpty()) {
            throw new RefusedException(subject.owner().file(), "no open file spells the name " + subject.name());
        }
        String description = "Rename " + subject.fullName() + " to " + name;
        List<FileChange> changes = new ArrayList<>();
        for (Map.Entry<ModuleFile, List<Mention>> file : taken.entrySet()) {
            List<String> notes = changes.isEmpty()
                    ? hazards.stream().map(line -> "check " + line).toList()
                    : List.of();
            changes.add(rewrite(subject, file.getKey(), file.getValue(), description, notes));
        }
        Proposal proposal = Proposal.of(description, changes);
        return proposal.movesFiles() ? proposal.offering(Proposal.Offer.APPLY_AND_SAVE) : proposal;
    }

    private void requireFit(ClassSubject subject) throws RefusedException {
        Path file = subject.owner().file();
        boolean method = subject.method().isPresent();
        if (!name.matches(method ? "[A-Za-z_]\\w*" : "[A-Za-z_]\\w*(?:::\\w+)*")) {
            throw new RefusedException(
                    file,
                    "`" + name + "` cannot be the name of a " + (method ? "method; give the bare name" : "class"));
        } else if (name.equals(subject.name())) {
            throw new RefusedException(file, "it is already called " + name);
        } else if (subject.opened(subject.owner().module()).isEmpty()) {
            throw new RefusedException(file, "it is outside what you opened, and so is read-only");
        } else if (!method && (name.equals("main") || subject.name().equals("main"))) {
            throw new RefusedException(file, "main is Perl's own package");
        }
    }

    private boolean takes(ClassSubject subject, Mention mention) {
        return mention.weight() == Mention.Weight.CERTAIN
                || ticked.map(chosen -> chosen.contains(subject.usageOf(mention)))
                        .orElse(mention.weight() == Mention.Weight.PRESUMED);
    }

    /** A user who has gone through the possible uses has settled the doubts about those. */
    private List<String> hazards(ClassSubject subject, NameSearchResult result) {
        List<Problem> found = new ArrayList<>(result.hazards(name));
        result.mentions().stream()
                .filter(mention -> ticked.isEmpty()
                        || mention.weight() == Mention.Weight.CERTAIN
                        || subject.opened(mention.file()).isEmpty())
                .forEach(mention -> mention.hazard().ifPresent(found::add));
        result.mentions().stream()
                .map(Mention::file)
                .distinct()
                .forEach(file -> file.stop().ifPresent(found::add));
        found.addAll(subject.snapshot().failures());
        found.addAll(OtherFiles.hazards(subject));
        List<String> lines = found.stream()
                .map(one -> one.file() + (one.line() > 0 ? ":" + one.line() : "") + ": " + one.message())
                .distinct()
                .toList();
        return lines.size() <= MOST_HAZARDS
                ? lines
                : Stream.concat(
                                lines.stream().limit(MOST_HAZARDS),
                                Stream.of(Words.count(lines.size() - (long) MOST_HAZARDS, "other place")))
                        .toList();
    }

    private FileChange rewrite(
            ClassSubject subject, ModuleFile module, List<Mention> mentions, String description, List<String> notes)
            throws RefusedException {
        OpenFile<ModuleFile> file = subject.opened(module).orElseThrow();
        SafeFile.requireUnlocked(file.path());
        if (!file.edited().current().source().equals(module.source())) {
            throw new RefusedException(file.path(), "it has changed since this was planned; try again");
        }
        StringBuilder source = new StringBuilder(module.source());
        for (Mention mention : mentions.stream()
                .sorted(Comparator.comparingInt(Mention::start).reversed())
                .toList()) {
            boolean path = source.substring(mention.start(), mention.end()).endsWith(".pm");
            source.replace(mention.start(), mention.end(), path ? ModuleFile.fileNameOf(name) : name);
        }
        Bytes after = Bytes.ofLatin1(source.toString());
        Optional<Path> destination = destination(subject, module);
        Difference difference = Difference.between(
                String.valueOf(file.path().getFileName()),
                "After",
                Optional.of(module.bytes()),
                Optional.of(after),
                Words.count(mentions.size(), "place")
                        + destination.map(to -> ", and moved to " + to).orElse(""));
        Edit<ModuleFile> edit = file.format().setting(description, Map.of(ModuleFile.SOURCE, Optional.of(after)));
        Rewrite<ModuleFile> rewrite = new Rewrite<>(
                file, Preview.of("Now", List.of(difference), notes), (document, choices) -> document.apply(edit));
        return destination.map(rewrite::movedTo).orElse(rewrite);
    }

    /** Returns where Perl will look for a module that is named for the class. */
    private Optional<Path> destination(ClassSubject subject, ModuleFile module) throws RefusedException {
        if (subject.method().isPresent()
                || !module.isNamedFor(subject.name())
                || module.named(subject.name()).isEmpty()) {
            return Optional.empty();
        }
        Path root = module.path().endsWith(ModuleFile.fileNameOf(subject.name()))
                ? module.path()
                : module.path().toAbsolutePath().normalize();
        for (int i = subject.name().split("::", -1).length; i > 0; i--) {
            root = root.resolveSibling("");
        }
        Path destination = root.resolve(ModuleFile.fileNameOf(name));
        if (Files.exists(destination, LinkOption.NOFOLLOW_LINKS)) {
            throw new RefusedException(destination, "it already exists");
        } else if (Files.isSymbolicLink(module.path())) {
            throw new RefusedException(
                    module.path(), "it is a symbolic link; rename the class where its file really is");
        }
        return Optional.of(destination);
    }
}
