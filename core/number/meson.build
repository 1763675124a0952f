trusted_sources += files(
  'interval.c',
  'polynomial.c',
  'relative.c',
  'rounding.c',
)
