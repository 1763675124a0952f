trusted_sources += files(
  'assumption.c',
  'conclusion.c',
  'evaluation.c',
  'offer.c',
  'plan.c',
  'reach.c',
  'report.c',
  'result.c',
  'safety.c',
  'verdict.c',
)
