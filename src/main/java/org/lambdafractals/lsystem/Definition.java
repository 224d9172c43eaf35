package org.lambdafractals.lsystem;

import java.util.ArrayList;
import java.util.List;
import org.lambdafractals.FractalException;
import org.lambdafractals.core.Options;
import org.lambdafractals.core.Text;

/**
 * A system as its keys define it, whatever the notation.
 *
 * @param options the given keys over those that the text sets, with the defaults spelt out
 * @param warnings what the user should know about the text
 */
record Definition(Grammar grammar, Dialect dialect, Options options, List<String> warnings) {
  private static final int MAX_WARNINGS = 5;
  private static final List<String> NOT_FOR_FRACTINT =
      List.of("axiom", "angle", "rightangle", "draw", "ignore");

  Definition {
    warnings = warnings.stream().distinct().limit(MAX_WARNINGS).toList();
  }

  static Definition of(Options given) {
    checkSettings(given);
    String text = given.text("rules", "");
    return FractintFile.recognises(text) ? fractint(text, given) : standard(text, given);
  }

  /** Refuses a bad value of any key that a text of rules can also set. */
  static void checkSettings(Options options) {
    options.choice("syntax", Syntax.class);
    options.decimal("angle", 0);
    options.decimal("rightangle", 0);
    iterations(options);
    seed(options);
    Style.lineWidth(options);
  }

  private static Definition standard(String text, Options given) {
    requireSize(text.length() + given.text("axiom", "").length());
    if (given.has("name")) {
      throw new FractalException(
          "name="
              + Text.quote(given.text("name", ""))
              + " picks an entry of a Fractint file, and these rules are none.");
    }
    RuleText rules = new RuleText(text);
    Options options = given.over(rules.settings());
    Syntax syntax = options.choice("syntax", Syntax.class);
    boolean inkscape = syntax == Syntax.INKSCAPE;
    options =
        options
            .with("syntax", Options.spelling(syntax))
            .with("angle", options.text("angle", inkscape ? "16" : "90"))
            .with("draw", options.text("draw", inkscape ? "ABCDEF" : "FG"))
            .with("seed", seed(options));
    Grammar grammar = rules.grammar(syntax, given);
    return new Definition(
        grammar,
        Dialect.of(grammar, syntax, options),
        options,
        grammar.idleRule().stream().toList());
  }

  private static Definition fractint(String text, Options given) {
    FractintEntry entry = new FractintFile(text).entry(given.text("name", ""));
    String own = entry.text();
    requireSize(own.length());
    List<String> unused = NOT_FOR_FRACTINT.stream().filter(given::has).toList();
    Options options =
        given
            .without(unused.toArray(String[]::new))
            .without("syntax", "seed")
            .with("rules", own)
            .with("name", entry.header().text());
    Definition read = FractintParser.parse(entry, options);
    List<String> warnings = new ArrayList<>(read.warnings);
    if (!unused.isEmpty()) {
      warnings.add(
          0,
          "A Fractint entry has its own axiom, angle and commands. Not used: "
              + String.join(", ", unused)
              + ".");
    }
    return new Definition(read.grammar, read.dialect, options, warnings);
  }

  private static void requireSize(int characters) {
    if (characters > Limits.DEFINITION) {
      throw new FractalException(
          "This L-system has "
              + Limits.count(characters)
              + " characters. The limit is "
              + Limits.count(Limits.DEFINITION)
              + ".");
    }
  }

  /** The key {@code iterations}, or -1 where it is omitted. */
  static int iterations(Options options) {
    return options.integer("iterations", -1, 0, Limits.ITERATIONS);
  }

  private static long seed(Options options) {
    return options.whole("seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  Derivation derivation() {
    if (!grammar.hasContext()) return new FreeDerivation(grammar, dialect, seed(options));
    return new ContextDerivation(
        grammar, dialect, seed(options), WordSyntax.compact(options.text("ignore", "")));
  }
}
