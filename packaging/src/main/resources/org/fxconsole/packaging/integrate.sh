#!/bin/sh
# Puts this copy of FX Console on PATH and in the desktop's menu, or takes it off again.
#   integrate add|remove [PREFIX]     PREFIX is ~/.local unless it is given; the packages give /usr.
set -eu
home=$(readlink -f "$0")
home=${home%/lib/*}
prefix=${2:-$HOME/.local}
entry=$prefix/share/applications/fxconsole.desktop

# Calls $1 with each of our files and the name that it has under the prefix.
for_each_link() {
  "$1" "$home/bin/fxconsole" "$prefix/bin/fxconsole"
  "$1" "$home/bin/fxconsole" "$prefix/bin/jupyter-fxconsole"
  "$1" "$home/lib/desktop/mime.xml" "$prefix/share/mime/packages/fxconsole.xml"
  "$1" "$home/lib/desktop/icon.svg" "$prefix/share/icons/hicolor/scalable/apps/fxconsole.svg"
  "$1" "$home/lib/fxconsole.png" "$prefix/share/icons/hicolor/256x256/apps/fxconsole.png"
}

add_link() {
  mkdir -p "${2%/*}"
  ln -sfn "$1" "$2"
}

remove_link() {
  [ "$(readlink "$2" || true)" != "$1" ] || rm -f "$2"
}

# Quotes the launcher's path as a desktop entry's Exec line wants it.
command_line() {
  case $home in
    *[!A-Za-z0-9/._+-]*) printf '"%s/bin/fxconsole"' "$home" | sed 's/\\/\\\\\\\\/g; s/[`$]/\\\\&/g; s/%/%%/g' ;;
    *) printf '%s/bin/fxconsole' "$home" ;;
  esac
}

case ${1:-} in
  add)
    # A package's files get new times on their way in, and the start-up cache is refused unless the jars have their own.
    TZ=UTC0 touch -t @JAR_TIME@ "$home"/lib/app/*.jar
    for_each_link add_link
    mkdir -p "${entry%/*}"
    { cat "$home/lib/desktop/entry" && printf 'Exec=%s %%f\n' "$(command_line)"; } >"$entry"
    ;;
  remove)
    for_each_link remove_link
    rm -f "$entry"
    ;;
  *)
    echo "Usage: integrate add|remove [PREFIX]" >&2
    exit 2
    ;;
esac

# A machine with no desktop has none of these, and needs none.
update-mime-database "$prefix/share/mime" >/dev/null 2>&1 || true
update-desktop-database "$prefix/share/applications" >/dev/null 2>&1 || true
[ ! -e "$prefix/share/icons/hicolor/icon-theme.cache" ] ||
  gtk-update-icon-cache --force "$prefix/share/icons/hicolor" >/dev/null 2>&1 || true
