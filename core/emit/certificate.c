#include "emit/certificate.h"

#include "emit/coq/coq.h"
#include "emit/hol_light/hol_light.h"
#include "emit/latex.h"
#include "emit/simplify.h"
#include "verdict/assumption.h"
#include "verdict/conclusion.h"

/* Appends the certificate of a simplified and checked proof, whose hypotheses are those it uses. */
typedef void Emitter(Text *text, const Theorem *theorem);

static Emitter *const emitters[] = {
    [FORMAT_COQ] = coq_write, [FORMAT_HOL_LIGHT] = hol_light_write, [FORMAT_LATEX] = latex_write};

static bool is_proved(const Theorem *theorem, const char *stage, Text *complaint)
{
    Text flaw = {0};
    if (proof_concludes(theorem->proof, theorem->store, theorem->statement, NULL, &flaw) &&
        !assumptions_cover(&theorem->assumptions, theorem->proof, theorem->store))
        text_append(&flaw, "a proof that assumes what the theorem does not");
    bool is_sound = !flaw.length;
    if (!is_sound)
        text_format(complaint, "internal error: %s simplification, the checker rejected %s", stage,
                    text_string(&flaw));
    text_clear(&flaw);
    return is_sound;
}

bool certificate_write(Text *text, const Theorem *theorem, CertificateFormat format,
                       Deadline *deadline, Text *complaint)
{
    if (!is_proved(theorem, "before", complaint))
        return false;
    Proof simple = {0};
    proof_simplify(&simple, theorem->proof, theorem->store, deadline);
    Theorem simplified = *theorem;
    simplified.proof = &simple;
    bool accepted = is_proved(&simplified, "after", complaint);
    if (accepted)
        emitters[format](text, &simplified);
    proof_clear(&simple);
    return accepted;
}
