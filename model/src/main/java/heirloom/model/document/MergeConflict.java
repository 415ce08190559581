package heirloom.model.document;

import heirloom.model.Bytes;
import java.util.Optional;

/** A part that has changed both in the window and on disk. Each value is empty where that side has no such part. */
public record MergeConflict(String name, Optional<Bytes> original, Optional<Bytes> mine, Optional<Bytes> theirs) {}
