package org.lambdafractals.host;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.FractalException;
import org.lambdafractals.LambdaService;
import org.lambdafractals.core.Options;
import org.lambdafractals.dialog.Assistant;
import org.scijava.Context;
import org.scijava.command.ContextCommand;
import org.scijava.plugin.Plugin;
import org.scijava.prefs.PrefService;
import org.scijava.service.Service;

/**
 * The base of all our commands. Their keys are the {@code String} parameters: SciJava would turn a
 * bad number into 0 before we saw it, and null tells an omitted key from a default.
 */
public abstract class FractalCommand extends ContextCommand {
  /** Where the commands stand. */
  public static final String MENU = "Plugins>Fractals>";

  private @Nullable Call call;
  private final List<Runnable> presentations = new ArrayList<>();

  /** Does the work. Bad input is thrown as a {@link FractalException}. */
  protected abstract void execute(Options options, Job job);

  /** How the dialog helps with this command's keys, or null if the command has no dialog. */
  protected @Nullable Assistant assistant() {
    return new Assistant() {};
  }

  /** False for a command that only leads to others. */
  protected boolean isRecorded() {
    return true;
  }

  /** Shows something to the user once the command is done, unless a script asked for no display. */
  protected final void present(Runnable presentation) {
    presentations.add(presentation);
  }

  protected final List<String> keys() {
    return Keys.names(this);
  }

  @Override
  public final void run() {
    Call current = call == null ? new Call(Call.Origin.SCRIPT, () -> Keys.given(this)) : call;
    Callers callers = Callers.of(getContext());
    Job job = new Job(name(), callers, current.origin());
    try (job) {
      Options options = current.options().get();
      options.allowOnly(keys());
      execute(options, job);
      if (isRecorded()) Recording.record(name(), options, current.origin());
    } catch (FractalException | CancellationException | OutOfMemoryError e) {
      // An image that could not be saved is still shown.
      showResults();
      RuntimeException failure = Failures.explain(e);
      if (current.origin() == Call.Origin.SCRIPT) throw failure;
      cancel(null);
      Failures.report(name(), failure, current.origin(), callers);
    } catch (RuntimeException bug) {
      if (current.origin() != Call.Origin.SCRIPT)
        Failures.reportBug(name(), bug, current.origin(), callers);
      throw bug;
    }
  }

  /** The name in menus and macros. */
  protected final String name() {
    return name(getClass().getAnnotation(Plugin.class));
  }

  static String name(Plugin plugin) {
    return plugin.menuPath().substring(MENU.length());
  }

  protected final <S extends Service> S service(Class<S> type) {
    Context context = getContext();
    return (context == null ? OwnContext.INSTANCE : context).service(type);
  }

  /** For plain ImageJ. Made on first use, since it takes as long to start as ImageJ itself. */
  private static final class OwnContext {
    static final Context INSTANCE = new Context(LambdaService.class, PrefService.class);
  }

  final void setCall(Call call) {
    this.call = call;
  }

  final void showResults() {
    presentations.forEach(Runnable::run);
    presentations.clear();
  }
}
