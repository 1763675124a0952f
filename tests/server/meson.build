ulpined_small = executable(
  'ulpined-small',
  ulpined_sources,
  c_args: ['-include', meson.current_source_dir() / 'small_limits.h'],
  include_directories: include_directories('../../server'),
  dependencies: ulpined_dependencies,
)
test(
  'server-limits',
  python,
  args: files('test_limits.py'),
  env: python_environment,
  depends: [ulpine, ulpined, ulpined_small],
  suite: 'server',
  timeout: 600,
)
