#!/usr/bin/env bash
# Measures the delay from one radio's microphone, through the server, to another's speaker. Build first.
# Arguments go to mouth_to_ear.py.
set -euo pipefail
tools=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
export BIN=${WATCHFLOOR_BUILD_DIR:-$tools/../build}/bin WATCHFLOOR_PASSWORD=delay
export SITE='format = 1
domain = "example.org"
server.listen = ["sip:127.0.0.1:0"]
user = [{id = "mouth", password = "delay"}, {id = "ear", password = "delay"}]
group = [{id = "test", members = ["*"], max_talk_seconds = 600}]'

# The single quotes are meant: M2E_DIR exists only in the shells that run these.
radio='"$BIN/watchfloor-radio" --server "$(grep -o "sip:[0-9.:]*" "$M2E_DIR/ready")" --user'
exec "${MOUTH_TO_EAR:-$tools/mouth_to_ear.py}" "$@" \
    --setup 'echo "$SITE" >"$M2E_DIR/site.toml"; exec "$BIN/watchfloor-server" --site "$M2E_DIR/site.toml" >"$M2E_DIR/ready"' \
    --listener "printf 'join test\nwait 600\n' | $radio sip:ear@example.org" \
    --talker "printf 'join test\nwait 1\npress\nwait 600\n' | $radio sip:mouth@example.org"
