untrusted_sources += files(
  'advice.c',
  'inquiry.c',
  'session.c',
)
