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
