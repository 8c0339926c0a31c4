# Sourced by the tests here. It moves the test into a network namespace of its own, which has no link out,
# and gives it the means to plug simulated boards into adapters. The test's argument is the programs' folder.
set -euo pipefail
PATH=$1:$PATH:/usr/sbin:/sbin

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

# adapter NAME ADDRESS/PREFIX: an adapter of the test's computer, with a switch behind it
adapter() {
    ip link add "$1" type bridge
    ip address add "$2" broadcast + dev "$1"
    ip link set "$1" up
}

left_namespace() { [[ $(readlink "/proc/$1/ns/net") != "$(readlink /proc/self/ns/net)" ]]; }

# board ADAPTER SIMULATOR-ADDRESS ADDRESS/PREFIX...: a board on a host of its own. A simulator can only move
# to an address that its host has, so the later ones are given here too. It loses $loss percent of datagrams.
board() {
    local adapter=$1 simulated=$2 host address
    unshare -n sleep 600 &
    host=$!
    started+=("$host")
    wait_until left_namespace "$host"
    ip link add "v$host" master "$adapter" up type veth peer name wire netns "$host"
    for address in "${@:3}"; do nsenter -t "$host" -n ip address add "$address" broadcast + dev wire; done
    nsenter -t "$host" -n sh -c "ip link set wire up; $reverse_path_filter" 0
    nsenter -t "$host" -n pinbench-sim --loss "${loss:-0}" "$simulated" >"$work/$host" &
    started+=("$!")
    wait_until grep -qs '^ready' "$work/$host"
    wait_until sh -c "bridge link show dev v$host | grep -q forwarding && ip link show $adapter | grep -q 'state UP'"
}
