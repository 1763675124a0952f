#!/usr/bin/env bash
# Installs Ulpine and its Coq library in a folder that CI can keep: install.sh PREFIX
# If PREFIX holds a build of these very sources, only the missing Debian packages are installed.
set -euo pipefail
# shellcheck source=packaging/setup/steps.sh
source "$(dirname "$0")/../../../packaging/setup/steps.sh"
prefix=$(realpath --canonicalize-missing "$1")

install_packages build coq
sources=$(cd "$root" && find meson.build cache clients coq core hol-light protocol server \
    -name node_modules -prune -o -type f -print0 | LC_ALL=C sort -z | xargs -0 sha256sum | sha256sum)
[[ $(cat "$prefix/sources" 2>/dev/null) != "$sources" ]] || exit 0

echo "Building Ulpine in $prefix" >&2
configure "$root/build-recipe" --prefix "$prefix" -Dcoq=enabled -Dtests=disabled
quietly meson install -C "$root/build-recipe"
echo "$sources" >"$prefix/sources"
