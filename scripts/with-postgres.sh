#!/usr/bin/env bash
# Runs a command with TEST_DATABASE_URL naming a PostgreSQL of its own, on loopback, which is removed afterwards.
set -euo pipefail

[ -z "${TEST_DATABASE_URL:-}" ] || exec "$@"

bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
[ -x "$bin/initdb" ] || bin=$(dirname "$(command -v initdb)")
if [ ! -x "$bin/initdb" ]; then
  echo 'PostgreSQL is not installed. Install it, or set TEST_DATABASE_URL to one that may create databases.' >&2
  exit 1
fi
folder=$(mktemp -d)
as_owner=()
# PostgreSQL refuses to run as root.
if [ "$(id -u)" = 0 ]; then
  chown postgres "$folder"
  as_owner=(runuser -u postgres --)
fi
run() { (cd "$folder" && "${as_owner[@]}" "$bin/$1" -D "$folder/data" "${@:2}" >/dev/null); }
trap 'run pg_ctl stop -m immediate || true; rm -rf "$folder"' EXIT

port=$(node -e "const s = net.createServer().listen(0, '127.0.0.1', () => { console.log(String(s.address().port)); s.close(); })")
run initdb -A trust -U sillbox -E UTF8 --no-sync
run pg_ctl start -w -l "$folder/log" -o "-p $port -c listen_addresses=127.0.0.1 -k $folder"

TEST_DATABASE_URL="postgres://sillbox@127.0.0.1:$port/postgres" "$@"
