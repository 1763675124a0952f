untrusted_sources += files(
  'answer.c',
  'report.c',
  'result.c',
  'session.c',
)
