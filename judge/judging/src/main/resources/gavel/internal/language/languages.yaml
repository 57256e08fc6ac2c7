# The built-in languages. docs/languages.md explains the keys, and how to add a language in a file of your own.
version: 1
languages:
  java:
    name: Java
    extensions: [java]
    example: |
      class Sum {
          public static void main(String[] args) {
              java.util.Scanner in = new java.util.Scanner(System.in);
              System.out.println(in.nextLong() + in.nextLong());
          }
      }
  c:
    name: C
    extensions: [c]
    debian-package: gcc libc6-dev
    standards: c89 c90 c99 c11 c17 c2x c23 gnu89 gnu90 gnu99 gnu11 gnu17 gnu2x gnu23
    companions: [h]
    family: c
    compile: >-
      gcc -std=gnu17 -O2 -pipe -DONLINE_JUDGE -ftrivial-auto-var-init=zero -fstack-usage
      -Wuninitialized -Wmaybe-uninitialized -Wreturn-type -Wformat -Wsequence-point -Warray-bounds -Wmain
      -Wno-unused-result -Wno-deprecated-declarations -Wno-psabi -Wno-attributes -Wno-pragmas -Wno-cpp
      -fmax-errors=20 -I{folder} -o {out}/program {sources} -lm -pthread
    zeroing: -ftrivial-auto-var-init=zero -fstack-usage
    quiet: -w
    sanitizing: >-
      -g1 -O0 -fno-omit-frame-pointer -fsanitize=address,bounds,null,integer-divide-by-zero,return,unreachable
      -fno-sanitize-recover=all
    reads-input: >-
      scanf vscanf fscanf vfscanf wscanf scanf_s getchar getchar_unlocked _getchar_nolock getwchar gets gets_s getline getch
      stdin STDIN_FILENO cin wcin read readv pread mmap splice syscall asm __asm __asm__
      open fopen fdopen freopen ifstream fstream filebuf stdio_filebuf
    run: "{out}/program"
    example: |
      #include <stdio.h>
      int main(void) {
          long a, b;
          if (scanf("%ld %ld", &a, &b) == 2) printf("%ld\n", a + b);
      }
  cpp:
    name: C++
    extensions: [cpp, cc, cxx, c++]
    debian-package: g++
    standards: >-
      c++98 c++03 c++11 c++14 c++17 c++20 c++23 c++26 gnu++98 gnu++03 gnu++11 gnu++14 gnu++17 gnu++20 gnu++23 gnu++26
    companions: [h, hh, hpp, hxx, h++, tpp, ipp, tcc, inl]
    family: c
    links: [c]
    also-tries: [C]
    compile: >-
      g++ -std=gnu++20 -O2 -pipe -DONLINE_JUDGE -ftrivial-auto-var-init=zero -fstack-usage
      -Wuninitialized -Wmaybe-uninitialized -Wreturn-type -Wformat -Wsequence-point -Warray-bounds
      -Wno-unused-result -Wno-deprecated-declarations -Wno-psabi -Wno-attributes -Wno-pragmas -Wno-cpp
      -Wno-deprecated -Wno-register -Wno-volatile -Wno-write-strings -Wno-narrowing
      -fmax-errors=20 -I{folder} -o {out}/program {sources} -pthread
    zeroing: -ftrivial-auto-var-init=zero -fstack-usage
    precompiled: bits/stdc++.h iostream
    quiet: -w
    sanitizing: >-
      -g1 -O0 -fno-omit-frame-pointer -fsanitize=address,bounds,null,integer-divide-by-zero,return,unreachable
      -fno-sanitize-recover=all
    reads-input: >-
      scanf vscanf fscanf vfscanf wscanf scanf_s getchar getchar_unlocked _getchar_nolock getwchar gets gets_s getline getch
      stdin STDIN_FILENO cin wcin read readv pread mmap splice syscall asm __asm __asm__
      open fopen fdopen freopen ifstream fstream filebuf stdio_filebuf
    run: "{out}/program"
    crash-name: "throwing an instance of '(.+)'"
    example: |
      #include <iostream>
      int main() {
          long a, b;
          std::cin >> a >> b;
          std::cout << a + b << '\n';
      }
  python:
    name: Python 3
    extensions: [py, py3]
    debian-package: python3
    entry: [main.py, __main__.py]
    family: python
    reads-input: input stdin __stdin__ fileinput fdopen FileIO getpass cmdloop exec __import__ importlib runpy
    # Only a check of the syntax. -I keeps the submission's files from standing in for Python's own modules.
    # py_compile takes three times as long to start, so it is asked only for the message.
    compile:
      - python3
      - -ISWignore
      - -Xpycache_prefix=.
      - -c
      - |
        import posix, sys
        try:
            compile(open(sys.argv[1], "rb").read(), sys.argv[1], "exec")
            posix._exit(0)
        except Exception:
            import py_compile
        sys.exit(py_compile.main())
      - "{main}"
    run: python3 -B -s -X utf8 {main}
    crash-name: '(?m)^([A-Za-z_][\w.]*(?:Error|Exception|Iteration)(?:: .*)?)$'
    crash-place: 'File "[^"]*/program/([^"]+)", line (\d+)'
    example: |
      a, b = map(int, input().split())
      print(a + b)
  pypy:
    name: PyPy 3
    variant-of: python
    debian-package: pypy3
    compile:
      - pypy3
      - -ISWignore
      - -c
      - |
        import py_compile, sys
        try:
            py_compile.compile(sys.argv[1], "checked.pyc", doraise=True)
        except py_compile.PyCompileError as error:
            sys.exit(error.msg)
      - "{main}"
    run: pypy3 -B -s -X utf8 {main}
    # Left alone, its collector goes by the machine's caches and memory.
    environment: {PYPY_GC_NURSERY: 4MB, PYPY_GC_MAX_DELTA: 16MB, PYPY_GC_INCREMENT_STEP: 1GB}
  kotlin:
    name: Kotlin
    extensions: [kt]
    optional: true
    debian-package: kotlin
    family: jvm
    main-function: '(?m)^\s*(@JvmStatic\s+)?fun main\s*\('
    test-files: '(^|/)test/'
    reads-input: readLine readln System.`in`
    compile: >-
      kotlinc -J-Xmx1g -J-XX:+UseSerialGC -J-XX:TieredStopAtLevel=1 -J-XX:-UsePerfData -J-XX:-PrintWarnings
      -nowarn -include-runtime -d {out}/program.jar {sources}
    mounts: [/usr/share/kotlin, /usr/share/java, /opt/kotlinc, /etc/java*]
    example: |
      fun main() {
          println(readLine()!!.trim().split(" ").map { it.toLong() }.sum())
      }
  javascript:
    name: JavaScript
    extensions: [js, mjs, cjs]
    companions: [json]
    entry: [main.js, index.js, main.mjs, index.mjs]
    optional: true
    debian-package: nodejs
    reads-input: stdin readFile readSync readline createReadStream
    compile: node --check {main}
    run: node --max-old-space-size={heap} --max-semi-space-size=8 --stack-size={heap}000 --v8-pool-size=1 {main}
    mounts: [/usr/share/nodejs]
    out-of-memory: JavaScript heap out of memory
    crash-name: '(?m)^([A-Z]\w*Error(?:: .*)?|Error: .*)$'
    crash-place: '(?s)\A.*?/program/([^\n:]+):(\d+)'
    example: |
      const [a, b] = require("fs").readFileSync(0, "utf8").trim().split(" ").map(Number);
      console.log(a + b);
  go:
    name: Go
    extensions: [go]
    optional: true
    debian-package: golang-go
    main-function: '(?m)^func main\s*\('
    test-files: '_test\.go$'
    reads-input: Stdin fmt.Scan
    compile: go build -ldflags=-s -o {out}/program {sources}
    run: "{out}/program"
    mounts: [/usr/share/go*, /usr/local/go]
    environment: {GO111MODULE: "off", GOTOOLCHAIN: local, CGO_ENABLED: 0, GOMAXPROCS: 2, GOMEMLIMIT: "{heap}MiB"}
    # From 1.20 on, Go comes without its library compiled, and builds what a program needs into a cache in its home.
    warm-up: |
      package main

      import (_ "bufio"; _ "bytes"; _ "container/heap"; _ "container/list"; _ "fmt"; _ "log"; _ "math/big"; _ "math/rand")
      import (_ "os"; _ "regexp"; _ "sort"; _ "strconv"; _ "strings"; _ "time")

      func main() {}
    crash-name: '(?m)^(?:panic|fatal error): (?:runtime error: )?(.+)$'
    crash-place: '(?s)\A.*?/source/([^\n:]+):(\d+)'
    example: |
      package main

      import "fmt"

      func main() {
          var a, b int64
          fmt.Scan(&a, &b)
          fmt.Println(a + b)
      }
  rust:
    name: Rust
    extensions: [rs]
    entry: [main.rs, src/main.rs]
    optional: true
    debian-package: rustc
    reads-input: stdin
    compile: rustc --edition=2021 -O -Awarnings -Cstrip=symbols --crate-name=program -o {out}/program {main}
    second-try: --edition=2024
    run: "{out}/program"
    crash-name: '(?m)^thread ''.*'' (?:\(\d+\) )?(?:panicked at (?:''|.*:\n)|(?=has overflowed))(.+?)(?:'', /.*)?$'
    crash-place: '/source/([^\n:]+):(\d+):\d+'
    example: |
      fn main() {
          let mut line = String::new();
          std::io::stdin().read_line(&mut line).unwrap();
          println!("{}", line.split_whitespace().map(|word| word.parse::<i64>().unwrap()).sum::<i64>());
      }
