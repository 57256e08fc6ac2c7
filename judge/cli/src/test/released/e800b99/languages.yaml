version: 1
languages:
  cpp:
    compile: g++ -std=gnu++17 -O2 -o {out}/program {sources}
  perl:
    name: Perl
    extensions: [pl]
    companions: [pm]
    entry: [start.pl]
    compile: [perl, "-I{folder}", -c, "{main}"]
    run: perl -I{folder} {main}
    mounts: [/usr/share]
    crash-name: '(?m)^(.+) at \S+ line \d+'
    crash-place: 'at \S*/([^/ ]+) line (\d+)'
    example: print eval join "+", split " ", <STDIN>;
