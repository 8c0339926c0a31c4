<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>%1 is a loopback address, which only a simulated board that is already on loopback can take.</source>
        <translation>%1 ist eine Loopback-Adresse. Nur ein simuliertes Board, das bereits auf Loopback liegt, kann sie annehmen.</translation>
    </message>
    <message>
        <source>%1 has no parameter “%2”.</source>
        <translation>%1 hat keinen Parameter „%2“.</translation>
    </message>
    <message>
        <source>This board has no action “%1”. It has: %2.</source>
        <translation>Dieses Board hat keine Aktion „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>Run one of the actions that info lists.</source>
        <translation>Eine der Aktionen ausführen, die info auflistet.</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>nur lesbar</translation>
    </message>
    <message>
        <source>List a board’s identity, channels, settings and actions.</source>
        <translation>Identität, Kanäle, Einstellungen und Aktionen eines Boards auflisten.</translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translation>Das Ergebnis als JSON ausgeben.</translation>
    </message>
    <message>
        <source>How long to wait for each answer.</source>
        <translation>Wartezeit auf jede Antwort.</translation>
    </message>
    <message>
        <source>Save all traffic for Wireshark.</source>
        <translation>Den gesamten Datenverkehr für Wireshark speichern.</translation>
    </message>
    <message>
        <source>Go ahead with what would need confirming.</source>
        <translation>Auch ausführen, was sonst bestätigt werden müsste.</translation>
    </message>
    <message>
        <source>Show this help, or a command’s.</source>
        <translation>Diese Hilfe oder die eines Befehls anzeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>Usage: pinbench-cli COMMAND ...</source>
        <translation>Aufruf: pinbench-cli COMMAND ...</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Optionen:</translation>
    </message>
    <message>
        <source>An ADDRESS is SCHEME://HOST[:PORT], such as fmodtcp://192.168.1.40.</source>
        <translation>ADDRESS hat die Form SCHEME://HOST[:PORT], z. B. fmodtcp://192.168.1.40.</translation>
    </message>
    <message>
        <source>Usage: pinbench-cli %1</source>
        <translation>Aufruf: pinbench-cli %1</translation>
    </message>
    <message>
        <source>%1 does not take --%2.</source>
        <translation>%1 nimmt --%2 nicht an.</translation>
    </message>
    <message>
        <source>An argument is missing.</source>
        <translation>Ein Argument fehlt.</translation>
    </message>
    <message>
        <source>There are too many arguments.</source>
        <translation>Es sind zu viele Argumente angegeben.</translation>
    </message>
    <message>
        <source>See pinbench-cli --help.</source>
        <translation>Siehe pinbench-cli --help.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>Es gibt keinen Befehl „%1“.</translation>
    </message>
    <message>
        <source>The host name “%1” was not found.</source>
        <translation>Der Hostname „%1“ wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>No board answered on %1.</source>
        <translation>Kein Board hat geantwortet. Abgefragt: %1.</translation>
    </message>
    <message>
        <source>Find boards. Prints address, MAC, model, firmware and name.</source>
        <translation>Boards suchen. Gibt Adresse, MAC, Modell, Firmware und Namen aus.</translation>
    </message>
    <message>
        <source>Ask this host, and broadcast nothing.</source>
        <translation>Diesen Host fragen und keinen Broadcast senden.</translation>
    </message>
    <message>
        <source>Setting %1 failed. %2</source>
        <translation>Setzen von %1 fehlgeschlagen. %2</translation>
    </message>
    <message>
        <source>Written before that: %1. Nothing after it was sent.</source>
        <translation>Davor geschrieben: %1. Danach wurde nichts mehr gesendet.</translation>
    </message>
    <message>
        <source>%1 is lost at power-off until you run the save action.</source>
        <translation>%1 geht beim Ausschalten verloren, solange Sie die Aktion save nicht ausführen.</translation>
    </message>
    <message>
        <source>%1 is not kept by the board, and ends with this command.</source>
        <translation>%1 wird vom Board nicht behalten und endet mit diesem Befehl.</translation>
    </message>
    <message>
        <source>“%1” is not NAME=VALUE.</source>
        <translation>„%1“ hat nicht die Form NAME=VALUE.</translation>
    </message>
    <message>
        <source>Write channels and settings in the order given, and read them back.</source>
        <translation>Kanäle und Einstellungen in der angegebenen Reihenfolge schreiben und zurücklesen.</translation>
    </message>
    <message>
        <source>Give a board a new address, and look for it there.</source>
        <translation>Einem Board eine neue Adresse geben und es dort suchen.</translation>
    </message>
    <message>
        <source>There is no translation “%1”. There are: %2.</source>
        <translation>Es gibt keine Übersetzung „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>A control panel for Ethernet I/O boards.</source>
        <translation>Eine Bedienoberfläche für Ethernet-E/A-Boards.</translation>
    </message>
    <message>
        <source>Open the simulated demo bench.</source>
        <translation>Den simulierten Demo-Aufbau öffnen.</translation>
    </message>
    <message>
        <source>Use this language: en, de or fr.</source>
        <translation>Diese Sprache verwenden: en, de oder fr.</translation>
    </message>
    <message>
        <source>Serves simulated boards until it is stopped.</source>
        <translation>Stellt simulierte Boards bereit, bis es beendet wird.</translation>
    </message>
    <message>
        <source>Hold back the answers to each arriving segment.</source>
        <translation>Die Antworten auf jedes eintreffende Segment verzögern.</translation>
    </message>
    <message>
        <source>Such as fmodtcp://127.0.0.2. Without any, the demo bench is served.</source>
        <translation>Zum Beispiel fmodtcp://127.0.0.2. Ohne Angabe wird der Demo-Aufbau bereitgestellt.</translation>
    </message>
    <message>
        <source>“%1” is not a board address. Write SCHEME://HOST, where the scheme is one of %2.</source>
        <translation>„%1“ ist keine Board-Adresse. Schreiben Sie SCHEME://HOST, mit einem dieser Schemas: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a port. Use a number from 1 to 65535.</source>
        <translation>„%1“ ist kein Port. Verwenden Sie eine Zahl von 1 bis 65535.</translation>
    </message>
    <message>
        <source>The host is missing. Give the board’s IP address or its host name.</source>
        <translation>Der Host fehlt. Geben Sie die IP-Adresse oder den Hostnamen des Boards an.</translation>
    </message>
    <message>
        <source>%1 is not the address of a single board.</source>
        <translation>%1 ist nicht die Adresse eines einzelnen Boards.</translation>
    </message>
    <message>
        <source>“%1” is neither an IP address nor a host name.</source>
        <translation>„%1“ ist weder eine IP-Adresse noch ein Hostname.</translation>
    </message>
    <message>
        <source>The board took the write, but %1 did not change as asked.</source>
        <translation>Das Board hat den Schreibzugriff angenommen, aber %1 hat sich nicht wie verlangt geändert.</translation>
    </message>
    <message>
        <source>The reply is not valid: %1.</source>
        <translation>Die Antwort ist ungültig: %1.</translation>
    </message>
    <message>
        <source>Check the model and the port: something else may be answering there.</source>
        <translation>Prüfen Sie Modell und Port: Möglicherweise antwortet dort etwas anderes.</translation>
    </message>
    <message>
        <source>“%1” is not a MAC address. It has six pairs of digits, such as 00:50:c2:30:81:00.</source>
        <translation>„%1“ ist keine MAC-Adresse. Sie besteht aus sechs Ziffernpaaren, z. B. 00:50:c2:30:81:00.</translation>
    </message>
    <message>
        <source>“%1” is not an IP address. It has four numbers from 0 to 255, such as 192.168.1.40.</source>
        <translation>„%1“ ist keine IP-Adresse. Sie besteht aus vier Zahlen von 0 bis 255, z. B. 192.168.1.40.</translation>
    </message>
    <message>
        <source>“%1” is not a subnet mask. Write it as 255.255.255.0 or as 24.</source>
        <translation>„%1“ ist keine Subnetzmaske. Schreiben Sie sie als 255.255.255.0 oder als 24.</translation>
    </message>
    <message>
        <source>“%1” has no mask. Add the prefix length, such as %1/24.</source>
        <translation>„%1“ hat keine Maske. Ergänzen Sie die Präfixlänge, z. B. %1/24.</translation>
    </message>
    <message>
        <source>The mask %1 has holes: its 1 bits must all come first.</source>
        <translation>Die Maske %1 hat Lücken: Alle 1-Bits müssen vorn stehen.</translation>
    </message>
    <message>
        <source>The prefix length %1 cannot work. Use 1 to 30; 24 is the most common.</source>
        <translation>Die Präfixlänge %1 kann nicht funktionieren. Verwenden Sie 1 bis 30; üblich ist 24.</translation>
    </message>
    <message>
        <source>%1 is a multicast or reserved address, which no board can have.</source>
        <translation>%1 ist eine Multicast- oder reservierte Adresse, die kein Board haben kann.</translation>
    </message>
    <message>
        <source>%1 is the network address of its subnet.</source>
        <translation>%1 ist die Netzadresse des Subnetzes.</translation>
    </message>
    <message>
        <source>%1 is the broadcast address of its subnet.</source>
        <translation>%1 ist die Broadcast-Adresse des Subnetzes.</translation>
    </message>
    <message>
        <source>The gateway %1 is outside the subnet of %2.</source>
        <translation>Das Gateway %1 liegt außerhalb des Subnetzes von %2.</translation>
    </message>
    <message>
        <source>The board cannot be its own gateway.</source>
        <translation>Das Board kann nicht sein eigenes Gateway sein.</translation>
    </message>
    <message>
        <source>This board has no channel or setting named “%1”.</source>
        <translation>Dieses Board hat keinen Kanal und keine Einstellung namens „%1“.</translation>
    </message>
    <message>
        <source>%1 is changed by Set address in the window, or by set-ip.</source>
        <translation>%1 wird im Fenster mit „Adresse setzen“ oder mit set-ip geändert.</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 kann nur gelesen werden.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>“%1” is not allowed. Allowed: %2.</source>
        <translation>„%1“ ist nicht zulässig. Zulässig: %2.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 oder %2</translation>
    </message>
    <message>
        <source>%1 to %2, whole numbers</source>
        <translation>%1 bis %2, ganze Zahlen</translation>
    </message>
    <message>
        <source>up to %1 plain ASCII characters</source>
        <translation>bis zu %1 einfache ASCII-Zeichen</translation>
    </message>
    <message>
        <source>Another board (%1) already has the address %2. Nothing was changed.</source>
        <translation>Ein anderes Board (%1) hat bereits die Adresse %2. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Confirmed: the board answers at %1.</source>
        <translation>Bestätigt: Das Board antwortet unter %1.</translation>
    </message>
    <message>
        <source>The board is still at its old address, %1. %2</source>
        <translation>Das Board hat noch seine alte Adresse %1. %2</translation>
    </message>
    <message>
        <source>The %1 has no gateway setting.</source>
        <translation>Das Modell %1 hat keine Gateway-Einstellung.</translation>
    </message>
    <message>
        <source>%1 is this computer’s own address, on %2.</source>
        <translation>%1 ist die eigene Adresse dieses Computers, an %2.</translation>
    </message>
    <message>
        <source>%1 is outside this computer’s subnets, so the board may be out of reach afterwards.</source>
        <translation>%1 liegt außerhalb der Subnetze dieses Computers. Das Board ist danach möglicherweise nicht erreichbar.</translation>
    </message>
    <message>
        <source>The board keeps its address while any program or browser is connected to it. Close those and try again.</source>
        <translation>Das Board behält seine Adresse, solange ein Programm oder Browser mit ihm verbunden ist. Schließen Sie diese und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>FiveCo’s manual says that no part of the address should be 0 or 255.</source>
        <translation>Laut FiveCo-Handbuch soll kein Teil der Adresse 0 oder 255 sein.</translation>
    </message>
    <message>
        <source>Pump skid</source>
        <translation>Pumpenstation</translation>
    </message>
    <message>
        <source>Tank level</source>
        <translation>Füllstand</translation>
    </message>
    <message>
        <source>its function is %1, not %2</source>
        <translation>ihre Funktion ist %1 statt %2</translation>
    </message>
    <message>
        <source>it holds %1, which was not asked for</source>
        <translation>sie enthält %1, was nicht angefragt war</translation>
    </message>
    <message>
        <source>The board gave no value for %1.</source>
        <translation>Das Board hat keinen Wert für %1 geliefert.</translation>
    </message>
    <message>
        <source>It now holds %1.</source>
        <translation>Es enthält jetzt %1.</translation>
    </message>
    <message>
        <source>it is not a FiveCo frame</source>
        <translation>sie ist kein FiveCo-Frame</translation>
    </message>
    <message>
        <source>it claims %1 bytes of parameters, and the most is %2</source>
        <translation>sie gibt %1 Bytes Parameter an, möglich sind höchstens %2</translation>
    </message>
    <message>
        <source>its checksum is wrong</source>
        <translation>ihre Prüfsumme ist falsch</translation>
    </message>
    <message>
        <source>The reply is not valid: the value of %1 is cut short.</source>
        <translation>Die Antwort ist ungültig: der Wert von %1 ist abgeschnitten.</translation>
    </message>
    <message>
        <source>Something may be holding the line, or another program may be writing to it.</source>
        <translation>Möglicherweise hält etwas die Leitung fest, oder ein anderes Programm schreibt darauf.</translation>
    </message>
    <message>
        <source>It is now an output, but not at the level that it was given.</source>
        <translation>Der Pin ist jetzt ein Ausgang, hat aber nicht den vorgegebenen Pegel.</translation>
    </message>
    <message>
        <source>The board is restarting.</source>
        <translation>Das Board startet neu.</translation>
    </message>
    <message>
        <source>The board took the restart command.</source>
        <translation>Das Board hat den Neustartbefehl angenommen.</translation>
    </message>
    <message>
        <source>The restart command was sent, and the board went silent without confirming it.</source>
        <translation>Der Neustartbefehl wurde gesendet, und das Board ist verstummt, ohne ihn zu bestätigen.</translation>
    </message>
    <message>
        <source>Another program is connected to the board, which keeps it from changing its address. Nothing was changed.</source>
        <translation>Ein anderes Programm ist mit dem Board verbunden und verhindert so den Adresswechsel. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Close that program or browser page, or wait for the board’s idle time-out.</source>
        <translation>Schließen Sie dieses Programm oder die Browserseite, oder warten Sie das Leerlauf-Timeout des Boards ab.</translation>
    </message>
    <message>
        <source>The function (two bytes), then its parameters. Transaction ID, length and checksum are added.</source>
        <translation>Die Funktion (zwei Bytes), dann ihre Parameter. Transaktions-ID, Länge und Prüfsumme werden ergänzt.</translation>
    </message>
    <message>
        <source>A request is two bytes of function and up to %1 bytes of parameters.</source>
        <translation>Eine Anfrage besteht aus zwei Bytes Funktion und bis zu %1 Bytes Parametern.</translation>
    </message>
    <message>
        <source>The board takes this address, unchecked, when its last connection closes. A wrong value makes it unreachable. Set address is the safe way.</source>
        <translation>Das Board übernimmt diese Adresse ungeprüft, sobald seine letzte Verbindung geschlossen wird. Ein falscher Wert macht es unerreichbar. Der sichere Weg ist „Adresse setzen“.</translation>
    </message>
    <message>
        <source>Every 0 bit makes its pin an output at once, at a level that cannot be read beforehand. The I/O panel sets the level first.</source>
        <translation>Jedes 0-Bit macht seinen Pin sofort zum Ausgang, mit einem Pegel, der sich vorher nicht lesen lässt. Die Ansicht „E/A“ setzt zuerst den Pegel.</translation>
    </message>
    <message>
        <source>This register is reserved. What a value does is unknown.</source>
        <translation>Dieses Register ist reserviert. Was ein Wert bewirkt, ist unbekannt.</translation>
    </message>
    <message>
        <source>The manual does not list this register. What a write does is unknown.</source>
        <translation>Das Handbuch führt dieses Register nicht auf. Was ein Schreibzugriff bewirkt, ist unbekannt.</translation>
    </message>
    <message>
        <source>Register addresses go from 0x00 to 0xFF.</source>
        <translation>Registeradressen reichen von 0x00 bis 0xFF.</translation>
    </message>
    <message>
        <source>%1 is a function, not a register. Use the actions under Settings.</source>
        <translation>%1 ist eine Funktion, kein Register. Verwenden Sie die Aktionen unter „Einstellungen“.</translation>
    </message>
    <message>
        <source>The size of %1 in bytes is %2, not %3.</source>
        <translation>Die Größe von %1 in Bytes ist %2, nicht %3.</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <translation>Pin %1</translation>
    </message>
    <message>
        <source>Open collector: it needs a pull-up to go high.</source>
        <translation>Open Collector: Für High ist ein Pull-up nötig.</translation>
    </message>
    <message>
        <source>The board cannot report a preset, so it holds for this connection only.</source>
        <translation>Das Board kann eine Vorgabe nicht melden, daher gilt sie nur für diese Verbindung.</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Port %1</translation>
    </message>
    <message>
        <source>assuming a 5 V supply</source>
        <translation>bei angenommenen 5 V Versorgung</translation>
    </message>
    <message>
        <source>Measured supply</source>
        <translation>Gemessene Versorgung</translation>
    </message>
    <message>
        <source>Analog inputs</source>
        <translation>Analogeingänge</translation>
    </message>
    <message>
        <source>Full scale is the board’s supply. Measure it for exact volts.</source>
        <translation>Der Endwert ist die Versorgungsspannung des Boards. Messen Sie sie, um genaue Spannungswerte zu erhalten.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Serieller Port</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP-Adresse</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>Subnetzmaske</translation>
    </message>
    <message>
        <source>Idle time-out</source>
        <translation>Leerlauf-Timeout</translation>
    </message>
    <message>
        <source>With 0, a crashed client keeps its connection until the board restarts.</source>
        <translation>Bei 0 behält ein abgestürzter Client seine Verbindung bis zum Neustart des Boards.</translation>
    </message>
    <message>
        <source>Open connections</source>
        <translation>Offene Verbindungen</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>RTS/CTS flow control</source>
        <translation>RTS/CTS-Flusssteuerung</translation>
    </message>
    <message>
        <source>Bus speed</source>
        <translation>Bustakt</translation>
    </message>
    <message>
        <source>I2C</source>
        <translation>I2C</translation>
    </message>
    <message>
        <source>Above 100000 Hz the board does not meet every I2C timing.</source>
        <translation>Über 100000 Hz hält das Board nicht alle I2C-Zeitvorgaben ein.</translation>
    </message>
    <message>
        <source>Save to board</source>
        <translation>Im Board speichern</translation>
    </message>
    <message>
        <source>Keeps name, address, idle time-out and serial settings over a power cycle.</source>
        <translation>Erhält Name, Adresse, Leerlauf-Timeout und serielle Einstellungen über das Ausschalten hinaus.</translation>
    </message>
    <message>
        <source>The settings were saved.</source>
        <translation>Die Einstellungen wurden gespeichert.</translation>
    </message>
    <message>
        <source>Restore saved</source>
        <translation>Gespeichertes laden</translation>
    </message>
    <message>
        <source>Goes back to the settings that were saved last.</source>
        <translation>Kehrt zu den zuletzt gespeicherten Einstellungen zurück.</translation>
    </message>
    <message>
        <source>Unsaved settings are lost. If another address was saved, the board moves there when its last connection closes.</source>
        <translation>Nicht gespeicherte Einstellungen gehen verloren. Wurde eine andere Adresse gespeichert, wechselt das Board dorthin, sobald seine letzte Verbindung geschlossen wird.</translation>
    </message>
    <message>
        <source>The saved settings were restored.</source>
        <translation>Die gespeicherten Einstellungen wurden wiederhergestellt.</translation>
    </message>
    <message>
        <source>Restore factory settings</source>
        <translation>Werkseinstellungen laden</translation>
    </message>
    <message>
        <source>Loads the factory settings, without saving them.</source>
        <translation>Lädt die Werkseinstellungen, ohne sie zu speichern.</translation>
    </message>
    <message>
        <source>The board moves to its factory address, normally 169.254.5.5, when its last connection closes.</source>
        <translation>Das Board wechselt auf seine Werksadresse, normalerweise 169.254.5.5, sobald seine letzte Verbindung geschlossen wird.</translation>
    </message>
    <message>
        <source>The factory settings were loaded. They are not saved yet.</source>
        <translation>Die Werkseinstellungen wurden geladen. Sie sind noch nicht gespeichert.</translation>
    </message>
    <message>
        <source>Overwrite factory settings</source>
        <translation>Werkseinstellungen ersetzen</translation>
    </message>
    <message>
        <source>For integrators: makes the present settings the factory settings.</source>
        <translation>Für Integratoren: Macht die aktuellen Einstellungen zu den Werkseinstellungen.</translation>
    </message>
    <message>
        <source>The board’s original factory settings are overwritten for good.</source>
        <translation>Die ursprünglichen Werkseinstellungen des Boards werden unwiderruflich überschrieben.</translation>
    </message>
    <message>
        <source>The present settings are now the factory settings.</source>
        <translation>Die aktuellen Einstellungen sind jetzt die Werkseinstellungen.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Neustart</translation>
    </message>
    <message>
        <source>Restarts the board’s processor.</source>
        <translation>Startet den Prozessor des Boards neu.</translation>
    </message>
    <message>
        <source>Every pin becomes an input, unsaved settings are lost, and all connections are closed.</source>
        <translation>Jeder Pin wird zum Eingang, nicht gespeicherte Einstellungen gehen verloren, und alle Verbindungen werden geschlossen.</translation>
    </message>
    <message>
        <source>Firmware %1</source>
        <translation>Firmware %1</translation>
    </message>
    <message>
        <source>Hardware %1.%2, firmware %3</source>
        <translation>Hardware %1.%2, Firmware %3</translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation>Reserviert</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 baud, RTS/CTS</source>
        <translation>%1 Baud, RTS/CTS</translation>
    </message>
    <message>
        <source>%1 baud, no flow control</source>
        <translation>%1 Baud, keine Flusssteuerung</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 of 4</source>
        <translation>%1 von 4</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Outputs: %1</source>
        <translation>Ausgänge: %1</translation>
    </message>
    <message>
        <source>High: %1</source>
        <translation>High: %1</translation>
    </message>
    <message>
        <source>register %1</source>
        <translation>Register %1</translation>
    </message>
    <message>
        <source>“%1” is not a hexadecimal number from %2 to %3.</source>
        <translation>„%1“ ist keine Hexadezimalzahl von %2 bis %3.</translation>
    </message>
    <message>
        <source>“%1” is not hexadecimal bytes. Write two digits a byte, such as 00 a5.</source>
        <translation>„%1“ ist keine Folge hexadezimaler Bytes. Schreiben Sie zwei Ziffern pro Byte, z. B. 00 a5.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>Cannot listen on %1 port %2: %3.</source>
        <translation>Auf %1 Port %2 kann nicht gelauscht werden: %3.</translation>
    </message>
    <message>
        <source>A simulated board needs an IP address of this computer, not a host name.</source>
        <translation>Ein simuliertes Board braucht eine IP-Adresse dieses Computers, keinen Hostnamen.</translation>
    </message>
    <message>
        <source>This simulator has no option “%1”. It has: %2.</source>
        <translation>Dieser Simulator hat keine Option „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>stored: %1</source>
        <translation>gespeichert: %1</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>The address history %1 cannot be written: %2.</source>
        <translation>Der Adressverlauf %1 kann nicht geschrieben werden: %2.</translation>
    </message>
    <message>
        <source>The address is missing.</source>
        <translation>Die Adresse fehlt.</translation>
    </message>
    <message>
        <source>%1 has no mask. Give one in the column “mask”, or write %1/24.</source>
        <translation>%1 hat keine Maske. Geben Sie eine in der Spalte „mask“ an, oder schreiben Sie %1/24.</translation>
    </message>
    <message>
        <source>The mask %1 contradicts the one in %2.</source>
        <translation>Die Maske %1 widerspricht der in %2.</translation>
    </message>
    <message>
        <source>The spreadsheet has probably turned it into a number: write it with colons.</source>
        <translation>Die Tabellenkalkulation hat daraus wahrscheinlich eine Zahl gemacht: Schreiben Sie sie mit Doppelpunkten.</translation>
    </message>
    <message>
        <source>The row names no board. Give its MAC, or its present address in the column “board”.</source>
        <translation>Die Zeile nennt kein Board. Geben Sie seine MAC an, oder seine aktuelle Adresse in der Spalte „board“.</translation>
    </message>
    <message>
        <source>The list has no rows.</source>
        <translation>Die Liste hat keine Zeilen.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, Zeile %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>“%1” needs a target.</source>
        <translation>„%1“ braucht ein Ziel.</translation>
    </message>
    <message>
        <source>“%1” takes no target.</source>
        <translation>„%1“ nimmt kein Ziel an.</translation>
    </message>
    <message>
        <source>“%1” needs a value.</source>
        <translation>„%1“ braucht einen Wert.</translation>
    </message>
    <message>
        <source>“%1” takes no value.</source>
        <translation>„%1“ nimmt keinen Wert an.</translation>
    </message>
    <message>
        <source>“ask” needs its question in the note.</source>
        <translation>Bei „ask“ muss die Frage in der Notiz stehen.</translation>
    </message>
    <message>
        <source>“%1” takes no tolerance.</source>
        <translation>„%1“ nimmt keine Toleranz an.</translation>
    </message>
    <message>
        <source>A tolerance cannot be negative.</source>
        <translation>Eine Toleranz kann nicht negativ sein.</translation>
    </message>
    <message>
        <source>%1 is only ever set by hand.</source>
        <translation>%1 wird ausschließlich von Hand gesetzt.</translation>
    </message>
    <message>
        <source>The board is locked. Unlock it for this step.</source>
        <translation>Das Board ist gesperrt. Entsperren Sie es für diesen Schritt.</translation>
    </message>
    <message>
        <source>This board has no I2C bus.</source>
        <translation>Dieses Board hat keinen I2C-Bus.</translation>
    </message>
    <message>
        <source>%1 is not a number, so it takes no tolerance.</source>
        <translation>%1 ist keine Zahl und nimmt daher keine Toleranz an.</translation>
    </message>
    <message>
        <source>The plan has no steps.</source>
        <translation>Der Prüfplan hat keine Schritte.</translation>
    </message>
    <message>
        <source>“%1” is not an action. There are: %2.</source>
        <translation>„%1“ ist keine Aktion. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>The board is not connected.</source>
        <translation>Das Board ist nicht verbunden.</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Schritt %1</translation>
    </message>
    <message>
        <source>answers</source>
        <translation>antwortet</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>keine Antwort</translation>
    </message>
    <message>
        <source>preset</source>
        <translation>vorgegeben</translation>
    </message>
    <message>
        <source>It was closed.</source>
        <translation>Es wurde geschlossen.</translation>
    </message>
    <message>
        <source>Another board answers at the address now.</source>
        <translation>Unter der Adresse antwortet jetzt ein anderes Board.</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>i. O.</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Ungeprüft</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>n. i. O.</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Bestanden</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Unvollständig</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Ended in an error</source>
        <translation>Mit Fehler beendet</translation>
    </message>
    <message>
        <source>Steps passed: %1 of %2.</source>
        <translation>Bestandene Schritte: %1 von %2.</translation>
    </message>
    <message>
        <source>The board was lost. %1</source>
        <translation>Die Verbindung zum Board ging verloren. %1</translation>
    </message>
    <message>
        <source>Its pins could not be put back, and outputs may still be on. %1</source>
        <translation>Seine Pins konnten nicht zurückgestellt werden, und Ausgänge können noch eingeschaltet sein. %1</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>MAC</source>
        <translation>MAC</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>The board tells neither a serial nor a MAC.</source>
        <translation>Das Board meldet weder eine Seriennummer noch eine MAC.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Simulated board</source>
        <translation>Simuliertes Board</translation>
    </message>
    <message>
        <source>Check report: %1</source>
        <translation>Prüfbericht: %1</translation>
    </message>
    <message>
        <source>This board was simulated. The report says nothing about real hardware.</source>
        <translation>Dieses Board war simuliert. Der Bericht sagt nichts über echte Hardware aus.</translation>
    </message>
    <message>
        <source>A report’s name must end in .html, .pdf or .json.</source>
        <translation>Der Name eines Berichts muss auf .html, .pdf oder .json enden.</translation>
    </message>
    <message>
        <source>This is not a %1 file.</source>
        <translation>Dies ist keine Datei vom Typ %1.</translation>
    </message>
    <message>
        <source>This is a %1 file, not a %2 file.</source>
        <translation>Dies ist eine Datei vom Typ %1, nicht vom Typ %2.</translation>
    </message>
    <message>
        <source>“version” must be a whole number from 1 on.</source>
        <translation>„version“ muss eine ganze Zahl ab 1 sein.</translation>
    </message>
    <message>
        <source>This is version %1 of %2, which is newer than version %3.</source>
        <translation>Dies ist Version %1 von %2 und damit neuer als Version %3.</translation>
    </message>
    <message>
        <source>Open it with a newer Pinbench.</source>
        <translation>Öffnen Sie die Datei mit einem neueren Pinbench.</translation>
    </message>
    <message>
        <source>An entry is not an object in braces.</source>
        <translation>Ein Eintrag ist kein Objekt in geschweiften Klammern.</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>„%1“ fehlt.</translation>
    </message>
    <message>
        <source>“%1” must be a number or text.</source>
        <translation>„%1“ muss eine Zahl oder Text sein.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is damaged, or is not JSON: %1.</source>
        <translation>Die Datei ist beschädigt oder kein JSON: %1.</translation>
    </message>
    <message>
        <source>The addresses in “memory” must be whole numbers, in rising order, without overlaps.</source>
        <translation>Die Adressen in „memory“ müssen ganze Zahlen sein, aufsteigend und ohne Überlappungen.</translation>
    </message>
    <message>
        <source>The memory at %1 is not pairs of hexadecimal digits.</source>
        <translation>Der Speicherinhalt bei %1 besteht nicht aus Paaren von Hexadezimalziffern.</translation>
    </message>
    <message>
        <source>“%1” is not a port whose direction this board cannot tell.</source>
        <translation>„%1“ ist keiner der Ports, deren Richtung dieses Board nicht melden kann.</translation>
    </message>
    <message>
        <source>The write protection is left off.</source>
        <translation>Der Schreibschutz bleibt ausgeschaltet.</translation>
    </message>
    <message>
        <source>The profile is for the model %1, and this board is the model %2.</source>
        <translation>Das Profil gilt für das Modell %1, dieses Board ist aber das Modell %2.</translation>
    </message>
    <message>
        <source>The profile has “%1”, which this board does not. It may be fitted differently.</source>
        <translation>Das Profil enthält „%1“, dieses Board nicht. Es ist möglicherweise anders bestückt.</translation>
    </message>
    <message>
        <source>The profile has %1, which is never set from a profile.</source>
        <translation>Das Profil enthält %1, was nie aus einem Profil gesetzt wird.</translation>
    </message>
    <message>
        <source>The profile has a level for %1, which is not an output.</source>
        <translation>Das Profil enthält einen Pegel für %1, das ist aber kein Ausgang.</translation>
    </message>
    <message>
        <source>The profile’s %1 is wrong. %2</source>
        <translation>%1 im Profil ist falsch. %2</translation>
    </message>
    <message>
        <source>The profile has memory at %1, which this board cannot take.</source>
        <translation>Das Profil enthält Speicherinhalt bei %1, den dieses Board nicht aufnehmen kann.</translation>
    </message>
    <message>
        <source>%1, starting at %2</source>
        <translation>%1, Startpegel %2</translation>
    </message>
    <message>
        <source>differing bytes: %1</source>
        <translation>abweichende Bytes: %1</translation>
    </message>
    <message>
        <source>The board is locked. Nothing was sent.</source>
        <translation>Das Board ist gesperrt. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>The memory was written.</source>
        <translation>Der Speicher wurde geschrieben.</translation>
    </message>
    <message>
        <source>%1 is %2, not %3</source>
        <translation>%1 ist %2 statt %3</translation>
    </message>
    <message>
        <source>The profile was written, but the board reads back otherwise: %1.</source>
        <translation>Das Profil wurde geschrieben, aber das Zurücklesen ergibt etwas anderes: %1.</translation>
    </message>
    <message>
        <source>%1 was not set. %2</source>
        <translation>%1 wurde nicht gesetzt. %2</translation>
    </message>
    <message>
        <source>No other setting or level was written.</source>
        <translation>Keine andere Einstellung und kein anderer Pegel wurde geschrieben.</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Geschrieben: %1.</translation>
    </message>
    <message>
        <source>This is a web page, not a table.</source>
        <translation>Dies ist eine Webseite, keine Tabelle.</translation>
    </message>
    <message>
        <source>This is not a text file, or some of its characters were lost.</source>
        <translation>Dies ist keine Textdatei, oder einige ihrer Zeichen sind verloren gegangen.</translation>
    </message>
    <message>
        <source>A quotation mark is never closed.</source>
        <translation>Ein Anführungszeichen wird nicht geschlossen.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put a cell that holds the separator in quotation marks.</source>
        <translation>Die Zeile hat mehr Zellen als die Kopfzeile. Setzen Sie eine Zelle, die das Trennzeichen enthält, in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The table has more than the limit of 100,000 rows.</source>
        <translation>Die Tabelle überschreitet die Grenze von 100.000 Zeilen.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>The scale of %1 cannot be 0.</source>
        <translation>Der Faktor von %1 darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>Board %1: %2</source>
        <translation>Board %1: %2</translation>
    </message>
    <message>
        <source>Already at %1.</source>
        <translation>Bereits unter %1.</translation>
    </message>
    <message>
        <source>Boards that get a new address: %1.</source>
        <translation>Boards, die eine neue Adresse erhalten: %1.</translation>
    </message>
    <message>
        <source>Give many boards their addresses from a list.</source>
        <translation>Mehreren Boards ihre Adressen aus einer Liste geben.</translation>
    </message>
    <message>
        <source>Only read the list, and print its rows.</source>
        <translation>Die Liste nur lesen und ihre Zeilen ausgeben.</translation>
    </message>
    <message>
        <source>Answered by --yes, not by an operator.</source>
        <translation>Durch --yes beantwortet, nicht von einem Prüfer.</translation>
    </message>
    <message>
        <source>The plan asks questions, and there is no terminal. Nothing was sent.</source>
        <translation>Der Prüfplan stellt Fragen, aber es gibt kein Terminal. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>--yes answers them all with yes, and the report says so.</source>
        <translation>--yes beantwortet alle mit Ja, und der Bericht vermerkt das.</translation>
    </message>
    <message>
        <source>Run a check plan, and put the pins back. Prints a line a step, and the verdict.</source>
        <translation>Einen Prüfplan ausführen und die Pins zurückstellen. Gibt eine Zeile pro Schritt und das Gesamtergebnis aus.</translation>
    </message>
    <message>
        <source>Write the report to this file.</source>
        <translation>Den Bericht in diese Datei schreiben.</translation>
    </message>
    <message>
        <source>Who runs the check, for the report.</source>
        <translation>Wer die Prüfung durchführt, für den Bericht.</translation>
    </message>
    <message>
        <source>Go on after a step has failed.</source>
        <translation>Nach einem nicht bestandenen Schritt fortfahren.</translation>
    </message>
    <message>
        <source>List the 7-bit addresses that answer, or run one transaction as i2ctransfer does.</source>
        <translation>Die antwortenden 7-Bit-Adressen auflisten oder eine Transaktion wie mit i2ctransfer ausführen.</translation>
    </message>
    <message>
        <source>This file carries its own addresses, so --offset does not apply.</source>
        <translation>Diese Datei enthält eigene Adressen, daher ist --offset nicht anwendbar.</translation>
    </message>
    <message>
        <source>The offset lies outside %1.</source>
        <translation>Der Offset liegt außerhalb von %1.</translation>
    </message>
    <message>
        <source>“%1” is none of read, write and verify.</source>
        <translation>„%1“ ist weder read noch write noch verify.</translation>
    </message>
    <message>
        <source>Move a HEX, S-record or binary file to or from an EEPROM.</source>
        <translation>Eine HEX-, S-Record- oder Binärdatei in ein EEPROM schreiben oder daraus lesen.</translation>
    </message>
    <message>
        <source>Where a binary file goes, or where reading begins.</source>
        <translation>Wohin eine Binärdatei geschrieben wird oder wo das Lesen beginnt.</translation>
    </message>
    <message>
        <source>Use this chip on the I2C bus, not the board’s own memory.</source>
        <translation>Diesen Chip am I2C-Bus verwenden, nicht den eigenen Speicher des Boards.</translation>
    </message>
    <message>
        <source>“%1” is not one of save, diff and apply.</source>
        <translation>„%1“ ist weder save noch diff noch apply.</translation>
    </message>
    <message>
        <source>--%1 goes with save only. Otherwise all of the file counts.</source>
        <translation>--%1 passt nur zu save. Sonst gilt die ganze Datei.</translation>
    </message>
    <message>
        <source>The board matches the profile.</source>
        <translation>Das Board entspricht dem Profil.</translation>
    </message>
    <message>
        <source>Save a board’s set-up, compare a board with it, or apply it. Prints name, board’s value and profile’s.</source>
        <translation>Die Konfiguration eines Boards speichern, ein Board damit vergleichen oder sie anwenden. Gibt den Namen, den Wert des Boards und den des Profils aus.</translation>
    </message>
    <message>
        <source>Also save the levels of the outputs.</source>
        <translation>Auch die Pegel der Ausgänge speichern.</translation>
    </message>
    <message>
        <source>Also save the levels of this port, whose direction the board cannot tell.</source>
        <translation>Auch die Pegel dieses Ports speichern, dessen Richtung das Board nicht melden kann.</translation>
    </message>
    <message>
        <source>Also save the board’s own memory.</source>
        <translation>Auch den eigenen Speicher des Boards sichern.</translation>
    </message>
    <message>
        <source>Name the file with --csv FILE.</source>
        <translation>Geben Sie die Datei mit --csv FILE an.</translation>
    </message>
    <message>
        <source>%1 exists, and would be overwritten.</source>
        <translation>%1 existiert und würde überschrieben.</translation>
    </message>
    <message>
        <source>The board is back.</source>
        <translation>Das Board ist wieder da.</translation>
    </message>
    <message>
        <source>Recording. Ctrl+C stops it.</source>
        <translation>Aufzeichnung läuft. Strg+C beendet sie.</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>Die zu schreibende Datei.</translation>
    </message>
    <message>
        <source>Rows a second; 10 unless given.</source>
        <translation>Zeilen pro Sekunde; ohne Angabe 10.</translation>
    </message>
    <message>
        <source>Stop after this long, and otherwise on Ctrl+C.</source>
        <translation>Nach dieser Zeit beenden, sonst mit Strg+C.</translation>
    </message>
    <message>
        <source>Write decimal commas and semicolons.</source>
        <translation>Dezimalkommas und Semikolons schreiben.</translation>
    </message>
    <message>
        <source>Also connect to every host of this subnet, and only read.</source>
        <translation>Zusätzlich mit jedem Host dieses Subnetzes verbinden und nur lesen.</translation>
    </message>
    <message>
        <source>%1 is preset to drive %2 as an output.</source>
        <translation>Für %1 ist vorgegeben, als Ausgang %2 auszugeben.</translation>
    </message>
    <message>
        <source>The board moves from %1 to %2.</source>
        <translation>Das Board wechselt von %1 auf %2.</translation>
    </message>
    <message>
        <source>The new gateway; 0.0.0.0 for none. Otherwise the old one is kept if it suits.</source>
        <translation>Das neue Gateway; 0.0.0.0 für keines. Sonst bleibt das alte, wenn es passt.</translation>
    </message>
    <message>
        <source>“%1” is none of load, start, stop, reset and state.</source>
        <translation>„%1“ ist keines von load, start, stop, reset und state.</translation>
    </message>
    <message>
        <source>load takes a file, and --start, --store and --autostart. The others take nothing.</source>
        <translation>load nimmt eine Datei sowie --start, --store und --autostart an. Die anderen nehmen nichts an.</translation>
    </message>
    <message>
        <source>Work the virtual machine, and print its state.</source>
        <translation>Die virtuelle Maschine bedienen und ihren Zustand ausgeben.</translation>
    </message>
    <message>
        <source>Start the program once it is verified.</source>
        <translation>Das Programm starten, sobald es verifiziert ist.</translation>
    </message>
    <message>
        <source>Also store it in the EEPROM, at this address.</source>
        <translation>Es auch im EEPROM speichern, an dieser Adresse.</translation>
    </message>
    <message>
        <source>Start the stored program at every boot.</source>
        <translation>Das gespeicherte Programm bei jedem Booten starten.</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>Address history</source>
        <translation>Adressverlauf</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Zeit (UTC)</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Alt</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Meldung</translation>
    </message>
    <message>
        <source>A row is written before anything is sent, and another with the result. The file is %1</source>
        <translation>Eine Zeile wird geschrieben, bevor etwas gesendet wird, eine weitere mit dem Ergebnis. Die Datei ist %1</translation>
    </message>
    <message>
        <source>No address has been changed yet.</source>
        <translation>Bisher wurde keine Adresse geändert.</translation>
    </message>
    <message>
        <source>Lose this share of the datagrams, each way.</source>
        <translation>Diesen Anteil der Datagramme verlieren, in jeder Richtung.</translation>
    </message>
    <message>
        <source>Preset to</source>
        <translation>Setzen auf</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 pro Sekunde</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>Tastgrad</translation>
    </message>
    <message>
        <source>low for %1 of %2</source>
        <translation>Low für %1 von %2</translation>
    </message>
    <message>
        <source>high for %1 of %2</source>
        <translation>High für %1 von %2</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>Setzen auf</translation>
    </message>
    <message>
        <source>Position of %1 in its range</source>
        <translation>Lage von %1 im Bereich</translation>
    </message>
    <message>
        <source>raw %1</source>
        <translation>roh %1</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Alle Kanäle</translation>
    </message>
    <message>
        <source>The rate is the mean of the last 10 seconds. It is too low if a counter goes all the way round between two polls.</source>
        <translation>Die Rate ist der Mittelwert der letzten 10 Sekunden. Sie ist zu niedrig, wenn ein Zähler zwischen zwei Abfragen einmal ganz umläuft.</translation>
    </message>
    <message>
        <source>Type a value and press Enter. What is shown then is the nearest that the board can really make.</source>
        <translation>Geben Sie einen Wert ein und drücken Sie die Eingabetaste. Angezeigt wird dann der nächstliegende Wert, den das Board tatsächlich erzeugen kann.</translation>
    </message>
    <message>
        <source>Type a value and press Enter. What is shown is the board’s set point, not a measurement.</source>
        <translation>Geben Sie einen Wert ein und drücken Sie die Eingabetaste. Angezeigt wird der Sollwert des Boards, kein Messwert.</translation>
    </message>
    <message>
        <source>The board reports a value that Pinbench does not know.</source>
        <translation>Das Board meldet einen Wert, den Pinbench nicht kennt.</translation>
    </message>
    <message>
        <source>The board refused: %1.</source>
        <translation>Das Board hat abgelehnt: %1.</translation>
    </message>
    <message>
        <source>It is not split, because that would be another transaction.</source>
        <translation>Die Übertragung wird nicht aufgeteilt, weil das eine andere Transaktion wäre.</translation>
    </message>
    <message>
        <source>This board writes at most %1 bytes in one transaction.</source>
        <translation>Dieses Board schreibt höchstens %1 Bytes in einer Transaktion.</translation>
    </message>
    <message>
        <source>The address %1 was not acknowledged for writing.</source>
        <translation>Die Adresse %1 wurde zum Schreiben nicht quittiert.</translation>
    </message>
    <message>
        <source>%1 acknowledged its address, but not the written data.</source>
        <translation>%1 hat die Adresse quittiert, aber nicht die geschriebenen Daten.</translation>
    </message>
    <message>
        <source>The address %1 was not acknowledged for reading.</source>
        <translation>Die Adresse %1 wurde zum Lesen nicht quittiert.</translation>
    </message>
    <message>
        <source>A %1 takes %2 addresses, so give the first of them: %3.</source>
        <translation>Ein %1 belegt %2 Adressen. Geben Sie daher die erste davon an: %3.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 an %2</translation>
    </message>
    <message>
        <source>Check the chip’s type, its address and its write-protect pin.</source>
        <translation>Prüfen Sie Typ, Adresse und Schreibschutz-Pin des Chips.</translation>
    </message>
    <message>
        <source>w%1 needs that many data bytes, and has %2.</source>
        <translation>w%1 braucht ebenso viele Datenbytes, hat aber %2.</translation>
    </message>
    <message>
        <source>“%1” is not a byte. Write it as 0x5a or as 90; it may end in =, + or -.</source>
        <translation>„%1“ ist kein Byte. Schreiben Sie es als 0x5a oder als 90; es darf auf =, + oder - enden.</translation>
    </message>
    <message>
        <source>“%1” does not start a message. Write, for example: w1@0x50 0x00 r8</source>
        <translation>„%1“ beginnt keine Nachricht. Schreiben Sie zum Beispiel: w1@0x50 0x00 r8</translation>
    </message>
    <message>
        <source>The first message needs an address, such as %1@0x50.</source>
        <translation>Die erste Nachricht braucht eine Adresse, z. B. %1@0x50.</translation>
    </message>
    <message>
        <source>“%1” is not a 7-bit I2C address, 0x03 to 0x77.</source>
        <translation>„%1“ ist keine 7-Bit-I2C-Adresse (0x03 bis 0x77).</translation>
    </message>
    <message>
        <source>It may be the 8-bit form of %1.</source>
        <translation>Möglicherweise ist es die 8-Bit-Form von %1.</translation>
    </message>
    <message>
        <source>There is no message. Write, for example: w1@0x50 0x00 r8</source>
        <translation>Es ist keine Nachricht angegeben. Schreiben Sie zum Beispiel: w1@0x50 0x00 r8</translation>
    </message>
    <message>
        <source>A read takes at least one byte. To see whether a chip answers, use w0.</source>
        <translation>Ein Lesezugriff umfasst mindestens ein Byte. Ob ein Chip antwortet, sehen Sie mit w0.</translation>
    </message>
    <message>
        <source>The adapter cannot do this as one transaction. It can write, read, or write and then read the same address.</source>
        <translation>Der Adapter kann das nicht als eine Transaktion ausführen. Er kann schreiben, lesen oder an derselben Adresse schreiben und dann lesen.</translation>
    </message>
    <message>
        <source>Send the messages one by one if a stop between them is all right.</source>
        <translation>Senden Sie die Nachrichten einzeln, wenn eine Stoppbedingung dazwischen zulässig ist.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Verifizieren</translation>
    </message>
    <message>
        <source>%1 changed again while the rest was written.</source>
        <translation>%1 hat sich erneut geändert, während der Rest geschrieben wurde.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Written and verified: %1.</source>
        <translation>Geschrieben und verifiziert: %1.</translation>
    </message>
    <message>
        <source>%1 may have changed.</source>
        <translation>%1 kann sich geändert haben.</translation>
    </message>
    <message>
        <source>Check the chip’s type and its write-protect pin.</source>
        <translation>Prüfen Sie Typ und Schreibschutz-Pin des Chips.</translation>
    </message>
    <message>
        <source>%1 does not read back as it was written.</source>
        <translation>%1 wird nicht so zurückgelesen, wie es geschrieben wurde.</translation>
    </message>
    <message>
        <source>This board, with its firmware, has no user memory.</source>
        <translation>Dieses Board hat mit seiner Firmware keinen Anwenderspeicher.</translation>
    </message>
    <message>
        <source>Name a chip on its I2C bus, such as 24c256@0x50.</source>
        <translation>Geben Sie einen Chip an seinem I2C-Bus an, z. B. 24c256@0x50.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>%1 is not the MAC of one board: it is all zeros, or a group address.</source>
        <translation>%1 ist nicht die MAC eines einzelnen Boards: Sie besteht nur aus Nullen oder ist eine Gruppenadresse.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>gateway %1</source>
        <translation>Gateway %1</translation>
    </message>
    <message>
        <source>name %1</source>
        <translation>Name %1</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>The machine is stopped, and its code is incomplete.</source>
        <translation>Die Maschine ist gestoppt, und ihr Code ist unvollständig.</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>It is running.</source>
        <translation>Es läuft.</translation>
    </message>
    <message>
        <source>Storing</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Loading at boot is switched off.</source>
        <translation>Das Laden beim Booten ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>It starts at boot.</source>
        <translation>Es startet beim Booten.</translation>
    </message>
    <message>
        <source>It is loaded at boot.</source>
        <translation>Es wird beim Booten geladen.</translation>
    </message>
    <message>
        <source>It is stored at %1.</source>
        <translation>Es ist bei %1 gespeichert.</translation>
    </message>
    <message>
        <source>A program has 1 to %1 bytes.</source>
        <translation>Ein Programm hat 1 bis %1 Bytes.</translation>
    </message>
    <message>
        <source>Only a stored program can start at boot.</source>
        <translation>Nur ein gespeichertes Programm kann beim Booten starten.</translation>
    </message>
    <message>
        <source>Stored, the program would take %1, and the memory has %2.</source>
        <translation>Gespeichert würde das Programm %1 belegen, der Speicher umfasst aber %2.</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Läuft</translation>
    </message>
    <message>
        <source>This board has no virtual machine.</source>
        <translation>Dieses Board hat keine virtuelle Maschine.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of 1,024 hosts for a probe. Use a prefix length of 22 or more.</source>
        <translation>%1 überschreitet die Grenze von 1.024 Hosts für das Absuchen. Verwenden Sie eine Präfixlänge ab 22.</translation>
    </message>
    <message>
        <source>Confirmed: the board is waiting for an address from DHCP.</source>
        <translation>Bestätigt: Das Board wartet auf eine Adresse per DHCP.</translation>
    </message>
    <message>
        <source>A board of this model now answers at %1. It has no MAC or serial to read, so its identity is not confirmed.</source>
        <translation>Ein Board dieses Modells antwortet jetzt unter %1. Es hat keine lesbare MAC oder Seriennummer, daher ist seine Identität nicht bestätigt.</translation>
    </message>
    <message>
        <source>The address %1 was sent, but is not confirmed. %2</source>
        <translation>Die Adresse %1 wurde gesendet, ist aber nicht bestätigt. %2</translation>
    </message>
    <message>
        <source>%1 is named a second time, after %2.</source>
        <translation>%1 wird zum zweiten Mal genannt, nach %2.</translation>
    </message>
    <message>
        <source>%1 is given a second time, after %2.</source>
        <translation>%1 wird zum zweiten Mal vergeben, nach %2.</translation>
    </message>
    <message>
        <source>The name does not suit the %1. %2</source>
        <translation>Der Name passt nicht zum Modell %1. %2</translation>
    </message>
    <message>
        <source>The %1 has no name.</source>
        <translation>Das Modell %1 hat keinen Namen.</translation>
    </message>
    <message>
        <source>Pinbench cannot switch the %1 to DHCP.</source>
        <translation>Pinbench kann das Modell %1 nicht auf DHCP umstellen.</translation>
    </message>
    <message>
        <source>Pinbench cannot change the ports of the %1.</source>
        <translation>Pinbench kann die Ports des Modells %1 nicht ändern.</translation>
    </message>
    <message>
        <source>With DHCP the board has no address until a server gives it one.</source>
        <translation>Mit DHCP hat das Board keine Adresse, bis ein Server ihm eine zuweist.</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>The board did not answer the scan.</source>
        <translation>Das Board hat auf die Suche nicht geantwortet.</translation>
    </message>
    <message>
        <source>Check its MAC or address, its power, and the firewall.</source>
        <translation>Prüfen Sie seine MAC oder Adresse, seine Stromversorgung und die Firewall.</translation>
    </message>
    <message>
        <source>It did not answer the scan. The address is sent unheard, which only the %1 takes.</source>
        <translation>Es hat auf die Suche nicht geantwortet. Die Adresse wird blind gesendet, was nur das Modell %1 annimmt.</translation>
    </message>
    <message>
        <source>Its gateway, %1, does not suit the new address, and is removed.</source>
        <translation>Sein Gateway %1 passt nicht zur neuen Adresse und wird entfernt.</translation>
    </message>
    <message>
        <source>It uses DHCP, which Pinbench cannot switch off on this board. It may ignore the new address.</source>
        <translation>Es verwendet DHCP, das Pinbench bei diesem Board nicht ausschalten kann. Möglicherweise ignoriert es die neue Adresse.</translation>
    </message>
    <message>
        <source>The board is locked against a new address.</source>
        <translation>Das Board ist gegen eine neue Adresse gesperrt.</translation>
    </message>
    <message>
        <source>Nothing answers at %1, and a board of this model answers at the new address. Its identity is not confirmed.</source>
        <translation>Unter %1 antwortet nichts, und unter der neuen Adresse antwortet ein Board dieses Modells. Seine Identität ist nicht bestätigt.</translation>
    </message>
    <message>
        <source>It shares its address with another board (%1), and can be set only over a connection.</source>
        <translation>Es hat dieselbe Adresse wie ein anderes Board (%1) und lässt sich nur über eine Verbindung einstellen.</translation>
    </message>
    <message>
        <source>Move or unplug the other one first.</source>
        <translation>Geben Sie zuerst dem anderen eine neue Adresse, oder stecken Sie es ab.</translation>
    </message>
    <message>
        <source>Something else already answers at %1.</source>
        <translation>Unter %1 antwortet bereits etwas anderes.</translation>
    </message>
    <message>
        <source>Boards would swap addresses, so two would share one on the way. Move one of them to a free address first. Nothing was changed.</source>
        <translation>Boards würden ihre Adressen tauschen, sodass zwei zeitweise dieselbe hätten. Setzen Sie zuerst eines davon auf eine freie Adresse. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The board restarts for this. If it is a slave on someone’s bus, it does not answer there meanwhile.</source>
        <translation>Das Board startet dafür neu. Ist es Slave an einem fremden Bus, antwortet es dort währenddessen nicht.</translation>
    </message>
    <message>
        <source>This board can be set only over a connection, and is outside the subnet of %1.</source>
        <translation>Dieses Board lässt sich nur über eine Verbindung einstellen und liegt außerhalb des Subnetzes von %1.</translation>
    </message>
    <message>
        <source>This is the same board as in %1. Nothing was changed.</source>
        <translation>Dies ist dasselbe Board wie in %1. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Valve rack</source>
        <translation>Ventilinsel</translation>
    </message>
    <message>
        <source>When it takes saved settings is not documented. Switch it off and on, and scan.</source>
        <translation>Wann es gespeicherte Einstellungen übernimmt, ist nicht dokumentiert. Schalten Sie es aus und ein, und suchen Sie erneut.</translation>
    </message>
    <message>
        <source>it is about number %1, and %2 was asked for</source>
        <translation>sie betrifft Nummer %1, angefragt war aber %2</translation>
    </message>
    <message>
        <source>an ETH32 sends no block with the code %1</source>
        <translation>ein ETH32 sendet keinen Block mit dem Code %1</translation>
    </message>
    <message>
        <source>The board refused. Nothing was changed.</source>
        <translation>Das Board hat abgelehnt. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Its Allow Config switch is off. Switch it on, and try again.</source>
        <translation>Sein Schalter „Allow Config“ ist aus. Schalten Sie ihn ein und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Rücksetzen</translation>
    </message>
    <message>
        <source>Puts pins, converter, counters and PWM back as they are at power-up.</source>
        <translation>Versetzt Pins, Wandler, Zähler und PWM in den Einschaltzustand.</translation>
    </message>
    <message>
        <source>Every pin becomes an input, PWM and counters stop, and other programs lose their event subscriptions.</source>
        <translation>Jeder Pin wird zum Eingang, PWM und Zähler stoppen, und andere Programme verlieren ihre Ereignis-Abonnements.</translation>
    </message>
    <message>
        <source>The board is back in its power-up state.</source>
        <translation>Das Board ist wieder im Einschaltzustand.</translation>
    </message>
    <message>
        <source>One or more five-byte blocks. The last is padded with zeros, and a ping is added so that there is always an answer.</source>
        <translation>Ein oder mehrere Blöcke zu fünf Bytes. Der letzte wird mit Nullen aufgefüllt, und ein Ping wird angehängt, damit immer eine Antwort kommt.</translation>
    </message>
    <message>
        <source>A request has 1 to %1 bytes.</source>
        <translation>Eine Anfrage hat 1 bis %1 Bytes.</translation>
    </message>
    <message>
        <source>An internal reference drives pin 23 of connector B. Nothing may be connected to that pin.</source>
        <translation>Eine interne Referenz treibt Pin 23 von Stecker B. An diesem Pin darf nichts angeschlossen sein.</translation>
    </message>
    <message>
        <source>External</source>
        <translation>Extern</translation>
    </message>
    <message>
        <source>Internal 5 V</source>
        <translation>Intern 5 V</translation>
    </message>
    <message>
        <source>Internal 2.56 V</source>
        <translation>Intern 2,56 V</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>Wandler</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>External reference</source>
        <translation>Externe Referenz</translation>
    </message>
    <message>
        <source>What you supply on pin 23 of connector B. The board cannot measure it.</source>
        <translation>Die Spannung, die Sie an Pin 23 von Stecker B anlegen. Das Board kann sie nicht messen.</translation>
    </message>
    <message>
        <source>Marks start high</source>
        <translation>Marken starten oben</translation>
    </message>
    <message>
        <source>The state that a channel starts in if it lies between its marks when they are set.</source>
        <translation>Der Anfangszustand eines Kanals, der beim Setzen seiner Marken zwischen ihnen liegt.</translation>
    </message>
    <message>
        <source>Connector B, pin %1, unless its source is changed</source>
        <translation>Stecker B, Pin %1, sofern die Quelle nicht geändert wird</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>the converter is off</source>
        <translation>der Wandler ist aus</translation>
    </message>
    <message>
        <source>the reference is unknown</source>
        <translation>die Referenz ist unbekannt</translation>
    </message>
    <message>
        <source>assuming a 5 V reference</source>
        <translation>bei angenommenen 5 V Referenz</translation>
    </message>
    <message>
        <source>Bank %1 high</source>
        <translation>Bank %1 oben</translation>
    </message>
    <message>
        <source>Bank %1 low</source>
        <translation>Bank %1 unten</translation>
    </message>
    <message>
        <source>An event fires on rising to the high mark, and on falling to the low one. The high mark stays above the low one.</source>
        <translation>Ein Ereignis wird beim Steigen auf die obere und beim Fallen auf die untere Marke ausgelöst. Die obere Marke bleibt über der unteren.</translation>
    </message>
    <message>
        <source>The reference is unknown. Set adc.reference first.</source>
        <translation>Die Referenz ist unbekannt. Setzen Sie zuerst adc.reference.</translation>
    </message>
    <message>
        <source>The high mark must be above the low one. Change the other mark first.</source>
        <translation>Die obere Marke muss über der unteren liegen. Ändern Sie zuerst die andere Marke.</translation>
    </message>
    <message>
        <source>board’s EEPROM</source>
        <translation>Board-EEPROM</translation>
    </message>
    <message>
        <source>Analog bank %1</source>
        <translation>Analogbank %1</translation>
    </message>
    <message>
        <source>Counter rollover</source>
        <translation>Zählerüberlauf</translation>
    </message>
    <message>
        <source>Counter threshold</source>
        <translation>Zählerschwelle</translation>
    </message>
    <message>
        <source>rose to 1</source>
        <translation>auf 1 gestiegen</translation>
    </message>
    <message>
        <source>fell to 0</source>
        <translation>auf 0 gefallen</translation>
    </message>
    <message>
        <source>reached the high mark of bank %1: %2, from %3</source>
        <translation>obere Marke von Bank %1 erreicht: %2, zuvor %3</translation>
    </message>
    <message>
        <source>reached the low mark of bank %1: %2, from %3</source>
        <translation>untere Marke von Bank %1 erreicht: %2, zuvor %3</translation>
    </message>
    <message>
        <source>rolled over</source>
        <translation>übergelaufen</translation>
    </message>
    <message>
        <source>passed its threshold</source>
        <translation>Schwelle überschritten</translation>
    </message>
    <message>
        <source>%1, %2 times</source>
        <translation>%1, %2-mal</translation>
    </message>
    <message>
        <source>digital</source>
        <translation>digital</translation>
    </message>
    <message>
        <source>analog</source>
        <translation>analog</translation>
    </message>
    <message>
        <source>counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>The board’s queue was full, and it dropped events: %1.</source>
        <translation>Die Warteschlange des Boards war voll, und es hat Ereignisse verworfen: %1.</translation>
    </message>
    <message>
        <source>Connector A, pin %1</source>
        <translation>Stecker A, Pin %1</translation>
    </message>
    <message>
        <source>Connector B, pin %1</source>
        <translation>Stecker B, Pin %1</translation>
    </message>
    <message>
        <source>PWM drives this pin. A level takes effect when PWM is off.</source>
        <translation>PWM treibt diesen Pin. Ein Pegel wird wirksam, wenn PWM aus ist.</translation>
    </message>
    <message>
        <source>Pull-up</source>
        <translation>Pull-up</translation>
    </message>
    <message>
        <source>Front panel</source>
        <translation>Frontplatte</translation>
    </message>
    <message>
        <source>LEDs</source>
        <translation>LEDs</translation>
    </message>
    <message>
        <source>High, then low</source>
        <translation>High, dann Low</translation>
    </message>
    <message>
        <source>Low, then high</source>
        <translation>Low, dann High</translation>
    </message>
    <message>
        <source>Send pulses</source>
        <translation>Impulse senden</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Pin</translation>
    </message>
    <message>
        <source>Each</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>A burst on an output.</source>
        <translation>Eine Impulsfolge an einem Ausgang.</translation>
    </message>
    <message>
        <source>Read until stable</source>
        <translation>Lesen bis stabil</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Most reads</source>
        <translation>Max. Versuche</translation>
    </message>
    <message>
        <source>Reads a port until two reads agree.</source>
        <translation>Liest einen Port, bis zwei Lesungen übereinstimmen.</translation>
    </message>
    <message>
        <source>Another program may be writing to it.</source>
        <translation>Möglicherweise schreibt ein anderes Programm darauf.</translation>
    </message>
    <message>
        <source>The board drives it, so something outside holds the line. Look for a short circuit.</source>
        <translation>Das Board treibt den Pin, also hält etwas von außen die Leitung fest. Suchen Sie nach einem Kurzschluss.</translation>
    </message>
    <message>
        <source>%1 is an output, and only an input has a pull-up.</source>
        <translation>%1 ist ein Ausgang, und nur ein Eingang hat einen Pull-up.</translation>
    </message>
    <message>
        <source>%1 is an input. Make it an output first.</source>
        <translation>%1 ist ein Eingang. Machen Sie ihn zuerst zum Ausgang.</translation>
    </message>
    <message>
        <source>Pulses sent on %1: %2. It is now %3.</source>
        <translation>An %1 gesendete Impulse: %2. Der Pegel ist jetzt %3.</translation>
    </message>
    <message>
        <source>Port %1 did not settle in %2 reads. The last was %3.</source>
        <translation>Port %1 wurde in %2 Lesungen nicht stabil. Die letzte ergab %3.</translation>
    </message>
    <message>
        <source>Port %1 is %2, stable after %3 reads.</source>
        <translation>Port %1 ist %2, stabil nach %3 Lesungen.</translation>
    </message>
    <message>
        <source>Not counting: choose an edge.</source>
        <translation>Zählt nicht: Wählen Sie eine Flanke.</translation>
    </message>
    <message>
        <source>Counts on</source>
        <translation>Zählt bei</translation>
    </message>
    <message>
        <source>Falling edge</source>
        <translation>Fallende Flanke</translation>
    </message>
    <message>
        <source>Rising edge</source>
        <translation>Steigende Flanke</translation>
    </message>
    <message>
        <source>Rolls over after</source>
        <translation>Überlauf nach</translation>
    </message>
    <message>
        <source>A counter that is preset to exactly this value runs past it once.</source>
        <translation>Ein Zähler, der genau auf diesen Wert gesetzt wird, läuft einmal darüber hinaus.</translation>
    </message>
    <message>
        <source>Event threshold</source>
        <translation>Ereignisschwelle</translation>
    </message>
    <message>
        <source>The event fires on passing this value, not on reaching it.</source>
        <translation>Das Ereignis wird beim Überschreiten dieses Werts ausgelöst, nicht beim Erreichen.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertiert</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>PWM clock</source>
        <translation>PWM-Takt</translation>
    </message>
    <message>
        <source>PWM</source>
        <translation>PWM</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>For both channels, which keep their duty.</source>
        <translation>Gilt für beide Kanäle; ihr Tastgrad bleibt erhalten.</translation>
    </message>
    <message>
        <source>Stop and hold low</source>
        <translation>Stoppen, Low halten</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>A true 0 %: sets the pin low, and switches the channel off.</source>
        <translation>Echte 0 %: Setzt den Pin auf Low und schaltet den Kanal aus.</translation>
    </message>
    <message>
        <source>the PWM clock is off</source>
        <translation>der PWM-Takt ist aus</translation>
    </message>
    <message>
        <source>the mode is off</source>
        <translation>der Modus ist „Aus“</translation>
    </message>
    <message>
        <source>%1 is an input</source>
        <translation>%1 ist ein Eingang</translation>
    </message>
    <message>
        <source>No pulses: %1.</source>
        <translation>Keine Impulse: %1.</translation>
    </message>
    <message>
        <source>The least that the board can make is a spike of 0.5 µs. For none, use “Stop and hold low” (pwm-stop).</source>
        <translation>Das Board erzeugt mindestens einen Nadelimpuls von 0,5 µs. Für gar keinen Impuls verwenden Sie „Stoppen, Low halten“ (pwm-stop).</translation>
    </message>
    <message>
        <source>%1 is off, and %2 is set low.</source>
        <translation>%1 ist aus, und %2 ist auf Low gesetzt.</translation>
    </message>
    <message>
        <source>ETH32 (custom %1)</source>
        <translation>ETH32 (Sonderausführung %1)</translation>
    </message>
    <message>
        <source>Internal 1.22 V</source>
        <translation>Intern 1,22 V</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Test fixture</source>
        <translation>Testvorrichtung</translation>
    </message>
    <message>
        <source>When it takes a new address is not documented. Switch it off and on, and probe for it.</source>
        <translation>Wann es eine neue Adresse übernimmt, ist nicht dokumentiert. Schalten Sie es aus und ein, und suchen Sie das Subnetz danach ab.</translation>
    </message>
    <message>
        <source>it is too short to have a type</source>
        <translation>sie ist zu kurz, um einen Typ zu haben</translation>
    </message>
    <message>
        <source>its type is none of R_OK, W_OK and _Err</source>
        <translation>ihr Typ ist weder R_OK noch W_OK noch _Err</translation>
    </message>
    <message>
        <source>an error without a readable code</source>
        <translation>ein Fehler ohne lesbaren Code</translation>
    </message>
    <message>
        <source>the function is not valid</source>
        <translation>die Funktion ist ungültig</translation>
    </message>
    <message>
        <source>access is denied</source>
        <translation>der Zugriff wird verweigert</translation>
    </message>
    <message>
        <source>the handle is not valid</source>
        <translation>das Handle ist ungültig</translation>
    </message>
    <message>
        <source>it is out of memory</source>
        <translation>es hat keinen freien Speicher mehr</translation>
    </message>
    <message>
        <source>the data is not valid</source>
        <translation>die Daten sind ungültig</translation>
    </message>
    <message>
        <source>it is write-protected</source>
        <translation>es ist schreibgeschützt</translation>
    </message>
    <message>
        <source>it is not ready</source>
        <translation>es ist nicht bereit</translation>
    </message>
    <message>
        <source>it does not know the command</source>
        <translation>es kennt den Befehl nicht</translation>
    </message>
    <message>
        <source>a data check failed</source>
        <translation>eine Datenprüfung ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>the command has the wrong length</source>
        <translation>der Befehl hat die falsche Länge</translation>
    </message>
    <message>
        <source>it cannot write</source>
        <translation>es kann nicht schreiben</translation>
    </message>
    <message>
        <source>it cannot read</source>
        <translation>es kann nicht lesen</translation>
    </message>
    <message>
        <source>it is not working</source>
        <translation>es funktioniert nicht</translation>
    </message>
    <message>
        <source>the request is not supported</source>
        <translation>die Anfrage wird nicht unterstützt</translation>
    </message>
    <message>
        <source>it is the wrong kind of device for this request</source>
        <translation>es ist der falsche Gerätetyp für diese Anfrage</translation>
    </message>
    <message>
        <source>a parameter is not valid</source>
        <translation>ein Parameter ist ungültig</translation>
    </message>
    <message>
        <source>the function is not implemented</source>
        <translation>die Funktion ist nicht implementiert</translation>
    </message>
    <message>
        <source>a buffer is too small</source>
        <translation>ein Puffer ist zu klein</translation>
    </message>
    <message>
        <source>it is busy</source>
        <translation>es ist beschäftigt</translation>
    </message>
    <message>
        <source>it timed out</source>
        <translation>die Zeit wurde überschritten</translation>
    </message>
    <message>
        <source>Windows error %1</source>
        <translation>Windows-Fehler %1</translation>
    </message>
    <message>
        <source>Its port may be an input.</source>
        <translation>Der zugehörige Port ist möglicherweise ein Eingang.</translation>
    </message>
    <message>
        <source>%1 does not answer %2</source>
        <translation>%1 ist keine Antwort auf %2</translation>
    </message>
    <message>
        <source>its count of data bytes does not fit its length</source>
        <translation>ihre Anzahl an Datenbytes passt nicht zu ihrer Länge</translation>
    </message>
    <message>
        <source>ETH-DIO, %1 pins</source>
        <translation>ETH-DIO, %1 Pins</translation>
    </message>
    <message>
        <source>direction unknown</source>
        <translation>Richtung unbekannt</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Gateway</translation>
    </message>
    <message>
        <source>The board cannot report this.</source>
        <translation>Das Board kann dies nicht melden.</translation>
    </message>
    <message>
        <source>Write all ports</source>
        <translation>Alle Ports schreiben</translation>
    </message>
    <message>
        <source>Bytes (hex)</source>
        <translation>Bytes (hex)</translation>
    </message>
    <message>
        <source>A byte for each port, port 0 first, in one packet.</source>
        <translation>Ein Byte je Port, Port 0 zuerst, in einem Paket.</translation>
    </message>
    <message>
        <source>Every output of the board is set at once.</source>
        <translation>Alle Ausgänge des Boards werden auf einmal gesetzt.</translation>
    </message>
    <message>
        <source>Read status</source>
        <translation>Status lesen</translation>
    </message>
    <message>
        <source>Shows the board’s status bytes. Their meaning is not documented.</source>
        <translation>Zeigt die Statusbytes des Boards. Ihre Bedeutung ist nicht dokumentiert.</translation>
    </message>
    <message>
        <source>it has %1 data bytes, and the board had %2</source>
        <translation>sie hat %1 Datenbytes, das Board hatte aber %2</translation>
    </message>
    <message>
        <source>This board takes %1 bytes, not %2.</source>
        <translation>Dieses Board erwartet %1 Bytes, nicht %2.</translation>
    </message>
    <message>
        <source>port %1</source>
        <translation>Port %1</translation>
    </message>
    <message>
        <source>Such a port may be an input. The board now reads %1.</source>
        <translation>Ein solcher Port ist möglicherweise ein Eingang. Das Board liefert jetzt %1.</translation>
    </message>
    <message>
        <source>The board now reads %1.</source>
        <translation>Das Board liefert jetzt %1.</translation>
    </message>
    <message>
        <source>Status: %1</source>
        <translation>Status: %1</translation>
    </message>
    <message>
        <source>The mask has been changed already.</source>
        <translation>Die Maske wurde bereits geändert.</translation>
    </message>
    <message>
        <source>The packet’s type as four letters in double quotes, then its payload. The length byte is added.</source>
        <translation>Der Pakettyp als vier Buchstaben in doppelten Anführungszeichen, dann die Nutzdaten. Das Längenbyte wird ergänzt.</translation>
    </message>
    <message>
        <source>A packet is four letters and up to %1 bytes.</source>
        <translation>Ein Paket besteht aus vier Buchstaben und bis zu %1 Bytes.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>%1 kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of 16 MiB.</source>
        <translation>Die Datei überschreitet die Grenze von 16 MiB.</translation>
    </message>
    <message>
        <source>the I2C bus is not ready</source>
        <translation>der I2C-Bus ist nicht bereit</translation>
    </message>
    <message>
        <source>the I2C slave timed out</source>
        <translation>Timeout beim I2C-Slave</translation>
    </message>
    <message>
        <source>the I2C transfer is too long</source>
        <translation>die I2C-Übertragung ist zu lang</translation>
    </message>
    <message>
        <source>I2C error %1</source>
        <translation>I2C-Fehler %1</translation>
    </message>
    <message>
        <source>it is not the answer to this I2C transfer</source>
        <translation>sie ist nicht die Antwort auf diese I2C-Übertragung</translation>
    </message>
    <message>
        <source>it is not the answer to an I2C scan</source>
        <translation>sie ist nicht die Antwort auf eine I2C-Suche</translation>
    </message>
    <message>
        <source>Above 9600 baud without flow control, the board loses data after about 250 bytes, because this system delays its TCP acknowledgements.</source>
        <translation>Über 9600 Baud ohne Flusssteuerung verliert das Board nach etwa 250 Bytes Daten, weil dieses System seine TCP-Bestätigungen verzögert.</translation>
    </message>
    <message>
        <source>This is a web page, not a memory image. Download the raw file.</source>
        <translation>Dies ist eine Webseite, kein Speicherabbild. Laden Sie die Rohdatei herunter.</translation>
    </message>
    <message>
        <source>The name must end in .bin, .hex or .s19, which chooses the format.</source>
        <translation>Der Name muss auf .bin, .hex oder .s19 enden; das bestimmt das Format.</translation>
    </message>
    <message>
        <source>With its gaps filled, the image is larger than the limit of 16 MiB.</source>
        <translation>Mit aufgefüllten Lücken überschreitet das Abbild die Grenze von 16 MiB.</translation>
    </message>
    <message>
        <source>This is not an Intel HEX record, which begins with a colon.</source>
        <translation>Dies ist kein Intel-HEX-Datensatz; ein solcher beginnt mit einem Doppelpunkt.</translation>
    </message>
    <message>
        <source>A record follows the end record. Two files may have been joined.</source>
        <translation>Auf den Enddatensatz folgt ein weiterer. Möglicherweise wurden zwei Dateien zusammengefügt.</translation>
    </message>
    <message>
        <source>The record type %1 is unknown.</source>
        <translation>Der Datensatztyp %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>The record has the wrong length for its type.</source>
        <translation>Der Datensatz hat für seinen Typ die falsche Länge.</translation>
    </message>
    <message>
        <source>The file is cut short: it has no end record.</source>
        <translation>Die Datei ist abgeschnitten: Sie hat keinen Enddatensatz.</translation>
    </message>
    <message>
        <source>and %1 more up to %2</source>
        <translation>und %1 weitere bis %2</translation>
    </message>
    <message>
        <source>“%1” is not a hexadecimal digit.</source>
        <translation>„%1“ ist keine Hexadezimalziffer.</translation>
    </message>
    <message>
        <source>The record is cut short.</source>
        <translation>Der Datensatz ist abgeschnitten.</translation>
    </message>
    <message>
        <source>The record is longer than its length byte says.</source>
        <translation>Der Datensatz ist länger, als sein Längenbyte angibt.</translation>
    </message>
    <message>
        <source>The checksum is wrong: it is %1, and the record needs %2.</source>
        <translation>Die Prüfsumme ist falsch: Sie lautet %1, der Datensatz erfordert aber %2.</translation>
    </message>
    <message>
        <source>The data at %1 lies outside the target, %2.</source>
        <translation>Die Daten bei %1 liegen außerhalb des Zielbereichs %2.</translation>
    </message>
    <message>
        <source>The file holds no data.</source>
        <translation>Die Datei enthält keine Daten.</translation>
    </message>
    <message>
        <source>The record overlaps line %1, which gives %2 another value.</source>
        <translation>Der Datensatz überlappt Zeile %1, die für %2 einen anderen Wert angibt.</translation>
    </message>
    <message>
        <source>This is not an S-record, which begins with S and the digit of a known type.</source>
        <translation>Dies ist kein S-Record; ein solcher beginnt mit S und der Ziffer eines bekannten Typs.</translation>
    </message>
    <message>
        <source>The file should have %1 data records, and has %2.</source>
        <translation>Die Datei sollte %1 Datensätze mit Daten haben, hat aber %2.</translation>
    </message>
    <message>
        <source>Sensor bus</source>
        <translation>Sensorbus</translation>
    </message>
    <message>
        <source>The new settings are stored. Switch the adapter off and on.</source>
        <translation>Die neuen Einstellungen sind gespeichert. Schalten Sie den Adapter aus und ein.</translation>
    </message>
    <message>
        <source>it has %1 bytes after its command, not %2</source>
        <translation>sie hat nach ihrem Befehl %1 Bytes statt %2</translation>
    </message>
    <message>
        <source>it names the unknown mode %1</source>
        <translation>sie nennt den unbekannten Modus %1</translation>
    </message>
    <message>
        <source>it claims a length of %1 bytes</source>
        <translation>sie gibt eine Länge von %1 Bytes an</translation>
    </message>
    <message>
        <source>all is well</source>
        <translation>alles ist in Ordnung</translation>
    </message>
    <message>
        <source>its memory could not be written</source>
        <translation>sein Speicher konnte nicht geschrieben werden</translation>
    </message>
    <message>
        <source>its memory could not be read</source>
        <translation>sein Speicher konnte nicht gelesen werden</translation>
    </message>
    <message>
        <source>that part of its memory is restricted</source>
        <translation>der Zugriff auf diesen Teil seines Speichers ist beschränkt</translation>
    </message>
    <message>
        <source>its memory is write-protected</source>
        <translation>sein Speicher ist schreibgeschützt</translation>
    </message>
    <message>
        <source>the memory address is not valid</source>
        <translation>die Speicheradresse ist ungültig</translation>
    </message>
    <message>
        <source>the size of the memory block is not valid</source>
        <translation>die Größe des Speicherblocks ist ungültig</translation>
    </message>
    <message>
        <source>the virtual machine is running</source>
        <translation>die virtuelle Maschine läuft</translation>
    </message>
    <message>
        <source>the virtual machine is stopped</source>
        <translation>die virtuelle Maschine ist gestoppt</translation>
    </message>
    <message>
        <source>the code address is not valid</source>
        <translation>die Codeadresse ist ungültig</translation>
    </message>
    <message>
        <source>the size of the code is not valid</source>
        <translation>die Größe des Codes ist ungültig</translation>
    </message>
    <message>
        <source>the checksum of the code is wrong</source>
        <translation>die Prüfsumme des Codes ist falsch</translation>
    </message>
    <message>
        <source>no code is loaded</source>
        <translation>es ist kein Code geladen</translation>
    </message>
    <message>
        <source>the size of the interrupt data is not valid</source>
        <translation>die Größe der Interruptdaten ist ungültig</translation>
    </message>
    <message>
        <source>the program has not taken the interrupt</source>
        <translation>das Programm hat den Interrupt nicht angenommen</translation>
    </message>
    <message>
        <source>there was an unknown I2C error</source>
        <translation>ein unbekannter I2C-Fehler ist aufgetreten</translation>
    </message>
    <message>
        <source>another master won the I2C bus</source>
        <translation>ein anderer Master hat die Arbitrierung am I2C-Bus gewonnen</translation>
    </message>
    <message>
        <source>there was an I2C bus error</source>
        <translation>ein I2C-Busfehler ist aufgetreten</translation>
    </message>
    <message>
        <source>the I2C write length is not valid</source>
        <translation>die I2C-Schreiblänge ist ungültig</translation>
    </message>
    <message>
        <source>the I2C read length is not valid</source>
        <translation>die I2C-Leselänge ist ungültig</translation>
    </message>
    <message>
        <source>the I2C address was not acknowledged for writing</source>
        <translation>die I2C-Adresse wurde zum Schreiben nicht quittiert</translation>
    </message>
    <message>
        <source>the I2C address was not acknowledged for reading</source>
        <translation>die I2C-Adresse wurde zum Lesen nicht quittiert</translation>
    </message>
    <message>
        <source>the I2C data was not acknowledged</source>
        <translation>die I2C-Daten wurden nicht quittiert</translation>
    </message>
    <message>
        <source>the I2C bus timed out</source>
        <translation>Timeout am I2C-Bus</translation>
    </message>
    <message>
        <source>its I2C engine is busy</source>
        <translation>seine I2C-Einheit ist beschäftigt</translation>
    </message>
    <message>
        <source>no such device is on the I2C bus</source>
        <translation>am I2C-Bus gibt es kein solches Gerät</translation>
    </message>
    <message>
        <source>result %1</source>
        <translation>Ergebnis %1</translation>
    </message>
    <message>
        <source>the command is not allowed in its present mode</source>
        <translation>der Befehl ist im aktuellen Modus nicht zulässig</translation>
    </message>
    <message>
        <source>it does not know that mode</source>
        <translation>es kennt diesen Modus nicht</translation>
    </message>
    <message>
        <source>it does not hold the %1 bytes that were asked for</source>
        <translation>sie enthält nicht die angefragten %1 Bytes</translation>
    </message>
    <message>
        <source>it does not account for the %1 bytes of the I2C transfer</source>
        <translation>sie passt nicht zu den %1 Bytes der I2C-Übertragung</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Master</translation>
    </message>
    <message>
        <source>Slave</source>
        <translation>Slave</translation>
    </message>
    <message>
        <source>Programming</source>
        <translation>Programmierung</translation>
    </message>
    <message>
        <source>A job broke off before it could put the adapter back into the mode “%1”. Set the mode yourself.</source>
        <translation>Ein Vorgang brach ab, bevor er den Adapter in den Modus „%1“ zurückstellen konnte. Setzen Sie den Modus selbst.</translation>
    </message>
    <message>
        <source>New network settings are stored. They apply when the adapter is restarted (the action reinit).</source>
        <translation>Neue Netzwerkeinstellungen sind gespeichert. Sie gelten nach dem Neustart des Adapters (Aktion reinit).</translation>
    </message>
    <message>
        <source>the interrupt input fired</source>
        <translation>der Interrupteingang hat ausgelöst</translation>
    </message>
    <message>
        <source>Write protection</source>
        <translation>Schreibschutz</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>adapter’s EEPROM</source>
        <translation>Adapter-EEPROM</translation>
    </message>
    <message>
        <source>The command, low byte first, then its parameters. Requests have no framing, so nothing is added.</source>
        <translation>Der Befehl, niederwertiges Byte zuerst, dann seine Parameter. Anfragen haben keinen Rahmen, daher wird nichts ergänzt.</translation>
    </message>
    <message>
        <source>A request has 2 to %1 bytes.</source>
        <translation>Eine Anfrage hat 2 bis %1 Bytes.</translation>
    </message>
    <message>
        <source>The adapter is a slave on someone’s bus, and will stop answering there.</source>
        <translation>Der Adapter ist Slave an einem fremden Bus und wird dort nicht mehr antworten.</translation>
    </message>
    <message>
        <source>The adapter takes the nearest speed that it can make.</source>
        <translation>Der Adapter nimmt den nächstliegenden Takt, den er erzeugen kann.</translation>
    </message>
    <message>
        <source>It can be read in master mode only.</source>
        <translation>Nur im Master-Modus lesbar.</translation>
    </message>
    <message>
        <source>Own address as slave</source>
        <translation>Eigene Slave-Adresse</translation>
    </message>
    <message>
        <source>Seven bits. It can be changed in slave mode only.</source>
        <translation>Sieben Bit. Nur im Slave-Modus änderbar.</translation>
    </message>
    <message>
        <source>Interrupt input</source>
        <translation>Interrupteingang</translation>
    </message>
    <message>
        <source>Fill slave buffer</source>
        <translation>Slave-Puffer füllen</translation>
    </message>
    <message>
        <source>Interrupt the master</source>
        <translation>Interrupt an Master</translation>
    </message>
    <message>
        <source>In slave mode: what the master reads next.</source>
        <translation>Im Slave-Modus: was der Master als Nächstes liest.</translation>
    </message>
    <message>
        <source>Keeps mode, slave address and bus speed over a power cycle.</source>
        <translation>Erhält Modus, Slave-Adresse und Bustakt über das Ausschalten hinaus.</translation>
    </message>
    <message>
        <source>Reset I2C settings</source>
        <translation>I2C rücksetzen</translation>
    </message>
    <message>
        <source>Master mode, slave address 0x7F and 100 kHz, saved at once.</source>
        <translation>Master-Modus, Slave-Adresse 0x7F und 100 kHz, sofort gespeichert.</translation>
    </message>
    <message>
        <source>The saved mode, slave address and bus speed are overwritten. As a slave, the adapter leaves its bus.</source>
        <translation>Die gespeicherten Werte für Modus, Slave-Adresse und Bustakt werden überschrieben. Als Slave verlässt der Adapter seinen Bus.</translation>
    </message>
    <message>
        <source>The I2C settings were reset.</source>
        <translation>Die I2C-Einstellungen wurden zurückgesetzt.</translation>
    </message>
    <message>
        <source>The slave address can be changed in slave mode only.</source>
        <translation>Die Slave-Adresse lässt sich nur im Slave-Modus ändern.</translation>
    </message>
    <message>
        <source>The buffer takes 1 to %1 bytes.</source>
        <translation>Der Puffer nimmt 1 bis %1 Bytes auf.</translation>
    </message>
    <message>
        <source>The buffer can be filled in slave mode only.</source>
        <translation>Der Puffer lässt sich nur im Slave-Modus füllen.</translation>
    </message>
    <message>
        <source>Bytes in the slave buffer: %1.</source>
        <translation>Bytes im Slave-Puffer: %1.</translation>
    </message>
    <message>
        <source>The adapter is a slave on someone’s bus. For this it leaves slave mode, and does not answer there until it is put back.</source>
        <translation>Der Adapter ist Slave an einem fremden Bus. Hierfür verlässt er den Slave-Modus und antwortet dort nicht, bis er zurückgestellt wird.</translation>
    </message>
    <message>
        <source>its count of I2C devices does not fit its length</source>
        <translation>ihre Anzahl an I2C-Geräten passt nicht zu ihrer Länge</translation>
    </message>
    <message>
        <source>Stored. It applies when the adapter is restarted.</source>
        <translation>Gespeichert. Gilt nach dem Neustart des Adapters.</translation>
    </message>
    <message>
        <source>No other device on the network may have this MAC.</source>
        <translation>Kein anderes Gerät im Netzwerk darf diese MAC haben.</translation>
    </message>
    <message>
        <source>In steps of 5 s.</source>
        <translation>In Schritten von 5 s.</translation>
    </message>
    <message>
        <source>After its next restart the adapter answers on this port only.</source>
        <translation>Nach seinem nächsten Neustart antwortet der Adapter nur noch auf diesem Port.</translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation>TCP-Port</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Ports</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>UDP-Port</translation>
    </message>
    <message>
        <source>A scan finds it on port 3000 only.</source>
        <translation>Eine Suche findet ihn nur auf Port 3000.</translation>
    </message>
    <message>
        <source>Program’s TCP port</source>
        <translation>TCP-Port des Programms</translation>
    </message>
    <message>
        <source>Program’s UDP port</source>
        <translation>UDP-Port des Programms</translation>
    </message>
    <message>
        <source>Keep-alive (0 is off)</source>
        <translation>Keep-alive (0 = aus)</translation>
    </message>
    <message>
        <source>Timers</source>
        <translation>Timer</translation>
    </message>
    <message>
        <source>Program’s keep-alive</source>
        <translation>Programm-Keep-alive</translation>
    </message>
    <message>
        <source>Cable check</source>
        <translation>Kabelprüfung</translation>
    </message>
    <message>
        <source>Factory network settings</source>
        <translation>Netzwerk-Werkseinstellungen</translation>
    </message>
    <message>
        <source>Write the MAC back</source>
        <translation>MAC zurückschreiben</translation>
    </message>
    <message>
        <source>They apply at the next restart.</source>
        <translation>Sie gelten ab dem nächsten Neustart.</translation>
    </message>
    <message>
        <source>After its next restart the adapter is at 192.168.1.100, on its usual ports. Its MAC becomes all zeros unless it is written back. As a slave, it leaves its bus meanwhile.</source>
        <translation>Nach seinem nächsten Neustart hat der Adapter die Adresse 192.168.1.100 und seine üblichen Ports. Seine MAC besteht dann nur aus Nullen, sofern sie nicht zurückgeschrieben wird. Als Slave verlässt er währenddessen seinen Bus.</translation>
    </message>
    <message>
        <source>Applies the stored network settings.</source>
        <translation>Übernimmt die gespeicherten Netzwerkeinstellungen.</translation>
    </message>
    <message>
        <source>All connections are closed, and the adapter takes its stored address and ports. As a slave, it leaves its bus meanwhile.</source>
        <translation>Alle Verbindungen werden geschlossen, und der Adapter übernimmt seine gespeicherte Adresse und seine gespeicherten Ports. Als Slave verlässt er währenddessen seinen Bus.</translation>
    </message>
    <message>
        <source>It now reads %1.</source>
        <translation>Sie lautet jetzt %1.</translation>
    </message>
    <message>
        <source>The MAC may now be all zeros. It was %1.</source>
        <translation>Die MAC besteht jetzt möglicherweise nur aus Nullen. Sie war %1.</translation>
    </message>
    <message>
        <source>The factory network settings are stored, with the MAC %1.</source>
        <translation>Die Netzwerk-Werkseinstellungen sind gespeichert, mit der MAC %1.</translation>
    </message>
    <message>
        <source>The factory network settings are stored, and the MAC is all zeros. It was %1.</source>
        <translation>Die Netzwerk-Werkseinstellungen sind gespeichert, und die MAC besteht nur aus Nullen. Sie war %1.</translation>
    </message>
    <message>
        <source>The adapter is restarting.</source>
        <translation>Der Adapter startet neu.</translation>
    </message>
    <message>
        <source>The restart command was sent.</source>
        <translation>Der Neustartbefehl wurde gesendet.</translation>
    </message>
    <message>
        <source>Part of the new settings may be stored, and would apply at its next restart. Set the address again before you switch it off.</source>
        <translation>Ein Teil der neuen Einstellungen ist möglicherweise gespeichert und würde ab dem nächsten Neustart gelten. Setzen Sie die Adresse erneut, bevor Sie den Adapter ausschalten.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Loaded and verified</source>
        <translation>Geladen und verifiziert</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>Load and start</source>
        <translation>Laden und starten</translation>
    </message>
    <message>
        <source>At boot</source>
        <translation>Beim Booten</translation>
    </message>
    <message>
        <source>Boot from</source>
        <translation>Booten ab</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Runs the loaded code.</source>
        <translation>Führt den geladenen Code aus.</translation>
    </message>
    <message>
        <source>The program is running.</source>
        <translation>Das Programm läuft.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Stops the program.</source>
        <translation>Stoppt das Programm.</translation>
    </message>
    <message>
        <source>The program is stopped.</source>
        <translation>Das Programm ist gestoppt.</translation>
    </message>
    <message>
        <source>Empties the code memory of a stopped machine.</source>
        <translation>Leert den Codespeicher einer gestoppten Maschine.</translation>
    </message>
    <message>
        <source>The machine is reset, and has no code.</source>
        <translation>Die Maschine ist zurückgesetzt und hat keinen Code.</translation>
    </message>
    <message>
        <source>Load stored</source>
        <translation>Aus EEPROM laden</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Ab</translation>
    </message>
    <message>
        <source>Stops, and loads a program from the EEPROM.</source>
        <translation>Stoppt und lädt ein Programm aus dem EEPROM.</translation>
    </message>
    <message>
        <source>The stored program is loaded and verified.</source>
        <translation>Das gespeicherte Programm ist geladen und verifiziert.</translation>
    </message>
    <message>
        <source>Send IRQ data</source>
        <translation>IRQ-Daten senden</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Interrupts the program with these bytes.</source>
        <translation>Unterbricht das Programm mit diesen Bytes.</translation>
    </message>
    <message>
        <source>The adapter took the request, but the program did not start, or ended at once.</source>
        <translation>Der Adapter hat die Anfrage angenommen, aber das Programm ist nicht gestartet oder hat sofort geendet.</translation>
    </message>
    <message>
        <source>The adapter took the request, but the program did not stop.</source>
        <translation>Der Adapter hat die Anfrage angenommen, aber das Programm hat nicht gestoppt.</translation>
    </message>
    <message>
        <source>Stop it first.</source>
        <translation>Stoppen Sie zuerst die Maschine.</translation>
    </message>
    <message>
        <source>An interrupt takes 1 to %1 bytes.</source>
        <translation>Ein Interrupt nimmt 1 bis %1 Bytes an.</translation>
    </message>
    <message>
        <source>The program took the interrupt data.</source>
        <translation>Das Programm hat die Interruptdaten angenommen.</translation>
    </message>
    <message>
        <source>The adapter’s memory is write-protected. Nothing was changed.</source>
        <translation>Der Speicher des Adapters ist schreibgeschützt. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Switch memory.protect off first.</source>
        <translation>Schalten Sie zuerst memory.protect aus.</translation>
    </message>
    <message>
        <source>the network configuration has %1 bytes, not %2</source>
        <translation>die Netzwerkkonfiguration hat %1 Bytes statt %2</translation>
    </message>
    <message>
        <source>The adapter’s present mask, %1, does not show in which byte order it takes addresses. Nothing was changed.</source>
        <translation>Die aktuelle Maske des Adapters, %1, lässt nicht erkennen, in welcher Bytereihenfolge er Adressen erwartet. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Loading its factory network settings gives it a mask that does.</source>
        <translation>Mit seinen Netzwerk-Werkseinstellungen erhält er eine Maske, die das erkennen lässt.</translation>
    </message>
    <message>
        <source>Relay box</source>
        <translation>Relaisbox</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Hupe</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>Schaltschrank</translation>
    </message>
    <message>
        <source>Switch it off and on, and scan. If it uses DHCP, switch that off in its web page first.</source>
        <translation>Schalten Sie es aus und ein, und suchen Sie erneut. Verwendet es DHCP, schalten Sie das zuerst auf seiner Webseite aus.</translation>
    </message>
    <message>
        <source>The module is write-protected. Switch its write protection off, and try again.</source>
        <translation>Das Modul ist schreibgeschützt. Schalten Sie seinen Schreibschutz aus und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>it is not a DEDITEC reply</source>
        <translation>sie ist keine DEDITEC-Antwort</translation>
    </message>
    <message>
        <source>its job ID belongs to no waiting request</source>
        <translation>ihre Job-ID gehört zu keiner wartenden Anfrage</translation>
    </message>
    <message>
        <source>block %1 is not marked as such</source>
        <translation>Block %1 ist nicht als solcher gekennzeichnet</translation>
    </message>
    <message>
        <source>it wants encryption, which Pinbench does not offer</source>
        <translation>es verlangt Verschlüsselung, die Pinbench nicht bietet</translation>
    </message>
    <message>
        <source>the command is illegal</source>
        <translation>der Befehl ist unzulässig</translation>
    </message>
    <message>
        <source>the request has the wrong length</source>
        <translation>die Anfrage hat die falsche Länge</translation>
    </message>
    <message>
        <source>the header is bad</source>
        <translation>der Header ist fehlerhaft</translation>
    </message>
    <message>
        <source>the address is illegal</source>
        <translation>die Adresse ist unzulässig</translation>
    </message>
    <message>
        <source>it had an I/O error</source>
        <translation>ein E/A-Fehler ist aufgetreten</translation>
    </message>
    <message>
        <source>it wants encryption or other rights</source>
        <translation>es verlangt Verschlüsselung oder andere Rechte</translation>
    </message>
    <message>
        <source>the request failed</source>
        <translation>die Anfrage ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>error %1</source>
        <translation>Fehler %1</translation>
    </message>
    <message>
        <source>DEDITEC module %1</source>
        <translation>DEDITEC-Modul %1</translation>
    </message>
    <message>
        <source>The module did not confirm “%1”.</source>
        <translation>Das Modul hat „%1“ nicht bestätigt.</translation>
    </message>
    <message>
        <source>Nothing was applied, but part of the new settings may be stored. Set the address again before you switch the module off.</source>
        <translation>Es wurde nichts übernommen, aber ein Teil der neuen Einstellungen ist möglicherweise gespeichert. Setzen Sie die Adresse erneut, bevor Sie das Modul ausschalten.</translation>
    </message>
    <message>
        <source>The module reports more than 256 of these, which cannot be, so they are left out: %1.</source>
        <translation>Das Modul meldet hiervon mehr als 256, was nicht sein kann; daher werden sie weggelassen: %1.</translation>
    </message>
    <message>
        <source>Output time-out</source>
        <translation>Ausgangs-Timeout</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Set it before arming.</source>
        <translation>Vor dem Scharfschalten setzen.</translation>
    </message>
    <message>
        <source>The module cannot report this.</source>
        <translation>Das Modul kann dies nicht melden.</translation>
    </message>
    <message>
        <source>Armed</source>
        <translation>Scharf</translation>
    </message>
    <message>
        <source>Tripped</source>
        <translation>Ausgelöst</translation>
    </message>
    <message>
        <source>Command (R or W) and width (B, W, L, X or M) in double quotes, the address, then any data. Header, job ID and length are added.</source>
        <translation>Befehl (R oder W) und Breite (B, W, L, X oder M) in doppelten Anführungszeichen, die Adresse, dann etwaige Daten. Header, Job-ID und Länge werden ergänzt.</translation>
    </message>
    <message>
        <source>its range is one that Pinbench does not know</source>
        <translation>Pinbench kennt den eingestellten Bereich nicht</translation>
    </message>
    <message>
        <source>The module keeps its range when it lacks the new one.</source>
        <translation>Das Modul behält seinen Bereich, wenn es den neuen nicht hat.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>A new range gives the stored value a new meaning: 0 V in 0 to 10 V is −10 V in ±10 V. The output jumps until Pinbench has rewritten the value, one request later. If the new range cannot make it, the output goes as near to 0 as it can.</source>
        <translation>Ein neuer Bereich gibt dem gespeicherten Wert eine neue Bedeutung: 0 V bei 0 bis 10 V sind −10 V bei ±10 V. Der Ausgang springt, bis Pinbench den Wert eine Anfrage später neu geschrieben hat. Ist der Wert im neuen Bereich nicht möglich, geht der Ausgang so nah wie möglich an 0.</translation>
    </message>
    <message>
        <source>The range of %1 is unknown, or another program has just changed it. Nothing was written.</source>
        <translation>Der Bereich von %1 ist unbekannt, oder ein anderes Programm hat ihn gerade geändert. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The range has changed, so check the output.</source>
        <translation>Der Bereich hat sich geändert. Prüfen Sie daher den Ausgang.</translation>
    </message>
    <message>
        <source>no sensor</source>
        <translation>kein Sensor</translation>
    </message>
    <message>
        <source>It does not read as it was written, so it may be an input.</source>
        <translation>Der Pin wird nicht so gelesen, wie er geschrieben wurde, und ist daher möglicherweise ein Eingang.</translation>
    </message>
    <message>
        <source>A bit for each pin, such as 0x0F. 1 is an output.</source>
        <translation>Ein Bit je Pin, z. B. 0x0F. 1 ist ein Ausgang.</translation>
    </message>
    <message>
        <source>Switch for a time</source>
        <translation>Auf Zeit schalten</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>The module switches it back by itself.</source>
        <translation>Das Modul schaltet selbstständig zurück.</translation>
    </message>
    <message>
        <source>Take change flags</source>
        <translation>Änderungsflags holen</translation>
    </message>
    <message>
        <source>Lists the inputs that changed since the flags were last read.</source>
        <translation>Listet die Eingänge auf, die sich seit dem letzten Lesen der Flags geändert haben.</translation>
    </message>
    <message>
        <source>Reading the flags clears them, so a controller that relies on them misses these changes.</source>
        <translation>Das Lesen löscht die Flags. Einer Steuerung, die sich auf sie verlässt, entgehen daher diese Änderungen.</translation>
    </message>
    <message>
        <source>The module took the order to hold %1 at %2 for %3 ms.</source>
        <translation>Das Modul hat den Auftrag angenommen, %1 für %3 ms auf %2 zu halten.</translation>
    </message>
    <message>
        <source>No input has changed.</source>
        <translation>Kein Eingang hat sich geändert.</translation>
    </message>
    <message>
        <source>Changed: %1.</source>
        <translation>Geändert: %1.</translation>
    </message>
    <message>
        <source>Last latched</source>
        <translation>Zuletzt erfasst</translation>
    </message>
    <message>
        <source>The count is lost to every other program that uses it.</source>
        <translation>Der Zählerstand geht für jedes andere Programm verloren, das ihn verwendet.</translation>
    </message>
    <message>
        <source>Read and reset</source>
        <translation>Lesen und nullen</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Sets one counter to 0, and says where it stood.</source>
        <translation>Setzt einen Zähler auf 0 und nennt seinen vorherigen Stand.</translation>
    </message>
    <message>
        <source>Latch all</source>
        <translation>Alle erfassen</translation>
    </message>
    <message>
        <source>Takes all counts at the same instant.</source>
        <translation>Erfasst alle Zählerstände im selben Augenblick.</translation>
    </message>
    <message>
        <source>Latch and reset all</source>
        <translation>Alle erfassen und nullen</translation>
    </message>
    <message>
        <source>The same, and sets them to 0.</source>
        <translation>Ebenso, und setzt sie auf 0.</translation>
    </message>
    <message>
        <source>cnt%1 stood at %2, and was reset.</source>
        <translation>cnt%1 stand auf %2 und wurde auf 0 gesetzt.</translation>
    </message>
    <message>
        <source>Latched: %1.</source>
        <translation>Erfasst: %1.</translation>
    </message>
    <message>
        <source>An access has 1, 2, 4 or 8 bytes, not %1.</source>
        <translation>Ein Zugriff hat 1, 2, 4 oder 8 Bytes, nicht %1.</translation>
    </message>
    <message>
        <source>The access runs past the last register, 0xFFFF.</source>
        <translation>Der Zugriff reicht über das letzte Register, 0xFFFF, hinaus.</translation>
    </message>
    <message>
        <source>Not valid: old firmware</source>
        <translation>Ungültig: alte Firmware</translation>
    </message>
    <message>
        <source>set and clear</source>
        <translation>Setzen und Löschen</translation>
    </message>
    <message>
        <source>timed output</source>
        <translation>zeitgesteuerter Ausgang</translation>
    </message>
    <message>
        <source>counter latch</source>
        <translation>Zähler-Latch</translation>
    </message>
    <message>
        <source>output time-out</source>
        <translation>Ausgangs-Timeout</translation>
    </message>
    <message>
        <source>Outputs %1 to %2</source>
        <translation>Ausgänge %1 bis %2</translation>
    </message>
    <message>
        <source>Inputs %1 to %2</source>
        <translation>Eingänge %1 bis %2</translation>
    </message>
    <message>
        <source>Fitted: %1</source>
        <translation>Bestückt: %1</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Funktionen</translation>
    </message>
    <message>
        <source>Scratch byte</source>
        <translation>Testbyte</translation>
    </message>
    <message>
        <source>Reading the change flags clears them, also for every other program.</source>
        <translation>Das Lesen der Änderungsflags löscht sie, auch für jedes andere Programm.</translation>
    </message>
    <message>
        <source>Reading here resets the counter, also for every other program.</source>
        <translation>Lesen an dieser Stelle setzt den Zähler zurück, auch für jedes andere Programm.</translation>
    </message>
    <message>
        <source>Writing here sets the directions of TTL pins, not a counter, and cannot be read back.</source>
        <translation>Schreiben an dieser Stelle setzt die Richtungen von TTL-Pins, keinen Zähler, und lässt sich nicht zurücklesen.</translation>
    </message>
    <message>
        <source>Pinbench cannot tell what this does, and does not read it back. Many registers mean one thing when read and another when written.</source>
        <translation>Pinbench kann nicht sagen, was dies bewirkt, und liest es nicht zurück. Viele Register bedeuten beim Lesen etwas anderes als beim Schreiben.</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>TTL pins</source>
        <translation>TTL-Pins</translation>
    </message>
    <message>
        <source>D/A channels</source>
        <translation>D/A-Kanäle</translation>
    </message>
    <message>
        <source>A/D channels</source>
        <translation>A/D-Kanäle</translation>
    </message>
    <message>
        <source>Steppers</source>
        <translation>Schrittmotoren</translation>
    </message>
    <message>
        <source>Change flags</source>
        <translation>Änderungsflags</translation>
    </message>
    <message>
        <source>Input counters</source>
        <translation>Eingangszähler</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>Temperaturen</translation>
    </message>
    <message>
        <source>48-bit counters</source>
        <translation>48-Bit-Zähler</translation>
    </message>
    <message>
        <source>Pulse generators</source>
        <translation>Impulsgeneratoren</translation>
    </message>
    <message>
        <source>PWM channels</source>
        <translation>PWM-Kanäle</translation>
    </message>
    <message>
        <source>%1, 18 bits</source>
        <translation>%1, 18 Bit</translation>
    </message>
    <message>
        <source>%1 cannot be read or is overruled at present, so it could not be put back.</source>
        <translation>%1 ist derzeit nicht lesbar oder wird übersteuert und ließe sich daher nicht zurückstellen.</translation>
    </message>
    <message>
        <source>The pins and settings that the check changed were put back.</source>
        <translation>Die von der Prüfung geänderten Pins und Einstellungen wurden zurückgestellt.</translation>
    </message>
    <message>
        <source>It was not written, because it would be over the limit of 16 MiB.</source>
        <translation>Die Datei wurde nicht geschrieben, weil sie die Grenze von 16 MiB überschreiten würde.</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Not a whole frame</source>
        <translation>Kein vollständiges Telegramm</translation>
    </message>
    <message>
        <source>Not understood</source>
        <translation>Nicht erkannt</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>Farb&amp;en</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>S&amp;prache</translation>
    </message>
    <message>
        <source>The language changes when Pinbench is next started.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Pinbench.</translation>
    </message>
    <message>
        <source>“%1” is given twice. Names ignore letter case.</source>
        <translation>„%1“ kommt zweimal vor. Bei Namen zählt die Groß- und Kleinschreibung nicht.</translation>
    </message>
    <message>
        <source>A character is damaged. Correct it, and save the file as UTF-8.</source>
        <translation>Ein Zeichen ist beschädigt. Korrigieren Sie es und speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>It may be running.</source>
        <translation>Das Programm läuft möglicherweise.</translation>
    </message>
    <message>
        <source>Loading at boot may be on or off.</source>
        <translation>Das Laden beim Booten kann ein- oder ausgeschaltet sein.</translation>
    </message>
    <message>
        <source>Check its mode, which was “%1”.</source>
        <translation>Prüfen Sie den Modus; er war „%1“.</translation>
    </message>
    <message>
        <source>PWM drives %1. Switch that channel off first.</source>
        <translation>%1 wird von der PWM angesteuert. Schalten Sie zuerst diesen Kanal aus.</translation>
    </message>
    <message>
        <source>it is a copy of the reply before it</source>
        <translation>sie ist eine Kopie der vorigen Antwort</translation>
    </message>
    <message>
        <source>The mask may have been changed. The address was not sent.</source>
        <translation>Die Maske wurde möglicherweise geändert. Die Adresse wurde nicht gesendet.</translation>
    </message>
    <message>
        <source>Become a slave</source>
        <translation>Slave werden</translation>
    </message>
    <message>
        <source>Joins the bus at this 7-bit address, and never at the old one.</source>
        <translation>Geht mit dieser 7-Bit-Adresse an den Bus, nie mit der alten.</translation>
    </message>
    <message>
        <source>The adapter is a slave at %1.</source>
        <translation>Der Adapter ist Slave an %1.</translation>
    </message>
    <message>
        <source>%1 answered the scan from %2, but cannot be used there: %3.</source>
        <translation>%1 hat von %2 auf die Suche geantwortet, ist dort aber nicht nutzbar: %3.</translation>
    </message>
    <message>
        <source>%1 (%2) did not answer a scan on %3.</source>
        <translation>%1 (%2) hat auf eine Suche auf %3 nicht geantwortet.</translation>
    </message>
    <message>
        <source>Check its power and its cable, and the adapter that is chosen in the toolbar.</source>
        <translation>Prüfen Sie Stromversorgung und Kabel sowie den Adapter, der in der Werkzeugleiste gewählt ist.</translation>
    </message>
    <message>
        <source>%1 tells no MAC or serial, so it cannot be looked for.</source>
        <translation>%1 nennt weder MAC noch Seriennummer und kann daher nicht gesucht werden.</translation>
    </message>
    <message>
        <source>%1 is back at %2.</source>
        <translation>%1 ist wieder unter %2 erreichbar.</translation>
    </message>
    <message>
        <source>%1 was found at %2.</source>
        <translation>%1 wurde unter %2 gefunden.</translation>
    </message>
    <message>
        <source>%1 may or may not have been set. %2</source>
        <translation>Ob %1 gesetzt wurde, ist ungewiss. %2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>%1 kann nicht geschrieben werden: %2</translation>
    </message>
    <message>
        <source>The disk is full</source>
        <translation>Der Datenträger ist voll</translation>
    </message>
    <message>
        <source>The disk reports an error.</source>
        <translation>Der Datenträger meldet einen Fehler.</translation>
    </message>
    <message>
        <source>The workspace has no board named “%1”. It has: %2.</source>
        <translation>Der Arbeitsbereich hat kein Board namens „%1“. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>The workspace has no signal with the tag “%1”. Give a tag, or BOARD/CHANNEL.</source>
        <translation>Der Arbeitsbereich hat kein Signal mit dem Kennzeichen „%1“. Geben Sie ein Kennzeichen oder BOARD/KANAL an.</translation>
    </message>
    <message>
        <source>Cannot write %1: another program is saving it.</source>
        <translation>%1 kann nicht geschrieben werden: Ein anderes Programm speichert die Datei gerade.</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was read here.</source>
        <translation>Ein anderes Programm hat %1 geändert, seit die Datei hier gelesen wurde.</translation>
    </message>
    <message>
        <source>Nothing was accepted.</source>
        <translation>Es wurde nichts übernommen.</translation>
    </message>
    <message>
        <source>Remember the boards that answer now as the right ones; all if none is named.</source>
        <translation>Die Boards, die jetzt antworten, als die richtigen merken; alle, wenn keines genannt ist.</translation>
    </message>
    <message>
        <source>Read channels and settings. With no names, all of a board’s, or a workspace’s tagged signals.</source>
        <translation>Kanäle und Einstellungen lesen. Ohne Namen alle eines Boards oder die Signale eines Arbeitsbereichs mit Kennzeichen.</translation>
    </message>
    <message>
        <source>In a workspace, a NAME is a tag or BOARD/CHANNEL. Put -- before a tag that begins with a dash.</source>
        <translation>In einem Arbeitsbereich ist ein NAME ein Kennzeichen oder BOARD/KANAL. Setzen Sie -- vor ein Kennzeichen, das mit einem Strich beginnt.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Unlock it in the window, and save the workspace.</source>
        <translation>Entsperren Sie es im Fenster und speichern Sie den Arbeitsbereich.</translation>
    </message>
    <message>
        <source>If that is its replacement, run accept. If it has moved, use Find my board in the window.</source>
        <translation>Ist das sein Ersatz, führen Sie accept aus. Ist es umgezogen, nutzen Sie im Fenster „Mein Board suchen“.</translation>
    </message>
    <message>
        <source>%1 tells no MAC or serial, so it cannot be checked that it is the right board.</source>
        <translation>%1 nennt weder MAC noch Seriennummer. Ob es das richtige Board ist, lässt sich daher nicht prüfen.</translation>
    </message>
    <message>
        <source>%1 has other network settings than before: %2.</source>
        <translation>%1 hat andere Netzwerkeinstellungen als zuvor: %2.</translation>
    </message>
    <message>
        <source>No signal of the workspace has a tag. Name a channel as BOARD/CHANNEL.</source>
        <translation>Kein Signal des Arbeitsbereichs hat ein Kennzeichen. Nennen Sie einen Kanal als BOARD/KANAL.</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Bestätigen</translation>
    </message>
    <message>
        <source>Go ahead</source>
        <translation>Fortfahren</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>The board of %1 is at %2, and is in use there as %3.</source>
        <translation>Das Board von %1 ist unter %2 und wird dort als %3 verwendet.</translation>
    </message>
    <message>
        <source>If that is wrong, undo the replacement on its page, or remove it.</source>
        <translation>Wenn das falsch ist, machen Sie den Ersatz auf seiner Seite rückgängig oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>The board does not take the earlier value of %1 again.</source>
        <translation>Das Board nimmt den früheren Wert von %1 nicht wieder an.</translation>
    </message>
    <message>
        <source>“%1” fits more than one board of the workspace. Give each a name of its own.</source>
        <translation>„%1“ passt auf mehr als ein Board des Arbeitsbereichs. Geben Sie jedem einen eigenen Namen.</translation>
    </message>
    <message>
        <source>%1 would become the board that is known as %2. If they have only swapped addresses, use Find my board in the window.</source>
        <translation>%1 würde zu dem Board, das als %2 bekannt ist. Wenn sie nur die Adressen getauscht haben, verwenden Sie im Fenster „Mein Board suchen“.</translation>
    </message>
    <message>
        <source>Give the new address as IP/PREFIX, or --dhcp.</source>
        <translation>Geben Sie die neue Adresse als IP/PRÄFIX an, oder --dhcp.</translation>
    </message>
    <message>
        <source>With --dhcp, name the board by its MAC or its IP address.</source>
        <translation>Nennen Sie das Board bei --dhcp mit seiner MAC oder seiner IP-Adresse.</translation>
    </message>
    <message>
        <source>Switch an ETH32 to DHCP. IP/PREFIX is then only stored, and may be left out.</source>
        <translation>Ein ETH32 auf DHCP umstellen. IP/PRÄFIX wird dann nur gespeichert und darf fehlen.</translation>
    </message>
    <message>
        <source>adc.external is above 5 V, which is Winford’s limit for the external reference. Check what is on pin 23 of connector B.</source>
        <translation>adc.external liegt über 5 V, Winfords Grenze für die externe Referenz. Prüfen Sie, was an Pin 23 von Stecker B anliegt.</translation>
    </message>
    <message>
        <source>If this is wrong, the ports that should be inputs drive whatever is wired to them. Learn directions measures it.</source>
        <translation>Wenn das falsch ist, treiben die Ports, die Eingänge sein sollen, alles, was an ihnen hängt. „Richtungen lernen“ misst es.</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Nicht bekannt</translation>
    </message>
    <message>
        <source>Ones are outputs</source>
        <translation>Einsen sind Ausgänge</translation>
    </message>
    <message>
        <source>Ones are inputs</source>
        <translation>Einsen sind Eingänge</translation>
    </message>
    <message>
        <source>“%1” is not a port. List the outputs among port0 to port5 with commas, or write none.</source>
        <translation>„%1“ ist kein Port. Nennen Sie die Ausgänge aus port0 bis port5 mit Kommas, oder schreiben Sie none.</translation>
    </message>
    <message>
        <source>Direction bits</source>
        <translation>Richtungsbits</translation>
    </message>
    <message>
        <source>ACCES does not publish this. Learn directions measures it, and the workspace keeps it.</source>
        <translation>ACCES veröffentlicht das nicht. „Richtungen lernen“ misst es, und der Arbeitsbereich merkt es sich.</translation>
    </message>
    <message>
        <source>Learn directions</source>
        <translation>Richtungen lernen</translation>
    </message>
    <message>
        <source>Measures how this board’s directions are set. Its I/O connectors must be unplugged.</source>
        <translation>Misst, wie die Richtungen dieses Boards gesetzt werden. Seine E/A-Stecker müssen abgezogen sein.</translation>
    </message>
    <message>
        <source>Unplug all I/O connectors of the board first. This experiment makes every port an output in turn, and drives test patterns on all 48 pins. It ends with all ports inputs.</source>
        <translation>Ziehen Sie zuerst alle E/A-Stecker des Boards ab. Dieser Versuch macht jeden Port nacheinander zum Ausgang und treibt Testmuster auf allen 48 Pins. Am Ende sind alle Ports Eingänge.</translation>
    </message>
    <message>
        <source>Set directions</source>
        <translation>Richtungen setzen</translation>
    </message>
    <message>
        <source>Output ports</source>
        <translation>Ausgangsports</translation>
    </message>
    <message>
        <source>The others become inputs. It needs the direction bits to be known.</source>
        <translation>Die anderen werden Eingänge. Dazu müssen die Richtungsbits bekannt sein.</translation>
    </message>
    <message>
        <source>This sets all six ports at once. An output port keeps its levels if Pinbench has made it one on this connection, and otherwise starts at 0.</source>
        <translation>Das setzt alle sechs Ports auf einmal. Ein Ausgangsport behält seine Pegel, wenn Pinbench ihn in dieser Verbindung dazu gemacht hat, und beginnt sonst mit 0.</translation>
    </message>
    <message>
        <source>output, as last set by Pinbench</source>
        <translation>Ausgang, wie zuletzt von Pinbench gesetzt</translation>
    </message>
    <message>
        <source>input, as last set by Pinbench</source>
        <translation>Eingang, wie zuletzt von Pinbench gesetzt</translation>
    </message>
    <message>
        <source>The board does not set its directions with one bit a port, so Pinbench will not set them. These ports followed, for each direction byte: %1.</source>
        <translation>Das Board setzt seine Richtungen nicht mit einem Bit je Port, deshalb setzt Pinbench sie nicht. Diese Ports folgten, je Richtungsbyte: %1.</translation>
    </message>
    <message>
        <source>No port drives now.</source>
        <translation>Kein Port treibt jetzt.</translation>
    </message>
    <message>
        <source>Some ports may be outputs now. Switch the board off and on before you plug its connectors in.</source>
        <translation>Einige Ports können jetzt Ausgänge sein. Schalten Sie das Board aus und ein, bevor Sie seine Stecker anschließen.</translation>
    </message>
    <message>
        <source>What the direction bits mean on this board is not known. Nothing was sent.</source>
        <translation>Was die Richtungsbits bei diesem Board bedeuten, ist nicht bekannt. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Run learn-directions, and give its result as polarity.</source>
        <translation>Führen Sie learn-directions aus und geben Sie das Ergebnis als polarity an.</translation>
    </message>
    <message>
        <source>The directions were sent. If the polarity is wrong, the other ports are outputs now.</source>
        <translation>Die Richtungen wurden gesendet. Wenn die Polarität falsch ist, sind jetzt die anderen Ports Ausgänge.</translation>
    </message>
    <message>
        <source>This is not an ETH-DIO-48, and what its bits mean is not known. On ACCES’s relay boards, 0 switches a relay on.</source>
        <translation>Das ist kein ETH-DIO-48, und die Bedeutung seiner Bits ist nicht bekannt. Auf den Relaiskarten von ACCES schaltet 0 ein Relais ein.</translation>
    </message>
    <message>
        <source>Relay %1</source>
        <translation>Relais %1</translation>
    </message>
    <message>
        <source>The voltage of di%1.</source>
        <translation>Die Spannung von di%1.</translation>
    </message>
    <message>
        <source>beyond the ±12 V that the input is specified for</source>
        <translation>außerhalb der ±12 V, für die der Eingang spezifiziert ist</translation>
    </message>
    <message>
        <source>Input threshold</source>
        <translation>Eingangsschwelle</translation>
    </message>
    <message>
        <source>One for all inputs: above it they read 1. For TTL, take 1 to 4 V. It may be lost at power-off.</source>
        <translation>Eine für alle Eingänge: darüber lesen sie 1. Für TTL nehmen Sie 1 bis 4 V. Sie kann beim Ausschalten verloren gehen.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Clear warnings</source>
        <translation>Warnungen löschen</translation>
    </message>
    <message>
        <source>Forgets the warnings whose cause has gone.</source>
        <translation>Vergisst die Warnungen, deren Ursache weg ist.</translation>
    </message>
    <message>
        <source>The board warns: %1.</source>
        <translation>Das Board warnt: %1.</translation>
    </message>
    <message>
        <source>The board has no warning now.</source>
        <translation>Das Board hat jetzt keine Warnung.</translation>
    </message>
    <message>
        <source>This FiveCo device is no FMod-TCP, DB or BOX. Its other registers mean other things, so only its name and network settings are offered.</source>
        <translation>Dieses FiveCo-Gerät ist kein FMod-TCP, DB oder BOX. Seine übrigen Register bedeuten anderes, deshalb werden nur Name und Netzwerkeinstellungen angeboten.</translation>
    </message>
    <message>
        <source>Pinbench has let it go, and something else holds it low.</source>
        <translation>Pinbench hat ihn freigegeben, und etwas anderes hält ihn auf 0.</translation>
    </message>
    <message>
        <source>The outputs and unsaved settings are lost, and all connections are closed.</source>
        <translation>Die Ausgänge und ungespeicherte Einstellungen gehen verloren, und alle Verbindungen werden geschlossen.</translation>
    </message>
    <message>
        <source>Nothing was sent. Ask FiveCo for newer firmware.</source>
        <translation>Es wurde nichts gesendet. Fragen Sie FiveCo nach neuerer Firmware.</translation>
    </message>
    <message>
        <source>The board’s firmware, %1, cannot scan the I2C bus. That came with %2.</source>
        <translation>Die Firmware des Boards, %1, kann den I2C-Bus nicht absuchen. Das kam mit %2.</translation>
    </message>
    <message>
        <source>The board’s firmware, %1, has no I2C transfer that reports a missing acknowledgement. That came with %2.</source>
        <translation>Die Firmware des Boards, %1, hat keine I2C-Übertragung, die eine fehlende Bestätigung meldet. Das kam mit %2.</translation>
    </message>
    <message>
        <source>output stage too hot</source>
        <translation>Ausgangsstufe zu heiß</translation>
    </message>
    <message>
        <source>output over-current</source>
        <translation>Überstrom am Ausgang</translation>
    </message>
    <message>
        <source>supply too low</source>
        <translation>Versorgung zu niedrig</translation>
    </message>
    <message>
        <source>supply too high</source>
        <translation>Versorgung zu hoch</translation>
    </message>
    <message>
        <source>%1 (earlier)</source>
        <translation>%1 (früher)</translation>
    </message>
    <message>
        <source>The adapter does not report its boot options, and they can only be written together. Nothing was changed.</source>
        <translation>Der Adapter meldet seine Startoptionen nicht, und sie lassen sich nur zusammen schreiben. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Storing a program that starts at boot sets them all.</source>
        <translation>Das Speichern eines Programms, das beim Einschalten startet, setzt sie alle.</translation>
    </message>
    <message>
        <source>it has %1 bytes of data, which Pinbench cannot place</source>
        <translation>sie hat %1 Datenbytes, die Pinbench nicht zuordnen kann</translation>
    </message>
    <message>
        <source>Identify</source>
        <translation>Identifizieren</translation>
    </message>
    <message>
        <source>Makes the module blink, so that it can be found in the cabinet.</source>
        <translation>Lässt das Modul blinken, damit es im Schrank zu finden ist.</translation>
    </message>
    <message>
        <source>This module’s firmware does not take such requests. Nothing was sent.</source>
        <translation>Die Firmware dieses Moduls nimmt solche Anfragen nicht an. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>The module was told to blink.</source>
        <translation>Das Modul wurde zum Blinken aufgefordert.</translation>
    </message>
    <message>
        <source>DEDITEC’s own library refuses to write a value in this range, so no D/A module may have it.</source>
        <translation>DEDITECs eigene Bibliothek schreibt in diesem Bereich keinen Wert, also hat ihn vielleicht kein D/A-Modul.</translation>
    </message>
    <message>
        <source>Save to module</source>
        <translation>Im Modul speichern</translation>
    </message>
    <message>
        <source>Keeps this output’s present value and range in the module’s EEPROM.</source>
        <translation>Legt den jetzigen Wert und Bereich dieses Ausgangs im EEPROM des Moduls ab.</translation>
    </message>
    <message>
        <source>The module will drive this value by itself whenever it is switched on.</source>
        <translation>Das Modul gibt diesen Wert bei jedem Einschalten von selbst aus.</translation>
    </message>
    <message>
        <source>ao%1 was saved.</source>
        <translation>ao%1 wurde gespeichert.</translation>
    </message>
    <message>
        <source>The module did not report the save as finished.</source>
        <translation>Das Modul hat das Speichern nicht als beendet gemeldet.</translation>
    </message>
    <message>
        <source>This module counts them among its outputs and inputs, probably under the same numbers. Work them there.</source>
        <translation>Dieses Modul zählt sie zu seinen Aus- und Eingängen, vermutlich unter denselben Nummern. Bedienen Sie sie dort.</translation>
    </message>
    <message>
        <source>The output time-out may have secured the outputs, or another program may be writing to it.</source>
        <translation>Der Ausgangs-Timeout hat die Ausgänge vielleicht gesichert, oder ein anderes Programm schreibt darauf.</translation>
    </message>
    <message>
        <source>Stepper %1: position</source>
        <translation>Schrittmotor %1: Position</translation>
    </message>
    <message>
        <source>Stepper %1: activity</source>
        <translation>Schrittmotor %1: Aktivität</translation>
    </message>
    <message>
        <source>Stepper %1: switches</source>
        <translation>Schrittmotor %1: Schalter</translation>
    </message>
    <message>
        <source>Pulse generator %1: mode</source>
        <translation>Pulsgenerator %1: Modus</translation>
    </message>
    <message>
        <source>Pulse generator %1: parameter %2</source>
        <translation>Pulsgenerator %1: Parameter %2</translation>
    </message>
    <message>
        <source>In some of its modes, reading resets this 48-bit counter, also for every other program.</source>
        <translation>In manchen Modi setzt das Lesen diesen 48-Bit-Zähler zurück, auch für jedes andere Programm.</translation>
    </message>
    <message>
        <source>These are a stepper’s parameters, and at the offset 0x1C its command. A write can start the motor.</source>
        <translation>Das sind die Parameter eines Schrittmotors und am Offset 0x1C sein Befehl. Schreiben kann den Motor starten.</translation>
    </message>
    <message>
        <source>This sets a pulse generator, and can start it. What the values mean is not documented.</source>
        <translation>Das stellt einen Pulsgenerator ein und kann ihn starten. Was die Werte bedeuten, ist nicht dokumentiert.</translation>
    </message>
    <message>
        <source>Auto-reactivate</source>
        <translation>Automatisch reaktivieren</translation>
    </message>
    <message>
        <source>Secure outputs</source>
        <translation>Ausgänge sichern</translation>
    </message>
    <message>
        <source>The output time-out is in a state that Pinbench does not know, so take it as armed.</source>
        <translation>Der Ausgangs-Timeout ist in einem Zustand, den Pinbench nicht kennt; betrachten Sie ihn als scharf.</translation>
    </message>
    <message>
        <source>The output time-out has tripped, and has switched the outputs.</source>
        <translation>Der Ausgangs-Timeout hat ausgelöst und die Ausgänge geschaltet.</translation>
    </message>
    <message>
        <source>The output time-out is armed.</source>
        <translation>Der Ausgangs-Timeout ist scharf.</translation>
    </message>
    <message>
        <source>It protects nothing until it is armed again.</source>
        <translation>Er schützt nichts, bis er wieder scharf geschaltet wird.</translation>
    </message>
    <message>
        <source>Pinbench’s polling feeds it: that hides a dead controller, and disconnecting may trip it.</source>
        <translation>Die Abfrage durch Pinbench hält ihn am Leben: Das verdeckt eine ausgefallene Steuerung, und das Trennen kann ihn auslösen.</translation>
    </message>
    <message>
        <source>Its set mask is not empty, so tripping can switch outputs on.</source>
        <translation>Seine Setzmaske ist nicht leer, also kann das Auslösen Ausgänge einschalten.</translation>
    </message>
    <message>
        <source>Choosing a mode arms it. After a trip, Normal is disarmed, Auto-reactivate stays armed, and Secure outputs takes no write.</source>
        <translation>Die Wahl eines Modus schaltet ihn scharf. Nach dem Auslösen ist „Normal“ unscharf, „Automatisch reaktivieren“ bleibt scharf, und „Ausgänge sichern“ lässt kein Schreiben zu.</translation>
    </message>
    <message>
        <source>Set mask of do%1 to do%2</source>
        <translation>Setzmaske von do%1 bis do%2</translation>
    </message>
    <message>
        <source>Clear mask of do%1 to do%2</source>
        <translation>Löschmaske von do%1 bis do%2</translation>
    </message>
    <message>
        <source>A 1 probably means that tripping switches that output on.</source>
        <translation>Eine 1 bedeutet vermutlich, dass das Auslösen diesen Ausgang einschaltet.</translation>
    </message>
    <message>
        <source>A 1 probably means that tripping switches that output off.</source>
        <translation>Eine 1 bedeutet vermutlich, dass das Auslösen diesen Ausgang ausschaltet.</translation>
    </message>
    <message>
        <source>Firmware from before 2021 has only the normal mode. The time-out is now: %1.</source>
        <translation>Firmware von vor 2021 hat nur den normalen Modus. Der Timeout ist jetzt: %1.</translation>
    </message>
    <message>
        <source>This sets the direction of all these pins at once. New outputs drive the levels that were written last.</source>
        <translation>Das setzt die Richtung all dieser Pins auf einmal. Neue Ausgänge treiben die zuletzt geschriebenen Pegel.</translation>
    </message>
    <message>
        <source>A bit for each pin, and 1 is an output. This module sets 8 pins alike, as in 0xFF.</source>
        <translation>Ein Bit je Pin, und 1 ist ein Ausgang. Dieses Modul setzt je 8 Pins gleich, wie in 0xFF.</translation>
    </message>
    <message>
        <source>It cannot be read back, and that 1 means output is inferred.</source>
        <translation>Es lässt sich nicht zurücklesen, und dass 1 Ausgang bedeutet, ist erschlossen.</translation>
    </message>
    <message>
        <source>A bit for each 8 pins. 1 makes them outputs.</source>
        <translation>Ein Bit für je 8 Pins. 1 macht sie zu Ausgängen.</translation>
    </message>
    <message>
        <source>By its feature bits, this module cannot set TTL directions. Nothing was sent.</source>
        <translation>Nach seinen Merkmalbits kann dieses Modul keine TTL-Richtungen setzen. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>This module sets 8 pins alike, so each byte must be 00 or FF. Nothing was sent.</source>
        <translation>Dieses Modul setzt je 8 Pins gleich, also muss jedes Byte 00 oder FF sein. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>This module sets 64 pins at once, and cannot report the others. Use ttl.groups%1. Nothing was sent.</source>
        <translation>Dieses Modul setzt 64 Pins auf einmal und kann die anderen nicht melden. Verwenden Sie ttl.groups%1. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>In this mode reading may reset it, so it is read only when you ask.</source>
        <translation>In diesem Modus kann das Lesen ihn zurücksetzen, deshalb wird er nur auf Anforderung gelesen.</translation>
    </message>
    <message>
        <source>This is the module’s raw result. Its unit is not documented.</source>
        <translation>Das ist das Rohergebnis des Moduls. Seine Einheit ist nicht dokumentiert.</translation>
    </message>
    <message>
        <source>Count rising edges</source>
        <translation>Steigende Flanken zählen</translation>
    </message>
    <message>
        <source>Count ×2</source>
        <translation>Zählen ×2</translation>
    </message>
    <message>
        <source>Count ×4</source>
        <translation>Zählen ×4</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Funktion</translation>
    </message>
    <message>
        <source>Input filter</source>
        <translation>Eingangsfilter</translation>
    </message>
    <message>
        <source>Mode word</source>
        <translation>Moduswort</translation>
    </message>
    <message>
        <source>All of the mode: function, reset or gate, and filter. The board’s page in the manual has its bits.</source>
        <translation>Der ganze Modus: Funktion, Rücksetzen oder Torzeit, und Filter. Die Seite des Boards im Handbuch nennt die Bits.</translation>
    </message>
    <message>
        <source>For a 48-bit counter that is not polled.</source>
        <translation>Für einen 48-Bit-Zähler, der nicht laufend abgefragt wird.</translation>
    </message>
    <message>
        <source>Sets one 48-bit counter to 0.</source>
        <translation>Setzt einen 48-Bit-Zähler auf 0.</translation>
    </message>
    <message>
        <source>%1 was reset.</source>
        <translation>%1 wurde zurückgesetzt.</translation>
    </message>
    <message>
        <source>Takes the counts of that counter’s group of 8 at the same instant, for those in a latch mode.</source>
        <translation>Nimmt die Stände der Achtergruppe dieses Zählers im selben Augenblick, für die in einem Latch-Modus.</translation>
    </message>
    <message>
        <source>The group of %1 was latched.</source>
        <translation>Die Gruppe von %1 wurde eingefroren.</translation>
    </message>
    <message>
        <source>%1 stood at %2.</source>
        <translation>%1 stand bei %2.</translation>
    </message>
    <message>
        <source>The board refuses or ignores the request for this.</source>
        <translation>Das Board lehnt die Anfrage dafür ab oder übergeht sie.</translation>
    </message>
    <message>
        <source>Every %1 can have this default MAC, and a broadcast would move them all.</source>
        <translation>Jedes %1 kann diese Standard-MAC haben, und ein Broadcast würde alle verschieben.</translation>
    </message>
    <message>
        <source>Name the board by its present address.</source>
        <translation>Nennen Sie das Board mit seiner jetzigen Adresse.</translation>
    </message>
    <message>
        <source>It has its maker’s default MAC. Unplug any other module that has both this MAC and this address.</source>
        <translation>Es hat die Standard-MAC seines Herstellers. Stecken Sie jedes andere Modul ab, das diese MAC und diese Adresse hat.</translation>
    </message>
    <message>
        <source>The board %1 does not answer at %2 now.</source>
        <translation>Das Board %1 antwortet jetzt nicht unter %2.</translation>
    </message>
    <message>
        <source>It may be off, or have another address. Scan again.</source>
        <translation>Es ist vielleicht aus oder hat eine andere Adresse. Suchen Sie erneut.</translation>
    </message>
    <message>
        <source>The spreadsheet has turned an address into the number “%1”. Format the column as text, and type it again.</source>
        <translation>Die Tabellenkalkulation hat aus einer Adresse die Zahl „%1“ gemacht. Formatieren Sie die Spalte als Text und geben Sie sie neu ein.</translation>
    </message>
    <message>
        <source>Board without a MAC</source>
        <translation>Board ohne MAC</translation>
    </message>
    <message>
        <source>New address</source>
        <translation>Neue Adresse</translation>
    </message>
    <message>
        <source>“%1” contradicts the unit “%2” beside it.</source>
        <translation>„%1“ widerspricht der Einheit „%2“ daneben.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Untergrenze</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>%1: “%2” is passed over.</source>
        <translation>%1: „%2“ wird übergangen.</translation>
    </message>
    <message>
        <source>%1: “%2” is read as two cells, which gives %3 ± %4. If it is one number, write it with a point.</source>
        <translation>%1: „%2“ wird als zwei Zellen gelesen, das ergibt %3 ± %4. Wenn es eine Zahl ist, schreiben Sie sie mit Punkt.</translation>
    </message>
    <message>
        <source>%1: The limits decide, and the value “%2” is not used.</source>
        <translation>%1: Die Grenzen entscheiden, und der Wert „%2“ wird nicht verwendet.</translation>
    </message>
    <message>
        <source>Give either limits, or a value with a tolerance.</source>
        <translation>Geben Sie entweder Grenzen an oder einen Wert mit Toleranz.</translation>
    </message>
    <message>
        <source>In “%1” the lower limit is above the upper one.</source>
        <translation>In „%1“ liegt die Untergrenze über der Obergrenze.</translation>
    </message>
    <message>
        <source>%1 was tried. For hexadecimal, write 0x%2.</source>
        <translation>Versucht wurde %1. Für hexadezimal schreiben Sie 0x%2.</translation>
    </message>
    <message>
        <source>Look at %1.</source>
        <translation>Sehen Sie nach %1.</translation>
    </message>
    <message>
        <source>%1: These fields are not known, and are not used: %2.</source>
        <translation>%1: Diese Felder sind unbekannt und werden nicht verwendet: %2.</translation>
    </message>
    <message>
        <source>This is an old .xls file, or one with a password. Save it as .xlsx, .ods or CSV.</source>
        <translation>Das ist eine alte .xls-Datei oder eine mit Passwort. Speichern Sie sie als .xlsx, .ods oder CSV.</translation>
    </message>
    <message>
        <source>A quotation mark makes the row “%1” a part of this row’s cell. Remove the mark, or write the cell on one line.</source>
        <translation>Ein Anführungszeichen macht die Zeile „%1“ zu einem Teil einer Zelle dieser Zeile. Entfernen Sie es, oder schreiben Sie die Zelle einzeilig.</translation>
    </message>
    <message>
        <source>“%1” under “%2” is a formula’s error, or a formula without a stored result.</source>
        <translation>„%1“ unter „%2“ ist ein Formelfehler oder eine Formel ohne gespeichertes Ergebnis.</translation>
    </message>
    <message>
        <source>“%1” under “%2” looks as if it changed what the row means, and Pinbench would not use it. Rename or remove that column.</source>
        <translation>„%1“ unter „%2“ scheint die Bedeutung der Zeile zu ändern, und Pinbench würde es nicht verwenden. Benennen Sie die Spalte um oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>The sheet “%1” is read.</source>
        <translation>Das Blatt „%1“ wird gelesen.</translation>
    </message>
    <message>
        <source>These sheets are not read: %1.</source>
        <translation>Diese Blätter werden nicht gelesen: %1.</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>Diese Spalten werden nicht verwendet: %1.</translation>
    </message>
    <message>
        <source>These rows are hidden in the sheet, and are used all the same: %1.</source>
        <translation>Diese Zeilen sind im Blatt ausgeblendet und werden trotzdem verwendet: %1.</translation>
    </message>
    <message>
        <source>These lines are passed over too: %1.</source>
        <translation>Auch diese Zeilen werden übergangen: %1.</translation>
    </message>
    <message>
        <source>Unpacked, the file is larger than the limit of 16 MiB.</source>
        <translation>Entpackt ist die Datei größer als die Grenze von 16 MiB.</translation>
    </message>
    <message>
        <source>This is a ZIP archive, but no .xlsx or .ods spreadsheet.</source>
        <translation>Das ist ein ZIP-Archiv, aber keine .xlsx- oder .ods-Tabelle.</translation>
    </message>
    <message>
        <source>it is cut short, or is no whole ZIP archive</source>
        <translation>sie ist abgeschnitten oder kein ganzes ZIP-Archiv</translation>
    </message>
    <message>
        <source>The spreadsheet is damaged or has a password: %1.</source>
        <translation>Die Tabelle ist beschädigt oder hat ein Passwort: %1.</translation>
    </message>
    <message>
        <source>“%1” is missing</source>
        <translation>„%1“ fehlt</translation>
    </message>
    <message>
        <source>“%1” cannot be unpacked</source>
        <translation>„%1“ lässt sich nicht entpacken</translation>
    </message>
    <message>
        <source>“%1” is not well-formed</source>
        <translation>„%1“ ist nicht wohlgeformt</translation>
    </message>
    <message>
        <source>The result could not be written to standard output.</source>
        <translation>Das Ergebnis ließ sich nicht auf die Standardausgabe schreiben.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.ods);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx *.ods);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Memory images (*.hex *.ihx *.s19 *.s28 *.s37 *.srec *.mot *.bin *.txt);;All files (*)</source>
        <translation>Speicherabbilder (*.hex *.ihx *.s19 *.s28 *.s37 *.srec *.mot *.bin *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Set this board’s directions with ACCES’s own software.</source>
        <translation>Setzen Sie die Richtungen dieses Boards mit der Software von ACCES.</translation>
    </message>
    <message>
        <source>The directions were sent, and cannot be read back. Outputs: %1. Switch one of their pins to see that it follows.</source>
        <translation>Die Richtungen wurden gesendet und lassen sich nicht zurücklesen. Ausgänge: %1. Schalten Sie einen ihrer Pins, um zu sehen, ob er folgt.</translation>
    </message>
    <message>
        <source>Its port was set as an output, so the directions are in doubt, and ports that should be inputs may be driving. Look for a short circuit, or unplug the connectors and learn the directions again.</source>
        <translation>Sein Port wurde als Ausgang gesetzt, also sind die Richtungen zweifelhaft, und Ports, die Eingänge sein sollen, treiben vielleicht. Suchen Sie einen Kurzschluss, oder ziehen Sie die Stecker ab und lernen Sie die Richtungen neu.</translation>
    </message>
    <message>
        <source>Once armed, the module switches its outputs when it hears nothing for the set time. Pinbench’s polling feeds it: that hides a dead controller, and disconnecting trips it. The time cannot be read back, so set it first.</source>
        <translation>Einmal scharf, schaltet das Modul seine Ausgänge, wenn es die eingestellte Zeit lang nichts hört. Die Abfrage durch Pinbench hält den Timeout am Leben: Das verdeckt eine ausgefallene Steuerung, und das Trennen löst ihn aus. Die Zeit lässt sich nicht zurücklesen, setzen Sie sie also zuerst.</translation>
    </message>
    <message>
        <source>The outputs probably take no write now. To release them, switch the time-out off, and then arm it again.</source>
        <translation>Die Ausgänge lassen sich jetzt vermutlich nicht schreiben. Zum Freigeben schalten Sie den Timeout ab und dann wieder scharf.</translation>
    </message>
    <message>
        <source>It is still armed.</source>
        <translation>Er ist weiterhin scharf.</translation>
    </message>
    <message>
        <source>Its output time-out is armed. Unless another program feeds it, it trips and switches the outputs.</source>
        <translation>Sein Ausgangs-Timeout ist scharf. Wenn kein anderes Programm ihn am Leben hält, löst er aus und schaltet die Ausgänge.</translation>
    </message>
    <message>
        <source>Outputs afterwards: %1.</source>
        <translation>Ausgänge danach: %1.</translation>
    </message>
    <message>
        <source>Outputs among ttl%1 to ttl%2, a bit a pin</source>
        <translation>Ausgänge aus ttl%1 bis ttl%2, ein Bit je Pin</translation>
    </message>
    <message>
        <source>Outputs among ttl%1 to ttl%2, a bit for 8</source>
        <translation>Ausgänge aus ttl%1 bis ttl%2, ein Bit je 8</translation>
    </message>
    <message>
        <source>Read 48-bit</source>
        <translation>48 Bit lesen</translation>
    </message>
    <message>
        <source>Reset 48-bit</source>
        <translation>48 Bit zurücksetzen</translation>
    </message>
    <message>
        <source>Latch 48-bit</source>
        <translation>48 Bit einfrieren</translation>
    </message>
    <message>
        <source>In “%1” the point may mark thousands or decimals. Write it without the point, or with another count of decimals.</source>
        <translation>In „%1“ kann der Punkt Tausender oder Dezimalstellen abtrennen. Schreiben Sie es ohne Punkt oder mit einer anderen Zahl von Dezimalstellen.</translation>
    </message>
    <message>
        <source>In “%1” the comma may mark thousands or decimals. Write it without the comma, or with another count of decimals.</source>
        <translation>In „%1“ kann das Komma Tausender oder Dezimalstellen abtrennen. Schreiben Sie es ohne Komma oder mit einer anderen Zahl von Dezimalstellen.</translation>
    </message>
    <message>
        <source>The unit “%1” does not fit. Allowed: %2.</source>
        <translation>Die Einheit „%1“ passt nicht. Erlaubt: %2.</translation>
    </message>
    <message>
        <source>DHCP is on, so its address may change.</source>
        <translation>DHCP ist an, die Adresse kann sich also ändern.</translation>
    </message>
    <message>
        <source>The contents repeat every %1 bytes, so the chip may be smaller than the one that was chosen. Writing past its end would overwrite its start.</source>
        <translation>Der Inhalt wiederholt sich alle %1 Bytes, der Chip ist also vielleicht kleiner als der gewählte. Schreiben über sein Ende hinaus würde seinen Anfang überschreiben.</translation>
    </message>
    <message>
        <source>“%1” is not a chip that Pinbench knows. It knows 24C01, 24C02, 24C04 and so on up to 24C1024, 24M01 and 24M02, also by their makers’ names.</source>
        <translation>„%1“ ist kein Chip, den Pinbench kennt. Es kennt 24C01, 24C02, 24C04 und so weiter bis 24C1024, 24M01 und 24M02, auch unter den Namen ihrer Hersteller.</translation>
    </message>
    <message>
        <source>This is not a row of bytes, as i2cdump prints them in its byte modes.</source>
        <translation>Das ist keine Zeile von Bytes, wie i2cdump sie in seinen Byte-Modi ausgibt.</translation>
    </message>
    <message>
        <source>This is not a line of TI-TXT: an @ with an address, bytes in hexadecimal, or q.</source>
        <translation>Das ist keine Zeile von TI-TXT: ein @ mit einer Adresse, Bytes in Hexadezimal, oder q.</translation>
    </message>
    <message>
        <source>This is an ELF program, not a memory image. Convert it to Intel HEX, as objcopy does.</source>
        <translation>Das ist ein ELF-Programm, kein Speicherabbild. Wandeln Sie es in Intel HEX um, etwa mit objcopy.</translation>
    </message>
    <message>
        <source>This is a ZIP archive or an office document, not a memory image.</source>
        <translation>Das ist ein ZIP-Archiv oder ein Office-Dokument, kein Speicherabbild.</translation>
    </message>
    <message>
        <source>This is a Git LFS pointer, not the file itself. Fetch that with git lfs pull.</source>
        <translation>Das ist ein Git-LFS-Zeiger, nicht die Datei selbst. Holen Sie sie mit git lfs pull.</translation>
    </message>
    <message>
        <source>To take its bytes as they are, name it .bin.</source>
        <translation>Um die Bytes unverändert zu nehmen, nennen Sie die Datei .bin.</translation>
    </message>
    <message>
        <source>%1 is text in no image format, so its characters are taken as the bytes.</source>
        <translation>%1 ist Text in keinem Abbildformat, also werden seine Zeichen als die Bytes genommen.</translation>
    </message>
    <message>
        <source>%1 is a full backup. Its part %2 is read-only on the board, and is left out.</source>
        <translation>%1 ist eine vollständige Sicherung. Ihr Teil %2 ist auf dem Board nur lesbar und wird ausgelassen.</translation>
    </message>
    <message>
        <source>%1: Comments, other text or unread bytes are passed over in these lines: %2.</source>
        <translation>%1: In diesen Zeilen werden Kommentare, anderer Text oder ungelesene Bytes übergangen: %2.</translation>
    </message>
    <message>
        <source>This is text, perhaps a program’s source. Compile it, and load the HEX file.</source>
        <translation>Das ist Text, vielleicht der Quelltext eines Programms. Übersetzen Sie ihn und laden Sie die HEX-Datei.</translation>
    </message>
    <message>
        <source>It is not Unicode, and is read as %1. If its letters come out wrong, save it as UTF-8.</source>
        <translation>Die Datei ist kein Unicode und wird als %1 gelesen. Wenn ihre Buchstaben falsch erscheinen, speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>A limit is itself allowed, so write “%1” with &gt;= or &lt;=.</source>
        <translation>Eine Grenze ist selbst erlaubt, schreiben Sie „%1“ also mit &gt;= oder &lt;=.</translation>
    </message>
    <message>
        <source>The row has no action, and each step needs its own. If it gives units, move them into the header, as in “Value [mV]”.</source>
        <translation>Die Zeile hat keine Aktion, und jeder Schritt braucht seine eigene. Wenn sie Einheiten angibt, setzen Sie diese in die Kopfzeile, wie in „Wert [mV]“.</translation>
    </message>
    <message>
        <source>“%1” has a tolerance, and there is another beside it.</source>
        <translation>„%1“ hat eine Toleranz, und daneben steht eine weitere.</translation>
    </message>
    <message>
        <source>“%1” is not the same both ways. Give min and max instead.</source>
        <translation>„%1“ ist nicht in beide Richtungen gleich. Geben Sie stattdessen min und max an.</translation>
    </message>
    <message>
        <source>Two columns mean “%1”: “%2” and “%3”. Make one of the two, or rename one that does not count.</source>
        <translation>Zwei Spalten bedeuten „%1“: „%2“ und „%3“. Machen Sie eine daraus, oder benennen Sie eine um, die nicht zählt.</translation>
    </message>
    <message>
        <source>The header has no column “%1”. Give that name to the one that means “%2”.</source>
        <translation>Die Kopfzeile hat keine Spalte „%1“. Geben Sie diesen Namen der Spalte, die „%2“ bedeutet.</translation>
    </message>
    <message>
        <source>There is a ditto mark under “%1”. Write out what it stands for.</source>
        <translation>Unter „%1“ steht ein Unterführungszeichen. Schreiben Sie aus, wofür es steht.</translation>
    </message>
    <message>
        <source>“%1” seems to hold for the rows, and Pinbench would pass it over. Put it into a column “%2”, or remove it.</source>
        <translation>„%1“ scheint für die Zeilen zu gelten, und Pinbench würde es übergehen. Setzen Sie es in eine Spalte „%2“, oder entfernen Sie es.</translation>
    </message>
    <message>
        <source>The tolerance must be more than 0.</source>
        <translation>Die Toleranz muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>Give from 1 to %1 points, with semicolons between them.</source>
        <translation>Geben Sie 1 bis %1 Punkte an, mit Semikolons dazwischen.</translation>
    </message>
    <message>
        <source>(as found %1)</source>
        <translation>(vorgefunden %1)</translation>
    </message>
    <message>
        <source>out of tolerance</source>
        <translation>außer Toleranz</translation>
    </message>
    <message>
        <source>It was tried on another channel.</source>
        <translation>Es wurde an einem anderen Kanal geprüft.</translation>
    </message>
    <message>
        <source>Its scaling has changed.</source>
        <translation>Seine Skalierung hat sich geändert.</translation>
    </message>
    <message>
        <source>Its board has been replaced.</source>
        <translation>Sein Board wurde ersetzt.</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Veraltet</translation>
    </message>
    <message>
        <source>Not tried</source>
        <translation>Nicht geprüft</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Signals passed: %1 of %2</source>
        <translation>Signale bestanden: %1 von %2</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>Nicht bestanden: %1</translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation>Übersprungen: %1</translation>
    </message>
    <message>
        <source>Not tried: %1</source>
        <translation>Nicht geprüft: %1</translation>
    </message>
    <message>
        <source>%1 is held. %2</source>
        <translation>%1 ist angehalten. %2</translation>
    </message>
    <message>
        <source>%1 is not connected.</source>
        <translation>%1 ist nicht verbunden.</translation>
    </message>
    <message>
        <source>“ask-value” needs a tolerance, or limits.</source>
        <translation>„ask-value“ braucht eine Toleranz oder Grenzen.</translation>
    </message>
    <message>
        <source>Only “expect” takes limits, and “wait-until” and “ask-value”.</source>
        <translation>Nur „expect“, „wait-until“ und „ask-value“ nehmen Grenzen.</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>%1: Only “wait-until” uses a time-out.</source>
        <translation>%1: Nur „wait-until“ verwendet ein Zeitlimit.</translation>
    </message>
    <message>
        <source>The row has no action. There are: %1.</source>
        <translation>Die Zeile hat keine Aktion. Es gibt: %1.</translation>
    </message>
    <message>
        <source>“%1” takes no time-out.</source>
        <translation>„%1“ nimmt kein Zeitlimit.</translation>
    </message>
    <message>
        <source>What do you measure at %1?</source>
        <translation>Was messen Sie an %1?</translation>
    </message>
    <message>
        <source>Typed by the operator.</source>
        <translation>Vom Prüfer eingegeben.</translation>
    </message>
    <message>
        <source>%1 after %2 ms</source>
        <translation>%1 nach %2 ms</translation>
    </message>
    <message>
        <source>%1 within %2 ms</source>
        <translation>%1 innerhalb von %2 ms</translation>
    </message>
    <message>
        <source>It is running a check.</source>
        <translation>Eine Prüfung läuft.</translation>
    </message>
    <message>
        <source>“%1” is no tag. Give a tag, or the board too, as in BOARD/%1.</source>
        <translation>„%1“ ist kein Kennzeichen. Geben Sie ein Kennzeichen an oder auch das Board, wie in BOARD/%1.</translation>
    </message>
    <message>
        <source>Feed pump</source>
        <translation>Speisepumpe</translation>
    </message>
    <message>
        <source>Bypass valve</source>
        <translation>Bypassventil</translation>
    </message>
    <message>
        <source>Feed pump runs</source>
        <translation>Speisepumpe läuft</translation>
    </message>
    <message>
        <source>Bypass open</source>
        <translation>Bypass offen</translation>
    </message>
    <message>
        <source>Guard door closed</source>
        <translation>Schutztür geschlossen</translation>
    </message>
    <message>
        <source>Line pressure</source>
        <translation>Leitungsdruck</translation>
    </message>
    <message>
        <source>Filter pressure</source>
        <translation>Filterdruck</translation>
    </message>
    <message>
        <source>Inlet valve</source>
        <translation>Einlassventil</translation>
    </message>
    <message>
        <source>Outlet valve</source>
        <translation>Auslassventil</translation>
    </message>
    <message>
        <source>Water meter</source>
        <translation>Wasserzähler</translation>
    </message>
    <message>
        <source>Inlet open</source>
        <translation>Einlass offen</translation>
    </message>
    <message>
        <source>Outlet open</source>
        <translation>Auslass offen</translation>
    </message>
    <message>
        <source>Conveyor moves</source>
        <translation>Band läuft</translation>
    </message>
    <message>
        <source>Rinse flow</source>
        <translation>Spülstrom</translation>
    </message>
    <message>
        <source>Water used</source>
        <translation>Wasserverbrauch</translation>
    </message>
    <message>
        <source>Cabinet fan</source>
        <translation>Schranklüfter</translation>
    </message>
    <message>
        <source>Conveyor motor 1</source>
        <translation>Bandmotor 1</translation>
    </message>
    <message>
        <source>Tank heater</source>
        <translation>Tankheizung</translation>
    </message>
    <message>
        <source>Contactor closed</source>
        <translation>Schütz geschlossen</translation>
    </message>
    <message>
        <source>Start button</source>
        <translation>Starttaster</translation>
    </message>
    <message>
        <source>Tank temperature</source>
        <translation>Tanktemperatur</translation>
    </message>
    <message>
        <source>Conveyor speed</source>
        <translation>Bandgeschwindigkeit</translation>
    </message>
    <message>
        <source>Speed set point</source>
        <translation>Drehzahlsollwert</translation>
    </message>
    <message>
        <source>Cabinet air</source>
        <translation>Schrankluft</translation>
    </message>
    <message>
        <source>Opens the guard door</source>
        <translation>Öffnet die Schutztür</translation>
    </message>
    <message>
        <source>Presses the start button</source>
        <translation>Drückt den Starttaster</translation>
    </message>
    <message>
        <source>Parts washer</source>
        <translation>Teilewaschanlage</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Conveyor and valves</source>
        <translation>Band und Ventile</translation>
    </message>
    <message>
        <source>The output reaches another board’s input</source>
        <translation>Der Ausgang erreicht den Eingang eines anderen Boards</translation>
    </message>
    <message>
        <source>What does the multimeter show at X7:5?</source>
        <translation>Was zeigt das Multimeter an X7:5?</translation>
    </message>
    <message>
        <source>The pressure rises against the closed valve</source>
        <translation>Der Druck steigt gegen das geschlossene Ventil</translation>
    </message>
    <message>
        <source>Does the conveyor run forwards?</source>
        <translation>Läuft das Band vorwärts?</translation>
    </message>
    <message>
        <source>A check of %1 has left these changed on %2, and outputs may still be on: %3.</source>
        <translation>Eine Prüfung vom %1 hat dies auf %2 verändert hinterlassen, und Ausgänge können noch an sein: %3.</translation>
    </message>
    <message>
        <source>These were switched by hand on %2 at %1, and may still be on: %3.</source>
        <translation>Dies wurde auf %2 am %1 von Hand geschaltet und kann noch an sein: %3.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>Sie kann nicht gelesen werden: %1.</translation>
    </message>
    <message>
        <source>This is a workbook. Save it as CSV to open it as a recording.</source>
        <translation>Das ist eine Arbeitsmappe. Speichern Sie sie als CSV, um sie als Aufzeichnung zu öffnen.</translation>
    </message>
    <message>
        <source>This line is too long for a recording.</source>
        <translation>Diese Zeile ist für eine Aufzeichnung zu lang.</translation>
    </message>
    <message>
        <source>The recording is too long: it would take more than %1 MiB of memory. Cut it in two, and use --split for the next one.</source>
        <translation>Die Aufzeichnung ist zu lang: Sie bräuchte mehr als %1 MiB Speicher. Teilen Sie sie, und verwenden Sie für die nächste --split.</translation>
    </message>
    <message>
        <source>This is not a recording, whose first column is named “time”.</source>
        <translation>Das ist keine Aufzeichnung; deren erste Spalte heißt „time“.</translation>
    </message>
    <message>
        <source>The recording has no signals.</source>
        <translation>Die Aufzeichnung hat keine Signale.</translation>
    </message>
    <message>
        <source>No row has a time, and a cell for each heading.</source>
        <translation>Keine Zeile hat eine Zeit und eine Zelle für jede Überschrift.</translation>
    </message>
    <message>
        <source>The recording has no rows.</source>
        <translation>Die Aufzeichnung hat keine Zeilen.</translation>
    </message>
    <message>
        <source>The last row is cut short, and is left out.</source>
        <translation>Die letzte Zeile ist abgeschnitten und wird weggelassen.</translation>
    </message>
    <message>
        <source>Rows that could not be read, the first in line %1: %2.</source>
        <translation>Nicht lesbare Zeilen, die erste in Zeile %1: %2.</translation>
    </message>
    <message>
        <source>Its times have lost their last digits, so rows with the same time are spread out evenly.</source>
        <translation>Ihre Zeiten haben die letzten Stellen verloren, daher werden Zeilen mit gleicher Zeit gleichmäßig verteilt.</translation>
    </message>
    <message>
        <source>Its times have lost their date, and perhaps their hour.</source>
        <translation>Ihre Zeiten haben das Datum verloren, vielleicht auch die Stunde.</translation>
    </message>
    <message>
        <source>Text is not shown, in: %1.</source>
        <translation>Text wird nicht gezeigt, in: %1.</translation>
    </message>
    <message>
        <source>Another recording is writing to it.</source>
        <translation>Eine andere Aufzeichnung schreibt hinein.</translation>
    </message>
    <message>
        <source>The file was deleted, moved or replaced. If it was moved, it holds the rows until then.</source>
        <translation>Die Datei wurde gelöscht, verschoben oder ersetzt. Wenn sie verschoben wurde, enthält sie die Zeilen bis dahin.</translation>
    </message>
    <message>
        <source>tolerance ± %1</source>
        <translation>Toleranz ± %1</translation>
    </message>
    <message>
        <source>Plan “%1”</source>
        <translation>Plan „%1“</translation>
    </message>
    <message>
        <source>The workspace has neither signals nor plans.</source>
        <translation>Der Arbeitsbereich hat weder Signale noch Pläne.</translation>
    </message>
    <message>
        <source>Not put back</source>
        <translation>Nicht zurückgestellt</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Klemme</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Checked on</source>
        <translation>Geprüft am</translation>
    </message>
    <message>
        <source>Report made</source>
        <translation>Bericht erstellt</translation>
    </message>
    <message>
        <source>Plans passed: %1 of %2</source>
        <translation>Pläne bestanden: %1 von %2</translation>
    </message>
    <message>
        <source>Some or all boards were simulated. For those, the report says nothing about real hardware.</source>
        <translation>Einige oder alle Boards waren simuliert. Für diese sagt der Bericht nichts über echte Hardware.</translation>
    </message>
    <message>
        <source>Open points</source>
        <translation>Offene Punkte</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Es gibt keine.</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Was</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Einzelheiten</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Boards</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Pläne</translation>
    </message>
    <message>
        <source>Checkout report</source>
        <translation>Prüfbericht</translation>
    </message>
    <message>
        <source>Simulated boards</source>
        <translation>Simulierte Boards</translation>
    </message>
    <message>
        <source>It has never answered.</source>
        <translation>Es hat nie geantwortet.</translation>
    </message>
    <message>
        <source>Serial number or MAC</source>
        <translation>Seriennummer oder MAC</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Unterschriften</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Geprüft von</translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation>Abgenommen von</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Unterschrift</translation>
    </message>
    <message>
        <source>The list names no signal.</source>
        <translation>Die Liste nennt kein Signal.</translation>
    </message>
    <message>
        <source>These lines have neither a tag nor a label, and are passed over: %1.</source>
        <translation>Diese Zeilen haben weder Kennzeichen noch Bezeichnung und werden übergangen: %1.</translation>
    </message>
    <message>
        <source>Their boards do not have these channels. They are kept, and marked: %1.</source>
        <translation>Ihre Boards haben diese Kanäle nicht. Sie bleiben erhalten und werden markiert: %1.</translation>
    </message>
    <message>
        <source>%1 is the address of “%2”, so it cannot be that of “%3” too.</source>
        <translation>%1 ist die Adresse von „%2“ und kann nicht auch die von „%3“ sein.</translation>
    </message>
    <message>
        <source>A list can add at most %1 boards.</source>
        <translation>Eine Liste kann höchstens %1 Boards hinzufügen.</translation>
    </message>
    <message>
        <source>The list gives “%1” two addresses: %2 and %3.</source>
        <translation>Die Liste gibt „%1“ zwei Adressen: %2 und %3.</translation>
    </message>
    <message>
        <source>In the workspace “%1” is a %2, and in the list a %3.</source>
        <translation>Im Arbeitsbereich ist „%1“ ein %2, in der Liste ein %3.</translation>
    </message>
    <message>
        <source>%1: “%2” stays at %3. An import does not move a board to %4.</source>
        <translation>%1: „%2“ bleibt bei %3. Ein Import verschiebt kein Board nach %4.</translation>
    </message>
    <message>
        <source>The row names no board. Fill its name in on every row.</source>
        <translation>Die Zeile nennt kein Board. Tragen Sie seinen Namen in jeder Zeile ein.</translation>
    </message>
    <message>
        <source>The row names no channel, such as io3 or ai0.</source>
        <translation>Die Zeile nennt keinen Kanal wie io3 oder ai0.</translation>
    </message>
    <message>
        <source>%1/%2 is in line %3 too.</source>
        <translation>%1/%2 steht auch in Zeile %3.</translation>
    </message>
    <message>
        <source>The tag “%1” is in line %2 too.</source>
        <translation>Das Kennzeichen „%1“ steht auch in Zeile %2.</translation>
    </message>
    <message>
        <source>%1 is a pin, which is 0 or 1 and takes no scaling.</source>
        <translation>%1 ist ein Pin, der 0 oder 1 ist und keine Skalierung nimmt.</translation>
    </message>
    <message>
        <source>Address of the board</source>
        <translation>Adresse des Boards</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Board’s low point</source>
        <translation>Unterer Punkt des Boards</translation>
    </message>
    <message>
        <source>Board’s high point</source>
        <translation>Oberer Punkt des Boards</translation>
    </message>
    <message>
        <source>Board’s unit</source>
        <translation>Einheit des Boards</translation>
    </message>
    <message>
        <source>Shown low point</source>
        <translation>Angezeigter unterer Punkt</translation>
    </message>
    <message>
        <source>Shown high point</source>
        <translation>Angezeigter oberer Punkt</translation>
    </message>
    <message>
        <source>“%1” is in %2, where %3 is needed.</source>
        <translation>„%1“ ist in %2, gebraucht wird %3.</translation>
    </message>
    <message>
        <source>“%1” is not a scaling. Write it as 4 … 20 mA = 0 … 10 bar.</source>
        <translation>„%1“ ist keine Skalierung. Schreiben Sie sie als 4 … 20 mA = 0 … 10 bar.</translation>
    </message>
    <message>
        <source>A scaling needs four numbers: two readings of the board, and what each is shown as.</source>
        <translation>Eine Skalierung braucht vier Zahlen: zwei Messwerte des Boards und wie jeder angezeigt wird.</translation>
    </message>
    <message>
        <source>The plan asks for readings, and there is no terminal. Nothing was sent.</source>
        <translation>Der Plan fragt nach Messwerten, und es gibt kein Terminal. Nichts wurde gesendet.</translation>
    </message>
    <message>
        <source>--yes cannot answer those.</source>
        <translation>--yes kann diese nicht beantworten.</translation>
    </message>
    <message>
        <source>The run was not stored in the workspace. %1</source>
        <translation>Der Lauf wurde nicht im Arbeitsbereich gespeichert. %1</translation>
    </message>
    <message>
        <source>Put -- before a tag that begins with a dash.</source>
        <translation>Setzen Sie -- vor ein Kennzeichen, das mit einem Strich beginnt.</translation>
    </message>
    <message>
        <source>No board answers. Nothing was recorded.</source>
        <translation>Kein Board antwortet. Nichts wurde aufgezeichnet.</translation>
    </message>
    <message>
        <source>The recording would take the place of the workspace. Give it another name.</source>
        <translation>Die Aufzeichnung würde den Arbeitsbereich ersetzen. Geben Sie ihr einen anderen Namen.</translation>
    </message>
    <message>
        <source>Its parts go from %1 to %2. Numbers that other files had were passed over.</source>
        <translation>Ihre Teile reichen von %1 bis %2. Nummern, die andere Dateien hatten, wurden übergangen.</translation>
    </message>
    <message>
        <source>Rows with empty cells, because a board was offline or the computer slept: %1.</source>
        <translation>Zeilen mit leeren Zellen, weil ein Board offline war oder der Rechner schlief: %1.</translation>
    </message>
    <message>
        <source>Write channels to a CSV file. With no names, all of a board’s, or a workspace’s tagged signals.</source>
        <translation>Kanäle in eine CSV-Datei schreiben. Ohne Namen alle eines Boards oder die gekennzeichneten Signale eines Arbeitsbereichs.</translation>
    </message>
    <message>
        <source>Add a column of seconds from a clock that cannot jump.</source>
        <translation>Eine Spalte mit Sekunden einer Uhr hinzufügen, die nicht springen kann.</translation>
    </message>
    <message>
        <source>Write local times, in a form that spreadsheets take as times.</source>
        <translation>Ortszeiten in einer Form schreiben, die Tabellenprogramme als Zeit nehmen.</translation>
    </message>
    <message>
        <source>Begin a new file after this long.</source>
        <translation>Nach dieser Zeit eine neue Datei beginnen.</translation>
    </message>
    <message>
        <source>Write the cabinet’s report from the results that are stored, and print its verdict.</source>
        <translation>Den Bericht des Schaltschranks aus den gespeicherten Ergebnissen schreiben und sein Urteil ausgeben.</translation>
    </message>
    <message>
        <source>There is nothing to put back.</source>
        <translation>Es gibt nichts zurückzustellen.</translation>
    </message>
    <message>
        <source>Put back what an interrupted check has left.</source>
        <translation>Zurückstellen, was eine unterbrochene Prüfung hinterlassen hat.</translation>
    </message>
    <message>
        <source>Leave the board as it is, and forget about it.</source>
        <translation>Das Board lassen, wie es ist, und es vergessen.</translation>
    </message>
    <message>
        <source>%1 was added, at %2.</source>
        <translation>%1 wurde hinzugefügt, unter %2.</translation>
    </message>
    <message>
        <source>“%1” is not a workspace. Its name ends in .pinbench.</source>
        <translation>„%1“ ist kein Arbeitsbereich. Dessen Name endet auf .pinbench.</translation>
    </message>
    <message>
        <source>“%1” is neither import nor export.</source>
        <translation>„%1“ ist weder import noch export.</translation>
    </message>
    <message>
        <source>The list would take the place of the workspace. Give it another name.</source>
        <translation>Die Liste würde den Arbeitsbereich ersetzen. Geben Sie ihr einen anderen Namen.</translation>
    </message>
    <message>
        <source>Read an I/O list into a workspace, which is made if need be, or write one. No board is asked.</source>
        <translation>Eine E/A-Liste in einen Arbeitsbereich lesen, der bei Bedarf angelegt wird, oder eine schreiben. Kein Board wird gefragt.</translation>
    </message>
    <message>
        <source>Boards to open, such as fmodtcp://192.168.1.40, or a workspace, or recordings. Without any, the last state comes back.</source>
        <translation>Zu öffnende Boards, etwa fmodtcp://192.168.1.40, ein Arbeitsbereich oder Aufzeichnungen. Ohne Angabe kommt der letzte Stand zurück.</translation>
    </message>
    <message>
        <source>Broken wire: %1</source>
        <translation>Drahtbruch: %1</translation>
    </message>
    <message>
        <source>No reading: %1</source>
        <translation>Kein Messwert: %1</translation>
    </message>
    <message>
        <source>Scaled for another unit: %1</source>
        <translation>Für eine andere Einheit skaliert: %1</translation>
    </message>
    <message>
        <source>The board has no channel for: %1</source>
        <translation>Das Board hat keinen Kanal für: %1</translation>
    </message>
    <message>
        <source>Held: another board answers at its address</source>
        <translation>Angehalten: Ein anderes Board antwortet unter seiner Adresse</translation>
    </message>
    <message>
        <source>HELD</source>
        <translation>HALT</translation>
    </message>
    <message>
        <source>Offline. %1</source>
        <translation>Offline. %1</translation>
    </message>
    <message>
        <source>Left changed: %1</source>
        <translation>Verändert hinterlassen: %1</translation>
    </message>
    <message>
        <source>LEFT ON</source>
        <translation>NOCH AN</translation>
    </message>
    <message>
        <source>It has lost the profile “%1”</source>
        <translation>Es hat das Profil „%1“ verloren</translation>
    </message>
    <message>
        <source>PROFILE</source>
        <translation>PROFIL</translation>
    </message>
    <message>
        <source>It is a replacement: check its settings</source>
        <translation>Es ist ein Ersatz: Prüfen Sie seine Einstellungen</translation>
    </message>
    <message>
        <source>It is being recorded</source>
        <translation>Es wird aufgezeichnet</translation>
    </message>
    <message>
        <source>REC</source>
        <translation>REC</translation>
    </message>
    <message>
        <source>Locked: Pinbench changes nothing on it</source>
        <translation>Gesperrt: Pinbench ändert nichts daran</translation>
    </message>
    <message>
        <source>LOCKED</source>
        <translation>SPERRE</translation>
    </message>
    <message>
        <source>%1 has no channel “%2”.</source>
        <translation>%1 hat keinen Kanal „%2“.</translation>
    </message>
    <message>
        <source>%1 has a signal already. Move or remove that first.</source>
        <translation>%1 hat schon ein Signal. Verschieben oder entfernen Sie es zuerst.</translation>
    </message>
    <message>
        <source>Select the cell to copy, and the cells below it.</source>
        <translation>Wählen Sie die zu kopierende Zelle und die Zellen darunter.</translation>
    </message>
    <message>
        <source>The clipboard holds no cells.</source>
        <translation>Die Zwischenablage enthält keine Zellen.</translation>
    </message>
    <message>
        <source>Select the cell where the block is to begin.</source>
        <translation>Wählen Sie die Zelle, bei der der Block beginnen soll.</translation>
    </message>
    <message>
        <source>The block has %1 columns, and only %2 can be filled from here on. With a header that names board and channel, it is pasted as an I/O list.</source>
        <translation>Der Block hat %1 Spalten, und ab hier lassen sich nur %2 füllen. Mit einer Kopfzeile, die Board und Kanal nennt, wird er als E/A-Liste eingefügt.</translation>
    </message>
    <message>
        <source>%1 (was empty)</source>
        <translation>%1 (war leer)</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1 (war %2)</translation>
    </message>
    <message>
        <source>No such channel</source>
        <translation>Kanal fehlt</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>New boards, which Pinbench connects to and reads: %1.</source>
        <translation>Neue Boards, die Pinbench verbindet und liest: %1.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Import an I/O list</source>
        <translation>E/A-Liste importieren</translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Add a signal</source>
        <translation>Signal hinzufügen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Give it a tag or a label.</source>
        <translation>Geben Sie ihm ein Kennzeichen oder eine Bezeichnung.</translation>
    </message>
    <message>
        <source>Copy a board’s signals</source>
        <translation>Signale eines Boards kopieren</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Nach</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>Put before each tag</source>
        <translation>Vor jedes Kennzeichen setzen</translation>
    </message>
    <message>
        <source>A tag can occur only once, so without this the tags are left out. The copy replaces what those channels have, and can be undone.</source>
        <translation>Ein Kennzeichen darf nur einmal vorkommen, ohne dies werden die Kennzeichen also weggelassen. Die Kopie ersetzt, was diese Kanäle haben, und lässt sich rückgängig machen.</translation>
    </message>
    <message>
        <source>Choose another board to copy to.</source>
        <translation>Wählen Sie ein anderes Board als Ziel.</translation>
    </message>
    <message>
        <source>%1 has no signal on a channel that %2 has too.</source>
        <translation>%1 hat kein Signal auf einem Kanal, den auch %2 hat.</translation>
    </message>
    <message>
        <source>Signals copied to %1: %2.</source>
        <translation>Nach %1 kopierte Signale: %2.</translation>
    </message>
    <message>
        <source>They have replaced %1 that it had.</source>
        <translation>Sie haben %1 bisherige ersetzt.</translation>
    </message>
    <message>
        <source>Left out, because it lacks their channels: %1.</source>
        <translation>Weggelassen, weil ihm die Kanäle fehlen: %1.</translation>
    </message>
    <message>
        <source>Start %1</source>
        <translation>%1 starten</translation>
    </message>
    <message>
        <source>Makes all the settings that pulses need, with the duty shown.</source>
        <translation>Macht alle Einstellungen, die Pulse brauchen, mit dem gezeigten Tastgrad.</translation>
    </message>
    <message>
        <source>Starting %1</source>
        <translation>%1 wird gestartet</translation>
    </message>
    <message>
        <source>The channels share a clock, so this also starts %1.</source>
        <translation>Die Kanäle teilen sich einen Takt, daher startet auch %1.</translation>
    </message>
    <message>
        <source>SIM</source>
        <translation>SIM</translation>
    </message>
    <message>
        <source>Setting %1</source>
        <translation>Setzen von %1</translation>
    </message>
    <message>
        <source>Make output, starting off (0)</source>
        <translation>Zum Ausgang machen, anfangs aus (0)</translation>
    </message>
    <message>
        <source>Make output, starting on (1)</source>
        <translation>Zum Ausgang machen, anfangs ein (1)</translation>
    </message>
    <message>
        <source>Make input</source>
        <translation>Zum Eingang machen</translation>
    </message>
    <message>
        <source>Pulse off for %1 s</source>
        <translation>Für %1 s ausschalten</translation>
    </message>
    <message>
        <source>Pulse on for %1 s</source>
        <translation>Für %1 s einschalten</translation>
    </message>
    <message>
        <source>On while held</source>
        <translation>An, solange gedrückt</translation>
    </message>
    <message>
        <source>ON</source>
        <translation>EIN</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>input</source>
        <translation>Eingang</translation>
    </message>
    <message>
        <source>level unknown</source>
        <translation>Pegel unbekannt</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>on while held</source>
        <translation>an, solange gedrückt</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>No signal is shown. Add one, or tick one in the table.</source>
        <translation>Kein Signal wird gezeigt. Fügen Sie eines hinzu oder haken Sie eines in der Tabelle an.</translation>
    </message>
    <message>
        <source>%1, rate</source>
        <translation>%1, Rate</translation>
    </message>
    <message>
        <source>%1, earlier</source>
        <translation>%1, früher</translation>
    </message>
    <message>
        <source>on the board %1</source>
        <translation>am Board %1</translation>
    </message>
    <message>
        <source>broken wire</source>
        <translation>Drahtbruch</translation>
    </message>
    <message>
        <source>A table is saved as CSV, so the name must not be that of a workbook.</source>
        <translation>Eine Tabelle wird als CSV gespeichert, der Name darf also nicht der einer Arbeitsmappe sein.</translation>
    </message>
    <message>
        <source>A recording is writing to it.</source>
        <translation>Eine Aufzeichnung schreibt hinein.</translation>
    </message>
    <message>
        <source>The two points need different readings on the board.</source>
        <translation>Die beiden Punkte brauchen verschiedene Messwerte am Board.</translation>
    </message>
    <message>
        <source>The two points need different shown values.</source>
        <translation>Die beiden Punkte brauchen verschiedene Anzeigewerte.</translation>
    </message>
    <message>
        <source>The points of the scaling are too large, or too close together.</source>
        <translation>Die Punkte der Skalierung sind zu groß oder liegen zu dicht beieinander.</translation>
    </message>
    <message>
        <source>It is scaled for %1, but the board has this channel in %2.</source>
        <translation>Es ist für %1 skaliert, aber das Board hat diesen Kanal in %2.</translation>
    </message>
    <message>
        <source>Broken wire: the board reads %1, and a working sensor gives at least %2.</source>
        <translation>Drahtbruch: Das Board misst %1, und ein intakter Sensor liefert mindestens %2.</translation>
    </message>
    <message>
        <source>It has no reading: %1.</source>
        <translation>Es hat keinen Messwert: %1.</translation>
    </message>
    <message>
        <source>Out of date: %1</source>
        <translation>Veraltet: %1</translation>
    </message>
    <message>
        <source>A board was lost. %1</source>
        <translation>Ein Board ging verloren. %1</translation>
    </message>
    <message>
        <source>Not all pins could be put back, and outputs may still be on. %1</source>
        <translation>Nicht alle Pins konnten zurückgestellt werden, und Ausgänge können noch an sein. %1</translation>
    </message>
    <message>
        <source>It, or one of its signals, has been changed since its last run.</source>
        <translation>Er oder eines seiner Signale wurde seit seinem letzten Lauf geändert.</translation>
    </message>
    <message>
        <source>Give it an address with Set address on the Network page.</source>
        <translation>Geben Sie ihm mit „Adresse setzen“ auf der Seite Netzwerk eine Adresse.</translation>
    </message>
    <message>
        <source>It needs a confirmation of its own: choose Apply profile.</source>
        <translation>Es braucht eine eigene Bestätigung: Wählen Sie „Profil anwenden“.</translation>
    </message>
    <message>
        <source>The profile “%1” was applied and read back.</source>
        <translation>Das Profil „%1“ wurde angewendet und zurückgelesen.</translation>
    </message>
    <message>
        <source>%1 answers again, so it is not replaced. Nothing was sent.</source>
        <translation>%1 antwortet wieder und wird deshalb nicht ersetzt. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Unlock it to make changes.</source>
        <translation>Entsperren Sie es, um etwas zu ändern.</translation>
    </message>
    <message>
        <source>It replaces %1 (%2).</source>
        <translation>Es ersetzt %1 (%2).</translation>
    </message>
    <message>
        <source>It could not be opened, so it has not got the profile. %1</source>
        <translation>Es ließ sich nicht öffnen und hat das Profil deshalb nicht erhalten. %1</translation>
    </message>
    <message>
        <source>It does not match the profile “%1”. %2</source>
        <translation>Es entspricht nicht dem Profil „%1“. %2</translation>
    </message>
    <message>
        <source>No profile is kept for %1, so the spare has its own settings. Check them before you switch anything.</source>
        <translation>Für %1 ist kein Profil hinterlegt, das Ersatzboard hat also seine eigenen Einstellungen. Prüfen Sie diese, bevor Sie etwas schalten.</translation>
    </message>
    <message>
        <source>List this computer’s adapters: name, state, addresses, and any problem.</source>
        <translation>Die Adapter dieses Computers auflisten: Name, Zustand, Adressen und Probleme.</translation>
    </message>
    <message>
        <source>Use this network adapter, and no other.</source>
        <translation>Diesen Netzwerkadapter verwenden und keinen anderen.</translation>
    </message>
    <message>
        <source>--target asks those hosts alone, so it does not go with --factory.</source>
        <translation>--target fragt nur diese Hosts und passt deshalb nicht zu --factory.</translation>
    </message>
    <message>
        <source>Also ask each model’s factory address, and only read.</source>
        <translation>Auch die Werksadresse jedes Modells fragen, nur lesend.</translation>
    </message>
    <message>
        <source>Choose a free address, or add --ignore-conflict.</source>
        <translation>Wählen Sie eine freie Adresse oder fügen Sie --ignore-conflict hinzu.</translation>
    </message>
    <message>
        <source>Stopping after the board that is being changed.</source>
        <translation>Nach dem Board, das gerade geändert wird, ist Schluss.</translation>
    </message>
    <message>
        <source>Give an address although another device answers for it.</source>
        <translation>Eine Adresse vergeben, obwohl ein anderes Gerät für sie antwortet.</translation>
    </message>
    <message>
        <source>from DHCP, or %1</source>
        <translation>per DHCP, sonst %1</translation>
    </message>
    <message>
        <source>probably %1</source>
        <translation>wahrscheinlich %1</translation>
    </message>
    <message>
        <source>Another board answers at %1: it is “%2”, and should be “%3”.</source>
        <translation>Unter %1 antwortet ein anderes Board: Es ist „%2“ und sollte „%3“ sein.</translation>
    </message>
    <message>
        <source>The board at %1 (%2) has other channels or network settings than the one that was there (%3).</source>
        <translation>Das Board unter %1 (%2) hat andere Kanäle oder Netzwerkeinstellungen als das bisherige (%3).</translation>
    </message>
    <message>
        <source>This is the board at %1 on %2. If you mean the one on %3, choose that adapter.</source>
        <translation>Dies ist das Board unter %1 an %2. Wenn Sie das an %3 meinen, wählen Sie diesen Adapter.</translation>
    </message>
    <message>
        <source>Pinbench does not set the address of a %1. Use its maker’s tool or web page.</source>
        <translation>Pinbench setzt bei %1 keine Adresse. Verwenden Sie das Werkzeug oder die Webseite des Herstellers.</translation>
    </message>
    <message>
        <source>The mask %1 shuts out this computer, at %2.</source>
        <translation>Die Maske %1 schließt diesen Computer (%2) aus.</translation>
    </message>
    <message>
        <source>On %1, the board at %2 answers when it is asked directly, but not to a broadcast. A firewall on this computer probably drops those answers. Allow Pinbench there, or let in UDP from the ports %3 and to the port %4.</source>
        <translation>An %1 antwortet das Board unter %2 auf eine direkte Anfrage, aber nicht auf einen Broadcast. Wahrscheinlich verwirft eine Firewall auf diesem Computer diese Antworten. Erlauben Sie dort Pinbench, oder lassen Sie UDP von den Ports %3 und an den Port %4 herein.</translation>
    </message>
    <message>
        <source>UDP port %1 is held by another program, or by a second Pinbench that is scanning. The answers of a %2 may go there instead. Close it.</source>
        <translation>UDP-Port %1 ist von einem anderen Programm belegt oder von einem zweiten Pinbench, das gerade sucht. Die Antworten eines %2 können dort landen. Schließen Sie es.</translation>
    </message>
    <message>
        <source>%1 has no address in %2, so the boards there cannot be opened.</source>
        <translation>%1 hat keine Adresse in %2, deshalb lassen sich die Boards dort nicht öffnen.</translation>
    </message>
    <message>
        <source>Broadcasts do not cross a router, and some boards answer none. Those are found at their factory address, or by a probe of their subnet.</source>
        <translation>Broadcasts überqueren keinen Router, und manche Boards beantworten keinen. Diese findet man an ihrer Werksadresse oder durch Absuchen ihres Subnetzes.</translation>
    </message>
    <message>
        <source>Another device (%1) has the address %2. Nothing was changed.</source>
        <translation>Ein anderes Gerät (%1) hat die Adresse %2. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Choose a free address.</source>
        <translation>Wählen Sie eine freie Adresse.</translation>
    </message>
    <message>
        <source>Give this computer a temporary address beside %1 first.</source>
        <translation>Geben Sie diesem Computer zuerst eine vorübergehende Adresse neben %1.</translation>
    </message>
    <message>
        <source>link up</source>
        <translation>Link vorhanden</translation>
    </message>
    <message>
        <source>no address</source>
        <translation>keine Adresse</translation>
    </message>
    <message>
        <source>no link</source>
        <translation>kein Link</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>ausgeschaltet</translation>
    </message>
    <message>
        <source>There is no adapter “%1” on this computer now.</source>
        <translation>Auf diesem Computer gibt es zurzeit keinen Adapter „%1“.</translation>
    </message>
    <message>
        <source>Plug it in, or choose one of these: %1.</source>
        <translation>Stecken Sie ihn ein oder wählen Sie einen von diesen: %1.</translation>
    </message>
    <message>
        <source>%1 is switched off. Switch it on in the system’s network settings.</source>
        <translation>%1 ist ausgeschaltet. Schalten Sie ihn in den Netzwerkeinstellungen des Systems ein.</translation>
    </message>
    <message>
        <source>No network adapter has a link.</source>
        <translation>Kein Netzwerkadapter hat einen Link.</translation>
    </message>
    <message>
        <source>Plug in the cable.</source>
        <translation>Stecken Sie das Kabel ein.</translation>
    </message>
    <message>
        <source>The adapter “%1” cannot be used: %2.</source>
        <translation>Der Adapter „%1“ ist nicht verwendbar: %2.</translation>
    </message>
    <message>
        <source>%1 has no link. Check its cable, and the power of what is at the other end.</source>
        <translation>%1 hat keinen Link. Prüfen Sie das Kabel und die Versorgung der Gegenstelle.</translation>
    </message>
    <message>
        <source>%1 and %2 are both in the subnet of %3, and Linux’s strict reverse-path filter drops all that boards answer on %1. Disconnect %2.</source>
        <translation>%1 und %2 liegen beide im Subnetz von %3, und der strenge Reverse-Path-Filter von Linux verwirft alles, was Boards an %1 antworten. Trennen Sie %2.</translation>
    </message>
    <message>
        <source>%1 and %2 are both in the subnet of %3, so one address can mean two devices. Choose the adapter that leads to your boards.</source>
        <translation>%1 und %2 liegen beide im Subnetz von %3, eine Adresse kann also zwei Geräte meinen. Wählen Sie den Adapter, der zu Ihren Boards führt.</translation>
    </message>
    <message>
        <source>On %1, Linux’s reverse-path filter (rp_filter) drops the answers of boards in other subnets, such as new ones. An address in their subnet lets them through.</source>
        <translation>An %1 verwirft der Reverse-Path-Filter von Linux (rp_filter) die Antworten von Boards in anderen Subnetzen, etwa von neuen. Eine Adresse in deren Subnetz lässt sie durch.</translation>
    </message>
    <message>
        <source>%1 has no address in the subnet of %2. Give it one, or choose another adapter.</source>
        <translation>%1 hat keine Adresse im Subnetz von %2. Geben Sie ihm eine oder wählen Sie einen anderen Adapter.</translation>
    </message>
    <message>
        <source>Another adapter is in the same subnet as %1, and Linux’s strict reverse-path filter drops the board’s answers. Disconnect the other one.</source>
        <translation>Ein anderer Adapter liegt im selben Subnetz wie %1, und der strenge Reverse-Path-Filter von Linux verwirft die Antworten des Boards. Trennen Sie den anderen.</translation>
    </message>
    <message>
        <source>This computer still sends to the device that was there before, which is now at %1. It asks again within %2 s.</source>
        <translation>Dieser Computer sendet noch an das Gerät, das vorher dort war und jetzt unter %1 ist. Er fragt innerhalb von %2 s neu.</translation>
    </message>
    <message>
        <source>The old board has that address too, so keep it off this network.</source>
        <translation>Das alte Board hat diese Adresse auch. Halten Sie es deshalb von diesem Netz fern.</translation>
    </message>
    <message>
        <source>Oil temperature</source>
        <translation>Öltemperatur</translation>
    </message>
    <message>
        <source>Dosing unit</source>
        <translation>Dosiereinheit</translation>
    </message>
    <message>
        <source>Dosing pump</source>
        <translation>Dosierpumpe</translation>
    </message>
    <message>
        <source>Dosing pump runs</source>
        <translation>Dosierpumpe läuft</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Address, from 0</source>
        <translation>Adresse, ab 0</translation>
    </message>
    <message>
        <source>Reference, from 1</source>
        <translation>Referenz, ab 1</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>Wortfolge</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugriff</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>The map has no rows.</source>
        <translation>Die Registertabelle hat keine Zeilen.</translation>
    </message>
    <message>
        <source>The map has another row for %1 now. Nothing was written.</source>
        <translation>Die Registertabelle hat für %1 jetzt eine andere Zeile. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>With --chip, --map or --unit, name one board.</source>
        <translation>Nennen Sie bei --chip, --map oder --unit genau ein Board.</translation>
    </message>
    <message>
        <source>Attach this chip on the I2C bus, such as lm75@0x48.</source>
        <translation>Diesen Chip am I2C-Bus einbinden, etwa lm75@0x48.</translation>
    </message>
    <message>
        <source>The channels of a Modbus module.</source>
        <translation>Die Kanäle eines Modbus-Moduls.</translation>
    </message>
    <message>
        <source>The Modbus unit, if it is not 1.</source>
        <translation>Die Modbus-Einheit, wenn sie nicht 1 ist.</translation>
    </message>
    <message>
        <source>--map and --unit are for Modbus modules.</source>
        <translation>--map und --unit sind für Modbus-Module.</translation>
    </message>
    <message>
        <source>Modbus modules answer no broadcast. Add --probe or --target.</source>
        <translation>Modbus-Module beantworten keinen Broadcast. Fügen Sie --probe oder --target hinzu.</translation>
    </message>
    <message>
        <source>Also try port 502 on the hosts that are probed.</source>
        <translation>Bei den abgesuchten Hosts auch Port 502 versuchen.</translation>
    </message>
    <message>
        <source>A Modbus module has no channels until it has a map. Add --map MAP.csv.</source>
        <translation>Ein Modbus-Modul hat erst mit einer Registertabelle Kanäle. Fügen Sie --map MAP.csv hinzu.</translation>
    </message>
    <message>
        <source>A workspace keeps its own chips, maps and units. To change them, give the option to accept, with the board’s name.</source>
        <translation>Ein Arbeitsbereich hat seine eigenen Chips, Registertabellen und Einheiten. Um sie zu ändern, geben Sie die Option mit dem Namen des Boards an accept.</translation>
    </message>
    <message>
        <source>The adapter is not in master mode, and is left as it is.</source>
        <translation>Der Adapter ist nicht im Master-Modus und bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>it does not have that function</source>
        <translation>es hat diese Funktion nicht</translation>
    </message>
    <message>
        <source>it has no such address</source>
        <translation>es hat diese Adresse nicht</translation>
    </message>
    <message>
        <source>it does not take that value or count</source>
        <translation>es nimmt diesen Wert oder diese Anzahl nicht an</translation>
    </message>
    <message>
        <source>it failed while carrying the request out</source>
        <translation>die Ausführung der Anfrage ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>it has begun, and needs more time</source>
        <translation>es hat begonnen und braucht mehr Zeit</translation>
    </message>
    <message>
        <source>its memory has a parity error</source>
        <translation>sein Speicher hat einen Paritätsfehler</translation>
    </message>
    <message>
        <source>the gateway has no path to that unit</source>
        <translation>das Gateway hat keinen Weg zu dieser Einheit</translation>
    </message>
    <message>
        <source>the unit behind the gateway does not answer</source>
        <translation>die Einheit hinter dem Gateway antwortet nicht</translation>
    </message>
    <message>
        <source>exception %1</source>
        <translation>Ausnahme %1</translation>
    </message>
    <message>
        <source>it does not have as much data as was asked for</source>
        <translation>sie hat nicht so viele Daten wie angefragt</translation>
    </message>
    <message>
        <source>it confirms another write than the one that was sent</source>
        <translation>sie bestätigt einen anderen Schreibzugriff als den gesendeten</translation>
    </message>
    <message>
        <source>it has no Modbus TCP header</source>
        <translation>sie hat keinen Modbus-TCP-Kopf</translation>
    </message>
    <message>
        <source>it answers another function than the one that was sent</source>
        <translation>sie beantwortet eine andere Funktion als die gesendete</translation>
    </message>
    <message>
        <source>Unit %1 cannot be reached: %2.</source>
        <translation>Einheit %1 ist nicht erreichbar: %2.</translation>
    </message>
    <message>
        <source>Check its unit number, its power and its bus cable.</source>
        <translation>Prüfen Sie ihre Nummer, ihre Versorgung und ihr Buskabel.</translation>
    </message>
    <message>
        <source>Its registers hold %1, which is no sensible float. Check the type and the word order.</source>
        <translation>Seine Register enthalten %1, was keine sinnvolle Gleitkommazahl ist. Prüfen Sie Typ und Wortfolge.</translation>
    </message>
    <message>
        <source>Polling may feed this module’s watchdog. It then hides a dead controller, and outputs may drop when Pinbench disconnects.</source>
        <translation>Das Abfragen kann den Watchdog dieses Moduls bedienen. Es verdeckt dann eine ausgefallene Steuerung, und Ausgänge können abfallen, wenn Pinbench trennt.</translation>
    </message>
    <message>
        <source>It has no channels until it has a map: see the Registers tab.</source>
        <translation>Es hat erst mit einer Registertabelle Kanäle: siehe Reiter Register.</translation>
    </message>
    <message>
        <source>The module refuses to read %1: %2.</source>
        <translation>Das Modul verweigert das Lesen von %1: %2.</translation>
    </message>
    <message>
        <source>It may or may not have happened, and was not repeated.</source>
        <translation>Ob der Vorgang ausgeführt wurde, ist unbekannt. Er wurde nicht wiederholt.</translation>
    </message>
    <message>
        <source>The module took the write, but it cannot be read back: %1.</source>
        <translation>Das Modul hat den Wert angenommen, aber er lässt sich nicht zurücklesen: %1.</translation>
    </message>
    <message>
        <source>The module may limit it, or a controller may write it too.</source>
        <translation>Das Modul begrenzt ihn vielleicht, oder eine Steuerung schreibt ihn ebenfalls.</translation>
    </message>
    <message>
        <source>“%1” is not a unit. Use a number from 0 to 255.</source>
        <translation>„%1“ ist keine Einheit. Verwenden Sie eine Zahl von 0 bis 255.</translation>
    </message>
    <message>
        <source>“%1” is not allowed in the column “%2”. Allowed: %3.</source>
        <translation>„%1“ ist in der Spalte „%2“ nicht erlaubt. Erlaubt: %3.</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is not a clear number.</source>
        <translation>„%1“ in der Spalte „%2“ ist keine eindeutige Zahl.</translation>
    </message>
    <message>
        <source>“%1” is not a reference. It has five or six digits and counts from 1, such as 00001, 10001, 30001 or 40001.</source>
        <translation>„%1“ ist keine Referenz. Sie hat fünf oder sechs Ziffern und zählt ab 1, etwa 00001, 10001, 30001 oder 40001.</translation>
    </message>
    <message>
        <source>“%1” is not an address. It is the one on the wire, from 0 to 65535.</source>
        <translation>„%1“ ist keine Adresse. Gemeint ist die auf der Leitung, von 0 bis 65535.</translation>
    </message>
    <message>
        <source>The reference %1 is %2, and the row also says %3.</source>
        <translation>Die Referenz %1 ist %2, die Zeile nennt aber auch %3.</translation>
    </message>
    <message>
        <source>The scale must not be 0.</source>
        <translation>Der Faktor darf nicht 0 sein.</translation>
    </message>
    <message>
        <source>“min” and “max” leave no value that the type can hold.</source>
        <translation>„min“ und „max“ lassen keinen Wert übrig, den der Typ fassen kann.</translation>
    </message>
    <message>
        <source>A 32-bit value does not fit into the last register.</source>
        <translation>Ein 32-Bit-Wert passt nicht in das letzte Register.</translation>
    </message>
    <message>
        <source>A map has at most 5,000 channels.</source>
        <translation>Eine Registertabelle hat höchstens 5.000 Kanäle.</translation>
    </message>
    <message>
        <source>The channel %1 is in the map twice.</source>
        <translation>Der Kanal %1 steht zweimal in der Registertabelle.</translation>
    </message>
    <message>
        <source>%1 overlaps %2, so that writing one would change the other. A 32-bit value takes two registers.</source>
        <translation>%1 überlappt %2, sodass das Schreiben des einen den anderen ändern würde. Ein 32-Bit-Wert belegt zwei Register.</translation>
    </message>
    <message>
        <source>“%1” cannot be a channel’s name. Begin with a letter, and use letters, digits, “_”, “-” and “.”, as in di0.</source>
        <translation>„%1“ kann kein Kanalname sein. Beginnen Sie mit einem Buchstaben und verwenden Sie Buchstaben, Ziffern, „_“, „-“ und „.“, wie in di0.</translation>
    </message>
    <message>
        <source>Only coils and holding registers can be written.</source>
        <translation>Nur Coils und Holding-Register lassen sich schreiben.</translation>
    </message>
    <message>
        <source>If more of them are plugged in, the next now shows at %1.</source>
        <translation>Wenn weitere eingesteckt sind, erscheint jetzt das nächste unter %1.</translation>
    </message>
    <message>
        <source>Reading it takes a write, and the board is locked.</source>
        <translation>Das Lesen erfordert ein Schreiben, und das Board ist gesperrt.</translation>
    </message>
    <message>
        <source>The chip has not finished a conversion of it.</source>
        <translation>Der Chip hat dafür keine Wandlung abgeschlossen.</translation>
    </message>
    <message>
        <source>It is worked out from %1. Set that first.</source>
        <translation>Er wird aus %1 berechnet. Stellen Sie das zuerst ein.</translation>
    </message>
    <message>
        <source>This can switch an output of the chip.</source>
        <translation>Dies kann einen Ausgang des Chips schalten.</translation>
    </message>
    <message>
        <source>“%1” is not a name. Use small letters, digits and “-”.</source>
        <translation>„%1“ ist kein Name. Verwenden Sie Kleinbuchstaben, Ziffern und „-“.</translation>
    </message>
    <message>
        <source>The name “%1” is given twice.</source>
        <translation>Der Name „%1“ kommt zweimal vor.</translation>
    </message>
    <message>
        <source>No line above has a register “%1”.</source>
        <translation>Keine Zeile darüber hat ein Register „%1“.</translation>
    </message>
    <message>
        <source>“%1” does not lie in its register. Write the highest bit first, as in temp[15:7].</source>
        <translation>„%1“ liegt nicht in seinem Register. Schreiben Sie das höchste Bit zuerst, wie in temp[15:7].</translation>
    </message>
    <message>
        <source>There must be one scale, or one for each code of the field in “by”.</source>
        <translation>Es muss einen Faktor geben, oder einen für jeden Code des Feldes in „by“.</translation>
    </message>
    <message>
        <source>There must be one choice for each code of the field.</source>
        <translation>Es muss für jeden Code des Feldes eine Auswahl geben.</translation>
    </message>
    <message>
        <source>No line above has a parameter “%1”.</source>
        <translation>Keine Zeile darüber hat einen Parameter „%1“.</translation>
    </message>
    <message>
        <source>The registers of a port have one byte.</source>
        <translation>Die Register eines Ports haben ein Byte.</translation>
    </message>
    <message>
        <source>A port needs “levels”, and either both “latch” and “inputs” or neither.</source>
        <translation>Ein Port braucht „levels“ und entweder „latch“ und „inputs“ oder keines von beiden.</translation>
    </message>
    <message>
        <source>A chip has one conversion, whose start is one bit in the register of its selector.</source>
        <translation>Ein Chip hat eine Wandlung, deren Start ein Bit im Register ihres Wählers ist.</translation>
    </message>
    <message>
        <source>“%1” has no meaning in this line.</source>
        <translation>„%1“ hat in dieser Zeile keine Bedeutung.</translation>
    </message>
    <message>
        <source>A chip’s description has at most 500 lines.</source>
        <translation>Die Beschreibung eines Chips hat höchstens 500 Zeilen.</translation>
    </message>
    <message>
        <source>A chip needs its addresses, and an input, an output or a port.</source>
        <translation>Ein Chip braucht seine Adressen und einen Eingang, einen Ausgang oder einen Port.</translation>
    </message>
    <message>
        <source>Give the chip’s address too, as in %1@%2.</source>
        <translation>Geben Sie auch die Adresse des Chips an, wie in %1@%2.</translation>
    </message>
    <message>
        <source>The %1 cannot have the address %2. Its addresses run from %3 to %4.</source>
        <translation>Der %1 kann die Adresse %2 nicht haben. Seine Adressen reichen von %3 bis %4.</translation>
    </message>
    <message>
        <source>There is no chip “%1”. There are: %2.</source>
        <translation>Es gibt keinen Chip „%1“. Es gibt: %2.</translation>
    </message>
    <message>
        <source>%1 is at that address already.</source>
        <translation>Unter dieser Adresse ist bereits %1.</translation>
    </message>
    <message>
        <source>Reading %1 takes writes: for each input, Pinbench changes the chip’s configuration to start a conversion, and puts it back afterwards. That disturbs any other master of this chip. Lock stops it.</source>
        <translation>Das Lesen von %1 erfordert Schreibzugriffe: Für jeden Eingang ändert Pinbench die Konfiguration des Chips, um eine Wandlung zu starten, und stellt sie danach zurück. Das stört jeden anderen Master dieses Chips. Sperren beendet es.</translation>
    </message>
    <message>
        <source>%1 is marked as an input. Nothing was written.</source>
        <translation>%1 ist als Eingang markiert. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The chip only pulls up weakly, and something outside holds the line.</source>
        <translation>Der Chip zieht nur schwach hoch, und etwas von außen hält die Leitung.</translation>
    </message>
    <message>
        <source>It has not been read yet.</source>
        <translation>Er wurde noch nicht gelesen.</translation>
    </message>
    <message>
        <source>%1 gives this only while %2 is %3.</source>
        <translation>%1 liefert dies nur, solange %2 gleich %3 ist.</translation>
    </message>
    <message>
        <source>%1 does not answer.</source>
        <translation>%1 antwortet nicht.</translation>
    </message>
    <message>
        <source>decimal %1, signed %2</source>
        <translation>dezimal %1, mit Vorzeichen %2</translation>
    </message>
    <message>
        <source>16 bits, high byte first %1, signed %2</source>
        <translation>16 Bit, höheres Byte zuerst %1, mit Vorzeichen %2</translation>
    </message>
    <message>
        <source>16 bits, low byte first %1, signed %2</source>
        <translation>16 Bit, niederes Byte zuerst %1, mit Vorzeichen %2</translation>
    </message>
    <message>
        <source>bits %1</source>
        <translation>Bits %1</translation>
    </message>
    <message>
        <source>text “%1”</source>
        <translation>Text „%1“</translation>
    </message>
    <message>
        <source>%1 has a link, but no IPv4 address. A scan goes out on it, but boards may not answer, and none can be opened. Give it an address in their subnet.</source>
        <translation>%1 hat einen Link, aber keine IPv4-Adresse. Eine Suche geht dort hinaus, doch Boards antworten vielleicht nicht, und keines lässt sich öffnen. Geben Sie ihm eine Adresse in deren Subnetz.</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <translation>„%1“ muss true oder false sein.</translation>
    </message>
    <message>
        <source>“%1” must be a number.</source>
        <translation>„%1“ muss eine Zahl sein.</translation>
    </message>
    <message>
        <source>“%1” must be text.</source>
        <translation>„%1“ muss Text sein.</translation>
    </message>
    <message>
        <source>“%1” must be a list.</source>
        <translation>„%1“ muss eine Liste sein.</translation>
    </message>
    <message>
        <source>“%1” must be an object.</source>
        <translation>„%1“ muss ein Objekt sein.</translation>
    </message>
    <message numerus="yes">
        <source>Its clock steps back %n time(s). The rows stay in their order, with a gap there.</source>
        <translation>
            <numerusform>Ihre Uhr springt %n Mal zurück. Die Zeilen behalten ihre Reihenfolge, mit einer Lücke an der Stelle.</numerusform>
            <numerusform>Ihre Uhr springt %n Mal zurück. Die Zeilen behalten ihre Reihenfolge, mit einer Lücke an der Stelle.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s)</source>
        <translation>
            <numerusform>%n Signal</numerusform>
            <numerusform>%n Signale</numerusform>
        </translation>
    </message>
    <message>
        <source>The report was written to %1 instead.</source>
        <translation>Der Bericht wurde stattdessen in %1 geschrieben.</translation>
    </message>
    <message numerus="yes">
        <source>%n output(s) switched by you</source>
        <translation>
            <numerusform>%n Ausgang von Ihnen geschaltet</numerusform>
            <numerusform>%n Ausgänge von Ihnen geschaltet</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The block has %n row(s), and the table only %1 from here on. Tick “Spare channels” for more.</source>
        <translation>
            <numerusform>Der Block hat %n Zeile, die Tabelle ab hier nur %1. Für mehr haken Sie „Freie Kanäle“ an.</numerusform>
            <numerusform>Der Block hat %n Zeilen, die Tabelle ab hier nur %1. Für mehr haken Sie „Freie Kanäle“ an.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) are new.</source>
        <translation>
            <numerusform>%n Signal ist neu.</numerusform>
            <numerusform>%n Signale sind neu.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) change.</source>
        <translation>
            <numerusform>%n Signal ändert sich.</numerusform>
            <numerusform>%n Signale ändern sich.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) stay the same.</source>
        <translation>
            <numerusform>%n Signal bleibt gleich.</numerusform>
            <numerusform>%n Signale bleiben gleich.</numerusform>
        </translation>
    </message>
    <message>
        <source>Another program has it open. Close it there, or choose another name.</source>
        <translation>Ein anderes Programm hat die Datei geöffnet. Schließen Sie sie dort oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>In “Allow an app through Windows Firewall”, tick Public too: Windows takes a network without a router for a public one.</source>
        <translation>Haken Sie unter „Eine App durch die Windows-Firewall zulassen“ auch „Öffentlich“ an: Windows hält ein Netz ohne Router für ein öffentliches.</translation>
    </message>
    <message numerus="yes">
        <source>After writing %n byte(s), this board reads at most %1 in one transaction.</source>
        <translation>
            <numerusform>Nach dem Schreiben von %n Byte liest dieses Board höchstens %1 in einer Transaktion.</numerusform>
            <numerusform>Nach dem Schreiben von %n Bytes liest dieses Board höchstens %1 in einer Transaktion.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its %n byte(s) would take %1, and there is only %2.</source>
        <translation>
            <numerusform>Mit %n Byte bräuchte sie %1, es gibt aber nur %2.</numerusform>
            <numerusform>Mit %n Bytes bräuchte sie %1, es gibt aber nur %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 lies outside %2 (%3).</source>
        <translation>%1 liegt außerhalb von %2 (%3).</translation>
    </message>
    <message>
        <source>Bytes written so far (%1): %2 of %3.</source>
        <translation>Bisher geschriebene Bytes (%1): %2 von %3.</translation>
    </message>
    <message numerus="yes">
        <source>Loaded and verified: %n byte(s), checksum %1.</source>
        <translation>
            <numerusform>Geladen und geprüft: %n Byte, Prüfsumme %1.</numerusform>
            <numerusform>Geladen und geprüft: %n Bytes, Prüfsumme %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its register, or how that is read, has changed.</source>
        <translation>Sein Register oder dessen Auswertung wurde geändert.</translation>
    </message>
    <message>
        <source>Mark as an input</source>
        <translation>Als Eingang kennzeichnen</translation>
    </message>
    <message>
        <source>Mark as an output</source>
        <translation>Als Ausgang kennzeichnen</translation>
    </message>
    <message>
        <source>No reading: %1. %2</source>
        <translation>Kein Messwert: %1. %2</translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) would be left without a channel: %1.</source>
        <translation>
            <numerusform>%n Signal hätte keinen Kanal mehr: %1.</numerusform>
            <numerusform>%n Signale hätten keinen Kanal mehr: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pinbench sends register numbers to read %1. If the chip is really a PCF8574, they can switch its outputs. Look at its marking first.</source>
        <translation>Um %1 zu lesen, sendet Pinbench Registernummern. Ist der Chip in Wahrheit ein PCF8574, können sie seine Ausgänge schalten. Lesen Sie zuerst seine Beschriftung.</translation>
    </message>
    <message>
        <source>This chip cannot tell whether it drives a pin that reads 0. Nothing was written.</source>
        <translation>Dieser Chip kann nicht sagen, ob er einen Pin, der 0 zeigt, selbst treibt. Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>First mark each such pin as an input or an output, in its menu or by its setting: %1.</source>
        <translation>Kennzeichnen Sie zuerst jeden solchen Pin als Eingang oder Ausgang, in seinem Menü oder mit seiner Einstellung: %1.</translation>
    </message>
    <message>
        <source>%1 answers like a PCF8574, whose outputs a register number would switch.</source>
        <translation>%1 antwortet wie ein PCF8574, dessen Ausgänge eine Registernummer schalten würde.</translation>
    </message>
    <message>
        <source>Detach it, and look at the chip’s marking.</source>
        <translation>Lösen Sie ihn, und lesen Sie die Beschriftung des Chips.</translation>
    </message>
    <message>
        <source>It had failed before</source>
        <translation>Zuvor nicht bestanden</translation>
    </message>
    <message>
        <source>There is no header that Pinbench knows. A row must name the columns, out of: %1.</source>
        <translation>Keine Kopfzeile wurde erkannt. Eine Zeile muss die Spalten benennen; möglich sind: %1.</translation>
    </message>
    <message>
        <source>Adjust it and take it again, or go on with the right arrow.</source>
        <translation>Gleichen Sie ab und messen Sie erneut, oder gehen Sie mit dem Pfeil nach rechts weiter.</translation>
    </message>
    <message>
        <source>Set the output first.</source>
        <translation>Stellen Sie zuerst den Ausgang.</translation>
    </message>
    <message>
        <source>Apply %1, and then take the reading.</source>
        <translation>Legen Sie %1 an und nehmen Sie dann den Messwert.</translation>
    </message>
    <message>
        <source>It is set to %1. Type what you measure, with its unit if that is another.</source>
        <translation>Der Ausgang steht auf %1. Geben Sie Ihren Messwert ein, bei anderer Einheit mit dieser.</translation>
    </message>
    <message>
        <source>Set it to %1, and measure it.</source>
        <translation>Stellen Sie den Ausgang auf %1 und messen Sie.</translation>
    </message>
    <message>
        <source>It has counted %1. Is that right?</source>
        <translation>Der Zähler hat %1 gezählt. Stimmt das?</translation>
    </message>
    <message>
        <source>Make it count.</source>
        <translation>Lassen Sie den Zähler zählen.</translation>
    </message>
    <message>
        <source>counted %1</source>
        <translation>%1 gezählt</translation>
    </message>
    <message>
        <source>did not count</source>
        <translation>hat nicht gezählt</translation>
    </message>
    <message>
        <source>It runs by itself. Is that as it should be?</source>
        <translation>Der Eingang wechselt von selbst. Soll das so sein?</translation>
    </message>
    <message>
        <source>It has been tried.</source>
        <translation>Der Eingang wurde geprüft.</translation>
    </message>
    <message>
        <source>It has moved. Now work it back.</source>
        <translation>Der Eingang hat gewechselt. Schalten Sie ihn jetzt zurück.</translation>
    </message>
    <message>
        <source>Work it on and off.</source>
        <translation>Schalten Sie den Eingang ein und wieder aus.</translation>
    </message>
    <message>
        <source>You are testing %1, but %2 moved.</source>
        <translation>Sie prüfen %1, aber %2 hat sich bewegt.</translation>
    </message>
    <message>
        <source>You are testing %1, and %2 moved too.</source>
        <translation>Sie prüfen %1, und %2 hat sich auch bewegt.</translation>
    </message>
    <message>
        <source>runs by itself</source>
        <translation>läuft von selbst</translation>
    </message>
    <message>
        <source>moved both ways</source>
        <translation>in beide Richtungen bewegt</translation>
    </message>
    <message>
        <source>moved one way only</source>
        <translation>nur in eine Richtung bewegt</translation>
    </message>
    <message>
        <source>did not move</source>
        <translation>kein Wechsel</translation>
    </message>
    <message>
        <source>%1 moved</source>
        <translation>%1 hat sich bewegt</translation>
    </message>
    <message>
        <source>moves together with %1: bridged?</source>
        <translation>bewegt sich zusammen mit %1: gebrückt?</translation>
    </message>
    <message>
        <source>Did the right thing respond?</source>
        <translation>Hat das Richtige reagiert?</translation>
    </message>
    <message>
        <source>Switch it, and watch what responds.</source>
        <translation>Schalten Sie den Ausgang und beobachten Sie, was reagiert.</translation>
    </message>
    <message>
        <source>It goes back ON when you judge it or move on.</source>
        <translation>Der Ausgang geht wieder AN, wenn Sie ihn bewerten oder weitergehen.</translation>
    </message>
    <message>
        <source>Inputs that moved meanwhile: %1.</source>
        <translation>Eingänge, die sich dabei bewegt haben: %1.</translation>
    </message>
    <message>
        <source>was not switched</source>
        <translation>wurde nicht geschaltet</translation>
    </message>
    <message>
        <source>switched on</source>
        <translation>eingeschaltet</translation>
    </message>
    <message>
        <source>A board that has no address needs a name.</source>
        <translation>Ein Board ohne Adresse braucht einen Namen.</translation>
    </message>
    <message>
        <source>“%1” is a board that waits for its address. Select it in the list, and give it one.</source>
        <translation>„%1“ ist ein Board, das auf seine Adresse wartet. Wählen Sie es in der Liste, und geben Sie ihm eine.</translation>
    </message>
    <message>
        <source>The tag “%1” belongs to %2 already.</source>
        <translation>Das Kennzeichen „%1“ gehört schon zu %2.</translation>
    </message>
    <message>
        <source>That would remove %1, which is locked. Unlock it first.</source>
        <translation>Das würde das gesperrte Board %1 entfernen. Entsperren Sie es zuerst.</translation>
    </message>
    <message>
        <source>Give %1 its board first.</source>
        <translation>Geben Sie %1 zuerst ein Board.</translation>
    </message>
    <message>
        <source>Select two rows, of which at least one has a signal and one a channel.</source>
        <translation>Wählen Sie zwei Zeilen, von denen mindestens eine ein Signal und eine einen Kanal hat.</translation>
    </message>
    <message>
        <source>None of the selected signals differs from the list.</source>
        <translation>Keines der gewählten Signale weicht von der Liste ab.</translation>
    </message>
    <message>
        <source>“%1” is a channel of a board that has been removed. Choose the plan’s board.</source>
        <translation>„%1“ ist ein Kanal eines entfernten Boards. Wählen Sie das Board des Plans.</translation>
    </message>
    <message>
        <source>%1 has no channel yet.</source>
        <translation>%1 hat noch keinen Kanal.</translation>
    </message>
    <message>
        <source>%1 has no address yet.</source>
        <translation>%1 hat noch keine Adresse.</translation>
    </message>
    <message>
        <source>%1 (list: %2)</source>
        <translation>%1 (Liste: %2)</translation>
    </message>
    <message>
        <source>These keep the channel on which they were built: %1.</source>
        <translation>Diese behalten den Kanal, auf den sie verdrahtet wurden: %1.</translation>
    </message>
    <message>
        <source>These have no channel yet, because the list gives none or that one is taken: %1.</source>
        <translation>Diese haben noch keinen Kanal, weil die Liste keinen nennt oder er belegt ist: %1.</translation>
    </message>
    <message>
        <source>Remove the second entry of %1</source>
        <translation>Zweiten Eintrag von %1 entfernen</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>%1 ersetzen</translation>
    </message>
    <message>
        <source>Outputs may have been left on at %1, but the journal’s entry on them cannot be read. %2</source>
        <translation>Am %1 sind vielleicht Ausgänge eingeschaltet geblieben, doch ihr Eintrag im Journal ist nicht lesbar. %2</translation>
    </message>
    <message>
        <source>the unknown board</source>
        <translation>das unbekannte Board</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Give %1 its address</source>
        <translation>%1 eine Adresse geben</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 umbenennen</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Without a board</source>
        <translation>Ohne Board</translation>
    </message>
    <message>
        <source>Give %1 its chips and its map</source>
        <translation>%1 Chips und Registertabelle geben</translation>
    </message>
    <message>
        <source>--plan names a plan that a workspace keeps, so give the workspace.</source>
        <translation>--plan nennt einen Plan eines Arbeitsbereichs. Geben Sie den Arbeitsbereich an.</translation>
    </message>
    <message>
        <source>The workspace keeps no plans.</source>
        <translation>Der Arbeitsbereich hat keine Pläne.</translation>
    </message>
    <message>
        <source>The workspace has no plan named “%1”. It has: %2.</source>
        <translation>Der Arbeitsbereich hat keinen Plan „%1“. Er hat: %2.</translation>
    </message>
    <message>
        <source>Give either a plan’s file, or --plan NAME.</source>
        <translation>Geben Sie entweder eine Plandatei oder --plan NAME an.</translation>
    </message>
    <message>
        <source>Run this plan of the workspace, in place of a file.</source>
        <translation>Diesen Plan des Arbeitsbereichs statt einer Datei ausführen.</translation>
    </message>
    <message>
        <source>%1 was added, and has no address yet.</source>
        <translation>%1 wurde hinzugefügt und hat noch keine Adresse.</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>%1 wird ausgelassen. %2</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>Change the named commands</source>
        <translation>Benannte Befehle ändern</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Your name for this board. It is not written to the board.</source>
        <translation>Ihr Name für dieses Board. Er wird nicht ins Board geschrieben.</translation>
    </message>
    <message>
        <source>Select cells under %1.</source>
        <translation>Wählen Sie Zellen unter %1.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>Replaces</source>
        <translation>Ersetzt</translation>
    </message>
    <message>
        <source>As built</source>
        <translation>Wie verdrahtet</translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) take the place of others, whose results no longer count.</source>
        <translation>
            <numerusform>%n Signal ersetzt ein anderes, dessen Ergebnis nicht mehr zählt.</numerusform>
            <numerusform>%n Signale ersetzen andere, deren Ergebnisse nicht mehr zählen.</numerusform>
        </translation>
    </message>
    <message>
        <source>New boards, which have no address yet: %1.</source>
        <translation>Neue Boards, die noch keine Adresse haben: %1.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>such as io3, do0 or ai1; or none yet</source>
        <translation>etwa io3, do0 oder ai1; oder noch keiner</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Rückgängig: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Wiederholen: %1</translation>
    </message>
    <message>
        <source>%1 is taken by %2. To exchange the two signals, select both and choose Swap channels.</source>
        <translation>%1 ist von %2 belegt. Zum Tauschen wählen Sie beide Signale aus und dann „Kanäle tauschen“.</translation>
    </message>
    <message>
        <source>%1 (was %2, which had FAILED)</source>
        <translation>%1 (war %2, NICHT BESTANDEN)</translation>
    </message>
    <message>
        <source>These are new signals in the place of others, and have not been tried: %1.</source>
        <translation>Dies sind neue, noch ungeprüfte Signale an der Stelle anderer: %1.</translation>
    </message>
    <message>
        <source>Give it the row that it had, and try again.</source>
        <translation>Geben Sie ihm seine frühere Zeile, und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>It was tried under a tag that another signal has now.</source>
        <translation>Es wurde unter einem Kennzeichen geprüft, das jetzt ein anderes Signal trägt.</translation>
    </message>
    <message>
        <source>One of its boards has been replaced or removed.</source>
        <translation>Eines seiner Boards wurde ersetzt oder entfernt.</translation>
    </message>
    <message>
        <source>A check runs one plan. Give --plan once.</source>
        <translation>Eine Prüfung führt einen Plan aus. Geben Sie --plan einmal an.</translation>
    </message>
    <message>
        <source>The column “%1” is empty. Allowed: %2.</source>
        <translation>Die Spalte „%1“ ist leer. Erlaubt: %2.</translation>
    </message>
    <message>
        <source>About Pinbench</source>
        <translation>Über Pinbench</translation>
    </message>
    <message>
        <source>Pinbench %1, a control panel for Ethernet I/O boards.</source>
        <translation>Pinbench %1, eine Bedienoberfläche für Ethernet-E/A-Boards.</translation>
    </message>
    <message>
        <source>It follows the vendors’ manuals, and has been tried against simulators only, never on a real board.

Built with Qt %1. Qt Charts is under the GPL 3.0 or a commercial licence.</source>
        <translation>Es folgt den Handbüchern der Hersteller und wurde nur mit Simulatoren erprobt, nie an einem echten Board.

Erstellt mit Qt %1. Qt Charts steht unter der GPL 3.0 oder einer kommerziellen Lizenz.</translation>
    </message>
    <message>
        <source>tried as %1</source>
        <translation>geprüft als %1</translation>
    </message>
</context>
<context>
    <name>pinbench::ActionRow</name>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>“%1” is not filled in.</source>
        <translation>„%1“ ist nicht ausgefüllt.</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Aktionen</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wählen</translation>
    </message>
</context>
<context>
    <name>pinbench::AdapterList</name>
    <message>
        <source>Adapters</source>
        <translation>Adapter</translation>
    </message>
    <message>
        <source>This computer has no network adapter. Plug one in.</source>
        <translation>Dieser Computer hat keinen Netzwerkadapter. Stecken Sie einen ein.</translation>
    </message>
    <message>
        <source>%1 (temporary)</source>
        <translation>%1 (vorübergehend)</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>gewählt</translation>
    </message>
    <message>
        <source>Take it away</source>
        <translation>Wieder entfernen</translation>
    </message>
    <message>
        <source>Temporary address…</source>
        <translation>Vorübergehende Adresse…</translation>
    </message>
    <message>
        <source>Use only %1</source>
        <translation>Nur %1 verwenden</translation>
    </message>
    <message>
        <source>Scan again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>Probe this subnet</source>
        <translation>Dieses Subnetz absuchen</translation>
    </message>
    <message>
        <source>Give this computer a temporary address…</source>
        <translation>Vorübergehende Adresse für diesen Computer…</translation>
    </message>
    <message>
        <source>Take the temporary address away?</source>
        <translation>Die vorübergehende Adresse entfernen?</translation>
    </message>
    <message>
        <source>These boards go offline, with their outputs as they are: %1.</source>
        <translation>Diese Boards gehen offline, ihre Ausgänge bleiben, wie sie sind: %1.</translation>
    </message>
    <message>
        <source>Take them away</source>
        <translation>Wieder entfernen</translation>
    </message>
</context>
<context>
    <name>pinbench::AdapterMenu</name>
    <message>
        <source>Adapt&amp;er</source>
        <translation>&amp;Adapter</translation>
    </message>
    <message>
        <source>Whichever the system takes</source>
        <translation>Welchen das System nimmt</translation>
    </message>
</context>
<context>
    <name>pinbench::AddBoardDialog</name>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Use &amp;UDP instead of TCP</source>
        <translation>&amp;UDP statt TCP verwenden</translation>
    </message>
    <message>
        <source>Add board</source>
        <translation>Board hinzufügen</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Host</translation>
    </message>
    <message>
        <source>IP address or host name</source>
        <translation>IP-Adresse oder Hostname</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Optional; not written to the board</source>
        <translation>Optional; wird nicht ins Board geschrieben</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation>&amp;Host</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>The factory address is %1. Add :PORT if it is not %2.</source>
        <translation>Die Werksadresse ist %1. Ergänzen Sie :PORT, wenn der Port nicht %2 ist.</translation>
    </message>
    <message>
        <source>It is reached through %1, which is chosen in the toolbar.</source>
        <translation>Es wird über %1 erreicht, wie in der Werkzeugleiste gewählt.</translation>
    </message>
    <message>
        <source>Add :PORT if it is not %1, and /UNIT behind a gateway, as in 192.168.1.50/3.</source>
        <translation>Ergänzen Sie :PORT, wenn er nicht %1 ist, und hinter einem Gateway /EINHEIT, wie in 192.168.1.50/3.</translation>
    </message>
</context>
<context>
    <name>pinbench::AddressChange</name>
    <message>
        <source>Sending the new address…</source>
        <translation>Neue Adresse wird gesendet…</translation>
    </message>
    <message>
        <source>Looking for the board at %1…</source>
        <translation>Board wird unter %1 gesucht…</translation>
    </message>
    <message>
        <source>It was there already, and nothing was sent.</source>
        <translation>Es hatte diese Adresse bereits, und es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>The board does not answer. Check the MAC, that no router lies in between, and that this computer has an address in the new subnet. Then scan.</source>
        <translation>Das Board antwortet nicht. Prüfen Sie die MAC, und stellen Sie sicher, dass kein Router dazwischen liegt und dieser Computer eine Adresse im neuen Subnetz hat. Suchen Sie dann erneut.</translation>
    </message>
    <message>
        <source>The board reports %1.</source>
        <translation>Das Board meldet %1.</translation>
    </message>
    <message>
        <source>The board answers at %1, but its name was not set. %2</source>
        <translation>Das Board antwortet unter %1, aber sein Name wurde nicht gesetzt. %2</translation>
    </message>
    <message>
        <source>Another board answers at %1 now. Nothing was changed.</source>
        <translation>Unter %1 antwortet jetzt ein anderes Board. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Boards of this model answer both there and at %1.</source>
        <translation>Boards dieses Modells antworten sowohl dort als auch unter %1.</translation>
    </message>
    <message>
        <source>The board answers neither there nor at %1. Give this computer an address in the new subnet, and scan or probe.</source>
        <translation>Das Board antwortet weder dort noch unter %1. Geben Sie diesem Computer eine Adresse im neuen Subnetz, und suchen Sie erneut, oder suchen Sie das Subnetz ab.</translation>
    </message>
    <message>
        <source>The board answers at %1.</source>
        <translation>Das Board antwortet unter %1.</translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation>Verbindung zu %1 wird aufgebaut…</translation>
    </message>
    <message>
        <source>Confirmed: moved, but not reachable from here. The board reports %1, and this computer has no address in that subnet.</source>
        <translation>Bestätigt: umgezogen, aber von hier nicht erreichbar. Das Board meldet %1, und dieser Computer hat keine Adresse in diesem Subnetz.</translation>
    </message>
    <message>
        <source>Its mask shuts out this computer, at %1. Set the address again with a wider mask.</source>
        <translation>Seine Maske schließt diesen Computer (%1) aus. Setzen Sie die Adresse erneut mit einer weiteren Maske.</translation>
    </message>
    <message>
        <source>Not confirmed: moved, but not reachable from here. The board reports %1, and takes no connection there. %2</source>
        <translation>Nicht bestätigt: umgezogen, aber von hier nicht erreichbar. Das Board meldet %1 und nimmt dort keine Verbindung an. %2</translation>
    </message>
</context>
<context>
    <name>pinbench::AddressDialogs</name>
    <message>
        <source>%1 is held. Find it, or accept its replacement, first.</source>
        <translation>%1 ist angehalten. Suchen Sie es zuerst, oder übernehmen Sie seinen Ersatz.</translation>
    </message>
</context>
<context>
    <name>pinbench::AddressForm</name>
    <message>
        <source>Now</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>IP-Adresse</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>Subnetzmaske</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Gateway</translation>
    </message>
    <message>
        <source>DHCP</source>
        <translation>DHCP</translation>
    </message>
    <message>
        <source>Take the address from DHCP</source>
        <translation>Adresse per DHCP beziehen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation>TCP-Port</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>UDP-Port</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keins</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>unverändert</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>The mask %1 contradicts the one in %2.</source>
        <translation>Die Maske %1 widerspricht der in %2.</translation>
    </message>
</context>
<context>
    <name>pinbench::AddressHelp</name>
    <message>
        <source>Give the address although another device has it</source>
        <translation>Adresse vergeben, obwohl ein anderes Gerät sie hat</translation>
    </message>
    <message>
        <source>Give this computer a temporary address…</source>
        <translation>Vorübergehende Adresse für diesen Computer…</translation>
    </message>
</context>
<context>
    <name>pinbench::AddressPlanner</name>
    <message>
        <source>Connecting to %1…</source>
        <translation>Verbindung zu %1 wird aufgebaut…</translation>
    </message>
    <message>
        <source>The board at %1 is not %2 any more.</source>
        <translation>Das Board unter %1 ist nicht mehr %2.</translation>
    </message>
    <message>
        <source>Looking at what is on the network…</source>
        <translation>Netzwerk wird durchsucht…</translation>
    </message>
    <message>
        <source>Checking that the new addresses are free…</source>
        <translation>Es wird geprüft, ob die neuen Adressen frei sind…</translation>
    </message>
</context>
<context>
    <name>pinbench::Addressing</name>
    <message>
        <source>Stopped before this board. Nothing was sent to it.</source>
        <translation>Vor diesem Board gestoppt. An dieses Board wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>The board that has to make way for this one has not moved. Nothing was sent.</source>
        <translation>Das Board, das die Adresse für dieses freimachen muss, hat nicht gewechselt. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>The board is locked. Nothing was sent.</source>
        <translation>Das Board ist gesperrt. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Unlock it to make changes.</source>
        <translation>Entsperren Sie es, um etwas zu ändern.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Stopped. The board may already have the new address: scan to see.</source>
        <translation>Gestoppt. Das Board hat möglicherweise schon die neue Adresse: Eine Suche zeigt es.</translation>
    </message>
    <message>
        <source>Stopped. Nothing was changed.</source>
        <translation>Angehalten. Es wurde nichts geändert.</translation>
    </message>
</context>
<context>
    <name>pinbench::AnalogPanel</name>
    <message>
        <source>Switch it on</source>
        <translation>Einschalten</translation>
    </message>
    <message>
        <source>The board’s analog converter is off, so there are no readings.</source>
        <translation>Der Analogwandler des Boards ist aus, daher gibt es keine Messwerte.</translation>
    </message>
    <message>
        <source>Name and scale it…</source>
        <translation>Benennen und skalieren…</translation>
    </message>
    <message>
        <source>Show in the cabinet’s scope</source>
        <translation>Im Scope des Schaltschranks zeigen</translation>
    </message>
</context>
<context>
    <name>pinbench::AssignDialog</name>
    <message>
        <source>Address many boards</source>
        <translation>Mehrere Boards adressieren</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Aktuell</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Check plan</source>
        <translation>Plan prüfen</translation>
    </message>
    <message>
        <source>Apply plan</source>
        <translation>Plan anwenden</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Verlauf…</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>In Arbeit…</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Erste Adresse</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Gateway</translation>
    </message>
    <message>
        <source>as it is, if that suits</source>
        <translation>bleibt, falls passend</translation>
    </message>
    <message>
        <source>Load address list…</source>
        <translation>Adressliste laden…</translation>
    </message>
    <message>
        <source>Load address list</source>
        <translation>Adressliste laden</translation>
    </message>
    <message>
        <source>or</source>
        <translation>oder</translation>
    </message>
    <message>
        <source>Send on</source>
        <translation>Senden über</translation>
    </message>
    <message>
        <source>Type the first address. The boards get it and the following ones, in this order.</source>
        <translation>Geben Sie die erste Adresse ein. Die Boards erhalten diese und die folgenden, in dieser Reihenfolge.</translation>
    </message>
    <message>
        <source>Check the plan. That looks for the boards and at the new addresses, and changes nothing.</source>
        <translation>Prüfen Sie den Plan. Dabei werden die Boards gesucht und die neuen Adressen geprüft; geändert wird nichts.</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>Already there.</source>
        <translation>Bereits gesetzt.</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Bereit.</translation>
    </message>
    <message>
        <source>Ready, after row %1.</source>
        <translation>Bereit, nach Zeile %1.</translation>
    </message>
    <message>
        <source>Confirmed: %1 of %2.</source>
        <translation>Bestätigt: %1 von %2.</translation>
    </message>
    <message>
        <source>See each row. Checking and applying the plan again leaves the confirmed ones alone.</source>
        <translation>Siehe die einzelnen Zeilen. Wird der Plan erneut geprüft und angewendet, bleiben die bestätigten Boards unberührt.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>New address</source>
        <translation>Neue Adresse</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Plug in one by one</source>
        <translation>Nacheinander einstecken</translation>
    </message>
    <message>
        <source>Plug in this board now.</source>
        <translation>Stecken Sie jetzt dieses Board ein.</translation>
    </message>
    <message>
        <source>Load an address list, or drop it here: a spreadsheet or CSV file with the columns address and mask, and perhaps mac, gateway and name. Or select boards in a scan first, to number them in turn.</source>
        <translation>Laden Sie eine Adressliste oder legen Sie sie hier ab: eine Tabelle oder CSV-Datei mit den Spalten address und mask, eventuell auch mac, gateway und name. Oder wählen Sie zuerst Boards in einer Suche aus, um sie durchzunummerieren.</translation>
    </message>
    <message>
        <source>Rows without a MAC go to the boards in the order in which you plug them in. Leave those unplugged until you are asked. Pinbench also asks the factory addresses, and leaves alone what is there already.</source>
        <translation>Zeilen ohne MAC gehen an die Boards in der Reihenfolge, in der Sie sie einstecken. Lassen Sie diese ausgesteckt, bis Sie gefragt werden. Pinbench fragt auch die Werksadressen und lässt in Ruhe, was schon da ist.</translation>
    </message>
    <message>
        <source>Every board that you have plugged in has its address.</source>
        <translation>Jedes Board, das Sie eingesteckt haben, hat seine Adresse.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Angehalten.</translation>
    </message>
    <message>
        <source>“Plug in one by one” goes on from here. Plug in the next board only when you are asked.</source>
        <translation>„Nacheinander einstecken“ macht hier weiter. Stecken Sie das nächste Board erst ein, wenn Sie gefragt werden.</translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) will be changed.</source>
        <translation>
            <numerusform>%n Board wird geändert.</numerusform>
            <numerusform>%n Boards werden geändert.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) cannot be changed.</source>
        <translation>
            <numerusform>%n Board kann nicht geändert werden.</numerusform>
            <numerusform>%n Boards können nicht geändert werden.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Es wurde noch nichts gesendet.</translation>
    </message>
</context>
<context>
    <name>pinbench::Autosaves</name>
    <message>
        <source>Another window has opened or discarded this state.</source>
        <translation>Ein anderes Fenster hat diesen Stand geöffnet oder verworfen.</translation>
    </message>
    <message>
        <source>The present state will not come back after a restart. %1</source>
        <translation>Der aktuelle Zustand wird nach einem Neustart nicht wiederhergestellt. %1</translation>
    </message>
</context>
<context>
    <name>pinbench::AwaitedBoardPage</name>
    <message>
        <source>Give it an address…</source>
        <translation>Adresse geben…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Remove from workspace</source>
        <translation>Aus dem Arbeitsbereich entfernen</translation>
    </message>
    <message numerus="yes">
        <source>This board has %n signal(s), and no address yet. Give it one here, or import a list that has it.</source>
        <translation>
            <numerusform>Dieses Board hat %n Signal und noch keine Adresse. Geben Sie ihm hier eine, oder importieren Sie eine Liste, die sie nennt.</numerusform>
            <numerusform>Dieses Board hat %n Signale und noch keine Adresse. Geben Sie ihm hier eine, oder importieren Sie eine Liste, die sie nennt.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::BoardBanners</name>
    <message>
        <source>Apply again…</source>
        <translation>Erneut anwenden…</translation>
    </message>
    <message>
        <source>Forget profile</source>
        <translation>Profil vergessen</translation>
    </message>
    <message>
        <source>The board no longer matches the profile “%1”, in %2. It may have lost power.</source>
        <translation>Das Board weicht jetzt vom Profil „%1“ ab, bei %2. Möglicherweise war es stromlos.</translation>
    </message>
    <message>
        <source>Undo replacement</source>
        <translation>Ersatz rückgängig machen</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>This board has replaced “%1”, and has its own settings. Check them before you switch anything.</source>
        <translation>Dieses Board hat „%1“ ersetzt und hat seine eigenen Einstellungen. Prüfen Sie sie, bevor Sie etwas schalten.</translation>
    </message>
    <message>
        <source>Expect the earlier board as %1</source>
        <translation>Das frühere Board als %1 erwarten</translation>
    </message>
    <message>
        <source>Forget the profile of %1</source>
        <translation>Profil von %1 vergessen</translation>
    </message>
</context>
<context>
    <name>pinbench::BoardControl</name>
    <message>
        <source>Set %1 to %2</source>
        <translation>%1 auf %2 setzen</translation>
    </message>
    <message>
        <source>Setting %1</source>
        <translation>Setzen von %1</translation>
    </message>
    <message>
        <source>%1: %2 Nothing was sent.</source>
        <translation>%1: %2 Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>%1 on “%2” (%3)?</source>
        <translation>%1 – auf „%2“ (%3)?</translation>
    </message>
    <message>
        <source>%1: %2 failed. %3</source>
        <translation>%1: %2 fehlgeschlagen. %3</translation>
    </message>
    <message>
        <source>%1: %2 was cancelled. %3</source>
        <translation>%1: %2 abgebrochen. %3</translation>
    </message>
    <message>
        <source>%1 was sent for %2. The board cannot report it.</source>
        <translation>%1 wurde für %2 gesendet. Das Board kann es nicht melden.</translation>
    </message>
    <message>
        <source>%1 is done. The result is “%2”.</source>
        <translation>%1 ist fertig. Das Ergebnis ist „%2“.</translation>
    </message>
</context>
<context>
    <name>pinbench::BoardHeader</name>
    <message>
        <source>Disconnected</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Offline</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>While locked, Pinbench changes nothing on this board.</source>
        <translation>Solange es gesperrt ist, ändert Pinbench an diesem Board nichts.</translation>
    </message>
    <message>
        <source>Own window</source>
        <translation>Eigenes Fenster</translation>
    </message>
    <message>
        <source>Move this board to its own window, or back</source>
        <translation>Dieses Board in ein eigenes Fenster verschieben oder zurückholen</translation>
    </message>
    <message>
        <source>UDP</source>
        <translation>UDP</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Connected, %1 ms</source>
        <translation>Verbunden, %1 ms</translation>
    </message>
    <message>
        <source>The round-trip time of the last request.</source>
        <translation>Die Antwortzeit der letzten Anfrage.</translation>
    </message>
    <message>
        <source>Outages, lost datagrams and refused requests since the board was opened.</source>
        <translation>Ausfälle, verlorene Datagramme und abgelehnte Anfragen seit dem Öffnen des Boards.</translation>
    </message>
    <message>
        <source>The last one: %1</source>
        <translation>Der letzte: %1</translation>
    </message>
    <message>
        <source>Another board answers</source>
        <translation>Anderes Board antwortet</translation>
    </message>
    <message>
        <source>identity cannot be checked</source>
        <translation>Identität nicht prüfbar</translation>
    </message>
    <message>
        <source>This board tells no MAC or serial. Pinbench cannot notice if another of the same model takes its address.</source>
        <translation>Dieses Board nennt weder MAC noch Seriennummer. Pinbench bemerkt es nicht, wenn ein anderes desselben Modells seine Adresse übernimmt.</translation>
    </message>
    <message numerus="yes">
        <source>%n error(s)</source>
        <translation>
            <numerusform>%n Fehler</numerusform>
            <numerusform>%n Fehler</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::BoardMenu</name>
    <message>
        <source>&amp;Board</source>
        <translation>&amp;Board</translation>
    </message>
    <message>
        <source>&amp;Lock</source>
        <translation>&amp;Sperren</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>&amp;Umbenennen…</translation>
    </message>
    <message>
        <source>Own &amp;window</source>
        <translation>Eigenes &amp;Fenster</translation>
    </message>
    <message>
        <source>Poll r&amp;ate</source>
        <translation>Abfrage&amp;rate</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 pro Sekunde</translation>
    </message>
    <message>
        <source>&amp;Save profile…</source>
        <translation>Profil s&amp;peichern…</translation>
    </message>
    <message>
        <source>Apply &amp;profile…</source>
        <translation>Profil an&amp;wenden…</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>&amp;Verbinden</translation>
    </message>
    <message>
        <source>D&amp;isconnect</source>
        <translation>&amp;Trennen</translation>
    </message>
    <message>
        <source>Re&amp;move from workspace</source>
        <translation>Aus dem Arbeitsbereich &amp;entfernen</translation>
    </message>
    <message>
        <source>%1 is held. Find it, or accept its replacement, first.</source>
        <translation>%1 ist angehalten. Suchen Sie es zuerst, oder übernehmen Sie seinen Ersatz.</translation>
    </message>
    <message>
        <source>%1 has not answered yet.</source>
        <translation>%1 hat noch nicht geantwortet.</translation>
    </message>
    <message>
        <source>Looking for %1 on %2…</source>
        <translation>%1 wird auf %2 gesucht…</translation>
    </message>
    <message>
        <source>The board at %1 (%2) gets the name, labels and signals of %3, and can be switched from now on. Nothing is written to it now.</source>
        <translation>Das Board unter %1 (%2) erhält Namen, Bezeichnungen und Signale von %3 und kann von nun an geschaltet werden. Jetzt wird nichts darauf geschrieben.</translation>
    </message>
    <message>
        <source>This workspace knows that board as %1. If the two have only swapped addresses, cancel and choose Find my board.</source>
        <translation>Dieser Arbeitsbereich kennt jenes Board als %1. Falls die beiden nur die Adressen getauscht haben, brechen Sie ab und wählen Sie „Mein Board suchen“.</translation>
    </message>
    <message>
        <source>Take it as the replacement of %1?</source>
        <translation>Als Ersatz für %1 übernehmen?</translation>
    </message>
    <message>
        <source>Take as replacement</source>
        <translation>Als Ersatz übernehmen</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>&amp;Time-out</source>
        <translation>&amp;Zeitlimit</translation>
    </message>
    <message>
        <source>Its other entry in the list is disconnected, or removed if it has no name or labels.</source>
        <translation>Sein anderer Eintrag in der Liste wird getrennt, oder entfernt, wenn er keinen Namen und keine Beschriftungen hat.</translation>
    </message>
    <message>
        <source>Chec&amp;k</source>
        <translation>Pr&amp;üfen</translation>
    </message>
    <message>
        <source>&amp;Replace with…</source>
        <translation>Ersetzen dur&amp;ch…</translation>
    </message>
    <message>
        <source>L&amp;ocate</source>
        <translation>&amp;Orten</translation>
    </message>
    <message>
        <source>%1 is blinking…</source>
        <translation>%1 blinkt…</translation>
    </message>
    <message>
        <source>Re&amp;gister map…</source>
        <translation>Registerta&amp;belle…</translation>
    </message>
    <message>
        <source>Change the poll rate of %1</source>
        <translation>Abfragerate von %1 ändern</translation>
    </message>
    <message>
        <source>Change the time-out of %1</source>
        <translation>Zeitlimit von %1 ändern</translation>
    </message>
</context>
<context>
    <name>pinbench::BoardPage</name>
    <message>
        <source>Panels</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>I/O</source>
        <translation>E/A</translation>
    </message>
    <message>
        <source>Analog</source>
        <translation>Analog</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Roh</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Analog out</source>
        <translation>Analogausg.</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>PWM</source>
        <translation>PWM</translation>
    </message>
    <message>
        <source>I2C</source>
        <translation>I2C</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>VM</source>
        <translation>VM</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Seriell</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>The panels appear as soon as the right board answers.</source>
        <translation>Die Ansichten erscheinen, sobald das richtige Board antwortet.</translation>
    </message>
    <message>
        <source>%1 has other network settings than before: %2.</source>
        <translation>%1 hat andere Netzwerkeinstellungen als zuvor: %2.</translation>
    </message>
    <message>
        <source>This board has other firmware or other modules than before. Check it before you switch anything.</source>
        <translation>Dieses Board hat eine andere Firmware oder andere Module als zuvor. Prüfen Sie es, bevor Sie etwas schalten.</translation>
    </message>
</context>
<context>
    <name>pinbench::BoardSocket</name>
    <message>
        <source>The host name “%1” was not found.</source>
        <translation>Der Hostname „%1“ wurde nicht gefunden.</translation>
    </message>
    <message>
        <source>Check its spelling, or use the IP address.</source>
        <translation>Prüfen Sie die Schreibweise, oder verwenden Sie die IP-Adresse.</translation>
    </message>
    <message>
        <source>The connection to port %1 was refused.</source>
        <translation>Die Verbindung zu Port %1 wurde abgelehnt.</translation>
    </message>
    <message>
        <source>The board closed the connection.</source>
        <translation>Das Board hat die Verbindung geschlossen.</translation>
    </message>
    <message>
        <source>It may have restarted, or all its connections may be in use.</source>
        <translation>Möglicherweise wurde es neu gestartet, oder alle seine Verbindungen sind belegt.</translation>
    </message>
    <message>
        <source>The network reports: %1.</source>
        <translation>Das Netzwerk meldet: %1.</translation>
    </message>
    <message>
        <source>Check the cable, and that this computer has an address in the board’s subnet.</source>
        <translation>Prüfen Sie das Kabel und ob dieser Computer eine Adresse im Subnetz des Boards hat.</translation>
    </message>
    <message>
        <source>Check the address, the model and the port. A board whose connections are all in use refuses too: close other programs that use it.</source>
        <translation>Prüfen Sie Adresse, Modell und Port. Auch ein Board, dessen Verbindungen alle belegt sind, lehnt ab: Schließen Sie andere Programme, die es verwenden.</translation>
    </message>
</context>
<context>
    <name>pinbench::Broadcaster</name>
    <message>
        <source>Nothing could be sent to %1: %2.</source>
        <translation>An %1 konnte nichts gesendet werden: %2.</translation>
    </message>
    <message>
        <source>Check the cable and the adapter’s address.</source>
        <translation>Prüfen Sie das Kabel und die Adresse des Adapters.</translation>
    </message>
    <message>
        <source>The board did not answer.</source>
        <translation>Das Board hat nicht geantwortet.</translation>
    </message>
</context>
<context>
    <name>pinbench::Capture</name>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>%1 kann nicht geschrieben werden: %2.</translation>
    </message>
</context>
<context>
    <name>pinbench::ChannelCard</name>
    <message>
        <source>Label of %1</source>
        <translation>Bezeichnung von %1</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Direction of %1</source>
        <translation>Richtung von %1</translation>
    </message>
    <message>
        <source>Show in Signals</source>
        <translation>Auf der Seite „Signale“ zeigen</translation>
    </message>
    <message>
        <source>Show in the scope</source>
        <translation>Im Scope zeigen</translation>
    </message>
    <message>
        <source>On the board: %1.</source>
        <translation>Am Board: %1.</translation>
    </message>
</context>
<context>
    <name>pinbench::CheckoutPage</name>
    <message>
        <source>Sound</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Kind of check</source>
        <translation>Art der Prüfung</translation>
    </message>
    <message>
        <source>Signal by signal</source>
        <translation>Signal für Signal</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Pläne</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Try all its channels</source>
        <translation>Alle seine Kanäle prüfen</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Your name, for the report</source>
        <translation>Ihr Name, für den Bericht</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Bericht…</translation>
    </message>
    <message>
        <source>Checkout</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>%1 has no signals yet.</source>
        <translation>%1 hat noch keine Signale.</translation>
    </message>
    <message>
        <source>Saving the report…</source>
        <translation>Der Bericht wird gespeichert…</translation>
    </message>
    <message>
        <source>The report was saved to %1. Its verdict: %2.</source>
        <translation>Der Bericht wurde in %1 gespeichert. Ergebnis: %2.</translation>
    </message>
    <message>
        <source>Save report</source>
        <translation>Bericht speichern</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;Web page (*.html);;JSON (*.json)</source>
        <translation>PDF (*.pdf);;Webseite (*.html);;JSON (*.json)</translation>
    </message>
</context>
<context>
    <name>pinbench::ChipCard</name>
    <message>
        <source>Chip</source>
        <translation>Chip</translation>
    </message>
    <message>
        <source>Attach</source>
        <translation>Einbinden</translation>
    </message>
    <message>
        <source>Detach</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Which chip?</source>
        <translation>Welcher Chip?</translation>
    </message>
    <message>
        <source>Adds the chip’s channels and settings to this board, and reads them from now on. Describe other chips in %1.</source>
        <translation>Fügt diesem Board die Kanäle und Einstellungen des Chips hinzu und liest sie von nun an. Beschreiben Sie andere Chips in %1.</translation>
    </message>
    <message>
        <source>Chips</source>
        <translation>Chips</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>offline</translation>
    </message>
    <message>
        <source>Click an address in the map, to see what may be there.</source>
        <translation>Klicken Sie eine Adresse in der Karte an, um zu sehen, was dort sein kann.</translation>
    </message>
    <message>
        <source>%1 is attached.</source>
        <translation>%1 ist eingebunden.</translation>
    </message>
    <message>
        <source>At %1 there may be one of these. Look at the chip: Pinbench cannot tell.</source>
        <translation>Wählen Sie den Chip an %1 nach seiner Beschriftung. Pinbench kann ihn nicht erkennen.</translation>
    </message>
    <message>
        <source>Pinbench knows no chip for %1.</source>
        <translation>Pinbench kennt keinen Chip für %1.</translation>
    </message>
    <message>
        <source>Attaching a chip</source>
        <translation>Das Einbinden eines Chips</translation>
    </message>
    <message>
        <source>Attach %1</source>
        <translation>%1 einbinden</translation>
    </message>
    <message>
        <source>Detach %1</source>
        <translation>%1 lösen</translation>
    </message>
    <message>
        <source>Pinbench can then no longer read or switch its outputs.</source>
        <translation>Pinbench kann seine Ausgänge dann weder lesen noch schalten.</translation>
    </message>
</context>
<context>
    <name>pinbench::CloseGuard</name>
    <message>
        <source>It would be stopped.</source>
        <translation>Der Vorgang würde abgebrochen.</translation>
    </message>
    <message>
        <source>The recording of %1 would stop.</source>
        <translation>Die Aufzeichnung von %1 würde gestoppt.</translation>
    </message>
    <message>
        <source>Disconnect %1?</source>
        <translation>%1 trennen?</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>%1 entfernen?</translation>
    </message>
    <message>
        <source>Close the workspace?</source>
        <translation>Den Arbeitsbereich schließen?</translation>
    </message>
    <message>
        <source>Quit Pinbench?</source>
        <translation>Pinbench beenden?</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Trennen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Close workspace</source>
        <translation>Arbeitsbereich schließen</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Nothing is under way any more.</source>
        <translation>Es läuft nichts mehr.</translation>
    </message>
    <message>
        <source>The write has been stopped, and the memory is only partly written.</source>
        <translation>Das Schreiben wurde angehalten, und der Speicher ist nur teilweise geschrieben.</translation>
    </message>
    <message>
        <source>Stay here</source>
        <translation>Hier bleiben</translation>
    </message>
    <message>
        <source>The recording would stop.</source>
        <translation>Die Aufzeichnung würde enden.</translation>
    </message>
    <message>
        <source>The running plan would be stopped, and what it has switched put back.</source>
        <translation>Der laufende Plan würde gestoppt und zurückgestellt, was er geschaltet hat.</translation>
    </message>
    <message>
        <source>An export is under way, and would be stopped.</source>
        <translation>Ein Export läuft und würde abgebrochen.</translation>
    </message>
    <message>
        <source>Not all outputs could be put back.</source>
        <translation>Nicht alle Ausgänge konnten zurückgestellt werden.</translation>
    </message>
    <message>
        <source>Pinbench will remind you of them.</source>
        <translation>Pinbench wird Sie daran erinnern.</translation>
    </message>
    <message>
        <source>Put back the outputs that you have switched?</source>
        <translation>Die von Ihnen geschalteten Ausgänge zurückstellen?</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Zurückstellen</translation>
    </message>
    <message>
        <source>Leave them</source>
        <translation>So lassen</translation>
    </message>
    <message numerus="yes">
        <source>%1: Memory edits of %n byte(s) are not written yet, and would be lost.</source>
        <translation>
            <numerusform>%1: Speicheränderungen an %n Byte sind noch nicht geschrieben und gingen verloren.</numerusform>
            <numerusform>%1: Speicheränderungen an %n Bytes sind noch nicht geschrieben und gingen verloren.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A trigger with %n hit(s) would be lost.</source>
        <translation>
            <numerusform>Ein Trigger mit %n Treffer ginge verloren.</numerusform>
            <numerusform>Ein Trigger mit %n Treffern ginge verloren.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is locked, and its lock would go with it.</source>
        <translation>%1 ist gesperrt, und die Sperre ginge mit verloren.</translation>
    </message>
</context>
<context>
    <name>pinbench::CommandRow</name>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Ausführen</translation>
    </message>
    <message>
        <source>As for i2ctransfer: w1@0x50 0x00 r8</source>
        <translation>Wie bei i2ctransfer: w1@0x50 0x00 r8</translation>
    </message>
    <message>
        <source>Named commands</source>
        <translation>Benannte Befehle</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>Keep this command…</source>
        <translation>Diesen Befehl merken…</translation>
    </message>
    <message>
        <source>Keep this command</source>
        <translation>Diesen Befehl merken</translation>
    </message>
    <message>
        <source>The workspace keeps %1 under this name:</source>
        <translation>Der Arbeitsbereich merkt sich %1 unter diesem Namen:</translation>
    </message>
</context>
<context>
    <name>pinbench::ConnectionBar</name>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Find my board</source>
        <translation>Mein Board suchen</translation>
    </message>
    <message>
        <source>This is its replacement…</source>
        <translation>Das ist sein Ersatz…</translation>
    </message>
    <message>
        <source>%1 is disconnected.</source>
        <translation>%1 ist getrennt.</translation>
    </message>
    <message>
        <source>%1 is held. %2 Pinbench writes nothing to it, and does not show its values.</source>
        <translation>%1 ist angehalten. %2 Pinbench schreibt nichts darauf und zeigt seine Werte nicht.</translation>
    </message>
    <message>
        <source>%1 at %2 cannot be reached. %3 Pinbench keeps trying.</source>
        <translation>%1 unter %2 ist nicht erreichbar. %3 Pinbench versucht es weiter.</translation>
    </message>
    <message>
        <source>This workspace knows it as %1.</source>
        <translation>Dieser Arbeitsbereich kennt es als %1.</translation>
    </message>
    <message>
        <source>Replace with…</source>
        <translation>Ersetzen durch…</translation>
    </message>
    <message>
        <source>Other adapter</source>
        <translation>Anderer Adapter</translation>
    </message>
    <message>
        <source>Mend the network…</source>
        <translation>Netzwerk richten…</translation>
    </message>
    <message>
        <source>%1 is disconnected, and its values are old.</source>
        <translation>%1 ist getrennt, und seine Werte sind alt.</translation>
    </message>
    <message>
        <source>%1 at %2 is offline, and its values are old. %3 Pinbench keeps trying.</source>
        <translation>%1 unter %2 ist offline, und seine Werte sind alt. %3 Pinbench versucht es weiter.</translation>
    </message>
</context>
<context>
    <name>pinbench::Demo</name>
    <message>
        <source>Open the demo bench</source>
        <translation>Demo-Aufbau öffnen</translation>
    </message>
</context>
<context>
    <name>pinbench::Device</name>
    <message>
        <source>The board is locked. Nothing was sent.</source>
        <translation>Das Board ist gesperrt. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Unlock it to make changes.</source>
        <translation>Entsperren Sie es, um etwas zu ändern.</translation>
    </message>
    <message>
        <source>The board is not connected. Nothing was sent.</source>
        <translation>Das Board ist nicht verbunden. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>The write may or may not have happened. It was not repeated, and the board cannot be read.</source>
        <translation>Ob geschrieben wurde, ist unbekannt. Der Schreibzugriff wurde nicht wiederholt, und das Board lässt sich nicht lesen.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>The write was not repeated. The board now reports %1.</source>
        <translation>Der Schreibzugriff wurde nicht wiederholt. Das Board meldet jetzt %1.</translation>
    </message>
    <message>
        <source>This board has no action named “%1”.</source>
        <translation>Dieses Board hat keine Aktion namens „%1“.</translation>
    </message>
    <message>
        <source>It may or may not have happened, and was not repeated.</source>
        <translation>Ob der Vorgang ausgeführt wurde, ist unbekannt. Er wurde nicht wiederholt.</translation>
    </message>
    <message>
        <source>%1 needs a value for “%2”: %3.</source>
        <translation>%1 braucht einen Wert für „%2“: %3.</translation>
    </message>
    <message>
        <source>It has not come back at this address. Check its mode when you find it.</source>
        <translation>Es hat sich unter dieser Adresse nicht zurückgemeldet. Prüfen Sie seinen Modus, wenn Sie es finden.</translation>
    </message>
    <message>
        <source>A datagram or its answer was lost.</source>
        <translation>Ein Datagramm oder seine Antwort ging verloren.</translation>
    </message>
    <message>
        <source>The connection ended. Events are missed until it is back.</source>
        <translation>Die Verbindung wurde beendet. Bis sie wieder besteht, gehen Ereignisse verloren.</translation>
    </message>
    <message>
        <source>Another board has taken over the address.</source>
        <translation>Ein anderes Board hat die Adresse übernommen.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Es wurde nichts gesendet.</translation>
    </message>
</context>
<context>
    <name>pinbench::Document</name>
    <message>
        <source>Undo: %1</source>
        <translation>Rückgängig: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>Wiederholen: %1</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Rückgängig gemacht: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Wiederholt: %1</translation>
    </message>
    <message>
        <source>Another step was made meanwhile.</source>
        <translation>Inzwischen wurde ein anderer Schritt gemacht.</translation>
    </message>
</context>
<context>
    <name>pinbench::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>B&amp;earbeiten</translation>
    </message>
    <message>
        <source>A plan is running. Nothing was changed.</source>
        <translation>Ein Plan läuft. Nichts wurde geändert.</translation>
    </message>
</context>
<context>
    <name>pinbench::EventModel</name>
    <message>
        <source>Received</source>
        <translation>Empfangen</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>digital</source>
        <translation>digital</translation>
    </message>
    <message>
        <source>analog</source>
        <translation>analog</translation>
    </message>
    <message>
        <source>counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>loss</source>
        <translation>Verlust</translation>
    </message>
</context>
<context>
    <name>pinbench::EventsPanel</name>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>%1 Subscribe to fewer, or slower, signals.</source>
        <translation>%1 Abonnieren Sie weniger oder langsamere Signale.</translation>
    </message>
    <message>
        <source>Listen to</source>
        <translation>Abonnieren</translation>
    </message>
    <message>
        <source>Subscribing changes nothing on the board. Analog marks are set under Analog, and counter limits under Counters.</source>
        <translation>Abonnieren ändert nichts am Board. Analogmarken werden unter „Analog“ gesetzt, Zählergrenzen unter „Zähler“.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>No events yet. Choose on the left what to listen to.</source>
        <translation>Noch keine Ereignisse. Wählen Sie links, was Sie abonnieren möchten.</translation>
    </message>
    <message>
        <source>Events: %1, of which the last %2 are kept</source>
        <translation>Ereignisse: %1, die letzten %2 davon bleiben erhalten</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s)</source>
        <translation>
            <numerusform>%n Ereignis</numerusform>
            <numerusform>%n Ereignisse</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::Finder</name>
    <message>
        <source>Something answers at a factory address (%1). To talk to it, %2 needs an address in %3.</source>
        <translation>Unter einer Werksadresse (%1) antwortet etwas. Um mit ihm zu sprechen, braucht %2 eine Adresse in %3.</translation>
    </message>
</context>
<context>
    <name>pinbench::Grid</name>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Nach unten ausfüllen</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>Insert a row</source>
        <translation>Zeile einfügen</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>Zeilen entfernen</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
</context>
<context>
    <name>pinbench::HexDocument</name>
    <message>
        <source>%1 cannot be changed: only %2 is writable.</source>
        <translation>%1 kann nicht geändert werden: Nur %2 ist beschreibbar.</translation>
    </message>
</context>
<context>
    <name>pinbench::HexEditor</name>
    <message>
        <source>Type hexadecimal bytes, or text in double quotes.</source>
        <translation>Geben Sie hexadezimale Bytes ein, oder Text in doppelten Anführungszeichen.</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Go to address</source>
        <translation>Gehe zu Adresse</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>5a a5, or &quot;text&quot;</source>
        <translation>5a a5 oder &quot;Text&quot;</translation>
    </message>
    <message>
        <source>Fill selection</source>
        <translation>Auswahl füllen</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 lies outside %2.</source>
        <translation>%1 liegt außerhalb von %2.</translation>
    </message>
    <message>
        <source>%1 does not occur in what has been read.</source>
        <translation>%1 kommt in den gelesenen Daten nicht vor.</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>Bei %1</translation>
    </message>
    <message>
        <source>%1: %2 bytes</source>
        <translation>%1: %2 Bytes</translation>
    </message>
    <message>
        <source>Underlined: not written yet
Boxed: differs
Shaded: read-only
··: not read</source>
        <translation>Unterstrichen: noch nicht geschrieben
Umrahmt: weicht ab
Schattiert: nur lesbar
··: nicht gelesen</translation>
    </message>
    <message>
        <source>Type over a byte to change it. F6 moves between hex and text, and F3 finds the next.</source>
        <translation>Überschreiben Sie ein Byte, um es zu ändern. F6 wechselt zwischen Hex und Text, F3 sucht weiter.</translation>
    </message>
</context>
<context>
    <name>pinbench::HexView</name>
    <message>
        <source>Memory contents</source>
        <translation>Speicherinhalt</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>nicht gelesen</translation>
    </message>
    <message>
        <source>Part of the selection has not been read.</source>
        <translation>Ein Teil der Auswahl wurde nicht gelesen.</translation>
    </message>
</context>
<context>
    <name>pinbench::I2cPanel</name>
    <message>
        <source>Transcript</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Scan the bus to see which chips answer. Then click one, or type a command.</source>
        <translation>Suchen Sie den Bus ab, um zu sehen, welche Chips antworten. Klicken Sie dann einen an, oder geben Sie einen Befehl ein.</translation>
    </message>
    <message>
        <source>Who is on the bus</source>
        <translation>Busteilnehmer</translation>
    </message>
    <message>
        <source>Scan bus</source>
        <translation>Bus absuchen</translation>
    </message>
    <message>
        <source>Address (7-bit, hex)</source>
        <translation>Adresse (7 Bit, hex)</translation>
    </message>
    <message>
        <source>Bytes to write (hex)</source>
        <translation>Schreibdaten (hex)</translation>
    </message>
    <message>
        <source>Bytes to read</source>
        <translation>Leselänge (Bytes)</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Write, then read</source>
        <translation>Schreiben + Lesen</translation>
    </message>
    <message>
        <source>One transaction</source>
        <translation>Eine Transaktion</translation>
    </message>
    <message>
        <source>There are no bytes to write.</source>
        <translation>Es gibt keine Bytes zu schreiben.</translation>
    </message>
    <message>
        <source>Scan the I2C bus</source>
        <translation>I2C-Bus absuchen</translation>
    </message>
    <message>
        <source>Nothing answers. Check power, SDA, SCL and their pull-ups.</source>
        <translation>Nichts antwortet. Prüfen Sie Versorgung, SDA, SCL und deren Pull-ups.</translation>
    </message>
    <message>
        <source>Use the I2C bus</source>
        <translation>I2C-Bus verwenden</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>quittiert</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Sends the last transaction twice a second, until it fails or you leave this tab.</source>
        <translation>Sendet die letzte Transaktion zweimal pro Sekunde, bis sie fehlschlägt oder Sie diesen Reiter verlassen.</translation>
    </message>
    <message>
        <source>%1 may be: %2</source>
        <translation>%1 kann sein: %2</translation>
    </message>
    <message>
        <source>Polling moves this chip’s register pointer. Write and read in one transaction.</source>
        <translation>Das Abfragen verstellt den Registerzeiger dieses Chips. Schreiben und lesen Sie in einer Transaktion.</translation>
    </message>
    <message>
        <source>%1 was repeated at %2</source>
        <translation>%1 wurde um %2 wiederholt</translation>
    </message>
</context>
<context>
    <name>pinbench::ImportDialog</name>
    <message>
        <source>Rows as they are understood</source>
        <translation>Die Zeilen, wie sie verstanden werden</translation>
    </message>
    <message>
        <source>Say above what each column means, or correct the file.</source>
        <translation>Geben Sie oben an, was jede Spalte bedeutet, oder korrigieren Sie die Datei.</translation>
    </message>
    <message>
        <source>Use these rows</source>
        <translation>Diese Zeilen verwenden</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>For example</source>
        <translation>Zum Beispiel</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Bedeutet</translation>
    </message>
    <message>
        <source>Meaning of %1</source>
        <translation>Bedeutung von %1</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>Further notices, in this bar’s tool tip: %1.</source>
        <translation>Weitere Hinweise im Tooltip dieser Leiste: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s). Nothing has been sent.</source>
        <translation>
            <numerusform>%n Zeile. Es wurde nichts gesendet.</numerusform>
            <numerusform>%n Zeilen. Es wurde nichts gesendet.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::IoPanel</name>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Click “in ▾” to make a pin an output, then click its switch. Arrows move, Space switches, Enter opens the menu with pulses, and typing or F2 edits the label.</source>
        <translation>Klicken Sie auf „in ▾“, um einen Pin zum Ausgang zu machen, dann auf seinen Schalter. Die Pfeiltasten wählen einen Pin, die Leertaste schaltet ihn. Die Eingabetaste öffnet sein Menü, F2 ändert seine Bezeichnung.</translation>
    </message>
    <message>
        <source>Click a switch to change an output. Arrows move, Space switches, Enter opens the menu with pulses, and typing or F2 edits the label.</source>
        <translation>Klicken Sie auf einen Schalter, um einen Ausgang zu ändern. Die Pfeiltasten wählen einen Pin, die Leertaste schaltet ihn. Die Eingabetaste öffnet sein Menü, F2 ändert seine Bezeichnung.</translation>
    </message>
</context>
<context>
    <name>pinbench::Journal</name>
    <message>
        <source>The journal cannot be written, so a crash would leave outputs on without a trace. %1</source>
        <translation>Das Journal kann nicht geschrieben werden, ein Absturz ließe Ausgänge also spurlos an. %1</translation>
    </message>
</context>
<context>
    <name>pinbench::LeftoverBar</name>
    <message>
        <source>Put back</source>
        <translation>Zurückstellen</translation>
    </message>
    <message>
        <source>Dismiss…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>More of these: %1.</source>
        <translation>Weitere davon: %1.</translation>
    </message>
    <message>
        <source>%1 could not be put back. %2</source>
        <translation>%1 konnte nicht zurückgestellt werden. %2</translation>
    </message>
    <message>
        <source>Leave %1 as it is?</source>
        <translation>%1 so lassen, wie es ist?</translation>
    </message>
    <message>
        <source>Pinbench will forget how it was before.</source>
        <translation>Pinbench vergisst, wie es vorher war.</translation>
    </message>
    <message>
        <source>Leave it</source>
        <translation>So lassen</translation>
    </message>
</context>
<context>
    <name>pinbench::Leftovers</name>
    <message>
        <source>Another board answers at the address now.</source>
        <translation>Unter der Adresse antwortet jetzt ein anderes Board.</translation>
    </message>
    <message>
        <source>Give %1 its chips and its map</source>
        <translation>%1 Chips und Registertabelle geben</translation>
    </message>
    <message>
        <source>They were left on “%1”. Nothing was sent.</source>
        <translation>Sie blieben auf „%1“ zurück. Es wurde nichts gesendet.</translation>
    </message>
</context>
<context>
    <name>pinbench::Link</name>
    <message>
        <source>The board is not connected. Nothing was sent.</source>
        <translation>Das Board ist nicht verbunden. Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>a datagram is cut short</source>
        <translation>ein Datagramm ist abgeschnitten</translation>
    </message>
    <message>
        <source>The reply is not valid: %1 (it begins %2).</source>
        <translation>Die Antwort ist ungültig: %1 (sie beginnt mit %2).</translation>
    </message>
    <message>
        <source>Check the model and the port: something else may be answering there.</source>
        <translation>Prüfen Sie Modell und Port: Möglicherweise antwortet dort etwas anderes.</translation>
    </message>
    <message>
        <source>Check the board’s power, its cable and the address.</source>
        <translation>Prüfen Sie Stromversorgung, Kabel und Adresse des Boards.</translation>
    </message>
    <message>
        <source>Nothing accepted the connection within %1 ms.</source>
        <translation>Die Verbindung wurde innerhalb von %1 ms nicht angenommen.</translation>
    </message>
    <message>
        <source>The board did not answer within %1 ms.</source>
        <translation>Das Board hat nicht innerhalb von %1 ms geantwortet.</translation>
    </message>
    <message>
        <source>The board’s reply was still incomplete after %1 ms.</source>
        <translation>Die Antwort des Boards war nach %1 ms noch unvollständig.</translation>
    </message>
    <message>
        <source>It answered before. It may be busy, or have lost its power or its cable. If it is only slow, give it a longer time-out.</source>
        <translation>Es hat zuvor geantwortet. Es ist vielleicht beschäftigt oder hat Strom oder Kabel verloren. Wenn es nur langsam ist, geben Sie ihm ein längeres Zeitlimit.</translation>
    </message>
</context>
<context>
    <name>pinbench::LiveWidget</name>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>sending…</source>
        <translation>sendet…</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>veraltet</translation>
    </message>
</context>
<context>
    <name>pinbench::Locator</name>
    <message>
        <source>%1 has no lamp that Pinbench can work.</source>
        <translation>%1 hat keine Leuchte, die Pinbench schalten kann.</translation>
    </message>
    <message>
        <source>A board is blinking already.</source>
        <translation>Ein Board blinkt bereits.</translation>
    </message>
    <message>
        <source>The lamp %1 of %2 could not be put back.</source>
        <translation>Die Leuchte %1 von %2 ließ sich nicht zurückstellen.</translation>
    </message>
    <message>
        <source>%1 has blinked with its lamp %2, which is as it was.</source>
        <translation>%1 hat mit seiner Leuchte %2 geblinkt. Sie ist wieder wie zuvor.</translation>
    </message>
    <message>
        <source>%1 was told to blink.</source>
        <translation>%1 wurde angewiesen zu blinken.</translation>
    </message>
</context>
<context>
    <name>pinbench::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Add board…</source>
        <translation>Board &amp;hinzufügen…</translation>
    </message>
    <message>
        <source>Open &amp;demo bench</source>
        <translation>&amp;Demo-Aufbau öffnen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>E&amp;xtras</translation>
    </message>
    <message>
        <source>&amp;Scan</source>
        <translation>&amp;Suchen</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;About Pinbench</source>
        <translation>Über &amp;Pinbench</translation>
    </message>
    <message>
        <source>&amp;Toolbar</source>
        <translation>&amp;Werkzeugleiste</translation>
    </message>
    <message>
        <source>Scan (F5)</source>
        <translation>Suchen (F5)</translation>
    </message>
    <message>
        <source>The demo bench could not start. %1</source>
        <translation>Der Demo-Aufbau konnte nicht gestartet werden. %1</translation>
    </message>
    <message>
        <source>Set a&amp;ddress…</source>
        <translation>A&amp;dresse setzen…</translation>
    </message>
    <message>
        <source>Address &amp;many boards…</source>
        <translation>&amp;Mehrere Boards adressieren…</translation>
    </message>
    <message>
        <source>Address &amp;history</source>
        <translation>Adress&amp;verlauf</translation>
    </message>
    <message>
        <source>Save a &amp;problem report…</source>
        <translation>Problem&amp;bericht speichern…</translation>
    </message>
    <message>
        <source>Save a problem report</source>
        <translation>Problembericht speichern</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>Textdateien (*.txt)</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Telegramme</translation>
    </message>
    <message>
        <source>T&amp;raffic</source>
        <translation>&amp;Telegramme</translation>
    </message>
    <message>
        <source>The report was saved to %1. It holds addresses, names and all that was sent lately, so read it before you pass it on.</source>
        <translation>Der Bericht wurde unter %1 gespeichert. Er enthält Adressen, Namen und alles, was zuletzt gesendet wurde. Lesen Sie ihn, bevor Sie ihn weitergeben.</translation>
    </message>
    <message>
        <source>This board was removed earlier. Its name and labels are back.</source>
        <translation>Dieses Board wurde zuvor entfernt. Sein Name und seine Bezeichnungen sind zurück.</translation>
    </message>
    <message>
        <source>&amp;Import an I/O list…</source>
        <translation>E/A-Liste &amp;importieren…</translation>
    </message>
    <message>
        <source>Open a re&amp;cording…</source>
        <translation>Aufzei&amp;chnung öffnen…</translation>
    </message>
    <message>
        <source>&amp;Export the I/O list…</source>
        <translation>E/A-Liste &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Record…</source>
        <translation>&amp;Aufzeichnen…</translation>
    </message>
    <message>
        <source>&amp;Overview</source>
        <translation>Ü&amp;bersicht</translation>
    </message>
    <message>
        <source>&amp;Signals</source>
        <translation>&amp;Signale</translation>
    </message>
    <message>
        <source>Sco&amp;pe</source>
        <translation>S&amp;cope</translation>
    </message>
    <message>
        <source>S&amp;earch</source>
        <translation>S&amp;uche</translation>
    </message>
    <message>
        <source>A plan is running</source>
        <translation>Ein Plan läuft</translation>
    </message>
    <message>
        <source>The plan waits for your answer</source>
        <translation>Der Plan wartet auf Ihre Antwort</translation>
    </message>
    <message>
        <source>C&amp;heckout</source>
        <translation>P&amp;rüfung</translation>
    </message>
    <message>
        <source>&amp;Network</source>
        <translation>&amp;Netzwerk</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>S&amp;wap channels</source>
        <translation>Kanäle &amp;tauschen</translation>
    </message>
</context>
<context>
    <name>pinbench::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Contents</source>
        <translation>&amp;Inhalt</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Auf dieser Seite suchen</translation>
    </message>
</context>
<context>
    <name>pinbench::ManualView</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>This is only in Pinbench’s source tree.</source>
        <translation>Das gibt es nur im Quelltext von Pinbench.</translation>
    </message>
</context>
<context>
    <name>pinbench::MapDialog</name>
    <message>
        <source>inputs (discrete)</source>
        <translation>Eingänge (discrete)</translation>
    </message>
    <message>
        <source>outputs (coils)</source>
        <translation>Ausgänge (Coils)</translation>
    </message>
    <message>
        <source>analog inputs (input registers)</source>
        <translation>Analogeingänge (Input-Register)</translation>
    </message>
    <message>
        <source>analog outputs (holding registers)</source>
        <translation>Analogausgänge (Holding-Register)</translation>
    </message>
    <message>
        <source>holding registers, only read</source>
        <translation>Holding-Register, nur gelesen</translation>
    </message>
    <message>
        <source>Kind of channel</source>
        <translation>Art des Kanals</translation>
    </message>
    <message>
        <source>Map of %1</source>
        <translation>Registertabelle von %1</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Registertabelle</translation>
    </message>
    <message>
        <source>Areas: coil, discrete, input, holding. Types: bit, u16, i16, u32, i32, f32. Orders: abcd, cdab, badc, dcba. Addresses count from 0. Only rows with the access rw are ever written.</source>
        <translation>Bereiche: coil, discrete, input, holding. Typen: bit, u16, i16, u32, i32, f32. Wortfolgen: abcd, cdab, badc, dcba. Adressen zählen ab 0. Nur Zeilen mit dem Zugriff rw werden je geschrieben.</translation>
    </message>
    <message>
        <source>Use this map</source>
        <translation>Diese Tabelle verwenden</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Address, from 0</source>
        <translation>Adresse, ab 0</translation>
    </message>
    <message>
        <source>from the address</source>
        <translation>ab der Adresse</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>Zeilen entfernen</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Import a map</source>
        <translation>Registertabelle importieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Export the map</source>
        <translation>Registertabelle exportieren</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s).</source>
        <translation>
            <numerusform>%n Kanal.</numerusform>
            <numerusform>%n Kanäle.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n can be written.</source>
        <translation>
            <numerusform>%n lässt sich schreiben.</numerusform>
            <numerusform>%n lassen sich schreiben.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These take the place of the %n row(s) that the map has.</source>
        <translation>
            <numerusform>Diese ersetzen die %n Zeile der Registertabelle.</numerusform>
            <numerusform>Diese ersetzen die %n Zeilen der Registertabelle.</numerusform>
        </translation>
    </message>
    <message>
        <source>The map was saved to %1.</source>
        <translation>Die Registertabelle wurde in %1 gespeichert.</translation>
    </message>
    <message>
        <source>Discard the changes to the map?</source>
        <translation>Die Änderungen an der Registertabelle verwerfen?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Remove channels that are in use?</source>
        <translation>Benutzte Kanäle entfernen?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Add channels</source>
        <translation>Kanäle hinzufügen</translation>
    </message>
    <message>
        <source>Change the map of %1</source>
        <translation>Registertabelle von %1 ändern</translation>
    </message>
</context>
<context>
    <name>pinbench::MapRows</name>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
</context>
<context>
    <name>pinbench::MemoryPanel</name>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>at I2C address</source>
        <translation>an I2C-Adresse</translation>
    </message>
    <message>
        <source>Choose the chip</source>
        <translation>Chip wählen</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 Bytes</translation>
    </message>
    <message>
        <source>%1 KiB</source>
        <translation>%1 KiB</translation>
    </message>
    <message>
        <source>On the board, %1</source>
        <translation>Auf dem Board, %1</translation>
    </message>
    <message>
        <source>%1 chip, %2</source>
        <translation>Chip %1, %2</translation>
    </message>
    <message>
        <source>Chip address</source>
        <translation>Chipadresse</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Write changes</source>
        <translation>Änderungen schreiben</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>Verifizieren</translation>
    </message>
    <message>
        <source>Revert changes</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Compare with file…</source>
        <translation>Dateivergleich…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Use the I2C bus</source>
        <translation>I2C-Bus verwenden</translation>
    </message>
    <message>
        <source>The memory held these bytes already.</source>
        <translation>Der Speicher enthielt diese Bytes bereits.</translation>
    </message>
    <message>
        <source>Written and verified: %1.</source>
        <translation>Geschrieben und verifiziert: %1.</translation>
    </message>
    <message>
        <source>There is nothing to verify yet. Read the memory, or import a file.</source>
        <translation>Es gibt noch nichts zu verifizieren. Lesen Sie den Speicher, oder importieren Sie eine Datei.</translation>
    </message>
    <message>
        <source>The memory holds what the editor shows.</source>
        <translation>Der Speicher enthält, was der Editor zeigt.</translation>
    </message>
    <message>
        <source>The memory differs from what the editor showed at %1.</source>
        <translation>Der Speicher weicht bei %1 von dem ab, was der Editor zeigte.</translation>
    </message>
    <message>
        <source>The import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Imported %1 into the editor. Nothing is written until you press “Write changes”.</source>
        <translation>%1 wurde in den Editor importiert. Geschrieben wird erst, wenn Sie „Änderungen schreiben“ drücken.</translation>
    </message>
    <message>
        <source>Read the memory first.</source>
        <translation>Lesen Sie zuerst den Speicher.</translation>
    </message>
    <message>
        <source>%1 was exported to %2.</source>
        <translation>%1 wurde nach %2 exportiert.</translation>
    </message>
    <message>
        <source>The export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Every byte of the file is as the editor shows it.</source>
        <translation>Jedes Byte der Datei stimmt mit dem Editor überein.</translation>
    </message>
    <message>
        <source>The comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Bytes in italics are from before the connection ended</source>
        <translation>Kursive Bytes stammen aus der Zeit vor dem Verbindungsende</translation>
    </message>
    <message>
        <source>Choose the chip that is on the bus. Pinbench does not probe for it, because some chips take a part of the wrong kind of address for data.</source>
        <translation>Wählen Sie den Chip, der am Bus hängt. Pinbench probiert ihn nicht aus, weil manche Chips einen Teil der falschen Adressart für Daten halten.</translation>
    </message>
    <message>
        <source>The file differs from the editor at %1. Its bytes stand under the editor’s, in red.</source>
        <translation>Die Datei weicht bei %1 vom Editor ab. Ihre Bytes stehen rot unter denen des Editors.</translation>
    </message>
    <message numerus="yes">
        <source>● %n byte(s) not written yet</source>
        <translation>
            <numerusform>● %n Byte noch nicht geschrieben</numerusform>
            <numerusform>● %n Bytes noch nicht geschrieben</numerusform>
        </translation>
    </message>
    <message>
        <source>Reading the memory (%1)</source>
        <translation>Lesen des Speichers (%1)</translation>
    </message>
    <message>
        <source>Writing the memory (%1)</source>
        <translation>Schreiben des Speichers (%1)</translation>
    </message>
    <message>
        <source>Verifying the memory (%1)</source>
        <translation>Prüfen des Speichers (%1)</translation>
    </message>
    <message>
        <source>The edits equal what was last read</source>
        <translation>Die Änderungen gleichen dem zuletzt Gelesenen</translation>
    </message>
</context>
<context>
    <name>pinbench::MessageBar</name>
    <message>
        <source>Dismiss message</source>
        <translation>Meldung schließen</translation>
    </message>
</context>
<context>
    <name>pinbench::NeighbourCheck</name>
    <message>
        <source>This computer still remembers the device %1 at %2. Waiting until it asks again: at most %3 s…</source>
        <translation>Dieser Computer erinnert sich noch an das Gerät %1 unter %2. Warten, bis er neu fragt: höchstens %3 s…</translation>
    </message>
</context>
<context>
    <name>pinbench::NetworkPage</name>
    <message>
        <source>Also ask the factory addresses</source>
        <translation>Auch die Werksadressen fragen</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>Orten</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>MAC</source>
        <translation>MAC</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Adapter</source>
        <translation>Adapter</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Found boards</source>
        <translation>Gefundene Boards</translation>
    </message>
    <message>
        <source>Connects to each of these, and only reads:</source>
        <translation>Verbindet sich mit jeder davon und liest nur:</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>No board is listed</source>
        <translation>Kein Board ist aufgeführt</translation>
    </message>
    <message>
        <source>Copy list</source>
        <translation>Liste kopieren</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>CSV-Export…</translation>
    </message>
    <message>
        <source>Select several boards to address them in turn.</source>
        <translation>Wählen Sie mehrere Boards aus, um sie fortlaufend zu adressieren.</translation>
    </message>
    <message>
        <source>Makes the board blink, if it has a lamp for that and can be opened.</source>
        <translation>Lässt das Board blinken, wenn es dafür eine Leuchte hat und sich öffnen lässt.</translation>
    </message>
    <message>
        <source>Export the list</source>
        <translation>Liste exportieren</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Subnet to probe</source>
        <translation>Abzusuchendes Subnetz</translation>
    </message>
    <message>
        <source>Probe subnet</source>
        <translation>Subnetz absuchen</translation>
    </message>
    <message>
        <source>Connects to every host of the subnet on the boards’ ports, and only reads.</source>
        <translation>Verbindet sich auf den Ports der Boards mit jedem Host des Subnetzes und liest nur.</translation>
    </message>
    <message>
        <source>Set address by MAC…</source>
        <translation>Adresse per MAC setzen…</translation>
    </message>
    <message>
        <source>Add by address…</source>
        <translation>Per Adresse hinzufügen…</translation>
    </message>
    <message>
        <source>Board not listed?</source>
        <translation>Board fehlt?</translation>
    </message>
    <message>
        <source>%1 at %2 is blinking…</source>
        <translation>%1 unter %2 blinkt…</translation>
    </message>
    <message>
        <source>Type the subnet to probe, such as 192.168.1.0/24.</source>
        <translation>Geben Sie das abzusuchende Subnetz ein, z. B. 192.168.1.0/24.</translation>
    </message>
    <message>
        <source>calls itself %1</source>
        <translation>nennt sich %1</translation>
    </message>
    <message>
        <source>The list was copied. It can be pasted into a spreadsheet.</source>
        <translation>Die Liste wurde kopiert. Sie lässt sich in eine Tabellenkalkulation einfügen.</translation>
    </message>
    <message>
        <source>The list was saved to %1. With new addresses typed in, it serves as an address list.</source>
        <translation>Die Liste wurde unter %1 gespeichert. Mit eingetragenen neuen Adressen dient sie als Adressliste.</translation>
    </message>
    <message>
        <source>Asking %1…</source>
        <translation>Suche läuft: %1…</translation>
    </message>
    <message>
        <source>Nothing is sent until you scan.</source>
        <translation>Es wird nichts gesendet, bis Sie suchen.</translation>
    </message>
    <message>
        <source>No board answered on %1.</source>
        <translation>Kein Board hat geantwortet. Abgefragt: %1.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Address %1 boards…</source>
        <translation>%1 Boards adressieren…</translation>
    </message>
    <message>
        <source>Set address…</source>
        <translation>Adresse setzen…</translation>
    </message>
    <message>
        <source>Modbus too</source>
        <translation>Auch Modbus</translation>
    </message>
    <message>
        <source>The probe also tries port 502. A request may feed a module’s watchdog.</source>
        <translation>Das Absuchen versucht auch Port 502. Eine Anfrage kann den Watchdog eines Moduls bedienen.</translation>
    </message>
    <message numerus="yes">
        <source>Found %n board(s).</source>
        <translation>
            <numerusform>%n Board gefunden.</numerusform>
            <numerusform>%n Boards gefunden.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found %n board(s). Asked: %1.</source>
        <translation>
            <numerusform>%n Board gefunden. Gefragt: %1.</numerusform>
            <numerusform>%n Boards gefunden. Gefragt: %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::OpenWorkspace</name>
    <message>
        <source>%1 The boards are as Pinbench last had them.</source>
        <translation>%1 Die Boards sind so, wie Pinbench sie zuletzt hatte.</translation>
    </message>
    <message>
        <source>The result is not in the workspace’s file yet. %1</source>
        <translation>Das Ergebnis steht noch nicht in der Datei des Arbeitsbereichs. %1</translation>
    </message>
</context>
<context>
    <name>pinbench::OverviewPage</name>
    <message>
        <source>Only those that need attention</source>
        <translation>Nur auffällige</translation>
    </message>
    <message>
        <source>Cards of the boards</source>
        <translation>Karten der Boards</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Kunde</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>Schaltschrank</translation>
    </message>
    <message>
        <source>For the report</source>
        <translation>Für den Bericht</translation>
    </message>
    <message>
        <source>Connected: %1 of %2</source>
        <translation>Verbunden: %1 von %2</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Nichts ist auffällig</translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s)</source>
        <translation>
            <numerusform>%n Signal</numerusform>
            <numerusform>%n Signale</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) need attention</source>
        <translation>
            <numerusform>%n Board braucht Aufmerksamkeit</numerusform>
            <numerusform>%n Boards brauchen Aufmerksamkeit</numerusform>
        </translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>Without an address: %1</source>
        <translation>Ohne Adresse: %1</translation>
    </message>
</context>
<context>
    <name>pinbench::OverviewStrip</name>
    <message>
        <source>All that there is</source>
        <translation>Alles Vorhandene</translation>
    </message>
    <message>
        <source>All that there is. Click or drag to move the view.</source>
        <translation>Alles Vorhandene. Klicken oder ziehen verschiebt die Ansicht.</translation>
    </message>
</context>
<context>
    <name>pinbench::PageStack</name>
    <message>
        <source>This board is in its own window. Close that window to bring it back here.</source>
        <translation>Dieses Board ist in einem eigenen Fenster. Schließen Sie es, um das Board hierher zurückzuholen.</translation>
    </message>
</context>
<context>
    <name>pinbench::PinTile</name>
    <message>
        <source>stale</source>
        <translation>veraltet</translation>
    </message>
    <message>
        <source>preset high</source>
        <translation>Vorgabe High</translation>
    </message>
    <message>
        <source>out</source>
        <translation>out</translation>
    </message>
    <message>
        <source>in</source>
        <translation>in</translation>
    </message>
    <message>
        <source>sending…</source>
        <translation>sendet…</translation>
    </message>
    <message>
        <source>Label of %1</source>
        <translation>Bezeichnung von %1</translation>
    </message>
    <message>
        <source>Last change at %1</source>
        <translation>Letzte Änderung um %1</translation>
    </message>
</context>
<context>
    <name>pinbench::PlanCheckout</name>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Go on after a failed step</source>
        <translation>Nach n. i. O.-Schritt fortfahren</translation>
    </message>
    <message>
        <source>Run the plan “%1”?</source>
        <translation>Den Plan „%1“ ausführen?</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>Start (F9)</source>
        <translation>Starten (F9)</translation>
    </message>
    <message>
        <source>Runs the plan, and then puts back all that it has changed.</source>
        <translation>Führt den Plan aus und stellt dann alles zurück, was er geändert hat.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Stopping, and putting back what the plan has switched…</source>
        <translation>Der Plan wird gestoppt, und was er geschaltet hat, wird zurückgestellt…</translation>
    </message>
</context>
<context>
    <name>pinbench::PlanChooser</name>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Board of plain channel names</source>
        <translation>Board der bloßen Kanalnamen</translation>
    </message>
    <message>
        <source>A target such as do0, which is no tag and names no board, is a channel of this board.</source>
        <translation>Ein Ziel wie do0, das kein Kennzeichen ist und kein Board nennt, ist ein Kanal dieses Boards.</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Choose the board of “%1”</source>
        <translation>Board von „%1“ wählen</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Neuer Prüfplan</translation>
    </message>
    <message>
        <source>Load plan…</source>
        <translation>Plan laden…</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Prüfplan laden</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Umbenennen…</translation>
    </message>
    <message>
        <source>Save plan…</source>
        <translation>Plan speichern…</translation>
    </message>
    <message>
        <source>Save plan</source>
        <translation>Prüfplan speichern</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>The plan was saved to %1.</source>
        <translation>Der Plan wurde in %1 gespeichert.</translation>
    </message>
    <message>
        <source>Remove plan</source>
        <translation>Plan entfernen</translation>
    </message>
    <message>
        <source>Remove the plan “%1”</source>
        <translation>Plan „%1“ entfernen</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>Plan %1</translation>
    </message>
    <message>
        <source>%1 in “%2”</source>
        <translation>%1 in „%2“</translation>
    </message>
    <message>
        <source>A plan is running.</source>
        <translation>Ein Plan läuft.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>The plan’s name, for the report.</source>
        <translation>Der Name des Plans, für den Bericht.</translation>
    </message>
    <message>
        <source>Another plan is called “%1”.</source>
        <translation>Ein anderer Plan heißt „%1“.</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>%1 umbenennen</translation>
    </message>
    <message>
        <source>It takes the place of the workspace’s plan “%1”.</source>
        <translation>Er ersetzt den Plan „%1“ des Arbeitsbereichs.</translation>
    </message>
    <message>
        <source>Load the plan “%1”</source>
        <translation>Plan „%1“ laden</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Value or limits</source>
        <translation>Wert oder Grenzen</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Named in each step</source>
        <translation>In jedem Schritt genannt</translation>
    </message>
    <message>
        <source>A removed board</source>
        <translation>Ein entferntes Board</translation>
    </message>
</context>
<context>
    <name>pinbench::PlanControl</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
</context>
<context>
    <name>pinbench::PlanRows</name>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>Läuft…</translation>
    </message>
</context>
<context>
    <name>pinbench::PlanRunner</name>
    <message>
        <source>A plan is running. Nothing was sent.</source>
        <translation>Ein Plan läuft. Nichts wurde gesendet.</translation>
    </message>
    <message>
        <source>the outputs of the running plan</source>
        <translation>die Ausgänge des laufenden Plans</translation>
    </message>
</context>
<context>
    <name>pinbench::PlugInRun</name>
    <message>
        <source>Plug in the board that is to get %1 (%2).</source>
        <translation>Stecken Sie das Board ein, das %1 bekommen soll (%2).</translation>
    </message>
    <message>
        <source>The new board is a %1, and this row is for a %2. Unplug it.</source>
        <translation>Das neue Board ist ein %1, diese Zeile ist für ein %2. Ziehen Sie es ab.</translation>
    </message>
    <message>
        <source>Looking at what is there already. Do not plug in a board yet…</source>
        <translation>Pinbench sieht nach, was schon da ist. Stecken Sie noch kein Board ein…</translation>
    </message>
    <message>
        <source>Several boards have appeared, so their order is not clear: %1. Leave only the one for %2 plugged in.</source>
        <translation>Mehrere Boards sind erschienen, ihre Reihenfolge ist unklar: %1. Lassen Sie nur das für %2 eingesteckt.</translation>
    </message>
</context>
<context>
    <name>pinbench::PortCard</name>
    <message>
        <source>%1 in hexadecimal</source>
        <translation>%1 hexadezimal</translation>
    </message>
    <message>
        <source>The first pin is the lowest bit. A typed value changes the outputs only.</source>
        <translation>Der erste Pin ist das niederwertigste Bit. Ein eingegebener Wert ändert nur die Ausgänge.</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Schreiben von %1</translation>
    </message>
    <message>
        <source>Only the outputs of %1 were written. Its inputs show what is wired to them.</source>
        <translation>Nur die Ausgänge von %1 wurden geschrieben. Die Eingänge zeigen, was an ihnen anliegt.</translation>
    </message>
    <message>
        <source>Edit label</source>
        <translation>Bezeichnung ändern</translation>
    </message>
    <message>
        <source>Show in Signals</source>
        <translation>Auf der Seite „Signale“ zeigen</translation>
    </message>
    <message>
        <source>Show in the scope</source>
        <translation>Im Scope zeigen</translation>
    </message>
</context>
<context>
    <name>pinbench::ProfileDialog</name>
    <message>
        <source>No profile is loaded</source>
        <translation>Kein Profil geladen</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>Neu vergleichen</translation>
    </message>
    <message>
        <source>Apply to the ticked boards</source>
        <translation>Auf markierte Boards anwenden</translation>
    </message>
    <message>
        <source>Compare and apply a profile</source>
        <translation>Profil vergleichen und anwenden</translation>
    </message>
    <message>
        <source>Load example</source>
        <translation>Beispiel laden</translation>
    </message>
    <message>
        <source>Load profile…</source>
        <translation>Profil laden…</translation>
    </message>
    <message>
        <source>Load profile</source>
        <translation>Profil laden</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>Profile (*.json)</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Boards</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>On the board</source>
        <translation>Im Board</translation>
    </message>
    <message>
        <source>In the profile</source>
        <translation>Im Profil</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Load a profile. It is compared with each open board of this kind, which changes nothing.</source>
        <translation>Laden Sie ein Profil. Es wird mit jedem offenen Board dieser Art verglichen; geändert wird dabei nichts.</translation>
    </message>
    <message>
        <source>Profile “%1”, for the %2</source>
        <translation>Profil „%1“, für das Modell %2</translation>
    </message>
    <message>
        <source>Nothing has been written. Applying writes the differences from the top down, and can switch outputs.</source>
        <translation>Es wurde nichts geschrieben. Das Anwenden schreibt die Unterschiede von oben nach unten und kann Ausgänge schalten.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergleich läuft…</translation>
    </message>
    <message>
        <source>It matches the profile.</source>
        <translation>Entspricht dem Profil.</translation>
    </message>
    <message>
        <source>Apply “%1” to %2?</source>
        <translation>„%1“ auf %2 anwenden?</translation>
    </message>
    <message>
        <source>The profile was applied and read back.</source>
        <translation>Das Profil wurde angewendet und zurückgelesen.</translation>
    </message>
    <message>
        <source>Applying…</source>
        <translation>Wird angewendet…</translation>
    </message>
    <message>
        <source>Differences of %1</source>
        <translation>Unterschiede bei %1</translation>
    </message>
    <message numerus="yes">
        <source>%n difference(s).</source>
        <translation>
            <numerusform>%n Unterschied.</numerusform>
            <numerusform>%n Unterschiede.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) did not get the whole profile. See their rows.</source>
        <translation>
            <numerusform>%n Board hat nicht das ganze Profil erhalten. Siehe seine Zeile.</numerusform>
            <numerusform>%n Boards haben nicht das ganze Profil erhalten. Siehe ihre Zeilen.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It matches the profile. %n value(s) were written.</source>
        <translation>
            <numerusform>Es entspricht dem Profil. %n Wert wurde geschrieben.</numerusform>
            <numerusform>Es entspricht dem Profil. %n Werte wurden geschrieben.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::ProgramCard</name>
    <message>
        <source>Open or drop a HEX or binary file from SDCC or Keil.</source>
        <translation>HEX- oder Binärdatei aus SDCC oder Keil öffnen oder hier ablegen.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Starten</translation>
    </message>
    <message>
        <source>Store in EEPROM at</source>
        <translation>Ins EEPROM ab</translation>
    </message>
    <message>
        <source>Start at boot</source>
        <translation>Beim Booten starten</translation>
    </message>
    <message>
        <source>Upload</source>
        <translation>Hochladen</translation>
    </message>
    <message>
        <source>EEPROM address</source>
        <translation>EEPROM-Adresse</translation>
    </message>
    <message>
        <source>Stops the machine, loads the program and verifies it.</source>
        <translation>Stoppt die Maschine, lädt das Programm und verifiziert es.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programm</translation>
    </message>
    <message>
        <source>Open program</source>
        <translation>Programm öffnen</translation>
    </message>
    <message>
        <source>The file was rebuilt at %1. Upload it to run the new program.</source>
        <translation>Die Datei wurde um %1 neu erstellt. Laden Sie sie hoch, um das neue Programm auszuführen.</translation>
    </message>
    <message>
        <source>%1 of %2 bytes, checksum %3. Used: %4.</source>
        <translation>%1 von %2 Bytes, Prüfsumme %3. Belegt: %4.</translation>
    </message>
    <message>
        <source>The upload</source>
        <translation>Hochladen</translation>
    </message>
</context>
<context>
    <name>pinbench::ProgressRow</name>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Still under way: %1.</source>
        <translation>Läuft noch: %1.</translation>
    </message>
</context>
<context>
    <name>pinbench::QuestionPanel</name>
    <message>
        <source>Yes (Y)</source>
        <translation>Ja (Y)</translation>
    </message>
    <message>
        <source>No (N)</source>
        <translation>Nein (N)</translation>
    </message>
    <message>
        <source>The plan’s question</source>
        <translation>Die Frage des Plans</translation>
    </message>
    <message>
        <source>Your reading</source>
        <translation>Ihr Messwert</translation>
    </message>
    <message>
        <source>Your reading, then Enter</source>
        <translation>Ihr Messwert, dann Eingabe</translation>
    </message>
</context>
<context>
    <name>pinbench::RangeMap</name>
    <message>
        <source>Map of the used ranges</source>
        <translation>Übersicht der belegten Bereiche</translation>
    </message>
</context>
<context>
    <name>pinbench::RangePanel</name>
    <message>
        <source>Area</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>Wortfolge</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Keep reading</source>
        <translation>Laufend lesen</translation>
    </message>
    <message>
        <source>Address, from 0</source>
        <translation>Adresse, ab 0</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Roh</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Choose a range, and read it. A 32-bit number begins in its row, and takes the next one too.</source>
        <translation>Wählen Sie einen Bereich und lesen Sie ihn. Eine 32-Bit-Zahl beginnt in ihrer Zeile und belegt auch die nächste.</translation>
    </message>
    <message>
        <source>Edit the map…</source>
        <translation>Registertabelle bearbeiten…</translation>
    </message>
    <message>
        <source>%1, as read at %2.</source>
        <translation>%1, gelesen um %2.</translation>
    </message>
</context>
<context>
    <name>pinbench::RawPanel</name>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Nutzdaten</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Zum Beispiel: %1</translation>
    </message>
    <message>
        <source>Requests and answers</source>
        <translation>Anfragen und Antworten</translation>
    </message>
    <message>
        <source>What you send, and what the board answers, appears here.</source>
        <translation>Hier erscheint, was Sie senden und was das Board antwortet.</translation>
    </message>
    <message>
        <source>Type hexadecimal bytes, and ASCII in double quotes. The request is sent once, as typed: Pinbench does not check what it does.</source>
        <translation>Geben Sie hexadezimale Bytes ein, ASCII in doppelten Anführungszeichen. Die Anfrage wird einmal gesendet, wie eingegeben: Pinbench prüft nicht, was sie bewirkt.</translation>
    </message>
    <message>
        <source>The raw request</source>
        <translation>Rohanfrage</translation>
    </message>
</context>
<context>
    <name>pinbench::Record</name>
    <message>
        <source>%1 (FAILED)</source>
        <translation>%1 (NICHT BESTANDEN)</translation>
    </message>
</context>
<context>
    <name>pinbench::RecordDialog</name>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>Semicolons and decimal commas</source>
        <translation>Semikolons und Dezimalkommas</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufzeichnen</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>A row a second</source>
        <translation>Eine Zeile pro Sekunde</translation>
    </message>
    <message>
        <source>A row every 10 seconds</source>
        <translation>Eine Zeile alle 10 Sekunden</translation>
    </message>
    <message>
        <source>A row a minute</source>
        <translation>Eine Zeile pro Minute</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Start recording…</source>
        <translation>Aufzeichnung starten…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Tick at least one channel.</source>
        <translation>Markieren Sie mindestens einen Kanal.</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>Aufzeichnen in</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Use my names, scaling and units</source>
        <translation>Meine Namen, Skalierungen und Einheiten verwenden</translation>
    </message>
    <message>
        <source>Local times, for a spreadsheet</source>
        <translation>Ortszeiten, für ein Tabellenprogramm</translation>
    </message>
    <message>
        <source>A column of elapsed seconds</source>
        <translation>Eine Spalte mit verstrichenen Sekunden</translation>
    </message>
    <message>
        <source>Search the signals</source>
        <translation>Signale durchsuchen</translation>
    </message>
    <message>
        <source>Tag, label, terminal or channel</source>
        <translation>Kennzeichen, Bezeichnung, Klemme oder Kanal</translation>
    </message>
    <message>
        <source>Ticked: %1</source>
        <translation>Angehakt: %1</translation>
    </message>
    <message>
        <source>has no value now</source>
        <translation>hat jetzt keinen Wert</translation>
    </message>
    <message>
        <source>A row for every poll</source>
        <translation>Eine Zeile je Abfrage</translation>
    </message>
    <message>
        <source>One file</source>
        <translation>Eine Datei</translation>
    </message>
    <message>
        <source>A new file every hour</source>
        <translation>Jede Stunde eine neue Datei</translation>
    </message>
    <message>
        <source>A new file every 24 hours</source>
        <translation>Alle 24 Stunden eine neue Datei</translation>
    </message>
    <message>
        <source>The recording goes on behind any page. A board that is offline leaves its own columns empty.</source>
        <translation>Die Aufzeichnung läuft hinter jeder Seite weiter. Ein Board, das offline ist, lässt seine eigenen Spalten leer.</translation>
    </message>
    <message>
        <source>No board has told its channels yet.</source>
        <translation>Noch kein Board hat seine Kanäle genannt.</translation>
    </message>
</context>
<context>
    <name>pinbench::Recorder</name>
    <message>
        <source>Another board answers at the address now.</source>
        <translation>Unter der Adresse antwortet jetzt ein anderes Board.</translation>
    </message>
    <message>
        <source>There is no channel to record.</source>
        <translation>Es gibt keinen Kanal zum Aufzeichnen.</translation>
    </message>
    <message>
        <source>The disk does not keep up.</source>
        <translation>Der Datenträger kommt nicht nach.</translation>
    </message>
    <message>
        <source>It is recording.</source>
        <translation>Eine Aufzeichnung läuft.</translation>
    </message>
    <message>
        <source>The recording to %1 has stopped. %2</source>
        <translation>Die Aufzeichnung in %1 wurde beendet. %2</translation>
    </message>
    <message numerus="yes">
        <source>The recording to %1 has stopped. %2 The file has %n whole row(s).</source>
        <translation>
            <numerusform>Die Aufzeichnung in %1 wurde beendet. %2 Die Datei hat %n ganze Zeile.</numerusform>
            <numerusform>Die Aufzeichnung in %1 wurde beendet. %2 Die Datei hat %n ganze Zeilen.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::RecordingStatus</name>
    <message>
        <source>Stop recording</source>
        <translation>Aufzeichnung stoppen</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Recording %1, %2</source>
        <translation>Aufzeichnung %1, %2</translation>
    </message>
    <message numerus="yes">
        <source>The recording to %1 has stopped after %n row(s).</source>
        <translation>
            <numerusform>Die Aufzeichnung in %1 wurde nach %n Zeile beendet.</numerusform>
            <numerusform>Die Aufzeichnung in %1 wurde nach %n Zeilen beendet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s)</source>
        <translation>
            <numerusform>%n Aufzeichnung</numerusform>
            <numerusform>%n Aufzeichnungen</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::RegisterModel</name>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Zugriff</translation>
    </message>
    <message>
        <source>Value (hex)</source>
        <translation>Wert (hex)</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Nicht gelesen</translation>
    </message>
    <message>
        <source>read, write</source>
        <translation>lesen, schreiben</translation>
    </message>
    <message>
        <source>read</source>
        <translation>lesen</translation>
    </message>
    <message>
        <source>%1 (stale)</source>
        <translation>%1 (veraltet)</translation>
    </message>
</context>
<context>
    <name>pinbench::RegistersPanel</name>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lesen</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Named registers</source>
        <translation>Benannte Register</translation>
    </message>
    <message>
        <source>Double-click a value, or press F2 on it, to write it. Bytes are shown most significant first.</source>
        <translation>Doppelklicken Sie auf einen Wert oder drücken Sie dort F2, um ihn zu schreiben. Das höchstwertige Byte steht vorn.</translation>
    </message>
    <message>
        <source>Register address</source>
        <translation>Registeradresse</translation>
    </message>
    <message>
        <source>Register value</source>
        <translation>Registerwert</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation>%1 Bit</translation>
    </message>
    <message>
        <source>Any register</source>
        <translation>Beliebiges Register</translation>
    </message>
    <message>
        <source>Address (hex)</source>
        <translation>Adresse (hex)</translation>
    </message>
    <message>
        <source>Value (hex)</source>
        <translation>Wert (hex)</translation>
    </message>
    <message>
        <source>Reading a register</source>
        <translation>Lesen eines Registers</translation>
    </message>
    <message>
        <source>Read register %1</source>
        <translation>Register %1 lesen</translation>
    </message>
    <message>
        <source>Reading register %1</source>
        <translation>Lesen von Register %1</translation>
    </message>
    <message>
        <source>The value is missing.</source>
        <translation>Der Wert fehlt.</translation>
    </message>
    <message>
        <source>The size of the value in bytes must be %1, not %2.</source>
        <translation>Die Größe des Werts in Bytes muss %1 sein, nicht %2.</translation>
    </message>
    <message>
        <source>Writing a register</source>
        <translation>Schreiben eines Registers</translation>
    </message>
    <message>
        <source>Writing register %1</source>
        <translation>Schreiben von Register %1</translation>
    </message>
    <message>
        <source>%1 was written to register %2.</source>
        <translation>%1 wurde in Register %2 geschrieben.</translation>
    </message>
    <message>
        <source>Write %1 to register %2</source>
        <translation>%1 in Register %2 schreiben</translation>
    </message>
</context>
<context>
    <name>pinbench::ReplaceDialog</name>
    <message>
        <source>Spare</source>
        <translation>Ersatzboard</translation>
    </message>
    <message>
        <source>Scan again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>%1 ersetzen</translation>
    </message>
    <message>
        <source>Choose the spare</source>
        <translation>Ersatzboard wählen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Looking for a %1 on %2, also at its factory address…</source>
        <translation>Suche nach einem %1 an %2, auch unter seiner Werksadresse…</translation>
    </message>
    <message>
        <source>%1 itself answers, at %2. Close this, and choose Find my board.</source>
        <translation>%1 antwortet selbst, unter %2. Schließen Sie dies und wählen Sie „Mein Board suchen“.</translation>
    </message>
    <message>
        <source>No spare answered. Plug it in, and scan again.</source>
        <translation>Kein Ersatzboard hat geantwortet. Stecken Sie es ein und suchen Sie erneut.</translation>
    </message>
    <message numerus="yes">
        <source>It takes the place of %1, with %n signal(s), and the history notes that.</source>
        <translation>
            <numerusform>Es tritt an die Stelle von %1, mit %n Signal, und der Verlauf vermerkt das.</numerusform>
            <numerusform>Es tritt an die Stelle von %1, mit %n Signalen, und der Verlauf vermerkt das.</numerusform>
        </translation>
    </message>
    <message>
        <source>It gets the profile “%1”, which can switch outputs.</source>
        <translation>Es bekommt das Profil „%1“, das Ausgänge schalten kann.</translation>
    </message>
    <message>
        <source>No profile is kept for it, so the spare keeps its own settings.</source>
        <translation>Es ist kein Profil hinterlegt, das Ersatzboard behält also seine eigenen Einstellungen.</translation>
    </message>
    <message>
        <source>The old board never told its mask or gateway. Check those above.</source>
        <translation>Das alte Board hat Maske und Gateway nie genannt. Prüfen Sie die Angaben oben.</translation>
    </message>
    <message>
        <source>The spare is a %1, and the old board was a %2.</source>
        <translation>Das Ersatzboard ist ein %1, das alte Board war ein %2.</translation>
    </message>
    <message>
        <source>Choose the spare. Check its MAC against its label.</source>
        <translation>Wählen Sie das Ersatzboard. Vergleichen Sie seine MAC mit dem Aufkleber.</translation>
    </message>
    <message>
        <source>%1 has been replaced.</source>
        <translation>%1 wurde ersetzt.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) must be checked out again.</source>
        <translation>
            <numerusform>%n Signal muss erneut geprüft werden.</numerusform>
            <numerusform>%n Signale müssen erneut geprüft werden.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::RequestQueue</name>
    <message>
        <source>Too many requests are waiting for the board. This one was not sent.</source>
        <translation>Zu viele Anfragen warten auf das Board. Diese wurde nicht gesendet.</translation>
    </message>
</context>
<context>
    <name>pinbench::ReturningBoards</name>
    <message>
        <source>Bring back the labels of %1</source>
        <translation>Bezeichnungen von %1 zurückholen</translation>
    </message>
</context>
<context>
    <name>pinbench::RunList</name>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>Report of this run…</source>
        <translation>Bericht dieses Laufs…</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Value or limits</source>
        <translation>Wert oder Grenzen</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Steps of the run</source>
        <translation>Schritte des Laufs</translation>
    </message>
    <message>
        <source>No plan has been run yet.</source>
        <translation>Noch kein Plan wurde ausgeführt.</translation>
    </message>
</context>
<context>
    <name>pinbench::SaveProfileDialog</name>
    <message>
        <source>Also the levels of the outputs</source>
        <translation>Auch die Pegel der Ausgänge</translation>
    </message>
    <message>
        <source>Also the board’s memory</source>
        <translation>Auch den Speicher des Boards</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Save profile</source>
        <translation>Profil speichern</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>Profile (*.json)</translation>
    </message>
    <message>
        <source>A profile holds the board’s settings, to give them to other boards of its model. Name, MAC and address are never part of it.</source>
        <translation>Ein Profil enthält die Einstellungen des Boards, um sie auf andere Boards desselben Modells zu übertragen. Name, MAC und Adresse gehören nie dazu.</translation>
    </message>
    <message>
        <source>Also the levels of these ports, if you know them to be outputs. The board cannot tell.</source>
        <translation>Auch die Pegel dieser Ports, wenn Sie wissen, dass es Ausgänge sind. Das Board kann das nicht melden.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Saved. Settings: %1. Output levels: %2. Bytes of memory: %3.</source>
        <translation>Gespeichert. Einstellungen: %1. Ausgangspegel: %2. Speicherbytes: %3.</translation>
    </message>
</context>
<context>
    <name>pinbench::ScalingDialog</name>
    <message>
        <source>Signal type</source>
        <translation>Signalart</translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>such as bar</source>
        <translation>etwa bar</translation>
    </message>
    <message>
        <source>No scaling</source>
        <translation>Keine Skalierung</translation>
    </message>
    <message>
        <source>Use this scaling</source>
        <translation>Diese Skalierung verwenden</translation>
    </message>
    <message>
        <source>4–20 mA over 500 Ω (2–10 V)</source>
        <translation>4–20 mA an 500 Ω (2–10 V)</translation>
    </message>
    <message>
        <source>4–20 mA over 250 Ω (1–5 V)</source>
        <translation>4–20 mA an 250 Ω (1–5 V)</translation>
    </message>
    <message>
        <source>Choose, or type two points</source>
        <translation>Wählen oder zwei Punkte eingeben</translation>
    </message>
    <message>
        <source>On the board</source>
        <translation>Im Board</translation>
    </message>
    <message>
        <source>Shown as</source>
        <translation>Angezeigt als</translation>
    </message>
    <message>
        <source>Low point</source>
        <translation>Unterer Punkt</translation>
    </message>
    <message>
        <source>High point</source>
        <translation>Oberer Punkt</translation>
    </message>
    <message>
        <source>%1 on the board</source>
        <translation>%1 am Board</translation>
    </message>
    <message>
        <source>%1 as shown</source>
        <translation>%1 wie angezeigt</translation>
    </message>
    <message>
        <source>Take the present reading</source>
        <translation>Aktuellen Messwert nehmen</translation>
    </message>
    <message>
        <source>%1: take the present reading</source>
        <translation>%1: aktuellen Messwert nehmen</translation>
    </message>
    <message>
        <source>The board has no reading for this channel at present.</source>
        <translation>Das Board hat für diesen Kanal zurzeit keinen Messwert.</translation>
    </message>
    <message>
        <source>The board reads %1 now, which is shown as %2.</source>
        <translation>Das Board misst jetzt %1, was als %2 angezeigt wird.</translation>
    </message>
    <message>
        <source>On the board: %1.</source>
        <translation>Am Board: %1.</translation>
    </message>
    <message>
        <source>Below %1 it shows as a broken wire.</source>
        <translation>Unter %1 wird ein Drahtbruch angezeigt.</translation>
    </message>
    <message>
        <source>The channel only covers %1.</source>
        <translation>Der Kanal deckt nur %1 ab.</translation>
    </message>
    <message>
        <source>%1 is in %2, so it needs a scaling of its own.</source>
        <translation>%1 ist in %2 und braucht daher eine eigene Skalierung.</translation>
    </message>
</context>
<context>
    <name>pinbench::ScanMap</name>
    <message>
        <source>8-bit form: %1 to write, %2 to read</source>
        <translation>8-Bit-Form: %1 zum Schreiben, %2 zum Lesen</translation>
    </message>
    <message>
        <source>Scan map</source>
        <translation>Adressübersicht</translation>
    </message>
</context>
<context>
    <name>pinbench::Scanner</name>
    <message>
        <source>waiting for DHCP</source>
        <translation>wartet auf DHCP</translation>
    </message>
    <message>
        <source>other subnet</source>
        <translation>anderes Subnetz</translation>
    </message>
    <message>
        <source>shares its address</source>
        <translation>Adresse doppelt</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>default MAC</source>
        <translation>Standard-MAC</translation>
    </message>
</context>
<context>
    <name>pinbench::ScopeChart</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Plus and minus zoom, the arrows pan, Space pauses, A and B set the cursors, and Home resets.</source>
        <translation>Plus und Minus zoomen, die Pfeile verschieben, die Leertaste hält an, A und B setzen die Cursor, Pos1 setzt zurück.</translation>
    </message>
</context>
<context>
    <name>pinbench::ScopePage</name>
    <message>
        <source>Add a signal</source>
        <translation>Signal hinzufügen</translation>
    </message>
    <message>
        <source>Add a signal: type its tag, label or channel</source>
        <translation>Signal hinzufügen: Kennzeichen, Bezeichnung oder Kanal tippen</translation>
    </message>
    <message>
        <source>Live, or a recording</source>
        <translation>Live oder eine Aufzeichnung</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>Live</translation>
    </message>
    <message>
        <source>Record these…</source>
        <translation>Diese aufzeichnen…</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Aufzeichnung öffnen…</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Scope</translation>
    </message>
    <message>
        <source>Close the recording?</source>
        <translation>Die Aufzeichnung schließen?</translation>
    </message>
    <message>
        <source>An export is under way, and would be stopped.</source>
        <translation>Ein Export läuft und würde abgebrochen.</translation>
    </message>
    <message>
        <source>Close the recording</source>
        <translation>Aufzeichnung schließen</translation>
    </message>
    <message>
        <source>The scope takes %1 signals, and the others were left out.</source>
        <translation>Das Scope nimmt %1 Signale, die übrigen wurden weggelassen.</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Aufzeichnung öffnen</translation>
    </message>
    <message>
        <source>Recordings (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Aufzeichnungen (*.csv *.tsv *.txt);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Opening a recording</source>
        <translation>Aufzeichnung wird geöffnet</translation>
    </message>
    <message>
        <source>Change the scope’s time window</source>
        <translation>Zeitfenster des Scopes ändern</translation>
    </message>
    <message>
        <source>Change the scope’s signals</source>
        <translation>Signale des Scopes ändern</translation>
    </message>
    <message>
        <source>Change the trigger</source>
        <translation>Trigger ändern</translation>
    </message>
    <message>
        <source>A signal is drawn once it has a channel, and its board an address.</source>
        <translation>Ein Signal wird gezeichnet, sobald es einen Kanal und sein Board eine Adresse hat.</translation>
    </message>
    <message>
        <source>Add signals to the scope</source>
        <translation>Signale zum Scope hinzufügen</translation>
    </message>
</context>
<context>
    <name>pinbench::ScopeTrigger</name>
    <message>
        <source>A trigger is armed.</source>
        <translation>Ein Trigger ist scharf.</translation>
    </message>
    <message>
        <source>%1 rose to %2</source>
        <translation>%1 stieg auf %2</translation>
    </message>
    <message>
        <source>%1 fell to %2</source>
        <translation>%1 fiel auf %2</translation>
    </message>
</context>
<context>
    <name>pinbench::ScopeView</name>
    <message>
        <source>Trigger, armed</source>
        <translation>Trigger, scharf</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Trigger</translation>
    </message>
    <message>
        <source>The trigger is disarmed, because its signal has left the scope.</source>
        <translation>Der Trigger ist entschärft, weil sein Signal das Scope verlassen hat.</translation>
    </message>
    <message>
        <source>Time window</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>2 seconds</source>
        <translation>2 Sekunden</translation>
    </message>
    <message>
        <source>10 seconds</source>
        <translation>10 Sekunden</translation>
    </message>
    <message>
        <source>30 seconds</source>
        <translation>30 Sekunden</translation>
    </message>
    <message>
        <source>1 minute</source>
        <translation>1 Minute</translation>
    </message>
    <message>
        <source>5 minutes</source>
        <translation>5 Minuten</translation>
    </message>
    <message>
        <source>30 minutes</source>
        <translation>30 Minuten</translation>
    </message>
    <message>
        <source>2 hours</source>
        <translation>2 Stunden</translation>
    </message>
    <message>
        <source>10 hours</source>
        <translation>10 Stunden</translation>
    </message>
    <message>
        <source>Zoomed</source>
        <translation>Gezoomt</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>Gesamtansicht</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Cursor</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>What is in view, as CSV…</source>
        <translation>Was zu sehen ist, als CSV…</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>What is in view, as a picture…</source>
        <translation>Was zu sehen ist, als Bild…</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG-Bilder (*.png)</translation>
    </message>
    <message>
        <source>Signals of the scope</source>
        <translation>Signale des Scopes</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Nach unten</translation>
    </message>
    <message>
        <source>Show the rate</source>
        <translation>Rate zeigen</translation>
    </message>
    <message>
        <source>Remove from the scope</source>
        <translation>Aus dem Scope entfernen</translation>
    </message>
    <message>
        <source>Read every %1, so no time is finer than that</source>
        <translation>Alle %1 gelesen, keine Zeit ist also genauer</translation>
    </message>
    <message>
        <source>A row about every %1</source>
        <translation>Etwa alle %1 eine Zeile</translation>
    </message>
    <message>
        <source>Wheel zooms, drag pans, click sets a cursor</source>
        <translation>Rad zoomt, Ziehen verschiebt, Klick setzt einen Cursor</translation>
    </message>
    <message>
        <source>No signal is shown.</source>
        <translation>Kein Signal wird gezeigt.</translation>
    </message>
    <message>
        <source>An export is under way.</source>
        <translation>Ein Export läuft.</translation>
    </message>
    <message>
        <source>The export would take the place of the whole recording. Give it another name.</source>
        <translation>Der Export würde die ganze Aufzeichnung ersetzen. Geben Sie ihm einen anderen Namen.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Rows saved to %1: %2.</source>
        <translation>In %1 gespeicherte Zeilen: %2.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Read every %1</source>
        <translation>Alle %1 gelesen</translation>
    </message>
    <message>
        <source>The chart could not be turned into a picture.</source>
        <translation>Das Diagramm konnte nicht in ein Bild umgewandelt werden.</translation>
    </message>
    <message>
        <source>The picture was saved to %1.</source>
        <translation>Das Bild wurde in %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>pinbench::SetAddressDialog</name>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Set address</source>
        <translation>Adresse setzen</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>Another %1, by the MAC on its label</source>
        <translation>Anderes Board (%1), per MAC vom Etikett</translation>
    </message>
    <message>
        <source>MAC</source>
        <translation>MAC</translation>
    </message>
    <message>
        <source>Send on</source>
        <translation>Senden über</translation>
    </message>
    <message>
        <source>%1 already has the address %2.</source>
        <translation>%1 hat bereits die Adresse %2.</translation>
    </message>
    <message>
        <source>Type the new address.</source>
        <translation>Geben Sie die neue Adresse ein.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Verlauf…</translation>
    </message>
    <message>
        <source>Pinbench checks that the address is free, writes old and new into the history, stores the address on the board with any unsaved settings, and looks for the board there.</source>
        <translation>Pinbench prüft, ob die Adresse frei ist, schreibt die alte und die neue in den Verlauf, speichert die Adresse samt allen nicht gespeicherten Einstellungen im Board und sucht das Board dort.</translation>
    </message>
    <message>
        <source>%1 is offline. Scan for it first, or call it by its MAC if it is of this model.</source>
        <translation>%1 ist offline. Suchen Sie zuerst danach, oder sprechen Sie es über seine MAC an, wenn es dieses Modell ist.</translation>
    </message>
    <message>
        <source>Type the MAC from the board’s label. Boards of the other models must be found by a scan first.</source>
        <translation>Geben Sie die MAC vom Etikett des Boards ein. Boards der anderen Modelle müssen zuerst durch eine Suche gefunden werden.</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Es wurde noch nichts gesendet.</translation>
    </message>
    <message>
        <source>Set address anyway</source>
        <translation>Adresse trotzdem setzen</translation>
    </message>
    <message>
        <source>The board reports %1, and this computer now has an address in that subnet.</source>
        <translation>Das Board meldet %1, und dieser Computer hat jetzt eine Adresse in diesem Subnetz.</translation>
    </message>
    <message>
        <source>It shares its address with %1, and can be set only over a connection. Move or unplug the other one first, and scan again.</source>
        <translation>Es teilt seine Adresse mit %1 und lässt sich nur über eine Verbindung einstellen. Adressieren Sie zuerst das andere um oder ziehen Sie es ab, und suchen Sie erneut.</translation>
    </message>
</context>
<context>
    <name>pinbench::SettingsPanel</name>
    <message>
        <source>Identity</source>
        <translation>Identität</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simuliert)</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>MAC</source>
        <translation>MAC</translation>
    </message>
    <message>
        <source>Set address…</source>
        <translation>Adresse setzen…</translation>
    </message>
    <message>
        <source>Lost at power-off</source>
        <translation>Geht beim Ausschalten verloren</translation>
    </message>
    <message>
        <source>Changed, and lost at power-off unless saved: %1.</source>
        <translation>Geändert und ohne Speichern beim Ausschalten verloren: %1.</translation>
    </message>
</context>
<context>
    <name>pinbench::SheetRows</name>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Klemme</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
</context>
<context>
    <name>pinbench::Sidebar</name>
    <message>
        <source>Search signals and boards…</source>
        <translation>Signale und Boards suchen…</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Boards</translation>
    </message>
</context>
<context>
    <name>pinbench::SidebarRows</name>
    <message>
        <source>CABINET</source>
        <translation>SCHALTSCHRANK</translation>
    </message>
    <message>
        <source>BOARDS</source>
        <translation>BOARDS</translation>
    </message>
    <message>
        <source>FOUND</source>
        <translation>GEFUNDEN</translation>
    </message>
    <message>
        <source>SIGNALS</source>
        <translation>SIGNALE</translation>
    </message>
    <message>
        <source>NOTHING FOUND</source>
        <translation>NICHTS GEFUNDEN</translation>
    </message>
    <message>
        <source>Checkout</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Scope</translation>
    </message>
    <message>
        <source>%1 more…</source>
        <translation>%1 weitere…</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netzwerk</translation>
    </message>
    <message>
        <source>No address yet</source>
        <translation>Noch keine Adresse</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalCheckout</name>
    <message>
        <source>Signals to try</source>
        <translation>Zu prüfende Signale</translation>
    </message>
    <message>
        <source>No signals yet. Import an I/O list, or name them on the Signals page.</source>
        <translation>Noch keine Signale. Importieren Sie eine E/A-Liste oder benennen Sie sie auf der Seite Signale.</translation>
    </message>
    <message>
        <source>Every signal has a result. Save the report.</source>
        <translation>Jedes Signal hat ein Ergebnis. Speichern Sie den Bericht.</translation>
    </message>
    <message>
        <source>That was not a comment: Y, N, S and R are keys here. To write one, press C first.</source>
        <translation>Das war kein Kommentar: Y, N, S und R sind hier Befehle. Um einen zu schreiben, drücken Sie zuerst C.</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalRows</name>
    <message>
        <source>Tag</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Bezeichnung</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Klemme</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Last 30 s</source>
        <translation>Letzte 30 s</translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Ok</source>
        <translation>Ok</translation>
    </message>
    <message>
        <source>no such channel</source>
        <translation>Kanal fehlt</translation>
    </message>
    <message>
        <source>held</source>
        <translation>angehalten</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>offline</translation>
    </message>
    <message>
        <source>%1 has no channel %2. Type the right one over it.</source>
        <translation>%1 hat keinen Kanal %2. Überschreiben Sie ihn mit dem richtigen.</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>Double-click to change the scaling.</source>
        <translation>Doppelklicken, um die Skalierung zu ändern.</translation>
    </message>
    <message>
        <source>On the board: %1.</source>
        <translation>Am Board: %1.</translation>
    </message>
    <message>
        <source>The board is not connected.</source>
        <translation>Das Board ist nicht verbunden.</translation>
    </message>
    <message>
        <source>no address</source>
        <translation>keine Adresse</translation>
    </message>
    <message>
        <source>no channel</source>
        <translation>kein Kanal</translation>
    </message>
    <message>
        <source>It has no channel yet. Type BOARD/CHANNEL under Channel.</source>
        <translation>Es hat noch keinen Kanal. Geben Sie unter Kanal BOARD/KANAL ein.</translation>
    </message>
    <message>
        <source>It has no channel yet. Type one under Channel.</source>
        <translation>Es hat noch keinen Kanal. Geben Sie unter Kanal einen ein.</translation>
    </message>
    <message>
        <source>%1 has no address yet.</source>
        <translation>%1 hat noch keine Adresse.</translation>
    </message>
    <message>
        <source>The I/O list has it on %1.</source>
        <translation>Die E/A-Liste führt es auf %1.</translation>
    </message>
    <message>
        <source>Edit %1 of %2</source>
        <translation>%1 von %2 bearbeiten</translation>
    </message>
    <message>
        <source>Take %1 off its channel</source>
        <translation>%1 vom Kanal nehmen</translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation>%1 auf %2 legen</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalSearch</name>
    <message>
        <source>No signal fits.</source>
        <translation>Kein Signal passt.</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalTable</name>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalTrial</name>
    <message>
        <source>Its board has no such channel.</source>
        <translation>Sein Board hat diesen Kanal nicht.</translation>
    </message>
    <message>
        <source>%1 is held.</source>
        <translation>%1 ist angehalten.</translation>
    </message>
    <message>
        <source>%1 is not connected.</source>
        <translation>%1 ist nicht verbunden.</translation>
    </message>
    <message>
        <source>The board is locked, so it cannot be switched.</source>
        <translation>Das Board ist gesperrt, der Ausgang kann also nicht geschaltet werden.</translation>
    </message>
    <message>
        <source>The board has no reading for this channel at present.</source>
        <translation>Das Board hat für diesen Kanal zurzeit keinen Messwert.</translation>
    </message>
    <message>
        <source>It is STILL SWITCHED, and cannot be put back while its board is away.</source>
        <translation>Der Ausgang ist NOCH GESCHALTET und kann nicht zurückgestellt werden, solange sein Board fehlt.</translation>
    </message>
    <message>
        <source>It has a result. To skip it all the same, press R first.</source>
        <translation>Das Signal hat ein Ergebnis. Um es dennoch auszulassen, drücken Sie zuerst R.</translation>
    </message>
    <message>
        <source>It has no channel yet. Give it one on the Signals page.</source>
        <translation>Es hat noch keinen Kanal. Geben Sie ihm auf der Seite Signale einen.</translation>
    </message>
    <message>
        <source>%1 has no address yet.</source>
        <translation>%1 hat noch keine Adresse.</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalsPage</name>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Moving only</source>
        <translation>Nur bewegte</translation>
    </message>
    <message>
        <source>Spare channels</source>
        <translation>Freie Kanäle</translation>
    </message>
    <message>
        <source>No signal to show. Change the filters above, import an I/O list, or tick “Spare channels” and type names into them.</source>
        <translation>Kein Signal zu zeigen. Ändern Sie die Filter oben, importieren Sie eine E/A-Liste oder haken Sie „Freie Kanäle“ an und tippen Sie Namen hinein.</translation>
    </message>
    <message>
        <source>Typing does not change a value. To set an analog output, press F2 or double-click it first.</source>
        <translation>Tippen ändert keinen Wert. Um einen Analogausgang zu stellen, drücken Sie zuerst F2 oder doppelklicken Sie ihn.</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signale</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Hinzufügen…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Search the signals</source>
        <translation>Signale durchsuchen</translation>
    </message>
    <message>
        <source>Tag, label, terminal or channel</source>
        <translation>Kennzeichen, Bezeichnung, Klemme oder Kanal</translation>
    </message>
    <message>
        <source>All boards</source>
        <translation>Alle Boards</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Alle Arten</translation>
    </message>
    <message>
        <source>Digital inputs</source>
        <translation>Digitaleingänge</translation>
    </message>
    <message>
        <source>Digital outputs</source>
        <translation>Digitalausgänge</translation>
    </message>
    <message>
        <source>Analog inputs</source>
        <translation>Analogeingänge</translation>
    </message>
    <message>
        <source>Analog out, PWM</source>
        <translation>Analog aus, PWM</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>With a problem</source>
        <translation>Mit Problem</translation>
    </message>
    <message>
        <source>What has changed in the last 10 seconds, on spare channels too.</source>
        <translation>Was sich in den letzten 10 Sekunden geändert hat, auch auf freien Kanälen.</translation>
    </message>
    <message>
        <source>Show in the scope</source>
        <translation>Im Scope zeigen</translation>
    </message>
    <message>
        <source>Record these…</source>
        <translation>Diese aufzeichnen…</translation>
    </message>
    <message>
        <source>Scaling…</source>
        <translation>Skalierung…</translation>
    </message>
    <message>
        <source>Remove signals</source>
        <translation>Signale entfernen</translation>
    </message>
    <message>
        <source>Copy to another board…</source>
        <translation>Auf ein anderes Board kopieren…</translation>
    </message>
    <message>
        <source>Switch the board’s converter on</source>
        <translation>Wandler des Boards einschalten</translation>
    </message>
    <message>
        <source>Show its board</source>
        <translation>Sein Board zeigen</translation>
    </message>
    <message>
        <source>%1 shown</source>
        <translation>%1 angezeigt</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>Select an analog signal or a counter. A pin takes no scaling.</source>
        <translation>Wählen Sie ein Analogsignal oder einen Zähler. Ein Pin nimmt keine Skalierung.</translation>
    </message>
    <message>
        <source>Import an I/O list</source>
        <translation>E/A-Liste importieren</translation>
    </message>
    <message>
        <source>Export the I/O list</source>
        <translation>E/A-Liste exportieren</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Signals saved to %1: %2.</source>
        <translation>In %1 gespeicherte Signale: %2.</translation>
    </message>
    <message>
        <source>Swap channels</source>
        <translation>Kanäle tauschen</translation>
    </message>
    <message>
        <source>Move to the listed channels</source>
        <translation>Auf die Kanäle der Liste legen</translation>
    </message>
    <message>
        <source>Select the two rows whose wires are swapped: click one, and Ctrl+click the other.</source>
        <translation>Wählen Sie die zwei Zeilen, deren Adern vertauscht sind: eine mit Klick, die andere mit Strg+Klick.</translation>
    </message>
    <message>
        <source>Swap the channels of %1 and %2</source>
        <translation>Kanäle von %1 und %2 tauschen</translation>
    </message>
    <message>
        <source>Swap channels of different kinds?</source>
        <translation>Kanäle verschiedener Art tauschen?</translation>
    </message>
    <message>
        <source>%1 is on %2, and %3 on %4. One is an input and the other an output, or they are of different types.</source>
        <translation>%1 liegt auf %2 und %3 auf %4. Eines ist ein Eingang und das andere ein Ausgang, oder die Typen sind verschieden.</translation>
    </message>
</context>
<context>
    <name>pinbench::Simulator</name>
    <message>
        <source>The board stays at %1: it cannot leave loopback for %2.</source>
        <translation>Das Board bleibt unter %1: Es kann nicht von Loopback auf %2 wechseln.</translation>
    </message>
    <message>
        <source>The board stays at %1. %2</source>
        <translation>Das Board bleibt unter %1. %2</translation>
    </message>
</context>
<context>
    <name>pinbench::StartPage</name>
    <message>
        <source>Commission Ethernet I/O boards and set their addresses. Opening a board changes nothing on it.</source>
        <translation>Ethernet-E/A-Boards in Betrieb nehmen und ihre Adressen setzen. Das Öffnen eines Boards ändert nichts daran.</translation>
    </message>
    <message>
        <source>Scan the network</source>
        <translation>Im Netzwerk suchen</translation>
    </message>
    <message>
        <source>Find the boards on this computer’s adapters, by broadcast.</source>
        <translation>Boards an den Adaptern dieses Computers per Broadcast finden.</translation>
    </message>
    <message>
        <source>Add a board by address</source>
        <translation>Board per Adresse hinzufügen</translation>
    </message>
    <message>
        <source>Pick its model, and type its IP address or host name.</source>
        <translation>Modell wählen und IP-Adresse oder Hostnamen eingeben.</translation>
    </message>
    <message>
        <source>Try the demo bench</source>
        <translation>Demo-Aufbau ausprobieren</translation>
    </message>
    <message>
        <source>Works with: %1.</source>
        <translation>Unterstützt: %1.</translation>
    </message>
    <message>
        <source>Import an I/O list</source>
        <translation>E/A-Liste importieren</translation>
    </message>
    <message>
        <source>Make the boards and signals of a cabinet from a spreadsheet.</source>
        <translation>Boards und Signale eines Schaltschranks aus einer Tabelle anlegen.</translation>
    </message>
    <message>
        <source>A simulated cabinet that stays inside this computer.</source>
        <translation>Ein simulierter Schaltschrank, der in diesem Rechner bleibt.</translation>
    </message>
</context>
<context>
    <name>pinbench::StepMessages</name>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Erledigt: %1</translation>
    </message>
    <message>
        <source>“%1” was not done. %2</source>
        <translation>„%1“ wurde nicht ausgeführt. %2</translation>
    </message>
    <message>
        <source>%1 was removed from the workspace, with its labels.</source>
        <translation>%1 wurde samt Bezeichnungen aus dem Arbeitsbereich entfernt.</translation>
    </message>
    <message>
        <source>These signals are gone, and their results no longer count: %1.</source>
        <translation>Diese Signale sind entfernt, und ihre Ergebnisse zählen nicht mehr: %1.</translation>
    </message>
</context>
<context>
    <name>pinbench::Stream</name>
    <message>
        <source>Nothing accepted the connection to port %1.</source>
        <translation>Die Verbindung zu Port %1 wurde nicht angenommen.</translation>
    </message>
    <message>
        <source>Someone else may hold the port, which takes one user at a time.</source>
        <translation>Möglicherweise belegt jemand anderes den Port, der nur einen Benutzer zugleich zulässt.</translation>
    </message>
    <message>
        <source>The board turned the connection to port %1 away.</source>
        <translation>Das Board hat die Verbindung zu Port %1 abgewiesen.</translation>
    </message>
    <message>
        <source>Someone else holds the port, which takes one user at a time, or all the board’s connections are in use.</source>
        <translation>Jemand anderes belegt den Port, der nur einen Benutzer zugleich zulässt, oder alle Verbindungen des Boards sind belegt.</translation>
    </message>
    <message>
        <source>It does that when the port has been idle for its time-out.</source>
        <translation>Das geschieht, wenn der Port für die Dauer seines Timeouts unbenutzt war.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) were not sent.</source>
        <translation>
            <numerusform>%n Byte wurde nicht gesendet.</numerusform>
            <numerusform>%n Bytes wurden nicht gesendet.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::SwitchedStatus</name>
    <message>
        <source>Put back</source>
        <translation>Zurückstellen</translation>
    </message>
    <message>
        <source>%1 could not be put back. %2</source>
        <translation>%1 konnte nicht zurückgestellt werden. %2</translation>
    </message>
    <message numerus="yes">
        <source>%n output(s) switched by you</source>
        <translation>
            <numerusform>%n Ausgang von Ihnen geschaltet</numerusform>
            <numerusform>%n Ausgänge von Ihnen geschaltet</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::TargetPicker</name>
    <message>
        <source>Network adapter</source>
        <translation>Netzwerkadapter</translation>
    </message>
    <message>
        <source>All adapters</source>
        <translation>Alle Adapter</translation>
    </message>
    <message>
        <source>Demo bench only</source>
        <translation>Nur Demo-Aufbau</translation>
    </message>
    <message>
        <source>%1 (gone)</source>
        <translation>%1 (fehlt)</translation>
    </message>
</context>
<context>
    <name>pinbench::TemporaryAddressDialog</name>
    <message>
        <source>Temporary address for %1</source>
        <translation>Vorübergehende Adresse für %1</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Add the address</source>
        <translation>Adresse hinzufügen</translation>
    </message>
    <message>
        <source>Copy the command</source>
        <translation>Befehl kopieren</translation>
    </message>
    <message>
        <source>The command was copied.</source>
        <translation>Der Befehl wurde kopiert.</translation>
    </message>
    <message>
        <source>Another subnet</source>
        <translation>Anderes Subnetz</translation>
    </message>
    <message>
        <source>This computer’s address in %1</source>
        <translation>Adresse dieses Computers in %1</translation>
    </message>
    <message>
        <source>Factory subnet of: %1</source>
        <translation>Werkssubnetz von: %1</translation>
    </message>
    <message>
        <source>Type an address for this computer, such as 10.0.0.250/24.</source>
        <translation>Geben Sie eine Adresse für diesen Computer ein, etwa 10.0.0.250/24.</translation>
    </message>
    <message>
        <source>%1 has an address in the subnet of %2 already.</source>
        <translation>%1 hat bereits eine Adresse im Subnetz von %2.</translation>
    </message>
    <message>
        <source>Tick the subnet of your boards.</source>
        <translation>Kreuzen Sie das Subnetz Ihrer Boards an.</translation>
    </message>
    <message>
        <source>Run the first command yourself, as an administrator. The second takes the address away again, and so does a restart.</source>
        <translation>Führen Sie den ersten Befehl selbst als Administrator aus. Der zweite entfernt die Adresse wieder, ein Neustart ebenso.</translation>
    </message>
    <message>
        <source>Check that it is free</source>
        <translation>Prüfen, ob sie frei ist</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stoppen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>%1 is in it too, and keeps its traffic.</source>
        <translation>%1 liegt auch darin und behält seinen Verkehr.</translation>
    </message>
    <message>
        <source>Pinbench checks that the address is free, and the system asks you for the right to run the first command. The second runs when you take the address away or Pinbench ends, also by a crash. An address with a lifetime is renewed until then.</source>
        <translation>Pinbench prüft, ob die Adresse frei ist, und das System fragt Sie nach dem Recht, den ersten Befehl auszuführen. Der zweite läuft, wenn Sie die Adresse entfernen oder Pinbench endet, auch durch einen Absturz. Eine Adresse mit Lebensdauer wird bis dahin erneuert.</translation>
    </message>
</context>
<context>
    <name>pinbench::TemporaryAddresses</name>
    <message>
        <source>Another device (%1) has the address %2. Nothing was changed.</source>
        <translation>Ein anderes Gerät (%1) hat die Adresse %2. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>The system has not added the address.</source>
        <translation>Das System hat die Adresse nicht hinzugefügt.</translation>
    </message>
    <message>
        <source>Checking that the address is free…</source>
        <translation>Prüfen, ob die Adresse frei ist…</translation>
    </message>
    <message>
        <source>The address is free, but this system has no way for Pinbench to ask for the right to add it.</source>
        <translation>Die Adresse ist frei, aber auf diesem System kann Pinbench nicht nach dem Recht fragen, sie hinzuzufügen.</translation>
    </message>
    <message>
        <source>Waiting for the system, which may ask for your password…</source>
        <translation>Warten auf das System, das vielleicht nach Ihrem Passwort fragt…</translation>
    </message>
</context>
<context>
    <name>pinbench::Terminal</name>
    <message>
        <source>Transport</source>
        <translation>Transport</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Text to send</source>
        <translation>Zu sendender Text</translation>
    </message>
    <message>
        <source>Line ending</source>
        <translation>Zeilenende</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The port was closed, because the board was disconnected.</source>
        <translation>Der Port wurde geschlossen, weil die Verbindung zum Board getrennt wurde.</translation>
    </message>
    <message>
        <source>TCP</source>
        <translation>TCP</translation>
    </message>
    <message>
        <source>UDP</source>
        <translation>UDP</translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation>Zeitstempel</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Save what was received</source>
        <translation>Empfangenes speichern</translation>
    </message>
    <message>
        <source>Send file</source>
        <translation>Datei senden</translation>
    </message>
    <message>
        <source>No ending</source>
        <translation>Ohne Ende</translation>
    </message>
    <message>
        <source>Open port %1</source>
        <translation>Port %1 öffnen</translation>
    </message>
    <message>
        <source>Close port</source>
        <translation>Port schließen</translation>
    </message>
    <message>
        <source>Send file…</source>
        <translation>Datei senden…</translation>
    </message>
    <message>
        <source>Bytes, such as 02 41 0d</source>
        <translation>Bytes, z. B. 02 41 0d</translation>
    </message>
    <message>
        <source>Text; the up arrow brings back earlier lines</source>
        <translation>Text; Pfeil nach oben holt frühere Zeilen zurück</translation>
    </message>
    <message numerus="yes">
        <source>Stopped. %n byte(s) were not sent.</source>
        <translation>
            <numerusform>Angehalten. %n Byte wurde nicht gesendet.</numerusform>
            <numerusform>Angehalten. %n Bytes wurden nicht gesendet.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stop (%n byte(s) left)</source>
        <translation>
            <numerusform>Anhalten (noch %n Byte)</numerusform>
            <numerusform>Anhalten (noch %n Bytes)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n received byte(s) were saved to %1.</source>
        <translation>
            <numerusform>%n empfangenes Byte wurde in %1 gespeichert.</numerusform>
            <numerusform>%n empfangene Bytes wurden in %1 gespeichert.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::TerminalScreen</name>
    <message>
        <source>Terminal</source>
        <translation>Terminal</translation>
    </message>
    <message>
        <source>Open the port. What is sent (→) and received (←) appears here.</source>
        <translation>Öffnen Sie den Port. Hier erscheint, was gesendet (→) und empfangen (←) wird.</translation>
    </message>
</context>
<context>
    <name>pinbench::TextRows</name>
    <message>
        <source>The block is wider than the columns from here on.</source>
        <translation>Der Block ist breiter als die Spalten ab hier.</translation>
    </message>
    <message>
        <source>Edit %1 of row %2</source>
        <translation>%1 der Zeile %2 bearbeiten</translation>
    </message>
</context>
<context>
    <name>pinbench::TraceTable</name>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>At B</source>
        <translation>Bei B</translation>
    </message>
    <message>
        <source>Min</source>
        <translation>Min</translation>
    </message>
    <message>
        <source>Max</source>
        <translation>Max</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Flanken</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Notiz</translation>
    </message>
    <message>
        <source>At A</source>
        <translation>Bei A</translation>
    </message>
    <message>
        <source>%1 % on</source>
        <translation>%1 % an</translation>
    </message>
</context>
<context>
    <name>pinbench::TrafficModel</name>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>gesendet</translation>
    </message>
    <message>
        <source>received</source>
        <translation>empfangen</translation>
    </message>
</context>
<context>
    <name>pinbench::TrafficPanel</name>
    <message>
        <source>Board</source>
        <translation>Board</translation>
    </message>
    <message>
        <source>Hide polling</source>
        <translation>Abfragen ausblenden</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Telegramme</translation>
    </message>
    <message>
        <source>No frames to show. Open a board or scan, or loosen the filter.</source>
        <translation>Keine Telegramme. Öffnen Sie ein Board, starten Sie eine Suche oder lockern Sie den Filter.</translation>
    </message>
    <message>
        <source>The selected frame in full</source>
        <translation>Das gewählte Telegramm in voller Länge</translation>
    </message>
    <message>
        <source>Filter the traffic</source>
        <translation>Telegramme filtern</translation>
    </message>
    <message>
        <source>Filter by text or bytes…</source>
        <translation>Nach Text oder Bytes filtern…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Holds the list still. Frames are kept meanwhile.</source>
        <translation>Hält die Liste an. Die Telegramme werden weiter gesammelt.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copies the selected rows, or else all that are listed.</source>
        <translation>Kopiert die gewählten Zeilen, sonst alle aufgelisteten.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Save capture…</source>
        <translation>Mitschnitt speichern…</translation>
    </message>
    <message>
        <source>Saves all frames for Wireshark, whatever the filter.</source>
        <translation>Speichert alle Telegramme für Wireshark, unabhängig vom Filter.</translation>
    </message>
    <message>
        <source>Save capture</source>
        <translation>Mitschnitt speichern</translation>
    </message>
    <message>
        <source>Captures (*.pcapng)</source>
        <translation>Mitschnitte (*.pcapng)</translation>
    </message>
    <message>
        <source>All boards</source>
        <translation>Alle Boards</translation>
    </message>
    <message>
        <source>The capture was saved to %1.</source>
        <translation>Der Mitschnitt wurde unter %1 gespeichert.</translation>
    </message>
</context>
<context>
    <name>pinbench::TrialPanel</name>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Kommentar</translation>
    </message>
    <message>
        <source>Comment (C)</source>
        <translation>Kommentar (C)</translation>
    </message>
    <message>
        <source>Percentages of the span, or values, with semicolons between them.</source>
        <translation>Prozent der Spanne oder Werte, mit Semikolons dazwischen.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Try again (R)</source>
        <translation>Erneut (R)</translation>
    </message>
    <message>
        <source>Passed (Y)</source>
        <translation>Bestanden (Y)</translation>
    </message>
    <message>
        <source>Failed (N)</source>
        <translation>Nicht best. (N)</translation>
    </message>
    <message>
        <source>Skip (S)</source>
        <translation>Auslassen (S)</translation>
    </message>
    <message>
        <source>Take the reading (Space)</source>
        <translation>Messwert nehmen (Leertaste)</translation>
    </message>
    <message>
        <source>Set it (Space)</source>
        <translation>Stellen (Leertaste)</translation>
    </message>
    <message>
        <source>Switch it back (Space)</source>
        <translation>Zurückschalten (Leertaste)</translation>
    </message>
    <message>
        <source>Switch it off (Space)</source>
        <translation>Ausschalten (Leertaste)</translation>
    </message>
    <message>
        <source>Switch it on (Space)</source>
        <translation>Einschalten (Leertaste)</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>ON</source>
        <translation>EIN</translation>
    </message>
    <message>
        <source>OFF</source>
        <translation>AUS</translation>
    </message>
    <message>
        <source>Nothing to switch</source>
        <translation>Nichts zu schalten</translation>
    </message>
</context>
<context>
    <name>pinbench::TriedSignal</name>
    <message>
        <source>A plan is running. Nothing was sent.</source>
        <translation>Ein Plan läuft. Nichts wurde gesendet.</translation>
    </message>
</context>
<context>
    <name>pinbench::TriggerPanel</name>
    <message>
        <source>Signal of the trigger</source>
        <translation>Signal des Triggers</translation>
    </message>
    <message>
        <source>Direction of the trigger</source>
        <translation>Richtung des Triggers</translation>
    </message>
    <message>
        <source>Repeatedly</source>
        <translation>Wiederholt</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>rises</source>
        <translation>steigt</translation>
    </message>
    <message>
        <source>falls</source>
        <translation>fällt</translation>
    </message>
    <message>
        <source>changes</source>
        <translation>wechselt</translation>
    </message>
    <message>
        <source>Level of the trigger</source>
        <translation>Schwelle des Triggers</translation>
    </message>
    <message>
        <source>level</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Save the hits…</source>
        <translation>Treffer speichern…</translation>
    </message>
    <message>
        <source>Clear the hits</source>
        <translation>Treffer löschen</translation>
    </message>
    <message>
        <source>Save the hits</source>
        <translation>Treffer speichern</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>Type the level that %1 is to cross.</source>
        <translation>Geben Sie die Schwelle ein, die %1 kreuzen soll.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Nichts wurde gefunden.</translation>
    </message>
    <message>
        <source>crosses</source>
        <translation>kreuzt</translation>
    </message>
    <message>
        <source>Disarm</source>
        <translation>Entschärfen</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>Scharf</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Hits: %1, of which the first %2 are listed</source>
        <translation>Treffer: %1, davon die ersten %2 aufgelistet</translation>
    </message>
    <message>
        <source>Armed</source>
        <translation>Scharf</translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation>
            <numerusform>%n Treffer</numerusform>
            <numerusform>%n Treffer</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::ValueEditor</name>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>sending…</source>
        <translation>sendet…</translation>
    </message>
    <message>
        <source>● not saved</source>
        <translation>● ungespeichert</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>pinbench::VmPanel</name>
    <message>
        <source>Machine</source>
        <translation>Maschine</translation>
    </message>
    <message>
        <source>VM DATA</source>
        <translation>VM DATA</translation>
    </message>
    <message>
        <source>What the program sends over the command connection appears here.</source>
        <translation>Hier erscheint, was das Programm über die Befehlsverbindung sendet.</translation>
    </message>
    <message>
        <source>The program’s own port</source>
        <translation>Eigener Port des Programms</translation>
    </message>
</context>
<context>
    <name>pinbench::WaitingBar</name>
    <message>
        <source>Go on without…</source>
        <translation>Trotzdem weiter…</translation>
    </message>
    <message>
        <source>Put back and go on</source>
        <translation>Zurückstellen und weiter</translation>
    </message>
    <message>
        <source>Cancel the step</source>
        <translation>Schritt verwerfen</translation>
    </message>
    <message>
        <source>“%1” has not been done yet. It waits until these are put back: %2.</source>
        <translation>„%1“ ist noch nicht ausgeführt. Es wartet, bis diese zurückgestellt sind: %2.</translation>
    </message>
    <message>
        <source>Go on while these may still be on?</source>
        <translation>Weiter, obwohl diese noch eingeschaltet sein können?</translation>
    </message>
    <message>
        <source>Pinbench will remind you of them.</source>
        <translation>Pinbench wird Sie daran erinnern.</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Weiter</translation>
    </message>
</context>
<context>
    <name>pinbench::Waveform</name>
    <message>
        <source>Waveform</source>
        <translation>Signalform</translation>
    </message>
</context>
<context>
    <name>pinbench::WorkspaceMenu</name>
    <message>
        <source>&amp;New workspace</source>
        <translation>&amp;Neuer Arbeitsbereich</translation>
    </message>
    <message>
        <source>&amp;Open workspace…</source>
        <translation>Arbeitsbereich ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open workspace</source>
        <translation>Arbeitsbereich öffnen</translation>
    </message>
    <message>
        <source>Workspaces (*.pinbench)</source>
        <translation>Arbeitsbereiche (*.pinbench)</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save workspace</source>
        <translation>Arbeitsbereich &amp;speichern</translation>
    </message>
    <message>
        <source>Save &amp;workspace as…</source>
        <translation>Arbeitsbereich speichern &amp;unter…</translation>
    </message>
    <message>
        <source>The last state could not be brought back. %1</source>
        <translation>Der letzte Zustand konnte nicht wiederhergestellt werden. %1</translation>
    </message>
    <message>
        <source>Save workspace</source>
        <translation>Arbeitsbereich speichern</translation>
    </message>
    <message>
        <source>Recover &amp;unsaved work</source>
        <translation>Ungespeicherte Arbeit &amp;wiederherstellen</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Verwerfen…</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Open it again</source>
        <translation>Neu öffnen</translation>
    </message>
    <message>
        <source>Work of %1 was never saved, and has been kept: %2.</source>
        <translation>Arbeit vom %1 wurde nie gespeichert und ist aufbewahrt: %2.</translation>
    </message>
    <message>
        <source>Discard the unsaved work of %1?</source>
        <translation>Die ungespeicherte Arbeit vom %1 verwerfen?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Save these boards as a workspace?</source>
        <translation>Diese Boards als Arbeitsbereich speichern?</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Die Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>Pinbench has learned which boards these are. Once that is saved, it notices when another board takes the place of one.</source>
        <translation>Pinbench hat erfahren, welche Boards dies sind. Ist das gespeichert, bemerkt es, wenn ein anderes Board den Platz eines davon einnimmt.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Overwriting it loses that change. Under another name, both are kept.</source>
        <translation>Beim Überschreiben geht jene Änderung verloren. Unter einem anderen Namen bleiben beide erhalten.</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Another program has changed %1. This window shows it as it was before.</source>
        <translation>Ein anderes Programm hat %1 geändert. Dieses Fenster zeigt den vorherigen Stand.</translation>
    </message>
    <message>
        <source>The workspace has changes that are not saved.</source>
        <translation>Der Arbeitsbereich hat ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>Nicht gespeichert</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Gespeichert</translation>
    </message>
    <message>
        <source>They cannot be discarded now, because the end of the running plan saves the workspace.</source>
        <translation>Sie lassen sich jetzt nicht verwerfen, weil das Ende des laufenden Plans den Arbeitsbereich speichert.</translation>
    </message>
</context>
<context>
    <name>pinbench::cli::Context</name>
    <message>
        <source>Nothing was sent. Add --yes to go ahead.</source>
        <translation>Es wurde nichts gesendet. Ergänzen Sie --yes, um fortzufahren.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Es wurde nichts gesendet.</translation>
    </message>
    <message>
        <source>%1: %2 of %3</source>
        <translation>%1: %2 von %3</translation>
    </message>
    <message>
        <source>Go ahead?</source>
        <translation>Fortfahren?</translation>
    </message>
    <message>
        <source>“pinbench-cli restore %1” puts them back, and with --dismiss leaves them.</source>
        <translation>„pinbench-cli restore %1“ stellt sie zurück, mit --dismiss bleiben sie so.</translation>
    </message>
    <message>
        <source>A connection takes one adapter. Give --interface once.</source>
        <translation>Eine Verbindung nimmt einen Adapter. Geben Sie --interface einmal an.</translation>
    </message>
</context>
</TS>
