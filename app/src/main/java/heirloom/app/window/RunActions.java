package heirloom.app.window;

import heirloom.app.console.ConsoleTab;
import heirloom.app.console.Consoles;
import heirloom.app.state.Address;
import heirloom.app.state.BenchViewModel;
import heirloom.app.state.Job;
import heirloom.app.state.OpenFile;
import heirloom.app.state.OpenObject;
import heirloom.app.state.Running;
import heirloom.app.ui.Controls;
import heirloom.app.ui.Css;
import heirloom.app.window.Dialogs.Choice;
import heirloom.model.runtime.Perl;
import heirloom.model.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javafx.scene.control.TextField;

/** Running an object's shell or one of its functions, once there is Perl, trust, and a saved file. */
record RunActions(Running running, Dialogs dialogs, FileActions files, Consoles consoles, BenchViewModel bench) {
    private static final List<String> SHELL = List.of("shell");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"(?!\\S)|(\\S+)");

    static boolean isFunction(Address address) {
        return address.isInObject()
                && address.name().startsWith("function::")
                && address.member().isPresent();
    }

    void shell(OpenObject object) {
        files.workbench().preferences.showBottom.set(true);
        consoles.all().stream()
                .filter(tab -> tab.isAlive()
                        && tab.session().object().equals(object)
                        && tab.session().arguments().equals(SHELL))
                .findFirst()
                .ifPresentOrElse(
                        consoles::show,
                        () -> whenReady(
                                object,
                                () -> start(object, SHELL)
                                        .orElse(failure -> dialogs.failed(object.label() + " was not run", failure))));
    }

    void function(Address address) {
        String command = Names.local(address.name());
        whenReady(address.object(), () -> {
            String help = address.member().stream()
                    .flatMap(member -> member.value()
                            .toString()
                            .lines()
                            .takeWhile(line -> line.startsWith("# "))
                            .limit(8))
                    .map(line -> line.substring(2))
                    .collect(Collectors.joining("\n"));
            TextField field = Controls.field("arguments", "", "");
            String hint = "Arguments, with spaces between them. Double quotes keep words together.";
            dialogs.form(
                    "Run " + command + " in " + address.object().label(),
                    "Run",
                    List.of(Controls.paragraph(hint), field, Controls.paragraph(help, Css.QUIET)),
                    field,
                    () -> {
                        List<String> words = new ArrayList<>(List.of(command));
                        WORD.matcher(field.getText())
                                .results()
                                .forEach(word -> words.add(word.group(word.group(1) != null ? 1 : 2)));
                        return start(address.object(), words);
                    });
        });
    }

    void close(ConsoleTab tab) {
        whenExpendable(List.of(tab), "Stop and Close", () -> consoles.close(tab));
    }

    /** Goes on once none of these is running, or the user has given up those that are. It stops none itself. */
    void whenExpendable(List<ConsoleTab> tabs, String verb, Runnable then) {
        List<String> alive = tabs.stream()
                .filter(ConsoleTab::isAlive)
                .map(ConsoleTab::getText)
                .toList();
        if (alive.isEmpty()) {
            then.run();
            return;
        }
        dialogs.confirm(
                "Stop what is still running?",
                String.join("\n", alive)
                        + "\n\nWhat a run has not saved is lost. Some objects' shells save only at their save command,"
                        + " or when you leave with Ctrl+D.",
                new Choice(verb, then));
    }

    /** Offers to trust the object's folder, or to stop trusting it. */
    void reviewTrust(OpenFile<?> object) {
        Path folder = Running.folderOf(object);
        if (!running.isTrusted(object)) {
            askForTrust(folder, "Trust", () -> {});
            return;
        }
        dialogs.confirm(
                "This folder is trusted",
                folder
                        + "\n\nIts objects and classes can be run, and Perl checks each version of an object before it is saved."
                        + " Revoking trust stops whatever is running there, without saving.",
                new Choice("Revoke Trust", () -> {
                    consoles.all().stream()
                            .filter(tab ->
                                    Running.folderOf(tab.session().object()).equals(folder))
                            .forEach(ConsoleTab::stop);
                    bench.near().ifPresent(module -> bench.reset());
                    setTrusted(folder, false, () -> {});
                }));
    }

    private Job<Running.Session> start(OpenObject object, List<String> arguments) {
        files.workbench().status.set("Starting " + object.label() + "\u2026");
        return running.start(object, arguments).then(session -> {
            files.workbench().status.set("");
            files.workbench().preferences.showBottom.set(true);
            consoles.add(session);
        });
    }

    void whenReady(OpenFile<?> object, Runnable run) {
        running.prepare(hasPerl -> {
            if (!hasPerl) {
                dialogs.ask("Perl was not found", Perl.HOW_TO_INSTALL + ". Browsing and editing work without it.");
            } else if (!running.isTrusted(object)) {
                askForTrust(Running.folderOf(object), "Trust and Run", () -> whenSaved(object, run));
            } else {
                whenSaved(object, run);
            }
        });
    }

    private void whenSaved(OpenFile<?> object, Runnable run) {
        if (!object.unsaved().get()) {
            run.run();
            return;
        }
        dialogs.ask(
                "Save " + object.label() + " first?",
                "Perl runs the file, which does not have your latest changes.",
                new Choice("Save and Run", () -> files.save(List.of(object), run)),
                new Choice("Run as Saved", run));
    }

    private void askForTrust(Path folder, String verb, Runnable then) {
        dialogs.confirm(
                "Trust this folder?",
                folder
                        + "\n\nObjects and classes are programs, and can do anything that you can. In a trusted folder, Heirloom runs them and their parents when you ask, and objects at each save to check them."
                        + " This covers the classes that Perl loads from here, but no objects in folders beneath it.",
                new Choice(verb, () -> setTrusted(folder, true, then)));
    }

    private void setTrusted(Path folder, boolean trusted, Runnable then) {
        running.setTrusted(folder, trusted)
                .then(folders -> then.run())
                .orElse(failure -> dialogs.failed("Trust was not changed", failure));
    }
}
