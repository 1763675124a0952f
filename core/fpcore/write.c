/* A term gets a definition if the source names it, or if it is shared or long. The rest is written
 * in place, from an explicit stack. */
#include "fpcore/write.h"

#include "fpcore/context.h"
#include "fpcore/names.h"
#include "term/named_format.h"
#include "term/print.h"
#include "term/script_limits.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_TERM = 32, LONGEST_REPEATED = 2 }; /* in nodes */

/* A node is bracketed if it binds less tightly than its place needs. */
enum { ANY, OR, AND, NOT, RELATION, SUM, PRODUCT, POWER, ATOM };

static const struct {
    const char *pattern; /* a digit stands for an operand */
    uint8_t level, needs[3];
} shapes[NODE_OR + 1] = {
    [NODE_PI] = {"pi()", ATOM, {0}},
    [NODE_ROUND] = {"(0)", ATOM, {0}},
    [NODE_FUNCTION] = {"(0)", ATOM, {0}},
    [NODE_POWER] = {"0^1", POWER, {ATOM, ANY}},
    [NODE_NEGATE] = {"-0", SUM, {ATOM}},
    [NODE_ABS] = {"|0|", ATOM, {0}},
    [NODE_SQRT] = {"sqrt(0)", ATOM, {0}},
    [NODE_ADD] = {"0 + 1", SUM, {SUM, PRODUCT}},
    [NODE_SUBTRACT] = {"0 - 1", SUM, {SUM, PRODUCT}},
    [NODE_MULTIPLY] = {"0 * 1", PRODUCT, {PRODUCT, POWER}},
    [NODE_DIVIDE] = {"0 / 1", PRODUCT, {PRODUCT, POWER}},
    [NODE_MIN] = {"min(0, 1)", ATOM, {0}},
    [NODE_MAX] = {"max(0, 1)", ATOM, {0}},
    [NODE_IF] = {"if(0, 1, 2)", ATOM, {0}},
    [NODE_LESS] = {"0 < 1", RELATION, {0}},
    [NODE_AT_MOST] = {"0 <= 1", RELATION, {0}},
    [NODE_EQUAL] = {"0 = 1", RELATION, {0}},
    [NODE_NOT] = {"not 0", NOT, {NOT}},
    [NODE_AND] = {"0 /\\ 1", AND, {AND, AND}},
    [NODE_OR] = {"0 \\/ 1", OR, {OR, OR}},
};

/* A node whose pattern is being written. */
typedef struct {
    NodeId node;
    const char *rest;
    bool is_bracketed;
} Phrase;

typedef struct {
    Translation *translation;
    Text *text;
    const Translator *translator;
    const Graph *graph;
    Names names;
    const char **node_names;     /* by node: NULL for one that is written in place */
    const char **rounding_names; /* by rounding: NULL for one that is not used */
    uint8_t *uses;               /* by node: 0, 1, or 2 for more */
    ARRAY(Phrase) phrases;
} Writer;

static const char *symbol_text(const Writer *writer, SymbolId symbol)
{
    return term_name(&writer->translator->reader.symbols, symbol);
}

/* 3.5 rather than 7b-1. */
static void spell_number(Text *text, mpq_srcptr value)
{
    enum { SHORT_DENOMINATOR = 256 };
    unsigned long denominator = mpz_get_ui(mpq_denref(value));
    if (mpz_cmp_ui(mpq_denref(value), SHORT_DENOMINATOR) > 0 || SHORT_DENOMINATOR % denominator ||
        mpz_cmpabs_ui(mpq_numref(value), INT32_MAX) > 0) {
        print_rational(text, value);
        return;
    }
    unsigned long rest = mpz_get_ui(mpq_numref(value));
    text_format(text, "%s%lu%s", mpq_sgn(value) < 0 ? "-" : "", rest / denominator,
                denominator > 1 ? "." : "");
    while ((rest = rest % denominator * 10))
        text_format(text, "%lu", rest / denominator);
}

static void write_number(Writer *writer, Node node, int needed)
{
    Text number = {0};
    spell_number(&number, term_value(&writer->graph->numbers, node.parameter));
    int level = strchr(number.bytes, '/') ? PRODUCT : *number.bytes == '-' ? POWER : ATOM;
    text_format(writer->text, level < needed ? "(%s)" : "%s", number.bytes);
    text_clear(&number);
}

static void begin_phrase(Writer *writer, NodeId id, int needed)
{
    Node node = node_at(writer->graph, id);
    if (node.kind == NODE_NUMBER) {
        write_number(writer, node, needed);
        return;
    }
    Phrase phrase = {id, shapes[node.kind].pattern, shapes[node.kind].level < needed};
    text_append(writer->text, phrase.is_bracketed ? "(" : "");
    translation_open(writer->translation, node.place, node.is_ideal);
    if (node.kind == NODE_ROUND)
        text_append(writer->text, writer->rounding_names[node.parameter]);
    if (node.kind == NODE_FUNCTION) {
        const char *name = symbol_text(writer, node.parameter);
        text_append(writer->text, name + (*name == '%'));
        phrase.rest = node.operands[1] == NONE ? "(0)" : "(0, 1)";
    }
    array_push(&writer->phrases, phrase);
}

static void write_operand(Writer *writer, NodeId id, int needed)
{
    if (writer->node_names[id])
        text_append(writer->text, writer->node_names[id]);
    else
        begin_phrase(writer, id, needed);
}

static bool fits(const Writer *writer)
{
    return writer->text->length <= LIMIT_SCRIPT_BYTES;
}

static void finish_phrases(Writer *writer)
{
    while (writer->phrases.count && fits(writer)) {
        Phrase *phrase = &array_last(&writer->phrases);
        size_t length = strcspn(phrase->rest, "012");
        text_append_bytes(writer->text, phrase->rest, length);
        if (phrase->rest[length]) {
            Node node = node_at(writer->graph, phrase->node);
            int i = phrase->rest[length] - '0';
            phrase->rest += length + 1;
            write_operand(writer, node.operands[i], shapes[node.kind].needs[i]);
        } else {
            translation_close(writer->translation);
            text_append(writer->text, array_pop(&writer->phrases).is_bracketed ? ")" : "");
        }
    }
}

static void write_definition(Writer *writer, const char *name, NodeId id)
{
    Node node = node_at(writer->graph, id);
    translation_open(writer->translation, node.place, node.is_ideal);
    text_format(writer->text, "%s = ", name);
    if (name == writer->node_names[id])
        begin_phrase(writer, id, ANY);
    else
        write_operand(writer, id, ANY);
    finish_phrases(writer);
    translation_close(writer->translation);
    text_append(writer->text, ";\n");
}

static void use(Writer *writer, NodeId id)
{
    if (id != NONE && writer->uses[id] < 2)
        writer->uses[id]++;
}

static void count_uses(Writer *writer, const Claims *claims)
{
    use(writer, claims->hypothesis);
    for (uint32_t i = 0; i < claims->outputs.count; i++)
        for (int version = 0; version < VERSION_COUNT; version++)
            use(writer, claims->outputs.items[i].versions[version]);
    for (NodeId id = writer->graph->nodes.count; id-- > 0;) {
        Node node = node_at(writer->graph, id);
        /* A formula has no name, so each of its uses repeats its terms. */
        int times =
            node_type(writer->graph, id) == TYPE_BOOLEAN ? writer->uses[id] : !!writer->uses[id];
        while (times--)
            for (int i = 0; i < 3; i++)
                use(writer, node.operands[i]);
    }
}

/* The arguments come first, so that they keep their names. */
static void name_inputs(Writer *writer)
{
    const Unknown *unknowns = writer->translator->unknowns.items;
    uint32_t count = writer->translator->unknowns.count;
    for (uint32_t i = 0; i < count; i++)
        writer->node_names[unknowns[i].value] = names_take(&writer->names, unknowns[i].name, "");
    for (uint32_t i = 0; i < count; i++) {
        Unknown unknown = unknowns[i];
        const char **variable = &writer->node_names[unknown.variable];
        Input input = {.is_rounded = unknown.value != unknown.variable};
        if (input.is_rounded) {
            *variable = names_take(&writer->names, unknown.name, "_");
            input.rounding =
                writer->graph->roundings.items[node_at(writer->graph, unknown.value).parameter];
            use(writer, unknown.value);
        }
        input.variable = memory_copy_string(*variable, strlen(*variable));
        input.name = memory_copy_string(unknown.name, strlen(unknown.name));
        translation_add_input(writer->translation, input);
    }
}

static void define_rounding(Writer *writer, uint32_t index)
{
    Rounding rounding = writer->graph->roundings.items[index];
    const char *direction = direction_name(rounding.direction), *format = format_name(rounding);
    Text stem = {0};
    text_append(&stem, format                         ? precision_name(rounding)
                       : !rounding_is_fixed(rounding) ? "rounded"
                       : rounding.min_exponent        ? "scaled"
                                                      : "integer");
    if (rounding.direction != DIRECTION_NE)
        text_format(&stem, "_%s", direction);
    writer->rounding_names[index] = names_take(&writer->names, stem.bytes, "");
    text_format(writer->text, "@%s = ", writer->rounding_names[index]);
    if (format)
        text_format(writer->text, "float<%s,%s>", format, direction);
    else
        print_rounding(writer->text, rounding);
    text_append(writer->text, ";\n");
    text_clear(&stem);
}

static void define_roundings(Writer *writer)
{
    for (NodeId id = 0; id < writer->graph->nodes.count; id++) {
        Node node = node_at(writer->graph, id);
        if (writer->uses[id] && node.kind == NODE_ROUND && !writer->rounding_names[node.parameter])
            define_rounding(writer, node.parameter);
    }
    text_append(writer->text, "\n");
}

static void define_terms(Writer *writer)
{
    const Graph *graph = writer->graph;
    uint32_t *sizes = memory_allocate(graph->nodes.count, sizeof *sizes);
    for (NodeId id = 0; id < graph->nodes.count && fits(writer); id++) {
        Node node = node_at(graph, id);
        const char **name = &writer->node_names[id];
        sizes[id] = 1;
        if (!writer->uses[id] || node.operands[0] == NONE)
            continue;
        for (int i = 0; i < 3 && node.operands[i] != NONE && sizes[id] <= LONGEST_TERM; i++)
            sizes[id] += sizes[node.operands[i]];
        bool is_long = sizes[id] > (writer->uses[id] > 1 ? LONGEST_REPEATED : LONGEST_TERM);
        if (node_type(graph, id) == TYPE_BOOLEAN || !(*name || is_long || node.name != NONE))
            continue;
        if (!*name)
            *name =
                names_take(&writer->names, node.name == NONE ? "t" : symbol_text(writer, node.name),
                           node.is_ideal ? "_ideal" : "");
        sizes[id] = 1;
        write_definition(writer, *name, id);
    }
    free(sizes);
}

static void write_formula(Writer *writer, const Claims *claims, const char *const *output_names)
{
    Text *text = writer->text;
    text_append(text, "\n");
    translation_open(writer->translation, claims->precondition, false);
    text_append(text, "{ ");
    if (node_is_truth(writer->graph, claims->hypothesis, false))
        text_append(text, "1 <= 0");
    else if (!node_is_truth(writer->graph, claims->hypothesis, true))
        write_operand(writer, claims->hypothesis, OR);
    finish_phrases(writer);
    const char *joint = node_is_truth(writer->graph, claims->hypothesis, true) ? "" : "\n  -> ";
    for (int version = VERSION_IDEAL; version < VERSION_COUNT; version++)
        for (uint32_t i = 0; i < claims->outputs.count; i++, joint = "\n  /\\ ") {
            const char *const *names = &output_names[i * VERSION_COUNT];
            if (!names[version])
                continue;
            text_append(text, joint);
            translation_open(writer->translation, claims->places[version], false);
            text_format(text, "%s - %s in ?", names[VERSION_RESULT], names[version]);
            translation_close(writer->translation);
        }
    text_append(text, " }\n");
    translation_close(writer->translation);
}

/* The versions of all the outputs, in a row. */
static NodeId output_at(const Claims *claims, uint32_t i)
{
    return claims->outputs.items[i / VERSION_COUNT].versions[i % VERSION_COUNT];
}

static const char **name_outputs(Writer *writer, const Claims *claims)
{
    static const char *const stems[] = {"result", "ideal", "spec"};
    const char **names = memory_allocate(claims->outputs.count, VERSION_COUNT * sizeof *names);
    for (uint32_t i = 0; i < claims->outputs.count * VERSION_COUNT; i++) {
        char suffix[16] = "";
        if (claims->is_array)
            snprintf(suffix, sizeof suffix, "_%u", i / VERSION_COUNT);
        if (output_at(claims, i) != NONE)
            names[i] = names_take(&writer->names, stems[i % VERSION_COUNT], suffix);
    }
    return names;
}

bool write_script(Translation *translation, const Translator *translator, const Claims *claims)
{
    const Graph *graph = &translator->graph;
    Writer writer = {.translation = translation,
                     .text = &translation->script,
                     .translator = translator,
                     .graph = graph,
                     .node_names = memory_allocate(graph->nodes.count, sizeof(char *)),
                     .rounding_names = memory_allocate(graph->roundings.count + 1, sizeof(char *)),
                     .uses = memory_allocate(graph->nodes.count, 1)};
    names_init(&writer.names);
    const char **output_names = name_outputs(&writer, claims);
    count_uses(&writer, claims);
    name_inputs(&writer);
    for (uint32_t i = 0; i < claims->outputs.count * VERSION_COUNT; i++) {
        NodeId id = output_at(claims, i);
        if (id != NONE && !writer.node_names[id] && node_at(graph, id).operands[0] != NONE)
            writer.node_names[id] = output_names[i];
    }
    text_format(writer.text, "# %s\n", translation->name);
    define_roundings(&writer);
    define_terms(&writer);
    for (uint32_t i = 0; i < claims->outputs.count * VERSION_COUNT && fits(&writer); i++)
        if (output_names[i] && output_names[i] != writer.node_names[output_at(claims, i)])
            write_definition(&writer, output_names[i], output_at(claims, i));
    write_formula(&writer, claims, output_names);
    names_clear(&writer.names);
    array_clear(&writer.phrases);
    free(output_names);
    free(writer.node_names);
    free(writer.rounding_names);
    free(writer.uses);
    return fits(&writer);
}
