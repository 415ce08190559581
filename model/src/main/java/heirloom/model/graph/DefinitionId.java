package heirloom.model.graph;

import java.nio.file.Path;
import java.util.Optional;

/** The address of an object or a class, or of a parent that was not found. It stays the same from edit to edit. */
public sealed interface DefinitionId
        permits DefinitionId.OfObject,
                DefinitionId.OfClass,
                DefinitionId.MissingObject,
                DefinitionId.MissingClass,
                Fold {
    /** Returns the id that the graph's JSON gives it. */
    String text();

    /** Returns the file that holds it, unless it is missing. */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /** An object, by its file with every link followed. */
    record OfObject(Path path) implements DefinitionId {
        @Override
        public String text() {
            return path.toString();
        }

        @Override
        public Optional<Path> file() {
            return Optional.of(path);
        }
    }

    /** A package as one module has it. */
    record OfClass(Path path, String name) implements DefinitionId {
        @Override
        public String text() {
            return "class:" + name;
        }

        @Override
        public Optional<Path> file() {
            return Optional.of(path);
        }
    }

    /** A parent object that was not found, by its recorded identity or else by what its child calls it. */
    record MissingObject(String key) implements DefinitionId {
        @Override
        public String text() {
            return "missing:" + key;
        }
    }

    /** A parent class that was not found. */
    record MissingClass(String name) implements DefinitionId {
        @Override
        public String text() {
            return "missing:class:" + name;
        }
    }
}
