package heirloom.model.storage;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The versions of one file, oldest first: a version line, the file's URI, and then a line for each. */
record HistoryLog(Path path, String uri, List<History.Version> versions) {
    private static final String HEAD = "heirloom history, version 1";

    /** A log that is not there is empty. One of a later version is refused, so that it is never overwritten. */
    static HistoryLog read(Path path, String uri) throws RefusedException {
        try {
            List<String> lines = Files.exists(path) ? Files.readAllLines(path) : List.of(HEAD, uri);
            if (lines.size() < 2 || !lines.get(0).equals(HEAD)) {
                throw new RefusedException(path, "it is not a history of version 1; a newer Heirloom may read it");
            }
            List<History.Version> versions = new ArrayList<>();
            for (String line : lines.subList(2, lines.size())) {
                String[] fields = line.split(" ", 4);
                versions.add(new History.Version(
                        Instant.ofEpochMilli(Long.parseLong(fields[0])),
                        fields[1],
                        Integer.parseInt(fields[2]),
                        History.Reason.valueOf(fields[3])));
            }
            return new HistoryLog(path, lines.get(1), versions);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new RefusedException(path, "this history is damaged; clear it to start afresh");
        }
    }

    void write(List<History.Version> kept) throws RefusedException {
        StringBuilder text = new StringBuilder(HEAD + "\n" + uri + "\n");
        kept.forEach(version -> text.append(version.time().toEpochMilli() + " " + version.hash() + " " + version.size()
                + " " + version.reason() + "\n"));
        if (kept.isEmpty()) {
            PrivateFiles.delete(path);
        } else if (!kept.equals(versions)) {
            SafeFile.write(path, Bytes.ofUtf8(text.toString()), SafeFile.Access.PRIVATE);
        }
    }
}
