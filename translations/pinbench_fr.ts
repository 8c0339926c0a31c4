<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Tr</name>
    <message>
        <source>%1 is a loopback address, which only a simulated board that is already on loopback can take.</source>
        <translation>%1 est une adresse de bouclage, que seule une carte simulée déjà sur l’interface de bouclage peut prendre.</translation>
    </message>
    <message>
        <source>%1 has no parameter “%2”.</source>
        <translation>%1 n’a pas de paramètre «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>This board has no action “%1”. It has: %2.</source>
        <translation>Cette carte n’a pas d’action «&#xa0;%1&#xa0;». Actions disponibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Run one of the actions that info lists.</source>
        <translation>Exécuter l’une des actions listées par info.</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>lecture seule</translation>
    </message>
    <message>
        <source>List a board’s identity, channels, settings and actions.</source>
        <translation>Lister l’identité, les voies, les réglages et les actions d’une carte.</translation>
    </message>
    <message>
        <source>Print the result as JSON.</source>
        <translation>Afficher le résultat en JSON.</translation>
    </message>
    <message>
        <source>How long to wait for each answer.</source>
        <translation>Délai d’attente de chaque réponse.</translation>
    </message>
    <message>
        <source>Save all traffic for Wireshark.</source>
        <translation>Sauvegarder tout le trafic pour Wireshark.</translation>
    </message>
    <message>
        <source>Go ahead with what would need confirming.</source>
        <translation>Exécuter d’office ce qui demanderait une confirmation.</translation>
    </message>
    <message>
        <source>Show this help, or a command’s.</source>
        <translation>Afficher cette aide, ou celle d’une commande.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>Usage: pinbench-cli COMMAND ...</source>
        <translation>Utilisation&#xa0;: pinbench-cli COMMAND ...</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>Options&#xa0;:</translation>
    </message>
    <message>
        <source>An ADDRESS is SCHEME://HOST[:PORT], such as fmodtcp://192.168.1.40.</source>
        <translation>ADDRESS s’écrit SCHEME://HOST[:PORT], par exemple fmodtcp://192.168.1.40.</translation>
    </message>
    <message>
        <source>Usage: pinbench-cli %1</source>
        <translation>Utilisation&#xa0;: pinbench-cli %1</translation>
    </message>
    <message>
        <source>%1 does not take --%2.</source>
        <translation>%1 n’accepte pas --%2.</translation>
    </message>
    <message>
        <source>An argument is missing.</source>
        <translation>Il manque un argument.</translation>
    </message>
    <message>
        <source>There are too many arguments.</source>
        <translation>Il y a trop d’arguments.</translation>
    </message>
    <message>
        <source>See pinbench-cli --help.</source>
        <translation>Voir pinbench-cli --help.</translation>
    </message>
    <message>
        <source>There is no command “%1”.</source>
        <translation>La commande «&#xa0;%1&#xa0;» n’existe pas.</translation>
    </message>
    <message>
        <source>The host name “%1” was not found.</source>
        <translation>Le nom d’hôte «&#xa0;%1&#xa0;» est introuvable.</translation>
    </message>
    <message>
        <source>No board answered on %1.</source>
        <translation>Aucune carte n’a répondu (%1).</translation>
    </message>
    <message>
        <source>Find boards. Prints address, MAC, model, firmware and name.</source>
        <translation>Rechercher des cartes. Affiche adresse, MAC, modèle, firmware et nom.</translation>
    </message>
    <message>
        <source>Ask this host, and broadcast nothing.</source>
        <translation>Interroger cet hôte, sans rien diffuser.</translation>
    </message>
    <message>
        <source>Setting %1 failed. %2</source>
        <translation>Le réglage de %1 a échoué. %2</translation>
    </message>
    <message>
        <source>Written before that: %1. Nothing after it was sent.</source>
        <translation>Écrit auparavant&#xa0;: %1. Rien de ce qui suit n’a été envoyé.</translation>
    </message>
    <message>
        <source>%1 is lost at power-off until you run the save action.</source>
        <translation>%1 sera perdu à la mise hors tension tant que l’action save n’est pas exécutée.</translation>
    </message>
    <message>
        <source>%1 is not kept by the board, and ends with this command.</source>
        <translation>%1 n’est pas conservé par la carte et prend fin avec cette commande.</translation>
    </message>
    <message>
        <source>“%1” is not NAME=VALUE.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas de la forme NAME=VALUE.</translation>
    </message>
    <message>
        <source>Write channels and settings in the order given, and read them back.</source>
        <translation>Écrire des voies et des réglages dans l’ordre donné, puis les relire.</translation>
    </message>
    <message>
        <source>Give a board a new address, and look for it there.</source>
        <translation>Donner une nouvelle adresse à une carte, puis l’y rechercher.</translation>
    </message>
    <message>
        <source>There is no translation “%1”. There are: %2.</source>
        <translation>La traduction «&#xa0;%1&#xa0;» n’existe pas. Traductions disponibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>A control panel for Ethernet I/O boards.</source>
        <translation>Un panneau de commande pour cartes d’E/S Ethernet.</translation>
    </message>
    <message>
        <source>Open the simulated demo bench.</source>
        <translation>Ouvrir le banc de démo simulé.</translation>
    </message>
    <message>
        <source>Use this language: en, de or fr.</source>
        <translation>Utiliser cette langue&#xa0;: en, de ou fr.</translation>
    </message>
    <message>
        <source>Serves simulated boards until it is stopped.</source>
        <translation>Fait fonctionner des cartes simulées jusqu’à son arrêt.</translation>
    </message>
    <message>
        <source>Hold back the answers to each arriving segment.</source>
        <translation>Retarder les réponses à chaque segment reçu.</translation>
    </message>
    <message>
        <source>Such as fmodtcp://127.0.0.2. Without any, the demo bench is served.</source>
        <translation>Par exemple fmodtcp://127.0.0.2. À défaut, le banc de démo est simulé.</translation>
    </message>
    <message>
        <source>“%1” is not a board address. Write SCHEME://HOST, where the scheme is one of %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse de carte. Écrivez SCHEME://HOST, où SCHEME est à choisir parmi %2.</translation>
    </message>
    <message>
        <source>“%1” is not a port. Use a number from 1 to 65535.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un port. Utilisez un nombre de 1 à 65535.</translation>
    </message>
    <message>
        <source>The host is missing. Give the board’s IP address or its host name.</source>
        <translation>L’hôte manque. Indiquez l’adresse IP ou le nom d’hôte de la carte.</translation>
    </message>
    <message>
        <source>%1 is not the address of a single board.</source>
        <translation>%1 n’est pas l’adresse d’une carte unique.</translation>
    </message>
    <message>
        <source>“%1” is neither an IP address nor a host name.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni une adresse IP ni un nom d’hôte.</translation>
    </message>
    <message>
        <source>The board took the write, but %1 did not change as asked.</source>
        <translation>La carte a accepté l’écriture, mais %1 n’a pas changé comme demandé.</translation>
    </message>
    <message>
        <source>The reply is not valid: %1.</source>
        <translation>La réponse n’est pas valide&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Check the model and the port: something else may be answering there.</source>
        <translation>Vérifiez le modèle et le port&#xa0;: c’est peut-être un autre appareil qui répond.</translation>
    </message>
    <message>
        <source>“%1” is not a MAC address. It has six pairs of digits, such as 00:50:c2:30:81:00.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse MAC. Il faut six paires de chiffres, par exemple 00:50:c2:30:81:00.</translation>
    </message>
    <message>
        <source>“%1” is not an IP address. It has four numbers from 0 to 255, such as 192.168.1.40.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse IP. Il faut quatre nombres de 0 à 255, par exemple 192.168.1.40.</translation>
    </message>
    <message>
        <source>“%1” is not a subnet mask. Write it as 255.255.255.0 or as 24.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un masque de sous-réseau. Écrivez-le sous la forme 255.255.255.0 ou 24.</translation>
    </message>
    <message>
        <source>“%1” has no mask. Add the prefix length, such as %1/24.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de masque. Ajoutez la longueur du préfixe, par exemple %1/24.</translation>
    </message>
    <message>
        <source>The mask %1 has holes: its 1 bits must all come first.</source>
        <translation>Le masque %1 a des trous&#xa0;: tous ses bits à 1 doivent être en tête.</translation>
    </message>
    <message>
        <source>The prefix length %1 cannot work. Use 1 to 30; 24 is the most common.</source>
        <translation>La longueur de préfixe %1 est inutilisable. Choisissez de 1 à 30&#xa0;; 24 est la plus courante.</translation>
    </message>
    <message>
        <source>%1 is a multicast or reserved address, which no board can have.</source>
        <translation>%1 est une adresse multicast ou réservée, qu’aucune carte ne peut avoir.</translation>
    </message>
    <message>
        <source>%1 is the network address of its subnet.</source>
        <translation>%1 est l’adresse réseau de son sous-réseau.</translation>
    </message>
    <message>
        <source>%1 is the broadcast address of its subnet.</source>
        <translation>%1 est l’adresse de diffusion de son sous-réseau.</translation>
    </message>
    <message>
        <source>The gateway %1 is outside the subnet of %2.</source>
        <translation>La passerelle %1 est hors du sous-réseau de %2.</translation>
    </message>
    <message>
        <source>The board cannot be its own gateway.</source>
        <translation>La carte ne peut pas être sa propre passerelle.</translation>
    </message>
    <message>
        <source>This board has no channel or setting named “%1”.</source>
        <translation>Cette carte n’a ni voie ni réglage nommé «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>%1 is changed by Set address in the window, or by set-ip.</source>
        <translation>%1 se modifie par «&#xa0;Définir l’adresse&#xa0;» dans la fenêtre, ou par set-ip.</translation>
    </message>
    <message>
        <source>%1 can only be read.</source>
        <translation>%1 est en lecture seule.</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>“%1” is not allowed. Allowed: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas admis. Valeurs admises&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Désactivé</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Activé</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 ou %2</translation>
    </message>
    <message>
        <source>%1 to %2, whole numbers</source>
        <translation>%1 à %2, nombres entiers</translation>
    </message>
    <message>
        <source>up to %1 plain ASCII characters</source>
        <translation>jusqu’à %1 caractères ASCII simples</translation>
    </message>
    <message>
        <source>Another board (%1) already has the address %2. Nothing was changed.</source>
        <translation>Une autre carte (%1) a déjà l’adresse %2. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Confirmed: the board answers at %1.</source>
        <translation>Confirmé&#xa0;: la carte répond à l’adresse %1.</translation>
    </message>
    <message>
        <source>The board is still at its old address, %1. %2</source>
        <translation>La carte est toujours à son ancienne adresse, %1. %2</translation>
    </message>
    <message>
        <source>The %1 has no gateway setting.</source>
        <translation>Le modèle %1 n’a pas de réglage de passerelle.</translation>
    </message>
    <message>
        <source>%1 is this computer’s own address, on %2.</source>
        <translation>%1 est l’adresse de cet ordinateur, sur %2.</translation>
    </message>
    <message>
        <source>%1 is outside this computer’s subnets, so the board may be out of reach afterwards.</source>
        <translation>%1 est hors des sous-réseaux de cet ordinateur&#xa0;: la carte risque d’être injoignable ensuite.</translation>
    </message>
    <message>
        <source>The board keeps its address while any program or browser is connected to it. Close those and try again.</source>
        <translation>La carte garde son adresse tant qu’un programme ou un navigateur y est connecté. Fermez-les et réessayez.</translation>
    </message>
    <message>
        <source>FiveCo’s manual says that no part of the address should be 0 or 255.</source>
        <translation>Selon le manuel de FiveCo, aucune partie de l’adresse ne devrait valoir 0 ou 255.</translation>
    </message>
    <message>
        <source>Pump skid</source>
        <translation>Skid de pompage</translation>
    </message>
    <message>
        <source>Tank level</source>
        <translation>Niveau cuve</translation>
    </message>
    <message>
        <source>its function is %1, not %2</source>
        <translation>sa fonction est %1, et non %2</translation>
    </message>
    <message>
        <source>it holds %1, which was not asked for</source>
        <translation>elle contient %1, qui n’a pas été demandé</translation>
    </message>
    <message>
        <source>The board gave no value for %1.</source>
        <translation>La carte n’a fourni aucune valeur pour %1.</translation>
    </message>
    <message>
        <source>It now holds %1.</source>
        <translation>Il contient maintenant %1.</translation>
    </message>
    <message>
        <source>it is not a FiveCo frame</source>
        <translation>ce n’est pas une trame FiveCo</translation>
    </message>
    <message>
        <source>it claims %1 bytes of parameters, and the most is %2</source>
        <translation>elle annonce %1 octets de paramètres, pour un maximum de %2</translation>
    </message>
    <message>
        <source>its checksum is wrong</source>
        <translation>sa somme de contrôle est fausse</translation>
    </message>
    <message>
        <source>The reply is not valid: the value of %1 is cut short.</source>
        <translation>La réponse n’est pas valide&#xa0;: la valeur de %1 est tronquée.</translation>
    </message>
    <message>
        <source>Something may be holding the line, or another program may be writing to it.</source>
        <translation>Quelque chose force peut-être la ligne, ou un autre programme y écrit.</translation>
    </message>
    <message>
        <source>It is now an output, but not at the level that it was given.</source>
        <translation>La broche est maintenant une sortie, mais pas au niveau demandé.</translation>
    </message>
    <message>
        <source>The board is restarting.</source>
        <translation>La carte redémarre.</translation>
    </message>
    <message>
        <source>The board took the restart command.</source>
        <translation>La carte a accepté la commande de redémarrage.</translation>
    </message>
    <message>
        <source>The restart command was sent, and the board went silent without confirming it.</source>
        <translation>La commande de redémarrage a été envoyée, et la carte a cessé de répondre sans la confirmer.</translation>
    </message>
    <message>
        <source>Another program is connected to the board, which keeps it from changing its address. Nothing was changed.</source>
        <translation>Un autre programme est connecté à la carte, ce qui l’empêche de changer d’adresse. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Close that program or browser page, or wait for the board’s idle time-out.</source>
        <translation>Fermez ce programme ou cette page de navigateur, ou attendez la fin du délai d’inactivité de la carte.</translation>
    </message>
    <message>
        <source>The function (two bytes), then its parameters. Transaction ID, length and checksum are added.</source>
        <translation>La fonction (deux octets), puis ses paramètres. L’ID de transaction, la longueur et la somme de contrôle sont ajoutés.</translation>
    </message>
    <message>
        <source>A request is two bytes of function and up to %1 bytes of parameters.</source>
        <translation>Une requête comprend deux octets de fonction et jusqu’à %1 octets de paramètres.</translation>
    </message>
    <message>
        <source>The board takes this address, unchecked, when its last connection closes. A wrong value makes it unreachable. Set address is the safe way.</source>
        <translation>La carte prend cette adresse, sans vérification, à la fermeture de sa dernière connexion. Une valeur erronée la rend injoignable. «&#xa0;Définir l’adresse&#xa0;» est la méthode sûre.</translation>
    </message>
    <message>
        <source>Every 0 bit makes its pin an output at once, at a level that cannot be read beforehand. The I/O panel sets the level first.</source>
        <translation>Chaque bit à 0 met aussitôt sa broche en sortie, à un niveau impossible à lire au préalable. Le panneau E/S, lui, fixe d’abord le niveau.</translation>
    </message>
    <message>
        <source>This register is reserved. What a value does is unknown.</source>
        <translation>Ce registre est réservé. L’effet d’une valeur est inconnu.</translation>
    </message>
    <message>
        <source>The manual does not list this register. What a write does is unknown.</source>
        <translation>Ce registre ne figure pas dans le manuel. L’effet d’une écriture est inconnu.</translation>
    </message>
    <message>
        <source>Register addresses go from 0x00 to 0xFF.</source>
        <translation>Les adresses de registre vont de 0x00 à 0xFF.</translation>
    </message>
    <message>
        <source>%1 is a function, not a register. Use the actions under Settings.</source>
        <translation>%1 est une fonction, pas un registre. Utilisez les actions de l’onglet Réglages.</translation>
    </message>
    <message>
        <source>The size of %1 in bytes is %2, not %3.</source>
        <translation>La taille de %1 en octets est %2, et non %3.</translation>
    </message>
    <message>
        <source>Pin %1</source>
        <translation>Broche %1</translation>
    </message>
    <message>
        <source>Open collector: it needs a pull-up to go high.</source>
        <translation>Collecteur ouvert&#xa0;: il faut un pull-up pour obtenir l’état haut.</translation>
    </message>
    <message>
        <source>The board cannot report a preset, so it holds for this connection only.</source>
        <translation>La carte ne peut pas indiquer un préréglage&#xa0;: il ne vaut donc que pour cette connexion.</translation>
    </message>
    <message>
        <source>Port %1</source>
        <translation>Port %1</translation>
    </message>
    <message>
        <source>assuming a 5 V supply</source>
        <translation>alimentation supposée de 5 V</translation>
    </message>
    <message>
        <source>Measured supply</source>
        <translation>Alimentation mesurée</translation>
    </message>
    <message>
        <source>Analog inputs</source>
        <translation>Entrées analogiques</translation>
    </message>
    <message>
        <source>Full scale is the board’s supply. Measure it for exact volts.</source>
        <translation>La pleine échelle est l’alimentation de la carte. Mesurez-la pour obtenir des tensions exactes.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>Serial port</source>
        <translation>Port série</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>Adresse IP</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>Masque de sous-réseau</translation>
    </message>
    <message>
        <source>Idle time-out</source>
        <translation>Délai d’inactivité</translation>
    </message>
    <message>
        <source>With 0, a crashed client keeps its connection until the board restarts.</source>
        <translation>Avec 0, un client planté garde sa connexion jusqu’au redémarrage de la carte.</translation>
    </message>
    <message>
        <source>Open connections</source>
        <translation>Connexions ouvertes</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Débit en bauds</translation>
    </message>
    <message>
        <source>RTS/CTS flow control</source>
        <translation>Contrôle de flux RTS/CTS</translation>
    </message>
    <message>
        <source>Bus speed</source>
        <translation>Vitesse du bus</translation>
    </message>
    <message>
        <source>I2C</source>
        <translation>I2C</translation>
    </message>
    <message>
        <source>Above 100000 Hz the board does not meet every I2C timing.</source>
        <translation>Au-delà de 100000 Hz, la carte ne respecte pas tous les temps de la norme I2C.</translation>
    </message>
    <message>
        <source>Save to board</source>
        <translation>Sauvegarder sur carte</translation>
    </message>
    <message>
        <source>Keeps name, address, idle time-out and serial settings over a power cycle.</source>
        <translation>Conserve le nom, l’adresse, le délai d’inactivité et les réglages série après une mise hors tension.</translation>
    </message>
    <message>
        <source>The settings were saved.</source>
        <translation>Les réglages ont été sauvegardés.</translation>
    </message>
    <message>
        <source>Restore saved</source>
        <translation>Rétablir la sauvegarde</translation>
    </message>
    <message>
        <source>Goes back to the settings that were saved last.</source>
        <translation>Revient aux derniers réglages sauvegardés.</translation>
    </message>
    <message>
        <source>Unsaved settings are lost. If another address was saved, the board moves there when its last connection closes.</source>
        <translation>Les réglages non sauvegardés seront perdus. Si une autre adresse a été sauvegardée, la carte la prend à la fermeture de sa dernière connexion.</translation>
    </message>
    <message>
        <source>The saved settings were restored.</source>
        <translation>Les réglages sauvegardés ont été rétablis.</translation>
    </message>
    <message>
        <source>Restore factory settings</source>
        <translation>Rétablir les réglages d’usine</translation>
    </message>
    <message>
        <source>Loads the factory settings, without saving them.</source>
        <translation>Charge les réglages d’usine, sans les sauvegarder.</translation>
    </message>
    <message>
        <source>The board moves to its factory address, normally 169.254.5.5, when its last connection closes.</source>
        <translation>La carte prend son adresse d’usine, normalement 169.254.5.5, à la fermeture de sa dernière connexion.</translation>
    </message>
    <message>
        <source>The factory settings were loaded. They are not saved yet.</source>
        <translation>Les réglages d’usine ont été chargés. Ils ne sont pas encore sauvegardés.</translation>
    </message>
    <message>
        <source>Overwrite factory settings</source>
        <translation>Écraser les réglages d’usine</translation>
    </message>
    <message>
        <source>For integrators: makes the present settings the factory settings.</source>
        <translation>Pour les intégrateurs&#xa0;: les réglages actuels deviennent les réglages d’usine.</translation>
    </message>
    <message>
        <source>The board’s original factory settings are overwritten for good.</source>
        <translation>Les réglages d’usine d’origine de la carte seront écrasés définitivement.</translation>
    </message>
    <message>
        <source>The present settings are now the factory settings.</source>
        <translation>Les réglages actuels sont désormais les réglages d’usine.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Redémarrer</translation>
    </message>
    <message>
        <source>Restarts the board’s processor.</source>
        <translation>Redémarre le processeur de la carte.</translation>
    </message>
    <message>
        <source>Every pin becomes an input, unsaved settings are lost, and all connections are closed.</source>
        <translation>Toutes les broches passeront en entrée, les réglages non sauvegardés seront perdus et toutes les connexions seront fermées.</translation>
    </message>
    <message>
        <source>Firmware %1</source>
        <translation>Firmware %1</translation>
    </message>
    <message>
        <source>Hardware %1.%2, firmware %3</source>
        <translation>Matériel %1.%2, firmware %3</translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation>Réservé</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 baud, RTS/CTS</source>
        <translation>%1 bauds, RTS/CTS</translation>
    </message>
    <message>
        <source>%1 baud, no flow control</source>
        <translation>%1 bauds, sans contrôle de flux</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 of 4</source>
        <translation>%1 sur 4</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>Outputs: %1</source>
        <translation>Sorties&#xa0;: %1</translation>
    </message>
    <message>
        <source>High: %1</source>
        <translation>À l’état haut&#xa0;: %1</translation>
    </message>
    <message>
        <source>register %1</source>
        <translation>registre %1</translation>
    </message>
    <message>
        <source>“%1” is not a hexadecimal number from %2 to %3.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre hexadécimal de %2 à %3.</translation>
    </message>
    <message>
        <source>“%1” is not hexadecimal bytes. Write two digits a byte, such as 00 a5.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une suite d’octets hexadécimaux. Écrivez deux chiffres par octet, par exemple 00 a5.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Annulé.</translation>
    </message>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Cannot listen on %1 port %2: %3.</source>
        <translation>Impossible d’écouter sur %1, port %2&#xa0;: %3.</translation>
    </message>
    <message>
        <source>A simulated board needs an IP address of this computer, not a host name.</source>
        <translation>Une carte simulée a besoin d’une adresse IP de cet ordinateur, pas d’un nom d’hôte.</translation>
    </message>
    <message>
        <source>This simulator has no option “%1”. It has: %2.</source>
        <translation>Ce simulateur n’a pas d’option «&#xa0;%1&#xa0;». Options disponibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>stored: %1</source>
        <translation>mémorisée&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simulée)</translation>
    </message>
    <message>
        <source>The address history %1 cannot be written: %2.</source>
        <translation>Impossible d’écrire l’historique des adresses %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The address is missing.</source>
        <translation>L’adresse manque.</translation>
    </message>
    <message>
        <source>%1 has no mask. Give one in the column “mask”, or write %1/24.</source>
        <translation>%1 n’a pas de masque. Indiquez-en un dans la colonne «&#xa0;mask&#xa0;», ou écrivez %1/24.</translation>
    </message>
    <message>
        <source>The mask %1 contradicts the one in %2.</source>
        <translation>Le masque %1 contredit celui de %2.</translation>
    </message>
    <message>
        <source>The spreadsheet has probably turned it into a number: write it with colons.</source>
        <translation>Le tableur l’a probablement convertie en nombre&#xa0;: écrivez-la avec des deux-points.</translation>
    </message>
    <message>
        <source>The row names no board. Give its MAC, or its present address in the column “board”.</source>
        <translation>La ligne ne désigne aucune carte. Indiquez sa MAC, ou son adresse actuelle dans la colonne «&#xa0;board&#xa0;».</translation>
    </message>
    <message>
        <source>The list has no rows.</source>
        <translation>La liste ne contient aucune ligne.</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, ligne %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Page %1 sur %2</translation>
    </message>
    <message>
        <source>“%1” needs a target.</source>
        <translation>«&#xa0;%1&#xa0;» demande une cible.</translation>
    </message>
    <message>
        <source>“%1” takes no target.</source>
        <translation>«&#xa0;%1&#xa0;» n’accepte pas de cible.</translation>
    </message>
    <message>
        <source>“%1” needs a value.</source>
        <translation>«&#xa0;%1&#xa0;» demande une valeur.</translation>
    </message>
    <message>
        <source>“%1” takes no value.</source>
        <translation>«&#xa0;%1&#xa0;» n’accepte pas de valeur.</translation>
    </message>
    <message>
        <source>“ask” needs its question in the note.</source>
        <translation>La question de «&#xa0;ask&#xa0;» doit figurer dans la note.</translation>
    </message>
    <message>
        <source>“%1” takes no tolerance.</source>
        <translation>«&#xa0;%1&#xa0;» n’accepte pas de tolérance.</translation>
    </message>
    <message>
        <source>A tolerance cannot be negative.</source>
        <translation>Une tolérance ne peut pas être négative.</translation>
    </message>
    <message>
        <source>%1 is only ever set by hand.</source>
        <translation>%1 ne se règle qu’à la main.</translation>
    </message>
    <message>
        <source>The board is locked. Unlock it for this step.</source>
        <translation>La carte est verrouillée. Déverrouillez-la pour cette étape.</translation>
    </message>
    <message>
        <source>This board has no I2C bus.</source>
        <translation>Cette carte n’a pas de bus I2C.</translation>
    </message>
    <message>
        <source>%1 is not a number, so it takes no tolerance.</source>
        <translation>%1 n’est pas un nombre et n’accepte donc pas de tolérance.</translation>
    </message>
    <message>
        <source>The plan has no steps.</source>
        <translation>Le plan ne contient aucune étape.</translation>
    </message>
    <message>
        <source>“%1” is not an action. There are: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une action. Actions disponibles&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The board is not connected.</source>
        <translation>La carte n’est pas connectée.</translation>
    </message>
    <message>
        <source>Step %1</source>
        <translation>Étape %1</translation>
    </message>
    <message>
        <source>answers</source>
        <translation>répond</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>no answer</source>
        <translation>pas de réponse</translation>
    </message>
    <message>
        <source>preset</source>
        <translation>préréglé</translation>
    </message>
    <message>
        <source>It was closed.</source>
        <translation>Elle a été fermée.</translation>
    </message>
    <message>
        <source>Another board answers at the address now.</source>
        <translation>Une autre carte répond maintenant à cette adresse.</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Réussi</translation>
    </message>
    <message>
        <source>Not run</source>
        <translation>Non exécuté</translation>
    </message>
    <message>
        <source>Fail</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Passed</source>
        <translation>Réussi</translation>
    </message>
    <message>
        <source>Incomplete</source>
        <translation>Incomplet</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Échec</translation>
    </message>
    <message>
        <source>Ended in an error</source>
        <translation>Terminé sur une erreur</translation>
    </message>
    <message>
        <source>Steps passed: %1 of %2.</source>
        <translation>Étapes réussies&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>The board was lost. %1</source>
        <translation>La liaison avec la carte a été perdue. %1</translation>
    </message>
    <message>
        <source>Its pins could not be put back, and outputs may still be on. %1</source>
        <translation>Ses broches n’ont pas pu être rétablies, et des sorties sont peut-être encore actives. %1</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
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
        <translation>Opérateur</translation>
    </message>
    <message>
        <source>not given</source>
        <translation>non indiqué</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Finished</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>The board tells neither a serial nor a MAC.</source>
        <translation>La carte n’indique ni numéro de série ni MAC.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Limites</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Simulated board</source>
        <translation>Carte simulée</translation>
    </message>
    <message>
        <source>Check report: %1</source>
        <translation>Rapport de contrôle&#xa0;: %1</translation>
    </message>
    <message>
        <source>This board was simulated. The report says nothing about real hardware.</source>
        <translation>Cette carte était simulée. Le rapport ne dit rien du matériel réel.</translation>
    </message>
    <message>
        <source>A report’s name must end in .html, .pdf or .json.</source>
        <translation>Le nom d’un rapport doit se terminer par .html, .pdf ou .json.</translation>
    </message>
    <message>
        <source>This is not a %1 file.</source>
        <translation>Ce n’est pas un fichier %1.</translation>
    </message>
    <message>
        <source>This is a %1 file, not a %2 file.</source>
        <translation>C’est un fichier %1, pas un fichier %2.</translation>
    </message>
    <message>
        <source>“version” must be a whole number from 1 on.</source>
        <translation>«&#xa0;version&#xa0;» doit être un nombre entier supérieur ou égal à 1.</translation>
    </message>
    <message>
        <source>This is version %1 of %2, which is newer than version %3.</source>
        <translation>Il s’agit de la version %1 de %2, plus récente que la version %3.</translation>
    </message>
    <message>
        <source>Open it with a newer Pinbench.</source>
        <translation>Ouvrez le fichier avec un Pinbench plus récent.</translation>
    </message>
    <message>
        <source>An entry is not an object in braces.</source>
        <translation>Un élément n’est pas un objet entre accolades.</translation>
    </message>
    <message>
        <source>“%1” is missing.</source>
        <translation>«&#xa0;%1&#xa0;» manque.</translation>
    </message>
    <message>
        <source>“%1” must be a number or text.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un nombre ou du texte.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>The file is damaged, or is not JSON: %1.</source>
        <translation>Le fichier est endommagé ou n’est pas du JSON&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The addresses in “memory” must be whole numbers, in rising order, without overlaps.</source>
        <translation>Les adresses de «&#xa0;memory&#xa0;» doivent être des nombres entiers, en ordre croissant, sans chevauchement.</translation>
    </message>
    <message>
        <source>The memory at %1 is not pairs of hexadecimal digits.</source>
        <translation>La mémoire à l’adresse %1 n’est pas faite de paires de chiffres hexadécimaux.</translation>
    </message>
    <message>
        <source>“%1” is not a port whose direction this board cannot tell.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un port dont cette carte ne peut pas indiquer le sens.</translation>
    </message>
    <message>
        <source>The write protection is left off.</source>
        <translation>La protection en écriture reste désactivée.</translation>
    </message>
    <message>
        <source>The profile is for the model %1, and this board is the model %2.</source>
        <translation>Le profil est destiné au modèle %1, et cette carte est du modèle %2.</translation>
    </message>
    <message>
        <source>The profile has “%1”, which this board does not. It may be fitted differently.</source>
        <translation>Le profil contient «&#xa0;%1&#xa0;», que cette carte n’a pas. Elle est peut-être équipée différemment.</translation>
    </message>
    <message>
        <source>The profile has %1, which is never set from a profile.</source>
        <translation>Le profil contient %1, qui n’est jamais réglé à partir d’un profil.</translation>
    </message>
    <message>
        <source>The profile has a level for %1, which is not an output.</source>
        <translation>Le profil contient un niveau pour %1, qui n’est pas une sortie.</translation>
    </message>
    <message>
        <source>The profile’s %1 is wrong. %2</source>
        <translation>La valeur de %1 dans le profil est incorrecte. %2</translation>
    </message>
    <message>
        <source>The profile has memory at %1, which this board cannot take.</source>
        <translation>Le profil contient de la mémoire en %1, que cette carte ne peut pas accepter.</translation>
    </message>
    <message>
        <source>%1, starting at %2</source>
        <translation>%1, initialement à %2</translation>
    </message>
    <message>
        <source>differing bytes: %1</source>
        <translation>octets différents&#xa0;: %1</translation>
    </message>
    <message>
        <source>The board is locked. Nothing was sent.</source>
        <translation>La carte est verrouillée. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>The memory was written.</source>
        <translation>La mémoire a été écrite.</translation>
    </message>
    <message>
        <source>%1 is %2, not %3</source>
        <translation>%1 vaut %2, et non %3</translation>
    </message>
    <message>
        <source>The profile was written, but the board reads back otherwise: %1.</source>
        <translation>Le profil a été écrit, mais la relecture de la carte donne autre chose&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 was not set. %2</source>
        <translation>%1 n’a pas été réglé. %2</translation>
    </message>
    <message>
        <source>No other setting or level was written.</source>
        <translation>Aucun autre réglage ni niveau n’a été écrit.</translation>
    </message>
    <message>
        <source>Written: %1.</source>
        <translation>Écrit&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This is a web page, not a table.</source>
        <translation>C’est une page web, pas un tableau.</translation>
    </message>
    <message>
        <source>This is not a text file, or some of its characters were lost.</source>
        <translation>Ce n’est pas un fichier texte, ou certains de ses caractères ont été perdus.</translation>
    </message>
    <message>
        <source>A quotation mark is never closed.</source>
        <translation>Un guillemet n’est jamais fermé.</translation>
    </message>
    <message>
        <source>The row has more cells than the header. Put a cell that holds the separator in quotation marks.</source>
        <translation>La ligne a plus de cellules que l’en-tête. Mettez entre guillemets toute cellule contenant le séparateur.</translation>
    </message>
    <message>
        <source>The table has more than the limit of 100,000 rows.</source>
        <translation>Le tableau dépasse la limite de 100&#xa0;000 lignes.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
    <message>
        <source>The scale of %1 cannot be 0.</source>
        <translation>L’échelle de %1 ne peut pas valoir 0.</translation>
    </message>
    <message>
        <source>Board %1: %2</source>
        <translation>Carte %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Already at %1.</source>
        <translation>Déjà à l’adresse %1.</translation>
    </message>
    <message>
        <source>Boards that get a new address: %1.</source>
        <translation>Cartes qui recevront une nouvelle adresse&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Give many boards their addresses from a list.</source>
        <translation>Adresser plusieurs cartes à partir d’une liste.</translation>
    </message>
    <message>
        <source>Only read the list, and print its rows.</source>
        <translation>Seulement lire la liste et afficher ses lignes.</translation>
    </message>
    <message>
        <source>Answered by --yes, not by an operator.</source>
        <translation>Réponse donnée par --yes, pas par un opérateur.</translation>
    </message>
    <message>
        <source>The plan asks questions, and there is no terminal. Nothing was sent.</source>
        <translation>Le plan pose des questions, et il n’y a pas de terminal. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>--yes answers them all with yes, and the report says so.</source>
        <translation>--yes répond oui à toutes, et le rapport le mentionne.</translation>
    </message>
    <message>
        <source>Run a check plan, and put the pins back. Prints a line a step, and the verdict.</source>
        <translation>Exécuter un plan de contrôle, puis rétablir les broches. Affiche une ligne par étape et le verdict.</translation>
    </message>
    <message>
        <source>Write the report to this file.</source>
        <translation>Écrire le rapport dans ce fichier.</translation>
    </message>
    <message>
        <source>Who runs the check, for the report.</source>
        <translation>Qui effectue le contrôle, pour le rapport.</translation>
    </message>
    <message>
        <source>Go on after a step has failed.</source>
        <translation>Continuer après l’échec d’une étape.</translation>
    </message>
    <message>
        <source>List the 7-bit addresses that answer, or run one transaction as i2ctransfer does.</source>
        <translation>Lister les adresses 7 bits qui répondent, ou exécuter une transaction comme i2ctransfer.</translation>
    </message>
    <message>
        <source>This file carries its own addresses, so --offset does not apply.</source>
        <translation>Ce fichier porte ses propres adresses&#xa0;: --offset ne s’applique donc pas.</translation>
    </message>
    <message>
        <source>The offset lies outside %1.</source>
        <translation>Le décalage est en dehors de %1.</translation>
    </message>
    <message>
        <source>“%1” is none of read, write and verify.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni read, ni write, ni verify.</translation>
    </message>
    <message>
        <source>Move a HEX, S-record or binary file to or from an EEPROM.</source>
        <translation>Transférer un fichier HEX, S-record ou binaire vers ou depuis une EEPROM.</translation>
    </message>
    <message>
        <source>Where a binary file goes, or where reading begins.</source>
        <translation>Où placer un fichier binaire, ou bien où commencer la lecture.</translation>
    </message>
    <message>
        <source>Use this chip on the I2C bus, not the board’s own memory.</source>
        <translation>Utiliser cette puce du bus I2C, et non la mémoire propre de la carte.</translation>
    </message>
    <message>
        <source>“%1” is not one of save, diff and apply.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni save, ni diff, ni apply.</translation>
    </message>
    <message>
        <source>--%1 goes with save only. Otherwise all of the file counts.</source>
        <translation>--%1 ne s’utilise qu’avec save. Sinon, tout le fichier compte.</translation>
    </message>
    <message>
        <source>The board matches the profile.</source>
        <translation>La carte est conforme au profil.</translation>
    </message>
    <message>
        <source>Save a board’s set-up, compare a board with it, or apply it. Prints name, board’s value and profile’s.</source>
        <translation>Sauvegarder la configuration d’une carte, y comparer une carte ou l’appliquer. Affiche le nom, la valeur de la carte et celle du profil.</translation>
    </message>
    <message>
        <source>Also save the levels of the outputs.</source>
        <translation>Sauvegarder aussi les niveaux des sorties.</translation>
    </message>
    <message>
        <source>Also save the levels of this port, whose direction the board cannot tell.</source>
        <translation>Sauvegarder aussi les niveaux de ce port, dont la carte ne peut pas indiquer le sens.</translation>
    </message>
    <message>
        <source>Also save the board’s own memory.</source>
        <translation>Sauvegarder aussi la mémoire propre de la carte.</translation>
    </message>
    <message>
        <source>Name the file with --csv FILE.</source>
        <translation>Indiquez le fichier avec --csv FILE.</translation>
    </message>
    <message>
        <source>%1 exists, and would be overwritten.</source>
        <translation>%1 existe et serait écrasé.</translation>
    </message>
    <message>
        <source>The board is back.</source>
        <translation>La carte répond de nouveau.</translation>
    </message>
    <message>
        <source>Recording. Ctrl+C stops it.</source>
        <translation>Enregistrement en cours. Ctrl+C l’arrête.</translation>
    </message>
    <message>
        <source>The file to write.</source>
        <translation>Le fichier à écrire.</translation>
    </message>
    <message>
        <source>Rows a second; 10 unless given.</source>
        <translation>Lignes par seconde&#xa0;; 10 par défaut.</translation>
    </message>
    <message>
        <source>Stop after this long, and otherwise on Ctrl+C.</source>
        <translation>S’arrêter après cette durée, sinon sur Ctrl+C.</translation>
    </message>
    <message>
        <source>Write decimal commas and semicolons.</source>
        <translation>Écrire des virgules décimales et des points-virgules.</translation>
    </message>
    <message>
        <source>Also connect to every host of this subnet, and only read.</source>
        <translation>Se connecter aussi à chaque hôte de ce sous-réseau, en lecture seule.</translation>
    </message>
    <message>
        <source>%1 is preset to drive %2 as an output.</source>
        <translation>%1 est préréglé pour fournir %2 une fois en sortie.</translation>
    </message>
    <message>
        <source>The board moves from %1 to %2.</source>
        <translation>La carte passera de %1 à %2.</translation>
    </message>
    <message>
        <source>The new gateway; 0.0.0.0 for none. Otherwise the old one is kept if it suits.</source>
        <translation>La nouvelle passerelle&#xa0;; 0.0.0.0 pour aucune. Sinon, l’ancienne est conservée si elle convient.</translation>
    </message>
    <message>
        <source>“%1” is none of load, start, stop, reset and state.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni load, ni start, ni stop, ni reset, ni state.</translation>
    </message>
    <message>
        <source>load takes a file, and --start, --store and --autostart. The others take nothing.</source>
        <translation>load accepte un fichier, ainsi que --start, --store et --autostart. Les autres n’acceptent rien.</translation>
    </message>
    <message>
        <source>Work the virtual machine, and print its state.</source>
        <translation>Piloter la machine virtuelle et afficher son état.</translation>
    </message>
    <message>
        <source>Start the program once it is verified.</source>
        <translation>Démarrer le programme une fois vérifié.</translation>
    </message>
    <message>
        <source>Also store it in the EEPROM, at this address.</source>
        <translation>Le stocker aussi dans l’EEPROM, à cette adresse.</translation>
    </message>
    <message>
        <source>Start the stored program at every boot.</source>
        <translation>Lancer le programme stocké à chaque démarrage.</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulée</translation>
    </message>
    <message>
        <source>Address history</source>
        <translation>Historique des adresses</translation>
    </message>
    <message>
        <source>Time (UTC)</source>
        <translation>Heure (UTC)</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>Old</source>
        <translation>Ancienne</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouvelle</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Message</translation>
    </message>
    <message>
        <source>A row is written before anything is sent, and another with the result. The file is %1</source>
        <translation>Une ligne est écrite avant tout envoi, puis une autre avec le résultat. Le fichier est %1</translation>
    </message>
    <message>
        <source>No address has been changed yet.</source>
        <translation>Aucune adresse n’a encore été modifiée.</translation>
    </message>
    <message>
        <source>Lose this share of the datagrams, each way.</source>
        <translation>Perdre cette proportion des datagrammes, dans chaque sens.</translation>
    </message>
    <message>
        <source>Preset to</source>
        <translation>Prérégler à</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 par seconde</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>Rapport cycl.</translation>
    </message>
    <message>
        <source>low for %1 of %2</source>
        <translation>bas pendant %1 sur %2</translation>
    </message>
    <message>
        <source>high for %1 of %2</source>
        <translation>haut pendant %1 sur %2</translation>
    </message>
    <message>
        <source>Set to</source>
        <translation>Régler à</translation>
    </message>
    <message>
        <source>Position of %1 in its range</source>
        <translation>Position de %1 dans sa plage</translation>
    </message>
    <message>
        <source>raw %1</source>
        <translation>brut %1</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Toutes les voies</translation>
    </message>
    <message>
        <source>The rate is the mean of the last 10 seconds. It is too low if a counter goes all the way round between two polls.</source>
        <translation>La cadence est la moyenne des 10 dernières secondes. Elle est sous-estimée si un compteur fait un tour complet entre deux scrutations.</translation>
    </message>
    <message>
        <source>Type a value and press Enter. What is shown then is the nearest that the board can really make.</source>
        <translation>Saisissez une valeur et appuyez sur Entrée. La valeur alors affichée est la plus proche que la carte peut réellement produire.</translation>
    </message>
    <message>
        <source>Type a value and press Enter. What is shown is the board’s set point, not a measurement.</source>
        <translation>Saisissez une valeur et appuyez sur Entrée. La valeur affichée est la consigne de la carte, pas une mesure.</translation>
    </message>
    <message>
        <source>The board reports a value that Pinbench does not know.</source>
        <translation>La carte indique une valeur que Pinbench ne connaît pas.</translation>
    </message>
    <message>
        <source>The board refused: %1.</source>
        <translation>La carte a refusé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>It is not split, because that would be another transaction.</source>
        <translation>Le transfert n’est pas scindé, car ce serait une autre transaction.</translation>
    </message>
    <message>
        <source>This board writes at most %1 bytes in one transaction.</source>
        <translation>Cette carte écrit au plus %1 octets par transaction.</translation>
    </message>
    <message>
        <source>The address %1 was not acknowledged for writing.</source>
        <translation>L’adresse %1 n’a pas été acquittée en écriture.</translation>
    </message>
    <message>
        <source>%1 acknowledged its address, but not the written data.</source>
        <translation>%1 a acquitté son adresse, mais pas les données écrites.</translation>
    </message>
    <message>
        <source>The address %1 was not acknowledged for reading.</source>
        <translation>L’adresse %1 n’a pas été acquittée en lecture.</translation>
    </message>
    <message>
        <source>A %1 takes %2 addresses, so give the first of them: %3.</source>
        <translation>Une %1 occupe %2 adresses&#xa0;; indiquez donc la première&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>puce %1 en %2</translation>
    </message>
    <message>
        <source>Check the chip’s type, its address and its write-protect pin.</source>
        <translation>Vérifiez le type de la puce, son adresse et sa broche de protection en écriture.</translation>
    </message>
    <message>
        <source>w%1 needs that many data bytes, and has %2.</source>
        <translation>w%1 demande autant d’octets de données, et en a %2.</translation>
    </message>
    <message>
        <source>“%1” is not a byte. Write it as 0x5a or as 90; it may end in =, + or -.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un octet. Écrivez-le sous la forme 0x5a ou 90&#xa0;; il peut se terminer par =, + ou -.</translation>
    </message>
    <message>
        <source>“%1” does not start a message. Write, for example: w1@0x50 0x00 r8</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un début de message. Écrivez par exemple&#xa0;: w1@0x50 0x00 r8</translation>
    </message>
    <message>
        <source>The first message needs an address, such as %1@0x50.</source>
        <translation>Le premier message doit avoir une adresse, par exemple %1@0x50.</translation>
    </message>
    <message>
        <source>“%1” is not a 7-bit I2C address, 0x03 to 0x77.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse I2C sur 7 bits, de 0x03 à 0x77.</translation>
    </message>
    <message>
        <source>It may be the 8-bit form of %1.</source>
        <translation>C’est peut-être la forme 8 bits de %1.</translation>
    </message>
    <message>
        <source>There is no message. Write, for example: w1@0x50 0x00 r8</source>
        <translation>Il n’y a aucun message. Écrivez par exemple&#xa0;: w1@0x50 0x00 r8</translation>
    </message>
    <message>
        <source>A read takes at least one byte. To see whether a chip answers, use w0.</source>
        <translation>Une lecture porte sur au moins un octet. Pour voir si une puce répond, utilisez w0.</translation>
    </message>
    <message>
        <source>The adapter cannot do this as one transaction. It can write, read, or write and then read the same address.</source>
        <translation>L’adaptateur ne peut pas faire cela en une seule transaction. Il peut écrire, lire, ou écrire puis lire à la même adresse.</translation>
    </message>
    <message>
        <source>Send the messages one by one if a stop between them is all right.</source>
        <translation>Envoyez les messages un par un si une condition d’arrêt entre eux est acceptable.</translation>
    </message>
    <message>
        <source>Comparing</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Écriture</translation>
    </message>
    <message>
        <source>Verifying</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>%1 changed again while the rest was written.</source>
        <translation>%1 a de nouveau changé pendant l’écriture du reste.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>Written and verified: %1.</source>
        <translation>Écrit et vérifié&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 may have changed.</source>
        <translation>%1 a peut-être changé.</translation>
    </message>
    <message>
        <source>Check the chip’s type and its write-protect pin.</source>
        <translation>Vérifiez le type de la puce et sa broche de protection en écriture.</translation>
    </message>
    <message>
        <source>%1 does not read back as it was written.</source>
        <translation>La relecture de %1 ne correspond pas à ce qui a été écrit.</translation>
    </message>
    <message>
        <source>This board, with its firmware, has no user memory.</source>
        <translation>Cette carte, avec son firmware, n’a pas de mémoire utilisateur.</translation>
    </message>
    <message>
        <source>Name a chip on its I2C bus, such as 24c256@0x50.</source>
        <translation>Indiquez une puce de son bus I2C, par exemple 24c256@0x50.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>%1 is not the MAC of one board: it is all zeros, or a group address.</source>
        <translation>%1 n’est pas la MAC d’une carte unique&#xa0;: elle est nulle, ou c’est une adresse de groupe.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnue</translation>
    </message>
    <message>
        <source>gateway %1</source>
        <translation>passerelle %1</translation>
    </message>
    <message>
        <source>name %1</source>
        <translation>nom %1</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Examen préalable</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>The machine is stopped, and its code is incomplete.</source>
        <translation>La machine est arrêtée, et son code est incomplet.</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>Chargement</translation>
    </message>
    <message>
        <source>Starting</source>
        <translation>Démarrage</translation>
    </message>
    <message>
        <source>It is running.</source>
        <translation>Il est en cours d’exécution.</translation>
    </message>
    <message>
        <source>Storing</source>
        <translation>Stockage</translation>
    </message>
    <message>
        <source>Loading at boot is switched off.</source>
        <translation>Le chargement au démarrage est désactivé.</translation>
    </message>
    <message>
        <source>It starts at boot.</source>
        <translation>Il est lancé au démarrage.</translation>
    </message>
    <message>
        <source>It is loaded at boot.</source>
        <translation>Il est chargé au démarrage.</translation>
    </message>
    <message>
        <source>It is stored at %1.</source>
        <translation>Il est stocké en %1.</translation>
    </message>
    <message>
        <source>A program has 1 to %1 bytes.</source>
        <translation>Un programme compte de 1 à %1 octets.</translation>
    </message>
    <message>
        <source>Only a stored program can start at boot.</source>
        <translation>Seul un programme stocké peut être lancé au démarrage.</translation>
    </message>
    <message>
        <source>Stored, the program would take %1, and the memory has %2.</source>
        <translation>Une fois stocké, le programme occuperait %1, alors que la mémoire couvre %2.</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Arrêtée</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>En marche</translation>
    </message>
    <message>
        <source>This board has no virtual machine.</source>
        <translation>Cette carte n’a pas de machine virtuelle.</translation>
    </message>
    <message>
        <source>%1 has more than the limit of 1,024 hosts for a probe. Use a prefix length of 22 or more.</source>
        <translation>%1 dépasse la limite de 1&#xa0;024 hôtes par sondage. Utilisez une longueur de préfixe de 22 ou plus.</translation>
    </message>
    <message>
        <source>Confirmed: the board is waiting for an address from DHCP.</source>
        <translation>Confirmé&#xa0;: la carte attend une adresse par DHCP.</translation>
    </message>
    <message>
        <source>A board of this model now answers at %1. It has no MAC or serial to read, so its identity is not confirmed.</source>
        <translation>Une carte de ce modèle répond maintenant à l’adresse %1. Faute de MAC ou de numéro de série à lire, son identité n’est pas confirmée.</translation>
    </message>
    <message>
        <source>The address %1 was sent, but is not confirmed. %2</source>
        <translation>L’adresse %1 a été envoyée, mais n’est pas confirmée. %2</translation>
    </message>
    <message>
        <source>%1 is named a second time, after %2.</source>
        <translation>La carte %1 est désignée une seconde fois (première fois&#xa0;: %2).</translation>
    </message>
    <message>
        <source>%1 is given a second time, after %2.</source>
        <translation>L’adresse %1 est attribuée une seconde fois (première fois&#xa0;: %2).</translation>
    </message>
    <message>
        <source>The name does not suit the %1. %2</source>
        <translation>Le nom ne convient pas au modèle %1. %2</translation>
    </message>
    <message>
        <source>The %1 has no name.</source>
        <translation>Le modèle %1 ne porte pas de nom.</translation>
    </message>
    <message>
        <source>Pinbench cannot switch the %1 to DHCP.</source>
        <translation>Pinbench ne peut pas passer le modèle %1 en DHCP.</translation>
    </message>
    <message>
        <source>Pinbench cannot change the ports of the %1.</source>
        <translation>Pinbench ne peut pas modifier les ports du modèle %1.</translation>
    </message>
    <message>
        <source>With DHCP the board has no address until a server gives it one.</source>
        <translation>En DHCP, la carte n’a pas d’adresse tant qu’un serveur ne lui en donne pas.</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Ligne %1</translation>
    </message>
    <message>
        <source>The board did not answer the scan.</source>
        <translation>La carte n’a pas répondu à la recherche.</translation>
    </message>
    <message>
        <source>Check its MAC or address, its power, and the firewall.</source>
        <translation>Vérifiez sa MAC ou son adresse, son alimentation et le pare-feu.</translation>
    </message>
    <message>
        <source>It did not answer the scan. The address is sent unheard, which only the %1 takes.</source>
        <translation>Elle n’a pas répondu à la recherche. L’adresse sera envoyée à l’aveugle, ce que seul le modèle %1 accepte.</translation>
    </message>
    <message>
        <source>Its gateway, %1, does not suit the new address, and is removed.</source>
        <translation>Sa passerelle, %1, ne convient pas à la nouvelle adresse et sera supprimée.</translation>
    </message>
    <message>
        <source>It uses DHCP, which Pinbench cannot switch off on this board. It may ignore the new address.</source>
        <translation>Elle utilise DHCP, que Pinbench ne peut pas désactiver sur cette carte. Elle risque d’ignorer la nouvelle adresse.</translation>
    </message>
    <message>
        <source>The board is locked against a new address.</source>
        <translation>La carte est verrouillée contre tout changement d’adresse.</translation>
    </message>
    <message>
        <source>Nothing answers at %1, and a board of this model answers at the new address. Its identity is not confirmed.</source>
        <translation>Rien ne répond à l’adresse %1, et une carte de ce modèle répond à la nouvelle adresse. Son identité n’est pas confirmée.</translation>
    </message>
    <message>
        <source>It shares its address with another board (%1), and can be set only over a connection.</source>
        <translation>Elle partage son adresse avec une autre carte (%1) et ne peut être réglée que par une connexion.</translation>
    </message>
    <message>
        <source>Move or unplug the other one first.</source>
        <translation>Changez d’abord l’adresse de l’autre, ou débranchez-la.</translation>
    </message>
    <message>
        <source>Something else already answers at %1.</source>
        <translation>Un autre appareil répond déjà à l’adresse %1.</translation>
    </message>
    <message>
        <source>Boards would swap addresses, so two would share one on the way. Move one of them to a free address first. Nothing was changed.</source>
        <translation>Des cartes échangeraient leurs adresses, et deux auraient donc un moment la même. Donnez d’abord une adresse libre à l’une d’elles. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>The board restarts for this. If it is a slave on someone’s bus, it does not answer there meanwhile.</source>
        <translation>La carte redémarre pour cela. Si elle est esclave sur le bus d’un autre appareil, elle n’y répond pas pendant ce temps.</translation>
    </message>
    <message>
        <source>This board can be set only over a connection, and is outside the subnet of %1.</source>
        <translation>Cette carte ne peut être réglée que par une connexion, et elle est hors du sous-réseau de %1.</translation>
    </message>
    <message>
        <source>This is the same board as in %1. Nothing was changed.</source>
        <translation>Cette carte figure déjà ailleurs (%1). Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Valve rack</source>
        <translation>Îlot de vannes</translation>
    </message>
    <message>
        <source>When it takes saved settings is not documented. Switch it off and on, and scan.</source>
        <translation>Le moment où elle applique les réglages sauvegardés n’est pas documenté. Éteignez-la, rallumez-la, puis lancez une recherche.</translation>
    </message>
    <message>
        <source>it is about number %1, and %2 was asked for</source>
        <translation>elle concerne le numéro %1, alors que le %2 était demandé</translation>
    </message>
    <message>
        <source>an ETH32 sends no block with the code %1</source>
        <translation>une ETH32 n’envoie aucun bloc de code %1</translation>
    </message>
    <message>
        <source>The board refused. Nothing was changed.</source>
        <translation>La carte a refusé. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Its Allow Config switch is off. Switch it on, and try again.</source>
        <translation>Son interrupteur Allow Config est désactivé. Activez-le et réessayez.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Réinitialiser</translation>
    </message>
    <message>
        <source>Puts pins, converter, counters and PWM back as they are at power-up.</source>
        <translation>Remet les broches, le convertisseur, les compteurs et le PWM dans leur état de mise sous tension.</translation>
    </message>
    <message>
        <source>Every pin becomes an input, PWM and counters stop, and other programs lose their event subscriptions.</source>
        <translation>Toutes les broches passeront en entrée, le PWM et les compteurs s’arrêteront, et les autres programmes perdront leurs abonnements aux événements.</translation>
    </message>
    <message>
        <source>The board is back in its power-up state.</source>
        <translation>La carte est revenue à son état de mise sous tension.</translation>
    </message>
    <message>
        <source>One or more five-byte blocks. The last is padded with zeros, and a ping is added so that there is always an answer.</source>
        <translation>Un ou plusieurs blocs de cinq octets. Le dernier est complété par des zéros, et un ping est ajouté pour qu’il y ait toujours une réponse.</translation>
    </message>
    <message>
        <source>A request has 1 to %1 bytes.</source>
        <translation>Une requête compte de 1 à %1 octets.</translation>
    </message>
    <message>
        <source>An internal reference drives pin 23 of connector B. Nothing may be connected to that pin.</source>
        <translation>Une référence interne impose sa tension sur la broche 23 du connecteur B. Rien ne doit être raccordé à cette broche.</translation>
    </message>
    <message>
        <source>External</source>
        <translation>Externe</translation>
    </message>
    <message>
        <source>Internal 5 V</source>
        <translation>Interne 5 V</translation>
    </message>
    <message>
        <source>Internal 2.56 V</source>
        <translation>Interne 2,56 V</translation>
    </message>
    <message>
        <source>Converter</source>
        <translation>Convertisseur</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>External reference</source>
        <translation>Référence externe</translation>
    </message>
    <message>
        <source>What you supply on pin 23 of connector B. The board cannot measure it.</source>
        <translation>La tension que vous appliquez sur la broche 23 du connecteur B. La carte ne peut pas la mesurer.</translation>
    </message>
    <message>
        <source>Marks start high</source>
        <translation>Seuils&#xa0;: état initial haut</translation>
    </message>
    <message>
        <source>The state that a channel starts in if it lies between its marks when they are set.</source>
        <translation>L’état initial d’une voie qui se trouve entre ses seuils au moment où ils sont réglés.</translation>
    </message>
    <message>
        <source>Connector B, pin %1, unless its source is changed</source>
        <translation>Connecteur B, broche %1, sauf si sa source est modifiée</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Source</translation>
    </message>
    <message>
        <source>the converter is off</source>
        <translation>le convertisseur est désactivé</translation>
    </message>
    <message>
        <source>the reference is unknown</source>
        <translation>la référence est inconnue</translation>
    </message>
    <message>
        <source>assuming a 5 V reference</source>
        <translation>référence supposée de 5 V</translation>
    </message>
    <message>
        <source>Bank %1 high</source>
        <translation>Banque %1 haut</translation>
    </message>
    <message>
        <source>Bank %1 low</source>
        <translation>Banque %1 bas</translation>
    </message>
    <message>
        <source>An event fires on rising to the high mark, and on falling to the low one. The high mark stays above the low one.</source>
        <translation>Un événement se déclenche en montant au seuil haut et en descendant au seuil bas. Le seuil haut reste au-dessus du seuil bas.</translation>
    </message>
    <message>
        <source>The reference is unknown. Set adc.reference first.</source>
        <translation>La référence est inconnue. Réglez d’abord adc.reference.</translation>
    </message>
    <message>
        <source>The high mark must be above the low one. Change the other mark first.</source>
        <translation>Le seuil haut doit être au-dessus du seuil bas. Modifiez d’abord l’autre seuil.</translation>
    </message>
    <message>
        <source>board’s EEPROM</source>
        <translation>mémoire EEPROM de la carte</translation>
    </message>
    <message>
        <source>Analog bank %1</source>
        <translation>Banque analogique %1</translation>
    </message>
    <message>
        <source>Counter rollover</source>
        <translation>Rebouclage de compteur</translation>
    </message>
    <message>
        <source>Counter threshold</source>
        <translation>Seuil de compteur</translation>
    </message>
    <message>
        <source>rose to 1</source>
        <translation>est passée à 1</translation>
    </message>
    <message>
        <source>fell to 0</source>
        <translation>est passée à 0</translation>
    </message>
    <message>
        <source>reached the high mark of bank %1: %2, from %3</source>
        <translation>a atteint le seuil haut de la banque %1&#xa0;: %2, depuis %3</translation>
    </message>
    <message>
        <source>reached the low mark of bank %1: %2, from %3</source>
        <translation>a atteint le seuil bas de la banque %1&#xa0;: %2, depuis %3</translation>
    </message>
    <message>
        <source>rolled over</source>
        <translation>a rebouclé</translation>
    </message>
    <message>
        <source>passed its threshold</source>
        <translation>a dépassé son seuil</translation>
    </message>
    <message>
        <source>%1, %2 times</source>
        <translation>%1, %2 fois</translation>
    </message>
    <message>
        <source>digital</source>
        <translation>TOR</translation>
    </message>
    <message>
        <source>analog</source>
        <translation>analogique</translation>
    </message>
    <message>
        <source>counter</source>
        <translation>compteur</translation>
    </message>
    <message>
        <source>The board’s queue was full, and it dropped events: %1.</source>
        <translation>La file de la carte était pleine, et elle a perdu des événements&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Connector A, pin %1</source>
        <translation>Connecteur A, broche %1</translation>
    </message>
    <message>
        <source>Connector B, pin %1</source>
        <translation>Connecteur B, broche %1</translation>
    </message>
    <message>
        <source>PWM drives this pin. A level takes effect when PWM is off.</source>
        <translation>Le PWM pilote cette broche. Un niveau prend effet quand le PWM est désactivé.</translation>
    </message>
    <message>
        <source>Pull-up</source>
        <translation>Pull-up</translation>
    </message>
    <message>
        <source>Front panel</source>
        <translation>Face avant</translation>
    </message>
    <message>
        <source>LEDs</source>
        <translation>LED</translation>
    </message>
    <message>
        <source>High, then low</source>
        <translation>Haut, puis bas</translation>
    </message>
    <message>
        <source>Low, then high</source>
        <translation>Bas, puis haut</translation>
    </message>
    <message>
        <source>Send pulses</source>
        <translation>Émettre impulsions</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Broche</translation>
    </message>
    <message>
        <source>Each</source>
        <translation>Forme</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>A burst on an output.</source>
        <translation>Une salve sur une sortie.</translation>
    </message>
    <message>
        <source>Read until stable</source>
        <translation>Lire jusqu’à stabilité</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Most reads</source>
        <translation>Lectures max.</translation>
    </message>
    <message>
        <source>Reads a port until two reads agree.</source>
        <translation>Lit un port jusqu’à ce que deux lectures concordent.</translation>
    </message>
    <message>
        <source>Another program may be writing to it.</source>
        <translation>Un autre programme y écrit peut-être.</translation>
    </message>
    <message>
        <source>The board drives it, so something outside holds the line. Look for a short circuit.</source>
        <translation>La carte la pilote&#xa0;: quelque chose d’extérieur force donc la ligne. Cherchez un court-circuit.</translation>
    </message>
    <message>
        <source>%1 is an output, and only an input has a pull-up.</source>
        <translation>%1 est une sortie, et seule une entrée a un pull-up.</translation>
    </message>
    <message>
        <source>%1 is an input. Make it an output first.</source>
        <translation>%1 est une entrée. Mettez-la d’abord en sortie.</translation>
    </message>
    <message>
        <source>Pulses sent on %1: %2. It is now %3.</source>
        <translation>Impulsions émises sur %1&#xa0;: %2. La broche est maintenant à %3.</translation>
    </message>
    <message>
        <source>Port %1 did not settle in %2 reads. The last was %3.</source>
        <translation>Le port %1 ne s’est pas stabilisé en %2 lectures. La dernière a donné %3.</translation>
    </message>
    <message>
        <source>Port %1 is %2, stable after %3 reads.</source>
        <translation>Le port %1 vaut %2, stable après %3 lectures.</translation>
    </message>
    <message>
        <source>Not counting: choose an edge.</source>
        <translation>Pas de comptage&#xa0;: choisissez un front.</translation>
    </message>
    <message>
        <source>Counts on</source>
        <translation>Compte sur</translation>
    </message>
    <message>
        <source>Falling edge</source>
        <translation>Front descendant</translation>
    </message>
    <message>
        <source>Rising edge</source>
        <translation>Front montant</translation>
    </message>
    <message>
        <source>Rolls over after</source>
        <translation>Reboucle après</translation>
    </message>
    <message>
        <source>A counter that is preset to exactly this value runs past it once.</source>
        <translation>Un compteur préréglé exactement à cette valeur la dépasse une fois.</translation>
    </message>
    <message>
        <source>Event threshold</source>
        <translation>Seuil d’événement</translation>
    </message>
    <message>
        <source>The event fires on passing this value, not on reaching it.</source>
        <translation>L’événement se déclenche quand cette valeur est dépassée, pas quand elle est atteinte.</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Inversé</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Mode</translation>
    </message>
    <message>
        <source>PWM clock</source>
        <translation>Horloge PWM</translation>
    </message>
    <message>
        <source>PWM</source>
        <translation>PWM</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>For both channels, which keep their duty.</source>
        <translation>Pour les deux voies, qui gardent leur rapport cyclique.</translation>
    </message>
    <message>
        <source>Stop and hold low</source>
        <translation>Arrêter à l’état bas</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Voie</translation>
    </message>
    <message>
        <source>A true 0 %: sets the pin low, and switches the channel off.</source>
        <translation>Un vrai 0&#xa0;%&#xa0;: met la broche à l’état bas et désactive la voie.</translation>
    </message>
    <message>
        <source>the PWM clock is off</source>
        <translation>l’horloge PWM est désactivée</translation>
    </message>
    <message>
        <source>the mode is off</source>
        <translation>le mode est désactivé</translation>
    </message>
    <message>
        <source>%1 is an input</source>
        <translation>%1 est une entrée</translation>
    </message>
    <message>
        <source>No pulses: %1.</source>
        <translation>Pas d’impulsions&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The least that the board can make is a spike of 0.5 µs. For none, use “Stop and hold low” (pwm-stop).</source>
        <translation>Le minimum que la carte peut produire est un pic de 0,5 µs. Pour n’en avoir aucun, utilisez «&#xa0;Arrêter à l’état bas&#xa0;» (pwm-stop).</translation>
    </message>
    <message>
        <source>%1 is off, and %2 is set low.</source>
        <translation>La voie %1 est désactivée, et %2 est mise à l’état bas.</translation>
    </message>
    <message>
        <source>ETH32 (custom %1)</source>
        <translation>ETH32 (version spéciale %1)</translation>
    </message>
    <message>
        <source>Internal 1.22 V</source>
        <translation>Interne 1,22 V</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Masse</translation>
    </message>
    <message>
        <source>Test fixture</source>
        <translation>Montage de test</translation>
    </message>
    <message>
        <source>When it takes a new address is not documented. Switch it off and on, and probe for it.</source>
        <translation>Le moment où elle prend une nouvelle adresse n’est pas documenté. Éteignez-la, rallumez-la, puis sondez le sous-réseau.</translation>
    </message>
    <message>
        <source>it is too short to have a type</source>
        <translation>elle est trop courte pour avoir un type</translation>
    </message>
    <message>
        <source>its type is none of R_OK, W_OK and _Err</source>
        <translation>son type n’est ni R_OK, ni W_OK, ni _Err</translation>
    </message>
    <message>
        <source>an error without a readable code</source>
        <translation>une erreur sans code lisible</translation>
    </message>
    <message>
        <source>the function is not valid</source>
        <translation>la fonction n’est pas valide</translation>
    </message>
    <message>
        <source>access is denied</source>
        <translation>l’accès est refusé</translation>
    </message>
    <message>
        <source>the handle is not valid</source>
        <translation>le descripteur n’est pas valide</translation>
    </message>
    <message>
        <source>it is out of memory</source>
        <translation>elle manque de mémoire</translation>
    </message>
    <message>
        <source>the data is not valid</source>
        <translation>les données ne sont pas valides</translation>
    </message>
    <message>
        <source>it is write-protected</source>
        <translation>elle est protégée en écriture</translation>
    </message>
    <message>
        <source>it is not ready</source>
        <translation>elle n’est pas prête</translation>
    </message>
    <message>
        <source>it does not know the command</source>
        <translation>elle ne connaît pas la commande</translation>
    </message>
    <message>
        <source>a data check failed</source>
        <translation>une vérification des données a échoué</translation>
    </message>
    <message>
        <source>the command has the wrong length</source>
        <translation>la longueur de la commande est incorrecte</translation>
    </message>
    <message>
        <source>it cannot write</source>
        <translation>elle ne peut pas écrire</translation>
    </message>
    <message>
        <source>it cannot read</source>
        <translation>elle ne peut pas lire</translation>
    </message>
    <message>
        <source>it is not working</source>
        <translation>elle ne fonctionne pas</translation>
    </message>
    <message>
        <source>the request is not supported</source>
        <translation>la requête n’est pas prise en charge</translation>
    </message>
    <message>
        <source>it is the wrong kind of device for this request</source>
        <translation>ce type d’appareil ne convient pas à cette requête</translation>
    </message>
    <message>
        <source>a parameter is not valid</source>
        <translation>un paramètre n’est pas valide</translation>
    </message>
    <message>
        <source>the function is not implemented</source>
        <translation>la fonction n’est pas implémentée</translation>
    </message>
    <message>
        <source>a buffer is too small</source>
        <translation>un tampon est trop petit</translation>
    </message>
    <message>
        <source>it is busy</source>
        <translation>elle est occupée</translation>
    </message>
    <message>
        <source>it timed out</source>
        <translation>son délai a expiré</translation>
    </message>
    <message>
        <source>Windows error %1</source>
        <translation>erreur Windows %1</translation>
    </message>
    <message>
        <source>Its port may be an input.</source>
        <translation>Son port est peut-être en entrée.</translation>
    </message>
    <message>
        <source>%1 does not answer %2</source>
        <translation>%1 n’est pas une réponse à %2</translation>
    </message>
    <message>
        <source>its count of data bytes does not fit its length</source>
        <translation>son nombre d’octets de données ne correspond pas à sa longueur</translation>
    </message>
    <message>
        <source>ETH-DIO, %1 pins</source>
        <translation>ETH-DIO, %1 broches</translation>
    </message>
    <message>
        <source>direction unknown</source>
        <translation>sens inconnu</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Passerelle</translation>
    </message>
    <message>
        <source>The board cannot report this.</source>
        <translation>La carte ne peut pas l’indiquer.</translation>
    </message>
    <message>
        <source>Write all ports</source>
        <translation>Écrire tous les ports</translation>
    </message>
    <message>
        <source>Bytes (hex)</source>
        <translation>Octets (hex)</translation>
    </message>
    <message>
        <source>A byte for each port, port 0 first, in one packet.</source>
        <translation>Un octet par port, le port 0 en premier, en un seul paquet.</translation>
    </message>
    <message>
        <source>Every output of the board is set at once.</source>
        <translation>Toutes les sorties de la carte seront écrites en même temps.</translation>
    </message>
    <message>
        <source>Read status</source>
        <translation>Lire l’état</translation>
    </message>
    <message>
        <source>Shows the board’s status bytes. Their meaning is not documented.</source>
        <translation>Affiche les octets d’état de la carte. Leur signification n’est pas documentée.</translation>
    </message>
    <message>
        <source>it has %1 data bytes, and the board had %2</source>
        <translation>elle a %1 octets de données, alors que la carte en avait %2</translation>
    </message>
    <message>
        <source>This board takes %1 bytes, not %2.</source>
        <translation>Cette carte attend %1 octets, et non %2.</translation>
    </message>
    <message>
        <source>port %1</source>
        <translation>le port %1</translation>
    </message>
    <message>
        <source>Such a port may be an input. The board now reads %1.</source>
        <translation>Un tel port est peut-être en entrée. La carte indique maintenant %1.</translation>
    </message>
    <message>
        <source>The board now reads %1.</source>
        <translation>La carte indique maintenant %1.</translation>
    </message>
    <message>
        <source>Status: %1</source>
        <translation>État&#xa0;: %1</translation>
    </message>
    <message>
        <source>The mask has been changed already.</source>
        <translation>Le masque a déjà été modifié.</translation>
    </message>
    <message>
        <source>The packet’s type as four letters in double quotes, then its payload. The length byte is added.</source>
        <translation>Le type du paquet, en quatre lettres entre guillemets droits (&quot;), puis ses données. L’octet de longueur est ajouté.</translation>
    </message>
    <message>
        <source>A packet is four letters and up to %1 bytes.</source>
        <translation>Un paquet comprend quatre lettres et jusqu’à %1 octets.</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, ligne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>Impossible de lire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of 16 MiB.</source>
        <translation>Le fichier dépasse la limite de 16 Mio.</translation>
    </message>
    <message>
        <source>the I2C bus is not ready</source>
        <translation>le bus I2C n’est pas prêt</translation>
    </message>
    <message>
        <source>the I2C slave timed out</source>
        <translation>l’esclave I2C n’a pas répondu à temps</translation>
    </message>
    <message>
        <source>the I2C transfer is too long</source>
        <translation>le transfert I2C est trop long</translation>
    </message>
    <message>
        <source>I2C error %1</source>
        <translation>erreur I2C %1</translation>
    </message>
    <message>
        <source>it is not the answer to this I2C transfer</source>
        <translation>elle ne correspond pas à ce transfert I2C</translation>
    </message>
    <message>
        <source>it is not the answer to an I2C scan</source>
        <translation>elle ne correspond pas à une recherche I2C</translation>
    </message>
    <message>
        <source>Above 9600 baud without flow control, the board loses data after about 250 bytes, because this system delays its TCP acknowledgements.</source>
        <translation>Au-delà de 9600 bauds sans contrôle de flux, la carte perd des données après environ 250 octets, car ce système retarde ses acquittements TCP.</translation>
    </message>
    <message>
        <source>This is a web page, not a memory image. Download the raw file.</source>
        <translation>C’est une page web, pas une image mémoire. Téléchargez le fichier brut.</translation>
    </message>
    <message>
        <source>The name must end in .bin, .hex or .s19, which chooses the format.</source>
        <translation>Le nom doit se terminer par .bin, .hex ou .s19, ce qui détermine le format.</translation>
    </message>
    <message>
        <source>With its gaps filled, the image is larger than the limit of 16 MiB.</source>
        <translation>Une fois ses trous comblés, l’image dépasse la limite de 16 Mio.</translation>
    </message>
    <message>
        <source>This is not an Intel HEX record, which begins with a colon.</source>
        <translation>Ce n’est pas un enregistrement Intel HEX, qui commence par un deux-points.</translation>
    </message>
    <message>
        <source>A record follows the end record. Two files may have been joined.</source>
        <translation>Un enregistrement suit celui de fin. Deux fichiers ont peut-être été mis bout à bout.</translation>
    </message>
    <message>
        <source>The record type %1 is unknown.</source>
        <translation>Le type d’enregistrement %1 est inconnu.</translation>
    </message>
    <message>
        <source>The record has the wrong length for its type.</source>
        <translation>La longueur de l’enregistrement ne convient pas à son type.</translation>
    </message>
    <message>
        <source>The file is cut short: it has no end record.</source>
        <translation>Le fichier est tronqué&#xa0;: il n’a pas d’enregistrement de fin.</translation>
    </message>
    <message>
        <source>and %1 more up to %2</source>
        <translation>et %1 de plus jusqu’à %2</translation>
    </message>
    <message>
        <source>“%1” is not a hexadecimal digit.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un chiffre hexadécimal.</translation>
    </message>
    <message>
        <source>The record is cut short.</source>
        <translation>L’enregistrement est tronqué.</translation>
    </message>
    <message>
        <source>The record is longer than its length byte says.</source>
        <translation>L’enregistrement est plus long que ne l’indique son octet de longueur.</translation>
    </message>
    <message>
        <source>The checksum is wrong: it is %1, and the record needs %2.</source>
        <translation>La somme de contrôle est fausse&#xa0;: elle vaut %1, alors que l’enregistrement demande %2.</translation>
    </message>
    <message>
        <source>The data at %1 lies outside the target, %2.</source>
        <translation>Les données en %1 sont en dehors de la cible, %2.</translation>
    </message>
    <message>
        <source>The file holds no data.</source>
        <translation>Le fichier ne contient aucune donnée.</translation>
    </message>
    <message>
        <source>The record overlaps line %1, which gives %2 another value.</source>
        <translation>L’enregistrement chevauche la ligne %1, qui donne une autre valeur à %2.</translation>
    </message>
    <message>
        <source>This is not an S-record, which begins with S and the digit of a known type.</source>
        <translation>Ce n’est pas un S-record, qui commence par S suivi du chiffre d’un type connu.</translation>
    </message>
    <message>
        <source>The file should have %1 data records, and has %2.</source>
        <translation>Le fichier devrait avoir %1 enregistrements de données, et en a %2.</translation>
    </message>
    <message>
        <source>Sensor bus</source>
        <translation>Bus de capteurs</translation>
    </message>
    <message>
        <source>The new settings are stored. Switch the adapter off and on.</source>
        <translation>Les nouveaux réglages sont mémorisés. Éteignez puis rallumez l’adaptateur.</translation>
    </message>
    <message>
        <source>it has %1 bytes after its command, not %2</source>
        <translation>elle a %1 octets après sa commande, et non %2</translation>
    </message>
    <message>
        <source>it names the unknown mode %1</source>
        <translation>elle indique le mode inconnu %1</translation>
    </message>
    <message>
        <source>it claims a length of %1 bytes</source>
        <translation>elle annonce une longueur de %1 octets</translation>
    </message>
    <message>
        <source>all is well</source>
        <translation>tout va bien</translation>
    </message>
    <message>
        <source>its memory could not be written</source>
        <translation>sa mémoire n’a pas pu être écrite</translation>
    </message>
    <message>
        <source>its memory could not be read</source>
        <translation>sa mémoire n’a pas pu être lue</translation>
    </message>
    <message>
        <source>that part of its memory is restricted</source>
        <translation>cette partie de sa mémoire est d’accès restreint</translation>
    </message>
    <message>
        <source>its memory is write-protected</source>
        <translation>sa mémoire est protégée en écriture</translation>
    </message>
    <message>
        <source>the memory address is not valid</source>
        <translation>l’adresse mémoire n’est pas valide</translation>
    </message>
    <message>
        <source>the size of the memory block is not valid</source>
        <translation>la taille du bloc mémoire n’est pas valide</translation>
    </message>
    <message>
        <source>the virtual machine is running</source>
        <translation>la machine virtuelle est en marche</translation>
    </message>
    <message>
        <source>the virtual machine is stopped</source>
        <translation>la machine virtuelle est arrêtée</translation>
    </message>
    <message>
        <source>the code address is not valid</source>
        <translation>l’adresse du code n’est pas valide</translation>
    </message>
    <message>
        <source>the size of the code is not valid</source>
        <translation>la taille du code n’est pas valide</translation>
    </message>
    <message>
        <source>the checksum of the code is wrong</source>
        <translation>la somme de contrôle du code est fausse</translation>
    </message>
    <message>
        <source>no code is loaded</source>
        <translation>aucun code n’est chargé</translation>
    </message>
    <message>
        <source>the size of the interrupt data is not valid</source>
        <translation>la taille des données d’interruption n’est pas valide</translation>
    </message>
    <message>
        <source>the program has not taken the interrupt</source>
        <translation>le programme n’a pas pris en compte l’interruption</translation>
    </message>
    <message>
        <source>there was an unknown I2C error</source>
        <translation>une erreur I2C inconnue s’est produite</translation>
    </message>
    <message>
        <source>another master won the I2C bus</source>
        <translation>un autre maître a pris le bus I2C</translation>
    </message>
    <message>
        <source>there was an I2C bus error</source>
        <translation>une erreur de bus I2C s’est produite</translation>
    </message>
    <message>
        <source>the I2C write length is not valid</source>
        <translation>la longueur d’écriture I2C n’est pas valide</translation>
    </message>
    <message>
        <source>the I2C read length is not valid</source>
        <translation>la longueur de lecture I2C n’est pas valide</translation>
    </message>
    <message>
        <source>the I2C address was not acknowledged for writing</source>
        <translation>l’adresse I2C n’a pas été acquittée en écriture</translation>
    </message>
    <message>
        <source>the I2C address was not acknowledged for reading</source>
        <translation>l’adresse I2C n’a pas été acquittée en lecture</translation>
    </message>
    <message>
        <source>the I2C data was not acknowledged</source>
        <translation>les données I2C n’ont pas été acquittées</translation>
    </message>
    <message>
        <source>the I2C bus timed out</source>
        <translation>le délai du bus I2C a expiré</translation>
    </message>
    <message>
        <source>its I2C engine is busy</source>
        <translation>son contrôleur I2C est occupé</translation>
    </message>
    <message>
        <source>no such device is on the I2C bus</source>
        <translation>ce composant est absent du bus I2C</translation>
    </message>
    <message>
        <source>result %1</source>
        <translation>résultat %1</translation>
    </message>
    <message>
        <source>the command is not allowed in its present mode</source>
        <translation>la commande n’est pas admise dans son mode actuel</translation>
    </message>
    <message>
        <source>it does not know that mode</source>
        <translation>elle ne connaît pas ce mode</translation>
    </message>
    <message>
        <source>it does not hold the %1 bytes that were asked for</source>
        <translation>elle ne contient pas les %1 octets demandés</translation>
    </message>
    <message>
        <source>it does not account for the %1 bytes of the I2C transfer</source>
        <translation>elle ne rend pas compte des %1 octets du transfert I2C</translation>
    </message>
    <message>
        <source>Master</source>
        <translation>Maître</translation>
    </message>
    <message>
        <source>Slave</source>
        <translation>Esclave</translation>
    </message>
    <message>
        <source>Programming</source>
        <translation>Programmation</translation>
    </message>
    <message>
        <source>A job broke off before it could put the adapter back into the mode “%1”. Set the mode yourself.</source>
        <translation>Une tâche s’est interrompue avant d’avoir pu remettre l’adaptateur en mode «&#xa0;%1&#xa0;». Réglez le mode vous-même.</translation>
    </message>
    <message>
        <source>New network settings are stored. They apply when the adapter is restarted (the action reinit).</source>
        <translation>De nouveaux réglages réseau sont mémorisés. Ils s’appliqueront au redémarrage de l’adaptateur (action reinit).</translation>
    </message>
    <message>
        <source>the interrupt input fired</source>
        <translation>l’entrée d’interruption s’est déclenchée</translation>
    </message>
    <message>
        <source>Write protection</source>
        <translation>Protection en écriture</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Mémoire</translation>
    </message>
    <message>
        <source>adapter’s EEPROM</source>
        <translation>mémoire EEPROM de l’adaptateur</translation>
    </message>
    <message>
        <source>The command, low byte first, then its parameters. Requests have no framing, so nothing is added.</source>
        <translation>La commande, octet de poids faible en premier, puis ses paramètres. Les requêtes ne sont pas encapsulées&#xa0;: rien n’est donc ajouté.</translation>
    </message>
    <message>
        <source>A request has 2 to %1 bytes.</source>
        <translation>Une requête compte de 2 à %1 octets.</translation>
    </message>
    <message>
        <source>The adapter is a slave on someone’s bus, and will stop answering there.</source>
        <translation>L’adaptateur est esclave sur le bus d’un autre appareil et cessera d’y répondre.</translation>
    </message>
    <message>
        <source>The adapter takes the nearest speed that it can make.</source>
        <translation>L’adaptateur prend la vitesse la plus proche qu’il peut produire.</translation>
    </message>
    <message>
        <source>It can be read in master mode only.</source>
        <translation>Lecture possible en mode maître seulement.</translation>
    </message>
    <message>
        <source>Own address as slave</source>
        <translation>Adresse propre en esclave</translation>
    </message>
    <message>
        <source>Seven bits. It can be changed in slave mode only.</source>
        <translation>Sept bits. Modifiable en mode esclave seulement.</translation>
    </message>
    <message>
        <source>Interrupt input</source>
        <translation>Entrée d’interruption</translation>
    </message>
    <message>
        <source>Fill slave buffer</source>
        <translation>Remplir tampon esclave</translation>
    </message>
    <message>
        <source>Interrupt the master</source>
        <translation>Interrompre le maître</translation>
    </message>
    <message>
        <source>In slave mode: what the master reads next.</source>
        <translation>En mode esclave&#xa0;: ce que le maître lira ensuite.</translation>
    </message>
    <message>
        <source>Keeps mode, slave address and bus speed over a power cycle.</source>
        <translation>Conserve le mode, l’adresse d’esclave et la vitesse du bus après une mise hors tension.</translation>
    </message>
    <message>
        <source>Reset I2C settings</source>
        <translation>Réinitialiser l’I2C</translation>
    </message>
    <message>
        <source>Master mode, slave address 0x7F and 100 kHz, saved at once.</source>
        <translation>Mode maître, adresse d’esclave 0x7F et 100 kHz, sauvegardés aussitôt.</translation>
    </message>
    <message>
        <source>The saved mode, slave address and bus speed are overwritten. As a slave, the adapter leaves its bus.</source>
        <translation>Le mode, l’adresse d’esclave et la vitesse du bus sauvegardés seront écrasés. S’il est esclave, l’adaptateur quitte son bus.</translation>
    </message>
    <message>
        <source>The I2C settings were reset.</source>
        <translation>Les réglages I2C ont été réinitialisés.</translation>
    </message>
    <message>
        <source>The slave address can be changed in slave mode only.</source>
        <translation>L’adresse d’esclave ne peut être modifiée qu’en mode esclave.</translation>
    </message>
    <message>
        <source>The buffer takes 1 to %1 bytes.</source>
        <translation>Le tampon accepte de 1 à %1 octets.</translation>
    </message>
    <message>
        <source>The buffer can be filled in slave mode only.</source>
        <translation>Le tampon ne peut être rempli qu’en mode esclave.</translation>
    </message>
    <message>
        <source>Bytes in the slave buffer: %1.</source>
        <translation>Octets dans le tampon esclave&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The adapter is a slave on someone’s bus. For this it leaves slave mode, and does not answer there until it is put back.</source>
        <translation>L’adaptateur est esclave sur le bus d’un autre appareil. Pour cette opération, il quitte le mode esclave et ne répond plus sur ce bus tant qu’il n’est pas remis dans ce mode.</translation>
    </message>
    <message>
        <source>its count of I2C devices does not fit its length</source>
        <translation>son nombre de composants I2C ne correspond pas à sa longueur</translation>
    </message>
    <message>
        <source>Stored. It applies when the adapter is restarted.</source>
        <translation>Mémorisé. S’appliquera au redémarrage de l’adaptateur.</translation>
    </message>
    <message>
        <source>No other device on the network may have this MAC.</source>
        <translation>Aucun autre appareil du réseau ne doit avoir cette MAC.</translation>
    </message>
    <message>
        <source>In steps of 5 s.</source>
        <translation>Par pas de 5 s.</translation>
    </message>
    <message>
        <source>After its next restart the adapter answers on this port only.</source>
        <translation>Après son prochain redémarrage, l’adaptateur ne répondra que sur ce port.</translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation>Port TCP</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Ports</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>Port UDP</translation>
    </message>
    <message>
        <source>A scan finds it on port 3000 only.</source>
        <translation>Une recherche ne le trouve que sur le port 3000.</translation>
    </message>
    <message>
        <source>Program’s TCP port</source>
        <translation>Port TCP du programme</translation>
    </message>
    <message>
        <source>Program’s UDP port</source>
        <translation>Port UDP du programme</translation>
    </message>
    <message>
        <source>Keep-alive (0 is off)</source>
        <translation>Keep-alive (0 = désactivé)</translation>
    </message>
    <message>
        <source>Timers</source>
        <translation>Temporisations</translation>
    </message>
    <message>
        <source>Program’s keep-alive</source>
        <translation>Keep-alive du programme</translation>
    </message>
    <message>
        <source>Cable check</source>
        <translation>Test du câble</translation>
    </message>
    <message>
        <source>Factory network settings</source>
        <translation>Réglages réseau d’usine</translation>
    </message>
    <message>
        <source>Write the MAC back</source>
        <translation>Réécrire la MAC</translation>
    </message>
    <message>
        <source>They apply at the next restart.</source>
        <translation>Ils s’appliquent au prochain redémarrage.</translation>
    </message>
    <message>
        <source>After its next restart the adapter is at 192.168.1.100, on its usual ports. Its MAC becomes all zeros unless it is written back. As a slave, it leaves its bus meanwhile.</source>
        <translation>Après son prochain redémarrage, l’adaptateur sera à l’adresse 192.168.1.100, sur ses ports habituels. Sa MAC sera mise à zéro si elle n’est pas réécrite. S’il est esclave, il quitte son bus pendant l’opération.</translation>
    </message>
    <message>
        <source>Applies the stored network settings.</source>
        <translation>Applique les réglages réseau mémorisés.</translation>
    </message>
    <message>
        <source>All connections are closed, and the adapter takes its stored address and ports. As a slave, it leaves its bus meanwhile.</source>
        <translation>Toutes les connexions seront fermées, et l’adaptateur prendra son adresse et ses ports mémorisés. S’il est esclave, il quitte son bus pendant l’opération.</translation>
    </message>
    <message>
        <source>It now reads %1.</source>
        <translation>Il vaut maintenant %1.</translation>
    </message>
    <message>
        <source>The MAC may now be all zeros. It was %1.</source>
        <translation>La MAC est peut-être maintenant à zéro. Elle était %1.</translation>
    </message>
    <message>
        <source>The factory network settings are stored, with the MAC %1.</source>
        <translation>Les réglages réseau d’usine sont mémorisés, avec la MAC %1.</translation>
    </message>
    <message>
        <source>The factory network settings are stored, and the MAC is all zeros. It was %1.</source>
        <translation>Les réglages réseau d’usine sont mémorisés, et la MAC est à zéro. Elle était %1.</translation>
    </message>
    <message>
        <source>The adapter is restarting.</source>
        <translation>L’adaptateur redémarre.</translation>
    </message>
    <message>
        <source>The restart command was sent.</source>
        <translation>La commande de redémarrage a été envoyée.</translation>
    </message>
    <message>
        <source>Part of the new settings may be stored, and would apply at its next restart. Set the address again before you switch it off.</source>
        <translation>Une partie des nouveaux réglages est peut-être mémorisée et s’appliquerait à son prochain redémarrage. Définissez de nouveau l’adresse avant de l’éteindre.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>État</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Loaded and verified</source>
        <translation>Chargé et vérifié</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charger</translation>
    </message>
    <message>
        <source>Load and start</source>
        <translation>Charger et démarrer</translation>
    </message>
    <message>
        <source>At boot</source>
        <translation>Au démarrage</translation>
    </message>
    <message>
        <source>Boot from</source>
        <translation>Démarrer depuis</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Runs the loaded code.</source>
        <translation>Exécute le code chargé.</translation>
    </message>
    <message>
        <source>The program is running.</source>
        <translation>Le programme est en cours d’exécution.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Stops the program.</source>
        <translation>Arrête le programme.</translation>
    </message>
    <message>
        <source>The program is stopped.</source>
        <translation>Le programme est arrêté.</translation>
    </message>
    <message>
        <source>Empties the code memory of a stopped machine.</source>
        <translation>Vide la mémoire de code d’une machine arrêtée.</translation>
    </message>
    <message>
        <source>The machine is reset, and has no code.</source>
        <translation>La machine est réinitialisée et n’a plus de code.</translation>
    </message>
    <message>
        <source>Load stored</source>
        <translation>Charger de l’EEPROM</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Depuis</translation>
    </message>
    <message>
        <source>Stops, and loads a program from the EEPROM.</source>
        <translation>Arrête la machine et charge un programme depuis l’EEPROM.</translation>
    </message>
    <message>
        <source>The stored program is loaded and verified.</source>
        <translation>Le programme stocké est chargé et vérifié.</translation>
    </message>
    <message>
        <source>Send IRQ data</source>
        <translation>Envoyer données IRQ</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>Interrupts the program with these bytes.</source>
        <translation>Interrompt le programme avec ces octets.</translation>
    </message>
    <message>
        <source>The adapter took the request, but the program did not start, or ended at once.</source>
        <translation>L’adaptateur a accepté la requête, mais le programme n’a pas démarré ou s’est terminé aussitôt.</translation>
    </message>
    <message>
        <source>The adapter took the request, but the program did not stop.</source>
        <translation>L’adaptateur a accepté la requête, mais le programme ne s’est pas arrêté.</translation>
    </message>
    <message>
        <source>Stop it first.</source>
        <translation>Arrêtez-la d’abord.</translation>
    </message>
    <message>
        <source>An interrupt takes 1 to %1 bytes.</source>
        <translation>Une interruption accepte de 1 à %1 octets.</translation>
    </message>
    <message>
        <source>The program took the interrupt data.</source>
        <translation>Le programme a accepté les données d’interruption.</translation>
    </message>
    <message>
        <source>The adapter’s memory is write-protected. Nothing was changed.</source>
        <translation>La mémoire de l’adaptateur est protégée en écriture. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Switch memory.protect off first.</source>
        <translation>Désactivez d’abord memory.protect.</translation>
    </message>
    <message>
        <source>the network configuration has %1 bytes, not %2</source>
        <translation>la configuration réseau compte %1 octets, et non %2</translation>
    </message>
    <message>
        <source>The adapter’s present mask, %1, does not show in which byte order it takes addresses. Nothing was changed.</source>
        <translation>Le masque actuel de l’adaptateur, %1, ne permet pas de savoir dans quel ordre d’octets il attend les adresses. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Loading its factory network settings gives it a mask that does.</source>
        <translation>Charger ses réglages réseau d’usine lui donne un masque qui le permet.</translation>
    </message>
    <message>
        <source>Relay box</source>
        <translation>Coffret à relais</translation>
    </message>
    <message>
        <source>Horn</source>
        <translation>Klaxon</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>Armoire</translation>
    </message>
    <message>
        <source>Switch it off and on, and scan. If it uses DHCP, switch that off in its web page first.</source>
        <translation>Éteignez le module, rallumez-le, puis lancez une recherche. S’il utilise DHCP, désactivez d’abord DHCP sur sa page web.</translation>
    </message>
    <message>
        <source>The module is write-protected. Switch its write protection off, and try again.</source>
        <translation>Le module est protégé en écriture. Désactivez sa protection en écriture et réessayez.</translation>
    </message>
    <message>
        <source>it is not a DEDITEC reply</source>
        <translation>ce n’est pas une réponse DEDITEC</translation>
    </message>
    <message>
        <source>its job ID belongs to no waiting request</source>
        <translation>son ID de tâche ne correspond à aucune requête en attente</translation>
    </message>
    <message>
        <source>block %1 is not marked as such</source>
        <translation>le bloc %1 n’est pas marqué comme tel</translation>
    </message>
    <message>
        <source>it wants encryption, which Pinbench does not offer</source>
        <translation>elle exige un chiffrement, que Pinbench ne propose pas</translation>
    </message>
    <message>
        <source>the command is illegal</source>
        <translation>la commande est interdite</translation>
    </message>
    <message>
        <source>the request has the wrong length</source>
        <translation>la longueur de la requête est incorrecte</translation>
    </message>
    <message>
        <source>the header is bad</source>
        <translation>l’en-tête est incorrect</translation>
    </message>
    <message>
        <source>the address is illegal</source>
        <translation>l’adresse est interdite</translation>
    </message>
    <message>
        <source>it had an I/O error</source>
        <translation>elle a rencontré une erreur d’E/S</translation>
    </message>
    <message>
        <source>it wants encryption or other rights</source>
        <translation>elle exige un chiffrement ou d’autres droits</translation>
    </message>
    <message>
        <source>the request failed</source>
        <translation>la requête a échoué</translation>
    </message>
    <message>
        <source>error %1</source>
        <translation>erreur %1</translation>
    </message>
    <message>
        <source>DEDITEC module %1</source>
        <translation>Module DEDITEC %1</translation>
    </message>
    <message>
        <source>The module did not confirm “%1”.</source>
        <translation>Le module n’a pas confirmé «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Nothing was applied, but part of the new settings may be stored. Set the address again before you switch the module off.</source>
        <translation>Rien n’a été appliqué, mais une partie des nouveaux réglages est peut-être mémorisée. Définissez de nouveau l’adresse avant d’éteindre le module.</translation>
    </message>
    <message>
        <source>The module reports more than 256 of these, which cannot be, so they are left out: %1.</source>
        <translation>Le module annonce plus de 256 de ces éléments, ce qui est impossible&#xa0;; ils sont donc ignorés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Output time-out</source>
        <translation>Chien de garde des sorties</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Durée</translation>
    </message>
    <message>
        <source>Set it before arming.</source>
        <translation>À régler avant d’armer.</translation>
    </message>
    <message>
        <source>The module cannot report this.</source>
        <translation>Le module ne peut pas l’indiquer.</translation>
    </message>
    <message>
        <source>Armed</source>
        <translation>Armé</translation>
    </message>
    <message>
        <source>Tripped</source>
        <translation>Déclenché</translation>
    </message>
    <message>
        <source>Command (R or W) and width (B, W, L, X or M) in double quotes, the address, then any data. Header, job ID and length are added.</source>
        <translation>La commande (R ou W) et la largeur (B, W, L, X ou M) entre guillemets droits (&quot;), l’adresse, puis les données éventuelles. L’en-tête, l’ID de tâche et la longueur sont ajoutés.</translation>
    </message>
    <message>
        <source>its range is one that Pinbench does not know</source>
        <translation>sa plage est inconnue de Pinbench</translation>
    </message>
    <message>
        <source>The module keeps its range when it lacks the new one.</source>
        <translation>Le module garde sa plage s’il ne dispose pas de la nouvelle.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Plage</translation>
    </message>
    <message>
        <source>A new range gives the stored value a new meaning: 0 V in 0 to 10 V is −10 V in ±10 V. The output jumps until Pinbench has rewritten the value, one request later. If the new range cannot make it, the output goes as near to 0 as it can.</source>
        <translation>Une nouvelle plage change la signification de la valeur mémorisée&#xa0;: 0 V dans la plage 0 à 10 V devient −10 V dans la plage ±10 V. La sortie fait un saut jusqu’à ce que Pinbench ait réécrit la valeur, une requête plus tard. Si la nouvelle plage ne permet pas cette valeur, la sortie va aussi près de 0 que possible.</translation>
    </message>
    <message>
        <source>The range of %1 is unknown, or another program has just changed it. Nothing was written.</source>
        <translation>La plage de %1 est inconnue, ou un autre programme vient de la modifier. Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>The range has changed, so check the output.</source>
        <translation>La plage a changé&#xa0;: vérifiez donc la sortie.</translation>
    </message>
    <message>
        <source>no sensor</source>
        <translation>pas de capteur</translation>
    </message>
    <message>
        <source>It does not read as it was written, so it may be an input.</source>
        <translation>La relecture diffère de ce qui a été écrit&#xa0;: c’est donc peut-être une entrée.</translation>
    </message>
    <message>
        <source>A bit for each pin, such as 0x0F. 1 is an output.</source>
        <translation>Un bit par broche, par exemple 0x0F. 1 désigne une sortie.</translation>
    </message>
    <message>
        <source>Switch for a time</source>
        <translation>Commutation temporisée</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Niveau</translation>
    </message>
    <message>
        <source>The module switches it back by itself.</source>
        <translation>Le module rebascule la sortie de lui-même.</translation>
    </message>
    <message>
        <source>Take change flags</source>
        <translation>Relever les changements</translation>
    </message>
    <message>
        <source>Lists the inputs that changed since the flags were last read.</source>
        <translation>Liste les entrées qui ont changé depuis la dernière lecture des indicateurs.</translation>
    </message>
    <message>
        <source>Reading the flags clears them, so a controller that relies on them misses these changes.</source>
        <translation>Lire les indicateurs les efface&#xa0;: un automate qui s’y fie manquera donc ces changements.</translation>
    </message>
    <message>
        <source>The module took the order to hold %1 at %2 for %3 ms.</source>
        <translation>Le module a accepté l’ordre de maintenir %1 à %2 pendant %3 ms.</translation>
    </message>
    <message>
        <source>No input has changed.</source>
        <translation>Aucune entrée n’a changé.</translation>
    </message>
    <message>
        <source>Changed: %1.</source>
        <translation>Changements&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Last latched</source>
        <translation>Dernière capture</translation>
    </message>
    <message>
        <source>The count is lost to every other program that uses it.</source>
        <translation>Le comptage sera perdu pour tout autre programme qui l’utilise.</translation>
    </message>
    <message>
        <source>Read and reset</source>
        <translation>Lire et RAZ</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Compteur</translation>
    </message>
    <message>
        <source>Sets one counter to 0, and says where it stood.</source>
        <translation>Remet un compteur à 0 et indique sa valeur précédente.</translation>
    </message>
    <message>
        <source>Latch all</source>
        <translation>Tout capturer</translation>
    </message>
    <message>
        <source>Takes all counts at the same instant.</source>
        <translation>Relève tous les compteurs au même instant.</translation>
    </message>
    <message>
        <source>Latch and reset all</source>
        <translation>Tout capturer et RAZ</translation>
    </message>
    <message>
        <source>The same, and sets them to 0.</source>
        <translation>De même, et les remet à 0.</translation>
    </message>
    <message>
        <source>cnt%1 stood at %2, and was reset.</source>
        <translation>cnt%1 valait %2 et a été remis à zéro.</translation>
    </message>
    <message>
        <source>Latched: %1.</source>
        <translation>Capturé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>An access has 1, 2, 4 or 8 bytes, not %1.</source>
        <translation>Un accès porte sur 1, 2, 4 ou 8 octets, et non %1.</translation>
    </message>
    <message>
        <source>The access runs past the last register, 0xFFFF.</source>
        <translation>L’accès dépasse le dernier registre, 0xFFFF.</translation>
    </message>
    <message>
        <source>Not valid: old firmware</source>
        <translation>Non valide&#xa0;: firmware ancien</translation>
    </message>
    <message>
        <source>set and clear</source>
        <translation>mise à 1 et à 0</translation>
    </message>
    <message>
        <source>timed output</source>
        <translation>sortie temporisée</translation>
    </message>
    <message>
        <source>counter latch</source>
        <translation>capture des compteurs</translation>
    </message>
    <message>
        <source>output time-out</source>
        <translation>chien de garde des sorties</translation>
    </message>
    <message>
        <source>Outputs %1 to %2</source>
        <translation>Sorties %1 à %2</translation>
    </message>
    <message>
        <source>Inputs %1 to %2</source>
        <translation>Entrées %1 à %2</translation>
    </message>
    <message>
        <source>Fitted: %1</source>
        <translation>Équipement&#xa0;: %1</translation>
    </message>
    <message>
        <source>Features</source>
        <translation>Fonctions</translation>
    </message>
    <message>
        <source>Scratch byte</source>
        <translation>Octet de travail</translation>
    </message>
    <message>
        <source>Reading the change flags clears them, also for every other program.</source>
        <translation>Lire les indicateurs de changement les efface, y compris pour tous les autres programmes.</translation>
    </message>
    <message>
        <source>Reading here resets the counter, also for every other program.</source>
        <translation>Lire ici remet le compteur à zéro, y compris pour tous les autres programmes.</translation>
    </message>
    <message>
        <source>Writing here sets the directions of TTL pins, not a counter, and cannot be read back.</source>
        <translation>Écrire ici fixe le sens de broches TTL, et non un compteur, et ne peut pas être relu.</translation>
    </message>
    <message>
        <source>Pinbench cannot tell what this does, and does not read it back. Many registers mean one thing when read and another when written.</source>
        <translation>Pinbench ne connaît pas l’effet de cette écriture et ne la relit pas. De nombreux registres ont une signification en lecture et une autre en écriture.</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Sorties</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>TTL pins</source>
        <translation>Broches TTL</translation>
    </message>
    <message>
        <source>D/A channels</source>
        <translation>Voies N/A</translation>
    </message>
    <message>
        <source>A/D channels</source>
        <translation>Voies A/N</translation>
    </message>
    <message>
        <source>Steppers</source>
        <translation>Moteurs pas à pas</translation>
    </message>
    <message>
        <source>Change flags</source>
        <translation>Indicateurs de changement</translation>
    </message>
    <message>
        <source>Input counters</source>
        <translation>Compteurs d’entrée</translation>
    </message>
    <message>
        <source>Temperatures</source>
        <translation>Températures</translation>
    </message>
    <message>
        <source>48-bit counters</source>
        <translation>Compteurs 48 bits</translation>
    </message>
    <message>
        <source>Pulse generators</source>
        <translation>Générateurs d’impulsions</translation>
    </message>
    <message>
        <source>PWM channels</source>
        <translation>Voies PWM</translation>
    </message>
    <message>
        <source>%1, 18 bits</source>
        <translation>%1, 18 bits</translation>
    </message>
    <message>
        <source>%1 cannot be read or is overruled at present, so it could not be put back.</source>
        <translation>%1 est actuellement illisible ou forcé, et ne pourrait donc pas être rétabli.</translation>
    </message>
    <message>
        <source>The pins and settings that the check changed were put back.</source>
        <translation>Les broches et les réglages modifiés par le contrôle ont été rétablis.</translation>
    </message>
    <message>
        <source>It was not written, because it would be over the limit of 16 MiB.</source>
        <translation>Le fichier n’a pas été écrit, car il dépasserait la limite de 16 Mio.</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numéro de série</translation>
    </message>
    <message>
        <source>Not a whole frame</source>
        <translation>Trame incomplète</translation>
    </message>
    <message>
        <source>Not understood</source>
        <translation>Non reconnu</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Couleurs</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>Comme le &amp;système</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Clair</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>S&amp;ombre</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>The language changes when Pinbench is next started.</source>
        <translation>La langue changera au prochain démarrage de Pinbench.</translation>
    </message>
    <message>
        <source>“%1” is given twice. Names ignore letter case.</source>
        <translation>«&#xa0;%1&#xa0;» figure deux fois. Les noms ne tiennent pas compte de la casse.</translation>
    </message>
    <message>
        <source>A character is damaged. Correct it, and save the file as UTF-8.</source>
        <translation>Un caractère est endommagé. Corrigez-le et sauvegardez le fichier en UTF-8.</translation>
    </message>
    <message>
        <source>It may be running.</source>
        <translation>Le programme est peut-être en marche.</translation>
    </message>
    <message>
        <source>Loading at boot may be on or off.</source>
        <translation>Le chargement au démarrage peut être activé ou non.</translation>
    </message>
    <message>
        <source>Check its mode, which was “%1”.</source>
        <translation>Vérifiez son mode, qui était «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>PWM drives %1. Switch that channel off first.</source>
        <translation>Le PWM pilote %1. Désactivez d’abord cette voie.</translation>
    </message>
    <message>
        <source>it is a copy of the reply before it</source>
        <translation>c’est une copie de la réponse précédente</translation>
    </message>
    <message>
        <source>The mask may have been changed. The address was not sent.</source>
        <translation>Le masque a peut-être été modifié. L’adresse n’a pas été envoyée.</translation>
    </message>
    <message>
        <source>Become a slave</source>
        <translation>Passer en esclave</translation>
    </message>
    <message>
        <source>Joins the bus at this 7-bit address, and never at the old one.</source>
        <translation>Rejoint le bus à cette adresse sur 7 bits, jamais à l’ancienne.</translation>
    </message>
    <message>
        <source>The adapter is a slave at %1.</source>
        <translation>L’adaptateur est esclave à l’adresse %1.</translation>
    </message>
    <message>
        <source>%1 answered the scan from %2, but cannot be used there: %3.</source>
        <translation>%1 a répondu à la recherche depuis %2, mais n’y est pas utilisable&#xa0;: %3.</translation>
    </message>
    <message>
        <source>%1 (%2) did not answer a scan on %3.</source>
        <translation>%1 (%2) n’a pas répondu à une recherche sur %3.</translation>
    </message>
    <message>
        <source>Check its power and its cable, and the adapter that is chosen in the toolbar.</source>
        <translation>Vérifiez son alimentation, son câble et l’interface choisie dans la barre d’outils.</translation>
    </message>
    <message>
        <source>%1 tells no MAC or serial, so it cannot be looked for.</source>
        <translation>%1 n’indique ni MAC ni numéro de série, et ne peut donc pas être recherchée.</translation>
    </message>
    <message>
        <source>%1 is back at %2.</source>
        <translation>%1 est de retour à %2.</translation>
    </message>
    <message>
        <source>%1 was found at %2.</source>
        <translation>%1 a été trouvée à %2.</translation>
    </message>
    <message>
        <source>%1 may or may not have been set. %2</source>
        <translation>On ne sait pas si %1 a été réglé. %2</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The disk is full</source>
        <translation>Le disque est plein</translation>
    </message>
    <message>
        <source>The disk reports an error.</source>
        <translation>Le disque signale une erreur.</translation>
    </message>
    <message>
        <source>The workspace has no board named “%1”. It has: %2.</source>
        <translation>L’espace de travail n’a pas de carte nommée «&#xa0;%1&#xa0;». Il a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>The workspace has no signal with the tag “%1”. Give a tag, or BOARD/CHANNEL.</source>
        <translation>L’espace de travail n’a pas de signal de repère «&#xa0;%1&#xa0;». Donnez un repère, ou CARTE/VOIE.</translation>
    </message>
    <message>
        <source>Cannot write %1: another program is saving it.</source>
        <translation>Impossible d’écrire %1&#xa0;: un autre programme est en train de le sauvegarder.</translation>
    </message>
    <message>
        <source>Another program has changed %1 since it was read here.</source>
        <translation>Un autre programme a modifié %1 depuis sa lecture ici.</translation>
    </message>
    <message>
        <source>Nothing was accepted.</source>
        <translation>Rien n’a été accepté.</translation>
    </message>
    <message>
        <source>Remember the boards that answer now as the right ones; all if none is named.</source>
        <translation>Retenir les cartes qui répondent maintenant comme les bonnes&#xa0;; toutes si aucune n’est nommée.</translation>
    </message>
    <message>
        <source>Read channels and settings. With no names, all of a board’s, or a workspace’s tagged signals.</source>
        <translation>Lire des voies et des réglages. Sans nom, tous ceux d’une carte, ou les signaux repérés d’un espace de travail.</translation>
    </message>
    <message>
        <source>In a workspace, a NAME is a tag or BOARD/CHANNEL. Put -- before a tag that begins with a dash.</source>
        <translation>Dans un espace de travail, un NAME est un repère ou CARTE/VOIE. Mettez -- devant un repère qui commence par un tiret.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>Unlock it in the window, and save the workspace.</source>
        <translation>Déverrouillez-la dans la fenêtre, et sauvegardez l’espace de travail.</translation>
    </message>
    <message>
        <source>If that is its replacement, run accept. If it has moved, use Find my board in the window.</source>
        <translation>Si c’est sa remplaçante, lancez accept. Si elle a changé d’adresse, utilisez «&#xa0;Retrouver ma carte&#xa0;» dans la fenêtre.</translation>
    </message>
    <message>
        <source>%1 tells no MAC or serial, so it cannot be checked that it is the right board.</source>
        <translation>%1 n’indique ni MAC ni numéro de série. On ne peut donc pas vérifier que c’est la bonne carte.</translation>
    </message>
    <message>
        <source>%1 has other network settings than before: %2.</source>
        <translation>%1 a d’autres réglages réseau qu’avant&#xa0;: %2.</translation>
    </message>
    <message>
        <source>No signal of the workspace has a tag. Name a channel as BOARD/CHANNEL.</source>
        <translation>Aucun signal de l’espace de travail n’a de repère. Nommez une voie sous la forme CARTE/VOIE.</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Confirmer</translation>
    </message>
    <message>
        <source>Go ahead</source>
        <translation>Continuer</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 de plus</translation>
    </message>
    <message>
        <source>The board of %1 is at %2, and is in use there as %3.</source>
        <translation>La carte de %1 est à l’adresse %2, où elle est utilisée sous le nom %3.</translation>
    </message>
    <message>
        <source>If that is wrong, undo the replacement on its page, or remove it.</source>
        <translation>Si c’est une erreur, annulez le remplacement sur sa page, ou retirez-la.</translation>
    </message>
    <message>
        <source>The board does not take the earlier value of %1 again.</source>
        <translation>La carte ne reprend pas l’ancienne valeur de %1.</translation>
    </message>
    <message>
        <source>“%1” fits more than one board of the workspace. Give each a name of its own.</source>
        <translation>«&#xa0;%1&#xa0;» désigne plusieurs cartes de l’espace de travail. Donnez à chacune son propre nom.</translation>
    </message>
    <message>
        <source>%1 would become the board that is known as %2. If they have only swapped addresses, use Find my board in the window.</source>
        <translation>%1 deviendrait la carte connue sous le nom %2. Si elles ont seulement échangé leurs adresses, utilisez «&#xa0;Retrouver ma carte&#xa0;» dans la fenêtre.</translation>
    </message>
    <message>
        <source>Give the new address as IP/PREFIX, or --dhcp.</source>
        <translation>Donnez la nouvelle adresse sous la forme IP/PRÉFIXE, ou --dhcp.</translation>
    </message>
    <message>
        <source>With --dhcp, name the board by its MAC or its IP address.</source>
        <translation>Avec --dhcp, désignez la carte par sa MAC ou son adresse IP.</translation>
    </message>
    <message>
        <source>Switch an ETH32 to DHCP. IP/PREFIX is then only stored, and may be left out.</source>
        <translation>Passer une ETH32 en DHCP. IP/PRÉFIXE est alors seulement enregistré, et peut être omis.</translation>
    </message>
    <message>
        <source>adc.external is above 5 V, which is Winford’s limit for the external reference. Check what is on pin 23 of connector B.</source>
        <translation>adc.external dépasse 5 V, la limite de Winford pour la référence externe. Vérifiez ce qui arrive sur la broche 23 du connecteur B.</translation>
    </message>
    <message>
        <source>If this is wrong, the ports that should be inputs drive whatever is wired to them. Learn directions measures it.</source>
        <translation>Si c’est faux, les ports qui devraient être des entrées pilotent tout ce qui y est câblé. «&#xa0;Apprendre les sens&#xa0;» le mesure.</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Inconnu</translation>
    </message>
    <message>
        <source>Ones are outputs</source>
        <translation>Les 1 sont des sorties</translation>
    </message>
    <message>
        <source>Ones are inputs</source>
        <translation>Les 1 sont des entrées</translation>
    </message>
    <message>
        <source>“%1” is not a port. List the outputs among port0 to port5 with commas, or write none.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un port. Énumérez les sorties parmi port0 à port5 avec des virgules, ou écrivez none.</translation>
    </message>
    <message>
        <source>Direction bits</source>
        <translation>Bits de sens</translation>
    </message>
    <message>
        <source>ACCES does not publish this. Learn directions measures it, and the workspace keeps it.</source>
        <translation>ACCES ne le publie pas. «&#xa0;Apprendre les sens&#xa0;» le mesure, et l’espace de travail le garde.</translation>
    </message>
    <message>
        <source>Learn directions</source>
        <translation>Apprendre les sens</translation>
    </message>
    <message>
        <source>Measures how this board’s directions are set. Its I/O connectors must be unplugged.</source>
        <translation>Mesure comment se règlent les sens de cette carte. Ses connecteurs d’E/S doivent être débranchés.</translation>
    </message>
    <message>
        <source>Unplug all I/O connectors of the board first. This experiment makes every port an output in turn, and drives test patterns on all 48 pins. It ends with all ports inputs.</source>
        <translation>Débranchez d’abord tous les connecteurs d’E/S de la carte. Cet essai met tour à tour chaque port en sortie, et applique des motifs de test sur les 48 broches. À la fin, tous les ports sont des entrées.</translation>
    </message>
    <message>
        <source>Set directions</source>
        <translation>Régler les sens</translation>
    </message>
    <message>
        <source>Output ports</source>
        <translation>Ports en sortie</translation>
    </message>
    <message>
        <source>The others become inputs. It needs the direction bits to be known.</source>
        <translation>Les autres deviennent des entrées. Les bits de sens doivent être connus.</translation>
    </message>
    <message>
        <source>This sets all six ports at once. An output port keeps its levels if Pinbench has made it one on this connection, and otherwise starts at 0.</source>
        <translation>Cela règle les six ports à la fois. Un port en sortie garde ses niveaux si Pinbench l’a mis en sortie pendant cette connexion, et sinon démarre à 0.</translation>
    </message>
    <message>
        <source>output, as last set by Pinbench</source>
        <translation>sortie, selon le dernier réglage de Pinbench</translation>
    </message>
    <message>
        <source>input, as last set by Pinbench</source>
        <translation>entrée, selon le dernier réglage de Pinbench</translation>
    </message>
    <message>
        <source>The board does not set its directions with one bit a port, so Pinbench will not set them. These ports followed, for each direction byte: %1.</source>
        <translation>La carte ne règle pas ses sens avec un bit par port, donc Pinbench ne les réglera pas. Ces ports ont suivi, pour chaque octet de sens&#xa0;: %1.</translation>
    </message>
    <message>
        <source>No port drives now.</source>
        <translation>Aucun port n’est en sortie maintenant.</translation>
    </message>
    <message>
        <source>Some ports may be outputs now. Switch the board off and on before you plug its connectors in.</source>
        <translation>Certains ports sont peut-être en sortie. Éteignez et rallumez la carte avant de brancher ses connecteurs.</translation>
    </message>
    <message>
        <source>What the direction bits mean on this board is not known. Nothing was sent.</source>
        <translation>La signification des bits de sens de cette carte est inconnue. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>Run learn-directions, and give its result as polarity.</source>
        <translation>Lancez learn-directions, et donnez son résultat comme polarity.</translation>
    </message>
    <message>
        <source>The directions were sent. If the polarity is wrong, the other ports are outputs now.</source>
        <translation>Les sens ont été envoyés. Si la polarité est fausse, les autres ports sont maintenant des sorties.</translation>
    </message>
    <message>
        <source>This is not an ETH-DIO-48, and what its bits mean is not known. On ACCES’s relay boards, 0 switches a relay on.</source>
        <translation>Ce n’est pas une ETH-DIO-48, et la signification de ses bits est inconnue. Sur les cartes à relais d’ACCES, 0 enclenche un relais.</translation>
    </message>
    <message>
        <source>Relay %1</source>
        <translation>Relais %1</translation>
    </message>
    <message>
        <source>The voltage of di%1.</source>
        <translation>La tension de di%1.</translation>
    </message>
    <message>
        <source>beyond the ±12 V that the input is specified for</source>
        <translation>au-delà des ±12 V pour lesquels l’entrée est spécifiée</translation>
    </message>
    <message>
        <source>Input threshold</source>
        <translation>Seuil des entrées</translation>
    </message>
    <message>
        <source>One for all inputs: above it they read 1. For TTL, take 1 to 4 V. It may be lost at power-off.</source>
        <translation>Un seul pour toutes les entrées&#xa0;: au-dessus, elles lisent 1. Pour du TTL, prenez 1 à 4 V. Il peut être perdu à la mise hors tension.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Avertissements</translation>
    </message>
    <message>
        <source>Clear warnings</source>
        <translation>Effacer les avertissements</translation>
    </message>
    <message>
        <source>Forgets the warnings whose cause has gone.</source>
        <translation>Oublie les avertissements dont la cause a disparu.</translation>
    </message>
    <message>
        <source>The board warns: %1.</source>
        <translation>La carte signale&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The board has no warning now.</source>
        <translation>La carte n’a plus d’avertissement.</translation>
    </message>
    <message>
        <source>This FiveCo device is no FMod-TCP, DB or BOX. Its other registers mean other things, so only its name and network settings are offered.</source>
        <translation>Cet appareil FiveCo n’est ni une FMod-TCP, ni une DB, ni une BOX. Ses autres registres ont un autre sens, donc seuls son nom et ses réglages réseau sont proposés.</translation>
    </message>
    <message>
        <source>Pinbench has let it go, and something else holds it low.</source>
        <translation>Pinbench l’a relâchée, et autre chose la maintient à 0.</translation>
    </message>
    <message>
        <source>The outputs and unsaved settings are lost, and all connections are closed.</source>
        <translation>Les sorties et les réglages non enregistrés sont perdus, et toutes les connexions sont fermées.</translation>
    </message>
    <message>
        <source>Nothing was sent. Ask FiveCo for newer firmware.</source>
        <translation>Rien n’a été envoyé. Demandez à FiveCo un firmware plus récent.</translation>
    </message>
    <message>
        <source>The board’s firmware, %1, cannot scan the I2C bus. That came with %2.</source>
        <translation>Le firmware de la carte, %1, ne peut pas balayer le bus I2C. C’est arrivé avec %2.</translation>
    </message>
    <message>
        <source>The board’s firmware, %1, has no I2C transfer that reports a missing acknowledgement. That came with %2.</source>
        <translation>Le firmware de la carte, %1, n’a pas de transfert I2C qui signale un acquittement manquant. C’est arrivé avec %2.</translation>
    </message>
    <message>
        <source>output stage too hot</source>
        <translation>étage de sortie trop chaud</translation>
    </message>
    <message>
        <source>output over-current</source>
        <translation>surintensité en sortie</translation>
    </message>
    <message>
        <source>supply too low</source>
        <translation>alimentation trop basse</translation>
    </message>
    <message>
        <source>supply too high</source>
        <translation>alimentation trop haute</translation>
    </message>
    <message>
        <source>%1 (earlier)</source>
        <translation>%1 (auparavant)</translation>
    </message>
    <message>
        <source>The adapter does not report its boot options, and they can only be written together. Nothing was changed.</source>
        <translation>L’adaptateur n’indique pas ses options de démarrage, et elles ne s’écrivent qu’ensemble. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Storing a program that starts at boot sets them all.</source>
        <translation>Enregistrer un programme lancé au démarrage les règle toutes.</translation>
    </message>
    <message>
        <source>it has %1 bytes of data, which Pinbench cannot place</source>
        <translation>elle a %1 octets de données, que Pinbench ne sait pas interpréter</translation>
    </message>
    <message>
        <source>Identify</source>
        <translation>Identifier</translation>
    </message>
    <message>
        <source>Makes the module blink, so that it can be found in the cabinet.</source>
        <translation>Fait clignoter le module, pour le repérer dans l’armoire.</translation>
    </message>
    <message>
        <source>This module’s firmware does not take such requests. Nothing was sent.</source>
        <translation>Le firmware de ce module n’accepte pas ces requêtes. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>The module was told to blink.</source>
        <translation>Le module a reçu l’ordre de clignoter.</translation>
    </message>
    <message>
        <source>DEDITEC’s own library refuses to write a value in this range, so no D/A module may have it.</source>
        <translation>La bibliothèque de DEDITEC refuse d’écrire une valeur dans cette plage, donc aucun module N/A ne l’a peut-être.</translation>
    </message>
    <message>
        <source>Save to module</source>
        <translation>Sauvegarder dans le module</translation>
    </message>
    <message>
        <source>Keeps this output’s present value and range in the module’s EEPROM.</source>
        <translation>Garde la valeur et la plage actuelles de cette sortie dans l’EEPROM du module.</translation>
    </message>
    <message>
        <source>The module will drive this value by itself whenever it is switched on.</source>
        <translation>Le module appliquera cette valeur de lui-même à chaque mise sous tension.</translation>
    </message>
    <message>
        <source>ao%1 was saved.</source>
        <translation>ao%1 a été sauvegardée.</translation>
    </message>
    <message>
        <source>The module did not report the save as finished.</source>
        <translation>Le module n’a pas signalé la fin de la sauvegarde.</translation>
    </message>
    <message>
        <source>This module counts them among its outputs and inputs, probably under the same numbers. Work them there.</source>
        <translation>Ce module les compte parmi ses sorties et ses entrées, sans doute sous les mêmes numéros. Utilisez-les là.</translation>
    </message>
    <message>
        <source>The output time-out may have secured the outputs, or another program may be writing to it.</source>
        <translation>Le chien de garde des sorties les a peut-être verrouillées, ou un autre programme y écrit.</translation>
    </message>
    <message>
        <source>Stepper %1: position</source>
        <translation>Moteur pas à pas %1&#xa0;: position</translation>
    </message>
    <message>
        <source>Stepper %1: activity</source>
        <translation>Moteur pas à pas %1&#xa0;: activité</translation>
    </message>
    <message>
        <source>Stepper %1: switches</source>
        <translation>Moteur pas à pas %1&#xa0;: contacts</translation>
    </message>
    <message>
        <source>Pulse generator %1: mode</source>
        <translation>Générateur d’impulsions %1&#xa0;: mode</translation>
    </message>
    <message>
        <source>Pulse generator %1: parameter %2</source>
        <translation>Générateur d’impulsions %1&#xa0;: paramètre %2</translation>
    </message>
    <message>
        <source>In some of its modes, reading resets this 48-bit counter, also for every other program.</source>
        <translation>Dans certains modes, la lecture remet ce compteur 48 bits à zéro, y compris pour tout autre programme.</translation>
    </message>
    <message>
        <source>These are a stepper’s parameters, and at the offset 0x1C its command. A write can start the motor.</source>
        <translation>Ce sont les paramètres d’un moteur pas à pas et, au décalage 0x1C, sa commande. Une écriture peut démarrer le moteur.</translation>
    </message>
    <message>
        <source>This sets a pulse generator, and can start it. What the values mean is not documented.</source>
        <translation>Cela règle un générateur d’impulsions, et peut le démarrer. Le sens des valeurs n’est pas documenté.</translation>
    </message>
    <message>
        <source>Auto-reactivate</source>
        <translation>Réactivation automatique</translation>
    </message>
    <message>
        <source>Secure outputs</source>
        <translation>Verrouiller les sorties</translation>
    </message>
    <message>
        <source>The output time-out is in a state that Pinbench does not know, so take it as armed.</source>
        <translation>Le chien de garde des sorties est dans un état que Pinbench ne connaît pas&#xa0;: considérez-le comme armé.</translation>
    </message>
    <message>
        <source>The output time-out has tripped, and has switched the outputs.</source>
        <translation>Le chien de garde des sorties s’est déclenché, et a commuté les sorties.</translation>
    </message>
    <message>
        <source>The output time-out is armed.</source>
        <translation>Le chien de garde des sorties est armé.</translation>
    </message>
    <message>
        <source>It protects nothing until it is armed again.</source>
        <translation>Il ne protège rien tant qu’il n’est pas réarmé.</translation>
    </message>
    <message>
        <source>Pinbench’s polling feeds it: that hides a dead controller, and disconnecting may trip it.</source>
        <translation>La scrutation de Pinbench l’entretient&#xa0;: cela masque un automate en panne, et la déconnexion peut le déclencher.</translation>
    </message>
    <message>
        <source>Its set mask is not empty, so tripping can switch outputs on.</source>
        <translation>Son masque de mise à 1 n’est pas vide, donc son déclenchement peut activer des sorties.</translation>
    </message>
    <message>
        <source>Choosing a mode arms it. After a trip, Normal is disarmed, Auto-reactivate stays armed, and Secure outputs takes no write.</source>
        <translation>Choisir un mode l’arme. Après un déclenchement, «&#xa0;Normal&#xa0;» est désarmé, «&#xa0;Réactivation automatique&#xa0;» reste armé, et «&#xa0;Verrouiller les sorties&#xa0;» refuse toute écriture.</translation>
    </message>
    <message>
        <source>Set mask of do%1 to do%2</source>
        <translation>Masque de mise à 1 de do%1 à do%2</translation>
    </message>
    <message>
        <source>Clear mask of do%1 to do%2</source>
        <translation>Masque de mise à 0 de do%1 à do%2</translation>
    </message>
    <message>
        <source>A 1 probably means that tripping switches that output on.</source>
        <translation>Un 1 signifie sans doute que le déclenchement active cette sortie.</translation>
    </message>
    <message>
        <source>A 1 probably means that tripping switches that output off.</source>
        <translation>Un 1 signifie sans doute que le déclenchement désactive cette sortie.</translation>
    </message>
    <message>
        <source>Firmware from before 2021 has only the normal mode. The time-out is now: %1.</source>
        <translation>Un firmware antérieur à 2021 n’a que le mode normal. Le chien de garde est maintenant&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This sets the direction of all these pins at once. New outputs drive the levels that were written last.</source>
        <translation>Cela règle le sens de toutes ces broches à la fois. Les nouvelles sorties appliquent les derniers niveaux écrits.</translation>
    </message>
    <message>
        <source>A bit for each pin, and 1 is an output. This module sets 8 pins alike, as in 0xFF.</source>
        <translation>Un bit par broche, et 1 est une sortie. Ce module règle 8 broches de la même façon, comme dans 0xFF.</translation>
    </message>
    <message>
        <source>It cannot be read back, and that 1 means output is inferred.</source>
        <translation>Cela ne peut pas être relu, et que 1 signifie sortie est une déduction.</translation>
    </message>
    <message>
        <source>A bit for each 8 pins. 1 makes them outputs.</source>
        <translation>Un bit pour 8 broches. 1 en fait des sorties.</translation>
    </message>
    <message>
        <source>By its feature bits, this module cannot set TTL directions. Nothing was sent.</source>
        <translation>D’après ses bits de fonctions, ce module ne peut pas régler le sens des TTL. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>This module sets 8 pins alike, so each byte must be 00 or FF. Nothing was sent.</source>
        <translation>Ce module règle 8 broches de la même façon, donc chaque octet doit valoir 00 ou FF. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>This module sets 64 pins at once, and cannot report the others. Use ttl.groups%1. Nothing was sent.</source>
        <translation>Ce module règle 64 broches à la fois, et ne peut pas indiquer les autres. Utilisez ttl.groups%1. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>In this mode reading may reset it, so it is read only when you ask.</source>
        <translation>Dans ce mode, la lecture peut le remettre à zéro, donc il n’est lu qu’à votre demande.</translation>
    </message>
    <message>
        <source>This is the module’s raw result. Its unit is not documented.</source>
        <translation>C’est le résultat brut du module. Son unité n’est pas documentée.</translation>
    </message>
    <message>
        <source>Count rising edges</source>
        <translation>Compter les fronts montants</translation>
    </message>
    <message>
        <source>Count ×2</source>
        <translation>Compter ×2</translation>
    </message>
    <message>
        <source>Count ×4</source>
        <translation>Compter ×4</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Période</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Fonction</translation>
    </message>
    <message>
        <source>Input filter</source>
        <translation>Filtre d’entrée</translation>
    </message>
    <message>
        <source>Mode word</source>
        <translation>Mot de mode</translation>
    </message>
    <message>
        <source>All of the mode: function, reset or gate, and filter. The board’s page in the manual has its bits.</source>
        <translation>Tout le mode&#xa0;: fonction, remise à zéro ou porte, et filtre. La page de la carte dans le manuel en donne les bits.</translation>
    </message>
    <message>
        <source>For a 48-bit counter that is not polled.</source>
        <translation>Pour un compteur 48 bits qui n’est pas scruté.</translation>
    </message>
    <message>
        <source>Sets one 48-bit counter to 0.</source>
        <translation>Met un compteur 48 bits à 0.</translation>
    </message>
    <message>
        <source>%1 was reset.</source>
        <translation>%1 a été remis à zéro.</translation>
    </message>
    <message>
        <source>Takes the counts of that counter’s group of 8 at the same instant, for those in a latch mode.</source>
        <translation>Relève au même instant les 8 compteurs de son groupe, pour ceux qui sont dans un mode à capture.</translation>
    </message>
    <message>
        <source>The group of %1 was latched.</source>
        <translation>Le groupe de %1 a été figé.</translation>
    </message>
    <message>
        <source>%1 stood at %2.</source>
        <translation>%1 était à %2.</translation>
    </message>
    <message>
        <source>The board refuses or ignores the request for this.</source>
        <translation>La carte refuse ou ignore la requête correspondante.</translation>
    </message>
    <message>
        <source>Every %1 can have this default MAC, and a broadcast would move them all.</source>
        <translation>Tout %1 peut avoir cette MAC par défaut, et une diffusion les déplacerait tous.</translation>
    </message>
    <message>
        <source>Name the board by its present address.</source>
        <translation>Désignez la carte par son adresse actuelle.</translation>
    </message>
    <message>
        <source>It has its maker’s default MAC. Unplug any other module that has both this MAC and this address.</source>
        <translation>Il a la MAC par défaut de son fabricant. Débranchez tout autre module qui a à la fois cette MAC et cette adresse.</translation>
    </message>
    <message>
        <source>The board %1 does not answer at %2 now.</source>
        <translation>La carte %1 ne répond pas à l’adresse %2 pour l’instant.</translation>
    </message>
    <message>
        <source>It may be off, or have another address. Scan again.</source>
        <translation>Elle est peut-être éteinte, ou a une autre adresse. Relancez la recherche.</translation>
    </message>
    <message>
        <source>The spreadsheet has turned an address into the number “%1”. Format the column as text, and type it again.</source>
        <translation>Le tableur a transformé une adresse en nombre, «&#xa0;%1&#xa0;». Mettez la colonne au format texte, et saisissez-la de nouveau.</translation>
    </message>
    <message>
        <source>Board without a MAC</source>
        <translation>Carte sans MAC</translation>
    </message>
    <message>
        <source>New address</source>
        <translation>Nouvelle adresse</translation>
    </message>
    <message>
        <source>“%1” contradicts the unit “%2” beside it.</source>
        <translation>«&#xa0;%1&#xa0;» contredit l’unité «&#xa0;%2&#xa0;» à côté.</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolérance</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Lower limit</source>
        <translation>Limite basse</translation>
    </message>
    <message>
        <source>Upper limit</source>
        <translation>Limite haute</translation>
    </message>
    <message>
        <source>%1: “%2” is passed over.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» est ignoré.</translation>
    </message>
    <message>
        <source>%1: “%2” is read as two cells, which gives %3 ± %4. If it is one number, write it with a point.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» est lu comme deux cellules, ce qui donne %3 ± %4. Si c’est un seul nombre, écrivez-le avec un point.</translation>
    </message>
    <message>
        <source>%1: The limits decide, and the value “%2” is not used.</source>
        <translation>%1&#xa0;: les limites décident, et la valeur «&#xa0;%2&#xa0;» n’est pas utilisée.</translation>
    </message>
    <message>
        <source>Give either limits, or a value with a tolerance.</source>
        <translation>Donnez soit des limites, soit une valeur avec une tolérance.</translation>
    </message>
    <message>
        <source>In “%1” the lower limit is above the upper one.</source>
        <translation>Dans «&#xa0;%1&#xa0;», la limite basse dépasse la limite haute.</translation>
    </message>
    <message>
        <source>%1 was tried. For hexadecimal, write 0x%2.</source>
        <translation>L’adresse essayée est %1. En hexadécimal, écrivez 0x%2.</translation>
    </message>
    <message>
        <source>Look at %1.</source>
        <translation>Vérifiez %1.</translation>
    </message>
    <message>
        <source>%1: These fields are not known, and are not used: %2.</source>
        <translation>%1&#xa0;: ces champs sont inconnus, et ne sont pas utilisés&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This is an old .xls file, or one with a password. Save it as .xlsx, .ods or CSV.</source>
        <translation>C’est un ancien fichier .xls, ou un fichier avec mot de passe. Enregistrez-le en .xlsx, .ods ou CSV.</translation>
    </message>
    <message>
        <source>A quotation mark makes the row “%1” a part of this row’s cell. Remove the mark, or write the cell on one line.</source>
        <translation>Un guillemet fait de la ligne «&#xa0;%1&#xa0;» une partie d’une cellule de cette ligne. Retirez-le, ou écrivez la cellule sur une seule ligne.</translation>
    </message>
    <message>
        <source>“%1” under “%2” is a formula’s error, or a formula without a stored result.</source>
        <translation>«&#xa0;%1&#xa0;» sous «&#xa0;%2&#xa0;» est une erreur de formule, ou une formule sans résultat enregistré.</translation>
    </message>
    <message>
        <source>“%1” under “%2” looks as if it changed what the row means, and Pinbench would not use it. Rename or remove that column.</source>
        <translation>«&#xa0;%1&#xa0;» sous «&#xa0;%2&#xa0;» semble changer le sens de la ligne, et Pinbench ne l’utiliserait pas. Renommez ou retirez cette colonne.</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>colonne %1</translation>
    </message>
    <message>
        <source>The sheet “%1” is read.</source>
        <translation>La feuille «&#xa0;%1&#xa0;» est lue.</translation>
    </message>
    <message>
        <source>These sheets are not read: %1.</source>
        <translation>Ces feuilles ne sont pas lues&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These columns are not used: %1.</source>
        <translation>Ces colonnes ne sont pas utilisées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These rows are hidden in the sheet, and are used all the same: %1.</source>
        <translation>Ces lignes sont masquées dans la feuille, et sont utilisées quand même&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These lines are passed over too: %1.</source>
        <translation>Ces lignes sont ignorées aussi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Unpacked, the file is larger than the limit of 16 MiB.</source>
        <translation>Décompressé, le fichier dépasse la limite de 16 Mio.</translation>
    </message>
    <message>
        <source>This is a ZIP archive, but no .xlsx or .ods spreadsheet.</source>
        <translation>C’est une archive ZIP, mais pas un classeur .xlsx ou .ods.</translation>
    </message>
    <message>
        <source>it is cut short, or is no whole ZIP archive</source>
        <translation>il est tronqué, ou n’est pas une archive ZIP entière</translation>
    </message>
    <message>
        <source>The spreadsheet is damaged or has a password: %1.</source>
        <translation>Le classeur est endommagé ou a un mot de passe&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” is missing</source>
        <translation>«&#xa0;%1&#xa0;» manque</translation>
    </message>
    <message>
        <source>“%1” cannot be unpacked</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas être décompressé</translation>
    </message>
    <message>
        <source>“%1” is not well-formed</source>
        <translation>«&#xa0;%1&#xa0;» est mal formé</translation>
    </message>
    <message>
        <source>The result could not be written to standard output.</source>
        <translation>Le résultat n’a pas pu être écrit sur la sortie standard.</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.ods);;All files (*)</source>
        <translation>Tableaux (*.csv *.tsv *.txt *.xlsx *.ods);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Memory images (*.hex *.ihx *.s19 *.s28 *.s37 *.srec *.mot *.bin *.txt);;All files (*)</source>
        <translation>Images mémoire (*.hex *.ihx *.s19 *.s28 *.s37 *.srec *.mot *.bin *.txt);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Set this board’s directions with ACCES’s own software.</source>
        <translation>Réglez les sens de cette carte avec le logiciel d’ACCES.</translation>
    </message>
    <message>
        <source>The directions were sent, and cannot be read back. Outputs: %1. Switch one of their pins to see that it follows.</source>
        <translation>Les sens ont été envoyés, et ne peuvent pas être relus. Sorties&#xa0;: %1. Commutez une de leurs broches pour voir si elle suit.</translation>
    </message>
    <message>
        <source>Its port was set as an output, so the directions are in doubt, and ports that should be inputs may be driving. Look for a short circuit, or unplug the connectors and learn the directions again.</source>
        <translation>Son port a été mis en sortie, donc les sens sont douteux, et des ports qui devraient être des entrées pilotent peut-être. Cherchez un court-circuit, ou débranchez les connecteurs et réapprenez les sens.</translation>
    </message>
    <message>
        <source>Once armed, the module switches its outputs when it hears nothing for the set time. Pinbench’s polling feeds it: that hides a dead controller, and disconnecting trips it. The time cannot be read back, so set it first.</source>
        <translation>Une fois armé, le module commute ses sorties s’il n’entend rien pendant le temps réglé. La scrutation de Pinbench l’entretient&#xa0;: cela masque un automate en panne, et la déconnexion le déclenche. Le temps ne peut pas être relu, donc réglez-le d’abord.</translation>
    </message>
    <message>
        <source>The outputs probably take no write now. To release them, switch the time-out off, and then arm it again.</source>
        <translation>Les sorties n’acceptent sans doute plus d’écriture. Pour les libérer, désactivez le chien de garde, puis réarmez-le.</translation>
    </message>
    <message>
        <source>It is still armed.</source>
        <translation>Il est toujours armé.</translation>
    </message>
    <message>
        <source>Its output time-out is armed. Unless another program feeds it, it trips and switches the outputs.</source>
        <translation>Son chien de garde des sorties est armé. Si aucun autre programme ne l’entretient, il se déclenche et commute les sorties.</translation>
    </message>
    <message>
        <source>Outputs afterwards: %1.</source>
        <translation>Sorties ensuite&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Outputs among ttl%1 to ttl%2, a bit a pin</source>
        <translation>Sorties parmi ttl%1 à ttl%2, un bit par broche</translation>
    </message>
    <message>
        <source>Outputs among ttl%1 to ttl%2, a bit for 8</source>
        <translation>Sorties parmi ttl%1 à ttl%2, un bit pour 8</translation>
    </message>
    <message>
        <source>Read 48-bit</source>
        <translation>Lire 48 bits</translation>
    </message>
    <message>
        <source>Reset 48-bit</source>
        <translation>Remettre à 0 48 bits</translation>
    </message>
    <message>
        <source>Latch 48-bit</source>
        <translation>Figer 48 bits</translation>
    </message>
    <message>
        <source>In “%1” the point may mark thousands or decimals. Write it without the point, or with another count of decimals.</source>
        <translation>Dans «&#xa0;%1&#xa0;», le point peut marquer les milliers ou les décimales. Écrivez-le sans point, ou avec un autre nombre de décimales.</translation>
    </message>
    <message>
        <source>In “%1” the comma may mark thousands or decimals. Write it without the comma, or with another count of decimals.</source>
        <translation>Dans «&#xa0;%1&#xa0;», la virgule peut marquer les milliers ou les décimales. Écrivez-le sans virgule, ou avec un autre nombre de décimales.</translation>
    </message>
    <message>
        <source>The unit “%1” does not fit. Allowed: %2.</source>
        <translation>L’unité «&#xa0;%1&#xa0;» ne convient pas. Autorisé&#xa0;: %2.</translation>
    </message>
    <message>
        <source>DHCP is on, so its address may change.</source>
        <translation>DHCP est activé, donc son adresse peut changer.</translation>
    </message>
    <message>
        <source>The contents repeat every %1 bytes, so the chip may be smaller than the one that was chosen. Writing past its end would overwrite its start.</source>
        <translation>Le contenu se répète tous les %1 octets, donc la puce est peut-être plus petite que celle choisie. Écrire au-delà de sa fin écraserait son début.</translation>
    </message>
    <message>
        <source>“%1” is not a chip that Pinbench knows. It knows 24C01, 24C02, 24C04 and so on up to 24C1024, 24M01 and 24M02, also by their makers’ names.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une puce connue de Pinbench. Il connaît 24C01, 24C02, 24C04 et ainsi de suite jusqu’à 24C1024, 24M01 et 24M02, aussi sous les noms de leurs fabricants.</translation>
    </message>
    <message>
        <source>This is not a row of bytes, as i2cdump prints them in its byte modes.</source>
        <translation>Ce n’est pas une ligne d’octets comme i2cdump les affiche dans ses modes octet.</translation>
    </message>
    <message>
        <source>This is not a line of TI-TXT: an @ with an address, bytes in hexadecimal, or q.</source>
        <translation>Ce n’est pas une ligne TI-TXT&#xa0;: un @ avec une adresse, des octets en hexadécimal, ou q.</translation>
    </message>
    <message>
        <source>This is an ELF program, not a memory image. Convert it to Intel HEX, as objcopy does.</source>
        <translation>C’est un programme ELF, pas une image mémoire. Convertissez-le en Intel HEX, par exemple avec objcopy.</translation>
    </message>
    <message>
        <source>This is a ZIP archive or an office document, not a memory image.</source>
        <translation>C’est une archive ZIP ou un document bureautique, pas une image mémoire.</translation>
    </message>
    <message>
        <source>This is a Git LFS pointer, not the file itself. Fetch that with git lfs pull.</source>
        <translation>C’est un pointeur Git LFS, pas le fichier lui-même. Récupérez-le avec git lfs pull.</translation>
    </message>
    <message>
        <source>To take its bytes as they are, name it .bin.</source>
        <translation>Pour prendre ses octets tels quels, nommez-le .bin.</translation>
    </message>
    <message>
        <source>%1 is text in no image format, so its characters are taken as the bytes.</source>
        <translation>%1 est du texte sans format d’image, donc ses caractères sont pris pour les octets.</translation>
    </message>
    <message>
        <source>%1 is a full backup. Its part %2 is read-only on the board, and is left out.</source>
        <translation>%1 est une sauvegarde complète. Sa partie %2 est en lecture seule sur la carte, et est laissée de côté.</translation>
    </message>
    <message>
        <source>%1: Comments, other text or unread bytes are passed over in these lines: %2.</source>
        <translation>%1&#xa0;: des commentaires, d’autres textes ou des octets non lus sont ignorés dans ces lignes&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This is text, perhaps a program’s source. Compile it, and load the HEX file.</source>
        <translation>C’est du texte, peut-être le source d’un programme. Compilez-le, et chargez le fichier HEX.</translation>
    </message>
    <message>
        <source>It is not Unicode, and is read as %1. If its letters come out wrong, save it as UTF-8.</source>
        <translation>Le fichier n’est pas en Unicode, et est lu en %1. Si ses lettres sont fausses, enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>A limit is itself allowed, so write “%1” with &gt;= or &lt;=.</source>
        <translation>Une limite est elle-même autorisée, donc écrivez «&#xa0;%1&#xa0;» avec &gt;= ou &lt;=.</translation>
    </message>
    <message>
        <source>The row has no action, and each step needs its own. If it gives units, move them into the header, as in “Value [mV]”.</source>
        <translation>La ligne n’a pas d’action, et chaque étape a besoin de la sienne. Si elle donne des unités, mettez-les dans l’en-tête, comme dans «&#xa0;Valeur [mV]&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” has a tolerance, and there is another beside it.</source>
        <translation>«&#xa0;%1&#xa0;» a une tolérance, et il y en a une autre à côté.</translation>
    </message>
    <message>
        <source>“%1” is not the same both ways. Give min and max instead.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas symétrique. Donnez plutôt min et max.</translation>
    </message>
    <message>
        <source>Two columns mean “%1”: “%2” and “%3”. Make one of the two, or rename one that does not count.</source>
        <translation>Deux colonnes signifient «&#xa0;%1&#xa0;»&#xa0;: «&#xa0;%2&#xa0;» et «&#xa0;%3&#xa0;». Réunissez-les, ou renommez celle qui ne compte pas.</translation>
    </message>
    <message>
        <source>The header has no column “%1”. Give that name to the one that means “%2”.</source>
        <translation>L’en-tête n’a pas de colonne «&#xa0;%1&#xa0;». Donnez ce nom à celle qui signifie «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>There is a ditto mark under “%1”. Write out what it stands for.</source>
        <translation>Il y a un signe «&#xa0;idem&#xa0;» sous «&#xa0;%1&#xa0;». Écrivez ce qu’il remplace.</translation>
    </message>
    <message>
        <source>“%1” seems to hold for the rows, and Pinbench would pass it over. Put it into a column “%2”, or remove it.</source>
        <translation>«&#xa0;%1&#xa0;» semble valoir pour les lignes, et Pinbench l’ignorerait. Mettez-le dans une colonne «&#xa0;%2&#xa0;», ou retirez-le.</translation>
    </message>
    <message>
        <source>The tolerance must be more than 0.</source>
        <translation>La tolérance doit être supérieure à 0.</translation>
    </message>
    <message>
        <source>Give from 1 to %1 points, with semicolons between them.</source>
        <translation>Donnez de 1 à %1 points, séparés par des points-virgules.</translation>
    </message>
    <message>
        <source>(as found %1)</source>
        <translation>(trouvé à %1)</translation>
    </message>
    <message>
        <source>out of tolerance</source>
        <translation>hors tolérance</translation>
    </message>
    <message>
        <source>It was tried on another channel.</source>
        <translation>Il a été essayé sur une autre voie.</translation>
    </message>
    <message>
        <source>Its scaling has changed.</source>
        <translation>Son échelle a changé.</translation>
    </message>
    <message>
        <source>Its board has been replaced.</source>
        <translation>Sa carte a été remplacée.</translation>
    </message>
    <message>
        <source>Out of date</source>
        <translation>Périmé</translation>
    </message>
    <message>
        <source>Not tried</source>
        <translation>Non essayé</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Ignoré</translation>
    </message>
    <message>
        <source>Signals passed: %1 of %2</source>
        <translation>Signaux réussis&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>En échec&#xa0;: %1</translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation>Ignorés&#xa0;: %1</translation>
    </message>
    <message>
        <source>Not tried: %1</source>
        <translation>Non essayés&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 is held. %2</source>
        <translation>%1 est retenue. %2</translation>
    </message>
    <message>
        <source>%1 is not connected.</source>
        <translation>%1 n’est pas connectée.</translation>
    </message>
    <message>
        <source>“ask-value” needs a tolerance, or limits.</source>
        <translation>«&#xa0;ask-value&#xa0;» demande une tolérance ou des limites.</translation>
    </message>
    <message>
        <source>Only “expect” takes limits, and “wait-until” and “ask-value”.</source>
        <translation>Seuls «&#xa0;expect&#xa0;», «&#xa0;wait-until&#xa0;» et «&#xa0;ask-value&#xa0;» prennent des limites.</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>%1: Only “wait-until” uses a time-out.</source>
        <translation>%1&#xa0;: seul «&#xa0;wait-until&#xa0;» utilise un délai.</translation>
    </message>
    <message>
        <source>The row has no action. There are: %1.</source>
        <translation>La ligne n’a pas d’action. Il y a&#xa0;: %1.</translation>
    </message>
    <message>
        <source>“%1” takes no time-out.</source>
        <translation>«&#xa0;%1&#xa0;» ne prend pas de délai.</translation>
    </message>
    <message>
        <source>What do you measure at %1?</source>
        <translation>Que mesurez-vous sur %1&#xa0;?</translation>
    </message>
    <message>
        <source>Typed by the operator.</source>
        <translation>Saisi par l’opérateur.</translation>
    </message>
    <message>
        <source>%1 after %2 ms</source>
        <translation>%1 après %2 ms</translation>
    </message>
    <message>
        <source>%1 within %2 ms</source>
        <translation>%1 en %2 ms au plus</translation>
    </message>
    <message>
        <source>It is running a check.</source>
        <translation>Un contrôle est en cours.</translation>
    </message>
    <message>
        <source>“%1” is no tag. Give a tag, or the board too, as in BOARD/%1.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un repère. Donnez un repère, ou aussi la carte, comme dans CARTE/%1.</translation>
    </message>
    <message>
        <source>Feed pump</source>
        <translation>Pompe d’alimentation</translation>
    </message>
    <message>
        <source>Bypass valve</source>
        <translation>Vanne de dérivation</translation>
    </message>
    <message>
        <source>Feed pump runs</source>
        <translation>Pompe en marche</translation>
    </message>
    <message>
        <source>Bypass open</source>
        <translation>Dérivation ouverte</translation>
    </message>
    <message>
        <source>Guard door closed</source>
        <translation>Porte fermée</translation>
    </message>
    <message>
        <source>Line pressure</source>
        <translation>Pression de ligne</translation>
    </message>
    <message>
        <source>Filter pressure</source>
        <translation>Pression du filtre</translation>
    </message>
    <message>
        <source>Inlet valve</source>
        <translation>Vanne d’entrée</translation>
    </message>
    <message>
        <source>Outlet valve</source>
        <translation>Vanne de sortie</translation>
    </message>
    <message>
        <source>Water meter</source>
        <translation>Compteur d’eau</translation>
    </message>
    <message>
        <source>Inlet open</source>
        <translation>Entrée ouverte</translation>
    </message>
    <message>
        <source>Outlet open</source>
        <translation>Sortie ouverte</translation>
    </message>
    <message>
        <source>Conveyor moves</source>
        <translation>Convoyeur en marche</translation>
    </message>
    <message>
        <source>Rinse flow</source>
        <translation>Débit de rinçage</translation>
    </message>
    <message>
        <source>Water used</source>
        <translation>Eau consommée</translation>
    </message>
    <message>
        <source>Cabinet fan</source>
        <translation>Ventilateur d’armoire</translation>
    </message>
    <message>
        <source>Conveyor motor 1</source>
        <translation>Moteur convoyeur 1</translation>
    </message>
    <message>
        <source>Tank heater</source>
        <translation>Chauffage de cuve</translation>
    </message>
    <message>
        <source>Contactor closed</source>
        <translation>Contacteur fermé</translation>
    </message>
    <message>
        <source>Start button</source>
        <translation>Bouton de marche</translation>
    </message>
    <message>
        <source>Tank temperature</source>
        <translation>Température de cuve</translation>
    </message>
    <message>
        <source>Conveyor speed</source>
        <translation>Vitesse du convoyeur</translation>
    </message>
    <message>
        <source>Speed set point</source>
        <translation>Consigne de vitesse</translation>
    </message>
    <message>
        <source>Cabinet air</source>
        <translation>Air de l’armoire</translation>
    </message>
    <message>
        <source>Opens the guard door</source>
        <translation>Ouvre la porte</translation>
    </message>
    <message>
        <source>Presses the start button</source>
        <translation>Appuie sur marche</translation>
    </message>
    <message>
        <source>Parts washer</source>
        <translation>Laveuse de pièces</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Démo</translation>
    </message>
    <message>
        <source>Conveyor and valves</source>
        <translation>Convoyeur et vannes</translation>
    </message>
    <message>
        <source>The output reaches another board’s input</source>
        <translation>La sortie atteint l’entrée d’une autre carte</translation>
    </message>
    <message>
        <source>What does the multimeter show at X7:5?</source>
        <translation>Qu’indique le multimètre sur X7:5&#xa0;?</translation>
    </message>
    <message>
        <source>The pressure rises against the closed valve</source>
        <translation>La pression monte contre la vanne fermée</translation>
    </message>
    <message>
        <source>Does the conveyor run forwards?</source>
        <translation>Le convoyeur tourne-t-il en avant&#xa0;?</translation>
    </message>
    <message>
        <source>A check of %1 has left these changed on %2, and outputs may still be on: %3.</source>
        <translation>Un contrôle du %1 a laissé ceci modifié sur %2, et des sorties peuvent être encore actives&#xa0;: %3.</translation>
    </message>
    <message>
        <source>These were switched by hand on %2 at %1, and may still be on: %3.</source>
        <translation>Ceci a été commuté à la main sur %2 le %1, et peut être encore actif&#xa0;: %3.</translation>
    </message>
    <message>
        <source>It cannot be read: %1.</source>
        <translation>Il ne peut pas être lu&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This is a workbook. Save it as CSV to open it as a recording.</source>
        <translation>C’est un classeur. Sauvegardez-le en CSV pour l’ouvrir comme enregistrement.</translation>
    </message>
    <message>
        <source>This line is too long for a recording.</source>
        <translation>Cette ligne est trop longue pour un enregistrement.</translation>
    </message>
    <message>
        <source>The recording is too long: it would take more than %1 MiB of memory. Cut it in two, and use --split for the next one.</source>
        <translation>L’enregistrement est trop long&#xa0;: il prendrait plus de %1 Mio de mémoire. Coupez-le en deux, et utilisez --split pour le prochain.</translation>
    </message>
    <message>
        <source>This is not a recording, whose first column is named “time”.</source>
        <translation>Ce n’est pas un enregistrement, dont la première colonne s’appelle «&#xa0;time&#xa0;».</translation>
    </message>
    <message>
        <source>The recording has no signals.</source>
        <translation>L’enregistrement n’a aucun signal.</translation>
    </message>
    <message>
        <source>No row has a time, and a cell for each heading.</source>
        <translation>Aucune ligne n’a une heure et une cellule par en-tête.</translation>
    </message>
    <message>
        <source>The recording has no rows.</source>
        <translation>L’enregistrement n’a aucune ligne.</translation>
    </message>
    <message>
        <source>The last row is cut short, and is left out.</source>
        <translation>La dernière ligne est tronquée, et n’est pas reprise.</translation>
    </message>
    <message>
        <source>Rows that could not be read, the first in line %1: %2.</source>
        <translation>Lignes illisibles, la première à la ligne %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Its times have lost their last digits, so rows with the same time are spread out evenly.</source>
        <translation>Ses heures ont perdu leurs derniers chiffres, donc les lignes de même heure sont réparties régulièrement.</translation>
    </message>
    <message>
        <source>Its times have lost their date, and perhaps their hour.</source>
        <translation>Ses heures ont perdu leur date, et peut-être l’heure.</translation>
    </message>
    <message>
        <source>Text is not shown, in: %1.</source>
        <translation>Le texte n’est pas affiché, dans&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Another recording is writing to it.</source>
        <translation>Un autre enregistrement y écrit.</translation>
    </message>
    <message>
        <source>The file was deleted, moved or replaced. If it was moved, it holds the rows until then.</source>
        <translation>Le fichier a été supprimé, déplacé ou remplacé. S’il a été déplacé, il contient les lignes jusque-là.</translation>
    </message>
    <message>
        <source>tolerance ± %1</source>
        <translation>tolérance ± %1</translation>
    </message>
    <message>
        <source>Plan “%1”</source>
        <translation>Plan «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The workspace has neither signals nor plans.</source>
        <translation>L’espace de travail n’a ni signaux ni plans.</translation>
    </message>
    <message>
        <source>Not put back</source>
        <translation>Non rétabli</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Signal</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Borne</translation>
    </message>
    <message>
        <source>By</source>
        <translation>Par</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projet</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>Operators</source>
        <translation>Opérateurs</translation>
    </message>
    <message>
        <source>Checked on</source>
        <translation>Contrôlé le</translation>
    </message>
    <message>
        <source>Report made</source>
        <translation>Rapport établi</translation>
    </message>
    <message>
        <source>Plans passed: %1 of %2</source>
        <translation>Plans réussis&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>Some or all boards were simulated. For those, the report says nothing about real hardware.</source>
        <translation>Certaines cartes, ou toutes, étaient simulées. Pour celles-ci, le rapport ne dit rien du matériel réel.</translation>
    </message>
    <message>
        <source>Open points</source>
        <translation>Points ouverts</translation>
    </message>
    <message>
        <source>There are none.</source>
        <translation>Il n’y en a aucun.</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Quoi</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Cartes</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Plans</translation>
    </message>
    <message>
        <source>Checkout report</source>
        <translation>Rapport de recette</translation>
    </message>
    <message>
        <source>Simulated boards</source>
        <translation>Cartes simulées</translation>
    </message>
    <message>
        <source>It has never answered.</source>
        <translation>Elle n’a jamais répondu.</translation>
    </message>
    <message>
        <source>Serial number or MAC</source>
        <translation>Numéro de série ou MAC</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>Signatures</translation>
    </message>
    <message>
        <source>Checked by</source>
        <translation>Contrôlé par</translation>
    </message>
    <message>
        <source>Accepted by</source>
        <translation>Accepté par</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Date</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Signature</translation>
    </message>
    <message>
        <source>The list names no signal.</source>
        <translation>La liste ne nomme aucun signal.</translation>
    </message>
    <message>
        <source>These lines have neither a tag nor a label, and are passed over: %1.</source>
        <translation>Ces lignes n’ont ni repère ni libellé, et sont ignorées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Their boards do not have these channels. They are kept, and marked: %1.</source>
        <translation>Leurs cartes n’ont pas ces voies. Elles sont gardées et marquées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 is the address of “%2”, so it cannot be that of “%3” too.</source>
        <translation>%1 est l’adresse de «&#xa0;%2&#xa0;», et ne peut pas être aussi celle de «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>A list can add at most %1 boards.</source>
        <translation>Une liste peut ajouter au plus %1 cartes.</translation>
    </message>
    <message>
        <source>The list gives “%1” two addresses: %2 and %3.</source>
        <translation>La liste donne deux adresses à «&#xa0;%1&#xa0;»&#xa0;: %2 et %3.</translation>
    </message>
    <message>
        <source>In the workspace “%1” is a %2, and in the list a %3.</source>
        <translation>Dans l’espace de travail, «&#xa0;%1&#xa0;» est une %2, et dans la liste une %3.</translation>
    </message>
    <message>
        <source>%1: “%2” stays at %3. An import does not move a board to %4.</source>
        <translation>%1&#xa0;: «&#xa0;%2&#xa0;» reste à %3. Un import ne déplace pas une carte vers %4.</translation>
    </message>
    <message>
        <source>The row names no board. Fill its name in on every row.</source>
        <translation>La ligne ne nomme aucune carte. Indiquez son nom à chaque ligne.</translation>
    </message>
    <message>
        <source>The row names no channel, such as io3 or ai0.</source>
        <translation>La ligne ne nomme aucune voie, telle que io3 ou ai0.</translation>
    </message>
    <message>
        <source>%1/%2 is in line %3 too.</source>
        <translation>%1/%2 figure aussi à la ligne %3.</translation>
    </message>
    <message>
        <source>The tag “%1” is in line %2 too.</source>
        <translation>Le repère «&#xa0;%1&#xa0;» figure aussi à la ligne %2.</translation>
    </message>
    <message>
        <source>%1 is a pin, which is 0 or 1 and takes no scaling.</source>
        <translation>%1 est une broche, qui vaut 0 ou 1 et ne prend pas d’échelle.</translation>
    </message>
    <message>
        <source>Address of the board</source>
        <translation>Adresse de la carte</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Repère</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>Board’s low point</source>
        <translation>Point bas de la carte</translation>
    </message>
    <message>
        <source>Board’s high point</source>
        <translation>Point haut de la carte</translation>
    </message>
    <message>
        <source>Board’s unit</source>
        <translation>Unité de la carte</translation>
    </message>
    <message>
        <source>Shown low point</source>
        <translation>Point bas affiché</translation>
    </message>
    <message>
        <source>Shown high point</source>
        <translation>Point haut affiché</translation>
    </message>
    <message>
        <source>“%1” is in %2, where %3 is needed.</source>
        <translation>«&#xa0;%1&#xa0;» est en %2, alors qu’il faut %3.</translation>
    </message>
    <message>
        <source>“%1” is not a scaling. Write it as 4 … 20 mA = 0 … 10 bar.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une échelle. Écrivez-la ainsi&#xa0;: 4 … 20 mA = 0 … 10 bar.</translation>
    </message>
    <message>
        <source>A scaling needs four numbers: two readings of the board, and what each is shown as.</source>
        <translation>Une échelle demande quatre nombres&#xa0;: deux mesures de la carte, et l’affichage de chacune.</translation>
    </message>
    <message>
        <source>The plan asks for readings, and there is no terminal. Nothing was sent.</source>
        <translation>Le plan demande des mesures, et il n’y a pas de terminal. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>--yes cannot answer those.</source>
        <translation>--yes ne peut pas y répondre.</translation>
    </message>
    <message>
        <source>The run was not stored in the workspace. %1</source>
        <translation>L’exécution n’a pas été gardée dans l’espace de travail. %1</translation>
    </message>
    <message>
        <source>Put -- before a tag that begins with a dash.</source>
        <translation>Mettez -- devant un repère qui commence par un tiret.</translation>
    </message>
    <message>
        <source>No board answers. Nothing was recorded.</source>
        <translation>Aucune carte ne répond. Rien n’a été enregistré.</translation>
    </message>
    <message>
        <source>The recording would take the place of the workspace. Give it another name.</source>
        <translation>L’enregistrement remplacerait l’espace de travail. Donnez-lui un autre nom.</translation>
    </message>
    <message>
        <source>Its parts go from %1 to %2. Numbers that other files had were passed over.</source>
        <translation>Ses parties vont de %1 à %2. Les numéros pris par d’autres fichiers ont été sautés.</translation>
    </message>
    <message>
        <source>Rows with empty cells, because a board was offline or the computer slept: %1.</source>
        <translation>Lignes à cellules vides, car une carte était hors ligne ou l’ordinateur en veille&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Write channels to a CSV file. With no names, all of a board’s, or a workspace’s tagged signals.</source>
        <translation>Écrire des voies dans un fichier CSV. Sans noms, toutes celles d’une carte, ou les signaux repérés d’un espace de travail.</translation>
    </message>
    <message>
        <source>Add a column of seconds from a clock that cannot jump.</source>
        <translation>Ajouter une colonne de secondes, d’une horloge qui ne peut pas sauter.</translation>
    </message>
    <message>
        <source>Write local times, in a form that spreadsheets take as times.</source>
        <translation>Écrire les heures locales, sous une forme que les tableurs prennent pour des heures.</translation>
    </message>
    <message>
        <source>Begin a new file after this long.</source>
        <translation>Commencer un nouveau fichier après cette durée.</translation>
    </message>
    <message>
        <source>Write the cabinet’s report from the results that are stored, and print its verdict.</source>
        <translation>Écrire le rapport de l’armoire à partir des résultats gardés, et afficher son verdict.</translation>
    </message>
    <message>
        <source>There is nothing to put back.</source>
        <translation>Il n’y a rien à rétablir.</translation>
    </message>
    <message>
        <source>Put back what an interrupted check has left.</source>
        <translation>Rétablir ce qu’un contrôle interrompu a laissé.</translation>
    </message>
    <message>
        <source>Leave the board as it is, and forget about it.</source>
        <translation>Laisser la carte telle quelle, et l’oublier.</translation>
    </message>
    <message>
        <source>%1 was added, at %2.</source>
        <translation>%1 a été ajoutée, à %2.</translation>
    </message>
    <message>
        <source>“%1” is not a workspace. Its name ends in .pinbench.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un espace de travail. Son nom finit par .pinbench.</translation>
    </message>
    <message>
        <source>“%1” is neither import nor export.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni import ni export.</translation>
    </message>
    <message>
        <source>The list would take the place of the workspace. Give it another name.</source>
        <translation>La liste remplacerait l’espace de travail. Donnez-lui un autre nom.</translation>
    </message>
    <message>
        <source>Read an I/O list into a workspace, which is made if need be, or write one. No board is asked.</source>
        <translation>Lire une liste d’E/S dans un espace de travail, créé au besoin, ou en écrire une. Aucune carte n’est interrogée.</translation>
    </message>
    <message>
        <source>Boards to open, such as fmodtcp://192.168.1.40, or a workspace, or recordings. Without any, the last state comes back.</source>
        <translation>Cartes à ouvrir, comme fmodtcp://192.168.1.40, ou un espace de travail, ou des enregistrements. Sans rien, le dernier état revient.</translation>
    </message>
    <message>
        <source>Broken wire: %1</source>
        <translation>Fil coupé&#xa0;: %1</translation>
    </message>
    <message>
        <source>No reading: %1</source>
        <translation>Pas de mesure&#xa0;: %1</translation>
    </message>
    <message>
        <source>Scaled for another unit: %1</source>
        <translation>Échelle d’une autre unité&#xa0;: %1</translation>
    </message>
    <message>
        <source>The board has no channel for: %1</source>
        <translation>La carte n’a pas de voie pour&#xa0;: %1</translation>
    </message>
    <message>
        <source>Held: another board answers at its address</source>
        <translation>Retenue&#xa0;: une autre carte répond à son adresse</translation>
    </message>
    <message>
        <source>HELD</source>
        <translation>RETENUE</translation>
    </message>
    <message>
        <source>Offline. %1</source>
        <translation>Hors ligne. %1</translation>
    </message>
    <message>
        <source>Left changed: %1</source>
        <translation>Laissé modifié&#xa0;: %1</translation>
    </message>
    <message>
        <source>LEFT ON</source>
        <translation>ACTIF</translation>
    </message>
    <message>
        <source>It has lost the profile “%1”</source>
        <translation>Elle a perdu le profil «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>PROFILE</source>
        <translation>PROFIL</translation>
    </message>
    <message>
        <source>It is a replacement: check its settings</source>
        <translation>C’est un remplacement&#xa0;: vérifiez ses réglages</translation>
    </message>
    <message>
        <source>It is being recorded</source>
        <translation>Elle est en cours d’enregistrement</translation>
    </message>
    <message>
        <source>REC</source>
        <translation>REC</translation>
    </message>
    <message>
        <source>Locked: Pinbench changes nothing on it</source>
        <translation>Verrouillée&#xa0;: Pinbench n’y change rien</translation>
    </message>
    <message>
        <source>LOCKED</source>
        <translation>VERROU</translation>
    </message>
    <message>
        <source>%1 has no channel “%2”.</source>
        <translation>%1 n’a pas de voie «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 has a signal already. Move or remove that first.</source>
        <translation>%1 a déjà un signal. Déplacez-le ou retirez-le d’abord.</translation>
    </message>
    <message>
        <source>Select the cell to copy, and the cells below it.</source>
        <translation>Sélectionnez la cellule à copier, et celles du dessous.</translation>
    </message>
    <message>
        <source>The clipboard holds no cells.</source>
        <translation>Le presse-papiers ne contient aucune cellule.</translation>
    </message>
    <message>
        <source>Select the cell where the block is to begin.</source>
        <translation>Sélectionnez la cellule où le bloc doit commencer.</translation>
    </message>
    <message>
        <source>The block has %1 columns, and only %2 can be filled from here on. With a header that names board and channel, it is pasted as an I/O list.</source>
        <translation>Le bloc a %1 colonnes, et seules %2 peuvent être remplies à partir d’ici. Avec un en-tête qui nomme la carte et la voie, il est collé comme liste d’E/S.</translation>
    </message>
    <message>
        <source>%1 (was empty)</source>
        <translation>%1 (était vide)</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1 (était %2)</translation>
    </message>
    <message>
        <source>No such channel</source>
        <translation>Voie absente</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modifié</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>Identique</translation>
    </message>
    <message>
        <source>New boards, which Pinbench connects to and reads: %1.</source>
        <translation>Nouvelles cartes, que Pinbench connecte et lit&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Import an I/O list</source>
        <translation>Importer une liste d’E/S</translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation>Mise à l’échelle</translation>
    </message>
    <message>
        <source>Add a signal</source>
        <translation>Ajouter un signal</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Give it a tag or a label.</source>
        <translation>Donnez-lui un repère ou un libellé.</translation>
    </message>
    <message>
        <source>Copy a board’s signals</source>
        <translation>Copier les signaux d’une carte</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Vers</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>Put before each tag</source>
        <translation>Mettre devant chaque repère</translation>
    </message>
    <message>
        <source>A tag can occur only once, so without this the tags are left out. The copy replaces what those channels have, and can be undone.</source>
        <translation>Un repère ne peut figurer qu’une fois, donc sans cela les repères sont omis. La copie remplace ce qu’ont ces voies, et peut être annulée.</translation>
    </message>
    <message>
        <source>Choose another board to copy to.</source>
        <translation>Choisissez une autre carte comme destination.</translation>
    </message>
    <message>
        <source>%1 has no signal on a channel that %2 has too.</source>
        <translation>%1 n’a aucun signal sur une voie que %2 a aussi.</translation>
    </message>
    <message>
        <source>Signals copied to %1: %2.</source>
        <translation>Signaux copiés vers %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>They have replaced %1 that it had.</source>
        <translation>Ils en ont remplacé %1.</translation>
    </message>
    <message>
        <source>Left out, because it lacks their channels: %1.</source>
        <translation>Omis, car leurs voies lui manquent&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Start %1</source>
        <translation>Démarrer %1</translation>
    </message>
    <message>
        <source>Makes all the settings that pulses need, with the duty shown.</source>
        <translation>Fait tous les réglages nécessaires aux impulsions, avec le rapport cyclique affiché.</translation>
    </message>
    <message>
        <source>Starting %1</source>
        <translation>Démarrage de %1</translation>
    </message>
    <message>
        <source>The channels share a clock, so this also starts %1.</source>
        <translation>Les voies partagent une horloge, donc %1 démarre aussi.</translation>
    </message>
    <message>
        <source>SIM</source>
        <translation>SIM</translation>
    </message>
    <message>
        <source>Setting %1</source>
        <translation>Réglage de %1</translation>
    </message>
    <message>
        <source>Make output, starting off (0)</source>
        <translation>Mettre en sortie, d’abord inactive (0)</translation>
    </message>
    <message>
        <source>Make output, starting on (1)</source>
        <translation>Mettre en sortie, d’abord active (1)</translation>
    </message>
    <message>
        <source>Make input</source>
        <translation>Mettre en entrée</translation>
    </message>
    <message>
        <source>Pulse off for %1 s</source>
        <translation>Couper pendant %1 s</translation>
    </message>
    <message>
        <source>Pulse on for %1 s</source>
        <translation>Activer pendant %1 s</translation>
    </message>
    <message>
        <source>On while held</source>
        <translation>Actif tant qu’on appuie</translation>
    </message>
    <message>
        <source>ON</source>
        <translation>ON</translation>
    </message>
    <message>
        <source>off</source>
        <translation>désactivé</translation>
    </message>
    <message>
        <source>output</source>
        <translation>sortie</translation>
    </message>
    <message>
        <source>input</source>
        <translation>entrée</translation>
    </message>
    <message>
        <source>level unknown</source>
        <translation>niveau inconnu</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>périmé</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>verrouillée</translation>
    </message>
    <message>
        <source>on while held</source>
        <translation>actif tant qu’on appuie</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 de plus</translation>
    </message>
    <message>
        <source>No signal is shown. Add one, or tick one in the table.</source>
        <translation>Aucun signal n’est affiché. Ajoutez-en un, ou cochez-en un dans le tableau.</translation>
    </message>
    <message>
        <source>%1, rate</source>
        <translation>%1, cadence</translation>
    </message>
    <message>
        <source>%1, earlier</source>
        <translation>%1, avant</translation>
    </message>
    <message>
        <source>on the board %1</source>
        <translation>sur la carte %1</translation>
    </message>
    <message>
        <source>broken wire</source>
        <translation>fil coupé</translation>
    </message>
    <message>
        <source>A table is saved as CSV, so the name must not be that of a workbook.</source>
        <translation>Un tableau est sauvegardé en CSV, donc le nom ne doit pas être celui d’un classeur.</translation>
    </message>
    <message>
        <source>A recording is writing to it.</source>
        <translation>Un enregistrement y écrit.</translation>
    </message>
    <message>
        <source>The two points need different readings on the board.</source>
        <translation>Les deux points demandent des mesures différentes sur la carte.</translation>
    </message>
    <message>
        <source>The two points need different shown values.</source>
        <translation>Les deux points demandent des valeurs affichées différentes.</translation>
    </message>
    <message>
        <source>The points of the scaling are too large, or too close together.</source>
        <translation>Les points de l’échelle sont trop grands, ou trop proches.</translation>
    </message>
    <message>
        <source>It is scaled for %1, but the board has this channel in %2.</source>
        <translation>Son échelle est pour %1, mais la carte a cette voie en %2.</translation>
    </message>
    <message>
        <source>Broken wire: the board reads %1, and a working sensor gives at least %2.</source>
        <translation>Fil coupé&#xa0;: la carte mesure %1, et un capteur en état donne au moins %2.</translation>
    </message>
    <message>
        <source>It has no reading: %1.</source>
        <translation>Il n’a pas de mesure&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Out of date: %1</source>
        <translation>Périmés&#xa0;: %1</translation>
    </message>
    <message>
        <source>A board was lost. %1</source>
        <translation>Une carte a été perdue. %1</translation>
    </message>
    <message>
        <source>Not all pins could be put back, and outputs may still be on. %1</source>
        <translation>Toutes les broches n’ont pas pu être rétablies, et des sorties peuvent être encore actives. %1</translation>
    </message>
    <message>
        <source>It, or one of its signals, has been changed since its last run.</source>
        <translation>Lui-même, ou l’un de ses signaux, a été modifié depuis sa dernière exécution.</translation>
    </message>
    <message>
        <source>Give it an address with Set address on the Network page.</source>
        <translation>Donnez-lui une adresse avec «&#xa0;Définir l’adresse&#xa0;» sur la page Réseau.</translation>
    </message>
    <message>
        <source>It needs a confirmation of its own: choose Apply profile.</source>
        <translation>Il demande sa propre confirmation&#xa0;: choisissez «&#xa0;Appliquer profil&#xa0;».</translation>
    </message>
    <message>
        <source>The profile “%1” was applied and read back.</source>
        <translation>Le profil «&#xa0;%1&#xa0;» a été appliqué et relu.</translation>
    </message>
    <message>
        <source>%1 answers again, so it is not replaced. Nothing was sent.</source>
        <translation>%1 répond à nouveau et n’est donc pas remplacée. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>Unlock it to make changes.</source>
        <translation>Déverrouillez-la pour la modifier.</translation>
    </message>
    <message>
        <source>It replaces %1 (%2).</source>
        <translation>Elle remplace %1 (%2).</translation>
    </message>
    <message>
        <source>It could not be opened, so it has not got the profile. %1</source>
        <translation>Elle n’a pas pu être ouverte et n’a donc pas reçu le profil. %1</translation>
    </message>
    <message>
        <source>It does not match the profile “%1”. %2</source>
        <translation>Elle ne correspond pas au profil «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>No profile is kept for %1, so the spare has its own settings. Check them before you switch anything.</source>
        <translation>Aucun profil n’est conservé pour %1&#xa0;: la carte de rechange a donc ses propres réglages. Vérifiez-les avant toute commutation.</translation>
    </message>
    <message>
        <source>List this computer’s adapters: name, state, addresses, and any problem.</source>
        <translation>Lister les adaptateurs de cet ordinateur&#xa0;: nom, état, adresses et problèmes.</translation>
    </message>
    <message>
        <source>Use this network adapter, and no other.</source>
        <translation>Utiliser cet adaptateur réseau, et aucun autre.</translation>
    </message>
    <message>
        <source>--target asks those hosts alone, so it does not go with --factory.</source>
        <translation>--target n’interroge que ces hôtes et ne va donc pas avec --factory.</translation>
    </message>
    <message>
        <source>Also ask each model’s factory address, and only read.</source>
        <translation>Interroger aussi l’adresse d’usine de chaque modèle, en lecture seule.</translation>
    </message>
    <message>
        <source>Choose a free address, or add --ignore-conflict.</source>
        <translation>Choisissez une adresse libre, ou ajoutez --ignore-conflict.</translation>
    </message>
    <message>
        <source>Stopping after the board that is being changed.</source>
        <translation>Arrêt après la carte en cours de modification.</translation>
    </message>
    <message>
        <source>Give an address although another device answers for it.</source>
        <translation>Attribuer une adresse bien qu’un autre appareil y réponde.</translation>
    </message>
    <message>
        <source>from DHCP, or %1</source>
        <translation>par DHCP, ou %1</translation>
    </message>
    <message>
        <source>probably %1</source>
        <translation>probablement %1</translation>
    </message>
    <message>
        <source>Another board answers at %1: it is “%2”, and should be “%3”.</source>
        <translation>Une autre carte répond à %1&#xa0;: c’est «&#xa0;%2&#xa0;», au lieu de «&#xa0;%3&#xa0;».</translation>
    </message>
    <message>
        <source>The board at %1 (%2) has other channels or network settings than the one that was there (%3).</source>
        <translation>La carte à %1 (%2) a d’autres voies ou réglages réseau que celle qui s’y trouvait (%3).</translation>
    </message>
    <message>
        <source>This is the board at %1 on %2. If you mean the one on %3, choose that adapter.</source>
        <translation>Il s’agit de la carte à %1 sur %2. Si vous voulez celle sur %3, choisissez cet adaptateur.</translation>
    </message>
    <message>
        <source>Pinbench does not set the address of a %1. Use its maker’s tool or web page.</source>
        <translation>Pinbench ne définit pas l’adresse d’un %1. Utilisez l’outil ou la page web du fabricant.</translation>
    </message>
    <message>
        <source>The mask %1 shuts out this computer, at %2.</source>
        <translation>Le masque %1 exclut cet ordinateur, à %2.</translation>
    </message>
    <message>
        <source>On %1, the board at %2 answers when it is asked directly, but not to a broadcast. A firewall on this computer probably drops those answers. Allow Pinbench there, or let in UDP from the ports %3 and to the port %4.</source>
        <translation>Sur %1, la carte à %2 répond quand on l’interroge directement, mais pas à une diffusion. Un pare-feu de cet ordinateur rejette probablement ces réponses. Autorisez-y Pinbench, ou laissez entrer l’UDP depuis les ports %3 et vers le port %4.</translation>
    </message>
    <message>
        <source>UDP port %1 is held by another program, or by a second Pinbench that is scanning. The answers of a %2 may go there instead. Close it.</source>
        <translation>Le port UDP %1 est occupé par un autre programme, ou par un second Pinbench en cours de recherche. Les réponses d’un %2 peuvent y aboutir. Fermez-le.</translation>
    </message>
    <message>
        <source>%1 has no address in %2, so the boards there cannot be opened.</source>
        <translation>%1 n’a pas d’adresse dans %2&#xa0;: les cartes qui s’y trouvent ne peuvent pas être ouvertes.</translation>
    </message>
    <message>
        <source>Broadcasts do not cross a router, and some boards answer none. Those are found at their factory address, or by a probe of their subnet.</source>
        <translation>Les diffusions ne traversent pas un routeur, et certaines cartes n’y répondent pas. On les trouve à leur adresse d’usine, ou en sondant leur sous-réseau.</translation>
    </message>
    <message>
        <source>Another device (%1) has the address %2. Nothing was changed.</source>
        <translation>Un autre appareil (%1) a l’adresse %2. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Choose a free address.</source>
        <translation>Choisissez une adresse libre.</translation>
    </message>
    <message>
        <source>Give this computer a temporary address beside %1 first.</source>
        <translation>Donnez d’abord à cet ordinateur une adresse temporaire voisine de %1.</translation>
    </message>
    <message>
        <source>link up</source>
        <translation>lien établi</translation>
    </message>
    <message>
        <source>no address</source>
        <translation>sans adresse</translation>
    </message>
    <message>
        <source>no link</source>
        <translation>sans lien</translation>
    </message>
    <message>
        <source>switched off</source>
        <translation>coupée</translation>
    </message>
    <message>
        <source>There is no adapter “%1” on this computer now.</source>
        <translation>Cet ordinateur n’a pas d’adaptateur «&#xa0;%1&#xa0;» en ce moment.</translation>
    </message>
    <message>
        <source>Plug it in, or choose one of these: %1.</source>
        <translation>Branchez-le, ou choisissez parmi ceux-ci&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 is switched off. Switch it on in the system’s network settings.</source>
        <translation>%1 est désactivé. Activez-le dans les réglages réseau du système.</translation>
    </message>
    <message>
        <source>No network adapter has a link.</source>
        <translation>Aucun adaptateur réseau n’a de lien.</translation>
    </message>
    <message>
        <source>Plug in the cable.</source>
        <translation>Branchez le câble.</translation>
    </message>
    <message>
        <source>The adapter “%1” cannot be used: %2.</source>
        <translation>L’adaptateur «&#xa0;%1&#xa0;» est inutilisable&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 has no link. Check its cable, and the power of what is at the other end.</source>
        <translation>%1 n’a pas de lien. Vérifiez son câble, et l’alimentation de ce qui est à l’autre bout.</translation>
    </message>
    <message>
        <source>%1 and %2 are both in the subnet of %3, and Linux’s strict reverse-path filter drops all that boards answer on %1. Disconnect %2.</source>
        <translation>%1 et %2 sont tous deux dans le sous-réseau de %3, et le filtre strict de chemin inverse de Linux rejette tout ce que les cartes répondent sur %1. Déconnectez %2.</translation>
    </message>
    <message>
        <source>%1 and %2 are both in the subnet of %3, so one address can mean two devices. Choose the adapter that leads to your boards.</source>
        <translation>%1 et %2 sont tous deux dans le sous-réseau de %3&#xa0;: une adresse peut désigner deux appareils. Choisissez l’adaptateur qui mène à vos cartes.</translation>
    </message>
    <message>
        <source>On %1, Linux’s reverse-path filter (rp_filter) drops the answers of boards in other subnets, such as new ones. An address in their subnet lets them through.</source>
        <translation>Sur %1, le filtre de chemin inverse de Linux (rp_filter) rejette les réponses des cartes d’autres sous-réseaux, comme les neuves. Une adresse dans leur sous-réseau les laisse passer.</translation>
    </message>
    <message>
        <source>%1 has no address in the subnet of %2. Give it one, or choose another adapter.</source>
        <translation>%1 n’a pas d’adresse dans le sous-réseau de %2. Donnez-lui-en une, ou choisissez un autre adaptateur.</translation>
    </message>
    <message>
        <source>Another adapter is in the same subnet as %1, and Linux’s strict reverse-path filter drops the board’s answers. Disconnect the other one.</source>
        <translation>Un autre adaptateur est dans le même sous-réseau que %1, et le filtre strict de chemin inverse de Linux rejette les réponses de la carte. Déconnectez l’autre.</translation>
    </message>
    <message>
        <source>This computer still sends to the device that was there before, which is now at %1. It asks again within %2 s.</source>
        <translation>Cet ordinateur envoie encore à l’appareil qui était là avant, et qui est maintenant à %1. Il redemandera d’ici %2 s.</translation>
    </message>
    <message>
        <source>The old board has that address too, so keep it off this network.</source>
        <translation>L’ancienne carte a aussi cette adresse&#xa0;: tenez-la hors de ce réseau.</translation>
    </message>
    <message>
        <source>Oil temperature</source>
        <translation>Température d’huile</translation>
    </message>
    <message>
        <source>Dosing unit</source>
        <translation>Unité de dosage</translation>
    </message>
    <message>
        <source>Dosing pump</source>
        <translation>Pompe doseuse</translation>
    </message>
    <message>
        <source>Dosing pump runs</source>
        <translation>Pompe doseuse en marche</translation>
    </message>
    <message>
        <source>Area</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Address, from 0</source>
        <translation>Adresse, dès 0</translation>
    </message>
    <message>
        <source>Reference, from 1</source>
        <translation>Référence, dès 1</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>Ordre des mots</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Échelle</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Décalage</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Accès</translation>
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
        <translation>La table des registres n’a pas de lignes.</translation>
    </message>
    <message>
        <source>The map has another row for %1 now. Nothing was written.</source>
        <translation>La table des registres a maintenant une autre ligne pour %1. Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>With --chip, --map or --unit, name one board.</source>
        <translation>Avec --chip, --map ou --unit, nommez une seule carte.</translation>
    </message>
    <message>
        <source>Attach this chip on the I2C bus, such as lm75@0x48.</source>
        <translation>Rattacher ce circuit du bus I2C, par exemple lm75@0x48.</translation>
    </message>
    <message>
        <source>The channels of a Modbus module.</source>
        <translation>Les voies d’un module Modbus.</translation>
    </message>
    <message>
        <source>The Modbus unit, if it is not 1.</source>
        <translation>L’unité Modbus, si ce n’est pas 1.</translation>
    </message>
    <message>
        <source>--map and --unit are for Modbus modules.</source>
        <translation>--map et --unit sont pour les modules Modbus.</translation>
    </message>
    <message>
        <source>Modbus modules answer no broadcast. Add --probe or --target.</source>
        <translation>Les modules Modbus ne répondent à aucune diffusion. Ajoutez --probe ou --target.</translation>
    </message>
    <message>
        <source>Also try port 502 on the hosts that are probed.</source>
        <translation>Essayer aussi le port 502 sur les hôtes sondés.</translation>
    </message>
    <message>
        <source>A Modbus module has no channels until it has a map. Add --map MAP.csv.</source>
        <translation>Un module Modbus n’a de voies qu’avec une table des registres. Ajoutez --map MAP.csv.</translation>
    </message>
    <message>
        <source>A workspace keeps its own chips, maps and units. To change them, give the option to accept, with the board’s name.</source>
        <translation>Un espace de travail garde ses propres circuits, tables et unités. Pour les changer, donnez l’option à accept, avec le nom de la carte.</translation>
    </message>
    <message>
        <source>The adapter is not in master mode, and is left as it is.</source>
        <translation>L’adaptateur n’est pas en mode maître, et reste tel quel.</translation>
    </message>
    <message>
        <source>it does not have that function</source>
        <translation>il n’a pas cette fonction</translation>
    </message>
    <message>
        <source>it has no such address</source>
        <translation>il n’a pas cette adresse</translation>
    </message>
    <message>
        <source>it does not take that value or count</source>
        <translation>il n’accepte pas cette valeur ou ce nombre</translation>
    </message>
    <message>
        <source>it failed while carrying the request out</source>
        <translation>l’exécution de la requête a échoué</translation>
    </message>
    <message>
        <source>it has begun, and needs more time</source>
        <translation>il a commencé, et a besoin de plus de temps</translation>
    </message>
    <message>
        <source>its memory has a parity error</source>
        <translation>sa mémoire a une erreur de parité</translation>
    </message>
    <message>
        <source>the gateway has no path to that unit</source>
        <translation>la passerelle n’a pas de chemin vers cette unité</translation>
    </message>
    <message>
        <source>the unit behind the gateway does not answer</source>
        <translation>l’unité derrière la passerelle ne répond pas</translation>
    </message>
    <message>
        <source>exception %1</source>
        <translation>exception %1</translation>
    </message>
    <message>
        <source>it does not have as much data as was asked for</source>
        <translation>elle n’a pas autant de données que demandé</translation>
    </message>
    <message>
        <source>it confirms another write than the one that was sent</source>
        <translation>elle confirme une autre écriture que celle envoyée</translation>
    </message>
    <message>
        <source>it has no Modbus TCP header</source>
        <translation>elle n’a pas d’en-tête Modbus TCP</translation>
    </message>
    <message>
        <source>it answers another function than the one that was sent</source>
        <translation>elle répond à une autre fonction que celle envoyée</translation>
    </message>
    <message>
        <source>Unit %1 cannot be reached: %2.</source>
        <translation>L’unité %1 est injoignable&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Check its unit number, its power and its bus cable.</source>
        <translation>Vérifiez son numéro, son alimentation et son câble de bus.</translation>
    </message>
    <message>
        <source>Its registers hold %1, which is no sensible float. Check the type and the word order.</source>
        <translation>Ses registres contiennent %1, qui n’est pas un flottant plausible. Vérifiez le type et l’ordre des mots.</translation>
    </message>
    <message>
        <source>Polling may feed this module’s watchdog. It then hides a dead controller, and outputs may drop when Pinbench disconnects.</source>
        <translation>La scrutation peut réarmer le chien de garde de ce module. Elle masque alors un automate en panne, et des sorties peuvent retomber quand Pinbench se déconnecte.</translation>
    </message>
    <message>
        <source>It has no channels until it has a map: see the Registers tab.</source>
        <translation>Il n’a de voies qu’avec une table des registres&#xa0;: voir l’onglet Registres.</translation>
    </message>
    <message>
        <source>The module refuses to read %1: %2.</source>
        <translation>Le module refuse de lire %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>It may or may not have happened, and was not repeated.</source>
        <translation>On ne sait pas si l’opération a eu lieu&#xa0;; elle n’a pas été répétée.</translation>
    </message>
    <message>
        <source>The module took the write, but it cannot be read back: %1.</source>
        <translation>Le module a accepté l’écriture, mais elle ne peut pas être relue&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The module may limit it, or a controller may write it too.</source>
        <translation>Le module la limite peut-être, ou un automate l’écrit aussi.</translation>
    </message>
    <message>
        <source>“%1” is not a unit. Use a number from 0 to 255.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une unité. Utilisez un nombre de 0 à 255.</translation>
    </message>
    <message>
        <source>“%1” is not allowed in the column “%2”. Allowed: %3.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas permis dans la colonne «&#xa0;%2&#xa0;». Permis&#xa0;: %3.</translation>
    </message>
    <message>
        <source>“%1” in the column “%2” is not a clear number.</source>
        <translation>«&#xa0;%1&#xa0;» dans la colonne «&#xa0;%2&#xa0;» n’est pas un nombre sans ambiguïté.</translation>
    </message>
    <message>
        <source>“%1” is not a reference. It has five or six digits and counts from 1, such as 00001, 10001, 30001 or 40001.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une référence. Elle a cinq ou six chiffres et compte dès 1, comme 00001, 10001, 30001 ou 40001.</translation>
    </message>
    <message>
        <source>“%1” is not an address. It is the one on the wire, from 0 to 65535.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une adresse. C’est celle de la trame, de 0 à 65535.</translation>
    </message>
    <message>
        <source>The reference %1 is %2, and the row also says %3.</source>
        <translation>La référence %1 est %2, et la ligne dit aussi %3.</translation>
    </message>
    <message>
        <source>The scale must not be 0.</source>
        <translation>Le facteur ne doit pas être 0.</translation>
    </message>
    <message>
        <source>“min” and “max” leave no value that the type can hold.</source>
        <translation>«&#xa0;min&#xa0;» et «&#xa0;max&#xa0;» ne laissent aucune valeur que le type puisse contenir.</translation>
    </message>
    <message>
        <source>A 32-bit value does not fit into the last register.</source>
        <translation>Une valeur de 32 bits ne tient pas dans le dernier registre.</translation>
    </message>
    <message>
        <source>A map has at most 5,000 channels.</source>
        <translation>Une table des registres a au plus 5 000 voies.</translation>
    </message>
    <message>
        <source>The channel %1 is in the map twice.</source>
        <translation>La voie %1 figure deux fois dans la table des registres.</translation>
    </message>
    <message>
        <source>%1 overlaps %2, so that writing one would change the other. A 32-bit value takes two registers.</source>
        <translation>%1 chevauche %2&#xa0;: écrire l’une changerait l’autre. Une valeur de 32 bits occupe deux registres.</translation>
    </message>
    <message>
        <source>“%1” cannot be a channel’s name. Begin with a letter, and use letters, digits, “_”, “-” and “.”, as in di0.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas nommer une voie. Commencez par une lettre, et utilisez lettres, chiffres, «&#xa0;_&#xa0;», «&#xa0;-&#xa0;» et «&#xa0;.&#xa0;», comme dans di0.</translation>
    </message>
    <message>
        <source>Only coils and holding registers can be written.</source>
        <translation>Seuls les coils et les registres de maintien peuvent être écrits.</translation>
    </message>
    <message>
        <source>If more of them are plugged in, the next now shows at %1.</source>
        <translation>Si d’autres sont branchées, la suivante apparaît maintenant à %1.</translation>
    </message>
    <message>
        <source>Reading it takes a write, and the board is locked.</source>
        <translation>Sa lecture demande une écriture, et la carte est verrouillée.</translation>
    </message>
    <message>
        <source>The chip has not finished a conversion of it.</source>
        <translation>Le circuit n’en a pas terminé la conversion.</translation>
    </message>
    <message>
        <source>It is worked out from %1. Set that first.</source>
        <translation>Elle est calculée à partir de %1. Réglez cela d’abord.</translation>
    </message>
    <message>
        <source>This can switch an output of the chip.</source>
        <translation>Ceci peut commuter une sortie du circuit.</translation>
    </message>
    <message>
        <source>“%1” is not a name. Use small letters, digits and “-”.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nom. Utilisez des minuscules, des chiffres et «&#xa0;-&#xa0;».</translation>
    </message>
    <message>
        <source>The name “%1” is given twice.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» est donné deux fois.</translation>
    </message>
    <message>
        <source>No line above has a register “%1”.</source>
        <translation>Aucune ligne au-dessus n’a de registre «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” does not lie in its register. Write the highest bit first, as in temp[15:7].</source>
        <translation>«&#xa0;%1&#xa0;» ne tient pas dans son registre. Écrivez le bit le plus haut d’abord, comme dans temp[15:7].</translation>
    </message>
    <message>
        <source>There must be one scale, or one for each code of the field in “by”.</source>
        <translation>Il faut un facteur, ou un pour chaque code du champ de «&#xa0;by&#xa0;».</translation>
    </message>
    <message>
        <source>There must be one choice for each code of the field.</source>
        <translation>Il faut un choix pour chaque code du champ.</translation>
    </message>
    <message>
        <source>No line above has a parameter “%1”.</source>
        <translation>Aucune ligne au-dessus n’a de paramètre «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The registers of a port have one byte.</source>
        <translation>Les registres d’un port ont un octet.</translation>
    </message>
    <message>
        <source>A port needs “levels”, and either both “latch” and “inputs” or neither.</source>
        <translation>Un port a besoin de «&#xa0;levels&#xa0;», et soit de «&#xa0;latch&#xa0;» et «&#xa0;inputs&#xa0;», soit d’aucun des deux.</translation>
    </message>
    <message>
        <source>A chip has one conversion, whose start is one bit in the register of its selector.</source>
        <translation>Un circuit a une seule conversion, dont le départ est un bit du registre de son sélecteur.</translation>
    </message>
    <message>
        <source>“%1” has no meaning in this line.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de sens dans cette ligne.</translation>
    </message>
    <message>
        <source>A chip’s description has at most 500 lines.</source>
        <translation>La description d’un circuit a au plus 500 lignes.</translation>
    </message>
    <message>
        <source>A chip needs its addresses, and an input, an output or a port.</source>
        <translation>Un circuit a besoin de ses adresses, et d’une entrée, d’une sortie ou d’un port.</translation>
    </message>
    <message>
        <source>Give the chip’s address too, as in %1@%2.</source>
        <translation>Donnez aussi l’adresse du circuit, comme dans %1@%2.</translation>
    </message>
    <message>
        <source>The %1 cannot have the address %2. Its addresses run from %3 to %4.</source>
        <translation>Le %1 ne peut pas avoir l’adresse %2. Ses adresses vont de %3 à %4.</translation>
    </message>
    <message>
        <source>There is no chip “%1”. There are: %2.</source>
        <translation>Il n’y a pas de circuit «&#xa0;%1&#xa0;». Il y a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 is at that address already.</source>
        <translation>%1 est déjà à cette adresse.</translation>
    </message>
    <message>
        <source>Reading %1 takes writes: for each input, Pinbench changes the chip’s configuration to start a conversion, and puts it back afterwards. That disturbs any other master of this chip. Lock stops it.</source>
        <translation>Lire %1 demande des écritures&#xa0;: pour chaque entrée, Pinbench change la configuration du circuit pour lancer une conversion, puis la rétablit. Cela perturbe tout autre maître de ce circuit. Le verrouillage l’arrête.</translation>
    </message>
    <message>
        <source>%1 is marked as an input. Nothing was written.</source>
        <translation>%1 est marquée comme entrée. Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>The chip only pulls up weakly, and something outside holds the line.</source>
        <translation>Le circuit ne tire que faiblement vers le haut, et quelque chose d’extérieur tient la ligne.</translation>
    </message>
    <message>
        <source>It has not been read yet.</source>
        <translation>Il n’a pas encore été lu.</translation>
    </message>
    <message>
        <source>%1 gives this only while %2 is %3.</source>
        <translation>%1 ne donne ceci que tant que %2 vaut %3.</translation>
    </message>
    <message>
        <source>%1 does not answer.</source>
        <translation>%1 ne répond pas.</translation>
    </message>
    <message>
        <source>decimal %1, signed %2</source>
        <translation>décimal %1, signé %2</translation>
    </message>
    <message>
        <source>16 bits, high byte first %1, signed %2</source>
        <translation>16 bits, octet fort d’abord %1, signé %2</translation>
    </message>
    <message>
        <source>16 bits, low byte first %1, signed %2</source>
        <translation>16 bits, octet faible d’abord %1, signé %2</translation>
    </message>
    <message>
        <source>bits %1</source>
        <translation>bits %1</translation>
    </message>
    <message>
        <source>text “%1”</source>
        <translation>texte «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 has a link, but no IPv4 address. A scan goes out on it, but boards may not answer, and none can be opened. Give it an address in their subnet.</source>
        <translation>%1 a un lien, mais pas d’adresse IPv4. Une recherche y part, mais les cartes peuvent ne pas répondre, et aucune ne peut être ouverte. Donnez-lui une adresse dans leur sous-réseau.</translation>
    </message>
    <message>
        <source>“%1” must be true or false.</source>
        <translation>«&#xa0;%1&#xa0;» doit être true ou false.</translation>
    </message>
    <message>
        <source>“%1” must be a number.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un nombre.</translation>
    </message>
    <message>
        <source>“%1” must be text.</source>
        <translation>«&#xa0;%1&#xa0;» doit être du texte.</translation>
    </message>
    <message>
        <source>“%1” must be a list.</source>
        <translation>«&#xa0;%1&#xa0;» doit être une liste.</translation>
    </message>
    <message>
        <source>“%1” must be an object.</source>
        <translation>«&#xa0;%1&#xa0;» doit être un objet.</translation>
    </message>
    <message numerus="yes">
        <source>Its clock steps back %n time(s). The rows stay in their order, with a gap there.</source>
        <translation>
            <numerusform>Son horloge recule %n fois. Les lignes gardent leur ordre, avec un trou à cet endroit.</numerusform>
            <numerusform>Son horloge recule %n fois. Les lignes gardent leur ordre, avec un trou à cet endroit.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s)</source>
        <translation>
            <numerusform>%n signal</numerusform>
            <numerusform>%n signaux</numerusform>
        </translation>
    </message>
    <message>
        <source>The report was written to %1 instead.</source>
        <translation>Le rapport a été écrit dans %1 à la place.</translation>
    </message>
    <message numerus="yes">
        <source>%n output(s) switched by you</source>
        <translation>
            <numerusform>%n sortie commutée par vous</numerusform>
            <numerusform>%n sorties commutées par vous</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The block has %n row(s), and the table only %1 from here on. Tick “Spare channels” for more.</source>
        <translation>
            <numerusform>Le bloc a %n ligne, et le tableau seulement %1 à partir d’ici. Cochez «&#xa0;Voies libres&#xa0;» pour en avoir plus.</numerusform>
            <numerusform>Le bloc a %n lignes, et le tableau seulement %1 à partir d’ici. Cochez «&#xa0;Voies libres&#xa0;» pour en avoir plus.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) are new.</source>
        <translation>
            <numerusform>%n signal est nouveau.</numerusform>
            <numerusform>%n signaux sont nouveaux.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) change.</source>
        <translation>
            <numerusform>%n signal change.</numerusform>
            <numerusform>%n signaux changent.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) stay the same.</source>
        <translation>
            <numerusform>%n signal reste identique.</numerusform>
            <numerusform>%n signaux restent identiques.</numerusform>
        </translation>
    </message>
    <message>
        <source>Another program has it open. Close it there, or choose another name.</source>
        <translation>Un autre programme l’a ouvert. Fermez-le dans ce programme ou choisissez un autre nom.</translation>
    </message>
    <message>
        <source>In “Allow an app through Windows Firewall”, tick Public too: Windows takes a network without a router for a public one.</source>
        <translation>Dans «&#xa0;Autoriser une application via le Pare-feu Windows&#xa0;», cochez aussi Public&#xa0;: Windows tient un réseau sans routeur pour public.</translation>
    </message>
    <message numerus="yes">
        <source>After writing %n byte(s), this board reads at most %1 in one transaction.</source>
        <translation>
            <numerusform>Après l’écriture de %n octet, cette carte en lit au plus %1 en une transaction.</numerusform>
            <numerusform>Après l’écriture de %n octets, cette carte en lit au plus %1 en une transaction.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Its %n byte(s) would take %1, and there is only %2.</source>
        <translation>
            <numerusform>Avec %n octet, il occuperait %1, et il n’y a que %2.</numerusform>
            <numerusform>Avec %n octets, il occuperait %1, et il n’y a que %2.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 lies outside %2 (%3).</source>
        <translation>%1 se trouve hors de %2 (%3).</translation>
    </message>
    <message>
        <source>Bytes written so far (%1): %2 of %3.</source>
        <translation>Octets écrits jusqu’ici (%1)&#xa0;: %2 sur %3.</translation>
    </message>
    <message numerus="yes">
        <source>Loaded and verified: %n byte(s), checksum %1.</source>
        <translation>
            <numerusform>Chargé et vérifié&#xa0;: %n octet, somme de contrôle %1.</numerusform>
            <numerusform>Chargé et vérifié&#xa0;: %n octets, somme de contrôle %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Its register, or how that is read, has changed.</source>
        <translation>Son registre, ou la façon de le lire, a changé.</translation>
    </message>
    <message>
        <source>Mark as an input</source>
        <translation>Marquer comme entrée</translation>
    </message>
    <message>
        <source>Mark as an output</source>
        <translation>Marquer comme sortie</translation>
    </message>
    <message>
        <source>No reading: %1. %2</source>
        <translation>Pas de mesure&#xa0;: %1. %2</translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) would be left without a channel: %1.</source>
        <translation>
            <numerusform>%n signal n’aurait plus de voie&#xa0;: %1.</numerusform>
            <numerusform>%n signaux n’auraient plus de voie&#xa0;: %1.</numerusform>
        </translation>
    </message>
    <message>
        <source>Pinbench sends register numbers to read %1. If the chip is really a PCF8574, they can switch its outputs. Look at its marking first.</source>
        <translation>Pour lire %1, Pinbench envoie des numéros de registre. Si la puce est en fait un PCF8574, ils peuvent commuter ses sorties. Lisez d’abord son marquage.</translation>
    </message>
    <message>
        <source>This chip cannot tell whether it drives a pin that reads 0. Nothing was written.</source>
        <translation>Cette puce ne peut pas dire si elle pilote elle-même une broche qui lit 0. Rien n’a été écrit.</translation>
    </message>
    <message>
        <source>First mark each such pin as an input or an output, in its menu or by its setting: %1.</source>
        <translation>Marquez d’abord chacune de ces broches comme entrée ou sortie, dans son menu ou par son réglage&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 answers like a PCF8574, whose outputs a register number would switch.</source>
        <translation>%1 répond comme un PCF8574, dont un numéro de registre commuterait les sorties.</translation>
    </message>
    <message>
        <source>Detach it, and look at the chip’s marking.</source>
        <translation>Détachez-la, et lisez le marquage de la puce.</translation>
    </message>
    <message>
        <source>It had failed before</source>
        <translation>En échec auparavant</translation>
    </message>
    <message>
        <source>There is no header that Pinbench knows. A row must name the columns, out of: %1.</source>
        <translation>Aucun en-tête n’a été reconnu. Une ligne doit nommer les colonnes, parmi&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Adjust it and take it again, or go on with the right arrow.</source>
        <translation>Ajustez et mesurez de nouveau, ou continuez avec la flèche droite.</translation>
    </message>
    <message>
        <source>Set the output first.</source>
        <translation>Réglez d’abord la sortie.</translation>
    </message>
    <message>
        <source>Apply %1, and then take the reading.</source>
        <translation>Appliquez %1, puis prenez la mesure.</translation>
    </message>
    <message>
        <source>It is set to %1. Type what you measure, with its unit if that is another.</source>
        <translation>Elle est réglée à %1. Tapez ce que vous mesurez, avec son unité si c’en est une autre.</translation>
    </message>
    <message>
        <source>Set it to %1, and measure it.</source>
        <translation>Réglez-la à %1, et mesurez-la.</translation>
    </message>
    <message>
        <source>It has counted %1. Is that right?</source>
        <translation>Il a compté %1. Est-ce juste&#xa0;?</translation>
    </message>
    <message>
        <source>Make it count.</source>
        <translation>Faites-le compter.</translation>
    </message>
    <message>
        <source>counted %1</source>
        <translation>a compté %1</translation>
    </message>
    <message>
        <source>did not count</source>
        <translation>n’a pas compté</translation>
    </message>
    <message>
        <source>It runs by itself. Is that as it should be?</source>
        <translation>Elle change toute seule. Est-ce normal&#xa0;?</translation>
    </message>
    <message>
        <source>It has been tried.</source>
        <translation>Elle a été essayée.</translation>
    </message>
    <message>
        <source>It has moved. Now work it back.</source>
        <translation>Elle a bougé. Ramenez-la maintenant.</translation>
    </message>
    <message>
        <source>Work it on and off.</source>
        <translation>Actionnez-la, puis relâchez-la.</translation>
    </message>
    <message>
        <source>You are testing %1, but %2 moved.</source>
        <translation>Vous essayez %1, mais %2 a bougé.</translation>
    </message>
    <message>
        <source>You are testing %1, and %2 moved too.</source>
        <translation>Vous essayez %1, et %2 a bougé aussi.</translation>
    </message>
    <message>
        <source>runs by itself</source>
        <translation>change toute seule</translation>
    </message>
    <message>
        <source>moved both ways</source>
        <translation>a bougé dans les deux sens</translation>
    </message>
    <message>
        <source>moved one way only</source>
        <translation>a bougé dans un seul sens</translation>
    </message>
    <message>
        <source>did not move</source>
        <translation>n’a pas changé</translation>
    </message>
    <message>
        <source>%1 moved</source>
        <translation>%1 a bougé</translation>
    </message>
    <message>
        <source>moves together with %1: bridged?</source>
        <translation>bouge avec %1&#xa0;: pontée&#xa0;?</translation>
    </message>
    <message>
        <source>Did the right thing respond?</source>
        <translation>Le bon organe a-t-il réagi&#xa0;?</translation>
    </message>
    <message>
        <source>Switch it, and watch what responds.</source>
        <translation>Commutez-la, et regardez ce qui réagit.</translation>
    </message>
    <message>
        <source>It goes back ON when you judge it or move on.</source>
        <translation>Elle se RÉACTIVE quand vous la jugez ou passez à la suite.</translation>
    </message>
    <message>
        <source>Inputs that moved meanwhile: %1.</source>
        <translation>Entrées qui ont bougé entre-temps&#xa0;: %1.</translation>
    </message>
    <message>
        <source>was not switched</source>
        <translation>n’a pas été commutée</translation>
    </message>
    <message>
        <source>switched on</source>
        <translation>activée</translation>
    </message>
    <message>
        <source>A board that has no address needs a name.</source>
        <translation>Une carte sans adresse doit avoir un nom.</translation>
    </message>
    <message>
        <source>“%1” is a board that waits for its address. Select it in the list, and give it one.</source>
        <translation>«&#xa0;%1&#xa0;» est une carte qui attend son adresse. Sélectionnez-la dans la liste et donnez-lui-en une.</translation>
    </message>
    <message>
        <source>The tag “%1” belongs to %2 already.</source>
        <translation>Le repère «&#xa0;%1&#xa0;» appartient déjà à %2.</translation>
    </message>
    <message>
        <source>That would remove %1, which is locked. Unlock it first.</source>
        <translation>Cela retirerait %1, qui est verrouillée. Déverrouillez-la d’abord.</translation>
    </message>
    <message>
        <source>Give %1 its board first.</source>
        <translation>Donnez d’abord une carte à %1.</translation>
    </message>
    <message>
        <source>Select two rows, of which at least one has a signal and one a channel.</source>
        <translation>Sélectionnez deux lignes, dont au moins une a un signal et une a une voie.</translation>
    </message>
    <message>
        <source>None of the selected signals differs from the list.</source>
        <translation>Aucun des signaux sélectionnés ne diffère de la liste.</translation>
    </message>
    <message>
        <source>“%1” is a channel of a board that has been removed. Choose the plan’s board.</source>
        <translation>«&#xa0;%1&#xa0;» est une voie d’une carte qui a été retirée. Choisissez la carte du plan.</translation>
    </message>
    <message>
        <source>%1 has no channel yet.</source>
        <translation>%1 n’a pas encore de voie.</translation>
    </message>
    <message>
        <source>%1 has no address yet.</source>
        <translation>%1 n’a pas encore d’adresse.</translation>
    </message>
    <message>
        <source>%1 (list: %2)</source>
        <translation>%1 (liste&#xa0;: %2)</translation>
    </message>
    <message>
        <source>These keep the channel on which they were built: %1.</source>
        <translation>Ceux-ci gardent la voie sur laquelle ils sont câblés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>These have no channel yet, because the list gives none or that one is taken: %1.</source>
        <translation>Ceux-ci n’ont pas encore de voie, car la liste n’en donne pas ou elle est prise&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Remove the second entry of %1</source>
        <translation>Retirer la seconde entrée de %1</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>Remplacer %1</translation>
    </message>
    <message>
        <source>Outputs may have been left on at %1, but the journal’s entry on them cannot be read. %2</source>
        <translation>Des sorties sont peut-être restées actives le %1, mais leur entrée dans le journal est illisible. %2</translation>
    </message>
    <message>
        <source>the unknown board</source>
        <translation>la carte inconnue</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Ajouter %1</translation>
    </message>
    <message>
        <source>Give %1 its address</source>
        <translation>Donner son adresse à %1</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Renommer %1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Retirer %1</translation>
    </message>
    <message>
        <source>Without a board</source>
        <translation>Sans carte</translation>
    </message>
    <message>
        <source>Give %1 its chips and its map</source>
        <translation>Donner à %1 ses circuits et sa table</translation>
    </message>
    <message>
        <source>--plan names a plan that a workspace keeps, so give the workspace.</source>
        <translation>--plan désigne un plan d’un espace de travail. Indiquez cet espace de travail.</translation>
    </message>
    <message>
        <source>The workspace keeps no plans.</source>
        <translation>L’espace de travail n’a aucun plan.</translation>
    </message>
    <message>
        <source>The workspace has no plan named “%1”. It has: %2.</source>
        <translation>L’espace de travail n’a pas de plan «&#xa0;%1&#xa0;». Il a&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Give either a plan’s file, or --plan NAME.</source>
        <translation>Indiquez soit le fichier d’un plan, soit --plan NAME.</translation>
    </message>
    <message>
        <source>Run this plan of the workspace, in place of a file.</source>
        <translation>Exécuter ce plan de l’espace de travail au lieu d’un fichier.</translation>
    </message>
    <message>
        <source>%1 was added, and has no address yet.</source>
        <translation>%1 a été ajoutée et n’a pas encore d’adresse.</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>%1 est omis. %2</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Modifier %1</translation>
    </message>
    <message>
        <source>Change the named commands</source>
        <translation>Modifier les commandes nommées</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Your name for this board. It is not written to the board.</source>
        <translation>Le nom que vous donnez à cette carte. Il n’est pas écrit sur la carte.</translation>
    </message>
    <message>
        <source>Select cells under %1.</source>
        <translation>Sélectionnez des cellules sous %1.</translation>
    </message>
    <message>
        <source>Nothing was changed.</source>
        <translation>Rien n’a été changé.</translation>
    </message>
    <message>
        <source>Replaces</source>
        <translation>Remplace</translation>
    </message>
    <message>
        <source>As built</source>
        <translation>Tel que câblé</translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) take the place of others, whose results no longer count.</source>
        <translation>
            <numerusform>%n signal en remplace un autre, dont le résultat ne compte plus.</numerusform>
            <numerusform>%n signaux en remplacent d’autres, dont les résultats ne comptent plus.</numerusform>
        </translation>
    </message>
    <message>
        <source>New boards, which have no address yet: %1.</source>
        <translation>Nouvelles cartes, encore sans adresse&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
    <message>
        <source>such as io3, do0 or ai1; or none yet</source>
        <translation>par exemple io3, do0 ou ai1&#xa0;; ou aucune</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Refaire</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>&amp;Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>&amp;Refaire&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 is taken by %2. To exchange the two signals, select both and choose Swap channels.</source>
        <translation>%1 est prise par %2. Pour échanger les deux signaux, sélectionnez-les et choisissez «&#xa0;Permuter les voies&#xa0;».</translation>
    </message>
    <message>
        <source>%1 (was %2, which had FAILED)</source>
        <translation>%1 (était %2, qui avait ÉCHOUÉ)</translation>
    </message>
    <message>
        <source>These are new signals in the place of others, and have not been tried: %1.</source>
        <translation>Ces signaux sont nouveaux à la place d’autres, et n’ont pas été essayés&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Give it the row that it had, and try again.</source>
        <translation>Rendez-lui son ancienne ligne et réessayez.</translation>
    </message>
    <message>
        <source>It was tried under a tag that another signal has now.</source>
        <translation>Il a été essayé sous un repère qu’un autre signal porte maintenant.</translation>
    </message>
    <message>
        <source>One of its boards has been replaced or removed.</source>
        <translation>Une de ses cartes a été remplacée ou retirée.</translation>
    </message>
    <message>
        <source>A check runs one plan. Give --plan once.</source>
        <translation>Un contrôle exécute un seul plan. Indiquez --plan une fois.</translation>
    </message>
    <message>
        <source>The column “%1” is empty. Allowed: %2.</source>
        <translation>La colonne «&#xa0;%1&#xa0;» est vide. Permis&#xa0;: %2.</translation>
    </message>
    <message>
        <source>About Pinbench</source>
        <translation>À propos de Pinbench</translation>
    </message>
    <message>
        <source>Pinbench %1, a control panel for Ethernet I/O boards.</source>
        <translation>Pinbench %1, un panneau de commande pour cartes d’E/S Ethernet.</translation>
    </message>
    <message>
        <source>It follows the vendors’ manuals, and has been tried against simulators only, never on a real board.

Built with Qt %1. Qt Charts is under the GPL 3.0 or a commercial licence.</source>
        <translation>Il suit les manuels des fabricants et n’a été essayé qu’avec des simulateurs, jamais sur une carte réelle.

Compilé avec Qt %1. Qt Charts est sous licence GPL 3.0 ou sous licence commerciale.</translation>
    </message>
    <message>
        <source>tried as %1</source>
        <translation>essayé sous le nom %1</translation>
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
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>“%1” is not filled in.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas renseigné.</translation>
    </message>
    <message>
        <source>Actions</source>
        <translation>Actions</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
</context>
<context>
    <name>pinbench::AdapterList</name>
    <message>
        <source>Adapters</source>
        <translation>Adaptateurs</translation>
    </message>
    <message>
        <source>This computer has no network adapter. Plug one in.</source>
        <translation>Cet ordinateur n’a pas d’adaptateur réseau. Branchez-en un.</translation>
    </message>
    <message>
        <source>%1 (temporary)</source>
        <translation>%1 (temporaire)</translation>
    </message>
    <message>
        <source>chosen</source>
        <translation>choisi</translation>
    </message>
    <message>
        <source>Take it away</source>
        <translation>La retirer</translation>
    </message>
    <message>
        <source>Temporary address…</source>
        <translation>Adresse temporaire…</translation>
    </message>
    <message>
        <source>Use only %1</source>
        <translation>N’utiliser que %1</translation>
    </message>
    <message>
        <source>Scan again</source>
        <translation>Rechercher à nouveau</translation>
    </message>
    <message>
        <source>Probe this subnet</source>
        <translation>Sonder ce sous-réseau</translation>
    </message>
    <message>
        <source>Give this computer a temporary address…</source>
        <translation>Donner une adresse temporaire à cet ordinateur…</translation>
    </message>
    <message>
        <source>Take the temporary address away?</source>
        <translation>Retirer l’adresse temporaire&#xa0;?</translation>
    </message>
    <message>
        <source>These boards go offline, with their outputs as they are: %1.</source>
        <translation>Ces cartes passent hors ligne, avec leurs sorties en l’état&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Take them away</source>
        <translation>Les retirer</translation>
    </message>
</context>
<context>
    <name>pinbench::AdapterMenu</name>
    <message>
        <source>Adapt&amp;er</source>
        <translation>Adaptate&amp;ur</translation>
    </message>
    <message>
        <source>Whichever the system takes</source>
        <translation>Celui que prend le système</translation>
    </message>
</context>
<context>
    <name>pinbench::AddBoardDialog</name>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Use &amp;UDP instead of TCP</source>
        <translation>Utiliser &amp;UDP au lieu de TCP</translation>
    </message>
    <message>
        <source>Add board</source>
        <translation>Ajouter une carte</translation>
    </message>
    <message>
        <source>Host</source>
        <translation>Hôte</translation>
    </message>
    <message>
        <source>IP address or host name</source>
        <translation>Adresse IP ou nom d’hôte</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Optional; not written to the board</source>
        <translation>Facultatif&#xa0;; non écrit sur la carte</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modèle</translation>
    </message>
    <message>
        <source>&amp;Host</source>
        <translation>&amp;Hôte</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>The factory address is %1. Add :PORT if it is not %2.</source>
        <translation>L’adresse d’usine est %1. Ajoutez :PORT si le port n’est pas %2.</translation>
    </message>
    <message>
        <source>It is reached through %1, which is chosen in the toolbar.</source>
        <translation>Elle est jointe par %1, choisi dans la barre d’outils.</translation>
    </message>
    <message>
        <source>Add :PORT if it is not %1, and /UNIT behind a gateway, as in 192.168.1.50/3.</source>
        <translation>Ajoutez&#xa0;:PORT si ce n’est pas %1, et /UNITÉ derrière une passerelle, comme dans 192.168.1.50/3.</translation>
    </message>
</context>
<context>
    <name>pinbench::AddressChange</name>
    <message>
        <source>Sending the new address…</source>
        <translation>Envoi de la nouvelle adresse…</translation>
    </message>
    <message>
        <source>Looking for the board at %1…</source>
        <translation>Recherche de la carte à l’adresse %1…</translation>
    </message>
    <message>
        <source>It was there already, and nothing was sent.</source>
        <translation>Elle y était déjà, et rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>The board does not answer. Check the MAC, that no router lies in between, and that this computer has an address in the new subnet. Then scan.</source>
        <translation>La carte ne répond pas. Vérifiez la MAC, qu’aucun routeur ne se trouve sur le trajet et que cet ordinateur a une adresse dans le nouveau sous-réseau. Lancez ensuite une recherche.</translation>
    </message>
    <message>
        <source>The board reports %1.</source>
        <translation>La carte indique %1.</translation>
    </message>
    <message>
        <source>The board answers at %1, but its name was not set. %2</source>
        <translation>La carte répond à l’adresse %1, mais son nom n’a pas été défini. %2</translation>
    </message>
    <message>
        <source>Another board answers at %1 now. Nothing was changed.</source>
        <translation>Une autre carte répond maintenant à l’adresse %1. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Boards of this model answer both there and at %1.</source>
        <translation>Des cartes de ce modèle répondent à la fois à cette adresse et à %1.</translation>
    </message>
    <message>
        <source>The board answers neither there nor at %1. Give this computer an address in the new subnet, and scan or probe.</source>
        <translation>La carte ne répond ni à cette adresse ni à %1. Donnez à cet ordinateur une adresse dans le nouveau sous-réseau, puis lancez une recherche ou un sondage.</translation>
    </message>
    <message>
        <source>The board answers at %1.</source>
        <translation>La carte répond à l’adresse %1.</translation>
    </message>
    <message>
        <source>Connecting to %1…</source>
        <translation>Connexion à %1…</translation>
    </message>
    <message>
        <source>Confirmed: moved, but not reachable from here. The board reports %1, and this computer has no address in that subnet.</source>
        <translation>Confirmé&#xa0;: déplacée, mais injoignable d’ici. La carte annonce %1, et cet ordinateur n’a pas d’adresse dans ce sous-réseau.</translation>
    </message>
    <message>
        <source>Its mask shuts out this computer, at %1. Set the address again with a wider mask.</source>
        <translation>Son masque exclut cet ordinateur, à %1. Redéfinissez l’adresse avec un masque plus large.</translation>
    </message>
    <message>
        <source>Not confirmed: moved, but not reachable from here. The board reports %1, and takes no connection there. %2</source>
        <translation>Non confirmé&#xa0;: déplacée, mais injoignable d’ici. La carte annonce %1, et n’y accepte aucune connexion. %2</translation>
    </message>
</context>
<context>
    <name>pinbench::AddressDialogs</name>
    <message>
        <source>%1 is held. Find it, or accept its replacement, first.</source>
        <translation>%1 est retenue. Retrouvez-la d’abord, ou acceptez sa remplaçante.</translation>
    </message>
</context>
<context>
    <name>pinbench::AddressForm</name>
    <message>
        <source>Now</source>
        <translation>Actuel</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouveau</translation>
    </message>
    <message>
        <source>IP address</source>
        <translation>Adresse IP</translation>
    </message>
    <message>
        <source>Subnet mask</source>
        <translation>Masque de sous-réseau</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Passerelle</translation>
    </message>
    <message>
        <source>DHCP</source>
        <translation>DHCP</translation>
    </message>
    <message>
        <source>Take the address from DHCP</source>
        <translation>Obtenir l’adresse par DHCP</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>TCP port</source>
        <translation>Port TCP</translation>
    </message>
    <message>
        <source>UDP port</source>
        <translation>Port UDP</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnue</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucune</translation>
    </message>
    <message>
        <source>as it is</source>
        <translation>inchangée</translation>
    </message>
    <message>
        <source>on</source>
        <translation>activé</translation>
    </message>
    <message>
        <source>off</source>
        <translation>désactivé</translation>
    </message>
    <message>
        <source>The mask %1 contradicts the one in %2.</source>
        <translation>Le masque %1 contredit celui de %2.</translation>
    </message>
</context>
<context>
    <name>pinbench::AddressHelp</name>
    <message>
        <source>Give the address although another device has it</source>
        <translation>Attribuer l’adresse bien qu’un autre appareil l’ait</translation>
    </message>
    <message>
        <source>Give this computer a temporary address…</source>
        <translation>Donner une adresse temporaire à cet ordinateur…</translation>
    </message>
</context>
<context>
    <name>pinbench::AddressPlanner</name>
    <message>
        <source>Connecting to %1…</source>
        <translation>Connexion à %1…</translation>
    </message>
    <message>
        <source>The board at %1 is not %2 any more.</source>
        <translation>La carte à l’adresse %1 n’est plus %2.</translation>
    </message>
    <message>
        <source>Looking at what is on the network…</source>
        <translation>Examen du réseau…</translation>
    </message>
    <message>
        <source>Checking that the new addresses are free…</source>
        <translation>Vérification que les nouvelles adresses sont libres…</translation>
    </message>
</context>
<context>
    <name>pinbench::Addressing</name>
    <message>
        <source>Stopped before this board. Nothing was sent to it.</source>
        <translation>Arrêt avant cette carte. Rien ne lui a été envoyé.</translation>
    </message>
    <message>
        <source>The board that has to make way for this one has not moved. Nothing was sent.</source>
        <translation>La carte qui doit céder la place à celle-ci n’a pas changé d’adresse. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>The board is locked. Nothing was sent.</source>
        <translation>La carte est verrouillée. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>Unlock it to make changes.</source>
        <translation>Déverrouillez-la pour la modifier.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>Stopped. The board may already have the new address: scan to see.</source>
        <translation>Arrêté. La carte a peut-être déjà la nouvelle adresse&#xa0;: lancez une recherche pour le savoir.</translation>
    </message>
    <message>
        <source>Stopped. Nothing was changed.</source>
        <translation>Arrêté. Rien n’a été modifié.</translation>
    </message>
</context>
<context>
    <name>pinbench::AnalogPanel</name>
    <message>
        <source>Switch it on</source>
        <translation>L’activer</translation>
    </message>
    <message>
        <source>The board’s analog converter is off, so there are no readings.</source>
        <translation>Le convertisseur analogique de la carte est désactivé&#xa0;: il n’y a donc pas de mesures.</translation>
    </message>
    <message>
        <source>Name and scale it…</source>
        <translation>Nommer et mettre à l’échelle…</translation>
    </message>
    <message>
        <source>Show in the cabinet’s scope</source>
        <translation>Afficher dans le traceur de l’armoire</translation>
    </message>
</context>
<context>
    <name>pinbench::AssignDialog</name>
    <message>
        <source>Address many boards</source>
        <translation>Adresser plusieurs cartes</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Actuelle</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nouvelle</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Check plan</source>
        <translation>Vérifier le plan</translation>
    </message>
    <message>
        <source>Apply plan</source>
        <translation>Appliquer le plan</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Historique…</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>En cours…</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Première adresse</translation>
    </message>
    <message>
        <source>Gateway</source>
        <translation>Passerelle</translation>
    </message>
    <message>
        <source>as it is, if that suits</source>
        <translation>inchangée, si possible</translation>
    </message>
    <message>
        <source>Load address list…</source>
        <translation>Charger une liste…</translation>
    </message>
    <message>
        <source>Load address list</source>
        <translation>Charger une liste d’adresses</translation>
    </message>
    <message>
        <source>or</source>
        <translation>ou</translation>
    </message>
    <message>
        <source>Send on</source>
        <translation>Envoyer sur</translation>
    </message>
    <message>
        <source>Type the first address. The boards get it and the following ones, in this order.</source>
        <translation>Saisissez la première adresse. Les cartes reçoivent celle-ci et les suivantes, dans cet ordre.</translation>
    </message>
    <message>
        <source>Check the plan. That looks for the boards and at the new addresses, and changes nothing.</source>
        <translation>Vérifiez le plan. Cela recherche les cartes et examine les nouvelles adresses, sans rien modifier.</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simulée)</translation>
    </message>
    <message>
        <source>Already there.</source>
        <translation>Déjà à cette adresse.</translation>
    </message>
    <message>
        <source>Ready.</source>
        <translation>Prête.</translation>
    </message>
    <message>
        <source>Ready, after row %1.</source>
        <translation>Prête, après la ligne %1.</translation>
    </message>
    <message>
        <source>Confirmed: %1 of %2.</source>
        <translation>Confirmées&#xa0;: %1 sur %2.</translation>
    </message>
    <message>
        <source>See each row. Checking and applying the plan again leaves the confirmed ones alone.</source>
        <translation>Voyez chaque ligne. Vérifier et appliquer de nouveau le plan ne touche pas aux cartes confirmées.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>New address</source>
        <translation>Nouvelle adresse</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Plug in one by one</source>
        <translation>Brancher une à une</translation>
    </message>
    <message>
        <source>Plug in this board now.</source>
        <translation>Branchez cette carte maintenant.</translation>
    </message>
    <message>
        <source>Load an address list, or drop it here: a spreadsheet or CSV file with the columns address and mask, and perhaps mac, gateway and name. Or select boards in a scan first, to number them in turn.</source>
        <translation>Chargez une liste d’adresses, ou déposez-la ici&#xa0;: un classeur ou un fichier CSV avec les colonnes address et mask, et éventuellement mac, gateway et name. Ou sélectionnez d’abord des cartes dans une recherche, pour les numéroter à la suite.</translation>
    </message>
    <message>
        <source>Rows without a MAC go to the boards in the order in which you plug them in. Leave those unplugged until you are asked. Pinbench also asks the factory addresses, and leaves alone what is there already.</source>
        <translation>Les lignes sans MAC vont aux cartes dans l’ordre où vous les branchez. Laissez-les débranchées jusqu’à la demande. Pinbench interroge aussi les adresses d’usine, et ne touche pas à ce qui est déjà là.</translation>
    </message>
    <message>
        <source>Every board that you have plugged in has its address.</source>
        <translation>Chaque carte que vous avez branchée a son adresse.</translation>
    </message>
    <message>
        <source>Stopped.</source>
        <translation>Arrêté.</translation>
    </message>
    <message>
        <source>“Plug in one by one” goes on from here. Plug in the next board only when you are asked.</source>
        <translation>«&#xa0;Brancher une à une&#xa0;» reprend ici. Ne branchez la carte suivante que sur demande.</translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) will be changed.</source>
        <translation>
            <numerusform>%n carte sera modifiée.</numerusform>
            <numerusform>%n cartes seront modifiées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) cannot be changed.</source>
        <translation>
            <numerusform>%n carte ne peut pas être modifiée.</numerusform>
            <numerusform>%n cartes ne peuvent pas être modifiées.</numerusform>
        </translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Rien n’a encore été envoyé.</translation>
    </message>
</context>
<context>
    <name>pinbench::Autosaves</name>
    <message>
        <source>Another window has opened or discarded this state.</source>
        <translation>Une autre fenêtre a ouvert ou abandonné cet état.</translation>
    </message>
    <message>
        <source>The present state will not come back after a restart. %1</source>
        <translation>L’état actuel ne sera pas rétabli après un redémarrage. %1</translation>
    </message>
</context>
<context>
    <name>pinbench::AwaitedBoardPage</name>
    <message>
        <source>Give it an address…</source>
        <translation>Lui donner une adresse…</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renommer…</translation>
    </message>
    <message>
        <source>Remove from workspace</source>
        <translation>Retirer de l’espace de travail</translation>
    </message>
    <message numerus="yes">
        <source>This board has %n signal(s), and no address yet. Give it one here, or import a list that has it.</source>
        <translation>
            <numerusform>Cette carte a %n signal et pas encore d’adresse. Donnez-lui-en une ici, ou importez une liste qui l’indique.</numerusform>
            <numerusform>Cette carte a %n signaux et pas encore d’adresse. Donnez-lui-en une ici, ou importez une liste qui l’indique.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::BoardBanners</name>
    <message>
        <source>Apply again…</source>
        <translation>Réappliquer…</translation>
    </message>
    <message>
        <source>Forget profile</source>
        <translation>Oublier le profil</translation>
    </message>
    <message>
        <source>The board no longer matches the profile “%1”, in %2. It may have lost power.</source>
        <translation>La carte n’est plus conforme au profil «&#xa0;%1&#xa0;» pour %2. Son alimentation a peut-être été coupée.</translation>
    </message>
    <message>
        <source>Undo replacement</source>
        <translation>Annuler le remplacement</translation>
    </message>
    <message>
        <source>Keep it</source>
        <translation>La garder</translation>
    </message>
    <message>
        <source>This board has replaced “%1”, and has its own settings. Check them before you switch anything.</source>
        <translation>Cette carte a remplacé «&#xa0;%1&#xa0;», et a ses propres réglages. Vérifiez-les avant de commuter quoi que ce soit.</translation>
    </message>
    <message>
        <source>Expect the earlier board as %1</source>
        <translation>Attendre l’ancienne carte comme %1</translation>
    </message>
    <message>
        <source>Forget the profile of %1</source>
        <translation>Oublier le profil de %1</translation>
    </message>
</context>
<context>
    <name>pinbench::BoardControl</name>
    <message>
        <source>Set %1 to %2</source>
        <translation>Régler %1 sur %2</translation>
    </message>
    <message>
        <source>Setting %1</source>
        <translation>Réglage de %1</translation>
    </message>
    <message>
        <source>%1: %2 Nothing was sent.</source>
        <translation>%1&#xa0;: %2 Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>%1 on “%2” (%3)?</source>
        <translation>%1 – carte «&#xa0;%2&#xa0;» (%3)&#xa0;?</translation>
    </message>
    <message>
        <source>%1: %2 failed. %3</source>
        <translation>%1&#xa0;: l’opération «&#xa0;%2&#xa0;» a échoué. %3</translation>
    </message>
    <message>
        <source>%1: %2 was cancelled. %3</source>
        <translation>%1&#xa0;: l’opération «&#xa0;%2&#xa0;» a été annulée. %3</translation>
    </message>
    <message>
        <source>%1 was sent for %2. The board cannot report it.</source>
        <translation>%1 a été envoyé pour %2. La carte ne peut pas l’indiquer.</translation>
    </message>
    <message>
        <source>%1 is done. The result is “%2”.</source>
        <translation>%1&#xa0;: terminé. Le résultat est «&#xa0;%2&#xa0;».</translation>
    </message>
</context>
<context>
    <name>pinbench::BoardHeader</name>
    <message>
        <source>Disconnected</source>
        <translation>Déconnectée</translation>
    </message>
    <message>
        <source>Connecting…</source>
        <translation>Connexion…</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Connectée</translation>
    </message>
    <message>
        <source>Offline</source>
        <translation>Hors ligne</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Verrouiller</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulée</translation>
    </message>
    <message>
        <source>While locked, Pinbench changes nothing on this board.</source>
        <translation>Tant que cette carte est verrouillée, Pinbench n’y modifie rien.</translation>
    </message>
    <message>
        <source>Own window</source>
        <translation>Fenêtre à part</translation>
    </message>
    <message>
        <source>Move this board to its own window, or back</source>
        <translation>Placer cette carte dans une fenêtre à part, ou la ramener</translation>
    </message>
    <message>
        <source>UDP</source>
        <translation>UDP</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Verrouillée</translation>
    </message>
    <message>
        <source>Connected, %1 ms</source>
        <translation>Connectée, %1 ms</translation>
    </message>
    <message>
        <source>The round-trip time of the last request.</source>
        <translation>Le temps d’aller-retour de la dernière requête.</translation>
    </message>
    <message>
        <source>Outages, lost datagrams and refused requests since the board was opened.</source>
        <translation>Coupures, datagrammes perdus et requêtes refusées depuis l’ouverture de la carte.</translation>
    </message>
    <message>
        <source>The last one: %1</source>
        <translation>La dernière&#xa0;: %1</translation>
    </message>
    <message>
        <source>Another board answers</source>
        <translation>Une autre carte répond</translation>
    </message>
    <message>
        <source>identity cannot be checked</source>
        <translation>identité non vérifiable</translation>
    </message>
    <message>
        <source>This board tells no MAC or serial. Pinbench cannot notice if another of the same model takes its address.</source>
        <translation>Cette carte n’indique ni MAC ni numéro de série. Pinbench ne remarque pas si une autre du même modèle prend son adresse.</translation>
    </message>
    <message numerus="yes">
        <source>%n error(s)</source>
        <translation>
            <numerusform>%n erreur</numerusform>
            <numerusform>%n erreurs</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::BoardMenu</name>
    <message>
        <source>&amp;Board</source>
        <translation>&amp;Carte</translation>
    </message>
    <message>
        <source>&amp;Lock</source>
        <translation>&amp;Verrouiller</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>Re&amp;nommer…</translation>
    </message>
    <message>
        <source>Own &amp;window</source>
        <translation>Fenê&amp;tre à part</translation>
    </message>
    <message>
        <source>Poll r&amp;ate</source>
        <translation>Cadence de sc&amp;rutation</translation>
    </message>
    <message>
        <source>%1 a second</source>
        <translation>%1 par seconde</translation>
    </message>
    <message>
        <source>&amp;Save profile…</source>
        <translation>&amp;Sauvegarder profil…</translation>
    </message>
    <message>
        <source>Apply &amp;profile…</source>
        <translation>Appliquer &amp;profil…</translation>
    </message>
    <message>
        <source>&amp;Connect</source>
        <translation>Étab&amp;lir la connexion</translation>
    </message>
    <message>
        <source>D&amp;isconnect</source>
        <translation>Déc&amp;onnecter</translation>
    </message>
    <message>
        <source>Re&amp;move from workspace</source>
        <translation>Ret&amp;irer de l’espace de travail</translation>
    </message>
    <message>
        <source>%1 is held. Find it, or accept its replacement, first.</source>
        <translation>%1 est retenue. Retrouvez-la d’abord, ou acceptez sa remplaçante.</translation>
    </message>
    <message>
        <source>%1 has not answered yet.</source>
        <translation>%1 n’a pas encore répondu.</translation>
    </message>
    <message>
        <source>Looking for %1 on %2…</source>
        <translation>Recherche de %1 sur %2…</translation>
    </message>
    <message>
        <source>The board at %1 (%2) gets the name, labels and signals of %3, and can be switched from now on. Nothing is written to it now.</source>
        <translation>La carte à %1 (%2) reçoit le nom, les libellés et les signaux de %3, et peut désormais être commandée. Rien n’y est écrit maintenant.</translation>
    </message>
    <message>
        <source>This workspace knows that board as %1. If the two have only swapped addresses, cancel and choose Find my board.</source>
        <translation>Cet espace de travail connaît cette carte sous le nom %1. Si les deux ont seulement échangé leurs adresses, annulez et choisissez «&#xa0;Retrouver ma carte&#xa0;».</translation>
    </message>
    <message>
        <source>Take it as the replacement of %1?</source>
        <translation>La prendre comme remplaçante de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Take as replacement</source>
        <translation>Prendre comme remplaçante</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>&amp;Time-out</source>
        <translation>Délai ma&amp;ximal</translation>
    </message>
    <message>
        <source>Its other entry in the list is disconnected, or removed if it has no name or labels.</source>
        <translation>Son autre entrée dans la liste est déconnectée, ou retirée si elle n’a ni nom ni libellés.</translation>
    </message>
    <message>
        <source>Chec&amp;k</source>
        <translation>Contrôl&amp;er</translation>
    </message>
    <message>
        <source>&amp;Replace with…</source>
        <translation>Re&amp;mplacer par…</translation>
    </message>
    <message>
        <source>L&amp;ocate</source>
        <translation>Identi&amp;fier</translation>
    </message>
    <message>
        <source>%1 is blinking…</source>
        <translation>%1 clignote…</translation>
    </message>
    <message>
        <source>Re&amp;gister map…</source>
        <translation>Ta&amp;ble des registres…</translation>
    </message>
    <message>
        <source>Change the poll rate of %1</source>
        <translation>Modifier la cadence de %1</translation>
    </message>
    <message>
        <source>Change the time-out of %1</source>
        <translation>Modifier le délai maximal de %1</translation>
    </message>
</context>
<context>
    <name>pinbench::BoardPage</name>
    <message>
        <source>Panels</source>
        <translation>Panneaux</translation>
    </message>
    <message>
        <source>I/O</source>
        <translation>E/S</translation>
    </message>
    <message>
        <source>Analog</source>
        <translation>Analogique</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Registres</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Brut</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Analog out</source>
        <translation>Sorties ana.</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Compteurs</translation>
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
        <translation>Mémoire</translation>
    </message>
    <message>
        <source>VM</source>
        <translation>VM</translation>
    </message>
    <message>
        <source>Serial</source>
        <translation>Série</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>The panels appear as soon as the right board answers.</source>
        <translation>Les panneaux apparaissent dès que la bonne carte répond.</translation>
    </message>
    <message>
        <source>%1 has other network settings than before: %2.</source>
        <translation>%1 a d’autres réglages réseau qu’avant&#xa0;: %2.</translation>
    </message>
    <message>
        <source>This board has other firmware or other modules than before. Check it before you switch anything.</source>
        <translation>Cette carte a un autre firmware ou d’autres modules qu’avant. Vérifiez-la avant de commuter quoi que ce soit.</translation>
    </message>
</context>
<context>
    <name>pinbench::BoardSocket</name>
    <message>
        <source>The host name “%1” was not found.</source>
        <translation>Le nom d’hôte «&#xa0;%1&#xa0;» est introuvable.</translation>
    </message>
    <message>
        <source>Check its spelling, or use the IP address.</source>
        <translation>Vérifiez son orthographe, ou utilisez l’adresse IP.</translation>
    </message>
    <message>
        <source>The connection to port %1 was refused.</source>
        <translation>La connexion au port %1 a été refusée.</translation>
    </message>
    <message>
        <source>The board closed the connection.</source>
        <translation>La carte a fermé la connexion.</translation>
    </message>
    <message>
        <source>It may have restarted, or all its connections may be in use.</source>
        <translation>Elle a peut-être redémarré, ou toutes ses connexions sont peut-être utilisées.</translation>
    </message>
    <message>
        <source>The network reports: %1.</source>
        <translation>Le réseau signale&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Check the cable, and that this computer has an address in the board’s subnet.</source>
        <translation>Vérifiez le câble, et que cet ordinateur a une adresse dans le sous-réseau de la carte.</translation>
    </message>
    <message>
        <source>Check the address, the model and the port. A board whose connections are all in use refuses too: close other programs that use it.</source>
        <translation>Vérifiez l’adresse, le modèle et le port. Une carte dont toutes les connexions sont prises refuse aussi&#xa0;: fermez les autres programmes qui l’utilisent.</translation>
    </message>
</context>
<context>
    <name>pinbench::Broadcaster</name>
    <message>
        <source>Nothing could be sent to %1: %2.</source>
        <translation>Rien n’a pu être envoyé à %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Check the cable and the adapter’s address.</source>
        <translation>Vérifiez le câble et l’adresse de l’interface.</translation>
    </message>
    <message>
        <source>The board did not answer.</source>
        <translation>La carte n’a pas répondu.</translation>
    </message>
</context>
<context>
    <name>pinbench::Capture</name>
    <message>
        <source>Cannot write %1: %2.</source>
        <translation>Impossible d’écrire %1&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>pinbench::ChannelCard</name>
    <message>
        <source>Label of %1</source>
        <translation>Libellé de %1</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>Direction of %1</source>
        <translation>Sens de %1</translation>
    </message>
    <message>
        <source>Show in Signals</source>
        <translation>Afficher dans Signaux</translation>
    </message>
    <message>
        <source>Show in the scope</source>
        <translation>Afficher dans le traceur</translation>
    </message>
    <message>
        <source>On the board: %1.</source>
        <translation>Sur la carte&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>pinbench::CheckoutPage</name>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Kind of check</source>
        <translation>Type de contrôle</translation>
    </message>
    <message>
        <source>Signal by signal</source>
        <translation>Signal par signal</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>Plans</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Exécutions</translation>
    </message>
    <message>
        <source>Try all its channels</source>
        <translation>Essayer toutes ses voies</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Opérateur</translation>
    </message>
    <message>
        <source>Your name, for the report</source>
        <translation>Votre nom, pour le rapport</translation>
    </message>
    <message>
        <source>Report…</source>
        <translation>Rapport…</translation>
    </message>
    <message>
        <source>Checkout</source>
        <translation>Recette</translation>
    </message>
    <message>
        <source>%1 has no signals yet.</source>
        <translation>%1 n’a pas encore de signaux.</translation>
    </message>
    <message>
        <source>Saving the report…</source>
        <translation>Sauvegarde du rapport…</translation>
    </message>
    <message>
        <source>The report was saved to %1. Its verdict: %2.</source>
        <translation>Le rapport a été sauvegardé dans %1. Son verdict&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Save report</source>
        <translation>Sauvegarder le rapport</translation>
    </message>
    <message>
        <source>PDF (*.pdf);;Web page (*.html);;JSON (*.json)</source>
        <translation>PDF (*.pdf);;Page web (*.html);;JSON (*.json)</translation>
    </message>
</context>
<context>
    <name>pinbench::ChipCard</name>
    <message>
        <source>Chip</source>
        <translation>Circuit</translation>
    </message>
    <message>
        <source>Attach</source>
        <translation>Rattacher</translation>
    </message>
    <message>
        <source>Detach</source>
        <translation>Détacher</translation>
    </message>
    <message>
        <source>Which chip?</source>
        <translation>Quel circuit&#xa0;?</translation>
    </message>
    <message>
        <source>Adds the chip’s channels and settings to this board, and reads them from now on. Describe other chips in %1.</source>
        <translation>Ajoute à cette carte les voies et réglages du circuit, et les lit désormais. Décrivez d’autres circuits dans %1.</translation>
    </message>
    <message>
        <source>Chips</source>
        <translation>Circuits</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>hors ligne</translation>
    </message>
    <message>
        <source>Click an address in the map, to see what may be there.</source>
        <translation>Cliquez sur une adresse de la grille pour voir ce qui peut s’y trouver.</translation>
    </message>
    <message>
        <source>%1 is attached.</source>
        <translation>%1 est rattaché.</translation>
    </message>
    <message>
        <source>At %1 there may be one of these. Look at the chip: Pinbench cannot tell.</source>
        <translation>À %1 peut se trouver l’un de ceux-ci. Regardez le circuit&#xa0;: Pinbench ne peut pas le savoir.</translation>
    </message>
    <message>
        <source>Pinbench knows no chip for %1.</source>
        <translation>Pinbench ne connaît aucun circuit pour %1.</translation>
    </message>
    <message>
        <source>Attaching a chip</source>
        <translation>Le rattachement d’un circuit</translation>
    </message>
    <message>
        <source>Attach %1</source>
        <translation>Rattacher %1</translation>
    </message>
    <message>
        <source>Detach %1</source>
        <translation>Détacher %1</translation>
    </message>
    <message>
        <source>Pinbench can then no longer read or switch its outputs.</source>
        <translation>Pinbench ne pourra alors plus lire ni commuter ses sorties.</translation>
    </message>
</context>
<context>
    <name>pinbench::CloseGuard</name>
    <message>
        <source>It would be stopped.</source>
        <translation>L’opération serait arrêtée.</translation>
    </message>
    <message>
        <source>The recording of %1 would stop.</source>
        <translation>L’enregistrement de %1 s’arrêterait.</translation>
    </message>
    <message>
        <source>Disconnect %1?</source>
        <translation>Déconnecter %1&#xa0;?</translation>
    </message>
    <message>
        <source>Remove %1?</source>
        <translation>Retirer %1&#xa0;?</translation>
    </message>
    <message>
        <source>Close the workspace?</source>
        <translation>Fermer l’espace de travail&#xa0;?</translation>
    </message>
    <message>
        <source>Quit Pinbench?</source>
        <translation>Quitter Pinbench&#xa0;?</translation>
    </message>
    <message>
        <source>Disconnect</source>
        <translation>Déconnecter</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Close workspace</source>
        <translation>Fermer l’espace de travail</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
    <message>
        <source>Nothing is under way any more.</source>
        <translation>Plus rien n’est en cours.</translation>
    </message>
    <message>
        <source>The write has been stopped, and the memory is only partly written.</source>
        <translation>L’écriture a été arrêtée, et la mémoire n’est écrite qu’en partie.</translation>
    </message>
    <message>
        <source>Stay here</source>
        <translation>Rester ici</translation>
    </message>
    <message>
        <source>The recording would stop.</source>
        <translation>L’enregistrement s’arrêterait.</translation>
    </message>
    <message>
        <source>The running plan would be stopped, and what it has switched put back.</source>
        <translation>Le plan en cours serait arrêté, et ce qu’il a commuté serait rétabli.</translation>
    </message>
    <message>
        <source>An export is under way, and would be stopped.</source>
        <translation>Un export est en cours, et serait arrêté.</translation>
    </message>
    <message>
        <source>Not all outputs could be put back.</source>
        <translation>Toutes les sorties n’ont pas pu être rétablies.</translation>
    </message>
    <message>
        <source>Pinbench will remind you of them.</source>
        <translation>Pinbench vous les rappellera.</translation>
    </message>
    <message>
        <source>Put back the outputs that you have switched?</source>
        <translation>Rétablir les sorties que vous avez commutées&#xa0;?</translation>
    </message>
    <message>
        <source>Put back</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Leave them</source>
        <translation>Les laisser</translation>
    </message>
    <message numerus="yes">
        <source>%1: Memory edits of %n byte(s) are not written yet, and would be lost.</source>
        <translation>
            <numerusform>%1&#xa0;: des modifications de %n octet en mémoire ne sont pas encore écrites et seraient perdues.</numerusform>
            <numerusform>%1&#xa0;: des modifications de %n octets en mémoire ne sont pas encore écrites et seraient perdues.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>A trigger with %n hit(s) would be lost.</source>
        <translation>
            <numerusform>Un déclencheur avec %n détection serait perdu.</numerusform>
            <numerusform>Un déclencheur avec %n détections serait perdu.</numerusform>
        </translation>
    </message>
    <message>
        <source>%1 is locked, and its lock would go with it.</source>
        <translation>%1 est verrouillée, et son verrou partirait avec elle.</translation>
    </message>
</context>
<context>
    <name>pinbench::CommandRow</name>
    <message>
        <source>Command</source>
        <translation>Commande</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Exécuter</translation>
    </message>
    <message>
        <source>As for i2ctransfer: w1@0x50 0x00 r8</source>
        <translation>Comme pour i2ctransfer&#xa0;: w1@0x50 0x00 r8</translation>
    </message>
    <message>
        <source>Named commands</source>
        <translation>Commandes nommées</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Oublier</translation>
    </message>
    <message>
        <source>Keep this command…</source>
        <translation>Garder cette commande…</translation>
    </message>
    <message>
        <source>Keep this command</source>
        <translation>Garder cette commande</translation>
    </message>
    <message>
        <source>The workspace keeps %1 under this name:</source>
        <translation>L’espace de travail garde %1 sous ce nom&#xa0;:</translation>
    </message>
</context>
<context>
    <name>pinbench::ConnectionBar</name>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>Find my board</source>
        <translation>Retrouver ma carte</translation>
    </message>
    <message>
        <source>This is its replacement…</source>
        <translation>C’est sa remplaçante…</translation>
    </message>
    <message>
        <source>%1 is disconnected.</source>
        <translation>%1 est déconnectée.</translation>
    </message>
    <message>
        <source>%1 is held. %2 Pinbench writes nothing to it, and does not show its values.</source>
        <translation>%1 est retenue. %2 Pinbench n’y écrit rien, et n’affiche pas ses valeurs.</translation>
    </message>
    <message>
        <source>%1 at %2 cannot be reached. %3 Pinbench keeps trying.</source>
        <translation>La carte %1 (%2) est injoignable. %3 Pinbench continue d’essayer.</translation>
    </message>
    <message>
        <source>This workspace knows it as %1.</source>
        <translation>Cet espace de travail la connaît sous le nom %1.</translation>
    </message>
    <message>
        <source>Replace with…</source>
        <translation>Remplacer par…</translation>
    </message>
    <message>
        <source>Other adapter</source>
        <translation>Autre adaptateur</translation>
    </message>
    <message>
        <source>Mend the network…</source>
        <translation>Corriger le réseau…</translation>
    </message>
    <message>
        <source>%1 is disconnected, and its values are old.</source>
        <translation>%1 est déconnectée, et ses valeurs sont anciennes.</translation>
    </message>
    <message>
        <source>%1 at %2 is offline, and its values are old. %3 Pinbench keeps trying.</source>
        <translation>%1 à %2 est hors ligne, et ses valeurs sont anciennes. %3 Pinbench continue d’essayer.</translation>
    </message>
</context>
<context>
    <name>pinbench::Demo</name>
    <message>
        <source>Open the demo bench</source>
        <translation>Ouvrir le banc de démo</translation>
    </message>
</context>
<context>
    <name>pinbench::Device</name>
    <message>
        <source>The board is locked. Nothing was sent.</source>
        <translation>La carte est verrouillée. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>Unlock it to make changes.</source>
        <translation>Déverrouillez-la pour la modifier.</translation>
    </message>
    <message>
        <source>The board is not connected. Nothing was sent.</source>
        <translation>La carte n’est pas connectée. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>The write may or may not have happened. It was not repeated, and the board cannot be read.</source>
        <translation>On ne sait pas si l’écriture a eu lieu. Elle n’a pas été répétée, et la carte ne peut pas être lue.</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>The write was not repeated. The board now reports %1.</source>
        <translation>L’écriture n’a pas été répétée. La carte indique maintenant %1.</translation>
    </message>
    <message>
        <source>This board has no action named “%1”.</source>
        <translation>Cette carte n’a pas d’action nommée «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>It may or may not have happened, and was not repeated.</source>
        <translation>On ne sait pas si l’opération a eu lieu&#xa0;; elle n’a pas été répétée.</translation>
    </message>
    <message>
        <source>%1 needs a value for “%2”: %3.</source>
        <translation>%1 demande une valeur pour «&#xa0;%2&#xa0;»&#xa0;: %3.</translation>
    </message>
    <message>
        <source>It has not come back at this address. Check its mode when you find it.</source>
        <translation>La carte n’est pas revenue à cette adresse. Vérifiez son mode quand vous l’aurez retrouvée.</translation>
    </message>
    <message>
        <source>A datagram or its answer was lost.</source>
        <translation>Un datagramme ou sa réponse a été perdu.</translation>
    </message>
    <message>
        <source>The connection ended. Events are missed until it is back.</source>
        <translation>La connexion a pris fin. Les événements sont perdus jusqu’à son retour.</translation>
    </message>
    <message>
        <source>Another board has taken over the address.</source>
        <translation>Une autre carte a pris l’adresse.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Rien n’a été envoyé.</translation>
    </message>
</context>
<context>
    <name>pinbench::Document</name>
    <message>
        <source>Undo: %1</source>
        <translation>Annuler&#xa0;: %1</translation>
    </message>
    <message>
        <source>Redo: %1</source>
        <translation>Refaire&#xa0;: %1</translation>
    </message>
    <message>
        <source>Undone: %1</source>
        <translation>Annulé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Redone: %1</source>
        <translation>Refait&#xa0;: %1</translation>
    </message>
    <message>
        <source>Another step was made meanwhile.</source>
        <translation>Une autre modification a été faite entre-temps.</translation>
    </message>
</context>
<context>
    <name>pinbench::EditMenu</name>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>A plan is running. Nothing was changed.</source>
        <translation>Un plan est en cours. Rien n’a été changé.</translation>
    </message>
</context>
<context>
    <name>pinbench::EventModel</name>
    <message>
        <source>Received</source>
        <translation>Reçu</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Voie</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Événement</translation>
    </message>
    <message>
        <source>digital</source>
        <translation>TOR</translation>
    </message>
    <message>
        <source>analog</source>
        <translation>analogique</translation>
    </message>
    <message>
        <source>counter</source>
        <translation>compteur</translation>
    </message>
    <message>
        <source>data</source>
        <translation>données</translation>
    </message>
    <message>
        <source>loss</source>
        <translation>perte</translation>
    </message>
</context>
<context>
    <name>pinbench::EventsPanel</name>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>%1 Subscribe to fewer, or slower, signals.</source>
        <translation>%1 Abonnez-vous à des signaux moins nombreux ou plus lents.</translation>
    </message>
    <message>
        <source>Listen to</source>
        <translation>Écouter</translation>
    </message>
    <message>
        <source>Subscribing changes nothing on the board. Analog marks are set under Analog, and counter limits under Counters.</source>
        <translation>S’abonner ne modifie rien sur la carte. Les seuils analogiques se règlent dans Analogique, et les limites des compteurs dans Compteurs.</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Événements</translation>
    </message>
    <message>
        <source>No events yet. Choose on the left what to listen to.</source>
        <translation>Aucun événement pour l’instant. Choisissez à gauche ce qu’il faut écouter.</translation>
    </message>
    <message>
        <source>Events: %1, of which the last %2 are kept</source>
        <translation>Événements&#xa0;: %1, dont les %2 derniers sont conservés</translation>
    </message>
    <message numerus="yes">
        <source>%n event(s)</source>
        <translation>
            <numerusform>%n événement</numerusform>
            <numerusform>%n événements</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::Finder</name>
    <message>
        <source>Something answers at a factory address (%1). To talk to it, %2 needs an address in %3.</source>
        <translation>Quelque chose répond à une adresse d’usine (%1). Pour lui parler, %2 a besoin d’une adresse dans %3.</translation>
    </message>
</context>
<context>
    <name>pinbench::Grid</name>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Coller</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Recopier vers le bas</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Vider les cellules</translation>
    </message>
    <message>
        <source>Insert a row</source>
        <translation>Insérer une ligne</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>Retirer les lignes</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descendre</translation>
    </message>
</context>
<context>
    <name>pinbench::HexDocument</name>
    <message>
        <source>%1 cannot be changed: only %2 is writable.</source>
        <translation>Impossible de modifier %1&#xa0;: seule la plage %2 est accessible en écriture.</translation>
    </message>
</context>
<context>
    <name>pinbench::HexEditor</name>
    <message>
        <source>Type hexadecimal bytes, or text in double quotes.</source>
        <translation>Saisissez des octets hexadécimaux, ou du texte entre guillemets droits (&quot;).</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Go to address</source>
        <translation>Aller à l’adresse</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>5a a5, or &quot;text&quot;</source>
        <translation>5a a5, ou &quot;texte&quot;</translation>
    </message>
    <message>
        <source>Fill selection</source>
        <translation>Remplir sélection</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 lies outside %2.</source>
        <translation>%1 est en dehors de %2.</translation>
    </message>
    <message>
        <source>%1 does not occur in what has been read.</source>
        <translation>%1 ne figure pas dans ce qui a été lu.</translation>
    </message>
    <message>
        <source>At %1</source>
        <translation>En %1</translation>
    </message>
    <message>
        <source>%1: %2 bytes</source>
        <translation>%1&#xa0;: %2 octets</translation>
    </message>
    <message>
        <source>Underlined: not written yet
Boxed: differs
Shaded: read-only
··: not read</source>
        <translation>Souligné&#xa0;: pas encore écrit
Encadré&#xa0;: diffère
Grisé&#xa0;: lecture seule
··&#xa0;: non lu</translation>
    </message>
    <message>
        <source>Type over a byte to change it. F6 moves between hex and text, and F3 finds the next.</source>
        <translation>Tapez sur un octet pour le changer. F6 passe de l’hexa au texte, et F3 cherche le suivant.</translation>
    </message>
</context>
<context>
    <name>pinbench::HexView</name>
    <message>
        <source>Memory contents</source>
        <translation>Contenu de la mémoire</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>non lu</translation>
    </message>
    <message>
        <source>Part of the selection has not been read.</source>
        <translation>Une partie de la sélection n’a pas été lue.</translation>
    </message>
</context>
<context>
    <name>pinbench::I2cPanel</name>
    <message>
        <source>Transcript</source>
        <translation>Journal</translation>
    </message>
    <message>
        <source>Scan the bus to see which chips answer. Then click one, or type a command.</source>
        <translation>Lancez une recherche sur le bus pour voir quelles puces répondent. Cliquez ensuite sur l’une d’elles, ou saisissez une commande.</translation>
    </message>
    <message>
        <source>Who is on the bus</source>
        <translation>Présents sur le bus</translation>
    </message>
    <message>
        <source>Scan bus</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Address (7-bit, hex)</source>
        <translation>Adresse (7 bits, hex)</translation>
    </message>
    <message>
        <source>Bytes to write (hex)</source>
        <translation>Octets à écrire (hex)</translation>
    </message>
    <message>
        <source>Bytes to read</source>
        <translation>Octets à lire</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Écrire</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Write, then read</source>
        <translation>Écrire, puis lire</translation>
    </message>
    <message>
        <source>One transaction</source>
        <translation>Une transaction</translation>
    </message>
    <message>
        <source>There are no bytes to write.</source>
        <translation>Il n’y a aucun octet à écrire.</translation>
    </message>
    <message>
        <source>Scan the I2C bus</source>
        <translation>Rechercher sur le bus I2C</translation>
    </message>
    <message>
        <source>Nothing answers. Check power, SDA, SCL and their pull-ups.</source>
        <translation>Rien ne répond. Vérifiez l’alimentation, SDA, SCL et leurs pull-ups.</translation>
    </message>
    <message>
        <source>Use the I2C bus</source>
        <translation>Utiliser le bus I2C</translation>
    </message>
    <message>
        <source>acknowledged</source>
        <translation>acquitté</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Répéter</translation>
    </message>
    <message>
        <source>Sends the last transaction twice a second, until it fails or you leave this tab.</source>
        <translation>Envoie la dernière transaction deux fois par seconde, jusqu’à un échec ou jusqu’à ce que vous quittiez cet onglet.</translation>
    </message>
    <message>
        <source>%1 may be: %2</source>
        <translation>%1 peut être&#xa0;: %2</translation>
    </message>
    <message>
        <source>Polling moves this chip’s register pointer. Write and read in one transaction.</source>
        <translation>L’interrogation déplace le pointeur de registre de cette puce. Écrivez et lisez en une seule transaction.</translation>
    </message>
    <message>
        <source>%1 was repeated at %2</source>
        <translation>%1 a été répété à %2</translation>
    </message>
</context>
<context>
    <name>pinbench::ImportDialog</name>
    <message>
        <source>Rows as they are understood</source>
        <translation>Les lignes telles qu’elles sont comprises</translation>
    </message>
    <message>
        <source>Say above what each column means, or correct the file.</source>
        <translation>Indiquez ci-dessus le sens de chaque colonne, ou corrigez le fichier.</translation>
    </message>
    <message>
        <source>Use these rows</source>
        <translation>Utiliser ces lignes</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Colonne</translation>
    </message>
    <message>
        <source>For example</source>
        <translation>Par exemple</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Signifie</translation>
    </message>
    <message>
        <source>Meaning of %1</source>
        <translation>Sens de %1</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Non utilisée</translation>
    </message>
    <message>
        <source>Further notices, in this bar’s tool tip: %1.</source>
        <translation>Autres remarques, dans l’infobulle de cette barre&#xa0;: %1.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s). Nothing has been sent.</source>
        <translation>
            <numerusform>%n ligne. Rien n’a été envoyé.</numerusform>
            <numerusform>%n lignes. Rien n’a été envoyé.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::IoPanel</name>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Click “in ▾” to make a pin an output, then click its switch. Arrows move, Space switches, Enter opens the menu with pulses, and typing or F2 edits the label.</source>
        <translation>Cliquez sur «&#xa0;in ▾&#xa0;» pour faire d’une broche une sortie, puis sur son interrupteur. Les flèches déplacent, Espace commute, Entrée ouvre le menu des impulsions, et taper ou F2 modifie le libellé.</translation>
    </message>
    <message>
        <source>Click a switch to change an output. Arrows move, Space switches, Enter opens the menu with pulses, and typing or F2 edits the label.</source>
        <translation>Cliquez sur un interrupteur pour changer une sortie. Les flèches déplacent, Espace commute, Entrée ouvre le menu des impulsions, et taper ou F2 modifie le libellé.</translation>
    </message>
</context>
<context>
    <name>pinbench::Journal</name>
    <message>
        <source>The journal cannot be written, so a crash would leave outputs on without a trace. %1</source>
        <translation>Le journal ne peut pas être écrit, donc un plantage laisserait des sorties actives sans trace. %1</translation>
    </message>
</context>
<context>
    <name>pinbench::LeftoverBar</name>
    <message>
        <source>Put back</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>Dismiss…</source>
        <translation>Ignorer…</translation>
    </message>
    <message>
        <source>More of these: %1.</source>
        <translation>Autres cas&#xa0;: %1.</translation>
    </message>
    <message>
        <source>%1 could not be put back. %2</source>
        <translation>%1 n’a pas pu être rétablie. %2</translation>
    </message>
    <message>
        <source>Leave %1 as it is?</source>
        <translation>Laisser %1 telle quelle&#xa0;?</translation>
    </message>
    <message>
        <source>Pinbench will forget how it was before.</source>
        <translation>Pinbench oubliera son état d’avant.</translation>
    </message>
    <message>
        <source>Leave it</source>
        <translation>La laisser</translation>
    </message>
</context>
<context>
    <name>pinbench::Leftovers</name>
    <message>
        <source>Another board answers at the address now.</source>
        <translation>Une autre carte répond maintenant à cette adresse.</translation>
    </message>
    <message>
        <source>Give %1 its chips and its map</source>
        <translation>Donner à %1 ses circuits et sa table</translation>
    </message>
    <message>
        <source>They were left on “%1”. Nothing was sent.</source>
        <translation>Elles sont restées sur «&#xa0;%1&#xa0;». Rien n’a été envoyé.</translation>
    </message>
</context>
<context>
    <name>pinbench::Link</name>
    <message>
        <source>The board is not connected. Nothing was sent.</source>
        <translation>La carte n’est pas connectée. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>a datagram is cut short</source>
        <translation>un datagramme est tronqué</translation>
    </message>
    <message>
        <source>The reply is not valid: %1 (it begins %2).</source>
        <translation>La réponse n’est pas valide&#xa0;: %1 (elle commence par %2).</translation>
    </message>
    <message>
        <source>Check the model and the port: something else may be answering there.</source>
        <translation>Vérifiez le modèle et le port&#xa0;: c’est peut-être un autre appareil qui répond.</translation>
    </message>
    <message>
        <source>Check the board’s power, its cable and the address.</source>
        <translation>Vérifiez l’alimentation de la carte, son câble et l’adresse.</translation>
    </message>
    <message>
        <source>Nothing accepted the connection within %1 ms.</source>
        <translation>Rien n’a accepté la connexion dans un délai de %1 ms.</translation>
    </message>
    <message>
        <source>The board did not answer within %1 ms.</source>
        <translation>La carte n’a pas répondu dans un délai de %1 ms.</translation>
    </message>
    <message>
        <source>The board’s reply was still incomplete after %1 ms.</source>
        <translation>La réponse de la carte était encore incomplète après %1 ms.</translation>
    </message>
    <message>
        <source>It answered before. It may be busy, or have lost its power or its cable. If it is only slow, give it a longer time-out.</source>
        <translation>Elle répondait avant. Elle est peut-être occupée, ou a perdu son alimentation ou son câble. Si elle est seulement lente, donnez-lui un délai plus long.</translation>
    </message>
</context>
<context>
    <name>pinbench::LiveWidget</name>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>sending…</source>
        <translation>envoi…</translation>
    </message>
    <message>
        <source>stale</source>
        <translation>périmé</translation>
    </message>
</context>
<context>
    <name>pinbench::Locator</name>
    <message>
        <source>%1 has no lamp that Pinbench can work.</source>
        <translation>%1 n’a pas de voyant que Pinbench puisse commander.</translation>
    </message>
    <message>
        <source>A board is blinking already.</source>
        <translation>Une carte clignote déjà.</translation>
    </message>
    <message>
        <source>The lamp %1 of %2 could not be put back.</source>
        <translation>Le voyant %1 de %2 n’a pas pu être rétabli.</translation>
    </message>
    <message>
        <source>%1 has blinked with its lamp %2, which is as it was.</source>
        <translation>%1 a clignoté avec son voyant %2, qui est comme avant.</translation>
    </message>
    <message>
        <source>%1 was told to blink.</source>
        <translation>%1 a reçu l’ordre de clignoter.</translation>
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
        <translation>&amp;Ajouter carte…</translation>
    </message>
    <message>
        <source>Open &amp;demo bench</source>
        <translation>Ouvrir le banc de &amp;démo</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Outils</translation>
    </message>
    <message>
        <source>&amp;Scan</source>
        <translation>&amp;Rechercher</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;About Pinbench</source>
        <translation>À &amp;propos de Pinbench</translation>
    </message>
    <message>
        <source>&amp;Toolbar</source>
        <translation>&amp;Barre d’outils</translation>
    </message>
    <message>
        <source>Scan (F5)</source>
        <translation>Rechercher (F5)</translation>
    </message>
    <message>
        <source>The demo bench could not start. %1</source>
        <translation>Le banc de démo n’a pas pu démarrer. %1</translation>
    </message>
    <message>
        <source>Set a&amp;ddress…</source>
        <translation>&amp;Définir l’adresse…</translation>
    </message>
    <message>
        <source>Address &amp;many boards…</source>
        <translation>Adresser &amp;plusieurs cartes…</translation>
    </message>
    <message>
        <source>Address &amp;history</source>
        <translation>&amp;Historique des adresses</translation>
    </message>
    <message>
        <source>Save a &amp;problem report…</source>
        <translation>Sauvegarder un &amp;rapport de problème…</translation>
    </message>
    <message>
        <source>Save a problem report</source>
        <translation>Sauvegarder un rapport de problème</translation>
    </message>
    <message>
        <source>Text files (*.txt)</source>
        <translation>Fichiers texte (*.txt)</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Trafic</translation>
    </message>
    <message>
        <source>T&amp;raffic</source>
        <translation>&amp;Trafic</translation>
    </message>
    <message>
        <source>The report was saved to %1. It holds addresses, names and all that was sent lately, so read it before you pass it on.</source>
        <translation>Le rapport a été sauvegardé dans %1. Il contient des adresses, des noms et tout ce qui a été envoyé récemment&#xa0;: relisez-le avant de le transmettre.</translation>
    </message>
    <message>
        <source>This board was removed earlier. Its name and labels are back.</source>
        <translation>Cette carte avait été retirée. Son nom et ses libellés sont de retour.</translation>
    </message>
    <message>
        <source>&amp;Import an I/O list…</source>
        <translation>&amp;Importer une liste d’E/S…</translation>
    </message>
    <message>
        <source>Open a re&amp;cording…</source>
        <translation>Ouvrir un enre&amp;gistrement…</translation>
    </message>
    <message>
        <source>&amp;Export the I/O list…</source>
        <translation>E&amp;xporter la liste d’E/S…</translation>
    </message>
    <message>
        <source>&amp;Record…</source>
        <translation>&amp;Enregistrer…</translation>
    </message>
    <message>
        <source>&amp;Overview</source>
        <translation>&amp;Vue d’ensemble</translation>
    </message>
    <message>
        <source>&amp;Signals</source>
        <translation>&amp;Signaux</translation>
    </message>
    <message>
        <source>Sco&amp;pe</source>
        <translation>Trace&amp;ur</translation>
    </message>
    <message>
        <source>S&amp;earch</source>
        <translation>Rec&amp;herche</translation>
    </message>
    <message>
        <source>A plan is running</source>
        <translation>Un plan est en cours</translation>
    </message>
    <message>
        <source>The plan waits for your answer</source>
        <translation>Le plan attend votre réponse</translation>
    </message>
    <message>
        <source>C&amp;heckout</source>
        <translation>&amp;Recette</translation>
    </message>
    <message>
        <source>&amp;Network</source>
        <translation>Rése&amp;au</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel</translation>
    </message>
    <message>
        <source>S&amp;wap channels</source>
        <translation>&amp;Permuter les voies</translation>
    </message>
</context>
<context>
    <name>pinbench::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Retour</translation>
    </message>
    <message>
        <source>&amp;Contents</source>
        <translation>&amp;Sommaire</translation>
    </message>
    <message>
        <source>Find on this page</source>
        <translation>Chercher dans cette page</translation>
    </message>
</context>
<context>
    <name>pinbench::ManualView</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>This is only in Pinbench’s source tree.</source>
        <translation>Ceci ne se trouve que dans les sources de Pinbench.</translation>
    </message>
</context>
<context>
    <name>pinbench::MapDialog</name>
    <message>
        <source>inputs (discrete)</source>
        <translation>entrées (discrete)</translation>
    </message>
    <message>
        <source>outputs (coils)</source>
        <translation>sorties (coils)</translation>
    </message>
    <message>
        <source>analog inputs (input registers)</source>
        <translation>entrées analogiques (registres input)</translation>
    </message>
    <message>
        <source>analog outputs (holding registers)</source>
        <translation>sorties analogiques (registres holding)</translation>
    </message>
    <message>
        <source>holding registers, only read</source>
        <translation>registres holding, en lecture seule</translation>
    </message>
    <message>
        <source>Kind of channel</source>
        <translation>Type de voie</translation>
    </message>
    <message>
        <source>Map of %1</source>
        <translation>Table des registres de %1</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>Table des registres</translation>
    </message>
    <message>
        <source>Areas: coil, discrete, input, holding. Types: bit, u16, i16, u32, i32, f32. Orders: abcd, cdab, badc, dcba. Addresses count from 0. Only rows with the access rw are ever written.</source>
        <translation>Zones&#xa0;: coil, discrete, input, holding. Types&#xa0;: bit, u16, i16, u32, i32, f32. Ordres&#xa0;: abcd, cdab, badc, dcba. Les adresses comptent dès 0. Seules les lignes à accès rw sont écrites.</translation>
    </message>
    <message>
        <source>Use this map</source>
        <translation>Utiliser cette table</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Address, from 0</source>
        <translation>Adresse, dès 0</translation>
    </message>
    <message>
        <source>from the address</source>
        <translation>dès l’adresse</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Remove rows</source>
        <translation>Retirer les lignes</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Import a map</source>
        <translation>Importer une table des registres</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Export the map</source>
        <translation>Exporter la table des registres</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tableaux (*.csv)</translation>
    </message>
    <message numerus="yes">
        <source>%n channel(s).</source>
        <translation>
            <numerusform>%n voie.</numerusform>
            <numerusform>%n voies.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n can be written.</source>
        <translation>
            <numerusform>%n peut être écrite.</numerusform>
            <numerusform>%n peuvent être écrites.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>These take the place of the %n row(s) that the map has.</source>
        <translation>
            <numerusform>Elles remplacent la %n ligne de la table.</numerusform>
            <numerusform>Elles remplacent les %n lignes de la table.</numerusform>
        </translation>
    </message>
    <message>
        <source>The map was saved to %1.</source>
        <translation>La table des registres a été sauvegardée dans %1.</translation>
    </message>
    <message>
        <source>Discard the changes to the map?</source>
        <translation>Abandonner les modifications de la table des registres&#xa0;?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Remove channels that are in use?</source>
        <translation>Retirer des voies utilisées&#xa0;?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Add channels</source>
        <translation>Ajouter des voies</translation>
    </message>
    <message>
        <source>Change the map of %1</source>
        <translation>Modifier la table de %1</translation>
    </message>
</context>
<context>
    <name>pinbench::MapRows</name>
    <message>
        <source>Problem</source>
        <translation>Problème</translation>
    </message>
    <message>
        <source>Row %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>pinbench::MemoryPanel</name>
    <message>
        <source>Memory</source>
        <translation>Mémoire</translation>
    </message>
    <message>
        <source>at I2C address</source>
        <translation>à l’adresse I2C</translation>
    </message>
    <message>
        <source>Choose the chip</source>
        <translation>Choisir la puce</translation>
    </message>
    <message>
        <source>%1 bytes</source>
        <translation>%1 octets</translation>
    </message>
    <message>
        <source>%1 KiB</source>
        <translation>%1 Kio</translation>
    </message>
    <message>
        <source>On the board, %1</source>
        <translation>Sur la carte, %1</translation>
    </message>
    <message>
        <source>%1 chip, %2</source>
        <translation>Puce %1, %2</translation>
    </message>
    <message>
        <source>Chip address</source>
        <translation>Adresse de la puce</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Write changes</source>
        <translation>Écrire modifs</translation>
    </message>
    <message>
        <source>Verify</source>
        <translation>Vérifier</translation>
    </message>
    <message>
        <source>Revert changes</source>
        <translation>Annuler modifs</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>Compare with file…</source>
        <translation>Comparer au fichier…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Use the I2C bus</source>
        <translation>Utiliser le bus I2C</translation>
    </message>
    <message>
        <source>The memory held these bytes already.</source>
        <translation>La mémoire contenait déjà ces octets.</translation>
    </message>
    <message>
        <source>Written and verified: %1.</source>
        <translation>Écrit et vérifié&#xa0;: %1.</translation>
    </message>
    <message>
        <source>There is nothing to verify yet. Read the memory, or import a file.</source>
        <translation>Il n’y a encore rien à vérifier. Lisez la mémoire ou importez un fichier.</translation>
    </message>
    <message>
        <source>The memory holds what the editor shows.</source>
        <translation>La mémoire contient ce qu’affiche l’éditeur.</translation>
    </message>
    <message>
        <source>The memory differs from what the editor showed at %1.</source>
        <translation>En %1, la mémoire diffère de ce qu’affichait l’éditeur.</translation>
    </message>
    <message>
        <source>The import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>Imported %1 into the editor. Nothing is written until you press “Write changes”.</source>
        <translation>Import de %1 dans l’éditeur effectué. Rien n’est écrit tant que vous n’appuyez pas sur «&#xa0;Écrire modifs&#xa0;».</translation>
    </message>
    <message>
        <source>Read the memory first.</source>
        <translation>Lisez d’abord la mémoire.</translation>
    </message>
    <message>
        <source>%1 was exported to %2.</source>
        <translation>La plage %1 a été exportée dans %2.</translation>
    </message>
    <message>
        <source>The export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Every byte of the file is as the editor shows it.</source>
        <translation>Chaque octet du fichier est identique à ce qu’affiche l’éditeur.</translation>
    </message>
    <message>
        <source>The comparison</source>
        <translation>Comparaison</translation>
    </message>
    <message>
        <source>Bytes in italics are from before the connection ended</source>
        <translation>Les octets en italique datent d’avant la fin de la connexion</translation>
    </message>
    <message>
        <source>Choose the chip that is on the bus. Pinbench does not probe for it, because some chips take a part of the wrong kind of address for data.</source>
        <translation>Choisissez la puce qui est sur le bus. Pinbench ne la sonde pas, car certaines puces prennent une partie d’une adresse du mauvais type pour des données.</translation>
    </message>
    <message>
        <source>The file differs from the editor at %1. Its bytes stand under the editor’s, in red.</source>
        <translation>Le fichier diffère de l’éditeur à %1. Ses octets figurent en rouge sous ceux de l’éditeur.</translation>
    </message>
    <message numerus="yes">
        <source>● %n byte(s) not written yet</source>
        <translation>
            <numerusform>● %n octet pas encore écrit</numerusform>
            <numerusform>● %n octets pas encore écrits</numerusform>
        </translation>
    </message>
    <message>
        <source>Reading the memory (%1)</source>
        <translation>Lecture de la mémoire (%1)</translation>
    </message>
    <message>
        <source>Writing the memory (%1)</source>
        <translation>Écriture de la mémoire (%1)</translation>
    </message>
    <message>
        <source>Verifying the memory (%1)</source>
        <translation>Vérification de la mémoire (%1)</translation>
    </message>
    <message>
        <source>The edits equal what was last read</source>
        <translation>Les modifications sont égales à la dernière lecture</translation>
    </message>
</context>
<context>
    <name>pinbench::MessageBar</name>
    <message>
        <source>Dismiss message</source>
        <translation>Fermer le message</translation>
    </message>
</context>
<context>
    <name>pinbench::NeighbourCheck</name>
    <message>
        <source>This computer still remembers the device %1 at %2. Waiting until it asks again: at most %3 s…</source>
        <translation>Cet ordinateur se souvient encore de l’appareil %1 à %2. Attente d’une nouvelle demande&#xa0;: au plus %3 s…</translation>
    </message>
</context>
<context>
    <name>pinbench::NetworkPage</name>
    <message>
        <source>Also ask the factory addresses</source>
        <translation>Interroger aussi les adresses d’usine</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>Locate</source>
        <translation>Identifier</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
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
        <translation>Interface</translation>
    </message>
    <message>
        <source>Remarks</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Found boards</source>
        <translation>Cartes trouvées</translation>
    </message>
    <message>
        <source>Connects to each of these, and only reads:</source>
        <translation>Se connecte à chacune, en lecture seule&#xa0;:</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>No board is listed</source>
        <translation>Aucune carte n’est listée</translation>
    </message>
    <message>
        <source>Copy list</source>
        <translation>Copier la liste</translation>
    </message>
    <message>
        <source>Export CSV…</source>
        <translation>Export CSV…</translation>
    </message>
    <message>
        <source>Select several boards to address them in turn.</source>
        <translation>Sélectionnez plusieurs cartes pour les adresser à la suite.</translation>
    </message>
    <message>
        <source>Makes the board blink, if it has a lamp for that and can be opened.</source>
        <translation>Fait clignoter la carte, si elle a un voyant pour cela et peut être ouverte.</translation>
    </message>
    <message>
        <source>Export the list</source>
        <translation>Exporter la liste</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tableaux (*.csv)</translation>
    </message>
    <message>
        <source>Subnet to probe</source>
        <translation>Sous-réseau à sonder</translation>
    </message>
    <message>
        <source>Probe subnet</source>
        <translation>Sonder</translation>
    </message>
    <message>
        <source>Connects to every host of the subnet on the boards’ ports, and only reads.</source>
        <translation>Se connecte à chaque hôte du sous-réseau sur les ports des cartes, et ne fait que lire.</translation>
    </message>
    <message>
        <source>Set address by MAC…</source>
        <translation>Adresser par MAC…</translation>
    </message>
    <message>
        <source>Add by address…</source>
        <translation>Ajouter par adresse…</translation>
    </message>
    <message>
        <source>Board not listed?</source>
        <translation>Carte absente&#xa0;?</translation>
    </message>
    <message>
        <source>%1 at %2 is blinking…</source>
        <translation>%1 à %2 clignote…</translation>
    </message>
    <message>
        <source>Type the subnet to probe, such as 192.168.1.0/24.</source>
        <translation>Saisissez le sous-réseau à sonder, par exemple 192.168.1.0/24.</translation>
    </message>
    <message>
        <source>calls itself %1</source>
        <translation>se nomme %1</translation>
    </message>
    <message>
        <source>The list was copied. It can be pasted into a spreadsheet.</source>
        <translation>La liste a été copiée. Elle peut être collée dans un tableur.</translation>
    </message>
    <message>
        <source>The list was saved to %1. With new addresses typed in, it serves as an address list.</source>
        <translation>La liste a été sauvegardée dans %1. Une fois les nouvelles adresses saisies, elle sert de liste d’adresses.</translation>
    </message>
    <message>
        <source>Asking %1…</source>
        <translation>Interrogation (%1)…</translation>
    </message>
    <message>
        <source>Nothing is sent until you scan.</source>
        <translation>Rien n’est envoyé avant votre recherche.</translation>
    </message>
    <message>
        <source>No board answered on %1.</source>
        <translation>Aucune carte n’a répondu (%1).</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Address %1 boards…</source>
        <translation>Adresser %1 cartes…</translation>
    </message>
    <message>
        <source>Set address…</source>
        <translation>Définir l’adresse…</translation>
    </message>
    <message>
        <source>Modbus too</source>
        <translation>Modbus aussi</translation>
    </message>
    <message>
        <source>The probe also tries port 502. A request may feed a module’s watchdog.</source>
        <translation>Le sondage essaie aussi le port 502. Une requête peut réarmer le chien de garde d’un module.</translation>
    </message>
    <message numerus="yes">
        <source>Found %n board(s).</source>
        <translation>
            <numerusform>%n carte trouvée.</numerusform>
            <numerusform>%n cartes trouvées.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Found %n board(s). Asked: %1.</source>
        <translation>
            <numerusform>%n carte trouvée. Interrogé&#xa0;: %1.</numerusform>
            <numerusform>%n cartes trouvées. Interrogé&#xa0;: %1.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::OpenWorkspace</name>
    <message>
        <source>%1 The boards are as Pinbench last had them.</source>
        <translation>%1 Les cartes sont telles que Pinbench les avait en dernier.</translation>
    </message>
    <message>
        <source>The result is not in the workspace’s file yet. %1</source>
        <translation>Le résultat n’est pas encore dans le fichier de l’espace de travail. %1</translation>
    </message>
</context>
<context>
    <name>pinbench::OverviewPage</name>
    <message>
        <source>Only those that need attention</source>
        <translation>Seulement celles à voir</translation>
    </message>
    <message>
        <source>Cards of the boards</source>
        <translation>Fiches des cartes</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projet</translation>
    </message>
    <message>
        <source>Customer</source>
        <translation>Client</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>Armoire</translation>
    </message>
    <message>
        <source>For the report</source>
        <translation>Pour le rapport</translation>
    </message>
    <message>
        <source>Connected: %1 of %2</source>
        <translation>Connectées&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>Nothing needs attention</source>
        <translation>Rien à signaler</translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s)</source>
        <translation>
            <numerusform>%n signal</numerusform>
            <numerusform>%n signaux</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) need attention</source>
        <translation>
            <numerusform>%n carte demande votre attention</numerusform>
            <numerusform>%n cartes demandent votre attention</numerusform>
        </translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Modifier %1</translation>
    </message>
    <message>
        <source>Without an address: %1</source>
        <translation>Sans adresse&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>pinbench::OverviewStrip</name>
    <message>
        <source>All that there is</source>
        <translation>Tout ce qu’il y a</translation>
    </message>
    <message>
        <source>All that there is. Click or drag to move the view.</source>
        <translation>Tout ce qu’il y a. Cliquez ou faites glisser pour déplacer la vue.</translation>
    </message>
</context>
<context>
    <name>pinbench::PageStack</name>
    <message>
        <source>This board is in its own window. Close that window to bring it back here.</source>
        <translation>Cette carte est dans une fenêtre à part. Fermez cette fenêtre pour la ramener ici.</translation>
    </message>
</context>
<context>
    <name>pinbench::PinTile</name>
    <message>
        <source>stale</source>
        <translation>périmé</translation>
    </message>
    <message>
        <source>preset high</source>
        <translation>préréglée à l’état haut</translation>
    </message>
    <message>
        <source>out</source>
        <translation>S</translation>
    </message>
    <message>
        <source>in</source>
        <translation>E</translation>
    </message>
    <message>
        <source>sending…</source>
        <translation>envoi…</translation>
    </message>
    <message>
        <source>Label of %1</source>
        <translation>Libellé de %1</translation>
    </message>
    <message>
        <source>Last change at %1</source>
        <translation>Dernier changement à %1</translation>
    </message>
</context>
<context>
    <name>pinbench::PlanCheckout</name>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Go on after a failed step</source>
        <translation>Continuer après un échec</translation>
    </message>
    <message>
        <source>Run the plan “%1”?</source>
        <translation>Exécuter le plan «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>Start (F9)</source>
        <translation>Démarrer (F9)</translation>
    </message>
    <message>
        <source>Runs the plan, and then puts back all that it has changed.</source>
        <translation>Exécute le plan, puis rétablit tout ce qu’il a changé.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Étapes</translation>
    </message>
    <message>
        <source>Stopping, and putting back what the plan has switched…</source>
        <translation>Arrêt, et rétablissement de ce que le plan a commuté…</translation>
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
        <translation>Carte des noms de voie seuls</translation>
    </message>
    <message>
        <source>A target such as do0, which is no tag and names no board, is a channel of this board.</source>
        <translation>Une cible comme do0, qui n’est pas un repère et ne nomme pas de carte, est une voie de cette carte.</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Choose the board of “%1”</source>
        <translation>Choisir la carte de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>New plan</source>
        <translation>Nouveau plan</translation>
    </message>
    <message>
        <source>Load plan…</source>
        <translation>Charger plan…</translation>
    </message>
    <message>
        <source>Load plan</source>
        <translation>Charger un plan</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Plus</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>Renommer…</translation>
    </message>
    <message>
        <source>Save plan…</source>
        <translation>Sauvegarder…</translation>
    </message>
    <message>
        <source>Save plan</source>
        <translation>Sauvegarder le plan</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tableaux (*.csv)</translation>
    </message>
    <message>
        <source>The plan was saved to %1.</source>
        <translation>Le plan a été sauvegardé dans %1.</translation>
    </message>
    <message>
        <source>Remove plan</source>
        <translation>Retirer le plan</translation>
    </message>
    <message>
        <source>Remove the plan “%1”</source>
        <translation>Retirer le plan «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Plan %1</source>
        <translation>Plan %1</translation>
    </message>
    <message>
        <source>%1 in “%2”</source>
        <translation>%1 dans «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>A plan is running.</source>
        <translation>Un plan est en cours.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>The plan’s name, for the report.</source>
        <translation>Le nom du plan, pour le rapport.</translation>
    </message>
    <message>
        <source>Another plan is called “%1”.</source>
        <translation>Un autre plan s’appelle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Rename %1</source>
        <translation>Renommer %1</translation>
    </message>
    <message>
        <source>It takes the place of the workspace’s plan “%1”.</source>
        <translation>Il remplace le plan «&#xa0;%1&#xa0;» de l’espace de travail.</translation>
    </message>
    <message>
        <source>Load the plan “%1”</source>
        <translation>Charger le plan «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>Value or limits</source>
        <translation>Valeur ou limites</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Named in each step</source>
        <translation>Nommée à chaque étape</translation>
    </message>
    <message>
        <source>A removed board</source>
        <translation>Une carte retirée</translation>
    </message>
</context>
<context>
    <name>pinbench::PlanControl</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un nombre.</translation>
    </message>
</context>
<context>
    <name>pinbench::PlanRows</name>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolérance</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>Time-out</source>
        <translation>Délai</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Running…</source>
        <translation>En cours…</translation>
    </message>
</context>
<context>
    <name>pinbench::PlanRunner</name>
    <message>
        <source>A plan is running. Nothing was sent.</source>
        <translation>Un plan est en cours. Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>the outputs of the running plan</source>
        <translation>les sorties du plan en cours</translation>
    </message>
</context>
<context>
    <name>pinbench::PlugInRun</name>
    <message>
        <source>Plug in the board that is to get %1 (%2).</source>
        <translation>Branchez la carte qui doit recevoir %1 (%2).</translation>
    </message>
    <message>
        <source>The new board is a %1, and this row is for a %2. Unplug it.</source>
        <translation>La nouvelle carte est une %1, et cette ligne est pour une %2. Débranchez-la.</translation>
    </message>
    <message>
        <source>Looking at what is there already. Do not plug in a board yet…</source>
        <translation>Examen de ce qui est déjà là. Ne branchez pas encore de carte…</translation>
    </message>
    <message>
        <source>Several boards have appeared, so their order is not clear: %1. Leave only the one for %2 plugged in.</source>
        <translation>Plusieurs cartes sont apparues, leur ordre n’est pas clair&#xa0;: %1. Ne laissez branchée que celle pour %2.</translation>
    </message>
</context>
<context>
    <name>pinbench::PortCard</name>
    <message>
        <source>%1 in hexadecimal</source>
        <translation>%1 en hexadécimal</translation>
    </message>
    <message>
        <source>The first pin is the lowest bit. A typed value changes the outputs only.</source>
        <translation>La première broche est le bit de poids faible. Une valeur saisie ne modifie que les sorties.</translation>
    </message>
    <message>
        <source>Writing %1</source>
        <translation>Écriture de %1</translation>
    </message>
    <message>
        <source>Only the outputs of %1 were written. Its inputs show what is wired to them.</source>
        <translation>%1&#xa0;: seules les sorties ont été écrites. Ses entrées reflètent ce qui y est câblé.</translation>
    </message>
    <message>
        <source>Edit label</source>
        <translation>Modifier le libellé</translation>
    </message>
    <message>
        <source>Show in Signals</source>
        <translation>Afficher dans Signaux</translation>
    </message>
    <message>
        <source>Show in the scope</source>
        <translation>Afficher dans le traceur</translation>
    </message>
</context>
<context>
    <name>pinbench::ProfileDialog</name>
    <message>
        <source>No profile is loaded</source>
        <translation>Aucun profil chargé</translation>
    </message>
    <message>
        <source>Compare again</source>
        <translation>Recomparer</translation>
    </message>
    <message>
        <source>Apply to the ticked boards</source>
        <translation>Appliquer aux cartes cochées</translation>
    </message>
    <message>
        <source>Compare and apply a profile</source>
        <translation>Comparer et appliquer un profil</translation>
    </message>
    <message>
        <source>Load example</source>
        <translation>Charger exemple</translation>
    </message>
    <message>
        <source>Load profile…</source>
        <translation>Charger profil…</translation>
    </message>
    <message>
        <source>Load profile</source>
        <translation>Charger un profil</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>Profils (*.json)</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Cartes</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>On the board</source>
        <translation>Sur la carte</translation>
    </message>
    <message>
        <source>In the profile</source>
        <translation>Dans le profil</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Différences</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Load a profile. It is compared with each open board of this kind, which changes nothing.</source>
        <translation>Chargez un profil. Il est comparé à chaque carte ouverte de ce type, ce qui ne modifie rien.</translation>
    </message>
    <message>
        <source>Profile “%1”, for the %2</source>
        <translation>Profil «&#xa0;%1&#xa0;», pour le modèle %2</translation>
    </message>
    <message>
        <source>Nothing has been written. Applying writes the differences from the top down, and can switch outputs.</source>
        <translation>Rien n’a été écrit. Appliquer le profil écrit les différences de haut en bas et peut commuter des sorties.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparaison…</translation>
    </message>
    <message>
        <source>It matches the profile.</source>
        <translation>Conforme au profil.</translation>
    </message>
    <message>
        <source>Apply “%1” to %2?</source>
        <translation>Appliquer «&#xa0;%1&#xa0;» à %2&#xa0;?</translation>
    </message>
    <message>
        <source>The profile was applied and read back.</source>
        <translation>Le profil a été appliqué et relu.</translation>
    </message>
    <message>
        <source>Applying…</source>
        <translation>Application…</translation>
    </message>
    <message>
        <source>Differences of %1</source>
        <translation>Différences pour %1</translation>
    </message>
    <message numerus="yes">
        <source>%n difference(s).</source>
        <translation>
            <numerusform>%n différence.</numerusform>
            <numerusform>%n différences.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n board(s) did not get the whole profile. See their rows.</source>
        <translation>
            <numerusform>%n carte n’a pas reçu tout le profil. Voir sa ligne.</numerusform>
            <numerusform>%n cartes n’ont pas reçu tout le profil. Voir leurs lignes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>It matches the profile. %n value(s) were written.</source>
        <translation>
            <numerusform>Elle correspond au profil. %n valeur a été écrite.</numerusform>
            <numerusform>Elle correspond au profil. %n valeurs ont été écrites.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::ProgramCard</name>
    <message>
        <source>Open or drop a HEX or binary file from SDCC or Keil.</source>
        <translation>Ouvrez ou déposez un fichier HEX ou binaire issu de SDCC ou de Keil.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Store in EEPROM at</source>
        <translation>Stocker en EEPROM à</translation>
    </message>
    <message>
        <source>Start at boot</source>
        <translation>Lancer au démarrage</translation>
    </message>
    <message>
        <source>Upload</source>
        <translation>Transférer</translation>
    </message>
    <message>
        <source>EEPROM address</source>
        <translation>Adresse EEPROM</translation>
    </message>
    <message>
        <source>Stops the machine, loads the program and verifies it.</source>
        <translation>Arrête la machine, charge le programme et le vérifie.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Ouvrir…</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programme</translation>
    </message>
    <message>
        <source>Open program</source>
        <translation>Ouvrir un programme</translation>
    </message>
    <message>
        <source>The file was rebuilt at %1. Upload it to run the new program.</source>
        <translation>Le fichier a été recompilé à %1. Transférez-le pour exécuter le nouveau programme.</translation>
    </message>
    <message>
        <source>%1 of %2 bytes, checksum %3. Used: %4.</source>
        <translation>%1 octets sur %2, somme de contrôle %3. Utilisé&#xa0;: %4.</translation>
    </message>
    <message>
        <source>The upload</source>
        <translation>Transfert</translation>
    </message>
</context>
<context>
    <name>pinbench::ProgressRow</name>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Still under way: %1.</source>
        <translation>Encore en cours&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>pinbench::QuestionPanel</name>
    <message>
        <source>Yes (Y)</source>
        <translation>Oui (Y)</translation>
    </message>
    <message>
        <source>No (N)</source>
        <translation>Non (N)</translation>
    </message>
    <message>
        <source>The plan’s question</source>
        <translation>La question du plan</translation>
    </message>
    <message>
        <source>Your reading</source>
        <translation>Votre mesure</translation>
    </message>
    <message>
        <source>Your reading, then Enter</source>
        <translation>Votre mesure, puis Entrée</translation>
    </message>
</context>
<context>
    <name>pinbench::RangeMap</name>
    <message>
        <source>Map of the used ranges</source>
        <translation>Plan des plages utilisées</translation>
    </message>
</context>
<context>
    <name>pinbench::RangePanel</name>
    <message>
        <source>Area</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Word order</source>
        <translation>Ordre des mots</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Keep reading</source>
        <translation>Lire en continu</translation>
    </message>
    <message>
        <source>Address, from 0</source>
        <translation>Adresse, dès 0</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Voie</translation>
    </message>
    <message>
        <source>Raw</source>
        <translation>Brut</translation>
    </message>
    <message>
        <source>Registers</source>
        <translation>Registres</translation>
    </message>
    <message>
        <source>Choose a range, and read it. A 32-bit number begins in its row, and takes the next one too.</source>
        <translation>Choisissez une plage, et lisez-la. Un nombre de 32 bits commence à sa ligne, et prend aussi la suivante.</translation>
    </message>
    <message>
        <source>Edit the map…</source>
        <translation>Modifier la table…</translation>
    </message>
    <message>
        <source>%1, as read at %2.</source>
        <translation>%1, lu à %2.</translation>
    </message>
</context>
<context>
    <name>pinbench::RawPanel</name>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>Payload</source>
        <translation>Données</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Par exemple&#xa0;: %1</translation>
    </message>
    <message>
        <source>Requests and answers</source>
        <translation>Requêtes et réponses</translation>
    </message>
    <message>
        <source>What you send, and what the board answers, appears here.</source>
        <translation>Ce que vous envoyez et ce que la carte répond s’affiche ici.</translation>
    </message>
    <message>
        <source>Type hexadecimal bytes, and ASCII in double quotes. The request is sent once, as typed: Pinbench does not check what it does.</source>
        <translation>Saisissez des octets hexadécimaux, et l’ASCII entre guillemets droits (&quot;). La requête est envoyée une seule fois, telle quelle&#xa0;: Pinbench ne vérifie pas ce qu’elle fait.</translation>
    </message>
    <message>
        <source>The raw request</source>
        <translation>Requête brute</translation>
    </message>
</context>
<context>
    <name>pinbench::Record</name>
    <message>
        <source>%1 (FAILED)</source>
        <translation>%1 (ÉCHEC)</translation>
    </message>
</context>
<context>
    <name>pinbench::RecordDialog</name>
    <message>
        <source>Rate</source>
        <translation>Cadence</translation>
    </message>
    <message>
        <source>Semicolons and decimal commas</source>
        <translation>Points-virgules et virgules décimales</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Voies</translation>
    </message>
    <message>
        <source>A row a second</source>
        <translation>Une ligne par seconde</translation>
    </message>
    <message>
        <source>A row every 10 seconds</source>
        <translation>Une ligne toutes les 10 secondes</translation>
    </message>
    <message>
        <source>A row a minute</source>
        <translation>Une ligne par minute</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucune</translation>
    </message>
    <message>
        <source>Start recording…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Tick at least one channel.</source>
        <translation>Cochez au moins une voie.</translation>
    </message>
    <message>
        <source>Record to</source>
        <translation>Enregistrer dans</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tableaux (*.csv)</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>Use my names, scaling and units</source>
        <translation>Utiliser mes noms, échelles et unités</translation>
    </message>
    <message>
        <source>Local times, for a spreadsheet</source>
        <translation>Heures locales, pour un tableur</translation>
    </message>
    <message>
        <source>A column of elapsed seconds</source>
        <translation>Une colonne de secondes écoulées</translation>
    </message>
    <message>
        <source>Search the signals</source>
        <translation>Chercher dans les signaux</translation>
    </message>
    <message>
        <source>Tag, label, terminal or channel</source>
        <translation>Repère, libellé, borne ou voie</translation>
    </message>
    <message>
        <source>Ticked: %1</source>
        <translation>Cochés&#xa0;: %1</translation>
    </message>
    <message>
        <source>has no value now</source>
        <translation>n’a pas de valeur à présent</translation>
    </message>
    <message>
        <source>A row for every poll</source>
        <translation>Une ligne par scrutation</translation>
    </message>
    <message>
        <source>One file</source>
        <translation>Un seul fichier</translation>
    </message>
    <message>
        <source>A new file every hour</source>
        <translation>Un nouveau fichier par heure</translation>
    </message>
    <message>
        <source>A new file every 24 hours</source>
        <translation>Un nouveau fichier par 24 heures</translation>
    </message>
    <message>
        <source>The recording goes on behind any page. A board that is offline leaves its own columns empty.</source>
        <translation>L’enregistrement continue derrière toute page. Une carte hors ligne laisse ses propres colonnes vides.</translation>
    </message>
    <message>
        <source>No board has told its channels yet.</source>
        <translation>Aucune carte n’a encore indiqué ses voies.</translation>
    </message>
</context>
<context>
    <name>pinbench::Recorder</name>
    <message>
        <source>Another board answers at the address now.</source>
        <translation>Une autre carte répond maintenant à cette adresse.</translation>
    </message>
    <message>
        <source>There is no channel to record.</source>
        <translation>Il n’y a aucune voie à enregistrer.</translation>
    </message>
    <message>
        <source>The disk does not keep up.</source>
        <translation>Le disque ne suit pas.</translation>
    </message>
    <message>
        <source>It is recording.</source>
        <translation>Un enregistrement est en cours.</translation>
    </message>
    <message>
        <source>The recording to %1 has stopped. %2</source>
        <translation>L’enregistrement dans %1 s’est arrêté. %2</translation>
    </message>
    <message numerus="yes">
        <source>The recording to %1 has stopped. %2 The file has %n whole row(s).</source>
        <translation>
            <numerusform>L’enregistrement dans %1 s’est arrêté. %2 Le fichier a %n ligne entière.</numerusform>
            <numerusform>L’enregistrement dans %1 s’est arrêté. %2 Le fichier a %n lignes entières.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::RecordingStatus</name>
    <message>
        <source>Stop recording</source>
        <translation>Arrêter d’enregistrer</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>L’ouvrir</translation>
    </message>
    <message>
        <source>Recording %1, %2</source>
        <translation>Enregistrement %1, %2</translation>
    </message>
    <message numerus="yes">
        <source>The recording to %1 has stopped after %n row(s).</source>
        <translation>
            <numerusform>L’enregistrement dans %1 s’est arrêté après %n ligne.</numerusform>
            <numerusform>L’enregistrement dans %1 s’est arrêté après %n lignes.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n recording(s)</source>
        <translation>
            <numerusform>%n enregistrement</numerusform>
            <numerusform>%n enregistrements</numerusform>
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
        <translation>Nom</translation>
    </message>
    <message>
        <source>Access</source>
        <translation>Accès</translation>
    </message>
    <message>
        <source>Value (hex)</source>
        <translation>Valeur (hex)</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Non lu</translation>
    </message>
    <message>
        <source>read, write</source>
        <translation>lect., écr.</translation>
    </message>
    <message>
        <source>read</source>
        <translation>lecture</translation>
    </message>
    <message>
        <source>%1 (stale)</source>
        <translation>%1 (périmé)</translation>
    </message>
</context>
<context>
    <name>pinbench::RegistersPanel</name>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Écrire</translation>
    </message>
    <message>
        <source>Named registers</source>
        <translation>Registres nommés</translation>
    </message>
    <message>
        <source>Double-click a value, or press F2 on it, to write it. Bytes are shown most significant first.</source>
        <translation>Pour écrire une valeur, double-cliquez dessus ou appuyez sur F2. Les octets sont affichés poids fort en premier.</translation>
    </message>
    <message>
        <source>Register address</source>
        <translation>Adresse du registre</translation>
    </message>
    <message>
        <source>Register value</source>
        <translation>Valeur du registre</translation>
    </message>
    <message>
        <source>%1 bits</source>
        <translation>%1 bits</translation>
    </message>
    <message>
        <source>Any register</source>
        <translation>Registre au choix</translation>
    </message>
    <message>
        <source>Address (hex)</source>
        <translation>Adresse (hex)</translation>
    </message>
    <message>
        <source>Value (hex)</source>
        <translation>Valeur (hex)</translation>
    </message>
    <message>
        <source>Reading a register</source>
        <translation>Lecture d’un registre</translation>
    </message>
    <message>
        <source>Read register %1</source>
        <translation>Lire le registre %1</translation>
    </message>
    <message>
        <source>Reading register %1</source>
        <translation>Lecture du registre %1</translation>
    </message>
    <message>
        <source>The value is missing.</source>
        <translation>La valeur manque.</translation>
    </message>
    <message>
        <source>The size of the value in bytes must be %1, not %2.</source>
        <translation>La taille de la valeur en octets doit être %1, et non %2.</translation>
    </message>
    <message>
        <source>Writing a register</source>
        <translation>Écriture d’un registre</translation>
    </message>
    <message>
        <source>Writing register %1</source>
        <translation>Écriture du registre %1</translation>
    </message>
    <message>
        <source>%1 was written to register %2.</source>
        <translation>%1 a été écrit dans le registre %2.</translation>
    </message>
    <message>
        <source>Write %1 to register %2</source>
        <translation>Écrire %1 dans le registre %2</translation>
    </message>
</context>
<context>
    <name>pinbench::ReplaceDialog</name>
    <message>
        <source>Spare</source>
        <translation>Carte de rechange</translation>
    </message>
    <message>
        <source>Scan again</source>
        <translation>Rechercher à nouveau</translation>
    </message>
    <message>
        <source>Replace %1</source>
        <translation>Remplacer %1</translation>
    </message>
    <message>
        <source>Choose the spare</source>
        <translation>Choisir la carte de rechange</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Looking for a %1 on %2, also at its factory address…</source>
        <translation>Recherche d’une %1 sur %2, aussi à son adresse d’usine…</translation>
    </message>
    <message>
        <source>%1 itself answers, at %2. Close this, and choose Find my board.</source>
        <translation>%1 répond elle-même, à %2. Fermez ceci, et choisissez «&#xa0;Retrouver ma carte&#xa0;».</translation>
    </message>
    <message>
        <source>No spare answered. Plug it in, and scan again.</source>
        <translation>Aucune carte de rechange n’a répondu. Branchez-la, et recherchez à nouveau.</translation>
    </message>
    <message numerus="yes">
        <source>It takes the place of %1, with %n signal(s), and the history notes that.</source>
        <translation>
            <numerusform>Elle prend la place de %1, avec %n signal, et l’historique le note.</numerusform>
            <numerusform>Elle prend la place de %1, avec %n signaux, et l’historique le note.</numerusform>
        </translation>
    </message>
    <message>
        <source>It gets the profile “%1”, which can switch outputs.</source>
        <translation>Elle reçoit le profil «&#xa0;%1&#xa0;», qui peut commuter des sorties.</translation>
    </message>
    <message>
        <source>No profile is kept for it, so the spare keeps its own settings.</source>
        <translation>Aucun profil n’est conservé&#xa0;: la carte de rechange garde ses propres réglages.</translation>
    </message>
    <message>
        <source>The old board never told its mask or gateway. Check those above.</source>
        <translation>L’ancienne carte n’a jamais indiqué son masque ni sa passerelle. Vérifiez-les ci-dessus.</translation>
    </message>
    <message>
        <source>The spare is a %1, and the old board was a %2.</source>
        <translation>La carte de rechange est une %1, et l’ancienne était une %2.</translation>
    </message>
    <message>
        <source>Choose the spare. Check its MAC against its label.</source>
        <translation>Choisissez la carte de rechange. Comparez sa MAC à son étiquette.</translation>
    </message>
    <message>
        <source>%1 has been replaced.</source>
        <translation>%1 a été remplacée.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message numerus="yes">
        <source>%n signal(s) must be checked out again.</source>
        <translation>
            <numerusform>%n signal devra être contrôlé à nouveau.</numerusform>
            <numerusform>%n signaux devront être contrôlés à nouveau.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::RequestQueue</name>
    <message>
        <source>Too many requests are waiting for the board. This one was not sent.</source>
        <translation>Trop de requêtes sont en attente pour la carte. Celle-ci n’a pas été envoyée.</translation>
    </message>
</context>
<context>
    <name>pinbench::ReturningBoards</name>
    <message>
        <source>Bring back the labels of %1</source>
        <translation>Reprendre les libellés de %1</translation>
    </message>
</context>
<context>
    <name>pinbench::RunList</name>
    <message>
        <source>Runs</source>
        <translation>Exécutions</translation>
    </message>
    <message>
        <source>Report of this run…</source>
        <translation>Rapport de cette exécution…</translation>
    </message>
    <message>
        <source>Started</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Opérateur</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Action</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Cible</translation>
    </message>
    <message>
        <source>Value or limits</source>
        <translation>Valeur ou limites</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Steps of the run</source>
        <translation>Étapes de l’exécution</translation>
    </message>
    <message>
        <source>No plan has been run yet.</source>
        <translation>Aucun plan n’a encore été exécuté.</translation>
    </message>
</context>
<context>
    <name>pinbench::SaveProfileDialog</name>
    <message>
        <source>Also the levels of the outputs</source>
        <translation>Inclure les niveaux des sorties</translation>
    </message>
    <message>
        <source>Also the board’s memory</source>
        <translation>Inclure la mémoire de la carte</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Sauvegarder…</translation>
    </message>
    <message>
        <source>Save profile</source>
        <translation>Sauvegarder le profil</translation>
    </message>
    <message>
        <source>Profiles (*.json)</source>
        <translation>Profils (*.json)</translation>
    </message>
    <message>
        <source>A profile holds the board’s settings, to give them to other boards of its model. Name, MAC and address are never part of it.</source>
        <translation>Un profil contient les réglages de la carte, pour les donner à d’autres cartes du même modèle. Le nom, la MAC et l’adresse n’en font jamais partie.</translation>
    </message>
    <message>
        <source>Also the levels of these ports, if you know them to be outputs. The board cannot tell.</source>
        <translation>Inclure les niveaux de ces ports, si vous savez que ce sont des sorties. La carte ne peut pas l’indiquer.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Saved. Settings: %1. Output levels: %2. Bytes of memory: %3.</source>
        <translation>Sauvegardé. Réglages&#xa0;: %1. Niveaux de sortie&#xa0;: %2. Octets de mémoire&#xa0;: %3.</translation>
    </message>
</context>
<context>
    <name>pinbench::ScalingDialog</name>
    <message>
        <source>Signal type</source>
        <translation>Type de signal</translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation>Mise à l’échelle</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Unité</translation>
    </message>
    <message>
        <source>such as bar</source>
        <translation>par exemple bar</translation>
    </message>
    <message>
        <source>No scaling</source>
        <translation>Pas d’échelle</translation>
    </message>
    <message>
        <source>Use this scaling</source>
        <translation>Utiliser cette échelle</translation>
    </message>
    <message>
        <source>4–20 mA over 500 Ω (2–10 V)</source>
        <translation>4–20 mA sur 500 Ω (2–10 V)</translation>
    </message>
    <message>
        <source>4–20 mA over 250 Ω (1–5 V)</source>
        <translation>4–20 mA sur 250 Ω (1–5 V)</translation>
    </message>
    <message>
        <source>Choose, or type two points</source>
        <translation>Choisissez, ou tapez deux points</translation>
    </message>
    <message>
        <source>On the board</source>
        <translation>Sur la carte</translation>
    </message>
    <message>
        <source>Shown as</source>
        <translation>Affiché comme</translation>
    </message>
    <message>
        <source>Low point</source>
        <translation>Point bas</translation>
    </message>
    <message>
        <source>High point</source>
        <translation>Point haut</translation>
    </message>
    <message>
        <source>%1 on the board</source>
        <translation>%1 sur la carte</translation>
    </message>
    <message>
        <source>%1 as shown</source>
        <translation>%1 tel qu’affiché</translation>
    </message>
    <message>
        <source>Take the present reading</source>
        <translation>Prendre la mesure actuelle</translation>
    </message>
    <message>
        <source>%1: take the present reading</source>
        <translation>%1&#xa0;: prendre la mesure actuelle</translation>
    </message>
    <message>
        <source>The board has no reading for this channel at present.</source>
        <translation>La carte n’a pas de mesure pour cette voie à présent.</translation>
    </message>
    <message>
        <source>The board reads %1 now, which is shown as %2.</source>
        <translation>La carte mesure à présent %1, affiché comme %2.</translation>
    </message>
    <message>
        <source>On the board: %1.</source>
        <translation>Sur la carte&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Below %1 it shows as a broken wire.</source>
        <translation>Sous %1, un fil coupé est affiché.</translation>
    </message>
    <message>
        <source>The channel only covers %1.</source>
        <translation>La voie ne couvre que %1.</translation>
    </message>
    <message>
        <source>%1 is in %2, so it needs a scaling of its own.</source>
        <translation>%1 est en %2, et demande donc sa propre échelle.</translation>
    </message>
</context>
<context>
    <name>pinbench::ScanMap</name>
    <message>
        <source>8-bit form: %1 to write, %2 to read</source>
        <translation>Forme 8 bits&#xa0;: %1 en écriture, %2 en lecture</translation>
    </message>
    <message>
        <source>Scan map</source>
        <translation>Grille de recherche</translation>
    </message>
</context>
<context>
    <name>pinbench::Scanner</name>
    <message>
        <source>waiting for DHCP</source>
        <translation>attend le DHCP</translation>
    </message>
    <message>
        <source>other subnet</source>
        <translation>autre sous-réseau</translation>
    </message>
    <message>
        <source>shares its address</source>
        <translation>adresse en double</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>verrouillée</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulée</translation>
    </message>
    <message>
        <source>default MAC</source>
        <translation>MAC par défaut</translation>
    </message>
</context>
<context>
    <name>pinbench::ScopeChart</name>
    <message>
        <source>Chart</source>
        <translation>Graphique</translation>
    </message>
    <message>
        <source>Plus and minus zoom, the arrows pan, Space pauses, A and B set the cursors, and Home resets.</source>
        <translation>Plus et moins zooment, les flèches déplacent, Espace met en pause, A et B posent les curseurs, et Début réinitialise.</translation>
    </message>
</context>
<context>
    <name>pinbench::ScopePage</name>
    <message>
        <source>Add a signal</source>
        <translation>Ajouter un signal</translation>
    </message>
    <message>
        <source>Add a signal: type its tag, label or channel</source>
        <translation>Ajouter un signal&#xa0;: tapez son repère, son libellé ou sa voie</translation>
    </message>
    <message>
        <source>Live, or a recording</source>
        <translation>En direct, ou un enregistrement</translation>
    </message>
    <message>
        <source>Live</source>
        <translation>En direct</translation>
    </message>
    <message>
        <source>Record these…</source>
        <translation>Enregistrer ceux-ci…</translation>
    </message>
    <message>
        <source>Open a recording…</source>
        <translation>Ouvrir un enregistrement…</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Traceur</translation>
    </message>
    <message>
        <source>Close the recording?</source>
        <translation>Fermer l’enregistrement&#xa0;?</translation>
    </message>
    <message>
        <source>An export is under way, and would be stopped.</source>
        <translation>Un export est en cours, et serait arrêté.</translation>
    </message>
    <message>
        <source>Close the recording</source>
        <translation>Fermer l’enregistrement</translation>
    </message>
    <message>
        <source>The scope takes %1 signals, and the others were left out.</source>
        <translation>Le traceur prend %1 signaux, et les autres ont été omis.</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Ouvrir un enregistrement</translation>
    </message>
    <message>
        <source>Recordings (*.csv *.tsv *.txt);;All files (*)</source>
        <translation>Enregistrements (*.csv *.tsv *.txt);;Tous les fichiers (*)</translation>
    </message>
    <message>
        <source>Opening a recording</source>
        <translation>Ouverture d’un enregistrement</translation>
    </message>
    <message>
        <source>Change the scope’s time window</source>
        <translation>Modifier la fenêtre de temps du traceur</translation>
    </message>
    <message>
        <source>Change the scope’s signals</source>
        <translation>Modifier les signaux du traceur</translation>
    </message>
    <message>
        <source>Change the trigger</source>
        <translation>Modifier le déclencheur</translation>
    </message>
    <message>
        <source>A signal is drawn once it has a channel, and its board an address.</source>
        <translation>Un signal est tracé dès qu’il a une voie et que sa carte a une adresse.</translation>
    </message>
    <message>
        <source>Add signals to the scope</source>
        <translation>Ajouter des signaux au traceur</translation>
    </message>
</context>
<context>
    <name>pinbench::ScopeTrigger</name>
    <message>
        <source>A trigger is armed.</source>
        <translation>Un déclencheur est armé.</translation>
    </message>
    <message>
        <source>%1 rose to %2</source>
        <translation>%1 est monté à %2</translation>
    </message>
    <message>
        <source>%1 fell to %2</source>
        <translation>%1 est descendu à %2</translation>
    </message>
</context>
<context>
    <name>pinbench::ScopeView</name>
    <message>
        <source>Trigger, armed</source>
        <translation>Déclencheur, armé</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Déclencheur</translation>
    </message>
    <message>
        <source>The trigger is disarmed, because its signal has left the scope.</source>
        <translation>Le déclencheur est désarmé, car son signal a quitté le traceur.</translation>
    </message>
    <message>
        <source>Time window</source>
        <translation>Fenêtre de temps</translation>
    </message>
    <message>
        <source>2 seconds</source>
        <translation>2 secondes</translation>
    </message>
    <message>
        <source>10 seconds</source>
        <translation>10 secondes</translation>
    </message>
    <message>
        <source>30 seconds</source>
        <translation>30 secondes</translation>
    </message>
    <message>
        <source>1 minute</source>
        <translation>1 minute</translation>
    </message>
    <message>
        <source>5 minutes</source>
        <translation>5 minutes</translation>
    </message>
    <message>
        <source>30 minutes</source>
        <translation>30 minutes</translation>
    </message>
    <message>
        <source>2 hours</source>
        <translation>2 heures</translation>
    </message>
    <message>
        <source>10 hours</source>
        <translation>10 heures</translation>
    </message>
    <message>
        <source>Zoomed</source>
        <translation>Zoomé</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Reset view</source>
        <translation>Vue initiale</translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation>Curseurs</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporter</translation>
    </message>
    <message>
        <source>What is in view, as CSV…</source>
        <translation>Ce qui est visible, en CSV…</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tableaux (*.csv)</translation>
    </message>
    <message>
        <source>What is in view, as a picture…</source>
        <translation>Ce qui est visible, en image…</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>Images PNG (*.png)</translation>
    </message>
    <message>
        <source>Signals of the scope</source>
        <translation>Signaux du traceur</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Monter</translation>
    </message>
    <message>
        <source>Move down</source>
        <translation>Descendre</translation>
    </message>
    <message>
        <source>Show the rate</source>
        <translation>Afficher la cadence</translation>
    </message>
    <message>
        <source>Remove from the scope</source>
        <translation>Retirer du traceur</translation>
    </message>
    <message>
        <source>Read every %1, so no time is finer than that</source>
        <translation>Lu toutes les %1, donc aucun temps n’est plus fin</translation>
    </message>
    <message>
        <source>A row about every %1</source>
        <translation>Une ligne environ toutes les %1</translation>
    </message>
    <message>
        <source>Wheel zooms, drag pans, click sets a cursor</source>
        <translation>La molette zoome, glisser déplace, un clic pose un curseur</translation>
    </message>
    <message>
        <source>No signal is shown.</source>
        <translation>Aucun signal n’est affiché.</translation>
    </message>
    <message>
        <source>An export is under way.</source>
        <translation>Un export est en cours.</translation>
    </message>
    <message>
        <source>The export would take the place of the whole recording. Give it another name.</source>
        <translation>L’export remplacerait tout l’enregistrement. Donnez-lui un autre nom.</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Rows saved to %1: %2.</source>
        <translation>Lignes sauvegardées dans %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 à %2</translation>
    </message>
    <message>
        <source>Read every %1</source>
        <translation>Lu toutes les %1</translation>
    </message>
    <message>
        <source>The chart could not be turned into a picture.</source>
        <translation>Le graphique n’a pas pu être converti en image.</translation>
    </message>
    <message>
        <source>The picture was saved to %1.</source>
        <translation>L’image a été sauvegardée dans %1.</translation>
    </message>
</context>
<context>
    <name>pinbench::SetAddressDialog</name>
    <message>
        <source>Board</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Set address</source>
        <translation>Définir l’adresse</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Connecter</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulée</translation>
    </message>
    <message>
        <source>Another %1, by the MAC on its label</source>
        <translation>Autre carte %1, par la MAC de son étiquette</translation>
    </message>
    <message>
        <source>MAC</source>
        <translation>MAC</translation>
    </message>
    <message>
        <source>Send on</source>
        <translation>Envoyer sur</translation>
    </message>
    <message>
        <source>%1 already has the address %2.</source>
        <translation>%1 a déjà l’adresse %2.</translation>
    </message>
    <message>
        <source>Type the new address.</source>
        <translation>Saisissez la nouvelle adresse.</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>History…</source>
        <translation>Historique…</translation>
    </message>
    <message>
        <source>Pinbench checks that the address is free, writes old and new into the history, stores the address on the board with any unsaved settings, and looks for the board there.</source>
        <translation>Pinbench vérifie que l’adresse est libre, note l’ancienne et la nouvelle dans l’historique, mémorise l’adresse sur la carte avec tous les réglages non sauvegardés, puis y recherche la carte.</translation>
    </message>
    <message>
        <source>%1 is offline. Scan for it first, or call it by its MAC if it is of this model.</source>
        <translation>%1 est hors ligne. Lancez d’abord une recherche, ou désignez la carte par sa MAC si elle est de ce modèle.</translation>
    </message>
    <message>
        <source>Type the MAC from the board’s label. Boards of the other models must be found by a scan first.</source>
        <translation>Saisissez la MAC figurant sur l’étiquette de la carte. Les cartes des autres modèles doivent d’abord être trouvées par une recherche.</translation>
    </message>
    <message>
        <source>Nothing has been sent yet.</source>
        <translation>Rien n’a encore été envoyé.</translation>
    </message>
    <message>
        <source>Set address anyway</source>
        <translation>Définir quand même</translation>
    </message>
    <message>
        <source>The board reports %1, and this computer now has an address in that subnet.</source>
        <translation>La carte annonce %1, et cet ordinateur a maintenant une adresse dans ce sous-réseau.</translation>
    </message>
    <message>
        <source>It shares its address with %1, and can be set only over a connection. Move or unplug the other one first, and scan again.</source>
        <translation>Elle partage son adresse avec %1, et ne se règle que par une connexion. Déplacez ou débranchez d’abord l’autre, puis recherchez à nouveau.</translation>
    </message>
</context>
<context>
    <name>pinbench::SettingsPanel</name>
    <message>
        <source>Identity</source>
        <translation>Identité</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>%1 (simulated)</source>
        <translation>%1 (simulée)</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Numéro de série</translation>
    </message>
    <message>
        <source>MAC</source>
        <translation>MAC</translation>
    </message>
    <message>
        <source>Set address…</source>
        <translation>Définir l’adresse…</translation>
    </message>
    <message>
        <source>Lost at power-off</source>
        <translation>Perdu hors tension</translation>
    </message>
    <message>
        <source>Changed, and lost at power-off unless saved: %1.</source>
        <translation>Modifié, et perdu à la mise hors tension sans sauvegarde&#xa0;: %1.</translation>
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
        <translation>Borne</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Résultat</translation>
    </message>
</context>
<context>
    <name>pinbench::Sidebar</name>
    <message>
        <source>Search signals and boards…</source>
        <translation>Chercher signaux et cartes…</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Boards</source>
        <translation>Cartes</translation>
    </message>
</context>
<context>
    <name>pinbench::SidebarRows</name>
    <message>
        <source>CABINET</source>
        <translation>ARMOIRE</translation>
    </message>
    <message>
        <source>BOARDS</source>
        <translation>CARTES</translation>
    </message>
    <message>
        <source>FOUND</source>
        <translation>TROUVÉES</translation>
    </message>
    <message>
        <source>SIGNALS</source>
        <translation>SIGNAUX</translation>
    </message>
    <message>
        <source>NOTHING FOUND</source>
        <translation>RIEN TROUVÉ</translation>
    </message>
    <message>
        <source>Checkout</source>
        <translation>Recette</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Régler</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Vue d’ensemble</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
    <message>
        <source>Scope</source>
        <translation>Traceur</translation>
    </message>
    <message>
        <source>%1 more…</source>
        <translation>%1 de plus…</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>No address yet</source>
        <translation>Pas encore d’adresse</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalCheckout</name>
    <message>
        <source>Signals to try</source>
        <translation>Signaux à essayer</translation>
    </message>
    <message>
        <source>No signals yet. Import an I/O list, or name them on the Signals page.</source>
        <translation>Pas encore de signaux. Importez une liste d’E/S, ou nommez-les sur la page Signaux.</translation>
    </message>
    <message>
        <source>Every signal has a result. Save the report.</source>
        <translation>Chaque signal a un résultat. Sauvegardez le rapport.</translation>
    </message>
    <message>
        <source>That was not a comment: Y, N, S and R are keys here. To write one, press C first.</source>
        <translation>Ce n’était pas un commentaire&#xa0;: Y, N, S et R sont ici des commandes. Pour en écrire un, appuyez d’abord sur C.</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalRows</name>
    <message>
        <source>Tag</source>
        <translation>Repère</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>Libellé</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Voie</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Borne</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>Last 30 s</source>
        <translation>30 dern. s</translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation>Mise à l’échelle</translation>
    </message>
    <message>
        <source>Ok</source>
        <translation>Ok</translation>
    </message>
    <message>
        <source>no such channel</source>
        <translation>voie absente</translation>
    </message>
    <message>
        <source>held</source>
        <translation>retenue</translation>
    </message>
    <message>
        <source>offline</source>
        <translation>hors ligne</translation>
    </message>
    <message>
        <source>%1 has no channel %2. Type the right one over it.</source>
        <translation>%1 n’a pas de voie %2. Tapez la bonne à sa place.</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulée</translation>
    </message>
    <message>
        <source>Double-click to change the scaling.</source>
        <translation>Double-cliquez pour changer l’échelle.</translation>
    </message>
    <message>
        <source>On the board: %1.</source>
        <translation>Sur la carte&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The board is not connected.</source>
        <translation>La carte n’est pas connectée.</translation>
    </message>
    <message>
        <source>no address</source>
        <translation>sans adresse</translation>
    </message>
    <message>
        <source>no channel</source>
        <translation>sans voie</translation>
    </message>
    <message>
        <source>It has no channel yet. Type BOARD/CHANNEL under Channel.</source>
        <translation>Il n’a pas encore de voie. Saisissez CARTE/VOIE sous Voie.</translation>
    </message>
    <message>
        <source>It has no channel yet. Type one under Channel.</source>
        <translation>Il n’a pas encore de voie. Saisissez-en une sous Voie.</translation>
    </message>
    <message>
        <source>%1 has no address yet.</source>
        <translation>%1 n’a pas encore d’adresse.</translation>
    </message>
    <message>
        <source>The I/O list has it on %1.</source>
        <translation>La liste d’E/S le place sur %1.</translation>
    </message>
    <message>
        <source>Edit %1 of %2</source>
        <translation>Modifier %1 de %2</translation>
    </message>
    <message>
        <source>Take %1 off its channel</source>
        <translation>Retirer %1 de sa voie</translation>
    </message>
    <message>
        <source>Move %1 to %2</source>
        <translation>Déplacer %1 sur %2</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalSearch</name>
    <message>
        <source>No signal fits.</source>
        <translation>Aucun signal ne correspond.</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalTable</name>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalTrial</name>
    <message>
        <source>Its board has no such channel.</source>
        <translation>Sa carte n’a pas cette voie.</translation>
    </message>
    <message>
        <source>%1 is held.</source>
        <translation>%1 est retenue.</translation>
    </message>
    <message>
        <source>%1 is not connected.</source>
        <translation>%1 n’est pas connectée.</translation>
    </message>
    <message>
        <source>The board is locked, so it cannot be switched.</source>
        <translation>La carte est verrouillée, elle ne peut donc pas être commutée.</translation>
    </message>
    <message>
        <source>The board has no reading for this channel at present.</source>
        <translation>La carte n’a pas de mesure pour cette voie à présent.</translation>
    </message>
    <message>
        <source>It is STILL SWITCHED, and cannot be put back while its board is away.</source>
        <translation>Elle est ENCORE COMMUTÉE, et ne peut pas être rétablie tant que sa carte est absente.</translation>
    </message>
    <message>
        <source>It has a result. To skip it all the same, press R first.</source>
        <translation>Il a un résultat. Pour l’ignorer quand même, appuyez d’abord sur R.</translation>
    </message>
    <message>
        <source>It has no channel yet. Give it one on the Signals page.</source>
        <translation>Il n’a pas encore de voie. Donnez-lui-en une sur la page Signaux.</translation>
    </message>
    <message>
        <source>%1 has no address yet.</source>
        <translation>%1 n’a pas encore d’adresse.</translation>
    </message>
</context>
<context>
    <name>pinbench::SignalsPage</name>
    <message>
        <source>Board</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Moving only</source>
        <translation>En mouvement</translation>
    </message>
    <message>
        <source>Spare channels</source>
        <translation>Voies libres</translation>
    </message>
    <message>
        <source>No signal to show. Change the filters above, import an I/O list, or tick “Spare channels” and type names into them.</source>
        <translation>Aucun signal à afficher. Changez les filtres ci-dessus, importez une liste d’E/S, ou cochez «&#xa0;Voies libres&#xa0;» et tapez-y des noms.</translation>
    </message>
    <message>
        <source>Typing does not change a value. To set an analog output, press F2 or double-click it first.</source>
        <translation>Taper ne change pas une valeur. Pour régler une sortie analogique, appuyez d’abord sur F2 ou double-cliquez.</translation>
    </message>
    <message>
        <source>Signals</source>
        <translation>Signaux</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Search the signals</source>
        <translation>Chercher dans les signaux</translation>
    </message>
    <message>
        <source>Tag, label, terminal or channel</source>
        <translation>Repère, libellé, borne ou voie</translation>
    </message>
    <message>
        <source>All boards</source>
        <translation>Toutes les cartes</translation>
    </message>
    <message>
        <source>All kinds</source>
        <translation>Tous types</translation>
    </message>
    <message>
        <source>Digital inputs</source>
        <translation>Entrées TOR</translation>
    </message>
    <message>
        <source>Digital outputs</source>
        <translation>Sorties TOR</translation>
    </message>
    <message>
        <source>Analog inputs</source>
        <translation>Entrées analogiques</translation>
    </message>
    <message>
        <source>Analog out, PWM</source>
        <translation>Sorties ana., PWM</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Compteurs</translation>
    </message>
    <message>
        <source>With a problem</source>
        <translation>Avec un problème</translation>
    </message>
    <message>
        <source>What has changed in the last 10 seconds, on spare channels too.</source>
        <translation>Ce qui a changé dans les 10 dernières secondes, y compris sur les voies libres.</translation>
    </message>
    <message>
        <source>Show in the scope</source>
        <translation>Afficher dans le traceur</translation>
    </message>
    <message>
        <source>Record these…</source>
        <translation>Enregistrer ceux-ci…</translation>
    </message>
    <message>
        <source>Scaling…</source>
        <translation>Échelle…</translation>
    </message>
    <message>
        <source>Remove signals</source>
        <translation>Retirer les signaux</translation>
    </message>
    <message>
        <source>Copy to another board…</source>
        <translation>Copier vers une autre carte…</translation>
    </message>
    <message>
        <source>Switch the board’s converter on</source>
        <translation>Activer le convertisseur de la carte</translation>
    </message>
    <message>
        <source>Show its board</source>
        <translation>Afficher sa carte</translation>
    </message>
    <message>
        <source>%1 shown</source>
        <translation>%1 affichés</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Presse-papiers</translation>
    </message>
    <message>
        <source>Select an analog signal or a counter. A pin takes no scaling.</source>
        <translation>Sélectionnez un signal analogique ou un compteur. Une broche ne prend pas d’échelle.</translation>
    </message>
    <message>
        <source>Import an I/O list</source>
        <translation>Importer une liste d’E/S</translation>
    </message>
    <message>
        <source>Export the I/O list</source>
        <translation>Exporter la liste d’E/S</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tableaux (*.csv)</translation>
    </message>
    <message>
        <source>Signals saved to %1: %2.</source>
        <translation>Signaux sauvegardés dans %1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Swap channels</source>
        <translation>Permuter les voies</translation>
    </message>
    <message>
        <source>Move to the listed channels</source>
        <translation>Déplacer sur les voies de la liste</translation>
    </message>
    <message>
        <source>Select the two rows whose wires are swapped: click one, and Ctrl+click the other.</source>
        <translation>Sélectionnez les deux lignes dont les fils sont inversés&#xa0;: un clic sur l’une, Ctrl+clic sur l’autre.</translation>
    </message>
    <message>
        <source>Swap the channels of %1 and %2</source>
        <translation>Permuter les voies de %1 et %2</translation>
    </message>
    <message>
        <source>Swap channels of different kinds?</source>
        <translation>Permuter des voies de nature différente&#xa0;?</translation>
    </message>
    <message>
        <source>%1 is on %2, and %3 on %4. One is an input and the other an output, or they are of different types.</source>
        <translation>%1 est sur %2, et %3 sur %4. L’une est une entrée et l’autre une sortie, ou leurs types diffèrent.</translation>
    </message>
</context>
<context>
    <name>pinbench::Simulator</name>
    <message>
        <source>The board stays at %1: it cannot leave loopback for %2.</source>
        <translation>La carte reste à l’adresse %1&#xa0;: elle ne peut pas quitter l’interface de bouclage pour %2.</translation>
    </message>
    <message>
        <source>The board stays at %1. %2</source>
        <translation>La carte reste à l’adresse %1. %2</translation>
    </message>
</context>
<context>
    <name>pinbench::StartPage</name>
    <message>
        <source>Commission Ethernet I/O boards and set their addresses. Opening a board changes nothing on it.</source>
        <translation>Mettez en service des cartes d’E/S Ethernet et définissez leurs adresses. Ouvrir une carte n’y modifie rien.</translation>
    </message>
    <message>
        <source>Scan the network</source>
        <translation>Rechercher sur le réseau</translation>
    </message>
    <message>
        <source>Find the boards on this computer’s adapters, by broadcast.</source>
        <translation>Trouver les cartes par diffusion sur les interfaces de cet ordinateur.</translation>
    </message>
    <message>
        <source>Add a board by address</source>
        <translation>Ajouter une carte par adresse</translation>
    </message>
    <message>
        <source>Pick its model, and type its IP address or host name.</source>
        <translation>Choisir son modèle et saisir son adresse IP ou son nom d’hôte.</translation>
    </message>
    <message>
        <source>Try the demo bench</source>
        <translation>Essayer le banc de démo</translation>
    </message>
    <message>
        <source>Works with: %1.</source>
        <translation>Compatible avec&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Import an I/O list</source>
        <translation>Importer une liste d’E/S</translation>
    </message>
    <message>
        <source>Make the boards and signals of a cabinet from a spreadsheet.</source>
        <translation>Créer les cartes et signaux d’une armoire à partir d’un tableur.</translation>
    </message>
    <message>
        <source>A simulated cabinet that stays inside this computer.</source>
        <translation>Une armoire simulée qui reste dans cet ordinateur.</translation>
    </message>
</context>
<context>
    <name>pinbench::StepMessages</name>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Done: %1</source>
        <translation>Fait&#xa0;: %1</translation>
    </message>
    <message>
        <source>“%1” was not done. %2</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas été fait. %2</translation>
    </message>
    <message>
        <source>%1 was removed from the workspace, with its labels.</source>
        <translation>%1 a été retirée de l’espace de travail, avec ses libellés.</translation>
    </message>
    <message>
        <source>These signals are gone, and their results no longer count: %1.</source>
        <translation>Ces signaux ont disparu, et leurs résultats ne comptent plus&#xa0;: %1.</translation>
    </message>
</context>
<context>
    <name>pinbench::Stream</name>
    <message>
        <source>Nothing accepted the connection to port %1.</source>
        <translation>Rien n’a accepté la connexion au port %1.</translation>
    </message>
    <message>
        <source>Someone else may hold the port, which takes one user at a time.</source>
        <translation>Quelqu’un d’autre occupe peut-être le port, qui n’accepte qu’un utilisateur à la fois.</translation>
    </message>
    <message>
        <source>The board turned the connection to port %1 away.</source>
        <translation>La carte a rejeté la connexion au port %1.</translation>
    </message>
    <message>
        <source>Someone else holds the port, which takes one user at a time, or all the board’s connections are in use.</source>
        <translation>Quelqu’un d’autre occupe le port, qui n’accepte qu’un utilisateur à la fois, ou toutes les connexions de la carte sont utilisées.</translation>
    </message>
    <message>
        <source>It does that when the port has been idle for its time-out.</source>
        <translation>Elle le fait quand le port est resté inactif pendant tout son délai d’inactivité.</translation>
    </message>
    <message numerus="yes">
        <source>%n byte(s) were not sent.</source>
        <translation>
            <numerusform>%n octet n’a pas été envoyé.</numerusform>
            <numerusform>%n octets n’ont pas été envoyés.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::SwitchedStatus</name>
    <message>
        <source>Put back</source>
        <translation>Rétablir</translation>
    </message>
    <message>
        <source>%1 could not be put back. %2</source>
        <translation>%1 n’a pas pu être rétablie. %2</translation>
    </message>
    <message numerus="yes">
        <source>%n output(s) switched by you</source>
        <translation>
            <numerusform>%n sortie commutée par vous</numerusform>
            <numerusform>%n sorties commutées par vous</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>pinbench::TargetPicker</name>
    <message>
        <source>Network adapter</source>
        <translation>Interface réseau</translation>
    </message>
    <message>
        <source>All adapters</source>
        <translation>Toutes les interfaces</translation>
    </message>
    <message>
        <source>Demo bench only</source>
        <translation>Banc de démo seul</translation>
    </message>
    <message>
        <source>%1 (gone)</source>
        <translation>%1 (absent)</translation>
    </message>
</context>
<context>
    <name>pinbench::TemporaryAddressDialog</name>
    <message>
        <source>Temporary address for %1</source>
        <translation>Adresse temporaire pour %1</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Commandes</translation>
    </message>
    <message>
        <source>Add the address</source>
        <translation>Ajouter l’adresse</translation>
    </message>
    <message>
        <source>Copy the command</source>
        <translation>Copier la commande</translation>
    </message>
    <message>
        <source>The command was copied.</source>
        <translation>La commande a été copiée.</translation>
    </message>
    <message>
        <source>Another subnet</source>
        <translation>Autre sous-réseau</translation>
    </message>
    <message>
        <source>This computer’s address in %1</source>
        <translation>Adresse de cet ordinateur dans %1</translation>
    </message>
    <message>
        <source>Factory subnet of: %1</source>
        <translation>Sous-réseau d’usine de&#xa0;: %1</translation>
    </message>
    <message>
        <source>Type an address for this computer, such as 10.0.0.250/24.</source>
        <translation>Saisissez une adresse pour cet ordinateur, par exemple 10.0.0.250/24.</translation>
    </message>
    <message>
        <source>%1 has an address in the subnet of %2 already.</source>
        <translation>%1 a déjà une adresse dans le sous-réseau de %2.</translation>
    </message>
    <message>
        <source>Tick the subnet of your boards.</source>
        <translation>Cochez le sous-réseau de vos cartes.</translation>
    </message>
    <message>
        <source>Run the first command yourself, as an administrator. The second takes the address away again, and so does a restart.</source>
        <translation>Exécutez vous-même la première commande, en administrateur. La seconde retire l’adresse, tout comme un redémarrage.</translation>
    </message>
    <message>
        <source>Check that it is free</source>
        <translation>Vérifier qu’elle est libre</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>%1 is in it too, and keeps its traffic.</source>
        <translation>%1 y est aussi, et garde son trafic.</translation>
    </message>
    <message>
        <source>Pinbench checks that the address is free, and the system asks you for the right to run the first command. The second runs when you take the address away or Pinbench ends, also by a crash. An address with a lifetime is renewed until then.</source>
        <translation>Pinbench vérifie que l’adresse est libre, et le système vous demande le droit d’exécuter la première commande. La seconde s’exécute quand vous retirez l’adresse ou que Pinbench se termine, même par un plantage. Une adresse à durée de vie est renouvelée jusque-là.</translation>
    </message>
</context>
<context>
    <name>pinbench::TemporaryAddresses</name>
    <message>
        <source>Another device (%1) has the address %2. Nothing was changed.</source>
        <translation>Un autre appareil (%1) a l’adresse %2. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>The system has not added the address.</source>
        <translation>Le système n’a pas ajouté l’adresse.</translation>
    </message>
    <message>
        <source>Checking that the address is free…</source>
        <translation>Vérification que l’adresse est libre…</translation>
    </message>
    <message>
        <source>The address is free, but this system has no way for Pinbench to ask for the right to add it.</source>
        <translation>L’adresse est libre, mais ce système n’offre à Pinbench aucun moyen de demander le droit de l’ajouter.</translation>
    </message>
    <message>
        <source>Waiting for the system, which may ask for your password…</source>
        <translation>Attente du système, qui peut demander votre mot de passe…</translation>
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
        <translation>Texte à envoyer</translation>
    </message>
    <message>
        <source>Line ending</source>
        <translation>Fin de ligne</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Envoyer</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The port was closed, because the board was disconnected.</source>
        <translation>Le port a été fermé, car la carte a été déconnectée.</translation>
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
        <translation>Horodatage</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Sauvegarder…</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Save what was received</source>
        <translation>Sauvegarder les données reçues</translation>
    </message>
    <message>
        <source>Send file</source>
        <translation>Envoyer un fichier</translation>
    </message>
    <message>
        <source>No ending</source>
        <translation>Sans fin de ligne</translation>
    </message>
    <message>
        <source>Open port %1</source>
        <translation>Ouvrir port %1</translation>
    </message>
    <message>
        <source>Close port</source>
        <translation>Fermer port</translation>
    </message>
    <message>
        <source>Send file…</source>
        <translation>Envoyer fichier…</translation>
    </message>
    <message>
        <source>Bytes, such as 02 41 0d</source>
        <translation>Octets, par exemple 02 41 0d</translation>
    </message>
    <message>
        <source>Text; the up arrow brings back earlier lines</source>
        <translation>Texte&#xa0;; la flèche haut rappelle les lignes précédentes</translation>
    </message>
    <message numerus="yes">
        <source>Stopped. %n byte(s) were not sent.</source>
        <translation>
            <numerusform>Arrêté. %n octet n’a pas été envoyé.</numerusform>
            <numerusform>Arrêté. %n octets n’ont pas été envoyés.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Stop (%n byte(s) left)</source>
        <translation>
            <numerusform>Arrêter (reste %n octet)</numerusform>
            <numerusform>Arrêter (reste %n octets)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n received byte(s) were saved to %1.</source>
        <translation>
            <numerusform>%n octet reçu a été sauvegardé dans %1.</numerusform>
            <numerusform>%n octets reçus ont été sauvegardés dans %1.</numerusform>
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
        <translation>Ouvrez le port. Ce qui est envoyé (→) et reçu (←) s’affiche ici.</translation>
    </message>
</context>
<context>
    <name>pinbench::TextRows</name>
    <message>
        <source>The block is wider than the columns from here on.</source>
        <translation>Le bloc est plus large que les colonnes à partir d’ici.</translation>
    </message>
    <message>
        <source>Edit %1 of row %2</source>
        <translation>Modifier %1 de la ligne %2</translation>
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
        <translation>Valeur</translation>
    </message>
    <message>
        <source>At B</source>
        <translation>En B</translation>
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
        <translation>Moy.</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>Fronts</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Note</translation>
    </message>
    <message>
        <source>At A</source>
        <translation>En A</translation>
    </message>
    <message>
        <source>%1 % on</source>
        <translation>%1 % actif</translation>
    </message>
</context>
<context>
    <name>pinbench::TrafficModel</name>
    <message>
        <source>Time</source>
        <translation>Heure</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>sent</source>
        <translation>envoyé</translation>
    </message>
    <message>
        <source>received</source>
        <translation>reçu</translation>
    </message>
</context>
<context>
    <name>pinbench::TrafficPanel</name>
    <message>
        <source>Board</source>
        <translation>Carte</translation>
    </message>
    <message>
        <source>Hide polling</source>
        <translation>Masquer la scrutation</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Trafic</translation>
    </message>
    <message>
        <source>No frames to show. Open a board or scan, or loosen the filter.</source>
        <translation>Aucune trame à afficher. Ouvrez une carte, lancez une recherche ou élargissez le filtre.</translation>
    </message>
    <message>
        <source>The selected frame in full</source>
        <translation>La trame sélectionnée en entier</translation>
    </message>
    <message>
        <source>Filter the traffic</source>
        <translation>Filtrer le trafic</translation>
    </message>
    <message>
        <source>Filter by text or bytes…</source>
        <translation>Filtrer par texte ou octets…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Holds the list still. Frames are kept meanwhile.</source>
        <translation>Fige la liste. Les trames sont conservées entre-temps.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Copies the selected rows, or else all that are listed.</source>
        <translation>Copie les lignes sélectionnées, ou à défaut toutes celles de la liste.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
    <message>
        <source>Save capture…</source>
        <translation>Sauvegarder la capture…</translation>
    </message>
    <message>
        <source>Saves all frames for Wireshark, whatever the filter.</source>
        <translation>Sauvegarde toutes les trames pour Wireshark, quel que soit le filtre.</translation>
    </message>
    <message>
        <source>Save capture</source>
        <translation>Sauvegarder la capture</translation>
    </message>
    <message>
        <source>Captures (*.pcapng)</source>
        <translation>Captures (*.pcapng)</translation>
    </message>
    <message>
        <source>All boards</source>
        <translation>Toutes les cartes</translation>
    </message>
    <message>
        <source>The capture was saved to %1.</source>
        <translation>La capture a été sauvegardée dans %1.</translation>
    </message>
</context>
<context>
    <name>pinbench::TrialPanel</name>
    <message>
        <source>Points</source>
        <translation>Points</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Tolérance</translation>
    </message>
    <message>
        <source>Comment</source>
        <translation>Commentaire</translation>
    </message>
    <message>
        <source>Comment (C)</source>
        <translation>Commentaire (C)</translation>
    </message>
    <message>
        <source>Percentages of the span, or values, with semicolons between them.</source>
        <translation>Des pourcentages de l’étendue, ou des valeurs, séparés par des points-virgules.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Try again (R)</source>
        <translation>Refaire (R)</translation>
    </message>
    <message>
        <source>Passed (Y)</source>
        <translation>Réussi (Y)</translation>
    </message>
    <message>
        <source>Failed (N)</source>
        <translation>Échec (N)</translation>
    </message>
    <message>
        <source>Skip (S)</source>
        <translation>Ignorer (S)</translation>
    </message>
    <message>
        <source>Take the reading (Space)</source>
        <translation>Prendre la mesure (Espace)</translation>
    </message>
    <message>
        <source>Set it (Space)</source>
        <translation>Régler (Espace)</translation>
    </message>
    <message>
        <source>Switch it back (Space)</source>
        <translation>Rétablir (Espace)</translation>
    </message>
    <message>
        <source>Switch it off (Space)</source>
        <translation>Couper (Espace)</translation>
    </message>
    <message>
        <source>Switch it on (Space)</source>
        <translation>Activer (Espace)</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simulée</translation>
    </message>
    <message>
        <source>ON</source>
        <translation>ON</translation>
    </message>
    <message>
        <source>OFF</source>
        <translation>ARRÊT</translation>
    </message>
    <message>
        <source>Nothing to switch</source>
        <translation>Rien à commuter</translation>
    </message>
</context>
<context>
    <name>pinbench::TriedSignal</name>
    <message>
        <source>A plan is running. Nothing was sent.</source>
        <translation>Un plan est en cours. Rien n’a été envoyé.</translation>
    </message>
</context>
<context>
    <name>pinbench::TriggerPanel</name>
    <message>
        <source>Signal of the trigger</source>
        <translation>Signal du déclencheur</translation>
    </message>
    <message>
        <source>Direction of the trigger</source>
        <translation>Sens du déclencheur</translation>
    </message>
    <message>
        <source>Repeatedly</source>
        <translation>Répété</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>rises</source>
        <translation>monte</translation>
    </message>
    <message>
        <source>falls</source>
        <translation>descend</translation>
    </message>
    <message>
        <source>changes</source>
        <translation>change</translation>
    </message>
    <message>
        <source>Level of the trigger</source>
        <translation>Seuil du déclencheur</translation>
    </message>
    <message>
        <source>level</source>
        <translation>seuil</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Détections</translation>
    </message>
    <message>
        <source>Save the hits…</source>
        <translation>Sauvegarder les détections…</translation>
    </message>
    <message>
        <source>Clear the hits</source>
        <translation>Effacer les détections</translation>
    </message>
    <message>
        <source>Save the hits</source>
        <translation>Sauvegarder les détections</translation>
    </message>
    <message>
        <source>Tables (*.csv)</source>
        <translation>Tableaux (*.csv)</translation>
    </message>
    <message>
        <source>Type the level that %1 is to cross.</source>
        <translation>Tapez le seuil que %1 doit franchir.</translation>
    </message>
    <message>
        <source>Nothing was found.</source>
        <translation>Rien n’a été trouvé.</translation>
    </message>
    <message>
        <source>crosses</source>
        <translation>franchit</translation>
    </message>
    <message>
        <source>Disarm</source>
        <translation>Désarmer</translation>
    </message>
    <message>
        <source>Arm</source>
        <translation>Armer</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>Hits: %1, of which the first %2 are listed</source>
        <translation>Détections&#xa0;: %1, dont les %2 premières sont listées</translation>
    </message>
    <message>
        <source>Armed</source>
        <translation>Armé</translation>
    </message>
    <message numerus="yes">
        <source>%n hit(s)</source>
        <translation>
            <numerusform>%n détection</numerusform>
            <numerusform>%n détections</numerusform>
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
        <translation>envoi…</translation>
    </message>
    <message>
        <source>● not saved</source>
        <translation>● non sauvegardé</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>pinbench::VmPanel</name>
    <message>
        <source>Machine</source>
        <translation>Machine</translation>
    </message>
    <message>
        <source>VM DATA</source>
        <translation>VM DATA</translation>
    </message>
    <message>
        <source>What the program sends over the command connection appears here.</source>
        <translation>Ce que le programme envoie par la connexion de commande s’affiche ici.</translation>
    </message>
    <message>
        <source>The program’s own port</source>
        <translation>Port propre au programme</translation>
    </message>
</context>
<context>
    <name>pinbench::WaitingBar</name>
    <message>
        <source>Go on without…</source>
        <translation>Continuer quand même…</translation>
    </message>
    <message>
        <source>Put back and go on</source>
        <translation>Rétablir et continuer</translation>
    </message>
    <message>
        <source>Cancel the step</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>“%1” has not been done yet. It waits until these are put back: %2.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas encore fait. Il attend le rétablissement de&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Go on while these may still be on?</source>
        <translation>Continuer alors que ces sorties sont peut-être encore actives&#xa0;?</translation>
    </message>
    <message>
        <source>Pinbench will remind you of them.</source>
        <translation>Pinbench vous les rappellera.</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Continuer</translation>
    </message>
</context>
<context>
    <name>pinbench::Waveform</name>
    <message>
        <source>Waveform</source>
        <translation>Forme d’onde</translation>
    </message>
</context>
<context>
    <name>pinbench::WorkspaceMenu</name>
    <message>
        <source>&amp;New workspace</source>
        <translation>&amp;Nouvel espace de travail</translation>
    </message>
    <message>
        <source>&amp;Open workspace…</source>
        <translation>&amp;Ouvrir un espace de travail…</translation>
    </message>
    <message>
        <source>Open workspace</source>
        <translation>Ouvrir un espace de travail</translation>
    </message>
    <message>
        <source>Workspaces (*.pinbench)</source>
        <translation>Espaces de travail (*.pinbench)</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Espaces de travail &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Save workspace</source>
        <translation>&amp;Sauvegarder l’espace de travail</translation>
    </message>
    <message>
        <source>Save &amp;workspace as…</source>
        <translation>Sauvegarder l’espace de &amp;travail sous…</translation>
    </message>
    <message>
        <source>The last state could not be brought back. %1</source>
        <translation>Le dernier état n’a pas pu être rétabli. %1</translation>
    </message>
    <message>
        <source>Save workspace</source>
        <translation>Sauvegarder l’espace de travail</translation>
    </message>
    <message>
        <source>Recover &amp;unsaved work</source>
        <translation>Réc&amp;upérer le travail non sauvegardé</translation>
    </message>
    <message>
        <source>Discard…</source>
        <translation>Abandonner…</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Récupérer</translation>
    </message>
    <message>
        <source>Open it again</source>
        <translation>Le rouvrir</translation>
    </message>
    <message>
        <source>Work of %1 was never saved, and has been kept: %2.</source>
        <translation>Le travail du %1 n’a jamais été sauvegardé, et a été conservé&#xa0;: %2.</translation>
    </message>
    <message>
        <source>Discard the unsaved work of %1?</source>
        <translation>Abandonner le travail non sauvegardé du %1&#xa0;?</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>Save these boards as a workspace?</source>
        <translation>Sauvegarder ces cartes comme espace de travail&#xa0;?</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Sauvegarder les modifications de %1&#xa0;?</translation>
    </message>
    <message>
        <source>Pinbench has learned which boards these are. Once that is saved, it notices when another board takes the place of one.</source>
        <translation>Pinbench a appris quelles sont ces cartes. Une fois cela sauvegardé, il remarque qu’une autre carte prend la place de l’une d’elles.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Sauvegarder</translation>
    </message>
    <message>
        <source>Overwriting it loses that change. Under another name, both are kept.</source>
        <translation>L’écraser perd cette modification. Sous un autre nom, les deux sont conservées.</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Sauvegarder sous…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Écraser</translation>
    </message>
    <message>
        <source>Another program has changed %1. This window shows it as it was before.</source>
        <translation>Un autre programme a modifié %1. Cette fenêtre montre l’état précédent.</translation>
    </message>
    <message>
        <source>The workspace has changes that are not saved.</source>
        <translation>L’espace de travail a des modifications non sauvegardées.</translation>
    </message>
    <message>
        <source>Not saved</source>
        <translation>Non sauvegardé</translation>
    </message>
    <message>
        <source>Saved</source>
        <translation>Sauvegardé</translation>
    </message>
    <message>
        <source>They cannot be discarded now, because the end of the running plan saves the workspace.</source>
        <translation>Elles ne peuvent pas être abandonnées maintenant, car la fin du plan en cours sauvegarde l’espace de travail.</translation>
    </message>
</context>
<context>
    <name>pinbench::cli::Context</name>
    <message>
        <source>Nothing was sent. Add --yes to go ahead.</source>
        <translation>Rien n’a été envoyé. Ajoutez --yes pour continuer.</translation>
    </message>
    <message>
        <source>Nothing was sent.</source>
        <translation>Rien n’a été envoyé.</translation>
    </message>
    <message>
        <source>%1: %2 of %3</source>
        <translation>%1&#xa0;: %2 sur %3</translation>
    </message>
    <message>
        <source>Go ahead?</source>
        <translation>Continuer&#xa0;?</translation>
    </message>
    <message>
        <source>“pinbench-cli restore %1” puts them back, and with --dismiss leaves them.</source>
        <translation>«&#xa0;pinbench-cli restore %1&#xa0;» les rétablit, et avec --dismiss les laisse.</translation>
    </message>
    <message>
        <source>A connection takes one adapter. Give --interface once.</source>
        <translation>Une connexion prend un seul adaptateur. Donnez --interface une fois.</translation>
    </message>
</context>
</TS>
