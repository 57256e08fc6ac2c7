/* Linked into a program that is built with the sanitizers. A loop over all the input meets its end once. A program that meets it
 * twice has gone on reading, and that leaves a file for the judge. This is compiled as C or as C++. */
#include <stdarg.h>
#include <stdio.h>

static int watched(const char *format, va_list arguments) {
    static int ends;
    int matched = vscanf(format, arguments);
    if (matched == EOF && ++ends == 2) {
        FILE *note = fopen("../out/past-the-end", "w");
        if (note) fclose(note);
    }
    return matched;
}

#define WRAPPER(name)                        \
    int name(const char *format, ...) {      \
        va_list arguments;                   \
        va_start(arguments, format);         \
        int matched = watched(format, arguments); \
        va_end(arguments);                   \
        return matched;                      \
    }

#ifdef __cplusplus
extern "C" {
#endif
WRAPPER(__wrap___isoc99_scanf)
WRAPPER(__wrap___isoc23_scanf)
#ifdef __cplusplus
}
#endif
