<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>%1 is a loopback address, which only a simulated board that is already on loopback can take.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no parameter “%2”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board has no action “%1”. It has: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run one of the actions that info lists.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read channels and settings; all of them if none is named.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read-only</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List a board’s identity, channels, settings and actions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long to wait for each answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save all traffic for Wireshark.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go ahead with what would need confirming.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help, or a command’s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: pinbench-cli COMMAND ...</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An ADDRESS is SCHEME://HOST[:PORT], such as fmodtcp://192.168.1.40.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: pinbench-cli %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not take --%2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An argument is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are too many arguments.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See pinbench-cli --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The host name “%1” was not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--target broadcasts nothing, so it does not go with --interface.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No board answered on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broadcast on this adapter only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find boards. Prints address, MAC, model, firmware and name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ask this host, and broadcast nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting %1 failed. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written before that: %1. Nothing after it was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is lost at power-off until you run the save action.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not kept by the board, and ends with this command.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not NAME=VALUE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write channels and settings in the order given, and read them back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a board a new address, and look for it there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no translation “%1”. There are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A control panel for Ethernet I/O boards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the simulated demo bench.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this language: en, de or fr.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serves simulated boards until it is stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold back the answers to each arriving segment.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such as fmodtcp://127.0.0.2. Without any, the demo bench is served.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a board address. Write SCHEME://HOST, where the scheme is one of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a port. Use a number from 1 to 65535.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The host is missing. Give the board’s IP address or its host name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not the address of a single board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is neither an IP address nor a host name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board took the write, but %1 did not change as asked.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reply is not valid: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the model and the port: something else may be answering there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a MAC address. It has six pairs of digits, such as 00:50:c2:30:81:00.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not an IP address. It has four numbers from 0 to 255, such as 192.168.1.40.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a subnet mask. Write it as 255.255.255.0 or as 24.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” has no mask. Add the prefix length, such as %1/24.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mask %1 has holes: its 1 bits must all come first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The prefix length %1 cannot work. Use 1 to 30; 24 is the most common.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a multicast or reserved address, which no board can have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the network address of its subnet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the broadcast address of its subnet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gateway %1 is outside the subnet of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board cannot be its own gateway.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board has no channel or setting named “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is changed by Set address in the window, or by set-ip.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not allowed. Allowed: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2, whole numbers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>up to %1 plain ASCII characters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no adapter “%1” that is up and has an IPv4 address. There are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No network adapter is up and has an IPv4 address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plug in the cable, and give the adapter an address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another board (%1) already has the address %2. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed: the board answers at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is still at its old address, %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 has no gateway setting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is this computer’s own address, on %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is outside this computer’s subnets, so the board may be out of reach afterwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board keeps its address while any program or browser is connected to it. Close those and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FiveCo’s manual says that no part of the address should be 0 or 255.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pump skid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From io1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From io2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From io3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From io4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow pulse</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Door</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tank level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its function is %1, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds %1, which was not asked for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board gave no value for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It now holds %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a FiveCo frame</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it claims %1 bytes of parameters, and the most is %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its checksum is wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reply is not valid: the value of %1 is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This FiveCo device is not an FMod-TCP or FMod-TCP DB. Its other registers mean other things, so only its name and network settings are offered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something may be holding the line, or another program may be writing to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is now an output, but not at the level that it was given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is restarting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board took the restart command.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The restart command was sent, and the board went silent without confirming it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program is connected to the board, which keeps it from changing its address. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close that program or browser page, or wait for the board’s idle time-out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The function (two bytes), then its parameters. Transaction ID, length and checksum are added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A request is two bytes of function and up to %1 bytes of parameters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board takes this address, unchecked, when its last connection closes. A wrong value makes it unreachable. Set address is the safe way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every 0 bit makes its pin an output at once, at a level that cannot be read beforehand. The I/O panel sets the level first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This register is reserved. What a value does is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The manual does not list this register. What a write does is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Register addresses go from 0x00 to 0xFF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a function, not a register. Use the actions under Settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of %1 in bytes is %2, not %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open collector: it needs a pull-up to go high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board cannot report a preset, so it holds for this connection only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>assuming a 5 V supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured supply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analog inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full scale is the board’s supply. Measure it for exact volts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IP address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Idle time-out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With 0, a crashed client keeps its connection until the board restarts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open connections</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RTS/CTS flow control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bus speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I2C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above 100000 Hz the board does not meet every I2C timing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save to board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps name, address, idle time-out and serial settings over a power cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The settings were saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Goes back to the settings that were saved last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved settings are lost. If another address was saved, the board moves there when its last connection closes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The saved settings were restored.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restore factory settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads the factory settings, without saving them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board moves to its factory address, normally 169.254.5.5, when its last connection closes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The factory settings were loaded. They are not saved yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overwrite factory settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For integrators: makes the present settings the factory settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board’s original factory settings are overwritten for good.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The present settings are now the factory settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Restarts the board’s processor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every pin becomes an input, unsaved settings are lost, and all connections are closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hardware %1.%2, firmware %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 baud, RTS/CTS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 baud, no flow control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of 4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outputs: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>register %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a hexadecimal number from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not hexadecimal bytes. Write two digits a byte, such as 00 a5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot listen on %1 port %2: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A simulated board needs an IP address of this computer, not a host name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This simulator has no option “%1”. It has: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stored: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address history %1 cannot be written: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has no mask. Give one in the column “mask”, or write %1/24.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mask %1 contradicts the one in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The spreadsheet has probably turned it into a number: write it with colons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row names no board. Give its MAC, or its present address in the column “board”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list has no rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” needs a target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” takes no target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” needs a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” takes no value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“ask” needs its question in the note.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” takes no tolerance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A tolerance cannot be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is only ever set by hand.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is locked. Unlock it for this step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board has no I2C bus.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a number, so it takes no tolerance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan has no steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not an action. There are: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is not connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another board answers at the address now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ended in an error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps passed: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board was lost. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its pins could not be put back, and outputs may still be on. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MAC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not given</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Started</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finished</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board tells neither a serial nor a MAC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check report: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board was simulated. The report says nothing about real hardware.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A report’s name must end in .html, .pdf or .json.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a %1 file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a %1 file, not a %2 file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“version” must be a whole number from 1 on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is version %1 of %2, which is newer than version %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open it with a newer Pinbench.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An entry is not an object in braces.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>true or false</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>text</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an object</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” must be a number or text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is damaged, or is not JSON: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The addresses in “memory” must be whole numbers, in rising order, without overlaps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The memory at %1 is not pairs of hexadecimal digits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a port whose direction this board cannot tell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The write protection is left off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile is for the model %1, and this board is the model %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile has “%1”, which this board does not. It may be fitted differently.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile has %1, which is never set from a profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile has a level for %1, which is not an output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile’s %1 is wrong. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile has memory at %1, which this board cannot take.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, starting at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>differing bytes: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is locked. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock it to make changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The memory was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, not %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile was written, but the board reads back otherwise: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was not set. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other setting or level was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two columns mean “%1”. Rename the one that does not count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The header has no column “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a spreadsheet program’s own format. Save it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a web page, not a table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a text file, or some of its characters were lost.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no header. A row must name the columns, out of: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A quotation mark is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put a cell that holds the separator in quotation marks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table has more than the limit of 100,000 rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In “%1” the comma may mark thousands or decimals. Write it with a point, or without the comma.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scale of %1 cannot be 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Already at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards that get a new address: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give many boards their addresses from a list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only read the list, and print its rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answered by --yes, not by an operator.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan asks questions, and there is no terminal. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--yes answers them all with yes, and the report says so.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run a check plan, and put the pins back. Prints a line a step, and the verdict.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the report to this file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who runs the check, for the report.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go on after a step has failed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the 7-bit addresses that answer, or run one transaction as i2ctransfer does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This file carries its own addresses, so --offset does not apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The offset lies outside %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is none of read, write and verify.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move a HEX, S-record or binary file to or from an EEPROM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where a binary file goes, or where reading begins.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use this chip on the I2C bus, not the board’s own memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not one of save, diff and apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 goes with save only. Otherwise all of the file counts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board matches the profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save a board’s set-up, compare a board with it, or apply it. Prints name, board’s value and profile’s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also save the levels of the outputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also save the levels of this port, whose direction the board cannot tell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also save the board’s own memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the file with --csv FILE.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 exists, and would be overwritten.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording. Ctrl+C stops it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows that are empty because the board was offline: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write channels to a CSV file; all of them if none is named.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rows a second; 10 unless given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop after this long, and otherwise on Ctrl+C.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write decimal commas and semicolons.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also connect to every host of this subnet, and only read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is preset to drive %2 as an output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board moves from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new gateway; 0.0.0.0 for none. Otherwise the old one is kept if it suits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is none of load, start, stop, reset and state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>load takes a file, and --start, --store and --autostart. The others take nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Work the virtual machine, and print its state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start the program once it is verified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also store it in the EEPROM, at this address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start the stored program at every boot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Old</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Message</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row is written before anything is sent, and another with the result. The file is %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No address has been changed yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards to open, such as fmodtcp://192.168.1.40, or a workspace. Without any, the last state comes back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lose this share of the datagrams, each way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duty</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>low for %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>high for %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Position of %1 in its range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>raw %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rate is the mean of the last 10 seconds. It is too low if a counter goes all the way round between two polls.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a value and press Enter. What is shown then is the nearest that the board can really make.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type a value and press Enter. What is shown is the board’s set point, not a measurement.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory images (*.hex *.ihx *.s19 *.s28 *.s37 *.srec *.mot *.bin);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board reports a value that Pinbench does not know.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board refused: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not split, because that would be another transaction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board writes at most %1 bytes in one transaction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After writing %1 bytes, this board reads at most %2 in one transaction.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address %1 was not acknowledged for writing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 acknowledged its address, but not the written data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address %1 was not acknowledged for reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a chip that Pinbench knows. It knows 24C01, 24C02, 24C04 and so on up to 24C512.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A %1 takes %2 addresses, so give the first of them: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the chip’s type, its address and its write-protect pin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>w%1 needs that many data bytes, and has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a byte. Write it as 0x5a or as 90; it may end in =, + or -.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” does not start a message. Write, for example: w1@0x50 0x00 r8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first message needs an address, such as %1@0x50.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a 7-bit I2C address, 0x03 to 0x77.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It may be the 8-bit form of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no message. Write, for example: w1@0x50 0x00 r8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A read takes at least one byte. To see whether a chip answers, use w0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter cannot do this as one transaction. It can write, read, or write and then read the same address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send the messages one by one if a stop between them is all right.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lies outside %2 of the %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 changed again while the rest was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written and verified: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 may have changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the chip’s type and its write-protect pin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not read back as it was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board, with its firmware, has no user memory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a chip on its I2C bus, such as 24c256@0x50.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not the MAC of one board: it is all zeros, or a group address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gateway %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine is stopped, and its code is incomplete.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loaded and verified: %1 bytes, checksum %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Starting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading at boot is switched off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It starts at boot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is loaded at boot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is stored at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A program has 1 to %1 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only a stored program can start at boot.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored, the program would take %1, and the memory has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board has no virtual machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has more than the limit of 1,024 hosts for a probe. Use a prefix length of 22 or more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed: the board is waiting for an address from DHCP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A board of this model now answers at %1. It has no MAC or serial to read, so its identity is not confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address %1 was sent, but is not confirmed. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is named a second time, after %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is given a second time, after %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name does not suit the %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 has no name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinbench cannot switch the %1 to DHCP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinbench cannot change the ports of the %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With DHCP the board has no address until a server gives it one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board did not answer the scan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its MAC or address, its power, and the firewall.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It did not answer the scan. The address is sent unheard, which only the %1 takes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its gateway, %1, does not suit the new address, and is removed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It uses DHCP, which Pinbench cannot switch off on this board. It may ignore the new address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is locked against a new address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing answers at %1, and a board of this model answers at the new address. Its identity is not confirmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It shares its address with another board (%1), and can be set only over a connection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move or unplug the other one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Something else already answers at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards would swap addresses, so two would share one on the way. Move one of them to a free address first. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board restarts for this. If it is a slave on someone’s bus, it does not answer there meanwhile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board can be set only over a connection, and is outside the subnet of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give this computer an address beside %1 first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is the same board as in %1. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from DHCP, or 192.168.1.100</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Valve rack</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From p0.0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From p0.1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strokes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When it takes saved settings is not documented. Switch it off and on, and scan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is about number %1, and %2 was asked for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an ETH32 sends no block with the code %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board refused. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its Allow Config switch is off. Switch it on, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Puts pins, converter, counters and PWM back as they are at power-up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every pin becomes an input, PWM and counters stop, and other programs lose their event subscriptions.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the direction of port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is back in its power-up state.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One or more five-byte blocks. The last is padded with zeros, and a ping is added so that there is always an answer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A request has 1 to %1 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An internal reference drives pin 23 of connector B. Nothing may be connected to that pin.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>External</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal 5 V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal 2.56 V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Converter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>External reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you supply on pin 23 of connector B. The board cannot measure it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Marks start high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The state that a channel starts in if it lies between its marks when they are set.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connector B, pin %1, unless its source is changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the converter is off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the reference is unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>assuming a 5 V reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bank %1 high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bank %1 low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An event fires on rising to the high mark, and on falling to the low one. The high mark stays above the low one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reference is unknown. Set adc.reference first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The high mark must be above the low one. Change the other mark first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>board’s EEPROM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analog bank %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counter rollover</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counter threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rose to 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fell to 0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reached the high mark of bank %1: %2, from %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reached the low mark of bank %1: %2, from %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>rolled over</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>passed its threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 times</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>digital</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>analog</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>counter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board’s queue was full, and it dropped events: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connector A, pin %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connector B, pin %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PWM drives this pin. A level takes effect when PWM is off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pull-up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Front panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>LEDs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High, then low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Low, then high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send pulses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A burst on an output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read until stable</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most reads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reads a port until two reads agree.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another program may be writing to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board drives it, so something outside holds the line. Look for a short circuit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is an output, and only an input has a pull-up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is an input. Make it an output first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulses sent on %1: %2. It is now %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1 did not settle in %2 reads. The last was %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Port %1 is %2, stable after %3 reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not counting: choose an edge.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counts on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Falling edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rising edge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rolls over after</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A counter that is preset to exactly this value runs past it once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event threshold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The event fires on passing this value, not on reaching it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PWM clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PWM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For both channels, which keep their duty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop and hold low</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A true 0 %: sets the pin low, and switches the channel off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the PWM clock is off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mode is off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is an input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No pulses: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least that the board can make is a spike of 0.5 µs. For none, use “Stop and hold low” (pwm-stop).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is off, and %2 is set low.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ETH32 (custom %1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Internal 1.22 V</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ground</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>probably 192.168.1.174</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Test fixture</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clamp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When it takes a new address is not documented. Switch it off and on, and probe for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is too short to have a type</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its type is none of R_OK, W_OK and _Err</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an error without a readable code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the function is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>access is denied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the handle is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is out of memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the data is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is write-protected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not know the command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a data check failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the command has the wrong length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it cannot write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it cannot read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not working</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the request is not supported</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is the wrong kind of device for this request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a parameter is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the function is not implemented</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a buffer is too small</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is busy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it timed out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows error %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its port may be an input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not answer %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its count of data bytes does not fit its length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ETH-DIO, %1 pins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>direction unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board cannot report this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write all ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes (hex)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A byte for each port, port 0 first, in one packet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every output of the board is set at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shows the board’s status bytes. Their meaning is not documented.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has %1 data bytes, and the board had %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board takes %1 bytes, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Such a port may be an input. The board now reads %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board now reads %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mask has been changed already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The packet’s type as four letters in double quotes, then its payload. The length byte is added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A packet is four letters and up to %1 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is larger than the limit of 16 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the I2C bus is not ready</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the I2C slave timed out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the I2C transfer is too long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I2C error %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not the answer to this I2C transfer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not the answer to an I2C scan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above 9600 baud without flow control, the board loses data after about 250 bytes, because this system delays its TCP acknowledgements.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a web page, not a memory image. Download the raw file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its %1 bytes would take %2, and there is only %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name must end in .bin, .hex or .s19, which chooses the format.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With its gaps filled, the image is larger than the limit of 16 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an Intel HEX record, which begins with a colon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A record follows the end record. Two files may have been joined.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record type %1 is unknown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record has the wrong length for its type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is cut short: it has no end record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more up to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a hexadecimal digit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record is cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record is longer than its length byte says.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The checksum is wrong: it is %1, and the record needs %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data at %1 lies outside the target, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file holds no data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record overlaps line %1, which gives %2 another value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not an S-record, which begins with S and the digit of a known type.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file should have %1 data records, and has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sensor bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new settings are stored. Switch the adapter off and on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has %1 bytes after its command, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it names the unknown mode %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it claims a length of %1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all is well</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its memory could not be written</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its memory could not be read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>that part of its memory is restricted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its memory is write-protected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the memory address is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the size of the memory block is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the virtual machine is running</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the virtual machine is stopped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the code address is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the size of the code is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the checksum of the code is wrong</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no code is loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the size of the interrupt data is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the program has not taken the interrupt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there was an unknown I2C error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>another master won the I2C bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there was an I2C bus error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the I2C write length is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the I2C read length is not valid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the I2C address was not acknowledged for writing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the I2C address was not acknowledged for reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the I2C data was not acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the I2C bus timed out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its I2C engine is busy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no such device is on the I2C bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>result %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the command is not allowed in its present mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not know that mode</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not hold the %1 bytes that were asked for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not account for the %1 bytes of the I2C transfer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Programming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A job broke off before it could put the adapter back into the mode “%1”. Set the mode yourself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New network settings are stored. They apply when the adapter is restarted (the action reinit).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the interrupt input fired</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write protection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>adapter’s EEPROM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The command, low byte first, then its parameters. Requests have no framing, so nothing is added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A request has 2 to %1 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter is a slave on someone’s bus, and will stop answering there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter takes the nearest speed that it can make.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It can be read in master mode only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own address as slave</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seven bits. It can be changed in slave mode only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interrupt input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill slave buffer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interrupt the master</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In slave mode: what the master reads next.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeps mode, slave address and bus speed over a power cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset I2C settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Master mode, slave address 0x7F and 100 kHz, saved at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The saved mode, slave address and bus speed are overwritten. As a slave, the adapter leaves its bus.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The I2C settings were reset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The slave address can be changed in slave mode only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The buffer takes 1 to %1 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The buffer can be filled in slave mode only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes in the slave buffer: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter is a slave on someone’s bus. For this it leaves slave mode, and does not answer there until it is put back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its count of I2C devices does not fit its length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stored. It applies when the adapter is restarted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No other device on the network may have this MAC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In steps of 5 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After its next restart the adapter answers on this port only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ports</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scan finds it on port 3000 only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program’s TCP port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program’s UDP port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keep-alive (0 is off)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Timers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program’s keep-alive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cable check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factory network settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the MAC back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They apply at the next restart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After its next restart the adapter is at 192.168.1.100, on its usual ports. Its MAC becomes all zeros unless it is written back. As a slave, it leaves its bus meanwhile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applies the stored network settings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All connections are closed, and the adapter takes its stored address and ports. As a slave, it leaves its bus meanwhile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the network setting</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It now reads %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The MAC may now be all zeros. It was %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The factory network settings are stored, with the MAC %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The factory network settings are stored, and the MAC is all zeros. It was %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter is restarting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The restart command was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the new settings may be stored, and would apply at its next restart. Set the address again before you switch it off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loaded and verified</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Code</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load and start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At boot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boot from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs the loaded code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program is running.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops the program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program is stopped.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Empties the code memory of a stopped machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The machine is reset, and has no code.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load stored</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops, and loads a program from the EEPROM.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stored program is loaded and verified.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send IRQ data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interrupts the program with these bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter took the request, but the program did not start, or ended at once.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter took the request, but the program did not stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An interrupt takes 1 to %1 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program took the interrupt data.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter’s memory is write-protected. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch memory.protect off first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the network configuration has %1 bytes, not %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The adapter’s present mask, %1, does not show in which byte order it takes addresses. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loading its factory network settings gives it a mask that does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relay box</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Heater</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From do0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From do1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From ao0</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch it off and on, and scan. If it uses DHCP, switch that off in its web page first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module is write-protected. Switch its write protection off, and try again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it is not a DEDITEC reply</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its job ID belongs to no waiting request</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>block %1 is not marked as such</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it wants encryption, which Pinbench does not offer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the command is illegal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the request has the wrong length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the header is bad</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the address is illegal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it had an I/O error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it wants encryption or other rights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the request failed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>error %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DEDITEC module %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module did not confirm “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was applied, but part of the new settings may be stored. Set the address again before you switch the module off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output time-out is armed. Pinbench’s traffic probably feeds it: that hides a dead controller, and disconnecting may switch the outputs off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output time-out has tripped, and has switched the outputs off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module reports more than 256 of these, which cannot be, so they are left out: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output time-out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set it before arming.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module cannot report this.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Once armed, the module switches its outputs off when it hears nothing for the set time. Pinbench’s traffic probably feeds it: that hides a dead controller, and disconnecting may trip it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Armed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tripped</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Command (R or W) and width (B, W, L, X or M) in double quotes, the address, then any data. Header, job ID and length are added.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its range is one that Pinbench does not know</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module keeps its range when it lacks the new one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A new range gives the stored value a new meaning: 0 V in 0 to 10 V is −10 V in ±10 V. The output jumps until Pinbench has rewritten the value, one request later. If the new range cannot make it, the output goes as near to 0 as it can.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range of %1 is unknown, or another program has just changed it. Nothing was written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The range has changed, so check the output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no sensor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where their levels lie beside outputs and inputs is not documented, so they are left alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does not read as it was written, so it may be an input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Directions of ttl%1 to ttl%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A bit for each pin, such as 0x0F. 1 is an output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This sets the direction of all these pins at once, and cannot be read back. That 1 means output is inferred, not documented. New outputs drive the levels that were written last.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output time-out may have tripped, or another program may be writing to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch for a time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module switches it back by itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take change flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lists the inputs that changed since the flags were last read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the flags clears them, so a controller that relies on them misses these changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The module took the order to hold %1 at %2 for %3 ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No input has changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Last latched</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The count is lost to every other program that uses it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read and reset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sets one counter to 0, and says where it stood.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latch all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Takes all counts at the same instant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latch and reset all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same, and sets them to 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cnt%1 stood at %2, and was reset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Latched: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An access has 1, 2, 4 or 8 bytes, not %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The access runs past the last register, 0xFFFF.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not valid: old firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>set and clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>timed output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>counter latch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>output time-out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outputs %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Features</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scratch byte</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the change flags clears them, also for every other program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading here resets the counter, also for every other program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing here sets the directions of TTL pins, not a counter, and cannot be read back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinbench cannot tell what this does, and does not read it back. Many registers mean one thing when read and another when written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TTL pins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D/A channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A/D channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steppers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Input counters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>48-bit counters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pulse generators</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PWM channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, 18 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be read or is overruled at present, so it could not be put back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pins and settings that the check changed were put back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was not written, because it would be over the limit of 16 MiB.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::ActionRow</name>
    <message>
        <source>%1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not filled in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::AddBoardDialog</name>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use &amp;UDP instead of TCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Host</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IP address or host name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Optional; not written to the board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The factory address is %1. Add :PORT if it is not %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::AddressChange</name>
    <message>
        <source>Sending the new address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for the board at %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was there already, and nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board does not answer. Check the MAC, that no router lies in between, and that this computer has an address in the new subnet. Then scan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board reports %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board answers at %1, but its name was not set. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another board answers at %1 now. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards of this model answer both there and at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board answers neither there nor at %1. Give this computer an address in the new subnet, and scan or probe.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::AddressForm</name>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>IP address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DHCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take the address from DHCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as it is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>off</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::AddressPlanner</name>
    <message>
        <source>Connecting to %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board at %1 is not %2 any more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking at what is on the network…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checking that the new addresses are free…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Addressing</name>
    <message>
        <source>Stopped before this board. Nothing was sent to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board that has to make way for this one has not moved. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is locked. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock it to make changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped. The board may already have the new address: scan to see.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::AnalogPanel</name>
    <message>
        <source>Scaling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switch it on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>10 seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>30 seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>5 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>30 minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>2 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>10 hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as PNG…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analog inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board’s analog converter is off, so there are no readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cursor at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wheel zooms time, Ctrl+wheel values; drag to pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saving the chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The chart could not be turned into a picture.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::AssignDialog</name>
    <message>
        <source>Address many boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Now</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as it is, if that suits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load address list…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load address list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>or</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load an address list: a CSV file with the columns mac, address and mask, and perhaps gateway and name. Or select boards in a scan first, to number them in turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the first address. The boards get it and the following ones, in this order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the plan. That looks for the boards and at the new addresses, and changes nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Already there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ready, after row %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards to change: %1. Boards that cannot be changed: %2. Nothing has been sent yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Confirmed: %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See each row. Checking and applying the plan again leaves the confirmed ones alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::BoardControl</name>
    <message>
        <source>Confirm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go ahead</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Setting %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on “%2” (%3)?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 failed. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 was cancelled. %3</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::BoardHeader</name>
    <message>
        <source>Disconnected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While locked, Pinbench changes nothing on this board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move this board to its own window, or back</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UDP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connected, %1 ms</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::BoardList</name>
    <message>
        <source>Filter…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Filter the boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>BENCH</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FOUND</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fix</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>locked</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::BoardPage</name>
    <message>
        <source>The board’s panels appear as soon as it answers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Panels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board at this address is not the same as before, or is fitted differently. Check it before you switch anything.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I/O</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analog</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Registers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2 is offline, and the values below are old. %3 Pinbench keeps trying.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2 cannot be reached. %3 Pinbench keeps trying.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Analog out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Counters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PWM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>I2C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VM</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Broadcaster</name>
    <message>
        <source>Nothing could be sent to %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the cable and the adapter’s address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board did not answer.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Capture</name>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::ChannelCard</name>
    <message>
        <source>Label of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::ChannelTable</name>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At cursor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Max</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click to edit. Shown value = reading × scale + offset.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A scale of 0 would hide the reading.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::CheckDialog</name>
    <message>
        <source>Go on after a failed step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PDF (*.pdf);;Web page (*.html);;JSON (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your name, for the report</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load a plan or add steps, or check the wiring without one. Afterwards the pins are put back as they were.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is not connected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The plan has no steps.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the plan on %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report was saved to %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Putting the pins back…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finish</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Device</name>
    <message>
        <source>The board is locked. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock it to make changes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board is not connected. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The write may or may not have happened. It was not repeated, and the board cannot be read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The write was not repeated. The board now reports %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board has no action named “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It may or may not have happened, and was not repeated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a value for “%2”: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It has not come back at this address. Check its mode when you find it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::EventLog</name>
    <message>
        <source>Received</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>digital</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>analog</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>counter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>loss</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::EventsPanel</name>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Subscribe to fewer, or slower, signals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Listen to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subscribing changes nothing on the board. Analog marks are set under Analog, and counter limits under Counters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection ended. Events are missed until it is back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No events yet. Choose on the left what to listen to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events: %1, of which the last %2 are kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::HexDocument</name>
    <message>
        <source>%1 cannot be changed: only %2 is writable.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::HexEditor</name>
    <message>
        <source>Type hexadecimal bytes, or text in double quotes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>5a a5, or &quot;text&quot;</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill selection</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type over a byte to change it. F6 moves between hex and text, and F3 finds the next.

Underlined: not written yet
Boxed: differs
Shaded: read-only
··: not read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 lies outside %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 does not occur in what has been read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 bytes</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::HexView</name>
    <message>
        <source>Memory contents</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>not read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Part of the selection has not been read.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::I2cPanel</name>
    <message>
        <source>Command</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transcript</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan the bus to see which chips answer. Then click one, or type a command.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As for i2ctransfer: w1@0x50 0x00 r8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who is on the bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address (7-bit, hex)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes to write (hex)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes to read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write, then read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One transaction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are no bytes to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan the I2C bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing answers. Check power, SDA, SCL and their pull-ups.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the I2C bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::IoPanel</name>
    <message>
        <source>Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click “in ▾” to make a pin an output, then click its switch. Keys: arrows move, Space switches, Enter opens the menu, F2 edits the label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a switch to change an output. Keys: arrows move, Space switches, F2 edits the label.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::JobBar</name>
    <message>
        <source>Progress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::JobBars</name>
    <message>
        <source>Apply again…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Forget profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board no longer matches the profile “%1”, in %2. It may have lost power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recording to %1. Rows: %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Link</name>
    <message>
        <source>The board is not connected. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a datagram is cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The reply is not valid: %1 (it begins %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the model and the port: something else may be answering there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the board’s power, its cable and the address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing accepted the connection within %1 ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board did not answer within %1 ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board’s reply was still incomplete after %1 ms.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::LiveWidget</name>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sending…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stale</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Add board…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;demo bench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own &amp;window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Close board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Scan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Filter boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Pinbench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Toolbar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan (F5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The demo bench could not start. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your name for this board. It is not written to the board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>About Pinbench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinbench %1, a control panel for Ethernet I/O boards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It follows the vendors’ manuals, and has been tried against simulators only, never on a real board.

Built with Qt %1. Qt Charts is under the GPL 3.0 or a commercial licence.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Poll r&amp;ate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set a&amp;ddress…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save profile…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply &amp;profile…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run chec&amp;k…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Record…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address &amp;many boards…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address &amp;history</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has not answered yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is being recorded already. Stop that first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The memory edits of %1 have not been written to the board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording of %1 would stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close %1?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::MemoryPanel</name>
    <message>
        <source>Memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at I2C address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the chip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 KiB</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the board, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 chip, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chip address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verify</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revert changes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose the chip that is on the bus. Pinbench does not probe for it, because a two-byte address sent to a one-byte chip writes to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>● Bytes not written yet: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use the I2C bus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading the %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The memory held these bytes already.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Written and verified: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is nothing to verify yet. Read the memory, or import a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verifying the %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The memory holds what the editor shows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The memory differs from what the editor showed at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The import</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imported %1 into the editor. Nothing is written until you press “Write changes”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read the memory first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was exported to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The export</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every byte of the file is as the editor shows it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file differs from the editor at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The comparison</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::MessageBar</name>
    <message>
        <source>Dismiss message</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::PageStack</name>
    <message>
        <source>This board is in its own window. Close that window to bring it back here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::PinTile</name>
    <message>
        <source>direction unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>level unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>stale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>preset high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sending…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ON</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::PlanEditor</name>
    <message>
        <source>Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt);;All files (*)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save plan…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New plan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, changed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard the changes to the plan?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They have not been saved.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select the step to change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::PortCard</name>
    <message>
        <source>%1 in hexadecimal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first pin is the lowest bit. A typed value changes the outputs only.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only the outputs of %1 were written. Its inputs show what is wired to them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make output, starting off (0)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make output, starting on (1)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::ProfileDialog</name>
    <message>
        <source>No profile is loaded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply to the ticked boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare and apply a profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load profile…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Status</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On the board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load a profile. It is compared with each open board of this kind, which changes nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile “%1”, for the %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been written. Applying writes the differences from the top down, and can switch outputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It matches the profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Apply “%1” to %2?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile was applied and read back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards that did not get the whole profile: %1. See their rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Applying…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It matches the profile. Values written: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Differences of %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::ProgramCard</name>
    <message>
        <source>Open or drop a HEX or binary file from SDCC or Keil.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Store in EEPROM at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start at boot</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>EEPROM address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops the machine, loads the program and verifies it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open program</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file was rebuilt at %1. Upload it to run the new program.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 of %2 bytes, checksum %3. Used: %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The upload</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::RangeMap</name>
    <message>
        <source>Map of the used ranges</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::RawPanel</name>
    <message>
        <source>Send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payload</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requests and answers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What you send, and what the board answers, appears here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type hexadecimal bytes, and ASCII in double quotes. The request is sent once, as typed: Pinbench does not check what it does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The raw request</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::ReachPicker</name>
    <message>
        <source>Network adapter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All adapters</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demo bench only</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::RecordDialog</name>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Use my labels, scales and units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semicolons and decimal commas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row for every poll, each %1 ms</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row a second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row every 10 seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A row a minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording goes on behind any panel or board. Time offline gives empty rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This board has no channels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick at least one channel.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Record to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Recorder</name>
    <message>
        <source>Another board answers at the address now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no channel to record.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk reports an error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording to %1 has stopped. %2 Whole rows in the file: %3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::RegisterTable</name>
    <message>
        <source>Not read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Access</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value (hex)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read, write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (stale)</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::RegistersPanel</name>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Named registers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Double-click a value, or press F2 on it, to write it. Bytes are shown most significant first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Register address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Register value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Any register</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address (hex)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value (hex)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading a register</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Read register %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading register %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the value in bytes must be %1, not %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing a register</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing register %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 was written to register %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write %1 to register %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::RequestQueue</name>
    <message>
        <source>Too many requests are waiting for the board. This one was not sent.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::SaveProfileDialog</name>
    <message>
        <source>Also the levels of the outputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also the board’s memory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A profile holds the board’s settings, to give them to other boards of its model. Name, MAC and address are never part of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also the levels of these ports, if you know them to be outputs. The board cannot tell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Saved. Settings: %1. Output levels: %2. Bytes of memory: %3.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::ScanMap</name>
    <message>
        <source>8-bit form: %1 to write, %2 to read</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan map</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::ScanPage</name>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MAC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adapter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found boards</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set address by MAC…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add by address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Board not listed?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What to check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factory addresses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asking %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No board answered on %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Select several boards to address them in turn.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export the list</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subnet to probe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Probe subnet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connects to every host of the subnet on the boards’ ports, and only reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the subnet to probe, such as 192.168.1.0/24.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list was copied. It can be pasted into a spreadsheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The list was saved to %1. With new addresses typed in, it serves as an address list.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boards found: %1. Asked: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Address %1 boards…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Scanner</name>
    <message>
        <source>Check the board’s power and its link light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A firewall on this computer may drop the answers, which come by UDP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waiting for DHCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>other subnet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>shares its address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>locked</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broadcasts do not cross a router, and some boards answer none. Plug into the board’s own switch, probe its subnet, or add it by address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linux drops answers from another subnet while its reverse-path filter is on (sysctl net.ipv4.conf.all.rp_filter, and the adapter’s own). Switch that off, or give the adapter a second address in the board’s subnet.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::SetAddressDialog</name>
    <message>
        <source>Board</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another %1, by the MAC on its label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MAC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 already has the address %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the new address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>History…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinbench checks that the address is free, writes old and new into the history, stores the address on the board with any unsaved settings, and looks for the board there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is offline. Scan for it first, or call it by its MAC if it is of this model.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the MAC from the board’s label. Boards of the other models must be found by a scan first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set address anyway</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::SettingsPanel</name>
    <message>
        <source>Identity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Model</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MAC</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lost at power-off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Changed, and lost at power-off unless saved: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Simulator</name>
    <message>
        <source>The board stays at %1: it cannot leave loopback for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board stays at %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::StartPage</name>
    <message>
        <source>Commission Ethernet I/O boards and set their addresses. Opening a board changes nothing on it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scan the network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Find the boards on this computer’s adapters, by broadcast.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a board by address</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick its model, and type its IP address or host name.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try the demo bench</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated boards that stay inside this computer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Works with: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::StepForm</name>
    <message>
        <source>Action</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Note or question</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pick a channel or a setting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The value is the time in milliseconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The target is a 7-bit address, such as 0x48.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The step passes if the operator answers yes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Stream</name>
    <message>
        <source>Nothing accepted the connection to port %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else may hold the port, which takes one user at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board turned the connection to port %1 away.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Someone else holds the port, which takes one user at a time, or all the board’s connections are in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does that when the port has been idle for its time-out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes not sent: %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::StripChart</name>
    <message>
        <source>Chart of the analog inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plus and minus zoom, the arrows pan, Space pauses, Home resets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds from the pause</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds from now</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Terminal</name>
    <message>
        <source>Transport</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hex</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text to send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line ending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The port was closed, because the board was disconnected.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TCP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>UDP</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clear</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save what was received</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped. Bytes not sent: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No ending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open port %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close port</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop (%1 bytes left)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Send file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bytes, such as 02 41 0d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Text; the up arrow brings back earlier lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last %1 bytes received were saved to %2.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::TerminalScreen</name>
    <message>
        <source>Terminal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the port. What is sent (→) and received (←) appears here.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::ValueEditor</name>
    <message>
        <source>%1 (%2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sending…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>● not saved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::VmPanel</name>
    <message>
        <source>Machine</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VM DATA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the program sends over the command connection appears here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The program’s own port</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Waveform</name>
    <message>
        <source>Waveform</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Wire</name>
    <message>
        <source>The host name “%1” was not found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check its spelling, or use the IP address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The connection to port %1 was refused.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the address, the model and the port.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board closed the connection.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It may have restarted, or all its connections may be in use.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The network reports: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the cable, and that this computer has an address in the board’s subnet.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::WiringCheck</name>
    <message>
        <source>Wiring check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board was lost, so this check cannot pass. Finish it, and start again.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>moves alone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>works</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>did not move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>moved to %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>moved together with %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>While %1 was switched.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be switched: the board is locked or offline, or the pin is no longer an output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>does not work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Judged by the operator.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::WiringPage</name>
    <message>
        <source>Switch this output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It works</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It does not work</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This input does not move</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Try this pin again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pin</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Label</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Direction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pins</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This check needs no plan. Press Start, and work each switch or sensor. No output is switched until you ask for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is switched over. Does the right thing respond? Your answer switches it back.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tick the pins that are wired. Work each switch or sensor, one at a time, and Pinbench ticks off the input that moves. Select each output to switch it.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::WorkspaceKeeper</name>
    <message>
        <source>The present state will not come back after a restart. %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::WorkspaceMenu</name>
    <message>
        <source>&amp;New workspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open workspace…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open workspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Workspaces (*.pinbench)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;example workspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save workspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;workspace as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last state could not be brought back. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Discard the changes to the workspace?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its boards, names and labels have not been saved as they are now.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save workspace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>State that was set aside</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::cli::Context</name>
    <message>
        <source>Nothing was sent. Add --yes to go ahead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 of %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go ahead?</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
