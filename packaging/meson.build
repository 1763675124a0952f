subdir('man')
subdir('completions')
