// The two fractals of the article "ASCII fractals in Haskell", as text and as pictures.
// The argument is the output folder.

folder = getArgument();
if (folder == "") folder = getDirectory("Choose the output folder");

setBatchMode(true);
presets = newArray("Cross", "Saltire");
for (i = 0; i < presets.length; i++) {
  name = presets[i];
  files = "" + to("textfile", name + ".txt") + to("save", name + ".png");
  run("Pattern Fractal", "preset=" + name + " iterations=3 scale=16" + files);
  close();
}

// The key that writes a file in the output folder, whatever its name holds.
function to(key, name) {
  return " " + key + "=" + call("org.lambdafractals.macro.Fractals.quote", folder + "/" + name);
}
