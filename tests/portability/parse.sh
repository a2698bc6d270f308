#!/usr/bin/env bash
# Parses the programs' source as other systems' compilers would, after a release build. Nothing is linked or run.
set -euo pipefail
cd "$(dirname "$0")/../../build"
readonly here=../tests/portability

# The build's own arguments for each unit of the target's source, without those that write files.
arguments_for() {
  ninja -t commands "$@" | grep -e ' -c ' | grep -v -e _autogen/.*\.cpp$ -e '/\.rcc/' -e '/\.qt/rcc/' |
    sed -E 's/^([^- ][^ ]* +)+//; s/ -MD -MT [^ ]+ -MF [^ ]+ -o [^ ]+ -c / /; s/ -(Werror|O3)//g'
}
parse_with() {
  tr '\n' '\0' | xargs -0 -P "$(nproc)" -I{} sh -c "$1 -fsyntax-only {}"
}

# A Mac: Clang, its own standard library, and an int64_t that is long long.
arguments_for fushi fushi-cli | parse_with "clang++-19 -stdlib=libc++ -Werror -isystem $here/mac"

# Windows, whose long has 32 bits. There is no Qt for it here, so only what does without.
mkdir -p portability
ln -sf /usr/include/{boost,ebur128.h,fftw3.h,soxr.h} portability
{ arguments_for fushi_engines; echo "-I.. -std=c++20 ../app/cli/console.cpp"; } |
  parse_with "x86_64-w64-mingw32-g++-posix -Werror -isystem portability"
