#include "verdict/conclusion.h"

#include "proof/check.h"

bool proof_concludes(const Proof *proof, const Store *store, FormulaId formula, Deadline *deadline,
                     Text *flaw)
{
    StepId step;
    if (!precision_is_usable(proof->precision)) {
        text_append(flaw, "the precision of a proof");
    } else if (proof_check(proof, store, deadline, &step)) {
        if (claim_is(&array_last(&proof->steps).claim, CLAIM_TRUE, formula, NONE))
            return true;
        text_append(flaw, "a proof of another formula");
    } else if (step < proof->steps.count && proof->steps.items[step].rule < RULE_COUNT) {
        text_format(flaw, "a proof at the rule %s", rule_name(proof->steps.items[step].rule));
    } else if (step != NONE) {
        text_append(flaw, "a proof");
    }
    return false;
}
