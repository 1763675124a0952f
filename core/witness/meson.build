untrusted_sources += files(
  'chart.c',
  'congruence.c',
  'dice.c',
  'hunt.c',
  'inverse.c',
  'marks.c',
  'room.c',
  'satisfy.c',
  'scale.c',
  'steering.c',
)
