/* ulpine-c: translates functions of C to scripts, for `ulpine`, which alone reads its output.
 *
 *     ulpine-c [--function=NAME] [--formula=TEXT] FILE... [-- FLAGS]
 *
 * prints {"sources", "diagnostics", "functions"}. A function has a "name", a "place" and
 * "diagnostics", and unless it is refused, what script_write adds. */
#include "c/annotation.h"
#include "c/read/function.h"
#include "c/translate.h"
#include "rpc.h"

#include <pthread.h>
#include <stdio.h>
#include <string.h>

/* Terms and paths are walked by recursion, and a long loop makes them deep. */
enum { STACK_BYTES = 1 << 29 };

typedef struct {
    const char *function, *formula;
    char **paths, **flags;
    size_t path_count;
} Request;

static json_t *translate_all(Program *program, const Request *request, const Tasks *tasks)
{
    json_t *functions = json_array();
    for (uint32_t i = 0; i < tasks->count; i++) {
        const Function *function = definition_function(program, tasks->items[i].definition);
        json_t *translation = json_pack(
            "{so}", "name", rpc_string(request->function ? request->function : function->name));
        report_place(&program->report, translation,
                     extent_place(&program->report, function->name_extent));
        function_translate(translation, program, function, tasks->items[i].claim);
        json_object_set_new(translation, "diagnostics", report_take(&program->report));
        json_array_append_new(functions, translation);
    }
    return functions;
}

static void *answer(void *context)
{
    const Request *request = context;
    Program program;
    Tasks tasks = {0};
    if (!program_read(&program, request->paths, request->path_count, request->flags) ||
        !tasks_find(&tasks, &program, request->function, request->formula))
        tasks.count = 0;
    json_t *output = json_pack("{so}", "diagnostics", report_take(&program.report));
    json_object_set_new(output, "functions", translate_all(&program, request, &tasks));
    json_object_set_new(output, "sources", report_sources(&program.report));
    array_clear(&tasks);
    program_clear(&program);
    return output;
}

static bool take_option(const char *word, const char *name, const char **value)
{
    bool is_it = !strncmp(word, name, strlen(name));
    *value = is_it ? word + strlen(name) : *value;
    return is_it;
}

int main(int count, char **words)
{
    Request request = {.paths = words + (count > 0)};
    while (*request.paths && (take_option(*request.paths, "--function=", &request.function) ||
                              take_option(*request.paths, "--formula=", &request.formula)))
        request.paths++;
    for (request.flags = request.paths; *request.flags && strcmp(*request.flags, "--") != 0;
         request.flags++)
        request.path_count++;
    request.flags += *request.flags != NULL;
    if (!request.path_count || **request.paths == '-') {
        fputs("ulpine-c reads C for ulpine; try 'ulpine prove FILE.c'\n", stderr);
        return 2;
    }
    pthread_attr_t attributes;
    pthread_t thread;
    void *output = NULL;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    if (pthread_create(&thread, &attributes, answer, &request))
        output = answer(&request);
    else
        pthread_join(thread, &output);
    pthread_attr_destroy(&attributes);
    int status = json_dumpf(output, stdout, JSON_COMPACT) || fflush(stdout) ? 2 : 0;
    json_decref(output);
    return status;
}
