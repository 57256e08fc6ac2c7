# shellcheck shell=sh
# What the scripts share: system packages, and the build. The caller sets $root to the checkout.
: "${root:?}"

stamp=$root/judge/cli/target/built

has() { command -v "$1" >/dev/null 2>&1; }

# Prints the JDK's package unless a compiler for Java 17 or later is here.
missing_jdk() {
    case $("${JAVA_HOME:+$JAVA_HOME/bin/}javac" -J-XX:TieredStopAtLevel=1 -version 2>&1) in
    *"javac 1"[7-9]* | *"javac "[2-9][0-9]*) ;;
    *) echo JDK ;;
    esac
}

missing_for_build() {
    missing_jdk
    has mvn || echo maven
    has cc && [ -e /usr/include/stdio.h ] || echo gcc libc6-dev
    [ -e /usr/include/seccomp.h ] || echo libseccomp-dev
    has bwrap || echo bubblewrap
}

# The optional languages, where Gavel looks for them.
missing_languages() {
    for pair in kotlinc:kotlin pypy3:pypy3 node:nodejs go:golang-go rustc:rustc; do
        (PATH=/usr/bin:/usr/local/bin && has "${pair%:*}") || echo "${pair#*:}"
    done
}

missing_broker() {
    [ -x /usr/lib/rabbitmq/bin/rabbitmq-server ] || echo rabbitmq-server
    has openssl || echo openssl
}

# Installs the named Debian packages: as root, or with sudo after asking. Otherwise prints the line to run, and exits.
install_packages() {
    [ $# -gt 0 ] || return 0
    # Elsewhere the packages have other names, and the build says what is missing.
    has apt-get || return 0
    jdk=default-jdk-headless
    if apt-cache show openjdk-17-jdk-headless >/dev/null 2>&1 || [ -z "$(apt-cache pkgnames default-jdk)" ]; then
        # The default JDK is too old on Ubuntu 22.04, and 17 is gone from Debian 13.
        grep -qE '^VERSION_ID="(12|2[0-4]\.[0-9]+)"' /etc/os-release && jdk=openjdk-17-jdk-headless
    fi
    packages=$(echo "$*" | sed "s/JDK/$jdk/")
    line="sudo apt-get update && sudo apt-get install -y $packages"
    as_root=
    if [ "$(id -u)" != 0 ]; then
        answer=n
        if has sudo && [ -n "${CI:-}" ] && sudo -n true 2>/dev/null; then
            answer=y
        elif has sudo && [ -t 0 ]; then
            printf 'Gavel needs these packages: %s\nInstall them with sudo? [Y/n] ' "$packages" >&2
            read -r answer
        fi
        case $answer in
        "" | [Yy]*) as_root=sudo ;;
        *) printf 'gavel: packages are missing. Run this, then try again:\n  %s\n' "$line" >&2 && exit 3 ;;
        esac
    fi
    echo "Installing $packages" >&2
    # shellcheck disable=SC2086 # One word for each package, and none for root.
    if ! { $as_root apt-get -qq update && $as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq install -y --no-install-recommends $packages; } >&2 </dev/null; then
        printf 'gavel: installing failed. Run this, then try again:\n  %s\n' "$line" >&2
        exit 3
    fi
}

# Names the checkout's commit, with -dirty if a file differs from it.
commit() {
    { [ -e "$root/.git" ] && git -C "$root" describe --always --dirty --abbrev=12 --exclude '*' 2>/dev/null; } || echo unknown
}

is_stale() {
    [ ! -e "$stamp" ] || [ ! -e "$root/judge/cli/target/lib/gavel.jar" ] || [ -n "$(find "$root/pom.xml" "$root"/judge/*/pom.xml "$root"/judge/*/src/main "$root/solutions/pom.xml" \
        "$root"/solutions/*/*.java -newer "$stamp")" ]
}

# Runs Maven with these arguments. Afterwards the build counts as fresh, but for files changed while it ran.
maven() {
    mkdir -p "$root/judge/cli/target"
    # Code that was generated from an earlier commit's templates may no longer compile.
    rm -rf "$stamp" "$root/judge/cli/target/lib" "$root"/judge/*/target/generated-sources
    touch "$stamp.next"
    (cd "$root" && mvn --batch-mode --no-transfer-progress "$@") && mv "$stamp.next" "$stamp"
}

build_if_stale() {
    if has bwrap && ! is_stale; then return 0; fi
    # shellcheck disable=SC2046 # One word for each package.
    case " ${arguments:-} " in
    *" --no-sandbox "* | *" doctor "*) install_packages $(missing_for_build | grep -v bubblewrap) ;;
    *) install_packages $(missing_for_build) ;;
    esac
    is_stale || return 0
    mkdir -p "$root/target"
    (
        # Another Gavel may be building right now.
        if has flock; then flock 9; fi
        is_stale || exit 0
        echo "Building Gavel" >&2
        if ! maven -Dmaven.test.skip=true -pl judge/cli,solutions -am package >"$root/target/build.log" 2>&1 </dev/null; then
            tail -n 30 "$root/target/build.log" >&2
            echo "gavel: the build failed. All of its output is in $root/target/build.log" >&2
            exit 3
        fi
    ) 9>"$root/target/build.lock"
}
