foreach topic : ['framing', 'processors']
  test(
    topic,
    executable('test-' + topic, 'test_@0@.c'.format(topic), dependencies: [test_support, protocol]),
    suite: 'protocol',
  )
endforeach
