untrusted_sources += files(
  'chart.c',
  'dice.c',
  'hunt.c',
  'room.c',
)
