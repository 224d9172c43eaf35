package org.lambdafractals;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * A context-free L-system at one of its generations: an axiom, and a rule from a symbol to a word.
 * Immutable and lazy: no word is held, and a step costs nothing until its word is read.
 *
 * <pre>{@code
 * LSystem.of(List.of('b'), s -> s == 'a' ? List.of('a', 'b') : List.of('a'))
 *     .generations().limit(6).map(g -> g.word().toList())   // b a ab aba abaab abaababa
 * }</pre>
 *
 * @param <S> the symbols: values, which the rule always maps to the same word
 */
public final class LSystem<S> implements Iterable<S> {
  private final List<S> axiom;
  private final Function<S, List<S>> rule;
  private final int generation;

  private LSystem(List<S> axiom, Function<S, List<S>> rule, int generation) {
    this.axiom = axiom;
    this.rule = rule;
    this.generation = generation;
  }

  /** Generation 0. A symbol that stays is one that the rule maps to itself. */
  public static <S> LSystem<S> of(List<S> axiom, Function<S, List<S>> rule) {
    return new LSystem<>(List.copyOf(axiom), rule, 0);
  }

  /**
   * The endless generations of a system whose words are of any kind that has a flat-map: optional
   * values, weighted bags, futures. For one, {@code iterate(Optional.of(8), rule,
   * Optional::flatMap)} is a system that may die.
   */
  public static <W, R> Stream<W> iterate(W axiom, R rule, BiFunction<W, R, W> flatMap) {
    return Stream.iterate(axiom, word -> flatMap.apply(word, rule));
  }

  /** The next generation, whose word is this one's flat-mapped by the rule. */
  public LSystem<S> step() {
    return step(1);
  }

  /** The generation that many steps on. */
  public LSystem<S> step(int steps) {
    if (steps < 0) throw new IllegalArgumentException("Negative steps: " + steps);
    return new LSystem<>(axiom, rule, Math.addExact(generation, steps));
  }

  /** This generation and all that follow it. */
  public Stream<LSystem<S>> generations() {
    return Stream.iterate(this, LSystem::step);
  }

  /** This generation's word, in memory that grows only with the number of steps. */
  public Stream<S> word() {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED), false);
  }

  /** The symbols of {@link #word}. */
  @Override
  public Iterator<S> iterator() {
    return new Expansion<>(axiom, rule, generation);
  }

  /** How often each symbol occurs in the word, found without expanding it. */
  public Map<S, BigInteger> counts() {
    return iterate(tally(axiom), rule, LSystem::flatMapCounts)
        .skip(generation)
        .findFirst()
        .orElseThrow();
  }

  /** The length of the word, found without expanding it. */
  public BigInteger length() {
    return sum(counts().values().stream());
  }

  /**
   * The word's symbol at an index from 0, found without expanding the word.
   *
   * @throws IndexOutOfBoundsException if the word has no such symbol
   */
  public S symbolAt(BigInteger index) {
    List<Map<S, BigInteger>> lengths = finalLengths();
    List<S> word = axiom;
    BigInteger rest = index;
    for (int level = 0; index.signum() >= 0; level++) {
      int at = 0;
      for (; at < word.size(); at++) {
        BigInteger after = rest.subtract(lengths.get(level).get(word.get(at)));
        if (after.signum() < 0) break;
        rest = after;
      }
      if (at == word.size()) break;
      if (level == generation) return word.get(at);
      word = rule.apply(word.get(at));
    }
    throw new IndexOutOfBoundsException("The word has no symbol at " + index);
  }

  /** For each generation up to this one, how long each of its symbols grows by this one. */
  private List<Map<S, BigInteger>> finalLengths() {
    List<Map<S, BigInteger>> levels =
        iterate(tally(axiom), rule, LSystem::flatMapCounts).limit(generation + 1L).toList();
    levels.get(generation).replaceAll((symbol, count) -> BigInteger.ONE);
    for (int level = generation - 1; level >= 0; level--) {
      Map<S, BigInteger> next = levels.get(level + 1);
      levels
          .get(level)
          .replaceAll((symbol, count) -> sum(rule.apply(symbol).stream().map(next::get)));
    }
    return levels;
  }

  private static <S> Map<S, BigInteger> tally(List<S> word) {
    Map<S, BigInteger> counts = new LinkedHashMap<>();
    word.forEach(symbol -> counts.merge(symbol, BigInteger.ONE, BigInteger::add));
    return counts;
  }

  private static <S> Map<S, BigInteger> flatMapCounts(
      Map<S, BigInteger> counts, Function<S, List<S>> rule) {
    Map<S, BigInteger> next = new LinkedHashMap<>();
    counts.forEach(
        (symbol, count) -> rule.apply(symbol).forEach(s -> next.merge(s, count, BigInteger::add)));
    return next;
  }

  private static BigInteger sum(Stream<BigInteger> numbers) {
    return numbers.reduce(BigInteger.ZERO, BigInteger::add);
  }
}
