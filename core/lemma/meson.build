untrusted_sources += files('lemma.c')
