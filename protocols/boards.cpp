#include "protocols/boards.h"

#include "protocols/eth32/board.h"
#include "protocols/ethdio48/board.h"
#include "protocols/fmodtcp/board.h"
#include "protocols/lani2c/board.h"
#include "protocols/link/text.h"
#include "protocols/roeth/board.h"

namespace pinbench {

const QList<BoardType> &boardTypes()
{
    static const QList<BoardType> types{
        fmodtcp::boardType(),  eth32::boardType(),  roeth::boardType(),
        ethdio48::boardType(), lani2c::boardType(),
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

} // namespace pinbench
