<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<extra-notice>Model-translated, and not reviewed by a native speaker.</extra-notice>
<context>
<name>mcx</name>
<message>
<source>%1 emergency call</source>
<translation>appel d'urgence %1</translation>
</message>
<message>
<source>%1 emergency alert</source>
<translation>alerte d'urgence %1</translation>
</message>
<message>
<source>%1 imminent-peril call</source>
<translation>appel de péril imminent %1</translation>
</message>
<message>
<source>%1 private emergency call</source>
<translation>appel d'urgence privé %1</translation>
</message>
<message>
<source>%1 off-network use</source>
<translation>usage hors réseau %1</translation>
</message>
<message>
<source>It also needs the permission %1. Turn that on in the profile</source>
<translation>Il faut aussi l'autorisation %1. Activez-la dans le profil</translation>
</message>
<message>
<source>The device model %1 keeps %2 from the handset. Give it its leaf in the model, or take the ability out of the profile</source>
<translation>Le modèle de terminal %1 prive le terminal de %2. Donnez-lui sa feuille dans le modèle, ou retirez cette capacité du profil</translation>
</message>
<message>
<source>The profile's %1 lacks %2. Set it, or take the permission away</source>
<translation>Dans le profil, %1 n'a pas de %2. Renseignez-le, ou retirez l'autorisation</translation>
</message>
<message>
<source>The profile has no %1. Set it, or take the permission away</source>
<translation>Le profil n'a pas de %1. Renseignez-le, ou retirez l'autorisation</translation>
</message>
<message>
<source>It goes to the selected group, and none of the profile's groups takes it. Allow it in those groups, or use a dedicated group</source>
<translation>La cible est le groupe sélectionné, et aucun groupe du profil ne l'accepte. Autorisez-le dans ces groupes, ou utilisez un groupe dédié</translation>
</message>
<message>
<source>It goes to the user themself. Give this user another contact</source>
<translation>La cible est l'utilisateur lui-même. Donnez-lui un autre contact</translation>
</message>
<message>
<source>No client can use %1 as the target's %2. Correct it</source>
<translation>Aucun client ne peut utiliser %1 comme %2 de la cible. Corrigez cette valeur</translation>
</message>
<message>
<source>The workspace has no group of the domain of %1, so that group cannot be checked. Correct the name, or add its document</source>
<translation>L'espace de travail n'a aucun groupe du domaine de %1, ce groupe ne peut donc pas être vérifié. Corrigez le nom, ou ajoutez son document</translation>
</message>
<message>
<source>There is no group %1. Correct the name, or add the group</source>
<translation>Il n'y a pas de groupe %1. Corrigez le nom, ou ajoutez le groupe</translation>
</message>
<message>
<source>The group %1 has no %2. Give it one, or take the group off the off-network list</source>
<translation>Le groupe %1 n'a pas de %2. Renseignez cette valeur, ou retirez le groupe de la liste hors réseau</translation>
</message>
<message>
<source>The group %1 has the same %2 as %3. Give each group its own</source>
<translation>Le groupe %1 a la même valeur de %2 que %3. Donnez à chaque groupe la sienne</translation>
</message>
<message>
<source>Dial *#06# on the handset to see it</source>
<translation>Composez *#06# sur le terminal pour l'afficher</translation>
</message>
<message>
<source>Save as a file…</source>
<translation>Enregistrer dans un fichier…</translation>
</message>
<message>
<source>It came with an account…</source>
<translation>Livré avec un compte…</translation>
</message>
<message>
<source>Account</source>
<translation>Compte</translation>
</message>
<message>
<source>Enter the handset's IMEI to see its account.</source>
<translation>Saisissez l'IMEI du terminal pour voir son compte.</translation>
</message>
<message>
<source>Name: %1
Password: %2
Nonce (base64): %3</source>
<translation>Nom : %1
Mot de passe : %2
Nonce (base64) : %3</translation>
</message>
<message>
<source>Server ID: %1
Authentication: %2</source>
<translation>ID du serveur : %1
Authentification : %2</translation>
</message>
<message>
<source>The handset logs in with</source>
<translation>Le terminal s'authentifie avec</translation>
</message>
<message>
<source>The server logs in with</source>
<translation>Le serveur s'authentifie avec</translation>
</message>
<message>
<source>Anyone who sees this can configure this handset.</source>
<translation>Quiconque voit ceci peut configurer ce terminal.</translation>
</message>
<message>
<source>The form that the handset takes:</source>
<translation>Le format accepté par le terminal :</translation>
</message>
<message>
<source>DM bootstrap message</source>
<translation>Message d'amorçage DM</translation>
</message>
<message>
<source>CA certificate</source>
<translation>Certificat d'AC</translation>
</message>
<message>
<source>Save</source>
<translation>Enregistrer</translation>
</message>
<message>
<source>Factory account of %1</source>
<translation>Compte d'usine de %1</translation>
</message>
<message>
<source>Use it</source>
<translation>Utiliser</translation>
</message>
<message>
<source>From a file</source>
<translation>Depuis un fichier</translation>
</message>
<message>
<source>Or type what the maker's sheet says.</source>
<translation>Ou saisissez ce qu'indique la fiche du fabricant.</translation>
</message>
<message>
<source>Device ID</source>
<translation>ID du terminal</translation>
</message>
<message>
<source>Server ID</source>
<translation>ID du serveur</translation>
</message>
<message>
<source>Authentication</source>
<translation>Authentification</translation>
</message>
<message>
<source>Name</source>
<translation>Nom</translation>
</message>
<message>
<source>Password</source>
<translation>Mot de passe</translation>
</message>
<message>
<source>Nonce (base64)</source>
<translation>Nonce (base64)</translation>
</message>
<message>
<source>Go back to an account made from the keys</source>
<translation>Revenir à un compte dérivé des clés</translation>
</message>
<message>
<source>This account is for IMEI %1, not for %2</source>
<translation>Ce compte est destiné à l'IMEI %1, et non à %2</translation>
</message>
<message>
<source>IMEI %1 has the device ID %2 already</source>
<translation>L'IMEI %1 a déjà l'identifiant de terminal %2</translation>
</message>
<message>
<source>The device ID %1 is no IMEI, and no factory account has it. Register the UE's account with `mcxconf account IMEI --factory FILE`</source>
<translation>L'identifiant de terminal %1 n'est pas un IMEI, et aucun compte d'usine ne le porte. Enregistrez le compte de l'UE avec `mcxconf account IMEI --factory FILE`</translation>
</message>
<message>
<source>This UE's account was ended when it was lost. Give it a new one only if it is back in the right hands</source>
<translation>Le compte de cet UE a été clos lors de sa perte. Ne lui en donnez un nouveau que s'il est revenu en de bonnes mains</translation>
</message>
<message>
<source>The bundle holds no account for this UE, and the UE does not have the one from this computer's own key. Ask the administrator for a bundle with accounts</source>
<translation>Le lot ne contient aucun compte pour cet UE, et l'UE n'a pas celui dérivé de la clé propre à cet ordinateur. Demandez à l'administrateur un lot avec comptes</translation>
</message>
<message>
<source>The UE has another account than the bundle. If its account was replaced, you need a newer bundle.</source>
<translation>L'UE a un autre compte que celui du lot. Si son compte a été remplacé, il vous faut un lot plus récent.</translation>
</message>
<message>
<source>Otherwise: %1</source>
<translation>Sinon : %1</translation>
</message>
<message>
<source>Nothing answers AT commands on this port. Check that the UE is on and in its modem mode, or try its other ports</source>
<translation>Rien ne répond aux commandes AT sur ce port. Vérifiez que l'UE est allumé et en mode modem, ou essayez ses autres ports</translation>
</message>
<message>
<source>The UE does not answer %1</source>
<translation>L'UE ne répond pas à %1</translation>
</message>
<message>
<source>The UE does not tell its IMEI. Give it with --imei</source>
<translation>L'UE ne communique pas son IMEI. Indiquez-le avec --imei</translation>
</message>
<message>
<source>The UE does not switch to OBEX on %1. Set obex_command in its device model, or use USB networking</source>
<translation>L'UE ne bascule pas en OBEX avec %1. Définissez obex_command dans son modèle de terminal, ou utilisez le réseau par USB</translation>
</message>
<message>
<source>A valid bearer token is needed</source>
<translation>Un jeton Bearer valide est requis</translation>
</message>
<message>
<source>The token is unknown, revoked or expired</source>
<translation>Le jeton est inconnu, révoqué ou expiré</translation>
</message>
<message>
<source>The name or the password is wrong</source>
<translation>Le nom ou le mot de passe est incorrect</translation>
</message>
<message>
<source>Reload</source>
<translation>Recharger</translation>
</message>
<message>
<source>Recover unsaved work</source>
<translation>Récupérer le travail non enregistré</translation>
</message>
<message>
<source>Cannot read the file: %1</source>
<translation>Impossible de lire le fichier : %1</translation>
</message>
<message>
<source>bundle</source>
<translation>lot</translation>
</message>
<message>
<source>This is not a whole bundle: %1 is missing</source>
<translation>Ce lot est incomplet : il manque %1</translation>
</message>
<message>
<source>The signature is wrong: the bundle was changed after it was signed</source>
<translation>La signature est incorrecte : le lot a été modifié après sa signature</translation>
</message>
<message>
<source>rows</source>
<translation>lignes</translation>
</message>
<message>
<source>The name %1 is not allowed in a bundle</source>
<translation>Le nom %1 n'est pas autorisé dans un lot</translation>
</message>
<message>
<source>%1 was added after the bundle was signed</source>
<translation>%1 a été ajouté après la signature du lot</translation>
</message>
<message>
<source>The bundle does not say whether its handsets are ready. Ask the administrator for a new one</source>
<translation>Le lot n'indique pas si ses terminaux sont prêts. Demandez-en un nouveau à l'administrateur</translation>
</message>
<message>
<source>The manifest's IMEI %1 is not valid, or is listed twice</source>
<translation>L'IMEI %1 du manifeste n'est pas valide, ou figure deux fois</translation>
</message>
<message>
<source>The signer %1 is no longer trusted here, as after a lost laptop. Ask the administrator for a new bundle</source>
<translation>Le signataire %1 n'est plus approuvé ici, comme après la perte d'un portable. Demandez un nouveau lot à l'administrateur</translation>
</message>
<message>
<source>The signer is not trusted yet. Ask the administrator for their key (`mcxconf keys public`), and if it is the same, run: mcxconf trust %1</source>
<translation>Le signataire n'est pas encore de confiance. Demandez sa clé à l'administrateur (`mcxconf keys public`) et, si c'est la même, lancez : mcxconf trust %1</translation>
</message>
<message>
<source>%1 holds something other than the device's MOs</source>
<translation>%1 contient autre chose que les MO du terminal</translation>
</message>
<message>
<source>IMEI %1 is not in the bundle. Ask the administrator for one that has it</source>
<translation>L'IMEI %1 n'est pas dans le lot. Demandez à l'administrateur un lot qui le contient</translation>
</message>
<message>
<source>The bundle is pushed as it is. Ask the administrator for a new one</source>
<translation>Le lot est programmé tel quel. Demandez-en un nouveau à l'administrateur</translation>
</message>
<message>
<source>The bundle is older than the last push to %1 UE(s), such as %2, and may undo newer settings</source>
<translation>Le lot est antérieur à la dernière programmation de %1 UE, par exemple %2, et peut annuler des réglages plus récents</translation>
</message>
<message>
<source>There is no such user</source>
<translation>Cet utilisateur n'existe pas</translation>
</message>
<message>
<source>Built-in</source>
<translation>Intégré</translation>
</message>
<message>
<source>None</source>
<translation>Néant</translation>
</message>
<message>
<source>Another…</source>
<translation>Autre…</translation>
</message>
<message>
<source>Checklist</source>
<translation>Suivi</translation>
</message>
<message>
<source>%1, bundle of %2</source>
<translation>%1, lot du %2</translation>
</message>
<message>
<source>%1 of %2 done</source>
<translation>Terminés : %1 sur %2</translation>
</message>
<message>
<source>The history cannot be read</source>
<translation>L'historique est illisible</translation>
</message>
<message>
<source>The server answered in another session</source>
<translation>Le serveur a répondu dans une autre session</translation>
</message>
<message>
<source>The server sent %1 bytes, more than this UE's MaxMsgSize</source>
<translation>Le serveur a envoyé %1 octets, plus que le MaxMsgSize de cet UE</translation>
</message>
<message>
<source>The server's password is wrong</source>
<translation>Le mot de passe du serveur est incorrect</translation>
</message>
<message>
<source>The link was lost, as the fault switch asked</source>
<translation>La liaison a été coupée, comme le demandait l'option de panne</translation>
</message>
<message>
<source>The server ended the session early</source>
<translation>Le serveur a mis fin à la session prématurément</translation>
</message>
<message>
<source>The server gave no status for the header</source>
<translation>Le serveur n'a donné aucun statut pour l'en-tête</translation>
</message>
<message>
<source>The server refused this UE with %1</source>
<translation>Le serveur a refusé cet UE avec %1</translation>
</message>
<message>
<source>The answer would be larger than this UE's MaxMsgSize, and it cannot split it</source>
<translation>La réponse dépasserait le MaxMsgSize de cet UE, qui ne peut pas la fractionner</translation>
</message>
<message>
<source>The UE speaks OBEX but offers no OMA DM on this port. Use USB networking or WLAN</source>
<translation>L'UE utilise OBEX mais ne propose pas OMA DM sur ce port. Utilisez le réseau par USB ou le Wi-Fi</translation>
</message>
<message>
<source>The UE keeps sending empty OBEX packets</source>
<translation>L'UE ne cesse d'envoyer des paquets OBEX vides</translation>
</message>
<message>
<source>The UE went silent. Check the cable, and connect it again</source>
<translation>L'UE ne répond plus. Vérifiez le câble, puis reconnectez-le</translation>
</message>
<message>
<source>Give the server's XCAP root URI with --url, or as root in xcap.toml</source>
<translation>Indiquez l'URI racine XCAP du serveur avec --url, ou par root dans xcap.toml</translation>
</message>
<message>
<source>The token must be one word</source>
<translation>Le jeton doit tenir en un seul mot</translation>
</message>
<message>
<source>This file holds no certificate</source>
<translation>Ce fichier ne contient aucun certificat</translation>
</message>
<message>
<source>%1 must be an http or https URL with no password in it</source>
<translation>%1 doit être une URL http ou https sans mot de passe</translation>
</message>
<message>
<source>%1 has no TLS. Use https, or give --allow-plain-http</source>
<translation>%1 n'utilise pas TLS. Utilisez https, ou indiquez --allow-plain-http</translation>
</message>
<message>
<source>The server did not accept the token or password</source>
<translation>Le serveur n'a pas accepté le jeton ou le mot de passe</translation>
</message>
<message>
<source>Cannot talk to %1: %2</source>
<translation>Impossible de communiquer avec %1 : %2</translation>
</message>
<message>
<source>The server redirects to %1, which is not followed</source>
<translation>Le serveur redirige vers %1 ; cette redirection n'est pas suivie</translation>
</message>
<message>
<source>The server redirects too often</source>
<translation>Le serveur redirige trop de fois</translation>
</message>
<message>
<source>must be from %1 to %2</source>
<translation>doit être entre %1 et %2</translation>
</message>
<message>
<source>%1 (default: %2)</source>
<translation>%1 (par défaut : %2)</translation>
</message>
<message>
<source>must be one of: %1</source>
<translation>doit être l'une des valeurs : %1</translation>
</message>
<message>
<source>Passphrase:</source>
<translation>Phrase secrète :</translation>
</message>
<message>
<source>Passphrase again:</source>
<translation>Confirmez la phrase secrète :</translation>
</message>
<message>
<source>The two passphrases differ</source>
<translation>Les deux phrases secrètes diffèrent</translation>
</message>
<message>
<source>A passphrase is needed. Give it with --passphrase-file, or in MCXCONF_PASSPHRASE</source>
<translation>Une phrase secrète est requise. Indiquez-la avec --passphrase-file ou dans MCXCONF_PASSPHRASE</translation>
</message>
<message>
<source>Cannot write the output</source>
<translation>Impossible d'écrire la sortie</translation>
</message>
<message>
<source>The UE takes messages of %1 bytes, which leaves no room for a command on %2</source>
<translation>L'UE accepte des messages de %1 octets, ce qui ne laisse pas de place pour une commande sur %2</translation>
</message>
<message>
<source>The UE sent more than %1 MiB in answer to one step</source>
<translation>L'UE a envoyé plus de %1 Mio en réponse à une seule étape</translation>
</message>
<message>
<source>the UE broke off a large value</source>
<translation>l'UE a interrompu l'envoi d'une valeur volumineuse</translation>
</message>
<message>
<source>the UE announced %1 bytes, and sent %2</source>
<translation>l'UE a annoncé %1 octets, et en a envoyé %2</translation>
</message>
<message>
<source>the UE sent no value</source>
<translation>l'UE n'a envoyé aucune valeur</translation>
</message>
<message>
<source>state database</source>
<translation>base de données d'état</translation>
</message>
<message>
<source>Another mcxconf is working on this UE</source>
<translation>Un autre mcxconf travaille sur cet UE</translation>
</message>
<message>
<source>(absent)</source>
<translation>(absent)</translation>
</message>
<message>
<source>elements and attributes</source>
<translation>éléments et attributs</translation>
</message>
<message>
<source>There are more errors than the limit of %1. The first: %2</source>
<translation>Limite de %1 erreurs dépassée. La première : %2</translation>
</message>
<message>
<source>%1 more findings are not listed, as they are past the limit of %2. None is an error</source>
<translation>%1 autres anomalies ne sont pas listées, car elles dépassent la limite de %2. Aucune n'est une erreur</translation>
</message>
<message>
<source>Documents</source>
<translation>Documents</translation>
</message>
<message>
<source>Cannot be read</source>
<translation>Illisible</translation>
</message>
<message>
<source>Role: %1</source>
<translation>Rôle : %1</translation>
</message>
<message>
<source>Choose a document on the left, make one with New, or drop XML files here to import them.</source>
<translation>Choisissez un document à gauche, créez-en un avec « Nouveau », ou déposez ici des fichiers XML pour les importer.</translation>
</message>
<message>
<source>Open a document first</source>
<translation>Ouvrez d'abord un document</translation>
</message>
<message>
<source>New…</source>
<translation>Nouveau…</translation>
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
<source>Duplicate…</source>
<translation>Dupliquer…</translation>
</message>
<message>
<source>Rename…</source>
<translation>Renommer…</translation>
</message>
<message>
<source>Delete…</source>
<translation>Supprimer…</translation>
</message>
<message>
<source>Compare…</source>
<translation>Comparer…</translation>
</message>
<message>
<source>Find a field</source>
<translation>Rechercher un champ</translation>
</message>
<message>
<source>Search names and values</source>
<translation>Rechercher noms et valeurs</translation>
</message>
<message>
<source>These documents have changes that are not saved: %1</source>
<translation>Ces documents ont des modifications non enregistrées : %1</translation>
</message>
<message>
<source>Discard</source>
<translation>Abandonner</translation>
</message>
<message>
<source>New document</source>
<translation>Nouveau document</translation>
</message>
<message>
<source>Duplicate</source>
<translation>Dupliquer</translation>
</message>
<message>
<source>Rename</source>
<translation>Renommer</translation>
</message>
<message>
<source>Delete %1? Handsets will no longer get it.</source>
<translation>Supprimer %1 ? Les terminaux ne le recevront plus.</translation>
</message>
<message>
<source>Delete</source>
<translation>Supprimer</translation>
</message>
<message>
<source>Cannot delete the file</source>
<translation>Impossible de supprimer le fichier</translation>
</message>
<message>
<source>Show what would change, and change nothing</source>
<translation>Montrer ce qui changerait, sans rien modifier</translation>
</message>
<message>
<source>Make the change although handsets that are ready would no longer be</source>
<translation>Faire la modification même si des terminaux prêts cesseraient de l'être</translation>
</message>
<message>
<source>Checking</source>
<translation>Contrôle en cours</translation>
</message>
<message>
<source>%1 handset(s) would no longer be ready, so nothing was changed. Mend the cause, or add --force</source>
<translation>Rien n'a été modifié, car des terminaux (%1) ne seraient plus prêts. Corrigez la cause, ou ajoutez --force</translation>
</message>
<message>
<source>There is nothing to change.</source>
<translation>Il n'y a rien à modifier.</translation>
</message>
<message>
<source>Nothing was written.</source>
<translation>Rien n'a été écrit.</translation>
</message>
<message>
<source>Done. `mcxconf changes` shows who gets what, and `mcxconf undo` takes it back.</source>
<translation>Terminé. `mcxconf changes` montre qui reçoit quoi, et `mcxconf undo` annule la modification.</translation>
</message>
<message>
<source>Management object</source>
<translation>Objet de gestion</translation>
</message>
<message>
<source>What the UE gets</source>
<translation>Ce que reçoit l'UE</translation>
</message>
<message>
<source>Show the XML</source>
<translation>Afficher le XML</translation>
</message>
<message>
<source>Close</source>
<translation>Fermer</translation>
</message>
<message>
<source>Work that was not saved has been recovered.</source>
<translation>Le travail non enregistré a été récupéré.</translation>
</message>
<message>
<source>Another program has changed this file.</source>
<translation>Un autre programme a modifié ce fichier.</translation>
</message>
<message>
<source>Keep it</source>
<translation>Conserver</translation>
</message>
<message>
<source>Discard it</source>
<translation>Abandonner</translation>
</message>
<message>
<source>Load that version</source>
<translation>Charger cette version</translation>
</message>
<message>
<source>Keep mine</source>
<translation>Garder la mienne</translation>
</message>
<message>
<source>The form waits until the XML is mended. Line %1: %2</source>
<translation>Le formulaire attend que le XML soit corrigé. Ligne %1 : %2</translation>
</message>
<message>
<source>Another program has changed %1. Save over its changes?</source>
<translation>Un autre programme a modifié %1. Enregistrer en écrasant ses modifications ?</translation>
</message>
<message>
<source>Save over them</source>
<translation>Les écraser</translation>
</message>
<message>
<source>Fix</source>
<translation>Corriger</translation>
</message>
<message>
<source>Fix all</source>
<translation>Tout corriger</translation>
</message>
<message>
<source>The encoding %1 is not known. Save the file as UTF-8</source>
<translation>L'encodage %1 est inconnu. Enregistrez le fichier en UTF-8</translation>
</message>
<message>
<source>The text is not valid %1. Save the file as UTF-8</source>
<translation>Le texte n'est pas du %1 valide. Enregistrez le fichier en UTF-8</translation>
</message>
<message>
<source>%1 is not an address and port, such as 192.168.42.1:%2 or [::1]:%2</source>
<translation>%1 n'est pas une adresse avec un port, telle que 192.168.42.1:%2 ou [::1]:%2</translation>
</message>
<message>
<source>Created: %1, replaced: %2, deleted: %3, unchanged: %4</source>
<translation>Créés : %1, remplacés : %2, supprimés : %3, inchangés : %4</translation>
</message>
<message>
<source>The same</source>
<translation>Idem</translation>
</message>
<message>
<source>The system's</source>
<translation>Ceux du système</translation>
</message>
<message>
<source>Leave empty to log in with a token</source>
<translation>Laissez vide pour utiliser un jeton</translation>
</message>
<message>
<source>With none, what was pulled before</source>
<translation>Si vide : ce qui a déjà été récupéré</translation>
</message>
<message>
<source>Change nothing, and show the difference</source>
<translation>Ne rien modifier et afficher la différence</translation>
</message>
<message>
<source>Keep the workspace's version</source>
<translation>Garder la version de l'espace de travail</translation>
</message>
<message>
<source>Take the server's version</source>
<translation>Prendre la version du serveur</translation>
</message>
<message>
<source>CMS address</source>
<translation>Adresse du CMS</translation>
</message>
<message>
<source>GMS address</source>
<translation>Adresse du GMS</translation>
</message>
<message>
<source>Digest user</source>
<translation>Utilisateur Digest</translation>
</message>
<message>
<source>Token or password</source>
<translation>Jeton ou mot de passe</translation>
</message>
<message>
<source>Users</source>
<translation>Utilisateurs</translation>
</message>
<message>
<source>If both sides changed</source>
<translation>Si les deux côtés ont changé</translation>
</message>
<message>
<source>Pull</source>
<translation>Récupérer</translation>
</message>
<message>
<source>Publish</source>
<translation>Publier</translation>
</message>
<message>
<source>Pulling</source>
<translation>Récupération</translation>
</message>
<message>
<source>Publishing</source>
<translation>Publication</translation>
</message>
<message>
<source>Created</source>
<translation>Créé</translation>
</message>
<message>
<source>Replaced</source>
<translation>Remplacé</translation>
</message>
<message>
<source>Deleted</source>
<translation>Supprimé</translation>
</message>
<message>
<source>Export a bundle</source>
<translation>Exporter un lot</translation>
</message>
<message>
<source>Export</source>
<translation>Exporter</translation>
</message>
<message>
<source>Compared with what was last pushed</source>
<translation>Par rapport à la dernière programmation</translation>
</message>
<message>
<source>Compared with %1</source>
<translation>Par rapport à %1</translation>
</message>
<message>
<source>Compare with another bundle…</source>
<translation>Comparer à un autre lot…</translation>
</message>
<message>
<source>For a technician</source>
<translation>Pour un technicien</translation>
</message>
<message>
<source>With the handsets' accounts, under a passphrase.</source>
<translation>Avec les comptes des terminaux, protégés par une phrase secrète.</translation>
</message>
<message>
<source>For a flashing line</source>
<translation>Pour une chaîne de flashage</translation>
</message>
<message>
<source>Only the settings. It needs a passphrase only if they hold a secret.</source>
<translation>Les réglages seuls. Une phrase secrète n'est requise que s'ils contiennent un secret.</translation>
</message>
<message>
<source>Link</source>
<translation>Liaison</translation>
</message>
<message>
<source>USB serial</source>
<translation>Série USB</translation>
</message>
<message>
<source>WLAN or USB tether</source>
<translation>WLAN ou partage USB</translation>
</message>
<message>
<source>Laptop's address</source>
<translation>Adresse du portable</translation>
</message>
<message>
<source>Passphrase</source>
<translation>Phrase secrète</translation>
</message>
<message>
<source>Passphrase again</source>
<translation>Confirmer la phrase secrète</translation>
</message>
<message>
<source>One file for each handset</source>
<translation>Un fichier par terminal</translation>
</message>
<message>
<source>WBXML in place of XML</source>
<translation>WBXML au lieu de XML</translation>
</message>
<message>
<source>Which handsets</source>
<translation>Quels terminaux</translation>
</message>
<message>
<source>Role</source>
<translation>Rôle</translation>
</message>
<message>
<source>All</source>
<translation>Tous</translation>
</message>
<message>
<source>Model</source>
<translation>Modèle</translation>
</message>
<message>
<source>Only the selected ones (%1)</source>
<translation>Seulement la sélection (%1)</translation>
</message>
<message>
<source>Only those that change</source>
<translation>Seulement ceux qui changent</translation>
</message>
<message>
<source>Leave out those that are not ready</source>
<translation>Omettre ceux qui ne sont pas prêts</translation>
</message>
<message>
<source>Open a bundle</source>
<translation>Ouvrir un lot</translation>
</message>
<message>
<source>No handset would change</source>
<translation>Aucun terminal ne changerait</translation>
</message>
<message>
<source>Handsets that would change: %1</source>
<translation>Terminaux qui changeraient : %1</translation>
</message>
<message>
<source>The two passphrases differ.</source>
<translation>Les deux phrases secrètes sont différentes.</translation>
</message>
<message>
<source>A technician's bundle needs a passphrase, since it opens the handsets.</source>
<translation>Le lot d'un technicien exige une phrase secrète, car il donne accès aux terminaux.</translation>
</message>
<message>
<source>Give the address that the technician's laptop has on that network.</source>
<translation>Indiquez l'adresse du portable du technicien sur ce réseau.</translation>
</message>
<message>
<source>Exporting</source>
<translation>Export en cours</translation>
</message>
<message>
<source>Wrote %1, for %2 handset(s).</source>
<translation>%1 écrit, pour %2 terminal(aux).</translation>
</message>
<message>
<source>Send the signer's key, and any passphrase, by another way than the bundle:</source>
<translation>Envoyez la clé du signataire, et l'éventuelle phrase secrète, par une autre voie que le lot :</translation>
</message>
<message>
<source>Not ready, and must not be issued: %1</source>
<translation>Pas prêts, à ne pas mettre en service : %1</translation>
</message>
<message>
<source>Suspended, and must not be issued: %1</source>
<translation>Suspendus, à ne pas mettre en service : %1</translation>
</message>
<message>
<source>Left out as spare: %1</source>
<translation>Omis car en réserve : %1</translation>
</message>
<message>
<source>Unset %1</source>
<translation>Effacer la valeur de %1</translation>
</message>
<message>
<source>Fill from a column of the fleet</source>
<translation>Remplir depuis une colonne du parc</translation>
</message>
<message>
<source>The fleet has no column %1</source>
<translation>Le parc n'a pas de colonne %1</translation>
</message>
<message>
<source>The column %1 is empty</source>
<translation>La colonne %1 est vide</translation>
</message>
<message>
<source>The column %1 holds a control character, which XML cannot carry</source>
<translation>La colonne %1 contient un caractère de contrôle, que XML n'admet pas</translation>
</message>
<message>
<source>Show or hide the findings</source>
<translation>Afficher ou masquer les anomalies</translation>
</message>
<message>
<source>Rewrite this document's dialects to the standard form</source>
<translation>Réécrire les dialectes de ce document sous la forme normalisée</translation>
</message>
<message>
<source>This document</source>
<translation>Ce document</translation>
</message>
<message>
<source>Only errors</source>
<translation>Erreurs seules</translation>
</message>
<message>
<source>No findings.</source>
<translation>Aucune anomalie.</translation>
</message>
<message>
<source>Errors: %1, warnings: %2, advice: %3</source>
<translation>Erreurs : %1, avertissements : %2, conseils : %3</translation>
</message>
<message>
<source>Only the first %1 are listed</source>
<translation>Liste limitée aux %1 premières entrées</translation>
</message>
<message>
<source>The second IMEI of %1 is %2, which also stands for the handset %3. Correct one of them</source>
<translation>Le second IMEI de %1 est %2, qui désigne aussi le terminal %3. Corrigez l'un des deux</translation>
</message>
<message>
<source>Readiness</source>
<translation>Aptitude</translation>
</message>
<message>
<source>Emergency</source>
<translation>Urgence</translation>
</message>
<message>
<source>Handset</source>
<translation>Terminal</translation>
</message>
<message>
<source>%1 added, %2 changed, %3 removed, %4 unchanged</source>
<translation>Ajoutés : %1, modifiés : %2, retirés : %3, inchangés : %4</translation>
</message>
<message>
<source>Which of these work: the emergency call, the emergency alert, the imminent-peril call, and the private emergency call.</source>
<translation>Ce qui fonctionne parmi l'appel d'urgence, l'alerte d'urgence, l'appel de péril imminent et l'appel d'urgence privé.</translation>
</message>
<message>
<source>Copy</source>
<translation>Copier</translation>
</message>
<message>
<source>More</source>
<translation>Plus</translation>
</message>
<message>
<source>Add a spare handset…</source>
<translation>Ajouter un terminal de réserve…</translation>
</message>
<message>
<source>Add a column…</source>
<translation>Ajouter une colonne…</translation>
</message>
<message>
<source>Change or move…</source>
<translation>Modifier ou muter…</translation>
</message>
<message>
<source>Documents…</source>
<translation>Documents…</translation>
</message>
<message>
<source>Replace handset…</source>
<translation>Remplacer le terminal…</translation>
</message>
<message>
<source>Retire…</source>
<translation>Retirer…</translation>
</message>
<message>
<source>Only those whom the problem reaches are shown.</source>
<translation>Seules les personnes touchées par le problème sont affichées.</translation>
</message>
<message>
<source>Show everyone</source>
<translation>Tout afficher</translation>
</message>
<message>
<source>The fleet is empty. Import a spreadsheet, or add a person.</source>
<translation>Le parc est vide. Importez une feuille de calcul, ou ajoutez une personne.</translation>
</message>
<message>
<source>%1 of %2 handsets. Changes are saved at once.</source>
<translation>Terminaux : %1 sur %2. Les modifications sont enregistrées aussitôt.</translation>
</message>
<message>
<source>Call</source>
<translation>Appel</translation>
</message>
<message>
<source>Alert</source>
<translation>Alerte</translation>
</message>
<message>
<source>Peril</source>
<translation>Péril</translation>
</message>
<message>
<source>Private</source>
<translation>Privé</translation>
</message>
<message>
<source>Change %1</source>
<translation>Modifier %1</translation>
</message>
<message>
<source>The column's name, such as station or call_sign:</source>
<translation>Le nom de la colonne, par exemple station ou call_sign :</translation>
</message>
<message>
<source>Add %1</source>
<translation>Ajouter %1</translation>
</message>
<message>
<source>This is not a workspace: it has no workspace.toml. Name one with -w, or make one with `mcxconf init`</source>
<translation>Ce n'est pas un espace de travail : il n'y a pas de workspace.toml. Indiquez-en un avec -w, ou créez-en un avec `mcxconf init`</translation>
</message>
<message>
<source>workspace</source>
<translation>espace de travail</translation>
</message>
<message>
<source>must be printable ASCII without space or = &amp; * +</source>
<translation>doit être en ASCII imprimable, sans espace ni = &amp; * +</translation>
</message>
<message>
<source>needs workspace format 2. Take it out, run `mcxconf upgrade`, and put it back</source>
<translation>exige le format 2 de l'espace de travail. Retirez-le, lancez `mcxconf upgrade`, puis remettez-le</translation>
</message>
<message>
<source>[handsets] takes effect only in workspace format 2, after `mcxconf upgrade`</source>
<translation>[handsets] ne prend effet qu'au format 2 de l'espace de travail, après `mcxconf upgrade`</translation>
</message>
<message>
<source>This file exists already. Choose a new or empty folder for the workspace</source>
<translation>Ce fichier existe déjà. Choisissez un dossier nouveau ou vide pour l'espace de travail</translation>
</message>
<message>
<source>Sections</source>
<translation>Sections</translation>
</message>
<message>
<source>Other content</source>
<translation>Autre contenu</translation>
</message>
<message>
<source>Select a field to see its help.</source>
<translation>Sélectionnez un champ pour voir son aide.</translation>
</message>
<message>
<source>%1: %2</source>
<translation>%1 : %2</translation>
</message>
<message>
<source>No role</source>
<translation>Aucun rôle</translation>
</message>
<message>
<source>Person</source>
<translation>Personne</translation>
</message>
<message>
<source>Talk groups: %1</source>
<translation>Groupes de parole : %1</translation>
</message>
<message>
<source>%1 (%2 of %3)</source>
<translation>%1 (%2 sur %3)</translation>
</message>
<message>
<source>This group has no document of its own here.</source>
<translation>Ce groupe n'a pas de document propre ici.</translation>
</message>
<message>
<source>Print…</source>
<translation>Imprimer…</translation>
</message>
<message>
<source>Save as CSV…</source>
<translation>Enregistrer en CSV…</translation>
</message>
<message>
<source>There is nothing to show until the workspace has a talk group and a role.</source>
<translation>Rien à afficher tant que l'espace de travail n'a pas un groupe de parole et un rôle.</translation>
</message>
<message>
<source>Click a cell to change it, a role to see its people, or a group to rename or remove it. 3/8 means that three of the role's eight have it.</source>
<translation>Cliquez sur une cellule pour la modifier, sur un rôle pour voir ses titulaires, ou sur un groupe pour le renommer ou le supprimer. 3/8 signifie que trois des huit titulaires du rôle en disposent.</translation>
</message>
<message>
<source>%1: for none of them</source>
<translation>%1 : pour aucun d'eux</translation>
</message>
<message>
<source>Rename the group…</source>
<translation>Renommer le groupe…</translation>
</message>
<message>
<source>The group's settings</source>
<translation>Réglages du groupe</translation>
</message>
<message>
<source>Remove the group…</source>
<translation>Supprimer le groupe…</translation>
</message>
<message>
<source>Hide the role's people</source>
<translation>Masquer les titulaires du rôle</translation>
</message>
<message>
<source>Show the role's people</source>
<translation>Afficher les titulaires du rôle</translation>
</message>
<message>
<source>Remove the role…</source>
<translation>Supprimer le rôle…</translation>
</message>
<message>
<source>%1 for %2: %3</source>
<translation>%1 pour %2 : %3</translation>
</message>
<message>
<source>%1 for %2: no longer %3</source>
<translation>%1 pour %2 : n'est plus %3</translation>
</message>
<message>
<source>The map could not be printed</source>
<translation>Impossible d'imprimer le tableau</translation>
</message>
<message>
<source>This bootstrap message holds no account</source>
<translation>Ce message d'amorçage ne contient aucun compte</translation>
</message>
<message>
<source>A UE called, and left before TLS was set up.</source>
<translation>Un UE a appelé, puis s'est déconnecté avant l'établissement de TLS.</translation>
</message>
<message>
<source>Outcome</source>
<translation>Résultat</translation>
</message>
<message>
<source>Time</source>
<translation>Heure</translation>
</message>
<message>
<source>Action</source>
<translation>Action</translation>
</message>
<message>
<source>User</source>
<translation>Utilisateur</translation>
</message>
<message>
<source>By</source>
<translation>Par</translation>
</message>
<message>
<source>Detail</source>
<translation>Détail</translation>
</message>
<message>
<source>Each session with a handset will be listed here.</source>
<translation>Chaque session avec un terminal sera listée ici.</translation>
</message>
<message>
<source>Put back what it held before this</source>
<translation>Rétablir ce qu'il contenait avant</translation>
</message>
<message>
<source>Export…</source>
<translation>Exporter…</translation>
</message>
<message>
<source>Push</source>
<translation>Programmer</translation>
</message>
<message>
<source>Preview</source>
<translation>Aperçu</translation>
</message>
<message>
<source>Read</source>
<translation>Lire</translation>
</message>
<message>
<source>Restore</source>
<translation>Restaurer</translation>
</message>
<message>
<source>Clear</source>
<translation>Effacer</translation>
</message>
<message>
<source>Probe</source>
<translation>Sonder</translation>
</message>
<message>
<source>Practice</source>
<translation>Entraînement</translation>
</message>
<message>
<source>Save as .json for the administrator, or as .csv</source>
<translation>Enregistrer en .json pour l'administrateur, ou en .csv</translation>
</message>
<message>
<source>%1 of %2 entries were new</source>
<translation>Nouvelles entrées : %1 sur %2</translation>
</message>
<message>
<source>Cannot listen on %1 (%2). `mcxconf ports` lists this computer's addresses; if the port is in use, stop the other program</source>
<translation>Impossible d'écouter sur %1 (%2). `mcxconf ports` liste les adresses de cet ordinateur ; si le port est occupé, arrêtez l'autre programme</translation>
</message>
<message>
<source>The IMEI is empty</source>
<translation>L'IMEI est vide</translation>
</message>
<message>
<source>A spreadsheet has rounded the IMEI to %1, and its last digits are lost. Format the column as text and enter the IMEI again</source>
<translation>Un tableur a arrondi l'IMEI à %1, et ses derniers chiffres sont perdus. Mettez la colonne au format texte et ressaisissez l'IMEI</translation>
</message>
<message>
<source>%1 is not an IMEI, which has 14 or 15 digits, or 16 as an IMEISV</source>
<translation>%1 n'est pas un IMEI, lequel compte 14 ou 15 chiffres, ou 16 pour un IMEISV</translation>
</message>
<message>
<source>%1 may be the IMEI 0%1 without its leading zero, or another IMEI without its check digit. Write all 15 digits</source>
<translation>%1 peut être l'IMEI 0%1 sans son zéro initial, ou un autre IMEI sans son chiffre de contrôle. Saisissez les 15 chiffres</translation>
</message>
<message>
<source>Say what each column holds. A new handset needs imei, and user for the identity. A column with no name is left out.</source>
<translation>Indiquez ce que contient chaque colonne. Un nouveau terminal a besoin de imei et, pour l'identité, de user. Une colonne sans nom est ignorée.</translation>
</message>
<message>
<source>Make identities of plain names, such as sip:name@%1</source>
<translation>Compléter les noms simples en identités, comme sip:name@%1</translation>
</message>
<message>
<source>Import people</source>
<translation>Importer des personnes</translation>
</message>
<message>
<source>Nothing can be imported until these errors are mended.</source>
<translation>Rien ne peut être importé tant que ces erreurs ne sont pas corrigées.</translation>
</message>
<message>
<source>Removed</source>
<translation>Retiré</translation>
</message>
<message>
<source>Changed</source>
<translation>Modifié</translation>
</message>
<message>
<source>Added</source>
<translation>Ajouté</translation>
</message>
<message>
<source>and %1 more</source>
<translation>et %1 de plus</translation>
</message>
<message>
<source>No longer ready: %1</source>
<translation>Ne sont plus prêts : %1</translation>
</message>
<message>
<source>Importing</source>
<translation>Importation</translation>
</message>
<message>
<source>Pick from the workspace</source>
<translation>Choisir dans l'espace de travail</translation>
</message>
<message>
<source>Empty</source>
<translation>Vide</translation>
</message>
<message>
<source>IMEI %1 has no snapshot %2. `mcxconf history --snapshots` lists them</source>
<translation>L'IMEI %1 n'a pas d'instantané %2. `mcxconf history --snapshots` les liste</translation>
</message>
<message>
<source>record of keys</source>
<translation>registre des clés</translation>
</message>
<message>
<source>must be from 0 to %1</source>
<translation>doit être compris entre 0 et %1</translation>
</message>
<message>
<source>The keys on this computer have been retired. Restore the newest backup with `mcxconf keys restore`</source>
<translation>Les clés de cet ordinateur ont été retirées du service. Restaurez la sauvegarde la plus récente avec `mcxconf keys restore`</translation>
</message>
<message>
<source>The bundle holds no certificate for TLS. Ask the administrator for one with accounts for an https URL, or listen with --cert or --allow-plain-http</source>
<translation>Le lot ne contient aucun certificat pour TLS. Demandez-en un à l'administrateur avec des comptes pour une URL https, ou écoutez avec --cert ou --allow-plain-http</translation>
</message>
<message>
<source>The CA can now also vouch for %1. A UE that calls there needs the CA certificate again, from `mcxconf account --format ca`</source>
<translation>L'AC peut désormais certifier aussi %1. Un UE qui appelle cette adresse a de nouveau besoin du certificat d'AC, issu de `mcxconf account --format ca`</translation>
</message>
<message>
<source>key file</source>
<translation>fichier de clés</translation>
</message>
<message>
<source>The keys are damaged. Put a backup in their place with `mcxconf keys restore`</source>
<translation>Les clés sont endommagées. Remplacez-les par une sauvegarde avec `mcxconf keys restore`</translation>
</message>
<message>
<source>A push replaces a handset's old account, which works until then. When all are current, retire the old accounts.</source>
<translation>Une programmation remplace l'ancien compte d'un terminal, qui reste valable jusque-là. Quand tous sont à jour, retirez les anciens comptes.</translation>
</message>
<message>
<source>New account</source>
<translation>Nouveau compte</translation>
</message>
<message>
<source>Give this handset a new account?</source>
<translation>Donner un nouveau compte à ce terminal ?</translation>
</message>
<message>
<source>End its account</source>
<translation>Clore son compte</translation>
</message>
<message>
<source>End this handset's account, as lost? This cannot be undone.</source>
<translation>Clore le compte de ce terminal, considéré comme perdu ? C'est irréversible.</translation>
</message>
<message>
<source>Bundles that were exported before still admit it: give the technicians new ones.</source>
<translation>Les lots déjà exportés l'admettent encore : donnez-en de nouveaux aux techniciens.</translation>
</message>
<message>
<source>New accounts for all handsets…</source>
<translation>Nouveaux comptes pour tous les terminaux…</translation>
</message>
<message>
<source>The workspace has a newer key than this computer. Retire it as lost, and give every handset a new account? Those that use it must then get theirs by hand.</source>
<translation>L'espace de travail a une clé plus récente que cet ordinateur. La retirer comme perdue, et donner un nouveau compte à chaque terminal ? Ceux qui l'utilisent devront alors recevoir le leur à la main.</translation>
</message>
<message>
<source>Give every handset a new account?</source>
<translation>Donner un nouveau compte à chaque terminal ?</translation>
</message>
<message>
<source>Retire the old accounts…</source>
<translation>Retirer les anciens comptes…</translation>
</message>
<message>
<source>New key for signing bundles…</source>
<translation>Nouvelle clé de signature des lots…</translation>
</message>
<message>
<source>Replace the key that signs bundles?</source>
<translation>Remplacer la clé qui signe les lots ?</translation>
</message>
<message>
<source>Export the bundles again. Each technician must remove the old signer under File, Trusted signers, and trust the new one.</source>
<translation>Exportez de nouveau les lots. Chaque technicien doit retirer l'ancien signataire dans Fichier, Signataires de confiance, et faire confiance au nouveau.</translation>
</message>
<message>
<source>New certificate authority…</source>
<translation>Nouvelle autorité de certification…</translation>
</message>
<message>
<source>Replace the certificate authority?</source>
<translation>Remplacer l'autorité de certification ?</translation>
</message>
<message>
<source>Each handset needs the new CA certificate, from its account. Until then it can be reached only by USB serial.</source>
<translation>Chaque terminal a besoin du nouveau certificat d'AC, issu de son compte. D'ici là, il n'est joignable que par liaison série USB.</translation>
</message>
<message>
<source>Signer's key</source>
<translation>Clé du signataire</translation>
</message>
<message>
<source>For all</source>
<translation>Pour tous</translation>
</message>
<message>
<source>Back up the keys…</source>
<translation>Sauvegarder les clés…</translation>
</message>
<message>
<source>Restore the keys…</source>
<translation>Restaurer les clés…</translation>
</message>
<message>
<source>Keys and accounts</source>
<translation>Clés et comptes</translation>
</message>
<message>
<source>Go on</source>
<translation>Continuer</translation>
</message>
<message>
<source>Back the keys up again.</source>
<translation>Sauvegardez de nouveau les clés.</translation>
</message>
<message>
<source>Admit only each handset's newest account from now on?</source>
<translation>N'admettre désormais que le compte le plus récent de chaque terminal ?</translation>
</message>
<message>
<source>Only the newest key works now. Back the keys up again, and commit key-ids.toml.</source>
<translation>Seule la clé la plus récente fonctionne désormais. Sauvegardez de nouveau les clés, et faites un commit de key-ids.toml.</translation>
</message>
<message>
<source>Restore the keys</source>
<translation>Restaurer les clés</translation>
</message>
<message>
<source>Backup</source>
<translation>Sauvegarde</translation>
</message>
<message>
<source>Restore all the same</source>
<translation>Restaurer quand même</translation>
</message>
<message>
<source>Also take another workspace's backup, and admit retired accounts again</source>
<translation>Accepter aussi la sauvegarde d'un autre espace de travail, et admettre de nouveau les comptes retirés</translation>
</message>
<message>
<source>The keys are restored.</source>
<translation>Les clés sont restaurées.</translation>
</message>
<message>
<source>(ambiguous, so not guessed: %1)</source>
<translation>(ambigu, donc non déduit : %1)</translation>
</message>
<message>
<source> or </source>
<translation> ou </translation>
</message>
<message>
<source>(the DDF allows only Get, so it is not written)</source>
<translation>(le DDF n'autorise que Get : la feuille n'est pas écrite)</translation>
</message>
<message>
<source>(stays %1: %2)</source>
<translation>(reste %1 : %2)</translation>
</message>
<message>
<source>Port</source>
<translation>Port</translation>
</message>
<message>
<source>Only for a handset that has no TLS. Others on the network can then read its settings.</source>
<translation>Seulement pour un terminal sans TLS. D'autres peuvent alors lire ses réglages sur le réseau.</translation>
</message>
<message>
<source>Plug a handset in.</source>
<translation>Branchez un terminal.</translation>
</message>
<message>
<source>Handsets are to call:</source>
<translation>Les terminaux doivent appeler :</translation>
</message>
<message>
<source>Stop</source>
<translation>Arrêter</translation>
</message>
<message>
<source>Start</source>
<translation>Démarrer</translation>
</message>
<message>
<source>Remove</source>
<translation>Retirer</translation>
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
<source>Add rows from a spreadsheet</source>
<translation>Ajouter des lignes depuis une feuille de calcul</translation>
</message>
<message>
<source>Add</source>
<translation>Ajouter</translation>
</message>
<message>
<source>Filter</source>
<translation>Filtrer</translation>
</message>
<message>
<source>Paste</source>
<translation>Coller</translation>
</message>
<message>
<source>Unset</source>
<translation>Effacer la valeur</translation>
</message>
<message>
<source>Add to %1</source>
<translation>Ajouter à %1</translation>
</message>
<message>
<source>Remove from %1</source>
<translation>Retirer de %1</translation>
</message>
<message>
<source>Reorder %1</source>
<translation>Réordonner %1</translation>
</message>
<message>
<source>Nothing was pasted: clear the filter first, since it hides rows that would be written</source>
<translation>Rien n'a été collé : effacez d'abord le filtre, car il masque des lignes qui seraient modifiées</translation>
</message>
<message>
<source>Nothing was pasted: row %1 has more cells than the table has columns</source>
<translation>Rien n'a été collé : la ligne %1 a plus de cellules que le tableau n'a de colonnes</translation>
</message>
<message>
<source>%1 of %2</source>
<translation>%1 sur %2</translation>
</message>
<message>
<source>Where to listen. The port is %1 if left out, and 0 picks a free one</source>
<translation>L'adresse d'écoute. Le port est %1 s'il est omis ; 0 en choisit un libre</translation>
</message>
<message>
<source>Do without TLS also beyond loopback</source>
<translation>Se passer de TLS même hors de la boucle locale</translation>
</message>
<message>
<source>Use TLS also on loopback</source>
<translation>Utiliser TLS même sur la boucle locale</translation>
</message>
<message>
<source>Your own server certificate, as PEM</source>
<translation>Votre propre certificat de serveur, en PEM</translation>
</message>
<message>
<source>Its private key, if that is in another file</source>
<translation>Sa clé privée, si elle est dans un autre fichier</translation>
</message>
<message>
<source>A name to put into the certificate that mcxconf makes</source>
<translation>Un nom à inscrire dans le certificat créé par mcxconf</translation>
</message>
<message>
<source>Toolbar</source>
<translation>Barre d'outils</translation>
</message>
<message>
<source>Serving by XCAP</source>
<translation>Service XCAP actif</translation>
</message>
<message>
<source>%1 of %2 handsets ready</source>
<translation>Terminaux prêts : %1 sur %2</translation>
</message>
<message>
<source>as saved</source>
<translation>état enregistré</translation>
</message>
<message>
<source>These files are no documents that mcxconf knows, and were left out.</source>
<translation>Ces fichiers ne sont pas des documents connus de mcxconf, et ont été omis.</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Fichier</translation>
</message>
<message>
<source>Set up a new service…</source>
<translation>Créer un service…</translation>
</message>
<message>
<source>From a few questions, a vendor's files, or an online server.</source>
<translation>À partir de quelques questions, des fichiers d'un fournisseur ou d'un serveur en ligne.</translation>
</message>
<message>
<source>Open a workspace…</source>
<translation>Ouvrir un espace de travail…</translation>
</message>
<message>
<source>A folder with documents and a fleet.</source>
<translation>Un dossier contenant des documents et un parc.</translation>
</message>
<message>
<source>Open a bundle or a file…</source>
<translation>Ouvrir un lot ou un fichier…</translation>
</message>
<message>
<source>A bundle from your administrator to push from, or one XML file.</source>
<translation>Un lot de votre administrateur pour programmer, ou un fichier XML.</translation>
</message>
<message>
<source>Try the example</source>
<translation>Essayer l'exemple</translation>
</message>
<message>
<source>A small fire service, with a pretend handset to push to.</source>
<translation>Un petit service d'incendie, avec un terminal fictif à programmer.</translation>
</message>
<message>
<source>Recent</source>
<translation>Récents</translation>
</message>
<message>
<source>Compare two bundles…</source>
<translation>Comparer deux lots…</translation>
</message>
<message>
<source>Trusted signers…</source>
<translation>Signataires de confiance…</translation>
</message>
<message>
<source>Quit</source>
<translation>Quitter</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>Éditio&amp;n</translation>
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
<source>&amp;Workspace</source>
<translation>Espace de &amp;travail</translation>
</message>
<message>
<source>&amp;Document</source>
<translation>&amp;Document</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Affichage</translation>
</message>
<message>
<source>Technical details</source>
<translation>Détails techniques</translation>
</message>
<message>
<source>Colours</source>
<translation>Couleurs</translation>
</message>
<message>
<source>As the system</source>
<translation>Comme le système</translation>
</message>
<message>
<source>Light</source>
<translation>Clair</translation>
</message>
<message>
<source>Dark</source>
<translation>Sombre</translation>
</message>
<message>
<source>%1 (model-translated)</source>
<translation>%1 (traduit par un modèle d'IA)</translation>
</message>
<message>
<source>Language</source>
<translation>Langue</translation>
</message>
<message>
<source>The window starts anew in the other language, which stops the link.</source>
<translation>La fenêtre redémarre dans l'autre langue, ce qui arrête la liaison.</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>A&amp;ide</translation>
</message>
<message>
<source>Manual</source>
<translation>Manuel</translation>
</message>
<message>
<source>About mcxconf</source>
<translation>À propos de mcxconf</translation>
</message>
<message>
<source>The layout of the settings follows the text of TS 24.483 V18.2.0, not 3GPP's DDF files, and no real MC handset has been tried.</source>
<translation>La structure des réglages suit le texte de TS 24.483 V18.2.0, et non les fichiers DDF du 3GPP, et aucun terminal MC réel n'a été essayé.</translation>
</message>
<message>
<source>There are %1 %2 for %3 %4, so it is not clear which belong together. Give each the same index attribute as its partner</source>
<translation>Il y a %1 %2 pour %3 %4 : on ne sait pas lesquels vont ensemble. Donnez à chacun le même attribut index qu'à son homologue</translation>
</message>
<message>
<source>The list has no entry for it to serve.</source>
<translation>La liste n'a aucune entrée à laquelle l'appliquer.</translation>
</message>
<message>
<source>No %1 has the index of this %2, so it becomes an entry of its own</source>
<translation>Aucun %1 n'a l'index de ce %2, qui devient donc une entrée à part entière</translation>
</message>
<message>
<source>An index is repeated, so this %2 goes to the %1 at its position, which has another index</source>
<translation>Un index est répété : ce %2 est donc associé au %1 de même position, qui a un autre index</translation>
</message>
<message>
<source>The MO holds only the value of the device's own user.</source>
<translation>Le MO ne contient que la valeur de l'utilisateur du terminal.</translation>
</message>
<message>
<source>This rule has a condition that is not known, so it applies to nobody and grants nothing</source>
<translation>Cette règle comporte une condition inconnue : elle ne s'applique à personne et n'accorde rien</translation>
</message>
<message>
<source>This rule has a faulty condition, so it applies to nobody and grants nothing</source>
<translation>Cette règle a une condition erronée : elle ne s'applique à personne et n'accorde rien</translation>
</message>
<message>
<source>The conditions of its rule do not match the user.</source>
<translation>Les conditions de sa règle ne correspondent pas à l'utilisateur.</translation>
</message>
<message>
<source>No rule that applies grants these, so the handset will lack them: %1</source>
<translation>Aucune règle applicable n'accorde ces droits, qui manqueront donc au terminal : %1</translation>
</message>
<message>
<source>The profile is a default for another user.</source>
<translation>Ce profil est un profil par défaut pour un autre utilisateur.</translation>
</message>
<message>
<source>TS 24.483 has no leaf for it, so it is only left out of Ext</source>
<translation>TS 24.483 n'a pas de feuille correspondante : la valeur est seulement omise de Ext</translation>
</message>
<message>
<source>The leaf %1 says no by being absent.</source>
<translation>L'absence de la feuille %1 signifie non.</translation>
</message>
<message>
<source>The leaf %1 holds one value, and takes the first.</source>
<translation>La feuille %1 ne contient qu'une valeur, et prend la première.</translation>
</message>
<message>
<source>The entry has a value of its own.</source>
<translation>L'entrée a sa propre valeur.</translation>
</message>
<message>
<source>%1 holds a placeholder, which only a device's row in the fleet can fill. Convert with --device</source>
<translation>%1 contient une variable que seule la ligne d'un terminal du parc peut renseigner. Convertissez avec --device</translation>
</message>
<message>
<source>%1 would go to the leaf %2, which already has another value</source>
<translation>%1 irait dans la feuille %2, qui a déjà une autre valeur</translation>
</message>
<message>
<source>Save as…</source>
<translation>Enregistrer sous…</translation>
</message>
<message>
<source>device model</source>
<translation>modèle de terminal</translation>
</message>
<message>
<source>puts %1 inside %2</source>
<translation>place %1 à l'intérieur de %2</translation>
</message>
<message>
<source>A device model: its file, its name in the workspace, or release-14</source>
<translation>Un modèle de terminal : son fichier, son nom dans l'espace de travail, ou release-14</translation>
</message>
<message>
<source>Edit…</source>
<translation>Modifier…</translation>
</message>
<message>
<source>The built-in layout follows the text of TS 24.483 V18.2.0, and no real MC handset has been tried. A model fits it to one kind of handset. Pick it for those handsets under People and handsets.</source>
<translation>La structure intégrée suit le texte de TS 24.483 V18.2.0, et aucun terminal MC réel n'a été essayé. Un modèle l'adapte à un type de terminal. Choisissez-le pour ces terminaux dans Personnes et terminaux.</translation>
</message>
<message>
<source>Import DDF files…</source>
<translation>Importer des fichiers DDF…</translation>
</message>
<message>
<source>Probe a handset…</source>
<translation>Sonder un terminal…</translation>
</message>
<message>
<source>Device models</source>
<translation>Modèles de terminal</translation>
</message>
<message>
<source>For handsets with no model</source>
<translation>Pour les terminaux sans modèle</translation>
</message>
<message>
<source>No model was written</source>
<translation>Aucun modèle n'a été écrit</translation>
</message>
<message>
<source>Wrote %1</source>
<translation>%1 écrit</translation>
</message>
<message>
<source>attribute %1</source>
<translation>attribut %1</translation>
</message>
<message>
<source>Ready</source>
<translation>Prêt</translation>
</message>
<message>
<source>Their settings would let them do their job</source>
<translation>Leurs réglages leur permettraient de remplir leur mission</translation>
</message>
<message>
<source>Current</source>
<translation>À jour</translation>
</message>
<message>
<source>Ready, and known to hold those settings</source>
<translation>Prêts, avec ces réglages confirmés</translation>
</message>
<message>
<source>Due</source>
<translation>À programmer</translation>
</message>
<message>
<source>Ready, and waiting for those settings</source>
<translation>Prêts, en attente de ces réglages</translation>
</message>
<message>
<source>Next step</source>
<translation>Prochaine étape</translation>
</message>
<message>
<source>Mend the problems below. Until then, those handsets are not to be issued.</source>
<translation>Corrigez les problèmes ci-dessous. D'ici là, ces terminaux ne doivent pas être mis en service.</translation>
</message>
<message>
<source>Mend the problems below.</source>
<translation>Corrigez les problèmes ci-dessous.</translation>
</message>
<message>
<source>The workspace has no documents yet. Make them, import them, or pull them from your online CMS.</source>
<translation>L'espace de travail n'a pas encore de documents. Créez-les, importez-les, ou récupérez-les depuis votre CMS en ligne.</translation>
</message>
<message>
<source>Nobody has a handset yet. Import a spreadsheet with their names, identities, roles and IMEIs.</source>
<translation>Personne n'a encore de terminal. Importez une feuille de calcul avec les noms, identités, rôles et IMEI.</translation>
</message>
<message>
<source>Bring the settings to the handsets that are due: push from this computer, or export a bundle.</source>
<translation>Transmettez les réglages aux terminaux à programmer : programmez depuis cet ordinateur, ou exportez un lot.</translation>
</message>
<message>
<source>None. Every handset in service is ready, and holds its settings.</source>
<translation>Aucune. Chaque terminal en service est prêt et contient ses réglages.</translation>
</message>
<message>
<source>Go to the setting</source>
<translation>Aller au réglage</translation>
</message>
<message>
<source>Show</source>
<translation>Afficher</translation>
</message>
<message>
<source>Change the person…</source>
<translation>Modifier la personne…</translation>
</message>
<message>
<source>Show them</source>
<translation>Les afficher</translation>
</message>
<message>
<source>Accept…</source>
<translation>Accepter…</translation>
</message>
<message>
<source>Workspace settings</source>
<translation>Paramètres de l'espace de travail</translation>
</message>
<message>
<source>More problems: %1</source>
<translation>Autres problèmes : %1</translation>
</message>
<message>
<source>They are listed under the documents.</source>
<translation>Ils sont listés sous les documents.</translation>
</message>
<message>
<source>The last push failed. Connect the handset again before it is issued.</source>
<translation>La dernière programmation a échoué. Reconnectez le terminal avant sa mise en service.</translation>
</message>
<message>
<source>An older workspace</source>
<translation>Un ancien espace de travail</translation>
</message>
<message>
<source>It still writes handsets that are not ready, and cannot take a group's members from the fleet.</source>
<translation>Il programme encore les terminaux qui ne sont pas prêts, et ne peut pas prendre les membres d'un groupe dans le parc.</translation>
</message>
<message>
<source>Warnings: %1</source>
<translation>Avertissements : %1</translation>
</message>
<message>
<source>They block nothing, but may show a slip. They are listed under the documents.</source>
<translation>Ils ne bloquent rien, mais peuvent révéler une erreur. Ils sont listés sous les documents.</translation>
</message>
<message>
<source>Talk groups</source>
<translation>Groupes de parole</translation>
</message>
<message>
<source>Some groups list their members by hand, so a new colleague would be left out.</source>
<translation>Certains groupes listent leurs membres à la main : un nouveau collègue serait omis.</translation>
</message>
<message>
<source>must name a type of user profile</source>
<translation>doit nommer un type de profil utilisateur</translation>
</message>
<message>
<source>has aliases for this profile further up already</source>
<translation>a déjà des alias pour ce profil plus haut</translation>
</message>
<message>
<source>The template has no place for aliases</source>
<translation>Le gabarit n'a pas de place pour des alias</translation>
</message>
<message>
<source>Read the passphrase from here, and not from MCXCONF_PASSPHRASE or the terminal</source>
<translation>Lire la phrase secrète ici plutôt que dans MCXCONF_PASSPHRASE ou sur la console</translation>
</message>
<message>
<source>The output would replace %1, which it is made from</source>
<translation>La sortie remplacerait %1, dont elle est issue</translation>
</message>
<message>
<source>The signer is trusted only because its key is in this workspace. That proves nothing if the folder came with the bundle</source>
<translation>Le signataire n'est jugé fiable que parce que sa clé est dans cet espace de travail. Cela ne prouve rien si le dossier a été fourni avec le lot</translation>
</message>
<message>
<source>Verifying</source>
<translation>Vérification en cours</translation>
</message>
<message>
<source>Permission</source>
<translation>Autorisation</translation>
</message>
<message>
<source>Value</source>
<translation>Valeur</translation>
</message>
<message>
<source>%1 handsets are selected.</source>
<translation>%1 terminaux sont sélectionnés.</translation>
</message>
<message>
<source>Select someone to see their talk groups, what they can do, and their handset's history.</source>
<translation>Sélectionnez une personne pour voir ses groupes de parole, ce qu'elle peut faire et l'historique de son terminal.</translation>
</message>
<message>
<source>What they can do</source>
<translation>Ses capacités</translation>
</message>
<message>
<source>Emergency call</source>
<translation>Appel d'urgence</translation>
</message>
<message>
<source>Emergency alert</source>
<translation>Alerte d'urgence</translation>
</message>
<message>
<source>Imminent-peril call</source>
<translation>Appel de péril imminent</translation>
</message>
<message>
<source>Private emergency call</source>
<translation>Appel d'urgence privé</translation>
</message>
<message>
<source>Off-network</source>
<translation>Hors réseau</translation>
</message>
<message>
<source>History</source>
<translation>Historique</translation>
</message>
<message>
<source>People and handsets</source>
<translation>Personnes et terminaux</translation>
</message>
<message>
<source>%1, line %2</source>
<translation>%1, ligne %2</translation>
</message>
<message>
<source>This document gives the most. Shorten its lists</source>
<translation>C'est ce document qui en fournit le plus. Raccourcissez ses listes</translation>
</message>
<message>
<source>It uses the group %1 off-network, and so needs all %2 members. Use a smaller group off-network</source>
<translation>Il utilise le groupe %1 hors réseau, et a donc besoin de ses %2 membres. Utilisez un groupe plus petit hors réseau</translation>
</message>
<message>
<source>It gets all %2 members of the group %1. With members = "needed" under [handsets] in workspace.toml, it gets other members only of groups that it uses off-network</source>
<translation>Il reçoit les %2 membres du groupe %1. Avec members = "needed" sous [handsets] dans workspace.toml, il ne reçoit les autres membres que pour les groupes qu'il utilise hors réseau</translation>
</message>
<message>
<source>The handset would get more than %1 leaves, which take long to push and may not fit. %2</source>
<translation>Le terminal recevrait plus de %1 feuilles, qui sont longues à programmer et risquent de ne pas tenir. %2</translation>
</message>
<message>
<source>it names this device's instance ID</source>
<translation>il désigne l'ID d'instance de ce terminal</translation>
</message>
<message>
<source>it names this device's TAC and serial number (SNR)</source>
<translation>il désigne le TAC et le numéro de série (SNR) de ce terminal</translation>
</message>
<message>
<source>this device is in its SNR range</source>
<translation>ce terminal est dans sa plage de SNR</translation>
</message>
<message>
<source>it names this device's TAC</source>
<translation>il désigne le TAC de ce terminal</translation>
</message>
<message>
<source>it is the default, naming no device</source>
<translation>c'est le document par défaut, qui ne désigne aucun terminal</translation>
</message>
<message>
<source>it is the user's own profile</source>
<translation>c'est le profil propre de l'utilisateur</translation>
</message>
<message>
<source>the user has no profile of their own, and it is a template</source>
<translation>l'utilisateur n'a pas de profil propre, et c'est un gabarit</translation>
</message>
<message>
<source>it is the default profile named in %1</source>
<translation>c'est le profil par défaut désigné dans %1</translation>
</message>
<message>
<source>it is the service configuration</source>
<translation>c'est la configuration du service</translation>
</message>
<message>
<source>the profile %1 names this group</source>
<translation>le profil %1 désigne ce groupe</translation>
</message>
<message>
<source>%1, for the role %2</source>
<translation>%1, pour le rôle %2</translation>
</message>
<message>
<source>%1; it beats %2</source>
<translation>%1 ; il l'emporte sur %2</translation>
</message>
<message>
<source>All files</source>
<translation>Tous les fichiers</translation>
</message>
<message>
<source>Cannot open a pseudo-terminal: %1</source>
<translation>Impossible d'ouvrir un pseudo-terminal : %1</translation>
</message>
<message>
<source>Connected</source>
<translation>Connecté</translation>
</message>
<message>
<source>Protocol trace</source>
<translation>Trace du protocole</translation>
</message>
<message>
<source>Push without asking</source>
<translation>Programmer sans demander</translation>
</message>
<message>
<source>Account and QR code…</source>
<translation>Compte et code QR…</translation>
</message>
<message>
<source>When a handset arrives</source>
<translation>À l'arrivée d'un terminal</translation>
</message>
<message>
<source>Otherwise its changes are only previewed, and you push one handset at a time.</source>
<translation>Sinon, seul un aperçu de ses modifications s'affiche, et vous programmez un terminal à la fois.</translation>
</message>
<message>
<source>Connect a pretend handset</source>
<translation>Connecter un terminal fictif</translation>
</message>
<message>
<source>It plays a handset of the fleet, and leaves that handset's state as it is.</source>
<translation>Il simule un terminal du parc, sans modifier l'état de celui-ci.</translation>
</message>
<message>
<source>Retry</source>
<translation>Réessayer</translation>
</message>
<message>
<source>Save what was read…</source>
<translation>Enregistrer la lecture…</translation>
</message>
<message>
<source>Probe it for a device model</source>
<translation>Le sonder pour créer un modèle</translation>
</message>
<message>
<source>Save the device model…</source>
<translation>Enregistrer le modèle…</translation>
</message>
<message>
<source>Add it to the fleet…</source>
<translation>L'ajouter au parc…</translation>
</message>
<message>
<source>Issue it</source>
<translation>Mettez-le en service</translation>
</message>
<message>
<source>It was written from this bundle, and read back.</source>
<translation>Il a été programmé depuis ce lot, puis relu.</translation>
</message>
<message>
<source>Do not issue it</source>
<translation>Ne le mettez pas en service</translation>
</message>
<message>
<source>Do not issue it. Connect it again</source>
<translation>Ne le mettez pas en service. Reconnectez-le</translation>
</message>
<message>
<source>The last try failed.</source>
<translation>La dernière tentative a échoué.</translation>
</message>
<message>
<source>Connect this handset</source>
<translation>Connectez ce terminal</translation>
</message>
<message>
<source>Choose a link and press Start first.</source>
<translation>Choisissez d'abord une liaison et cliquez sur « Démarrer ».</translation>
</message>
<message>
<source>Connect a handset</source>
<translation>Connectez un terminal</translation>
</message>
<message>
<source>Plug it in, or start a device management session on it.</source>
<translation>Branchez-le, ou lancez-y une session de gestion du terminal.</translation>
</message>
<message>
<source>Choose a link, and press Start</source>
<translation>Choisissez une liaison et cliquez sur « Démarrer »</translation>
</message>
<message>
<source>Or practise first, with a pretend handset.</source>
<translation>Ou entraînez-vous d'abord avec un terminal fictif.</translation>
</message>
<message>
<source>A handset is being written. If you stop now, it must not be issued.</source>
<translation>Un terminal est en cours d'écriture. Si vous arrêtez maintenant, il ne doit pas être mis en service.</translation>
</message>
<message>
<source>Remove all MCS settings from %1? It can then make no call. Do this when it leaves service.</source>
<translation>Supprimer tous les réglages MCS de %1 ? Il ne pourra plus passer d'appel. Faites-le quand il quitte le service.</translation>
</message>
<message>
<source>Put the earlier settings back into %1?</source>
<translation>Restaurer les paramètres précédents dans %1 ?</translation>
</message>
<message>
<source>Calling the handset</source>
<translation>Appel du terminal</translation>
</message>
<message>
<source>Now start a session on the handset</source>
<translation>Lancez maintenant une session sur le terminal</translation>
</message>
<message>
<source>Connect a handset of that kind. Then choose More, and Probe it for a device model.</source>
<translation>Connectez un terminal de ce type. Choisissez ensuite « Plus », puis « Le sonder pour créer un modèle ».</translation>
</message>
<message>
<source>It has no MCPTT emergency call.</source>
<translation>Il n'a pas d'appel d'urgence MCPTT.</translation>
</message>
<message>
<source>Not checked: %1.</source>
<translation>Non vérifié : %1.</translation>
</message>
<message>
<source>The token lacks the scope %1</source>
<translation>Il manque au jeton la portée %1</translation>
</message>
<message>
<source>%1 and %2 must both be identities, such as sip:name@example.org, or both host names, such as cms.example.org</source>
<translation>%1 et %2 doivent être tous deux des identités, comme sip:name@example.org, ou tous deux des noms d'hôte, comme cms.example.org</translation>
</message>
<message>
<source>Cleared: it holds no settings, and is out of service.</source>
<translation>Effacé : il ne contient aucun réglage et est hors service.</translation>
</message>
<message>
<source>Push it first: it will then be ready.</source>
<translation>Programmez-le d'abord : il sera alors prêt.</translation>
</message>
<message>
<source>Do not issue it. After a push it would be: %1.</source>
<translation>Ne le mettez pas en service. Après programmation, il serait : %1.</translation>
</message>
<message>
<source>Do not issue it: it is not known to hold what it should.</source>
<translation>Ne le mettez pas en service : rien ne confirme qu'il contient ce qu'il doit.</translation>
</message>
<message>
<source>Ready: to be issued.</source>
<translation>Prêt : à mettre en service.</translation>
</message>
<message>
<source>Suspended: do not issue it.</source>
<translation>Suspendu : ne le mettez pas en service.</translation>
</message>
<message>
<source>Not checked: the bundle does not say whether it is ready. Ask your administrator before you issue it.</source>
<translation>Non vérifié : le lot n'indique pas s'il est prêt. Consultez votre administrateur avant de le mettre en service.</translation>
</message>
<message>
<source>Not ready: do not issue it. Tell your administrator.</source>
<translation>Pas prêt : ne le mettez pas en service. Prévenez votre administrateur.</translation>
</message>
<message>
<source>Leaves deleted, and read back as gone: %1.</source>
<translation>Feuilles supprimées, et confirmées absentes : %1.</translation>
</message>
<message>
<source>Its earlier settings were put back, and read back equal.</source>
<translation>Ses réglages antérieurs ont été remis, et relus à l'identique.</translation>
</message>
<message>
<source>It has those earlier settings already; nothing was written.</source>
<translation>Il a déjà ces réglages antérieurs ; rien n'a été écrit.</translation>
</message>
<message>
<source>Leaves written: %1, deleted: %2.</source>
<translation>Feuilles écrites : %1, supprimées : %2.</translation>
</message>
<message>
<source>Its settings were already right.</source>
<translation>Ses réglages étaient déjà corrects.</translation>
</message>
<message>
<source>Leaves that differ: %1.</source>
<translation>Feuilles différentes : %1.</translation>
</message>
<message>
<source>Who</source>
<translation>Qui</translation>
</message>
<message>
<source>Change</source>
<translation>Modification</translation>
</message>
<message>
<source>absent</source>
<translation>absent</translation>
</message>
<message>
<source>Last seen</source>
<translation>Dernier contact</translation>
</message>
<message>
<source>Type</source>
<translation>Type</translation>
</message>
<message>
<source>Standard path</source>
<translation>Chemin standard</translation>
</message>
<message>
<source>On this handset</source>
<translation>Sur ce terminal</translation>
</message>
<message>
<source>Handsets</source>
<translation>Terminaux</translation>
</message>
<message>
<source>%1 is empty, but should be %2</source>
<translation>%1 est vide, mais devrait être %2</translation>
</message>
<message>
<source>%1 is %2, but should be %3</source>
<translation>%1 vaut %2, mais devrait être %3</translation>
</message>
<message>
<source>This document's AUID is %1, not %2</source>
<translation>L'AUID de ce document est %1, et non %2</translation>
</message>
<message>
<source>This document belongs in the global tree, and not in a user's</source>
<translation>Ce document relève de l'arbre global, et non de celui d'un utilisateur</translation>
</message>
<message>
<source>one of %1</source>
<translation>l'une des valeurs %1</translation>
</message>
<message>
<source>The standard treats any other value as %1, even one that differs only in letter case</source>
<translation>La norme interprète toute autre valeur, même si seule la casse diffère, comme %1</translation>
</message>
<message>
<source>%1 is empty, but needs a value here</source>
<translation>%1 est vide, mais une valeur est requise ici</translation>
</message>
<message>
<source>%1 is empty, where the standard expects a URI; it was read as having none</source>
<translation>%1 est vide alors que la norme attend un URI ; il a été lu comme n'en ayant pas</translation>
</message>
<message>
<source>a URI with a scheme, such as sip:name@example.org or https://example.org</source>
<translation>un URI avec un schéma, tel que sip:name@example.org ou https://example.org</translation>
</message>
<message>
<source>an address that a client can call, such as sip:name@example.org or tel:+123456</source>
<translation>une adresse qu'un client peut appeler, telle que sip:name@example.org ou tel:+123456</translation>
</message>
<message>
<source>a domain name, such as example.org</source>
<translation>un nom de domaine, tel que example.org</translation>
</message>
<message>
<source>one of the workspace's domains: %1</source>
<translation>l'un des domaines de l'espace de travail : %1</translation>
</message>
<message>
<source>written in seconds, as %1</source>
<translation>exprimé en secondes, sous la forme %1</translation>
</message>
<message>
<source>%1 occurs more often than the %2 that the standard allows</source>
<translation>%1 apparaît plus que les %2 fois permises par la norme</translation>
</message>
<message>
<source>%1 needs %2 here</source>
<translation>%1 nécessite ici %2</translation>
</message>
<message>
<source>%1 may have only one of %2</source>
<translation>%1 ne peut avoir qu'un seul élément parmi %2</translation>
</message>
<message>
<source>at least %1, the value of &lt;%2&gt; in &lt;%3&gt; on line %4</source>
<translation>au moins %1, la valeur de &lt;%2&gt; dans &lt;%3&gt; à la ligne %4</translation>
</message>
<message>
<source>at most %1, the value of &lt;%2&gt; in &lt;%3&gt; on line %4</source>
<translation>au plus %1, la valeur de &lt;%2&gt; dans &lt;%3&gt; à la ligne %4</translation>
</message>
<message>
<source>%1 is not among %2</source>
<translation>%1 ne figure pas parmi %2</translation>
</message>
<message>
<source>%1 is already listed on line %2</source>
<translation>%1 figure déjà à la ligne %2</translation>
</message>
<message>
<source>%1 is not valid: %2</source>
<translation>%1 n'est pas valide : %2</translation>
</message>
<message>
<source>The passphrase is empty</source>
<translation>La phrase secrète est vide</translation>
</message>
<message>
<source>Cannot encrypt</source>
<translation>Chiffrement impossible</translation>
</message>
<message>
<source>mcxconf was stopped</source>
<translation>mcxconf a été arrêté</translation>
</message>
<message>
<source>The UE sent a message that cannot be read. %1</source>
<translation>L'UE a envoyé un message illisible. %1</translation>
</message>
<message>
<source>The UE speaks %1, and mcxconf only DM/1.2</source>
<translation>L'UE utilise %1, et mcxconf uniquement DM/1.2</translation>
</message>
<message>
<source>Too many failed attempts to authenticate</source>
<translation>Trop d'échecs d'authentification</translation>
</message>
<message>
<source>The UE broke off the session and started a new one</source>
<translation>L'UE a interrompu la session et en a ouvert une nouvelle</translation>
</message>
<message>
<source>The UE went silent. Check the cable or the WLAN, and connect it again</source>
<translation>L'UE ne répond plus. Vérifiez le câble ou le Wi-Fi, puis reconnectez-le</translation>
</message>
<message>
<source>The session was closed</source>
<translation>La session a été fermée</translation>
</message>
<message>
<source>The UE keeps sending messages without finishing its answer</source>
<translation>L'UE continue d'envoyer des messages sans terminer sa réponse</translation>
</message>
<message>
<source>The UE takes messages of %1 bytes, and the answer to its own would have %2</source>
<translation>L'UE accepte des messages de %1 octets, et la réponse au sien en ferait %2</translation>
</message>
<message>
<source>The UE refused our message with %1</source>
<translation>L'UE a refusé notre message avec %1</translation>
</message>
<message>
<source>The UE ended the session</source>
<translation>L'UE a mis fin à la session</translation>
</message>
<message>
<source>The UE keeps dropping a large value</source>
<translation>L'UE abandonne à chaque fois une valeur volumineuse</translation>
</message>
<message>
<source>A serial port; a pattern with *, or auto for every USB port, also waits for UEs to be plugged in</source>
<translation>Un port série ; un motif avec *, ou auto pour tous les ports USB, attend aussi le branchement des UE</translation>
</message>
<message>
<source>The UE on a serial port that takes no AT commands</source>
<translation>L'UE d'un port série qui n'accepte pas les commandes AT</translation>
</message>
<message>
<source>Stop after so many authenticated devices have an outcome</source>
<translation>S'arrêter dès que ce nombre de terminaux authentifiés ont un résultat</translation>
</message>
<message>
<source>Give up on a UE that is silent so long (default: 30)</source>
<translation>Abandonner un UE resté muet pendant cette durée (par défaut : 30)</translation>
</message>
<message>
<source>Write whole messages, secrets masked, to a file or to standard error</source>
<translation>Écrire les messages complets, secrets masqués, dans un fichier ou sur la sortie d'erreur</translation>
</message>
<message>
<source>Print one JSON object a line</source>
<translation>Afficher un objet JSON par ligne</translation>
</message>
<message>
<source>Give --listen ADDR:PORT or --serial PORT. `mcxconf ports` shows the choices</source>
<translation>Indiquez --listen ADDR:PORT ou --serial PORT. `mcxconf ports` indique les choix possibles</translation>
</message>
<message>
<source>Listening at %1</source>
<translation>En écoute sur %1</translation>
</message>
<message>
<source>Stopped after %1 of %2 devices</source>
<translation>Arrêt après %1 sur %2 terminaux</translation>
</message>
<message>
<source>must be IP addresses or subnets, which %1 is not</source>
<translation>doit contenir des adresses IP ou des sous-réseaux, ce que %1 n'est pas</translation>
</message>
<message>
<source>This is not a public key in PEM form</source>
<translation>Ce n'est pas une clé publique au format PEM</translation>
</message>
<message>
<source>Set up a new service</source>
<translation>Créer un service</translation>
</message>
<message>
<source>Next</source>
<translation>Suivant</translation>
</message>
<message>
<source>Back</source>
<translation>Retour</translation>
</message>
<message>
<source>Your organisation</source>
<translation>Votre organisation</translation>
</message>
<message>
<source>Riverside Fire Brigade</source>
<translation>Sapeurs-pompiers de Bellerive</translation>
</message>
<message>
<source>Domain</source>
<translation>Domaine</translation>
</message>
<message>
<source>What follows the @ in your people's identities. Your operator knows it.</source>
<translation>Ce qui suit le @ dans les identités de votre personnel. Votre opérateur le connaît.</translation>
</message>
<message>
<source>Start from</source>
<translation>Point de départ</translation>
</message>
<message>
<source>A few questions</source>
<translation>Quelques questions</translation>
</message>
<message>
<source>A folder of XML files from a vendor</source>
<translation>Un dossier de fichiers XML d'un fournisseur</translation>
</message>
<message>
<source>An online configuration server (CMS)</source>
<translation>Un serveur de configuration en ligne (CMS)</translation>
</message>
<message>
<source>Nothing: an empty workspace</source>
<translation>Rien : un espace de travail vide</translation>
</message>
<message>
<source>Vendor's folder</source>
<translation>Dossier du fournisseur</translation>
</message>
<message>
<source>Keep it in</source>
<translation>Enregistrer dans</translation>
</message>
<message>
<source>The workspace: a folder of plain files, which is made if it is not there.</source>
<translation>L'espace de travail : un dossier de simples fichiers, créé s'il n'existe pas.</translation>
</message>
<message>
<source>Create</source>
<translation>Créer</translation>
</message>
<message>
<source>Your operator's servers</source>
<translation>Les serveurs de votre opérateur</translation>
</message>
<message>
<source>Address</source>
<translation>Adresse</translation>
</message>
<message>
<source>Where handsets log in and fetch their documents. If the servers differ, change each later under Documents.</source>
<translation>Là où les terminaux s'authentifient et récupèrent leurs documents. Si les serveurs diffèrent, modifiez chacun plus tard dans Documents.</translation>
</message>
<message>
<source>Home network (PLMN)</source>
<translation>Réseau nominal (PLMN)</translation>
</message>
<message>
<source>The country's three digits, and the network's two or three.</source>
<translation>Les trois chiffres du pays, et les deux ou trois du réseau.</translation>
</message>
<message>
<source>Video (MCVideo)</source>
<translation>Vidéo (MCVideo)</translation>
</message>
<message>
<source>Beside voice</source>
<translation>En plus de la voix</translation>
</message>
<message>
<source>Messages and files (MCData)</source>
<translation>Messages et fichiers (MCData)</translation>
</message>
<message>
<source>Name one at least</source>
<translation>Indiquez-en au moins un</translation>
</message>
<message>
<source>One on each line, or with commas</source>
<translation>Un par ligne, ou avec des virgules</translation>
</message>
<message>
<source>Dispatch, Fireground, Command</source>
<translation>Régulation, Intervention, Commandement</translation>
</message>
<message>
<source>Emergency calls go to the first. Everyone gets every group; you can change that afterwards under Talk groups.</source>
<translation>Les appels d'urgence vont au premier. Chacun reçoit tous les groupes ; vous pourrez le modifier ensuite dans Groupes de parole.</translation>
</message>
<message>
<source>The last is also used off-network</source>
<translation>Le dernier sert aussi hors réseau</translation>
</message>
<message>
<source>Handset to handset. Each person then needs a ProSe ID from your operator.</source>
<translation>De terminal à terminal. Chaque personne a alors besoin d'un ID ProSe de votre opérateur.</translation>
</message>
<message>
<source>Roles</source>
<translation>Rôles</translation>
</message>
<message>
<source>Firefighter, Officer</source>
<translation>Pompier, Officier</translation>
</message>
<message>
<source>People of one role share their talk groups and permissions.</source>
<translation>Les titulaires d'un rôle ont les mêmes groupes de parole et autorisations.</translation>
</message>
<message>
<source>Control room</source>
<translation>Salle opérationnelle</translation>
</message>
<message>
<source>Whom a private emergency call goes to. If you leave it empty, the caller chooses.</source>
<translation>Le destinataire d'un appel d'urgence privé. Si ce champ reste vide, l'appelant choisit.</translation>
</message>
<message>
<source>People and their handsets</source>
<translation>Les personnes et leurs terminaux</translation>
</message>
<message>
<source>Choose a spreadsheet with a row for each person: their name, their identity, their role and their handset's IMEI. You can also leave this empty, and add people later.</source>
<translation>Choisissez une feuille de calcul avec une ligne par personne : son nom, son identité, son rôle et l'IMEI de son terminal. Vous pouvez aussi laisser ce champ vide, et ajouter des personnes plus tard.</translation>
</message>
<message>
<source>Spreadsheet</source>
<translation>Feuille de calcul</translation>
</message>
<message>
<source>Save an empty one to fill in…</source>
<translation>Enregistrer un fichier à remplir…</translation>
</message>
<message>
<source>Rows: %1.</source>
<translation>Lignes : %1.</translation>
</message>
<message>
<source>It has these roles too, which will be added: %1</source>
<translation>Elle contient aussi ces rôles, qui seront ajoutés : %1</translation>
</message>
<message>
<source>Step %1 of %2</source>
<translation>Étape %1 sur %2</translation>
</message>
<message>
<source>Give your organisation's name</source>
<translation>Indiquez le nom de votre organisation</translation>
</message>
<message>
<source>%1 holds a workspace already. Choose another folder</source>
<translation>%1 contient déjà un espace de travail. Choisissez un autre dossier</translation>
</message>
<message>
<source>Choose a vendor's folder that holds XML files</source>
<translation>Choisissez un dossier de fournisseur contenant des fichiers XML</translation>
</message>
<message>
<source>More than the limit of %1 rows</source>
<translation>Limite de %1 lignes dépassée</translation>
</message>
<message>
<source>%1 (sheet %2)</source>
<translation>%1 (feuille %2)</translation>
</message>
<message>
<source>This is not a signer's key. The administrator gets it with `mcxconf keys public`</source>
<translation>Ce n'est pas une clé de signataire. L'administrateur l'obtient avec `mcxconf keys public`</translation>
</message>
<message>
<source>The file is empty</source>
<translation>Le fichier est vide</translation>
</message>
<message>
<source>Work from a bundle, and not from a workspace</source>
<translation>Travailler à partir d'un lot plutôt que d'un espace de travail</translation>
</message>
<message>
<source>XML source</source>
<translation>Source XML</translation>
</message>
<message>
<source>Edit the XML</source>
<translation>Modifier le XML</translation>
</message>
<message>
<source>Listening at %1, but the accounts of %2 device(s) name %3. Those UEs will call there, and not here</source>
<translation>En écoute sur %1, mais les comptes de %2 terminal(aux) désignent %3. Ces UE appelleront cette adresse-là, et non celle-ci</translation>
</message>
<message>
<source>This is an OMA DM server. A UE sends its messages here with POST</source>
<translation>Ceci est un serveur OMA DM. Un UE y envoie ses messages par POST</translation>
</message>
<message>
<source>Unplugged</source>
<translation>Débranché</translation>
</message>
<message>
<source>Kind</source>
<translation>Nature</translation>
</message>
<message>
<source>Place</source>
<translation>Emplacement</translation>
</message>
<message>
<source>Content</source>
<translation>Contenu</translation>
</message>
<message>
<source>This document has no extensions and no unknown content.</source>
<translation>Ce document n'a ni extension ni contenu inconnu.</translation>
</message>
<message>
<source>Apply</source>
<translation>Appliquer</translation>
</message>
<message>
<source>Content from later releases or from a vendor, and content that is not understood. It stays in the file, and does not reach the handset.</source>
<translation>Contenu de versions ultérieures ou d'un fournisseur, et contenu non reconnu. Il reste dans le fichier, et ne parvient pas au terminal.</translation>
</message>
<message>
<source>Extension</source>
<translation>Extension</translation>
</message>
<message>
<source>Unknown</source>
<translation>Inconnu</translation>
</message>
<message>
<source>%1 has no TLS. Use sips:, or allow plain connections</source>
<translation>%1 n'a pas de TLS. Utilisez sips: ou autorisez les connexions en clair</translation>
</message>
<message>
<source>No list around %1 numbers an &lt;x&gt; of %2</source>
<translation>Aucune liste englobant %1 ne numérote un &lt;x&gt; de %2</translation>
</message>
<message>
<source>A list has the format node and ends in &lt;x&gt;, and a leaf has another format</source>
<translation>Une liste a le format node et se termine par &lt;x&gt; ; une feuille a un autre format</translation>
</message>
<message>
<source>%1 holds no value</source>
<translation>%1 ne contient aucune valeur</translation>
</message>
<message>
<source>A paired list needs an earlier one with its path, inside no other list</source>
<translation>Une liste appariée exige une liste antérieure de même chemin, hors de toute autre liste</translation>
</message>
<message>
<source>Write the leaf %1 in full: %2</source>
<translation>Écrivez la feuille %1 en entier : %2</translation>
</message>
<message>
<source>%1 is not a leaf of %2. `mcxconf mapping` lists the leaves</source>
<translation>%1 n'est pas une feuille de %2. `mcxconf mapping` liste les feuilles</translation>
</message>
<message>
<source>%1 has more &lt;x&gt; than %2. Write &lt;1&gt; for a level that never repeats</source>
<translation>%1 a plus de &lt;x&gt; que %2. Écrivez &lt;1&gt; pour un niveau qui ne se répète jamais</translation>
</message>
<message>
<source>The device model has no such leaf.</source>
<translation>Le modèle de terminal n'a pas cette feuille.</translation>
</message>
<message>
<source>%1 is a leaf and cannot have the format node</source>
<translation>%1 est une feuille et ne peut pas avoir le format node</translation>
</message>
<message>
<source>The value of %1 cannot be given in %2</source>
<translation>La valeur de %1 ne peut pas être exprimée en %2</translation>
</message>
<message>
<source>%1 is a leaf, so %2 cannot lie below it</source>
<translation>%1 est une feuille : %2 ne peut pas se trouver en dessous</translation>
</message>
<message>
<source>More devices have such a fault here, each with a value of its own. `mcxconf ready IMEI` shows it</source>
<translation>D'autres terminaux ont ici un tel défaut, chacun avec sa propre valeur. `mcxconf ready IMEI` l'affiche</translation>
</message>
<message>
<source>This is not a PEM certificate</source>
<translation>Ce n'est pas un certificat PEM</translation>
</message>
<message>
<source>This is not a PEM private key without a passphrase</source>
<translation>Ce n'est pas une clé privée PEM sans phrase secrète</translation>
</message>
<message>
<source>This key does not belong to the certificate in %1</source>
<translation>Cette clé ne correspond pas au certificat de %1</translation>
</message>
<message>
<source>There is no such token. `mcxconf xcap token --list` shows their IDs</source>
<translation>Ce jeton n'existe pas. `mcxconf xcap token --list` affiche les ID des jetons</translation>
</message>
<message>
<source>Someone else has the login name %1</source>
<translation>Quelqu'un d'autre a le nom de connexion %1</translation>
</message>
<message>
<source>Not valid TOML: %1</source>
<translation>TOML non valide : %1</translation>
</message>
<message>
<source>must be text in quotation marks</source>
<translation>doit être un texte entre guillemets</translation>
</message>
<message>
<source>is missing</source>
<translation>est absent</translation>
</message>
<message>
<source>must be a whole number</source>
<translation>doit être un nombre entier</translation>
</message>
<message>
<source>must be true or false</source>
<translation>doit valoir true ou false</translation>
</message>
<message>
<source>must be a table</source>
<translation>doit être une table</translation>
</message>
<message>
<source>must be written in double square brackets</source>
<translation>doit être écrit entre doubles crochets</translation>
</message>
<message>
<source>The file is empty. It needs at least the line: format = 1</source>
<translation>Le fichier est vide. Il doit contenir au moins la ligne : format = 1</translation>
</message>
<message>
<source>must be at least 1</source>
<translation>doit valoir au moins 1</translation>
</message>
<message>
<source>This file is laid out in a way that only a text editor can change</source>
<translation>La structure de ce fichier ne peut être modifiée qu'avec un éditeur de texte</translation>
</message>
<message>
<source>The latest DM messages will be shown here, with secrets masked.</source>
<translation>Les derniers messages DM s'afficheront ici, avec les secrets masqués.</translation>
</message>
<message>
<source>it is deeper than the UE's limit of %1 levels</source>
<translation>sa profondeur dépasse la limite de %1 niveaux de l'UE</translation>
</message>
<message>
<source>it is longer than the UE's limit of %1 characters</source>
<translation>sa longueur dépasse la limite de %1 caractères de l'UE</translation>
</message>
<message>
<source>a name in it is longer than the UE's limit of %1 characters</source>
<translation>l'un de ses noms dépasse la limite de %1 caractères de l'UE</translation>
</message>
<message>
<source>Could not read %1: %2</source>
<translation>Impossible de lire %1 : %2</translation>
</message>
<message>
<source>Could not delete %1: %2</source>
<translation>Impossible de supprimer %1 : %2</translation>
</message>
<message>
<source>Could not write %1: %2</source>
<translation>Impossible d'écrire %1 : %2</translation>
</message>
<message>
<source>Some UEs cannot hold a named node beside a list's entries. Move or drop it in the device model</source>
<translation>Certains UE n'admettent pas de nœud nommé à côté des entrées d'une liste. Déplacez-le ou omettez-le dans le modèle de terminal</translation>
</message>
<message>
<source>Progress</source>
<translation>Progression</translation>
</message>
<message>
<source>No handset has connected yet.</source>
<translation>Aucun terminal ne s'est encore connecté.</translation>
</message>
<message>
<source>Setting</source>
<translation>Réglage</translation>
</message>
<message>
<source>What changes on the selected handset is listed here.</source>
<translation>Ce qui change sur le terminal sélectionné est listé ici.</translation>
</message>
<message>
<source>Do not unplug</source>
<translation>Ne pas débrancher</translation>
</message>
<message>
<source>Waiting</source>
<translation>En attente</translation>
</message>
<message>
<source>Cancelled</source>
<translation>Annulé</translation>
</message>
<message>
<source>Skipped</source>
<translation>Ignoré</translation>
</message>
<message>
<source>Cannot be read back</source>
<translation>Relecture impossible</translation>
</message>
<message>
<source>To add</source>
<translation>À ajouter</translation>
</message>
<message>
<source>To change</source>
<translation>À modifier</translation>
</message>
<message>
<source>To remove</source>
<translation>À retirer</translation>
</message>
<message>
<source>Emergency off</source>
<translation>Urgence désactivée</translation>
</message>
<message>
<source>Values</source>
<translation>Valeurs</translation>
</message>
<message>
<source>It refused that in its last push</source>
<translation>Il l'a refusé lors de la dernière programmation</translation>
</message>
<message>
<source>This turns off an emergency permission that the UE has now: %1</source>
<translation>Cette opération désactive une autorisation d'urgence dont l'UE dispose actuellement : %1</translation>
</message>
<message>
<source>The handset holds the MO %1, for which it now gets no document. A push empties it</source>
<translation>Le terminal contient le MO %1, pour lequel il ne reçoit plus de document. La programmation le vide</translation>
</message>
<message>
<source>The handset holds the MO %1, for which it now gets no document. A push leaves it as it is, since an online server may have written it. To remove it, clear the handset first</source>
<translation>Le terminal contient le MO %1, pour lequel il ne reçoit plus de document. La programmation le laisse tel quel, car un serveur en ligne a pu l'écrire. Pour le supprimer, effacez d'abord le terminal</translation>
</message>
<message>
<source>The UE does not take the optional %1, so the settings in it were left out. %2</source>
<translation>L'UE n'accepte pas l'élément facultatif %1 : les paramètres qu'il contient ont été omis. %2</translation>
</message>
<message>
<source>Writing with the device model's TNDS or Atomic option failed, so plain commands were used. %1</source>
<translation>L'écriture avec l'option TNDS ou Atomic du modèle de terminal a échoué : des commandes simples ont été utilisées. %1</translation>
</message>
<message>
<source>Read back, %1 is %2 and should be %3</source>
<translation>À la relecture, %1 est %2 au lieu d'être %3</translation>
</message>
<message>
<source>The UE did not add or delete %1</source>
<translation>L'UE n'a pas ajouté ou supprimé %1</translation>
</message>
<message>
<source>%1 more leaves are wrong</source>
<translation>Autres feuilles incorrectes : %1</translation>
</message>
<message>
<source>A value that could not be read was changed, and cannot be put back</source>
<translation>Une valeur qui n'a pas pu être lue a été modifiée, et ne peut pas être rétablie</translation>
</message>
<message>
<source>After restoring, %1 is %2 and was %3</source>
<translation>Après restauration, %1 est %2 alors qu'il était %3</translation>
</message>
<message>
<source>Another mcxconf keeps changing this workspace. Try again when it has finished</source>
<translation>Un autre mcxconf ne cesse de modifier cet espace de travail. Réessayez quand il aura terminé</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet. Enrol it with `mcxconf enrol %1 --user ID`</source>
<translation>L'IMEI %1 n'est pas dans le parc. Inscrivez-le avec `mcxconf enrol %1 --user ID`</translation>
</message>
<message>
<source>There is no device model %1: the file %2 does not exist</source>
<translation>Il n'y a pas de modèle de terminal %1 : le fichier %2 n'existe pas</translation>
</message>
<message>
<source>A document of this name exists already</source>
<translation>Un document de ce nom existe déjà</translation>
</message>
<message>
<source>This file has been changed meanwhile. Nothing was changed; try again</source>
<translation>Ce fichier a changé entre-temps. Rien n'a été modifié ; réessayez</translation>
</message>
<message>
<source>This is the same file as %1, through a link, and the change is meant for only one of them. Replace the link with a copy</source>
<translation>Ce fichier est le même que %1, par un lien, et la modification ne vise que l'un des deux. Remplacez le lien par une copie</translation>
</message>
<message>
<source>Done: %1</source>
<translation>Effectué : %1</translation>
</message>
<message>
<source>The workspace (default: the current folder)</source>
<translation>L'espace de travail (par défaut : le dossier courant)</translation>
</message>
<message>
<source>Overview</source>
<translation>Synthèse</translation>
</message>
<message>
<source>Add a person…</source>
<translation>Ajouter une personne…</translation>
</message>
<message>
<source>Import people…</source>
<translation>Importer des personnes…</translation>
</message>
<message>
<source>New talk group…</source>
<translation>Nouveau groupe…</translation>
</message>
<message>
<source>New role…</source>
<translation>Nouveau rôle…</translation>
</message>
<message>
<source>Change a server's address…</source>
<translation>Changer l'adresse d'un serveur…</translation>
</message>
<message>
<source>Take members from the fleet…</source>
<translation>Prendre les membres dans le parc…</translation>
</message>
<message>
<source>Export a bundle…</source>
<translation>Exporter un lot…</translation>
</message>
<message>
<source>Save a report…</source>
<translation>Enregistrer un rapport…</translation>
</message>
<message>
<source>Go to Push</source>
<translation>Aller à Programmer</translation>
</message>
<message>
<source>Go to Documents</source>
<translation>Aller à Documents</translation>
</message>
<message>
<source>Workspace settings…</source>
<translation>Paramètres de l'espace de travail…</translation>
</message>
<message>
<source>Upgrade the workspace…</source>
<translation>Mettre à niveau l'espace de travail…</translation>
</message>
<message>
<source>Device models…</source>
<translation>Modèles de terminal…</translation>
</message>
<message>
<source>Keys and accounts…</source>
<translation>Clés et comptes…</translation>
</message>
<message>
<source>Pull from the online CMS…</source>
<translation>Récupérer depuis le CMS en ligne…</translation>
</message>
<message>
<source>Publish to the online CMS…</source>
<translation>Publier sur le CMS en ligne…</translation>
</message>
<message>
<source>Serve by XCAP…</source>
<translation>Servir par XCAP…</translation>
</message>
<message>
<source>Tokens…</source>
<translation>Jetons…</translation>
</message>
<message>
<source>Some documents have changes that are not saved. Only what is saved is used.</source>
<translation>Certains documents ont des modifications non enregistrées. Seul ce qui est enregistré est utilisé.</translation>
</message>
<message>
<source>Go on without them</source>
<translation>Continuer sans elles</translation>
</message>
<message>
<source>Serve by XCAP</source>
<translation>Servir par XCAP</translation>
</message>
<message>
<source>For apps that fetch their documents themselves, and have no DM client.</source>
<translation>Pour les applications qui récupèrent elles-mêmes leurs documents, et n'ont pas de client DM.</translation>
</message>
<message>
<source>Without TLS</source>
<translation>Sans TLS</translation>
</message>
<message>
<source>Initial settings need no token</source>
<translation>Paramètres initiaux sans jeton</translation>
</message>
<message>
<source>Tell apps of changes (SIP subscriptions)</source>
<translation>Informer les applications des changements (abonnements SIP)</translation>
</message>
<message>
<source>SIP port</source>
<translation>Port SIP</translation>
</message>
<message>
<source>Serving at</source>
<translation>Servi sur</translation>
</message>
<message>
<source>Cannot write the file: %1</source>
<translation>Impossible d'écrire le fichier : %1</translation>
</message>
<message>
<source>The disk did not confirm that it has stored this: %1</source>
<translation>Le disque n'a pas confirmé l'enregistrement : %1</translation>
</message>
<message>
<source>This is a link to %1, which cannot be reached: %2</source>
<translation>C'est un lien vers %1, qui est inaccessible : %2</translation>
</message>
<message>
<source>Cannot read the folder: %1</source>
<translation>Impossible de lire le dossier : %1</translation>
</message>
<message>
<source>This is a folder, not a file</source>
<translation>Il s'agit d'un dossier, pas d'un fichier</translation>
</message>
<message>
<source>Cannot create the folder</source>
<translation>Impossible de créer le dossier</translation>
</message>
<message>
<source>Larger than the limit of %1 KiB</source>
<translation>Dépasse la limite de %1 Kio</translation>
</message>
<message>
<source>Larger than the limit of %1 MiB</source>
<translation>Dépasse la limite de %1 Mio</translation>
</message>
<message>
<source>There are more %1 than the limit of %2, and one more for each %3 bytes</source>
<translation>Les %1 dépassent la limite de %2, plus 1 par tranche de %3 octets</translation>
</message>
<message>
<source>This %1 has format %2, and this mcxconf reads up to format %3. Install a newer mcxconf</source>
<translation>Ce contenu (%1) est au format %2, or ce mcxconf ne lit que jusqu'au format %3. Installez un mcxconf plus récent</translation>
</message>
<message>
<source>%1 (%2 times)</source>
<translation>%1 (%2 fois)</translation>
</message>
<message>
<source>%1 (%2 times, on lines %3)</source>
<translation>%1 (%2 fois, aux lignes %3)</translation>
</message>
<message>
<source>The check digit of IMEI %1 is wrong, so one of its digits is mistyped</source>
<translation>Le chiffre de contrôle de l'IMEI %1 est incorrect : l'un de ses chiffres est mal saisi</translation>
</message>
<message>
<source>values</source>
<translation>valeurs</translation>
</message>
<message>
<source>Not valid JSON: %1</source>
<translation>JSON non valide : %1</translation>
</message>
<message>
<source>Not a JSON object</source>
<translation>Ce n'est pas un objet JSON</translation>
</message>
<message>
<source>This is not a %1: it names no format</source>
<translation>Ce contenu n'est pas du type attendu (%1) : il n'indique aucun format</translation>
</message>
<message>
<source>Cannot derive a key from the passphrase</source>
<translation>Impossible de dériver une clé de la phrase secrète</translation>
</message>
<message>
<source>This is not a file that mcxconf encrypted</source>
<translation>Ce fichier n'a pas été chiffré par mcxconf</translation>
</message>
<message>
<source>encrypted file</source>
<translation>fichier chiffré</translation>
</message>
<message>
<source>The passphrase is wrong, or the file was changed</source>
<translation>La phrase secrète est incorrecte, ou le fichier a été modifié</translation>
</message>
<message>
<source>The file was changed or cut short</source>
<translation>Le fichier a été modifié ou tronqué</translation>
</message>
<message>
<source>%1 is not a known setting</source>
<translation>%1 n'est pas un paramètre connu</translation>
</message>
<message>
<source>%1 was changed after the bundle was signed</source>
<translation>%1 a été modifié après la signature du lot</translation>
</message>
<message>
<source>%1, edited</source>
<translation>%1, modifié</translation>
</message>
<message>
<source>It holds no accounts: it can be flashed, but a technician cannot push from it</source>
<translation>Il ne contient aucun compte : il peut être flashé, mais un technicien ne peut pas s'en servir pour programmer des UE</translation>
</message>
<message>
<source>This folder is not empty. Choose a new one, so that no old file is flashed by mistake</source>
<translation>Ce dossier n'est pas vide. Choisissez-en un nouveau, pour ne pas flasher un ancien fichier par erreur</translation>
</message>
<message>
<source>Lost: %1</source>
<translation>Perte : %1</translation>
</message>
<message>
<source>No longer ready with this change</source>
<translation>N'est plus prêt après cette modification</translation>
</message>
<message>
<source>New, and not ready yet</source>
<translation>Nouveau, et pas encore prêt</translation>
</message>
<message>
<source>Gained: %1</source>
<translation>Gain : %1</translation>
</message>
<message>
<source>No device has %1 in the column %2</source>
<translation>Aucun terminal n'a %1 dans la colonne %2</translation>
</message>
<message>
<source>There is no device to export</source>
<translation>Aucun terminal à exporter</translation>
</message>
<message>
<source>The signer %1 is not among the trusted ones</source>
<translation>Le signataire %1 ne fait pas partie des signataires de confiance</translation>
</message>
<message>
<source>The default profile is number %1 of %2, who has no profile with that number</source>
<translation>Le profil par défaut est le numéro %1 de %2, qui n'a aucun profil de ce numéro</translation>
</message>
<message>
<source>The default profile belongs to %1, who has no profile</source>
<translation>Le profil par défaut appartient à %1, qui n'a aucun profil</translation>
</message>
<message>
<source>The user already has a profile with this number, in %1</source>
<translation>L'utilisateur a déjà un profil de ce numéro, dans %1</translation>
</message>
<message>
<source>Only one of a user's profiles may be pre-selected, and %1 already is</source>
<translation>Un seul profil par utilisateur peut être présélectionné, et %1 l'est déjà</translation>
</message>
<message>
<source>The group %1 has no document, so the UE gets none of its settings</source>
<translation>Le groupe %1 n'a pas de document : l'UE ne reçoit aucun de ses paramètres</translation>
</message>
<message>
<source>The group %1 in %2 does not list this user as a member</source>
<translation>Le groupe %1 dans %2 ne compte pas cet utilisateur parmi ses membres</translation>
</message>
<message>
<source>%1 is not a document type. The types are: %2</source>
<translation>%1 n'est pas un type de document. Les types sont : %2</translation>
</message>
<message>
<source>The group has no list of members</source>
<translation>Le groupe n'a pas de liste de membres</translation>
</message>
<message>
<source>%1 is a member because their profile names the group. Take the group out of that</source>
<translation>%1 est membre parce que son profil nomme le groupe. Retirez le groupe de ce profil</translation>
</message>
<message>
<source>no namespace</source>
<translation>aucun espace de noms</translation>
</message>
<message>
<source>the namespace %1</source>
<translation>l'espace de noms %1</translation>
</message>
<message>
<source>The root element &lt;%1&gt; in %2 is not that of a TS 24.484 or TS 24.481 document</source>
<translation>L'élément racine &lt;%1&gt; (%2) n'est pas celui d'un document TS 24.484 ou TS 24.481</translation>
</message>
<message>
<source>Its namespace should be %1</source>
<translation>Son espace de noms devrait être %1</translation>
</message>
<message>
<source>&lt;%1&gt; should come before &lt;%2&gt;</source>
<translation>&lt;%1&gt; devrait précéder &lt;%2&gt;</translation>
</message>
<message>
<source>%1 repeats the one on line %2</source>
<translation>%1 répète celui de la ligne %2</translation>
</message>
<message>
<source>%1 may occur once, and is also on line %2, so it is not clear which applies</source>
<translation>%1 ne peut figurer qu'une fois, mais se trouve aussi à la ligne %2 : impossible de savoir lequel s'applique</translation>
</message>
<message>
<source>&lt;%1&gt; lacks %2, which the standard requires</source>
<translation>Dans &lt;%1&gt;, il manque %2, exigé par la norme</translation>
</message>
<message>
<source>&lt;%1&gt; is not known but must be understood, so the standard has the whole group ignored. Remove it, or its attribute must-understand</source>
<translation>&lt;%1&gt; est inconnu mais doit être compris : la norme impose donc d'ignorer tout le groupe. Supprimez-le, ou supprimez son attribut must-understand</translation>
</message>
<message>
<source>&lt;%1&gt; does not follow the schema: %2</source>
<translation>&lt;%1&gt; ne respecte pas le schéma : %2</translation>
</message>
<message>
<source>a hexadecimal number</source>
<translation>un nombre hexadécimal</translation>
</message>
<message>
<source>a duration without months or years</source>
<translation>une durée sans mois ni années</translation>
</message>
<message>
<source>a whole number</source>
<translation>un nombre entier</translation>
</message>
<message>
<source>%1 from %2 to %3</source>
<translation>%1 de %2 à %3</translation>
</message>
<message>
<source>%1 of at least %2</source>
<translation>%1 d'au moins %2</translation>
</message>
<message>
<source>%1 of at most %2</source>
<translation>%1 d'au plus %2</translation>
</message>
<message>
<source>true or false</source>
<translation>true ou false</translation>
</message>
<message>
<source>a duration such as PT30S</source>
<translation>une durée telle que PT30S</translation>
</message>
<message>
<source>pairs of hexadecimal digits</source>
<translation>des paires de chiffres hexadécimaux</translation>
</message>
<message>
<source>Nobody in the fleet is called %1</source>
<translation>Personne dans le parc ne s'appelle %1</translation>
</message>
<message>
<source>Several people are called %1. Name one by their identity</source>
<translation>Plusieurs personnes s'appellent %1. Désignez-en une par son identité</translation>
</message>
<message>
<source>Cannot rename the file</source>
<translation>Impossible de renommer le fichier</translation>
</message>
<message>
<source>IMEI %1 is in the fleet already, for %2</source>
<translation>L'IMEI %1 est déjà dans le parc, pour %2</translation>
</message>
<message>
<source>IMEI %1 has no user</source>
<translation>L'IMEI %1 n'a pas d'utilisateur</translation>
</message>
<message>
<source>The device was not enrolled</source>
<translation>Le terminal n'a pas été inscrit</translation>
</message>
<message>
<source>With their role this person loses their own profiles, and the groups and the emergency group in them. Give these again with `mcxconf group give`</source>
<translation>Avec son rôle, cette personne perd ses propres profils, ainsi que les groupes et le groupe d'urgence qu'ils contiennent. Attribuez-les de nouveau avec `mcxconf group give`</translation>
</message>
<message>
<source>No longer ready with this change: its state becomes %1</source>
<translation>N'est plus prêt après cette modification : son état devient %1</translation>
</message>
<message>
<source>This change takes away: %1</source>
<translation>Cette modification retire : %1</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet, and no column is named "user". Add that column, or say which it is</source>
<translation>L'IMEI %1 n'est pas dans le parc, et aucune colonne ne s'appelle "user". Ajoutez cette colonne, ou indiquez laquelle c'est</translation>
</message>
<message>
<source>IMEI %1 is the second IMEI of a handset that another row lists</source>
<translation>L'IMEI %1 est le second IMEI d'un terminal listé sur une autre ligne</translation>
</message>
<message>
<source>IMEI %1 is in the sheet %2 too</source>
<translation>L'IMEI %1 figure aussi dans la feuille %2</translation>
</message>
<message>
<source>The file lists no device, and would empty the fleet</source>
<translation>Le fichier ne liste aucun terminal, et viderait le parc</translation>
</message>
<message>
<source>IMEI %1 was lost, and its account was ended. Take its row out, unless it is back in the right hands</source>
<translation>L'IMEI %1 a été perdu, et son compte a été clos. Retirez sa ligne, sauf s'il est revenu entre de bonnes mains</translation>
</message>
<message>
<source>Readiness was not checked</source>
<translation>L'aptitude n'a pas été vérifiée</translation>
</message>
<message>
<source>The members stay written out: the fleet would add %1, whose profile names the group</source>
<translation>Les membres restent énumérés un à un : le parc ajouterait %1, dont le profil nomme le groupe</translation>
</message>
<message>
<source>The members stay written out: nobody in the fleet has a profile that names the group</source>
<translation>Les membres restent énumérés un à un : personne dans le parc n'a de profil qui nomme le groupe</translation>
</message>
<message>
<source>The members stay written out: their IDs are not written as in the fleet</source>
<translation>Les membres restent énumérés un à un : leurs ID ne sont pas écrits comme dans le parc</translation>
</message>
<message>
<source>Listed</source>
<translation>Listé</translation>
</message>
<message>
<source>Joined at once</source>
<translation>Rejoint d'office</translation>
</message>
<message>
<source>Emergency target</source>
<translation>Cible d'urgence</translation>
</message>
<message>
<source>Video or data emergencies</source>
<translation>Urgences vidéo ou données</translation>
</message>
<message>
<source>Video or data only</source>
<translation>Vidéo ou données seules</translation>
</message>
<message>
<source>No column has the header %1. The headers are: %2</source>
<translation>Aucune colonne n'a l'en-tête %1. Les en-têtes sont : %2</translation>
</message>
<message>
<source>The user %1 is no URI. Did you mean %2?</source>
<translation>L'utilisateur %1 n'est pas un URI. Vouliez-vous dire %2 ?</translation>
</message>
<message>
<source>The user %1 is no URI. The column must hold identities, such as sip:name@example.org, or nothing for a spare</source>
<translation>L'utilisateur %1 n'est pas un URI. La colonne doit contenir des identités, comme sip:name@example.org, ou rien pour un terminal en réserve</translation>
</message>
<message>
<source>This file is no workbook, and has no sheets</source>
<translation>Ce fichier n'est pas un classeur, et n'a pas de feuilles</translation>
</message>
<message>
<source>There is no sheet %1. The sheets are: %2</source>
<translation>Il n'y a pas de feuille %1. Les feuilles sont : %2</translation>
</message>
<message>
<source>The sheets %1 all list devices, and those of a sheet that is left out would be removed. Name each sheet to read with --sheet</source>
<translation>Les feuilles %1 listent toutes des terminaux, et ceux d'une feuille omise seraient retirés. Nommez chaque feuille à lire avec --sheet</translation>
</message>
<message>
<source>The sheet %1 also lists devices. Only %2 was read</source>
<translation>La feuille de calcul %1 liste aussi des terminaux. Seule %2 a été lue</translation>
</message>
<message>
<source>The cell %1 holds a control character</source>
<translation>La cellule %1 contient un caractère de contrôle</translation>
</message>
<message>
<source>%1 is no identity. Write it as sip:name@example.org</source>
<translation>%1 n'est pas une identité. Écrivez-la sous la forme sip:name@example.org</translation>
</message>
<message>
<source>%1 has this identity already, so this becomes their second handset</source>
<translation>%1 a déjà cette identité : ce sera donc son second terminal</translation>
</message>
<message>
<source>A profile makes the name %1 from a column of the fleet, for %2 handset(s) such as that of %3. Change their cells instead</source>
<translation>Un profil forme le nom %1 à partir d'une colonne du parc, pour des terminaux (%2) comme celui de %3. Modifiez plutôt leurs cellules</translation>
</message>
<message>
<source>The workspace has no initial configuration with its servers, or names no domain. Add these first</source>
<translation>L'espace de travail n'a pas de configuration initiale avec ses serveurs, ou ne nomme aucun domaine. Ajoutez-les d'abord</translation>
</message>
<message>
<source>%1 cannot be a name. Write it on one line, with single spaces and no {{</source>
<translation>%1 ne peut pas être un nom. Écrivez-le sur une ligne, avec des espaces simples et sans {{</translation>
</message>
<message>
<source>%1 is already a user or a group, and the two would become one</source>
<translation>%1 est déjà un utilisateur ou un groupe, et les deux n'en feraient plus qu'un</translation>
</message>
<message>
<source>The old handset got this document, and the new one does not. If it should, name it here</source>
<translation>L'ancien terminal recevait ce document, mais pas le nouveau. S'il doit le recevoir, nommez-le ici</translation>
</message>
<message>
<source>The old handset's account is ended all the same</source>
<translation>Le compte de l'ancien terminal est quand même clos</translation>
</message>
<message>
<source>%1 UE(s) were last seen with an old account: %2. Whoever has that can still configure them, and without the old key you cannot replace it in a push. Install a new account in each by hand, or take the old key back from an older backup with `mcxconf keys restore --force`, and push</source>
<translation>%1 UE avaient un ancien compte la dernière fois : %2. Quiconque le détient peut encore les configurer, et sans l'ancienne clé une programmation ne peut pas le remplacer. Installez à la main un nouveau compte dans chacun, ou reprenez l'ancienne clé d'une sauvegarde antérieure avec `mcxconf keys restore --force`, puis programmez</translation>
</message>
<message>
<source>%1 UE(s) have not been seen, and so may still have an old account: %2</source>
<translation>%1 UE n'ont pas été vus et ont donc peut-être encore un ancien compte : %2</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet. Is it mistyped?</source>
<translation>L'IMEI %1 n'est pas dans le parc. Est-ce une faute de frappe ?</translation>
</message>
<message>
<source>If that is lost, --force retires the missing key</source>
<translation>Si elle est perdue, --force retire la clé manquante</translation>
</message>
<message>
<source>%1 UE(s) have a factory account, which stays as it is: %2. Rotate each with --imei</source>
<translation>%1 UE ont un compte d'usine, qui reste tel quel : %2. Renouvelez chacun avec --imei</translation>
</message>
<message>
<source>A role is a folder, so its name cannot start with a dot or hold a slash: %1</source>
<translation>Un rôle est un dossier, son nom ne peut donc ni commencer par un point ni contenir de barre oblique : %1</translation>
</message>
<message>
<source>The role %1 exists already</source>
<translation>Le rôle %1 existe déjà</translation>
</message>
<message>
<source>There is no role %1. The roles are: %2</source>
<translation>Il n'y a pas de rôle %1. Les rôles sont : %2</translation>
</message>
<message>
<source>A role needs a group for its emergency calls</source>
<translation>Un rôle a besoin d'un groupe pour ses appels d'urgence</translation>
</message>
<message>
<source>The role gets no %1 profile, since its emergency group does not carry that service</source>
<translation>Le rôle ne reçoit pas de profil %1, car son groupe d'urgence n'offre pas ce service</translation>
</message>
<message>
<source>Its people need another role than the one that is removed</source>
<translation>Ses personnes ont besoin d'un autre rôle que celui qui est supprimé</translation>
</message>
<message>
<source>%1 has the role %2. Say with --move-to which role its people get</source>
<translation>%1 a le rôle %2. Indiquez avec --move-to quel rôle reçoivent ses titulaires</translation>
</message>
<message>
<source>With another server ID every handset needs a new account, entered by hand</source>
<translation>Avec un autre ID de serveur, chaque terminal a besoin d'un nouveau compte, saisi à la main</translation>
</message>
<message>
<source>Say why this is accepted</source>
<translation>Indiquez pourquoi cela est accepté</translation>
</message>
<message>
<source>This reaches more than %1 handsets, which is too many to accept one by one</source>
<translation>Cela touche plus de %1 terminaux, trop pour les accepter un par un</translation>
</message>
<message>
<source>The servers' paths, their SIP addresses and the names of the data connections are the usual ones. Compare them with your operator's before you issue handsets</source>
<translation>Les chemins des serveurs, leurs adresses SIP et les noms des connexions de données sont ceux d'usage. Comparez-les à ceux de votre opérateur avant de mettre des terminaux en service</translation>
</message>
<message>
<source>The domain is %1, but should be a name such as fire.example.org</source>
<translation>Le domaine est %1, mais devrait être un nom comme fire.example.org</translation>
</message>
<message>
<source>The server is %1, but should be a URL such as https://mcx.example.org</source>
<translation>Le serveur est %1, mais devrait être une URL comme https://mcx.example.org</translation>
</message>
<message>
<source>The PLMN is %1, but should be the 5 or 6 digits of the country and the network, such as 26201</source>
<translation>Le PLMN est %1, mais devrait être formé des 5 ou 6 chiffres du pays et du réseau, par exemple 26201</translation>
</message>
<message>
<source>A workspace needs one role and one group at least</source>
<translation>Un espace de travail a besoin d'au moins un rôle et un groupe</translation>
</message>
<message>
<source>This document needs the group %1. Name another here first</source>
<translation>Ce document a besoin du groupe %1. Nommez-en d'abord un autre ici</translation>
</message>
<message>
<source>This document must name a group, and now names %1</source>
<translation>Ce document doit nommer un groupe, et nomme désormais %1</translation>
</message>
<message>
<source>Several groups are called %1. Name one by its ID, which `mcxconf group list` shows</source>
<translation>Plusieurs groupes s'appellent %1. Désignez-en un par son ID, que montre `mcxconf group list`</translation>
</message>
<message>
<source>There is no group %1. `mcxconf group list` shows them</source>
<translation>Il n'y a pas de groupe %1. `mcxconf group list` montre les groupes</translation>
</message>
<message>
<source>The workspace names no domain, so the group needs its whole ID, such as sip:name@example.org</source>
<translation>L'espace de travail ne nomme aucun domaine, il faut donc l'ID complet du groupe, comme sip:name@example.org</translation>
</message>
<message>
<source>The group %1 exists already</source>
<translation>Le groupe %1 existe déjà</translation>
</message>
<message>
<source>The group gets off-network addresses that are free in this workspace. If other organisations work on the same channel, agree on them</source>
<translation>Le groupe reçoit des adresses hors réseau qui sont libres dans cet espace de travail. Si d'autres organisations travaillent sur le même canal, convenez-en avec elles</translation>
</message>
<message>
<source>In workspace format 1 a group's members cannot come from the fleet. Run `mcxconf upgrade` first</source>
<translation>Au format 1 de l'espace de travail, les membres d'un groupe ne peuvent pas venir du parc. Lancez d'abord `mcxconf upgrade`</translation>
</message>
<message>
<source>This member entry now stands for the handset's own user. In format 2 it stands for everyone whose profiles name the group, so handsets get them all, unless members = "needed" is set under [handsets]</source>
<translation>Cette entrée de membre représente actuellement l'utilisateur du terminal. Au format 2, elle représente tous ceux dont les profils nomment le groupe ; les terminaux les reçoivent donc tous, sauf si members = "needed" est défini sous [handsets]</translation>
</message>
<message>
<source>The format's line was not found. Write format = %1 at the top yourself</source>
<translation>La ligne du format est introuvable. Écrivez vous-même format = %1 en tête du fichier</translation>
</message>
<message>
<source>This file was not made for the device model %1, which has no %2. TNDS is taken as it is, and not converted</source>
<translation>Ce fichier n'a pas été produit pour le modèle de terminal %1, qui n'a pas de %2. Le TNDS est repris tel quel, sans conversion</translation>
</message>
<message>
<source>This TNDS file holds no MCS object</source>
<translation>Ce fichier TNDS ne contient aucun objet MCS</translation>
</message>
<message>
<source>%1 is a second %2 MO</source>
<translation>%1 est un second MO %2</translation>
</message>
<message>
<source>They are read through the table of retired paths</source>
<translation>Ils sont lus à l'aide de la table des anciens chemins</translation>
</message>
<message>
<source>Both a document and a TNDS file give the %1 MO</source>
<translation>Le MO %1 est fourni à la fois par un document et par un fichier TNDS</translation>
</message>
<message>
<source>%1 is described twice, here and in %2. Import only one</source>
<translation>%1 est décrit deux fois, ici et dans %2. N'en importez qu'un</translation>
</message>
<message>
<source>%1 does not have the identifier of a TS 24.483 MO, and was taken for %2</source>
<translation>%1 n'a pas l'identifiant d'un MO de TS 24.483, et a été interprété comme %2</translation>
</message>
<message>
<source>%1 has names of Release 14, in which these had another unit: %2. Ask the maker, and set `unit` in the model if it differs</source>
<translation>%1 porte des noms de la Release 14, où ces valeurs avaient une autre unité : %2. Renseignez-vous auprès du fabricant, et indiquez `unit` dans le modèle si elle diffère</translation>
</message>
<message>
<source>This DDF holds no MCS object: no node has the identifier or the leaves of a TS 24.483 MO</source>
<translation>Ce DDF ne contient aucun objet MCS : aucun nœud n'a l'identifiant ou les feuilles d'un MO de TS 24.483</translation>
</message>
<message>
<source>%1 is %2, but its leaf %3 holds %4</source>
<translation>%1 vaut %2, mais sa feuille %3 accepte %4</translation>
</message>
<message>
<source>%1 to %2</source>
<translation>de %1 à %2</translation>
</message>
<message>
<source>a whole number from %1 to %2</source>
<translation>un nombre entier de %1 à %2</translation>
</message>
<message>
<source>The document counts seconds, so the value may have been meant as milliseconds</source>
<translation>Le document compte en secondes : la valeur a peut-être été saisie en millisecondes</translation>
</message>
<message>
<source>%1 is %2, which the UE gets rounded down to %3</source>
<translation>%1 vaut %2, que l'UE reçoit arrondi à la valeur inférieure, %3</translation>
</message>
<message>
<source>%1 is %2, but the UE gets %3, the lowest limit that its leaf can hold</source>
<translation>%1 vaut %2, mais l'UE reçoit %3, la plus basse limite que sa feuille accepte</translation>
</message>
<message>
<source>%1 is %2, which the UE gets rounded up to %3</source>
<translation>%1 vaut %2, que l'UE reçoit arrondi à la valeur supérieure, %3</translation>
</message>
<message>
<source>no carriage return, which a DM message cannot carry</source>
<translation>un texte sans retour chariot, caractère qu'un message DM ne peut pas transporter</translation>
</message>
<message>
<source>a value of the format %1</source>
<translation>une valeur au format %1</translation>
</message>
<message>
<source>This profile is disabled and another is not. The UE has one Status for all of them, so it does not get this one</source>
<translation>Ce profil est désactivé et un autre ne l'est pas. L'UE n'a qu'un Status pour tous les profils : il ne reçoit donc pas celui-ci</translation>
</message>
<message>
<source>The device model %1 has no %2 MO, so this document is not sent</source>
<translation>Le modèle de terminal %1 n'a pas de MO %2 : ce document n'est pas envoyé</translation>
</message>
<message>
<source>A UE holds one %1, and %2 is one too</source>
<translation>Un UE ne contient qu'un document de type « %1 », et %2 en est déjà un</translation>
</message>
<message>
<source>The device model %1 has no leaf for these, so the handset will lack them: %2</source>
<translation>Le modèle de terminal %1 n'a pas de feuille pour ces éléments, qui manqueront donc au terminal : %2</translation>
</message>
<message>
<source>This rule ended at %1, so it grants nothing</source>
<translation>Cette règle a pris fin le %1 : elle n'accorde rien</translation>
</message>
<message>
<source>This rule ends at %1. A handset cannot hold dates, so it keeps the rule's permissions until it is pushed again after that</source>
<translation>Cette règle prend fin le %1. Un terminal ne peut pas stocker de dates : il garde les autorisations de la règle jusqu'à ce qu'il soit reprogrammé après cette date</translation>
</message>
<message>
<source>This rule starts at %1. A handset cannot hold dates, so it lacks the rule's permissions until it is pushed again after that</source>
<translation>Cette règle prend effet le %1. Un terminal ne peut pas stocker de dates : il n'a pas les autorisations de la règle tant qu'il n'est pas reprogrammé après cette date</translation>
</message>
<message>
<source>must be a URI in the management tree, such as ./MCS</source>
<translation>doit être un URI de l'arbre de gestion, tel que ./MCS</translation>
</message>
<message>
<source>must be from 1 to %1</source>
<translation>doit être entre 1 et %1</translation>
</message>
<message>
<source>%1 is not a path in a %2 document</source>
<translation>%1 n'est pas un chemin d'un document %2</translation>
</message>
<message>
<source>Write `drop = true` to keep a leaf out</source>
<translation>Écrivez `drop = true` pour exclure une feuille</translation>
</message>
<message>
<source>The documents give no value for %1 of the leaves that TS 24.483 requires, so the handset will lack them: %2</source>
<translation>Les documents ne donnent aucune valeur pour %1 des feuilles exigées par TS 24.483. Il manquera donc au terminal : %2</translation>
</message>
<message>
<source>`mcxconf plan` lists them all</source>
<translation>`mcxconf plan` les liste toutes</translation>
</message>
<message>
<source>These MOs have the old layout of mcxconf 0.1.0 or of the model release-14, and not that of TS 24.483 V18: %1. %2</source>
<translation>Ces MO ont l'ancienne structure de mcxconf 0.1.0 ou du modèle release-14, et non celle de TS 24.483 V18 : %1. %2</translation>
</message>
<message>
<source>The path is that of TS 24.483 V18.2.0.</source>
<translation>Le chemin est celui de TS 24.483 V18.2.0.</translation>
</message>
<message>
<source>The path is quoted from TS 24.483 elsewhere.</source>
<translation>Le chemin est cité d'après TS 24.483 par une autre source.</translation>
</message>
<message>
<source>An open-source MCPTT client, the MCOP SDK, reads this path.</source>
<translation>Un client MCPTT open source, le MCOP SDK, lit ce chemin.</translation>
</message>
<message>
<source>TS 24.484 names the leaf; its parents are deduced.</source>
<translation>TS 24.484 nomme la feuille ; ses parents sont déduits.</translation>
</message>
<message>
<source>TS 24.483 has no such leaf, so the path is mcxconf's own.</source>
<translation>TS 24.483 n'a pas cette feuille : le chemin est propre à mcxconf.</translation>
</message>
<message>
<source>The path comes from a DDF imported into the device model.</source>
<translation>Le chemin provient d'un DDF importé dans le modèle de terminal.</translation>
</message>
<message>
<source>The path was written into the device model by hand.</source>
<translation>Le chemin a été saisi à la main dans le modèle de terminal.</translation>
</message>
<message>
<source>The handset will lack %1</source>
<translation>Il manquera au terminal : %1</translation>
</message>
<message>
<source>The handset is not affected</source>
<translation>Le terminal n'est pas concerné</translation>
</message>
<message>
<source>The path %1 must start with /&lt;x&gt;/, the root of the MO</source>
<translation>Le chemin %1 doit commencer par /&lt;x&gt;/, la racine du MO</translation>
</message>
<message>
<source>%1 is not a node name</source>
<translation>%1 n'est pas un nom de nœud</translation>
</message>
<message>
<source>%1 is in none of the MCS objects, and is left out</source>
<translation>%1 n'appartient à aucun objet MCS, et est omis</translation>
</message>
<message>
<source>MOs do not say which devices they are for, so this document names a device that does not exist. Name the right ones in it, or remove &lt;%1&gt; to give it to all</source>
<translation>Les MO n'indiquent pas à quels terminaux ils sont destinés : ce document désigne donc un terminal qui n'existe pas. Indiquez-y les bons, ou supprimez &lt;%1&gt; pour l'attribuer à tous</translation>
</message>
<message>
<source>MOs hold the permissions and limits of one device's user. This document gives them to every member of the group, and to nobody else. Check that this is right</source>
<translation>Les MO contiennent les autorisations et les limites de l'utilisateur d'un seul terminal. Ce document les attribue à tous les membres du groupe, et à personne d'autre. Vérifiez que c'est correct</translation>
</message>
<message>
<source>MOs hold the permissions and limits of one device's user. This document gives them to %1 alone</source>
<translation>Les MO contiennent les autorisations et les limites de l'utilisateur d'un seul terminal. Ce document ne les attribue qu'à %1</translation>
</message>
<message>
<source>The documents would not give %1 the same value again</source>
<translation>Les documents ne redonneraient pas la même valeur à %1</translation>
</message>
<message>
<source>%1 lacks %2 leaves that have a default, which the documents will give them</source>
<translation>Il manque à %1 %2 feuilles ayant une valeur par défaut, que les documents leur attribueront</translation>
</message>
<message>
<source>No type of document has a value at %1</source>
<translation>Aucun type de document n'a de valeur à l'emplacement %1</translation>
</message>
<message>
<source>MOs do not carry the domain, so %1 was written. Check that it is right</source>
<translation>Les MO ne contiennent pas le domaine, %1 a donc été écrit. Vérifiez qu'il est correct</translation>
</message>
<message>
<source>This file exists already. Add --overwrite to replace it</source>
<translation>Ce fichier existe déjà. Ajoutez --overwrite pour le remplacer</translation>
</message>
<message>
<source>The settings move from the layout of mcxconf 0.1.0 to that of TS 24.483</source>
<translation>Les réglages passent de la structure de mcxconf 0.1.0 à celle de TS 24.483</translation>
</message>
<message>
<source>%1: added</source>
<translation>%1 : ajout</translation>
</message>
<message>
<source>%1: no longer sent, and left on the handset</source>
<translation>%1 : n'est plus envoyé, et reste sur le terminal</translation>
</message>
<message>
<source>It shows no account of this server below %1. If it keeps its accounts elsewhere, set `dm.accounts` in its device model</source>
<translation>Il ne présente aucun compte de ce serveur sous %1. S'il range ses comptes ailleurs, définissez `dm.accounts` dans son modèle de terminal</translation>
</message>
<message>
<source>The UE has two %1 MOs, at ./%2 and ./%3. Name one in the device model</source>
<translation>L'UE a deux MO %1, sous ./%2 et ./%3. Désignez-en un dans le modèle de terminal</translation>
</message>
<message>
<source>The UE cannot give %1 back: its %2 bytes are more than the UE's messages of %3. Shorten the value, or drop the leaf in the device model</source>
<translation>L'UE ne peut pas rendre %1 : ses %2 octets dépassent les messages de %3 de l'UE. Raccourcissez la valeur, ou omettez la feuille dans le modèle d'appareil</translation>
</message>
<message>
<source>The option %1 is off for this UE, since it failed in an earlier session. Any change to the device model turns it on again</source>
<translation>L'option %1 est désactivée pour cet UE, car elle a échoué lors d'une session précédente. Toute modification du modèle d'appareil la réactive</translation>
</message>
<message>
<source>The session ended while the option %1 was in use, so that is off for this UE from now on. Connect it again</source>
<translation>La session a pris fin pendant l'utilisation de l'option %1, qui est donc désormais désactivée pour cet UE. Reconnectez-le</translation>
</message>
<message>
<source>The session ended while %1 was being read. Its value may be too long for the UE. The next push overwrites it without reading it first</source>
<translation>La session a pris fin pendant la lecture de %1. Sa valeur est peut-être trop longue pour l'UE. La prochaine programmation l'écrasera sans la lire d'abord</translation>
</message>
<message>
<source>Reading</source>
<translation>Lecture</translation>
</message>
<message>
<source>Writing</source>
<translation>Écriture</translation>
</message>
<message>
<source>Reading back</source>
<translation>Relecture</translation>
</message>
<message>
<source>Restoring</source>
<translation>Restauration</translation>
</message>
<message>
<source>The earlier settings of %1 are empty. The handset would be left with none, and could make no call. Put them back?</source>
<translation>Les réglages antérieurs de %1 sont vides. Le terminal n'en aurait plus aucun et ne pourrait passer aucun appel. Les remettre ?</translation>
</message>
<message>
<source>The UE does not accept this server's call.</source>
<translation>L'UE n'accepte pas l'appel de ce serveur.</translation>
</message>
<message>
<source>The UE on this port has IMEI %1, not %2</source>
<translation>L'UE sur ce port a l'IMEI %1, et non %2</translation>
</message>
<message>
<source>The port did not return to AT mode. Unplug the UE before using it again</source>
<translation>Le port n'est pas revenu en mode AT. Débranchez l'UE avant de le réutiliser</translation>
</message>
<message>
<source>with its %1 bytes it is more than the UE takes in a message or as a large object</source>
<translation>avec ses %1 octets, la valeur dépasse ce que l'UE accepte dans un message ou comme objet volumineux</translation>
</message>
<message>
<source>Cannot write %1: %2</source>
<translation>Impossible d'écrire %1 : %2</translation>
</message>
<message>
<source>If the UE keeps its MOs elsewhere, set `root` in a device model. `mcxconf model probe` finds them</source>
<translation>Si l'UE range ses MO ailleurs, définissez `root` dans un modèle de terminal. `mcxconf model probe` les trouve</translation>
</message>
<message>
<source>%1 is a server's address, and so cannot be a user's or a group's</source>
<translation>%1 est l'adresse d'un serveur, et ne peut donc être celle d'un utilisateur ou d'un groupe</translation>
</message>
<message>
<source>%1 is both a user and a group. Rename one</source>
<translation>%1 est à la fois un utilisateur et un groupe. Renommez l'un des deux</translation>
</message>
<message>
<source>This profile came by XCAP, so %1 no longer follows %2, not even if that is disabled. Delete it to go back</source>
<translation>Ce profil est arrivé par XCAP : %1 ne suit donc plus %2, même si celui-ci est désactivé. Supprimez-le pour revenir</translation>
</message>
<message>
<source>No device gets these aliases of %1. Remove them if that user has left, or has a profile of their own</source>
<translation>Aucun appareil ne reçoit ces alias de %1. Retirez-les si cet utilisateur est parti ou a son propre profil</translation>
</message>
<message>
<source>%1 differs from %2 only in letter case, which makes it another identity. Write both alike</source>
<translation>%1 ne diffère de %2 que par la casse, ce qui en fait une autre identité. Écrivez les deux de la même façon</translation>
</message>
<message>
<source>Out of date</source>
<translation>À mettre à jour</translation>
</message>
<message>
<source>Failed</source>
<translation>En échec</translation>
</message>
<message>
<source>Never pushed</source>
<translation>Jamais programmé</translation>
</message>
<message>
<source>Cleared</source>
<translation>Effacé</translation>
</message>
<message>
<source>Fleet report: %1</source>
<translation>Rapport du parc : %1</translation>
</message>
<message>
<source>Current and ready</source>
<translation>À jour et prêt</translation>
</message>
<message>
<source>State</source>
<translation>État</translation>
</message>
<message>
<source>Last push</source>
<translation>Dernière programmation</translation>
</message>
<message>
<source>Why not</source>
<translation>Pourquoi</translation>
</message>
<message>
<source>The group %1 does not carry %2. Add that service and its medium to the group, or choose another group</source>
<translation>Le groupe %1 n'offre pas %2. Ajoutez-lui ce service et son média, ou choisissez un autre groupe</translation>
</message>
<message>
<source>The group %1 is disabled. Remove its %2, or choose another group</source>
<translation>Le groupe %1 est désactivé. Retirez son %2, ou choisissez un autre groupe</translation>
</message>
<message>
<source>The group %1 is regrouped, and takes no calls of its own. Remove its %2, or choose another group</source>
<translation>Le groupe %1 est regroupé et n'accepte plus d'appels propres. Retirez son %2, ou choisissez un autre groupe</translation>
</message>
<message>
<source>The group %1 is only a pattern for regrouping. Turn off its %2, or choose another group</source>
<translation>Le groupe %1 est réservé au regroupement. Désactivez son %2, ou choisissez un autre groupe</translation>
</message>
<message>
<source>The group %1 does not list the user. Add the ID in their profile to its members</source>
<translation>Le groupe %1 ne liste pas l'utilisateur. Ajoutez à ses membres l'identifiant de son profil</translation>
</message>
<message>
<source>In the group %1 the user may only listen. Remove their %2</source>
<translation>Dans le groupe %1, l'utilisateur ne peut qu'écouter. Retirez son %2</translation>
</message>
<message>
<source>The group %1 does not give the user the permission %2. Turn it on in a rule for the group's members</source>
<translation>Le groupe %1 ne donne pas à l'utilisateur l'autorisation %2. Activez-la dans une règle pour les membres du groupe</translation>
</message>
<message>
<source>No device gets this document</source>
<translation>Aucun terminal ne reçoit ce document</translation>
</message>
<message>
<source>No device gets this group, since no profile in use names it</source>
<translation>Aucun terminal ne reçoit ce groupe, car aucun profil utilisé ne le nomme</translation>
</message>
<message>
<source>No device gets this profile of %1. Check the user and their role in the fleet</source>
<translation>Aucun terminal ne reçoit ce profil de %1. Vérifiez l'utilisateur et son rôle dans le parc</translation>
</message>
<message>
<source>No device gets this document. Check the devices that it names</source>
<translation>Aucun terminal ne reçoit ce document. Vérifiez les terminaux qu'il nomme</translation>
</message>
<message>
<source>No device gets this document of the role %1</source>
<translation>Aucun terminal ne reçoit ce document du rôle %1</translation>
</message>
<message>
<source>The workspace has none of these, so handsets must get them from the online servers: %1</source>
<translation>L'espace de travail n'a aucun de ces documents, que les terminaux devront obtenir des serveurs en ligne : %1</translation>
</message>
<message>
<source>The members are written out, so a new colleague must be added here too. `mcxconf group from-fleet --dry-run` shows how the fleet can give them</source>
<translation>Les membres sont énumérés un à un, un nouveau collègue doit donc être ajouté ici aussi. `mcxconf group from-fleet --dry-run` montre comment le parc peut les fournir</translation>
</message>
<message>
<source>%1 stays a member because they are written out here, although none of their profiles names the group. Remove the entry if they have left</source>
<translation>%1 reste membre parce que son nom figure ici, bien qu'aucun de ses profils ne nomme le groupe. Retirez l'entrée si cette personne est partie</translation>
</message>
<message>
<source>No handset needs this [[accept]]. Correct it, or remove it before it hides a later fault</source>
<translation>Aucun terminal n'a besoin de cet [[accept]]. Corrigez-le, ou retirez-le avant qu'il ne masque un défaut ultérieur</translation>
</message>
<message>
<source>This folder holds no .xml file</source>
<translation>Ce dossier ne contient aucun fichier .xml</translation>
</message>
<message>
<source>A quotation mark opens a cell here and is never closed</source>
<translation>Un guillemet ouvre ici une cellule et n'est jamais refermé</translation>
</message>
<message>
<source>The text is neither UTF-8 nor Windows-1252. Save it as "CSV UTF-8", or import it with --encoding</source>
<translation>Le texte n'est ni en UTF-8 ni en Windows-1252. Enregistrez-le au format « CSV UTF-8 », ou importez-le avec --encoding</translation>
</message>
<message>
<source>The text is not UTF-8, and was read as Windows-1252. If names look wrong, save it as "CSV UTF-8", or import it with --encoding</source>
<translation>Le texte n'est pas en UTF-8 et a été lu en Windows-1252. Si des noms s'affichent mal, enregistrez-le en « CSV UTF-8 », ou importez-le avec --encoding</translation>
</message>
<message>
<source>This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password</source>
<translation>C'est un ancien classeur .xls, ou un classeur protégé par mot de passe. Enregistrez-le en .xlsx ou en CSV, sans mot de passe</translation>
</message>
<message>
<source>The workbook is damaged, or was cut short. Copy or save it again</source>
<translation>Le classeur est endommagé, ou a été tronqué. Copiez-le ou enregistrez-le de nouveau</translation>
</message>
<message>
<source>%1 is not an http or https URL. `mcxconf ports` shows the ones for this computer</source>
<translation>%1 n'est pas une URL http ou https. `mcxconf ports` indique celles de cet ordinateur</translation>
</message>
<message>
<source>The state database cannot be used: %1</source>
<translation>La base de données d'état est inutilisable : %1</translation>
</message>
<message>
<source>A history entry lacks a valid id, time, IMEI, action or outcome</source>
<translation>Une entrée de l'historique n'a pas d'identifiant, d'heure, d'IMEI, d'action ou de résultat valide</translation>
</message>
<message>
<source>Written, and every leaf was read back equal.</source>
<translation>Écrit ; chaque feuille a été relue à l'identique.</translation>
</message>
<message>
<source>Already right; nothing was written.</source>
<translation>Déjà conforme ; rien n'a été écrit.</translation>
</message>
<message>
<source>Only read; nothing was written.</source>
<translation>Simple lecture ; rien n'a été écrit.</translation>
</message>
<message>
<source>The write failed. The UE's earlier values were put back and read back equal.</source>
<translation>L'écriture a échoué. Les valeurs antérieures de l'UE ont été rétablies et relues à l'identique.</translation>
</message>
<message>
<source>Do not issue this UE: it is only partly written. Connect it again to finish the job.</source>
<translation>Ne mettez pas cet UE en service : il n'est que partiellement programmé. Reconnectez-le pour terminer.</translation>
</message>
<message>
<source>The bundle is older than this UE's last push, on %1, and may undo newer settings</source>
<translation>Le lot est antérieur à la dernière programmation de cet UE, le %1, et peut annuler des paramètres plus récents</translation>
</message>
<message>
<source>Nothing has been written to this UE from here, so it has no snapshot to restore</source>
<translation>Rien n'a été écrit dans cet UE depuis ici : il n'a aucun instantané à restaurer</translation>
</message>
<message>
<source>history file</source>
<translation>fichier d'historique</translation>
</message>
<message>
<source>This is not a file from `mcxconf history export`</source>
<translation>Ce fichier n'est pas issu de `mcxconf history export`</translation>
</message>
<message>
<source>This file holds no keys of a workspace</source>
<translation>Ce fichier ne contient aucune clé d'un espace de travail</translation>
</message>
<message>
<source>These are another workspace's keys. Add --force to take them all the same</source>
<translation>Ce sont les clés d'un autre espace de travail. Ajoutez --force pour les reprendre quand même</translation>
</message>
<message>
<source>The keys that were here cannot be read, and are kept as keys-replaced-*.json. Accounts that were ended or retired after this backup may be admitted again: check `mcxconf keys status`. %1</source>
<translation>Les clés qui étaient ici sont illisibles, et sont conservées sous keys-replaced-*.json. Des comptes clos ou retirés après cette sauvegarde peuvent être de nouveau admis : vérifiez `mcxconf keys status`. %1</translation>
</message>
<message>
<source>These keys have nothing in common with those that were here, and take their place: a push moves each UE over to them. If that is not meant, restore this workspace's own backup before you push</source>
<translation>Ces clés n'ont rien de commun avec celles qui étaient ici et les remplacent : une programmation y fait passer chaque UE. Si ce n'est pas voulu, restaurez la sauvegarde de cet espace de travail avant de programmer</translation>
</message>
<message>
<source>Accounts that were retired are admitted again. Push to the handsets that have them, and then run `mcxconf keys retire` again</source>
<translation>Des comptes retirés sont de nouveau admis. Programmez les terminaux qui les ont, puis relancez `mcxconf keys retire`</translation>
</message>
<message>
<source>This backup's master keys have since been retired. Restore a newer one. If there is none, --force puts them back in force</source>
<translation>Les clés maîtresses de cette sauvegarde ont été retirées depuis. Restaurez-en une plus récente. S'il n'y en a pas, --force les remet en vigueur</translation>
</message>
<message>
<source>This backup's signing key or CA has since been replaced. Restore a newer one. If there is none, --force makes a new one</source>
<translation>La clé de signature ou l'AC de cette sauvegarde a été remplacée depuis. Restaurez-en une plus récente. S'il n'y en a pas, --force en crée une nouvelle</translation>
</message>
<message>
<source>A new signing key or CA was made in place of the retired one. Give technicians `mcxconf keys public`, and UEs `mcxconf account --format ca`</source>
<translation>Une nouvelle clé de signature ou AC remplace celle qui a été retirée. Donnez `mcxconf keys public` aux techniciens, et `mcxconf account --format ca` aux UE</translation>
</message>
<message>
<source>This is a backup of keys that this computer does not have. Choose another name; `mcxconf keys restore` takes them from it</source>
<translation>C'est une sauvegarde de clés que cet ordinateur n'a pas. Choisissez un autre nom ; `mcxconf keys restore` permet de les en extraire</translation>
</message>
<message>
<source>This backup cannot be opened, so it is not known whose keys it holds. Choose another name</source>
<translation>Cette sauvegarde ne peut pas être ouverte, on ne sait donc pas à qui sont ses clés. Choisissez un autre nom</translation>
</message>
<message>
<source>The backup has a key that has since been retired. It stays so</source>
<translation>La sauvegarde contient une clé qui a depuis été retirée du service. Elle le reste</translation>
</message>
<message>
<source>This workspace's keys are not on this computer, and new ones would fit no UE. Put them in with `mcxconf keys restore FILE`. If they are lost for good, delete this file; every UE then needs a new account</source>
<translation>Les clés de cet espace de travail ne sont pas sur cet ordinateur, et de nouvelles clés ne conviendraient à aucun UE. Installez-les avec `mcxconf keys restore FILE`. Si elles sont définitivement perdues, supprimez ce fichier ; chaque UE aura alors besoin d'un nouveau compte</translation>
</message>
<message>
<source>The bundle holds no accounts, so it cannot reach a UE by itself. Ask the administrator for one that is exported with accounts</source>
<translation>Le lot ne contient aucun compte et ne peut donc pas joindre un UE à lui seul. Demandez-en un à l'administrateur, exporté avec les comptes</translation>
</message>
<message>
<source>The workspace has a newer key than this computer, which cannot reach the UEs that use it. Restore the newest backup with `mcxconf keys restore`</source>
<translation>L'espace de travail a une clé plus récente que cet ordinateur, qui ne peut pas joindre les UE qui l'utilisent. Restaurez la sauvegarde la plus récente avec `mcxconf keys restore`</translation>
</message>
<message>
<source>The keys have no backup as they are now, and losing them would lock UEs out. Back them up with `mcxconf keys backup -o FILE`</source>
<translation>Les clés n'ont pas de sauvegarde dans leur état actuel, et les perdre rendrait des UE inaccessibles. Sauvegardez-les avec `mcxconf keys backup -o FILE`</translation>
</message>
<message>
<source>Choose another name for the output</source>
<translation>Choisissez un autre nom pour la sortie</translation>
</message>
<message>
<source>This file holds a workspace's keys or history.</source>
<translation>Ce fichier contient les clés ou l'historique d'un espace de travail.</translation>
</message>
<message>
<source>This file is part of a workspace.</source>
<translation>Ce fichier fait partie d'un espace de travail.</translation>
</message>
<message>
<source>This file cannot be read, so it is not known what it holds.</source>
<translation>Ce fichier est illisible : son contenu est donc inconnu.</translation>
</message>
<message>
<source>This file is a backup of keys, or may be one.</source>
<translation>Ce fichier est une sauvegarde de clés, ou pourrait en être une.</translation>
</message>
<message>
<source>Not granted</source>
<translation>Non accordé</translation>
</message>
<message>
<source>Works</source>
<translation>Fonctionne</translation>
</message>
<message>
<source>Cannot be checked</source>
<translation>Non vérifiable</translation>
</message>
<message>
<source>Cannot work</source>
<translation>Ne peut pas fonctionner</translation>
</message>
<message>
<source>Not ready</source>
<translation>Pas prêt</translation>
</message>
<message>
<source>Suspended</source>
<translation>Suspendu</translation>
</message>
<message>
<source>Spare</source>
<translation>En réserve</translation>
</message>
<message>
<source>Not checked</source>
<translation>Non vérifié</translation>
</message>
<message>
<source>record of a change</source>
<translation>enregistrement d'une modification</translation>
</message>
<message>
<source>This record of a change is damaged. Compare the workspace with your backup, and delete the record</source>
<translation>Cet enregistrement d'une modification est endommagé. Comparez l'espace de travail à votre sauvegarde, et supprimez l'enregistrement</translation>
</message>
<message>
<source>Cannot remove the file: %1</source>
<translation>Impossible de supprimer le fichier : %1</translation>
</message>
<message>
<source>This file has been changed since, and undoing would lose that. Nothing was changed</source>
<translation>Ce fichier a changé depuis, et l'annulation ferait perdre ces changements. Rien n'a été modifié</translation>
</message>
<message>
<source>Nothing was changed</source>
<translation>Rien n'a été modifié</translation>
</message>
<message>
<source>The next command puts the other files back</source>
<translation>La prochaine commande rétablit les autres fichiers</translation>
</message>
<message>
<source>There is no change to undo</source>
<translation>Il n'y a aucune modification à annuler</translation>
</message>
<message>
<source>%1 (device %2)</source>
<translation>%1 (terminal %2)</translation>
</message>
<message>
<source>%1 (%2 devices: %3)</source>
<translation>%1 (%2 terminaux : %3)</translation>
</message>
<message>
<source>No column is named %1. The first row must name the columns, such as imei and user; it has %2</source>
<translation>Aucune colonne ne s'appelle %1. La première ligne doit nommer les colonnes, par exemple imei et user ; elle contient %2</translation>
</message>
<message>
<source>The columns %1 and %2 both mean %3. Rename one</source>
<translation>Les colonnes %1 et %2 désignent toutes deux %3. Renommez-en une</translation>
</message>
<message>
<source>%1 stands in column %2, which has no name. If a cell holds the separator, put it in quotation marks</source>
<translation>%1 se trouve dans la colonne %2, qui n'a pas de nom. Si une cellule contient le séparateur, mettez-la entre guillemets</translation>
</message>
<message>
<source>IMEI %1 is a duplicate of row %2</source>
<translation>L'IMEI %1 est un doublon de la ligne %2</translation>
</message>
<message>
<source>This IMEI ends in 0 in place of its check digit, so a mistyped digit would go unnoticed. Compare it with the handset's label</source>
<translation>Cet IMEI finit par 0 au lieu de son chiffre de contrôle, une faute de frappe passerait donc inaperçue. Comparez-le à l'étiquette du terminal</translation>
</message>
<message>
<source>The file is empty. It needs a row that names the columns, such as imei and user</source>
<translation>Le fichier est vide. Il faut une ligne qui nomme les colonnes, par exemple imei et user</translation>
</message>
<message>
<source>The rows and columns make more cells than the limit of %1, and one more for each character. Delete the columns that are empty</source>
<translation>Les lignes et les colonnes donnent plus de cellules que la limite de %1, plus 1 par caractère. Supprimez les colonnes vides</translation>
</message>
<message>
<source>This row holds totals and no device, so it was left out</source>
<translation>Cette ligne contient des totaux et aucun terminal, elle a donc été ignorée</translation>
</message>
<message>
<source>This device stands above the row that names the columns. Move that row to the top</source>
<translation>Ce terminal figure au-dessus de la ligne d'en-tête. Placez celle-ci tout en haut</translation>
</message>
<message>
<source>%1 more rows have errors</source>
<translation>Autres lignes en erreur : %1</translation>
</message>
<message>
<source>The column %1 holds the spreadsheet error %2 in place of a value</source>
<translation>La colonne %1 contient l'erreur de tableur %2 au lieu d'une valeur</translation>
</message>
<message>
<source>The file lists no IMEI</source>
<translation>Le fichier ne contient aucun IMEI</translation>
</message>
<message>
<source>must say why this is accepted</source>
<translation>doit dire pourquoi cela est accepté</translation>
</message>
<message>
<source>must not be empty</source>
<translation>ne doit pas être vide</translation>
</message>
<message>
<source>is no IMEI. %1</source>
<translation>n'est pas un IMEI. %1</translation>
</message>
<message>
<source>Another mcxconf is holding this lock. Try again when it has finished</source>
<translation>Un autre mcxconf détient ce verrou. Réessayez quand il aura terminé</translation>
</message>
<message>
<source>Cannot create the lock file. Is the disk full, or read-only?</source>
<translation>Impossible de créer le fichier de verrou. Le disque est-il plein ou en lecture seule ?</translation>
</message>
<message>
<source>This person's copy differs from %1 at %2. If the role was changed, repeat that here</source>
<translation>La copie de cette personne diffère de %1 à %2. Si le rôle a été modifié, refaites-le ici</translation>
</message>
<message>
<source>%1 is missing from the group's members. %2</source>
<translation>%1 manque parmi les membres du groupe. %2</translation>
</message>
<message>
<source>%1 and %3 more are missing from the group's members. %2</source>
<translation>%1 et %3 autre(s) manquent parmi les membres du groupe. %2</translation>
</message>
<message>
<source>Not a readable ZIP archive: %1</source>
<translation>Archive ZIP illisible : %1</translation>
</message>
<message>
<source>Cannot read %1 in the archive: %2</source>
<translation>Impossible de lire %1 dans l'archive : %2</translation>
</message>
<message>
<source>There is no profile here of a service that the group %1 carries</source>
<translation>Il n'y a ici aucun profil d'un service offert par le groupe %1</translation>
</message>
<message>
<source>A profile of their own would not reach %1, since the fleet's column user is not its owner's identity. Give them a role of their own</source>
<translation>Un profil personnel n'atteindrait pas %1, car la colonne user du parc n'est pas l'identité de son titulaire. Donnez-lui son propre rôle</translation>
</message>
<message>
<source>This person has profiles of their own here. `mcxconf group` and `rename` change them along with their role's; edits by hand to the role do not</source>
<translation>Cette personne a ici ses propres profils. `mcxconf group` et `rename` les modifient avec ceux de son rôle ; les modifications du rôle faites à la main, non</translation>
</message>
<message>
<source>Off-network, each user needs a ProSe ID of their own: 12 hexadecimal digits in the column %1. Import that column first</source>
<translation>Hors réseau, chaque utilisateur a besoin de son propre ID ProSe : 12 chiffres hexadécimaux dans la colonne %1. Importez d'abord cette colonne</translation>
</message>
<message>
<source>The members now come from the fleet. That also admits others whose profiles name the group and who were not listed, such as %1</source>
<translation>Les membres viennent désormais du parc. Cela admet aussi d'autres personnes dont les profils nomment le groupe et qui n'étaient pas listées, comme %1</translation>
</message>
<message>
<source>This template makes %1 from the fleet, as %2, and no cell would give %3. Choose a name that fits it, or change the template first</source>
<translation>Ce gabarit forme %1 à partir du parc, selon %2, et aucune cellule ne donnerait %3. Choisissez un nom qui lui correspond, ou modifiez d'abord le gabarit</translation>
</message>
<message>
<source>The cells that would have to change also fill %1 here, which would turn %2 into %3. Give that a column of its own first</source>
<translation>Les cellules qui devraient changer remplissent aussi %1 ici, ce qui transformerait %2 en %3. Donnez-lui d'abord sa propre colonne</translation>
</message>
<message>
<source>No longer in service. The handset keeps its settings until it is cleared</source>
<translation>N'est plus en service. Le terminal garde ses réglages jusqu'à leur effacement</translation>
</message>
<message>
<source>Its last push did not finish</source>
<translation>Sa dernière programmation ne s'est pas terminée</translation>
</message>
<message>
<source>It holds other settings, which were not pushed from here. Compare with the bundle that they came from</source>
<translation>Il contient d'autres réglages, qui n'ont pas été programmés d'ici. Comparez avec le lot dont ils proviennent</translation>
</message>
<message>
<source>New: it gets all its settings</source>
<translation>Nouveau : il reçoit tous ses réglages</translation>
</message>
<message>
<source>It was the handset of %1</source>
<translation>C'était le terminal de %1</translation>
</message>
<message>
<source>Its documents have errors, so it cannot be written. `mcxconf ready` shows them</source>
<translation>Ses documents ont des erreurs, il ne peut donc pas être écrit. `mcxconf ready` les montre</translation>
</message>
<message>
<source>The settings that no standard client reads (Ext) are added</source>
<translation>Les réglages qu'aucun client standard ne lit (Ext) sont ajoutés</translation>
</message>
<message>
<source>The settings that no standard client reads (Ext) are removed</source>
<translation>Les réglages qu'aucun client standard ne lit (Ext) sont supprimés</translation>
</message>
<message>
<source>%1: removed</source>
<translation>%1 : suppression</translation>
</message>
<message>
<source>%1: %2 removed</source>
<translation>%1 : suppression de %2</translation>
</message>
<message>
<source>%1: %2 added</source>
<translation>%1 : ajout de %2</translation>
</message>
<message>
<source>not set</source>
<translation>non défini</translation>
</message>
<message>
<source>Yes</source>
<translation>Oui</translation>
</message>
<message>
<source>No</source>
<translation>Non</translation>
</message>
<message>
<source>%1, %2: from %3 to %4</source>
<translation>%1, %2 : de %3 à %4</translation>
</message>
<message>
<source>More than the limit of %1 columns</source>
<translation>Limite de %1 colonnes dépassée</translation>
</message>
<message>
<source>The device model has no such MO.</source>
<translation>Le modèle de terminal n'a pas ce MO.</translation>
</message>
<message>
<source>The element holds no value.</source>
<translation>L'élément ne contient aucune valeur.</translation>
</message>
<message>
<source>An element of a later release or of a vendor. It stays in the file.</source>
<translation>Élément d'une version ultérieure ou propre à un fabricant. Il reste dans le fichier.</translation>
</message>
<message>
<source>DM accounts hold passwords, so the bundle must be encrypted. Add --encrypt</source>
<translation>Les comptes DM contiennent des mots de passe : le lot doit être chiffré. Ajoutez --encrypt</translation>
</message>
<message>
<source>The bundle would hold a pre-shared key or a password, so it must be encrypted. Add --encrypt, or --allow-plain-key</source>
<translation>Le lot contiendrait une clé prépartagée ou un mot de passe : il doit être chiffré. Ajoutez --encrypt ou --allow-plain-key</translation>
</message>
<message>
<source>The root element should be &lt;%1&gt;; &lt;%2&gt; was read as &lt;%3&gt;</source>
<translation>L'élément racine devrait être &lt;%1&gt; ; &lt;%2&gt; a été lu comme &lt;%3&gt;</translation>
</message>
<message>
<source>&lt;%1&gt; belongs in the namespace %2, not %3; it was read as if it were there</source>
<translation>&lt;%1&gt; relève de l'espace de noms %2 (trouvé : %3) ; il a été lu comme s'il s'y trouvait</translation>
</message>
<message>
<source>%1 begins or ends with white space, which DM clients drop, so the UE gets it without</source>
<translation>%1 commence ou finit par des espaces, que les clients DM suppriment : l'UE reçoit donc la valeur sans eux</translation>
</message>
<message>
<source>%1 is written %2 and was read as %3</source>
<translation>%1 est écrit %2 et a été lu comme %3</translation>
</message>
<message>
<source>Each &lt;%1&gt; needs a &lt;%2&gt; of its own around it, and was read so</source>
<translation>Chaque &lt;%1&gt; devrait être dans son propre &lt;%2&gt;, et a été lu ainsi</translation>
</message>
<message>
<source>&lt;%1&gt; needs no &lt;%2&gt; inside it; that element's content was read as its own</source>
<translation>&lt;%1&gt; n'a pas à contenir de &lt;%2&gt; ; le contenu de cet élément a été lu comme le sien</translation>
</message>
<message>
<source>&lt;%1&gt; should hold no text of its own</source>
<translation>&lt;%1&gt; ne devrait pas contenir directement de texte</translation>
</message>
<message>
<source>The text of &lt;%1&gt; belongs in a &lt;%2&gt; inside it, and was read so</source>
<translation>Le texte de &lt;%1&gt; devrait être dans un élément enfant &lt;%2&gt;, et a été lu ainsi</translation>
</message>
<message>
<source>The attribute %1 should be written %2, with no prefix, and was read so</source>
<translation>L'attribut %1 devrait s'écrire %2, sans préfixe, et a été lu ainsi</translation>
</message>
<message>
<source>The attribute %1 is not known and is ignored; did you mean `%2`?</source>
<translation>L'attribut %1 est inconnu et ignoré ; vouliez-vous dire `%2` ?</translation>
</message>
<message>
<source>The attribute %1 does not belong on &lt;%2&gt;. Its place is %3</source>
<translation>L'attribut %1 n'a pas sa place sur &lt;%2&gt;. Son emplacement est %3</translation>
</message>
<message>
<source>&lt;%1&gt; should be written &lt;%2&gt;, and was read so</source>
<translation>&lt;%1&gt; devrait s'écrire &lt;%2&gt;, et a été lu ainsi</translation>
</message>
<message>
<source>&lt;%1&gt; is not an element of this type of document, and is ignored</source>
<translation>&lt;%1&gt; n'est pas un élément de ce type de document, et est ignoré</translation>
</message>
<message>
<source>&lt;%1&gt; has a standard name but is in the namespace %2, so it is an extension and does not reach the UE. The standard element is in %3</source>
<translation>&lt;%1&gt; porte un nom normalisé mais se trouve dans l'espace de noms %2 : c'est donc une extension, qui n'est pas transmise à l'UE. L'élément normalisé est dans %3</translation>
</message>
<message>
<source>&lt;%1&gt; is only in the schemas of Release 19. It stays in the file, but will not reach the handset</source>
<translation>&lt;%1&gt; ne figure que dans les schémas de la Release 19. Il reste dans le fichier, mais ne sera pas transmis au terminal</translation>
</message>
<message>
<source>&lt;%1&gt; is not an element up to Release 18. It stays in the file, but will not reach the handset</source>
<translation>&lt;%1&gt; n'est un élément d'aucune version jusqu'à la Release 18. Il reste dans le fichier, mais ne sera pas transmis au terminal</translation>
</message>
<message>
<source>&lt;%1&gt; is not known and is ignored; did you mean `%2`?</source>
<translation>&lt;%1&gt; est inconnu et ignoré ; vouliez-vous dire `%2` ?</translation>
</message>
<message>
<source>&lt;%1&gt; does not belong in &lt;%2&gt;, and what it means there is not clear. Its place is %3</source>
<translation>&lt;%1&gt; n'a pas sa place dans &lt;%2&gt;, où son sens n'est pas clair. Son emplacement est %3</translation>
</message>
<message>
<source>&lt;%1&gt; belongs at %2, and was read as if it were there</source>
<translation>&lt;%1&gt; a pour emplacement %2, et a été lu comme s'il s'y trouvait</translation>
</message>
<message>
<source>An earlier push to this UE did not finish. Do not issue it until a push verifies</source>
<translation>Une programmation antérieure de cet UE n'a pas abouti. Ne le mettez pas en service avant une programmation vérifiée</translation>
</message>
<message>
<source>This result is not in the history. %1</source>
<translation>Ce résultat n'est pas dans l'historique. %1</translation>
</message>
<message>
<source>This UE has an old account. The next push that goes through replaces it</source>
<translation>Cet UE a un ancien compte. La prochaine programmation réussie le remplacera</translation>
</message>
<message>
<source>This UE was sent its new account before, and still has the old one. If this is said again, install the new one by hand</source>
<translation>Le nouveau compte de cet UE lui a déjà été envoyé, mais il a toujours l'ancien. Si ce message revient, installez le nouveau à la main</translation>
</message>
<message>
<source>Its account was replaced. Passwords cannot be read back: connect it once more to prove that it has them</source>
<translation>Son compte a été remplacé. Les mots de passe ne peuvent pas être relus : connectez-le encore une fois pour prouver qu'il les a</translation>
</message>
<message>
<source>This UE's old account could not be replaced. %1</source>
<translation>L'ancien compte de cet UE n'a pas pu être remplacé. %1</translation>
</message>
<message>
<source>The UE has the account of IMEI %1, but its own IMEI is %2. Install the right account</source>
<translation>L'UE a le compte de l'IMEI %1, mais son propre IMEI est %2. Installez le bon compte</translation>
</message>
<message>
<source>The snapshot is put back as it is</source>
<translation>L'instantané est restauré tel quel</translation>
</message>
<message>
<source>%1 could not be read when the snapshot was taken, and is not put back</source>
<translation>%1 n'a pas pu être lu lors de l'instantané et n'est pas remis</translation>
</message>
<message>
<source>The earlier settings are empty, so the handset is left with none</source>
<translation>Les réglages antérieurs sont vides, le terminal n'en a donc plus aucun</translation>
</message>
<message>
<source>The UE has no %1, so a push would try to add it.</source>
<translation>L'UE n'a pas de %1 : une programmation tenterait donc de l'ajouter.</translation>
</message>
<message>
<source>%1 has no place in a document, and is left out</source>
<translation>%1 n'a pas de place dans un document, et est omis</translation>
</message>
<message>
<source>A document cannot hold the value %1 of %2</source>
<translation>Un document ne peut pas contenir la valeur %1 de %2</translation>
</message>
<message>
<source>%1, before login</source>
<translation>%1, avant la connexion</translation>
</message>
<message>
<source>Cannot work: %1. %2</source>
<translation>Ne peut pas fonctionner : %1. %2</translation>
</message>
<message>
<source>May not work: %1. %2</source>
<translation>Risque de ne pas fonctionner : %1. %2</translation>
</message>
<message>
<source>%1. Accepted: %2</source>
<translation>%1. Accepté : %2</translation>
</message>
<message>
<source>This handset is a spare: it has no user, and gets nothing. Give it a user in the fleet first</source>
<translation>Ce terminal est en réserve : il n'a pas d'utilisateur et ne reçoit rien. Attribuez-lui d'abord un utilisateur dans le parc</translation>
</message>
<message>
<source>The role %1 has no documents of its own in documents/roles</source>
<translation>Le rôle %1 n'a pas de documents propres dans documents/roles</translation>
</message>
<message>
<source>This %1 and %2 apply equally, and a device can have only one</source>
<translation>Ce document (%1) et %2 s'appliquent à égalité, or un terminal ne peut en avoir qu'un</translation>
</message>
<message>
<source>These aliases no longer fit %1, whose own are used: %2</source>
<translation>Ces alias ne conviennent plus à %1, dont les propres alias sont utilisés : %2</translation>
</message>
<message>
<source>The role %1 gives the user no profile. The roles are: %2</source>
<translation>Le rôle %1 ne donne aucun profil à l'utilisateur. Les rôles sont : %2</translation>
</message>
<message>
<source>These MOs were not found: %1. A push would try to add them below %2. Ask the UE's maker where they belong, or leave them out with `mos`</source>
<translation>Ces MO sont introuvables : %1. Une programmation tenterait de les ajouter sous %2. Demandez leur emplacement au fabricant de l'UE, ou omettez-les avec `mos`</translation>
</message>
<message>
<source>The profile would join more groups at once than its %1 allows. Raise that first</source>
<translation>Le profil rejoindrait plus de groupes à la fois que son %1 ne le permet. Augmentez-le d'abord</translation>
</message>
<message>
<source>%1 is the group that this profile's emergencies go to. First give it another with --emergency</source>
<translation>%1 est le groupe qui reçoit les urgences de ce profil. Donnez-lui-en d'abord un autre avec --emergency</translation>
</message>
<message>
<source>This row is hidden, and was read like the others. Delete it if it is not meant</source>
<translation>Cette ligne est masquée, et a été lue comme les autres. Supprimez-la si elle n'est pas voulue</translation>
</message>
<message>
<source>This row has a role but no user, so its handset is a spare and gets nothing</source>
<translation>Cette ligne a un rôle mais pas d'utilisateur, son terminal est donc en réserve et ne reçoit rien</translation>
</message>
<message>
<source>From here on, more rows have such a fault</source>
<translation>À partir d'ici, d'autres lignes ont un tel défaut</translation>
</message>
<message>
<source>These columns are new, and no template uses them: %1. If one holds the role or another known column, say so</source>
<translation>Ces colonnes sont nouvelles, et aucun gabarit ne les utilise : %1. Si l'une contient le rôle ou une autre colonne connue, indiquez-le</translation>
</message>
<message>
<source>A quotation mark here makes one cell of the next devices' rows. Remove it</source>
<translation>Un guillemet fait ici une seule cellule des lignes des terminaux suivants. Retirez-le</translation>
</message>
<message>
<source>The formula in the column %1 was saved without its result. Open the workbook in a spreadsheet program, and save it again</source>
<translation>La formule de la colonne %1 a été enregistrée sans son résultat. Ouvrez le classeur dans un tableur, et enregistrez-le à nouveau</translation>
</message>
<message>
<source>No template uses that column</source>
<translation>Aucun gabarit n'utilise cette colonne</translation>
</message>
<message>
<source>This IMEI has no check digit, so a mistyped digit would go unnoticed. Compare it with the handset's label</source>
<translation>Cet IMEI n'a pas de chiffre de contrôle, une faute de frappe passerait donc inaperçue. Comparez-le à l'étiquette du terminal</translation>
</message>
<message>
<source>The handset will not be known by its second IMEI. %1</source>
<translation>Le terminal ne sera pas reconnu par son second IMEI. %1</translation>
</message>
<message>
<source>The user %1 has %2 handsets, which nobody can tell apart in an emergency. If they are for different people, give each their own identity</source>
<translation>L'utilisateur %1 a %2 terminaux, que personne ne peut distinguer en cas d'urgence. S'ils sont pour des personnes différentes, donnez à chacune sa propre identité</translation>
</message>
<message>
<source>The user has no MCPTT profile, though others have, and so no voice emergency call. If they need one, add it to their role</source>
<translation>L'utilisateur n'a pas de profil MCPTT, contrairement à d'autres, et donc pas d'appel d'urgence vocal. S'il lui en faut un, ajoutez-le à son rôle</translation>
</message>
<message>
<source>The device model %1 has no MO for any of the user's profiles. Correct the model</source>
<translation>Le modèle de terminal %1 n'a de MO pour aucun profil de l'utilisateur. Corrigez le modèle</translation>
</message>
<message>
<source>The handset gets no profile: the user has none of their own, and no template applies. Give them a role, or a profile</source>
<translation>Le terminal ne reçoit aucun profil : l'utilisateur n'a pas le sien, et aucun gabarit ne s'applique. Donnez-lui un rôle, ou un profil</translation>
</message>
<message>
<source>The profile is disabled, but the device model %1 has no leaf to tell the handset so. Clear the handset instead</source>
<translation>Le profil est désactivé, mais le modèle de terminal %1 n'a pas de feuille pour le dire au terminal. Effacez plutôt le terminal</translation>
</message>
<message>
<source>The user is suspended from %1, and can raise no emergency there. Turn on %2 to end that</source>
<translation>L'utilisateur est suspendu de %1 et ne peut y signaler aucune urgence. Activez %2 pour y mettre fin</translation>
</message>
<message>
<source>No initial configuration applies to the handset, so it finds no server. Add it to one, or add one that names no device</source>
<translation>Aucune configuration initiale ne s'applique au terminal, il ne trouve donc aucun serveur. Ajoutez-le à l'une d'elles, ou ajoutez-en une qui ne nomme aucun terminal</translation>
</message>
<message>
<source>The workspace has no initial configuration, which tells a handset where its servers are. Add one, unless the handsets have it already</source>
<translation>L'espace de travail n'a pas de configuration initiale, qui indique à un terminal où sont ses serveurs. Ajoutez-en une, sauf si les terminaux l'ont déjà</translation>
</message>
<message>
<source>The device model %1 has no MO for the initial configuration, so the handset finds no server. Correct the model</source>
<translation>Le modèle de terminal %1 n'a pas de MO pour la configuration initiale, le terminal ne trouve donc aucun serveur. Corrigez le modèle</translation>
</message>
<message>
<source>The handset cannot log in without these servers: %1. Enter their addresses</source>
<translation>Le terminal ne peut pas se connecter sans ces serveurs : %1. Saisissez leurs adresses</translation>
</message>
<message>
<source>The device model %1 keeps these servers from the handset, which then cannot log in: %2. Give them their leaves in the model</source>
<translation>Le modèle de terminal %1 prive le terminal de ces serveurs, et il ne peut alors pas se connecter : %2. Donnez-leur leurs feuilles dans le modèle</translation>
</message>
<message>
<source>The handset gets the address of other services' servers, but not of the %1 server. Enter it, and check that the device model has its leaf</source>
<translation>Le terminal reçoit l'adresse des serveurs d'autres services, mais pas celle du serveur %1. Saisissez-la, et vérifiez que le modèle de terminal a sa feuille</translation>
</message>
<message>
<source>The default profile is disabled, so the handset can do nothing before its user logs in. Enable it, or name another</source>
<translation>Le profil par défaut est désactivé, le terminal ne peut donc rien faire avant la connexion de son utilisateur. Activez-le, ou nommez-en un autre</translation>
</message>
<message>
<source>The default profile is that of %1, but no profile on the handset has that user ID. Give the profile the same user ID as its XUI</source>
<translation>Le profil par défaut est celui de %1, mais aucun profil du terminal n'a cet identifiant. Donnez au profil un identifiant égal à son XUI</translation>
</message>
<message>
<source>This document names its devices faultily, so it may not be meant for this handset. Correct this line</source>
<translation>Ce document nomme mal ses terminaux, il n'est donc peut-être pas destiné à celui-ci. Corrigez cette ligne</translation>
</message>
<message>
<source>The profile has no %1, so no server knows who is calling. Enter it</source>
<translation>Le profil n'a pas de %1, aucun serveur ne sait donc qui appelle. Saisissez cette valeur</translation>
</message>
<message>
<source>The device model %1 keeps the user's %2 ID from the handset. Give it its leaf in the model</source>
<translation>Le modèle de terminal %1 prive le terminal de l'identifiant %2 de l'utilisateur. Donnez-lui sa feuille dans le modèle</translation>
</message>
<message>
<source>This profile is someone else's: neither its XUI nor its user ID is the user in the fleet. Write {{user}} in them</source>
<translation>Ce profil est celui d'un autre : ni son XUI ni son identifiant n'est l'utilisateur du parc. Écrivez-y {{user}}</translation>
</message>
<message>
<source>%1 is %2 for more than one user, such as %3 and %4. Fill it from a column of the fleet</source>
<translation>%1 vaut %2 pour plusieurs utilisateurs, dont %3 et %4. Remplissez cette valeur depuis une colonne du parc</translation>
</message>
<message>
<source>%1 is %2 for more than one user, such as %3 and %4. Give each their own in the fleet</source>
<translation>%1 vaut %2 pour plusieurs utilisateurs, dont %3 et %4. Donnez à chacun sa propre valeur dans le parc</translation>
</message>
<message>
<source>%1 is still the starter's made-up address. Replace it with yours</source>
<translation>%1 est encore l'adresse fictive du document de départ. Remplacez-la par la vôtre</translation>
</message>
<message>
<source>An earlier session ended while %1 was being read, so it is not read now</source>
<translation>Une session précédente a pris fin pendant la lecture de %1, qui n'est donc pas lu cette fois</translation>
</message>
<message>
<source>The UE's tree at %1 is too large or too deep to read</source>
<translation>L'arbre de l'UE sous %1 est trop grand ou trop profond pour être lu</translation>
</message>
<message>
<source>With the option %1 the UE's answer was unsound, so it was read node by node</source>
<translation>Avec l'option %1, la réponse de l'UE était incohérente : il a donc été lu nœud par nœud</translation>
</message>
<message>
<source>This ZIP file is not an .xlsx workbook. Save the sheet as .xlsx or CSV</source>
<translation>Ce fichier ZIP n'est pas un classeur .xlsx. Enregistrez la feuille de calcul en .xlsx ou en CSV</translation>
</message>
<message>
<source>The workbook's part %1 has a DOCTYPE, which is refused</source>
<translation>La partie %1 du classeur contient un DOCTYPE, ce qui est refusé</translation>
</message>
<message>
<source>Elements are nested deeper than the limit of %1 levels</source>
<translation>L'imbrication des éléments dépasse la limite de %1 niveaux</translation>
</message>
<message>
<source>The workbook is damaged, in %1: %2</source>
<translation>Le classeur est endommagé, dans %1 : %2</translation>
</message>
<message>
<source>The cells would take more memory than the limit of %1 MiB, and %2 times the file. Delete what is no part of the list, or save it as CSV</source>
<translation>Les cellules prendraient plus de mémoire que la limite de %1 Mio et %2 fois le fichier. Supprimez ce qui ne fait pas partie de la liste, ou enregistrez-la en CSV</translation>
</message>
<message>
<source>Write the DM account to install in a UE</source>
<translation>Écrire le compte DM à installer dans un UE</translation>
</message>
<message>
<source>Write a signed bundle of the fleet's MOs</source>
<translation>Écrire un lot signé des MO du parc</translation>
</message>
<message>
<source>Check a bundle's hashes and signature</source>
<translation>Vérifier les empreintes et la signature d'un lot</translation>
</message>
<message>
<source>Write a folder for each device of a bundle</source>
<translation>Écrire un dossier pour chaque terminal d'un lot</translation>
</message>
<message>
<source>Accept a signer's bundles on this computer</source>
<translation>Accepter les lots d'un signataire sur cet ordinateur</translation>
</message>
<message>
<source>Say who would get what, grouped by cause, with lost abilities first</source>
<translation>Dire qui recevrait quoi, par cause, en commençant par les capacités perdues</translation>
</message>
<message>
<source>Configures mission-critical handsets with no network</source>
<translation>Configure sans réseau les terminaux de communications critiques</translation>
</message>
<message>
<source>Turn documents into management objects</source>
<translation>Convertir des documents en objets de gestion</translation>
</message>
<message>
<source>Push the example workspace to a virtual UE, in a temporary folder</source>
<translation>Programmer un UE virtuel avec l'espace de travail d'exemple, dans un dossier temporaire</translation>
</message>
<message>
<source>Compare leaf by leaf, and exit with 1 if anything differs</source>
<translation>Comparer feuille par feuille, et quitter avec le code 1 en cas de différence</translation>
</message>
<message>
<source>Say what becomes of every value of a document</source>
<translation>Indiquer ce que devient chaque valeur d'un document</translation>
</message>
<message>
<source>Rewrite known dialects to the standard form, and list each change</source>
<translation>Réécrire les dialectes connus sous la forme normalisée, et lister chaque modification</translation>
</message>
<message>
<source>The workspace's devices</source>
<translation>Les terminaux de l'espace de travail</translation>
</message>
<message>
<source>Add and change devices from a spreadsheet, all or nothing</source>
<translation>Ajouter et modifier des terminaux depuis une feuille de calcul, en tout ou rien</translation>
</message>
<message>
<source>List the devices</source>
<translation>Lister les terminaux</translation>
</message>
<message>
<source>Show which devices are current, out of date, failed or never pushed</source>
<translation>Montrer les terminaux à jour, à mettre à jour, en échec ou jamais programmés</translation>
</message>
<message>
<source>Add one device to the fleet, for a user</source>
<translation>Ajouter un terminal au parc, pour un utilisateur</translation>
</message>
<message>
<source>The group's name or ID</source>
<translation>Le nom ou l'ID du groupe</translation>
</message>
<message>
<source>The talk groups, and who has them</source>
<translation>Les groupes de parole, et qui en dispose</translation>
</message>
<message>
<source>List the groups</source>
<translation>Lister les groupes</translation>
</message>
<message>
<source>Add a group whose members come from the fleet</source>
<translation>Ajouter un groupe dont les membres viennent du parc</translation>
</message>
<message>
<source>Remove a group, also from every document that names it</source>
<translation>Supprimer un groupe, y compris de tous les documents qui le nomment</translation>
</message>
<message>
<source>Give a group to a role or a person, or change how they use it</source>
<translation>Donner un groupe à un rôle ou à une personne, ou en changer l'usage</translation>
</message>
<message>
<source>Take a group away from a role or a person</source>
<translation>Retirer un groupe à un rôle ou à une personne</translation>
</message>
<message>
<source>Turn written-out members into one template entry, where that changes nothing</source>
<translation>Transformer les membres énumérés un à un en une seule entrée de gabarit, là où cela ne change rien</translation>
</message>
<message>
<source>List who pushed what to which device, when, and the outcome</source>
<translation>Lister qui a programmé quoi, sur quel terminal, quand et avec quel résultat</translation>
</message>
<message>
<source>Write the history to a file for the administrator</source>
<translation>Écrire l'historique dans un fichier pour l'administrateur</translation>
</message>
<message>
<source>Add a technician's history to the workspace's</source>
<translation>Ajouter l'historique d'un technicien à celui de l'espace de travail</translation>
</message>
<message>
<source>Create a workspace</source>
<translation>Créer un espace de travail</translation>
</message>
<message>
<source>The workspace's keys, from which accounts, certificates and signatures come</source>
<translation>Les clés de l'espace de travail, dont dérivent comptes, certificats et signatures</translation>
</message>
<message>
<source>Write the keys to a file</source>
<translation>Écrire les clés dans un fichier</translation>
</message>
<message>
<source>Take the keys from a backup</source>
<translation>Reprendre les clés d'une sauvegarde</translation>
</message>
<message>
<source>Print the key that signs bundles, for `mcxconf trust`</source>
<translation>Afficher la clé qui signe les lots, pour `mcxconf trust`</translation>
</message>
<message>
<source>List the mapping rows, with the evidence for each path</source>
<translation>Lister les correspondances, avec la source de chaque chemin</translation>
</message>
<message>
<source>Device models, which correct the MO layout for one kind of UE</source>
<translation>Les modèles de terminal, qui adaptent la structure des MO à un type d'UE</translation>
</message>
<message>
<source>Make a device model from DDF files, and report on each leaf</source>
<translation>Créer un modèle de terminal à partir de fichiers DDF, avec un bilan par feuille</translation>
</message>
<message>
<source>Make a device model from a connected handset, without changing the handset</source>
<translation>Créer un modèle d'appareil à partir d'un terminal connecté, sans modifier le terminal</translation>
</message>
<message>
<source>Write the MO layout as a DDF</source>
<translation>Écrire la structure des MO sous forme de DDF</translation>
</message>
<message>
<source>Print a valid document to start from</source>
<translation>Afficher un document valide servant de point de départ</translation>
</message>
<message>
<source>%1 should have the form NAME=VALUE</source>
<translation>%1 doit être de la forme NAME=VALUE</translation>
</message>
<message>
<source>Say which documents a device gets, and why</source>
<translation>Indiquer quels documents un terminal reçoit, et pourquoi</translation>
</message>
<message>
<source>List serial ports, and network interfaces with the URL to use</source>
<translation>Lister les ports série, et les interfaces réseau avec l'URL à utiliser</translation>
</message>
<message>
<source>Write to each UE that connects what it should hold, and read it back</source>
<translation>Écrire dans chaque UE qui se connecte ce qu'il doit contenir, puis le relire</translation>
</message>
<message>
<source>Read a UE, and show how it differs from what it should hold</source>
<translation>Lire un UE et montrer les écarts avec ce qu'il doit contenir</translation>
</message>
<message>
<source>Put a snapshot back into a UE</source>
<translation>Restaurer un instantané dans un UE</translation>
</message>
<message>
<source>Remove all MCS settings from a handset that leaves service</source>
<translation>Supprimer tous les réglages MCS d'un terminal qui quitte le service</translation>
</message>
<message>
<source>Say what each device can do, and whether it is ready for its user</source>
<translation>Dire ce que chaque terminal peut faire, et s'il est prêt pour son utilisateur</translation>
</message>
<message>
<source>Replace an identity or a host name in every value that holds it</source>
<translation>Remplacer une identité ou un nom d'hôte dans toutes les valeurs qui le contiennent</translation>
</message>
<message>
<source>Give a row to another handset, and end the old one's account</source>
<translation>Donner une ligne à un autre terminal, et clore le compte de l'ancien</translation>
</message>
<message>
<source>TURNS AN EMERGENCY PERMISSION OFF</source>
<translation>DÉSACTIVE UNE AUTORISATION D'URGENCE</translation>
</message>
<message>
<source>skipped: %1</source>
<translation>ignoré : %1</translation>
</message>
<message>
<source>unreadable: %1</source>
<translation>illisible : %1</translation>
</message>
<message>
<source>Start new accounts for the devices, a new signing key, or a new CA</source>
<translation>Créer de nouveaux comptes pour les terminaux, une nouvelle clé de signature ou une nouvelle AC</translation>
</message>
<message>
<source>Show which handsets still have an old account</source>
<translation>Afficher les terminaux qui ont encore un ancien compte</translation>
</message>
<message>
<source>Stop accepting accounts from earlier keys</source>
<translation>Ne plus accepter les comptes issus des anciennes clés</translation>
</message>
<message>
<source>Stop accepting a lost handset's account</source>
<translation>Ne plus accepter le compte d'un terminal perdu</translation>
</message>
<message>
<source>The roles, each with its profiles</source>
<translation>Les rôles, chacun avec ses profils</translation>
</message>
<message>
<source>Add a role</source>
<translation>Ajouter un rôle</translation>
</message>
<message>
<source>Remove a role and its documents</source>
<translation>Supprimer un rôle et ses documents</translation>
</message>
<message>
<source>Turn management objects back into documents</source>
<translation>Reconvertir des objets de gestion en documents</translation>
</message>
<message>
<source>Take back the last change by group, role, rename or fleet replace</source>
<translation>Annuler la dernière modification faite par group, role, rename ou fleet replace</translation>
</message>
<message>
<source>Take a workspace to the newest format, which refuses handsets that are not ready</source>
<translation>Passer un espace de travail au format le plus récent, qui refuse les terminaux non prêts</translation>
</message>
<message>
<source>Check documents, or a workspace and every device of its fleet</source>
<translation>Contrôler des documents, ou un espace de travail et chaque terminal de son parc</translation>
</message>
<message>
<source>Exchange documents by XCAP</source>
<translation>Échanger des documents par XCAP</translation>
</message>
<message>
<source>Fetch documents from the online CMS and GMS</source>
<translation>Récupérer des documents depuis le CMS et le GMS en ligne</translation>
</message>
<message>
<source>Print a document, an element or an attribute of the online CMS</source>
<translation>Afficher un document, un élément ou un attribut du CMS en ligne</translation>
</message>
<message>
<source>Send what changed here, without overwriting a change made there</source>
<translation>Envoyer ce qui a changé ici, sans écraser une modification faite sur le serveur</translation>
</message>
<message>
<source>Serve the workspace to XCAP clients</source>
<translation>Servir l'espace de travail aux clients XCAP</translation>
</message>
<message>
<source>Print a bearer token for xcap serve</source>
<translation>Afficher un jeton Bearer pour xcap serve</translation>
</message>
<message>
<source>The device</source>
<translation>Le terminal</translation>
</message>
<message>
<source>Where the UE is to call. `mcxconf ports` shows the choices</source>
<translation>L'adresse que l'UE doit appeler. `mcxconf ports` indique les choix possibles</translation>
</message>
<message>
<source>The form of the account, or ca for the certificate that the UE must trust</source>
<translation>Le format du compte, ou ca pour le certificat auquel l'UE doit se fier</translation>
</message>
<message>
<source>Write here, and not to standard output</source>
<translation>Écrire ici plutôt que sur la sortie standard</translation>
</message>
<message>
<source>Use the account that the UE came with, given as account JSON</source>
<translation>Utiliser le compte d'origine de l'UE, fourni en JSON de compte</translation>
</message>
<message>
<source>Go back from a factory account to one made from the keys</source>
<translation>Revenir d'un compte d'usine à un compte dérivé des clés</translation>
</message>
<message>
<source>For a bundle without accounts: make them from a key of this computer's own, which the administrator does not have</source>
<translation>Pour un lot sans comptes : les dériver d'une clé propre à cet ordinateur, que l'administrateur n'a pas</translation>
</message>
<message>
<source>Give the IMEI and --url</source>
<translation>Indiquez l'IMEI et --url</translation>
</message>
<message>
<source>%1 now uses an account made from the keys</source>
<translation>%1 utilise désormais un compte dérivé des clés</translation>
</message>
<message>
<source>%1 now uses its factory account</source>
<translation>%1 utilise désormais son compte d'usine</translation>
</message>
<message>
<source>The backup to write</source>
<translation>La sauvegarde à écrire</translation>
</message>
<message>
<source>Encrypt it with a passphrase</source>
<translation>La chiffrer avec une phrase secrète</translation>
</message>
<message>
<source>Name the file to write the backup to</source>
<translation>Indiquez le fichier dans lequel écrire la sauvegarde</translation>
</message>
<message>
<source>Wrote %1. Keep it safe and away from this computer: it opens every UE of the fleet</source>
<translation>%1 écrit. Conservez-le en lieu sûr, hors de cet ordinateur : il donne accès à tous les UE du parc</translation>
</message>
<message>
<source>Compare with this bundle, and not with what was last pushed</source>
<translation>Comparer avec ce lot, et non avec la dernière programmation</translation>
</message>
<message>
<source>Name everyone, and not only the first few for each cause</source>
<translation>Nommer tout le monde, et pas seulement les premiers pour chaque cause</translation>
</message>
<message>
<source>Print JSON</source>
<translation>Afficher en JSON</translation>
</message>
<message>
<source>The IMEI of each handset to clear. Any other is turned away</source>
<translation>L'IMEI de chaque terminal à effacer. Tout autre est refusé</translation>
</message>
<message>
<source>IMEI %1 is not one of those named for clearing</source>
<translation>L'IMEI %1 ne fait pas partie de ceux à effacer</translation>
</message>
<message>
<source>Documents or TNDS files</source>
<translation>Documents ou fichiers TNDS</translation>
</message>
<message>
<source>Convert what this device of the workspace gets</source>
<translation>Convertir ce que reçoit ce terminal de l'espace de travail</translation>
</message>
<message>
<source>The form of the output. xcap writes a device's documents into a folder</source>
<translation>La forme de la sortie. xcap écrit les documents d'un appareil dans un dossier</translation>
</message>
<message>
<source>Write TNDS as a list of nodes with paths</source>
<translation>Écrire le TNDS sous forme de liste de nœuds avec leurs chemins</translation>
</message>
<message>
<source>Evaluate group permissions for this user, and not for an ordinary member</source>
<translation>Évaluer les autorisations de groupe pour cet utilisateur plutôt que pour un membre ordinaire</translation>
</message>
<message>
<source>Write the sound leaves although there are errors</source>
<translation>Écrire les feuilles valides malgré les erreurs</translation>
</message>
<message>
<source>Refuse warnings too, as an online CMS would</source>
<translation>Refuser aussi les avertissements, comme le ferait un CMS en ligne</translation>
</message>
<message>
<source>The output would become part of the workspace that it is made from</source>
<translation>La sortie ferait partie de l'espace de travail dont elle provient</translation>
</message>
<message>
<source>This file was here before, and is none of this device's documents</source>
<translation>Ce fichier était déjà là et n'est pas un document de cet appareil</translation>
</message>
<message>
<source>Name either files or a --device</source>
<translation>Indiquez soit des fichiers, soit --device</translation>
</message>
<message>
<source>--format xcap needs a --device, and a folder as -o</source>
<translation>--format xcap demande un --device et un dossier pour -o</translation>
</message>
<message>
<source>The example workspace has %1 documents and %2 devices</source>
<translation>L'espace de travail d'exemple compte %1 documents et %2 terminaux</translation>
</message>
<message>
<source>A new virtual UE calls %1</source>
<translation>Un nouvel UE virtuel appelle %1</translation>
</message>
<message>
<source>It calls again</source>
<translation>Il rappelle</translation>
</message>
<message>
<source>Its talk groups are now:</source>
<translation>Ses groupes de parole sont désormais :</translation>
</message>
<message>
<source>A document, a TNDS file, a folder of them, or a bundle</source>
<translation>Un document, un fichier TNDS, un dossier qui en contient, ou un lot</translation>
</message>
<message>
<source>What to compare it with</source>
<translation>L'élément auquel le comparer</translation>
</message>
<message>
<source>added</source>
<translation>ajouté</translation>
</message>
<message>
<source>removed</source>
<translation>supprimé</translation>
</message>
<message>
<source>A bundle can be compared only with another bundle</source>
<translation>Un lot ne peut être comparé qu'à un autre lot</translation>
</message>
<message>
<source>The handsets that are lost</source>
<translation>Les terminaux perdus</translation>
</message>
<message>
<source>This workspace no longer admits the account. Bundles that were exported before still do: give the technicians new ones. Back the keys up again.</source>
<translation>Cet espace de travail n'admet plus le compte. Les lots exportés auparavant l'admettent encore : donnez-en de nouveaux aux techniciens. Sauvegardez de nouveau les clés.</translation>
</message>
<message>
<source>The identity of its user, such as sip:name@example.org</source>
<translation>L'identité de son utilisateur, par exemple sip:name@example.org</translation>
</message>
<message>
<source>The user's role</source>
<translation>Le rôle de l'utilisateur</translation>
</message>
<message>
<source>The device model</source>
<translation>Le modèle de terminal</translation>
</message>
<message>
<source>Another column, such as one that the templates need</source>
<translation>Une autre colonne, par exemple requise par les gabarits</translation>
</message>
<message>
<source>Enrolled %1 for %2. `mcxconf account` gives the account to install in it</source>
<translation>%1 inscrit pour %2. `mcxconf account` fournit le compte à y installer</translation>
</message>
<message>
<source>Not every handset is ready now. `mcxconf ready` shows which</source>
<translation>Tous les terminaux ne sont pas prêts à présent. `mcxconf ready` indique lesquels</translation>
</message>
<message>
<source>A document</source>
<translation>Un document</translation>
</message>
<message>
<source>This workspace has extensions = false, so its handsets get nothing below Ext/mcxconf</source>
<translation>Cet espace de travail a extensions = false : ses terminaux ne reçoivent donc rien sous Ext/mcxconf</translation>
</message>
<message>
<source>The bundle to write</source>
<translation>Le lot à écrire</translation>
</message>
<message>
<source>Only devices with this role</source>
<translation>Seulement les terminaux ayant ce rôle</translation>
</message>
<message>
<source>Only devices of this model</source>
<translation>Seulement les terminaux de ce modèle</translation>
</message>
<message>
<source>Only this device</source>
<translation>Seulement ce terminal</translation>
</message>
<message>
<source>Only the devices listed here, one a line</source>
<translation>Seulement les terminaux listés ici, un par ligne</translation>
</message>
<message>
<source>Only devices that differ from this earlier bundle</source>
<translation>Seulement les terminaux qui diffèrent de ce lot antérieur</translation>
</message>
<message>
<source>Write the MOs as WBXML</source>
<translation>Écrire les MO en WBXML</translation>
</message>
<message>
<source>Write one self-contained file for each device</source>
<translation>Écrire un fichier autonome par terminal</translation>
</message>
<message>
<source>Include DM accounts that name this URL. Needs --encrypt</source>
<translation>Inclure des comptes DM pointant vers cette URL. Nécessite --encrypt</translation>
</message>
<message>
<source>Encrypt the whole archive with a passphrase</source>
<translation>Chiffrer toute l'archive avec une phrase secrète</translation>
</message>
<message>
<source>Let a pre-shared key or a password into a bundle that is not encrypted</source>
<translation>Autoriser une clé prépartagée ou un mot de passe dans un lot non chiffré</translation>
</message>
<message>
<source>No bundle was written</source>
<translation>Aucun lot n'a été écrit</translation>
</message>
<message>
<source>Wrote %1: %2 devices, %3 MO files, signed by %4</source>
<translation>%1 écrit : %2 terminaux, %3 fichiers MO, signé par %4</translation>
</message>
<message>
<source>Left out as unchanged: %1</source>
<translation>Omis car inchangés : %1</translation>
</message>
<message>
<source>A new or empty folder</source>
<translation>Un dossier nouveau ou vide</translation>
</message>
<message>
<source>Extracting</source>
<translation>Extraction en cours</translation>
</message>
<message>
<source>Wrote %1 device folders into %2</source>
<translation>%1 dossiers de terminaux écrits dans %2</translation>
</message>
<message>
<source>Write here, and leave the document as it is</source>
<translation>Écrire ici, sans modifier le document</translation>
</message>
<message>
<source>fixed: %1</source>
<translation>corrigé : %1</translation>
</message>
<message>
<source>Nothing to fix</source>
<translation>Rien à corriger</translation>
</message>
<message>
<source>CSV, TSV or xlsx, with a row that names the columns</source>
<translation>CSV, TSV ou xlsx, avec une ligne d'en-tête</translation>
</message>
<message>
<source>Remove the devices and columns that the file does not have</source>
<translation>Retirer les terminaux et les colonnes que le fichier n'a pas</translation>
</message>
<message>
<source>Read this sheet of the workbook (default: the one with the best header)</source>
<translation>Lire cette feuille du classeur (par défaut : celle qui a le meilleur en-tête)</translation>
</message>
<message>
<source>Take the column with this header as the fleet's column NAME</source>
<translation>Prendre la colonne qui a cet en-tête comme colonne NAME du parc</translation>
</message>
<message>
<source>For text that is neither Unicode nor Windows-1252, such as windows-1250</source>
<translation>Pour un texte qui n'est ni en Unicode ni en Windows-1252, par exemple windows-1250</translation>
</message>
<message>
<source>no longer ready</source>
<translation>n'est plus prêt</translation>
</message>
<message>
<source>Nothing was imported</source>
<translation>Rien n'a été importé</translation>
</message>
<message>
<source>Add each device's state, and whether it is ready</source>
<translation>Ajouter l'état de chaque terminal, et s'il est prêt</translation>
</message>
<message>
<source>The form of the output; a file that ends in .csv is CSV</source>
<translation>Le format de sortie ; un fichier se terminant par .csv est en CSV</translation>
</message>
<message>
<source>A document's path below the XCAP root, with /~~/ and a node selector for a part of it</source>
<translation>Le chemin d'un document sous la racine XCAP, avec /~~/ et un sélecteur de nœud pour une partie</translation>
</message>
<message>
<source>What the handsets show</source>
<translation>Ce qu'affichent les terminaux</translation>
</message>
<message>
<source>Its identity (default: sip:NAME@DOMAIN)</source>
<translation>Son identité (par défaut : sip:NAME@DOMAIN)</translation>
</message>
<message>
<source>mcptt, which it always carries, mcvideo or mcdata (default: all that the workspace has)</source>
<translation>mcptt, qu'il offre toujours, mcvideo ou mcdata (par défaut : tous ceux de l'espace de travail)</translation>
</message>
<message>
<source>Prepare it for direct mode, and let those who get it use it so</source>
<translation>Le préparer pour le mode direct, et laisser ceux qui le reçoivent l'utiliser ainsi</translation>
</message>
<message>
<source>%1 is no service. They are mcptt, mcvideo and mcdata</source>
<translation>%1 n'est pas un service. Les services sont mcptt, mcvideo et mcdata</translation>
</message>
<message>
<source>Add the group %1</source>
<translation>Ajouter le groupe %1</translation>
</message>
<message>
<source>The groups' names or IDs (default: all)</source>
<translation>Les noms ou ID des groupes (par défaut : tous)</translation>
</message>
<message>
<source>Take members from the fleet</source>
<translation>Prendre les membres dans le parc</translation>
</message>
<message>
<source>The handset joins it at once</source>
<translation>Le terminal le rejoint aussitôt</translation>
</message>
<message>
<source>The handset no longer joins it by itself</source>
<translation>Le terminal ne le rejoint plus de lui-même</translation>
</message>
<message>
<source>It is also used in direct mode</source>
<translation>Il est aussi utilisé en mode direct</translation>
</message>
<message>
<source>It is no longer used in direct mode</source>
<translation>Il n'est plus utilisé en mode direct</translation>
</message>
<message>
<source>Emergency calls and alerts go to it</source>
<translation>Il reçoit les appels et alertes d'urgence</translation>
</message>
<message>
<source>An option and its opposite were both given</source>
<translation>Une option et son contraire ont tous deux été indiqués</translation>
</message>
<message>
<source>Give the group %1</source>
<translation>Donner le groupe %1</translation>
</message>
<message>
<source>Services</source>
<translation>Services</translation>
</message>
<message>
<source>Members</source>
<translation>Membres</translation>
</message>
<message>
<source>from the fleet</source>
<translation>issus du parc</translation>
</message>
<message>
<source>written out</source>
<translation>énumérés un à un</translation>
</message>
<message>
<source>Remove the group %1</source>
<translation>Supprimer le groupe %1</translation>
</message>
<message>
<source>Take the group %1 away</source>
<translation>Retirer le groupe %1</translation>
</message>
<message>
<source>List the snapshots that can be restored</source>
<translation>Lister les instantanés restaurables</translation>
</message>
<message>
<source>Print CSV</source>
<translation>Afficher en CSV</translation>
</message>
<message>
<source>From `mcxconf history export`</source>
<translation>Issu de `mcxconf history export`</translation>
</message>
<message>
<source>DDF files from 3GPP or from the UE's maker</source>
<translation>Fichiers DDF du 3GPP ou du fabricant de l'UE</translation>
</message>
<message>
<source>The MO that a file describes, where neither its identifier nor its leaves tell</source>
<translation>Le MO que décrit un fichier, quand ni son identifiant ni ses feuilles ne l'indiquent</translation>
</message>
<message>
<source>%1 at %2</source>
<translation>%1 sous %2</translation>
</message>
<message>
<source>(mandatory in the DDF; mcxconf has no value for it)</source>
<translation>(obligatoire dans le DDF ; mcxconf n'a pas de valeur à y mettre)</translation>
</message>
<message>
<source>Fill it with a small fire service</source>
<translation>Le remplir avec un petit service d'incendie</translation>
</message>
<message>
<source>The workspace's name (default: the folder's)</source>
<translation>Le nom de l'espace de travail (par défaut : celui du dossier)</translation>
</message>
<message>
<source>Set it up for this domain, with linked documents that only need a fleet</source>
<translation>Le préparer pour ce domaine, avec des documents liés auxquels il ne manque qu'un parc</translation>
</message>
<message>
<source>Where the servers are</source>
<translation>Où se trouvent les serveurs</translation>
</message>
<message>
<source>The home network's country and network code</source>
<translation>Le code pays et le code réseau du réseau nominal</translation>
</message>
<message>
<source>A role. Each gets every group</source>
<translation>Un rôle. Chacun reçoit tous les groupes</translation>
</message>
<message>
<source>A talk group. The first takes the emergencies</source>
<translation>Un groupe de parole. Le premier reçoit les urgences</translation>
</message>
<message>
<source>Whom a private emergency call goes to (default: the user chooses)</source>
<translation>Le destinataire d'un appel d'urgence privé (par défaut : l'utilisateur choisit)</translation>
</message>
<message>
<source>With MCVideo</source>
<translation>Avec MCVideo</translation>
</message>
<message>
<source>With MCData</source>
<translation>Avec MCData</translation>
</message>
<message>
<source>Use the last group in direct mode too. The fleet then needs a column prose_id</source>
<translation>Utiliser aussi le dernier groupe en mode direct. Le parc a alors besoin d'une colonne prose_id</translation>
</message>
<message>
<source>Setting up needs --domain, --server, --plmn, --role and --group, and no --example</source>
<translation>La préparation exige --domain, --server, --plmn, --role et --group, sans --example</translation>
</message>
<message>
<source>Created the workspace %1 in %2</source>
<translation>Espace de travail %1 créé dans %2</translation>
</message>
<message>
<source>Next, `mcxconf fleet import` a sheet with the columns: %1</source>
<translation>Importez ensuite avec `mcxconf fleet import` une feuille de calcul ayant les colonnes : %1</translation>
</message>
<message>
<source>The CA can vouch for any name. One from `mcxconf keys rotate --ca` cannot</source>
<translation>L'AC peut certifier n'importe quel nom. Une AC issue de `mcxconf keys rotate --ca` ne le peut pas</translation>
</message>
<message>
<source>Print the tables of the mapping reference</source>
<translation>Afficher les tableaux de référence des correspondances</translation>
</message>
<message>
<source>The type of document, such as mcptt-user-profile</source>
<translation>Le type de document, par exemple mcptt-user-profile</translation>
</message>
<message>
<source>This file exists already</source>
<translation>Ce fichier existe déjà</translation>
</message>
<message>
<source>The model's name, for the fleet's model column</source>
<translation>Le nom du modèle, pour la colonne model du parc</translation>
</message>
<message>
<source>Write here, and not to models/NAME.toml</source>
<translation>Écrire ici plutôt que dans models/NAME.toml</translation>
</message>
<message>
<source>Replace a model that exists</source>
<translation>Remplacer un modèle existant</translation>
</message>
<message>
<source>A model's name may hold letters, digits, - and _</source>
<translation>Un nom de modèle peut contenir des lettres, des chiffres, - et _</translation>
</message>
<message>
<source>Device %1, user %2, model %3</source>
<translation>Terminal %1, utilisateur %2, modèle %3</translation>
</message>
<message>
<source>Leaves that TS 24.483 requires and no document gives:</source>
<translation>Feuilles exigées par TS 24.483 qu'aucun document ne fournit :</translation>
</message>
<message>
<source>Print the udev rule that gives you this USB device's port, and keeps ModemManager off it</source>
<translation>Afficher la règle udev qui vous donne accès au port de ce périphérique USB et en écarte ModemManager</translation>
</message>
<message>
<source>%1 is not a USB ID such as 1bbb:0195. `mcxconf ports` shows it</source>
<translation>%1 n'est pas un ID USB tel que 1bbb:0195. `mcxconf ports` l'indique</translation>
</message>
<message>
<source>A model is made from one handset</source>
<translation>Un modèle se crée à partir d'un seul terminal</translation>
</message>
<message>
<source>Also write it here, as PEM</source>
<translation>L'écrire aussi ici, en PEM</translation>
</message>
<message>
<source>Only these documents</source>
<translation>Seulement ces documents</translation>
</message>
<message>
<source>Only show what would be sent</source>
<translation>Afficher seulement ce qui serait envoyé</translation>
</message>
<message>
<source>In whose tree master UE documents go (default: master_user in xcap.toml)</source>
<translation>Dans l'arbre de qui vont les documents maîtres d'UE (par défaut : master_user dans xcap.toml)</translation>
</message>
<message>
<source>This was a dry run: nothing was sent.</source>
<translation>C'était un essai à blanc : rien n'a été envoyé.</translation>
</message>
<message>
<source>A document's path below the XCAP root</source>
<translation>Le chemin d'un document sous la racine XCAP</translation>
</message>
<message>
<source>This user's documents and groups</source>
<translation>Les documents et les groupes de cet utilisateur</translation>
</message>
<message>
<source>Those of every user in the fleet</source>
<translation>Ceux de tous les utilisateurs du parc</translation>
</message>
<message>
<source>This group's document</source>
<translation>Le document de ce groupe</translation>
</message>
<message>
<source>Which version to keep where both have changed</source>
<translation>La version à garder quand les deux ont changé</translation>
</message>
<message>
<source>Then subscribe, and pull each change until interrupted</source>
<translation>Puis s'abonner et récupérer chaque changement jusqu'à l'interruption</translation>
</message>
<message>
<source>Where to subscribe, such as sips:cms@example.org (default: notifier in xcap.toml)</source>
<translation>Où s'abonner, par exemple sips:cms@example.org (par défaut : notifier dans xcap.toml)</translation>
</message>
<message>
<source>A SIP proxy to go through</source>
<translation>Un proxy SIP par lequel passer</translation>
</message>
<message>
<source>Give the SIP URI to subscribe at with --sip, or as notifier under [sip] in xcap.toml</source>
<translation>Indiquez l'URI SIP de l'abonnement avec --sip, ou comme notifier sous [sip] dans xcap.toml</translation>
</message>
<message>
<source>Subscribed. Documents and folders watched: %1</source>
<translation>Abonné. Documents et dossiers surveillés : %1</translation>
</message>
<message>
<source>Show the difference, and write nothing</source>
<translation>Montrer les différences, sans rien écrire</translation>
</message>
<message>
<source>Push it all the same?</source>
<translation>Programmer quand même ?</translation>
</message>
<message>
<source>Save each UE's MOs here, as IMEI.xml</source>
<translation>Enregistrer ici les MO de chaque UE, sous le nom IMEI.xml</translation>
</message>
<message>
<source>Save them as documents, in a folder for each UE</source>
<translation>Les enregistrer sous forme de documents, dans un dossier par UE</translation>
</message>
<message>
<source>--documents needs -o DIR</source>
<translation>--documents nécessite -o DIR</translation>
</message>
<message>
<source>Only this device, with each of its abilities</source>
<translation>Seulement ce terminal, avec chacune de ses capacités</translation>
</message>
<message>
<source>There is no device</source>
<translation>Il n'y a aucun terminal</translation>
</message>
<message>
<source>broken: %1</source>
<translation>en défaut : %1</translation>
</message>
<message>
<source>Everyone with this role</source>
<translation>Tous ceux qui ont ce rôle</translation>
</message>
<message>
<source>One person, by their identity, name or IMEI</source>
<translation>Une personne, par son identité, son nom ou son IMEI</translation>
</message>
<message>
<source>Everyone in the fleet</source>
<translation>Tout le monde dans le parc</translation>
</message>
<message>
<source>Say for whom, with --role, --user or --everyone</source>
<translation>Indiquez pour qui, avec --role, --user ou --everyone</translation>
</message>
<message>
<source>The CMS's XCAP root URI (default: root in xcap.toml)</source>
<translation>L'URI racine XCAP du CMS (par défaut : root dans xcap.toml)</translation>
</message>
<message>
<source>The GMS's, if it is another</source>
<translation>Celui du GMS, s'il est différent</translation>
</message>
<message>
<source>Where the server keeps a type, such as mcptt-user-profile=users/{user}/profile.xml</source>
<translation>Où le serveur range un type, par exemple mcptt-user-profile=users/{user}/profile.xml</translation>
</message>
<message>
<source>Trust this private CA, and no other</source>
<translation>Faire confiance à cette AC privée, et à aucune autre</translation>
</message>
<message>
<source>Holds the bearer token (default: MCXCONF_XCAP_TOKEN)</source>
<translation>Contient le jeton Bearer (par défaut : MCXCONF_XCAP_TOKEN)</translation>
</message>
<message>
<source>Log in with HTTP Digest</source>
<translation>S'authentifier par HTTP Digest</translation>
</message>
<message>
<source>Holds the Digest password (default: MCXCONF_XCAP_PASSWORD)</source>
<translation>Contient le mot de passe Digest (par défaut : MCXCONF_XCAP_PASSWORD)</translation>
</message>
<message>
<source>The identity of a user or group, or a host name</source>
<translation>L'identité d'un utilisateur ou d'un groupe, ou un nom d'hôte</translation>
</message>
<message>
<source>What takes its place</source>
<translation>Ce qui prend sa place</translation>
</message>
<message>
<source>No value is %1, or has it as its host. Only whole names are matched</source>
<translation>Aucune valeur n'est %1, ni ne l'a pour hôte. Seuls les noms entiers sont comparés</translation>
</message>
<message>
<source>Rename %1 to %2</source>
<translation>Renommer %1 en %2</translation>
</message>
<message>
<source>The handset that is lost or broken</source>
<translation>Le terminal perdu ou en panne</translation>
</message>
<message>
<source>A new handset, or a spare of the fleet</source>
<translation>Un nouveau terminal, ou un terminal en réserve du parc</translation>
</message>
<message>
<source>The new one's device model, if it is another</source>
<translation>Le modèle du nouveau terminal, s'il est différent</translation>
</message>
<message>
<source>Replace the handset %1, whose account stays ended</source>
<translation>Remplacer le terminal %1, dont le compte reste clos</translation>
</message>
<message>
<source>The old handset's account is ended. It still holds the user's settings, so have your operator bar it. Install the new one's account from `mcxconf account`, push, give the technicians new bundles, and back the keys up again.</source>
<translation>Le compte de l'ancien terminal est clos. Ce terminal contient encore les réglages de l'utilisateur, faites-le donc bloquer par votre opérateur. Installez le compte du nouveau depuis `mcxconf account`, programmez-le, donnez de nouveaux lots aux techniciens, et sauvegardez de nouveau les clés.</translation>
</message>
<message>
<source>From `mcxconf history --snapshots` (default: the one before the last write)</source>
<translation>Issu de `mcxconf history --snapshots` (par défaut : celui qui précède la dernière écriture)</translation>
</message>
<message>
<source>Do not ask on the terminal before putting back a snapshot that is empty</source>
<translation>Ne pas demander de confirmation avant de remettre un instantané vide</translation>
</message>
<message>
<source>The earlier settings are empty, and were not put back</source>
<translation>Les réglages antérieurs sont vides, et n'ont pas été remis</translation>
</message>
<message>
<source>A backup</source>
<translation>Une sauvegarde</translation>
</message>
<message>
<source>The keys were restored</source>
<translation>Les clés ont été restaurées</translation>
</message>
<message>
<source>Retire the old keys all the same?</source>
<translation>Retirer quand même les anciennes clés du service ?</translation>
</message>
<message>
<source>As the fleet's column role has it</source>
<translation>Tel qu'il figure dans la colonne role du parc</translation>
</message>
<message>
<source>Start from copies of this role's documents</source>
<translation>Partir de copies des documents de ce rôle</translation>
</message>
<message>
<source>Start from new profiles with this group. The first takes the emergencies</source>
<translation>Partir de nouveaux profils avec ce groupe. Le premier reçoit les urgences</translation>
</message>
<message>
<source>Give either --like, or --group and perhaps --contact</source>
<translation>Indiquez soit --like, soit --group et éventuellement --contact</translation>
</message>
<message>
<source>Add the role %1</source>
<translation>Ajouter le rôle %1</translation>
</message>
<message>
<source>The role that its people get</source>
<translation>Le rôle que reçoivent ses titulaires</translation>
</message>
<message>
<source>Remove the role %1</source>
<translation>Supprimer le rôle %1</translation>
</message>
<message>
<source>Only this device's account, also if it is a factory account</source>
<translation>Seulement le compte de ce terminal, même si c'est un compte d'usine</translation>
</message>
<message>
<source>The key that signs bundles, and not the accounts</source>
<translation>La clé qui signe les lots, et non les comptes</translation>
</message>
<message>
<source>The CA, and not the accounts</source>
<translation>L'AC, et non les comptes</translation>
</message>
<message>
<source>Admit no old account from now on. A push can then not replace it</source>
<translation>Ne plus admettre aucun ancien compte. Une programmation ne pourra alors plus le remplacer</translation>
</message>
<message>
<source>Retire a newer key that the workspace has and this computer lacks</source>
<translation>Retirer une clé plus récente que l'espace de travail a et qui manque à cet ordinateur</translation>
</message>
<message>
<source>--drop-old is for accounts. An old signing key or CA is always dropped</source>
<translation>--drop-old concerne les comptes. Une ancienne clé de signature ou AC est toujours abandonnée</translation>
</message>
<message>
<source>There are new accounts, and the old ones are no longer admitted. Install the new ones by hand.</source>
<translation>Il y a de nouveaux comptes, et les anciens ne sont plus admis. Installez les nouveaux à la main.</translation>
</message>
<message>
<source>There are new accounts. A push replaces a UE's old one, which works until then. When `mcxconf keys status` shows every handset as current, run `mcxconf keys retire`.</source>
<translation>Il y a de nouveaux comptes. Une programmation remplace l'ancien compte d'un UE, qui fonctionne jusque-là. Quand `mcxconf keys status` indique current pour chaque terminal, lancez `mcxconf keys retire`.</translation>
</message>
<message>
<source>There is a new signing key. Export the bundles again, and have each technician run:</source>
<translation>Il y a une nouvelle clé de signature. Exportez de nouveau les lots, et demandez à chaque technicien d'exécuter :</translation>
</message>
<message>
<source>There is a new CA. In each UE, remove the old one and install `mcxconf account --format ca`. Until then it can be reached only by USB serial.</source>
<translation>Il y a une nouvelle AC. Dans chaque UE, supprimez l'ancienne et installez la sortie de `mcxconf account --format ca`. D'ici là, il n'est joignable que par liaison série USB.</translation>
</message>
<message>
<source>Also take subscriptions there, by UDP and TCP or else by TLS. The port is %1 if left out</source>
<translation>Y accepter aussi des abonnements, par UDP et TCP ou sinon par TLS. Le port est %1 s'il est omis</translation>
</message>
<message>
<source>Serve the UE initial configuration and its default profile with no token, and then with no pre-shared key or password</source>
<translation>Servir la configuration initiale de l'UE et son profil par défaut sans jeton, et alors sans clé prépartagée ni mot de passe</translation>
</message>
<message>
<source>Taking subscriptions at %1</source>
<translation>Abonnements acceptés sur %1</translation>
</message>
<message>
<source>TNDS, as XML or WBXML</source>
<translation>TNDS, en XML ou WBXML</translation>
</message>
<message>
<source>The folder for the documents</source>
<translation>Le dossier des documents</translation>
</message>
<message>
<source>The organisation's domain, which MOs do not carry</source>
<translation>Le domaine de l'organisation, qui ne figure pas dans les MO</translation>
</message>
<message>
<source>The device's user: the profiles' XUI, and who gets the groups' permissions</source>
<translation>L'utilisateur du terminal : le XUI des profils, et le bénéficiaire des autorisations des groupes</translation>
</message>
<message>
<source>The device that the UE configurations are for</source>
<translation>Le terminal auquel les configurations d'UE sont destinées</translation>
</message>
<message>
<source>Make the UE configurations every device's</source>
<translation>Appliquer les configurations d'UE à tous les terminaux</translation>
</message>
<message>
<source>Another value that MOs do not carry, such as OnNetwork/MaxAffiliationsN2=10</source>
<translation>Une autre valeur absente des MO, par exemple OnNetwork/MaxAffiliationsN2=10</translation>
</message>
<message>
<source>Replace documents that exist</source>
<translation>Remplacer les documents existants</translation>
</message>
<message>
<source>Give either --device or --all-devices</source>
<translation>Indiquez soit --device, soit --all-devices</translation>
</message>
<message>
<source>To say which devices the UE configurations are for, add --device IMEI or --all-devices</source>
<translation>Pour indiquer à quels terminaux les configurations d'UE sont destinées, ajoutez --device IMEI ou --all-devices</translation>
</message>
<message>
<source>For an administrator, who may change anything</source>
<translation>Pour un administrateur, qui peut tout modifier</translation>
</message>
<message>
<source>For a user, who reads only their own documents and groups</source>
<translation>Pour un utilisateur, qui ne lit que ses propres documents et groupes</translation>
</message>
<message>
<source>Print NAME:PASSWORD for HTTP Digest, in place of a token</source>
<translation>Afficher NOM:MOT_DE_PASSE pour HTTP Digest au lieu d'un jeton</translation>
</message>
<message>
<source>How long it is valid (default: 24)</source>
<translation>Sa durée de validité (par défaut : 24)</translation>
</message>
<message>
<source>List the tokens' IDs</source>
<translation>Lister les ID des jetons</translation>
</message>
<message>
<source>End a token now</source>
<translation>Révoquer un jeton immédiatement</translation>
</message>
<message>
<source>Give one of --admin, --user with a URI, --list and --revoke</source>
<translation>Indiquez une seule option parmi --admin, --user avec un URI, --list et --revoke</translation>
</message>
<message>
<source>A signer's key, or the file that holds it. With none, the trusted keys are listed</source>
<translation>La clé d'un signataire, ou le fichier qui la contient. À défaut, les clés de confiance sont listées</translation>
</message>
<message>
<source>Stop trusting it</source>
<translation>Ne plus lui faire confiance</translation>
</message>
<message>
<source>No longer trusted: %1</source>
<translation>Confiance retirée : %1</translation>
</message>
<message>
<source>Trusted: %1</source>
<translation>Confiance accordée : %1</translation>
</message>
<message>
<source>This would be undone: %1</source>
<translation>Ceci serait annulé : %1</translation>
</message>
<message>
<source>Undone: %1</source>
<translation>Annulé : %1</translation>
</message>
<message>
<source>The workspace has format %1 already</source>
<translation>L'espace de travail est déjà au format %1</translation>
</message>
<message>
<source>No handset is blocked by the upgrade.</source>
<translation>Aucun terminal n'est bloqué par la mise à niveau.</translation>
</message>
<message>
<source>In format %1 these errors block their handsets' push and export, until they are mended or accepted.</source>
<translation>Au format %1, ces erreurs bloquent la programmation et l'export de leurs terminaux, jusqu'à ce qu'elles soient corrigées ou acceptées.</translation>
</message>
<message>
<source>No handset gets other settings.</source>
<translation>Aucun terminal ne reçoit d'autres réglages.</translation>
</message>
<message>
<source>Handsets get other settings only as the warnings above say.</source>
<translation>Les terminaux ne reçoivent d'autres réglages que comme l'indiquent les avertissements ci-dessus.</translation>
</message>
<message>
<source>The workspace now has format %1.</source>
<translation>L'espace de travail est maintenant au format %1.</translation>
</message>
<message>
<source>Documents, folders or workspaces</source>
<translation>Documents, dossiers ou espaces de travail</translation>
</message>
<message>
<source>Name the documents, folder or workspace to check</source>
<translation>Indiquez les documents, le dossier ou l'espace de travail à contrôler</translation>
</message>
<message>
<source>A bundle</source>
<translation>Un lot</translation>
</message>
<message>
<source>%1 is intact: %2 devices and %3 entries of %4, signed by the trusted key %5</source>
<translation>%1 est intact : %2 terminaux et %3 entrées de %4, signé par la clé de confiance %5</translation>
</message>
<message>
<source>This is not a DM account: %1 is missing</source>
<translation>Ce n'est pas un compte DM : il manque %1</translation>
</message>
<message>
<source>Not a DM message: it needs SyncML with a SyncHdr and a SyncBody</source>
<translation>Ce n'est pas un message DM : il faut un SyncML avec un SyncHdr et un SyncBody</translation>
</message>
<message>
<source>The message header lacks a usable SessionID, MsgID, Source or Target</source>
<translation>Il manque à l'en-tête du message un SessionID, MsgID, Source ou Target exploitable</translation>
</message>
<message>
<source>The UE does not accept this server's password.</source>
<translation>L'UE n'accepte pas le mot de passe de ce serveur.</translation>
</message>
<message>
<source>Install its account again. Delete its old account first: some UEs keep that, and still report success</source>
<translation>Réinstallez son compte. Supprimez d'abord l'ancien : certains UE le conservent, tout en signalant une réussite</translation>
</message>
<message>
<source>The UE's credentials are wrong.</source>
<translation>Les identifiants de l'UE sont incorrects.</translation>
</message>
<message>
<source>the UE is still working on it</source>
<translation>traitement toujours en cours dans l'UE</translation>
</message>
<message>
<source>done</source>
<translation>terminé</translation>
</message>
<message>
<source>the UE accepted it, to finish later</source>
<translation>accepté par l'UE, qui terminera plus tard</translation>
</message>
<message>
<source>authenticated for the whole session</source>
<translation>authentifié pour toute la session</translation>
</message>
<message>
<source>the UE has buffered a part and waits for more</source>
<translation>l'UE a mis une partie en mémoire tampon et attend la suite</translation>
</message>
<message>
<source>the UE's user cancelled it</source>
<translation>annulé par l'utilisateur de l'UE</translation>
</message>
<message>
<source>not run, because another command failed</source>
<translation>non exécuté, car une autre commande a échoué</translation>
</message>
<message>
<source>run and then undone, because another command failed</source>
<translation>exécuté puis annulé, car une autre commande a échoué</translation>
</message>
<message>
<source>the UE's user said no</source>
<translation>l'utilisateur de l'UE a refusé</translation>
</message>
<message>
<source>the UE could not understand the command</source>
<translation>l'UE n'a pas compris la commande</translation>
</message>
<message>
<source>wrong credentials; install the UE's account again</source>
<translation>identifiants incorrects ; réinstallez le compte de l'UE</translation>
</message>
<message>
<source>the UE refuses it</source>
<translation>refusé par l'UE</translation>
</message>
<message>
<source>the UE has no such node, or lacks its parent; check the device model</source>
<translation>l'UE n'a pas ce nœud, ou pas son parent ; vérifiez le modèle de terminal</translation>
</message>
<message>
<source>not allowed on this node; check the device model</source>
<translation>non autorisé sur ce nœud ; vérifiez le modèle de terminal</translation>
</message>
<message>
<source>the UE lacks this optional feature; turn it off in the device model</source>
<translation>l'UE n'a pas cette fonction facultative ; désactivez-la dans le modèle de terminal</translation>
</message>
<message>
<source>the UE wants other credentials; install its account again</source>
<translation>l'UE demande d'autres identifiants ; réinstallez son compte</translation>
</message>
<message>
<source>the UE timed out</source>
<translation>délai dépassé dans l'UE</translation>
</message>
<message>
<source>the UE found the command incomplete</source>
<translation>l'UE a jugé la commande incomplète</translation>
</message>
<message>
<source>too large for the UE</source>
<translation>trop volumineux pour l'UE</translation>
</message>
<message>
<source>the path is too long or too deep for the UE; give the device model a shorter root</source>
<translation>chemin trop long ou trop profond pour l'UE ; raccourcissez la racine dans le modèle de terminal</translation>
</message>
<message>
<source>the UE expects another format; import its maker's DDF</source>
<translation>l'UE attend un autre format ; importez le DDF de son fabricant</translation>
</message>
<message>
<source>the size is more than the UE can take</source>
<translation>la taille dépasse ce que l'UE accepte</translation>
</message>
<message>
<source>the UE is busy; try again later</source>
<translation>l'UE est occupé ; réessayez plus tard</translation>
</message>
<message>
<source>the node exists already</source>
<translation>le nœud existe déjà</translation>
</message>
<message>
<source>the UE is full; give it fewer groups or contacts</source>
<translation>l'UE est plein ; attribuez-lui moins de groupes ou de contacts</translation>
</message>
<message>
<source>the parts of a large value did not add up</source>
<translation>les parties d'une valeur volumineuse ne donnent pas la taille annoncée</translation>
</message>
<message>
<source>the UE's access list forbids it for this server ID</source>
<translation>la liste d'accès de l'UE l'interdit à cet ID de serveur</translation>
</message>
<message>
<source>the UE failed without giving a reason; it may not know this node</source>
<translation>l'UE a échoué sans donner de raison ; il ne connaît peut-être pas ce nœud</translation>
</message>
<message>
<source>the UE does not implement this command</source>
<translation>l'UE n'implémente pas cette commande</translation>
</message>
<message>
<source>the UE does not support this version of SyncML</source>
<translation>l'UE ne prend pas en charge cette version de SyncML</translation>
</message>
<message>
<source>an Atomic group of commands failed</source>
<translation>un groupe de commandes Atomic a échoué</translation>
</message>
<message>
<source>the UE's storage failed</source>
<translation>défaillance du stockage de l'UE</translation>
</message>
<message>
<source>the UE does not support this version of OMA DM</source>
<translation>l'UE ne prend pas en charge cette version d'OMA DM</translation>
</message>
<message>
<source>the UE could not undo a failed Atomic group</source>
<translation>l'UE n'a pas pu annuler un groupe Atomic en échec</translation>
</message>
<message>
<source>the answer to an Atomic group would not fit a message; lower max_commands in the device model</source>
<translation>la réponse à un groupe Atomic ne tiendrait pas dans un message ; réduisez max_commands dans le modèle de terminal</translation>
</message>
<message>
<source>a status that OMA DM 1.2 does not define</source>
<translation>statut non défini par OMA DM 1.2</translation>
</message>
<message>
<source>the UE gave no status</source>
<translation>l'UE n'a donné aucun statut</translation>
</message>
<message>
<source>status %1: %2</source>
<translation>statut %1 : %2</translation>
</message>
<message>
<source>Handsets that are not ready: %1. Mend them on the Overview, or leave them out.</source>
<translation>Terminaux qui ne sont pas prêts : %1. Corrigez-les dans la Synthèse, ou omettez-les.</translation>
</message>
<message>
<source>None of these handsets is ready</source>
<translation>Aucun de ces terminaux n'est prêt</translation>
</message>
<message>
<source>Checking the bundle</source>
<translation>Contrôle du lot</translation>
</message>
<message>
<source>The passphrase of %1:</source>
<translation>La phrase secrète de %1 :</translation>
</message>
<message>
<source>This computer does not know who signed this bundle. Trust the signer only if your administrator gave you the same key by another way:</source>
<translation>Cet ordinateur ne connaît pas le signataire de ce lot. Ne lui faites confiance que si votre administrateur vous a transmis la même clé par un autre moyen :</translation>
</message>
<message>
<source>Trust this signer</source>
<translation>Faire confiance à ce signataire</translation>
</message>
<message>
<source>This computer trusts no signer yet.</source>
<translation>Cet ordinateur ne fait encore confiance à aucun signataire.</translation>
</message>
<message>
<source>Bundles of this signer are refused until you add the key again.</source>
<translation>Les paquets de ce signataire sont refusés tant que vous n'ajoutez pas de nouveau la clé.</translation>
</message>
<message>
<source>Add…</source>
<translation>Ajouter…</translation>
</message>
<message>
<source>The key, as your administrator gave it to you:</source>
<translation>La clé, telle que votre administrateur vous l'a donnée :</translation>
</message>
<message>
<source>Trusted signers</source>
<translation>Signataires de confiance</translation>
</message>
<message>
<source>Compare two bundles</source>
<translation>Comparer deux lots</translation>
</message>
<message>
<source>Compare</source>
<translation>Comparer</translation>
</message>
<message>
<source>The earlier</source>
<translation>Le plus ancien</translation>
</message>
<message>
<source>The later</source>
<translation>Le plus récent</translation>
</message>
<message>
<source>Choose both bundles</source>
<translation>Choisissez les deux lots</translation>
</message>
<message>
<source>Working</source>
<translation>En cours</translation>
</message>
<message>
<source>Talk group %1</source>
<translation>Groupe de parole %1</translation>
</message>
<message>
<source>Error</source>
<translation>Erreur</translation>
</message>
<message>
<source>Warning</source>
<translation>Avertissement</translation>
</message>
<message>
<source>Advice</source>
<translation>Conseil</translation>
</message>
<message>
<source>Severity</source>
<translation>Gravité</translation>
</message>
<message>
<source>Finding</source>
<translation>Anomalie</translation>
</message>
<message>
<source>Browse…</source>
<translation>Parcourir…</translation>
</message>
<message>
<source>Other changes</source>
<translation>Autres modifications</translation>
</message>
<message>
<source>Added: %1</source>
<translation>Ajouté : %1</translation>
</message>
<message>
<source>The handset becomes a spare</source>
<translation>Le terminal passe en réserve</translation>
</message>
<message>
<source>Removed: %1</source>
<translation>Retiré : %1</translation>
</message>
<message>
<source>Handsets that would no longer be ready: %1</source>
<translation>Terminaux qui ne seraient plus prêts : %1</translation>
</message>
<message>
<source>New handsets that would not be ready: %1</source>
<translation>Nouveaux terminaux qui ne seraient pas prêts : %1</translation>
</message>
<message>
<source>Every handset that is ready stays ready, unless it leaves service.</source>
<translation>Tout terminal prêt le reste, sauf s'il quitte le service.</translation>
</message>
<message>
<source>Apply all the same</source>
<translation>Appliquer quand même</translation>
</message>
<message>
<source>Compare this document with:</source>
<translation>Comparer ce document avec :</translation>
</message>
<message>
<source>A file</source>
<translation>Un fichier</translation>
</message>
<message>
<source>A handset</source>
<translation>Un terminal</translation>
</message>
<message>
<source>No handset has been read yet. Connect one on the Push screen, and choose Read</source>
<translation>Aucun terminal n'a encore été lu. Connectez-en un sur la page Programmer, et choisissez « Lire »</translation>
</message>
<message>
<source>The handset, and when it was read:</source>
<translation>Le terminal, et la date de sa lecture :</translation>
</message>
<message>
<source>Every setting is the same.</source>
<translation>Tous les réglages sont identiques.</translation>
</message>
<message>
<source>Settings that differ: %1.</source>
<translation>Réglages différents : %1.</translation>
</message>
<message>
<source>Save these settings as:</source>
<translation>Enregistrer ces réglages sous forme de :</translation>
</message>
<message>
<source>One file</source>
<translation>Fichier unique</translation>
</message>
<message>
<source>Folder for the documents</source>
<translation>Dossier pour les documents</translation>
</message>
<message>
<source>Every role</source>
<translation>Tous les rôles</translation>
</message>
<message>
<source>A role's document applies only to the people who have this role in the fleet.</source>
<translation>Le document d'un rôle ne s'applique qu'aux personnes qui ont ce rôle dans le parc.</translation>
</message>
<message>
<source>Node</source>
<translation>Nœud</translation>
</message>
<message>
<source>Second IMEI</source>
<translation>Second IMEI</translation>
</message>
<message>
<source>Identity</source>
<translation>Identité</translation>
</message>
<message>
<source>Station</source>
<translation>Caserne</translation>
</message>
<message>
<source>ProSe ID</source>
<translation>ID ProSe</translation>
</message>
<message>
<source>Spreadsheets</source>
<translation>Feuilles de calcul</translation>
</message>
<message>
<source>Several sheets list handsets. Which is to be imported?</source>
<translation>Plusieurs feuilles listent des terminaux. Laquelle importer ?</translation>
</message>
<message>
<source>All of these</source>
<translation>Toutes</translation>
</message>
<message>
<source>Type it, or pick a spare</source>
<translation>Saisissez-le, ou choisissez dans la réserve</translation>
</message>
<message>
<source>%1 handsets</source>
<translation>%1 terminaux</translation>
</message>
<message>
<source>Add a person</source>
<translation>Ajouter une personne</translation>
</message>
<message>
<source>As your operator has registered it.</source>
<translation>Telle que votre opérateur l'a enregistrée.</translation>
</message>
<message>
<source>Handset's IMEI</source>
<translation>IMEI du terminal</translation>
</message>
<message>
<source>Add a spare handset</source>
<translation>Ajouter un terminal de réserve</translation>
</message>
<message>
<source>As it is</source>
<translation>Inchangé</translation>
</message>
<message>
<source>Replace the handset of %1</source>
<translation>Remplacer le terminal de %1</translation>
</message>
<message>
<source>Replace</source>
<translation>Remplacer</translation>
</message>
<message>
<source>New handset's IMEI</source>
<translation>IMEI du nouveau terminal</translation>
</message>
<message>
<source>The account of the old handset, %1, is ended, which cannot be undone. It still holds the person's settings, so have your operator bar it. Then give the new handset its account, push to it, and give the technicians new bundles.</source>
<translation>Le compte de l'ancien terminal, %1, est clos, ce qui est irréversible. Ce terminal contient encore les réglages de la personne : faites-le bloquer par votre opérateur. Donnez ensuite son compte au nouveau terminal, programmez-le, et donnez de nouveaux lots aux techniciens.</translation>
</message>
<message>
<source>Retire %1</source>
<translation>Retirer %1</translation>
</message>
<message>
<source>Retire</source>
<translation>Retirer</translation>
</message>
<message>
<source>The person has left, and the handset becomes a spare</source>
<translation>La personne est partie, et le terminal passe en réserve</translation>
</message>
<message>
<source>It holds their settings until you connect it on Push and choose Clear.</source>
<translation>Il garde ses réglages jusqu'à ce que vous le connectiez sur la page Programmer et choisissiez « Effacer ».</translation>
</message>
<message>
<source>The handset leaves the fleet too</source>
<translation>Le terminal quitte aussi le parc</translation>
</message>
<message>
<source>Clear it first: afterwards it is no longer admitted.</source>
<translation>Effacez-le d'abord : ensuite, il ne sera plus admis.</translation>
</message>
<message>
<source>The handset is lost, and nobody gets another</source>
<translation>Le terminal est perdu, et n'est pas remplacé</translation>
</message>
<message>
<source>Its account is ended, which cannot be undone. Have your operator bar it.</source>
<translation>Son compte est clos, ce qui est irréversible. Faites bloquer le terminal par votre opérateur.</translation>
</message>
<message>
<source>Document</source>
<translation>Document</translation>
</message>
<message>
<source>File</source>
<translation>Fichier</translation>
</message>
<message>
<source>Why</source>
<translation>Motif</translation>
</message>
<message>
<source>This handset gets no document.</source>
<translation>Ce terminal ne reçoit aucun document.</translation>
</message>
<message>
<source>° north, -90 to 90</source>
<translation>° nord, de -90 à 90</translation>
</message>
<message>
<source>° east, -180 to 180</source>
<translation>° est, de -180 à 180</translation>
</message>
<message>
<source>Not set (default: %1)</source>
<translation>Non défini (par défaut : %1)</translation>
</message>
<message>
<source>Not set: choose Yes or No</source>
<translation>Non défini : choisissez Oui ou Non</translation>
</message>
<message>
<source>Not set</source>
<translation>Non défini</translation>
</message>
<message>
<source>Not set: choose one</source>
<translation>Non défini : faites un choix</translation>
</message>
<message>
<source>Not set: enter a value</source>
<translation>Non défini : saisissez une valeur</translation>
</message>
<message>
<source>Not sent to the handset.</source>
<translation>Non envoyé au terminal.</translation>
</message>
<message>
<source>New talk group</source>
<translation>Nouveau groupe de parole</translation>
</message>
<message>
<source>Leave empty to make it from the name</source>
<translation>Laisser vide pour la déduire du nom</translation>
</message>
<message>
<source>It must be the one that the group has on your operator's server.</source>
<translation>Ce doit être celle que porte le groupe sur le serveur de votre opérateur.</translation>
</message>
<message>
<source>For the roles</source>
<translation>Pour les rôles</translation>
</message>
<message>
<source>Everyone</source>
<translation>Tout le monde</translation>
</message>
<message>
<source>Use</source>
<translation>Usage</translation>
</message>
<message>
<source>Rename the group %1</source>
<translation>Renommer le groupe %1</translation>
</message>
<message>
<source>New role</source>
<translation>Nouveau rôle</translation>
</message>
<message>
<source>Starts as a copy of</source>
<translation>Copier à partir de</translation>
</message>
<message>
<source>No other role</source>
<translation>Aucun autre rôle</translation>
</message>
<message>
<source>Its people become</source>
<translation>Ses titulaires deviennent</translation>
</message>
<message>
<source>To do</source>
<translation>À faire</translation>
</message>
<message>
<source>Done</source>
<translation>Terminé</translation>
</message>
<message>
<source>Done: keep it back</source>
<translation>Terminé : à garder de côté</translation>
</message>
<message>
<source>USB tether</source>
<translation>Partage de connexion USB</translation>
</message>
<message>
<source>Wired network</source>
<translation>Réseau filaire</translation>
</message>
<message>
<source>This computer only</source>
<translation>Cet ordinateur seulement</translation>
</message>
<message>
<source>USB serial: every port</source>
<translation>Série USB : tous les ports</translation>
</message>
<message>
<source>Serial: %1</source>
<translation>Série : %1</translation>
</message>
<message>
<source>Another serial port</source>
<translation>Autre port série</translation>
</message>
<message>
<source>Verified</source>
<translation>Vérifié</translation>
</message>
<message>
<source>Unchanged</source>
<translation>Inchangé</translation>
</message>
<message>
<source>Previewed</source>
<translation>Aperçu établi</translation>
</message>
<message>
<source>Failed, restored</source>
<translation>En échec, restauré</translation>
</message>
<message>
<source>Refused</source>
<translation>Refusé</translation>
</message>
<message>
<source>Put back</source>
<translation>Remis</translation>
</message>
<message>
<source>Ready, to be issued</source>
<translation>Prêt, à mettre en service</translation>
</message>
<message>
<source>Practice: %1</source>
<translation>Entraînement : %1</translation>
</message>
<message>
<source>Do not issue it. Push it first</source>
<translation>Ne le mettez pas en service. Programmez-le d'abord</translation>
</message>
<message>
<source>It is only partly written.</source>
<translation>Il n'est que partiellement programmé.</translation>
</message>
<message>
<source>This handset was not let in</source>
<translation>Ce terminal n'a pas été admis</translation>
</message>
<message>
<source>If it is not in the fleet, it must be added. Otherwise enter its account again.</source>
<translation>S'il n'est pas dans le parc, il faut l'y ajouter. Sinon, saisissez de nouveau son compte.</translation>
</message>
<message>
<source>Do not issue it. Try again</source>
<translation>Ne le mettez pas en service. Réessayez</translation>
</message>
<message>
<source>If the same setting fails again, tell your administrator: the device model does not fit.</source>
<translation>Si le même réglage échoue encore, prévenez votre administrateur : le modèle de terminal ne convient pas.</translation>
</message>
<message>
<source>Do not issue it. Mend the cause, and try again</source>
<translation>Ne le mettez pas en service. Corrigez la cause et réessayez</translation>
</message>
<message>
<source>Probed</source>
<translation>Sondé</translation>
</message>
<message>
<source>Connect it once more, and then issue it</source>
<translation>Reconnectez-le une fois, puis mettez-le en service</translation>
</message>
<message>
<source>Its account was replaced, which only its next session can prove.</source>
<translation>Son compte a été remplacé, ce que seule sa prochaine session pourra confirmer.</translation>
</message>
<message>
<source>Push it first</source>
<translation>Programmez-le d'abord</translation>
</message>
<message>
<source>This takes an emergency permission away: see below.</source>
<translation>Cela retire une autorisation d'urgence : voir ci-dessous.</translation>
</message>
<message>
<source>New token</source>
<translation>Nouveau jeton</translation>
</message>
<message>
<source>Issue</source>
<translation>Émettre</translation>
</message>
<message>
<source>For the user</source>
<translation>Pour l'utilisateur</translation>
</message>
<message>
<source>Hours that it is valid</source>
<translation>Validité en heures</translation>
</message>
<message>
<source>A name and password for HTTP Digest, in place of a token</source>
<translation>Un nom et un mot de passe pour HTTP Digest au lieu d'un jeton</translation>
</message>
<message>
<source>Copy this token now. It is not shown again.</source>
<translation>Copiez ce jeton maintenant. Il ne sera plus affiché.</translation>
</message>
<message>
<source>%1 is not in the fleet, and so gets no document that is filled from a template.</source>
<translation>%1 n'est pas dans la flotte et ne reçoit donc aucun document rempli à partir d'un gabarit.</translation>
</message>
<message>
<source>Token</source>
<translation>Jeton</translation>
</message>
<message>
<source>Valid until</source>
<translation>Valable jusqu'au</translation>
</message>
<message>
<source>There are no tokens.</source>
<translation>Il n'y a aucun jeton.</translation>
</message>
<message>
<source>Administrator</source>
<translation>Administrateur</translation>
</message>
<message>
<source>Revoke</source>
<translation>Révoquer</translation>
</message>
<message>
<source>New token…</source>
<translation>Nouveau jeton…</translation>
</message>
<message>
<source>Tokens</source>
<translation>Jetons</translation>
</message>
<message>
<source>From the factory</source>
<translation>D'usine</translation>
</message>
<message>
<source>Replaced: connect it once more</source>
<translation>Remplacé : reconnectez-le</translation>
</message>
<message>
<source>Old: push to it</source>
<translation>Ancien : programmez-le</translation>
</message>
<message>
<source>Locked out</source>
<translation>Accès refusé</translation>
</message>
<message>
<source>Ended</source>
<translation>Clos</translation>
</message>
<message>
<source>Not seen yet</source>
<translation>Pas encore vu</translation>
</message>
<message>
<source>Back up the keys</source>
<translation>Sauvegarder les clés</translation>
</message>
<message>
<source>Without the keys no handset can be reached again. Keep the backup apart from this computer.</source>
<translation>Sans les clés, plus aucun terminal n'est joignable. Conservez la sauvegarde ailleurs que sur cet ordinateur.</translation>
</message>
<message>
<source>With none, anyone who finds the backup can configure your handsets.</source>
<translation>Sans elle, quiconque trouve la sauvegarde peut configurer vos terminaux.</translation>
</message>
<message>
<source>Unfilled</source>
<translation>Non remplie</translation>
</message>
<message>
<source>Absent</source>
<translation>Absente</translation>
</message>
<message>
<source>Moved</source>
<translation>Déplacée</translation>
</message>
<message>
<source>Renamed</source>
<translation>Renommée</translation>
</message>
<message>
<source>Retyped</source>
<translation>Type modifié</translation>
</message>
<message>
<source>Read-only</source>
<translation>Lecture seule</translation>
</message>
<message>
<source>Departure</source>
<translation>Écart</translation>
</message>
<message>
<source>Same</source>
<translation>Identique</translation>
</message>
<message>
<source>Result</source>
<translation>Résultat</translation>
</message>
<message>
<source>A name for the new model:</source>
<translation>Un nom pour le nouveau modèle :</translation>
</message>
<message>
<source>A model of this name exists already.</source>
<translation>Un modèle de ce nom existe déjà.</translation>
</message>
<message>
<source>Domains</source>
<translation>Domaines</translation>
</message>
<message>
<source>A document that names another domain gets a warning.</source>
<translation>Un document qui cite un autre domaine reçoit un avertissement.</translation>
</message>
<message>
<source>The name by which handsets know this program. Changing it changes every account.</source>
<translation>Le nom sous lequel les terminaux connaissent ce programme. Le modifier change tous les comptes.</translation>
</message>
<message>
<source>Other members only of off-network groups</source>
<translation>Les autres membres des seuls groupes hors réseau</translation>
</message>
<message>
<source>Handsets get</source>
<translation>Les terminaux reçoivent</translation>
</message>
<message>
<source>Settings that no standard client reads</source>
<translation>Les réglages qu'aucun client standard ne lit</translation>
</message>
<message>
<source>Accepted problems</source>
<translation>Problèmes acceptés</translation>
</message>
<message>
<source>Accept a problem</source>
<translation>Accepter un problème</translation>
</message>
<message>
<source>Accept</source>
<translation>Accepter</translation>
</message>
<message>
<source>These handsets can then be written, but stay not ready. Workspace settings can end this.</source>
<translation>Ces terminaux peuvent alors être programmés, sans être prêts pour autant. Vous pouvez y mettre fin dans Paramètres de l'espace de travail.</translation>
</message>
<message>
<source>Reason</source>
<translation>Motif</translation>
</message>
<message>
<source>Change a server's address</source>
<translation>Changer l'adresse d'un serveur</translation>
</message>
<message>
<source>Change it</source>
<translation>Modifier</translation>
</message>
<message>
<source>Host name now</source>
<translation>Nom d'hôte actuel</translation>
</message>
<message>
<source>New host name</source>
<translation>Nouveau nom d'hôte</translation>
</message>
<message>
<source>It changes wherever it is the whole host. A port or a path is changed in the initial configuration.</source>
<translation>Il change partout où il constitue l'hôte entier. Un port ou un chemin se modifie dans la configuration initiale.</translation>
</message>
<message>
<source>Give a host name, such as mcx.example.org, with no port or path</source>
<translation>Indiquez un nom d'hôte, comme mcx.example.org, sans port ni chemin</translation>
</message>
<message>
<source>Upgrade the workspace</source>
<translation>Mettre à niveau l'espace de travail</translation>
</message>
<message>
<source>Upgrade</source>
<translation>Mettre à niveau</translation>
</message>
<message>
<source>Afterwards a handset that is not ready is neither pushed nor exported, and version 0.1.0 no longer opens this workspace.</source>
<translation>Ensuite, un terminal qui n'est pas prêt n'est ni programmé ni exporté, et la version 0.1.0 n'ouvre plus cet espace de travail.</translation>
</message>
<message>
<source>Find on this page</source>
<translation>Rechercher dans la page</translation>
</message>
<message>
<source>Manual (in English)</source>
<translation>Manuel (en anglais)</translation>
</message>
<message>
<source>You can also drop a workspace, a document or a bundle on this window.</source>
<translation>Vous pouvez aussi déposer un espace de travail, un document ou un lot sur cette fenêtre.</translation>
</message>
<message>
<source>Save the report as .html or .csv</source>
<translation>Enregistrer le rapport en .html ou .csv</translation>
</message>
<message>
<source>The account as a QR code</source>
<translation>Le compte sous forme de code QR</translation>
</message>
<message>
<source>Every user in the fleet</source>
<translation>Tous les utilisateurs du parc</translation>
</message>
<message>
<source>Compared with</source>
<translation>Par rapport à</translation>
</message>
<message>
<source>Filter by any column or state</source>
<translation>Filtrer par colonne ou par état</translation>
</message>
<message>
<source>In use</source>
<translation>Utilisé</translation>
</message>
<message>
<source>Take out the handsets that the file does not list</source>
<translation>Retirer les terminaux absents du fichier</translation>
</message>
<message>
<source>The import would change nothing.</source>
<translation>L'importation ne changerait rien.</translation>
</message>
<message>
<source>Serial port</source>
<translation>Port série</translation>
</message>
<message>
<source>Device model %1</source>
<translation>Modèle de terminal %1</translation>
</message>
<message>
<source>Change…</source>
<translation>Modifier…</translation>
</message>
<message>
<source>Rows</source>
<translation>Lignes</translation>
</message>
<message>
<source>Options</source>
<translation>Options</translation>
</message>
<message>
<source>Description</source>
<translation>Description</translation>
</message>
<message>
<source>Root of the settings</source>
<translation>Racine des réglages</translation>
</message>
<message>
<source>Reading a subtree at once</source>
<translation>Lecture d'un sous-arbre en bloc</translation>
</message>
<message>
<source>Writing a subtree at once</source>
<translation>Écriture d'un sous-arbre en bloc</translation>
</message>
<message>
<source>Wrap writes in Atomic</source>
<translation>Regrouper les écritures dans Atomic</translation>
</message>
<message>
<source>Allow large objects</source>
<translation>Autoriser les grands objets</translation>
</message>
<message>
<source>Search the handset for each object</source>
<translation>Rechercher chaque objet dans le terminal</translation>
</message>
<message>
<source>Speed of the serial port</source>
<translation>Vitesse du port série</translation>
</message>
<message>
<source>Left out</source>
<translation>Omis</translation>
</message>
<message>
<source>A row of the model</source>
<translation>Une ligne du modèle</translation>
</message>
<message>
<source>The handset does not have it</source>
<translation>Le terminal ne l'a pas</translation>
</message>
<message>
<source>Path on the handset</source>
<translation>Chemin sur le terminal</translation>
</message>
<message>
<source>Format</source>
<translation>Format</translation>
</message>
<message>
<source>Unit</source>
<translation>Unité</translation>
</message>
<message>
<source>Or from the element</source>
<translation>Ou depuis l'élément</translation>
</message>
<message>
<source>For a setting that the standard lacks</source>
<translation>Pour un réglage absent de la norme</translation>
</message>
<message>
<source>Or keep the node</source>
<translation>Ou conserver le nœud</translation>
</message>
<message>
<source>For a maker's node among a list's entries</source>
<translation>Pour un nœud du fabricant parmi les entrées d'une liste</translation>
</message>
<message>
<source>With no rows, the layout is the standard's.</source>
<translation>Sans aucune ligne, la structure est celle de la norme.</translation>
</message>
<message>
<source>Search permissions</source>
<translation>Rechercher des autorisations</translation>
</message>
<message>
<source>Cancel</source>
<translation>Annuler</translation>
</message>
<message>
<source>Practice: this is no real handset, and nothing is recorded for the real one.</source>
<translation>Entraînement : ce terminal n'est pas réel, et rien n'est enregistré pour le vrai.</translation>
</message>
<message>
<source>Cannot make a certificate for %1</source>
<translation>Impossible de créer un certificat pour %1</translation>
</message>
<message>
<source>A UE called, and did not speak plain HTTP. If the URL in its account starts with https:, listen with TLS</source>
<translation>Un UE a appelé, sans parler HTTP en clair. Si l'URL de son compte commence par https:, écoutez avec TLS</translation>
</message>
<message>
<source>More than the limit of %1 connections</source>
<translation>Limite de %1 connexions dépassée</translation>
</message>
<message>
<source>The UE was unplugged, or its port failed. Connect it again</source>
<translation>L'UE a été débranché, ou son port est défaillant. Reconnectez-le</translation>
</message>
<message>
<source>There is no such port. Plug the UE in; `mcxconf ports` lists the ports</source>
<translation>Ce port n'existe pas. Branchez l'UE ; `mcxconf ports` liste les ports</translation>
</message>
<message>
<source>You may not use this port. Join the group %1 with `sudo adduser $USER %1`, and log in again</source>
<translation>Vous n'avez pas accès à ce port. Rejoignez le groupe %1 avec `sudo adduser $USER %1`, puis rouvrez votre session</translation>
</message>
<message>
<source>The port is busy. Close the program that uses it; if that is ModemManager, wait a moment, or keep it off this device with `mcxconf ports --udev-rule ID`</source>
<translation>Le port est occupé. Fermez le programme qui l'utilise ; s'il s'agit de ModemManager, patientez un instant, ou écartez-le de ce périphérique avec `mcxconf ports --udev-rule ID`</translation>
</message>
<message>
<source>Cannot open this as a serial port: %1</source>
<translation>Ouverture impossible en tant que port série : %1</translation>
</message>
<message>
<source>The server's certificate expired on %1. Get a new bundle or certificate, or set this computer's clock</source>
<translation>Le certificat du serveur a expiré le %1. Procurez-vous un nouveau lot ou certificat, ou réglez l'horloge de cet ordinateur</translation>
</message>
<message>
<source>The server's certificate is not valid before %1</source>
<translation>Le certificat du serveur n'est pas valide avant le %1</translation>
</message>
<message>
<source>The server's certificate is for %1, and not for %2. UEs must call an address that it names</source>
<translation>Le certificat du serveur est destiné à %1, et non à %2. Les UE doivent appeler une adresse qui y figure</translation>
</message>
<message>
<source>Give it the certificate from `mcxconf account --format ca`</source>
<translation>Donnez-lui le certificat issu de `mcxconf account --format ca`</translation>
</message>
<message>
<source>It called without TLS. If the URL in its account starts with http:, give it a new account, or listen with --allow-plain-http</source>
<translation>Il a appelé sans TLS. Si l'URL de son compte commence par http:, donnez-lui un nouveau compte, ou écoutez avec --allow-plain-http</translation>
</message>
<message>
<source>It offers neither TLS 1.2 nor 1.3 with a cipher that fits the server's certificate</source>
<translation>Il ne propose ni TLS 1.2 ni 1.3 avec une suite de chiffrement adaptée au certificat du serveur</translation>
</message>
<message>
<source>It does not trust the server's CA.</source>
<translation>Il ne fait pas confiance à l'AC du serveur.</translation>
</message>
<message>
<source>It finds the server's certificate expired, though that is valid until %1. Set the UE's clock</source>
<translation>Il juge le certificat du serveur expiré, bien qu'il soit valide jusqu'au %1. Réglez l'horloge de l'UE</translation>
</message>
<message>
<source>It gave no reason. Most likely it lacks the server's CA, or its clock is far ahead.</source>
<translation>Il n'a donné aucune raison. Il lui manque probablement l'AC du serveur, ou son horloge est très en avance.</translation>
</message>
<message>
<source>The server's certificate expires on %1</source>
<translation>Le certificat du serveur expire le %1</translation>
</message>
<message>
<source>it does not understand the request</source>
<translation>il ne comprend pas la requête</translation>
</message>
<message>
<source>it asks for an OBEX password, which mcxconf cannot give. Turn that off in the UE, or use USB networking or WLAN</source>
<translation>il demande un mot de passe OBEX, que mcxconf ne peut pas fournir. Désactivez cette fonction dans l'UE, ou utilisez le réseau par USB ou le Wi-Fi</translation>
</message>
<message>
<source>it forbids the request</source>
<translation>il interdit la requête</translation>
</message>
<message>
<source>it has no message to give</source>
<translation>il n'a aucun message à fournir</translation>
</message>
<message>
<source>the message is too large for it</source>
<translation>le message est trop volumineux pour lui</translation>
</message>
<message>
<source>it does not take this type of message</source>
<translation>il n'accepte pas ce type de message</translation>
</message>
<message>
<source>it gives no reason</source>
<translation>il ne donne aucune raison</translation>
</message>
<message>
<source>The UE refused an OBEX request with the code %1: %2</source>
<translation>L'UE a refusé une requête OBEX avec le code %1 : %2</translation>
</message>
<message>
<source>The UE sent a malformed OBEX packet</source>
<translation>L'UE a envoyé un paquet OBEX mal formé</translation>
</message>
<message>
<source>This is not a DDF: the root element is %1, not MgmtTree</source>
<translation>Ce n'est pas un DDF : l'élément racine est %1, et non MgmtTree</translation>
</message>
<message>
<source>This is not TNDS: the root element is %1, not MgmtTree</source>
<translation>Ce n'est pas du TNDS : l'élément racine est %1, et non MgmtTree</translation>
</message>
<message>
<source>This is a DDF, which describes a tree and holds no values</source>
<translation>Il s'agit d'un DDF, qui décrit un arbre et ne contient aucune valeur</translation>
</message>
<message>
<source>Nodes are nested deeper than the limit of %1 levels</source>
<translation>L'imbrication des nœuds dépasse la limite de %1 niveaux</translation>
</message>
<message>
<source>The node %1 occurs twice</source>
<translation>Le nœud %1 figure deux fois</translation>
</message>
<message>
<source>The format of %1 is not known</source>
<translation>Le format de %1 est inconnu</translation>
</message>
<message>
<source>%1 is both a leaf and a parent, or lies below a leaf</source>
<translation>%1 est à la fois feuille et parent, ou se trouve sous une feuille</translation>
</message>
<message>
<source>the version is not known</source>
<translation>la version est inconnue</translation>
</message>
<message>
<source>the character set is not UTF-8</source>
<translation>le jeu de caractères n'est pas UTF-8</translation>
</message>
<message>
<source>Not valid WBXML at byte %1: %2</source>
<translation>WBXML non valide à l'octet %1 : %2</translation>
</message>
<message>
<source>the data ends too early</source>
<translation>les données se terminent trop tôt</translation>
</message>
<message>
<source>a number is too long</source>
<translation>un nombre est trop long</translation>
</message>
<message>
<source>a string lies outside the string table</source>
<translation>une chaîne se trouve hors de la table des chaînes</translation>
</message>
<message>
<source>the string table is used too often</source>
<translation>la table des chaînes est utilisée trop souvent</translation>
</message>
<message>
<source>a character is not known</source>
<translation>un caractère est inconnu</translation>
</message>
<message>
<source>elements are nested deeper than the limit of %1 levels</source>
<translation>l'imbrication des éléments dépasse la limite de %1 niveaux</translation>
</message>
<message>
<source>There are more elements than the limit of %1</source>
<translation>Limite de %1 éléments dépassée</translation>
</message>
<message>
<source>elements</source>
<translation>éléments</translation>
</message>
<message>
<source>a token is not known</source>
<translation>un jeton est inconnu</translation>
</message>
<message>
<source>%1 is no SIP URI, such as sip:cms@example.org:5060</source>
<translation>%1 n'est pas un URI SIP, comme sip:cms@example.org:5060</translation>
</message>
<message>
<source>Notifications are of the type %1</source>
<translation>Les notifications sont du type %1</translation>
</message>
<message>
<source>More than the limit of %1 subscriptions</source>
<translation>Plus que la limite de %1 abonnements</translation>
</message>
<message>
<source>More than the limit of %1 subscriptions of one user</source>
<translation>Plus que la limite de %1 abonnements d'un utilisateur</translation>
</message>
<message>
<source>Each subscription needs a dialog of its own</source>
<translation>Chaque abonnement a besoin de son propre dialogue</translation>
</message>
<message>
<source>The parts of the body cannot be told apart</source>
<translation>Les parties du corps ne peuvent pas être séparées</translation>
</message>
<message>
<source>A subscription needs a Contact</source>
<translation>Un abonnement a besoin d'un Contact</translation>
</message>
<message>
<source>Session ended after %1 messages and %2 write commands</source>
<translation>Session terminée après %1 messages et %2 commandes d'écriture</translation>
</message>
<message>
<source>Give --account FILE to hold a session, or --dump to see the tree</source>
<translation>Indiquez --account FILE pour ouvrir une session, ou --dump pour voir l'arbre</translation>
</message>
<message>
<source>A virtual UE that speaks OMA DM 1.2, for demos, training and tests</source>
<translation>Un UE virtuel compatible OMA DM 1.2, pour les démonstrations, la formation et les tests</translation>
</message>
<message>
<source>The folder that holds the UE's tree and nonces</source>
<translation>Le dossier contenant l'arbre et les nonces de l'UE</translation>
</message>
<message>
<source>The JSON from `mcxconf account`. The UE calls its URL and holds one session</source>
<translation>Le JSON issu de `mcxconf account`. L'UE appelle son URL et effectue une session</translation>
</message>
<message>
<source>First take the passwords of this DM bootstrap message</source>
<translation>Reprendre d'abord les mots de passe de ce message d'amorçage DM</translation>
</message>
<message>
<source>Print the tree, one leaf a line</source>
<translation>Afficher l'arbre, une feuille par ligne</translation>
</message>
<message>
<source>Play a phone on a pseudo-terminal, whose path is printed, until interrupted</source>
<translation>Simuler un téléphone sur un pseudo-terminal, dont le chemin est affiché, jusqu'à interruption</translation>
</message>
<message>
<source>With --pty, end after one session</source>
<translation>Avec --pty, quitter après une session</translation>
</message>
<message>
<source>Call this URL, and not the account's</source>
<translation>Appeler cette URL plutôt que celle du compte</translation>
</message>
<message>
<source>The CA certificate to trust for HTTPS</source>
<translation>Le certificat d'AC auquel se fier pour HTTPS</translation>
</message>
<message>
<source>Speak WBXML over HTTP too</source>
<translation>Utiliser WBXML aussi sur HTTP</translation>
</message>
<message>
<source>Lack all that is optional in OMA DM, as a small embedded client does</source>
<translation>Omettre tout ce qui est facultatif dans OMA DM, comme un petit client embarqué</translation>
</message>
<message>
<source>The largest message that the UE takes</source>
<translation>Le plus gros message accepté par l'UE</translation>
</message>
<message>
<source>The longest URI that the UE takes</source>
<translation>Le plus long URI accepté par l'UE</translation>
</message>
<message>
<source>Wait so long before each message</source>
<translation>Attendre cette durée avant chaque message</translation>
</message>
<message>
<source>The command that switches the port to OBEX. If empty, it speaks OBEX at once</source>
<translation>La commande qui bascule le port en OBEX. Si elle est vide, il est d'emblée en OBEX</translation>
</message>
<message>
<source>Misbehave: %1</source>
<translation>Simuler une panne : %1</translation>
</message>
<message>
<source>The token is not a signed JWT</source>
<translation>Le jeton n'est pas un JWT signé</translation>
</message>
<message>
<source>The token is of another type than JWT or at+jwt</source>
<translation>Le jeton est d'un autre type que JWT ou at+jwt</translation>
</message>
<message>
<source>The token is not signed by the identity server</source>
<translation>Le jeton n'est pas signé par le serveur d'identité</translation>
</message>
<message>
<source>This server knows no identity server</source>
<translation>Ce serveur ne connaît aucun serveur d'identité</translation>
</message>
<message>
<source>The token has expired, or names no end</source>
<translation>Le jeton a expiré ou n'indique pas de fin</translation>
</message>
<message>
<source>The token is not valid yet</source>
<translation>Le jeton n'est pas encore valide</translation>
</message>
<message>
<source>The token has another %1 than this server expects</source>
<translation>Le jeton a un autre %1 que celui qu'attend ce serveur</translation>
</message>
<message>
<source>The token names no user in mcptt_id, mcvideo_id or mcdata_id</source>
<translation>Le jeton ne nomme aucun utilisateur dans mcptt_id, mcvideo_id ou mcdata_id</translation>
</message>
<message>
<source>The namespace %1 has no element &lt;%2&gt;</source>
<translation>L'espace de noms %1 n'a pas d'élément &lt;%2&gt;</translation>
</message>
<message>
<source>This is a %1, which does not belong under %2</source>
<translation>Ce document est de type %1, et n'a pas sa place sous %2</translation>
</message>
<message>
<source>A value holds a placeholder, which would make the document a template</source>
<translation>Une valeur contient une variable, ce qui ferait du document un gabarit</translation>
</message>
<message>
<source>The group's URI is not the one in the request</source>
<translation>L'URI du groupe n'est pas celui de la requête</translation>
</message>
<message>
<source>The aliases must take from 1 to %1 characters of XML</source>
<translation>Les alias doivent occuper de 1 à %1 caractères de XML</translation>
</message>
<message>
<source>An alias must have at least %1 characters</source>
<translation>Un alias doit avoir au moins %1 caractères</translation>
</message>
<message>
<source>This is not one of your documents</source>
<translation>Ce document ne fait pas partie des vôtres</translation>
</message>
<message>
<source>%1 is not the path of an MCS document, such as AUID/users/XUI/NAME</source>
<translation>%1 n'est pas le chemin d'un document MCS, tel que AUID/users/XUI/NAME</translation>
</message>
<message>
<source>The server has no document for %1, or does not let you read it</source>
<translation>Le serveur n'a aucun document pour %1, ou ne vous autorise pas à le lire</translation>
</message>
<message>
<source>The server answered %1 with status %2</source>
<translation>Le serveur a répondu à %1 par le statut %2</translation>
</message>
<message>
<source>This URI would then give another document</source>
<translation>Cet URI donnerait alors un autre document</translation>
</message>
<message>
<source>The user has a profile with this index already</source>
<translation>L'utilisateur a déjà un profil avec cet index</translation>
</message>
<message>
<source>This would become the profile of %1, who is another user</source>
<translation>Ceci deviendrait le profil de %1, qui est un autre utilisateur</translation>
</message>
<message>
<source>Another document would apply just as much, and a device can have only one</source>
<translation>Un autre document s'appliquerait tout autant, et un appareil ne peut en avoir qu'un</translation>
</message>
<message>
<source>The UE would not get this document, since it names other UEs or another names this one</source>
<translation>L'UE ne recevrait pas ce document, car il nomme d'autres UE ou un autre nomme celui-ci</translation>
</message>
<message>
<source>Master UE documents go into the tree of %1. If the server knows its administrator by another name, give that as master_user in xcap.toml</source>
<translation>Les documents maîtres d'UE vont dans l'arbre de %1. Si le serveur connaît son administrateur sous un autre nom, indiquez-le comme master_user dans xcap.toml</translation>
</message>
<message>
<source>A subscription needs a bearer token</source>
<translation>Un abonnement a besoin d'un jeton porteur</translation>
</message>
<message>
<source>The node selector selects nothing</source>
<translation>Le sélecteur de nœud ne sélectionne rien</translation>
</message>
<message>
<source>%1 could not be put back</source>
<translation>Impossible de restaurer %1</translation>
</message>
<message>
<source>The Content-Type must be %1</source>
<translation>Le Content-Type doit être %1</translation>
</message>
<message>
<source>Of the group management operations, only get-excluding-memberlist is served</source>
<translation>Parmi les opérations de gestion de groupe, seule get-excluding-memberlist est servie</translation>
</message>
<message>
<source>The server refused the document: %1</source>
<translation>Le serveur a refusé le document : %1</translation>
</message>
<message>
<source>There is no such document</source>
<translation>Ce document n'existe pas</translation>
</message>
<message>
<source>The node selector is not understood at %1</source>
<translation>Le sélecteur de nœud n'est pas compris à partir de %1</translation>
</message>
<message>
<source>No xmlns() in the query binds the prefix %1</source>
<translation>Aucun xmlns() de la requête ne déclare le préfixe %1</translation>
</message>
<message>
<source>%1: here %2, on the server %3</source>
<translation>%1 : ici %2, sur le serveur %3</translation>
</message>
<message>
<source>It was deleted here</source>
<translation>Il a été supprimé ici</translation>
</message>
<message>
<source>It was deleted on the server</source>
<translation>Il a été supprimé sur le serveur</translation>
</message>
<message>
<source>Only the layout or comments differ</source>
<translation>Seuls la mise en forme ou les commentaires diffèrent</translation>
</message>
<message>
<source>The workspace and the server have different changes, and neither was overwritten. Choose with `mcxconf xcap pull --prefer server` or `--prefer workspace`</source>
<translation>L'espace de travail et le serveur ont des modifications différentes, et aucun n'a été écrasé. Choisissez avec `mcxconf xcap pull --prefer server` ou `--prefer workspace`</translation>
</message>
<message>
<source>The document has errors, so it is not served. Ask your administrator</source>
<translation>Le document contient des erreurs, il n'est donc pas servi. Contactez votre administrateur</translation>
</message>
<message>
<source>The file is a link to a place outside documents/</source>
<translation>Le fichier est un lien vers un emplacement hors de documents/</translation>
</message>
<message>
<source>A user may change only the aliases in their own profile</source>
<translation>Un utilisateur ne peut modifier que les alias de son propre profil</translation>
</message>
<message>
<source>Nothing was pulled from this server before. Name a user, a group, a document or the fleet</source>
<translation>Rien n'a encore été récupéré depuis ce serveur. Indiquez un utilisateur, un groupe, un document ou le parc</translation>
</message>
<message>
<source>Passed over: %1</source>
<translation>Ignoré : %1</translation>
</message>
<message>
<source>%1 refuses the subscription: %2</source>
<translation>%1 refuse l'abonnement : %2</translation>
</message>
<message>
<source>There is no subscription at %1 (%2). Changes are missed until it answers again</source>
<translation>Il n'y a pas d'abonnement auprès de %1 (%2). Les changements sont manqués jusqu'à ce qu'il réponde de nouveau</translation>
</message>
<message>
<source>This is not a document of the workspace</source>
<translation>Ce n'est pas un document de l'espace de travail</translation>
</message>
<message>
<source>Not published: %1</source>
<translation>Non publié : %1</translation>
</message>
<message>
<source>Devices get it with different values, and a server has one place for it</source>
<translation>Les appareils le reçoivent avec des valeurs différentes, et un serveur n'a qu'une place pour lui</translation>
</message>
<message>
<source>A template or a role's document is published for the devices that get it, and none does</source>
<translation>Un gabarit ou le document d'un rôle est publié pour les appareils qui le reçoivent, et aucun ne le reçoit</translation>
</message>
<message>
<source>Its members come from the fleet, which is empty or has errors</source>
<translation>Ses membres viennent de la flotte, qui est vide ou comporte des erreurs</translation>
</message>
<message>
<source>It lacks the value that its URI needs, such as XUI-URI</source>
<translation>Il lui manque la valeur dont son URI a besoin, comme XUI-URI</translation>
</message>
<message>
<source>This document and %1 would have the same place on the server</source>
<translation>Ce document et %1 auraient le même emplacement sur le serveur</translation>
</message>
<message>
<source>The server gives no strong ETag, so a change there could be overwritten</source>
<translation>Le serveur ne fournit pas d'ETag fort : une modification faite sur le serveur pourrait être écrasée</translation>
</message>
<message>
<source>Read back, the server holds something else: %1</source>
<translation>À la relecture, le serveur contient autre chose : %1</translation>
</message>
<message>
<source>Bodies that are protected with a CSK are not supported</source>
<translation>Les corps protégés par une CSK ne sont pas pris en charge</translation>
</message>
<message>
<source>This is not the identity of our subscription proxy</source>
<translation>Ce n'est pas l'identité de notre proxy d'abonnement</translation>
</message>
<message>
<source>Name documents in a resource list, or give the Request-URI an auid parameter</source>
<translation>Nommez des documents dans une liste de ressources, ou donnez un paramètre auid au Request-URI</translation>
</message>
<message>
<source>The workspace cannot be read</source>
<translation>L'espace de travail ne peut pas être lu</translation>
</message>
<message>
<source>More than the limit of %1 documents and nodes</source>
<translation>Plus que la limite de %1 documents et nœuds</translation>
</message>
<message>
<source>None of these documents is yours to read</source>
<translation>Vous ne pouvez lire aucun de ces documents</translation>
</message>
<message>
<source>The mcptt-info body must hold an access token</source>
<translation>Le corps mcptt-info doit contenir un jeton d'accès</translation>
</message>
<message>
<source>The document has changed</source>
<translation>Le document a changé</translation>
</message>
<message>
<source>An MCS server may only read</source>
<translation>Un serveur MCS ne peut que lire</translation>
</message>
<message>
<source>You may not change your aliases. Ask your administrator</source>
<translation>Vous ne pouvez pas modifier vos alias. Adressez-vous à votre administrateur</translation>
</message>
<message>
<source>This name serves only for reading. Write to the URI that the standard gives the document</source>
<translation>Ce nom ne sert qu'à la lecture. Écrivez à l'URI que la norme donne au document</translation>
</message>
<message>
<source>This document is filled from a template. Change the template or the fleet</source>
<translation>Ce document est rempli à partir d'un gabarit. Modifiez le gabarit ou le parc</translation>
</message>
<message>
<source>This UE is another user's</source>
<translation>Cet UE est celui d'un autre utilisateur</translation>
</message>
<message>
<source>Other users get this document too</source>
<translation>D'autres utilisateurs reçoivent aussi ce document</translation>
</message>
<message>
<source>Not well-formed XML: %1</source>
<translation>XML mal formé : %1</translation>
</message>
<message>
<source>%1 is an entity of a DTD, which is never loaded. Write the text itself in its place</source>
<translation>%1 est une entité d'une DTD, qui n'est jamais chargée. Écrivez le texte lui-même à la place</translation>
</message>
<message>
<source>The DOCTYPE declares an entity, which is refused. Write the text itself in its place</source>
<translation>Le DOCTYPE déclare une entité, ce qui est refusé. Écrivez le texte lui-même à la place</translation>
</message>
<message>
<source>The file ends before its elements do. Was it cut short?</source>
<translation>Le fichier se termine avant la fin de ses éléments. A-t-il été tronqué ?</translation>
</message>
<message>
<source>Data</source>
<translation>Données</translation>
</message>
<message>
<source>Delivery</source>
<translation>Remise</translation>
</message>
<message>
<source>Holding time</source>
<translation>Durée de conservation</translation>
</message>
<message>
<source>How long data is kept while it waits to be delivered.</source>
<translation>Durée pendant laquelle les données sont conservées en attendant leur remise.</translation>
</message>
<message>
<source>Announcement interval</source>
<translation>Intervalle d'annonce</translation>
</message>
<message>
<source>How often users are told of the group data sessions that they were lately invited to.</source>
<translation>Fréquence à laquelle les utilisateurs sont informés des sessions de données de groupe auxquelles ils ont été récemment invités.</translation>
</message>
<message>
<source>On-network size limits</source>
<translation>Tailles maximales sur réseau</translation>
</message>
<message>
<source>Largest short message</source>
<translation>Taille max. d'un message court</translation>
</message>
<message>
<source>The most that a radio may send as one short data (SDS) message. Unset means no limit.</source>
<translation>Volume maximal qu'un poste peut envoyer en un message court (SDS). Si non défini, aucune limite.</translation>
</message>
<message>
<source>bytes</source>
<translation>octets</translation>
</message>
<message>
<source>Largest message over signalling</source>
<translation>Taille max. via la signalisation</translation>
</message>
<message>
<source>A bigger short message needs a media channel. Unset means no limit.</source>
<translation>Un message court plus gros nécessite un canal média. Si non défini, aucune limite.</translation>
</message>
<message>
<source>Largest file</source>
<translation>Taille max. d'un fichier</translation>
</message>
<message>
<source>The most that a radio may send in one file transfer. Unset means no limit.</source>
<translation>Volume maximal qu'un poste peut envoyer en un transfert de fichier. Si non défini, aucune limite.</translation>
</message>
<message>
<source>Largest automatic download</source>
<translation>Taille max. en téléchargement auto</translation>
</message>
<message>
<source>Anything bigger waits until the user asks for it. Unset means no limit.</source>
<translation>Au-delà, le téléchargement attend la demande de l'utilisateur. Si non défini, aucune limite.</translation>
</message>
<message>
<source>Security</source>
<translation>Sécurité</translation>
</message>
<message>
<source>Between radio and server</source>
<translation>Entre poste et serveur</translation>
</message>
<message>
<source>Between servers</source>
<translation>Entre serveurs</translation>
</message>
<message>
<source>Files on the server</source>
<translation>Fichiers sur le serveur</translation>
</message>
<message>
<source>Usual storage time</source>
<translation>Durée de stockage par défaut</translation>
</message>
<message>
<source>How long a file can be downloaded when its sender names no time.</source>
<translation>Durée pendant laquelle un fichier reste téléchargeable si l'expéditeur n'en précise aucune.</translation>
</message>
<message>
<source>Longest storage time</source>
<translation>Durée max. de stockage</translation>
</message>
<message>
<source>The most that a sender can ask for. Unset means no limit.</source>
<translation>Le maximum qu'un expéditeur peut demander. Si non défini, aucune limite.</translation>
</message>
<message>
<source>Priorities</source>
<translation>Priorités</translation>
</message>
<message>
<source>Network priority in an emergency</source>
<translation>Priorité réseau en urgence</translation>
</message>
<message>
<source>Network priority in imminent peril</source>
<translation>Priorité réseau en péril imminent</translation>
</message>
<message>
<source>Normal network priority</source>
<translation>Priorité réseau normale</translation>
</message>
<message>
<source>What a call returns to when the emergency or peril is over.</source>
<translation>Priorité à laquelle un appel revient à la fin de l'urgence ou du péril.</translation>
</message>
<message>
<source>Sign-ins per user</source>
<translation>Connexions par utilisateur</translation>
</message>
<message>
<source>On how many devices one user may be signed in at once.</source>
<translation>Nombre de terminaux sur lesquels un utilisateur peut être connecté à la fois.</translation>
</message>
<message>
<source>Functional aliases</source>
<translation>Alias fonctionnels</translation>
</message>
<message>
<source>Names for a duty, such as incident commander, that users take on while they do it.</source>
<translation>Noms de fonction, comme commandant des opérations, que les utilisateurs prennent tant qu'ils l'exercent.</translation>
</message>
<message>
<source>Alias priority</source>
<translation>Priorité de l'alias</translation>
</message>
<message>
<source>Its rank among the aliases. The server decides what the rank is used for.</source>
<translation>Son rang parmi les alias. Le serveur décide de l'usage de ce rang.</translation>
</message>
<message>
<source>Servers</source>
<translation>Serveurs</translation>
</message>
<message>
<source>Notification servers</source>
<translation>Serveurs de notification</translation>
</message>
<message>
<source>The host names of the servers that tell a radio about changes in its message store.</source>
<translation>Les noms d'hôte des serveurs qui signalent à un poste les changements dans son stockage de messages.</translation>
</message>
<message>
<source>Groups</source>
<translation>Groupes</translation>
</message>
<message>
<source>Ad hoc group sessions</source>
<translation>Sessions de groupe ad hoc</translation>
</message>
<message>
<source>Without these settings, the system has no ad hoc group sessions.</source>
<translation>Sans ces paramètres, le système n'a pas de sessions de groupe ad hoc.</translation>
</message>
<message>
<source>Allow ad hoc group sessions</source>
<translation>Autoriser les sessions de groupe ad hoc</translation>
</message>
<message>
<source>Users may exchange data with several others at once who have no group together.</source>
<translation>Les utilisateurs peuvent échanger des données avec plusieurs autres à la fois, sans groupe commun.</translation>
</message>
<message>
<source>Most participants</source>
<translation>Participants max.</translation>
</message>
<message>
<source>How many users an ad hoc group may have.</source>
<translation>Nombre d'utilisateurs que peut compter un groupe ad hoc.</translation>
</message>
<message>
<source>Hang time</source>
<translation>Temps de maintien</translation>
</message>
<message>
<source>An ad hoc group session ends when nothing has been sent for this long.</source>
<translation>Une session de groupe ad hoc prend fin quand rien n'a été envoyé pendant cette durée.</translation>
</message>
<message>
<source>Longest session</source>
<translation>Durée max. d'une session</translation>
</message>
<message>
<source>The time limit for an ad hoc group session.</source>
<translation>Durée limite d'une session de groupe ad hoc.</translation>
</message>
<message>
<source>Off-network packet priorities</source>
<translation>Priorités des paquets hors réseau</translation>
</message>
<message>
<source>Which traffic goes first between radios: the lowest number, by TS 24.483. TS 24.484 says the opposite.</source>
<translation>Quel trafic passe en premier entre postes : le nombre le plus bas, selon TS 24.483. TS 24.484 dit l'inverse.</translation>
</message>
<message>
<source>Off-network 5G quality classes (PQI)</source>
<translation>Classes de qualité 5G hors réseau (PQI)</translation>
</message>
<message>
<source>Over 5G, these take the place of the packet priorities. TS 24.483 ranks the lowest number first.</source>
<translation>En 5G, elles remplacent les priorités des paquets. TS 24.483 classe en premier le nombre le plus bas.</translation>
</message>
<message>
<source>One-to-one signalling</source>
<translation>Signalisation point à point</translation>
</message>
<message>
<source>The priority of the messages that set up and end an exchange between two users.</source>
<translation>Priorité des messages qui établissent et terminent un échange entre deux utilisateurs.</translation>
</message>
<message>
<source>One-to-one data</source>
<translation>Données point à point</translation>
</message>
<message>
<source>The priority of the data itself in an exchange between two users.</source>
<translation>Priorité des données elles-mêmes dans un échange entre deux utilisateurs.</translation>
</message>
<message>
<source>Ranked groups</source>
<translation>Groupes classés</translation>
</message>
<message>
<source>One entry for each group that has a priority.</source>
<translation>Une entrée par groupe ayant une priorité.</translation>
</message>
<message>
<source>Group ID</source>
<translation>ID de groupe</translation>
</message>
<message>
<source>The identity of the group that is ranked.</source>
<translation>L'identité du groupe classé.</translation>
</message>
<message>
<source>Priority</source>
<translation>Priorité</translation>
</message>
<message>
<source>Decides which group is presented first when several are active. A higher number wins.</source>
<translation>Détermine le groupe présenté en premier quand plusieurs sont actifs. Le nombre le plus élevé l'emporte.</translation>
</message>
<message>
<source>The internet domain of the organisation that owns the devices.</source>
<translation>Le domaine Internet de l'organisation propriétaire des terminaux.</translation>
</message>
<message>
<source>Owner</source>
<translation>Propriétaire</translation>
</message>
<message>
<source>The user in whose folder a configuration server files this document.</source>
<translation>L'utilisateur dans le dossier duquel un serveur de configuration range ce document.</translation>
</message>
<message>
<source>Issued to device</source>
<translation>Émis pour le terminal</translation>
</message>
<message>
<source>Set by a server on the copy that it makes for one device. No other device gets that copy.</source>
<translation>Défini par un serveur sur la copie qu'il fait pour un terminal. Aucun autre terminal ne reçoit cette copie.</translation>
</message>
<message>
<source>Devices</source>
<translation>Terminaux</translation>
</message>
<message>
<source>Limits these settings to certain devices. Without it they are the default for all.</source>
<translation>Limite ces paramètres à certains terminaux. Sinon, ils s'appliquent à tous par défaut.</translation>
</message>
<message>
<source>What the device calls this set of settings.</source>
<translation>Le nom de cet ensemble de paramètres sur le terminal.</translation>
</message>
<message>
<source>Short messages</source>
<translation>Messages courts</translation>
</message>
<message>
<source>Text and status messages of the short data service (SDS).</source>
<translation>Messages texte et de statut du service de données courtes (SDS).</translation>
</message>
<message>
<source>Messages at once (Nc4)</source>
<translation>Messages simultanés (Nc4)</translation>
</message>
<message>
<source>How many group messages the device may be handling together.</source>
<translation>Nombre de messages de groupe que le terminal peut traiter à la fois.</translation>
</message>
<message>
<source>Message priorities</source>
<translation>Priorités des messages</translation>
</message>
<message>
<source>How the device ranks groups when it shows their messages.</source>
<translation>Ordre dans lequel le terminal classe les groupes pour afficher leurs messages.</translation>
</message>
<message>
<source>Files</source>
<translation>Fichiers</translation>
</message>
<message>
<source>Files that are sent to a group.</source>
<translation>Fichiers envoyés à un groupe.</translation>
</message>
<message>
<source>File transfers at once (Nc4)</source>
<translation>Transferts simultanés (Nc4)</translation>
</message>
<message>
<source>How many group file transfers the device may be handling together.</source>
<translation>Nombre de transferts de fichiers de groupe que le terminal peut traiter à la fois.</translation>
</message>
<message>
<source>File priorities</source>
<translation>Priorités des fichiers</translation>
</message>
<message>
<source>How the device ranks groups when it shows their files.</source>
<translation>Ordre dans lequel le terminal classe les groupes pour afficher leurs fichiers.</translation>
</message>
<message>
<source>Conversation priorities</source>
<translation>Priorités des conversations</translation>
</message>
<message>
<source>How the device ranks groups when it shows their conversations.</source>
<translation>Ordre dans lequel le terminal classe les groupes pour afficher leurs conversations.</translation>
</message>
<message>
<source>Sending</source>
<translation>Envoi</translation>
</message>
<message>
<source>Limits on outgoing data, on or off the network.</source>
<translation>Limites des données sortantes, sur réseau ou hors réseau.</translation>
</message>
<message>
<source>Transmissions at once (Nc4)</source>
<translation>Transmissions simultanées (Nc4)</translation>
</message>
<message>
<source>How many data transmissions the device may send together, over all groups.</source>
<translation>Nombre de transmissions de données que le terminal peut émettre à la fois, tous groupes confondus.</translation>
</message>
<message>
<source>Transmissions in one group (Nc5)</source>
<translation>Transmissions par groupe (Nc5)</translation>
</message>
<message>
<source>How many data transmissions the device may send in a single group.</source>
<translation>Nombre de transmissions de données que le terminal peut émettre dans un même groupe.</translation>
</message>
<message>
<source>Data priorities</source>
<translation>Priorités des données</translation>
</message>
<message>
<source>How the device ranks groups when it shows their data transmissions.</source>
<translation>Ordre dans lequel le terminal classe les groupes pour afficher leurs transmissions de données.</translation>
</message>
<message>
<source>Receiving</source>
<translation>Réception</translation>
</message>
<message>
<source>Limits on incoming data, on or off the network.</source>
<translation>Limites des données entrantes, sur réseau ou hors réseau.</translation>
</message>
<message>
<source>Receptions at once (Nc4)</source>
<translation>Réceptions simultanées (Nc4)</translation>
</message>
<message>
<source>How many data transmissions the device may receive together, over all groups.</source>
<translation>Nombre de transmissions de données que le terminal peut recevoir à la fois, tous groupes confondus.</translation>
</message>
<message>
<source>Receptions in one group (Nc5)</source>
<translation>Réceptions par groupe (Nc5)</translation>
</message>
<message>
<source>How many data transmissions the device may receive in a single group.</source>
<translation>Nombre de transmissions de données que le terminal peut recevoir dans un même groupe.</translation>
</message>
<message>
<source>Network</source>
<translation>Réseau</translation>
</message>
<message>
<source>Relayed groups</source>
<translation>Groupes relayés</translation>
</message>
<message>
<source>The groups that may be used through a relay.</source>
<translation>Les groupes utilisables via un relais.</translation>
</message>
<message>
<source>The identity of the group that is relayed.</source>
<translation>L'identité du groupe relayé.</translation>
</message>
<message>
<source>Relay service code</source>
<translation>Code de service relais</translation>
</message>
<message>
<source>The code by which devices find a relay that carries this group.</source>
<translation>Le code qui permet aux terminaux de trouver un relais acheminant ce groupe.</translation>
</message>
<message>
<source>Group management server</source>
<translation>Serveur de gestion des groupes</translation>
</message>
<message>
<source>Holds the document of this group.</source>
<translation>Conserve le document de ce groupe.</translation>
</message>
<message>
<source>Identity server token endpoint</source>
<translation>Adresse des jetons du serveur d'identité</translation>
</message>
<message>
<source>Issues access tokens for this group. An empty address means the one in the initial configuration.</source>
<translation>Délivre les jetons d'accès de ce groupe. Une adresse vide désigne celle de la configuration initiale.</translation>
</message>
<message>
<source>Key management server</source>
<translation>Serveur de gestion des clés</translation>
</message>
<message>
<source>Issues the keys of this group. An empty address means the one in the initial configuration.</source>
<translation>Délivre les clés de ce groupe. Une adresse vide désigne celui de la configuration initiale.</translation>
</message>
<message>
<source>Presentation priority</source>
<translation>Priorité de présentation</translation>
</message>
<message>
<source>Ranks this group against other groups and users when several are active. Higher comes first.</source>
<translation>Classe ce groupe par rapport aux autres groupes et utilisateurs quand plusieurs sont actifs. La valeur la plus élevée passe en premier.</translation>
</message>
<message>
<source>Discovery group</source>
<translation>Groupe de découverte</translation>
</message>
<message>
<source>The ProSe group in which the device looks for this user.</source>
<translation>Le groupe ProSe dans lequel le terminal recherche cet utilisateur.</translation>
</message>
<message>
<source>Application layer group</source>
<translation>Groupe de couche application</translation>
</message>
<message>
<source>On 5G, the ProSe group in which the device looks for this user.</source>
<translation>En 5G, le groupe ProSe dans lequel le terminal recherche cet utilisateur.</translation>
</message>
<message>
<source>ProSe user ID</source>
<translation>ID utilisateur ProSe</translation>
</message>
<message>
<source>Identifies this user in direct mode. It must match the ID in their own profile.</source>
<translation>Identifie cet utilisateur en mode direct. Doit correspondre à l'ID de son propre profil.</translation>
</message>
<message>
<source>IP connectivity</source>
<translation>Connectivité IP</translation>
</message>
<message>
<source>The device picks this user for an IP connection to any of these hosts.</source>
<translation>Le terminal choisit cet utilisateur pour une connexion IP vers l'un de ces hôtes.</translation>
</message>
<message>
<source>Hosts</source>
<translation>Hôtes</translation>
</message>
<message>
<source>Give each one either an address or a name.</source>
<translation>Donnez à chacun soit une adresse, soit un nom.</translation>
</message>
<message>
<source>IPv4 address</source>
<translation>Adresse IPv4</translation>
</message>
<message>
<source>A host or a network, such as 192.0.2.7.</source>
<translation>Un hôte ou un réseau, par exemple 192.0.2.7.</translation>
</message>
<message>
<source>IPv6 address</source>
<translation>Adresse IPv6</translation>
</message>
<message>
<source>A host or a network, such as 2001:db8::7.</source>
<translation>Un hôte ou un réseau, par exemple 2001:db8::7.</translation>
</message>
<message>
<source>Domain name</source>
<translation>Nom de domaine</translation>
</message>
<message>
<source>The full name of a host or a domain, such as pump.example.org.</source>
<translation>Le nom complet d'un hôte ou d'un domaine, par exemple pump.example.org.</translation>
</message>
<message>
<source>Emergency group</source>
<translation>Groupe d'urgence</translation>
</message>
<message>
<source>The group that gets what the user sends at emergency priority.</source>
<translation>Le groupe qui reçoit ce que l'utilisateur envoie en priorité d'urgence.</translation>
</message>
<message>
<source>Emergency contact</source>
<translation>Contact d'urgence</translation>
</message>
<message>
<source>Who gets what the user sends to one person at emergency priority.</source>
<translation>Le destinataire de ce que l'utilisateur envoie à une seule personne en priorité d'urgence.</translation>
</message>
<message>
<source>In direct mode</source>
<translation>En mode direct</translation>
</message>
<message>
<source>How the device finds that person when there is no network.</source>
<translation>Comment le terminal trouve cette personne en l'absence de réseau.</translation>
</message>
<message>
<source>Profile owner</source>
<translation>Propriétaire du profil</translation>
</message>
<message>
<source>The user whose devices get this profile.</source>
<translation>L'utilisateur dont les terminaux reçoivent ce profil.</translation>
</message>
<message>
<source>Profile number</source>
<translation>Numéro de profil</translation>
</message>
<message>
<source>Tells this profile from the user's others. The initial configuration picks a profile by it.</source>
<translation>Distingue ce profil des autres profils de l'utilisateur. La configuration initiale choisit un profil par ce numéro.</translation>
</message>
<message>
<source>Title</source>
<translation>Titre</translation>
</message>
<message>
<source>A name for these settings that the device can show.</source>
<translation>Un nom que le terminal peut afficher pour ces paramètres.</translation>
</message>
<message>
<source>Enabled</source>
<translation>Activé</translation>
</message>
<message>
<source>A disabled profile cannot be used. Beside an enabled one it is not sent to the device at all.</source>
<translation>Un profil désactivé est inutilisable. S'il existe un profil activé, le profil désactivé n'est pas du tout transmis au terminal.</translation>
</message>
<message>
<source>Profile name</source>
<translation>Nom du profil</translation>
</message>
<message>
<source>The name under which a configuration server files this profile.</source>
<translation>Le nom sous lequel un serveur de configuration range ce profil.</translation>
</message>
<message>
<source>Pre-selected</source>
<translation>Présélectionné</translation>
</message>
<message>
<source>The device starts with this profile. Only one of a user's profiles may be pre-selected.</source>
<translation>Le terminal démarre avec ce profil. Un seul profil par utilisateur peut être présélectionné.</translation>
</message>
<message>
<source>Function</source>
<translation>Fonction</translation>
</message>
<message>
<source>The kind of work the user does, such as first responder or dispatcher.</source>
<translation>Le type d'activité de l'utilisateur, par exemple primo-intervenant ou opérateur.</translation>
</message>
<message>
<source>Organisation</source>
<translation>Organisation</translation>
</message>
<message>
<source>The agency that the user belongs to.</source>
<translation>Le service auquel appartient l'utilisateur.</translation>
</message>
<message>
<source>Issues this user's keys. If unset, the one in the initial configuration is used.</source>
<translation>Délivre les clés de cet utilisateur. Si non défini, celui de la configuration initiale est utilisé.</translation>
</message>
<message>
<source>Users who may cancel files</source>
<translation>Utilisateurs pouvant annuler des fichiers</translation>
</message>
<message>
<source>These users may stop files that are being sent or waiting to be sent.</source>
<translation>Ces utilisateurs peuvent arrêter les fichiers en cours ou en attente d'envoi.</translation>
</message>
<message>
<source>Largest one-to-one transfer</source>
<translation>Taille max. d'un transfert point à point</translation>
</message>
<message>
<source>The most data that the user can send to one person in a single request.</source>
<translation>Volume maximal que l'utilisateur peut envoyer à une personne en une seule requête.</translation>
</message>
<message>
<source>MB</source>
<translation>Mo</translation>
</message>
<message>
<source>Longest one-to-one transfer</source>
<translation>Durée max. d'un transfert point à point</translation>
</message>
<message>
<source>How long the user can keep sending to one person in a single request.</source>
<translation>Durée pendant laquelle l'utilisateur peut émettre vers une personne en une seule requête.</translation>
</message>
<message>
<source>Users whose transfers can be stopped</source>
<translation>Utilisateurs aux transferts interruptibles</translation>
</message>
<message>
<source>This user may ask to end a running transmission of these users.</source>
<translation>Cet utilisateur peut demander l'arrêt d'une transmission en cours de ces utilisateurs.</translation>
</message>
<message>
<source>Group emergency alert</source>
<translation>Alerte d'urgence de groupe</translation>
</message>
<message>
<source>The group that receives the user's emergency alert.</source>
<translation>Le groupe qui reçoit l'alerte d'urgence de l'utilisateur.</translation>
</message>
<message>
<source>Contacts</source>
<translation>Contacts</translation>
</message>
<message>
<source>The users to whom this user may send messages and files one to one.</source>
<translation>Les utilisateurs auxquels cet utilisateur peut envoyer messages et fichiers en point à point.</translation>
</message>
<message>
<source>One-to-one emergencies</source>
<translation>Urgences point à point</translation>
</message>
<message>
<source>Only the contact counts here, but the standard's schema demands a group too.</source>
<translation>Seul le contact compte ici, mais le schéma de la norme exige aussi un groupe.</translation>
</message>
<message>
<source>On-network groups</source>
<translation>Groupes sur réseau</translation>
</message>
<message>
<source>The groups that the user may join over the network.</source>
<translation>Les groupes que l'utilisateur peut rejoindre via le réseau.</translation>
</message>
<message>
<source>Store this group's messages</source>
<translation>Stocker les messages de ce groupe</translation>
</message>
<message>
<source>The user may have this group's messages and files kept in the message store.</source>
<translation>L'utilisateur peut faire conserver les messages et fichiers de ce groupe dans le stockage de messages.</translation>
</message>
<message>
<source>Groups joined at once (N2)</source>
<translation>Affiliations simultanées (N2)</translation>
</message>
<message>
<source>How many groups the user can be affiliated to at the same time.</source>
<translation>Nombre de groupes auxquels l'utilisateur peut être affilié en même temps.</translation>
</message>
<message>
<source>Users whose presence is visible</source>
<translation>Utilisateurs dont la présence est visible</translation>
</message>
<message>
<source>This user may see whether these users are on the network.</source>
<translation>Cet utilisateur peut voir si ces utilisateurs sont sur le réseau.</translation>
</message>
<message>
<source>Conversations</source>
<translation>Conversations</translation>
</message>
<message>
<source>How messages are threaded, and who else gets receipts for them.</source>
<translation>Comment les messages sont regroupés en fils, et qui d'autre en reçoit les accusés.</translation>
</message>
<message>
<source>Hang times by group</source>
<translation>Temps de maintien par groupe</translation>
</message>
<message>
<source>How long a conversation stays open in each group.</source>
<translation>Durée pendant laquelle une conversation reste ouverte dans chaque groupe.</translation>
</message>
<message>
<source>A message sent within this time of the last one continues the same conversation.</source>
<translation>Un message envoyé dans ce délai après le précédent poursuit la même conversation.</translation>
</message>
<message>
<source>Delivery receipts also go to</source>
<translation>Copie des accusés de réception à</translation>
</message>
<message>
<source>Besides the sender, these users are told when a message has arrived.</source>
<translation>Outre l'expéditeur, ces utilisateurs sont informés de l'arrivée d'un message.</translation>
</message>
<message>
<source>Read receipts also go to</source>
<translation>Copie des accusés de lecture à</translation>
</message>
<message>
<source>Besides the sender, these users are told when a message has been read.</source>
<translation>Outre l'expéditeur, ces utilisateurs sont informés de la lecture d'un message.</translation>
</message>
<message>
<source>Private emergency alert</source>
<translation>Alerte d'urgence privée</translation>
</message>
<message>
<source>Who receives an alert that the user sends to one person over the network.</source>
<translation>Le destinataire d'une alerte que l'utilisateur envoie à une seule personne via le réseau.</translation>
</message>
<message>
<source>Content server</source>
<translation>Serveur de contenu</translation>
</message>
<message>
<source>Where the device uploads and downloads files, usually starting with https://.</source>
<translation>L'adresse où le terminal dépose et télécharge les fichiers, commençant généralement par https://.</translation>
</message>
<message>
<source>The roles that the user may take on, such as incident commander.</source>
<translation>Les rôles que l'utilisateur peut prendre, comme commandant des opérations.</translation>
</message>
<message>
<source>Simultaneous emergency group calls</source>
<translation>Appels de groupe d'urgence simultanés</translation>
</message>
<message>
<source>How many emergency group calls this alias can have at the same time.</source>
<translation>Nombre d'appels de groupe d'urgence que cet alias peut avoir en même temps.</translation>
</message>
<message>
<source>Message store</source>
<translation>Stockage de messages</translation>
</message>
<message>
<source>The host name of the server that keeps the user's messages and files.</source>
<translation>Le nom d'hôte du serveur qui conserve les messages et fichiers de l'utilisateur.</translation>
</message>
<message>
<source>Users who may make contact</source>
<translation>Expéditeurs autorisés</translation>
</message>
<message>
<source>Only these users may send to this user one to one, unless a permission admits anyone.</source>
<translation>Seuls ces utilisateurs peuvent envoyer des données à cet utilisateur en point à point, sauf si une autorisation le permet à tous.</translation>
</message>
<message>
<source>One-to-one emergencies (incoming list)</source>
<translation>Urgences point à point (liste entrante)</translation>
</message>
<message>
<source>Simultaneous logins</source>
<translation>Connexions simultanées</translation>
</message>
<message>
<source>On how many devices the user can be logged in to this service at the same time.</source>
<translation>Nombre de terminaux sur lesquels l'utilisateur peut être connecté à ce service en même temps.</translation>
</message>
<message>
<source>Partner systems</source>
<translation>Systèmes partenaires</translation>
</message>
<message>
<source>Other organisations' systems to which the user may migrate.</source>
<translation>Les systèmes d'autres organisations vers lesquels l'utilisateur peut migrer.</translation>
</message>
<message>
<source>System ID</source>
<translation>ID du système</translation>
</message>
<message>
<source>The address that identifies the partner system.</source>
<translation>L'adresse qui identifie le système partenaire.</translation>
</message>
<message>
<source>Access information</source>
<translation>Informations d'accès</translation>
</message>
<message>
<source>The initial configuration for the partner system. It is kept as it is, and not checked.</source>
<translation>La configuration initiale pour le système partenaire. Elle est conservée telle quelle, sans être contrôlée.</translation>
</message>
<message>
<source>Off-network groups</source>
<translation>Groupes hors réseau</translation>
</message>
<message>
<source>The groups that the user may use in direct mode.</source>
<translation>Les groupes que l'utilisateur peut utiliser en mode direct.</translation>
</message>
<message>
<source>Own ProSe user ID</source>
<translation>ID utilisateur ProSe personnel</translation>
</message>
<message>
<source>Identifies this user to nearby devices in direct mode. Each user needs a different one.</source>
<translation>Identifie cet utilisateur auprès des terminaux proches en mode direct. Doit être différent pour chaque utilisateur.</translation>
</message>
<message>
<source>Permissions</source>
<translation>Autorisations</translation>
</message>
<message>
<source>Permission rules</source>
<translation>Règles d'autorisation</translation>
</message>
<message>
<source>The user has a permission if any rule that applies to them grants it.</source>
<translation>L'utilisateur a une autorisation dès qu'une règle qui le concerne l'accorde.</translation>
</message>
<message>
<source>Conditions</source>
<translation>Conditions</translation>
</message>
<message>
<source>A rule with no conditions always applies.</source>
<translation>Une règle sans condition s'applique toujours.</translation>
</message>
<message>
<source>What the rule lets the user do.</source>
<translation>Ce que la règle permet à l'utilisateur.</translation>
</message>
<message>
<source>Send emergency alerts</source>
<translation>Envoyer des alertes d'urgence</translation>
</message>
<message>
<source>Without this, the user cannot raise the alarm that tells others they need help.</source>
<translation>Sans cela, l'utilisateur ne peut pas donner l'alerte pour signaler qu'il a besoin d'aide.</translation>
</message>
<message>
<source>Cancel emergency alerts</source>
<translation>Annuler des alertes d'urgence</translation>
</message>
<message>
<source>Clear an alert after it has been raised.</source>
<translation>Lever une alerte après son déclenchement.</translation>
</message>
<message>
<source>Cancel anyone's emergency alert</source>
<translation>Annuler toute alerte d'urgence</translation>
</message>
<message>
<source>Clear an on-network alert that another user raised, on any device.</source>
<translation>Lever une alerte déclenchée sur réseau par un autre utilisateur, sur n'importe quel terminal.</translation>
</message>
<message>
<source>Send data</source>
<translation>Envoyer des données</translation>
</message>
<message>
<source>Without this, the user can receive messages and files but not send them.</source>
<translation>Sans cela, l'utilisateur peut recevoir des messages et des fichiers, mais pas en envoyer.</translation>
</message>
<message>
<source>Work off-network</source>
<translation>Communiquer hors réseau</translation>
</message>
<message>
<source>Communicate directly from device to device, with no network.</source>
<translation>Communiquer directement de terminal à terminal, sans réseau.</translation>
</message>
<message>
<source>Switch to off-network by hand</source>
<translation>Passer hors réseau manuellement</translation>
</message>
<message>
<source>Change to direct mode even while the network is available.</source>
<translation>Passer en mode direct même quand le réseau est disponible.</translation>
</message>
<message>
<source>Show own presence</source>
<translation>Montrer sa présence</translation>
</message>
<message>
<source>Others can find out whether this user is on the network.</source>
<translation>Les autres peuvent savoir si cet utilisateur est sur le réseau.</translation>
</message>
<message>
<source>See others' presence</source>
<translation>Voir la présence des autres</translation>
</message>
<message>
<source>Ask whether another user is on the network.</source>
<translation>Demander si un autre utilisateur est sur le réseau.</translation>
</message>
<message>
<source>See others' groups</source>
<translation>Voir les groupes des autres</translation>
</message>
<message>
<source>Ask which groups another user has joined.</source>
<translation>Demander quels groupes un autre utilisateur a rejoints.</translation>
</message>
<message>
<source>Change others' groups</source>
<translation>Modifier les groupes des autres</translation>
</message>
<message>
<source>Make other users join or leave a group.</source>
<translation>Faire rejoindre ou quitter un groupe à d'autres utilisateurs.</translation>
</message>
<message>
<source>Suggest groups to others</source>
<translation>Proposer des groupes aux autres</translation>
</message>
<message>
<source>Invite other users to join a group, leaving the choice to them.</source>
<translation>Inviter d'autres utilisateurs à rejoindre un groupe, en leur laissant le choix.</translation>
</message>
<message>
<source>Regroup</source>
<translation>Regrouper</translation>
</message>
<message>
<source>Combine groups into a temporary one, for example during an incident.</source>
<translation>Réunir des groupes en un groupe temporaire, par exemple pendant une intervention.</translation>
</message>
<message>
<source>Create broadcasts to groups</source>
<translation>Créer des diffusions vers des groupes</translation>
</message>
<message>
<source>Set up a one-way group whose members are other groups.</source>
<translation>Créer un groupe unidirectionnel dont les membres sont d'autres groupes.</translation>
</message>
<message>
<source>Create broadcasts to users</source>
<translation>Créer des diffusions vers des utilisateurs</translation>
</message>
<message>
<source>Set up a one-way group whose members are single users.</source>
<translation>Créer un groupe unidirectionnel dont les membres sont des utilisateurs individuels.</translation>
</message>
<message>
<source>Manage aliases</source>
<translation>Gérer les alias</translation>
</message>
<message>
<source>Add and remove the other names by which a user is known.</source>
<translation>Ajouter et supprimer les autres noms sous lesquels un utilisateur est connu.</translation>
</message>
<message>
<source>Disable and enable users</source>
<translation>Désactiver et activer des utilisateurs</translation>
</message>
<message>
<source>Bar another user from the service, or let them back in.</source>
<translation>Exclure un autre utilisateur du service, ou l'y réadmettre.</translation>
</message>
<message>
<source>Disable and enable devices</source>
<translation>Désactiver et activer des terminaux</translation>
</message>
<message>
<source>Bar another device from the service, for example a lost one, or let it back in.</source>
<translation>Exclure un autre terminal du service, par exemple en cas de perte, ou l'y réadmettre.</translation>
</message>
<message>
<source>Use the message store</source>
<translation>Utiliser le stockage de messages</translation>
</message>
<message>
<source>Without this, none of the user's messages and files are kept there.</source>
<translation>Sans cela, aucun message ni fichier de l'utilisateur n'y est conservé.</translation>
</message>
<message>
<source>Store one-to-one messages</source>
<translation>Stocker les messages point à point</translation>
</message>
<message>
<source>Have one-to-one messages and files kept in the message store.</source>
<translation>Faire conserver les messages et fichiers point à point dans le stockage de messages.</translation>
</message>
<message>
<source>Send to those who got an ad hoc alert</source>
<translation>Envoyer aux destinataires d'une alerte ad hoc</translation>
</message>
<message>
<source>Start a group communication with the users whom the alert reached.</source>
<translation>Lancer une communication de groupe avec les utilisateurs qui ont reçu l'alerte.</translation>
</message>
<message>
<source>Send to ad hoc groups</source>
<translation>Envoyer à des groupes ad hoc</translation>
</message>
<message>
<source>Send data to several users at once who have no group together.</source>
<translation>Envoyer des données à plusieurs utilisateurs à la fois, sans groupe commun.</translation>
</message>
<message>
<source>Take part in ad hoc groups</source>
<translation>Participer aux groupes ad hoc</translation>
</message>
<message>
<source>Without this, the user is left out of such communications.</source>
<translation>Sans cela, l'utilisateur est exclu de ces communications.</translation>
</message>
<message>
<source>Send ad hoc emergency data</source>
<translation>Envoyer des données d'urgence ad hoc</translation>
</message>
<message>
<source>Start an ad hoc group communication at emergency priority.</source>
<translation>Lancer une communication de groupe ad hoc en priorité d'urgence.</translation>
</message>
<message>
<source>Send ad hoc imminent-peril data</source>
<translation>Envoyer des données de péril imminent ad hoc</translation>
</message>
<message>
<source>Start an ad hoc group communication that warns of danger.</source>
<translation>Lancer une communication de groupe ad hoc qui signale un danger.</translation>
</message>
<message>
<source>See who is in an ad hoc group</source>
<translation>Voir les participants d'un groupe ad hoc</translation>
</message>
<message>
<source>Receive the list of the group's participants.</source>
<translation>Recevoir la liste des participants du groupe.</translation>
</message>
<message>
<source>Change who is in an ad hoc group</source>
<translation>Modifier les participants d'un groupe ad hoc</translation>
</message>
<message>
<source>Add users to a running communication, or remove them.</source>
<translation>Ajouter des utilisateurs à une communication en cours, ou en retirer.</translation>
</message>
<message>
<source>Receive from anyone</source>
<translation>Recevoir de tout utilisateur</translation>
</message>
<message>
<source>Any user may send to this user one to one, whether listed or not.</source>
<translation>Tout utilisateur, listé ou non, peut envoyer des données à cet utilisateur en point à point.</translation>
</message>
<message>
<source>Send emergency data to groups</source>
<translation>Envoyer des données d'urgence aux groupes</translation>
</message>
<message>
<source>Without this, the user cannot send to a group at emergency priority.</source>
<translation>Sans cela, l'utilisateur ne peut rien envoyer à un groupe en priorité d'urgence.</translation>
</message>
<message>
<source>Send emergency data one to one</source>
<translation>Envoyer des données d'urgence en point à point</translation>
</message>
<message>
<source>Without this, the user cannot send to one person at emergency priority.</source>
<translation>Sans cela, l'utilisateur ne peut rien envoyer à une seule personne en priorité d'urgence.</translation>
</message>
<message>
<source>Send imminent-peril data</source>
<translation>Envoyer des données de péril imminent</translation>
</message>
<message>
<source>Without this, the user cannot send at the priority that warns a group of danger.</source>
<translation>Sans cela, l'utilisateur ne peut rien envoyer avec la priorité qui signale un danger à un groupe.</translation>
</message>
<message>
<source>Cancel a one-to-one emergency</source>
<translation>Annuler une urgence point à point</translation>
</message>
<message>
<source>Return a one-to-one emergency communication to normal priority.</source>
<translation>Ramener une communication d'urgence point à point à la priorité normale.</translation>
</message>
<message>
<source>Cancel imminent peril</source>
<translation>Annuler le péril imminent</translation>
</message>
<message>
<source>Return an imminent-peril communication to normal priority.</source>
<translation>Ramener une communication de péril imminent à la priorité normale.</translation>
</message>
<message>
<source>Group communications</source>
<translation>Communications de groupe</translation>
</message>
<message>
<source>The targets and limits for sending to groups.</source>
<translation>Les destinataires et les limites des envois aux groupes.</translation>
</message>
<message>
<source>Simultaneous group calls (N6)</source>
<translation>Appels de groupe simultanés (N6)</translation>
</message>
<message>
<source>How many group calls the user can receive at the same time.</source>
<translation>Nombre d'appels de groupe que l'utilisateur peut recevoir en même temps.</translation>
</message>
<message>
<source>Group emergencies</source>
<translation>Urgences de groupe</translation>
</message>
<message>
<source>Only the group counts here, but the standard's schema demands a contact too.</source>
<translation>Seul le groupe compte ici, mais le schéma de la norme exige aussi un contact.</translation>
</message>
<message>
<source>Imminent-peril group</source>
<translation>Groupe de péril imminent</translation>
</message>
<message>
<source>The group that gets the user's warning of immediate danger.</source>
<translation>Le groupe averti quand l'utilisateur signale un danger immédiat.</translation>
</message>
<message>
<source>The group that the server lets the user alert. Keep it the same as the device's group emergency alert.</source>
<translation>Le groupe que le serveur permet à l'utilisateur d'alerter. Gardez le même que pour l'alerte d'urgence de groupe du terminal.</translation>
</message>
<message>
<source>User priority</source>
<translation>Priorité de l'utilisateur</translation>
</message>
<message>
<source>Ranks this user against others when starting and receiving calls.</source>
<translation>Classe cet utilisateur par rapport aux autres pour lancer et recevoir des appels.</translation>
</message>
<message>
<source>On-network</source>
<translation>Sur réseau</translation>
</message>
<message>
<source>Emergency calls</source>
<translation>Appels d'urgence</translation>
</message>
<message>
<source>Private calls</source>
<translation>Appels privés</translation>
</message>
<message>
<source>Longest two-way call</source>
<translation>Durée max. d'un appel duplex</translation>
</message>
<message>
<source>The time limit for a private call in which both talk freely, as on a telephone.</source>
<translation>Durée limite d'un appel privé où chacun parle librement, comme au téléphone.</translation>
</message>
<message>
<source>Talker priority levels</source>
<translation>Niveaux de priorité de parole</translation>
</message>
<message>
<source>How many ranks decide who may cut in on whom. A higher rank wins.</source>
<translation>Nombre de rangs déterminant qui peut interrompre qui. Le rang le plus élevé l'emporte.</translation>
</message>
<message>
<source>Talk time</source>
<translation>Temps de parole</translation>
</message>
<message>
<source>Hang time warning</source>
<translation>Préavis de fin de maintien</translation>
</message>
<message>
<source>How long before silence ends a call the users are warned.</source>
<translation>Combien de temps à l'avance les utilisateurs sont avertis que le silence va mettre fin à l'appel.</translation>
</message>
<message>
<source>Queue to talk</source>
<translation>File d'attente de parole</translation>
</message>
<message>
<source>Queue length</source>
<translation>Longueur de la file</translation>
</message>
<message>
<source>How many requests to talk can wait at once.</source>
<translation>Nombre de demandes de parole pouvant attendre en même temps.</translation>
</message>
<message>
<source>Longest wait</source>
<translation>Attente max.</translation>
</message>
<message>
<source>How long a request to talk may stay in the queue.</source>
<translation>Durée pendant laquelle une demande de parole peut rester dans la file.</translation>
</message>
<message>
<source>Timers</source>
<translation>Temporisations</translation>
</message>
<message>
<source>Floor control on the server</source>
<translation>Contrôle de parole sur le serveur</translation>
</message>
<message>
<source>How the server hands out turns to talk.</source>
<translation>Comment le serveur attribue les tours de parole.</translation>
</message>
<message>
<source>End of speech (T1)</source>
<translation>Fin de parole (T1)</translation>
</message>
<message>
<source>A gap this long between voice packets ends the talker's turn.</source>
<translation>Un intervalle de cette durée entre les paquets voix met fin au tour du locuteur.</translation>
</message>
<message>
<source>Grace after cut-off (T3)</source>
<translation>Délai de grâce après coupure (T3)</translation>
</message>
<message>
<source>How long a talker is still heard after losing the floor.</source>
<translation>Durée pendant laquelle un locuteur reste audible après avoir perdu la parole.</translation>
</message>
<message>
<source>Floor idle (T7)</source>
<translation>Parole libre (T7)</translation>
</message>
<message>
<source>The pause between notices that nobody is talking.</source>
<translation>Intervalle entre les avis indiquant que personne ne parle.</translation>
</message>
<message>
<source>Floor revoke (T8)</source>
<translation>Retrait de parole (T8)</translation>
</message>
<message>
<source>The pause between orders to stop talking, until the radio gives up the floor.</source>
<translation>Intervalle entre les ordres de cesser de parler, jusqu'à ce que le poste rende la parole.</translation>
</message>
<message>
<source>End of second talker's speech (T11)</source>
<translation>Fin de parole du second locuteur (T11)</translation>
</message>
<message>
<source>When two talk at once, a gap this long ends the turn of the one who cut in.</source>
<translation>Quand deux personnes parlent à la fois, une pause de cette durée met fin au tour de celle qui a interrompu l'autre.</translation>
</message>
<message>
<source>Second talker's limit (T12)</source>
<translation>Limite du second locuteur (T12)</translation>
</message>
<message>
<source>When two talk at once, how long the one who cut in may go on.</source>
<translation>Quand deux personnes parlent à la fois, durée pendant laquelle celle qui a interrompu l'autre peut continuer.</translation>
</message>
<message>
<source>Multicast silence (T15)</source>
<translation>Silence multicast (T15)</translation>
</message>
<message>
<source>After this much silence a group gives up its multicast (MBMS) channel.</source>
<translation>Après un silence de cette durée, un groupe libère son canal multicast (MBMS).</translation>
</message>
<message>
<source>Multicast assignment (T16)</source>
<translation>Affectation multicast (T16)</translation>
</message>
<message>
<source>The pause between notices of which multicast channel a group uses.</source>
<translation>Intervalle entre les avis indiquant le canal multicast utilisé par un groupe.</translation>
</message>
<message>
<source>Multicast release (T17)</source>
<translation>Libération multicast (T17)</translation>
</message>
<message>
<source>The pause between notices that a group has left its multicast channel.</source>
<translation>Intervalle entre les avis indiquant qu'un groupe a quitté son canal multicast.</translation>
</message>
<message>
<source>Floor granted (T20)</source>
<translation>Parole accordée (T20)</translation>
</message>
<message>
<source>How long the server waits before it repeats a permission to talk.</source>
<translation>Délai avant que le serveur ne répète une autorisation de parler.</translation>
</message>
<message>
<source>5G multicast silence (T25)</source>
<translation>Silence multicast 5G (T25)</translation>
</message>
<message>
<source>After this much silence a group gives up its 5G multicast (MBS) channel.</source>
<translation>Après un silence de cette durée, un groupe libère son canal multicast 5G (MBS).</translation>
</message>
<message>
<source>5G multicast assignment (T26)</source>
<translation>Affectation multicast 5G (T26)</translation>
</message>
<message>
<source>5G multicast release (T27)</source>
<translation>Libération multicast 5G (T27)</translation>
</message>
<message>
<source>Connect (T55)</source>
<translation>Connexion (T55)</translation>
</message>
<message>
<source>The pause between attempts to join a radio to a call over a session set up in advance.</source>
<translation>Intervalle entre les tentatives de raccorder un poste à un appel via une session préétablie.</translation>
</message>
<message>
<source>Disconnect (T56)</source>
<translation>Déconnexion (T56)</translation>
</message>
<message>
<source>The pause between attempts to take a radio out of such a call.</source>
<translation>Intervalle entre les tentatives de retirer un poste d'un tel appel.</translation>
</message>
<message>
<source>Floor idle notices (C7)</source>
<translation>Avis de parole libre (C7)</translation>
</message>
<message>
<source>How many times at most the server says that nobody is talking.</source>
<translation>Nombre maximal de fois où le serveur signale que personne ne parle.</translation>
</message>
<message>
<source>Multicast release notices (C17)</source>
<translation>Avis de libération multicast (C17)</translation>
</message>
<message>
<source>How many times at most the server says that a group has left its multicast channel.</source>
<translation>Nombre maximal de fois où le serveur signale qu'un groupe a quitté son canal multicast.</translation>
</message>
<message>
<source>Floor granted repeats (C20)</source>
<translation>Répétitions de parole accordée (C20)</translation>
</message>
<message>
<source>How many times at most the server repeats a permission to talk.</source>
<translation>Nombre maximal de fois où le serveur répète une autorisation de parler.</translation>
</message>
<message>
<source>5G multicast release notices (C27)</source>
<translation>Avis de libération multicast 5G (C27)</translation>
</message>
<message>
<source>Connect repeats (C55)</source>
<translation>Répétitions de connexion (C55)</translation>
</message>
<message>
<source>How many times at most the server tries again to join a radio to a call.</source>
<translation>Nombre maximal de fois où le serveur retente de raccorder un poste à un appel.</translation>
</message>
<message>
<source>Disconnect repeats (C56)</source>
<translation>Répétitions de déconnexion (C56)</translation>
</message>
<message>
<source>How many times at most the server tries again to take a radio out of a call.</source>
<translation>Nombre maximal de fois où le serveur retente de retirer un poste d'un appel.</translation>
</message>
<message>
<source>Protect floor control</source>
<translation>Protéger le contrôle de parole</translation>
</message>
<message>
<source>Secures the messages between servers about who may talk.</source>
<translation>Sécurise les messages entre serveurs qui déterminent qui peut parler.</translation>
</message>
<message>
<source>Most forwardings</source>
<translation>Renvois max.</translation>
</message>
<message>
<source>How many times in a row a private call may be forwarded without ringing.</source>
<translation>Nombre de fois de suite où un appel privé peut être renvoyé sans sonner.</translation>
</message>
<message>
<source>Ad hoc group calls</source>
<translation>Appels de groupe ad hoc</translation>
</message>
<message>
<source>Without these settings, the system has no ad hoc group calls.</source>
<translation>Sans ces paramètres, le système n'a pas d'appels de groupe ad hoc.</translation>
</message>
<message>
<source>Log activity</source>
<translation>Journaliser l'activité</translation>
</message>
<message>
<source>Radios keep details of their calls and other activity while off the network.</source>
<translation>Les postes conservent le détail de leurs appels et autres activités hors réseau.</translation>
</message>
<message>
<source>Private call signalling</source>
<translation>Signalisation d'appel privé</translation>
</message>
<message>
<source>The priority of the messages that set up and end a private call.</source>
<translation>Priorité des messages qui établissent et terminent un appel privé.</translation>
</message>
<message>
<source>Private call voice</source>
<translation>Voix d'appel privé</translation>
</message>
<message>
<source>The priority of the voice itself in a private call.</source>
<translation>Priorité de la voix elle-même dans un appel privé.</translation>
</message>
<message>
<source>Emergency private call signalling</source>
<translation>Signalisation d'appel privé d'urgence</translation>
</message>
<message>
<source>The priority of the messages that set up and end an emergency private call.</source>
<translation>Priorité des messages qui établissent et terminent un appel privé d'urgence.</translation>
</message>
<message>
<source>Emergency private call voice</source>
<translation>Voix d'appel privé d'urgence</translation>
</message>
<message>
<source>The priority of the voice itself in an emergency private call.</source>
<translation>Priorité de la voix elle-même dans un appel privé d'urgence.</translation>
</message>
<message>
<source>Calls</source>
<translation>Appels</translation>
</message>
<message>
<source>Calls between two users, on or off the network.</source>
<translation>Appels entre deux utilisateurs, sur réseau ou hors réseau.</translation>
</message>
<message>
<source>Private calls at once (N10)</source>
<translation>Appels privés simultanés (N10)</translation>
</message>
<message>
<source>How many private calls with floor control the device may be in together.</source>
<translation>Nombre d'appels privés avec contrôle de parole auxquels le terminal peut participer à la fois.</translation>
</message>
<message>
<source>Group calls</source>
<translation>Appels de groupe</translation>
</message>
<message>
<source>Calls in a group, on or off the network.</source>
<translation>Appels dans un groupe, sur réseau ou hors réseau.</translation>
</message>
<message>
<source>Group calls at once (N4)</source>
<translation>Appels de groupe simultanés (N4)</translation>
</message>
<message>
<source>How many group calls the device may be in together.</source>
<translation>Nombre d'appels de groupe auxquels le terminal peut participer à la fois.</translation>
</message>
<message>
<source>Transmissions at once (N5)</source>
<translation>Transmissions simultanées (N5)</translation>
</message>
<message>
<source>How many transmissions the device handles together in a group call.</source>
<translation>Nombre de transmissions que le terminal traite à la fois dans un appel de groupe.</translation>
</message>
<message>
<source>Group priorities</source>
<translation>Priorités des groupes</translation>
</message>
<message>
<source>How the device ranks groups whose calls overlap.</source>
<translation>Ordre dans lequel le terminal classe les groupes dont les appels se chevauchent.</translation>
</message>
<message>
<source>Needed only if the group is not hosted by the servers in the initial configuration.</source>
<translation>Nécessaire seulement si le groupe n'est pas hébergé par les serveurs de la configuration initiale.</translation>
</message>
<message>
<source>Own key server</source>
<translation>Serveur de clés dédié</translation>
</message>
<message>
<source>Needed only if this user's keys do not come from the key server of the list.</source>
<translation>Nécessaire seulement si les clés de cet utilisateur ne proviennent pas du serveur de clés de la liste.</translation>
</message>
<message>
<source>Issues this contact's keys. An empty address means the one in the initial configuration.</source>
<translation>Délivre les clés de ce contact. Une adresse vide désigne celui de la configuration initiale.</translation>
</message>
<message>
<source>Contacts' key servers</source>
<translation>Serveurs de clés des contacts</translation>
</message>
<message>
<source>A single server serves every contact that has none of its own. Of several, each belongs to the contact with the same index, or else in the same position.</source>
<translation>Un serveur unique sert tous les contacts qui n'ont pas le leur. S'il y en a plusieurs, chacun correspond au contact de même index ou, à défaut, de même position.</translation>
</message>
<message>
<source>Ask for a call back</source>
<translation>Demander un rappel</translation>
</message>
<message>
<source>Leave another user a request to call this one privately.</source>
<translation>Laisser à un autre utilisateur une demande de rappel en privé.</translation>
</message>
<message>
<source>Withdraw a call-back request</source>
<translation>Retirer une demande de rappel</translation>
</message>
<message>
<source>Take back a request that has not been answered yet.</source>
<translation>Annuler une demande encore sans réponse.</translation>
</message>
<message>
<source>Listen to another device</source>
<translation>Écouter un autre terminal</translation>
</message>
<message>
<source>Open another user's microphone remotely, with no sign on their device.</source>
<translation>Ouvrir à distance le micro d'un autre utilisateur, sans indication sur son terminal.</translation>
</message>
<message>
<source>Let another user listen in</source>
<translation>Se faire écouter par un autre utilisateur</translation>
</message>
<message>
<source>Open this device's microphone to another user, with no sign on this device.</source>
<translation>Ouvrir le micro de ce terminal à un autre utilisateur, sans indication sur ce terminal.</translation>
</message>
<message>
<source>Make first-to-answer calls</source>
<translation>Passer des appels au premier qui répond</translation>
</message>
<message>
<source>Ring several users and talk to whoever answers first.</source>
<translation>Appeler plusieurs utilisateurs et parler au premier qui répond.</translation>
</message>
<message>
<source>Make another device call privately</source>
<translation>Déclencher un appel privé à distance</translation>
</message>
<message>
<source>Start a private call from another user's device remotely.</source>
<translation>Lancer à distance un appel privé depuis le terminal d'un autre utilisateur.</translation>
</message>
<message>
<source>Make another device call a group</source>
<translation>Déclencher un appel de groupe à distance</translation>
</message>
<message>
<source>Start a group call from another user's device remotely.</source>
<translation>Lancer à distance un appel de groupe depuis le terminal d'un autre utilisateur.</translation>
</message>
<message>
<source>Show own location when talking</source>
<translation>Montrer sa position en parlant</translation>
</message>
<message>
<source>The others in a call are told where the user is while the user talks.</source>
<translation>Les autres participants à un appel sont informés de la position de l'utilisateur pendant qu'il parle.</translation>
</message>
<message>
<source>Be called by anyone privately</source>
<translation>Recevoir des appels privés de tous</translation>
</message>
<message>
<source>Private calls to this user are not limited to the allowed callers.</source>
<translation>Les appels privés vers cet utilisateur ne sont pas limités aux appelants autorisés.</translation>
</message>
<message>
<source>See who did not answer a group call</source>
<translation>Voir qui n'a pas répondu à un appel de groupe</translation>
</message>
<message>
<source>Learn which required members did not acknowledge the invitation.</source>
<translation>Savoir quels membres requis n'ont pas accusé réception de l'invitation.</translation>
</message>
<message>
<source>Transfer private calls</source>
<translation>Transférer des appels privés</translation>
</message>
<message>
<source>Hand a running private call over to someone else.</source>
<translation>Transférer un appel privé en cours à une autre personne.</translation>
</message>
<message>
<source>Transfer calls to anyone</source>
<translation>Transférer des appels à tout utilisateur</translation>
</message>
<message>
<source>Transfers are not limited to the listed users and aliases.</source>
<translation>Les transferts ne sont pas limités aux utilisateurs et alias listés.</translation>
</message>
<message>
<source>Have calls forwarded</source>
<translation>Faire renvoyer ses appels</translation>
</message>
<message>
<source>The server may send the user's private calls on, at once or when there is no answer.</source>
<translation>Le serveur peut renvoyer les appels privés de l'utilisateur, immédiatement ou sur non-réponse.</translation>
</message>
<message>
<source>Forward a call by hand</source>
<translation>Renvoyer un appel manuellement</translation>
</message>
<message>
<source>Send a ringing private call on to any user.</source>
<translation>Renvoyer un appel privé qui sonne vers n'importe quel utilisateur.</translation>
</message>
<message>
<source>The users whom this user may call privately.</source>
<translation>Les utilisateurs que cet utilisateur peut appeler en privé.</translation>
</message>
<message>
<source>Contacts in direct mode</source>
<translation>Contacts en mode direct</translation>
</message>
<message>
<source>Each belongs to the contact with the same index. Without indexes, give one for every contact, in the same order.</source>
<translation>Chacun correspond au contact de même index. Sans index, indiquez-en un par contact, dans le même ordre.</translation>
</message>
<message>
<source>Emergency private call</source>
<translation>Appel privé d'urgence</translation>
</message>
<message>
<source>Who is called when the user makes an emergency call to one person.</source>
<translation>Le destinataire de l'appel d'urgence que l'utilisateur passe à une seule personne.</translation>
</message>
<message>
<source>Off-network recipient</source>
<translation>Destinataire hors réseau</translation>
</message>
<message>
<source>Emergency group call</source>
<translation>Appel de groupe d'urgence</translation>
</message>
<message>
<source>The group that is called when the user starts an emergency call.</source>
<translation>Le groupe appelé quand l'utilisateur lance un appel d'urgence.</translation>
</message>
<message>
<source>The group that is called when the user warns of immediate danger.</source>
<translation>Le groupe appelé quand l'utilisateur signale un danger immédiat.</translation>
</message>
<message>
<source>On-network group lists</source>
<translation>Listes de groupes sur réseau</translation>
</message>
<message>
<source>One list is enough. The device gets the groups of all lists as one.</source>
<translation>Une liste suffit. Le terminal reçoit les groupes de toutes les listes en une seule.</translation>
</message>
<message>
<source>Lists of groups joined automatically</source>
<translation>Listes de groupes rejoints automatiquement</translation>
</message>
<message>
<source>Simultaneous talkers (N7)</source>
<translation>Locuteurs simultanés (N7)</translation>
</message>
<message>
<source>How many talkers the user can hear at once in one group call during an override.</source>
<translation>Nombre de locuteurs que l'utilisateur peut entendre à la fois dans un appel de groupe lors d'une préemption.</translation>
</message>
<message>
<source>The roles that the user may take on and be called by, such as incident commander.</source>
<translation>Les rôles que l'utilisateur peut prendre et sous lesquels il peut être appelé, comme commandant des opérations.</translation>
</message>
<message>
<source>How many emergency group calls the user can be in at once under this alias.</source>
<translation>Nombre d'appels de groupe d'urgence auxquels l'utilisateur peut participer à la fois sous cet alias.</translation>
</message>
<message>
<source>Aliases that it may call</source>
<translation>Alias qu'il peut appeler</translation>
</message>
<message>
<source>Under this alias, the user may call these aliases privately.</source>
<translation>Sous cet alias, l'utilisateur peut appeler ces alias en privé.</translation>
</message>
<message>
<source>Aliases that may call it</source>
<translation>Alias pouvant l'appeler</translation>
</message>
<message>
<source>Under this alias, the user may be called privately by these aliases.</source>
<translation>Sous cet alias, l'utilisateur peut être appelé en privé par ces alias.</translation>
</message>
<message>
<source>Allowed callers</source>
<translation>Appelants autorisés</translation>
</message>
<message>
<source>The users who may call this user privately.</source>
<translation>Les utilisateurs qui peuvent appeler cet utilisateur en privé.</translation>
</message>
<message>
<source>Users to transfer calls to</source>
<translation>Utilisateurs cibles de transfert</translation>
</message>
<message>
<source>The user may hand a private call over to these users.</source>
<translation>L'utilisateur peut transférer un appel privé à ces utilisateurs.</translation>
</message>
<message>
<source>Aliases to transfer calls to</source>
<translation>Alias cibles de transfert</translation>
</message>
<message>
<source>The user may hand a private call over to these functional aliases.</source>
<translation>L'utilisateur peut transférer un appel privé à ces alias fonctionnels.</translation>
</message>
<message>
<source>Forward private calls</source>
<translation>Renvoyer les appels privés</translation>
</message>
<message>
<source>The server sends the user's private calls on. This also needs the permission to have calls forwarded.</source>
<translation>Le serveur renvoie les appels privés de l'utilisateur. Il faut aussi l'autorisation de faire renvoyer ses appels.</translation>
</message>
<message>
<source>When to forward</source>
<translation>Condition de renvoi</translation>
</message>
<message>
<source>With immediate, every call is forwarded. With no-answer, only those that the user does not answer.</source>
<translation>Avec immediate, tous les appels sont renvoyés. Avec no-answer, seuls ceux auxquels l'utilisateur ne répond pas le sont.</translation>
</message>
<message>
<source>Time to answer</source>
<translation>Délai de réponse</translation>
</message>
<message>
<source>How long a call rings before it is forwarded as unanswered.</source>
<translation>Durée pendant laquelle un appel sonne avant d'être renvoyé sur non-réponse.</translation>
</message>
<message>
<source>Forward to</source>
<translation>Renvoyer vers</translation>
</message>
<message>
<source>The address of the user or functional alias that gets the forwarded calls.</source>
<translation>L'adresse de l'utilisateur ou de l'alias fonctionnel qui reçoit les appels renvoyés.</translation>
</message>
<message>
<source>Forward to an alias</source>
<translation>Renvoyer vers un alias</translation>
</message>
<message>
<source>The address to forward to is a functional alias, not a user.</source>
<translation>L'adresse de renvoi est celle d'un alias fonctionnel, et non d'un utilisateur.</translation>
</message>
<message>
<source>Off-network group lists</source>
<translation>Listes de groupes hors réseau</translation>
</message>
<message>
<source>Raise an off-network call to imminent peril</source>
<translation>Passer un appel hors réseau en péril imminent</translation>
</message>
<message>
<source>Give a running direct-mode group call imminent-peril priority.</source>
<translation>Donner la priorité de péril imminent à un appel de groupe en cours en mode direct.</translation>
</message>
<message>
<source>Encrypt floor control in private calls</source>
<translation>Chiffrer le contrôle de parole en appel privé</translation>
</message>
<message>
<source>Protect the messages that decide who may talk, with or without a network.</source>
<translation>Protéger les messages qui déterminent qui peut parler, avec ou sans réseau.</translation>
</message>
<message>
<source>Interrupt in private calls</source>
<translation>Interrompre en appel privé</translation>
</message>
<message>
<source>Take the floor while the other person is talking.</source>
<translation>Prendre la parole pendant que l'autre personne parle.</translation>
</message>
<message>
<source>Hear both talkers off-network</source>
<translation>Entendre les deux locuteurs hors réseau</translation>
</message>
<message>
<source>When one talker overrides another in direct mode, listen to both.</source>
<translation>Quand un locuteur en préempte un autre en mode direct, écouter les deux.</translation>
</message>
<message>
<source>Talk during an override off-network</source>
<translation>Parler pendant une préemption hors réseau</translation>
</message>
<message>
<source>Keep transmitting in direct mode while overriding or being overridden.</source>
<translation>Continuer d'émettre en mode direct en préemptant ou en étant préempté.</translation>
</message>
<message>
<source>Codecs</source>
<translation>Codecs</translation>
</message>
<message>
<source>List the most preferred first.</source>
<translation>Listez-les par ordre de préférence décroissante.</translation>
</message>
<message>
<source>Codec</source>
<translation>Codec</translation>
</message>
<message>
<source>Its name in SDP, such as AMR-WB or H264.</source>
<translation>Son nom en SDP, par exemple AMR-WB ou H264.</translation>
</message>
<message>
<source>Patched groups</source>
<translation>Groupes fusionnés</translation>
</message>
<message>
<source>The IDs of the groups that make up the temporary group.</source>
<translation>Les ID des groupes qui composent le groupe temporaire.</translation>
</message>
<message>
<source>Names for a duty, such as incident commander, that users take on.</source>
<translation>Noms de fonction, comme commandant des opérations, que prennent les utilisateurs.</translation>
</message>
<message>
<source>Alias</source>
<translation>Alias</translation>
</message>
<message>
<source>The address of the functional alias.</source>
<translation>L'adresse de l'alias fonctionnel.</translation>
</message>
<message>
<source>Alias name</source>
<translation>Nom de l'alias</translation>
</message>
<message>
<source>What the radio shows for the alias.</source>
<translation>Ce que le poste affiche pour l'alias.</translation>
</message>
<message>
<source>Longitude</source>
<translation>Longitude</translation>
</message>
<message>
<source>The position east or west of Greenwich (WGS 84).</source>
<translation>La position à l'est ou à l'ouest de Greenwich (WGS 84).</translation>
</message>
<message>
<source>longitude</source>
<translation>longitude</translation>
</message>
<message>
<source>Latitude</source>
<translation>Latitude</translation>
</message>
<message>
<source>The position north or south of the equator (WGS 84).</source>
<translation>La position au nord ou au sud de l'équateur (WGS 84).</translation>
</message>
<message>
<source>latitude</source>
<translation>latitude</translation>
</message>
<message>
<source>Polygons</source>
<translation>Polygones</translation>
</message>
<message>
<source>Parts of the area that have straight sides.</source>
<translation>Parties de la zone délimitées par des côtés droits.</translation>
</message>
<message>
<source>Corners</source>
<translation>Sommets</translation>
</message>
<message>
<source>List them in order around the edge. The last joins the first.</source>
<translation>Listez-les dans l'ordre du contour. Le dernier rejoint le premier.</translation>
</message>
<message>
<source>Arcs</source>
<translation>Arcs</translation>
</message>
<message>
<source>Parts of the area that are circles or sectors of a circle.</source>
<translation>Parties de la zone en forme de cercle ou de secteur circulaire.</translation>
</message>
<message>
<source>Centre</source>
<translation>Centre</translation>
</message>
<message>
<source>The point from which the radius and the angles are measured.</source>
<translation>Le point à partir duquel le rayon et les angles sont mesurés.</translation>
</message>
<message>
<source>Radius</source>
<translation>Rayon</translation>
</message>
<message>
<source>The distance from the centre to the curved edge.</source>
<translation>La distance du centre au bord courbe.</translation>
</message>
<message>
<source>×5m</source>
<translation>×5m</translation>
</message>
<message>
<source>Start angle</source>
<translation>Angle de départ</translation>
</message>
<message>
<source>Where the sector begins, clockwise from north.</source>
<translation>Début du secteur, dans le sens horaire à partir du nord.</translation>
</message>
<message>
<source>×2°</source>
<translation>×2°</translation>
</message>
<message>
<source>Sweep</source>
<translation>Ouverture</translation>
</message>
<message>
<source>How far the sector runs clockwise, less one step. The highest value is a full circle.</source>
<translation>Étendue du secteur dans le sens horaire, moins un pas. La valeur maximale donne un cercle complet.</translation>
</message>
<message>
<source>A language code, such as en. Each has one text.</source>
<translation>Un code de langue, par exemple en. Un seul texte par langue.</translation>
</message>
<message>
<source>Text</source>
<translation>Texte</translation>
</message>
<message>
<source>The wording in that language.</source>
<translation>Le libellé dans cette langue.</translation>
</message>
<message>
<source>The address by which user profiles and calls name this group.</source>
<translation>L'adresse par laquelle les profils utilisateur et les appels désignent ce groupe.</translation>
</message>
<message>
<source>Group name</source>
<translation>Nom du groupe</translation>
</message>
<message>
<source>What the radio shows in its list of groups.</source>
<translation>Ce que le poste affiche dans sa liste de groupes.</translation>
</message>
<message>
<source>The users who belong to the group.</source>
<translation>Les utilisateurs qui appartiennent au groupe.</translation>
</message>
<message>
<source>User ID</source>
<translation>ID utilisateur</translation>
</message>
<message>
<source>The member's MCPTT identity, as in their user profile.</source>
<translation>L'identité MCPTT du membre, comme dans son profil utilisateur.</translation>
</message>
<message>
<source>What other members see for this user.</source>
<translation>Ce que les autres membres voient pour cet utilisateur.</translation>
</message>
<message>
<source>Talk priority</source>
<translation>Priorité de parole</translation>
</message>
<message>
<source>Settles who gets the floor when members compete for it.</source>
<translation>Départage les membres qui demandent la parole en même temps.</translation>
</message>
<message>
<source>Reception priority</source>
<translation>Priorité de réception</translation>
</message>
<message>
<source>The member's rank when asking to receive a transmission.</source>
<translation>Le rang du membre quand il demande à recevoir une transmission.</translation>
</message>
<message>
<source>Participant type</source>
<translation>Type de participant</translation>
</message>
<message>
<source>The member's function in your organisation's words, such as dispatcher.</source>
<translation>La fonction du membre dans les termes de votre organisation, par exemple opérateur.</translation>
</message>
<message>
<source>Required in voice calls</source>
<translation>Requis dans les appels vocaux</translation>
</message>
<message>
<source>Call set-up waits for this member to answer.</source>
<translation>L'établissement de l'appel attend la réponse de ce membre.</translation>
</message>
<message>
<source>Listen only</source>
<translation>Écoute seule</translation>
</message>
<message>
<source>The member hears calls on the network but cannot talk.</source>
<translation>Le membre entend les appels sur réseau, mais ne peut pas parler.</translation>
</message>
<message>
<source>May talk alongside others</source>
<translation>Peut parler en même temps que d'autres</translation>
</message>
<message>
<source>Applies when the group allows several talkers at once.</source>
<translation>S'applique quand le groupe autorise plusieurs locuteurs simultanés.</translation>
</message>
<message>
<source>Must be affiliated</source>
<translation>Doit être affilié</translation>
</message>
<message>
<source>A call on the network needs this member to be affiliated to the group.</source>
<translation>Un appel sur réseau exige que ce membre soit affilié au groupe.</translation>
</message>
<message>
<source>MCVideo identity</source>
<translation>Identité MCVideo</translation>
</message>
<message>
<source>Every member of a video group needs one.</source>
<translation>Requise pour chaque membre d'un groupe vidéo.</translation>
</message>
<message>
<source>MCVideo ID</source>
<translation>ID MCVideo</translation>
</message>
<message>
<source>Often the same as the user ID.</source>
<translation>Souvent identique à l'ID utilisateur.</translation>
</message>
<message>
<source>Required in video calls</source>
<translation>Requis dans les appels vidéo</translation>
</message>
<message>
<source>MCData identity</source>
<translation>Identité MCData</translation>
</message>
<message>
<source>Every member of a data group needs one.</source>
<translation>Requise pour chaque membre d'un groupe de données.</translation>
</message>
<message>
<source>MCData ID</source>
<translation>ID MCData</translation>
</message>
<message>
<source>Most data per request</source>
<translation>Volume max. par requête</translation>
</message>
<message>
<source>How much this member may send to the group in one go.</source>
<translation>Volume que ce membre peut envoyer au groupe en une fois.</translation>
</message>
<message>
<source>Longest time per request</source>
<translation>Durée max. par requête</translation>
</message>
<message>
<source>How long this member may send data to the group in one go.</source>
<translation>Durée pendant laquelle ce membre peut envoyer des données au groupe en une fois.</translation>
</message>
<message>
<source>External member lists</source>
<translation>Listes de membres externes</translation>
</message>
<message>
<source>Lists kept on a server. mcxconf does not fetch them, so their users do not count as members here.</source>
<translation>Listes conservées sur un serveur. mcxconf ne les récupère pas : leurs utilisateurs ne comptent donc pas ici comme membres.</translation>
</message>
<message>
<source>List address</source>
<translation>Adresse de la liste</translation>
</message>
<message>
<source>Where the server keeps the list.</source>
<translation>L'emplacement de la liste sur le serveur.</translation>
</message>
<message>
<source>List name</source>
<translation>Nom de la liste</translation>
</message>
<message>
<source>A name for people to know the list by.</source>
<translation>Un nom permettant de reconnaître la liste.</translation>
</message>
<message>
<source>Invite members (OMA)</source>
<translation>Inviter les membres (OMA)</translation>
</message>
<message>
<source>The general OMA setting. MCPTT has its own, "Invite members".</source>
<translation>Le paramètre OMA général. MCPTT a le sien : « Inviter les membres ».</translation>
</message>
<message>
<source>Most participants (OMA)</source>
<translation>Participants max. (OMA)</translation>
</message>
<message>
<source>The general OMA setting. MCPTT has its own, "Most participants".</source>
<translation>Le paramètre OMA général. MCPTT a le sien : « Participants max. ».</translation>
</message>
<message>
<source>What the group is used for: voice, video, short data or files.</source>
<translation>L'usage du groupe : voix, vidéo, données courtes ou fichiers.</translation>
</message>
<message>
<source>Service identifier</source>
<translation>Identifiant de service</translation>
</message>
<message>
<source>The 3GPP name (ICSI) of the service.</source>
<translation>Le nom 3GPP (ICSI) du service.</translation>
</message>
<message>
<source>Media</source>
<translation>Médias</translation>
</message>
<message>
<source>MCPTT needs speech and MCVideo needs video. MCData needs neither.</source>
<translation>MCPTT nécessite la voix et MCVideo la vidéo. MCData n'a besoin ni de l'une ni de l'autre.</translation>
</message>
<message>
<source>Speech</source>
<translation>Voix</translation>
</message>
<message>
<source>Set this for the MCPTT service.</source>
<translation>À définir pour le service MCPTT.</translation>
</message>
<message>
<source>Video</source>
<translation>Vidéo</translation>
</message>
<message>
<source>Set this for the MCVideo service.</source>
<translation>À définir pour le service MCVideo.</translation>
</message>
<message>
<source>The organisation that is responsible for the group.</source>
<translation>L'organisation responsable du groupe.</translation>
</message>
<message>
<source>Group level</source>
<translation>Niveau de groupe</translation>
</message>
<message>
<source>Where the group stands in the hierarchy used for broadcasts to groups.</source>
<translation>Position du groupe dans la hiérarchie des diffusions vers des groupes.</translation>
</message>
<message>
<source>User level</source>
<translation>Niveau d'utilisateur</translation>
</message>
<message>
<source>Where the group stands in the hierarchy used for broadcasts to users.</source>
<translation>Position du groupe dans la hiérarchie des diffusions vers des utilisateurs.</translation>
</message>
<message>
<source>Disabled on the network</source>
<translation>Désactivé sur le réseau</translation>
</message>
<message>
<source>The group stays defined, but the network carries no calls for it.</source>
<translation>Le groupe reste défini, mais le réseau n'achemine aucun appel pour lui.</translation>
</message>
<message>
<source>Only a pattern for regrouping</source>
<translation>Réservé au regroupement</translation>
</message>
<message>
<source>The group lends its settings to regroups and cannot be called itself.</source>
<translation>Le groupe prête ses paramètres aux regroupements et ne peut pas être appelé lui-même.</translation>
</message>
<message>
<source>Temporary group</source>
<translation>Groupe temporaire</translation>
</message>
<message>
<source>Set when this group was formed by patching others together.</source>
<translation>Défini quand ce groupe résulte de la fusion d'autres groupes.</translation>
</message>
<message>
<source>Patched into</source>
<translation>Fusionné dans</translation>
</message>
<message>
<source>The temporary groups that this group is now part of.</source>
<translation>Les groupes temporaires dont ce groupe fait actuellement partie.</translation>
</message>
<message>
<source>Temporary group ID</source>
<translation>ID du groupe temporaire</translation>
</message>
<message>
<source>The address of the combined group.</source>
<translation>L'adresse du groupe issu de la fusion.</translation>
</message>
<message>
<source>Requested by</source>
<translation>Demandé par</translation>
</message>
<message>
<source>The user who made the patch.</source>
<translation>L'utilisateur qui a effectué la fusion.</translation>
</message>
<message>
<source>Group priority</source>
<translation>Priorité du groupe</translation>
</message>
<message>
<source>Ranks this group's calls against those of other groups on the network.</source>
<translation>Classe les appels de ce groupe par rapport à ceux des autres groupes sur le réseau.</translation>
</message>
<message>
<source>Encrypt speech</source>
<translation>Chiffrer la voix</translation>
</message>
<message>
<source>Protects what is said from one radio to the other.</source>
<translation>Protège ce qui est dit, d'un poste à l'autre.</translation>
</message>
<message>
<source>Encrypt floor control</source>
<translation>Chiffrer le contrôle de parole</translation>
</message>
<message>
<source>Protects the messages that ask for and grant the right to talk.</source>
<translation>Protège les messages de demande et d'attribution de la parole.</translation>
</message>
<message>
<source>Floor control by multicast</source>
<translation>Contrôle de parole en multicast</translation>
</message>
<message>
<source>Floor messages go to all radios at once over a multicast bearer.</source>
<translation>Les messages de contrôle de parole vont à tous les postes à la fois sur un support multicast.</translation>
</message>
<message>
<source>Aliases that must stay</source>
<translation>Alias tenus de rester</translation>
</message>
<message>
<source>A user who holds one of these functional aliases cannot de-affiliate from the group.</source>
<translation>Un utilisateur titulaire de l'un de ces alias fonctionnels ne peut pas se désaffilier du groupe.</translation>
</message>
<message>
<source>Aliases whose last holder must stay</source>
<translation>Alias dont le dernier titulaire doit rester</translation>
</message>
<message>
<source>The last affiliated user with one of these functional aliases cannot de-affiliate.</source>
<translation>Le dernier utilisateur affilié titulaire de l'un de ces alias fonctionnels ne peut pas se désaffilier.</translation>
</message>
<message>
<source>Area</source>
<translation>Zone</translation>
</message>
<message>
<source>Permitted area</source>
<translation>Zone autorisée</translation>
</message>
<message>
<source>A radio may affiliate to the group only while it is inside this area.</source>
<translation>Un poste ne peut s'affilier au groupe que s'il se trouve dans cette zone.</translation>
</message>
<message>
<source>Mandatory area</source>
<translation>Zone obligatoire</translation>
</message>
<message>
<source>A radio must de-affiliate from the group on leaving this area, which must contain the whole permitted area.</source>
<translation>Un poste doit se désaffilier du groupe en quittant cette zone. Elle doit contenir toute la zone autorisée.</translation>
</message>
<message>
<source>Invite members</source>
<translation>Inviter les membres</translation>
</message>
<message>
<source>On, a call brings in every affiliated member (prearranged group). Off, members join by themselves (chat group).</source>
<translation>Activé, un appel inclut tous les membres affiliés (groupe préétabli). Désactivé, les membres le rejoignent d'eux-mêmes (groupe de discussion).</translation>
</message>
<message>
<source>How many users can be in one call on the network.</source>
<translation>Nombre d'utilisateurs pouvant participer à un même appel sur réseau.</translation>
</message>
<message>
<source>Voice codecs</source>
<translation>Codecs voix</translation>
</message>
<message>
<source>The radio is given only the first.</source>
<translation>Le poste ne reçoit que le premier.</translation>
</message>
<message>
<source>A call ends when nobody has talked for this long.</source>
<translation>Un appel prend fin quand personne n'a parlé pendant cette durée.</translation>
</message>
<message>
<source>Longest call</source>
<translation>Durée max. d'un appel</translation>
</message>
<message>
<source>A call ends after this long, even if it is in use.</source>
<translation>Un appel prend fin après cette durée, même s'il est actif.</translation>
</message>
<message>
<source>Emergency timeout</source>
<translation>Expiration de l'urgence</translation>
</message>
<message>
<source>The group leaves the emergency state by itself after this long.</source>
<translation>Le groupe quitte automatiquement l'état d'urgence après cette durée.</translation>
</message>
<message>
<source>Imminent peril timeout</source>
<translation>Expiration du péril imminent</translation>
</message>
<message>
<source>The group leaves the imminent peril state by itself after this long.</source>
<translation>Le groupe quitte automatiquement l'état de péril imminent après cette durée.</translation>
</message>
<message>
<source>Affiliated members needed</source>
<translation>Membres affiliés requis</translation>
</message>
<message>
<source>A call is refused while fewer members are affiliated.</source>
<translation>Un appel est refusé tant que les membres affiliés sont moins nombreux.</translation>
</message>
<message>
<source>Answers needed to start</source>
<translation>Réponses requises pour démarrer</translation>
</message>
<message>
<source>How many members must answer before the caller can go ahead.</source>
<translation>Nombre de membres qui doivent répondre avant que l'appelant puisse commencer.</translation>
</message>
<message>
<source>Wait for required members (TNG1)</source>
<translation>Attente des membres requis (TNG1)</translation>
</message>
<message>
<source>How long call set-up waits for the members marked as required.</source>
<translation>Durée pendant laquelle l'établissement de l'appel attend les membres marqués comme requis.</translation>
</message>
<message>
<source>If required members do not answer</source>
<translation>Sans réponse des membres requis</translation>
</message>
<message>
<source>Whether the call goes ahead without them or is given up.</source>
<translation>Indique si l'appel se poursuit sans eux ou s'il est abandonné.</translation>
</message>
<message>
<source>Audio cut-in</source>
<translation>Prise de parole immédiate</translation>
</message>
<message>
<source>Whoever presses to talk takes the floor from the current talker.</source>
<translation>Quiconque appuie sur l'alternat prend la parole au locuteur en cours.</translation>
</message>
<message>
<source>Several talkers at once</source>
<translation>Plusieurs locuteurs simultanés</translation>
</message>
<message>
<source>Members who are marked for it can hold the floor together.</source>
<translation>Les membres désignés peuvent avoir la parole en même temps.</translation>
</message>
<message>
<source>Most talkers at once</source>
<translation>Locuteurs simultanés max.</translation>
</message>
<message>
<source>Where talkers are mixed</source>
<translation>Lieu de mixage des locuteurs</translation>
</message>
<message>
<source>In each radio (UE) or in the network (NW).</source>
<translation>Dans chaque poste (UE) ou dans le réseau (NW).</translation>
</message>
<message>
<source>ProSe layer-2 group ID</source>
<translation>ID de groupe ProSe de couche 2</translation>
</message>
<message>
<source>The group's radio address in direct mode. Give each group its own.</source>
<translation>L'adresse radio du groupe en mode direct. Attribuez-en une différente à chaque groupe.</translation>
</message>
<message>
<source>IP version</source>
<translation>Version IP</translation>
</message>
<message>
<source>The kind of IP that the group uses in direct mode.</source>
<translation>La version d'IP que le groupe utilise en mode direct.</translation>
</message>
<message>
<source>Multicast address</source>
<translation>Adresse multicast</translation>
</message>
<message>
<source>Where the group's traffic is sent in direct mode.</source>
<translation>La destination du trafic du groupe en mode direct.</translation>
</message>
<message>
<source>Lets a radio out of coverage find another that relays this group to the network.</source>
<translation>Permet à un poste hors couverture d'en trouver un autre qui relaie ce groupe vers le réseau.</translation>
</message>
<message>
<source>Queue requests to talk</source>
<translation>Mettre en file les demandes de parole</translation>
</message>
<message>
<source>A request made while someone is talking waits its turn instead of being refused.</source>
<translation>Une demande faite pendant que quelqu'un parle attend son tour au lieu d'être refusée.</translation>
</message>
<message>
<source>Call signalling priority (PPPP)</source>
<translation>Priorité de signalisation d'appel (PPPP)</translation>
</message>
<message>
<source>Radio priority of call set-up and control in LTE direct mode. Lower numbers go first.</source>
<translation>Priorité radio de l'établissement et du contrôle des appels en mode direct LTE. Les plus petits nombres passent en premier.</translation>
</message>
<message>
<source>Call media priority (PPPP)</source>
<translation>Priorité des médias d'appel (PPPP)</translation>
</message>
<message>
<source>Radio priority of speech in LTE direct mode. Lower numbers go first.</source>
<translation>Priorité radio de la voix en mode direct LTE. Les plus petits nombres passent en premier.</translation>
</message>
<message>
<source>Emergency signalling priority (PPPP)</source>
<translation>Priorité de signalisation d'urgence (PPPP)</translation>
</message>
<message>
<source>Radio priority of the set-up and control of an emergency call in LTE direct mode. Lower numbers go first.</source>
<translation>Priorité radio de l'établissement et du contrôle d'un appel d'urgence en mode direct LTE. Les plus petits nombres passent en premier.</translation>
</message>
<message>
<source>Emergency media priority (PPPP)</source>
<translation>Priorité des médias d'urgence (PPPP)</translation>
</message>
<message>
<source>Radio priority of speech in an emergency call in LTE direct mode. Lower numbers go first.</source>
<translation>Priorité radio de la voix d'un appel d'urgence en mode direct LTE. Les plus petits nombres passent en premier.</translation>
</message>
<message>
<source>Imminent peril signalling priority (PPPP)</source>
<translation>Priorité de signalisation de péril imminent (PPPP)</translation>
</message>
<message>
<source>Radio priority of the set-up and control of an imminent peril call in LTE direct mode. Lower numbers go first.</source>
<translation>Priorité radio de l'établissement et du contrôle d'un appel de péril imminent en mode direct LTE. Les plus petits nombres passent en premier.</translation>
</message>
<message>
<source>Imminent peril media priority (PPPP)</source>
<translation>Priorité des médias de péril imminent (PPPP)</translation>
</message>
<message>
<source>Radio priority of speech in an imminent peril call in LTE direct mode. Lower numbers go first.</source>
<translation>Priorité radio de la voix d'un appel de péril imminent en mode direct LTE. Les plus petits nombres passent en premier.</translation>
</message>
<message>
<source>Call signalling quality class (PQI)</source>
<translation>Classe de QoS de signalisation d'appel (PQI)</translation>
</message>
<message>
<source>Quality of service for call set-up and control in 5G direct mode, in hexadecimal.</source>
<translation>Qualité de service de l'établissement et du contrôle des appels en mode direct 5G, en hexadécimal.</translation>
</message>
<message>
<source>Call media quality class (PQI)</source>
<translation>Classe de QoS des médias d'appel (PQI)</translation>
</message>
<message>
<source>Quality of service for speech in 5G direct mode, in hexadecimal.</source>
<translation>Qualité de service de la voix en mode direct 5G, en hexadécimal.</translation>
</message>
<message>
<source>Emergency signalling quality class (PQI)</source>
<translation>Classe de QoS de signalisation d'urgence (PQI)</translation>
</message>
<message>
<source>Quality of service for the set-up and control of an emergency call in 5G direct mode, in hexadecimal.</source>
<translation>Qualité de service de l'établissement et du contrôle d'un appel d'urgence en mode direct 5G, en hexadécimal.</translation>
</message>
<message>
<source>Emergency media quality class (PQI)</source>
<translation>Classe de QoS des médias d'urgence (PQI)</translation>
</message>
<message>
<source>Quality of service for speech in an emergency call in 5G direct mode, in hexadecimal.</source>
<translation>Qualité de service de la voix d'un appel d'urgence en mode direct 5G, en hexadécimal.</translation>
</message>
<message>
<source>Imminent peril signalling quality class (PQI)</source>
<translation>Classe de QoS de signalisation de péril imminent (PQI)</translation>
</message>
<message>
<source>Quality of service for the set-up and control of an imminent peril call in 5G direct mode, in hexadecimal.</source>
<translation>Qualité de service de l'établissement et du contrôle d'un appel de péril imminent en mode direct 5G, en hexadécimal.</translation>
</message>
<message>
<source>Imminent peril media quality class (PQI)</source>
<translation>Classe de QoS des médias de péril imminent (PQI)</translation>
</message>
<message>
<source>Quality of service for speech in an imminent peril call in 5G direct mode, in hexadecimal.</source>
<translation>Qualité de service de la voix d'un appel de péril imminent en mode direct 5G, en hexadécimal.</translation>
</message>
<message>
<source>Most senders at once</source>
<translation>Émetteurs simultanés max.</translation>
</message>
<message>
<source>How many members can send video at the same time.</source>
<translation>Nombre de membres pouvant émettre de la vidéo en même temps.</translation>
</message>
<message>
<source>Encrypt video</source>
<translation>Chiffrer la vidéo</translation>
</message>
<message>
<source>Protects picture and sound from one radio to the other.</source>
<translation>Protège l'image et le son, d'un poste à l'autre.</translation>
</message>
<message>
<source>Encrypt transmission control</source>
<translation>Chiffrer le contrôle de transmission</translation>
</message>
<message>
<source>Protects the messages that ask for and grant the right to send.</source>
<translation>Protège les messages de demande et d'attribution du droit d'émettre.</translation>
</message>
<message>
<source>Audio codecs</source>
<translation>Codecs audio</translation>
</message>
<message>
<source>For the sound that goes with the picture.</source>
<translation>Pour le son qui accompagne l'image.</translation>
</message>
<message>
<source>Video codecs</source>
<translation>Codecs vidéo</translation>
</message>
<message>
<source>For the picture.</source>
<translation>Pour l'image.</translation>
</message>
<message>
<source>Preferred resolutions</source>
<translation>Résolutions préférées</translation>
</message>
<message>
<source>Picture sizes, the most preferred first, such as 1280x720,640x480.</source>
<translation>Tailles d'image, par ordre de préférence décroissante, par exemple 1280x720,640x480.</translation>
</message>
<message>
<source>Preferred frame rate</source>
<translation>Fréquence d'images préférée</translation>
</message>
<message>
<source>Pictures per second, the most preferred first, such as 30,15. More is smoother and needs more bandwidth.</source>
<translation>Images par seconde, par ordre de préférence décroissante, par exemple 30,15. Une valeur plus élevée donne plus de fluidité et demande plus de bande passante.</translation>
</message>
<message>
<source>Allow urgent real-time mode</source>
<translation>Autoriser le mode temps réel urgent</translation>
</message>
<message>
<source>Live video with the least delay.</source>
<translation>Vidéo en direct avec une latence minimale.</translation>
</message>
<message>
<source>Allow non-urgent real-time mode</source>
<translation>Autoriser le mode temps réel non urgent</translation>
</message>
<message>
<source>Live video that can bear some delay.</source>
<translation>Vidéo en direct tolérant une certaine latence.</translation>
</message>
<message>
<source>Allow non-real-time mode</source>
<translation>Autoriser le mode différé</translation>
</message>
<message>
<source>Video that need not be seen as it happens.</source>
<translation>Vidéo qui n'a pas besoin d'être vue en direct.</translation>
</message>
<message>
<source>Mode in use</source>
<translation>Mode utilisé</translation>
</message>
<message>
<source>Which of the allowed modes applies, such as non-urgent-real-time.</source>
<translation>Celui des modes autorisés qui s'applique, par exemple non-urgent-real-time.</translation>
</message>
<message>
<source>Off-network arbitration</source>
<translation>Arbitrage hors réseau</translation>
</message>
<message>
<source>Whether one radio decides who may send in direct mode, or each decides for itself.</source>
<translation>Indique si un seul poste décide qui peut émettre en mode direct, ou si chacun décide pour lui-même.</translation>
</message>
<message>
<source>Most off-network senders at once</source>
<translation>Émetteurs simultanés max. hors réseau</translation>
</message>
<message>
<source>Longest off-network call</source>
<translation>Durée max. d'un appel hors réseau</translation>
</message>
<message>
<source>Off-network emergency timeout</source>
<translation>Expiration de l'urgence hors réseau</translation>
</message>
<message>
<source>Off-network imminent peril timeout</source>
<translation>Expiration du péril imminent hors réseau</translation>
</message>
<message>
<source>Radio priority of video in LTE direct mode. Lower numbers go first.</source>
<translation>Priorité radio de la vidéo en mode direct LTE. Les plus petits nombres passent en premier.</translation>
</message>
<message>
<source>Radio priority of video in an emergency call in LTE direct mode. Lower numbers go first.</source>
<translation>Priorité radio de la vidéo d'un appel d'urgence en mode direct LTE. Les plus petits nombres passent en premier.</translation>
</message>
<message>
<source>Radio priority of video in an imminent peril call in LTE direct mode. Lower numbers go first.</source>
<translation>Priorité radio de la vidéo d'un appel de péril imminent en mode direct LTE. Les plus petits nombres passent en premier.</translation>
</message>
<message>
<source>Quality of service for video in 5G direct mode, in hexadecimal.</source>
<translation>Qualité de service de la vidéo en mode direct 5G, en hexadécimal.</translation>
</message>
<message>
<source>Quality of service for video in an emergency call in 5G direct mode, in hexadecimal.</source>
<translation>Qualité de service de la vidéo d'un appel d'urgence en mode direct 5G, en hexadécimal.</translation>
</message>
<message>
<source>Quality of service for video in an imminent peril call in 5G direct mode, in hexadecimal.</source>
<translation>Qualité de service de la vidéo d'un appel de péril imminent en mode direct 5G, en hexadécimal.</translation>
</message>
<message>
<source>Allow short data (SDS)</source>
<translation>Autoriser les données courtes (SDS)</translation>
</message>
<message>
<source>Members can send messages to the group.</source>
<translation>Les membres peuvent envoyer des messages au groupe.</translation>
</message>
<message>
<source>Allow file distribution (FD)</source>
<translation>Autoriser la distribution de fichiers (FD)</translation>
</message>
<message>
<source>Members can send files to the group.</source>
<translation>Les membres peuvent envoyer des fichiers au groupe.</translation>
</message>
<message>
<source>Allow conversations</source>
<translation>Autoriser les conversations</translation>
</message>
<message>
<source>Related messages and files are kept together as threads.</source>
<translation>Les messages et fichiers liés sont regroupés en fils de discussion.</translation>
</message>
<message>
<source>Allow transmission control</source>
<translation>Autoriser le contrôle de transmission</translation>
</message>
<message>
<source>The sending of data in the group can be regulated.</source>
<translation>L'envoi de données dans le groupe peut être régulé.</translation>
</message>
<message>
<source>Allow reception control</source>
<translation>Autoriser le contrôle de réception</translation>
</message>
<message>
<source>The delivery of data to members can be regulated.</source>
<translation>La remise des données aux membres peut être régulée.</translation>
</message>
<message>
<source>Encrypt data</source>
<translation>Chiffrer les données</translation>
</message>
<message>
<source>Protects messages and files from one radio to the other.</source>
<translation>Protège les messages et les fichiers, d'un poste à l'autre.</translation>
</message>
<message>
<source>Character set</source>
<translation>Jeu de caractères</translation>
</message>
<message>
<source>The IANA number (MIBenum) of the coding for text messages. UTF-8 is 106.</source>
<translation>Le numéro IANA (MIBenum) de l'encodage des messages texte. UTF-8 correspond à 106.</translation>
</message>
<message>
<source>Ranks this group's data against that of other groups on the network.</source>
<translation>Classe les données de ce groupe par rapport à celles des autres groupes sur le réseau.</translation>
</message>
<message>
<source>Largest message</source>
<translation>Taille max. d'un message</translation>
</message>
<message>
<source>The network refuses short data above this size.</source>
<translation>Le réseau refuse les données courtes au-delà de cette taille.</translation>
</message>
<message>
<source>The network refuses files above this size.</source>
<translation>Le réseau refuse les fichiers au-delà de cette taille.</translation>
</message>
<message>
<source>Files up to this size arrive without the user being asked.</source>
<translation>Jusqu'à cette taille, les fichiers arrivent sans confirmation de l'utilisateur.</translation>
</message>
<message>
<source>Allow status messages</source>
<translation>Autoriser les messages de statut</translation>
</message>
<message>
<source>Members can report a status from the list below (enhanced status).</source>
<translation>Les membres peuvent signaler un statut de la liste ci-dessous (statut enrichi).</translation>
</message>
<message>
<source>Statuses</source>
<translation>Statuts</translation>
</message>
<message>
<source>What a member can report, such as "On scene".</source>
<translation>Ce qu'un membre peut signaler, par exemple « Sur les lieux ».</translation>
</message>
<message>
<source>Status number</source>
<translation>Numéro de statut</translation>
</message>
<message>
<source>What is sent over the air in place of the text.</source>
<translation>Ce qui est transmis par radio à la place du texte.</translation>
</message>
<message>
<source>Short text</source>
<translation>Texte court</translation>
</message>
<message>
<source>What the radio shows in its list of statuses. It is given only the first language.</source>
<translation>Ce que le poste affiche dans sa liste de statuts. Il ne reçoit que la première langue.</translation>
</message>
<message>
<source>A fuller account of what the status means.</source>
<translation>Une explication plus complète du sens du statut.</translation>
</message>
<message>
<source>Data signalling priority (PPPP)</source>
<translation>Priorité de signalisation des données (PPPP)</translation>
</message>
<message>
<source>Radio priority of data signalling in LTE direct mode. Lower numbers go first.</source>
<translation>Priorité radio de la signalisation des données en mode direct LTE. Les plus petits nombres passent en premier.</translation>
</message>
<message>
<source>Data content priority (PPPP)</source>
<translation>Priorité du contenu des données (PPPP)</translation>
</message>
<message>
<source>Radio priority of messages and files in LTE direct mode. Lower numbers go first.</source>
<translation>Priorité radio des messages et fichiers en mode direct LTE. Les plus petits nombres passent en premier.</translation>
</message>
<message>
<source>Data signalling quality class (PQI)</source>
<translation>Classe de QoS de signalisation des données (PQI)</translation>
</message>
<message>
<source>Quality of service for data signalling in 5G direct mode, in hexadecimal.</source>
<translation>Qualité de service de la signalisation des données en mode direct 5G, en hexadécimal.</translation>
</message>
<message>
<source>Data content quality class (PQI)</source>
<translation>Classe de QoS du contenu des données (PQI)</translation>
</message>
<message>
<source>Quality of service for messages and files in 5G direct mode, in hexadecimal.</source>
<translation>Qualité de service des messages et fichiers en mode direct 5G, en hexadécimal.</translation>
</message>
<message>
<source>Rules</source>
<translation>Règles</translation>
</message>
<message>
<source>A user has a permission if any rule that applies to them grants it.</source>
<translation>Un utilisateur a une autorisation dès qu'une règle qui le concerne l'accorde.</translation>
</message>
<message>
<source>All of these must hold. A rule with none applies to everyone.</source>
<translation>Toutes doivent être remplies. Une règle sans condition s'applique à tous.</translation>
</message>
<message>
<source>Members only</source>
<translation>Membres uniquement</translation>
</message>
<message>
<source>The rule applies to users in the group's member list.</source>
<translation>La règle s'applique aux utilisateurs de la liste des membres du groupe.</translation>
</message>
<message>
<source>What the users of this rule may do in the group.</source>
<translation>Ce que les utilisateurs visés par cette règle peuvent faire dans le groupe.</translation>
</message>
<message>
<source>Make emergency calls</source>
<translation>Passer des appels d'urgence</translation>
</message>
<message>
<source>Start an emergency voice call in this group, or raise a call to one.</source>
<translation>Lancer un appel vocal d'urgence dans ce groupe, ou passer un appel en cours en urgence.</translation>
</message>
<message>
<source>Make imminent peril calls</source>
<translation>Passer des appels de péril imminent</translation>
</message>
<message>
<source>Start a voice call in this group that warns of immediate danger.</source>
<translation>Lancer dans ce groupe un appel vocal signalant un danger immédiat.</translation>
</message>
<message>
<source>Tell the group of an emergency without making a call.</source>
<translation>Signaler une urgence au groupe sans passer d'appel.</translation>
</message>
<message>
<source>Start calls</source>
<translation>Lancer des appels</translation>
</message>
<message>
<source>Set up a call in this group.</source>
<translation>Établir un appel dans ce groupe.</translation>
</message>
<message>
<source>Join calls</source>
<translation>Rejoindre des appels</translation>
</message>
<message>
<source>Enter a call that is under way.</source>
<translation>Entrer dans un appel en cours.</translation>
</message>
<message>
<source>See the members</source>
<translation>Voir les membres</translation>
</message>
<message>
<source>Fetch the list of who belongs to the group.</source>
<translation>Obtenir la liste des membres du groupe.</translation>
</message>
<message>
<source>See who is affiliated for voice</source>
<translation>Voir les affiliés à la voix</translation>
</message>
<message>
<source>Fetch the list of members who are using the group now.</source>
<translation>Obtenir la liste des membres qui utilisent actuellement le groupe.</translation>
</message>
<message>
<source>See who is in a voice call</source>
<translation>Voir les participants d'un appel vocal</translation>
</message>
<message>
<source>Be told as users join and leave the call.</source>
<translation>Être informé quand des utilisateurs rejoignent ou quittent l'appel.</translation>
</message>
<message>
<source>Make emergency video calls</source>
<translation>Passer des appels vidéo d'urgence</translation>
</message>
<message>
<source>Start an emergency video call in this group, or raise a call to one.</source>
<translation>Lancer un appel vidéo d'urgence dans ce groupe, ou passer un appel en cours en urgence.</translation>
</message>
<message>
<source>Make imminent peril video calls</source>
<translation>Passer des appels vidéo de péril imminent</translation>
</message>
<message>
<source>Start a video call in this group that warns of immediate danger.</source>
<translation>Lancer dans ce groupe un appel vidéo signalant un danger immédiat.</translation>
</message>
<message>
<source>Send MCVideo emergency alerts</source>
<translation>Envoyer des alertes d'urgence MCVideo</translation>
</message>
<message>
<source>See who is affiliated for video</source>
<translation>Voir les affiliés à la vidéo</translation>
</message>
<message>
<source>See who is in a video call</source>
<translation>Voir les participants d'un appel vidéo</translation>
</message>
<message>
<source>Without this a user can only receive the group's messages and files.</source>
<translation>Sans cela, un utilisateur peut seulement recevoir les messages et fichiers du groupe.</translation>
</message>
<message>
<source>Send MCData emergency alerts</source>
<translation>Envoyer des alertes d'urgence MCData</translation>
</message>
<message>
<source>See who is affiliated for data</source>
<translation>Voir les affiliés aux données</translation>
</message>
<message>
<source>See who is in a call (OMA)</source>
<translation>Voir les participants d'un appel (OMA)</translation>
</message>
<message>
<source>The general OMA permission. MCPTT and MCVideo have their own.</source>
<translation>L'autorisation OMA générale. MCPTT et MCVideo ont les leurs.</translation>
</message>
<message>
<source>Add users to a call (OMA)</source>
<translation>Ajouter des utilisateurs à un appel (OMA)</translation>
</message>
<message>
<source>Invite more people while a call is under way.</source>
<translation>Inviter d'autres personnes pendant un appel.</translation>
</message>
<message>
<source>Take part anonymously (OMA)</source>
<translation>Participer anonymement (OMA)</translation>
</message>
<message>
<source>Hide one's identity from the others in a call.</source>
<translation>Masquer son identité aux autres participants d'un appel.</translation>
</message>
<message>
<source>Key participant (OMA)</source>
<translation>Participant principal (OMA)</translation>
</message>
<message>
<source>Be the one who talks to all, and whom all answer, in a one-to-many call.</source>
<translation>Être celui qui parle à tous, et à qui tous répondent, dans un appel point à multipoint.</translation>
</message>
<message>
<source>EAP identity</source>
<translation>Identité EAP</translation>
</message>
<message>
<source>The name by which the device introduces itself to the authentication server.</source>
<translation>Le nom sous lequel le terminal se présente au serveur d'authentification.</translation>
</message>
<message>
<source>User name</source>
<translation>Nom d'utilisateur</translation>
</message>
<message>
<source>The name with which the device logs in to the data network.</source>
<translation>Le nom avec lequel le terminal s'authentifie auprès du réseau de données.</translation>
</message>
<message>
<source>The secret that goes with that name.</source>
<translation>Le secret associé à ce nom.</translation>
</message>
<message>
<source>Slice (S-NSSAI)</source>
<translation>Tranche (S-NSSAI)</translation>
</message>
<message>
<source>The slice type, then a colon and the slice differentiator if there is one, such as 1:00002A.</source>
<translation>Le type de tranche, suivi le cas échéant d'un deux-points et du différenciateur de tranche, par exemple 1:00002A.</translation>
</message>
<message>
<source>Authentication server</source>
<translation>Serveur d'authentification</translation>
</message>
<message>
<source>The address of the server that decides whether the device may use this slice.</source>
<translation>L'adresse du serveur qui décide si le terminal peut utiliser cette tranche.</translation>
</message>
<message>
<source>Credentials</source>
<translation>Identifiants</translation>
</message>
<message>
<source>What the device shows to the authentication server.</source>
<translation>Ce que le terminal présente au serveur d'authentification.</translation>
</message>
<message>
<source>Slices of this network</source>
<translation>Tranches de ce réseau</translation>
</message>
<message>
<source>The 5G slices that this mobile network offers. The device does not get this list.</source>
<translation>Les tranches 5G qu'offre ce réseau mobile. Le terminal ne reçoit pas cette liste.</translation>
</message>
<message>
<source>Use IPv6</source>
<translation>Utiliser IPv6</translation>
</message>
<message>
<source>The device reaches this service by IPv6 if this is on, and by IPv4 if it is off.</source>
<translation>Le terminal accède à ce service en IPv6 si l'option est activée, et en IPv4 sinon.</translation>
</message>
<message>
<source>Server address</source>
<translation>Adresse du serveur</translation>
</message>
<message>
<source>The address at which the device reaches this service.</source>
<translation>L'adresse à laquelle le terminal accède à ce service.</translation>
</message>
<message>
<source>5G session type</source>
<translation>Type de session 5G</translation>
</message>
<message>
<source>The kind of data session that the device sets up for this service on a 5G network.</source>
<translation>Le type de session de données que le terminal établit pour ce service sur un réseau 5G.</translation>
</message>
<message>
<source>Network code (PLMN)</source>
<translation>Code réseau (PLMN)</translation>
</message>
<message>
<source>The country code and then the operator's code, with no space, such as 00101.</source>
<translation>Le code pays suivi du code opérateur, sans espace, par exemple 00101.</translation>
</message>
<message>
<source>Data connections</source>
<translation>Connexions de données</translation>
</message>
<message>
<source>The connection that each kind of traffic uses on this network.</source>
<translation>La connexion utilisée par chaque type de trafic sur ce réseau.</translation>
</message>
<message>
<source>Push-to-talk connection</source>
<translation>Connexion push-to-talk</translation>
</message>
<message>
<source>The connection for calls, usually given as an access point name (APN).</source>
<translation>La connexion pour les appels, généralement désignée par un nom de point d'accès (APN).</translation>
</message>
<message>
<source>Management connection</source>
<translation>Connexion de gestion</translation>
</message>
<message>
<source>The connection to the group, configuration and key servers.</source>
<translation>La connexion aux serveurs de groupes, de configuration et de clés.</translation>
</message>
<message>
<source>Login connection</source>
<translation>Connexion d'authentification</translation>
</message>
<message>
<source>The connection to the identity server.</source>
<translation>La connexion au serveur d'identité.</translation>
</message>
<message>
<source>Push-to-talk slice</source>
<translation>Tranche push-to-talk</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for calls.</source>
<translation>La tranche 5G (S-NSSAI) pour les appels.</translation>
</message>
<message>
<source>Management slice</source>
<translation>Tranche de gestion</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for the group, configuration and key servers.</source>
<translation>La tranche 5G (S-NSSAI) pour les serveurs de groupes, de configuration et de clés.</translation>
</message>
<message>
<source>Login slice</source>
<translation>Tranche d'authentification</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for the identity server.</source>
<translation>La tranche 5G (S-NSSAI) pour le serveur d'identité.</translation>
</message>
<message>
<source>Data slice</source>
<translation>Tranche de données</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for messages and files.</source>
<translation>La tranche 5G (S-NSSAI) pour les messages et les fichiers.</translation>
</message>
<message>
<source>Video slice</source>
<translation>Tranche vidéo</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for video.</source>
<translation>La tranche 5G (S-NSSAI) pour la vidéo.</translation>
</message>
<message>
<source>Default user profile</source>
<translation>Profil utilisateur par défaut</translation>
</message>
<message>
<source>The profile that the device uses until a user has logged in.</source>
<translation>Le profil que le terminal utilise tant qu'aucun utilisateur n'est connecté.</translation>
</message>
<message>
<source>The user who owns that profile.</source>
<translation>L'utilisateur propriétaire de ce profil.</translation>
</message>
<message>
<source>Which of that user's profiles is meant.</source>
<translation>Celui des profils de cet utilisateur qui est visé.</translation>
</message>
<message>
<source>On-network timers</source>
<translation>Temporisations sur réseau</translation>
</message>
<message>
<source>How long the device waits while users take turns to talk through the server.</source>
<translation>Délais d'attente du terminal quand les utilisateurs parlent à tour de rôle via le serveur.</translation>
</message>
<message>
<source>Floor release (T100)</source>
<translation>Libération de parole (T100)</translation>
</message>
<message>
<source>How long to wait for an answer before repeating that the user has stopped talking.</source>
<translation>Délai d'attente d'une réponse avant de répéter que l'utilisateur a cessé de parler.</translation>
</message>
<message>
<source>s</source>
<translation>s</translation>
</message>
<message>
<source>Floor request (T101)</source>
<translation>Demande de parole (T101)</translation>
</message>
<message>
<source>How long to wait for an answer before asking again to talk.</source>
<translation>Délai d'attente d'une réponse avant de redemander la parole.</translation>
</message>
<message>
<source>End of media (T103)</source>
<translation>Fin de média (T103)</translation>
</message>
<message>
<source>After this long without speech packets, the other user is taken to have stopped talking.</source>
<translation>Après cette durée sans paquets voix, l'autre utilisateur est réputé avoir cessé de parler.</translation>
</message>
<message>
<source>Queue position request (T104)</source>
<translation>Demande de position dans la file (T104)</translation>
</message>
<message>
<source>How long to wait for an answer before asking again for the place in the queue.</source>
<translation>Délai d'attente d'une réponse avant de redemander la position dans la file.</translation>
</message>
<message>
<source>Queued user's turn (T132)</source>
<translation>Tour de l'utilisateur en attente (T132)</translation>
</message>
<message>
<source>How long a queued user has to start talking once their turn comes.</source>
<translation>Temps dont dispose un utilisateur en attente pour commencer à parler quand vient son tour.</translation>
</message>
<message>
<source>Home network</source>
<translation>Réseau nominal</translation>
</message>
<message>
<source>The mobile network that issued the device's SIM.</source>
<translation>Le réseau mobile qui a émis la SIM du terminal.</translation>
</message>
<message>
<source>Visited networks</source>
<translation>Réseaux visités</translation>
</message>
<message>
<source>Other mobile networks, and the connections to use when roaming on them.</source>
<translation>Les autres réseaux mobiles, et les connexions à y utiliser en itinérance.</translation>
</message>
<message>
<source>Login address</source>
<translation>Adresse d'authentification</translation>
</message>
<message>
<source>Where the identity server checks who the user is.</source>
<translation>L'adresse où le serveur d'identité vérifie qui est l'utilisateur.</translation>
</message>
<message>
<source>Token address</source>
<translation>Adresse des jetons</translation>
</message>
<message>
<source>Where the identity server hands out access tokens after a login.</source>
<translation>L'adresse où le serveur d'identité délivre les jetons d'accès après l'authentification.</translation>
</message>
<message>
<source>HTTP proxy</source>
<translation>Proxy HTTP</translation>
</message>
<message>
<source>The address through which the device reaches the management servers.</source>
<translation>L'adresse par laquelle le terminal joint les serveurs de gestion.</translation>
</message>
<message>
<source>Group server (GMS)</source>
<translation>Serveur de groupes (GMS)</translation>
</message>
<message>
<source>The address of the server that keeps groups and their members.</source>
<translation>L'adresse du serveur qui conserve les groupes et leurs membres.</translation>
</message>
<message>
<source>Configuration server (CMS)</source>
<translation>Serveur de configuration (CMS)</translation>
</message>
<message>
<source>The address of the server that keeps profiles and settings.</source>
<translation>L'adresse du serveur qui conserve les profils et les paramètres.</translation>
</message>
<message>
<source>Key server (KMS)</source>
<translation>Serveur de clés (KMS)</translation>
</message>
<message>
<source>The address of the server that issues encryption keys.</source>
<translation>L'adresse du serveur qui délivre les clés de chiffrement.</translation>
</message>
<message>
<source>Secure tunnel</source>
<translation>Tunnel sécurisé</translation>
</message>
<message>
<source>How the two ends of the TLS connection prove who they are.</source>
<translation>Comment les deux extrémités de la connexion TLS prouvent leur identité.</translation>
</message>
<message>
<source>Mutual authentication</source>
<translation>Authentification mutuelle</translation>
</message>
<message>
<source>The device proves its identity too, with either a certificate or a pre-shared key.</source>
<translation>Le terminal prouve lui aussi son identité, par un certificat ou une clé prépartagée.</translation>
</message>
<message>
<source>Certificate</source>
<translation>Certificat</translation>
</message>
<message>
<source>The X.509 certificate for mutual authentication. Leave it unset if a key is used.</source>
<translation>Le certificat X.509 pour l'authentification mutuelle. Ne le définissez pas si une clé est utilisée.</translation>
</message>
<message>
<source>Pre-shared key</source>
<translation>Clé prépartagée</translation>
</message>
<message>
<source>The secret for mutual authentication. Leave it unset if a certificate is used.</source>
<translation>Le secret pour l'authentification mutuelle. Ne le définissez pas si un certificat est utilisé.</translation>
</message>
<message>
<source>Group subscription address</source>
<translation>Adresse d'abonnement aux groupes</translation>
</message>
<message>
<source>The service identity at which the device subscribes to group changes without revealing identities.</source>
<translation>L'identité de service auprès de laquelle le terminal s'abonne aux modifications de groupes sans révéler d'identités.</translation>
</message>
<message>
<source>Owner of new groups</source>
<translation>Propriétaire des nouveaux groupes</translation>
</message>
<message>
<source>The identity under which the group server files groups that the device creates.</source>
<translation>L'identité sous laquelle le serveur de groupes range les groupes créés par le terminal.</translation>
</message>
<message>
<source>Group documents address</source>
<translation>Adresse des documents de groupe</translation>
</message>
<message>
<source>The XCAP root: how the address of every document on the group server begins.</source>
<translation>La racine XCAP : le début de l'adresse de tout document du serveur de groupes.</translation>
</message>
<message>
<source>Configuration documents address</source>
<translation>Adresse des documents de configuration</translation>
</message>
<message>
<source>The XCAP root: how the address of every document on the configuration server begins.</source>
<translation>La racine XCAP : le début de l'adresse de tout document du serveur de configuration.</translation>
</message>
<message>
<source>Integrity protection</source>
<translation>Protection de l'intégrité</translation>
</message>
<message>
<source>Signalling is signed, so that tampering shows.</source>
<translation>La signalisation est signée, afin de déceler toute altération.</translation>
</message>
<message>
<source>Confidentiality protection</source>
<translation>Protection de la confidentialité</translation>
</message>
<message>
<source>Identities and other sensitive details in signalling are encrypted.</source>
<translation>Les identités et autres informations sensibles de la signalisation sont chiffrées.</translation>
</message>
<message>
<source>Push-to-talk service</source>
<translation>Service push-to-talk</translation>
</message>
<message>
<source>How the device reaches the MCPTT server.</source>
<translation>Comment le terminal accède au serveur MCPTT.</translation>
</message>
<message>
<source>Video service</source>
<translation>Service vidéo</translation>
</message>
<message>
<source>How the device reaches the MCVideo server.</source>
<translation>Comment le terminal accède au serveur MCVideo.</translation>
</message>
<message>
<source>Data service</source>
<translation>Service de données</translation>
</message>
<message>
<source>How the device reaches the MCData server.</source>
<translation>Comment le terminal accède au serveur MCData.</translation>
</message>
<message>
<source>Management services</source>
<translation>Services de gestion</translation>
</message>
<message>
<source>How the device reaches the group, configuration and key servers.</source>
<translation>Comment le terminal accède aux serveurs de groupes, de configuration et de clés.</translation>
</message>
<message>
<source>Login service</source>
<translation>Service d'authentification</translation>
</message>
<message>
<source>How the device reaches the identity server.</source>
<translation>Comment le terminal accède au serveur d'identité.</translation>
</message>
<message>
<source>Data networks</source>
<translation>Réseaux de données</translation>
</message>
<message>
<source>How the device logs in to the data networks that its connections name.</source>
<translation>Comment le terminal s'authentifie auprès des réseaux de données désignés par ses connexions.</translation>
</message>
<message>
<source>Network name (APN or DNN)</source>
<translation>Nom du réseau (APN ou DNN)</translation>
</message>
<message>
<source>The name of the data network, as the data connections give it.</source>
<translation>Le nom du réseau de données, tel qu'il figure dans les connexions de données.</translation>
</message>
<message>
<source>The address of the server that decides whether the device may use this data network.</source>
<translation>L'adresse du serveur qui décide si le terminal peut utiliser ce réseau de données.</translation>
</message>
<message>
<source>PAP login</source>
<translation>Authentification PAP</translation>
</message>
<message>
<source>For a data network that asks for the password itself.</source>
<translation>Pour un réseau de données qui demande le mot de passe lui-même.</translation>
</message>
<message>
<source>CHAP login</source>
<translation>Authentification CHAP</translation>
</message>
<message>
<source>For a data network that asks for proof of the password.</source>
<translation>Pour un réseau de données qui demande une preuve de connaissance du mot de passe.</translation>
</message>
<message>
<source>Network slices</source>
<translation>Tranches de réseau</translation>
</message>
<message>
<source>The 5G slices that the device should use, and how it logs in to them.</source>
<translation>Les tranches 5G que le terminal doit utiliser, et comment il s'y authentifie.</translation>
</message>
<message>
<source>Off-network timers</source>
<translation>Temporisations hors réseau</translation>
</message>
<message>
<source>How long the device waits when it talks directly to other devices.</source>
<translation>Délais d'attente du terminal quand il communique directement avec d'autres terminaux.</translation>
</message>
<message>
<source>Wait for call announcement (TFG1)</source>
<translation>Attente d'annonce d'appel (TFG1)</translation>
</message>
<message>
<source>How long to listen for a group call in progress before starting a new one.</source>
<translation>Durée d'écoute pour détecter un appel de groupe en cours avant d'en lancer un nouveau.</translation>
</message>
<message>
<source>ms</source>
<translation>ms</translation>
</message>
<message>
<source>Call announcement (TFG2)</source>
<translation>Annonce d'appel (TFG2)</translation>
</message>
<message>
<source>The time between announcements that let other devices join a group call.</source>
<translation>Intervalle entre les annonces qui permettent à d'autres terminaux de rejoindre un appel de groupe.</translation>
</message>
<message>
<source>Call probe repeat (TFG3)</source>
<translation>Répétition de sonde d'appel (TFG3)</translation>
</message>
<message>
<source>The time between probes that look for a group call in progress.</source>
<translation>Intervalle entre les sondes qui recherchent un appel de groupe en cours.</translation>
</message>
<message>
<source>Group call answer (TFG4)</source>
<translation>Réponse à un appel de groupe (TFG4)</translation>
</message>
<message>
<source>How long the user has to accept or reject an incoming group call.</source>
<translation>Temps dont dispose l'utilisateur pour accepter ou refuser un appel de groupe entrant.</translation>
</message>
<message>
<source>Ignore call announcements (TFG5)</source>
<translation>Ignorer les annonces d'appel (TFG5)</translation>
</message>
<message>
<source>How long announcements of a group call that the user left or rejected stay hidden.</source>
<translation>Durée de masquage des annonces d'un appel de groupe que l'utilisateur a quitté ou refusé.</translation>
</message>
<message>
<source>Emergency end repeat (TFG11)</source>
<translation>Répétition de fin d'urgence (TFG11)</translation>
</message>
<message>
<source>The time between messages that end a group's emergency.</source>
<translation>Intervalle entre les messages qui mettent fin à l'urgence d'un groupe.</translation>
</message>
<message>
<source>Imminent peril end repeat (TFG12)</source>
<translation>Répétition de fin de péril imminent (TFG12)</translation>
</message>
<message>
<source>The time between messages that end a group's imminent peril.</source>
<translation>Intervalle entre les messages qui mettent fin au péril imminent d'un groupe.</translation>
</message>
<message>
<source>Emergency downgrade (TFG13)</source>
<translation>Déclassement de l'urgence (TFG13)</translation>
</message>
<message>
<source>After this long, an emergency group call falls back to normal priority by itself.</source>
<translation>Après cette durée, un appel de groupe d'urgence revient automatiquement à la priorité normale.</translation>
</message>
<message>
<source>Imminent peril downgrade (TFG14)</source>
<translation>Déclassement du péril imminent (TFG14)</translation>
</message>
<message>
<source>After this long, an imminent peril call falls back to normal priority by itself.</source>
<translation>Après cette durée, un appel de péril imminent revient automatiquement à la priorité normale.</translation>
</message>
<message>
<source>Private call request repeat (TFP1)</source>
<translation>Répétition de demande d'appel privé (TFP1)</translation>
</message>
<message>
<source>The time between attempts to reach the other device.</source>
<translation>Intervalle entre les tentatives de joindre l'autre terminal.</translation>
</message>
<message>
<source>Private call answer (TFP2)</source>
<translation>Réponse à un appel privé (TFP2)</translation>
</message>
<message>
<source>How long to wait for the called user to respond.</source>
<translation>Délai d'attente de la réponse de l'utilisateur appelé.</translation>
</message>
<message>
<source>Private call release repeat (TFP3)</source>
<translation>Répétition de libération d'appel privé (TFP3)</translation>
</message>
<message>
<source>The time between messages that end a private call.</source>
<translation>Intervalle entre les messages qui mettent fin à un appel privé.</translation>
</message>
<message>
<source>Private call accept repeat (TFP4)</source>
<translation>Répétition d'acceptation d'appel privé (TFP4)</translation>
</message>
<message>
<source>The time between messages that accept a private call.</source>
<translation>Intervalle entre les messages qui acceptent un appel privé.</translation>
</message>
<message>
<source>Private call release (TFP5)</source>
<translation>Libération d'appel privé (TFP5)</translation>
</message>
<message>
<source>After this long, the device ends a private call.</source>
<translation>Après cette durée, le terminal met fin à un appel privé.</translation>
</message>
<message>
<source>Private emergency cancel repeat (TFP6)</source>
<translation>Répétition d'annulation d'urgence privée (TFP6)</translation>
</message>
<message>
<source>The time between messages that cancel a private emergency call.</source>
<translation>Intervalle entre les messages qui annulent un appel privé d'urgence.</translation>
</message>
<message>
<source>Ended private call (TFP7)</source>
<translation>Appel privé terminé (TFP7)</translation>
</message>
<message>
<source>How long to wait for late messages that belong to a call that has ended.</source>
<translation>Délai d'attente des messages tardifs d'un appel terminé.</translation>
</message>
<message>
<source>Longest broadcast (TFB1)</source>
<translation>Durée max. d'une diffusion (TFB1)</translation>
</message>
<message>
<source>After this long, the device ends a broadcast call.</source>
<translation>Après cette durée, le terminal met fin à un appel de diffusion.</translation>
</message>
<message>
<source>Broadcast repeat (TFB2)</source>
<translation>Répétition de diffusion (TFB2)</translation>
</message>
<message>
<source>The time between announcements of a broadcast call.</source>
<translation>Intervalle entre les annonces d'un appel de diffusion.</translation>
</message>
<message>
<source>Broadcast answer (TFB3)</source>
<translation>Réponse à une diffusion (TFB3)</translation>
</message>
<message>
<source>How long the user has to accept or reject an incoming broadcast call.</source>
<translation>Temps dont dispose l'utilisateur pour accepter ou refuser un appel de diffusion entrant.</translation>
</message>
<message>
<source>Floor request (T201)</source>
<translation>Demande de parole (T201)</translation>
</message>
<message>
<source>End of media (T203)</source>
<translation>Fin de média (T203)</translation>
</message>
<message>
<source>Queue position request (T204)</source>
<translation>Demande de position dans la file (T204)</translation>
</message>
<message>
<source>How long to wait for an answer before asking again for the place in the queue. Give whole seconds, 65 at most: the device gets the value in milliseconds.</source>
<translation>Délai d'attente d'une réponse avant de redemander la position dans la file. Indiquez des secondes entières, 65 au plus : le terminal reçoit la valeur en millisecondes.</translation>
</message>
<message>
<source>Floor granted (T205)</source>
<translation>Parole accordée (T205)</translation>
</message>
<message>
<source>How long to wait before telling a queued user again that they may talk. Give whole seconds, 65 at most: the device gets the value in milliseconds.</source>
<translation>Délai avant de signaler de nouveau à un utilisateur en file d'attente qu'il peut parler. Indiquez des secondes entières, 65 au plus : le terminal reçoit la valeur en millisecondes.</translation>
</message>
<message>
<source>Silence (T230)</source>
<translation>Silence (T230)</translation>
</message>
<message>
<source>How long a call may go on with nobody talking.</source>
<translation>Durée pendant laquelle un appel peut se poursuivre sans que personne ne parle.</translation>
</message>
<message>
<source>Queued user's turn (T233)</source>
<translation>Tour de l'utilisateur en attente (T233)</translation>
</message>
<message>
<source>Emergency alert (TFE1)</source>
<translation>Alerte d'urgence (TFE1)</translation>
</message>
<message>
<source>How long another user's alert stays active when it is no longer repeated.</source>
<translation>Durée pendant laquelle l'alerte d'un autre utilisateur reste active quand elle n'est plus répétée.</translation>
</message>
<message>
<source>Emergency alert repeat (TFE2)</source>
<translation>Répétition d'alerte d'urgence (TFE2)</translation>
</message>
<message>
<source>The time between repeats of this user's emergency alert.</source>
<translation>Intervalle entre les répétitions de l'alerte d'urgence de cet utilisateur.</translation>
</message>
<message>
<source>Off-network counters</source>
<translation>Compteurs hors réseau</translation>
</message>
<message>
<source>How often the device sends a message when it talks directly to other devices.</source>
<translation>Nombre d'envois d'un message quand le terminal communique directement avec d'autres terminaux.</translation>
</message>
<message>
<source>Private call requests (CFP1)</source>
<translation>Demandes d'appel privé (CFP1)</translation>
</message>
<message>
<source>How often to try to reach the other device before giving up.</source>
<translation>Nombre de tentatives de joindre l'autre terminal avant d'abandonner.</translation>
</message>
<message>
<source>Private call releases (CFP3)</source>
<translation>Libérations d'appel privé (CFP3)</translation>
</message>
<message>
<source>How often to send the message that ends a private call.</source>
<translation>Nombre d'envois du message qui met fin à un appel privé.</translation>
</message>
<message>
<source>Private call accepts (CFP4)</source>
<translation>Acceptations d'appel privé (CFP4)</translation>
</message>
<message>
<source>How often to send the message that accepts a private call.</source>
<translation>Nombre d'envois du message qui accepte un appel privé.</translation>
</message>
<message>
<source>Private emergency cancels (CFP6)</source>
<translation>Annulations d'urgence privée (CFP6)</translation>
</message>
<message>
<source>How often to send the message that cancels a private emergency call.</source>
<translation>Nombre d'envois du message qui annule un appel privé d'urgence.</translation>
</message>
<message>
<source>Emergency ends (CFG11)</source>
<translation>Fins d'urgence (CFG11)</translation>
</message>
<message>
<source>How often to send the message that ends a group's emergency.</source>
<translation>Nombre d'envois du message qui met fin à l'urgence d'un groupe.</translation>
</message>
<message>
<source>Imminent peril ends (CFG12)</source>
<translation>Fins de péril imminent (CFG12)</translation>
</message>
<message>
<source>How often to send the message that ends a group's imminent peril.</source>
<translation>Nombre d'envois du message qui met fin au péril imminent d'un groupe.</translation>
</message>
<message>
<source>Floor requests (C201)</source>
<translation>Demandes de parole (C201)</translation>
</message>
<message>
<source>How often to ask to talk when no answer comes.</source>
<translation>Nombre de demandes de parole en l'absence de réponse.</translation>
</message>
<message>
<source>Queue position requests (C204)</source>
<translation>Demandes de position dans la file (C204)</translation>
</message>
<message>
<source>How often to ask for the place in the queue when no answer comes.</source>
<translation>Nombre de demandes de position dans la file en l'absence de réponse.</translation>
</message>
<message>
<source>Floor grants (C205)</source>
<translation>Attributions de parole (C205)</translation>
</message>
<message>
<source>How often to tell a queued user that they may talk.</source>
<translation>Nombre de fois où un utilisateur en attente est informé qu'il peut parler.</translation>
</message>
<message>
<source>Protect transmission control</source>
<translation>Protéger le contrôle de transmission</translation>
</message>
<message>
<source>Secures the messages between servers about who may send video.</source>
<translation>Sécurise les messages entre serveurs qui déterminent qui peut émettre de la vidéo.</translation>
</message>
<message>
<source>The time limit for a private video call made directly between radios.</source>
<translation>Durée limite d'un appel vidéo privé passé directement entre postes.</translation>
</message>
<message>
<source>Sender priority levels</source>
<translation>Niveaux de priorité d'émission</translation>
</message>
<message>
<source>Private call video</source>
<translation>Vidéo d'appel privé</translation>
</message>
<message>
<source>The priority of the video itself in a private call.</source>
<translation>Priorité de la vidéo elle-même dans un appel privé.</translation>
</message>
<message>
<source>Emergency private call video</source>
<translation>Vidéo d'appel privé d'urgence</translation>
</message>
<message>
<source>The priority of the video itself in an emergency private call.</source>
<translation>Priorité de la vidéo elle-même dans un appel privé d'urgence.</translation>
</message>
<message>
<source>Private calls at once (Nc10)</source>
<translation>Appels privés simultanés (Nc10)</translation>
</message>
<message>
<source>How many private video calls the device may be in together.</source>
<translation>Nombre d'appels vidéo privés auxquels le terminal peut participer à la fois.</translation>
</message>
<message>
<source>Group calls at once (Nc4)</source>
<translation>Appels de groupe simultanés (Nc4)</translation>
</message>
<message>
<source>Transmissions at once (Nc5)</source>
<translation>Transmissions simultanées (Nc5)</translation>
</message>
<message>
<source>The users whom this user may call privately when there is no network.</source>
<translation>Les utilisateurs que cet utilisateur peut appeler en privé en l'absence de réseau.</translation>
</message>
<message>
<source>Ranks this user against others when receiving video.</source>
<translation>Classe cet utilisateur par rapport aux autres pour la réception vidéo.</translation>
</message>
<message>
<source>Simultaneous video streams</source>
<translation>Flux vidéo simultanés</translation>
</message>
<message>
<source>How many streams the user can receive at the same time.</source>
<translation>Nombre de flux que l'utilisateur peut recevoir en même temps.</translation>
</message>
<message>
<source>Callers' key management server</source>
<translation>Serveur de gestion des clés des appelants</translation>
</message>
<message>
<source>Issues the keys of the callers who have no server of their own. An empty address means the one in the initial configuration.</source>
<translation>Délivre les clés des appelants qui n'ont pas leur propre serveur. Une adresse vide désigne celui de la configuration initiale.</translation>
</message>
<message>
<source>Watch through another device</source>
<translation>Observer via un autre terminal</translation>
</message>
<message>
<source>Open another user's camera remotely, with no sign on their device.</source>
<translation>Ouvrir à distance la caméra d'un autre utilisateur, sans indication sur son terminal.</translation>
</message>
<message>
<source>Let another user watch</source>
<translation>Laisser un autre utilisateur observer</translation>
</message>
<message>
<source>Open this device's camera to another user, with no sign on this device.</source>
<translation>Ouvrir la caméra de ce terminal à un autre utilisateur, sans indication sur ce terminal.</translation>
</message>
<message>
<source>Applies to</source>
<translation>S'applique à</translation>
</message>
<message>
<source>The rule applies to a user who matches any line here.</source>
<translation>La règle s'applique à tout utilisateur correspondant à l'une de ces lignes.</translation>
</message>
<message>
<source>Single users</source>
<translation>Utilisateurs individuels</translation>
</message>
<message>
<source>Users to whom the rule applies.</source>
<translation>Les utilisateurs auxquels la règle s'applique.</translation>
</message>
<message>
<source>The identity of one user.</source>
<translation>L'identité d'un utilisateur.</translation>
</message>
<message>
<source>Whole domains</source>
<translation>Domaines entiers</translation>
</message>
<message>
<source>Everyone in a domain, or everyone at all, apart from the exceptions.</source>
<translation>Tous les utilisateurs d'un domaine, ou tout le monde, hormis les exceptions.</translation>
</message>
<message>
<source>Leave it unset to match users of any domain.</source>
<translation>Ne le définissez pas pour viser les utilisateurs de tous les domaines.</translation>
</message>
<message>
<source>Exceptions</source>
<translation>Exceptions</translation>
</message>
<message>
<source>Users and domains that are left out.</source>
<translation>Les utilisateurs et domaines exclus.</translation>
</message>
<message>
<source>Users of this domain are left out.</source>
<translation>Les utilisateurs de ce domaine sont exclus.</translation>
</message>
<message>
<source>This user is left out.</source>
<translation>Cet utilisateur est exclu.</translation>
</message>
<message>
<source>Valid between</source>
<translation>Période de validité</translation>
</message>
<message>
<source>A handset cannot hold dates. It gets the permissions that apply when it is pushed.</source>
<translation>Un terminal ne peut pas stocker de dates. Il reçoit les autorisations en vigueur au moment de sa programmation.</translation>
</message>
<message>
<source>From</source>
<translation>Début</translation>
</message>
<message>
<source>The start of a period, such as 2030-01-31T08:00:00Z.</source>
<translation>Le début d'une période, par exemple 2030-01-31T08:00:00Z.</translation>
</message>
<message>
<source>Until</source>
<translation>Fin</translation>
</message>
<message>
<source>The end of that period.</source>
<translation>La fin de cette période.</translation>
</message>
<message>
<source>Polygon</source>
<translation>Polygone</translation>
</message>
<message>
<source>An area that has straight sides.</source>
<translation>Une zone délimitée par des côtés droits.</translation>
</message>
<message>
<source>Arc</source>
<translation>Arc</translation>
</message>
<message>
<source>An area that is a circle or a sector of a circle.</source>
<translation>Une zone en forme de cercle ou de secteur circulaire.</translation>
</message>
<message>
<source>Speed</source>
<translation>Vitesse</translation>
</message>
<message>
<source>Counts only while the user moves at a speed in this range.</source>
<translation>Ne compte que si l'utilisateur se déplace à une vitesse comprise dans cette plage.</translation>
</message>
<message>
<source>Lowest speed</source>
<translation>Vitesse min.</translation>
</message>
<message>
<source>The start of the range.</source>
<translation>Le début de la plage.</translation>
</message>
<message>
<source>km/h</source>
<translation>km/h</translation>
</message>
<message>
<source>Highest speed</source>
<translation>Vitesse max.</translation>
</message>
<message>
<source>The end of the range.</source>
<translation>La fin de la plage.</translation>
</message>
<message>
<source>Direction</source>
<translation>Direction</translation>
</message>
<message>
<source>Counts only while the user moves in a direction in this range, clockwise from north.</source>
<translation>Ne compte que si l'utilisateur se déplace dans une direction comprise dans cette plage, dans le sens horaire à partir du nord.</translation>
</message>
<message>
<source>First direction</source>
<translation>Direction de début</translation>
</message>
<message>
<source>°</source>
<translation>°</translation>
</message>
<message>
<source>Last direction</source>
<translation>Direction de fin</translation>
</message>
<message>
<source>On entering</source>
<translation>À l'entrée</translation>
</message>
<message>
<source>Coming into any of these areas counts.</source>
<translation>L'entrée dans l'une de ces zones compte.</translation>
</message>
<message>
<source>On leaving</source>
<translation>À la sortie</translation>
</message>
<message>
<source>Going out of any of these areas counts.</source>
<translation>La sortie de l'une de ces zones compte.</translation>
</message>
<message>
<source>Lists of places</source>
<translation>Listes de lieux</translation>
</message>
<message>
<source>One list is enough. The rule needs any of these places, together with any of its aliases.</source>
<translation>Une liste suffit. La règle exige l'un de ces lieux, ainsi que l'un de ses alias.</translation>
</message>
<message>
<source>Lists of aliases</source>
<translation>Listes d'alias</translation>
</message>
<message>
<source>One list is enough. The rule needs any of these aliases, together with any of its places.</source>
<translation>Une liste suffit. La règle exige l'un de ces alias, ainsi que l'un de ses lieux.</translation>
</message>
<message>
<source>The rule counts while the user holds one of these.</source>
<translation>La règle compte tant que l'utilisateur détient l'un de ces alias.</translation>
</message>
<message>
<source>Rules for joining</source>
<translation>Règles d'affiliation</translation>
</message>
<message>
<source>The device joins the group by itself when any of these is met.</source>
<translation>Le terminal rejoint le groupe de lui-même quand l'une de ces règles est satisfaite.</translation>
</message>
<message>
<source>Rules for leaving</source>
<translation>Règles de désaffiliation</translation>
</message>
<message>
<source>The device leaves the group by itself when any of these is met.</source>
<translation>Le terminal quitte le groupe de lui-même quand l'une de ces règles est satisfaite.</translation>
</message>
<message>
<source>Must stay while a rule is met</source>
<translation>Tenu de rester si une règle est satisfaite</translation>
</message>
<message>
<source>The user cannot leave the group while a rule for joining it is met.</source>
<translation>L'utilisateur ne peut pas quitter le groupe tant qu'une règle d'affiliation à ce groupe est satisfaite.</translation>
</message>
<message>
<source>Where to activate</source>
<translation>Prendre l'alias</translation>
</message>
<message>
<source>Where the device activates the alias by itself.</source>
<translation>Les lieux où le terminal active l'alias de lui-même.</translation>
</message>
<message>
<source>Where to deactivate</source>
<translation>Rendre l'alias</translation>
</message>
<message>
<source>Where the device deactivates the alias by itself.</source>
<translation>Les lieux où le terminal désactive l'alias de lui-même.</translation>
</message>
<message>
<source>Must keep the alias there</source>
<translation>Tenu de garder l'alias sur place</translation>
</message>
<message>
<source>The user cannot give the alias up while in a place that activates it.</source>
<translation>L'utilisateur ne peut pas rendre l'alias tant qu'il se trouve dans un lieu qui l'active.</translation>
</message>
<message>
<source>The address at which others reach this user in this service.</source>
<translation>L'adresse à laquelle les autres joignent cet utilisateur dans ce service.</translation>
</message>
<message>
<source>The user's name, for those who read this profile. The device does not get it.</source>
<translation>Le nom de l'utilisateur, pour les lecteurs de ce profil. Le terminal ne le reçoit pas.</translation>
</message>
<message>
<source>Aliases</source>
<translation>Alias</translation>
</message>
<message>
<source>Other names for the user, such as a call sign.</source>
<translation>Les autres noms de l'utilisateur, par exemple un indicatif.</translation>
</message>
<message>
<source>The address of the group, such as sip:dispatch@example.org.</source>
<translation>L'adresse du groupe, par exemple sip:dispatch@example.org.</translation>
</message>
<message>
<source>What people see in place of the address.</source>
<translation>Ce qui s'affiche à la place de l'adresse.</translation>
</message>
<message>
<source>The address of the user, such as sip:control@example.org.</source>
<translation>L'adresse de l'utilisateur, par exemple sip:control@example.org.</translation>
</message>
<message>
<source>Where the device reaches this server, usually starting with https://.</source>
<translation>L'adresse à laquelle le terminal joint ce serveur, commençant en général par https://.</translation>
</message>
<message>
<source>Groups joined automatically</source>
<translation>Groupes rejoints automatiquement</translation>
</message>
<message>
<source>The user joins these at login without choosing them.</source>
<translation>L'utilisateur les rejoint à la connexion, sans avoir à les choisir.</translation>
</message>
<message>
<source>Users whose group can be changed</source>
<translation>Utilisateurs dont le groupe est modifiable</translation>
</message>
<message>
<source>This user may remotely change which group these users have selected.</source>
<translation>Cet utilisateur peut changer à distance le groupe sélectionné par ces utilisateurs.</translation>
</message>
<message>
<source>Which group</source>
<translation>Choix du groupe</translation>
</message>
<message>
<source>Whether the group given here is always used (DedicatedGroup), or only when none is selected (UseCurrentlySelectedGroup).</source>
<translation>Indique si le groupe donné ici sert toujours (DedicatedGroup), ou seulement quand aucun n'est sélectionné (UseCurrentlySelectedGroup).</translation>
</message>
<message>
<source>Which user</source>
<translation>Choix de l'utilisateur</translation>
</message>
<message>
<source>Whether the user given here is always called (UsePreConfigured), or the caller chooses (LocallyDetermined).</source>
<translation>Indique si l'utilisateur donné ici est toujours appelé (UsePreConfigured), ou si l'appelant choisit (LocallyDetermined).</translation>
</message>
<message>
<source>Start emergency group calls</source>
<translation>Lancer des appels de groupe d'urgence</translation>
</message>
<message>
<source>Without this, the user cannot call a group at emergency priority.</source>
<translation>Sans cela, l'utilisateur ne peut pas appeler un groupe en priorité d'urgence.</translation>
</message>
<message>
<source>Start emergency private calls</source>
<translation>Lancer des appels privés d'urgence</translation>
</message>
<message>
<source>Without this, the user cannot call one person at emergency priority.</source>
<translation>Sans cela, l'utilisateur ne peut pas appeler une personne en priorité d'urgence.</translation>
</message>
<message>
<source>Start imminent-peril calls</source>
<translation>Lancer des appels de péril imminent</translation>
</message>
<message>
<source>Without this, the user cannot make the priority call that warns a group of danger.</source>
<translation>Sans cela, l'utilisateur ne peut pas passer l'appel prioritaire qui avertit un groupe d'un danger.</translation>
</message>
<message>
<source>Cancel a group's emergency</source>
<translation>Annuler l'urgence d'un groupe</translation>
</message>
<message>
<source>Return an emergency group call to normal priority.</source>
<translation>Ramener un appel de groupe d'urgence à la priorité normale.</translation>
</message>
<message>
<source>Cancel a private call's emergency</source>
<translation>Annuler l'urgence d'un appel privé</translation>
</message>
<message>
<source>Return an emergency private call to normal priority.</source>
<translation>Ramener un appel privé d'urgence à la priorité normale.</translation>
</message>
<message>
<source>Return an imminent-peril call to normal priority.</source>
<translation>Ramener un appel de péril imminent à la priorité normale.</translation>
</message>
<message>
<source>Make private calls</source>
<translation>Passer des appels privés</translation>
</message>
<message>
<source>Call one person from the contact list.</source>
<translation>Appeler une personne de la liste de contacts.</translation>
</message>
<message>
<source>Call anyone privately</source>
<translation>Appeler quiconque en privé</translation>
</message>
<message>
<source>Private calls are not limited to the contact list.</source>
<translation>Les appels privés ne sont pas limités à la liste de contacts.</translation>
</message>
<message>
<source>Receive private calls</source>
<translation>Recevoir des appels privés</translation>
</message>
<message>
<source>Without this, the server rejects private calls to this user.</source>
<translation>Sans cela, le serveur rejette les appels privés destinés à cet utilisateur.</translation>
</message>
<message>
<source>Make calls that ring</source>
<translation>Passer des appels avec sonnerie</translation>
</message>
<message>
<source>The private call starts when the other person accepts it.</source>
<translation>L'appel privé commence quand l'autre personne l'accepte.</translation>
</message>
<message>
<source>Make calls that connect at once</source>
<translation>Passer des appels à décroché automatique</translation>
</message>
<message>
<source>The private call starts without the other person having to accept it.</source>
<translation>L'appel privé commence sans que l'autre personne ait à l'accepter.</translation>
</message>
<message>
<source>Force an automatic answer</source>
<translation>Forcer le décroché automatique</translation>
</message>
<message>
<source>Connect a private call even if the other device is set to ring.</source>
<translation>Établir un appel privé même si l'autre terminal est réglé pour sonner.</translation>
</message>
<message>
<source>Withhold why a call failed</source>
<translation>Masquer la cause d'échec d'un appel</translation>
</message>
<message>
<source>Keep the reason for a failed private call from the caller.</source>
<translation>Ne pas révéler à l'appelant la raison de l'échec d'un appel privé.</translation>
</message>
<message>
<source>Encrypt private calls</source>
<translation>Chiffrer les appels privés</translation>
</message>
<message>
<source>Protect the media against eavesdropping and tampering, with or without a network.</source>
<translation>Protéger les médias contre l'écoute et l'altération, avec ou sans réseau.</translation>
</message>
<message>
<source>Check who can take a call</source>
<translation>Vérifier qui est joignable</translation>
</message>
<message>
<source>Ask whether another user is available for a private call.</source>
<translation>Demander si un autre utilisateur est disponible pour un appel privé.</translation>
</message>
<message>
<source>Raise an off-network call to emergency</source>
<translation>Passer un appel hors réseau en urgence</translation>
</message>
<message>
<source>Give a running direct-mode group call emergency priority.</source>
<translation>Donner la priorité d'urgence à un appel de groupe en cours en mode direct.</translation>
</message>
<message>
<source>Cut off a transmission</source>
<translation>Couper une transmission</translation>
</message>
<message>
<source>Take the permission to transmit away from another participant.</source>
<translation>Retirer à un autre participant l'autorisation d'émettre.</translation>
</message>
<message>
<source>See others' functional aliases</source>
<translation>Voir les alias fonctionnels des autres</translation>
</message>
<message>
<source>Ask which functional aliases another user holds.</source>
<translation>Demander quels alias fonctionnels un autre utilisateur détient.</translation>
</message>
<message>
<source>Take over a functional alias</source>
<translation>Reprendre un alias fonctionnel</translation>
</message>
<message>
<source>Take on an alias that another user holds, who then loses it.</source>
<translation>Prendre un alias détenu par un autre utilisateur, qui le perd alors.</translation>
</message>
<message>
<source>Tie an alias to a group</source>
<translation>Lier un alias à un groupe</translation>
</message>
<message>
<source>Choose which functional alias the user appears under in a group.</source>
<translation>Choisir l'alias fonctionnel sous lequel l'utilisateur apparaît dans un groupe.</translation>
</message>
<message>
<source>Send ad hoc emergency alerts</source>
<translation>Envoyer des alertes d'urgence ad hoc</translation>
</message>
<message>
<source>Raise the alarm to users who are picked at that moment, such as those nearby.</source>
<translation>Donner l'alerte à des utilisateurs choisis sur le moment, par exemple ceux à proximité.</translation>
</message>
<message>
<source>Cancel ad hoc emergency alerts</source>
<translation>Annuler des alertes d'urgence ad hoc</translation>
</message>
<message>
<source>Clear such an alert after it has been raised.</source>
<translation>Lever une telle alerte après son déclenchement.</translation>
</message>
<message>
<source>See who got an ad hoc alert</source>
<translation>Voir les destinataires d'une alerte ad hoc</translation>
</message>
<message>
<source>Receive the list of the users whom the alert reached.</source>
<translation>Recevoir la liste des utilisateurs qui ont reçu l'alerte.</translation>
</message>
<message>
<source>Call those who got an ad hoc alert</source>
<translation>Appeler les destinataires d'une alerte ad hoc</translation>
</message>
<message>
<source>Start a group call with the users whom the alert reached.</source>
<translation>Lancer un appel de groupe avec les utilisateurs qui ont reçu l'alerte.</translation>
</message>
<message>
<source>Start ad hoc group calls</source>
<translation>Lancer des appels de groupe ad hoc</translation>
</message>
<message>
<source>Call several users at once who have no group together.</source>
<translation>Appeler plusieurs utilisateurs à la fois, sans groupe commun.</translation>
</message>
<message>
<source>Take part in ad hoc group calls</source>
<translation>Participer aux appels de groupe ad hoc</translation>
</message>
<message>
<source>Without this, the user is left out of such calls.</source>
<translation>Sans cela, l'utilisateur est exclu de ces appels.</translation>
</message>
<message>
<source>Start ad hoc emergency calls</source>
<translation>Lancer des appels d'urgence ad hoc</translation>
</message>
<message>
<source>Start an ad hoc group call at emergency priority.</source>
<translation>Lancer un appel de groupe ad hoc en priorité d'urgence.</translation>
</message>
<message>
<source>Start ad hoc imminent-peril calls</source>
<translation>Lancer des appels de péril imminent ad hoc</translation>
</message>
<message>
<source>Start an ad hoc group call that warns of danger.</source>
<translation>Lancer un appel de groupe ad hoc qui signale un danger.</translation>
</message>
<message>
<source>See who is in an ad hoc call</source>
<translation>Voir les participants d'un appel ad hoc</translation>
</message>
<message>
<source>Receive the list of the call's participants.</source>
<translation>Recevoir la liste des participants à l'appel.</translation>
</message>
<message>
<source>Change who is in an ad hoc call</source>
<translation>Modifier les participants d'un appel ad hoc</translation>
</message>
<message>
<source>Add users to a running call, or remove them.</source>
<translation>Ajouter des utilisateurs à un appel en cours, ou en retirer.</translation>
</message>
<message>
<source>The domain name of the organisation that these settings are for.</source>
<translation>Le nom de domaine de l'organisation à laquelle ces paramètres sont destinés.</translation>
</message>
<message>
<source>Shortest alias (N3)</source>
<translation>Longueur min. d'un alias (N3)</translation>
</message>
<message>
<source>An administrator may not give a user a name shorter than this.</source>
<translation>Un administrateur ne peut pas attribuer à un utilisateur un nom plus court.</translation>
</message>
<message>
<source>characters</source>
<translation>caractères</translation>
</message>
<message>
<source>Broadcast groups</source>
<translation>Groupes de diffusion</translation>
</message>
<message>
<source>One-way calls that reach many groups or users at once.</source>
<translation>Appels unidirectionnels qui atteignent de nombreux groupes ou utilisateurs à la fois.</translation>
</message>
<message>
<source>Levels of groups</source>
<translation>Niveaux de groupes</translation>
</message>
<message>
<source>How many tiers a broadcast to groups can have, such as station, district and region.</source>
<translation>Nombre d'échelons possibles d'une diffusion vers des groupes, par exemple caserne, secteur et région.</translation>
</message>
<message>
<source>Levels of users</source>
<translation>Niveaux d'utilisateurs</translation>
</message>
<message>
<source>How many tiers a broadcast to users can have.</source>
<translation>Nombre d'échelons possibles d'une diffusion vers des utilisateurs.</translation>
</message>
<message>
<source>Encrypt signalling</source>
<translation>Chiffrer la signalisation</translation>
</message>
<message>
<source>Hides identities and other sensitive details in the messages between radio and server.</source>
<translation>Masque les identités et autres informations sensibles dans les messages entre poste et serveur.</translation>
</message>
<message>
<source>Sign signalling</source>
<translation>Signer la signalisation</translation>
</message>
<message>
<source>Lets radio and server notice a message that was altered on the way.</source>
<translation>Permet au poste et au serveur de déceler un message altéré en chemin.</translation>
</message>
<message>
<source>Protect signalling</source>
<translation>Protéger la signalisation</translation>
</message>
<message>
<source>Secures the set-up messages that one server passes to another.</source>
<translation>Sécurise les messages d'établissement qu'un serveur transmet à un autre.</translation>
</message>
<message>
<source>Priority scheme</source>
<translation>Mécanisme de priorité</translation>
</message>
<message>
<source>With mcpttp a call may displace a lower one; with mcpttq it queues ahead of it.</source>
<translation>Avec mcpttp, un appel peut préempter un appel moins prioritaire ; avec mcpttq, il passe devant lui dans la file.</translation>
</message>
<message>
<source>Priority level</source>
<translation>Niveau de priorité</translation>
</message>
<message>
<source>A higher level wins when the network is busy. Agree it with the network operator.</source>
<translation>Le niveau le plus élevé l'emporte quand le réseau est chargé. Convenez-en avec l'opérateur du réseau.</translation>
</message>
<message>
<source>The address at which whoever holds the duty is reached.</source>
<translation>L'adresse à laquelle joindre le titulaire de la fonction.</translation>
</message>
<message>
<source>Holders at once</source>
<translation>Titulaires simultanés</translation>
</message>
<message>
<source>How many users may hold this alias at the same time.</source>
<translation>Nombre d'utilisateurs pouvant détenir cet alias en même temps.</translation>
</message>
<message>
<source>Allow takeover</source>
<translation>Autoriser la reprise</translation>
</message>
<message>
<source>Another user may take the alias from someone who holds it.</source>
<translation>Un autre utilisateur peut reprendre l'alias à son titulaire.</translation>
</message>
<message>
<source>Permitted users</source>
<translation>Utilisateurs autorisés</translation>
</message>
<message>
<source>The users who may take on this alias.</source>
<translation>Les utilisateurs qui peuvent prendre cet alias.</translation>
</message>
<message>
<source>Display name</source>
<translation>Nom affiché</translation>
</message>
<message>
<source>The name that is shown in place of the identity.</source>
<translation>Le nom affiché à la place de l'identité.</translation>
</message>
<message>
<source>Allow ad hoc group calls</source>
<translation>Autoriser les appels de groupe ad hoc</translation>
</message>
<message>
<source>Users may call several others at once who have no group together.</source>
<translation>Les utilisateurs peuvent en appeler plusieurs autres à la fois, sans groupe commun.</translation>
</message>
<message>
<source>An ad hoc group call ends after this much silence.</source>
<translation>Un appel de groupe ad hoc prend fin après un silence de cette durée.</translation>
</message>
<message>
<source>The time limit for an ad hoc group call.</source>
<translation>Durée limite d'un appel de groupe ad hoc.</translation>
</message>
<message>
<source>Private emergency timeout</source>
<translation>Expiration de l'urgence privée</translation>
</message>
<message>
<source>After this time an emergency private call loses its emergency status.</source>
<translation>Après cette durée, un appel privé d'urgence perd son caractère d'urgence.</translation>
</message>
<message>
<source>Group emergency time limit</source>
<translation>Durée max. d'une urgence de groupe</translation>
</message>
<message>
<source>How long an emergency call on a group may last.</source>
<translation>Durée maximale d'un appel d'urgence dans un groupe.</translation>
</message>
<message>
<source>A private call ends after this much silence.</source>
<translation>Un appel privé prend fin après un silence de cette durée.</translation>
</message>
<message>
<source>Longest push-to-talk call</source>
<translation>Durée max. d'un appel à l'alternat</translation>
</message>
<message>
<source>The time limit for a private call in which the users take turns to talk.</source>
<translation>Durée limite d'un appel privé où les utilisateurs parlent à tour de rôle.</translation>
</message>
<message>
<source>Longest transmission</source>
<translation>Durée max. d'une transmission</translation>
</message>
<message>
<source>How long a user may talk in one go, in a group or private call.</source>
<translation>Durée pendant laquelle un utilisateur peut parler d'affilée, en appel de groupe ou privé.</translation>
</message>
<message>
<source>Warning before cut-off</source>
<translation>Préavis de coupure</translation>
</message>
<message>
<source>How long before that limit the talker is warned.</source>
<translation>Combien de temps avant cette limite le locuteur est averti.</translation>
</message>
<message>
<source>Single devices</source>
<translation>Terminaux individuels</translation>
</message>
<message>
<source>The instance ID of each device, such as urn:gsma:imei:35209900-176148-0.</source>
<translation>L'ID d'instance de chaque terminal, par exemple urn:gsma:imei:35209900-176148-0.</translation>
</message>
<message>
<source>Devices by model</source>
<translation>Terminaux par modèle</translation>
</message>
<message>
<source>With no serial number or range, every device of the model is included.</source>
<translation>Sans numéro de série ni plage, tous les terminaux du modèle sont inclus.</translation>
</message>
<message>
<source>Model code (TAC)</source>
<translation>Code modèle (TAC)</translation>
</message>
<message>
<source>The start of the IMEI, which is the same for all devices of a model.</source>
<translation>Le début de l'IMEI, identique pour tous les terminaux d'un modèle.</translation>
</message>
<message>
<source>Serial numbers</source>
<translation>Numéros de série</translation>
</message>
<message>
<source>The part of the IMEI between the model code and the last digit.</source>
<translation>La partie de l'IMEI entre le code modèle et le dernier chiffre.</translation>
</message>
<message>
<source>Serial number ranges</source>
<translation>Plages de numéros de série</translation>
</message>
<message>
<source>Runs of consecutive devices, such as one delivery.</source>
<translation>Suites de terminaux consécutifs, par exemple une même livraison.</translation>
</message>
<message>
<source>First serial number</source>
<translation>Premier numéro de série</translation>
</message>
<message>
<source>The device with this number is included.</source>
<translation>Le terminal portant ce numéro est inclus.</translation>
</message>
<message>
<source>Last serial number</source>
<translation>Dernier numéro de série</translation>
</message>
<message>
<source>Prefer IPv6</source>
<translation>Préférer IPv6</translation>
</message>
<message>
<source>A device that has both kinds of address uses IPv6 if this is on, and IPv4 if it is off.</source>
<translation>Un terminal ayant les deux types d'adresse utilise IPv6 si cette option est activée, et IPv4 sinon.</translation>
</message>
<message>
<source>Act as a relay</source>
<translation>Servir de relais</translation>
</message>
<message>
<source>The device may link nearby devices that have no coverage to the network.</source>
<translation>Le terminal peut relier au réseau les terminaux proches qui sont hors couverture.</translation>
</message>
<message>
<source>a host name or a URL</source>
<translation>un nom d'hôte ou une URL</translation>
</message>
<message>
<source>MCData service configuration</source>
<translation>Configuration du service MCData</translation>
</message>
<message>
<source>6 hexadecimal digits</source>
<translation>6 chiffres hexadécimaux</translation>
</message>
<message>
<source>MCData UE configuration</source>
<translation>Configuration de l'UE MCData</translation>
</message>
<message>
<source>12 hexadecimal digits</source>
<translation>12 chiffres hexadécimaux</translation>
</message>
<message>
<source>the user's on-network groups</source>
<translation>les groupes sur réseau de l'utilisateur</translation>
</message>
<message>
<source>an IPv4 address or network, such as 192.0.2.0/24</source>
<translation>une adresse ou un réseau IPv4, par exemple 192.0.2.0/24</translation>
</message>
<message>
<source>an IPv6 address or network, such as 2001:db8::/32</source>
<translation>une adresse ou un réseau IPv6, par exemple 2001:db8::/32</translation>
</message>
<message>
<source>MCData user profile</source>
<translation>Profil utilisateur MCData</translation>
</message>
<message>
<source>The lowest number goes first, so emergencies would rank below normal calls</source>
<translation>Le nombre le plus bas passe en premier : les urgences passeraient donc après les appels normaux</translation>
</message>
<message>
<source>MCPTT service configuration</source>
<translation>Configuration du service MCPTT</translation>
</message>
<message>
<source>MCPTT UE configuration</source>
<translation>Configuration de l'UE MCPTT</translation>
</message>
<message>
<source>MCPTT user profile</source>
<translation>Profil utilisateur MCPTT</translation>
</message>
<message>
<source>an SDP encoding name without a clock rate, such as AMR-WB</source>
<translation>un nom d'encodage SDP sans fréquence d'horloge, tel que AMR-WB</translation>
</message>
<message>
<source>an IPv4 address from 224.0.0.0 to 239.255.255.255, or an IPv6 address in ff00::/8</source>
<translation>une adresse IPv4 de 224.0.0.0 à 239.255.255.255, ou une adresse IPv6 dans ff00::/8</translation>
</message>
<message>
<source>IPv6 in lower case, with no leading zeros, and with :: for a run of zeros</source>
<translation>une adresse IPv6 en minuscules, sans zéros initiaux, avec :: pour une suite de zéros</translation>
</message>
<message>
<source>an IPv4 address, since the group's IP version is IPv4</source>
<translation>une adresse IPv4, puisque la version IP du groupe est IPv4</translation>
</message>
<message>
<source>an IPv6 address, since the group's IP version is IPv6</source>
<translation>une adresse IPv6, puisque la version IP du groupe est IPv6</translation>
</message>
<message>
<source>hexadecimal 15 to 1A, 37 to 3D or 5A to 5D (PQI 21 to 26, 55 to 61 or 90 to 93)</source>
<translation>une valeur hexadécimale de 15 à 1A, de 37 à 3D ou de 5A à 5D (PQI 21 à 26, 55 à 61 ou 90 à 93)</translation>
</message>
<message>
<source>a list of sizes in pixels, such as 1280x720,640x480</source>
<translation>une liste de tailles en pixels, telle que 1280x720,640x480</translation>
</message>
<message>
<source>a list of numbers, such as 30,15</source>
<translation>une liste de nombres, telle que 30,15</translation>
</message>
<message>
<source>MCS group</source>
<translation>Groupe MCS</translation>
</message>
<message>
<source>5 or 6 digits: the country code, then the network code</source>
<translation>5 ou 6 chiffres : le code pays, puis le code réseau</translation>
</message>
<message>
<source>an access point name: letters, digits and hyphens, in parts joined by dots, and 99 characters at most</source>
<translation>un nom de point d'accès : lettres, chiffres et traits d'union, en parties séparées par des points, et 99 caractères au plus</translation>
</message>
<message>
<source>a slice type from 0 to 255, then a colon and the slice differentiator if there is one, such as 1:00002A</source>
<translation>un type de tranche de 0 à 255, suivi le cas échéant d'un deux-points et du différenciateur de tranche, par exemple 1:00002A</translation>
</message>
<message>
<source>UE initial configuration</source>
<translation>Configuration initiale de l'UE</translation>
</message>
<message>
<source>MCVideo service configuration</source>
<translation>Configuration du service MCVideo</translation>
</message>
<message>
<source>MCVideo UE configuration</source>
<translation>Configuration de l'UE MCVideo</translation>
</message>
<message>
<source>Normal, since the MO cannot hold an encrypted coordinate</source>
<translation>Normal, car le MO ne peut pas contenir de coordonnée chiffrée</translation>
</message>
<message>
<source>a number that is not encrypted</source>
<translation>un nombre non chiffré</translation>
</message>
<message>
<source>MCVideo user profile</source>
<translation>Profil utilisateur MCVideo</translation>
</message>
<message>
<source>urn:gsma:imei: and then 8, 6 and 1 digits joined by hyphens, or urn:uuid: and then a UUID</source>
<translation>urn:gsma:imei: suivi de 8, 6 et 1 chiffres reliés par des tirets, ou urn:uuid: suivi d'un UUID</translation>
</message>
<message>
<source>8 digits</source>
<translation>8 chiffres</translation>
</message>
<message>
<source>6 digits</source>
<translation>6 chiffres</translation>
</message>
<message>
<source>It says whose document this is. The MO has no leaf for it.</source>
<translation>Indique à qui appartient ce document. Le MO n'a pas de feuille correspondante.</translation>
</message>
<message>
<source>TS 24.484 gives these on-network settings no MO leaf. They are for the server, and for a UE that fetches the document online.</source>
<translation>TS 24.484 n'attribue aucune feuille de MO à ces paramètres sur réseau. Ils sont destinés au serveur, et à un UE qui récupère le document en ligne.</translation>
</message>
<message>
<source>Says whose document this is; the MO has no leaf for it</source>
<translation>Indique à qui appartient ce document ; le MO n'a pas de feuille correspondante</translation>
</message>
<message>
<source>Says where the document is filed on a server; the MO has no leaf for it</source>
<translation>Indique où le document est rangé sur un serveur ; le MO n'a pas de feuille correspondante</translation>
</message>
<message>
<source>Says which UE a server made this copy for; the MO has no leaf for it</source>
<translation>Indique pour quel UE un serveur a créé cette copie ; le MO n'a pas de feuille correspondante</translation>
</message>
<message>
<source>Chooses the UEs that get the document; the standard keeps it from the UE</source>
<translation>Choisit les UE qui reçoivent le document ; la norme ne le transmet pas à l'UE</translation>
</message>
<message>
<source>Room for later releases, which the schema requires even when it is empty</source>
<translation>Emplacement réservé aux versions ultérieures, que le schéma exige même vide</translation>
</message>
<message>
<source>It only tells elements apart.</source>
<translation>Sert seulement à distinguer les éléments.</translation>
</message>
<message>
<source>The MO does not say which language a text is in.</source>
<translation>Le MO n'indique pas dans quelle langue est un texte.</translation>
</message>
<message>
<source>The ID has 48 bits and an int holds 32, so it stays in hexadecimal digits.</source>
<translation>L'ID a 48 bits et un int en contient 32 : il reste donc en chiffres hexadécimaux.</translation>
</message>
<message>
<source>It says whose profile this is. Clause 10.3.2.7 keeps it out of the MO.</source>
<translation>Indique à qui appartient ce profil. Le paragraphe 10.3.2.7 l'exclut du MO.</translation>
</message>
<message>
<source>It only tells elements apart. Clause 10.3.2.7 keeps it out of the MO.</source>
<translation>Sert uniquement à distinguer les éléments. Le paragraphe 10.3.2.7 l'exclut du MO.</translation>
</message>
<message>
<source>The MO has no leaf for the target of an emergency or imminent-peril communication.</source>
<translation>Le MO n'a pas de feuille pour le destinataire d'une communication d'urgence ou de péril imminent.</translation>
</message>
<message>
<source>The MO takes the target of a group alert from GroupEmergencyAlert.</source>
<translation>Le MO tire de GroupEmergencyAlert le destinataire d'une alerte de groupe.</translation>
</message>
<message>
<source>It has a meaning only on the target of an emergency call or alert.</source>
<translation>N'a de sens que sur le destinataire d'un appel ou d'une alerte d'urgence.</translation>
</message>
<message>
<source>The MO has no leaf for the user's own name.</source>
<translation>Le MO n'a pas de feuille pour le nom de l'utilisateur lui-même.</translation>
</message>
<message>
<source>The MO has no leaf for a server's name.</source>
<translation>Le MO n'a pas de feuille pour le nom d'un serveur.</translation>
</message>
<message>
<source>It only tells rules apart.</source>
<translation>Sert uniquement à distinguer les règles.</translation>
</message>
<message>
<source>They decide which rules apply. The MO holds only the resulting permissions.</source>
<translation>Elles déterminent les règles applicables. Le MO ne contient que les autorisations qui en résultent.</translation>
</message>
<message>
<source>User profiles define no transformations.</source>
<translation>Les profils utilisateur ne définissent aucune transformation.</translation>
</message>
<message>
<source>Clause 10.3.2.7 keeps this permission out of the MO.</source>
<translation>Le paragraphe 10.3.2.7 exclut cette autorisation du MO.</translation>
</message>
<message>
<source>The MO has no leaf for this permission.</source>
<translation>Le MO n'a pas de feuille pour cette autorisation.</translation>
</message>
<message>
<source>The MO has no leaf for this limit.</source>
<translation>Le MO n'a pas de feuille pour cette limite.</translation>
</message>
<message>
<source>The MO has no leaf for the user's priority.</source>
<translation>Le MO n'a pas de feuille pour la priorité de l'utilisateur.</translation>
</message>
<message>
<source>The MO has no leaves for partner systems.</source>
<translation>Le MO n'a pas de feuilles pour les systèmes partenaires.</translation>
</message>
<message>
<source>The MO holds only the ID and the key server of a user who may make contact.</source>
<translation>Le MO ne contient que l'ID et le serveur de clés d'un expéditeur autorisé.</translation>
</message>
<message>
<source>The MO has no leaf for the name of an alias in a rule.</source>
<translation>Le MO n'a pas de feuille pour le nom d'un alias dans une règle.</translation>
</message>
<message>
<source>Clause 8.4.2.6 says to ignore it off the network.</source>
<translation>Le paragraphe 8.4.2.6 prescrit de l'ignorer hors réseau.</translation>
</message>
<message>
<source>The value is a group URI, which an int cannot hold.</source>
<translation>La valeur est un URI de groupe, qu'un int ne peut pas contenir.</translation>
</message>
<message>
<source>It says whose profile this is. Clause 8.3.2.7 keeps it out of the MO.</source>
<translation>Indique à qui appartient ce profil. Le paragraphe 8.3.2.7 l'exclut du MO.</translation>
</message>
<message>
<source>It only tells elements apart. Clause 8.3.2.7 keeps it out of the MO.</source>
<translation>Sert uniquement à distinguer les éléments. Le paragraphe 8.3.2.7 l'exclut du MO.</translation>
</message>
<message>
<source>A group has no meaning as the target of a private call. It belongs under MCPTT-group-call.</source>
<translation>Un groupe n'a pas de sens comme destinataire d'un appel privé. Sa place est sous MCPTT-group-call.</translation>
</message>
<message>
<source>A user has no meaning as the target of a group call. It belongs under PrivateCall.</source>
<translation>Un utilisateur n'a pas de sens comme destinataire d'un appel de groupe. Sa place est sous PrivateCall.</translation>
</message>
<message>
<source>Clause 8.3.2.7 keeps this permission out of the MO.</source>
<translation>Le paragraphe 8.3.2.7 exclut cette autorisation du MO.</translation>
</message>
<message>
<source>The MCPTT server applies this limit, and clause 8.3.2.7 names no leaf for it.</source>
<translation>Le serveur MCPTT applique cette limite, et le paragraphe 8.3.2.7 ne lui attribue aucune feuille.</translation>
</message>
<message>
<source>The MCPTT server transfers and forwards calls. Clause 8.3.2.7 keeps this out of the MO.</source>
<translation>Le serveur MCPTT transfère et renvoie les appels. Le paragraphe 8.3.2.7 exclut cet élément du MO.</translation>
</message>
<message>
<source>The MO has no node for partner systems.</source>
<translation>Le MO n'a pas de nœud pour les systèmes partenaires.</translation>
</message>
<message>
<source>The list applies only on the network, where a ProSe ID has no meaning.</source>
<translation>La liste ne s'applique que sur réseau, où un ID ProSe n'a pas de sens.</translation>
</message>
<message>
<source>The MO has no leaf for a name in this list.</source>
<translation>Le MO n'a pas de feuille pour un nom dans cette liste.</translation>
</message>
<message>
<source>Only tells the rules apart.</source>
<translation>Sert uniquement à distinguer les règles.</translation>
</message>
<message>
<source>Decides whose permissions a rule sets. The UE gets the outcome.</source>
<translation>Détermine à qui une règle attribue ses autorisations. L'UE reçoit le résultat.</translation>
</message>
<message>
<source>TS 24.481 defines no transformations.</source>
<translation>TS 24.481 ne définit aucune transformation.</translation>
</message>
<message>
<source>The MO holds a name without its language.</source>
<translation>Le MO contient un nom sans sa langue.</translation>
</message>
<message>
<source>The standard gives this node the format of a leaf, although it has a child.</source>
<translation>La norme donne à ce nœud le format d'une feuille, bien qu'il ait un enfant.</translation>
</message>
<message>
<source>The MO has no list of slices for each mobile network, only one for all of them.</source>
<translation>Le MO n'a pas de liste de tranches par réseau mobile, mais une seule pour tous.</translation>
</message>
<message>
<source>The standard puts Credentials below SNSSAI, which is a leaf and can have no children.</source>
<translation>La norme place Credentials sous SNSSAI, qui est une feuille et ne peut pas avoir d'enfants.</translation>
</message>
<message>
<source>The MO no longer has this leaf. The device takes the hang time of the group, or that of private calls, instead.</source>
<translation>Le MO n'a plus cette feuille. Le terminal utilise à la place le temps de maintien du groupe, ou celui des appels privés.</translation>
</message>
<message>
<source>It says whose profile this is. Clause 9.3.2.7 keeps it out of the MO.</source>
<translation>Indique à qui appartient ce profil. Le paragraphe 9.3.2.7 l'exclut du MO.</translation>
</message>
<message>
<source>It only tells elements apart. Clause 9.3.2.7 keeps it out of the MO.</source>
<translation>Sert uniquement à distinguer les éléments. Le paragraphe 9.3.2.7 l'exclut du MO.</translation>
</message>
<message>
<source>A group has no meaning as the target of a private call. It belongs under MCVideo-group-call.</source>
<translation>Un groupe n'a pas de sens comme destinataire d'un appel privé. Sa place est sous MCVideo-group-call.</translation>
</message>
<message>
<source>Clause 9.3.2.7 keeps this permission out of the MO.</source>
<translation>Le paragraphe 9.3.2.7 exclut cette autorisation du MO.</translation>
</message>
<message>
<source>Clause 9.3.2.1 lists this permission, but 9.3.2.7 names no leaf for it.</source>
<translation>Le paragraphe 9.3.2.1 mentionne cette autorisation, mais le 9.3.2.7 ne lui attribue aucune feuille.</translation>
</message>
<message>
<source>Only clause 9.3.2.6 speaks of it, and no leaf is named for it.</source>
<translation>Seul le paragraphe 9.3.2.6 en fait mention, et aucune feuille ne lui est attribuée.</translation>
</message>
<message>
<source>The MO holds only coordinates that are not encrypted.</source>
<translation>Le MO ne contient que des coordonnées non chiffrées.</translation>
</message>
<message>
<source>The MO has no leaf for the height of a point.</source>
<translation>Le MO n'a pas de feuille pour l'altitude d'un point.</translation>
</message>
<message>
<source>For handsets built to Release 14</source>
<translation>Pour les terminaux conformes à la Release 14</translation>
</message>
<message>
<source>The device ID %1 is no IMEI, and no factory account has it. Register the handset's account with Push &gt; Account and QR code &gt; It came with an account</source>
<translation>L'identifiant de terminal %1 n'est pas un IMEI, et aucun compte d'usine ne le porte. Enregistrez le compte du terminal avec Programmer &gt; Compte et code QR &gt; Livré avec un compte</translation>
</message>
<message>
<source>The handset does not tell its IMEI. Connect it by another link</source>
<translation>Le terminal n'indique pas son IMEI. Connectez-le par une autre liaison</translation>
</message>
<message>
<source>The signer is not trusted yet. Ask the administrator for their key, which they find in Workspace &gt; Keys and accounts. If it is the same, add it in File &gt; Trusted signers: %1</source>
<translation>Le signataire n'est pas encore de confiance. Demandez sa clé à l'administrateur, qui la trouve dans Espace de travail &gt; Clés et comptes. Si c'est la même, ajoutez-la dans Fichier &gt; Signataires de confiance : %1</translation>
</message>
<message>
<source>Give the server's XCAP root URI as the CMS address</source>
<translation>Indiquez l'URI racine XCAP du serveur comme adresse du CMS</translation>
</message>
<message>
<source>%1 has no TLS. Use https, or tick "Without TLS"</source>
<translation>%1 n'a pas de TLS. Utilisez https, ou cochez « Sans TLS »</translation>
</message>
<message>
<source>This is not a workspace: it has no workspace.toml. Open another folder, or make one with File &gt; Set up a new service</source>
<translation>Ce n'est pas un espace de travail : il n'a pas de workspace.toml. Ouvrez un autre dossier, ou créez-en un avec Fichier &gt; Créer un service</translation>
</message>
<message>
<source>needs workspace format 2. Take it out, choose Workspace &gt; Upgrade the workspace, and put it back</source>
<translation>exige le format 2 de l'espace de travail. Retirez-le, choisissez Espace de travail &gt; Mettre à niveau l'espace de travail, puis remettez-le</translation>
</message>
<message>
<source>[handsets] takes effect only in workspace format 2, after Workspace &gt; Upgrade the workspace</source>
<translation>[handsets] ne prend effet qu'au format 2 de l'espace de travail, après Espace de travail &gt; Mettre à niveau l'espace de travail</translation>
</message>
<message>
<source>Cannot listen on %1 (%2). The address must be one of this computer's; if the port is in use, stop the other program</source>
<translation>Impossible d'écouter sur %1 (%2). L'adresse doit être l'une de celles de cet ordinateur ; si le port est occupé, arrêtez l'autre programme</translation>
</message>
<message>
<source>IMEI %1 has no snapshot %2. Choose a session on the History tab of the Push page</source>
<translation>L'IMEI %1 n'a pas d'instantané %2. Choisissez une session dans l'onglet Historique de la page Programmer</translation>
</message>
<message>
<source>The keys on this computer have been retired. Restore the newest backup with Workspace &gt; Keys and accounts &gt; Restore the keys</source>
<translation>Les clés de cet ordinateur ont été retirées du service. Restaurez la sauvegarde la plus récente avec Espace de travail &gt; Clés et comptes &gt; Restaurer les clés</translation>
</message>
<message>
<source>The bundle holds no certificate for TLS. Ask the administrator for one with accounts for an https URL, or tick "Without TLS"</source>
<translation>Le lot ne contient aucun certificat pour TLS. Demandez-en un à l'administrateur avec des comptes pour une URL https, ou cochez « Sans TLS »</translation>
</message>
<message>
<source>The CA can now also vouch for %1. A handset that calls there needs the CA certificate again, from Push &gt; Account and QR code &gt; Save as a file</source>
<translation>L'AC peut désormais certifier aussi %1. Un terminal qui appelle cette adresse a de nouveau besoin du certificat d'AC, issu de Programmer &gt; Compte et code QR &gt; Enregistrer dans un fichier</translation>
</message>
<message>
<source>The keys are damaged. Put a backup in their place with Workspace &gt; Keys and accounts &gt; Restore the keys</source>
<translation>Les clés sont endommagées. Remplacez-les par une sauvegarde avec Espace de travail &gt; Clés et comptes &gt; Restaurer les clés</translation>
</message>
<message>
<source>%1 holds a placeholder, which only a handset's row in the fleet can fill</source>
<translation>%1 contient une variable que seule la ligne d'un terminal du parc peut renseigner</translation>
</message>
<message>
<source>This is not a signer's key. The administrator finds it in Workspace &gt; Keys and accounts</source>
<translation>Ce n'est pas une clé de signataire. L'administrateur la trouve dans Espace de travail &gt; Clés et comptes</translation>
</message>
<message>
<source>%1 is not a leaf of %2</source>
<translation>%1 n'est pas une feuille de %2</translation>
</message>
<message>
<source>More handsets have such a fault here, each with a value of its own. Select a person on the page People and handsets to see theirs</source>
<translation>D'autres terminaux ont ici un tel défaut, chacun avec sa propre valeur. Sélectionnez une personne sur la page Personnes et terminaux pour voir la sienne</translation>
</message>
<message>
<source>There is no such token. Workspace &gt; Tokens lists them</source>
<translation>Ce jeton n'existe pas. Espace de travail &gt; Jetons les liste</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet. Add %1 with People and handsets &gt; Add a person</source>
<translation>L'IMEI %1 n'est pas dans le parc. Ajoutez %1 avec Personnes et terminaux &gt; Ajouter une personne</translation>
</message>
<message>
<source>With their role this person loses their own profiles, and the groups and the emergency group in them. Give these again on the Talk groups page</source>
<translation>Avec son rôle, cette personne perd ses propres profils, ainsi que les groupes et le groupe d'urgence qu'ils contiennent. Attribuez-les de nouveau sur la page Groupes de parole</translation>
</message>
<message>
<source>The sheets %1 all list handsets, and those of a sheet that is left out would be removed. Choose which sheets to read</source>
<translation>Les feuilles %1 listent toutes des terminaux, et ceux d'une feuille omise seraient retirés. Choisissez les feuilles à lire</translation>
</message>
<message>
<source>%1 handset(s) were last seen with an old account: %2. Whoever has that can still configure them, and without the old key you cannot replace it in a push. Install a new account in each by hand. Or take the old key back from an older backup with Workspace &gt; Keys and accounts &gt; Restore the keys, tick "Restore all the same", and push</source>
<translation>%1 terminal(aux) avaient un ancien compte la dernière fois : %2. Quiconque le détient peut encore les configurer, et sans l'ancienne clé une programmation ne peut pas le remplacer. Installez à la main un nouveau compte dans chacun. Ou reprenez l'ancienne clé d'une sauvegarde antérieure avec Espace de travail &gt; Clés et comptes &gt; Restaurer les clés, cochez « Restaurer quand même », puis programmez</translation>
</message>
<message>
<source>If that is lost, For all &gt; New accounts for all handsets retires the missing key</source>
<translation>Si elle est perdue, Pour tous &gt; Nouveaux comptes pour tous les terminaux retire la clé manquante</translation>
</message>
<message>
<source>%1 handset(s) have a factory account, which stays as it is: %2. Select each in Workspace &gt; Keys and accounts, and choose "New account"</source>
<translation>%1 terminal(aux) ont un compte d'usine, qui reste tel quel : %2. Sélectionnez chacun dans Espace de travail &gt; Clés et comptes, et choisissez « Nouveau compte »</translation>
</message>
<message>
<source>%1 has the role %2. Choose which role its people become</source>
<translation>%1 a le rôle %2. Choisissez le rôle que reçoivent ses titulaires</translation>
</message>
<message>
<source>Several groups are called %1. Name one by its ID</source>
<translation>Plusieurs groupes s'appellent %1. Désignez-en un par son ID</translation>
</message>
<message>
<source>There is no group %1. The Talk groups page shows them</source>
<translation>Il n'y a pas de groupe %1. La page Groupes de parole montre les groupes</translation>
</message>
<message>
<source>In workspace format 1 a group's members cannot come from the fleet. Choose Workspace &gt; Upgrade the workspace first</source>
<translation>Au format 1 de l'espace de travail, les membres d'un groupe ne peuvent pas venir du parc. Choisissez d'abord Espace de travail &gt; Mettre à niveau l'espace de travail</translation>
</message>
<message>
<source>and more</source>
<translation>et d'autres</translation>
</message>
<message>
<source>This file exists already. Choose another folder, or remove the file first</source>
<translation>Ce fichier existe déjà. Choisissez un autre dossier, ou supprimez d'abord le fichier</translation>
</message>
<message>
<source>If the handset keeps its MOs elsewhere, set their root in a device model. Workspace &gt; Device models &gt; Probe a handset finds them</source>
<translation>Si le terminal range ses MO ailleurs, définissez leur racine dans un modèle de terminal. Espace de travail &gt; Modèles de terminal &gt; Sonder un terminal les trouve</translation>
</message>
<message>
<source>The members are written out, so a new colleague must be added here too. With Workspace &gt; Take members from the fleet, the fleet gives them</source>
<translation>Les membres sont énumérés un à un, un nouveau collègue doit donc être ajouté ici aussi. Avec Espace de travail &gt; Prendre les membres dans le parc, c'est le parc qui les fournit</translation>
</message>
<message>
<source>The text is neither UTF-8 nor Windows-1252. Save it as "CSV UTF-8"</source>
<translation>Le texte n'est ni en UTF-8 ni en Windows-1252. Enregistrez-le au format « CSV UTF-8 »</translation>
</message>
<message>
<source>The text is not UTF-8, and was read as Windows-1252. If names look wrong, save it as "CSV UTF-8"</source>
<translation>Le texte n'est pas en UTF-8 et a été lu en Windows-1252. Si des noms s'affichent mal, enregistrez-le en « CSV UTF-8 »</translation>
</message>
<message>
<source>%1 is not an http or https URL</source>
<translation>%1 n'est pas une URL http ou https</translation>
</message>
<message>
<source>This is not a history file from Push &gt; History &gt; Export</source>
<translation>Ce n'est pas un fichier d'historique issu de Programmer &gt; Historique &gt; Exporter</translation>
</message>
<message>
<source>These are another workspace's keys. To take them, tick "Restore all the same"</source>
<translation>Ce sont les clés d'un autre espace de travail. Pour les reprendre, cochez « Restaurer quand même »</translation>
</message>
<message>
<source>The keys that were here cannot be read, and are kept as keys-replaced-*.json. Accounts that were ended or retired after this backup may be admitted again: check them in Workspace &gt; Keys and accounts. %1</source>
<translation>Les clés qui étaient ici sont illisibles, et sont conservées sous keys-replaced-*.json. Des comptes clos ou retirés après cette sauvegarde peuvent être de nouveau admis : vérifiez-les dans Espace de travail &gt; Clés et comptes. %1</translation>
</message>
<message>
<source>Accounts that were retired are admitted again. Push to the handsets that have them, and then choose Workspace &gt; Keys and accounts &gt; For all &gt; Retire the old accounts again</source>
<translation>Des comptes retirés sont de nouveau admis. Programmez les terminaux qui les ont, puis choisissez de nouveau Espace de travail &gt; Clés et comptes &gt; Pour tous &gt; Retirer les anciens comptes</translation>
</message>
<message>
<source>This backup's master keys have since been retired. Restore a newer one. If there is none, tick "Restore all the same" to put them back in force</source>
<translation>Les clés maîtresses de cette sauvegarde ont été retirées depuis. Restaurez-en une plus récente. S'il n'y en a pas, cochez « Restaurer quand même » pour les remettre en vigueur</translation>
</message>
<message>
<source>This backup's signing key or CA has since been replaced. Restore a newer one. If there is none, tick "Restore all the same" to make a new key or CA</source>
<translation>La clé de signature ou l'AC de cette sauvegarde a été remplacée depuis. Restaurez-en une plus récente. S'il n'y en a pas, cochez « Restaurer quand même » pour créer une nouvelle clé ou AC</translation>
</message>
<message>
<source>A new signing key or CA was made in place of the retired one. Give technicians the signer's key from Workspace &gt; Keys and accounts. Give handsets the CA certificate from Push &gt; Account and QR code &gt; Save as a file</source>
<translation>Une nouvelle clé de signature ou AC a été créée à la place de celle retirée. Donnez aux techniciens la clé du signataire, issue de Espace de travail &gt; Clés et comptes. Donnez aux terminaux le certificat d'AC, issu de Programmer &gt; Compte et code QR &gt; Enregistrer dans un fichier</translation>
</message>
<message>
<source>This is a backup of keys that this computer does not have. Choose another name; Workspace &gt; Keys and accounts &gt; Restore the keys takes them from it</source>
<translation>C'est une sauvegarde de clés que cet ordinateur n'a pas. Choisissez un autre nom ; Espace de travail &gt; Clés et comptes &gt; Restaurer les clés permet de les en extraire</translation>
</message>
<message>
<source>This workspace's keys are not on this computer, and new ones would fit no handset. Put them in with Workspace &gt; Keys and accounts &gt; Restore the keys. If they are lost for good, delete this file; every handset then needs a new account</source>
<translation>Les clés de cet espace de travail ne sont pas sur cet ordinateur, et de nouvelles clés ne conviendraient à aucun terminal. Installez-les avec Espace de travail &gt; Clés et comptes &gt; Restaurer les clés. Si elles sont définitivement perdues, supprimez ce fichier ; chaque terminal aura alors besoin d'un nouveau compte</translation>
</message>
<message>
<source>The workspace has a newer key than this computer, which cannot reach the handsets that use it. Restore the newest backup with Workspace &gt; Keys and accounts &gt; Restore the keys</source>
<translation>L'espace de travail a une clé plus récente que cet ordinateur, qui ne peut pas joindre les terminaux qui l'utilisent. Restaurez la sauvegarde la plus récente avec Espace de travail &gt; Clés et comptes &gt; Restaurer les clés</translation>
</message>
<message>
<source>The keys have no backup as they are now, and losing them would lock handsets out. Back them up with Workspace &gt; Keys and accounts &gt; Back up the keys</source>
<translation>Les clés n'ont pas de sauvegarde dans leur état actuel, et les perdre rendrait des terminaux inaccessibles. Sauvegardez-les avec Espace de travail &gt; Clés et comptes &gt; Sauvegarder les clés</translation>
</message>
<message>
<source>This person has profiles of their own here. The Talk groups page and renaming change them along with their role's; edits by hand to the role do not</source>
<translation>Cette personne a ici ses propres profils. La page Groupes de parole et le renommage les modifient avec ceux de son rôle ; les modifications du rôle faites à la main, non</translation>
</message>
<message>
<source>Its documents have errors, so it cannot be written. Select its person on the page People and handsets to see them</source>
<translation>Ses documents contiennent des erreurs, il ne peut donc pas être programmé. Sélectionnez son titulaire sur la page Personnes et terminaux pour les voir</translation>
</message>
<message>
<source>DM accounts hold passwords, so the bundle must be encrypted. Give it a passphrase</source>
<translation>Les comptes DM contiennent des mots de passe : le lot doit être chiffré. Donnez-lui une phrase secrète</translation>
</message>
<message>
<source>The bundle would hold a pre-shared key or a password, so it must be encrypted. Give it a passphrase</source>
<translation>Le lot contiendrait une clé prépartagée ou un mot de passe : il doit être chiffré. Donnez-lui une phrase secrète</translation>
</message>
<message>
<source>%1 is the group that this profile's emergencies go to. First choose "Emergency target" for another group on the Talk groups page</source>
<translation>%1 est le groupe qui reçoit les urgences de ce profil. Choisissez d'abord « Cible d'urgence » pour un autre groupe sur la page Groupes de parole</translation>
</message>
<message>
<source>There is no such port. Plug the handset in; the Link list on the Push page shows the ports</source>
<translation>Ce port n'existe pas. Branchez le terminal ; la liste Liaison de la page Programmer montre les ports</translation>
</message>
<message>
<source>The port is busy. Close the program that uses it; if that is ModemManager, wait a moment, or keep it off this device as the manual's page "Connecting a UE" describes</source>
<translation>Le port est occupé. Fermez le programme qui l'utilise ; s'il s'agit de ModemManager, patientez un instant, ou écartez-le de ce périphérique comme le décrit la page « Connecting a UE » du manuel</translation>
</message>
<message>
<source>Give it the CA certificate from Push &gt; Account and QR code &gt; Save as a file</source>
<translation>Donnez-lui le certificat d'AC, issu de Programmer &gt; Compte et code QR &gt; Enregistrer dans un fichier</translation>
</message>
<message>
<source>It called without TLS. If the URL in its account starts with http:, give it a new account, or tick "Without TLS"</source>
<translation>Il a appelé sans TLS. Si l'URL de son compte commence par http:, donnez-lui un nouveau compte, ou cochez « Sans TLS »</translation>
</message>
<message>
<source>The workspace and the server have different changes, and neither was overwritten. Choose which to keep under "If both sides changed" in Workspace &gt; Pull from the online CMS</source>
<translation>L'espace de travail et le serveur ont des modifications différentes, et aucun n'a été écrasé. Choisissez lesquelles garder sous « Si les deux côtés ont changé » dans Espace de travail &gt; Récupérer depuis le CMS en ligne</translation>
</message>
<message>
<source>The device model %1 keeps %2 from the handset. Give it its place in the model, or take the ability out of the profile</source>
<translation>Le modèle de terminal %1 prive le terminal de %2. Donnez-lui sa place dans le modèle, ou retirez cette capacité du profil</translation>
</message>
<message>
<source>%1 holds something other than the handset's settings</source>
<translation>%1 contient autre chose que les réglages du terminal</translation>
</message>
<message>
<source>The handset's settings hold only the value of its own user.</source>
<translation>Les réglages du terminal ne contiennent que la valeur de son propre utilisateur.</translation>
</message>
<message>
<source>TS 24.483 has no place for it, so it is only left out of the extra settings (Ext)</source>
<translation>TS 24.483 n'a pas de place pour cette valeur : elle est seulement omise des réglages supplémentaires (Ext)</translation>
</message>
<message>
<source>The setting %1 says no by being absent.</source>
<translation>L'absence du réglage %1 signifie non.</translation>
</message>
<message>
<source>The setting %1 holds one value, and takes the first.</source>
<translation>Le réglage %1 ne contient qu'une valeur, et prend la première.</translation>
</message>
<message>
<source>%1 would go to the setting %2, which already has another value</source>
<translation>%1 irait dans le réglage %2, qui a déjà une autre valeur</translation>
</message>
<message>
<source>The handset would get more than %1 settings, which take long to push and may not fit. %2</source>
<translation>Le terminal recevrait plus de %1 réglages, qui sont longs à programmer et risquent de ne pas tenir. %2</translation>
</message>
<message>
<source>Settings deleted, and read back as gone: %1.</source>
<translation>Réglages supprimés, et confirmés absents : %1.</translation>
</message>
<message>
<source>Settings written: %1, deleted: %2.</source>
<translation>Réglages écrits : %1, supprimés : %2.</translation>
</message>
<message>
<source>Listening at %1, but the accounts of %2 device(s) name %3. Those handsets will call there, and not here</source>
<translation>En écoute sur %1, mais les comptes de %2 terminal(aux) désignent %3. Ces terminaux appelleront cette adresse-là, et non celle-ci</translation>
</message>
<message>
<source>This is an OMA DM server. A handset sends its messages here with POST</source>
<translation>Ceci est un serveur OMA DM. Un terminal y envoie ses messages par POST</translation>
</message>
<message>
<source>A list has the format node and ends in &lt;x&gt;, and a single setting has another format</source>
<translation>Une liste a le format node et se termine par &lt;x&gt; ; un réglage simple a un autre format</translation>
</message>
<message>
<source>Write the setting %1 in full: %2</source>
<translation>Écrivez le réglage %1 en entier : %2</translation>
</message>
<message>
<source>%1 is not a setting of %2</source>
<translation>%1 n'est pas un réglage de %2</translation>
</message>
<message>
<source>The device model has no such setting.</source>
<translation>Le modèle de terminal n'a pas ce réglage.</translation>
</message>
<message>
<source>%1 is a single setting and cannot have the format node</source>
<translation>%1 est un réglage simple et ne peut pas avoir le format node</translation>
</message>
<message>
<source>%1 is a single setting, so %2 cannot lie below it</source>
<translation>%1 est un réglage simple : %2 ne peut pas se trouver en dessous</translation>
</message>
<message>
<source>The handset holds %1 settings, for which it now gets no document. A push empties them</source>
<translation>Le terminal contient des réglages %1, pour lesquels il ne reçoit plus de document. La programmation les vide</translation>
</message>
<message>
<source>The handset holds %1 settings, for which it now gets no document. A push keeps them as they are, since an online server may have written them. To remove them, clear the handset first</source>
<translation>Le terminal contient des réglages %1, pour lesquels il ne reçoit plus de document. La programmation les laisse tels quels, car un serveur en ligne a pu les écrire. Pour les supprimer, effacez d'abord le terminal</translation>
</message>
<message>
<source>Writing many settings at once, as the device model asks, failed, so plain commands were used. %1</source>
<translation>L'écriture des réglages en bloc, demandée par le modèle de terminal, a échoué : des commandes simples ont donc été utilisées. %1</translation>
</message>
<message>
<source>%1 more settings are wrong</source>
<translation>Autres réglages incorrects : %1</translation>
</message>
<message>
<source>This file was not made for the device model %1, which has no %2. A file of handset settings is taken as it is, and not converted</source>
<translation>Ce fichier n'a pas été produit pour le modèle de terminal %1, qui n'a pas de %2. Un fichier de réglages de terminal est repris tel quel, sans conversion</translation>
</message>
<message>
<source>This file of handset settings holds no MCS settings</source>
<translation>Ce fichier de réglages de terminal ne contient aucun réglage MCS</translation>
</message>
<message>
<source>%1 is a second set of %2 settings</source>
<translation>%1 est un second ensemble de réglages %2</translation>
</message>
<message>
<source>Both a document and a file of handset settings give the %1 settings</source>
<translation>Les réglages %1 sont fournis à la fois par un document et par un fichier de réglages de terminal</translation>
</message>
<message>
<source>%1 does not have the identifier of a TS 24.483 set of settings, and was taken for %2</source>
<translation>%1 n'a pas l'identifiant d'un ensemble de réglages de TS 24.483, et a été interprété comme %2</translation>
</message>
<message>
<source>This DDF holds no MCS settings: no part of it has the identifier or the contents of a TS 24.483 set of settings</source>
<translation>Ce DDF ne contient aucun réglage MCS : aucune de ses parties n'a l'identifiant ou le contenu d'un ensemble de réglages de TS 24.483</translation>
</message>
<message>
<source>%1 is %2, but its place on the handset, %3, holds %4</source>
<translation>%1 vaut %2, mais sa place sur le terminal, %3, accepte %4</translation>
</message>
<message>
<source>%1 is %2, but the handset gets %3, the lowest limit that its setting can hold</source>
<translation>%1 vaut %2, mais le terminal reçoit %3, la plus basse limite que son réglage accepte</translation>
</message>
<message>
<source>The device model %1 has no place for %2 settings, so this document is not sent</source>
<translation>Le modèle de terminal %1 n'a pas de place pour les réglages %2 : ce document n'est pas envoyé</translation>
</message>
<message>
<source>The device model %1 has no place for these, so the handset will lack them: %2</source>
<translation>Le modèle de terminal %1 n'a pas de place pour ces éléments, qui manqueront donc au terminal : %2</translation>
</message>
<message>
<source>Write `drop = true` to keep a setting out</source>
<translation>Écrivez `drop = true` pour exclure un réglage</translation>
</message>
<message>
<source>These settings have the old layout of mcxconf 0.1.0 or of the model release-14, and not that of TS 24.483 V18: %1. %2</source>
<translation>Ces réglages ont l'ancienne structure de mcxconf 0.1.0 ou du modèle release-14, et non celle de TS 24.483 V18 : %1. %2</translation>
</message>
<message>
<source>TS 24.484 names the setting; the rest of its path is deduced.</source>
<translation>TS 24.484 nomme le réglage ; le reste de son chemin est déduit.</translation>
</message>
<message>
<source>TS 24.483 has no such setting, so the path is mcxconf's own.</source>
<translation>TS 24.483 n'a pas ce réglage : le chemin est propre à mcxconf.</translation>
</message>
<message>
<source>The path %1 must start with /&lt;x&gt;/, the root of this set of settings</source>
<translation>Le chemin %1 doit commencer par /&lt;x&gt;/, la racine de cet ensemble de réglages</translation>
</message>
<message>
<source>A handset's settings do not say which handsets they are for, so this document names one that does not exist. Name the right ones in it, or remove &lt;%1&gt; to give it to all</source>
<translation>Les réglages d'un terminal n'indiquent pas à quels terminaux ils sont destinés : ce document désigne donc un terminal qui n'existe pas. Indiquez-y les bons, ou supprimez &lt;%1&gt; pour l'attribuer à tous</translation>
</message>
<message>
<source>A handset's settings hold the permissions and limits of its one user. This document gives them to every member of the group, and to nobody else. Check that this is right</source>
<translation>Les réglages d'un terminal contiennent les autorisations et les limites de son seul utilisateur. Ce document les attribue à tous les membres du groupe, et à personne d'autre. Vérifiez que c'est correct</translation>
</message>
<message>
<source>A handset's settings hold the permissions and limits of its one user. This document gives them to %1 alone</source>
<translation>Les réglages d'un terminal contiennent les autorisations et les limites de son seul utilisateur. Ce document ne les attribue qu'à %1</translation>
</message>
<message>
<source>A handset's settings do not carry the domain, so %1 was written. Check that it is right</source>
<translation>Les réglages d'un terminal ne contiennent pas le domaine, %1 a donc été écrit. Vérifiez qu'il est correct</translation>
</message>
<message>
<source>The handset has two sets of %1 settings, at ./%2 and ./%3. Name one in the device model</source>
<translation>Le terminal a deux ensembles de réglages %1, sous ./%2 et ./%3. Désignez-en un dans le modèle de terminal</translation>
</message>
<message>
<source>The handset cannot give %1 back: its %2 bytes are more than the handset's messages of %3. Shorten the value, or drop the setting in the device model</source>
<translation>Le terminal ne peut pas rendre %1 : ses %2 octets dépassent les messages de %3 du terminal. Raccourcissez la valeur, ou omettez le réglage dans le modèle de terminal</translation>
</message>
<message>
<source>If the handset keeps its settings elsewhere, it needs a device model. An administrator makes one with Workspace &gt; Device models &gt; Probe a handset</source>
<translation>Si le terminal garde ses réglages ailleurs, il lui faut un modèle d'appareil. Un administrateur en crée un avec Espace de travail &gt; Modèles d'appareil &gt; Sonder un terminal</translation>
</message>
<message>
<source>Written, and every setting was read back equal.</source>
<translation>Écrit ; chaque réglage a été relu à l'identique.</translation>
</message>
<message>
<source>The write failed. The handset's earlier values were put back and read back equal.</source>
<translation>L'écriture a échoué. Les valeurs antérieures du terminal ont été rétablies et relues à l'identique.</translation>
</message>
<message>
<source>Do not issue this handset: it is only partly written. Connect it again to finish the job.</source>
<translation>Ne mettez pas ce terminal en service : il n'est que partiellement programmé. Reconnectez-le pour terminer.</translation>
</message>
<message>
<source>The device model has no such set of settings.</source>
<translation>Le modèle de terminal n'a pas cet ensemble de réglages.</translation>
</message>
<message>
<source>An earlier push to this handset did not finish. Do not issue it until a push verifies</source>
<translation>Une programmation antérieure de ce terminal n'a pas abouti. Ne le mettez pas en service avant une programmation vérifiée</translation>
</message>
<message>
<source>This handset has an old account. The next push that goes through replaces it</source>
<translation>Ce terminal a un ancien compte. La prochaine programmation réussie le remplacera</translation>
</message>
<message>
<source>This handset was sent its new account before, and still has the old one. If this is said again, install the new one by hand</source>
<translation>Le nouveau compte de ce terminal lui a déjà été envoyé, mais il a toujours l'ancien. Si ce message revient, installez le nouveau à la main</translation>
</message>
<message>
<source>This handset's old account could not be replaced. %1</source>
<translation>L'ancien compte de ce terminal n'a pas pu être remplacé. %1</translation>
</message>
<message>
<source>The handset has the account of IMEI %1, but its own IMEI is %2. Install the right account</source>
<translation>Le terminal a le compte de l'IMEI %1, mais son propre IMEI est %2. Installez le bon compte</translation>
</message>
<message>
<source>The handset has no %1, so a push would try to add it.</source>
<translation>Le terminal n'a pas de %1 : une programmation tenterait donc de l'ajouter.</translation>
</message>
<message>
<source>These sets of settings were not found: %1. A push would try to add them below %2. Ask the handset's maker where they belong, or take them out of the list `mos` in the device model's file</source>
<translation>Ces ensembles de réglages sont introuvables : %1. Un envoi tenterait de les ajouter sous %2. Demandez au fabricant où ils vont, ou retirez-les de la liste `mos` dans le fichier du modèle</translation>
</message>
<message>
<source>The device model %1 has no place for any of the user's profiles. Correct the model</source>
<translation>Le modèle de terminal %1 n'a de place pour aucun profil de l'utilisateur. Corrigez le modèle</translation>
</message>
<message>
<source>The profile is disabled, but the device model %1 has no setting to tell the handset so. Clear the handset instead</source>
<translation>Le profil est désactivé, mais le modèle de terminal %1 n'a pas de réglage pour le dire au terminal. Effacez plutôt le terminal</translation>
</message>
<message>
<source>The device model %1 has no place for the initial configuration, so the handset finds no server. Correct the model</source>
<translation>Le modèle de terminal %1 n'a pas de place pour la configuration initiale, le terminal ne trouve donc aucun serveur. Corrigez le modèle</translation>
</message>
<message>
<source>The device model %1 keeps these servers from the handset, which then cannot log in: %2. Give them their places in the model</source>
<translation>Le modèle de terminal %1 prive le terminal de ces serveurs, et il ne peut alors pas se connecter : %2. Donnez-leur leur place dans le modèle</translation>
</message>
<message>
<source>The handset gets the address of other services' servers, but not of the %1 server. Enter it, and check that the device model has a place for it</source>
<translation>Le terminal reçoit l'adresse des serveurs d'autres services, mais pas celle du serveur %1. Saisissez-la, et vérifiez que le modèle de terminal a une place pour elle</translation>
</message>
<message>
<source>The device model %1 keeps the user's %2 ID from the handset. Give it its place in the model</source>
<translation>Le modèle de terminal %1 prive le terminal de l'identifiant %2 de l'utilisateur. Donnez-lui sa place dans le modèle</translation>
</message>
<message>
<source>This is not a file of handset settings: the root element is %1, not MgmtTree</source>
<translation>Ce n'est pas un fichier de réglages de terminal : l'élément racine est %1, et non MgmtTree</translation>
</message>
<message>
<source>%1 is both a single setting and a parent of others, or lies below a single setting</source>
<translation>%1 est à la fois un réglage simple et le parent d'autres réglages, ou se trouve sous un réglage simple</translation>
</message>
<message>
<source>Normal, since the handset's settings cannot hold an encrypted coordinate</source>
<translation>Normal, car les réglages du terminal ne peuvent pas contenir de coordonnée chiffrée</translation>
</message>
<message>
<source>The documents give no value for %1 of the settings that TS 24.483 requires, so the handset will lack them: %2</source>
<translation>Les documents ne donnent aucune valeur pour %1 des réglages exigés par TS 24.483. Il manquera donc au terminal : %2</translation>
</message>
<message>
<source>The bundle is older than this handset's last push, on %1, and may undo newer settings</source>
<translation>Le lot est antérieur à la dernière programmation de ce terminal, le %1, et peut annuler des réglages plus récents</translation>
</message>
<message>
<source>Nothing has been written to this handset from here, so it has no snapshot to restore</source>
<translation>Rien n'a été écrit dans ce terminal depuis ici : il n'a aucun instantané à restaurer</translation>
</message>
<message>
<source>%1 lacks %2 settings that have a default, which the documents will give them</source>
<translation>Il manque à %1 %2 réglages ayant une valeur par défaut, que les documents leur attribueront</translation>
</message>
<message>
<source>Always this group</source>
<translation>Toujours ce groupe</translation>
</message>
<message>
<source>The selected group, or else this one</source>
<translation>Le groupe sélectionné, sinon celui-ci</translation>
</message>
<message>
<source>Always this user</source>
<translation>Toujours cet utilisateur</translation>
</message>
<message>
<source>The caller chooses</source>
<translation>L'appelant choisit</translation>
</message>
</context>
</TS>
