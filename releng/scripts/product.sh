# Shared by ./optoboard and the test command; both set $root.
# A finished product lives in .build/<fingerprint of its sources>, so a rebuild never touches the
# files of a running workbench, and an interrupted build leaves nothing that looks complete.
builds=$root/.build

source_fingerprint() (
  cd "$root"
  find pom.xml bundles features examples releng/org.optoboard.emfgen releng/org.optoboard.product \
    releng/org.optoboard.target \
    -type d \( -name target -o -name src-gen -o -path "examples/*results" -o -name bin -o -name test -o -name test-resources \) \
    -prune -o -type f ! -name '.*' -exec cksum {} + | LC_ALL=C sort | cksum | tr ' ' -
)

# Waits for other builds of this checkout, and holds the lock until the calling shell exits.
lock_build() {
  mkdir -p "$builds"
  if command -v flock >/dev/null; then
    exec 9>"$builds/lock"
    flock -n 9 || { echo "Waiting for another build of OptoBoard" >&2 && flock 9; }
  else # macOS
    until shlock -f "$builds/lock" -p $$; do sleep 1; done
    trap 'rm -f "$builds/lock"' EXIT
  fi
}

build_product() {
  lock_build
  [ ! -d "$1" ] || return 0
  echo "Building OptoBoard: about a minute, and a few more when it first fetches its libraries."
  if ! (cd "$root" && ./mvnw -B -Dhost-only -Dmaven.test.skip clean package) >"$builds/log" 2>&1; then
    grep '^\[ERROR\]' "$builds/log" || cat "$builds/log"
    echo "The build failed. Its whole output is in $builds/log"
    return 1
  fi
  install_product "$1"
}

install_product() {
  case $(uname) in
    Darwin) built='macosx/cocoa/aarch64/OptoBoard.app/Contents/Eclipse' ;;
    *) built='linux/gtk/x86_64/optoboard' ;;
  esac
  rm -rf "$builds/incomplete" &&
    cp -R "$root/releng/org.optoboard.product/target/products/optoboard/$built" "$builds/incomplete" &&
    mv "$builds/incomplete" "$1" || return 1
  "$1/prepare" || echo "No class archive was made, so commands start a little more slowly."
  # Keep the two products before this one: they may still be running.
  ls -dt "$builds"/[0-9]*/ | tail -n +4 | while IFS= read -r old; do rm -rf "$old"; done
}
