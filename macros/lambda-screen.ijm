// The pictures of Marvin Borner's article "Lambda Screen".
// The argument is the output folder.

folder = getArgument();
if (folder == "") folder = getDirectory("Choose the output folder");

setBatchMode(true);
presets = newArray("Sierpinski triangle", "Sierpinski triangle in 51 bits", "T-square",
  "T-square by y*", "Carpet variant", "Cantor dust", "Sierpinski carpet", "Template");
for (i = 0; i < presets.length; i++) {
  name = replace(presets[i], "*", "-star") + ".png";
  run("Lambda Screen", "preset=[" + presets[i] + "]" + to("save", name));
  close();
}

// The key that writes a file in the output folder, whatever its name holds.
function to(key, name) {
  return " " + key + "=" + call("org.lambdafractals.macro.Fractals.quote", folder + "/" + name);
}
