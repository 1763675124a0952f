module_folders = [python_environment['PYTHONPATH'], meson.current_source_dir() / '../certificates']

# One test, since HOL Light takes long to start. Without HOL Light it fails; it is not left out.
test(
  'hol-light',
  python,
  args: [
    files('test_hol_light.py'),
    meson.project_build_root(),
    executable('rounded-samples', 'samples.c', dependencies: numbers),
    executable('random-models', 'random_models.c', dependencies: model_draft),
  ],
  env: python_environment + {'PYTHONPATH': ':'.join(module_folders)},
  depends: [random_functions, write_steps],
  suite: 'assistants',
  priority: 10,
  timeout: 1200,
)
