package org.jointly.compatibility;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands of a command line, with their flags and arguments, hidden ones included. */
public final class CommandSurface {
    /** How the default of a flag reads when the command works it out for itself. */
    private static final Set<String> UNSET = Set.of("null", "", "false", "0", "0.0", "[]", "{}");

    private static final Set<Class<?>> WHOLE = Set.of(int.class, Integer.class, long.class, Long.class);
    private static final Set<Class<?>> DECIMAL = Set.of(double.class, Double.class);

    private CommandSurface() {}

    public static Surface of(CommandLine line) {
        Surface surface = new Surface();
        add(surface, line.getCommandName(), line);
        return surface;
    }

    private static void add(Surface surface, String command, CommandLine line) {
        CommandSpec spec = line.getCommandSpec();
        surface.offers(command, "is a command");
        for (OptionSpec option : spec.options()) {
            for (String name : option.names()) {
                add(surface, command, name, option);
            }
            if (isRequired(option)) {
                surface.requires(command, option.names()[0]);
            }
        }
        for (PositionalParamSpec argument : spec.positionalParameters()) {
            String name = "argument " + (argument.index().min() + 1);
            add(surface, command, name, argument);
            if (isRequired(argument)) {
                surface.requires(command, name);
            }
        }
        line.getSubcommands().forEach((name, subcommand) -> add(surface, command + " " + name, subcommand));
    }

    private static void add(Surface surface, String command, String name, ArgSpec arg) {
        if (arg.isOption() && arg.arity().min() == 0) {
            surface.offers(command, name + " stands alone");
        }
        if (arg.arity().max() > 0) {
            values(arg).forEach(value -> surface.offers(command, name + " takes " + value));
        }
        if (arg.isMultiValue()) {
            surface.offers(command, name + " may be repeated");
        }
        if (!arg.splitRegex().isEmpty()) {
            surface.offers(command, name + " is split at " + arg.splitRegex());
        }
        // A default that is text may come from the machine, as a worker's name does.
        String byDefault = String.valueOf(arg.defaultValueString());
        if (!UNSET.contains(byDefault) && !values(arg).contains("text")) {
            surface.offers(command, name + " defaults to " + byDefault.toLowerCase(Locale.ROOT));
        }
    }

    /** A wider type offers all that a narrower one does, so widening passes. */
    private static List<String> values(ArgSpec arg) {
        Class<?> type = arg.auxiliaryTypes()[0];
        if (type.isEnum()) {
            return Stream.of(type.getEnumConstants())
                    .map(choice -> choice.toString().toLowerCase(Locale.ROOT))
                    .toList();
        }
        return List.of("a whole number", "a decimal", "text")
                .subList(0, WHOLE.contains(type) ? 1 : DECIMAL.contains(type) ? 2 : 3);
    }

    private static boolean isRequired(ArgSpec arg) {
        for (ArgGroupSpec group = arg.group(); group != null; group = group.parentGroup()) {
            if (group.multiplicity().min() == 0 || group.exclusive()) {
                return false;
            }
        }
        return arg.required();
    }
}
