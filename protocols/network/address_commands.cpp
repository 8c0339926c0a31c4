#include "protocols/base/text.h"
#include "protocols/network/system.h"

#include <QProcess>
#include <QRegularExpression>
#include <QStandardPaths>

namespace pinbench {
namespace {

/// `command` once for each address, with %1 for the address.
QString forEachAddress(const QList<NetworkConfig> &addresses, const QString &command,
                       const QString &separator)
{
    QStringList commands;
    for (const NetworkConfig &address : addresses)
        commands.append(QString(command).replace(u"%1"_s, address.toString()));
    return commands.join(separator);
}

#ifndef Q_OS_WIN

/// So that a Wi-Fi in the same subnet keeps its traffic.
constexpr QStringView lowPriority = u"9000";

QString shellWord(QString word)
{
    static const QRegularExpression plain(uR"(^[\w.:@-]+\z)"_s);
    return plain.match(word).hasMatch() ? word : u'\'' + word.replace(u'\'', uR"('\'')"_s) + u'\'';
}

enum class Management { None, Idle, Connected };

Management managementOf(const QString &adapterName)
{
    constexpr int disconnected = 30;
    constexpr int connected = 100;
    QProcess nmcli;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert(u"LC_ALL"_s, u"C"_s);
    nmcli.setProcessEnvironment(environment);
    nmcli.start(u"nmcli"_s, {u"-g"_s, u"GENERAL.STATE"_s, u"device"_s, u"show"_s, adapterName});
    const QByteArray answer = nmcli.waitForFinished(2000) ? nmcli.readAllStandardOutput() : QByteArray();
    const int state = answer.split(' ').constFirst().toInt();
    if (state < disconnected || answer.contains("externally"))
        return Management::None;
    return state == connected ? Management::Connected : Management::Idle;
}

QStringList shellHelper(const QString &script)
{
    // It must outlive Pinbench, whatever ends that.
    return {u"/bin/bash"_s, u"-c"_s, u"trap '' HUP INT PIPE TERM; "_s + script};
}

#endif

} // namespace

#ifdef Q_OS_WIN

AddressCommands addressCommands(const QString & /*adapterName*/, int adapter,
                                const QList<NetworkConfig> &addresses)
{
    const QString index = QString::number(adapter);
    const QString netsh = u"netsh interface ipv4 "_s;
    // Without the first, an added address would switch DHCP off.
    const QString add =
        netsh + u"set interface "_s + index + u" dhcpstaticipcoexistence=enabled store=active\n"_s +
        forEachAddress(addresses, netsh + u"add address "_s + index + u" %1 store=active"_s, u"\n"_s);
    QList<NetworkConfig> bare = addresses;
    for (NetworkConfig &address : bare)
        address.mask.clear();
    const QString remove =
        forEachAddress(bare, netsh + u"delete address "_s + index + u" %1 store=active"_s, u"\n"_s);
    // An elevated process gets no pipe, so it waits for the one that has started it.
    const QString script =
        u"$job = '%1; Wait-Process -Id ' + $PID + '; %2'; $code = [Convert]::ToBase64String([Text.Encoding]::Unicode.GetBytes($job)); "
        "Start-Process powershell -Verb RunAs -WindowStyle Hidden -ErrorAction Stop -ArgumentList '-NoProfile','-EncodedCommand',$code; "
        "[Console]::In.ReadToEnd()"_s.arg(add, remove)
            .replace(u'\n', u"; "_s);
    const QString shell = QStandardPaths::findExecutable(u"powershell"_s);
    if (shell.isEmpty())
        return {.addByHand = add, .removeByHand = remove};
    return {add, remove, {shell, u"-NoProfile"_s, u"-NonInteractive"_s, u"-Command"_s, script}, add, remove};
}

#else

AddressCommands addressCommands(const QString &adapterName, int /*adapter*/,
                                const QList<NetworkConfig> &addresses)
{
    const QString name = shellWord(adapterName);
    const QString device = u" %1 dev "_s + name + u" metric "_s + lowPriority.toString();
    const QString list = forEachAddress(addresses, u"%1"_s, u","_s);
    AddressCommands commands{
        .addByHand = forEachAddress(addresses, u"sudo ip address add"_s + device, u"\n"_s),
        .removeByHand = forEachAddress(addresses, u"sudo ip address del"_s + device, u"\n"_s)};
    const Management management = managementOf(adapterName);
    if (management == Management::Connected) {
        commands.add = u"nmcli device modify %1 +ipv4.addresses %2"_s.arg(name, list);
        commands.remove = u"nmcli device modify %1 -ipv4.addresses %2"_s.arg(name, list);
    } else if (management == Management::Idle) {
        // While it looks for a DHCP server in vain, NetworkManager clears the adapter again and again.
        const QString profile = shellWord(u"pinbench-"_s + adapterName);
        commands.add =
            u"nmcli connection add save no type ethernet ifname %1 con-name %2 autoconnect no ipv4.method manual ipv4.addresses %3 ipv4.route-metric %4 ipv6.method ignore && nmcli connection up %2"_s
                .arg(name, profile, list, lowPriority);
        commands.remove = u"nmcli connection delete "_s + profile;
    } else if (const QString pkexec = QStandardPaths::findExecutable(u"pkexec"_s); !pkexec.isEmpty()) {
        // Renewed for as long as the helper lives, so that it outlasts a pulled adapter, and even the
        // helper's death leaves nothing for long.
        commands.add = forEachAddress(
            addresses, u"ip address replace"_s + device + u" valid_lft 90 preferred_lft 90"_s, u" && "_s);
        commands.remove = forEachAddress(addresses, u"ip address del"_s + device, u"; "_s);
        commands.helper =
            QStringList(pkexec) +
            shellHelper(u"%1 && while read -rt 5; (($? > 128)); do %1; done 2>/dev/null; %2"_s.arg(
                commands.add, commands.remove));
    }
    if (management != Management::None)
        commands.helper = shellHelper(u"%1 && read -r; %2"_s.arg(commands.add, commands.remove));
    return commands;
}

#endif

} // namespace pinbench
