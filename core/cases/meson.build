untrusted_sources += files(
  'bisect.c',
  'cut.c',
  'hull.c',
  'neighbourhood.c',
)
