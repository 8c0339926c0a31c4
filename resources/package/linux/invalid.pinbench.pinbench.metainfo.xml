<?xml version="1.0" encoding="UTF-8"?>
<!-- The id has to be a reversed domain name. The project has no domain, hence the reserved ".invalid". -->
<component type="desktop-application">
  <id>invalid.pinbench.pinbench</id>
  <!-- Of this file alone. AppStream takes none without it. -->
  <metadata_license>CC0-1.0</metadata_license>
  <name>Pinbench</name>
  <summary>Find, set up and test Ethernet I/O boards</summary>
  <summary xml:lang="de">Ethernet-E/A-Boards finden, einrichten und prüfen</summary>
  <summary xml:lang="fr">Trouver, configurer et tester des cartes d’E/S Ethernet</summary>
  <developer_name>Pinbench developers</developer_name>
  <developer_name xml:lang="de">Pinbench-Entwickler</developer_name>
  <developer_name xml:lang="fr">Développeurs de Pinbench</developer_name>
  <description>
    <p>
      Pinbench is one control panel for five families of Ethernet I/O boards: FiveCo FMod-TCP, Winford ETH32,
      DEDITEC RO-ETH, ACCES ETH-DIO-48 and the Coptonix LAN I2C Adapter VM. It finds boards, gives them
      addresses, and works their pins, analog channels, counters, PWM, I2C buses and memories. With Modbus TCP
      modules too, it takes a cabinet from its I/O list through checkout and recordings to a signed report.
    </p>
    <p xml:lang="de">
      Pinbench ist eine Bedienoberfläche für fünf Familien von Ethernet-E/A-Boards: FiveCo FMod-TCP, Winford ETH32,
      DEDITEC RO-ETH, ACCES ETH-DIO-48 und den Coptonix LAN I2C Adapter VM. Es findet Boards, vergibt
      Adressen und bedient Pins, Analogkanäle, Zähler, PWM, I2C-Busse und Speicher. Auch mit Modbus-TCP-Modulen
      führt es einen Schaltschrank von der E/A-Liste über Signalprüfung und Aufzeichnung zum unterschriebenen Bericht.
    </p>
    <p xml:lang="fr">
      Pinbench est un panneau de commande pour cinq familles de cartes d’E/S Ethernet : FiveCo FMod-TCP, Winford
      ETH32, DEDITEC RO-ETH, ACCES ETH-DIO-48 et le Coptonix LAN I2C Adapter VM. Il trouve les cartes, leur
      attribue des adresses et pilote leurs broches, voies analogiques, compteurs, PWM, bus I2C et mémoires.
      Avec des modules Modbus TCP aussi, il mène une armoire de sa liste d’E/S au rapport signé, en passant par le
      contrôle des signaux et les enregistrements.
    </p>
    <p>
      A simulated demo bench is built in. The drivers are tested only against simulators, not on real hardware.
    </p>
    <p xml:lang="de">
      Ein simulierter Demo-Aufbau ist eingebaut. Die Treiber sind nur mit Simulatoren getestet, nicht an
      echter Hardware.
    </p>
    <p xml:lang="fr">
      Un banc de démo simulé est intégré. Les pilotes ne sont testés qu’avec des simulateurs, pas sur
      du matériel réel.
    </p>
    <p>Pinbench uses Qt Charts, which Qt offers under the GPL 3.0 or commercially.</p>
    <p xml:lang="de">Pinbench verwendet Qt Charts, das Qt unter der GPL 3.0 oder kommerziell anbietet.</p>
    <p xml:lang="fr">Pinbench utilise Qt Charts, que Qt propose sous licence GPL 3.0 ou commerciale.</p>
  </description>
  <launchable type="desktop-id">pinbench.desktop</launchable>
  <provides>
    <binary>pinbench</binary>
    <binary>pinbench-cli</binary>
    <binary>pinbench-sim</binary>
    <mediatype>application/x-pinbench-workspace</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
