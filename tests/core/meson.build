scripts = meson.project_source_root() / 'tests' / 'certificates' / 'scripts'
exact = static_library('test-exact', 'exact.c', 'random_script.c', 'searched.c', dependencies: core,
                       include_directories: include_directories('..'))

foreach topic : ['interval', 'rounding', 'function', 'rules', 'exactness', 'model', 'check',
                 'prover', 'rewritings', 'bands', 'findings', 'paths']
  test(
    'core-' + topic,
    executable(
      'test-' + topic,
      'test_@0@.c'.format(topic),
      c_args: '-DSCRIPTS="@0@"'.format(scripts),
      link_with: exact,
      dependencies: test_support,
    ),
    suite: 'core',
    timeout: 600,
  )
endforeach
