trusted_sources += files(
  'diagnostic.c',
  'encoding.c',
  'formula.c',
  'inexact.c',
  'operator.c',
  'options.c',
  'position.c',
  'print.c',
  'print_number.c',
  'script.c',
  'spelling.c',
  'term.c',
)
