#include "algebra/rewriting.h"

#include <assert.h>
#include <string.h>

typedef struct {
    Rewriting *rewriting;
    const char *text;
    bool in_source; /* and outside brackets */
} PatternReader;

static uint8_t add_node(PatternReader *reader, TermKind kind, uint8_t left, uint8_t right)
{
    Rewriting *rewriting = reader->rewriting;
    assert(rewriting->node_count < PATTERN_NODES);
    rewriting->nodes[rewriting->node_count] =
        (PatternNode){(uint8_t)kind, left, right, PATTERN_LEAVES};
    if (reader->in_source)
        rewriting->program[rewriting->program_length++] = rewriting->node_count;
    else if (kind == TERM_DIVIDE)
        rewriting->divisors[rewriting->divisor_count++] = right;
    return rewriting->node_count++;
}

static uint8_t mark_leaf(Rewriting *rewriting, uint8_t node)
{
    assert(rewriting->leaf_count < PATTERN_LEAVES);
    rewriting->nodes[node].leaf = rewriting->leaf_count;
    rewriting->leaves[rewriting->leaf_count++] = node;
    return node;
}

static uint8_t read_operations(PatternReader *reader, bool sums);

static uint8_t read_factor(PatternReader *reader)
{
    char first = *reader->text++;
    if (first == '-')
        return add_node(reader, TERM_NEGATE, read_factor(reader), 0);
    if (first == '0' || first == '1')
        return add_node(reader, TERM_CONSTANT, (uint8_t)(first - '0'), 0);
    if (first != '(' && first != '[') {
        uint8_t letter = add_node(reader, TERM_VARIABLE, (uint8_t)(first - 'a'), 0);
        return reader->in_source ? mark_leaf(reader->rewriting, letter) : letter;
    }
    reader->in_source &= first != '[';
    uint8_t inner = read_operations(reader, true);
    reader->text++;
    if (first == '[') {
        reader->in_source = true;
        reader->rewriting->program[reader->rewriting->program_length++] =
            mark_leaf(reader->rewriting, inner);
    }
    return inner;
}

static uint8_t read_operations(PatternReader *reader, bool sums)
{
    const char *signs = sums ? "+-" : "*/";
    const TermKind kinds[] = {sums ? TERM_ADD : TERM_MULTIPLY, sums ? TERM_SUBTRACT : TERM_DIVIDE};
    uint8_t left = sums ? read_operations(reader, false) : read_factor(reader);
    while (*reader->text == signs[0] || *reader->text == signs[1]) {
        TermKind kind = kinds[*reader->text++ == signs[1]];
        uint8_t right = sums ? read_operations(reader, false) : read_factor(reader);
        left = add_node(reader, kind, left, right);
    }
    return left;
}

static void index_rewriting(Rewritings *rewritings, unsigned id)
{
    const Rewriting *rewriting = &rewritings->all[id];
    PatternNode top = rewriting->nodes[rewriting->target];
    TermKind kinds[] = {top.kind, rewriting->nodes[top.left].kind,
                        rewriting->nodes[top.right].kind};
    assert(id < 64 && operator_is_binary(top.kind));
    for (int place = 0; place < 3; place++)
        for (unsigned kind = 0; kind < TERM_KIND_COUNT; kind++)
            if (kinds[place] == TERM_VARIABLE || kinds[place] == kind)
                rewritings->candidates[place][kind] |= (uint64_t)1 << id;
}

void rewritings_init(Rewritings *rewritings)
{
    static const struct {
        Trigger trigger;
        const char *target, *source, *distinct;
    } table[REWRITING_COUNT] = {
#define X(name, trigger, target, source, distinct) {TRIGGER_##trigger, target, source, distinct},
        REWRITING_TABLE(X)
#undef X
    };
    memset(rewritings, 0, sizeof *rewritings);
    for (unsigned id = 0; id < REWRITING_COUNT; id++) {
        Rewriting *rewriting = &rewritings->all[id];
        rewriting->trigger = table[id].trigger;
        rewriting->distinct = table[id].distinct;
        rewriting->target =
            read_operations(&(PatternReader){rewriting, table[id].target, false}, true);
        rewriting->source =
            read_operations(&(PatternReader){rewriting, table[id].source, true}, true);
        if (rewriting->trigger != TRIGGER_EXPLICIT)
            index_rewriting(rewritings, id);
    }
}

static bool match_node(const Rewriting *rewriting, const Store *store, unsigned node, TermId id,
                       TermId *letters)
{
    PatternNode pattern = rewriting->nodes[node];
    if (pattern.kind == TERM_VARIABLE) {
        if (letters[pattern.left] == NONE)
            letters[pattern.left] = id;
        return letters[pattern.left] == id;
    }
    Term term = term_at(store, id);
    return term.kind == pattern.kind &&
           match_node(rewriting, store, pattern.left, term.left, letters) &&
           (term.right == NONE || match_node(rewriting, store, pattern.right, term.right, letters));
}

bool rewriting_match(const Rewriting *rewriting, const Store *store, TermId term,
                     TermId letters[PATTERN_LETTERS])
{
    for (int i = 0; i < PATTERN_LETTERS; i++)
        letters[i] = NONE;
    if (!match_node(rewriting, store, rewriting->target, term, letters))
        return false;
    for (const char *pair = rewriting->distinct; *pair; pair += 2)
        if (letters[pair[0] - 'a'] == letters[pair[1] - 'a'])
            return false;
    return true;
}

TermId rewriting_instantiate(const Rewriting *rewriting, Store *store, unsigned node,
                             const TermId letters[PATTERN_LETTERS])
{
    PatternNode pattern = rewriting->nodes[node];
    if (pattern.kind == TERM_VARIABLE)
        return letters[pattern.left];
    if (pattern.kind == TERM_CONSTANT)
        return term_integer(store, pattern.left);
    TermId left = rewriting_instantiate(rewriting, store, pattern.left, letters);
    TermId right = pattern.kind == TERM_NEGATE
                       ? NONE
                       : rewriting_instantiate(rewriting, store, pattern.right, letters);
    return term_make(store, pattern.kind, left, right);
}
