package heirloom.app;

import heirloom.app.cli.CommandLineTool;
import heirloom.app.cli.Terminal;
import heirloom.model.workspace.ParentFinder;
import heirloom.model.workspace.Workspace;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** The entry point. It must not extend {@code Application}, or Java would look for JavaFX as a module. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args), Terminal.system()));
    }

    private static int run(List<String> arguments, Terminal terminal) {
        Workspace workspace = new Workspace(ParentFinder.onPath());
        CommandLineTool tool = new CommandLineTool(terminal, workspace);
        if (CommandLineTool.handles(arguments)) {
            return tool.run(arguments);
        }
        List<Path> paths;
        try {
            paths = arguments.stream()
                    .skip(arguments.indexOf("--") == 0 ? 1 : 0)
                    .map(Path::of)
                    .toList();
        } catch (InvalidPathException e) {
            terminal.say(e.getInput() + " is not a path: " + e.getReason());
            return 1;
        }
        return tool.overview(paths);
    }
}
