# shellcheck shell=bash
# To be sourced. Gives private container engines, which need no registry and leave the network alone.

engine_folder=
engine_as_root=()
((EUID == 0)) || engine_as_root=(sudo)

# Starts Docker where no engine answers, and then exports DOCKER_HOST.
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

podman_folder=

# start_podman root|rootless: gives a private Podman service, and sets podman_host to its address.
start_podman() {
  local podman_as=("${engine_as_root[@]}")
  podman_folder=$(mktemp -d /tmp/hfcheck-podman.XXXXXX)
  # Podman would ask for more open files and processes than a CI machine may grant. crun refuses mixed cgroups.
  cat >"$podman_folder/containers.conf" <<END
[containers]
default_ulimits = ["nofile=4096:4096", "nproc=4096:4096"]
[engine]
runtime = "runc"
events_logger = "file"
END
  if [ "$1" = rootless ] && ((EUID == 0)); then
    # ci/install-tools makes this user.
    chown -R hfcheck-podman "$podman_folder"
    podman_as=(setpriv --reuid hfcheck-podman --regid hfcheck-podman --clear-groups)
    podman_as+=(env -i PATH=/usr/sbin:/usr/bin:/sbin:/bin HOME="$podman_folder" XDG_RUNTIME_DIR="$podman_folder")
  elif [ "$1" = rootless ]; then
    podman_as=()
  fi
  podman=("${podman_as[@]}" env -C / CONTAINERS_CONF="$podman_folder/containers.conf" podman --storage-driver vfs
    --root "$podman_folder/data" --runroot "$podman_folder/run" --tmpdir "$podman_folder/tmp")
  podman_host=unix://$podman_folder/sock
  "${podman[@]}" system service --time 0 "$podman_host" >"$podman_folder/log" 2>&1 </dev/null &
  podman_job=$!
  for _ in $(seq 120); do
    if [ -S "$podman_folder/sock" ]; then
      [ "$1" = rootless ] || "${engine_as_root[@]}" chown "$(id -u)" "$podman_folder/sock"
      return
    fi
    sleep 0.5
  done
  echo "Podman did not start:" >&2
  tail -n 20 "$podman_folder/log" >&2
  return 1
}

stop_podman() {
  [ -n "$podman_folder" ] || return 0
  "${podman[@]}" rm --all --force --time 0 >/dev/null 2>&1 || true
  "${engine_as_root[@]}" kill "$podman_job" || true
  wait "$podman_job" || true
  # Without root, Podman leaves a process that holds its user namespace.
  if [ -f "$podman_folder/tmp/pause.pid" ]; then
    "${engine_as_root[@]}" kill "$(cat "$podman_folder/tmp/pause.pid")" || true
  fi
  "${engine_as_root[@]}" rm -rf --one-file-system "$podman_folder" || true
  podman_folder=
}
