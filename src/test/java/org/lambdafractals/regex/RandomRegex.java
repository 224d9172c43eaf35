package org.lambdafractals.regex;

import java.util.Random;

/** Makes regexes from all of Java's syntax. Some do not compile. */
final class RandomRegex {
  private static final String[] COMMON = {"1", "2", "3", "4", ".", ".", "[12]", "[^1]", "[2-4]"};
  private static final String[] ANCHORS = {"^", "$", "\\b", "\\B", "\\A", "\\G", "\\z", "\\Z"};
  private static final String[] RARE =
      String.join(
              "~",
              "5~a~\\d~\\D~\\w~\\s~\\S~\\h~\\V~\\R~\\X~\\t~\\.~]~}~\\x31~\\x{32}~\\u0033~\\064~\\0061",
              "\\cq~\\N{DIGIT TWO}~\\p{Digit}~\\P{L}~\\pN~\\p{IsAlphabetic}~[]1]~[^]2]~[1[3]]",
              "[1-3&&[^2]]~[\\d&&[34]]~[\\Q1]\\E]~[1 #2]\n3]~[\\]4]~\\Q12\\E~\\Q.\\E~\\Q\\E~\\Q3",
              "(?x)~(?-x)~(?i)~(?m)~(?s)~(?d)~(?U)~(?c)~ ~\n~#1\n~#(\r~\\ ~\\x 3 1~{2}~\\b{g}",
              "\\uD83D\\uDE00~😀~()~(|)")
          .split("~");
  private static final String[] OPENERS = {
    "(", "(", "(", "(", "(?:", "(?:", "(?>", "(?=", "(?!", "(?<=", "(?<!"
  };
  private static final String[] RARE_OPENERS = {"(?<n>", "(?<m1>", "(?x:", "(?m:", "(?x) ( ?:"};
  private static final String[] REFERENCES = {"\\1", "\\1", "\\1", "\\2", "\\3", "\\k<n>", "\\12"};
  private static final String[] QUANTIFIERS = {
    "?", "?", "*", "*", "*", "+", "+", "{2}", "{0,2}", "{1,3}", "{2,}", "{0,1}", "{0}", "{1}"
  };

  private final Random random;
  private final int referenceShare;
  private final int rareShare;

  /** Short sequences in plain, often repeated groups: where captures are most intricate. */
  private final boolean dense;

  private RandomRegex(Random random) {
    this.random = random;
    referenceShare = random.nextInt(3) == 0 ? 25 : 0;
    rareShare = random.nextInt(3) == 0 ? 25 : 0;
    dense = random.nextBoolean();
  }

  static String next(Random random) {
    return new RandomRegex(random).choice(1 + random.nextInt(3));
  }

  /** A few characters of a regex replaced, dropped or added, for the parser's sake. */
  static String damage(String regex, Random random) {
    String characters = "()[]{}\\|?*+^$.-&#<>=!:, \n\0\u2028\u00a0012345QEkpxubcgN";
    StringBuilder text = new StringBuilder(regex);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      if (random.nextBoolean()) text.delete(at, at + 1);
      if (random.nextInt(3) > 0) {
        text.insert(at, characters.charAt(random.nextInt(characters.length())));
      }
    }
    return text.toString();
  }

  private String choice(int depth) {
    StringBuilder text = new StringBuilder();
    do {
      int length = chance(8) ? 0 : 1 + random.nextInt(dense ? 2 : 3);
      for (int i = 0; i < length; i++) text.append(atom(depth)).append(quantifier());
      text.append('|');
    } while (chance(25));
    return text.substring(0, text.length() - 1);
  }

  private String atom(int depth) {
    if (depth > 0 && dense && chance(50))
      return (chance(60) ? "(" : "(?:") + choice(depth - 1) + ")";
    if (depth > 0 && chance(dense ? 30 : 50)) {
      return pick(chance(rareShare) ? RARE_OPENERS : OPENERS) + choice(depth - 1) + ")";
    }
    if (chance(referenceShare)) return pick(REFERENCES);
    if (chance(rareShare)) return pick(RARE);
    return pick(chance(12) ? ANCHORS : COMMON);
  }

  private String quantifier() {
    if (chance(dense ? 45 : 60)) return "";
    return pick(QUANTIFIERS) + (chance(65) ? "" : chance(60) ? "?" : "+");
  }

  private boolean chance(int percent) {
    return random.nextInt(100) < percent;
  }

  private String pick(String[] texts) {
    return texts[random.nextInt(texts.length)];
  }
}
