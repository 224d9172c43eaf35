package org.lambdafractals.host;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lambdafractals.core.Options;
import org.scijava.Context;
import org.scijava.InstantiableException;
import org.scijava.command.Command;
import org.scijava.command.CommandInfo;

/** Finds our commands in a SciJava context. */
public final class Commands {
  private Commands() {}

  /** In the order of the menu. */
  public static List<CommandInfo> all(Context context) {
    return context.getPluginIndex().getPlugins(Command.class).stream()
        .filter(info -> info.getClassName().startsWith("org.lambdafractals."))
        .map(info -> info instanceof CommandInfo command ? command : new CommandInfo(info))
        .sorted(Comparator.comparing(CommandInfo::getTitle))
        .toList();
  }

  public static Optional<CommandInfo> named(Context context, String name) {
    return all(context).stream()
        .filter(info -> name.equals(info.getTitle()) || name.equals(info.getClassName()))
        .findFirst();
  }

  /** Runs a command on this thread as a macro would, with no other plugin's processors. */
  public static void run(Context context, CommandInfo info, Supplier<Options> options) {
    FractalCommand command = create(context, info);
    command.setCall(new Call(Call.Origin.MACRO, options));
    complete(command);
  }

  /** Runs a command on this thread for ImageJ's menu or {@code run}, likewise. */
  public static void run(Context context, CommandInfo info) {
    FractalCommand command = create(context, info);
    if (KeysPreprocessor.prepare(command)) complete(command);
  }

  /** Opens a command's dialog with these values, on a thread of its own. */
  public static void openDialog(Context context, String name, Options values) {
    FractalCommand command = create(context, named(context, name).orElseThrow());
    new Thread(
            () -> {
              if (KeysPreprocessor.ask(command, values)) complete(command);
            },
            name)
        .start();
  }

  private static void complete(FractalCommand command) {
    command.run();
    command.showResults();
  }

  private static FractalCommand create(Context context, CommandInfo info) {
    try {
      FractalCommand command = (FractalCommand) info.createInstance();
      command.setContext(context);
      return command;
    } catch (InstantiableException e) {
      throw new IllegalStateException(e);
    }
  }
}
