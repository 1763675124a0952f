untrusted_sources += files(
  'pool.c',
  'tuning.c',
)
