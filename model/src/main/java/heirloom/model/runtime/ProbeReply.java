package heirloom.model.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.classes.Observation;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.text.Words;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rows that {@code observe.pl} answered with. */
final class ProbeReply {
    /** How the system spells the names of files, which Perl takes and gives as bytes. */
    static final Charset FILE_NAMES = Charset.forName(System.getProperty("sun.jnu.encoding", "UTF-8"));

    private static final Pattern PLACE = Pattern.compile(" at ((?:(?! at ).)+?) line (\\d{1,9})");
    private static final Pattern OWN_FRAME = Pattern.compile(
            "(?m)^Compilation failed in require at \\(eval 1\\).*| at \\(eval 1\\) line \\d+|, <STDIN> \\w+ \\d+| \\(@INC [^)]*\\)");
    private static final int SUB_FIELDS = 6;
    private static final int LONGEST_MESSAGE = 400;

    private final Observer.Subject subject;
    private final Instant start;
    private final Map<String, List<List<byte[]>>> rows = new HashMap<>();
    private final Map<String, Optional<Path>> files = new HashMap<>();

    ProbeReply(Observer.Subject subject, String answer, Instant start) {
        this.subject = subject;
        this.start = start;
        for (String line : answer.lines().toList()) {
            List<String> fields = List.of(line.split("\t", -1));
            try {
                List<byte[]> row =
                        fields.stream().skip(1).map(HexFormat.of()::parseHex).toList();
                rows.computeIfAbsent(fields.get(0), word -> new ArrayList<>()).add(row);
            } catch (IllegalArgumentException e) {
                // The class has written to a descriptor that was not its own.
            }
        }
    }

    /**
     * Says what came of the run.
     *
     * @param overdue the time that it was given, if it was stopped for taking longer
     * @param exitValue that of the Perl that was started
     */
    Observer.Outcome outcome(Optional<Duration> overdue, int exitValue, String printed) {
        List<Problem> problems = new ArrayList<>();
        Optional<String> error =
                rows("error", 1).map(row -> Bytes.of(row.get(0)).toString()).findFirst();
        boolean loaded = rows.containsKey("done") && rows("class", 1).findAny().isPresent();
        if (error.isPresent()) {
            problems.add(died(error.get()));
        } else if (!loaded) {
            problems.add(Problem.error(
                    subject.module().path(),
                    0,
                    subject.name() + " did not load: "
                            + overdue.map(time -> "it was stopped after " + Words.count(time.toSeconds(), "second"))
                                    .orElseGet(() -> ending(exitValue))));
        }
        if (!printed.isBlank()) {
            problems.add(warning("printed: " + brief(printed)));
        }
        if (rows.containsKey("left")) {
            problems.add(warning("left a process running, which was ended"));
        }
        return new Observer.Outcome(subject, loaded ? Optional.of(observation()) : Optional.empty(), problems);
    }

    private Observation observation() {
        List<List<String>> classes = rows("class", 1)
                .map(row -> row.stream().map(ProbeReply::text).toList())
                .toList();
        Map<String, List<Observation.Seen>> subs = rows("sub", SUB_FIELDS)
                .collect(Collectors.groupingBy(
                        row -> text(row.get(0)), Collectors.mapping(this::seen, Collectors.toUnmodifiableList())));
        Map<Path, String> stamps = new HashMap<>();
        Stream.concat(
                        Stream.of(subject.module().path()),
                        rows("file", 1).flatMap(row -> file(new String(row.get(0), FILE_NAMES)).stream()))
                .forEach(file -> stamps.put(ObjectFiles.canonical(file), stamp(file)));
        return new Observation(
                subject.name(),
                subject.module(),
                classes.get(0).stream().skip(1).toList(),
                classes.stream().map(names -> names.get(0)).toList(),
                Map.copyOf(subs),
                Map.copyOf(stamps));
    }

    private Observation.Seen seen(List<byte[]> row) {
        Optional<Path> file = file(new String(row.get(3), FILE_NAMES));
        int line = file.isPresent() ? number(row.get(4)) : 0;
        return new Observation.Seen(text(row.get(1)), text(row.get(2)), file, line, text(row.get(5)));
    }

    /** Perl may have read the earlier version of a file that was written meanwhile, so that gets a stamp that no file has. */
    private String stamp(Path file) {
        String stamp = ObjectFiles.stamp(file);
        Instant written = Instant.ofEpochMilli(file.toFile().lastModified());
        return written.isAfter(start) && !written.isAfter(Instant.now()) ? "?" : stamp;
    }

    /** The place is the first that Perl names in the class's own library, or else the class's file. */
    private Problem died(String error) {
        String message = subject.name() + " did not load: "
                + brief(OWN_FRAME.matcher(error).replaceAll(""));
        return PLACE.matcher(error)
                .results()
                .flatMap(place -> file(place.group(1))
                        .filter(file -> file.toAbsolutePath()
                                .startsWith(subject.module().root()))
                        .map(file -> Problem.error(file, Integer.parseInt(place.group(2)), message))
                        .stream())
                .findFirst()
                .orElseGet(() -> Problem.error(subject.module().path(), 0, message));
    }

    private String ending(int exitValue) {
        int status = rows("status", 1)
                .mapToInt(row -> number(row.get(0)))
                .findFirst()
                .orElse(exitValue << 8);
        return (status & 127) == 0
                ? "it exited with status " + (status >> 8)
                : "it was killed by signal " + (status & 127);
    }

    private Problem warning(String deed) {
        return new Problem(
                Problem.Severity.WARNING,
                subject.module().path(),
                0,
                Optional.empty(),
                "loading " + subject.name() + " " + deed);
    }

    /** Code can put anything in {@code %INC}, or in a {@code #line} comment. */
    private Optional<Path> file(String name) {
        return files.computeIfAbsent(name, key -> {
            try {
                return Optional.of(subject.module().root().resolve(name))
                        .filter(Files::isRegularFile)
                        .map(this::asOpened);
            } catch (InvalidPathException e) {
                return Optional.empty();
            }
        });
    }

    /** A file is named as the user named the class's, which may be from the working folder. */
    private Path asOpened(Path file) {
        Path root = subject.module().root();
        return subject.module().path().isAbsolute() || !file.startsWith(root)
                ? file
                : Path.of("").toAbsolutePath().relativize(file);
    }

    private Stream<List<byte[]>> rows(String word, int fields) {
        return rows.getOrDefault(word, List.of()).stream().filter(row -> row.size() >= fields);
    }

    private static String text(byte[] field) {
        return new String(field, UTF_8);
    }

    private static int number(byte[] field) {
        return text(field).matches("\\d{1,9}") ? Integer.parseInt(text(field)) : 0;
    }

    private static String brief(String text) {
        String line = text.replaceAll("[\\s\\p{Cc}]+", " ").strip().replaceFirst("\\.$", "");
        return line.length() > LONGEST_MESSAGE ? line.substring(0, LONGEST_MESSAGE) + "\u2026" : line;
    }
}
