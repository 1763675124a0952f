/* Where Ulpine's other files are, found from the running program, installed or in a build folder.
 */
#pragma once

typedef enum {
    PART_COQ_LIBRARY,
    PART_HOL_LIGHT_LIBRARY,
    PART_WHY3,
    PART_EDITORS,
    PART_SERVER,
    PART_C_READER
} InstalledPart;

/* An absolute path, which the caller frees; NULL if the part is missing. */
char *installation_find(InstalledPart part);
