# Sourced by the tests here. It moves the test into a network namespace of its own, which has no link out,
# and gives it the means to plug simulated boards into adapters. The test's argument is the programs' folder.
set -euo pipefail
programs=$1
PATH=$programs:$PATH:/usr/sbin:/sbin

if [[ ${PINBENCH_IN_NAMESPACE:-} != 1 ]]; then
    if ! why=$(unshare -rn ip link add name near type veth peer name far 2>&1); then
        echo "Skipped: private network namespaces with veth adapters are not allowed here: $why"
        exit 77
    fi
    PINBENCH_IN_NAMESPACE=1 exec unshare -rn bash "$0" "$@"
fi

work=$(mktemp -d)
export XDG_DATA_HOME=$work/data
started=()
trap 'kill "${started[@]}" 2>/dev/null || true; rm -rf "$work"' EXIT

fail() { echo "FAILED: $*" >&2; exit 1; }
expect() { grep -qE -- "$2" <<<"$1" || fail "expected /$2/ in: $1"; }
expect_no() { ! grep -qE -- "$2" <<<"$1" || fail "did not expect /$2/ in: $1"; }

wait_until() {
    for _ in {1..400}; do "$@" && return; sleep 0.05; done
    fail "never happened: $*"
}

# reverse_path_filter 0|1, for every adapter of the namespace that it runs in
reverse_path_filter='for file in /proc/sys/net/ipv4/conf/*/rp_filter; do echo "$0" >"$file"; done'
sh -c "$reverse_path_filter" 0
ip link set lo up

# The command line has no more rights here than a user has.
pinbench-cli() { setpriv --bounding-set=-all --inh-caps=-all pinbench-cli "$@"; }
status_of() { "$@" 2>&1 && echo "status 0" || echo "status $?"; }

# adapter NAME [ADDRESS/PREFIX [METRIC]]: an adapter of the test's computer, with a switch behind it. It trusts
# a neighbour for about four seconds where a real one does for thirty.
adapter() {
    ip link add "$1" type bridge
    [[ -z ${2:-} ]] || ip address add "$2" broadcast + dev "$1" metric "${3:-0}"
    ip link set "$1" up
    echo 4000 >"/proc/sys/net/ipv4/neigh/$1/base_reachable_time_ms"
    echo 1 >"/proc/sys/net/ipv4/neigh/$1/delay_first_probe_time"
    echo 300 >"/proc/sys/net/ipv4/neigh/$1/retrans_time_ms"
}

left_namespace() { [[ $(readlink "/proc/$1/ns/net") != "$(readlink /proc/self/ns/net)" ]]; }
plug() {
    ip link set "$1" up
    wait_until sh -c "bridge link show dev $1 | grep -q forwarding && ip link show \$(ip -o link show $1 | grep -oP 'master \K\S+') | grep -q 'state UP'"
}
on_host() { nsenter -t "$host" -n "$@"; }

# computer ADAPTER ADDRESS/PREFIX [MAC]: another host, whose process is then $host. Its cable is named $cable,
# if that is set, and is left out of the switch if $unplugged is.
computer() {
    unshare -n sleep 600 &
    host=$!
    started+=("$host")
    wait_until left_namespace "$host"
    ip link add "${cable:-v$host}" master "$1" type veth peer name wire ${3:+address "$3"} netns "$host"
    on_host ip address add "$2" broadcast + dev wire
    on_host sh -c "ip link set lo up; ip link set wire up; $reverse_path_filter" 0
    [[ -n ${unplugged:-} ]] || plug "${cable:-v$host}"
}

# Gives a board's host the address that its simulator has moved to, with the prefix that is listed, or else 24.
follow_moves() {
    local line listed new
    while read -r line; do
        [[ $line == *"moved to "* ]] || { echo "$line" >&2; continue; }
        new=${line##* }/24
        for listed in "$@"; do [[ $listed != "${line##* }"/* ]] || new=$listed; done
        on_host sh -c "ip -4 address flush dev wire; ip address add $new broadcast + dev wire"
    done
}

# board ADAPTER SIMULATOR-ADDRESS ADDRESS/PREFIX [LATER-ADDRESS/PREFIX...]: a board on a host of its own. It
# loses $loss percent of datagrams. A mac option is that of the host too, also for an ETH-DIO-48.
board() {
    local simulated=$2 mac
    mac=$(grep -oP 'mac=\K[0-9a-f:]+' <<<"$2" || true)
    [[ $2 != ethdio48* ]] || simulated=${2%%\?*}
    computer "$1" "$3" "$mac"
    on_host sh -c 'echo 1 >/proc/sys/net/ipv4/ip_nonlocal_bind'
    nsenter -t "$host" -n pinbench-sim --loss "${loss:-0}" "$simulated" >"$work/$host" 2> >(follow_moves "${@:4}") &
    started+=("$!")
    wait_until grep -qs '^ready' "$work/$host"
}

# Plays a scene of tests/app/gui/network_scenes.cpp in the window.
scene() { "$programs/../tests/pinbench-tests" network_scenes "$@"; }

# Neither may reach the real system's services. This namespace's root needs no leave.
mkdir "$work/bin"
printf '#!/bin/sh\n[ ! -e "$0.refuses" ] || { echo "Request dismissed" >&2; exit 126; }\nexec "$@"\n' >"$work/bin/pkexec"
printf '#!/bin/sh\nexit 8\n' >"$work/bin/nmcli"
chmod +x "$work"/bin/*
PATH=$work/bin:$PATH
