package heirloom.model.engine;

import heirloom.model.Bytes;
import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.document.Document;
import java.nio.file.Path;
import java.util.List;

/** Reads files, and decides which kind each is. */
public interface DocumentReader {
    /** Hears of a scan, from several threads at once and in no fixed order. */
    interface Listener extends Progress {
        void loaded(Document<?> document);

        void failed(Problem problem);
    }

    /** Reads every file of a known kind at and beneath these paths. */
    void scan(List<Path> paths, Listener listener);

    /** Reads these bytes as if the file held them. */
    Document<?> parse(Path file, Bytes bytes) throws RefusedException;
}
