package heirloom.model.outline;

import java.nio.file.Path;

/**
 * One place that names a member or a definition.
 *
 * @param line the line in the file, from 1
 * @param column the character in that line, from 1
 * @param certain whether it is known to mean this one, and no namesake
 * @param text the line, without the space around it
 */
public record Usage(Path file, int line, int column, boolean certain, String text, Destination.Location location) {}
