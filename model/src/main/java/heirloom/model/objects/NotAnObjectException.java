package heirloom.model.objects;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import java.nio.file.Path;

/** The file is something else, rather than a damaged object. In a folder such files are passed over. */
public final class NotAnObjectException extends RefusedException {
    /** Refuses the file, with what is missing at this line. */
    public NotAnObjectException(Path file, int line, String reason) {
        super(Problem.error(file, line, "not a self-modifying Perl object: " + reason));
    }
}
