/* The folder of a cache on disk. Whoever can write there can forge a result. */
#pragma once

#include "base/text.h"

#include <stdbool.h>

/* Creates what is missing of the folder and of the file in it, for this user alone. False, with the
 * reason, if that fails, or if a user other than this one and root could write to either. */
bool folder_make_private(const char *folder, const char *file, Text *complaint);
/* With its parents, unless it is there already. On failure, errno has the cause. */
bool folder_create(const char *path, unsigned mode);
