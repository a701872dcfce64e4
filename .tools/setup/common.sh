# Shared by the scripts in .tools, which run from the project's root. Bash 3.2 must do, for macOS.

cache=$PWD/.tools/cache

say() { printf '==> %s\n' "$*"; }

fail() {
  printf '%s\n' "$*" >&2
  exit 1
}

has() { command -v "$1" >/dev/null 2>&1; }

need_maven() { has mvn || fail "Maven was not found. Install Java 17 and Maven 3.8 or later."; }

# Runs a goal of Maven's dependency plugin.
maven_dependency() {
  local goal=$1
  shift
  need_maven
  mvn -B -q "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:$goal" "$@"
}

# Installs Debian packages, and fails where there is no apt-get or no way to become root.
apt_install() {
  has apt-get || return 1
  local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
  if [ "$(id -u)" != 0 ]; then
    has sudo || return 1
    if [ -t 0 ]; then apt=(sudo "${apt[@]}"); else apt=(sudo -n "${apt[@]}"); fi
  fi
  say "Installing $* with apt-get"
  # One unreachable source fails the update, yet the package may be in another.
  "${apt[@]}" update || true
  "${apt[@]}" install -y --no-install-recommends "$@" >/dev/null
}
