/* ulpine translate */
#include "cli/command.h"
#include "cli/prove_arguments.h"
#include "cli/result_text.h"
#include "common/files.h"
#include "fpcore/fpcore.h"
#include "result_json.h"

#include <stdio.h>

static const char usage[] =
    "Usage: ulpine translate [FILE.fpcore|-] [OPTIONS]\n"
    "       ulpine translate FILE.c... [OPTIONS] [-- COMPILER FLAGS]\n"
    "Print the script that 'ulpine prove' would prove, for each FPCore or annotated C function.\n"
    "\n"
    "  --function NAME      only this C function, or the FPCore with this :name; '#3' is the "
    "third\n"
    "  --formula TEXT       what to prove of the C function, in place of its comment\n"
    "  --safety             as it is for that option, which the script then needs too\n"
    "\n"
    "The other options of 'ulpine prove' are accepted, and change nothing.\n"
    "Exit status: 0 all translated, 2 something refused, or bad input or usage.\n";

static ExitStatus translate(const ProveArguments *arguments, const Text *source, bool is_first)
{
    const Options *options = &arguments->options.engine;
    Translation translation = {0};
    Result result = {0};
    bool is_translated = fpcore_translate(&translation, text_string(source), source->length,
                                          options, NULL, &result.diagnostics);
    json_t *answer = result_standalone_json(&result, source);
    Text messages = {0};
    diagnostics_text(&messages, json_object_get(answer, "diagnostics"), arguments->name, source);
    fflush(stdout);
    fputs(text_string(&messages), stderr);
    if (is_translated)
        printf("%s%s%s", is_first ? "" : "\n", translation.script.bytes,
               options->safety ? "# Prove this with --safety, which adds its goals.\n" : "");
    text_clear(&messages);
    json_decref(answer);
    result_clear(&result);
    translation_clear(&translation);
    return is_translated ? EXIT_PROVED : EXIT_BAD_INPUT;
}

static ExitStatus translate_file(ProveArguments *arguments, const Text *source)
{
    if (arguments->options.engine.language == LANGUAGE_GAPPA) {
        fputs(text_string(source), stdout);
        return EXIT_PROVED;
    }
    FunctionNames names = prove_arguments_list(arguments, source);
    ExitStatus status = names.count ? EXIT_PROVED : translate(arguments, source, true);
    for (uint32_t i = 0; i < names.count; i++) {
        prove_arguments_choose(arguments, i);
        status = exit_worst(status, translate(arguments, source, !i));
    }
    function_names_clear(&names);
    return status;
}

static ExitStatus translate_c(const ProveArguments *arguments)
{
    json_t *translations = c_translate(&arguments->c);
    Text formula = prove_arguments_formula(arguments);
    ExitStatus status = EXIT_PROVED;
    for (size_t i = 0; i < json_array_size(translations); i++) {
        const json_t *translation = json_array_get(translations, i);
        Text messages = {0};
        diagnostics_text(&messages, json_object_get(translation, "diagnostics"), arguments->name,
                         &formula);
        fflush(stdout);
        fputs(text_string(&messages), stderr);
        text_clear(&messages);
        if (rpc_member(translation, "script"))
            printf("%s# %s\n%s", i ? "\n" : "", rpc_member(translation, "name"),
                   rpc_member(translation, "script"));
        else
            status = EXIT_BAD_INPUT;
    }
    json_decref(translations);
    return status;
}

ExitStatus command_translate(int count, char **words)
{
    ProveArguments arguments;
    Text source = {0}, complaint = {0};
    ExitStatus status = prove_arguments_read(&arguments, count, words);
    if (status == EXIT_PROVED && arguments.help)
        fputs(usage, stdout);
    else if (status == EXIT_PROVED && arguments.c.path_count)
        status = translate_c(&arguments);
    else if (status == EXIT_PROVED)
        status = file_read_script(&source, arguments.path, &complaint) &&
                         prove_arguments_settle(&arguments, &source, &complaint)
                     ? translate_file(&arguments, &source)
                     : command_fail(EXIT_BAD_INPUT, "%s", text_string(&complaint));
    json_decref(arguments.given);
    text_clear(&source);
    text_clear(&complaint);
    return status;
}
