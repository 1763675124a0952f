/* The numbered formats of certificates, which are the same for Coq and HOL Light. */
#pragma once

#include "proof/proof.h"

/* The oldest format that has all the rules of the proof. */
unsigned format_of(const Proof *proof);
