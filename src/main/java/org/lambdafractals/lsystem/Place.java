package org.lambdafractals.lsystem;

import org.lambdafractals.FractalException;
import org.lambdafractals.core.Text;

/** Where a piece of a definition stands, such as "line 4", and its text, for messages. */
record Place(String where, String text) {
  static Place line(int number, String text) {
    return new Place("line " + number, text);
  }

  String says(String remark) {
    return "In " + where + ", " + Text.quote(Text.trim(text)) + ": " + remark + ".";
  }

  FractalException error(String cause) {
    return new FractalException(says(cause));
  }
}
