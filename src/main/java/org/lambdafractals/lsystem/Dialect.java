package org.lambdafractals.lsystem;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lambdafractals.core.Options;

/**
 * What the symbols of one system mean to the turtle.
 *
 * @param commands by letter, up to the last that means something
 * @param used the commands that the system's symbols give
 * @param circle the units in a full turn, so that headings add up exactly
 * @param start the first heading, anticlockwise from the right
 */
record Dialect(
    Command[] commands,
    Set<Command> used,
    long circle,
    long start,
    long left,
    long right,
    boolean fractint) {
  private static final String SPATIAL = "&^\\/";

  static Dialect of(Grammar grammar, Syntax syntax, Options options) {
    Map<Integer, Command> meanings = planar();
    String draw = WordSyntax.compact(options.text("draw", "")).replace(",", "");
    if (syntax == Syntax.INKSCAPE) {
      draw = draw.toUpperCase(Locale.ROOT);
      assign(meanings, "GHIJKL", Command.MOVE);
    } else {
      assign(meanings, "f!", Command.MOVE, Command.WIDTH);
      assign(
          meanings,
          SPATIAL,
          Command.PITCH_DOWN,
          Command.PITCH_UP,
          Command.ROLL_LEFT,
          Command.ROLL_RIGHT);
      if (grammar.mentionsAny(SPATIAL)) assign(meanings, "$", Command.LEVEL);
    }
    if (draw.contains("[") || draw.contains("]"))
      throw options.bad("draw", "symbols other than [ and ]");
    assign(meanings, draw, Command.DRAW);
    double angle = options.decimal("angle", 0);
    long left = Compass.units(angle);
    long right = Compass.units(options.decimal("rightangle", angle));
    return new Dialect(
        table(meanings),
        used(grammar, meanings),
        Compass.FINE,
        Compass.FINE / 4,
        left,
        right,
        false);
  }

  static Dialect fractint(Grammar grammar, int directions) {
    Map<Integer, Command> meanings = planar();
    assign(meanings, "FG!@", Command.DRAW, Command.MOVE, Command.MIRROR, Command.SCALE);
    assign(
        meanings,
        "DM\\/",
        Command.FREE_DRAW,
        Command.FREE_MOVE,
        Command.FREE_LEFT,
        Command.FREE_RIGHT);
    assign(meanings, "C<>", Command.COLOUR, Command.COLOUR_UP, Command.COLOUR_DOWN);
    return new Dialect(table(meanings), used(grammar, meanings), directions, 0, 1, 1, true);
  }

  private static Map<Integer, Command> planar() {
    Map<Integer, Command> meanings = new HashMap<>();
    assign(
        meanings, "+-|[]", Command.LEFT, Command.RIGHT, Command.ABOUT, Command.PUSH, Command.POP);
    return meanings;
  }

  /** Gives each letter its command in turn, or all the same one. */
  private static void assign(Map<Integer, Command> meanings, String letters, Command... commands) {
    int[] each = letters.codePoints().toArray();
    for (int i = 0; i < each.length; i++) meanings.put(each[i], commands[i % commands.length]);
  }

  private static Command[] table(Map<Integer, Command> meanings) {
    Command[] table = new Command[Collections.max(meanings.keySet()) + 1];
    Arrays.setAll(table, letter -> meanings.getOrDefault(letter, Command.NONE));
    return table;
  }

  private static Set<Command> used(Grammar grammar, Map<Integer, Command> meanings) {
    return grammar.slots().stream()
        .map(slot -> meanings.getOrDefault(slot.letter(), Command.NONE))
        .collect(Collectors.toUnmodifiableSet());
  }

  Command command(Symbol symbol) {
    return symbol.letter() < commands.length ? commands[symbol.letter()] : Command.NONE;
  }

  boolean draws(Symbol symbol) {
    Command command = command(symbol);
    return command == Command.DRAW || command == Command.FREE_DRAW;
  }

  boolean usesAny(Command... wanted) {
    return Arrays.stream(wanted).anyMatch(used::contains);
  }

  boolean isSpatial() {
    return usesAny(Command.PITCH_DOWN, Command.PITCH_UP, Command.ROLL_LEFT, Command.ROLL_RIGHT);
  }

  boolean isColoured() {
    return usesAny(Command.COLOUR, Command.COLOUR_UP, Command.COLOUR_DOWN);
  }

  /** How far a turning symbol turns, in the units of the heading that it turns. */
  long amount(Symbol symbol) {
    if (symbol.values().length > 0) return Compass.units(symbol.values()[0]);
    return command(symbol) == Command.RIGHT ? right : left;
  }
}
