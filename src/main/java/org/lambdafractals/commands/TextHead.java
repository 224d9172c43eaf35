package org.lambdafractals.commands;

import java.io.EOFException;
import java.io.IOException;
import java.io.Writer;
import org.lambdafractals.core.TextSource;

/** The start of a text that may be too long to hold. */
record TextHead(String text, boolean complete) {
  static TextHead of(TextSource source, int length) {
    StringBuilder head = new StringBuilder();
    Writer limited =
        new Writer() {
          @Override
          public void write(char[] characters, int offset, int count) throws IOException {
            int room = length - head.length();
            head.append(characters, offset, Math.min(count, room));
            if (count > room) throw new EOFException();
          }

          @Override
          public void flush() {}

          @Override
          public void close() {}
        };
    try {
      source.writeTo(limited);
      return new TextHead(head.toString(), true);
    } catch (IOException full) {
      return new TextHead(head.toString(), false);
    }
  }

  @Override
  public String toString() {
    return complete ? text : text + "...";
  }
}
