package org.lambdafractals.standalone;

import ij.IJ;
import ij.Menus;
import ij.plugin.PlugIn;
import java.awt.Menu;
import java.awt.MenuItem;
import java.util.List;
import java.util.Map;
import org.lambdafractals.FractalException;
import org.lambdafractals.LambdaService;
import org.lambdafractals.core.Text;
import org.lambdafractals.host.Commands;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.host.RunSyntax;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.prefs.PrefService;

/** Makes our SciJava commands into commands of plain ImageJ, as imagej-legacy does in Fiji. */
public final class Bridge implements PlugIn {
  /** Only what the commands need: all of SciJava's services take longer to start than ImageJ. */
  private static final Context CONTEXT = new Context(LambdaService.class, PrefService.class);

  /** Called by ImageJ. */
  public Bridge() {}

  static void install() {
    // Headless, ImageJ builds its table of commands only when one is first run.
    if (Menus.getCommands() == null) IJ.runPlugIn("ij.IJ.init", "");
    @SuppressWarnings("unchecked") // ImageJ has no generics.
    Map<String, String> table = Menus.getCommands();
    List<String> names = names();
    if (table.containsKey(names.get(0))) return;
    names.forEach(name -> table.put(name, Bridge.class.getName() + "(\"" + name + "\")"));
    if (IJ.getInstance() == null) return;
    String[] path = FractalCommand.MENU.split(">");
    Menu menu = new Menu(path[1]);
    names.forEach(name -> menu.add(new MenuItem(name)).addActionListener(IJ.getInstance()));
    Menus.getImageJMenu(path[0]).add(menu);
  }

  private static List<String> names() {
    return Commands.all(CONTEXT).stream().map(CommandInfo::getTitle).toList();
  }

  /** Runs a command with keys in the syntax of {@code --run}. */
  static void run(String name, String keys) {
    Commands.run(CONTEXT, command(name), () -> RunSyntax.parse(keys));
  }

  @Override
  public void run(String name) {
    Commands.run(CONTEXT, command(name));
  }

  private static CommandInfo command(String name) {
    return Commands.named(CONTEXT, name)
        .orElseThrow(
            () ->
                new FractalException(
                    "There is no command "
                        + Text.quote(name)
                        + ". There are: "
                        + String.join(", ", names())
                        + "."));
  }
}
