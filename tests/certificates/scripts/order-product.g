# The magnitude of a product is the product of the magnitudes.
{ |a| <= 2 * |b| -> |a * c + b| <= 2 * |b| * |c| + |b| }
