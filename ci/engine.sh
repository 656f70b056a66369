# shellcheck shell=bash
# To be sourced. Gives a private Docker engine where none answers. It needs no registry and leaves the network alone.

engine_folder=
engine_as_root=()
((EUID == 0)) || engine_as_root=(sudo)

# Exports DOCKER_HOST if it starts one.
start_engine() {
  if docker info >/dev/null 2>&1; then
    return
  fi
  # Not under TMPDIR, since the path of a socket must be short.
  engine_folder=$(mktemp -d /tmp/hfcheck-engine.XXXXXX)
  export DOCKER_HOST="unix://$engine_folder/sock"
  "${engine_as_root[@]}" dockerd --host "$DOCKER_HOST" --group "$(id -gn)" --pidfile "$engine_folder/pid" \
    --data-root "$engine_folder/data" --exec-root "$engine_folder/exec" \
    --bridge none --iptables=false --ip-forward=false --ip-masq=false >"$engine_folder/log" 2>&1 </dev/null &
  engine_job=$!
  for _ in $(seq 120); do
    if docker info >/dev/null 2>&1; then
      return
    fi
    sleep 0.5
  done
  echo "the container engine did not start:" >&2
  tail -n 20 "$engine_folder/log" >&2
  return 1
}

stop_engine() {
  [ -n "$engine_folder" ] || return 0
  if [ -f "$engine_folder/pid" ]; then
    "${engine_as_root[@]}" kill "$(cat "$engine_folder/pid")" || true
    wait "$engine_job" || true
  fi
  # The engine leaves its default network namespace mounted.
  "${engine_as_root[@]}" umount "$engine_folder/exec/netns/default" 2>/dev/null || true
  "${engine_as_root[@]}" rm -rf --one-file-system "$engine_folder" || true
  engine_folder=
  unset DOCKER_HOST
}
