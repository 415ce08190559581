package heirloom.model.classes;

import java.nio.file.Path;

/** Why only running the code could tell a class's parents, and where to look. */
public record ParentDoubt(Path file, int line, String reason) {}
