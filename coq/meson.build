# Each module, after those that it requires.
modules = {
  'Dyadic': [],
  'Rational': ['Dyadic'],
  'Interval': ['Rational'],
  'Rounding': ['Interval'],
  'RoundingError': ['Rounding'],
  'Grid': ['RoundingError'],
  'Terms': ['Grid'],
  'Claim': ['Terms'],
  'Sweep': ['Claim'],
  'SweepRelative': ['Sweep'],
  'SweepAbsolute': ['Sweep'],
  'Statement': ['Terms'],
  'RulesSweep': ['SweepAbsolute', 'SweepRelative'],
  'Relative': ['Claim'],
  'RulesRounding': ['Relative'],
  'RulesRelative': ['Relative'],
  'RulesAtom': ['Claim'],
  'RulesRange': ['RulesAtom'],
  'RulesLogic': ['Claim'],
  'RulesGrid': ['Claim'],
  'RulesEquality': ['Claim'],
  'Matching': ['Claim', 'Statement'],
  'Identity': ['Claim'],
  'Checker': ['Claim'],
  'Certificate': ['Checker', 'Matching'],
  'Decode1': [
    'Certificate',
    'RulesLogic',
    'RulesAtom',
    'RulesRange',
    'Identity',
    'RulesEquality',
    'RulesRelative',
    'RulesGrid',
    'RulesRounding',
    'RulesSweep',
  ],
  'Format1': ['Decode1'],
  'Transfer': ['Grid'],
  'RulesTransfer': ['Claim', 'Transfer'],
  'Sized': ['Grid'],
  'ExactSum': ['Sized'],
  'ExactProduct': ['Sized'],
  'RulesExact': ['Claim', 'ExactProduct', 'ExactSum'],
  'Laurent': ['Terms'],
  'Symbols': ['Laurent'],
  'SymbolsBound': ['Sweep', 'Symbols'],
  'SymbolsTrim': ['SymbolsBound'],
  'SymbolsUnfold': ['SymbolsTrim'],
  'ModelSeries': ['SweepAbsolute', 'SymbolsTrim'],
  'ModelNode': ['ModelSeries', 'SymbolsUnfold'],
  'Model': ['ModelNode', 'RulesSweep'],
  'RulesModel': ['Model'],
  'Majorant': ['Grid'],
  'RulesOrder': ['Majorant', 'RulesAtom'],
  'Decode2': ['Decode1', 'RulesExact', 'RulesModel', 'RulesOrder', 'RulesTransfer'],
  'Format2': ['Decode2', 'Format1'],
}

library_directory = 'share' / 'ulpine' / 'coq'
compiled = {}
foreach module, requirements : modules
  required = []
  foreach requirement : requirements
    required += compiled[requirement]
  endforeach
  compiled += {
    module: custom_target(
      input: module + '.v',
      output: module + '.vo',
      command: [coqc, '-q', '-noglob', '-Q', '@OUTDIR@', 'Ulpine', '-o', '@OUTPUT@', '@INPUT@'],
      depends: required,
      install: true,
      install_dir: library_directory,
    ),
  }
  install_data(module + '.v', install_dir: library_directory)
endforeach
coq_library = compiled['Format2']
