/* Holds a compiled program when its libraries are loaded, before its constructors. */
#include "../forks.h"
#include "preload.h"

#include <dlfcn.h>
#include <stddef.h>

typedef int starter(void *entry, int count, char **words, void *init, void *fini, void *loader_fini, void *stack);

/* C++'s streams and locale are set up by the first std::ios_base::Init that is made, and stay when it is destroyed. */
static void set_up_streams(void) {
    void (*make)(char *) = (void (*)(char *))dlsym(RTLD_DEFAULT, "_ZNSt8ios_base4InitC1Ev");
    void (*destroy)(char *) = (void (*)(char *))dlsym(RTLD_DEFAULT, "_ZNSt8ios_base4InitD1Ev");
    char empty;
    if (make && destroy) {
        make(&empty);
        destroy(&empty);
    }
    dlerror();
}

EXPORTED starter __libc_start_main;

int __libc_start_main(void *entry, int count, char **words, void *init, void *fini, void *loader_fini, void *stack) {
    starter *usual = (starter *)dlsym(RTLD_NEXT, "__libc_start_main");
    if (task_named("native")) {
        static char *longer[MOST_ARGUMENTS + 2];
        if (count != 1) decline();
        set_up_streams();
        char **arguments = serve_forks();
        if (*arguments) {
            longer[0] = words[0];
            words = longer;
            while (*arguments) longer[count++] = *arguments++;
        }
    }
    return usual(entry, count, words, init, fini, loader_fini, stack);
}
