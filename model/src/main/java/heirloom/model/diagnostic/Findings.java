package heirloom.model.diagnostic;

import heirloom.model.Problem;
import heirloom.model.Problem.Severity;
import java.util.List;
import java.util.Optional;

/** Where one check reports. It gives byte offsets, and gets lines, columns and its code filled in. */
public final class Findings {
    private final String code;
    private final CheckedFile file;
    private final List<Diagnostic> found;

    Findings(String code, CheckedFile file, List<Diagnostic> found) {
        this.code = code;
        this.file = file;
        this.found = found;
    }

    /** Reports that the file cannot be read, or that Perl cannot run it. */
    public void error(int offset, String message) {
        add(Severity.ERROR, offset, file.member(), message);
    }

    /** Reports that the file works, but perhaps not as meant. */
    public void warning(int offset, String message) {
        add(Severity.WARNING, offset, file.member(), message);
    }

    /** Reports on a particular member. */
    public void add(Severity severity, int offset, Optional<String> member, String message) {
        add(file.problem(severity, offset, member, message), offset);
    }

    /** Reports a problem that is already worded. The offset must be in its line. */
    public void add(Problem problem, int offset) {
        found.add(new Diagnostic(code, problem, file.lines().columnAt(offset)));
    }

    /** Reports a warning that has no exact place, on the first line. */
    public void warningWithoutPlace(String message) {
        found.add(new Diagnostic(code, file.problem(Severity.WARNING, 0, file.member(), message), 0));
    }
}
