# Debian keeps each version of libclang in a folder of its own.
llvm_prefixes = []
foreach version : range(14, 30)
  if import('fs').exists('/usr/lib/llvm-@0@/include/clang-c/Index.h'.format(version))
    llvm_prefixes += '/usr/lib/llvm-@0@'.format(version)
  endif
endforeach
llvm_prefix = llvm_prefixes.length() > 0 ? llvm_prefixes[0] : '/usr'
llvm_headers = declare_dependency(
  compile_args: llvm_prefix == '/usr' ? [] : ['-isystem', llvm_prefix / 'include'],
)
libclang = cc.find_library(
  'clang',
  dirs: llvm_prefix / 'lib',
  has_headers: 'clang-c/Index.h',
  header_dependencies: llvm_headers,
  required: get_option('c'),
)

if libclang.found()
  ulpine_c = executable(
    'ulpine-c',
    'annotation.c',
    'claim.c',
    'main.c',
    'ports.c',
    'printer.c',
    'translate.c',
    'write.c',
    'read/expression.c',
    'read/flags.c',
    'read/function.c',
    'read/initializer.c',
    'read/lowering.c',
    'read/program.c',
    'read/report.c',
    'read/statement.c',
    'read/type.c',
    'read/unit.c',
    'read/variable.c',
    'run/call.c',
    'run/estimate.c',
    'run/evaluate.c',
    'run/execute.c',
    'run/library.c',
    'run/memory.c',
    'run/merge.c',
    'run/operate.c',
    'value/bitwise.c',
    'value/decide.c',
    'value/encoding.c',
    'value/float.c',
    'value/form.c',
    'value/machine.c',
    'value/number.c',
    'value/path.c',
    'value/range.c',
    'value/real.c',
    c_args: '-DULPINE_CLANG="@0@"'.format(llvm_prefix / 'bin' / 'clang'),
    dependencies: [clients_common, protocol, libclang, llvm_headers, dependency('threads')],
    install: true,
    install_dir: 'libexec' / 'ulpine',
  )
endif
