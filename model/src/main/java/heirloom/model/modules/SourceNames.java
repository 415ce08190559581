package heirloom.model.modules;

import heirloom.model.Bytes;
import heirloom.model.text.SourceEncoding;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells Perl source from other files, by name and by first line. Whether it is an object is not asked here. */
public final class SourceNames {
    private static final Pattern SCRIPT = Pattern.compile("(?s).*\\.(?:pl|PL|t|psgi)");
    private static final Pattern SHEBANG = Pattern.compile("(?:\u00ef\u00bb\u00bf)?#!([^\n]*)");
    private static final Pattern PERL =
            Pattern.compile("(?:^|[\\s/\\\\])(?:w?perl(?:5[\\d.]*)?|plackup|prove)(?:\\.exe)?(?!\\S)");
    /** Some scripts start as a shell's, and hand themselves over. */
    private static final Pattern STARTS_PERL = Pattern.compile("\\bexec\\b.*\\bperl\\b");

    private static final int HEAD_LENGTH = 256;

    private SourceNames() {}

    /** Says whether {@code use} could load a file of this name. */
    public static boolean isModule(Path path) {
        return String.valueOf(path.getFileName()).endsWith(".pm");
    }

    /** Says whether a file is a Perl script. Prolog and Raku use the same extensions, so a {@code #!} line decides. */
    public static boolean isScript(Path path, Bytes head) {
        Optional<String> interpreter = interpreter(head);
        return interpreter.filter(line -> PERL.matcher(line).find()).isPresent()
                || (hasScriptExtension(path)
                        && (interpreter.isEmpty()
                                || STARTS_PERL.matcher(text(head)).find()));
    }

    public static boolean hasScriptExtension(Path path) {
        return SCRIPT.matcher(String.valueOf(path.getFileName())).matches();
    }

    /** Says whether a file is written to be run by its name. */
    public static boolean isCommand(Path path, Bytes head) {
        return !isModule(path) && interpreter(head).isPresent();
    }

    private static Optional<String> interpreter(Bytes head) {
        Matcher line = SHEBANG.matcher(text(head));
        return line.lookingAt() ? Optional.of(line.group(1)) : Optional.empty();
    }

    private static String text(Bytes head) {
        return SourceEncoding.legible(head.slice(0, Math.min(HEAD_LENGTH, head.length())))
                .latin1();
    }
}
