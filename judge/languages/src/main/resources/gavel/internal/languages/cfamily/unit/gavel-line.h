/* The line from a program of tests to the judge. TestEvent.java says what is sent on it. */
#ifdef __cplusplus
extern "C" {
#endif

/* A framework's part defines this one. It lists or runs the tests. */
void gavel_run(int count, char **arguments);

int gavel_is_listing(void);
int gavel_is_wanted(const char *id);
void gavel_list(const char *id, const char *name, int disabled);
void gavel_begin(const char *id);
/* Only a test's first note counts. The kind is FAILED, THREW or SKIPPED. */
void gavel_note(const char *kind, const char *message);
void gavel_end(void);
/* Stands where the work lacks something. */
__attribute__((noreturn)) void gavel_missing(const char *message);
int __real_main(int count, char **arguments);

#ifdef __cplusplus
}
#endif
