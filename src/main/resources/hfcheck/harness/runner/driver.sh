# shellcheck shell=sh disable=SC2317 # the functions are called through eval
# Serves the harness, on the host or as process 1 of a container. It reads one shell command per line, and passes those
# that start with "@" to worker.sh, so that it stays free to stop a job.
# Its standard input is also its lifeline: however the harness ends, the input ends, and everything here is stopped.
#   $1  a scratch folder   $2  "container" or "host"   $3  a random word that ends each answer   $4  worker.sh's text
scratch=$1 place=$2 mark=$3 worker_script=$4 worker=
# shellcheck disable=SC2034 # quoted words spell a line break as "$newline"
newline='
'

# On the host the worker leads a process group, so that one signal reaches all that a job started.
hire() {
  set -- /bin/sh -c "$worker_script" hfcheck-worker "$scratch" "$place" "$mark"
  if [ "$place" = host ]; then
    if command -v setsid >/dev/null; then set -- setsid "$@"; else set -m; fi
  fi
  HFCHECK_JOB=$mark "$@" <&4 3>&- 4<&- 2>/dev/null &
  worker=$!
  set +m
}

# A process that left the worker's group, as timeout does, is still in its session or still carries its variable.
stop_on_host() {
  [ -z "$worker" ] || kill -9 "$worker" "-$worker"
  for file in $(
    [ -z "$worker" ] || grep -l ") . [0-9]* [0-9]* $worker " /proc/[0-9]*/stat
    grep -l "HFCHECK_JOB=$mark" /proc/[0-9]*/environ
  ); do
    process=${file%/*}
    kill -9 "${process#/proc/}" "-${process#/proc/}"
  done
}

# Stops the worker, its job, and all that the job started.
dismiss() {
  if [ "$place" = container ]; then
    # Until none is left, or the next fork could meet the limit on processes.
    while kill -9 -1; do :; done
  else
    stop_on_host
  fi
  wait
  worker=
  # A command that it had not yet read is not for the next worker.
  echo "$mark" >&3
  while IFS= read -r unread <&4 && [ "$unread" != "$mark" ]; do :; done
} 2>/dev/null

memory() {
  echo "worker $worker"
  # The job may have taken the last process. Without "command", a failed fork would end this shell.
  command eval 'grep -h -e ^Pid: -e ^PPid: -e ^VmHWM: /proc/[0-9]*/status'
  kill -0 "$worker" || echo "ended 137"
} 2>/dev/null

# wipe FOLDER...
wipe() {
  for folder; do
    if [ -L "$folder" ] || [ ! -d "$folder" ]; then rm -f "$folder"; fi
  done
  mkdir -p "$@"
  chmod -R u+rwx "$@"
  find "$@" -xdev -mindepth 1 -delete
} 2>/dev/null

# tidy FOLDER...: as wipe, with one process where that will do. With no locale to load, a tool starts sooner.
tidy() {
  patterns=
  for folder; do
    if [ ! -r "$folder" ] || [ ! -w "$folder" ] || [ ! -x "$folder" ] || [ -L "$folder" ]; then
      wipe "$@"
      return
    fi
    patterns="$patterns $folder/* $folder/.[!.]* $folder/..?*"
  done
  # shellcheck disable=SC2086 # a container's folders have plain names
  LC_ALL=C rm -rf $patterns || wipe "$@"
} 2>/dev/null

# pack FOLDER MAX_BYTES: prints it as a tar file. Apple's tar would add files of its own without the variable.
pack() {
  [ -d "$1" ] && [ ! -L "$1" ] || return
  { packed=$({ { COPYFILE_DISABLE=1 tar -cf - -C "$1" . </dev/null; echo $? >&6; } | head -c "$2" >&5; } 6>&1); } 5>&1
  [ "$packed" = 0 ]
} 2>/dev/null

finish() {
  [ "$place" = host ] || exit 0
  stop_on_host
  chmod -R u+rwx "$scratch"
  rm -rf "$scratch"
  exit 0
} 2>/dev/null

if [ "$place" = host ]; then
  trap finish HUP INT TERM PIPE
else
  mkdir "$scratch/job" "$scratch/home"
fi

# The worker reads from 4 what is written to 3.
if mkfifo "$scratch/queue"; then
  # shellcheck disable=SC2094 # both ends are wanted
  exec 3<>"$scratch/queue" 4<"$scratch/queue"
  rm "$scratch/queue"
elif [ "$place" = host ]; then
  finish
fi

while IFS= read -r line; do
  case $line in
    @*)
      [ -n "$worker" ] || hire
      printf '%s\n' "${line#@}" >&3
      ;;
    *) eval "$line" ;;
  esac
done
finish
