package heirloom.app.cli;

import heirloom.model.RefusedException;
import heirloom.model.loading.ObjectFiles;
import heirloom.model.storage.ErrorLog;
import heirloom.model.storage.History;
import heirloom.model.text.PatternTooComplexException;
import heirloom.model.workspace.Workspace;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Runs one command. Only the command that was asked for is set up, which keeps the start short. */
public final class CommandLineTool {
    private static final List<String> NAMES = List.of(
            "ls",
            "cat",
            "set",
            "rm",
            "mv",
            "cp",
            "grep",
            "state",
            "check",
            "export",
            "unpack",
            "pack",
            "new",
            "child",
            "link",
            "unlink",
            "update",
            "parents",
            "merge-parents",
            "convert",
            "graph",
            "classes",
            "which",
            "methods",
            "usages",
            "rename",
            "new-class",
            "diff",
            "git-textconv",
            "git-setup",
            "git-merge",
            "git-resolve",
            "history",
            "restore",
            "forget",
            "trust");

    private final CommandContext context;

    public CommandLineTool(Terminal terminal, Workspace workspace) {
        this.context = new CommandContext(terminal, workspace);
    }

    /** Says whether the arguments are a command or an option, rather than paths for the window. */
    public static boolean handles(List<String> arguments) {
        if (arguments.isEmpty() || arguments.get(0).equals("--")) {
            return false;
        }
        return NAMES.contains(arguments.get(0)) || arguments.stream().anyMatch(argument -> argument.startsWith("-"));
    }

    /** Runs the command, and returns its exit status. */
    public int run(List<String> arguments) {
        Terminal terminal = context.terminal();
        int status = CommandContext.REFUSED;
        try {
            context.workspace().recoverTransactions().forEach(terminal::say);
            Optional<Subcommand> command = create(arguments.get(0));
            status = command.isPresent()
                    ? run(command.get(), arguments)
                    : new Parsing(context)
                            .runOptions(
                                    arguments,
                                    NAMES.stream()
                                            .flatMap(name -> create(name).stream())
                                            .toList());
        } catch (RefusedException e) {
            terminal.say(e.problem());
        } catch (InvalidPathException e) {
            terminal.say(PathArgument.explain(e));
        } catch (PatternTooComplexException e) {
            terminal.say(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            terminal.say("out of memory; no file was left half written");
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError e) {
            terminal.say(new ErrorLog(context.workspace().dataFolder()).report(e));
        }
        context.workspace().takeWarnings().forEach(terminal::say);
        warnOfInterruptedSaves(arguments);
        // A full disk must not pass for success. This also flushes.
        return terminal.out().checkError() ? Math.max(status, CommandContext.REFUSED) : status;
    }

    /** Prints what the window would show, for where there can be none, and returns the exit status. */
    public int overview(List<Path> paths) {
        int status = new TextOverview(paths).run(context);
        context.terminal().out().flush();
        return status;
    }

    private int run(Subcommand command, List<String> arguments) throws RefusedException {
        if (hasNoOption(arguments) && command.takePlain(arguments.subList(1, arguments.size()))) {
            return command.run(context);
        }
        return new Parsing(context).run(command, arguments);
    }

    private static boolean hasNoOption(List<String> arguments) {
        for (String argument : arguments) {
            if (argument.startsWith("-") || argument.indexOf(0) >= 0) {
                return false;
            }
        }
        return true;
    }

    private void warnOfInterruptedSaves(List<String> arguments) {
        for (History.Interrupted save : context.workspace().history().interrupted()) {
            Path file = save.file();
            if (arguments.stream()
                    .skip(1)
                    .anyMatch(argument ->
                            new File(argument).exists() && file.startsWith(ObjectFiles.canonical(Path.of(argument))))) {
                context.terminal()
                        .say(
                                file
                                        + ": a save in place was cut short, and may have damaged it; 'heirloom restore FILE 1' puts the old version back");
            }
        }
    }

    private static Optional<Subcommand> create(String name) {
        return Optional.ofNullable(
                switch (name) {
                    case "ls" -> new ReadCommands.Ls();
                    case "cat" -> new ReadCommands.Cat();
                    case "state" -> new ReadCommands.State();
                    case "set" -> new EditCommands.Set();
                    case "rm" -> new EditCommands.Rm();
                    case "mv" -> new EditCommands.Mv();
                    case "cp" -> new EditCommands.Cp();
                    case "grep" -> new FolderCommands.Grep();
                    case "check" -> new FolderCommands.Check();
                    case "export" -> new FolderCommands.Export();
                    case "unpack" -> new PackCommands.Unpack();
                    case "pack" -> new PackCommands.Pack();
                    case "new" -> new SetupCommands.New();
                    case "child" -> new FamilyCommands.Child();
                    case "link" -> new FamilyCommands.Link();
                    case "unlink" -> new FamilyCommands.Unlink();
                    case "update" -> new FamilyCommands.Update();
                    case "parents" -> new ParentCommands.ListParents();
                    case "merge-parents" -> new ParentCommands.Merge();
                    case "convert" -> new FamilyCommands.Convert();
                    case "graph" -> new GraphCommand();
                    case "classes" -> new ClassCommands.Classes();
                    case "which" -> new ClassCommands.Which();
                    case "methods" -> new MethodsCommand();
                    case "usages" -> new RenameCommands.Usages();
                    case "rename" -> new RenameCommands.Rename();
                    case "new-class" -> new ClassCommands.New();
                    case "diff" -> new DiffCommands.Diff();
                    case "git-textconv" -> new DiffCommands.TextConversion();
                    case "git-setup" -> new GitMergeCommands.Setup();
                    case "git-merge" -> new GitMergeCommands.Driver();
                    case "git-resolve" -> new GitMergeCommands.Resolve();
                    case "history" -> new HistoryCommands.ListVersions();
                    case "restore" -> new HistoryCommands.Restore();
                    case "forget" -> new SecretCommands.Forget();
                    case "trust" -> new SetupCommands.Trust();
                    default -> null;
                });
    }
}
