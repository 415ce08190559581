package heirloom.app.cli;

import heirloom.model.RefusedException;
import java.util.List;

/** A command whose arguments are filled in by picocli. */
interface Subcommand {
    /**
     * Takes arguments among which there is no option, and says whether they were the right number. Picocli takes longer to
     * load than the shortest commands take to run, so those spare it where they can.
     */
    default boolean takePlain(List<String> words) {
        return false;
    }

    /** Says whether it may have to find a parent, and so takes {@code -I}. */
    default boolean looksForParents() {
        return true;
    }

    /** Returns the exit status. */
    int run(CommandContext context) throws RefusedException;
}
