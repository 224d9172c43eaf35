package org.lambdafractals.host;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.FractalException;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.Text;
import org.scijava.Context;
import org.scijava.annotations.Index;
import org.scijava.annotations.IndexItem;
import org.scijava.plugin.Plugin;

/**
 * Runs our commands directly, on the calling thread and with no other plugin's processors. The
 * context may be null, as in plain ImageJ.
 */
public final class Commands {
  /** Class names by title. SciJava's index is read directly, which is quicker than a context. */
  private static final SortedMap<String, String> CLASSES = new TreeMap<>();

  static {
    for (IndexItem<Plugin> item : Index.load(Plugin.class, Commands.class.getClassLoader())) {
      if (!item.className().startsWith("org.lambdafractals.commands.")) continue;
      CLASSES.put(FractalCommand.name(item.annotation()), item.className());
    }
  }

  private Commands() {}

  /** In the order of the menu. */
  public static List<String> names() {
    return List.copyOf(CLASSES.keySet());
  }

  /** Whether this is the title or the class of one of our commands. */
  static boolean has(String name) {
    return CLASSES.containsKey(name) || CLASSES.containsValue(name);
  }

  /** As {@code --run} does, with keys in its syntax. */
  public static void run(@Nullable Context context, String name, String keys) {
    FractalCommand command = create(context, name);
    command.setCall(new Call(Call.Origin.MACRO, () -> RunSyntax.parse(keys)));
    complete(command);
  }

  /** For ImageJ's menu, or a macro's {@code run}. */
  public static void run(@Nullable Context context, String name) {
    FractalCommand command = create(context, name);
    if (KeysPreprocessor.prepare(command)) complete(command);
  }

  /** Opens a command's dialog with these values, on a thread of its own. */
  public static void openDialog(@Nullable Context context, String name, Options values) {
    FractalCommand command = create(context, name);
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

  private static FractalCommand create(@Nullable Context context, String name) {
    if (!has(name)) {
      throw new FractalException(
          "There is no command "
              + Text.quote(name)
              + ". There are: "
              + String.join(", ", names())
              + ".");
    }
    try {
      FractalCommand command =
          Class.forName(CLASSES.getOrDefault(name, name))
              .asSubclass(FractalCommand.class)
              .getConstructor()
              .newInstance();
      if (context != null) command.setContext(context);
      return command;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
