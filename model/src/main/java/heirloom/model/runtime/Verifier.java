package heirloom.model.runtime;

import heirloom.model.Problem;
import heirloom.model.RefusedException;
import heirloom.model.objects.PerlObject;
import heirloom.model.storage.IoErrors;
import heirloom.model.storage.SafeFile;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Has Perl load a new version before it replaces the old, and refuses it for any fault that the old one lacks. */
public final class Verifier {
    private static final Pattern PLACE = Pattern.compile(" at (\\w+::.+?) line (\\d+)");
    private static final int LONGEST_MESSAGE = 600;

    private final Perl perl;
    private final Duration patience;

    public Verifier(Perl perl, Duration patience) {
        this.perl = perl;
        this.patience = patience;
    }

    /** Returns whether Perl agreed; false if it may not run, or could not run the old version either. */
    public boolean verify(PerlObject original, PerlObject changed, SafeFile file) throws RefusedException {
        if (!perl.mayRun(original)) {
            return false;
        }
        ProcessOutput after = ask(changed, file);
        if (agrees(after, changed) && !PLACE.matcher(after.errors()).find()) {
            return true;
        }
        ProcessOutput before = ask(original, file);
        Matcher place = PLACE.matcher(after.errors());
        while (place.find()) {
            String name = place.group(1);
            boolean edited = !changed.member(name).equals(original.member(name));
            if (changed.member(name).isPresent() && (edited || !before.errors().contains(" at " + name + " line"))) {
                throw located(changed, after, place);
            }
        }
        if (agrees(before, original) && !agrees(after, changed)) {
            throw new PerlRefusal(Problem.error(changed.file(), 0, "not saved: " + symptom(after)), 1);
        }
        return agrees(after, changed);
    }

    private ProcessOutput ask(PerlObject object, SafeFile file) throws RefusedException {
        Perl.Launch launch = perl.launch(object, file.trial(object.bytes()), List.of("state"));
        // Our root then runs no hooks.
        launch.environment().put("OBJECT_CHECK", "1");
        try {
            return ProcessOutput.of(launch, patience);
        } catch (IOException e) {
            throw new RefusedException(object.file(), "not saved: Perl could not be started: " + IoErrors.describe(e));
        }
    }

    private static boolean agrees(ProcessOutput answer, PerlObject object) {
        String printed = answer.output().lines().findFirst().orElse("");
        try {
            return answer.status() == 0 && printed.equals(object.state());
        } catch (RefusedException e) {
            // Only Perl can compute this object's state, so any hash will do.
            return answer.status() == 0 && printed.matches("[\\w+/]{32,43}");
        }
    }

    private String symptom(ProcessOutput answer) {
        if (answer.status() == ProcessOutput.TIMED_OUT) {
            return "the new version did not finish loading within " + patience.toSeconds() + " seconds";
        }
        return answer.errors().isBlank()
                ? "Perl does not load the new version with the state that it should have"
                : "Perl cannot run the new version: " + brief(answer.errors());
    }

    private static PerlRefusal located(PerlObject object, ProcessOutput answer, Matcher place) {
        String name = place.group(1);
        int line = Complaint.lineInValue(object, name, Long.parseLong(place.group(2)));
        String said = answer.errors()
                .substring(answer.errors().lastIndexOf('\n', place.start()) + 1)
                .replace(place.group(), " at " + name + " line " + line);
        String message = "not saved: Perl says: " + brief(said);
        return new PerlRefusal(new Problem(Problem.Severity.ERROR, object.file(), 0, Optional.of(name), message), line);
    }

    private static String brief(String errors) {
        String text = errors.replaceAll("\u001b\\[[\\d;]*m", "").strip().replaceAll("\\s+", " ");
        return text.substring(0, Math.min(text.length(), LONGEST_MESSAGE)).replaceFirst("\\.$", "");
    }
}
