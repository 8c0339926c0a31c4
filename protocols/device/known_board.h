#pragma once

#include "protocols/device/description.h"

namespace pinbench {

struct KnownChannel {
    QString name;
    ChannelKind kind = ChannelKind::Pin;
    Range range;

    bool operator==(const KnownChannel &other) const = default;
};

/// What a board was like when it last answered. It tells whether the board at an address is still that one.
struct KnownBoard {
    Identity identity;
    AddressSettings network;
    QList<KnownChannel> channels;
    bool onlyScanned =
        false; ///< It is known from a scan's answer, which tells other things than a connection.

    /// "ETH32, 105-AB291"
    [[nodiscard]] QString caption() const;

    bool operator==(const KnownBoard &other) const = default;
};

enum class Recognition {
    Same,
    Unchecked, ///< There is no MAC or serial to compare, and nothing else differs.
    Other,
};

/// With `fitted`, the user says what its channels are, so that they tell nothing.
Recognition recognise(const KnownBoard &expected, const KnownBoard &answering, bool fitted = false);

/// "Gateway 10.0.0.1 → 10.0.0.2", for each setting but the address that both tell. Empty if all agree.
QString networkChanges(const AddressSettings &before, const AddressSettings &after);

} // namespace pinbench
