package org.lambdafractals.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lambdafractals.FractalException;
import org.lambdafractals.core.AtomicFiles;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.TextSource;
import org.lambdafractals.dialog.Key;
import org.lambdafractals.host.FractalCommand;
import org.lambdafractals.host.Job;
import org.scijava.ItemIO;
import org.scijava.plugin.Parameter;

/** A command that gives text: in a file, or else in the Log. */
abstract class TextCommand extends FractalCommand {

  private static final int LOG_LENGTH = 1_000_000;

  @Parameter(
      label = "Text file",
      description = "Write the result to this file, not to the Log.",
      style = Key.SAVE,
      required = false,
      persist = false)
  private @Nullable String textfile;

  /** Absent only where a text that is never held whole goes to a file. */
  @Parameter(type = ItemIO.OUTPUT, label = "Text")
  private @Nullable String text;

  final void deliver(String whole, String heading, Options options, Job job) {
    text = whole;
    deliver(out -> out.write(whole), heading, options, job);
  }

  final void deliver(TextSource source, String heading, Options options, Job job) {
    Optional<Path> file = options.path("textfile");
    if (file.isPresent()) {
      AtomicFiles.writeText(file.get(), source);
      present(() -> job.log(heading + ", in " + file.get()));
      return;
    }
    TextHead head = TextHead.of(source, LOG_LENGTH);
    if (!head.complete()) {
      throw new FractalException(
          "The text has more than "
              + LOG_LENGTH
              + " characters, too many for the Log. Give a textfile.");
    }
    text = head.text();
    present(() -> job.log(heading + "\n" + head.text().replaceFirst("\n\\z", "")));
  }
}
