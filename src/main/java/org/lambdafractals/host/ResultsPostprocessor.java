package org.lambdafractals.host;

import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPostprocessorPlugin;
import org.scijava.module.process.PostprocessorPlugin;
import org.scijava.plugin.Plugin;

/** Shows a command's results as ImageJ's own, and keeps Fiji from showing them a second time. */
@Plugin(type = PostprocessorPlugin.class, priority = Priority.LOW)
public final class ResultsPostprocessor extends AbstractPostprocessorPlugin {
  @Override
  public void process(Module module) {
    if (!(module.getDelegateObject() instanceof FractalCommand command)) return;
    module.getInfo().outputs().forEach(output -> module.resolveOutput(output.getName()));
    command.showResults();
  }
}
