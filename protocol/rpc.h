/* What both ends of a JSON-RPC connection agree on. */
#pragma once

#include "base/text.h"

#include <stdbool.h>

#include <jansson.h>

enum { RPC_MESSAGE_LIMIT = 32 << 20 };

/* Error codes are public: add, never renumber. */
typedef enum {
    RPC_PARSE_ERROR = -32700,
    RPC_INVALID_REQUEST = -32600,
    RPC_METHOD_NOT_FOUND = -32601,
    RPC_INVALID_PARAMS = -32602,
    RPC_UNKNOWN_SESSION = -32001,
    RPC_UNAUTHORIZED = -32002,
    RPC_UNAVAILABLE = -32003, /* a limit is reached, or the server is stopping */
    RPC_WORKER_LOST = -32004,
    RPC_CANCELLED = -32800,
} RpcError;

/* Appends any value, on one line. */
void rpc_write(Text *text, const json_t *value);
/* A JSON string, even from bytes that are not UTF-8; null for NULL. */
json_t *rpc_string(const char *string);
/* Whether it is a number without a fraction, such as 60 or 60.0, as in JSON Schema. */
bool rpc_is_integer(const json_t *value);
/* NULL unless the member is there and is a string. */
const char *rpc_member(const json_t *object, const char *key);
