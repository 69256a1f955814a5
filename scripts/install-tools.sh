#!/bin/sh
# Install those of the named system tools that are missing, with apt or Homebrew.
set -eu

present() {
  case $1 in
    pango) if [ "$(uname)" = Darwin ]; then brew list pango; else
      PATH="$PATH:/sbin" ldconfig -p | grep libpangoft2-1.0; fi ;;
    poppler) command -v pdftoppm ;;
    pgrep) command -v pgrep ;;
    chromium) [ -n "${EXGEN_CHROMIUM:-}" ] || command -v chromium || command -v google-chrome ;;
    firefox) [ -n "${EXGEN_FIREFOX:-}" ] || command -v firefox-esr || command -v firefox ;;
    pdflatex) command -v pdflatex && kpsewhich tikz.sty && kpsewhich geometry.sty ;;
    node) command -v npm ;;
    noto) [ "$(uname)" = Darwin ] || ls /usr/share/fonts/*/noto/NotoSansThai-Regular.ttf ;;
    locales) [ "$(uname)" = Darwin ] || ls /usr/share/i18n/locales/ja_JP ;;
  esac
}

apt_packages() {
  case $1 in
    pango) echo libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 ;;
    poppler) echo poppler-utils ;;
    pgrep) echo procps ;;
    chromium) echo chromium ;;
    firefox) echo firefox-esr ;;
    pdflatex) echo texlive-latex-base texlive-latex-recommended texlive-pictures ;;
    node) echo nodejs npm ;;
    noto) echo fonts-noto-core ;;
    locales) echo locales ;;
  esac
}

with_apt() {
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq
  # shellcheck disable=SC2046  # one word for each package
  $sudo env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends $(apt_packages "$1")
}

with_brew() {
  case $1 in
    chromium) "${VENV:-.venv}/bin/playwright" install chromium ;;
    firefox) brew install --cask firefox ;;
    pdflatex) brew install texlive ;;
    *) brew install "$1" ;;
  esac
}

for tool in "$@"; do
  if present "$tool" >/dev/null 2>&1; then continue; fi
  echo "Installing $tool"
  if command -v apt-get >/dev/null; then with_apt "$tool"
  elif command -v brew >/dev/null; then with_brew "$tool"
  else
    echo "Install $tool with your system's package manager, then run make again." >&2
    exit 1
  fi
done
