batch = declare_dependency(
  link_with: static_library(
    'ulpine-batch',
    'dispatch.c',
    'junit.c',
    'progress.c',
    'scripts.c',
    dependencies: [connection, c_sources],
  ),
  dependencies: [connection, c_sources],
)
