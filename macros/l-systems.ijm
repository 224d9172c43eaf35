// The words of the article on L-systems, and weeds like those of its figure.
// The argument is the output folder.

folder = getArgument();
if (folder == "") folder = getDirectory("Choose the output folder");

setBatchMode(true);
run("L-System Words", "axiom=b rules=[a -> ab; b -> a] iterations=5" + to("textfile", "Fibonacci.txt"));
presets = newArray("Weed", "Stochastic weed", "Weed 3D");
for (i = 0; i < presets.length; i++) {
  name = presets[i];
  run("L-System", "preset=[" + name + "]" + to("save", name + ".png"));
  close();
}

// The key that writes a file in the output folder, whatever its name holds.
function to(key, name) {
  return " " + key + "=" + call("org.lambdafractals.macro.Fractals.quote", folder + "/" + name);
}
