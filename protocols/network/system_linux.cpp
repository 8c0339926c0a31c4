#include "protocols/network/system.h"

#ifdef Q_OS_LINUX

#include "protocols/base/text.h"

#include <QFile>
#include <QHash>
#include <QScopeGuard>

#include <cstring>
#include <linux/neighbour.h>
#include <linux/rtnetlink.h>
#include <sys/socket.h>
#include <unistd.h>

namespace pinbench {
namespace {

/// Zeros where the bytes are too few.
template <typename T>
T structIn(QByteArrayView bytes)
{
    T value{};
    if (bytes.size() >= qsizetype{sizeof value})
        std::memcpy(&value, bytes.data(), sizeof value);
    return value;
}

QByteArrayView skipAligned(QByteArrayView bytes, qsizetype size)
{
    return bytes.sliced(std::min(bytes.size(), (size + 3) & ~qsizetype{3}));
}

/// A row of one of the kernel's tables.
template <typename Header>
struct KernelRow {
    Header header;
    QHash<int, QByteArray> attributes;

    explicit KernelRow(QByteArrayView bytes) : header(structIn<Header>(bytes))
    {
        constexpr qsizetype headSize = sizeof(rtattr);
        for (bytes = skipAligned(bytes, sizeof(Header)); !bytes.isEmpty();) {
            const auto attribute = structIn<rtattr>(bytes);
            if (attribute.rta_len < headSize || attribute.rta_len > bytes.size())
                break;
            attributes.insert(attribute.rta_type,
                              bytes.first(attribute.rta_len).sliced(headSize).toByteArray());
            bytes = skipAligned(bytes, attribute.rta_len);
        }
    }
};

template <typename Header>
QList<KernelRow<Header>> kernelTable(quint16 request, const Header &filter)
{
    constexpr qsizetype headSize = sizeof(nlmsghdr);
    const int handle = socket(AF_NETLINK, SOCK_RAW | SOCK_CLOEXEC, NETLINK_ROUTE);
    if (handle < 0)
        return {};
    const auto closing = qScopeGuard([handle] { close(handle); });
    const struct {
        nlmsghdr head;
        Header body;
    } message{{.nlmsg_len = headSize + sizeof(Header),
               .nlmsg_type = request,
               .nlmsg_flags = NLM_F_REQUEST | NLM_F_DUMP},
              filter};
    if (send(handle, &message, sizeof message, 0) < 0)
        return {};
    QList<KernelRow<Header>> rows;
    QByteArray buffer(qsizetype{32} * 1024, Qt::Uninitialized);
    for (qsizetype size = 0; (size = recv(handle, buffer.data(), buffer.size(), 0)) > 0;) {
        for (QByteArrayView rest(buffer.constData(), size); !rest.isEmpty();) {
            const auto head = structIn<nlmsghdr>(rest);
            if (head.nlmsg_type < NLMSG_MIN_TYPE || head.nlmsg_len < headSize || head.nlmsg_len > rest.size())
                return rows;
            rows.emplaceBack(rest.first(head.nlmsg_len).sliced(headSize));
            rest = skipAligned(rest, head.nlmsg_len);
        }
    }
    return rows;
}

Neighbour::State neighbourState(quint16 bits)
{
    if ((bits & NUD_PERMANENT) != 0)
        return Neighbour::State::Fixed;
    if ((bits & NUD_REACHABLE) != 0)
        return Neighbour::State::Reachable;
    return (bits & (NUD_STALE | NUD_DELAY | NUD_PROBE)) != 0 ? Neighbour::State::Doubtful
                                                             : Neighbour::State::Unanswered;
}

} // namespace

QList<Neighbour> neighbourTable()
{
    QList<Neighbour> table;
    const auto rows = kernelTable(RTM_GETNEIGH, ndmsg{.ndm_family = AF_INET});
    for (const auto &row : rows) {
        if ((row.header.ndm_state & NUD_NOARP) != 0)
            continue;
        const qint64 ticks = structIn<nda_cacheinfo>(row.attributes.value(NDA_CACHEINFO)).ndm_confirmed;
        Neighbour neighbour{.ip = ipFromBytes(row.attributes.value(NDA_DST)),
                            .adapter = row.header.ndm_ifindex,
                            .state = neighbourState(row.header.ndm_state),
                            .sinceAnswer = std::chrono::milliseconds(ticks * 1000 / sysconf(_SC_CLK_TCK))};
        if (const QByteArray mac = row.attributes.value(NDA_LLADDR);
            mac.size() == Mac::size && neighbour.state != Neighbour::State::Unanswered)
            neighbour.mac = Mac(mac);
        table.append(neighbour);
    }
    return table;
}

QList<Route> routeTable()
{
    QList<Route> table;
    const auto rows = kernelTable(RTM_GETROUTE, rtmsg{.rtm_family = AF_INET});
    for (const auto &row : rows) {
        if (row.header.rtm_table == RT_TABLE_MAIN && row.header.rtm_type == RTN_UNICAST)
            table.append({{ipFromBytes(row.attributes.value(RTA_DST)), maskOfPrefix(row.header.rtm_dst_len),
                           ipFromBytes(row.attributes.value(RTA_GATEWAY))},
                          structIn<int>(row.attributes.value(RTA_OIF)),
                          structIn<quint32>(row.attributes.value(RTA_PRIORITY))});
    }
    return table;
}

QList<int> subordinateAdapters()
{
    QList<int> indexes;
    const auto rows = kernelTable(RTM_GETLINK, ifinfomsg{});
    for (const auto &row : rows) {
        if (row.attributes.contains(IFLA_MASTER))
            indexes.append(row.header.ifi_index);
    }
    return indexes;
}

PathFilter pathFilterOf(const QString &adapterName)
{
    const auto setting = [](const QString &name) {
        QFile file(u"/proc/sys/net/ipv4/conf/%1/rp_filter"_s.arg(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll().trimmed().toInt() : 0;
    };
    return static_cast<PathFilter>(std::clamp(std::max(setting(u"all"_s), setting(adapterName)), 0, 2));
}

QString tieToAdapter(qintptr socket, int adapter)
{
    // Any user may do this since Linux 5.7.
    const bool tied =
        setsockopt(static_cast<int>(socket), SOL_SOCKET, SO_BINDTOIFINDEX, &adapter, sizeof adapter) == 0;
    return tied ? QString() : qt_error_string();
}

void bypassGateways(qintptr socket)
{
    const int on = 1;
    setsockopt(static_cast<int>(socket), SOL_SOCKET, SO_DONTROUTE, &on, sizeof on);
}

} // namespace pinbench

#endif
