version: 1
languages:
  perl:
    name: Perl
    extensions: [pl]
    companions: [pm]
    entry: [start.pl]
    optional: true
    debian-package: perl
    family: none
    compile: [perl, "-I{folder}", -c, "{main}"]
    run: perl -I{folder} {main}
    mounts: [/usr/share/perl*]
    environment: {FACTOR: 2}
    reads-input: [STDIN, <>]
    out-of-memory: Out of memory!
    crash-name: '(?m)^(.+) at \S+ line \d+'
    crash-place: 'at \S*/([^/ ]+) line (\d+)'
    example: print eval join "+", split " ", <STDIN>;
  tainted:
    name: Perl with taint checks
    variant-of: perl
    run: perl -T -I{folder} {main}
  preprocessed:
    name: Preprocessed C
    extensions: [i]
    main-function: '(?m)^int main\s*\('
    test-files: '_test\.i$'
    compile: gcc -std=c89 -o {out}/program {sources}
    second-try: -std=c11
    warm-up: int main(void) { return 0; }
    run: "{out}/program"
  cpp:
    family: c
    links: [c]
    also-tries: [C]
    standards: c++17 c++20
    compile: g++ -std=gnu++17 -O1 -ftrivial-auto-var-init=zero -fstack-usage -I{folder} -o {out}/program {sources}
    zeroing: -ftrivial-auto-var-init=zero -fstack-usage
    quiet: -w
    sanitizing: -g1 -fsanitize=address
    precompiled: iostream
