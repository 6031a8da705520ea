#!/usr/bin/env bash
# Runs a command with CLICKPLAN_TEST_POSTGRES naming a throwaway PostgreSQL server on loopback.
set -euo pipefail

# Debian keeps the server's programs off PATH.
for folder in /usr/lib/postgresql/*/bin; do PATH=$folder:$PATH; done

cluster=$(mktemp -d /tmp/clickplan-postgres.XXXXXX)
as_server=()
if ((EUID == 0)); then
  chown postgres "$cluster"
  as_server=(setpriv --reuid postgres --regid postgres --clear-groups)
fi
postgres() { (cd / && "${as_server[@]}" "$@" >/dev/null); }
trap 'postgres pg_ctl stop --pgdata "$cluster" --mode immediate || true; rm -rf "$cluster"' EXIT

port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => {
  process.stdout.write(String(s.address().port));
  s.close();
})')
# Nothing here has to survive a power cut, so nothing waits for the disk.
postgres initdb --pgdata "$cluster" --username postgres --auth trust --encoding UTF8 --no-locale \
  --no-sync
postgres pg_ctl start --pgdata "$cluster" --log "$cluster/log" \
  --options "-p $port -c listen_addresses=127.0.0.1 -k $cluster -c fsync=off"

CLICKPLAN_TEST_POSTGRES=postgres://postgres@127.0.0.1:$port/postgres "$@"
