untrusted_sources += files(
  'estimated_function.c',
  'estimator.c',
  'forms.c',
  'paving.c',
  'program.c',
  'run.c',
  'trace.c',
)
