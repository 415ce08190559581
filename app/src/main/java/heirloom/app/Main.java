package heirloom.app;

import heirloom.app.cli.CommandLineTool;
import heirloom.app.cli.PathArgument;
import heirloom.app.cli.Terminal;
import heirloom.model.workspace.Workspace;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** The entry point. It must not extend {@code Application}, or Java would look for JavaFX as a module. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // One more than usual, which splits a scan finely enough that no core is left idle at its end.
        System.setProperty(
                "java.util.concurrent.ForkJoinPool.common.parallelism",
                Integer.toString(Runtime.getRuntime().availableProcessors()));
        // Or each thread would keep a native buffer as large as the largest file that it has read.
        System.setProperty("jdk.nio.maxCachedBufferSize", Integer.toString(1 << 20));
        System.exit(run(List.of(args), Terminal.system()));
    }

    static int run(List<String> arguments, Terminal terminal) {
        Workspace workspace = Workspace.ofUser();
        CommandLineTool tool = new CommandLineTool(terminal, workspace);
        if (CommandLineTool.handles(arguments)) {
            return tool.run(arguments);
        }
        List<Path> paths;
        try {
            paths = arguments.stream()
                    .skip(arguments.indexOf("--") == 0 ? 1 : 0)
                    .map(PathArgument::parse)
                    .toList();
        } catch (InvalidPathException e) {
            terminal.say(PathArgument.explain(e));
            return 1;
        }
        return switch (Display.show(paths)) {
            case SHOWN -> 0;
            case NO_DISPLAY -> {
                terminal.say("there is no display for a window; this is what it would open");
                yield tool.overview(paths);
            }
            case NO_GTK -> {
                terminal.say("""
                        the window needs GTK 3, which could not be loaded. Install it:
                          Debian, Ubuntu:  sudo apt install libgtk-3-0 libxtst6
                          Fedora:          sudo dnf install gtk3 libXtst
                          Arch:            sudo pacman -S gtk3 libxtst
                        The commands work without it; see 'heirloom --help'.""");
                yield 1;
            }
        };
    }
}
