# shellcheck shell=sh
# Sourced by the launchers in bin/, with $home set. Sets $java, $jar and $lib.
# In a checkout, it first builds the jar if that is missing or older than its sources.

: "${home:?}"
fail() {
  printf '%s: %s\n' "${0##*/}" "$1" >&2
  exit 2
}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
command -v "$java" >/dev/null || fail "cannot find Java; install version 17 or later, or set JAVA_HOME"

# Java reads file names in the locale's encoding. Under C, or a locale that is not installed, that is ASCII,
# and no name with an accent could be opened.
case $(locale charmap 2>&1) in
  ANSI_X3.4-1968 | *ASCII | *' '*) export LC_ALL=C.UTF-8 ;;
esac

if [ -f "$home/pom.xml" ]; then
  lib=$home/target/lib
  jar=$home/target/hfcheck.jar
  if [ ! -f "$jar" ] || [ ! -d "$lib" ] ||
    [ -n "$(find "$home/pom.xml" "$home/src/main" -newer "$jar" -print -quit)" ]; then
    command -v mvn >/dev/null || fail "the jar must be built first, and Maven (mvn) is not installed"
    printf '%s: building %s\n' "${0##*/}" "$jar" >&2
    log=$(cd "$home" && mvn -B -q -Dlauncher -Dmaven.test.skip package 2>&1 </dev/null) ||
      fail "the build failed:
$log"
    touch "$jar"
  fi
else
  lib=$home/lib
  jar=$lib/hfcheck.jar
fi
