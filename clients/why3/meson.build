# A plugin loads only into the Why3 that it was compiled against, so `register` compiles it.
why3_directory = get_option('datadir') / 'ulpine/why3'
install_data('answers.drv', 'stock.drv', 'ulpine.drv', install_dir: why3_directory)
install_data('register', install_dir: why3_directory, install_mode: 'rwxr-xr-x')
install_subdir('printer', install_dir: why3_directory)
