#!/bin/sh
# Prints TAP: a line for each test. Each has a process of its own, so a crash or an endless loop costs only that test.

# Usage: check NAME EXPECTED ARGUMENT...
check() {
    name=$1 expected=$2
    shift 2
    printed=$(timeout 2 ./purse-tests "$@" | head -n 1)
    if [ "$printed" = "$expected" ]; then
        echo "ok - $name"
    else
        echo "not ok - $name"
        echo "# expected \"$expected\", got \"$printed\""
    fi
}

check "adds coins" "15 left" add 5
check "pays some" "paid, 7 left" pay 3
check "pays all that it holds" "paid, 0 left" pay 10
check "refuses to pay more" "refused, 10 left" pay 11
