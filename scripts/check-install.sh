#!/usr/bin/env bash
# Installs Clickplan from a tarball in an empty folder outside the checkout, and uses it there.
# Run as root, it uses it as `nobody`, who cannot write to the package.
# With --repository it also installs the last commit from a git URL, which builds everything again.
set -euo pipefail

checkout=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d /tmp/clickplan-install.XXXXXX)
trap 'rm -rf "$work"' EXIT
chmod 755 "$work"
export PRISMA_SCHEMA_ENGINE_BINARY=/bin/false
# Also for the install that npm runs by itself, to build a git URL.
export npm_config_prefer_offline=true npm_config_audit=false npm_config_fund=false

as_user=()
if ((EUID == 0)); then as_user=(setpriv --reuid nobody --regid nogroup --clear-groups); fi
# Root's own Node may be in a folder that nobody else can enter.
install -D "$(node -p process.execPath)" "$work/bin/node"

check() {
  local name=$1 source=$2
  echo "From a $name:"
  mkdir -p "$work/$name" && cd "$work/$name"
  echo '{ "private": true, "type": "module" }' >package.json
  npm install --loglevel error "$source" >/dev/null

  cp "$checkout"/tests/install/* .
  node "$checkout/node_modules/typescript/bin/tsc" --noEmit --strict --module nodenext library.mts
  echo "  the library's types resolve"

  mkdir -m 777 home
  "${as_user[@]}" env -i HOME="$PWD/home" PATH="$work/bin:/usr/bin:/bin" node use.js
}

tarball=$(cd "$checkout" && npm pack --silent --pack-destination "$work" | tail -n 1)
check tarball "$work/$tarball"
if [[ ${1:-} == --repository ]]; then
  check repository "git+file://$checkout#$(git -C "$checkout" rev-parse HEAD)"
fi
