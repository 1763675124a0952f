untrusted_sources += files(
  'estimated_function.c',
  'estimator.c',
  'form.c',
  'forms.c',
  'reduction.c',
  'ulps.c',
  'paving.c',
  'program.c',
  'run.c',
  'trace.c',
)
