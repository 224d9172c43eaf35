package org.lambdafractals.lsystem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.lambdafractals.lsystem.Systems.keys;
import static org.lambdafractals.lsystem.Systems.word;
import static org.lambdafractals.lsystem.Systems.words;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StochasticTest {
  private static final int DRAWS = 1 << 14;

  /** Holds a count within four standard deviations of its mean. */
  private static void assertShare(double share, String word, String part) {
    int trials = word.length() / part.length();
    long count =
        IntStream.range(0, trials).filter(i -> word.startsWith(part, i * part.length())).count();
    assertEquals(share * trials, count, 4 * Math.sqrt(trials * share * (1 - share)), part);
  }

  /** The second text takes the way of rules with context. */
  @ParameterizedTest
  @ValueSource(strings = {"", "; Q < Q -> Q"})
  void choosesByWeightAndIndependently(String context) {
    String rules = "X -> a : 1; X -> b : 3; X -> c : 6" + context;
    String word = word(rules, "iterations=1 axiom=" + "X".repeat(DRAWS));
    assertShare(0.1, word, "a");
    assertShare(0.3, word, "b");
    assertShare(0.6, word, "c");
    assertShare(0.18, word, "bc");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "; Q < Q -> Q"})
  void choosesAnewInEachGenerationAndBranch(String context) {
    String rules = "T(n) : n < 14 -> T(n+1)T(n+1); T(n) -> X; X -> X : 1; X -> a : 1" + context;
    String word = word(rules, "axiom=T(0) iterations=17");
    assertEquals(DRAWS, word.length());
    assertShare(0.25, word, "X");
    assertShare(1 / 16.0, word, "XX");
  }

  @Test
  void weighsOnlyTheRulesThatApply() {
    String rules = "X(n) : n > 0 -> a : 9; X(n) -> b : 1; X(n) -> c : 3";
    assertShare(0.25, word(rules, "iterations=1 axiom=" + "X(0)".repeat(DRAWS)), "b");
  }

  @Test
  void eachGenerationGrowsFromTheOneBefore() {
    List<String> words = words(keys("X -> aX : 1; X -> bX : 1", "axiom=X iterations=30"));
    for (int i = 1; i < words.size(); i++)
      assertEquals(words.get(i - 1).replace("X", ""), words.get(i).substring(0, i - 1));
  }

  @Test
  void aSeedFixesTheResult() {
    String rules = "X -> aX : 1; X -> bX : 1";
    // Recipes rely on this in every later release.
    assertEquals("abaabbbbabaaaababababbbaX", word(rules, "axiom=X iterations=24"));
    assertNotEquals(
        word(rules, "axiom=X iterations=24"), word(rules, "axiom=X iterations=24 seed=2"));
  }
}
