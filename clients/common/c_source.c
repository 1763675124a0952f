#include "common/c_source.h"

#include "common/c_places.h"
#include "common/installation.h"
#include "common/process.h"
#include "result_json.h"

#include <string.h>

static json_t *failure(const char *path, const char *reason)
{
    return json_pack("{s[{so ss}] s[{ss ss so s[iii]}]}", "sources", "file", rpc_string(path),
                     "text", "", "diagnostics", "severity", "error", "code",
                     diagnostic_code(DIAGNOSTIC_UNSUPPORTED), "message", rpc_string(reason),
                     "place", 0, 0, 0);
}

static json_t *run_reader(const char *program, const CRequest *request)
{
    ARRAY(const char *) words = {0};
    Text function = {0}, formula = {0}, output = {0};
    array_push(&words, program);
    text_format(&function, "--function=%s", request->function ? request->function : "");
    text_format(&formula, "--formula=%s", request->formula ? request->formula : "");
    if (request->function)
        array_push(&words, function.bytes);
    if (request->formula)
        array_push(&words, formula.bytes);
    for (size_t i = 0; i < request->path_count; i++)
        array_push(&words, request->paths[i]);
    array_push(&words, "--");
    for (char *const *flag = request->flags; flag && *flag; flag++)
        array_push(&words, *flag);
    array_push(&words, NULL);
    int status = process_capture(words.items, &output, NULL);
    json_t *answer = status ? NULL : json_loadb(output.bytes, output.length, 0, NULL);
    if (!answer) {
        text_clear(&output);
        if (status < 0)
            text_format(&output, "cannot run %s: %s", program, strerror(-status));
        else
            text_format(&output, "%s could not read this file, and ended with status %d", program,
                        status);
        answer = failure(request->paths[0], output.bytes);
    }
    array_clear(&words);
    text_clear(&function);
    text_clear(&formula);
    text_clear(&output);
    return answer;
}

json_t *c_translate(const CRequest *request)
{
    char *program = installation_find(PART_C_READER);
    json_t *answer = program
                         ? run_reader(program, request)
                         : failure(request->paths[0], "this Ulpine was built without its reader of "
                                                      "C, which needs libclang and clang");
    free(program);
    json_t *translations = json_array();
    json_array_extend(translations, json_object_get(answer, "functions"));
    if (!json_array_size(translations))
        json_array_append_new(
            translations, json_pack("{sO}", "diagnostics", json_object_get(answer, "diagnostics")));
    for (size_t i = 0; i < json_array_size(translations); i++) {
        json_t *translation = json_array_get(translations, i);
        json_object_set(translation, "sources", json_object_get(answer, "sources"));
        Places places;
        places_init(&places, translation);
        places_resolve_all(&places, json_object_get(translation, "diagnostics"));
        places_resolve_all(&places, json_object_get(translation, "assumptions"));
        places_clear(&places);
    }
    json_decref(answer);
    return translations;
}

json_t *c_refusal(const json_t *translation)
{
    json_t *result = result_standalone_json(
        &(Result){.status = STATUS_ERROR, .name = (char *)rpc_member(translation, "name")},
        &(Text){0});
    json_array_extend(json_object_get(result, "diagnostics"),
                      json_object_get(translation, "diagnostics"));
    return result;
}
