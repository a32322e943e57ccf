# Shared by the scripts that try a real product, whose folder is in $product. They work in a
# scratch folder, as a user without a display or plug-ins.
scratch=$(mktemp -d)
trap 'chmod -R u+w "$scratch"; rm -rf "$scratch"' EXIT
cd "$scratch"
unset DISPLAY WAYLAND_DISPLAY JAVA_TOOL_OPTIONS _JAVA_OPTIONS JDK_JAVA_OPTIONS
export OPTOBOARD_PLUGINS="$scratch/own plug-ins" XDG_CACHE_HOME="$scratch/cache"

# expect STATUS STREAM TEXT ARGUMENT...: the text is on that stream, and the other stays empty.
expect() {
  status=$1 stream=$2 text=$3
  shift 3
  "$product/optoboard" "$@" >out 2>err && actual=0 || actual=$?
  [ "$stream" = out ] && other=err || other=out
  if [ "$actual" != "$status" ] || ! grep -q "$text" "$stream" || [ -s "$other" ]; then
    echo "optoboard $*: expected status $status and only \"$text\" on std$stream, but got $actual:"
    cat out err
    exit 1
  fi
}
