#!/bin/sh
# Runs the Maven release that Tycho needs. Whatever Maven is installed fetches it once, through the
# repositories that the user has configured.
set -eu
version=3.9.16
cache=${XDG_CACHE_HOME:-$HOME/.cache}/optoboard
maven=$cache/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "The build needs Maven, in any version. On Debian: sudo apt-get install maven" >&2
    exit 3
  fi
  echo "Fetching Maven $version into $cache" >&2
  mkdir -p "$cache"
  scratch=$(mktemp -d "$cache/fetch.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  (cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" \
    -DoutputDirectory=. -Dproject.basedir=.) >&2
  chmod +x "$scratch/apache-maven-$version/bin/mvn"
  # Another build may have fetched it meanwhile; either copy will do.
  mv "$scratch/apache-maven-$version" "$cache/" 2>/dev/null || [ -x "$maven/bin/mvn" ]
  rm -rf "$scratch"
fi
exec "$maven/bin/mvn" "$@"
