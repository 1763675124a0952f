test(
  'library',
  executable(
    'test-library',
    'test_library.c',
    dependencies: [test_support, public, dependency('threads')],
  ),
  suite: 'library',
  timeout: 300,
)
test(
  'library-interruption',
  executable('test-interruption', 'test_interruption.c', dependencies: test_support),
  suite: 'library',
  timeout: 300,
)
