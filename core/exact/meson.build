untrusted_sources += files(
  'aliases.c',
  'errors.c',
  'forms.c',
  'glance.c',
  'halves.c',
  'order.c',
  'pass.c',
  'smallness.c',
  'state.c',
)
