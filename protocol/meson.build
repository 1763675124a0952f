jansson = dependency('jansson', version: '>= 2.13')
protocol_library = static_library(
  'ulpine-protocol',
  'address.c',
  'framing.c',
  'processors.c',
  'request_options.c',
  'result_json.c',
  'rpc.c',
  'token.c',
  dependencies: [core, jansson],
)
protocol = declare_dependency(
  link_with: protocol_library,
  dependencies: [core, jansson],
  include_directories: include_directories('.'),
)
