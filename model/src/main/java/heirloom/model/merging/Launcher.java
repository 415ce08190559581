package heirloom.model.merging;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words that start this Heirloom from a shell, wherever that is run. The first is a program's absolute path. */
public record Launcher(List<String> words) {
    /** Returns the script or program that started this process, or else Java with this process's classes. */
    public static Launcher current() {
        String script = System.getProperty("heirloom.launcher");
        String packaged = System.getProperty("jpackage.app-path");
        if (script != null) {
            return new Launcher(List.of(Path.of(script).toAbsolutePath().toString()));
        } else if (packaged != null) {
            // On Windows only the second launcher has standard streams.
            Path console = Path.of(packaged).resolveSibling("heirloom-cli.exe");
            return new Launcher(List.of(Files.exists(console) ? console.toString() : packaged));
        }
        String classes = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> new File(entry).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return new Launcher(List.of(java.toString(), "-XX:TieredStopAtLevel=1", "-cp", classes, "heirloom.app.Main"));
    }

    /** Returns git's settings. If Heirloom is gone, or fails before it writes, each does what git would do without it. */
    Map<String, String> settings() {
        String command = "test -x " + quoted(words.get(0)) + " && "
                + words.stream().map(Launcher::quoted).collect(Collectors.joining(" "));
        String hash = "\"$(git hash-object --no-filters %A)\"";
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put(
                "diff.heirloom.textconv",
                "show() { case $1 in -*) set -- \"./$1\";; esac; " + command
                        + " git-textconv \"$1\" || cat \"$1\"; }; show");
        settings.put("merge.heirloom.name", "Heirloom, by attribute");
        settings.put(
                "merge.heirloom.driver",
                "before=" + hash + "; " + command.replace("%", "%%")
                        + " git-merge --marker-size %L -- %O %A %B %P || { test \"$before\" = " + hash
                        + " && git merge-file --marker-size=%L -L ours -L base -L theirs %A %O %B; } || exit 1");
        return settings;
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }
}
