package heirloom.model.classes.checks;

import heirloom.model.diagnostic.Check;
import heirloom.model.diagnostic.Findings;
import heirloom.model.modules.ModuleFile;

/**
 * The file is not Perl as the lexer knows it, so what follows may be missing or misread. Only the file's first class
 * reports it.
 *
 * <pre>{@code
 * package Dog;
 * my $sound = 'woof;
 * }</pre>
 */
final class ReadingStoppedCheck implements Check<ClassView> {
    @Override
    public String code() {
        return "reading-stopped";
    }

    @Override
    public void run(ClassView one, Findings findings) {
        ModuleFile module = one.module();
        if (module.packages().get(0).equals(one.source())) {
            module.stop()
                    .ifPresent(stop -> findings.add(stop, module.stopOffset().orElseThrow()));
        }
    }
}
