trusted_sources += files(
  'assumption.c',
  'evaluation.c',
  'offer.c',
  'plan.c',
  'report.c',
  'result.c',
  'verdict.c',
)
