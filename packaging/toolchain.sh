# shellcheck shell=bash
# Shared by ./run and ./check: finding a JDK and running Maven on it.

fail() {
  printf '%s\n' "$*" >&2
  exit 1
}

# Whether a folder is a JDK, 25 or later, that can build the app image.
is_suitable_jdk() {
  local version
  [[ -x $1/bin/jpackage && -r $1/release ]] || return 1
  version=$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release")
  ((${version:-0} >= 25))
}

# Sets JAVA_HOME. The default Java is often older than one that is installed beside it.
find_jdk() {
  local candidate javac
  javac=$(readlink -f "$(command -v javac)" 2>/dev/null) || true
  for candidate in "${JAVA_HOME:-}" "${javac%/bin/javac}" /usr/lib/jvm/* /usr/lib64/jvm/* /usr/java/* /opt/java/* \
    /opt/*jdk* {,~}/Library/Java/JavaVirtualMachines/*/Contents/Home \
    {/opt/homebrew,/usr/local}/opt/openjdk*/libexec/openjdk.jdk/Contents/Home ~/.sdkman/candidates/java/* ~/.jdks/*; do
    if is_suitable_jdk "$candidate"; then
      export JAVA_HOME=$candidate
      return
    fi
  done
  fail "FX Console is built with JDK 25 or later: install one (https://adoptium.net), or point JAVA_HOME at it."
}

maven() {
  command -v mvn >/dev/null || fail "FX Console is built with Maven: install it (Debian: apt install maven; macOS: brew install maven)."
  # Maven's own libraries draw warnings from a new JVM, and its runs are too short for the optimising compiler.
  MAVEN_OPTS="--enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -XX:+UseSerialGC \
-XX:TieredStopAtLevel=1 -XX:ReservedCodeCacheSize=256m -Xms512m -Xss8m ${MAVEN_OPTS:-}" \
    mvn --batch-mode --no-transfer-progress "$@"
}
