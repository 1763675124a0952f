trusted_sources += files(
  'dyadic.c',
  'interval.c',
  'laurent.c',
  'polynomial.c',
  'relative.c',
  'rounding.c',
)
