int scanf(const char *, ...);
int printf(const char *, ...);
int main(void) {
    for (int n; scanf("%d", &n) == 1;) printf("%d\n", 2 * n);
    return 0;
}
