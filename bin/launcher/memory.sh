# shellcheck shell=bash disable=SC2034,SC2154
# How large the heap may grow. Sizes are in MiB, and 0 means no limit.

# Tests point this at a mock of /proc and /sys.
system=${LZSEQ_TEST_SYSTEM:-}

# Lowers 'group_limit' to the least limit of a control group and its parents. Slurm sets the limit on the job, some
# levels above the process, where Java 17 does not look. Arguments: the mount point, the group and the limit's file.
read_group_limits() {
  local group=${2%/} bytes
  while true; do
    # No limit is "max" in cgroup v2, and a number of 19 digits in v1.
    if [[ -r $1$group/$3 ]] && read -r bytes <"$1$group/$3" && [[ $bytes =~ ^[0-9]{7,18}$ ]]; then
      ((group_limit > 0 && group_limit < bytes >> 20)) || group_limit=$((bytes >> 20))
    fi
    [[ $group == */* ]] || break
    group=${group%/*}
  done
}

# Sets 'machine', 'group_limit' and 'address_limit'. Only Linux has these files.
read_limits() {
  local kib controllers group limits='' address='Max address space +([0-9]{1,18}) '
  machine=0 group_limit=0 address_limit=0
  if [[ -r $system/proc/meminfo ]] && read -r _ kib _ <"$system/proc/meminfo"; then
    machine=$((kib >> 10))
  fi
  if [[ -r $system/proc/self/cgroup ]]; then
    while IFS=: read -r _ controllers group; do
      case ,$controllers, in
        ,,) read_group_limits "$system/sys/fs/cgroup" "$group" memory.max ;;
        *,memory,*) read_group_limits "$system/sys/fs/cgroup/memory" "$group" memory.limit_in_bytes ;;
      esac
    done <"$system/proc/self/cgroup"
  fi
  # To capture what 'ulimit -v' prints would take a subshell.
  if [[ -r /proc/self/limits ]]; then read -r -d '' limits </proc/self/limits || true; fi
  if [[ $limits =~ $address ]]; then address_limit=$((BASH_REMATCH[1] >> 20)); fi
}

lower_heap() {
  ((heap > 0 && heap <= $1)) || heap=$1
}

# Sets 'budget' to the heap that --max-memory allows. It bounds the whole process, of which the JVM needs 64 MiB outside
# the heap. lzseq itself reports bad sizes.
read_budget() {
  local argument previous='' size=''
  for argument in "$@"; do
    [[ $previous == --max-memory ]] && size=$argument
    [[ $argument == --max-memory=* ]] && size=${argument#*=}
    previous=$argument
  done
  budget=0
  if to_mib "$size" && ((mib >= 128)); then budget=$((mib - 64)); fi
}

# 'ulimit -v' counts what is reserved, used or not. Left alone, the JVM reserves 1 GiB for classes and 240 MiB for
# compiled code, and malloc 64 MiB for each thread. With these settings, 448 MiB hold all but the heap and mapped files.
fit_address_limit() {
  local room=$((address_limit - 448))
  ((room >= 64)) || fail "'ulimit -v' allows $address_limit MiB of address space, and Java needs 512 MiB; raise it"
  options+=(-XX:CompressedClassSpaceSize=32m -XX:ReservedCodeCacheSize=48m)
  export MALLOC_ARENA_MAX=${MALLOC_ARENA_MAX:-1}
  # Indexes are mapped into the same space, so half is left for them unless the user says otherwise.
  if ((budget > 0 || user_heap > 0)); then
    lower_heap "$room"
  elif ((expected_heap == 0 || expected_heap > room / 2)); then
    heap=$((room > 128 ? room / 2 : 64))
  fi
}

# Sets 'heap', which is 0 where the JVM is to take its percentage of the machine, and 'expected_heap', which is the size
# that comes of it.
choose_heap() {
  read_limits
  read_budget "$@"
  ((stated_memory == 0)) || machine=$stated_memory
  heap=$user_heap
  if ((budget > 0)); then
    if ((user_heap > budget)); then
      echo "lzseq: warning: --max-memory lowers the heap from the ${user_heap}m in JAVA_OPTS to ${budget}m" >&2
    fi
    lower_heap "$budget"
  elif ((user_heap == 0)); then
    heap=$site_heap
    if ((group_limit > 0 && (machine == 0 || group_limit < machine))); then
      ((heap > 0)) || heap=$((group_limit * percentage / 100))
      # The JVM's own memory counts against the group too.
      lower_heap $((group_limit > 192 ? group_limit - 96 : group_limit / 2))
    fi
  fi
  expected_heap=$((heap > 0 ? heap : machine * percentage / 100))
  ((address_limit == 0)) || fit_address_limit
  ((heap == 0)) || expected_heap=$heap
}
