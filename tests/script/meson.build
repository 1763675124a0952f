foreach topic : ['mistakes', 'parser', 'position', 'print']
  test(
    'script-' + topic,
    executable('test-' + topic, 'test_@0@.c'.format(topic), 'parsed.c', dependencies: test_support),
    suite: 'script',
    timeout: 300,
  )
endforeach
