/* Has a proof assistant check certificates, and remembers those that it accepts. */
#pragma once

#include "disk.h"

typedef struct {
    const char *name; /* in messages */
    const char *text;
} Certificate;

typedef struct {
    CertificateFormat format;
    const Certificate *certificates;
    uint32_t count;
    unsigned jobs; /* checks at a time; 0 for one a processor */
    DiskCache *disk;

    void *context;
    /* Once for each certificate, in any order. The complaint is NULL if it is accepted. */
    void (*checked)(void *context, uint32_t certificate, const char *complaint);
} CheckOrder;

const char *assistant_title(CertificateFormat format);
bool assistant_has_library(CertificateFormat format);
/* Whether its library and its program are there; if not, appends why. */
bool assistant_is_ready(CertificateFormat format, Text *complaint);
void check_certificates(const CheckOrder *order);
