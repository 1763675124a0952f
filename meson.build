project(
  'ulpine',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c17', 'warning_level=2', 'buildtype=release', 'b_ndebug=false'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_GNU_SOURCE',
  '-Werror=switch',
  '-DULPINE_VERSION="@0@"'.format(meson.project_version()),
  cc.get_supported_arguments('-Wshadow', '-Wmissing-prototypes', '-Wformat=2', '-Wvla'),
  language: 'c',
)

documents = get_option('datadir') / 'doc' / 'ulpine'

subdir('core')
subdir('protocol')
subdir('cache')
subdir('server')
subdir('clients')
subdir('systemd')
subdir('packaging')
subdir('hol-light')
install_subdir('docs', install_dir: documents, strip_directory: true)

# From version 9 on, Coq is Rocq, and its programs are commands of one.
coq = find_program('coqc', 'rocq', required: get_option('coq'))
has_flocq = false
if coq.found()
  is_rocq = import('fs').name(coq.full_path()) == 'rocq'
  coqc = is_rocq ? [coq, 'compile'] : [coq]
  coqtop = is_rocq ? [coq.full_path(), 'repl'] : ['coqtop']
  has_flocq = (
    find_program(coqtop[0], required: get_option('coq')).found()
    and run_command(coqtop, '-q', '-batch', '-require-import', 'Flocq.Core.Core', check: false).returncode() == 0
  )
endif
if get_option('coq').require(has_flocq, error_message: 'Coq cannot load Flocq').allowed()
  subdir('coq')
endif

check = dependency('check', required: get_option('tests'))
if check.found()
  subdir('tests')
endif
