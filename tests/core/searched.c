#include "core/searched.h"

#include "script/parse.h"
#include "session/inquiry.h"

#include <check.h>

static const char *source_of(const void *context, uint32_t origin)
{
    (void)origin;
    return context;
}

void searched_init(Searched *searched, const char *source)
{
    *searched = (Searched){0};
    Options options = options_default();
    Diagnostics *diagnostics = &searched->result.diagnostics;
    ck_assert_msg(script_parse(&searched->script, &searched->store, source, strlen(source),
                               &options, NULL, diagnostics),
                  "%s", source);
    plan_build(&searched->plan, &searched->store, &searched->script, true, NULL, 0);
    searched->strategy = strategy_create(&searched->store);
    inquire(&(Inquiry){.store = &searched->store,
                       .strategy = searched->strategy,
                       .script = &searched->script,
                       .plan = &searched->plan,
                       .timetable = &searched->timetable,
                       .hazards = &(Hazards){0},
                       .presentation = {&searched->store, &searched->script, NULL, source},
                       .sources = {source_of, source}},
            &searched->result);
    for (uint32_t i = 0; i < diagnostics->count; i++)
        ck_assert_msg(diagnostics->items[i].kind != DIAGNOSTIC_INTERNAL_ERROR, "%s", source);
}

void searched_clear(Searched *searched)
{
    strategy_destroy(searched->strategy);
    plan_clear(&searched->plan);
    result_clear(&searched->result);
    script_clear(&searched->script);
    store_clear(&searched->store);
}
