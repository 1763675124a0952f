trusted_sources += files(
  'deadline.c',
  'heap.c',
  'index.c',
  'memory.c',
  'text.c',
)
