# shellcheck shell=sh disable=SC2317,SC2329,SC3045 # the harness calls the functions; every shell in use has these limits
# Two shells run this script. Each reads commands, one to a line, and both answer on one standard output.
#
#   harness --- commands ---> driver --- run ---> worker ---> job
#      ^------- answers --------+-------------------+
#
# The driver runs on the host, or as process 1 of a container. It never waits for a job, so it is always free to look at
# one or to stop it. However the harness ends, the driver's input ends, and everything here is stopped.
#
# One job:
#   1. Its files are put in $scratch/job, and the worker is told to run it.
#   2. Until the worker says "MARK ended", the harness has the driver look at the job. The harness keeps the limits.
#   3. The job's files are sent: by the worker if it ended "cleanly" between two looks, else by the driver after a stop.
#   4. The driver tidies, while the harness judges.
# On the host the harness writes, reads and removes a job's files itself.
#
# MARK is a random word. "MARK-" ends an answer of the driver, and "MARK+" ends a file's name or content.
# A shell reads a byte at a time, so the variables that all jobs share are given once, and commands say $usual.
scratch=$1 place=$2 mark=$3 shell=$4 script=$5 block=$6 usual=$7 worker=
# Quoted words spell a line break as "$newline".
newline='
'
export LC_ALL=C
# shellcheck disable=SC3040 # bash under the name sh would keep quiet about signals
command set +o posix 2>/dev/null

# ---- The worker

become_worker() {
  # A script may signal its whole group as it ends.
  trap : HUP TERM SYS
  ulimit -c 0
  # When memory runs out, the kernel must pick the job and not the driver.
  [ "$place" = host ] || echo 1000 >/proc/self/oom_score_adj
}

# run FOLDER STDIN MAX_FILE_BYTES MAX_SECONDS COMMAND VARIABLE=VALUE...
# Prints its times before and after the job, and between them what the shell has to say of a signal.
run() {
  times
  {
    (
      cd "$1" || exit 126
      # Either fails if the user's own limit is lower.
      { ulimit -f "$((($3 + block - 1) / block))"; ulimit -t "$4"; } 2>/dev/null
      job=$5
      shift 5
      export "${@?}"
      eval "exec $job"
    ) <"$2" >"$scratch/stdout" 2>"$scratch/stderr"
    status=$?
  } 2>&1
  times
  if [ "$place" = host ]; then
    # Ends what the job has left in the group. No runtime catches this signal, and unlike KILL it spares the worker.
    kill -SYS "-$$"
  elif kill -0 -1; then
    echo "$mark ended $status"
    return 1
  fi
  echo "$mark ended $status cleanly"
}

# ---- The driver

become_driver() {
  if [ "$place" = host ]; then
    trap 'stop_on_host; chmod -R u+rwx "$scratch"; rm -rf "$scratch"' EXIT
    trap exit HUP INT TERM PIPE
    # Most shells count ulimit -f in 512 bytes, but Apple's counts in 1,024.
    if (ulimit -f 1 && trap '' XFSZ && printf '%600s' '' >"$scratch/stdout"); then block=1024; fi
  fi
  # The worker reads from 4 what is written to 3.
  mkfifo "$scratch/queue" || return
  # shellcheck disable=SC2094 # both ends are wanted
  exec 3<>"$scratch/queue" 4<"$scratch/queue"
  rm "$scratch/queue"
}

# to_worker LINE
to_worker() {
  [ -n "$worker" ] || start_worker
  printf '%s\n' "$1" >&3
}

# On the host the worker leads a session, or at least a group, so that all that a job starts can be found.
start_worker() {
  set -- "$shell" -c "$script" hfcheck-worker "$scratch" "$place" "$mark" "$shell" '' "$block" "$usual"
  if [ "$place" = host ]; then
    if command -v setsid >/dev/null; then set -- setsid "$@"; else set -m; fi
  fi
  HFCHECK_JOB=$mark "$@" <&4 3>&- 4<&- 6>&- &
  worker=$!
  set +m
  echo become_worker >&3
}

# The stat files of the worker and of all that it has started.
members() {
  if [ "$place" = container ]; then
    echo /proc/[0-9]*/stat
  else
    grep -l -e ") . [0-9]* $worker " -e ") . [0-9]* [0-9]* $worker " /proc/[0-9]*/stat
  fi
}

# Prints the state of each thread, and the time and memory of each process but the worker.
look() {
  # The job may have taken the last process. Without "command eval", a failed fork would end this shell.
  command eval print_members
  kill -0 "$worker" || echo "Killed $mark ended 137"
}

print_members() {
  set --
  for file in $(members); do
    [ "$file" = "/proc/$$/stat" ] || set -- "$@" "${file%/*}"/task/*/stat
    [ "$file" = "/proc/$$/stat" ] || [ "$file" = "/proc/$worker/stat" ] || set -- "$@" "$file" "${file}us"
  done
  grep -e ') ' -e ^VmHWM: /dev/null "$@"
}

# Stops the worker, its job, and all that the job started.
stop() {
  if [ "$place" = container ]; then
    # Until none is left, or the next fork could meet the limit on processes.
    while kill -9 -1; do :; done
  else
    stop_on_host
  fi
  wait
  worker=
}

# A process that has left the worker's session still carries its variable.
stop_on_host() {
  [ -z "$worker" ] || kill -9 "$worker" "-$worker"
  for file in $([ -z "$worker" ] || members; grep -l "HFCHECK_JOB=$mark" /proc/[0-9]*/environ); do
    process=${file%/*}
    kill -9 "${process#/proc/}" "-${process#/proc/}"
  done
}

# ---- Files

# receive BYTES: prints that much of the input. It may read ahead, so the harness sends no more until it is answered.
receive() {
  head -c "$1"
}

# unpack BYTES FOLDER: receives a tar file. What cannot be unpacked must still be read, or it would be run as commands.
unpack() {
  receive "$1" | {
    mkdir -p "$2" && tar -xf - -C "$2" || echo failed
    cat >/dev/null
  }
}

# send MAX_FILES MAX_DEPTH SKIPPED PATH...: the folders and regular files there, and never what lies behind a link.
# Each has a name, which starts with d, f or (if it can be run) x, and a content. An empty name ends the list.
send() {
  room=$1 depth=$2 skipped=$3
  shift 3
  names=
  for path; do send_tree "$path" "$depth"; done
  printf '%s%s+\n%s+\n' "$names" "$mark" "$mark"
}

# Each write wakes the engine, so names wait for the next content.
send_tree() {
  if [ ! -r "$1" ] || [ -L "$1" ] || [ "$1" = "$skipped" ] || [ "$room" -eq 0 ]; then
    return 0
  elif [ -f "$1" ]; then
    room=$((room - 1)) kind=f
    [ ! -x "$1" ] || kind=x
    names="$names$mark+$newline$kind$1$mark+$newline"
    [ ! -s "$1" ] || { printf %s "$names" && names= && cat "$1"; }
  elif [ -d "$1" ] && [ "$2" -gt 0 ]; then
    names="$names$mark+${newline}d$1$mark+$newline"
    for child in "$1"/* "$1"/.[!.]* "$1"/..?*; do send_tree "$child" "$(($2 - 1))"; done
  fi
}

# wipe FOLDER...: leaves each an empty folder, whatever a job has made of it. In a container it spares the folders that
# lead to other mounts, which are the engine's.
wipe() {
  for folder; do
    if [ -L "$folder" ] || [ ! -d "$folder" ]; then rm -f "$folder" && mkdir "$folder"; fi
    find "$folder" -xdev -type d ! -perm -700 -exec chmod u+rwx {} \;
    if [ "$place" = host ]; then set --; else set -- -user 65534; fi
    find "$folder" -xdev -mindepth 1 "$@" -prune -exec rm -rf {} +
  done
}

# ---- In a container, every job starts from the same files. The harness sets three lists of quoted folders:
# $writable has all the mounts that can be written to, $kept those that hold the program, and $spare what starts empty.

# Saves the program as it is now, in a file that has no name and so cannot be deleted.
# shellcheck disable=SC2154
keep() {
  eval "wipe $spare"
  # Some builds of BusyBox have no -delete, which saves each job a process.
  if find /dev/null -name none -delete; then delete=-delete; else delete='-exec rm -rf {} +'; fi
  exec 6>"$scratch/saved"
  rm -f "$scratch/saved" "$scratch"/std*
  eval "tar -cf - $kept" >&6 || echo failed
  # Whatever is written from now on must be newer than that file, however coarse the clock is.
  while echo >"$scratch/stdin" && [ -z "$(find -H "$scratch/stdin" -newer /dev/fd/6)" ]; do :; done
  expected=$(eval "survey $writable")
}

# Removes the last job's own files, and lists all others: once more if their owner has all rights, twice if they are new.
# It ends its shell, so it is called only within $( ).
survey() {
  # shellcheck disable=SC2086 # it may be several words
  exec find -H "$@" -xdev -mindepth 1 \( -path "$scratch/job/*" -o -path "$scratch/std*" \) $delete \
    -o -print ! -type d -newer /dev/fd/6 -print -print -o -perm -700 -print 2>&1
}

tidy() {
  [ "$(eval "survey $writable")" != "$expected" ] || return 0
  eval "wipe $writable"
  tar -xf /dev/fd/6 -C /
  expected=$(eval "survey $writable")
}

while IFS= read -r line; do
  eval "$line"
done 2>/dev/null
