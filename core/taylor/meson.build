untrusted_sources += files('cover.c', 'exponent.c', 'nodes.c', 'points.c', 'refine.c', 'run.c', 'separation.c')
