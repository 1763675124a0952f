libulpine = shared_library(
  'ulpine',
  'numeric_state.c',
  'ulpine.c',
  dependencies: core,
  link_args: '-Wl,--version-script=' + meson.current_source_dir() / 'exports.map',
  link_depends: 'exports.map',
  version: meson.project_version(),
  install: true,
)
public = declare_dependency(link_with: libulpine, include_directories: include_directories('.'))
install_headers('ulpine.h')
import('pkgconfig').generate(
  libulpine,
  description: 'Proves bounds on computations with rounding errors',
)

executable('bounds', 'example/bounds.c', dependencies: public, build_by_default: false)
install_data('example/bounds.c', install_dir: documents / 'examples')
