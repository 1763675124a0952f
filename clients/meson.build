clients_library = static_library(
  'ulpine-clients',
  'common/annotation.c',
  'common/bound_text.c',
  'common/certificate_file.c',
  'common/files.c',
  'common/installation.c',
  'common/language.c',
  'common/process.c',
  'common/xml.c',
  dependencies: core,
)
clients_common = declare_dependency(
  link_with: clients_library,
  dependencies: core,
  include_directories: include_directories('.'),
)

# On a small script, loading shared libraries takes longer than the proof.
gappa_sources = ['gappa/main.c', 'gappa/report.c', 'gappa/warnings.c']
static_flags = ['-static-pie', '-lmpfr', '-lgmp', '-lm']
if get_option('b_sanitize') == 'none' and cc.links(
  '#include <mpfr.h>\nint main(void) { return !mpfr_get_version(); }',
  args: static_flags,
  name: 'static MPFR',
)
  ulpine_gappa = executable(
    'ulpine-gappa',
    gappa_sources,
    objects: [
      core_library.extract_all_objects(recursive: true),
      clients_library.extract_all_objects(recursive: true),
    ],
    dependencies: core.partial_dependency(includes: true, compile_args: true),
    link_args: static_flags,
    install: true,
  )
else
  ulpine_gappa = executable('ulpine-gappa', gappa_sources, dependencies: clients_common, install: true)
endif

c_sources = declare_dependency(
  link_with: static_library(
    'ulpine-c-sources',
    'common/c_places.c',
    'common/c_result.c',
    'common/c_source.c',
    dependencies: [clients_common, protocol],
  ),
)

connection = declare_dependency(
  link_with: static_library(
    'ulpine-connection',
    'connection/client.c',
    'connection/dial.c',
    'connection/embedded.c',
    'connection/recall.c',
    'connection/private_server.c',
    dependencies: [clients_common, cache],
  ),
  dependencies: [clients_common, cache, dependency('threads')],
)

subdir('batch')
subdir('c')
subdir('check')
subdir('lsp')

ulpine = executable(
  'ulpine',
  'cli/annotations.c',
  'cli/batch.c',
  'cli/batch_arguments.c',
  'cli/batch_certificates.c',
  'cli/batch_report.c',
  'cli/cutoff.c',
  'cli/diagnostics_text.c',
  'cli/failure.c',
  'cli/libdir.c',
  'cli/lsp.c',
  'cli/main.c',
  'cli/plot_svg.c',
  'cli/prove.c',
  'cli/prove_arguments.c',
  'cli/result_text.c',
  'cli/translate.c',
  dependencies: [batch, checks, language_server],
  install: true,
)

install_headers('cpp/ulpine.hpp')

subdir('library')
subdir('editors')
subdir('why3')
