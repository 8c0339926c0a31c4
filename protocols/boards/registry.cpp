#include "protocols/boards/registry.h"

#include "protocols/base/text.h"
#include "protocols/boards/eth32/board.h"
#include "protocols/boards/ethdio48/board.h"
#include "protocols/boards/fmodtcp/board.h"
#include "protocols/boards/lani2c/board.h"
#include "protocols/boards/modbus/board.h"
#include "protocols/boards/roeth/board.h"
#include "protocols/sim/simulator.h"

namespace pinbench {

const QList<BoardType> &boardTypes()
{
    static const QList<BoardType> types{
        fmodtcp::boardType(),  eth32::boardType(),  roeth::boardType(),
        ethdio48::boardType(), lani2c::boardType(), modbus::boardType(),
    };
    return types;
}

Result<BoardAddress> parseAddress(const QString &text)
{
    const QString scheme = text.section(u"://"_s, 0, 0).trimmed().toLower();
    QString host = text.section(u"://"_s, 1).trimmed();
    if (host.endsWith(u'/'))
        host.chop(1);

    QStringList known;
    for (const BoardType &type : boardTypes()) {
        for (const Transport transport : {Transport::Tcp, Transport::Udp}) {
            if (type.port(transport) == 0)
                continue;
            if (type.schemeFor(transport) == scheme)
                return BoardAddress::fromHost(type, transport, host);
            known.append(type.schemeFor(transport));
        }
    }
    return invalid(Tr::tr("“%1” is not a board address. Write SCHEME://HOST, where the scheme is one of %2.")
                       .arg(text, known.join(u", "_s)));
}

Result<SimulatorSetup> parseSimulatorSetup(const QString &text)
{
    TRY_LET(boardAddress, parseAddress(text.section(u'?', 0, 0)));
    if (boardAddress.endpoint.host == u"localhost")
        boardAddress = boardAddress.movedTo(QHostAddress::LocalHost);
    if (boardAddress.ip().isNull())
        return invalid(Tr::tr("A simulated board needs an IP address of this computer, not a host name."));
    SimulatorSetup setup{.address = boardAddress};
    const QStringList pairs = text.section(u'?', 1).split(u'&', Qt::SkipEmptyParts);
    for (const QString &pair : pairs)
        setup.options.insert(pair.section(u'=', 0, 0).toLower(), pair.section(u'=', 1));
    return setup;
}

} // namespace pinbench
