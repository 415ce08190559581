package heirloom.model.history;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.runtime.Git;
import heirloom.model.support.Lazy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The commits that changed one file, newest first and across renames, and what the file held in each. */
public final class GitLog {
    private static final int BLOBS_AT_ONCE = 24;
    private static final int FIELDS = 4;

    private final Path file;
    private final Lazy<List<Commit>> commits = new Lazy<>(this::list);
    private final Map<String, Bytes> fetched = new HashMap<>();

    /**
     * A commit that left the file with new contents.
     *
     * @param blob names those contents
     * @param before names the contents in each parent commit that had the file
     */
    public record Commit(String id, Instant time, String author, String subject, String blob, List<String> before) {}

    GitLog(Path file) {
        this.file = ObjectFiles.canonical(file);
    }

    /** There are none outside a repository, or where git is missing or refuses it. */
    List<Commit> commits() {
        return commits.get();
    }

    /** Returns some contents. Those of the next older commits come with them, as starting git is the slow part. */
    synchronized Bytes read(String blob) throws RefusedException {
        if (!fetched.containsKey(blob)) {
            Stream<String> next = commits().stream()
                    .flatMap(commit -> Stream.concat(Stream.of(commit.blob()), commit.before().stream()))
                    .dropWhile(other -> !other.equals(blob));
            fetch(Stream.concat(Stream.of(blob), next)
                    .distinct()
                    .limit(BLOBS_AT_ONCE)
                    .toList());
        }
        return Optional.ofNullable(fetched.get(blob))
                .orElseThrow(() -> new RefusedException(file, "the repository does not hold that version"));
    }

    private void fetch(List<String> blobs) throws RefusedException {
        Bytes all = Git.run(folder(), Bytes.ofLatin1(String.join("\n", blobs) + "\n"), "cat-file", "--batch")
                .output();
        String text = all.latin1();
        fetched.clear();
        int at = 0;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', at)) {
            // "ID blob SIZE" and the bytes, or "ID missing".
            String[] words = text.substring(at, end).split(" ", -1);
            at = end + 1;
            if (words.length == 3 && at + Long.parseLong(words[2]) < text.length()) {
                int size = Integer.parseInt(words[2]);
                fetched.put(words[0], all.slice(at, at + size));
                at += size + 1;
            } else if (words.length == 3) {
                return;
            }
        }
    }

    private List<Commit> list() {
        if (!Files.isDirectory(folder()) || !Git.mayBeInRepository(folder())) {
            return List.of();
        }
        try {
            return parse(Git.run(
                            folder(),
                            "log",
                            "--follow",
                            "--root",
                            "-c",
                            "--raw",
                            "--no-abbrev",
                            "--no-color",
                            "--no-textconv",
                            "--no-ext-diff",
                            "--encoding=UTF-8",
                            "--format=%x00%H%x00%at%x00%an%x00%s",
                            "--",
                            String.valueOf(file.getFileName()))
                    .output()
                    .toString());
        } catch (RefusedException e) {
            return List.of();
        }
    }

    /** After each subject comes a line with a colon for each parent, then the modes, the blobs and a status. */
    private static List<Commit> parse(String log) {
        List<Commit> found = new ArrayList<>();
        String[] fields = log.split("\0", -1);
        for (int at = 1; at + FIELDS <= fields.length; at += FIELDS) {
            List<String> lines = List.of(fields[at + 3].split("\n", -1));
            String change = lines.stream()
                    .skip(1)
                    .filter(line -> line.startsWith(":"))
                    .findFirst()
                    .orElse("");
            List<String> blobs = Stream.of(change.split("\t", -1)[0].split(" ", -1))
                    .filter(word -> word.matches("[0-9a-f]{40,64}"))
                    .toList();
            String blob = blobs.isEmpty() ? "" : blobs.get(blobs.size() - 1);
            if (exists(blob) && blobs.indexOf(blob) == blobs.size() - 1 && fields[at + 1].matches("\\d{1,12}")) {
                found.add(new Commit(
                        fields[at],
                        Instant.ofEpochSecond(Long.parseLong(fields[at + 1])),
                        printable(fields[at + 2]),
                        printable(lines.get(0)),
                        blob,
                        blobs.stream()
                                .limit(blobs.size() - 1L)
                                .filter(GitLog::exists)
                                .toList()));
            }
        }
        return found;
    }

    private static boolean exists(String blob) {
        return !blob.matches("0*");
    }

    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private Path folder() {
        return file.resolveSibling("");
    }
}
