package heirloom.app.cli;

import heirloom.model.RefusedException;

/** A command whose arguments picocli has filled in. */
interface Subcommand {
    /** Returns the exit status. */
    int run(Session session) throws RefusedException;
}
