# Without the tactic these fail; they are not left out.
foreach topic : ['configuration', 'endings', 'goals', 'lies']
  test(
    'tactic-' + topic,
    python,
    args: files('test_@0@.py'.format(topic)),
    env: python_environment,
    suite: 'assistants',
    timeout: 600,
  )
endforeach
