/* The numbered formats of certificates, which are the same for Coq and HOL Light. */
#pragma once

#include "emit/certificate.h"

/* The oldest format that has all the rules of the proof, and the spellings of the statement. */
unsigned format_of(const Theorem *theorem);
