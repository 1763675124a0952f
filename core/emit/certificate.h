/* A checked proof of a script's formula, as text for a proof assistant. */
#pragma once

#include "base/deadline.h"
#include "base/text.h"
#include "proof/proof.h"
#include "term/script.h"

typedef enum { FORMAT_COQ, FORMAT_HOL_LIGHT, FORMAT_LATEX } CertificateFormat;

/* "For all variables and all inexact operators that meet their contracts, the assumptions imply
 * the statement." The proof ends in CLAIM_TRUE of the statement, and each of its hypotheses is
 * positive and is either an assumption or the term_contract of a TERM_INEXACT. */
typedef struct {
    Store *store;
    const Script *script; /* the user's names */
    FormulaId statement;  /* the script's formula, with each `?` filled in */
    IdList assumptions;   /* formulas; empty unless the result is conditional */
    const Proof *proof;
} Theorem;

/* Simplifies the proof, and appends the certificate. If the proof, before or after that, is not one
 * of the theorem, appends the reason to `complaint` instead and returns false. */
bool certificate_write(Text *text, const Theorem *theorem, CertificateFormat format,
                       Deadline *deadline, Text *complaint);
