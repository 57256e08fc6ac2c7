#!/bin/sh
# Builds the supervisor from the sources in the current folder. Usage: build.sh OUTPUT
set -eu
libraries=
if [ "$(uname -s)" = Linux ]; then libraries=-lseccomp; fi
# shellcheck disable=SC2086 # No library is no argument.
exec cc -std=gnu11 -D_GNU_SOURCE -O2 -Wall -Wextra -Werror=implicit-function-declaration -o "$1" ./*.c $libraries
