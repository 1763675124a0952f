checks = declare_dependency(
  link_with: static_library(
    'ulpine-check',
    'assistant.c',
    'check.c',
    'coq.c',
    'hol_light.c',
    'identity.c',
    dependencies: connection,
  ),
  dependencies: connection,
)
