package heirloom.app.task;

import heirloom.model.RefusedException;
import heirloom.model.storage.ErrorLog;
import heirloom.model.storage.UserFolders;
import heirloom.model.text.PatternTooComplexException;

/** Puts failures into words, and logs those that are faults of Heirloom's own. */
public final class Failures {
    private static volatile ErrorLog log = new ErrorLog(UserFolders.data());

    private Failures() {}

    /** Names the log, which otherwise is the one in this user's data folder. */
    public static void logTo(ErrorLog other) {
        log = other;
    }

    /** Returns a clause for the user. */
    public static String explain(Throwable failure) {
        if (failure instanceof RefusedException refusal) {
            return refusal.problem().message();
        }
        return failure instanceof PatternTooComplexException
                ? String.valueOf(failure.getMessage())
                : log.report(failure);
    }

    /** Returns a clause to go beneath a heading that says already that nothing was saved. */
    public static String causeOf(String explanation) {
        return explanation.replaceFirst("^not saved: ", "");
    }
}
