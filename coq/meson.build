# Each module, after those that it requires.
modules = {
  'Multiplication': [],
  'Dyadic': ['Multiplication'],
  'Rational': ['Dyadic'],
  'Interval': ['Rational'],
  'Precision': ['Interval'],
  'Functions': [],
  'Elementary': ['Dyadic', 'Functions'],
  'Derivative': ['Elementary'],
  'PowerSeries': ['Precision'],
  'SmallArguments': ['Derivative', 'PowerSeries'],
  'Approximation': ['SmallArguments'],
  'Image': ['Approximation'],
  'Expansion': ['Image'],
  'ExpansionFunction': ['Expansion'],
  'Rounding': ['Interval'],
  'RoundingError': ['Rounding'],
  'Grid': ['RoundingError'],
  'Terms': ['Elementary', 'Grid'],
  'Claim': ['Terms'],
  'Sweep': ['Claim', 'Image'],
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
  'ModelFunction': ['ExpansionFunction', 'ModelSeries'],
  'ModelNode': ['ModelFunction', 'SymbolsUnfold'],
  'Model': ['ModelNode', 'RulesSweep'],
  'RulesModel': ['Model'],
  'Majorant': ['Grid'],
  'RulesOrder': ['Majorant', 'RulesAtom'],
  'Ulp': ['Precision', 'RoundingError'],
  'RulesFunction': ['Claim', 'Image', 'Ulp'],
  'RulesLaw': ['Claim'],
  'RulesUlps': ['RulesSweep', 'Ulp'],
  'RulesTaylor': ['RulesModel'],
  'RulesScale': ['Claim'],
  'Decode2': [
    'Decode1',
    'RulesExact',
    'RulesFunction',
    'RulesLaw',
    'RulesOrder',
    'RulesScale',
    'RulesTaylor',
    'RulesTransfer',
    'RulesUlps',
  ],
  'Format2': ['Decode2', 'Format1'],
}

library_directory = 'share' / 'ulpine' / 'coq'
compiled = {}

# A plugin fits the interface of one version of Coq.
coq_version = run_command(coqc, '--print-version', check: true).stdout().split()[0]
ocamlfind = find_program('ocamlfind', required: false)
if not coq_version.startswith('8.16.')
  tactic = 'no: it needs Coq 8.16, not ' + coq_version
elif not ocamlfind.found() or not import('fs').exists(
  run_command(ocamlfind, 'query', 'coq-core.plugins.ltac', check: false).stdout().strip() / 'ltac_plugin.cmi',
)
  tactic = 'no: it needs ocamlfind and the OCaml interfaces of Coq (libcoq-core-ocaml-dev)'
else
  tactic = 'yes'
  plugin_sources = files('plugin/spawn.c')
  foreach module : [
    'gallina', 'json', 'number', 'operator', 'plugin', 'problem', 'process', 'prover', 'reading',
    'report', 'rounding', 'script', 'solve', 'spelling', 'unfolding',
  ]
    plugin_sources += files('plugin' / module + '.ml', 'plugin' / module + '.mli')
  endforeach
  compiled += {
    'plugin': custom_target(
      output: 'ulpine_plugin.cmxs',
      command: [find_program('plugin/build'), '@OUTPUT@'],
      depend_files: plugin_sources,
      install: true,
      install_dir: library_directory,
    ),
  }
  modules += {
    'Normal': ['Statement'],
    'Reflection': ['Certificate', 'Normal'],
    'Spellings': ['Normal'],
    'Tactic': ['Format2', 'Reflection', 'Spellings', 'plugin'],
  }
endif
summary('Tactic', tactic, section: 'Coq')

foreach module, requirements : modules
  required = []
  foreach requirement : requirements
    required += compiled[requirement]
  endforeach
  compiled += {
    module: custom_target(
      input: module + '.v',
      output: module + '.vo',
      command: [coqc, '-q', '-noglob', '-Q', '@OUTDIR@', 'Ulpine', '-I', '@OUTDIR@', '-o', '@OUTPUT@', '@INPUT@'],
      depends: required,
      install: true,
      install_dir: library_directory,
    ),
  }
  install_data(module + '.v', install_dir: library_directory)
endforeach
coq_library = compiled['Format2']
