# shellcheck shell=sh
# Sets $java to a Java of release 17 or later, or ends the script that includes this one.

no_java() {
  printf 'qw: %s\nqw: Install Java 17 or later, and put it on PATH or point JAVA_HOME at it.\n' "$1" >&2
  exit 4
}

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || no_java "JAVA_HOME is $JAVA_HOME, but there is no bin/java in it."
else
  java=$(command -v java) || no_java "Java was not found."
fi

# Reading the release file is far quicker than starting a JVM to ask it.
java_file=$(readlink -f "$java" 2>/dev/null) || java_file=$java
java_version=$(sed -n 's/^JAVA_VERSION="\(.*\)"/\1/p' "${java_file%/bin/java}/release" 2>/dev/null) || :
[ -n "$java_version" ] || java_version=$("$java" -version 2>&1 | sed -n 's/.* version "\([^"]*\)".*/\1/p')
case $java_version in
  [0-9]*) [ "${java_version%%[!0-9]*}" -ge 17 ] || no_java "$java is Java $java_version, which is too old." ;;
  *) no_java "$java does not run." ;;
esac
