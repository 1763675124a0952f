#include "rpc.h"

#include "term/encoding.h"

#include <math.h>
#include <string.h>

static int append(const char *bytes, size_t length, void *text)
{
    text_append_bytes(text, bytes, length);
    return 0;
}

void rpc_write(Text *text, const json_t *value)
{
    json_dump_callback(value, append, text, JSON_COMPACT | JSON_ENCODE_ANY);
}

json_t *rpc_string(const char *string)
{
    json_t *value = string ? json_string(string) : json_null();
    if (value || !string)
        return value;
    Text repaired = {0};
    encoding_decode(&repaired, string, strlen(string));
    value = json_string(text_string(&repaired));
    text_clear(&repaired);
    return value;
}

bool rpc_is_integer(const json_t *value)
{
    return json_is_number(value) && json_number_value(value) == floor(json_number_value(value));
}

const char *rpc_member(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}
