package heirloom.app.console;

import heirloom.app.command.CommandRegistry;
import heirloom.app.prompt.Form;
import heirloom.app.prompt.Prompts;
import heirloom.app.session.Selection;
import heirloom.app.session.Status;
import heirloom.app.trust.TrustViewModel;
import heirloom.model.Member;
import heirloom.model.document.OpenFile;
import heirloom.model.kind.objects.ObjectInfo;
import heirloom.model.outline.Address;
import heirloom.model.text.Names;
import heirloom.model.text.Words;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Running an object's shell, or one of its functions. */
public record RunActions(
        Selection selection, Status status, Prompts prompts, TrustViewModel trust, ConsoleViewModel console) {
    private static final List<String> SHELL = List.of("shell");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"(?!\\S)|(\\S+)");
    private static final int MOST_HELP_LINES = 8;

    public void register(CommandRegistry commands) {
        commands.add("run.function", "Run Function\u2026", "F9")
                .on(() -> selection.definition(ObjectInfo.class), this::selectedFunction);
        commands.add("run.shell", "Open Shell", "Shortcut+T")
                .on(() -> selection.definition(ObjectInfo.class), this::shell);
    }

    void shellOfSelection() {
        selection.definition(ObjectInfo.class).ifPresentOrElse(this::shell, () -> status.say("Select an object first"));
    }

    private void shell(ObjectInfo object) {
        OpenFile<?> file = selection.file().orElseThrow();
        if (!console.revealAlive(file.key(), SHELL)) {
            trust.whenRunnable(
                    file,
                    () -> prompts.report(object.label() + " was not run", console.start(object, SHELL), started -> {}));
        }
    }

    /** With no function selected, it asks for one, and lists the object's own first. */
    private void selectedFunction(ObjectInfo object) {
        OpenFile<?> file = selection.file().orElseThrow();
        Optional<Address> selected = selection.member(ObjectInfo.class, RunActions::isFunction);
        if (selected.isPresent()) {
            function(object, file, selected.get());
            return;
        }
        Map<String, Runnable> options = new LinkedHashMap<>();
        object.definition().members().stream()
                .filter(RunActions::isFunction)
                .sorted(Comparator.comparing(member -> member.status() == Member.Status.INHERITED))
                .forEach(member -> options.put(
                        Names.local(member.name()) + "\t" + Words.of(member.status()),
                        () -> function(object, file, Address.of(object.id()).withName(member.name()))));
        if (options.isEmpty()) {
            status.say(object.label() + " has no functions");
        } else {
            prompts.pick("Run which function of " + object.label() + "?", options);
        }
    }

    private static boolean isFunction(Member member) {
        return member.name().startsWith("function::");
    }

    private void function(ObjectInfo object, OpenFile<?> file, Address address) {
        String command = Names.local(address.name());
        String help = object.definition().member(address.name()).stream()
                .flatMap(member -> member.value()
                        .toString()
                        .lines()
                        .takeWhile(line -> line.startsWith("# "))
                        .limit(MOST_HELP_LINES))
                .map(line -> line.substring(2))
                .collect(Collectors.joining("\n"));
        Form.Line arguments = new Form.Line("arguments", "", "");
        List<Form.Field> fields = List.of(
                new Form.Note("Arguments, with spaces between them. Double quotes keep words together."),
                arguments,
                new Form.Note(help, true));
        trust.whenRunnable(
                file,
                () -> prompts.fill(new Form("Run " + command + " in " + object.label(), "Run", fields, () -> {
                    Stream<String> words = WORD.matcher(arguments.get())
                            .results()
                            .map(word -> word.group(word.group(1) != null ? 1 : 2));
                    return console.start(
                            object, Stream.concat(Stream.of(command), words).toList());
                })));
    }
}
