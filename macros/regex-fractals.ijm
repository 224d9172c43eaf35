// The pictures of the article on regex fractals.
// The argument is the output folder.

folder = getArgument();
if (folder == "") folder = getDirectory("Choose the output folder");

setBatchMode(true);
presets = newArray("Boxes", "Before the one", "Sierpinski triangle", "Four corners",
  "Left and right", "Jagged Sierpinski", "Two Sierpinskis", "Ones then twos", "No ones",
  "Even sum", "Curls", "Repeats", "Nested boxes", "Outline", "Figure eights", "Diagonals");
for (i = 0; i < presets.length; i++) {
  name = presets[i];
  run("Regex Fractal", "preset=[" + name + "]" + to("save", name + ".png"));
  close();
}

// The key that writes a file in the output folder, whatever its name holds.
function to(key, name) {
  return " " + key + "=" + call("org.lambdafractals.macro.Fractals.quote", folder + "/" + name);
}
