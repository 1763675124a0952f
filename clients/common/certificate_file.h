/* The names of certificates that the user has not named. */
#pragma once

#include "emit/certificate.h"

/* Appends the script's name without its suffix, as a name that Coq takes for a module's. */
void certificate_file_stem(Text *stem, const char *script_name);
/* ".v" or ".ml". */
/* As a request names it. */
const char *certificate_file_format(CertificateFormat format);
const char *certificate_file_suffix(CertificateFormat format);
/* True if nothing is there, or an earlier certificate; else appends the reason. */
bool certificate_file_may_replace(const char *path, Text *complaint);
bool certificate_file_exists(const char *path);
/* A file that has this very text keeps its date, so that `make` does not check it again. */
bool certificate_file_write(const char *path, const char *text, Text *complaint);
/* If it is a certificate. */
bool certificate_file_remove(const char *path, Text *complaint);
