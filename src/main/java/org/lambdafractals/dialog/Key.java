package org.lambdafractals.dialog;

import java.util.List;
import org.scijava.widget.ChoiceWidget;
import org.scijava.widget.FileWidget;
import org.scijava.widget.TextWidget;

/**
 * One key of a command, as its parameter describes it.
 *
 * @param style one of the constants here, or empty for a line of text
 * @param choices what is allowed, the default first; empty if anything is
 */
public record Key(String name, String label, String tip, String style, List<String> choices) {
  public static final String TEXT = TextWidget.AREA_STYLE;

  /** One long line in a monospaced font. */
  public static final String CODE = "code";

  public static final String OPEN = FileWidget.OPEN_STYLE;
  public static final String SAVE = FileWidget.SAVE_STYLE;

  /** A list whose choices come from the {@link Assistant}. */
  public static final String LIST = ChoiceWidget.LIST_BOX_STYLE;

  public boolean isOutput() {
    return style.equals(SAVE);
  }
}
