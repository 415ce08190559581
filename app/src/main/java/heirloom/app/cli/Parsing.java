package heirloom.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import heirloom.model.RefusedException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Arguments, help and misuse, by way of picocli. */
record Parsing(CommandContext context) {
    int run(Subcommand command, List<String> arguments) throws RefusedException {
        CommandLine parser = parser(command);
        parser.setCommandName("heirloom " + parser.getCommandName());
        try {
            parser.parseArgs(arguments.subList(1, arguments.size()).toArray(String[]::new));
        } catch (CommandLine.ParameterException e) {
            return misuse(
                    parser,
                    e.getCause() instanceof InvalidPathException path ? PathArgument.explain(path) : e.getMessage());
        }
        if (parser.isUsageHelpRequested()) {
            return help(parser);
        }
        List<Path> folders = parser.getParseResult().matchedOptionValue("--lib", List.of());
        folders.stream()
                .filter(folder -> !Files.isDirectory(folder))
                .forEach(folder -> context.terminal().say("-I " + folder + ": there is no such folder"));
        return command.run(
                new CommandContext(context.terminal(), context.workspace().withLibraries(folders)));
    }

    int runOptions(List<String> arguments, List<Subcommand> commands) {
        CommandSpec spec = CommandSpec.create().name("heirloom");
        spec.addOption(OptionSpec.builder("--version")
                .description("Print the version.")
                .build());
        spec.usageMessage()
                .customSynopsis("heirloom [PATH...]", "       heirloom COMMAND [ARGUMENT...]")
                .description(
                        "With no command, opens the window on those objects, modules or folders. Nothing in them is run.")
                .footer("", "Exit status: 0 done; 1 refused, or problems found; 2 usage.");
        CommandLine parser = parser(spec);
        commands.forEach(parser::addSubcommand);
        if (arguments.contains("--help") || arguments.contains("-h")) {
            return help(parser);
        } else if (arguments.contains("--version")) {
            String version = CommandLineTool.class.getPackage().getImplementationVersion();
            context.terminal().line("heirloom " + Objects.requireNonNullElse(version, "(unpackaged)"));
            return CommandContext.DONE;
        }
        return misuse(parser, "unknown command or option in: " + String.join(" ", arguments));
    }

    private static CommandLine parser(Object command) {
        // An attribute's name may start with @.
        CommandLine parser = new CommandLine(command).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        parser.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Print this help.")
                        .build());
        if (command instanceof Subcommand subcommand
                && subcommand.looksForParents()
                && parser.getCommandSpec().findOption("--lib") == null) {
            parser.addMixin("library", new LibraryOption());
        }
        parser.registerConverter(Path.class, PathArgument::parse);
        return parser.registerConverter(Pattern.class, regex -> {
            try {
                return Pattern.compile(regex);
            } catch (PatternSyntaxException e) {
                throw new CommandLine.TypeConversionException("not a regular expression: " + e.getDescription());
            }
        });
    }

    private int help(CommandLine parser) {
        parser.usage(new PrintWriter(context.terminal().out(), true, UTF_8), CommandLine.Help.Ansi.OFF);
        return CommandContext.DONE;
    }

    private int misuse(CommandLine parser, @Nullable String message) {
        context.terminal().say(message + "\nTry '" + parser.getCommandName() + " --help'.");
        return CommandContext.USAGE;
    }
}
