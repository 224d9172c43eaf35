// The first rows of Pascal's triangle, and the article's picture of 10,000 rows.
// The argument is the output folder.

folder = getArgument();
if (folder == "") folder = getDirectory("Choose the output folder");

setBatchMode(true);
run("Pascal Fractal", "rows=10" + to("textfile", "First rows.txt"));
close();
run("Pascal Fractal", "rows=10000 layout=transposed" + to("save", "Ten thousand rows.png"));
close();

// The key that writes a file in the output folder, whatever its name holds.
function to(key, name) {
  return " " + key + "=" + call("org.lambdafractals.macro.Fractals.quote", folder + "/" + name);
}
