// Writes 2D and 3D test images of exactly known box dimension, and truth.csv, which lists them.
// Each comes as drawn, shifted off the grid, and padded. Foreground is 255.
// The argument is the output folder.

folder = getArgument();
if (folder == "") folder = getDirectory("Choose the output folder");

// The most pixels a side, before padding. Larger images have more levels to measure.
side2D = 1024;
side3D = 128;

setBatchMode(true);
var table = "file,axes,variant,dimension,closed form,factor,levels\n";

write("2d-pair-of-16", "#.../..../..../...#");
write("2d-cantor-set", "#../.../..#");
write("2d-three-of-16", "#..#/..../..../#...");
write("2d-four-corners", "#..#/..../..../#..#");
write("2d-cantor-dust", "#.#/.../#.#");
write("2d-vicsek", ".#./###/.#.");
write("2d-triangle", "#./##");
write("2d-six-of-9", "##./#.#/.##");
write("2d-h", "#.#/###/#.#");
write("2d-carpet", "###/#.#/###");
write("2d-square", "##/##");

write("3d-cantor-set", "#../.../...|.../.../...|.../.../..#");
write("3d-four-corners", "#.#/.../...|.../.../...|#../.../#..");
write("3d-vicsek", ".../.#./...|.#./###/.#.|.../.#./...");
write("3d-cantor-dust", "#.#/.../#.#|.../.../...|#.#/.../#.#");
write("3d-tetrahedron", "#./.#|.#/#.");
write("3d-checkers", "#.#/.#./#.#|.#./#.#/.#.|#.#/.#./#.#");
write("3d-sponge", "###/#.#/###|#.#/.../#.#|###/#.#/###");
write("3d-hollow-cube", "###/###/###|###/#.#/###|###/###/###");
write("3d-cube", "##/##|##/##");

File.saveString(table, folder + "/truth.csv");

// In a pattern, / ends a row and | a layer.
function write(name, pattern) {
  factor = indexOf(pattern, "/");
  axes = 2 + (indexOf(pattern, "|") >= 0);
  side = side2D;
  if (axes == 3) side = side3D;
  levels = 1;
  while (pow(factor, levels + 1) <= side) levels++;
  text = replace(replace(pattern, "/", "\n"), "|", "\n---\n");
  variants = newArray("exact", "shifted", "padded");
  for (v = 0; v < variants.length; v++) {
    file = name + "-" + variants[v] + ".tif";
    keys = "pattern=[" + text + "] iterations=" + levels;
    // Saving by key also makes the folder.
    if (v == 0) keys = keys + to("save", file);
    run("Pattern Fractal", keys);
    run("Exact Fractal Dimension", "");
    // The numbers are primes, so that no grid of boxes lines up with the fractal's own.
    if (v == 1) addMargin(7, 5, 11, "Bottom-Right");
    if (v == 2) addMargin(getWidth() / 2, getHeight() / 2, nSlices / 2, "Center");
    if (v > 0) saveAs("Tiff", folder + "/" + file);
    close();
    truth = d2s(getResult("Dimension", nResults - 1), 9) + "," + getResultString("Closed form", nResults - 1);
    table += file + "," + axes + "," + variants[v] + "," + truth + "," + factor + "," + levels + "\n";
  }
}

function addMargin(x, y, z, position) {
  size = "width=" + floor(getWidth() + x) + " height=" + floor(getHeight() + y);
  run("Canvas Size...", size + " position=" + position + " zero");
  if (nSlices == 1) return;
  for (i = 0; i < floor(z); i++) {
    if (position == "Center" && i % 2 == 0) {
      setSlice(nSlices);
      run("Add Slice");
    } else {
      setSlice(1);
      run("Add Slice", "prepend");
    }
  }
}

// The key that writes a file in the output folder, whatever its name holds.
function to(key, name) {
  return " " + key + "=" + call("org.lambdafractals.macro.Fractals.quote", folder + "/" + name);
}
