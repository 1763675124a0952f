# shellcheck shell=bash
# The steps that run, tests/run and .ci/run share. They report on standard error.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
installed_something=false

# missing_packages PURPOSE...
missing_packages() {
    local purpose package command
    while read -r purpose package command; do
        [[ -n $package && " $* " == *" $purpose "* ]] || continue
        [[ -n $command ]] && command -v "$command" >/dev/null && continue
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            echo "$package"
    done <"$root/packaging/setup/packages.txt"
}

# install_packages PURPOSE...
install_packages() {
    local missing apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian: install what packaging/setup/packages.txt lists for: $*." >&2
        return
    fi
    mapfile -t missing < <(missing_packages "$@")
    ((${#missing[@]})) || return 0
    echo "Installing missing Debian packages: ${missing[*]}" >&2
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "error: that needs root, and there is no sudo; install them and try again" >&2
            exit 2
        fi
        apt=(sudo "${apt[@]}")
    fi
    "${apt[@]}" update </dev/null >&2 || true
    "${apt[@]}" install -y --no-install-recommends "${missing[@]}" </dev/null >&2
    installed_something=true
}

install_node_modules() {
    local folder installed
    for folder in tests clients/editors/vscode; do
        installed=$root/$folder/node_modules/.installed-lock.json
        cmp -s "$root/$folder/package-lock.json" "$installed" && continue
        echo "Installing the npm packages of $folder/package.json" >&2
        (cd "$root/$folder" && npm ci --no-audit --no-fund --ignore-scripts --loglevel=error >&2)
        cp "$root/$folder/package-lock.json" "$installed"
    done
}

# install_from_conda PACKAGE VARIABLE [CONSTRAINT]: exports VARIABLE as the path of the package's
# program, unless it names one already. All build folders share the copy.
install_from_conda() {
    local prefix=$root/build-tools/$1
    [[ -z ${!2:-} ]] || return 0
    export "$2=$prefix/bin/$1"
    ! "${!2}" --version &>/dev/null || return 0
    if ! command -v micromamba >/dev/null; then
        echo "error: the tests need $1${3:-}, and there is no micromamba to get it from" \
            "conda-forge; install that, or set $2 to such a program" >&2
        return 2
    fi
    echo "Installing $1 from conda-forge into $prefix" >&2
    rm -rf "$prefix"
    quietly micromamba create --yes --prefix "$prefix" --override-channels --channel conda-forge \
        "$1${3:-}"
}

# quietly COMMAND...: shows the output only if the command fails.
quietly() {
    local output
    output=$("$@" 2>&1 </dev/null) && return
    echo "$output" >&2
    return 2
}

# configure BUILD [MESON OPTION]...
configure() {
    local build=$1
    shift
    if [[ ! -e $build/build.ninja ]]; then
        quietly meson setup "$build" "$root" "$@"
    elif (($#)) || $installed_something; then
        quietly meson setup --reconfigure "$build" "$root" "$@"
    fi
}
