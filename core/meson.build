trusted_sources = []
untrusted_sources = []
subdir('base')
subdir('number')
subdir('term')
subdir('script')
subdir('fpcore')
subdir('proof')
subdir('verdict')
subdir('engine')
subdir('algebra')
subdir('facts')
subdir('lemma')
subdir('taylor')
subdir('sweep')
subdir('model')
subdir('exact')
subdir('order')
subdir('cases')
subdir('witness')
subdir('strategy')
subdir('paths')
subdir('plot')
subdir('emit')
subdir('session')

numbers = [dependency('mpfr', version: '>= 4.0'), dependency('gmp'), cc.find_library('m'), dependency('threads')]
core_library = static_library(
  'ulpine-core',
  trusted_sources,
  untrusted_sources,
  dependencies: numbers,
  gnu_symbol_visibility: 'hidden',
)
core = declare_dependency(
  link_with: core_library,
  dependencies: numbers,
  include_directories: include_directories('.'),
)
