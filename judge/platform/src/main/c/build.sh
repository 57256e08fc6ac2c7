#!/bin/sh
# Builds the supervisor, and on Linux the fork server's library OUTPUT.so, from the sources in the current folder.
# Usage: build.sh OUTPUT
set -eu
compile() { cc -std=gnu11 -D_GNU_SOURCE -O2 -Wall -Wextra -Werror=implicit-function-declaration "$@"; }
if [ "$(uname -s)" = Linux ]; then
    compile -shared -fPIC -fvisibility=hidden -Wl,-z,now -o "$1.so" preload/*.c -ldl
    compile -o "$1" ./*.c -lseccomp
else
    compile -o "$1" ./*.c
fi
