/* The commands of `ulpine`. Each gets the words from its own name on. */
#pragma once

#include "cli/failure.h"

ExitStatus command_prove(int count, char **words);
ExitStatus command_translate(int count, char **words);
ExitStatus command_batch(int count, char **words);
ExitStatus command_lsp(int count, char **words);
ExitStatus command_libdir(int count, char **words);
