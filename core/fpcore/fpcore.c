/* Chooses a function, and runs it twice: in its contexts, and on the reals. */
#include "fpcore/fpcore.h"

#include "fpcore/library.h"
#include "fpcore/signature.h"
#include "fpcore/unroll.h"
#include "fpcore/write.h"
#include "term/script_limits.h"
#include "term/spelling.h"

#include <limits.h>
#include <string.h>

static bool refuse_file(Translator *translator, DiagnosticKind kind, const char *reason)
{
    diagnostics_add(&translator->refusal, kind, (Span){0}, "%s", reason);
    return false;
}

static bool read_file(Translator *translator, const char *text, size_t length)
{
    Reader *reader = &translator->reader;
    graph_init(&translator->graph);
    reader_read(reader, fpcore_library, strlen(fpcore_library), NULL);
    translator->library_count = reader->forms.count;
    if (length > LIMIT_SCRIPT_BYTES)
        return refuse_file(translator, DIAGNOSTIC_LIMIT, "the file is past the limit of 16 MiB");
    if (!reader_read(reader, text, length, translator->deadline))
        return refuse_file(translator, DIAGNOSTIC_LIMIT,
                           "the file has more FPCores than the limit of 10000");
    if (reader->forms.count == translator->library_count)
        return refuse_file(translator, DIAGNOSTIC_SYNTAX,
                           "the file has no FPCore; write one, as in "
                           "(FPCore (x) :pre (<= 0 x 1) (* x x))");
    for (uint32_t i = 0; i < reader->forms.count; i++) {
        Definition definition = definition_read(reader->forms.items[i]);
        const Datum *identifier = definition.identifier;
        array_push(&translator->definitions, definition);
        array_push(&translator->homonyms,
                   identifier ? map_get(&translator->callables, identifier->symbol) : NONE);
        if (identifier)
            map_set(&translator->callables, identifier->symbol, i);
    }
    array_reserve(&translator->values, 1);
    array_extend(&translator->innermost, reader->symbols.terms.count, NONE);
    return true;
}

static char *name_of(const Translator *translator, uint32_t definition)
{
    return definition_name(&translator->definitions.items[definition],
                           definition - translator->library_count + 1);
}

/* For "%.*s": the start of a name, in whole characters. */
static int shown_of(const char *name)
{
    return datum_shown(&(Datum){.end = (uint32_t)strlen(name), .text = name});
}

static void refuse_choice(Translator *translator, const char *wanted)
{
    uint32_t nearest = translator->library_count, count = translator->definitions.count - nearest;
    unsigned least = UINT_MAX;
    for (uint32_t i = nearest; *wanted && i < translator->definitions.count; i++) {
        char *name = name_of(translator, i);
        unsigned distance = spelling_distance(wanted, strlen(wanted), name);
        nearest = distance < least ? i : nearest;
        least = distance < least ? distance : least;
        free(name);
    }
    char *name = name_of(translator, nearest);
    if (*wanted)
        diagnostics_add(&translator->refusal, DIAGNOSTIC_BAD_OPTION, (Span){0},
                        "no FPCore is named '%.*s'; the nearest is '%.*s'", shown_of(wanted),
                        wanted, shown_of(name), name);
    else
        diagnostics_add(&translator->refusal, DIAGNOSTIC_BAD_OPTION, (Span){0},
                        "there are %u FPCores; choose one with the option 'function', as '%.*s'",
                        count, shown_of(name), name);
    free(name);
}

static uint32_t choose(Translator *translator, const char *wanted)
{
    uint32_t first = translator->library_count, count = translator->definitions.count - first;
    char *end;
    unsigned long number = *wanted == '#' ? strtoul(wanted + 1, &end, 10) : 0;
    if (number && number <= count && !*end)
        return first + (uint32_t)number - 1;
    if (!*wanted && count == 1)
        return first;
    uint32_t found = NONE;
    for (uint32_t i = first; *wanted && i < first + count; i++) {
        const Definition *definition = &translator->definitions.items[i];
        char *name = name_of(translator, i);
        bool matches = !strcmp(name, wanted) ||
                       (definition->identifier && datum_is(definition->identifier, wanted));
        free(name);
        if (matches && found != NONE) {
            diagnostics_add(&translator->refusal, DIAGNOSTIC_BAD_OPTION,
                            datum_span(definition->form.datum.items),
                            "two FPCores are named '%.*s'; choose by number, as '#%u' or '#%u'",
                            shown_of(wanted), wanted, found - first + 1, i - first + 1);
            return NONE;
        }
        found = matches ? i : found;
    }
    if (found == NONE)
        refuse_choice(translator, wanted);
    return found;
}

/* Where the hypothesis is a conjunction with x == c in it, x is c: so :pre can fix a trip count. */
static void fix_arguments(Translator *translator, NodeId hypothesis)
{
    Graph *graph = &translator->graph;
    IdList pending = {0};
    Map seen = {0}, fixed = {0};
    array_push(&pending, hypothesis);
    while (pending.count) {
        NodeId id = array_pop(&pending);
        Node node = node_at(graph, id);
        if (map_get(&seen, id) != NONE)
            continue;
        map_set(&seen, id, id);
        for (int side = 0; side < 2; side++)
            if (node.kind == NODE_AND)
                array_push(&pending, node.operands[side]);
            else if (node.kind == NODE_EQUAL &&
                     node_at(graph, node.operands[side]).kind == NODE_NUMBER)
                map_set(&fixed, node.operands[!side], node.operands[side]);
    }
    for (uint32_t i = 0; i < translator->locals.count; i++) {
        NodeId number = map_get(&fixed, translator->locals.items[i].value);
        if (number != NONE)
            translator_rebind(translator, i, number);
    }
    array_clear(&pending);
    map_clear(&seen);
    map_clear(&fixed);
}

/* Appends the numbers of an array, row by row. The recursion is as deep as its dimensions. */
static bool list_numbers(Translator *translator, IdList *numbers, NodeId value, const Datum *place)
{
    if (value == NONE || !translator_afford(translator, 8, place))
        return false;
    if (node_type(&translator->graph, value) != TYPE_ARRAY) {
        array_push(numbers, value);
        return translator_require(translator, value, TYPE_NUMBER, place) != NONE;
    }
    Elements elements = node_elements(&translator->graph, value);
    for (uint32_t i = 0; i < elements.count; i++)
        if (!list_numbers(translator, numbers, elements.items[i], place))
            return false;
    return true;
}

static bool run_version(Translator *translator, Claims *claims, int version,
                        const Datum *expression, const RoundingContext *context)
{
    IdList numbers = {0};
    translator->graph.is_ideal = version == VERSION_IDEAL;
    claims->places[version] = datum_span(expression);
    NodeId value = unroll(translator, expression, context);
    if (list_numbers(translator, &numbers, value, expression) && version == VERSION_RESULT) {
        claims->is_array = node_type(&translator->graph, value) == TYPE_ARRAY;
        array_extend(&claims->outputs, numbers.count, ((Output){{NONE, NONE, NONE}}));
    }
    if (!numbers.count)
        translator_refuse(translator, DIAGNOSTIC_UNSUPPORTED, expression,
                          "this array has no number to bound");
    else if (numbers.count != claims->outputs.count)
        translator_refuse(translator, DIAGNOSTIC_UNSUPPORTED, expression,
                          "the function returns %u numbers, but %u on the reals",
                          claims->outputs.count, numbers.count);
    for (uint32_t i = 0; i < numbers.count && !translator->refusal.count; i++)
        claims->outputs.items[i].versions[version] = numbers.items[i];
    array_clear(&numbers);
    return !translator->refusal.count;
}

/* The first goal does not need the :spec, so one that is refused only gets a warning. */
static void run_spec(Translator *translator, Claims *claims, const Datum *spec,
                     Diagnostics *diagnostics)
{
    if (run_version(translator, claims, VERSION_SPEC, spec, &CONTEXT_REAL))
        return;
    diagnostics_add(diagnostics, DIAGNOSTIC_IGNORED_SPEC, translator->refusal.items[0].span,
                    "the :spec gets no goal: %s", translator->refusal.items[0].message);
    diagnostics_clear(&translator->refusal);
}

static bool assume_precondition(Translator *translator, Claims *claims, const Datum *precondition)
{
    NodeId condition = translator_require(
        translator, unroll(translator, precondition, &CONTEXT_REAL), TYPE_BOOLEAN, precondition);
    if (condition == NONE)
        return false;
    claims->precondition = translator->graph.place = datum_span(precondition);
    claims->hypothesis = graph_apply(&translator->graph, NODE_AND, condition, claims->hypothesis);
    fix_arguments(translator, condition);
    return true;
}

static void translate(Translator *translator, Translation *translation, uint32_t chosen,
                      Diagnostics *diagnostics)
{
    const Definition *definition = &translator->definitions.items[chosen];
    const Form *form = &definition->form;
    translation->name = name_of(translator, chosen);
    if (form->fault) {
        diagnostics_add(&translator->refusal, form->fault_kind, form->fault_span, "%s",
                        form->fault);
        return;
    }
    const Datum *precondition = properties_find(definition->properties, ":pre");
    const Datum *spec = properties_find(definition->properties, ":spec");
    RoundingContext context = CONTEXT_BINARY64;
    Claims claims = {.hypothesis = graph_leaf(&translator->graph, NODE_TRUTH, true),
                     .precondition = datum_span(definition->arguments)};
    translator->frame.definition = chosen;
    if (context_update(translator, &context, definition->properties) &&
        signature_make_inputs(translator, definition->arguments, &context, &claims.hypothesis) &&
        signature_bind(translator, definition->arguments, &context, 0, false) &&
        (!precondition || assume_precondition(translator, &claims, precondition)) &&
        run_version(translator, &claims, VERSION_RESULT, definition->body, &context) &&
        run_version(translator, &claims, VERSION_IDEAL, definition->body, &context)) {
        if (spec)
            run_spec(translator, &claims, spec, diagnostics);
        if (!write_script(translation, translator, &claims))
            translator_refuse(translator, DIAGNOSTIC_LIMIT, form->datum.items,
                              "the script of this FPCore would pass the limit of 16 MiB");
    }
    array_clear(&claims.outputs);
}

bool fpcore_translate(Translation *translation, const char *text, size_t length,
                      const Options *options, Deadline *deadline, Diagnostics *diagnostics)
{
    Translator translator = {.safety = options->safety, .deadline = deadline};
    uint32_t chosen =
        read_file(&translator, text, length) ? choose(&translator, options->function) : NONE;
    if (chosen != NONE)
        translate(&translator, translation, chosen, diagnostics);
    bool is_translated = !translator.refusal.count && !deadline_poll(deadline);
    diagnostics_append(diagnostics, &translator.refusal);
    translator_clear(&translator);
    return is_translated;
}

FunctionNames fpcore_list(const char *text, size_t length)
{
    Translator translator = {0};
    FunctionNames names = {0};
    read_file(&translator, text, length);
    for (uint32_t i = translator.library_count; i < translator.definitions.count; i++)
        array_push(&names, name_of(&translator, i));
    translator_clear(&translator);
    return names;
}

void function_names_clear(FunctionNames *names)
{
    while (names->count)
        free(array_pop(names));
    array_clear(names);
}
