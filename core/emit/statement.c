#include "emit/statement.h"

#include "emit/numbering.h"

#include <string.h>

/* A term gets a name of ours if it is written twice and has this many symbols, or is this deep. */
enum { LARGE_TERM = 64, DEEP_TERM = 128 };
enum { FEW_NAMES = 128 };

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static void append_identifier(Text *text, const char *wish)
{
    if (!is_letter(*wish))
        text_append(text, "v");
    for (; *wish; wish++)
        text_append_bytes(text, is_letter(*wish) || (*wish >= '0' && *wish <= '9') ? wish : "_", 1);
}

static bool is_free(const Statement *statement, const char *name)
{
    IndexProbe probe = index_probe(&statement->name_index, hash_bytes(name, strlen(name)));
    for (uint32_t id; (id = index_next(&statement->name_index, &probe)) != NONE;)
        if (!strcmp(statement->names.items[id], name))
            return false;
    size_t length = strlen(name);
    for (const char *word = statement->dialect->reserved; (word = strstr(word + 1, name));)
        if (word[-1] == ' ' && word[length] == ' ')
            return false;
    return true;
}

const char *statement_fresh_name(Statement *statement, const char *wish)
{
    Text text = {0};
    append_identifier(&text, wish);
    size_t stem = text.length;
    for (unsigned suffix = 1; !is_free(statement, text_string(&text)); suffix++) {
        /* Thousands of operators can have one wish. */
        if (suffix == 10)
            suffix += statement->names.count;
        text_truncate(&text, stem);
        text_format(&text, "_%u", suffix);
    }
    char *name = arena_copy_string(&statement->arena, text.bytes, text.length);
    index_insert(&statement->name_index, hash_bytes(name, text.length), statement->names.count);
    array_push(&statement->names, name);
    text_clear(&text);
    return name;
}

static void name_term(Statement *statement, TermId term, const char *wish)
{
    statement_fresh_name(statement, wish);
    map_set(&statement->term_names, term, statement->names.count - 1);
}

/* Notes it if the name just taken is not what the user wrote. */
static void note_renaming(Statement *statement, const char *original)
{
    const char *name = array_last(&statement->names);
    if (!strcmp(name, original))
        return;
    Text safe = {0};
    append_identifier(&safe, original);
    Renaming renaming = {arena_copy_string(&statement->arena, safe.bytes, safe.length), name};
    array_push(&statement->renamings, renaming);
    text_clear(&safe);
}

bool statement_has_many_names(const Statement *statement)
{
    return statement->variables.count + statement->definitions.count > FEW_NAMES;
}

const char *statement_name(const Statement *statement, TermId term)
{
    uint32_t id = map_get(&statement->term_names, term);
    return id == NONE ? NULL : statement->names.items[id];
}

static uint64_t operator_key(const Store *store, TermId id)
{
    Term term = term_at(store, id);
    return map_pair(term.parameter, term.kind == TERM_INEXACT);
}

const NamedRounding *statement_rounding(const Statement *statement, TermId rounded)
{
    uint32_t place = map_get(&statement->operators, operator_key(statement->store, rounded));
    return place == NONE ? NULL : &statement->roundings.items[place];
}

const NamedFunction *statement_function(const Statement *statement, TermId application)
{
    uint32_t place = map_get(&statement->operators, operator_key(statement->store, application));
    return place == NONE ? NULL : &statement->functions.items[place];
}

static const char *name_operator(Statement *statement, const Theorem *theorem, TermId term,
                                 Text *fallback)
{
    const char *symbol = script_operator_name(theorem->script, theorem->store, term);
    const char *name = statement_fresh_name(statement, symbol ? symbol : text_string(fallback));
    if (symbol)
        note_renaming(statement, symbol);
    text_clear(fallback);
    return name;
}

static void add_rounding(Statement *statement, const Theorem *theorem, TermId term)
{
    if (statement_rounding(statement, term))
        return;
    Rounding rounding = term_rounding(theorem->store, term);
    Text wish = {0};
    if (!rounding_is_fixed(rounding))
        text_format(&wish, "float%d", rounding.precision);
    else if (rounding.min_exponent < 0)
        text_format(&wish, "fixed%d", -rounding.min_exponent);
    else
        text_append(&wish, rounding.min_exponent ? "fixed" : "int");
    text_format(&wish, "_%s", direction_name(rounding.direction));
    NamedRounding named = {name_operator(statement, theorem, term, &wish), rounding};
    map_set(&statement->operators, operator_key(theorem->store, term), statement->roundings.count);
    array_push(&statement->roundings, named);
}

/* No script can spell these variables. */
static TermId parameter(Statement *statement, Store *store, uint32_t position)
{
    const char name[] = {'#', (char)('a' + position), '\0'};
    TermId variable = term_variable(store, name, 2);
    if (!statement_name(statement, variable))
        name_term(statement, variable, name + 1);
    return variable;
}

static void add_function(Statement *statement, const Theorem *theorem, TermId term)
{
    if (statement_function(statement, term))
        return;
    Store *store = theorem->store;
    NamedFunction function = {.inexact = term_inexact_operator(store, term)};
    Text wish = {0};
    text_append(&wish, inexact_name(function.inexact.kind));
    if (function.inexact.precision)
        text_format(&wish, "%d", function.inexact.precision);
    function.name = name_operator(statement, theorem, term, &wish);
    function.arity = inexact_arity(function.inexact.kind);
    for (uint32_t i = 0; i < function.arity; i++)
        function.parameters[i] = parameter(statement, store, i);
    TermId generic = inexact_apply(store, function.inexact, function.parameters);
    function.contract = term_contract(store, generic);
    map_set(&statement->operators, operator_key(store, term), statement->functions.count);
    array_push(&statement->functions, function);

    IdList roots = {0}, parts = {0};
    formula_append_terms(&roots, store, function.contract);
    term_collect(&parts, store, roots.items, roots.count);
    for (uint32_t i = 0; i < parts.count; i++)
        if (term_kind(store, parts.items[i]) == TERM_ROUND)
            add_rounding(statement, theorem, parts.items[i]);
    array_clear(&roots);
    array_clear(&parts);
}

/* The operands of a term as it is written. */
static uint32_t written_operands(TermId operands[INEXACT_MAX_ARITY], const Store *store, TermId id)
{
    Term term = term_at(store, id);
    if (term.kind == TERM_INEXACT)
        return inexact_arguments(operands, store, id);
    operands[0] = term.left;
    operands[1] = term.right;
    return (term.left != NONE) + (term.right != NONE);
}

/* A spelling shows the operands of an atom's difference or sum, and not that term itself. */
static void append_written_terms(IdList *terms, const Store *store, FormulaId root)
{
    IdList atoms = {0};
    formula_collect_atoms(&atoms, store, &root, 1);
    for (uint32_t i = 0; i < atoms.count; i++) {
        Formula atom = formula_at(store, atoms.items[i]);
        Term subject = term_at(store, atom.left);
        bool is_split = atom.spelling == SPELLING_COMPARED || atom.spelling == SPELLING_SCALED;
        array_push(terms, is_split ? subject.left : atom.left);
        if (is_split || atom.right != NONE)
            array_push(terms, is_split ? subject.right : atom.right);
    }
    array_clear(&atoms);
}

void statement_append_terms(IdList *terms, const Theorem *theorem)
{
    append_written_terms(terms, theorem->store, theorem->statement);
    for (uint32_t i = 0; i < theorem->assumptions.count; i++)
        append_written_terms(terms, theorem->store, theorem->assumptions.items[i]);
}

/* By term: how often it is written, if each term that contains it is written once. */
static uint32_t *count_uses(Statement *statement, const Theorem *theorem)
{
    const Store *store = theorem->store;
    uint32_t *uses = memory_allocate((size_t)store->terms.count + 1, sizeof *uses);
    IdList roots = {0};
    statement_append_terms(&roots, theorem);
    Numbering numbering;
    numbering_init(&numbering, theorem);
    for (uint32_t i = 0; i < numbering.terms.count; i++)
        if (term_kind(store, numbering.terms.items[i]) == TERM_INEXACT) {
            array_push(&statement->applications, numbering.terms.items[i]);
            array_push(&roots, numbering.terms.items[i]);
        }
    numbering_clear(&numbering);
    for (uint32_t i = 0; i < roots.count; i++)
        uses[roots.items[i]]++;
    for (TermId id = store->terms.count; id-- > 0;) {
        roots.count = 0;
        if (uses[id] && term_kind(store, id) == TERM_IF)
            append_written_terms(&roots, store, term_condition(store, id));
        for (uint32_t i = 0; i < roots.count; i++)
            uses[roots.items[i]]++;
        TermId operands[INEXACT_MAX_ARITY];
        for (uint32_t i = uses[id] ? written_operands(operands, store, id) : 0; i-- > 0;)
            uses[operands[i]]++;
    }
    array_clear(&roots);
    return uses;
}

static const char *users_name(const Theorem *theorem, TermId term)
{
    if (term_kind(theorem->store, term) == TERM_VARIABLE)
        return term_name(theorem->store, term);
    return theorem->script ? script_name_of(theorem->script, term) : NULL;
}

/* The names that can stay are taken first, so that a changed name never displaces one. */
static void take_users_names(Statement *statement, const Theorem *theorem, const IdList *terms)
{
    for (int changed = 0; changed < 2; changed++)
        for (uint32_t i = 0; i < terms->count; i++) {
            const char *name = users_name(theorem, terms->items[i]);
            if (name && !statement_name(statement, terms->items[i]) &&
                (changed || is_free(statement, name))) {
                name_term(statement, terms->items[i], name);
                note_renaming(statement, name);
            }
        }
}

static void name_unwieldy_terms(Statement *statement, const IdList *terms, const uint32_t *uses)
{
    const Store *store = statement->store;
    struct {
        uint32_t size, depth;
    } *extents = memory_allocate((size_t)store->terms.count + 1, sizeof *extents);
    unsigned named = 0;
    for (uint32_t i = 0; i < terms->count; i++) {
        TermId id = terms->items[i], operands[INEXACT_MAX_ARITY];
        uint32_t size = 1, depth = 0;
        for (uint32_t j = written_operands(operands, store, id); j-- > 0;) {
            size += extents[operands[j]].size;
            depth = depth > extents[operands[j]].depth ? depth : extents[operands[j]].depth;
        }
        if (term_kind(store, id) == TERM_IF)
            size += LARGE_TERM;
        if (!statement_name(statement, id) &&
            ((uses[id] > 1 && size >= LARGE_TERM) || depth >= DEEP_TERM)) {
            Text wish = {0};
            text_format(&wish, "term%u", ++named);
            name_term(statement, id, text_string(&wish));
            text_clear(&wish);
        }
        bool has_name = statement_name(statement, id);
        extents[id].size = has_name ? 1 : size;
        extents[id].depth = has_name ? 1 : depth + 1;
    }
    free(extents);
}

void statement_init(Statement *statement, const Theorem *theorem, const Dialect *dialect)
{
    const Store *store = theorem->store;
    *statement = (Statement){.store = store, .dialect = dialect};
    uint32_t *uses = count_uses(statement, theorem);
    IdList terms = {0};
    for (TermId id = 0; id < store->terms.count; id++)
        if (uses[id])
            array_push(&terms, id);
    take_users_names(statement, theorem, &terms);
    name_unwieldy_terms(statement, &terms, uses);
    for (uint32_t i = 0; i < terms.count; i++) {
        TermId id = terms.items[i];
        TermKind kind = term_kind(store, id);
        if (kind == TERM_VARIABLE)
            array_push(&statement->variables, id);
        else if (statement_name(statement, id))
            array_push(&statement->definitions, id);
        if (kind == TERM_ROUND || kind == TERM_ULP)
            add_rounding(statement, theorem, id);
        if (kind == TERM_INEXACT)
            add_function(statement, theorem, id);
    }
    statement->spare = statement_fresh_name(statement, "eps");
    array_clear(&terms);
    free(uses);
}

void statement_clear(Statement *statement)
{
    array_clear(&statement->variables);
    array_clear(&statement->definitions);
    array_clear(&statement->applications);
    array_clear(&statement->roundings);
    array_clear(&statement->functions);
    array_clear(&statement->renamings);
    array_clear(&statement->names);
    map_clear(&statement->operators);
    map_clear(&statement->term_names);
    index_clear(&statement->name_index);
    arena_clear(&statement->arena);
}
