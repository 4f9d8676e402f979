package org.queuewright.runner.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.queuewright.model.InvalidModelException;
import org.queuewright.report.Style;
import org.queuewright.study.InvalidOptionException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Reads the command line, runs its verb, and turns whatever goes wrong into a message and an exit code. */
@Command(
        name = "qw",
        customSynopsis = "qw VERB [OPTIONS]",
        description = "Simulates queueing networks, and checks the simulation against theory.",
        commandListHeading = "%nVerbs:%n",
        footer = {
            "  qw run examples/call-centre.qnet --set S=15",
            "  qw solve examples/call-centre.qnet --sweep S=15..25",
            "  qw verify examples",
            "  qw run --help",
            "",
            "Exit codes:",
            "  0  done",
            "  1  a check failed, or no value meets the expectations",
            "  2  bad usage or a bad file",
            "  3  no answer: deadlock, no steady state, no theory, or nothing decided",
            "  4  a fault of the program"
        })
final class Qw {
    private static final int HELP_WIDTH = 100;
    private static final List<String> VERBS =
            List.of("run", "solve", "verify", "optimize", "check", "fit", "import", "generate", "ide");

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Print the version.")
    boolean version;

    static int run(Terminal terminal, Backend backend, String... args) {
        try {
            int code = dispatch(terminal, backend, args);
            terminal.flush();
            return code;
        } catch (ParameterException e) {
            terminal.tell(UsageError.explain(e));
            return ExitCode.BAD_INPUT;
        } catch (InvalidModelException e) {
            terminal.tell(e.getMessage());
            return ExitCode.BAD_INPUT;
        } catch (InvalidOptionException e) {
            terminal.tell("qw: " + e.getMessage());
            return ExitCode.BAD_INPUT;
        } catch (Backend.Failure e) {
            terminal.tell("qw: " + e.getMessage());
            return ExitCode.FAULT;
        } catch (UncheckedIOException e) {
            return cannotWrite(terminal, e.getCause());
        } catch (IOException e) {
            return cannotWrite(terminal, e);
        } catch (OutOfMemoryError e) {
            terminal.tell("qw: " + Messages.OUT_OF_MEMORY);
            return ExitCode.BAD_INPUT;
        } catch (RuntimeException | Error e) {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            terminal.show(
                    "qw: This is a fault of the program. Please report it, with the model and the command.\n" + trace);
            return ExitCode.FAULT;
        }
    }

    private static int dispatch(Terminal terminal, Backend backend, String... args) throws IOException {
        List<CommandLine> commands = parser(backend, args).parseArgs(args).asCommandLineList();
        CommandLine last = commands.get(commands.size() - 1);
        if (commands.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
            terminal.out().write(help(last, terminal.outStyle()));
            return ExitCode.DONE;
        }
        if (commands.get(0).isVersionHelpRequested()) {
            terminal.out().write("Queuewright " + Version.number() + "\n");
            return ExitCode.DONE;
        }
        if (last.getCommand() instanceof Verb verb) {
            return verb.run(terminal);
        }
        terminal.show(help(last, terminal.errStyle()));
        return ExitCode.BAD_INPUT;
    }

    /** Reading a verb's annotations takes time, so a command that names its verb gets only that one. */
    static CommandLine parser(Backend backend, String... args) {
        System.setProperty("picocli.converters.excludes", "java\\.sql\\..*,java\\.time\\..*");
        System.setProperty("picocli.disable.closures", "true");
        CommandLine parser = new CommandLine(new Qw());
        for (String name : args.length > 0 && VERBS.contains(args[0]) ? List.of(args[0]) : VERBS) {
            parser.addSubcommand(
                    switch (name) {
                        case "run" -> new RunVerb(backend);
                        case "solve" -> new SolveVerb();
                        case "verify" -> new VerifyVerb();
                        case "optimize" -> new OptimizeVerb();
                        case "check" -> new CheckVerb();
                        case "fit" -> new FitVerb();
                        case "import" -> new ImportVerb();
                        case "ide" -> new IdeVerb();
                        default -> new GenerateVerb();
                    });
        }
        addHelp(parser);
        Converters.register(parser);
        return parser.setExpandAtFiles(false)
                .setPosixClusteredShortOptionsAllowed(false)
                .setInterpolateVariables(false)
                .setSeparator("=");
    }

    private static void addHelp(CommandLine command) {
        command.getCommandSpec()
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Print this help.")
                        .build());
        command.getSubcommands().values().forEach(Qw::addHelp);
    }

    private static String help(CommandLine command, Style style) {
        command.setSeparator(" ")
                .getCommandSpec()
                .usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(26)
                .sortOptions(false)
                .descriptionHeading("%n")
                .parameterListHeading("%n")
                .optionListHeading("%nOptions:%n")
                .footerHeading("%nExamples:%n");
        return command.getUsageMessage(style == Style.COLOUR ? CommandLine.Help.Ansi.ON : CommandLine.Help.Ansi.OFF);
    }

    private static int cannotWrite(Terminal terminal, IOException failure) {
        if (Terminal.isClosedPipe(failure)) {
            return ExitCode.CLOSED_PIPE;
        }
        terminal.tell("qw: The output cannot be written: " + failure.getMessage());
        return ExitCode.BAD_INPUT;
    }
}
