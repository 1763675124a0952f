# The compiled code that decides what an answer says, and how it is stored.
build_text = custom_target(
  output: 'build_text.h',
  input: [
    core_library.extract_all_objects(recursive: true),
    protocol_library.extract_all_objects(recursive: true),
    'answer.c',
    'answer.h',
    'document.c',
    'key.c',
    '../server/worker/report.c',
  ],
  command: [find_program('digest-build'), '@INPUT@'],
  capture: true,
)

cache_needs = [protocol, dependency('nettle'), dependency('sqlite3', version: '>= 3.31')]
cache = declare_dependency(
  link_with: static_library(
    'ulpine-cache',
    'answer.c',
    'disk.c',
    'document.c',
    'folder.c',
    'key.c',
    build_text,
    dependencies: cache_needs,
  ),
  dependencies: cache_needs,
  include_directories: include_directories('.'),
)
