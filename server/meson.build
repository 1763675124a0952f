openrpc_text = configure_file(
  output: 'openrpc_text.h',
  configuration: {
    'OPENRPC_TEXT': '"@0@"'.format(
      ' '.join(import('fs').read('../protocol/openrpc.json').split()).replace('\\', '\\\\').replace('"', '\\"'),
    ),
  },
)

ulpined_sources = files(
  'log.c',
  'main.c',
  'net/channel.c',
  'net/connection.c',
  'net/listener.c',
  'net/message.c',
  'pool/pool.c',
  'pool/process.c',
  'pool/scheduler.c',
  'rpc/envelope.c',
  'rpc/methods.c',
  'rpc/outcome.c',
  'rpc/proof_methods.c',
  'rpc/request.c',
  'rpc/server_methods.c',
  'rpc/stream.c',
  'server.c',
  'settings.c',
  'store/cache.c',
  'store/sessions.c',
  'worker/memo.c',
  'worker/perform.c',
  'worker/report.c',
  'worker/shelf.c',
  'worker/worker.c',
)
ulpined_dependencies = [
  cache,
  dependency('libuv', version: '>= 1.44'),
  dependency('libsystemd'),
]
ulpined = executable('ulpined', ulpined_sources, dependencies: ulpined_dependencies, install: true)
