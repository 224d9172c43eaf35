#@ FractalService fractals
#@output image

# Draws a fractal, and lists the exact box counts that a box-counting tool should find.

carpet = fractals.create("Pattern Fractal", {"preset": "Sierpinski carpet", "iterations": 5})
image = carpet.render()

print("Dimension: %s" % carpet.dimension(False).closedForm())
for row in list(carpet.boxCounts(False))[:6]:
    print("%s of %s x %s boxes" % (row.count(), row.boxesPerSide(), row.boxesPerSide()))
