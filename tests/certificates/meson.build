test(
  'simplify',
  executable('test-simplify', 'test_simplify.c', 'sketch.c', dependencies: test_support),
)

model_draft = declare_dependency(
  sources: files('model_draft.c'),
  dependencies: core,
  include_directories: include_directories('..'),
)
executable('random-models', 'random_models.c', link_with: exact, dependencies: model_draft)
random_functions = executable(
  'random-functions',
  'random_functions.c',
  link_with: exact,
  dependencies: model_draft,
)
write_steps = executable(
  'write-steps',
  'write_steps.c',
  'sketch.c',
  dependencies: core,
  include_directories: include_directories('..'),
)

# Without the Coq library these fail; they are not left out.
foreach case : ['Acceptance', 'RuleTable', 'Forgery', 'Steps', 'Random', 'Programs']
  test(
    'coq-' + case.to_lower(),
    find_program('python3'),
    args: [files('test_coq.py'), meson.project_build_root(), case],
    suite: 'assistants',
    timeout: 900,
  )
endforeach

test(
  'coq-questions',
  python,
  args: files('test_questions.py'),
  env: python_environment,
  depends: ulpine,
  suite: 'assistants',
  timeout: 900,
)
