#include "emit/certificate.h"

#include "emit/coq/coq.h"
#include "emit/hol_light/hol_light.h"
#include "emit/latex.h"
#include "emit/simplify.h"
#include "proof/check.h"

/* Appends the certificate of a simplified and checked proof, whose hypotheses are those it uses. */
typedef void Emitter(Text *text, const Theorem *theorem);

static Emitter *const emitters[] = {
    [FORMAT_COQ] = coq_write, [FORMAT_HOL_LIGHT] = hol_light_write, [FORMAT_LATEX] = latex_write};

bool certificate_write(Text *text, const Theorem *theorem, CertificateFormat format,
                       Deadline *deadline, Text *complaint)
{

    Proof simple = {0};
    proof_simplify(&simple, theorem->proof, theorem->store, deadline);
    Theorem simplified = *theorem;
    simplified.proof = &simple;
    StepId rejected;
    bool accepted = proof_check(&simple, theorem->store, NULL, &rejected);
    if (accepted)
        emitters[format](text, &simplified);
    else
        text_format(complaint, "internal error: step %u of the simplified proof is rejected",
                    rejected);
    proof_clear(&simple);
    return accepted;
}
