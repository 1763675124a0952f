trusted_sources += files(
  'assumption.c',
  'conclusion.c',
  'evaluation.c',
  'offer.c',
  'plan.c',
  'report.c',
  'result.c',
  'verdict.c',
)
