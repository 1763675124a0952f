untrusted_sources += files(
  'advice.c',
  'inquiry.c',
  'overflow.c',
  'presentation.c',
  'session.c',
  'timetable.c',
)
