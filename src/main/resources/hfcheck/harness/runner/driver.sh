# shellcheck shell=sh disable=SC2317 # the functions are called through eval
# Runs the harness's jobs, on the host or as process 1 of a container. It reads one shell command per line.
# Its standard input is also its lifeline: however the harness ends, the input ends, and everything here is stopped.
#   $1  a scratch folder   $2  "container" or "host"   $3  a random word that ends each answer
scratch=$1 place=$2 mark=$3
# shellcheck disable=SC2034 # quoted words spell a line break as "$newline"
newline='
'

# start FOLDER MAX_BLOCKS STDIN COMMAND
# Says "started PID", and later "ended STATUS". The loop below stays free to take "sweep" meanwhile.
start() {
  (
    [ -z "$job_control" ] || set -m
    (
      cd "$1" || exit 126
      # shellcheck disable=SC3045 # every shell in use has it
      ulimit -c 0
      ulimit -f "$2"
      # When memory runs out, the kernel must pick the job and not this script.
      [ "$place" = host ] || echo 1000 >/proc/self/oom_score_adj
      export HFCHECK_JOB="$mark"
      eval "exec $new_group $4"
    ) <"$3" >"$scratch/stdout" 2>"$scratch/stderr" &
    [ "$place" = container ] || echo "$!" >"$scratch/group"
    echo "started $!"
    wait "$!"
    echo "ended $?"
  ) 2>/dev/null &
}

# sweep PID: stops the job and all that it started.
sweep() {
  if [ "$place" = container ]; then
    # Until none is left, or the next fork could meet the limit on processes.
    while kill -9 -1; do :; done
  else
    kill -9 "-$1"
    : >"$scratch/group"
  fi
} 2>/dev/null

memory() {
  # The job may have taken the last process. Without "command", a failed fork would end this shell.
  command eval 'grep -h -e ^Pid: -e ^PPid: -e ^VmHWM: /proc/[0-9]*/status'
} 2>/dev/null

# wipe FOLDER...
wipe() {
  find "$@" -xdev -mindepth 1 -delete || {
    mkdir -p "$@"
    chmod -R u+rwx "$@"
    find "$@" -xdev -mindepth 1 -delete
  }
} 2>/dev/null

# send INPUT_NAME MAX_FILES: the name and content of each regular file that the job wrote, never through a link.
send() {
  sent=0
  for file in "$scratch/stdout" "$scratch/stderr" "$scratch"/job/*; do
    if [ -f "$file" ] && [ ! -L "$file" ] && [ "$file" != "$scratch/job/$1" ]; then
      [ "$((sent += 1))" -le "$2" ] || break
      printf '%s%s\n' "${file#"$scratch"/}" "$mark"
      [ ! -s "$file" ] || cat "$file"
      echo "$mark"
    fi
  done
} 2>/dev/null

finish() {
  [ "$place" = host ] || exit 0
  group=$(cat "$scratch/group")
  [ -z "$group" ] || sweep "$group"
  # A process that left its group still carries the job's variable.
  # shellcheck disable=SC2013 # these paths hold no spaces
  for environment in $(grep -l "HFCHECK_JOB=$mark" /proc/[0-9]*/environ); do
    process=${environment%/environ}
    kill -9 "${process#/proc/}"
  done
  chmod -R u+rwx "$scratch"
  rm -rf "$scratch"
  exit 0
} 2>/dev/null

new_group='' job_control=''
if [ "$place" = host ]; then
  trap finish HUP INT TERM PIPE
  # Each job leads a process group, so that one signal reaches all of it.
  if command -v setsid >/dev/null; then new_group=setsid; else job_control=yes; fi
else
  mkdir "$scratch/job" "$scratch/home"
fi

while IFS= read -r line; do
  eval "$line"
done
finish
