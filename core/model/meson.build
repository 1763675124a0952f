untrusted_sources += files(
  'anchors.c',
  'conclude.c',
  'draft.c',
  'measure.c',
  'outline.c',
  'revise.c',
  'run.c',
  'sample.c',
  'study.c',
  'target.c',
  'ties.c',
  'tiling.c',
)
