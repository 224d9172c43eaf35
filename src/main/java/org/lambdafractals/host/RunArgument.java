package org.lambdafractals.host;

import java.util.LinkedList;
import org.scijava.Priority;
import org.scijava.console.AbstractConsoleArgument;
import org.scijava.console.ConsoleArgument;
import org.scijava.plugin.Plugin;
import org.scijava.startup.StartupService;

/**
 * Takes {@code --run} for our commands. SciJava's own handling ends with status 0 after an unknown
 * key, before any code of ours runs.
 */
@Plugin(type = ConsoleArgument.class, priority = Priority.HIGH)
public final class RunArgument extends AbstractConsoleArgument {
  /** Called by SciJava. */
  public RunArgument() {
    super(2, "--run");
  }

  @Override
  public boolean supports(LinkedList<String> args) {
    return super.supports(args) && Commands.has(args.get(1));
  }

  @Override
  public void handle(LinkedList<String> args) {
    args.removeFirst();
    String command = args.removeFirst();
    String keys = getParam(args) == null ? "" : args.removeFirst();
    context()
        .service(StartupService.class)
        .addOperation(() -> Commands.run(context(), command, keys));
  }
}
