trusted_sources += files(
  'deadline.c',
  'heap.c',
  'index.c',
  'memory.c',
  'parallel.c',
  'text.c',
)
