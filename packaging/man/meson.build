install_man('ulpine.1', 'ulpine-gappa.1', 'ulpined.1')
