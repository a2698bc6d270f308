#include "core/studies/listening/local_networks.h"

#include <QCoreApplication>
#include <QNetworkInterface>

#include <map>

namespace fushi {
namespace {

struct LocalNetworks {
    Q_DECLARE_TR_FUNCTIONS(LocalNetworks)
};

bool isPrivateAddress(const QHostAddress& address)
{
    return std::ranges::any_of(
        std::array{"10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "169.254.0.0/16"},
        [&](const char* range) { return address.isInSubnet(QHostAddress::parseSubnet(range)); });
}

/// With its place in the list.
std::pair<int, QString> kindOf(const QNetworkInterface& adapter, const QHostAddress& address)
{
    if (address.isLoopback())
        return {4, LocalNetworks::tr("This computer only")};
    const QString name = adapter.humanReadableName();
    if (!isPrivateAddress(address))
        return {3, LocalNetworks::tr("%1, which may be open to the internet").arg(name)};
    if (adapter.type() == QNetworkInterface::Wifi)
        return {0, LocalNetworks::tr("Wi-Fi (%1)").arg(name)};
    if (adapter.type() == QNetworkInterface::Ethernet)
        return {1, LocalNetworks::tr("Cable (%1)").arg(name)};
    return {2, name};
}

} // namespace

QList<LocalNetwork> localNetworks()
{
    std::multimap<int, LocalNetwork> ranked;
    for (const QNetworkInterface& adapter : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry& entry : adapter.addressEntries()) {
            if (!adapter.flags().testFlag(QNetworkInterface::IsRunning) ||
                entry.ip().protocol() != QAbstractSocket::IPv4Protocol)
                continue;
            const auto [rank, kind] = kindOf(adapter, entry.ip());
            ranked.insert({rank, {entry.ip().toString(), kind + ": " + entry.ip().toString()}});
        }
    }
    QList<LocalNetwork> networks;
    for (const auto& [rank, network] : ranked)
        networks << network;
    return networks;
}

} // namespace fushi
