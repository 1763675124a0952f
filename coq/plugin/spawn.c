/* OCaml can put a child in a process group only after a fork, which is slow in a process of Coq's
 * size. */
#include <caml/memory.h>
#include <caml/mlvalues.h>
#include <caml/unixsupport.h>
#include <signal.h>
#include <spawn.h>
#include <unistd.h>

value ulpine_spawn(value words, value streams, value group);

/* Runs `words` on the three `streams`, in the process `group` or, for 0, in a new one. */
value ulpine_spawn(value words, value streams, value group)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; i++)
        posix_spawn_file_actions_adddup2(&actions, Int_val(Field(streams, i)), i);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK);
    posix_spawnattr_setpgroup(&attributes, Int_val(group));
    posix_spawnattr_setsigmask(&attributes, &none);

    char **arguments = cstringvect(words, "posix_spawnp");
    pid_t child;
    int error = posix_spawnp(&child, arguments[0], &actions, &attributes, arguments, environ);
    cstringvect_free(arguments);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error)
        unix_error(error, "posix_spawnp", Nothing);
    return Val_int(child);
}
