#pragma once

#include <QList>
#include <QString>

namespace fushi {

struct LocalNetwork {
    QString address; ///< this computer's on it, in IPv4
    QString label;   ///< for users, with the address
};

/// Those that are up, the likeliest for a classroom first and this computer's own loopback last.
QList<LocalNetwork> localNetworks();

} // namespace fushi
