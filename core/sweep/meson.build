untrusted_sources += files(
  'estimator.c',
  'forms.c',
  'paving.c',
  'program.c',
  'run.c',
  'trace.c',
)
