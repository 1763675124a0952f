# Each reads the commands and options from --help, so that they cannot fall out of step.
data = get_option('datadir')
foreach program : ['ulpine', 'ulpine-gappa', 'ulpined']
  install_data('ulpine.bash', rename: program, install_dir: data / 'bash-completion/completions')
  install_data(
    'ulpine.fish',
    rename: program + '.fish',
    install_dir: data / 'fish/vendor_completions.d',
  )
endforeach
install_data('ulpine.zsh', rename: '_ulpine', install_dir: data / get_option('zsh_directory'))
