/* A ulpined that serves one client, and ends with it. */
#pragma once

#include "base/text.h"

#include <stdbool.h>
#include <sys/types.h>

/* Returns the client's end of the connection, or -1. `workers` is 0 for the server's default. */
int private_server_start(pid_t *process, unsigned workers, Text *complaint);
/* Follows the closing of that end. The server is killed if it is stalled, or slow to leave. */
void private_server_stop(pid_t process, bool is_stalled);
