untrusted_sources += files(
  'error.c',
  'identity.c',
  'normal_form.c',
  'reduction.c',
  'rewriting.c', 'substitution.c',
)
