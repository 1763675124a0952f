# HOL Light loads sources, so there is nothing to compile. The build directory gets a copy, where
# the programs find it as they find the installed one.
fs = import('fs')
hol_light_directory = 'share' / 'ulpine' / 'hol-light'
hol_light_library = []
foreach name : ['check.ml', 'ulpine.ml']
  hol_light_library += fs.copyfile(name, install: true, install_dir: hol_light_directory)
endforeach
subdir('theory')
subdir('replay')
