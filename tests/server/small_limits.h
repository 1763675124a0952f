/* Included before each file of ulpined-small: a server whose limits a test can reach in seconds.
 * Its messages may still name the real ones. */
#include "server_limits.h"

#define LIMIT_CONNECTIONS 16
#define LIMIT_INPUT_BYTES (4 << 20)
#define LIMIT_BATCH_BYTES (64 << 10)
#define LIMIT_CLIENT_REQUESTS 24
#define LIMIT_REQUESTS 32
#define LIMIT_REQUEST_BYTES (2 << 20)
#define LIMIT_SESSIONS 8
#define LIMIT_SESSION_BYTES (3 << 20)
#define LIMIT_ADDITIONS 4
#define LIMIT_ADDITION_BYTES 1000
#define GREETING_SECONDS 4
#define STALL_SECONDS 4
