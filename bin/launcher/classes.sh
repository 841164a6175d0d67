# shellcheck shell=bash disable=SC2154
# A class-data archive beside the jar halves the start-up time. It is optional: no failure here may stop a command.
# An archive fits one build of the JVM, one path of the jar and one width of pointers, so its name is made of those.
# The nodes of a cluster can then share an installation although their JVMs differ.

# Sets 'jvm' to text that tells builds of Java apart, without starting one.
identify_jvm() {
  local program=$java rest=$PATH: folder line
  while [[ $program != */* && -n $rest ]]; do
    folder=${rest%%:*}
    rest=${rest#*:}
    if [[ -f ${folder:-.}/java && -x ${folder:-.}/java ]]; then program=${folder:-.}/java; fi
  done
  # Looking in the usual places saves a readlink for each link.
  for folder in "${program%/bin/java}" /usr/lib/jvm/* ''; do
    [[ -f $folder/release && $program -ef $folder/bin/java ]] && break
  done
  if [[ -z $folder ]]; then
    resolve "$program"
    folder=${resolved%/bin/java}
  fi
  # A wrapper script has no release file, and is known only by its path.
  jvm=$program
  if [[ -r $folder/release ]]; then
    jvm=
    while read -r line; do
      case $line in IMPLEMENTOR=* | JAVA_VERSION=* | JAVA_RUNTIME_VERSION=* | OS_ARCH=*) jvm+=${line#*=} ;; esac
    done <"$folder/release"
  fi
}

# Sets 'digest' to a hash of some text, which is read as numbers of eight digits in base 64.
hash_text() {
  local digits=${1//[^0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ]/_} i
  digest=0
  for ((i = 0; i < ${#digits}; i += 8)); do
    digest=$(((digest * 1000003 + 64#${digits:i:8}) % 999999999989))
  done
}

is_current() {
  [[ -f $1 && -s $1 && ! $jar -nt $1 ]]
}

# A cut-off archive crashes the JVM, and bash cannot tell a file's size. So a mark is written once the archive is whole,
# and an archive that has changed since, as by a copy that was interrupted, is not trusted.
is_whole() {
  is_current "$1" && [[ -f $1.whole && ! $1 -nt $1.whole ]]
}

# Runs in a subshell. Arguments: the archive, and the option that sets the width of pointers.
write_class_archive() (
  local archive=$1 draft=$1.${HOSTNAME:-}.$$ old
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  trap 'rm -f "$draft"' EXIT
  # Find out before the rehearsal, which takes seconds, whether its result could be kept.
  rm -f "$archive" "$archive.whole" && echo >"$draft" && rm "$draft" || return
  for old in "${jar%.jar}"*.jsa{,.whole,.unsupported}; do
    if [[ $jar -nt $old ]]; then rm -f "$old"; fi
  done
  set -- "$java" "${options[@]}" -XX:+UseSerialGC -Xmn16m -Xmx64m "$2"
  if ! TMPDIR=${jar%/*} "$@" "-XX:ArchiveClassesAtExit=$draft" -cp "$jar" org.lzseq.cli.Rehearsal; then
    # A passing failure is tried again by the next command, but not a JVM that cannot share classes at all.
    ! "$@" -Xshare:on -version && "$@" -Xshare:off -version && rm -f "$draft" || return
  fi
  if [[ ! -s $draft ]]; then
    archive+=.unsupported
    echo "This JVM wrote no class-data archive. Delete this file to try again." >"$draft"
  fi
  # The jar's date may lie ahead of this machine's clock.
  if [[ $jar -nt $draft ]]; then touch -r "$jar" "$draft"; fi
  sync "$draft" || true
  chmod a+r "$draft" && mv -f "$draft" "$archive" || return
  [[ $archive == *.unsupported ]] || touch -r "$archive" "$archive.whole"
)

use_class_archive() {
  # The JVM compresses its pointers in a heap that is a little short of 32 GiB, or less.
  local archive pointers=-XX:+UseCompressedOops
  ((expected_heap <= 32736)) || pointers=-XX:-UseCompressedOops
  identify_jvm
  hash_text "$jvm$jar$((expected_heap <= 32736))"
  archive=${jar%.jar}-$digest.jsa
  if ! is_whole "$archive" && ! is_current "$archive.unsupported" && [[ -w ${jar%/*} ]]; then
    write_class_archive "$archive" "$pointers" </dev/null >/dev/null 2>&1 || true
  fi
  if is_whole "$archive"; then options+=("-XX:SharedArchiveFile=$archive"); fi
}
