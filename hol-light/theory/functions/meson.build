foreach name : [
  'bounds.ml',
  'definitions.ml',
  'derivatives.ml',
  'intervals.ml',
  'polynomials.ml',
  'power_series.ml',
  'reductions.ml',
  'rules_scale.ml',
  'rules_taylor.ml',
]
  hol_light_library += fs.copyfile(
    name,
    install: true,
    install_dir: hol_light_directory / 'theory' / 'functions',
  )
endforeach
