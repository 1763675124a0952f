untrusted_sources += files(
  'bands.c',
  'leaves.c',
  'plot.c',
  'profile.c',
  'samples.c',
)
