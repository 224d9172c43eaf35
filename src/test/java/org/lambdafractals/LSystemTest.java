package org.lambdafractals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LSystemTest {
  private static final LSystem<Character> FIBONACCI =
      LSystem.of(List.of('b'), s -> s == 'a' ? List.of('a', 'b') : List.of('a'));

  private static String text(Stream<?> word) {
    return word.map(String::valueOf).collect(Collectors.joining());
  }

  @Test
  void listsTheArticlesGenerations() {
    assertEquals(
        List.of("b", "a", "ab", "aba", "abaab", "abaababa"),
        FIBONACCI.generations().limit(6).map(generation -> text(generation.word())).toList());
  }

  @Test
  void readsAWordTooLongToHold() {
    LSystem<Character> late = FIBONACCI.step(100);
    assertEquals(new BigInteger("573147844013817084101"), late.length());
    assertEquals(new BigInteger("354224848179261915075"), late.counts().get('a'));
    assertEquals('b', late.symbolAt(late.length().subtract(BigInteger.ONE)));
    assertEquals("abaababa", text(FIBONACCI.step(100_000).word().limit(8)));
  }

  @Test
  void stepsWithOtherEffects() {
    Function<Integer, Optional<Integer>> halve =
        n -> n % 2 == 0 ? Optional.of(n / 2) : Optional.empty();
    assertEquals(
        List.of(Optional.of(6), Optional.of(3), Optional.empty()),
        LSystem.iterate(Optional.of(6), halve, Optional::flatMap).limit(3).toList());
  }

  @Test
  void agreesWithRepeatedFlatMaps() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<List<Integer>> rule =
          Stream.generate(() -> random.ints(random.nextInt(4), 0, 4).boxed().toList())
              .limit(4)
              .toList();
      List<Integer> word = List.of(0, 1);
      LSystem<Integer> system = LSystem.of(word, rule::get).step(5);
      for (int step = 0; step < 5; step++)
        word = word.stream().flatMap(s -> rule.get(s).stream()).toList();
      assertEquals(word, system.word().toList());
      assertEquals(
          word.stream().collect(Collectors.toMap(s -> s, s -> BigInteger.ONE, BigInteger::add)),
          system.counts());
      for (int i = 0; i < word.size(); i++)
        assertEquals(word.get(i), system.symbolAt(BigInteger.valueOf(i)));
      assertThrows(IndexOutOfBoundsException.class, () -> system.symbolAt(system.length()));
      assertThrows(IndexOutOfBoundsException.class, () -> system.symbolAt(BigInteger.valueOf(-1)));
    }
  }
}
