/* The editor's process, which the language server must not outlive. */
#pragma once

#include <stdbool.h>

/* False too for a number that is no process id, and for a process that only awaits its parent. */
bool editor_process_is_alive(long long process);
