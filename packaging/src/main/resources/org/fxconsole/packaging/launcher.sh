#!/bin/sh
# Starts FX Console. This stands in for jpackage's Linux launcher, which asks dpkg and rpm at every start whether it
# is installed, and leaves variables of its own in the environment that kernels inherit.
self=$(command -p readlink -f "$0")
APPDIR=${self%/bin/*}/lib/app

# In the C locale Java cannot name a file with an accent. Python makes a like change for itself.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_CTYPE=C.UTF-8 ${LC_ALL:+LC_ALL=C.UTF-8} ;;
esac

# JavaFX adds this and GDK_BACKEND to its environment while other threads read it. Before glibc 2.41, the second
# addition frees the list under them, and now and then crashes the start. So only one is left to add.
export IBUS_ENABLE_SYNC_MODE=1

set -f
# shellcheck disable=SC2086 # FXCONSOLE_JAVA_OPTIONS is a list of words.
exec "${APPDIR%/app}/runtime/bin/fxconsole" "-Djpackage.app-path=$self" "@OPTIONS@" ${FXCONSOLE_JAVA_OPTIONS:-} "@PROGRAM@" "$@"
