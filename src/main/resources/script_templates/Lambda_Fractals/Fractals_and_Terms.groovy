#@ FractalService fractals
#@ LambdaService lambda
#@output image

// Draws a fractal, reads one pixel of a far larger one, and reduces a lambda term.

import org.lambdafractals.NormalForm
import org.lambdafractals.Notation

triangle = fractals.create("Regex Fractal", [regex: '^[^1]*$', size: 512])
image = triangle.render()
println "Dimension: " + triangle.dimension(false).closedForm()

huge = fractals.create("Pascal Fractal", [rows: 2**40, modulus: 2]).view()
println "Entry 5 of row 2^40 - 1: " + huge.getAt(5L, 2**40 - 1 as long)

term = lambda.reduce(lambda.parse("two = \\f x.f (f x)\ntwo two"), NormalForm.NORMAL)
println lambda.print(term, Notation.DE_BRUIJN) + " has " + lambda.bits(term) + " bits"
