/* The numbered formats of certificates, which are the same for Coq and HOL Light. */
#pragma once

#include "emit/certificate.h"

/* The oldest format that has all the proof's rules, nodes and terms, and the statement's spellings.
 */
unsigned format_of(const Theorem *theorem);
