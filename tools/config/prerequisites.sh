# shellcheck shell=bash
# Sourced by the scripts in the project's root.

# need COMMAND:PACKAGE...  Installs the Debian package of each missing command or file, or says what to install.
need() {
    local pair missing=() sudo=()
    for pair in "$@"; do
        command -v "${pair%%:*}" >/dev/null || [ -e "${pair%%:*}" ] || missing+=("${pair##*:}")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" = 0 ] || sudo=(sudo -n)
    echo "inkshelf: installing ${missing[*]}" >&2
    if ! { "${sudo[@]}" apt-get update -qq && "${sudo[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"; } >/dev/null </dev/null; then
        echo "inkshelf: please install these (Debian's names): ${missing[*]}" >&2
        exit 1
    fi
}

javac=${JAVA_HOME:+$JAVA_HOME/bin/}javac

jdk_version() {
    "$javac" -version 2>&1 | sed -n 's/^javac \([0-9]*\).*/\1/p'
}

need_jdk_and_maven() {
    local version
    need "$javac:default-jdk" mvn:maven
    version=$(jdk_version)
    if [ "${version:-0}" -lt 17 ]; then
        echo "inkshelf: needs JDK 17 or later; point JAVA_HOME at one" >&2
        exit 1
    fi
}
