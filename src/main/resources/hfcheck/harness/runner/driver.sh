# shellcheck shell=sh disable=SC2317,SC2329 # the harness calls the functions
# The protocol between the harness (Driver.java), this script and worker.sh.
#
#   harness --- commands ---> driver --- one line a job ---> worker ---> job
#      ^------- answers --------+------------------------------+
#
# The driver is a shell that reads this file, and then the harness's commands, from its standard input. It runs on the
# host, or as process 1 of a container. It never waits for a job, so it is always free to look at one or to stop it.
# However the harness ends, the input ends, and everything here is stopped.
#
# The driver and the worker share one standard output. MARK is a random word, and no job is given the lines below.
#   MARK-   ends an answer of the driver
#   MARK+   ends a file's name or content from the worker; an empty name ends the list of files
#
# One job:
#   1. The harness puts the job's files in an empty folder. In a container it uses printf, or receive for a large file.
#   2. to_worker 'run ... && send ...'. The worker forks once, waits, and says "ended STATUS".
#   3. While the job runs, the harness may ask for processes and threads. It alone keeps the time and memory limits.
#   4. If nothing of the job can be left, the worker says "ended STATUS cleanly", and sends the job's files at once.
#   5. In every other case, and if "ended" fell within an answer of step 3, the harness calls stop_worker and drops all
#      that it reads up to the end of that answer. Then it has a new worker send the files.
#   6. In a container, tidy or tidy_if_needed makes the next folder ready while the harness judges.
# On the host, the harness writes and reads the files itself, and nothing is sent.
#
#   $1  a scratch folder   $2  "container" or "host"   $3  MARK   $4  worker.sh's text   $5  the worker's shell
scratch=$1 place=$2 mark=$3 worker_script=$4 worker_shell=$5 worker='' block=512 reader=cat
# shellcheck disable=SC2034 # quoted words spell a line break as "$newline"
newline='
'

# to_worker LINE
to_worker() {
  [ -n "$worker" ] || start_worker
  printf '%s\n' "$1" >&3
}

# On the host the worker leads a process group, so that one signal reaches all that a job started.
start_worker() {
  set -- -c "$worker_script" hfcheck-worker "$scratch" "$place" "$mark" "$block" "$reader"
  if [ "$reader" = bash ]; then set -- bash --posix "$@"; else set -- "$worker_shell" "$@"; fi
  if [ "$place" = host ]; then
    if command -v setsid >/dev/null; then set -- setsid "$@"; else set -m; fi
  fi
  HFCHECK_JOB=$mark "$@" <&4 3>&- 4<&- 2>/dev/null &
  worker=$!
  set +m
}

# Stops the worker, its job, and all that the job started.
stop_worker() {
  if [ "$place" = container ]; then
    # Until none is left, or the next fork could meet the limit on processes.
    while kill -9 -1; do :; done
  else
    stop_on_host
  fi
  wait
  worker=
  # A line that it had not yet read is not for the next worker.
  echo "$mark" >&3
  while IFS= read -r unread <&4 && [ "$unread" != "$mark" ]; do :; done
} 2>/dev/null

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

# The job may have taken the last process. Without "command eval", a failed fork would end this shell.
processes() {
  echo "worker $worker"
  command eval 'grep -h -e ^Pid: -e ^PPid: -e ^NSsid: -e ^VmHWM: /proc/[0-9]*/status'
  kill -0 "$worker" || echo "ended 137"
} 2>/dev/null

# threads FILE...: each line of these files of /proc, after its file's name.
threads() {
  command eval 'grep "" /dev/null "$@"'
} 2>/dev/null

# receive BYTES: prints that much of the input. The shell and head both read ahead, so the harness sends the bytes only
# after the answer that comes before this command, and sends nothing more until the answer that comes after it.
receive() {
  LC_ALL=C head -c "$1"
}

# unpack BYTES FOLDER: receives a tar file. What cannot be unpacked must still be read, or it would be run as commands.
unpack() {
  receive "$1" | {
    mkdir -p "$2" && tar -xf - -C "$2" || echo failed
    cat >/dev/null
  }
}

# pack FOLDER MAX_BYTES: prints it as a tar file. Apple's tar would add files of its own without the variable.
pack() {
  [ -d "$1" ] && [ ! -L "$1" ] || return
  { packed=$({ { COPYFILE_DISABLE=1 tar -cf - -C "$1" . </dev/null; echo $? >&6; } | head -c "$2" >&5; } 6>&1); } 5>&1
  [ "$packed" = 0 ]
} 2>/dev/null

# wipe FOLDER...: leaves each an empty folder, whatever a job has made of it.
wipe() {
  for folder; do
    if [ -L "$folder" ] || [ ! -d "$folder" ]; then rm -f "$folder"; fi
  done
  mkdir -p "$@"
  chmod -R u+rwx "$@"
  find "$@" -xdev -mindepth 1 -delete
} 2>/dev/null

is_open() {
  [ -d "$1" ] && [ -r "$1" ] && [ -w "$1" ] && [ -x "$1" ] && [ ! -L "$1" ]
}

# Wipes all of $emptied, with one process where that will do. With no locale to load, a tool starts sooner.
# shellcheck disable=SC2086,SC2154 # the harness sets it, to folders with plain names
tidy() {
  patterns=
  for folder in $emptied; do
    if ! is_open "$folder"; then
      wipe $emptied
      return
    fi
    patterns="$patterns $folder/* $folder/.[!.]* $folder/..?*"
  done
  LC_ALL=C rm -rf $patterns || wipe $emptied
} 2>/dev/null

# tidy_if_needed LAST_FOLDER FOLDER...: the last job's files may stay if the harness has seen them all and found them
# small, and the other folders are empty. Jobs take turns in many folders, so one rm serves many jobs.
tidy_if_needed() {
  needed=
  is_open "$1" || needed=yes
  for file in "$1"/* "$1"/.[!.]* "$1"/..?*; do
    [ ! -e "$file" ] || { [ -f "$file" ] && [ -r "$file" ]; } || needed=yes
  done
  shift
  for folder; do
    is_open "$folder" || needed=yes
    for file in "$folder"/* "$folder"/.[!.]* "$folder"/..?*; do
      if [ -e "$file" ] || [ -L "$file" ]; then needed=yes; fi
    done
  done
  [ -z "$needed" ] || tidy
}

finish() {
  stop_on_host
  chmod -R u+rwx "$scratch"
  rm -rf "$scratch"
} 2>/dev/null

if [ "$place" = host ]; then
  trap finish EXIT
  trap exit HUP INT TERM PIPE
  # Most shells count ulimit -f in 512 bytes, but Apple's counts in 1,024.
  if (ulimit -f 1 && trap '' XFSZ && printf '%600s' '' >"$scratch/stdout") 2>/dev/null; then block=1024; fi
fi

# The worker reads from 4 what is written to 3.
if mkfifo "$scratch/queue"; then
  # shellcheck disable=SC2094 # both ends are wanted
  exec 3<>"$scratch/queue" 4<"$scratch/queue"
  rm "$scratch/queue"
elif [ "$place" = host ]; then
  exit
fi
