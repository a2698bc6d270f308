#!/usr/bin/env bash
# Installs what Fushi needs on Debian 12 or 13, or on Ubuntu 24.04 or later, builds it into build/, and then:
#   run    opens the example; with no display, saves its sound and a picture of the window instead
#   test   runs the tests
#   lint   checks the format, runs clang-tidy, checks the Python and the JavaScript, and parses the source as
#          a Mac's and Windows' compilers would
#   deb    makes a Debian package there
set -euo pipefail
cd "$(dirname "$0")/.."

readonly build_packages=(
  g++ cmake ninja-build ccache pkg-config
  qt6-base-dev qt6-svg-dev qt6-tools-dev qt6-tools-dev-tools qt6-l10n-tools libgl-dev libqcustomplot-dev
  libeigen3-dev libfftw3-dev libsndfile1-dev libsoxr-dev libuchardet-dev portaudio19-dev libzip-dev libbz2-dev
  libboost-dev libebur128-dev libmpg123-dev libxlsxwriter-dev libcpp-httplib-dev libqrencode-dev
  qt6-qpa-plugins qt6-translations-l10n libqt6svg6 libasound2-plugins ffmpeg fonts-dejavu-core fonts-noto-cjk
)
readonly test_packages=(chromium chromium-driver)
readonly lint_packages=(
  clang-format clang-tidy-22 flake8 mypy python3-numpy eslint node-typescript
  clang-19 libc++-19-dev g++-mingw-w64-x86-64-posix
)

is_ubuntu() { grep -qs '^ID.*ubuntu' /etc/os-release; }

install_missing() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is neither Debian nor Ubuntu. Going on, in the hope that the equivalents of these are installed: $*"
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    [[ "$(dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null)" == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing ${missing[*]}"
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"
}

build() {
  install_missing "${build_packages[@]}"
  if command -v dpkg-query >/dev/null; then
    local qt_version
    qt_version=$(dpkg-query -W -f '${Version}' qt6-base-dev)
    if dpkg --compare-versions "$qt_version" lt 6.4; then
      echo "Fushi needs Qt 6.4, and this system has $qt_version. Debian 12 and Ubuntu 24.04 are new enough." >&2
      exit 1
    fi
    # Later packages of Qt keep apart what draws the window's icon.
    dpkg --compare-versions "$qt_version" lt 6.7 || install_missing qt6-svg-plugins
  fi
  cmake --preset release
  cmake --build --preset release --parallel "$(nproc)" "$@"
}

run_example() {
  build --target fushi fushi-cli
  [[ -z "${WAYLAND_DISPLAY:-}" ]] || install_missing qt6-wayland
  if [[ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]]; then
    exec build/bin/fushi --example nagauta
  fi
  local folder="$PWD/build/example"
  build/bin/fushi-cli example nagauta --force -o "$folder" >/dev/null
  local recording="$folder/nagauta-synthetic-ornamented.flac"
  build/bin/fushi-cli pitch "$recording" -o "$folder/pitch.csv"
  build/bin/fushi-cli resynth "$recording" -o "$folder/resynthesis.wav"
  # Without a display Qt lists what it cannot do, which matters only after a failure.
  build/bin/fushi -platform offscreen "$folder/nagauta.fushi" --screenshot "$folder/window.png" 2>"$folder/window.log" ||
    { cat "$folder/window.log" >&2; exit 1; }
  echo "There is no display, so the synthetic example was analysed and resynthesised without one:"
  printf '  %s\n' "$folder"/{nagauta.fushi,pitch.csv,resynthesis.wav,window.png}
}

run_tests() {
  local skipped=()
  if is_ubuntu; then
    echo "The listening page's tests are left out: Ubuntu's Chromium is a snap, which cannot see their files."
    skipped=(--exclude-regex TestSiteTest)
  else
    install_missing "${test_packages[@]}"
  fi
  build
  ctest --preset release --parallel "$(nproc)" "${skipped[@]}"
}

lint() {
  install_missing "${lint_packages[@]}"
  find app core widgets tests \( -name '*.cpp' -o -name '*.h' \) -print0 | xargs -0 clang-format --dry-run --Werror
  (cd training && /usr/bin/python3 -m flake8 && /usr/bin/python3 -m mypy --cache-dir ../build/mypy .)
  (cd resources/listening && NODE_PATH=/usr/share/nodejs /usr/bin/eslint --format unix . && /usr/bin/tsc -p jsconfig.json)
  build
  tests/portability/parse.sh
  # The units of the unity build, so that Qt's headers are parsed once for each folder and not for each file.
  # Version 22 is the first that leaves the libraries' headers unchecked, which makes it three times as quick.
  sed -n 's/^ *"file": "\(.*\)",\{0,1\}$/\1/p' build/compile_commands.json | grep -v -e _autogen/ -e /.rcc/ | tr '\n' '\0' |
    xargs -0 -n 1 -P "$(nproc)" clang-tidy-22 --quiet --config-file=.clang-tidy -p build
  echo "The format, portability, clang-tidy, Python and JavaScript checks pass."
}

case "${1:-}" in
  run) run_example ;;
  test) run_tests ;;
  lint) lint ;;
  deb) install_missing dpkg-dev file; build --target fushi fushi-reference; (cd build && cpack) ;;
  *) echo "Usage: $0 run|test|lint|deb" >&2; exit 2 ;;
esac
