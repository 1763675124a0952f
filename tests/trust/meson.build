test(
  'lies',
  executable(
    'test-lies',
    'test_lies.c',
    'liar.c',
    link_args: ['-Wl,--wrap=strategy_search', '-Wl,--wrap=strategy_assemble'],
    dependencies: test_support,
  ),
  suite: 'trust',
  timeout: 300,
)

# Objects, not an archive: each is linked, and a call to anything else has no definition.
test(
  'trusted-alone',
  executable(
    'test-trusted-alone',
    'test_alone.c',
    '../certificates/sketch.c',
    objects: core_library.extract_objects(trusted_sources),
    link_args: '-Wl,--no-gc-sections',
    dependencies: [test_main, numbers, core.partial_dependency(includes: true)],
  ),
  suite: 'trust',
)

test(
  'new-operator',
  python,
  args: files('test_new_operator.py'),
  env: python_environment,
  suite: 'trust',
  timeout: 300,
)
