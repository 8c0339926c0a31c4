<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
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
        <source>%1 is outside the subnet of %2. Give it an address with set-ip and its MAC.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is simulated.</source>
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
        <source>%1 is an input. It is preset to drive %2 as an output.</source>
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
        <source>The board moves to %1, and keeps that address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a board a new address, and look for it there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The new gateway, for boards that have one.</source>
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
        <source>A board to open, such as fmodtcp://192.168.1.40.</source>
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
        <source>The address was sent, but the board was not found at %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 has no gateway setting.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 cannot be called by its MAC. Use its present address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is a group address, not the MAC of one board.</source>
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
        <source>Checking that %1 is free…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinbench cannot change the address of this board.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The board at %1 is not %2 any more. Nothing was changed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sending the new address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking for the board at %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It may hold the new one, and take it when its last connection closes or when it restarts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It no longer answers at %1 either. Give this computer an address in the new subnet, and scan.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Looking at what is on the network…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the MAC, and that no router lies between the board and this computer. %1</source>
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
    <name>pinbench::Bench</name>
    <message>
        <source>The board is locked. Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unlock it to make changes.</source>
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
        <source>other subnet</source>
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
</context>
<context>
    <name>pinbench::Capture</name>
    <message>
        <source>Cannot write %1: %2.</source>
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
        <translation>&amp;Datei</translation>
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
        <source>Set &amp;address…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename…</source>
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
        <source>simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>other subnet: set its address</source>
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
        <source>Boards found on %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>pinbench::Scanner</name>
    <message>
        <source>Nothing could be sent to %1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the cable and the adapter’s address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check the board’s power and its link light.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A firewall on this computer may drop the answers, which come by UDP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Broadcasts do not cross a router. Plug into the board’s own switch, or add it by address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linux drops answers from another subnet while its reverse-path filter is on (sysctl net.ipv4.conf.all.rp_filter, and the adapter’s own). Such a board can still be given an address by the MAC on its label.</source>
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
        <source>unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pinbench closes its connection, stores the address on the board along with any unsaved settings, and looks for the board there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The address is sent by broadcast, so the board may be in any subnet. It is saved at once, and Pinbench then looks for the board there.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 already has the address %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the MAC from the board’s label.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type the new address.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stopped. The board may already have the new address: scan to see.</source>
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
    <name>pinbench::cli::Context</name>
    <message>
        <source>Nothing was sent. Add --yes to go ahead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go ahead? [y/N]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
