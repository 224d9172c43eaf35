package org.lambdafractals.bench;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The textbook call-by-need machine: Krivine's, with update markers, on one thread. */
final class PlainMachine {
  private sealed interface Term {}

  private record Var(int index) implements Term {}

  private record Abs(Term body) implements Term {}

  private record App(Term function, Term argument) implements Term {}

  /** A constant that stops the machine, and so tells what a value does with its arguments. */
  private enum Probe implements Term {
    FIRST,
    SECOND
  }

  private record Scope(Thunk first, @Nullable Scope rest) {}

  private static final class Thunk {
    Term term;
    @Nullable Scope scope;

    Thunk(Term term, @Nullable Scope scope) {
      this.term = term;
      this.scope = scope;
    }
  }

  private Thunk[] stack = new Thunk[1024];
  private boolean[] isUpdate = new boolean[1024];
  private int top;
  private int read;

  /** Draws a screen of quadrants, given in binary notation, that is all pixels at this size. */
  static byte[] render(String bits, int size) {
    PlainMachine machine = new PlainMachine();
    byte[] image = new byte[size * size];
    machine.draw(new Thunk(machine.parse(bits), null), image, 0, size, size);
    return image;
  }

  private Term parse(String bits) {
    int start = read;
    if (bits.charAt(start) == '1') {
      read = bits.indexOf('0', start) + 1;
      return new Var(read - start - 2);
    }
    read += 2;
    return bits.charAt(start + 1) == '0' ? new Abs(parse(bits)) : new App(parse(bits), parse(bits));
  }

  private void draw(Thunk cell, byte[] image, int corner, int side, int width) {
    top = 0;
    push(new Thunk(Probe.SECOND, null), false);
    push(new Thunk(Probe.FIRST, null), false);
    Term probe = run(new Var(0), new Scope(cell, null));
    Thunk[] parts = new Thunk[4];
    int count = 0;
    while (top > 0 && count < parts.length) {
      if (!isUpdate[--top]) parts[count++] = stack[top];
    }
    for (int i = 0; i < count; i++) {
      draw(parts[i], image, corner + (i / 2 * width + i % 2) * side / 2, side / 2, width);
    }
    for (int row = 0; count == 0 && probe == Probe.FIRST && row < side; row++) {
      Arrays.fill(image, corner + row * width, corner + row * width + side, (byte) 255);
    }
  }

  private Term run(Term start, Scope startScope) {
    Term term = start;
    Scope scope = startScope;
    while (true) {
      if (term instanceof App app) {
        push(new Thunk(app.argument(), scope), false);
        term = app.function();
      } else if (term instanceof Abs abs) {
        Thunk thunk = stack[--top];
        if (isUpdate[top]) {
          thunk.term = term;
          thunk.scope = scope;
        } else {
          scope = new Scope(thunk, scope);
          term = abs.body();
        }
      } else if (term instanceof Var variable) {
        for (int i = variable.index(); i > 0; i--) scope = requireNonNull(scope).rest();
        Thunk thunk = requireNonNull(scope).first();
        if (!(thunk.term instanceof Abs)) push(thunk, true);
        term = thunk.term;
        scope = thunk.scope;
      } else {
        return term;
      }
    }
  }

  private void push(Thunk thunk, boolean update) {
    if (top == stack.length) {
      stack = Arrays.copyOf(stack, 2 * top);
      isUpdate = Arrays.copyOf(isUpdate, 2 * top);
    }
    isUpdate[top] = update;
    stack[top++] = thunk;
  }
}
