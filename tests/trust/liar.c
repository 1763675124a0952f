#include "trust/liar.h"

Answers search_honestly(Strategy *strategy) __asm__("__real_strategy_search");
Answers liar_search(Strategy *strategy) __asm__("__wrap_strategy_search");
Evidence liar_assemble(Strategy *strategy, const Answer *answers,
                       const Offer *offers) __asm__("__wrap_strategy_assemble");

static Lie current;
static uint32_t assemblies;

void liar_tell(Lie lie)
{
    current = lie;
    assemblies = 0;
}

uint32_t liar_assemblies(void)
{
    return assemblies;
}

Answers liar_search(Strategy *strategy)
{
    Answers answers = search_honestly(strategy);
    if (current.alter)
        current.alter(strategy, &answers);
    return answers;
}

Evidence liar_assemble(Strategy *strategy, const Answer *answers, const Offer *offers)
{
    bool lies = assemblies++ >= current.honest_assemblies && current.assemble;
    return (lies ? current.assemble : assemble_honestly)(strategy, answers, offers);
}
