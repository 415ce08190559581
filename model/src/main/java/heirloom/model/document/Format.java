package heirloom.model.document;

import heirloom.model.Bytes;
import heirloom.model.RefusedException;
import heirloom.model.storage.Transaction;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;

/** How one kind of file is read, changed and saved. */
public interface Format<T> {
    Path file(T version);

    Bytes bytes(T version);

    /** Returns the parts that the file stores and that are edited one by one. */
    Map<String, Bytes> values(T version);

    /** Returns what the file holds besides its parts and that an edit can change. */
    String frame(T version);

    /** Returns a part, stored or inherited. */
    Optional<Bytes> value(T version, String name);

    /** Returns the edit that gives parts these values, and removes those with none. */
    Edit<T> setting(String description, Map<String, Optional<Bytes>> values);

    /** Joins two changes of one part, where this kind of file allows that and they do not touch. */
    Optional<Bytes> merge(Bytes original, Bytes mine, Bytes theirs);

    T parse(Path file, Bytes bytes) throws RefusedException;

    /** Replaces the file, provided that it still holds the original, and returns what it then holds. */
    T save(T original, T changed, Transaction transaction) throws RefusedException;

    /** Says whether a new file that holds this version should be executable. */
    boolean isProgram(T version);

    /** Returns the file extension that suits a part. */
    String extensionOf(T version, String name);

    /** Returns the folder that must be trusted for the file to be run. */
    Path trustFolder(T version, Path realPath);

    T open(Path file) throws RefusedException;
}
