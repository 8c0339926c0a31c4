#!/usr/bin/env bash
# Installs the build into a temporary prefix, and uses it from another folder.
# Arguments: the cmake program, and the build folder that has the install rules.
set -euo pipefail
source=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
simulator=
trap '[[ -z $simulator ]] || kill "$simulator"; rm -rf "$work"' EXIT

fail() { echo "FAILED: $*" >&2; exit 1; }

prefix="$work/a prefix"
bin=$prefix/bin
share=$prefix/share
manual=$share/doc/pinbench
DESTDIR= "$1" --install "$2" --prefix "$prefix" >/dev/null
mkdir "$work/elsewhere"
cd "$work/elsewhere"
export XDG_DATA_HOME=$work/data XDG_RUNTIME_DIR=$work QT_QPA_PLATFORM=offscreen LC_ALL=C.UTF-8 LANGUAGE=en

# The desktop's files name each other, and programs that are there.
entry=$share/applications/pinbench.desktop
metainfo=$share/metainfo/invalid.pinbench.pinbench.metainfo.xml
mime=$share/mime/packages/pinbench.xml
key() { sed -n "s/^$1=\([^ ;]*\).*/\1/p" "$entry"; }
has() { grep -qF -- "$2" "$1" || fail "${1##*/} lacks $2"; }

for program in $(key Exec); do [[ -x $bin/$program ]] || fail "the desktop entry runs $program"; done
has "$share/icons/hicolor/scalable/apps/$(key Icon).svg" "<svg"
has "$mime" "type=\"$(key MimeType)\""
has "$mime" 'pattern="*.pinbench"'
has "$metainfo" "<mediatype>$(key MimeType)<"
has "$metainfo" ">${entry##*/}</launchable>"
for language in de fr; do
    has "$entry" "Comment[$language]="
    has "$metainfo" "<summary xml:lang=\"$language\">"
    has "$mime" "<comment xml:lang=\"$language\">"
done

has "$manual/copyright" "Qt Charts"
for part in README.md docs resources/chips resources/examples; do
    diff -r "$source/$part" "$manual/$part" || fail "$part is not installed as it is"
done

# A man page has an entry for each option in --help, and for no other.
plain_page() { sed 's/\\-/-/g' "$share/man/man1/$1.1"; }
options() { { grep -oE -- '(^|[ "])--?[a-z][a-z0-9-]*' || true; } | tr -d ' "' | sort -u; }
help_options() { sed -nE 's/^  (-[^ ,]+(, -[^ ,]+)*).*/\1/p' | options; }
page_options() { sed -n '/^\.TP/{n;p}' | options; }
same() { [[ $2 == "$3" ]] || fail "$1: --help has [$(xargs <<<"$2")], the man page has [$(xargs <<<"$3")]"; }

for program in pinbench pinbench-cli pinbench-sim; do
    version=$("$bin/$program" --version)
    has "$share/man/man1/$program.1" "\"Pinbench ${version##* }\""
    help=$("$bin/$program" --help)
    # pinbench-cli takes -h, but its help names only the long form.
    listed=$({ help_options <<<"$help"; echo -h; } | sort -u)
    same "$program" "$listed" "$(plain_page $program | sed -n '/^\.SH OPTIONS/,/^\.SH/p' | page_options)"
done

help=$("$bin/pinbench-cli" --help)
common=$(help_options <<<"$help")
commands=$(sed -nE 's/^  ([a-z][^ ]*).*/\1/p' <<<"$help")
same commands "$commands" "$(plain_page pinbench-cli | sed -nE 's/^\.SS ([^ ]+).*/\1/p')"
fitting=$(plain_page pinbench-cli | sed -n '/^\.SH CHIPS/,/^\.SH/p')
for command in $commands; do
    own=$("$bin/pinbench-cli" "$command" --help | help_options | comm -23 - <(echo "$common"))
    described=$(plain_page pinbench-cli | sed -nE "/^\.SS $command( |$)/,/^\.S[SH]/p")
    [[ $fitting != *" $command,"* ]] || described+=$'\n'$fitting
    same "$command" "$own" "$(page_options <<<"$described")"
done

# The installed programs work together, on the installed examples.
board=eth32://127.0.250.41
exec {served}< <(exec "$bin/pinbench-sim" $board)
simulator=$!
read -r -t 60 -u "$served" line && [[ $line == ready* ]] || fail "the simulator did not start"
cli() { "$bin/pinbench-cli" --timeout 20000 "$@"; }

for level in 1 0; do
    cli set $board p0.0=$level p0.0.direction=output
    [[ $(cli get $board p1.0) == "p1.0 $level" ]] || fail "p1.0 does not follow p0.0 to $level"
done
steps=$(cli check $board "$manual/resources/examples/demo-plan.csv" --yes --report report.html) ||
    fail "the example plan does not pass: $steps"
has report.html "p1.0"
echo "The installation is whole, and works."
