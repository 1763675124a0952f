foreach name : [
  'directions.ml',
  'exact_operations.ml',
  'exact_splitting.ml',
  'exponents.ml',
  'floats.ml',
  'formats.ml',
  'grids.ml',
  'literals.ml',
  'powers.ml',
  'rounding.ml',
  'rules_exact.ml',
  'rules_grids.ml',
  'rules_logic.ml',
  'rules_models.ml',
  'rules_order.ml',
  'rules_ranges.ml',
  'rules_relative.ml',
  'rules_rounding.ml',
  'rules_selections.ml',
  'rules_sweeps.ml',
  'rules_transfer.ml',
  'rules_ulps.ml',
  'spellings.ml',
]
  hol_light_library += fs.copyfile(name, install: true, install_dir: hol_light_directory / 'theory')
endforeach
subdir('functions')
