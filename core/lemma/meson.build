untrusted_sources += files('finding.c', 'lemma.c')
