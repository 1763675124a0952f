test_main = declare_dependency(
  link_whole: static_library('test-main', 'support/main.c', dependencies: check),
  dependencies: check,
  include_directories: include_directories('.'),
)
test_support = declare_dependency(dependencies: [test_main, core])

# Debian's own Python is the one that sees Debian's modules.
python = find_program('/usr/bin/python3', 'python3')
python_environment = {
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'PYTHONDONTWRITEBYTECODE': '1',
  'ULPINE_BUILD': meson.project_build_root(),
}

subdir('script')
subdir('core')
subdir('trust')
subdir('certificates')
subdir('tactic')
subdir('hol-light')
subdir('protocol')
subdir('server')
subdir('fuzz')
subdir('library')
subdir('install')
subdir('docs')
subdir('c')

# Tests that drive the programs from Python: FOLDER/test_TOPIC.py.
program_tests = {
  'batch': ['batch', 'cache', 'check', 'failures', 'recipes'],
  'editors': ['editors', 'screens', 'vscode'],
  'fpcore': ['commands', 'refusals', 'translation'],
  'lsp': ['features', 'fpcore', 'life_cycle', 'stalled_daemons'],
  'programs': [
    'counterexamples', 'decimals', 'functions',
    'gappa_warnings', 'limits', 'plot', 'relations', 'safety',
    'second_order',
    'soundness', 'ulpine', 'ulpine_gappa',
  ],
  'server': [
    'cache', 'hints', 'messages', 'openrpc', 'operation', 'sessions', 'storm', 'streaming',
    'workers',
  ],
  'why3': ['why3'],
}
foreach folder, topics : program_tests
  foreach topic : topics
    test(
      '@0@-@1@'.format(folder, topic.replace('_', '-')),
      python,
      args: files(folder / 'test_@0@.py'.format(topic)),
      env: python_environment,
      depends: [ulpine, ulpine_gappa, ulpined],
      suite: topic == 'check' ? 'assistants' : folder,
      timeout: 600,
    )
  endforeach
endforeach
