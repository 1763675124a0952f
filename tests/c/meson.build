# Without libclang these fail, as a missing tool should make them.
foreach topic : ['commands', 'header', 'refusals', 'translation']
  test(
    'c-' + topic,
    python,
    args: files('test_@0@.py'.format(topic)),
    env: python_environment,
    depends: libclang.found() ? [ulpine, ulpined, ulpine_c] : [ulpine, ulpined],
    suite: 'c',
    timeout: 600,
  )
endforeach
