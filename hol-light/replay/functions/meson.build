foreach name : [
  'approximation.ml',
  'budget.ml',
  'coefficients.ml',
  'expansion.ml',
  'expression.ml',
  'image.ml',
  'interface.ml',
  'interval.ml',
  'model_function.ml',
  'power_series.ml',
  'rules_taylor.ml',
  'slope.ml',
]
  hol_light_library += fs.copyfile(
    name,
    install: true,
    install_dir: hol_light_directory / 'replay' / 'functions',
  )
endforeach
