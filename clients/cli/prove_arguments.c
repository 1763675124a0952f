#include "cli/prove_arguments.h"

#include "address.h"
#include "common/files.h"
#include "common/language.h"
#include "connection/client.h"

#include <getopt.h>
#include <string.h>

static const struct option table[] = {
    {"json", no_argument, NULL, 'j'},
    {"explain", no_argument, NULL, 'x'},
    {"coq", required_argument, NULL, 'c'},
    {"hol-light", required_argument, NULL, 'l'},
    {"check", no_argument, NULL, 'k'},
    {"timeout", required_argument, NULL, 't'},
    {"effort", required_argument, NULL, 'e'},
    {"precision", required_argument, NULL, 'p'},
    {"assume-hints", no_argument, NULL, 'a'},
    {"server", required_argument, NULL, 's'},
    {"function", required_argument, NULL, 'f'},
    {"safety", no_argument, NULL, 'y'},
    {"plot", required_argument, NULL, 'o'},
    {"cache", required_argument, NULL, 'd'},
    {"formula", required_argument, NULL, 'm'},
    {"help", no_argument, NULL, 'h'},
    {0},
};

json_t *option_number(const char *word)
{
    char *end;
    double value = strtod(word, &end);
    if (end == word || *end || !(value > -1e9 && value < 1e9))
        return json_null();
    return value == (int)value ? json_integer((int)value) : json_real(value);
}

static bool read_option(ProveArguments *arguments, int letter)
{
    switch (letter) {
    case 'j':
        return arguments->json = true;
    case 'k':
        return arguments->check = true;
    case 'h':
        return arguments->help = true;
    case 'c':
    case 'l':
        arguments->outputs[letter == 'c' ? FORMAT_COQ : FORMAT_HOL_LIGHT] = optarg;
        return true;
    case 's':
        arguments->server = optarg;
        return true;
    case 'd':
        arguments->cache = optarg;
        return true;
    case 'o':
        arguments->plot = optarg;
        return true;
    case 'f':
        arguments->function = optarg;
        return true;
    case 'm':
        arguments->c.formula = optarg;
        return true;
    case 'y':
        return !json_object_set_new(arguments->given, "safety", json_true());
    case 'x':
    case 'a':
        return !json_object_set_new(arguments->given, letter == 'x' ? "explain" : "assume_hints",
                                    json_true());
    case 't':
    case 'p':
        return !json_object_set_new(arguments->given, letter == 't' ? "timeout" : "precision",
                                    option_number(optarg));
    case 'e':
        return !json_object_set_new(arguments->given, "effort", rpc_string(optarg));
    default:
        return false;
    }
}

static ExitStatus check_outputs(const ProveArguments *arguments)
{
    const char *const *outputs = arguments->outputs;
    if (arguments->check && !outputs[0] && !outputs[1])
        return command_fail(EXIT_BAD_INPUT, "--check needs --coq OUT.v or --hol-light OUT.ml");
    for (size_t i = 0; i < COUNT_OF(arguments->outputs); i++)
        if (outputs[i] && file_is_same(outputs[i], arguments->path))
            return command_fail(EXIT_BAD_INPUT,
                                "%s is the script itself; choose another name for "
                                "the certificate",
                                outputs[i]);
    const char *const others[] = {arguments->path, outputs[0], outputs[1]};
    for (size_t i = 0; arguments->plot && i < COUNT_OF(others); i++)
        if (others[i] && file_is_same(arguments->plot, others[i]))
            return command_fail(EXIT_BAD_INPUT, "%s is %s; choose another name for the plot",
                                arguments->plot, i ? "a certificate" : "the script itself");
    if (outputs[0] && outputs[1] && file_is_same(outputs[0], outputs[1]))
        return command_fail(EXIT_BAD_INPUT, "both certificates would be written to %s", outputs[0]);
    const char *const files[] = {outputs[0], outputs[1], arguments->plot};
    for (size_t i = 0; i < COUNT_OF(files) * arguments->c.path_count; i++)
        if (files[i % COUNT_OF(files)] &&
            file_is_same(files[i % COUNT_OF(files)], arguments->c.paths[i / COUNT_OF(files)]))
            return command_fail(EXIT_BAD_INPUT,
                                "%s is one of the C files, and would be written over",
                                files[i % COUNT_OF(files)]);
    for (size_t i = 0; i < COUNT_OF(files); i++)
        if (files[i] && command_check_output(files[i]) != EXIT_PROVED)
            return EXIT_BAD_INPUT;
    return EXIT_PROVED;
}

/* After a C file, `--` starts the compiler's flags. Returns the number of words before that. */
static int count_own_words(int count, char **words)
{
    bool has_c = false;
    for (int i = 1; i < count; i++) {
        if (!strcmp(words[i], "--"))
            return has_c ? i : count;
        has_c |= path_names_c(words[i]);
    }
    return count;
}

static ExitStatus read_paths(ProveArguments *arguments, int count, char **paths,
                             const char *command)
{
    arguments->path = count ? paths[0] : "-";
    arguments->name = strcmp(arguments->path, "-") != 0 ? arguments->path : "<stdin>";
    bool is_c = path_names_c(arguments->path);
    for (int i = 1; i < count; i++)
        if (!is_c || !path_names_c(paths[i]))
            return command_fail(EXIT_BAD_INPUT, "'%s' takes one script, or C files", command);
    if (!is_c && (arguments->c.formula || arguments->c.flags))
        return command_fail(EXIT_BAD_INPUT,
                            "--formula and compiler flags are for C, but %s is not a .c or .h file",
                            arguments->name);
    arguments->c.paths = paths;
    arguments->c.path_count = is_c ? (size_t)count : 0;
    arguments->c.function = arguments->function;
    /* The script of a C function states its own goals of safety. */
    if (is_c)
        json_object_del(arguments->given, "safety");
    return EXIT_PROVED;
}

ExitStatus prove_arguments_read(ProveArguments *arguments, int count, char **words)
{
    *arguments = (ProveArguments){.given = json_object(), .options = request_options_default()};
    int own = count_own_words(count, words);
    arguments->c.flags = own < count ? words + own + 1 : NULL;
    for (int letter; (letter = getopt_long(own, words, ":h", table, NULL)) != -1;)
        if (!read_option(arguments, letter))
            return command_refuse_option(letter, words);
    if (arguments->help)
        return EXIT_PROVED;
    if (read_paths(arguments, own - optind, words + optind, words[0]) != EXIT_PROVED)
        return EXIT_BAD_INPUT;
    arguments->server = client_address(arguments->server);
    Text complaint = {0};
    bool valid = request_options_read(&arguments->options, arguments->given, &complaint) &&
                 (!arguments->server || address_is_valid(arguments->server, &complaint));
    ExitStatus status = valid ? check_outputs(arguments)
                              : command_fail(EXIT_BAD_INPUT, "%s", text_string(&complaint));
    text_clear(&complaint);
    return status;
}

bool prove_arguments_settle(ProveArguments *arguments, const Text *source, Text *complaint)
{
    if (language_of(arguments->path, source) == LANGUAGE_FPCORE) {
        json_object_set_new(arguments->given, "language", json_string("fpcore"));
    } else if (arguments->function) {
        text_format(complaint, "--function chooses among FPCores, but %s is a script",
                    arguments->name);
        return false;
    }
    if (arguments->function)
        json_object_set_new(arguments->given, "function", rpc_string(arguments->function));
    return request_options_read(&arguments->options, arguments->given, complaint);
}

FunctionNames prove_arguments_list(const ProveArguments *arguments, const Text *source)
{
    FunctionNames names = {0};
    if (arguments->options.engine.language == LANGUAGE_FPCORE && !arguments->function)
        names = fpcore_list(text_string(source), source->length);
    if (names.count == 1)
        function_names_clear(&names);
    return names;
}

void prove_arguments_choose(ProveArguments *arguments, uint32_t function)
{
    json_object_set_new(arguments->given, "function", json_sprintf("#%u", function + 1));
    request_options_read(&arguments->options, arguments->given, &(Text){0});
}

Text prove_arguments_formula(const ProveArguments *arguments)
{
    const char *formula = arguments->c.formula;
    return (Text){(char *)formula, formula ? strlen(formula) : 0, 0};
}
