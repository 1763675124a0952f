# Only tests/fuzz/run links these. Elsewhere they are declared for the linter's sake.
foreach target, needs : {
  'script': core,
  'fpcore': core,
  'proof': core,
  'framing': protocol,
  'lsp': language_server,
}
  executable(
    'fuzz-' + target,
    'fuzz_@0@.c'.format(target),
    dependencies: needs,
    link_args: '-fsanitize=fuzzer',
    build_by_default: false,
  )
endforeach
