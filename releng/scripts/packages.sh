# Installs what the workbench and its tests need from Debian, or prints the command that would.
desktop_packages='libgtk-3-0 fonts-dejavu-core'
test_packages="$desktop_packages xvfb xauth xdotool"
# Other programs, which read back what we export.
reader_packages='klayout gerbv ngspice python3-ezdxf python3-scikit-rf'

is_installed() {
  # Newer releases ship some libraries under a name that ends in t64.
  dpkg-query -W -f '${Status}\n' "$1" "$1t64" 2>/dev/null | grep -q 'ok installed'
}

need_packages() {
  command -v dpkg-query >/dev/null || return 0
  missing=
  for package in "$@"; do
    is_installed "$package" || missing="$missing $package"
  done
  [ -n "$missing" ] || return 0

  if [ "$(id -u)" = 0 ]; then
    as_root=
  elif sudo -n true 2>/dev/null; then
    as_root='sudo -n'
  else
    echo "Some packages are missing. Install them with:" >&2
    echo "  sudo apt-get update && sudo apt-get install$missing" >&2
    return 1
  fi
  echo "Installing$missing" >&2
  $as_root apt-get -qq update >&2 || echo "Going on with the package lists at hand." >&2
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get -qq -y -o DPkg::Lock::Timeout=300 \
    --no-install-recommends install $missing >&2 </dev/null
}
