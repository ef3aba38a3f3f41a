<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<extra-notice>Model-translated, and not reviewed by a native speaker.</extra-notice>
<context>
<name>mcx</name>
<message>
<source>%1 emergency call</source>
<translation>llamada de emergencia %1</translation>
</message>
<message>
<source>%1 emergency alert</source>
<translation>alerta de emergencia %1</translation>
</message>
<message>
<source>%1 imminent-peril call</source>
<translation>llamada de peligro inminente %1</translation>
</message>
<message>
<source>%1 private emergency call</source>
<translation>llamada privada de emergencia %1</translation>
</message>
<message>
<source>%1 off-network use</source>
<translation>uso fuera de red %1</translation>
</message>
<message>
<source>It also needs the permission %1. Turn that on in the profile</source>
<translation>También necesita el permiso %1. Actívelo en el perfil</translation>
</message>
<message>
<source>The device model %1 keeps %2 from the handset. Give it its leaf in the model, or take the ability out of the profile</source>
<translation>El modelo de dispositivo %1 impide que %2 llegue al terminal. Dele su hoja en el modelo o quite esa capacidad del perfil</translation>
</message>
<message>
<source>The profile's %1 lacks %2. Set it, or take the permission away</source>
<translation>En el perfil, a %1 le falta %2. Indíquelo o retire el permiso</translation>
</message>
<message>
<source>The profile has no %1. Set it, or take the permission away</source>
<translation>El perfil no tiene %1. Indíquelo o retire el permiso</translation>
</message>
<message>
<source>It goes to the selected group, and none of the profile's groups takes it. Allow it in those groups, or use a dedicated group</source>
<translation>El destino es el grupo seleccionado, y ningún grupo del perfil lo admite. Permítalo en esos grupos o use un grupo dedicado</translation>
</message>
<message>
<source>It goes to the user themself. Give this user another contact</source>
<translation>El destino es el propio usuario. Asígnele otro contacto</translation>
</message>
<message>
<source>No client can use %1 as the target's %2. Correct it</source>
<translation>Ningún cliente puede usar %1 como %2 del destino. Corríjalo</translation>
</message>
<message>
<source>The workspace has no group of the domain of %1, so that group cannot be checked. Correct the name, or add its document</source>
<translation>El espacio de trabajo no tiene ningún grupo del dominio de %1, así que no se puede comprobar ese grupo. Corrija el nombre o añada su documento</translation>
</message>
<message>
<source>There is no group %1. Correct the name, or add the group</source>
<translation>No existe el grupo %1. Corrija el nombre o añada el grupo</translation>
</message>
<message>
<source>The group %1 has no %2. Give it one, or take the group off the off-network list</source>
<translation>El grupo %1 no tiene %2. Asígnele ese valor o quite el grupo de la lista de fuera de red</translation>
</message>
<message>
<source>The group %1 has the same %2 as %3. Give each group its own</source>
<translation>El grupo %1 tiene el mismo valor de %2 que %3. Dé a cada grupo el suyo</translation>
</message>
<message>
<source>Dial *#06# on the handset to see it</source>
<translation>Marque *#06# en el terminal para verlo</translation>
</message>
<message>
<source>Save as a file…</source>
<translation>Guardar como archivo…</translation>
</message>
<message>
<source>It came with an account…</source>
<translation>Vino con una cuenta…</translation>
</message>
<message>
<source>Account</source>
<translation>Cuenta</translation>
</message>
<message>
<source>Enter the handset's IMEI to see its account.</source>
<translation>Introduzca el IMEI del terminal para ver su cuenta.</translation>
</message>
<message>
<source>Name: %1
Password: %2
Nonce (base64): %3</source>
<translation>Nombre: %1
Contraseña: %2
Nonce (base64): %3</translation>
</message>
<message>
<source>Server ID: %1
Authentication: %2</source>
<translation>ID del servidor: %1
Autenticación: %2</translation>
</message>
<message>
<source>The handset logs in with</source>
<translation>El terminal inicia sesión con</translation>
</message>
<message>
<source>The server logs in with</source>
<translation>El servidor inicia sesión con</translation>
</message>
<message>
<source>Anyone who sees this can configure this handset.</source>
<translation>Quien vea esto puede configurar este terminal.</translation>
</message>
<message>
<source>The form that the handset takes:</source>
<translation>El formato que admite el terminal:</translation>
</message>
<message>
<source>DM bootstrap message</source>
<translation>Mensaje de bootstrap DM</translation>
</message>
<message>
<source>CA certificate</source>
<translation>Certificado de CA</translation>
</message>
<message>
<source>Save</source>
<translation>Guardar</translation>
</message>
<message>
<source>Factory account of %1</source>
<translation>Cuenta de fábrica de %1</translation>
</message>
<message>
<source>Use it</source>
<translation>Usarla</translation>
</message>
<message>
<source>From a file</source>
<translation>De un archivo</translation>
</message>
<message>
<source>Or type what the maker's sheet says.</source>
<translation>O escriba lo que indica la ficha del fabricante.</translation>
</message>
<message>
<source>Device ID</source>
<translation>ID del dispositivo</translation>
</message>
<message>
<source>Server ID</source>
<translation>ID del servidor</translation>
</message>
<message>
<source>Authentication</source>
<translation>Autenticación</translation>
</message>
<message>
<source>Name</source>
<translation>Nombre</translation>
</message>
<message>
<source>Password</source>
<translation>Contraseña</translation>
</message>
<message>
<source>Nonce (base64)</source>
<translation>Nonce (base64)</translation>
</message>
<message>
<source>Go back to an account made from the keys</source>
<translation>Volver a una cuenta generada a partir de las claves</translation>
</message>
<message>
<source>This account is for IMEI %1, not for %2</source>
<translation>Esta cuenta es para el IMEI %1, no para %2</translation>
</message>
<message>
<source>IMEI %1 has the device ID %2 already</source>
<translation>El IMEI %1 ya tiene el ID de dispositivo %2</translation>
</message>
<message>
<source>The device ID %1 is no IMEI, and no factory account has it. Register the UE's account with `mcxconf account IMEI --factory FILE`</source>
<translation>El ID de dispositivo %1 no es un IMEI y ninguna cuenta de fábrica lo tiene. Registre la cuenta del UE con `mcxconf account IMEI --factory FILE`</translation>
</message>
<message>
<source>This UE's account was ended when it was lost. Give it a new one only if it is back in the right hands</source>
<translation>La cuenta de este UE se canceló cuando se perdió. Dele una nueva solo si ha vuelto a buenas manos</translation>
</message>
<message>
<source>The bundle holds no account for this UE, and the UE does not have the one from this computer's own key. Ask the administrator for a bundle with accounts</source>
<translation>El paquete no contiene ninguna cuenta para este UE, y el UE no tiene la generada con la clave propia de este equipo. Pida al administrador un paquete con cuentas</translation>
</message>
<message>
<source>The UE has another account than the bundle. If its account was replaced, you need a newer bundle.</source>
<translation>El UE tiene una cuenta distinta de la del paquete. Si se sustituyó su cuenta, necesita un paquete más reciente.</translation>
</message>
<message>
<source>Otherwise: %1</source>
<translation>En caso contrario: %1</translation>
</message>
<message>
<source>Nothing answers AT commands on this port. Check that the UE is on and in its modem mode, or try its other ports</source>
<translation>Nada responde a los comandos AT en este puerto. Compruebe que el UE está encendido y en modo módem, o pruebe sus otros puertos</translation>
</message>
<message>
<source>The UE does not answer %1</source>
<translation>El UE no responde a %1</translation>
</message>
<message>
<source>The UE does not tell its IMEI. Give it with --imei</source>
<translation>El UE no comunica su IMEI. Indíquelo con --imei</translation>
</message>
<message>
<source>The UE does not switch to OBEX on %1. Set obex_command in its device model, or use USB networking</source>
<translation>El UE no pasa a OBEX con %1. Defina obex_command en su modelo de dispositivo o use la red por USB</translation>
</message>
<message>
<source>A valid bearer token is needed</source>
<translation>Se necesita un token Bearer válido</translation>
</message>
<message>
<source>The token is unknown, revoked or expired</source>
<translation>El token es desconocido, está revocado o ha caducado</translation>
</message>
<message>
<source>The name or the password is wrong</source>
<translation>El nombre o la contraseña no es correcto</translation>
</message>
<message>
<source>Reload</source>
<translation>Recargar</translation>
</message>
<message>
<source>Recover unsaved work</source>
<translation>Recuperar el trabajo sin guardar</translation>
</message>
<message>
<source>Cannot read the file: %1</source>
<translation>No se puede leer el archivo: %1</translation>
</message>
<message>
<source>bundle</source>
<translation>paquete</translation>
</message>
<message>
<source>This is not a whole bundle: %1 is missing</source>
<translation>El paquete está incompleto: falta %1</translation>
</message>
<message>
<source>The signature is wrong: the bundle was changed after it was signed</source>
<translation>La firma es incorrecta: el paquete se modificó después de firmarse</translation>
</message>
<message>
<source>rows</source>
<translation>filas</translation>
</message>
<message>
<source>The name %1 is not allowed in a bundle</source>
<translation>El nombre %1 no se admite en un paquete</translation>
</message>
<message>
<source>%1 was added after the bundle was signed</source>
<translation>%1 se añadió después de firmarse el paquete</translation>
</message>
<message>
<source>The bundle does not say whether its handsets are ready. Ask the administrator for a new one</source>
<translation>El paquete no indica si sus terminales están listos. Pida uno nuevo al administrador</translation>
</message>
<message>
<source>The manifest's IMEI %1 is not valid, or is listed twice</source>
<translation>El IMEI %1 del manifiesto no es válido o figura dos veces</translation>
</message>
<message>
<source>The signer %1 is no longer trusted here, as after a lost laptop. Ask the administrator for a new bundle</source>
<translation>El firmante %1 ya no es de confianza aquí, como tras perder un portátil. Pida un paquete nuevo al administrador</translation>
</message>
<message>
<source>The signer is not trusted yet. Ask the administrator for their key (`mcxconf keys public`), and if it is the same, run: mcxconf trust %1</source>
<translation>El firmante aún no es de confianza. Pida al administrador su clave (`mcxconf keys public`) y, si coincide, ejecute: mcxconf trust %1</translation>
</message>
<message>
<source>%1 holds something other than the device's MOs</source>
<translation>%1 contiene algo distinto de los MO del dispositivo</translation>
</message>
<message>
<source>IMEI %1 is not in the bundle. Ask the administrator for one that has it</source>
<translation>El IMEI %1 no está en el paquete. Pida al administrador uno que lo incluya</translation>
</message>
<message>
<source>The bundle is pushed as it is. Ask the administrator for a new one</source>
<translation>El paquete se envía tal cual. Pida uno nuevo al administrador</translation>
</message>
<message>
<source>The bundle is older than the last push to %1 UE(s), such as %2, and may undo newer settings</source>
<translation>El paquete es anterior al último envío a %1 UE, como %2, y puede deshacer ajustes más recientes</translation>
</message>
<message>
<source>There is no such user</source>
<translation>No existe ese usuario</translation>
</message>
<message>
<source>Built-in</source>
<translation>Integrado</translation>
</message>
<message>
<source>None</source>
<translation>Ninguno</translation>
</message>
<message>
<source>Another…</source>
<translation>Otro…</translation>
</message>
<message>
<source>Checklist</source>
<translation>Lista de control</translation>
</message>
<message>
<source>%1, bundle of %2</source>
<translation>%1, paquete del %2</translation>
</message>
<message>
<source>%1 of %2 done</source>
<translation>Hechos: %1 de %2</translation>
</message>
<message>
<source>The history cannot be read</source>
<translation>No se puede leer el historial</translation>
</message>
<message>
<source>The server answered in another session</source>
<translation>El servidor ha respondido en otra sesión</translation>
</message>
<message>
<source>The server sent %1 bytes, more than this UE's MaxMsgSize</source>
<translation>El servidor ha enviado %1 bytes, más que el MaxMsgSize de este UE</translation>
</message>
<message>
<source>The server's password is wrong</source>
<translation>La contraseña del servidor es incorrecta</translation>
</message>
<message>
<source>The link was lost, as the fault switch asked</source>
<translation>Se ha perdido el enlace, como pedía la opción de fallo</translation>
</message>
<message>
<source>The server ended the session early</source>
<translation>El servidor ha terminado la sesión antes de tiempo</translation>
</message>
<message>
<source>The server gave no status for the header</source>
<translation>El servidor no ha dado ningún estado para la cabecera</translation>
</message>
<message>
<source>The server refused this UE with %1</source>
<translation>El servidor ha rechazado este UE con %1</translation>
</message>
<message>
<source>The answer would be larger than this UE's MaxMsgSize, and it cannot split it</source>
<translation>La respuesta superaría el MaxMsgSize de este UE, que no puede dividirla</translation>
</message>
<message>
<source>The UE speaks OBEX but offers no OMA DM on this port. Use USB networking or WLAN</source>
<translation>El UE admite OBEX, pero no ofrece OMA DM en este puerto. Use la red por USB o la WLAN</translation>
</message>
<message>
<source>The UE keeps sending empty OBEX packets</source>
<translation>El UE sigue enviando paquetes OBEX vacíos</translation>
</message>
<message>
<source>The UE went silent. Check the cable, and connect it again</source>
<translation>El UE ha dejado de responder. Compruebe el cable y vuelva a conectarlo</translation>
</message>
<message>
<source>Give the server's XCAP root URI with --url, or as root in xcap.toml</source>
<translation>Indique el URI raíz XCAP del servidor con --url, o como root en xcap.toml</translation>
</message>
<message>
<source>The token must be one word</source>
<translation>El token debe ser una sola palabra</translation>
</message>
<message>
<source>This file holds no certificate</source>
<translation>Este archivo no contiene ningún certificado</translation>
</message>
<message>
<source>%1 must be an http or https URL with no password in it</source>
<translation>%1 debe ser una URL http o https sin contraseña</translation>
</message>
<message>
<source>%1 has no TLS. Use https, or give --allow-plain-http</source>
<translation>%1 no usa TLS. Use https o indique --allow-plain-http</translation>
</message>
<message>
<source>The server did not accept the token or password</source>
<translation>El servidor no ha aceptado el token o la contraseña</translation>
</message>
<message>
<source>Cannot talk to %1: %2</source>
<translation>No es posible comunicarse con %1: %2</translation>
</message>
<message>
<source>The server redirects to %1, which is not followed</source>
<translation>El servidor redirige a %1, y esa redirección no se sigue</translation>
</message>
<message>
<source>The server redirects too often</source>
<translation>El servidor redirige demasiadas veces</translation>
</message>
<message>
<source>must be from %1 to %2</source>
<translation>debe estar entre %1 y %2</translation>
</message>
<message>
<source>%1 (default: %2)</source>
<translation>%1 (predeterminado: %2)</translation>
</message>
<message>
<source>must be one of: %1</source>
<translation>debe ser uno de estos valores: %1</translation>
</message>
<message>
<source>Passphrase:</source>
<translation>Frase de contraseña:</translation>
</message>
<message>
<source>Passphrase again:</source>
<translation>Repita la frase de contraseña:</translation>
</message>
<message>
<source>The two passphrases differ</source>
<translation>Las dos frases de contraseña no coinciden</translation>
</message>
<message>
<source>A passphrase is needed. Give it with --passphrase-file, or in MCXCONF_PASSPHRASE</source>
<translation>Se necesita una frase de contraseña. Indíquela con --passphrase-file o en MCXCONF_PASSPHRASE</translation>
</message>
<message>
<source>Cannot write the output</source>
<translation>No se puede escribir la salida</translation>
</message>
<message>
<source>The UE takes messages of %1 bytes, which leaves no room for a command on %2</source>
<translation>El UE admite mensajes de %1 bytes, lo que no deja espacio para un comando sobre %2</translation>
</message>
<message>
<source>The UE sent more than %1 MiB in answer to one step</source>
<translation>El UE ha enviado más de %1 MiB en respuesta a un solo paso</translation>
</message>
<message>
<source>the UE broke off a large value</source>
<translation>el UE interrumpió el envío de un valor grande</translation>
</message>
<message>
<source>the UE announced %1 bytes, and sent %2</source>
<translation>el UE anunció %1 bytes y envió %2</translation>
</message>
<message>
<source>the UE sent no value</source>
<translation>el UE no envió ningún valor</translation>
</message>
<message>
<source>state database</source>
<translation>archivo de base de datos de estado</translation>
</message>
<message>
<source>Another mcxconf is working on this UE</source>
<translation>Otro mcxconf está trabajando con este UE</translation>
</message>
<message>
<source>(absent)</source>
<translation>(ausente)</translation>
</message>
<message>
<source>elements and attributes</source>
<translation>elementos y atributos</translation>
</message>
<message>
<source>There are more errors than the limit of %1. The first: %2</source>
<translation>Se supera el límite de %1 errores. El primero: %2</translation>
</message>
<message>
<source>%1 more findings are not listed, as they are past the limit of %2. None is an error</source>
<translation>No se muestran otras %1 incidencias, porque superan el límite de %2. Ninguna es un error</translation>
</message>
<message>
<source>Documents</source>
<translation>Documentos</translation>
</message>
<message>
<source>Cannot be read</source>
<translation>No se puede leer</translation>
</message>
<message>
<source>Role: %1</source>
<translation>Rol: %1</translation>
</message>
<message>
<source>Choose a document on the left, make one with New, or drop XML files here to import them.</source>
<translation>Elija un documento a la izquierda, cree uno con «Nuevo» o suelte aquí archivos XML para importarlos.</translation>
</message>
<message>
<source>Open a document first</source>
<translation>Abra primero un documento</translation>
</message>
<message>
<source>New…</source>
<translation>Nuevo…</translation>
</message>
<message>
<source>Import…</source>
<translation>Importar…</translation>
</message>
<message>
<source>Import</source>
<translation>Importar</translation>
</message>
<message>
<source>Duplicate…</source>
<translation>Duplicar…</translation>
</message>
<message>
<source>Rename…</source>
<translation>Renombrar…</translation>
</message>
<message>
<source>Delete…</source>
<translation>Eliminar…</translation>
</message>
<message>
<source>Compare…</source>
<translation>Comparar…</translation>
</message>
<message>
<source>Find a field</source>
<translation>Buscar un campo</translation>
</message>
<message>
<source>Search names and values</source>
<translation>Buscar nombres y valores</translation>
</message>
<message>
<source>These documents have changes that are not saved: %1</source>
<translation>Estos documentos tienen cambios sin guardar: %1</translation>
</message>
<message>
<source>Discard</source>
<translation>Descartar</translation>
</message>
<message>
<source>New document</source>
<translation>Nuevo documento</translation>
</message>
<message>
<source>Duplicate</source>
<translation>Duplicar</translation>
</message>
<message>
<source>Rename</source>
<translation>Renombrar</translation>
</message>
<message>
<source>Delete %1? Handsets will no longer get it.</source>
<translation>¿Eliminar %1? Los terminales dejarán de recibirlo.</translation>
</message>
<message>
<source>Delete</source>
<translation>Eliminar</translation>
</message>
<message>
<source>Cannot delete the file</source>
<translation>No se puede eliminar el archivo</translation>
</message>
<message>
<source>Show what would change, and change nothing</source>
<translation>Mostrar qué cambiaría, sin cambiar nada</translation>
</message>
<message>
<source>Make the change although handsets that are ready would no longer be</source>
<translation>Hacer el cambio aunque haya terminales listos que dejarían de estarlo</translation>
</message>
<message>
<source>Checking</source>
<translation>Comprobando</translation>
</message>
<message>
<source>%1 handset(s) would no longer be ready, so nothing was changed. Mend the cause, or add --force</source>
<translation>%1 terminal(es) dejaría(n) de estar listo(s), así que no se ha cambiado nada. Corrija la causa o añada --force</translation>
</message>
<message>
<source>There is nothing to change.</source>
<translation>No hay nada que cambiar.</translation>
</message>
<message>
<source>Nothing was written.</source>
<translation>No se ha escrito nada.</translation>
</message>
<message>
<source>Done. `mcxconf changes` shows who gets what, and `mcxconf undo` takes it back.</source>
<translation>Hecho. `mcxconf changes` muestra quién recibe qué, y `mcxconf undo` lo deshace.</translation>
</message>
<message>
<source>Management object</source>
<translation>Objeto de gestión</translation>
</message>
<message>
<source>What the UE gets</source>
<translation>Lo que recibe el UE</translation>
</message>
<message>
<source>Show the XML</source>
<translation>Mostrar el XML</translation>
</message>
<message>
<source>Close</source>
<translation>Cerrar</translation>
</message>
<message>
<source>Work that was not saved has been recovered.</source>
<translation>Se ha recuperado el trabajo sin guardar.</translation>
</message>
<message>
<source>Another program has changed this file.</source>
<translation>Otro programa ha modificado este archivo.</translation>
</message>
<message>
<source>Keep it</source>
<translation>Conservar</translation>
</message>
<message>
<source>Discard it</source>
<translation>Descartar</translation>
</message>
<message>
<source>Load that version</source>
<translation>Cargar esa versión</translation>
</message>
<message>
<source>Keep mine</source>
<translation>Conservar la mía</translation>
</message>
<message>
<source>The form waits until the XML is mended. Line %1: %2</source>
<translation>El formulario espera a que se corrija el XML. Línea %1: %2</translation>
</message>
<message>
<source>Another program has changed %1. Save over its changes?</source>
<translation>Otro programa ha modificado %1. ¿Guardar y sobrescribir sus cambios?</translation>
</message>
<message>
<source>Save over them</source>
<translation>Sobrescribir</translation>
</message>
<message>
<source>Fix</source>
<translation>Corregir</translation>
</message>
<message>
<source>Fix all</source>
<translation>Corregir todo</translation>
</message>
<message>
<source>The encoding %1 is not known. Save the file as UTF-8</source>
<translation>Se desconoce la codificación %1. Guarde el archivo como UTF-8</translation>
</message>
<message>
<source>The text is not valid %1. Save the file as UTF-8</source>
<translation>El texto no es %1 válido. Guarde el archivo como UTF-8</translation>
</message>
<message>
<source>%1 is not an address and port, such as 192.168.42.1:%2 or [::1]:%2</source>
<translation>%1 no es una dirección con puerto, como 192.168.42.1:%2 o [::1]:%2</translation>
</message>
<message>
<source>Created: %1, replaced: %2, deleted: %3, unchanged: %4</source>
<translation>Creados: %1, reemplazados: %2, eliminados: %3, sin cambios: %4</translation>
</message>
<message>
<source>The same</source>
<translation>Lo mismo</translation>
</message>
<message>
<source>The system's</source>
<translation>Los del sistema</translation>
</message>
<message>
<source>Leave empty to log in with a token</source>
<translation>Déjelo vacío para iniciar sesión con un token</translation>
</message>
<message>
<source>With none, what was pulled before</source>
<translation>Si está vacío: lo que ya se descargó</translation>
</message>
<message>
<source>Change nothing, and show the difference</source>
<translation>No cambiar nada y mostrar la diferencia</translation>
</message>
<message>
<source>Keep the workspace's version</source>
<translation>Conservar la versión del espacio de trabajo</translation>
</message>
<message>
<source>Take the server's version</source>
<translation>Usar la versión del servidor</translation>
</message>
<message>
<source>CMS address</source>
<translation>Dirección del CMS</translation>
</message>
<message>
<source>GMS address</source>
<translation>Dirección del GMS</translation>
</message>
<message>
<source>Digest user</source>
<translation>Usuario Digest</translation>
</message>
<message>
<source>Token or password</source>
<translation>Token o contraseña</translation>
</message>
<message>
<source>Users</source>
<translation>Usuarios</translation>
</message>
<message>
<source>If both sides changed</source>
<translation>Si hay cambios en ambos lados</translation>
</message>
<message>
<source>Pull</source>
<translation>Descargar</translation>
</message>
<message>
<source>Publish</source>
<translation>Publicar</translation>
</message>
<message>
<source>Pulling</source>
<translation>Descargando</translation>
</message>
<message>
<source>Publishing</source>
<translation>Publicando</translation>
</message>
<message>
<source>Created</source>
<translation>Creado</translation>
</message>
<message>
<source>Replaced</source>
<translation>Reemplazado</translation>
</message>
<message>
<source>Deleted</source>
<translation>Eliminado</translation>
</message>
<message>
<source>Export a bundle</source>
<translation>Exportar un paquete</translation>
</message>
<message>
<source>Export</source>
<translation>Exportar</translation>
</message>
<message>
<source>Compared with what was last pushed</source>
<translation>Comparado con el último envío</translation>
</message>
<message>
<source>Compared with %1</source>
<translation>Comparado con %1</translation>
</message>
<message>
<source>Compare with another bundle…</source>
<translation>Comparar con otro paquete…</translation>
</message>
<message>
<source>For a technician</source>
<translation>Para un técnico</translation>
</message>
<message>
<source>With the handsets' accounts, under a passphrase.</source>
<translation>Con las cuentas de los terminales, protegido por una frase de contraseña.</translation>
</message>
<message>
<source>For a flashing line</source>
<translation>Para una línea de programación</translation>
</message>
<message>
<source>Only the settings. It needs a passphrase only if they hold a secret.</source>
<translation>Solo los ajustes. Necesita una frase de contraseña solo si contienen un secreto.</translation>
</message>
<message>
<source>Link</source>
<translation>Enlace</translation>
</message>
<message>
<source>USB serial</source>
<translation>Serie USB</translation>
</message>
<message>
<source>WLAN or USB tether</source>
<translation>WLAN o anclaje de red USB</translation>
</message>
<message>
<source>Laptop's address</source>
<translation>Dirección del portátil</translation>
</message>
<message>
<source>Passphrase</source>
<translation>Frase de contraseña</translation>
</message>
<message>
<source>Passphrase again</source>
<translation>Repetir la frase</translation>
</message>
<message>
<source>One file for each handset</source>
<translation>Un archivo por terminal</translation>
</message>
<message>
<source>WBXML in place of XML</source>
<translation>WBXML en lugar de XML</translation>
</message>
<message>
<source>Which handsets</source>
<translation>Qué terminales</translation>
</message>
<message>
<source>Role</source>
<translation>Rol</translation>
</message>
<message>
<source>All</source>
<translation>Todos</translation>
</message>
<message>
<source>Model</source>
<translation>Modelo</translation>
</message>
<message>
<source>Only the selected ones (%1)</source>
<translation>Solo los seleccionados (%1)</translation>
</message>
<message>
<source>Only those that change</source>
<translation>Solo los que cambian</translation>
</message>
<message>
<source>Leave out those that are not ready</source>
<translation>Omitir los que no están listos</translation>
</message>
<message>
<source>Open a bundle</source>
<translation>Abrir un paquete</translation>
</message>
<message>
<source>No handset would change</source>
<translation>Ningún terminal cambiaría</translation>
</message>
<message>
<source>Handsets that would change: %1</source>
<translation>Terminales que cambiarían: %1</translation>
</message>
<message>
<source>The two passphrases differ.</source>
<translation>Las dos frases de contraseña no coinciden.</translation>
</message>
<message>
<source>A technician's bundle needs a passphrase, since it opens the handsets.</source>
<translation>El paquete de un técnico necesita una frase de contraseña, ya que da acceso a los terminales.</translation>
</message>
<message>
<source>Give the address that the technician's laptop has on that network.</source>
<translation>Indique la dirección que tiene el portátil del técnico en esa red.</translation>
</message>
<message>
<source>Exporting</source>
<translation>Exportando</translation>
</message>
<message>
<source>Wrote %1, for %2 handset(s).</source>
<translation>Se ha escrito %1, para %2 terminal(es).</translation>
</message>
<message>
<source>Send the signer's key, and any passphrase, by another way than the bundle:</source>
<translation>Envíe la clave del firmante, y la frase de contraseña si la hay, por una vía distinta de la del paquete:</translation>
</message>
<message>
<source>Not ready, and must not be issued: %1</source>
<translation>No listos, no deben entregarse: %1</translation>
</message>
<message>
<source>Suspended, and must not be issued: %1</source>
<translation>Suspendidos, no deben entregarse: %1</translation>
</message>
<message>
<source>Left out as spare: %1</source>
<translation>Omitidos por ser de reserva: %1</translation>
</message>
<message>
<source>Unset %1</source>
<translation>Dejar %1 sin definir</translation>
</message>
<message>
<source>Fill from a column of the fleet</source>
<translation>Rellenar desde una columna de la flota</translation>
</message>
<message>
<source>The fleet has no column %1</source>
<translation>La flota no tiene la columna %1</translation>
</message>
<message>
<source>The column %1 is empty</source>
<translation>La columna %1 está vacía</translation>
</message>
<message>
<source>The column %1 holds a control character, which XML cannot carry</source>
<translation>La columna %1 contiene un carácter de control, que XML no admite</translation>
</message>
<message>
<source>Show or hide the findings</source>
<translation>Mostrar u ocultar las incidencias</translation>
</message>
<message>
<source>Rewrite this document's dialects to the standard form</source>
<translation>Reescribir los dialectos de este documento en la forma estándar</translation>
</message>
<message>
<source>This document</source>
<translation>Este documento</translation>
</message>
<message>
<source>Only errors</source>
<translation>Solo errores</translation>
</message>
<message>
<source>No findings.</source>
<translation>Sin incidencias.</translation>
</message>
<message>
<source>Errors: %1, warnings: %2, advice: %3</source>
<translation>Errores: %1, advertencias: %2, consejos: %3</translation>
</message>
<message>
<source>Only the first %1 are listed</source>
<translation>Solo se muestran las primeras %1</translation>
</message>
<message>
<source>The second IMEI of %1 is %2, which also stands for the handset %3. Correct one of them</source>
<translation>El segundo IMEI de %1 es %2, que también designa al terminal %3. Corrija uno de los dos</translation>
</message>
<message>
<source>Readiness</source>
<translation>Preparación</translation>
</message>
<message>
<source>Emergency</source>
<translation>Emergencia</translation>
</message>
<message>
<source>Handset</source>
<translation>Terminal</translation>
</message>
<message>
<source>%1 added, %2 changed, %3 removed, %4 unchanged</source>
<translation>Añadidos: %1, modificados: %2, eliminados: %3, sin cambios: %4</translation>
</message>
<message>
<source>Which of these work: the emergency call, the emergency alert, the imminent-peril call, and the private emergency call.</source>
<translation>Cuáles funcionan: la llamada de emergencia, la alerta de emergencia, la llamada de peligro inminente y la llamada privada de emergencia.</translation>
</message>
<message>
<source>Copy</source>
<translation>Copiar</translation>
</message>
<message>
<source>More</source>
<translation>Más</translation>
</message>
<message>
<source>Add a spare handset…</source>
<translation>Añadir terminal de reserva…</translation>
</message>
<message>
<source>Add a column…</source>
<translation>Añadir columna…</translation>
</message>
<message>
<source>Change or move…</source>
<translation>Cambiar o mover…</translation>
</message>
<message>
<source>Documents…</source>
<translation>Documentos…</translation>
</message>
<message>
<source>Replace handset…</source>
<translation>Sustituir terminal…</translation>
</message>
<message>
<source>Retire…</source>
<translation>Dar de baja…</translation>
</message>
<message>
<source>Only those whom the problem reaches are shown.</source>
<translation>Solo se muestran los afectados por el problema.</translation>
</message>
<message>
<source>Show everyone</source>
<translation>Mostrar todos</translation>
</message>
<message>
<source>The fleet is empty. Import a spreadsheet, or add a person.</source>
<translation>La flota está vacía. Importe una hoja de cálculo o añada una persona.</translation>
</message>
<message>
<source>%1 of %2 handsets. Changes are saved at once.</source>
<translation>%1 de %2 terminales. Los cambios se guardan al instante.</translation>
</message>
<message>
<source>Call</source>
<translation>Llamada</translation>
</message>
<message>
<source>Alert</source>
<translation>Alerta</translation>
</message>
<message>
<source>Peril</source>
<translation>Peligro</translation>
</message>
<message>
<source>Private</source>
<translation>Privada</translation>
</message>
<message>
<source>Change %1</source>
<translation>Cambiar %1</translation>
</message>
<message>
<source>The column's name, such as station or call_sign:</source>
<translation>El nombre de la columna, como station o call_sign:</translation>
</message>
<message>
<source>Add %1</source>
<translation>Añadir %1</translation>
</message>
<message>
<source>This is not a workspace: it has no workspace.toml. Name one with -w, or make one with `mcxconf init`</source>
<translation>Esto no es un espacio de trabajo: no tiene workspace.toml. Indique uno con -w o créelo con `mcxconf init`</translation>
</message>
<message>
<source>workspace</source>
<translation>espacio de trabajo</translation>
</message>
<message>
<source>must be printable ASCII without space or = &amp; * +</source>
<translation>debe ser ASCII imprimible, sin espacios ni = &amp; * +</translation>
</message>
<message>
<source>needs workspace format 2. Take it out, run `mcxconf upgrade`, and put it back</source>
<translation>necesita el formato 2 del espacio de trabajo. Quítelo, ejecute `mcxconf upgrade` y vuelva a ponerlo</translation>
</message>
<message>
<source>[handsets] takes effect only in workspace format 2, after `mcxconf upgrade`</source>
<translation>[handsets] solo tiene efecto en el formato 2 del espacio de trabajo, tras `mcxconf upgrade`</translation>
</message>
<message>
<source>This file exists already. Choose a new or empty folder for the workspace</source>
<translation>Este archivo ya existe. Elija una carpeta nueva o vacía para el espacio de trabajo</translation>
</message>
<message>
<source>Sections</source>
<translation>Secciones</translation>
</message>
<message>
<source>Other content</source>
<translation>Otro contenido</translation>
</message>
<message>
<source>Select a field to see its help.</source>
<translation>Seleccione un campo para ver su ayuda.</translation>
</message>
<message>
<source>%1: %2</source>
<translation>%1: %2</translation>
</message>
<message>
<source>No role</source>
<translation>Sin rol</translation>
</message>
<message>
<source>Person</source>
<translation>Persona</translation>
</message>
<message>
<source>Talk groups: %1</source>
<translation>Grupos de conversación: %1</translation>
</message>
<message>
<source>%1 (%2 of %3)</source>
<translation>%1 (%2 de %3)</translation>
</message>
<message>
<source>This group has no document of its own here.</source>
<translation>Este grupo no tiene aquí un documento propio.</translation>
</message>
<message>
<source>Print…</source>
<translation>Imprimir…</translation>
</message>
<message>
<source>Save as CSV…</source>
<translation>Guardar como CSV…</translation>
</message>
<message>
<source>There is nothing to show until the workspace has a talk group and a role.</source>
<translation>No hay nada que mostrar hasta que el espacio de trabajo tenga un grupo de conversación y un rol.</translation>
</message>
<message>
<source>Click a cell to change it, a role to see its people, or a group to rename or remove it. 3/8 means that three of the role's eight have it.</source>
<translation>Haga clic en una celda para cambiarla, en un rol para ver a sus personas, o en un grupo para renombrarlo o eliminarlo. 3/8 significa que lo tienen tres de las ocho personas del rol.</translation>
</message>
<message>
<source>%1: for none of them</source>
<translation>%1: para ninguno</translation>
</message>
<message>
<source>Rename the group…</source>
<translation>Renombrar el grupo…</translation>
</message>
<message>
<source>The group's settings</source>
<translation>Ajustes del grupo</translation>
</message>
<message>
<source>Remove the group…</source>
<translation>Eliminar el grupo…</translation>
</message>
<message>
<source>Hide the role's people</source>
<translation>Ocultar las personas del rol</translation>
</message>
<message>
<source>Show the role's people</source>
<translation>Mostrar las personas del rol</translation>
</message>
<message>
<source>Remove the role…</source>
<translation>Eliminar el rol…</translation>
</message>
<message>
<source>%1 for %2: %3</source>
<translation>%1 para %2: %3</translation>
</message>
<message>
<source>%1 for %2: no longer %3</source>
<translation>%1 para %2: deja de ser %3</translation>
</message>
<message>
<source>The map could not be printed</source>
<translation>No se pudo imprimir el mapa</translation>
</message>
<message>
<source>This bootstrap message holds no account</source>
<translation>Este mensaje de bootstrap no contiene ninguna cuenta</translation>
</message>
<message>
<source>A UE called, and left before TLS was set up.</source>
<translation>Un UE llamó y se desconectó antes de establecerse TLS.</translation>
</message>
<message>
<source>Outcome</source>
<translation>Resultado</translation>
</message>
<message>
<source>Time</source>
<translation>Hora</translation>
</message>
<message>
<source>Action</source>
<translation>Acción</translation>
</message>
<message>
<source>User</source>
<translation>Usuario</translation>
</message>
<message>
<source>By</source>
<translation>Por</translation>
</message>
<message>
<source>Detail</source>
<translation>Detalle</translation>
</message>
<message>
<source>Each session with a handset will be listed here.</source>
<translation>Aquí aparecerá cada sesión con un terminal.</translation>
</message>
<message>
<source>Put back what it held before this</source>
<translation>Reponer lo que contenía antes</translation>
</message>
<message>
<source>Export…</source>
<translation>Exportar…</translation>
</message>
<message>
<source>Push</source>
<translation>Enviar</translation>
</message>
<message>
<source>Preview</source>
<translation>Vista previa</translation>
</message>
<message>
<source>Read</source>
<translation>Leer</translation>
</message>
<message>
<source>Restore</source>
<translation>Restaurar</translation>
</message>
<message>
<source>Clear</source>
<translation>Borrar</translation>
</message>
<message>
<source>Probe</source>
<translation>Sondear</translation>
</message>
<message>
<source>Practice</source>
<translation>Práctica</translation>
</message>
<message>
<source>Save as .json for the administrator, or as .csv</source>
<translation>Guardar como .json para el administrador, o como .csv</translation>
</message>
<message>
<source>%1 of %2 entries were new</source>
<translation>%1 de %2 entradas eran nuevas</translation>
</message>
<message>
<source>Cannot listen on %1 (%2). `mcxconf ports` lists this computer's addresses; if the port is in use, stop the other program</source>
<translation>No se puede escuchar en %1 (%2). `mcxconf ports` muestra las direcciones de este equipo; si el puerto está en uso, detenga el otro programa</translation>
</message>
<message>
<source>The IMEI is empty</source>
<translation>El IMEI está vacío</translation>
</message>
<message>
<source>A spreadsheet has rounded the IMEI to %1, and its last digits are lost. Format the column as text and enter the IMEI again</source>
<translation>Una hoja de cálculo ha redondeado el IMEI a %1 y se han perdido sus últimos dígitos. Dé formato de texto a la columna y vuelva a introducir el IMEI</translation>
</message>
<message>
<source>%1 is not an IMEI, which has 14 or 15 digits, or 16 as an IMEISV</source>
<translation>%1 no es un IMEI, que tiene 14 o 15 dígitos, o 16 si es un IMEISV</translation>
</message>
<message>
<source>%1 may be the IMEI 0%1 without its leading zero, or another IMEI without its check digit. Write all 15 digits</source>
<translation>%1 puede ser el IMEI 0%1 sin el cero inicial, u otro IMEI sin el dígito de control. Escriba los 15 dígitos</translation>
</message>
<message>
<source>Say what each column holds. A new handset needs imei, and user for the identity. A column with no name is left out.</source>
<translation>Indique qué contiene cada columna. Un terminal nuevo necesita imei y, para la identidad, user. Una columna sin nombre se omite.</translation>
</message>
<message>
<source>Make identities of plain names, such as sip:name@%1</source>
<translation>Completar los nombres simples como identidades, por ejemplo sip:name@%1</translation>
</message>
<message>
<source>Import people</source>
<translation>Importar personas</translation>
</message>
<message>
<source>Nothing can be imported until these errors are mended.</source>
<translation>No se puede importar nada hasta que se corrijan estos errores.</translation>
</message>
<message>
<source>Removed</source>
<translation>Quitado</translation>
</message>
<message>
<source>Changed</source>
<translation>Modificado</translation>
</message>
<message>
<source>Added</source>
<translation>Añadido</translation>
</message>
<message>
<source>and %1 more</source>
<translation>y %1 más</translation>
</message>
<message>
<source>No longer ready: %1</source>
<translation>Ya no están listos: %1</translation>
</message>
<message>
<source>Importing</source>
<translation>Importando</translation>
</message>
<message>
<source>Pick from the workspace</source>
<translation>Elegir del espacio de trabajo</translation>
</message>
<message>
<source>Empty</source>
<translation>Vacío</translation>
</message>
<message>
<source>IMEI %1 has no snapshot %2. `mcxconf history --snapshots` lists them</source>
<translation>El IMEI %1 no tiene la instantánea %2. `mcxconf history --snapshots` las muestra</translation>
</message>
<message>
<source>record of keys</source>
<translation>registro de claves</translation>
</message>
<message>
<source>must be from 0 to %1</source>
<translation>debe estar entre 0 y %1</translation>
</message>
<message>
<source>The keys on this computer have been retired. Restore the newest backup with `mcxconf keys restore`</source>
<translation>Las claves de este equipo se han retirado. Restaure la copia de seguridad más reciente con `mcxconf keys restore`</translation>
</message>
<message>
<source>The bundle holds no certificate for TLS. Ask the administrator for one with accounts for an https URL, or listen with --cert or --allow-plain-http</source>
<translation>El paquete no contiene ningún certificado para TLS. Pida al administrador uno con cuentas para una URL https, o escuche con --cert o --allow-plain-http</translation>
</message>
<message>
<source>The CA can now also vouch for %1. A UE that calls there needs the CA certificate again, from `mcxconf account --format ca`</source>
<translation>Ahora la CA también puede certificar %1. Un UE que llame allí necesita de nuevo el certificado de CA, de `mcxconf account --format ca`</translation>
</message>
<message>
<source>key file</source>
<translation>archivo de claves</translation>
</message>
<message>
<source>The keys are damaged. Put a backup in their place with `mcxconf keys restore`</source>
<translation>Las claves están dañadas. Sustitúyalas por una copia de seguridad con `mcxconf keys restore`</translation>
</message>
<message>
<source>A push replaces a handset's old account, which works until then. When all are current, retire the old accounts.</source>
<translation>Un envío sustituye la cuenta antigua de un terminal, que funciona hasta entonces. Cuando todos estén al día, retire las cuentas antiguas.</translation>
</message>
<message>
<source>New account</source>
<translation>Nueva cuenta</translation>
</message>
<message>
<source>Give this handset a new account?</source>
<translation>¿Asignar una cuenta nueva a este terminal?</translation>
</message>
<message>
<source>End its account</source>
<translation>Cancelar su cuenta</translation>
</message>
<message>
<source>End this handset's account, as lost? This cannot be undone.</source>
<translation>¿Cancelar la cuenta de este terminal, por pérdida? No se puede deshacer.</translation>
</message>
<message>
<source>Bundles that were exported before still admit it: give the technicians new ones.</source>
<translation>Los paquetes exportados antes aún lo admiten: entregue otros nuevos a los técnicos.</translation>
</message>
<message>
<source>New accounts for all handsets…</source>
<translation>Nuevas cuentas para todos los terminales…</translation>
</message>
<message>
<source>The workspace has a newer key than this computer. Retire it as lost, and give every handset a new account? Those that use it must then get theirs by hand.</source>
<translation>El espacio de trabajo tiene una clave más reciente que este equipo. ¿Retirarla por pérdida y asignar una cuenta nueva a cada terminal? Los que la usan deberán recibir la suya a mano.</translation>
</message>
<message>
<source>Give every handset a new account?</source>
<translation>¿Asignar una cuenta nueva a cada terminal?</translation>
</message>
<message>
<source>Retire the old accounts…</source>
<translation>Retirar las cuentas antiguas…</translation>
</message>
<message>
<source>New key for signing bundles…</source>
<translation>Nueva clave para firmar paquetes…</translation>
</message>
<message>
<source>Replace the key that signs bundles?</source>
<translation>¿Sustituir la clave que firma los paquetes?</translation>
</message>
<message>
<source>Export the bundles again. Each technician must remove the old signer under File, Trusted signers, and trust the new one.</source>
<translation>Exporte de nuevo los paquetes. Cada técnico debe quitar el firmante antiguo en Archivo, Firmantes de confianza, y confiar en el nuevo.</translation>
</message>
<message>
<source>New certificate authority…</source>
<translation>Nueva autoridad de certificación…</translation>
</message>
<message>
<source>Replace the certificate authority?</source>
<translation>¿Sustituir la autoridad de certificación?</translation>
</message>
<message>
<source>Each handset needs the new CA certificate, from its account. Until then it can be reached only by USB serial.</source>
<translation>Cada terminal necesita el nuevo certificado de CA, de su cuenta. Hasta entonces solo es accesible por serie USB.</translation>
</message>
<message>
<source>Signer's key</source>
<translation>Clave del firmante</translation>
</message>
<message>
<source>For all</source>
<translation>Para todos</translation>
</message>
<message>
<source>Back up the keys…</source>
<translation>Crear copia de seguridad de las claves…</translation>
</message>
<message>
<source>Restore the keys…</source>
<translation>Restaurar las claves…</translation>
</message>
<message>
<source>Keys and accounts</source>
<translation>Claves y cuentas</translation>
</message>
<message>
<source>Go on</source>
<translation>Continuar</translation>
</message>
<message>
<source>Back the keys up again.</source>
<translation>Haga otra copia de seguridad de las claves.</translation>
</message>
<message>
<source>Admit only each handset's newest account from now on?</source>
<translation>¿Admitir desde ahora solo la cuenta más reciente de cada terminal?</translation>
</message>
<message>
<source>Only the newest key works now. Back the keys up again, and commit key-ids.toml.</source>
<translation>Ahora solo funciona la clave más reciente. Haga otra copia de seguridad de las claves y haga commit de key-ids.toml.</translation>
</message>
<message>
<source>Restore the keys</source>
<translation>Restaurar las claves</translation>
</message>
<message>
<source>Backup</source>
<translation>Copia de seguridad</translation>
</message>
<message>
<source>Restore all the same</source>
<translation>Restaurar de todos modos</translation>
</message>
<message>
<source>Also take another workspace's backup, and admit retired accounts again</source>
<translation>Aceptar también la copia de otro espacio de trabajo y volver a admitir cuentas retiradas</translation>
</message>
<message>
<source>The keys are restored.</source>
<translation>Se han restaurado las claves.</translation>
</message>
<message>
<source>(ambiguous, so not guessed: %1)</source>
<translation>(ambiguo, así que no se ha deducido: %1)</translation>
</message>
<message>
<source> or </source>
<translation> o </translation>
</message>
<message>
<source>(the DDF allows only Get, so it is not written)</source>
<translation>(el DDF solo permite Get, así que no se escribe)</translation>
</message>
<message>
<source>(stays %1: %2)</source>
<translation>(sigue siendo %1: %2)</translation>
</message>
<message>
<source>Port</source>
<translation>Puerto</translation>
</message>
<message>
<source>Only for a handset that has no TLS. Others on the network can then read its settings.</source>
<translation>Solo para un terminal sin TLS. Otros podrán leer sus ajustes en la red.</translation>
</message>
<message>
<source>Plug a handset in.</source>
<translation>Conecte un terminal.</translation>
</message>
<message>
<source>Handsets are to call:</source>
<translation>Los terminales deben llamar a:</translation>
</message>
<message>
<source>Stop</source>
<translation>Detener</translation>
</message>
<message>
<source>Start</source>
<translation>Iniciar</translation>
</message>
<message>
<source>Remove</source>
<translation>Quitar</translation>
</message>
<message>
<source>Move up</source>
<translation>Subir</translation>
</message>
<message>
<source>Move down</source>
<translation>Bajar</translation>
</message>
<message>
<source>Add rows from a spreadsheet</source>
<translation>Añadir filas desde una hoja de cálculo</translation>
</message>
<message>
<source>Add</source>
<translation>Añadir</translation>
</message>
<message>
<source>Filter</source>
<translation>Filtrar</translation>
</message>
<message>
<source>Paste</source>
<translation>Pegar</translation>
</message>
<message>
<source>Unset</source>
<translation>Dejar sin definir</translation>
</message>
<message>
<source>Add to %1</source>
<translation>Añadir a %1</translation>
</message>
<message>
<source>Remove from %1</source>
<translation>Quitar de %1</translation>
</message>
<message>
<source>Reorder %1</source>
<translation>Reordenar %1</translation>
</message>
<message>
<source>Nothing was pasted: clear the filter first, since it hides rows that would be written</source>
<translation>No se ha pegado nada: borre primero el filtro, ya que oculta filas en las que se escribiría</translation>
</message>
<message>
<source>Nothing was pasted: row %1 has more cells than the table has columns</source>
<translation>No se ha pegado nada: la fila %1 tiene más celdas que columnas tiene la tabla</translation>
</message>
<message>
<source>%1 of %2</source>
<translation>%1 de %2</translation>
</message>
<message>
<source>Where to listen. The port is %1 if left out, and 0 picks a free one</source>
<translation>Dónde escuchar. Si se omite el puerto, es el %1; con 0 se elige uno libre</translation>
</message>
<message>
<source>Do without TLS also beyond loopback</source>
<translation>Prescindir de TLS también fuera de loopback</translation>
</message>
<message>
<source>Use TLS also on loopback</source>
<translation>Usar TLS también en loopback</translation>
</message>
<message>
<source>Your own server certificate, as PEM</source>
<translation>Su propio certificado de servidor, como PEM</translation>
</message>
<message>
<source>Its private key, if that is in another file</source>
<translation>La clave privada del certificado, si está en otro archivo</translation>
</message>
<message>
<source>A name to put into the certificate that mcxconf makes</source>
<translation>Un nombre que incluir en el certificado que crea mcxconf</translation>
</message>
<message>
<source>Toolbar</source>
<translation>Barra de herramientas</translation>
</message>
<message>
<source>Serving by XCAP</source>
<translation>Sirviendo por XCAP</translation>
</message>
<message>
<source>%1 of %2 handsets ready</source>
<translation>%1 de %2 terminales listos</translation>
</message>
<message>
<source>as saved</source>
<translation>según lo guardado</translation>
</message>
<message>
<source>These files are no documents that mcxconf knows, and were left out.</source>
<translation>Estos archivos no son documentos que mcxconf conozca, y se han omitido.</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Archivo</translation>
</message>
<message>
<source>Set up a new service…</source>
<translation>Configurar un servicio nuevo…</translation>
</message>
<message>
<source>From a few questions, a vendor's files, or an online server.</source>
<translation>A partir de unas preguntas, de los archivos de un fabricante o de un servidor en línea.</translation>
</message>
<message>
<source>Open a workspace…</source>
<translation>Abrir un espacio de trabajo…</translation>
</message>
<message>
<source>A folder with documents and a fleet.</source>
<translation>Una carpeta con documentos y una flota.</translation>
</message>
<message>
<source>Open a bundle or a file…</source>
<translation>Abrir un paquete o archivo…</translation>
</message>
<message>
<source>A bundle from your administrator to push from, or one XML file.</source>
<translation>Un paquete de su administrador desde el que enviar, o un archivo XML.</translation>
</message>
<message>
<source>Try the example</source>
<translation>Probar el ejemplo</translation>
</message>
<message>
<source>A small fire service, with a pretend handset to push to.</source>
<translation>Un pequeño servicio de bomberos, con un terminal simulado al que enviar.</translation>
</message>
<message>
<source>Recent</source>
<translation>Recientes</translation>
</message>
<message>
<source>Compare two bundles…</source>
<translation>Comparar dos paquetes…</translation>
</message>
<message>
<source>Trusted signers…</source>
<translation>Firmantes de confianza…</translation>
</message>
<message>
<source>Quit</source>
<translation>Salir</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Edición</translation>
</message>
<message>
<source>Undo</source>
<translation>Deshacer</translation>
</message>
<message>
<source>Redo</source>
<translation>Rehacer</translation>
</message>
<message>
<source>&amp;Workspace</source>
<translation>Espacio de &amp;trabajo</translation>
</message>
<message>
<source>&amp;Document</source>
<translation>&amp;Documento</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Ver</translation>
</message>
<message>
<source>Technical details</source>
<translation>Detalles técnicos</translation>
</message>
<message>
<source>Colours</source>
<translation>Colores</translation>
</message>
<message>
<source>As the system</source>
<translation>Como el sistema</translation>
</message>
<message>
<source>Light</source>
<translation>Claro</translation>
</message>
<message>
<source>Dark</source>
<translation>Oscuro</translation>
</message>
<message>
<source>%1 (model-translated)</source>
<translation>%1 (traducido por un modelo de IA)</translation>
</message>
<message>
<source>Language</source>
<translation>Idioma</translation>
</message>
<message>
<source>The window starts anew in the other language, which stops the link.</source>
<translation>La ventana se reinicia en el otro idioma, lo que detiene el enlace.</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>A&amp;yuda</translation>
</message>
<message>
<source>Manual</source>
<translation>Manual</translation>
</message>
<message>
<source>About mcxconf</source>
<translation>Acerca de mcxconf</translation>
</message>
<message>
<source>The layout of the settings follows the text of TS 24.483 V18.2.0, not 3GPP's DDF files, and no real MC handset has been tried.</source>
<translation>La estructura de los ajustes sigue el texto de TS 24.483 V18.2.0, no los archivos DDF del 3GPP, y no se ha probado ningún terminal MC real.</translation>
</message>
<message>
<source>There are %1 %2 for %3 %4, so it is not clear which belong together. Give each the same index attribute as its partner</source>
<translation>Hay %1 %2 para %3 %4, así que no está claro cómo se emparejan. Dé a cada uno el mismo atributo index que a su pareja</translation>
</message>
<message>
<source>The list has no entry for it to serve.</source>
<translation>La lista no tiene ninguna entrada a la que aplicarlo.</translation>
</message>
<message>
<source>No %1 has the index of this %2, so it becomes an entry of its own</source>
<translation>Ningún %1 tiene el índice de este %2, así que este pasa a ser una entrada aparte</translation>
</message>
<message>
<source>An index is repeated, so this %2 goes to the %1 at its position, which has another index</source>
<translation>Hay un índice repetido, así que este %2 se asigna al %1 de su misma posición, que tiene otro índice</translation>
</message>
<message>
<source>The MO holds only the value of the device's own user.</source>
<translation>El MO solo contiene el valor del usuario del propio dispositivo.</translation>
</message>
<message>
<source>This rule has a condition that is not known, so it applies to nobody and grants nothing</source>
<translation>Esta regla tiene una condición desconocida, así que no se aplica a nadie ni concede nada</translation>
</message>
<message>
<source>This rule has a faulty condition, so it applies to nobody and grants nothing</source>
<translation>Esta regla tiene una condición errónea, así que no se aplica a nadie ni concede nada</translation>
</message>
<message>
<source>The conditions of its rule do not match the user.</source>
<translation>El usuario no cumple las condiciones de su regla.</translation>
</message>
<message>
<source>No rule that applies grants these, so the handset will lack them: %1</source>
<translation>Ninguna regla aplicable concede estos permisos, así que faltarán en el terminal: %1</translation>
</message>
<message>
<source>The profile is a default for another user.</source>
<translation>El perfil es el predeterminado de otro usuario.</translation>
</message>
<message>
<source>TS 24.483 has no leaf for it, so it is only left out of Ext</source>
<translation>TS 24.483 no tiene ninguna hoja para este valor, así que solo se omite de Ext</translation>
</message>
<message>
<source>The leaf %1 says no by being absent.</source>
<translation>La ausencia de la hoja %1 significa «no».</translation>
</message>
<message>
<source>The leaf %1 holds one value, and takes the first.</source>
<translation>La hoja %1 admite un solo valor y toma el primero.</translation>
</message>
<message>
<source>The entry has a value of its own.</source>
<translation>La entrada tiene un valor propio.</translation>
</message>
<message>
<source>%1 holds a placeholder, which only a device's row in the fleet can fill. Convert with --device</source>
<translation>%1 contiene un marcador de posición, que solo puede rellenarse con la fila de un dispositivo de la flota. Convierta con --device</translation>
</message>
<message>
<source>%1 would go to the leaf %2, which already has another value</source>
<translation>%1 iría a la hoja %2, que ya tiene otro valor</translation>
</message>
<message>
<source>Save as…</source>
<translation>Guardar como…</translation>
</message>
<message>
<source>device model</source>
<translation>modelo de dispositivo</translation>
</message>
<message>
<source>puts %1 inside %2</source>
<translation>coloca %1 dentro de %2</translation>
</message>
<message>
<source>A device model: its file, its name in the workspace, or release-14</source>
<translation>Un modelo de dispositivo: su archivo, su nombre en el espacio de trabajo o release-14</translation>
</message>
<message>
<source>Edit…</source>
<translation>Editar…</translation>
</message>
<message>
<source>The built-in layout follows the text of TS 24.483 V18.2.0, and no real MC handset has been tried. A model fits it to one kind of handset. Pick it for those handsets under People and handsets.</source>
<translation>La estructura integrada sigue el texto de TS 24.483 V18.2.0, y no se ha probado ningún terminal MC real. Un modelo la adapta a un tipo de terminal. Elíjalo para esos terminales en Personas y terminales.</translation>
</message>
<message>
<source>Import DDF files…</source>
<translation>Importar archivos DDF…</translation>
</message>
<message>
<source>Probe a handset…</source>
<translation>Sondear un terminal…</translation>
</message>
<message>
<source>Device models</source>
<translation>Modelos de dispositivo</translation>
</message>
<message>
<source>For handsets with no model</source>
<translation>Para terminales sin modelo</translation>
</message>
<message>
<source>No model was written</source>
<translation>No se ha escrito ningún modelo</translation>
</message>
<message>
<source>Wrote %1</source>
<translation>Se ha escrito %1</translation>
</message>
<message>
<source>attribute %1</source>
<translation>atributo %1</translation>
</message>
<message>
<source>Ready</source>
<translation>Listo</translation>
</message>
<message>
<source>Their settings would let them do their job</source>
<translation>Sus ajustes les permitirían cumplir su función</translation>
</message>
<message>
<source>Current</source>
<translation>Al día</translation>
</message>
<message>
<source>Ready, and known to hold those settings</source>
<translation>Listos, y consta que tienen esos ajustes</translation>
</message>
<message>
<source>Due</source>
<translation>Pendientes</translation>
</message>
<message>
<source>Ready, and waiting for those settings</source>
<translation>Listos, y a la espera de esos ajustes</translation>
</message>
<message>
<source>Next step</source>
<translation>Siguiente paso</translation>
</message>
<message>
<source>Mend the problems below. Until then, those handsets are not to be issued.</source>
<translation>Corrija los problemas de abajo. Hasta entonces, esos terminales no deben entregarse.</translation>
</message>
<message>
<source>Mend the problems below.</source>
<translation>Corrija los problemas de abajo.</translation>
</message>
<message>
<source>The workspace has no documents yet. Make them, import them, or pull them from your online CMS.</source>
<translation>El espacio de trabajo aún no tiene documentos. Créelos, impórtelos o descárguelos de su CMS en línea.</translation>
</message>
<message>
<source>Nobody has a handset yet. Import a spreadsheet with their names, identities, roles and IMEIs.</source>
<translation>Nadie tiene terminal todavía. Importe una hoja de cálculo con sus nombres, identidades, roles e IMEI.</translation>
</message>
<message>
<source>Bring the settings to the handsets that are due: push from this computer, or export a bundle.</source>
<translation>Lleve los ajustes a los terminales pendientes: envíelos desde este equipo o exporte un paquete.</translation>
</message>
<message>
<source>None. Every handset in service is ready, and holds its settings.</source>
<translation>Ninguno. Todos los terminales en servicio están listos y tienen sus ajustes.</translation>
</message>
<message>
<source>Go to the setting</source>
<translation>Ir al ajuste</translation>
</message>
<message>
<source>Show</source>
<translation>Mostrar</translation>
</message>
<message>
<source>Change the person…</source>
<translation>Editar la persona…</translation>
</message>
<message>
<source>Show them</source>
<translation>Mostrarlos</translation>
</message>
<message>
<source>Accept…</source>
<translation>Aceptar…</translation>
</message>
<message>
<source>Workspace settings</source>
<translation>Ajustes del espacio de trabajo</translation>
</message>
<message>
<source>More problems: %1</source>
<translation>Más problemas: %1</translation>
</message>
<message>
<source>They are listed under the documents.</source>
<translation>Aparecen debajo de los documentos.</translation>
</message>
<message>
<source>The last push failed. Connect the handset again before it is issued.</source>
<translation>El último envío falló. Vuelva a conectar el terminal antes de entregarlo.</translation>
</message>
<message>
<source>An older workspace</source>
<translation>Un espacio de trabajo antiguo</translation>
</message>
<message>
<source>It still writes handsets that are not ready, and cannot take a group's members from the fleet.</source>
<translation>Aún escribe en terminales que no están listos, y no puede tomar de la flota los miembros de un grupo.</translation>
</message>
<message>
<source>Warnings: %1</source>
<translation>Advertencias: %1</translation>
</message>
<message>
<source>They block nothing, but may show a slip. They are listed under the documents.</source>
<translation>No bloquean nada, pero pueden indicar un descuido. Aparecen debajo de los documentos.</translation>
</message>
<message>
<source>Talk groups</source>
<translation>Grupos</translation>
</message>
<message>
<source>Some groups list their members by hand, so a new colleague would be left out.</source>
<translation>Algunos grupos enumeran sus miembros a mano, así que un compañero nuevo quedaría fuera.</translation>
</message>
<message>
<source>must name a type of user profile</source>
<translation>debe nombrar un tipo de perfil de usuario</translation>
</message>
<message>
<source>has aliases for this profile further up already</source>
<translation>ya tiene alias para este perfil más arriba</translation>
</message>
<message>
<source>The template has no place for aliases</source>
<translation>La plantilla no tiene lugar para alias</translation>
</message>
<message>
<source>Read the passphrase from here, and not from MCXCONF_PASSPHRASE or the terminal</source>
<translation>Leer la frase de contraseña de aquí, y no de MCXCONF_PASSPHRASE ni de la consola</translation>
</message>
<message>
<source>The output would replace %1, which it is made from</source>
<translation>La salida reemplazaría %1, que es su origen</translation>
</message>
<message>
<source>The signer is trusted only because its key is in this workspace. That proves nothing if the folder came with the bundle</source>
<translation>Solo se confía en el firmante porque su clave está en este espacio de trabajo. Eso no prueba nada si la carpeta vino con el paquete</translation>
</message>
<message>
<source>Verifying</source>
<translation>Verificando</translation>
</message>
<message>
<source>Permission</source>
<translation>Permiso</translation>
</message>
<message>
<source>Value</source>
<translation>Valor</translation>
</message>
<message>
<source>%1 handsets are selected.</source>
<translation>Hay %1 terminales seleccionados.</translation>
</message>
<message>
<source>Select someone to see their talk groups, what they can do, and their handset's history.</source>
<translation>Seleccione a alguien para ver sus grupos de conversación, lo que puede hacer y el historial de su terminal.</translation>
</message>
<message>
<source>What they can do</source>
<translation>Qué puede hacer</translation>
</message>
<message>
<source>Emergency call</source>
<translation>Llamada de emergencia</translation>
</message>
<message>
<source>Emergency alert</source>
<translation>Alerta de emergencia</translation>
</message>
<message>
<source>Imminent-peril call</source>
<translation>Llamada de peligro inminente</translation>
</message>
<message>
<source>Private emergency call</source>
<translation>Llamada privada de emergencia</translation>
</message>
<message>
<source>Off-network</source>
<translation>Fuera de red</translation>
</message>
<message>
<source>History</source>
<translation>Historial</translation>
</message>
<message>
<source>People and handsets</source>
<translation>Personas y terminales</translation>
</message>
<message>
<source>%1, line %2</source>
<translation>%1, línea %2</translation>
</message>
<message>
<source>This document gives the most. Shorten its lists</source>
<translation>Este documento es el que más aporta. Acorte sus listas</translation>
</message>
<message>
<source>It uses the group %1 off-network, and so needs all %2 members. Use a smaller group off-network</source>
<translation>Usa el grupo %1 fuera de red, así que necesita los %2 miembros. Use un grupo más pequeño fuera de red</translation>
</message>
<message>
<source>It gets all %2 members of the group %1. With members = "needed" under [handsets] in workspace.toml, it gets other members only of groups that it uses off-network</source>
<translation>Recibe los %2 miembros del grupo %1. Con members = "needed" bajo [handsets] en workspace.toml, solo recibe los demás miembros de los grupos que usa fuera de red</translation>
</message>
<message>
<source>The handset would get more than %1 leaves, which take long to push and may not fit. %2</source>
<translation>El terminal recibiría más de %1 hojas, que tardan en enviarse y quizá no quepan. %2</translation>
</message>
<message>
<source>it names this device's instance ID</source>
<translation>indica el ID de instancia de este dispositivo</translation>
</message>
<message>
<source>it names this device's TAC and serial number (SNR)</source>
<translation>indica el TAC y el número de serie (SNR) de este dispositivo</translation>
</message>
<message>
<source>this device is in its SNR range</source>
<translation>este dispositivo está en su rango de SNR</translation>
</message>
<message>
<source>it names this device's TAC</source>
<translation>indica el TAC de este dispositivo</translation>
</message>
<message>
<source>it is the default, naming no device</source>
<translation>es el predeterminado, pues no indica ningún dispositivo</translation>
</message>
<message>
<source>it is the user's own profile</source>
<translation>es el perfil propio del usuario</translation>
</message>
<message>
<source>the user has no profile of their own, and it is a template</source>
<translation>el usuario no tiene perfil propio, y esta es una plantilla</translation>
</message>
<message>
<source>it is the default profile named in %1</source>
<translation>es el perfil predeterminado indicado en %1</translation>
</message>
<message>
<source>it is the service configuration</source>
<translation>es la configuración del servicio</translation>
</message>
<message>
<source>the profile %1 names this group</source>
<translation>el perfil %1 indica este grupo</translation>
</message>
<message>
<source>%1, for the role %2</source>
<translation>%1, para el rol %2</translation>
</message>
<message>
<source>%1; it beats %2</source>
<translation>%1; prevalece sobre %2</translation>
</message>
<message>
<source>All files</source>
<translation>Todos los archivos</translation>
</message>
<message>
<source>Cannot open a pseudo-terminal: %1</source>
<translation>No se puede abrir un pseudoterminal: %1</translation>
</message>
<message>
<source>Connected</source>
<translation>Conectado</translation>
</message>
<message>
<source>Protocol trace</source>
<translation>Traza del protocolo</translation>
</message>
<message>
<source>Push without asking</source>
<translation>Enviar sin preguntar</translation>
</message>
<message>
<source>Account and QR code…</source>
<translation>Cuenta y código QR…</translation>
</message>
<message>
<source>When a handset arrives</source>
<translation>Al conectarse un terminal</translation>
</message>
<message>
<source>Otherwise its changes are only previewed, and you push one handset at a time.</source>
<translation>Si no, solo se previsualizan sus cambios, y usted envía a los terminales uno a uno.</translation>
</message>
<message>
<source>Connect a pretend handset</source>
<translation>Conectar terminal simulado</translation>
</message>
<message>
<source>It plays a handset of the fleet, and leaves that handset's state as it is.</source>
<translation>Simula un terminal de la flota, sin alterar el estado de ese terminal.</translation>
</message>
<message>
<source>Retry</source>
<translation>Reintentar</translation>
</message>
<message>
<source>Save what was read…</source>
<translation>Guardar lo leído…</translation>
</message>
<message>
<source>Probe it for a device model</source>
<translation>Sondearlo para crear un modelo</translation>
</message>
<message>
<source>Save the device model…</source>
<translation>Guardar el modelo…</translation>
</message>
<message>
<source>Add it to the fleet…</source>
<translation>Añadirlo a la flota…</translation>
</message>
<message>
<source>Issue it</source>
<translation>Entréguelo</translation>
</message>
<message>
<source>It was written from this bundle, and read back.</source>
<translation>Se ha escrito desde este paquete y se ha releído.</translation>
</message>
<message>
<source>Do not issue it</source>
<translation>No lo entregue</translation>
</message>
<message>
<source>Do not issue it. Connect it again</source>
<translation>No lo entregue. Vuelva a conectarlo</translation>
</message>
<message>
<source>The last try failed.</source>
<translation>El último intento falló.</translation>
</message>
<message>
<source>Connect this handset</source>
<translation>Conecte este terminal</translation>
</message>
<message>
<source>Choose a link and press Start first.</source>
<translation>Elija primero un enlace y pulse «Iniciar».</translation>
</message>
<message>
<source>Connect a handset</source>
<translation>Conecte un terminal</translation>
</message>
<message>
<source>Plug it in, or start a device management session on it.</source>
<translation>Enchúfelo, o inicie en él una sesión de gestión de dispositivos.</translation>
</message>
<message>
<source>Choose a link, and press Start</source>
<translation>Elija un enlace y pulse «Iniciar»</translation>
</message>
<message>
<source>Or practise first, with a pretend handset.</source>
<translation>O practique antes con un terminal simulado.</translation>
</message>
<message>
<source>A handset is being written. If you stop now, it must not be issued.</source>
<translation>Se está escribiendo en un terminal. Si detiene el proceso ahora, no debe entregarse.</translation>
</message>
<message>
<source>Remove all MCS settings from %1? It can then make no call. Do this when it leaves service.</source>
<translation>¿Eliminar todos los ajustes MCS de %1? No podrá hacer ninguna llamada. Hágalo cuando deje el servicio.</translation>
</message>
<message>
<source>Put the earlier settings back into %1?</source>
<translation>¿Restaurar los ajustes anteriores en %1?</translation>
</message>
<message>
<source>Calling the handset</source>
<translation>Llamando al terminal</translation>
</message>
<message>
<source>Now start a session on the handset</source>
<translation>Inicie ahora una sesión en el terminal</translation>
</message>
<message>
<source>Connect a handset of that kind. Then choose More, and Probe it for a device model.</source>
<translation>Conecte un terminal de ese tipo. Después elija «Más» y «Sondearlo para crear un modelo».</translation>
</message>
<message>
<source>It has no MCPTT emergency call.</source>
<translation>No tiene llamada de emergencia MCPTT.</translation>
</message>
<message>
<source>Not checked: %1.</source>
<translation>Sin comprobar: %1.</translation>
</message>
<message>
<source>The token lacks the scope %1</source>
<translation>Al token le falta el ámbito %1</translation>
</message>
<message>
<source>%1 and %2 must both be identities, such as sip:name@example.org, or both host names, such as cms.example.org</source>
<translation>%1 y %2 deben ser ambos identidades, como sip:name@example.org, o ambos nombres de host, como cms.example.org</translation>
</message>
<message>
<source>Cleared: it holds no settings, and is out of service.</source>
<translation>Borrado: no contiene ajustes y está fuera de servicio.</translation>
</message>
<message>
<source>Push it first: it will then be ready.</source>
<translation>Envíe primero los ajustes: entonces estará listo.</translation>
</message>
<message>
<source>Do not issue it. After a push it would be: %1.</source>
<translation>No lo entregue. Tras el envío quedaría: %1.</translation>
</message>
<message>
<source>Do not issue it: it is not known to hold what it should.</source>
<translation>No lo entregue: no consta que contenga lo que debe.</translation>
</message>
<message>
<source>Ready: to be issued.</source>
<translation>Listo: se puede entregar.</translation>
</message>
<message>
<source>Suspended: do not issue it.</source>
<translation>Suspendido: no lo entregue.</translation>
</message>
<message>
<source>Not checked: the bundle does not say whether it is ready. Ask your administrator before you issue it.</source>
<translation>Sin comprobar: el paquete no indica si está listo. Consulte a su administrador antes de entregarlo.</translation>
</message>
<message>
<source>Not ready: do not issue it. Tell your administrator.</source>
<translation>No está listo: no lo entregue. Avise a su administrador.</translation>
</message>
<message>
<source>Leaves deleted, and read back as gone: %1.</source>
<translation>Hojas eliminadas, y confirmadas como ausentes: %1.</translation>
</message>
<message>
<source>Its earlier settings were put back, and read back equal.</source>
<translation>Se han repuesto sus ajustes anteriores, y se han releído iguales.</translation>
</message>
<message>
<source>It has those earlier settings already; nothing was written.</source>
<translation>Ya tiene esos ajustes anteriores; no se ha escrito nada.</translation>
</message>
<message>
<source>Leaves written: %1, deleted: %2.</source>
<translation>Hojas escritas: %1, eliminadas: %2.</translation>
</message>
<message>
<source>Its settings were already right.</source>
<translation>Sus ajustes ya eran correctos.</translation>
</message>
<message>
<source>Leaves that differ: %1.</source>
<translation>Hojas que difieren: %1.</translation>
</message>
<message>
<source>Who</source>
<translation>Quién</translation>
</message>
<message>
<source>Change</source>
<translation>Cambio</translation>
</message>
<message>
<source>absent</source>
<translation>inexistente</translation>
</message>
<message>
<source>Last seen</source>
<translation>Visto por última vez</translation>
</message>
<message>
<source>Type</source>
<translation>Tipo</translation>
</message>
<message>
<source>Standard path</source>
<translation>Ruta estándar</translation>
</message>
<message>
<source>On this handset</source>
<translation>En este terminal</translation>
</message>
<message>
<source>Handsets</source>
<translation>Terminales</translation>
</message>
<message>
<source>%1 is empty, but should be %2</source>
<translation>%1 está vacío, pero debe ser %2</translation>
</message>
<message>
<source>%1 is %2, but should be %3</source>
<translation>%1 es %2, pero debe ser %3</translation>
</message>
<message>
<source>This document's AUID is %1, not %2</source>
<translation>El AUID de este documento es %1, no %2</translation>
</message>
<message>
<source>This document belongs in the global tree, and not in a user's</source>
<translation>Este documento va en el árbol global, no en el de un usuario</translation>
</message>
<message>
<source>one of %1</source>
<translation>uno de los valores %1</translation>
</message>
<message>
<source>The standard treats any other value as %1, even one that differs only in letter case</source>
<translation>La norma interpreta como %1 cualquier otro valor, aunque solo difiera en mayúsculas o minúsculas</translation>
</message>
<message>
<source>%1 is empty, but needs a value here</source>
<translation>%1 está vacío, pero aquí necesita un valor</translation>
</message>
<message>
<source>%1 is empty, where the standard expects a URI; it was read as having none</source>
<translation>%1 está vacío y la norma espera un URI; se ha leído como si no tuviera ninguno</translation>
</message>
<message>
<source>a URI with a scheme, such as sip:name@example.org or https://example.org</source>
<translation>un URI con esquema, como sip:name@example.org o https://example.org</translation>
</message>
<message>
<source>an address that a client can call, such as sip:name@example.org or tel:+123456</source>
<translation>una dirección a la que pueda llamar un cliente, como sip:name@example.org o tel:+123456</translation>
</message>
<message>
<source>a domain name, such as example.org</source>
<translation>un nombre de dominio, como example.org</translation>
</message>
<message>
<source>one of the workspace's domains: %1</source>
<translation>uno de los dominios del espacio de trabajo: %1</translation>
</message>
<message>
<source>written in seconds, as %1</source>
<translation>un valor expresado en segundos, como %1</translation>
</message>
<message>
<source>%1 occurs more often than the %2 that the standard allows</source>
<translation>%1 aparece más veces de las que permite la norma (%2)</translation>
</message>
<message>
<source>%1 needs %2 here</source>
<translation>%1 necesita aquí %2</translation>
</message>
<message>
<source>%1 may have only one of %2</source>
<translation>%1 solo puede tener uno de estos: %2</translation>
</message>
<message>
<source>at least %1, the value of &lt;%2&gt; in &lt;%3&gt; on line %4</source>
<translation>como mínimo %1, el valor de &lt;%2&gt; en &lt;%3&gt;, en la línea %4</translation>
</message>
<message>
<source>at most %1, the value of &lt;%2&gt; in &lt;%3&gt; on line %4</source>
<translation>como máximo %1, el valor de &lt;%2&gt; en &lt;%3&gt;, en la línea %4</translation>
</message>
<message>
<source>%1 is not among %2</source>
<translation>%1 no está entre %2</translation>
</message>
<message>
<source>%1 is already listed on line %2</source>
<translation>%1 ya figura en la línea %2</translation>
</message>
<message>
<source>%1 is not valid: %2</source>
<translation>%1 no es válido: %2</translation>
</message>
<message>
<source>The passphrase is empty</source>
<translation>La frase de contraseña está vacía</translation>
</message>
<message>
<source>Cannot encrypt</source>
<translation>No se puede cifrar</translation>
</message>
<message>
<source>mcxconf was stopped</source>
<translation>Se ha detenido mcxconf</translation>
</message>
<message>
<source>The UE sent a message that cannot be read. %1</source>
<translation>El UE ha enviado un mensaje que no se puede leer. %1</translation>
</message>
<message>
<source>The UE speaks %1, and mcxconf only DM/1.2</source>
<translation>El UE usa %1, y mcxconf solo DM/1.2</translation>
</message>
<message>
<source>Too many failed attempts to authenticate</source>
<translation>Demasiados intentos fallidos de autenticación</translation>
</message>
<message>
<source>The UE broke off the session and started a new one</source>
<translation>El UE ha interrumpido la sesión y ha iniciado otra</translation>
</message>
<message>
<source>The UE went silent. Check the cable or the WLAN, and connect it again</source>
<translation>El UE ha dejado de responder. Compruebe el cable o la WLAN y vuelva a conectarlo</translation>
</message>
<message>
<source>The session was closed</source>
<translation>Se ha cerrado la sesión</translation>
</message>
<message>
<source>The UE keeps sending messages without finishing its answer</source>
<translation>El UE sigue enviando mensajes sin terminar su respuesta</translation>
</message>
<message>
<source>The UE takes messages of %1 bytes, and the answer to its own would have %2</source>
<translation>El UE admite mensajes de %1 bytes, y la respuesta al suyo tendría %2</translation>
</message>
<message>
<source>The UE refused our message with %1</source>
<translation>El UE ha rechazado nuestro mensaje con %1</translation>
</message>
<message>
<source>The UE ended the session</source>
<translation>El UE ha terminado la sesión</translation>
</message>
<message>
<source>The UE keeps dropping a large value</source>
<translation>El UE descarta una y otra vez un valor grande</translation>
</message>
<message>
<source>A serial port; a pattern with *, or auto for every USB port, also waits for UEs to be plugged in</source>
<translation>Un puerto serie; con un patrón con *, o auto para todos los puertos USB, también se espera a que se conecten UE</translation>
</message>
<message>
<source>The UE on a serial port that takes no AT commands</source>
<translation>El UE de un puerto serie que no admite comandos AT</translation>
</message>
<message>
<source>Stop after so many authenticated devices have an outcome</source>
<translation>Parar cuando este número de dispositivos autenticados tenga un resultado</translation>
</message>
<message>
<source>Give up on a UE that is silent so long (default: 30)</source>
<translation>Abandonar un UE que no responda durante este tiempo (predeterminado: 30)</translation>
</message>
<message>
<source>Write whole messages, secrets masked, to a file or to standard error</source>
<translation>Escribir los mensajes completos, con los secretos ocultos, en un archivo o en la salida de error estándar</translation>
</message>
<message>
<source>Print one JSON object a line</source>
<translation>Mostrar un objeto JSON por línea</translation>
</message>
<message>
<source>Give --listen ADDR:PORT or --serial PORT. `mcxconf ports` shows the choices</source>
<translation>Indique --listen ADDR:PORT o --serial PORT. `mcxconf ports` muestra las opciones</translation>
</message>
<message>
<source>Listening at %1</source>
<translation>Escuchando en %1</translation>
</message>
<message>
<source>Stopped after %1 of %2 devices</source>
<translation>Detenido tras %1 de %2 dispositivos</translation>
</message>
<message>
<source>must be IP addresses or subnets, which %1 is not</source>
<translation>debe contener direcciones IP o subredes, y %1 no lo es</translation>
</message>
<message>
<source>This is not a public key in PEM form</source>
<translation>Esto no es una clave pública en formato PEM</translation>
</message>
<message>
<source>Set up a new service</source>
<translation>Configurar un servicio nuevo</translation>
</message>
<message>
<source>Next</source>
<translation>Siguiente</translation>
</message>
<message>
<source>Back</source>
<translation>Atrás</translation>
</message>
<message>
<source>Your organisation</source>
<translation>Su organización</translation>
</message>
<message>
<source>Riverside Fire Brigade</source>
<translation>Bomberos de La Ribera</translation>
</message>
<message>
<source>Domain</source>
<translation>Dominio</translation>
</message>
<message>
<source>What follows the @ in your people's identities. Your operator knows it.</source>
<translation>Lo que sigue a la @ en las identidades de su personal. Su operador lo sabe.</translation>
</message>
<message>
<source>Start from</source>
<translation>Partir de</translation>
</message>
<message>
<source>A few questions</source>
<translation>Unas preguntas</translation>
</message>
<message>
<source>A folder of XML files from a vendor</source>
<translation>Una carpeta de archivos XML de un fabricante</translation>
</message>
<message>
<source>An online configuration server (CMS)</source>
<translation>Un servidor de configuración en línea (CMS)</translation>
</message>
<message>
<source>Nothing: an empty workspace</source>
<translation>Nada: un espacio de trabajo vacío</translation>
</message>
<message>
<source>Vendor's folder</source>
<translation>Carpeta del fabricante</translation>
</message>
<message>
<source>Keep it in</source>
<translation>Guardar en</translation>
</message>
<message>
<source>The workspace: a folder of plain files, which is made if it is not there.</source>
<translation>El espacio de trabajo: una carpeta de archivos normales, que se crea si no existe.</translation>
</message>
<message>
<source>Create</source>
<translation>Crear</translation>
</message>
<message>
<source>Your operator's servers</source>
<translation>Los servidores de su operador</translation>
</message>
<message>
<source>Address</source>
<translation>Dirección</translation>
</message>
<message>
<source>Where handsets log in and fetch their documents. If the servers differ, change each later under Documents.</source>
<translation>Donde los terminales inician sesión y obtienen sus documentos. Si los servidores son distintos, cambie después cada uno en Documentos.</translation>
</message>
<message>
<source>Home network (PLMN)</source>
<translation>Red de origen (PLMN)</translation>
</message>
<message>
<source>The country's three digits, and the network's two or three.</source>
<translation>Los tres dígitos del país y los dos o tres de la red.</translation>
</message>
<message>
<source>Video (MCVideo)</source>
<translation>Vídeo (MCVideo)</translation>
</message>
<message>
<source>Beside voice</source>
<translation>Además de voz</translation>
</message>
<message>
<source>Messages and files (MCData)</source>
<translation>Mensajes y archivos (MCData)</translation>
</message>
<message>
<source>Name one at least</source>
<translation>Indique al menos uno</translation>
</message>
<message>
<source>One on each line, or with commas</source>
<translation>Uno por línea, o con comas</translation>
</message>
<message>
<source>Dispatch, Fireground, Command</source>
<translation>Central, Intervención, Mando</translation>
</message>
<message>
<source>Emergency calls go to the first. Everyone gets every group; you can change that afterwards under Talk groups.</source>
<translation>Las llamadas de emergencia van al primero. Todos reciben todos los grupos; puede cambiarlo después en Grupos.</translation>
</message>
<message>
<source>The last is also used off-network</source>
<translation>El último se usa también fuera de red</translation>
</message>
<message>
<source>Handset to handset. Each person then needs a ProSe ID from your operator.</source>
<translation>De terminal a terminal. Cada persona necesitará un ID ProSe de su operador.</translation>
</message>
<message>
<source>Roles</source>
<translation>Roles</translation>
</message>
<message>
<source>Firefighter, Officer</source>
<translation>Bombero, Oficial</translation>
</message>
<message>
<source>People of one role share their talk groups and permissions.</source>
<translation>Las personas de un mismo rol comparten grupos de conversación y permisos.</translation>
</message>
<message>
<source>Control room</source>
<translation>Sala de control</translation>
</message>
<message>
<source>Whom a private emergency call goes to. If you leave it empty, the caller chooses.</source>
<translation>A quién va una llamada privada de emergencia. Si lo deja vacío, elige quien llama.</translation>
</message>
<message>
<source>People and their handsets</source>
<translation>Las personas y sus terminales</translation>
</message>
<message>
<source>Choose a spreadsheet with a row for each person: their name, their identity, their role and their handset's IMEI. You can also leave this empty, and add people later.</source>
<translation>Elija una hoja de cálculo con una fila por persona: su nombre, su identidad, su rol y el IMEI de su terminal. También puede dejarlo vacío y añadir personas más tarde.</translation>
</message>
<message>
<source>Spreadsheet</source>
<translation>Hoja de cálculo</translation>
</message>
<message>
<source>Save an empty one to fill in…</source>
<translation>Guardar una vacía para rellenar…</translation>
</message>
<message>
<source>Rows: %1.</source>
<translation>Filas: %1.</translation>
</message>
<message>
<source>It has these roles too, which will be added: %1</source>
<translation>También tiene estos roles, que se añadirán: %1</translation>
</message>
<message>
<source>Step %1 of %2</source>
<translation>Paso %1 de %2</translation>
</message>
<message>
<source>Give your organisation's name</source>
<translation>Indique el nombre de su organización</translation>
</message>
<message>
<source>%1 holds a workspace already. Choose another folder</source>
<translation>%1 ya contiene un espacio de trabajo. Elija otra carpeta</translation>
</message>
<message>
<source>Choose a vendor's folder that holds XML files</source>
<translation>Elija una carpeta del fabricante que contenga archivos XML</translation>
</message>
<message>
<source>More than the limit of %1 rows</source>
<translation>Se supera el límite de %1 filas</translation>
</message>
<message>
<source>%1 (sheet %2)</source>
<translation>%1 (hoja %2)</translation>
</message>
<message>
<source>This is not a signer's key. The administrator gets it with `mcxconf keys public`</source>
<translation>Esto no es la clave de un firmante. El administrador la obtiene con `mcxconf keys public`</translation>
</message>
<message>
<source>The file is empty</source>
<translation>El archivo está vacío</translation>
</message>
<message>
<source>Work from a bundle, and not from a workspace</source>
<translation>Trabajar con un paquete, y no con un espacio de trabajo</translation>
</message>
<message>
<source>XML source</source>
<translation>Código XML</translation>
</message>
<message>
<source>Edit the XML</source>
<translation>Editar el XML</translation>
</message>
<message>
<source>Listening at %1, but the accounts of %2 device(s) name %3. Those UEs will call there, and not here</source>
<translation>Escuchando en %1, pero las cuentas de %2 dispositivo(s) apuntan a %3. Esos UE llamarán allí, y no aquí</translation>
</message>
<message>
<source>This is an OMA DM server. A UE sends its messages here with POST</source>
<translation>Este es un servidor OMA DM. Los UE envían aquí sus mensajes con POST</translation>
</message>
<message>
<source>Unplugged</source>
<translation>Desconectado</translation>
</message>
<message>
<source>Kind</source>
<translation>Clase</translation>
</message>
<message>
<source>Place</source>
<translation>Ubicación</translation>
</message>
<message>
<source>Content</source>
<translation>Contenido</translation>
</message>
<message>
<source>This document has no extensions and no unknown content.</source>
<translation>Este documento no tiene extensiones ni contenido desconocido.</translation>
</message>
<message>
<source>Apply</source>
<translation>Aplicar</translation>
</message>
<message>
<source>Content from later releases or from a vendor, and content that is not understood. It stays in the file, and does not reach the handset.</source>
<translation>Contenido de versiones posteriores o de un fabricante, y contenido que no se reconoce. Se conserva en el archivo y no llega al terminal.</translation>
</message>
<message>
<source>Extension</source>
<translation>Extensión</translation>
</message>
<message>
<source>Unknown</source>
<translation>Desconocido</translation>
</message>
<message>
<source>%1 has no TLS. Use sips:, or allow plain connections</source>
<translation>%1 no tiene TLS. Use sips: o permita conexiones sin cifrar</translation>
</message>
<message>
<source>No list around %1 numbers an &lt;x&gt; of %2</source>
<translation>Ninguna lista que contenga %1 numera un &lt;x&gt; de %2</translation>
</message>
<message>
<source>A list has the format node and ends in &lt;x&gt;, and a leaf has another format</source>
<translation>Una lista tiene el formato node y termina en &lt;x&gt;, y una hoja tiene otro formato</translation>
</message>
<message>
<source>%1 holds no value</source>
<translation>%1 no contiene ningún valor</translation>
</message>
<message>
<source>A paired list needs an earlier one with its path, inside no other list</source>
<translation>Una lista emparejada necesita otra anterior con su misma ruta, y no puede estar dentro de otra lista</translation>
</message>
<message>
<source>Write the leaf %1 in full: %2</source>
<translation>Escriba la hoja %1 completa: %2</translation>
</message>
<message>
<source>%1 is not a leaf of %2. `mcxconf mapping` lists the leaves</source>
<translation>%1 no es una hoja de %2. `mcxconf mapping` muestra las hojas</translation>
</message>
<message>
<source>%1 has more &lt;x&gt; than %2. Write &lt;1&gt; for a level that never repeats</source>
<translation>%1 tiene más &lt;x&gt; que %2. Escriba &lt;1&gt; para un nivel que nunca se repite</translation>
</message>
<message>
<source>The device model has no such leaf.</source>
<translation>El modelo de dispositivo no tiene esa hoja.</translation>
</message>
<message>
<source>%1 is a leaf and cannot have the format node</source>
<translation>%1 es una hoja y no puede tener el formato node</translation>
</message>
<message>
<source>The value of %1 cannot be given in %2</source>
<translation>El valor de %1 no se puede expresar en %2</translation>
</message>
<message>
<source>%1 is a leaf, so %2 cannot lie below it</source>
<translation>%1 es una hoja, así que %2 no puede estar debajo</translation>
</message>
<message>
<source>More devices have such a fault here, each with a value of its own. `mcxconf ready IMEI` shows it</source>
<translation>Más dispositivos tienen aquí un fallo así, cada uno con su propio valor. `mcxconf ready IMEI` lo muestra</translation>
</message>
<message>
<source>This is not a PEM certificate</source>
<translation>Esto no es un certificado PEM</translation>
</message>
<message>
<source>This is not a PEM private key without a passphrase</source>
<translation>Esto no es una clave privada PEM sin frase de contraseña</translation>
</message>
<message>
<source>This key does not belong to the certificate in %1</source>
<translation>Esta clave no corresponde al certificado de %1</translation>
</message>
<message>
<source>There is no such token. `mcxconf xcap token --list` shows their IDs</source>
<translation>Ese token no existe. `mcxconf xcap token --list` muestra los ID de los tokens</translation>
</message>
<message>
<source>Someone else has the login name %1</source>
<translation>Otra persona tiene el nombre de acceso %1</translation>
</message>
<message>
<source>Not valid TOML: %1</source>
<translation>TOML no válido: %1</translation>
</message>
<message>
<source>must be text in quotation marks</source>
<translation>debe ser texto entre comillas</translation>
</message>
<message>
<source>is missing</source>
<translation>falta</translation>
</message>
<message>
<source>must be a whole number</source>
<translation>debe ser un número entero</translation>
</message>
<message>
<source>must be true or false</source>
<translation>debe ser true o false</translation>
</message>
<message>
<source>must be a table</source>
<translation>debe ser una tabla</translation>
</message>
<message>
<source>must be written in double square brackets</source>
<translation>debe escribirse entre corchetes dobles</translation>
</message>
<message>
<source>The file is empty. It needs at least the line: format = 1</source>
<translation>El archivo está vacío. Necesita al menos la línea: format = 1</translation>
</message>
<message>
<source>must be at least 1</source>
<translation>debe ser 1 como mínimo</translation>
</message>
<message>
<source>This file is laid out in a way that only a text editor can change</source>
<translation>Por su estructura, este archivo solo se puede cambiar con un editor de texto</translation>
</message>
<message>
<source>The latest DM messages will be shown here, with secrets masked.</source>
<translation>Aquí se mostrarán los últimos mensajes DM, con los secretos ocultos.</translation>
</message>
<message>
<source>it is deeper than the UE's limit of %1 levels</source>
<translation>supera el límite de %1 niveles del UE</translation>
</message>
<message>
<source>it is longer than the UE's limit of %1 characters</source>
<translation>supera el límite de %1 caracteres del UE</translation>
</message>
<message>
<source>a name in it is longer than the UE's limit of %1 characters</source>
<translation>uno de sus nombres supera el límite de %1 caracteres del UE</translation>
</message>
<message>
<source>Could not read %1: %2</source>
<translation>No se ha podido leer %1: %2</translation>
</message>
<message>
<source>Could not delete %1: %2</source>
<translation>No se ha podido eliminar %1: %2</translation>
</message>
<message>
<source>Could not write %1: %2</source>
<translation>No se ha podido escribir %1: %2</translation>
</message>
<message>
<source>Some UEs cannot hold a named node beside a list's entries. Move or drop it in the device model</source>
<translation>Algunos UE no admiten un nodo con nombre junto a las entradas de una lista. Muévalo u omítalo en el modelo de dispositivo</translation>
</message>
<message>
<source>Progress</source>
<translation>Progreso</translation>
</message>
<message>
<source>No handset has connected yet.</source>
<translation>Aún no se ha conectado ningún terminal.</translation>
</message>
<message>
<source>Setting</source>
<translation>Ajuste</translation>
</message>
<message>
<source>What changes on the selected handset is listed here.</source>
<translation>Aquí aparece lo que cambia en el terminal seleccionado.</translation>
</message>
<message>
<source>Do not unplug</source>
<translation>No desconectar</translation>
</message>
<message>
<source>Waiting</source>
<translation>En espera</translation>
</message>
<message>
<source>Cancelled</source>
<translation>Cancelado</translation>
</message>
<message>
<source>Skipped</source>
<translation>Omitido</translation>
</message>
<message>
<source>Cannot be read back</source>
<translation>No se puede releer</translation>
</message>
<message>
<source>To add</source>
<translation>Por añadir</translation>
</message>
<message>
<source>To change</source>
<translation>Por modificar</translation>
</message>
<message>
<source>To remove</source>
<translation>Por quitar</translation>
</message>
<message>
<source>Emergency off</source>
<translation>Emergencia desactivada</translation>
</message>
<message>
<source>Values</source>
<translation>Valores</translation>
</message>
<message>
<source>It refused that in its last push</source>
<translation>Lo rechazó en su último envío</translation>
</message>
<message>
<source>This turns off an emergency permission that the UE has now: %1</source>
<translation>Esto desactiva un permiso de emergencia que el UE tiene ahora: %1</translation>
</message>
<message>
<source>The handset holds the MO %1, for which it now gets no document. A push empties it</source>
<translation>El terminal contiene el MO %1, para el que ya no recibe ningún documento. Un envío lo vacía</translation>
</message>
<message>
<source>The handset holds the MO %1, for which it now gets no document. A push leaves it as it is, since an online server may have written it. To remove it, clear the handset first</source>
<translation>El terminal contiene el MO %1, para el que ya no recibe ningún documento. Un envío lo deja como está, pues puede haberlo escrito un servidor en línea. Para eliminarlo, borre antes el terminal</translation>
</message>
<message>
<source>The UE does not take the optional %1, so the settings in it were left out. %2</source>
<translation>El UE no admite el nodo opcional %1, así que se han omitido sus ajustes. %2</translation>
</message>
<message>
<source>Writing with the device model's TNDS or Atomic option failed, so plain commands were used. %1</source>
<translation>Ha fallado la escritura con la opción TNDS o Atomic del modelo de dispositivo, así que se han usado comandos simples. %1</translation>
</message>
<message>
<source>Read back, %1 is %2 and should be %3</source>
<translation>Al releer, %1 es %2 y debería ser %3</translation>
</message>
<message>
<source>The UE did not add or delete %1</source>
<translation>El UE no ha añadido o eliminado %1</translation>
</message>
<message>
<source>%1 more leaves are wrong</source>
<translation>Hay %1 hojas incorrectas más</translation>
</message>
<message>
<source>A value that could not be read was changed, and cannot be put back</source>
<translation>Se cambió un valor que no se pudo leer, y no se puede restaurar</translation>
</message>
<message>
<source>After restoring, %1 is %2 and was %3</source>
<translation>Tras restaurar, %1 es %2 y antes era %3</translation>
</message>
<message>
<source>Another mcxconf keeps changing this workspace. Try again when it has finished</source>
<translation>Otro mcxconf sigue cambiando este espacio de trabajo. Vuelva a intentarlo cuando haya terminado</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet. Enrol it with `mcxconf enrol %1 --user ID`</source>
<translation>El IMEI %1 no está en la flota. Dé de alta el dispositivo con `mcxconf enrol %1 --user ID`</translation>
</message>
<message>
<source>There is no device model %1: the file %2 does not exist</source>
<translation>No hay ningún modelo de dispositivo %1: el archivo %2 no existe</translation>
</message>
<message>
<source>A document of this name exists already</source>
<translation>Ya existe un documento con este nombre</translation>
</message>
<message>
<source>This file has been changed meanwhile. Nothing was changed; try again</source>
<translation>Este archivo se ha modificado entretanto. No se ha cambiado nada; vuelva a intentarlo</translation>
</message>
<message>
<source>This is the same file as %1, through a link, and the change is meant for only one of them. Replace the link with a copy</source>
<translation>Este archivo es el mismo que %1, a través de un enlace, y el cambio es solo para uno de ellos. Sustituya el enlace por una copia</translation>
</message>
<message>
<source>Done: %1</source>
<translation>Hecho: %1</translation>
</message>
<message>
<source>The workspace (default: the current folder)</source>
<translation>El espacio de trabajo (predeterminado: la carpeta actual)</translation>
</message>
<message>
<source>Overview</source>
<translation>Resumen</translation>
</message>
<message>
<source>Add a person…</source>
<translation>Añadir persona…</translation>
</message>
<message>
<source>Import people…</source>
<translation>Importar personas…</translation>
</message>
<message>
<source>New talk group…</source>
<translation>Nuevo grupo…</translation>
</message>
<message>
<source>New role…</source>
<translation>Nuevo rol…</translation>
</message>
<message>
<source>Change a server's address…</source>
<translation>Cambiar la dirección de un servidor…</translation>
</message>
<message>
<source>Take members from the fleet…</source>
<translation>Tomar los miembros de la flota…</translation>
</message>
<message>
<source>Export a bundle…</source>
<translation>Exportar un paquete…</translation>
</message>
<message>
<source>Save a report…</source>
<translation>Guardar un informe…</translation>
</message>
<message>
<source>Go to Push</source>
<translation>Ir a Enviar</translation>
</message>
<message>
<source>Go to Documents</source>
<translation>Ir a Documentos</translation>
</message>
<message>
<source>Workspace settings…</source>
<translation>Ajustes del espacio de trabajo…</translation>
</message>
<message>
<source>Upgrade the workspace…</source>
<translation>Actualizar el espacio de trabajo…</translation>
</message>
<message>
<source>Device models…</source>
<translation>Modelos de dispositivo…</translation>
</message>
<message>
<source>Keys and accounts…</source>
<translation>Claves y cuentas…</translation>
</message>
<message>
<source>Pull from the online CMS…</source>
<translation>Descargar del CMS en línea…</translation>
</message>
<message>
<source>Publish to the online CMS…</source>
<translation>Publicar en el CMS en línea…</translation>
</message>
<message>
<source>Serve by XCAP…</source>
<translation>Servir por XCAP…</translation>
</message>
<message>
<source>Tokens…</source>
<translation>Tokens…</translation>
</message>
<message>
<source>Some documents have changes that are not saved. Only what is saved is used.</source>
<translation>Algunos documentos tienen cambios sin guardar. Solo se usa lo que está guardado.</translation>
</message>
<message>
<source>Go on without them</source>
<translation>Continuar sin ellos</translation>
</message>
<message>
<source>Serve by XCAP</source>
<translation>Servir por XCAP</translation>
</message>
<message>
<source>For apps that fetch their documents themselves, and have no DM client.</source>
<translation>Para aplicaciones que obtienen sus documentos por sí mismas y no tienen cliente DM.</translation>
</message>
<message>
<source>Without TLS</source>
<translation>Sin TLS</translation>
</message>
<message>
<source>Initial settings need no token</source>
<translation>Ajustes iniciales sin token</translation>
</message>
<message>
<source>Tell apps of changes (SIP subscriptions)</source>
<translation>Avisar de los cambios a las aplicaciones (suscripciones SIP)</translation>
</message>
<message>
<source>SIP port</source>
<translation>Puerto SIP</translation>
</message>
<message>
<source>Serving at</source>
<translation>Sirviendo en</translation>
</message>
<message>
<source>Cannot write the file: %1</source>
<translation>No se puede escribir el archivo: %1</translation>
</message>
<message>
<source>The disk did not confirm that it has stored this: %1</source>
<translation>El disco no confirmó que lo haya guardado: %1</translation>
</message>
<message>
<source>This is a link to %1, which cannot be reached: %2</source>
<translation>Es un enlace a %1, al que no se puede acceder: %2</translation>
</message>
<message>
<source>Cannot read the folder: %1</source>
<translation>No se puede leer la carpeta: %1</translation>
</message>
<message>
<source>This is a folder, not a file</source>
<translation>Esto es una carpeta, no un archivo</translation>
</message>
<message>
<source>Cannot create the folder</source>
<translation>No se puede crear la carpeta</translation>
</message>
<message>
<source>Larger than the limit of %1 KiB</source>
<translation>Supera el límite de %1 KiB</translation>
</message>
<message>
<source>Larger than the limit of %1 MiB</source>
<translation>Supera el límite de %1 MiB</translation>
</message>
<message>
<source>There are more %1 than the limit of %2, and one more for each %3 bytes</source>
<translation>Hay más %1 que el límite de %2, más 1 por cada %3 bytes</translation>
</message>
<message>
<source>This %1 has format %2, and this mcxconf reads up to format %3. Install a newer mcxconf</source>
<translation>Este %1 tiene el formato %2, y este mcxconf lee hasta el formato %3. Instale un mcxconf más reciente</translation>
</message>
<message>
<source>%1 (%2 times)</source>
<translation>%1 (%2 veces)</translation>
</message>
<message>
<source>%1 (%2 times, on lines %3)</source>
<translation>%1 (%2 veces, en las líneas %3)</translation>
</message>
<message>
<source>The check digit of IMEI %1 is wrong, so one of its digits is mistyped</source>
<translation>El dígito de control del IMEI %1 es incorrecto, así que alguno de sus dígitos está mal escrito</translation>
</message>
<message>
<source>values</source>
<translation>valores</translation>
</message>
<message>
<source>Not valid JSON: %1</source>
<translation>JSON no válido: %1</translation>
</message>
<message>
<source>Not a JSON object</source>
<translation>No es un objeto JSON</translation>
</message>
<message>
<source>This is not a %1: it names no format</source>
<translation>Esto no es un %1: no indica ningún formato</translation>
</message>
<message>
<source>Cannot derive a key from the passphrase</source>
<translation>No se puede derivar una clave de la frase de contraseña</translation>
</message>
<message>
<source>This is not a file that mcxconf encrypted</source>
<translation>Esto no es un archivo cifrado por mcxconf</translation>
</message>
<message>
<source>encrypted file</source>
<translation>archivo cifrado</translation>
</message>
<message>
<source>The passphrase is wrong, or the file was changed</source>
<translation>La frase de contraseña es incorrecta o el archivo se ha modificado</translation>
</message>
<message>
<source>The file was changed or cut short</source>
<translation>El archivo se ha modificado o está truncado</translation>
</message>
<message>
<source>%1 is not a known setting</source>
<translation>%1 no es un ajuste conocido</translation>
</message>
<message>
<source>%1 was changed after the bundle was signed</source>
<translation>%1 se modificó después de firmarse el paquete</translation>
</message>
<message>
<source>%1, edited</source>
<translation>%1, editado</translation>
</message>
<message>
<source>It holds no accounts: it can be flashed, but a technician cannot push from it</source>
<translation>No contiene cuentas: se puede grabar en un dispositivo, pero un técnico no puede enviar desde él</translation>
</message>
<message>
<source>This folder is not empty. Choose a new one, so that no old file is flashed by mistake</source>
<translation>Esta carpeta no está vacía. Elija una nueva para que no se grabe por error ningún archivo antiguo en un dispositivo</translation>
</message>
<message>
<source>Lost: %1</source>
<translation>Se pierde: %1</translation>
</message>
<message>
<source>No longer ready with this change</source>
<translation>Con este cambio deja de estar listo</translation>
</message>
<message>
<source>New, and not ready yet</source>
<translation>Nuevo, y aún no está listo</translation>
</message>
<message>
<source>Gained: %1</source>
<translation>Se gana: %1</translation>
</message>
<message>
<source>No device has %1 in the column %2</source>
<translation>Ningún dispositivo tiene %1 en la columna %2</translation>
</message>
<message>
<source>There is no device to export</source>
<translation>No hay ningún dispositivo que exportar</translation>
</message>
<message>
<source>The signer %1 is not among the trusted ones</source>
<translation>El firmante %1 no está entre los de confianza</translation>
</message>
<message>
<source>The default profile is number %1 of %2, who has no profile with that number</source>
<translation>El perfil predeterminado es el número %1 de %2, que no tiene ningún perfil con ese número</translation>
</message>
<message>
<source>The default profile belongs to %1, who has no profile</source>
<translation>El perfil predeterminado pertenece a %1, que no tiene ningún perfil</translation>
</message>
<message>
<source>The user already has a profile with this number, in %1</source>
<translation>El usuario ya tiene un perfil con este número, en %1</translation>
</message>
<message>
<source>Only one of a user's profiles may be pre-selected, and %1 already is</source>
<translation>Solo un perfil de cada usuario puede estar preseleccionado, y %1 ya lo está</translation>
</message>
<message>
<source>The group %1 has no document, so the UE gets none of its settings</source>
<translation>El grupo %1 no tiene documento, así que el UE no recibe ninguno de sus ajustes</translation>
</message>
<message>
<source>The group %1 in %2 does not list this user as a member</source>
<translation>El grupo %1 de %2 no incluye a este usuario como miembro</translation>
</message>
<message>
<source>%1 is not a document type. The types are: %2</source>
<translation>%1 no es un tipo de documento. Los tipos son: %2</translation>
</message>
<message>
<source>The group has no list of members</source>
<translation>El grupo no tiene lista de miembros</translation>
</message>
<message>
<source>%1 is a member because their profile names the group. Take the group out of that</source>
<translation>%1 es miembro porque su perfil nombra el grupo. Quite el grupo de ese perfil</translation>
</message>
<message>
<source>no namespace</source>
<translation>ningún espacio de nombres</translation>
</message>
<message>
<source>the namespace %1</source>
<translation>el espacio de nombres %1</translation>
</message>
<message>
<source>The root element &lt;%1&gt; in %2 is not that of a TS 24.484 or TS 24.481 document</source>
<translation>El elemento raíz &lt;%1&gt; (en %2) no es el de un documento TS 24.484 ni TS 24.481</translation>
</message>
<message>
<source>Its namespace should be %1</source>
<translation>Su espacio de nombres debe ser %1</translation>
</message>
<message>
<source>&lt;%1&gt; should come before &lt;%2&gt;</source>
<translation>&lt;%1&gt; debe ir antes de &lt;%2&gt;</translation>
</message>
<message>
<source>%1 repeats the one on line %2</source>
<translation>%1 repite el de la línea %2</translation>
</message>
<message>
<source>%1 may occur once, and is also on line %2, so it is not clear which applies</source>
<translation>%1 solo puede aparecer una vez y está también en la línea %2, así que no está claro cuál se aplica</translation>
</message>
<message>
<source>&lt;%1&gt; lacks %2, which the standard requires</source>
<translation>A &lt;%1&gt; le falta %2, que la norma exige</translation>
</message>
<message>
<source>&lt;%1&gt; is not known but must be understood, so the standard has the whole group ignored. Remove it, or its attribute must-understand</source>
<translation>&lt;%1&gt; es desconocido pero debe entenderse, así que la norma exige ignorar todo el grupo. Elimínelo o quite su atributo must-understand</translation>
</message>
<message>
<source>&lt;%1&gt; does not follow the schema: %2</source>
<translation>&lt;%1&gt; no se ajusta al esquema: %2</translation>
</message>
<message>
<source>a hexadecimal number</source>
<translation>un número hexadecimal</translation>
</message>
<message>
<source>a duration without months or years</source>
<translation>una duración sin meses ni años</translation>
</message>
<message>
<source>a whole number</source>
<translation>un número entero</translation>
</message>
<message>
<source>%1 from %2 to %3</source>
<translation>%1 entre %2 y %3</translation>
</message>
<message>
<source>%1 of at least %2</source>
<translation>%1 no inferior a %2</translation>
</message>
<message>
<source>%1 of at most %2</source>
<translation>%1 no superior a %2</translation>
</message>
<message>
<source>true or false</source>
<translation>true o false</translation>
</message>
<message>
<source>a duration such as PT30S</source>
<translation>una duración como PT30S</translation>
</message>
<message>
<source>pairs of hexadecimal digits</source>
<translation>pares de dígitos hexadecimales</translation>
</message>
<message>
<source>Nobody in the fleet is called %1</source>
<translation>Nadie en la flota se llama %1</translation>
</message>
<message>
<source>Several people are called %1. Name one by their identity</source>
<translation>Varias personas se llaman %1. Indique una por su identidad</translation>
</message>
<message>
<source>Cannot rename the file</source>
<translation>No se puede renombrar el archivo</translation>
</message>
<message>
<source>IMEI %1 is in the fleet already, for %2</source>
<translation>El IMEI %1 ya está en la flota, para %2</translation>
</message>
<message>
<source>IMEI %1 has no user</source>
<translation>El IMEI %1 no tiene usuario</translation>
</message>
<message>
<source>The device was not enrolled</source>
<translation>No se ha dado de alta el dispositivo</translation>
</message>
<message>
<source>With their role this person loses their own profiles, and the groups and the emergency group in them. Give these again with `mcxconf group give`</source>
<translation>Con su rol, esta persona pierde sus perfiles propios y los grupos y el grupo de emergencia que contienen. Asígnelos de nuevo con `mcxconf group give`</translation>
</message>
<message>
<source>No longer ready with this change: its state becomes %1</source>
<translation>Con este cambio deja de estar listo: su estado pasa a %1</translation>
</message>
<message>
<source>This change takes away: %1</source>
<translation>Este cambio quita: %1</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet, and no column is named "user". Add that column, or say which it is</source>
<translation>El IMEI %1 no está en la flota, y ninguna columna se llama "user". Añada esa columna o indique cuál es</translation>
</message>
<message>
<source>IMEI %1 is the second IMEI of a handset that another row lists</source>
<translation>El IMEI %1 es el segundo IMEI de un terminal que figura en otra fila</translation>
</message>
<message>
<source>IMEI %1 is in the sheet %2 too</source>
<translation>El IMEI %1 también está en la hoja %2</translation>
</message>
<message>
<source>The file lists no device, and would empty the fleet</source>
<translation>El archivo no incluye ningún dispositivo y vaciaría la flota</translation>
</message>
<message>
<source>IMEI %1 was lost, and its account was ended. Take its row out, unless it is back in the right hands</source>
<translation>El IMEI %1 se perdió y su cuenta se dio de baja. Quite su fila, salvo que haya vuelto a buenas manos</translation>
</message>
<message>
<source>Readiness was not checked</source>
<translation>No se ha comprobado si están listos</translation>
</message>
<message>
<source>The members stay written out: the fleet would add %1, whose profile names the group</source>
<translation>Los miembros siguen enumerados uno a uno: la flota añadiría a %1, cuyo perfil nombra el grupo</translation>
</message>
<message>
<source>The members stay written out: nobody in the fleet has a profile that names the group</source>
<translation>Los miembros siguen enumerados uno a uno: nadie en la flota tiene un perfil que nombre el grupo</translation>
</message>
<message>
<source>The members stay written out: their IDs are not written as in the fleet</source>
<translation>Los miembros siguen enumerados uno a uno: sus ID no están escritos como en la flota</translation>
</message>
<message>
<source>Listed</source>
<translation>En la lista</translation>
</message>
<message>
<source>Joined at once</source>
<translation>Afiliado al inicio</translation>
</message>
<message>
<source>Emergency target</source>
<translation>Destino de emergencia</translation>
</message>
<message>
<source>Video or data emergencies</source>
<translation>Emergencias de vídeo o datos</translation>
</message>
<message>
<source>Video or data only</source>
<translation>Solo vídeo o datos</translation>
</message>
<message>
<source>No column has the header %1. The headers are: %2</source>
<translation>Ninguna columna tiene el encabezado %1. Los encabezados son: %2</translation>
</message>
<message>
<source>The user %1 is no URI. Did you mean %2?</source>
<translation>El usuario %1 no es un URI. ¿Quiso decir %2?</translation>
</message>
<message>
<source>The user %1 is no URI. The column must hold identities, such as sip:name@example.org, or nothing for a spare</source>
<translation>El usuario %1 no es un URI. La columna debe contener identidades, como sip:name@example.org, o nada para un terminal de reserva</translation>
</message>
<message>
<source>This file is no workbook, and has no sheets</source>
<translation>Este archivo no es un libro y no tiene hojas</translation>
</message>
<message>
<source>There is no sheet %1. The sheets are: %2</source>
<translation>No existe la hoja %1. Las hojas son: %2</translation>
</message>
<message>
<source>The sheets %1 all list devices, and those of a sheet that is left out would be removed. Name each sheet to read with --sheet</source>
<translation>Las hojas %1 contienen dispositivos, y se eliminarían los de una hoja omitida. Indique con --sheet cada hoja que deba leerse</translation>
</message>
<message>
<source>The sheet %1 also lists devices. Only %2 was read</source>
<translation>La hoja de cálculo %1 también contiene dispositivos. Solo se ha leído %2</translation>
</message>
<message>
<source>The cell %1 holds a control character</source>
<translation>La celda %1 contiene un carácter de control</translation>
</message>
<message>
<source>%1 is no identity. Write it as sip:name@example.org</source>
<translation>%1 no es una identidad. Escríbala como sip:name@example.org</translation>
</message>
<message>
<source>%1 has this identity already, so this becomes their second handset</source>
<translation>%1 ya tiene esta identidad, así que este será su segundo terminal</translation>
</message>
<message>
<source>A profile makes the name %1 from a column of the fleet, for %2 handset(s) such as that of %3. Change their cells instead</source>
<translation>Un perfil forma el nombre %1 a partir de una columna de la flota, para %2 terminal(es) como el de %3. Cambie mejor sus celdas</translation>
</message>
<message>
<source>The workspace has no initial configuration with its servers, or names no domain. Add these first</source>
<translation>El espacio de trabajo no tiene una configuración inicial con sus servidores, o no nombra ningún dominio. Añádalos primero</translation>
</message>
<message>
<source>%1 cannot be a name. Write it on one line, with single spaces and no {{</source>
<translation>%1 no puede ser un nombre. Escríbalo en una línea, con espacios sencillos y sin {{</translation>
</message>
<message>
<source>%1 is already a user or a group, and the two would become one</source>
<translation>%1 ya es un usuario o un grupo, y los dos pasarían a ser uno</translation>
</message>
<message>
<source>The old handset got this document, and the new one does not. If it should, name it here</source>
<translation>El terminal antiguo recibía este documento, y el nuevo no. Si debe recibirlo, nómbrelo aquí</translation>
</message>
<message>
<source>The old handset's account is ended all the same</source>
<translation>La cuenta del terminal antiguo queda cancelada de todos modos</translation>
</message>
<message>
<source>%1 UE(s) were last seen with an old account: %2. Whoever has that can still configure them, and without the old key you cannot replace it in a push. Install a new account in each by hand, or take the old key back from an older backup with `mcxconf keys restore --force`, and push</source>
<translation>%1 UE se vieron por última vez con una cuenta antigua: %2. Quien la tenga aún puede configurarlos, y sin la clave antigua un envío no puede sustituirla. Instale a mano una cuenta nueva en cada uno, o recupere la clave antigua de una copia anterior con `mcxconf keys restore --force` y envíe</translation>
</message>
<message>
<source>%1 UE(s) have not been seen, and so may still have an old account: %2</source>
<translation>%1 UE no se han visto, por lo que quizá aún tengan una cuenta antigua: %2</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet. Is it mistyped?</source>
<translation>El IMEI %1 no está en la flota. ¿Está mal escrito?</translation>
</message>
<message>
<source>If that is lost, --force retires the missing key</source>
<translation>Si se ha perdido, --force retira la clave que falta</translation>
</message>
<message>
<source>%1 UE(s) have a factory account, which stays as it is: %2. Rotate each with --imei</source>
<translation>%1 UE tienen una cuenta de fábrica, que queda como está: %2. Renueve cada una con --imei</translation>
</message>
<message>
<source>A role is a folder, so its name cannot start with a dot or hold a slash: %1</source>
<translation>Un rol es una carpeta, así que su nombre no puede empezar por un punto ni contener una barra: %1</translation>
</message>
<message>
<source>The role %1 exists already</source>
<translation>El rol %1 ya existe</translation>
</message>
<message>
<source>There is no role %1. The roles are: %2</source>
<translation>No existe el rol %1. Los roles son: %2</translation>
</message>
<message>
<source>A role needs a group for its emergency calls</source>
<translation>Un rol necesita un grupo para sus llamadas de emergencia</translation>
</message>
<message>
<source>The role gets no %1 profile, since its emergency group does not carry that service</source>
<translation>El rol no recibe perfil %1, ya que su grupo de emergencia no ofrece ese servicio</translation>
</message>
<message>
<source>Its people need another role than the one that is removed</source>
<translation>Sus personas necesitan un rol distinto del que se elimina</translation>
</message>
<message>
<source>%1 has the role %2. Say with --move-to which role its people get</source>
<translation>%1 tiene el rol %2. Indique con --move-to qué rol reciben quienes lo tienen</translation>
</message>
<message>
<source>With another server ID every handset needs a new account, entered by hand</source>
<translation>Con otro ID de servidor, cada terminal necesita una cuenta nueva, introducida a mano</translation>
</message>
<message>
<source>Say why this is accepted</source>
<translation>Indique por qué se acepta</translation>
</message>
<message>
<source>This reaches more than %1 handsets, which is too many to accept one by one</source>
<translation>Esto afecta a más de %1 terminales, demasiados para aceptarlos uno a uno</translation>
</message>
<message>
<source>The servers' paths, their SIP addresses and the names of the data connections are the usual ones. Compare them with your operator's before you issue handsets</source>
<translation>Las rutas de los servidores, sus direcciones SIP y los nombres de las conexiones de datos son los habituales. Compárelos con los de su operador antes de entregar terminales</translation>
</message>
<message>
<source>The domain is %1, but should be a name such as fire.example.org</source>
<translation>El dominio es %1, pero debería ser un nombre como fire.example.org</translation>
</message>
<message>
<source>The server is %1, but should be a URL such as https://mcx.example.org</source>
<translation>El servidor es %1, pero debería ser una URL como https://mcx.example.org</translation>
</message>
<message>
<source>The PLMN is %1, but should be the 5 or 6 digits of the country and the network, such as 26201</source>
<translation>La PLMN es %1, pero debería constar de los 5 o 6 dígitos del país y de la red, como 26201</translation>
</message>
<message>
<source>A workspace needs one role and one group at least</source>
<translation>Un espacio de trabajo necesita al menos un rol y un grupo</translation>
</message>
<message>
<source>This document needs the group %1. Name another here first</source>
<translation>Este documento necesita el grupo %1. Nombre antes otro aquí</translation>
</message>
<message>
<source>This document must name a group, and now names %1</source>
<translation>Este documento debe nombrar un grupo, y ahora nombra %1</translation>
</message>
<message>
<source>Several groups are called %1. Name one by its ID, which `mcxconf group list` shows</source>
<translation>Varios grupos se llaman %1. Indique uno por su ID, que `mcxconf group list` muestra</translation>
</message>
<message>
<source>There is no group %1. `mcxconf group list` shows them</source>
<translation>No existe el grupo %1. `mcxconf group list` muestra los grupos</translation>
</message>
<message>
<source>The workspace names no domain, so the group needs its whole ID, such as sip:name@example.org</source>
<translation>El espacio de trabajo no nombra ningún dominio, así que el grupo necesita su ID completo, como sip:name@example.org</translation>
</message>
<message>
<source>The group %1 exists already</source>
<translation>El grupo %1 ya existe</translation>
</message>
<message>
<source>The group gets off-network addresses that are free in this workspace. If other organisations work on the same channel, agree on them</source>
<translation>El grupo recibe direcciones fuera de red que están libres en este espacio de trabajo. Si otras organizaciones trabajan en el mismo canal, acuérdelas con ellas</translation>
</message>
<message>
<source>In workspace format 1 a group's members cannot come from the fleet. Run `mcxconf upgrade` first</source>
<translation>En el formato 1 del espacio de trabajo, los miembros de un grupo no pueden venir de la flota. Ejecute primero `mcxconf upgrade`</translation>
</message>
<message>
<source>This member entry now stands for the handset's own user. In format 2 it stands for everyone whose profiles name the group, so handsets get them all, unless members = "needed" is set under [handsets]</source>
<translation>Esta entrada de miembro representa ahora al propio usuario del terminal. En el formato 2 representa a todos aquellos cuyos perfiles nombran el grupo, así que los terminales los reciben todos, salvo que se defina members = "needed" bajo [handsets]</translation>
</message>
<message>
<source>The format's line was not found. Write format = %1 at the top yourself</source>
<translation>No se ha encontrado la línea del formato. Escriba usted format = %1 al principio</translation>
</message>
<message>
<source>This file was not made for the device model %1, which has no %2. TNDS is taken as it is, and not converted</source>
<translation>Este archivo no se creó para el modelo de dispositivo %1, que no tiene %2. El TNDS se toma tal cual, sin convertirlo</translation>
</message>
<message>
<source>This TNDS file holds no MCS object</source>
<translation>Este archivo TNDS no contiene ningún objeto MCS</translation>
</message>
<message>
<source>%1 is a second %2 MO</source>
<translation>%1 es un segundo MO %2</translation>
</message>
<message>
<source>They are read through the table of retired paths</source>
<translation>Se leen mediante la tabla de rutas retiradas</translation>
</message>
<message>
<source>Both a document and a TNDS file give the %1 MO</source>
<translation>Tanto un documento como un archivo TNDS aportan el MO %1</translation>
</message>
<message>
<source>%1 is described twice, here and in %2. Import only one</source>
<translation>%1 se describe dos veces, aquí y en %2. Importe solo uno</translation>
</message>
<message>
<source>%1 does not have the identifier of a TS 24.483 MO, and was taken for %2</source>
<translation>%1 no tiene el identificador de un MO de TS 24.483 y se ha interpretado como %2</translation>
</message>
<message>
<source>%1 has names of Release 14, in which these had another unit: %2. Ask the maker, and set `unit` in the model if it differs</source>
<translation>%1 tiene nombres de la Release 14, en la que estos valores tenían otra unidad: %2. Consulte al fabricante e indique `unit` en el modelo si es distinta</translation>
</message>
<message>
<source>This DDF holds no MCS object: no node has the identifier or the leaves of a TS 24.483 MO</source>
<translation>Este DDF no contiene ningún objeto MCS: ningún nodo tiene el identificador ni las hojas de un MO de TS 24.483</translation>
</message>
<message>
<source>%1 is %2, but its leaf %3 holds %4</source>
<translation>%1 es %2, pero su hoja %3 solo admite %4</translation>
</message>
<message>
<source>%1 to %2</source>
<translation>de %1 a %2</translation>
</message>
<message>
<source>a whole number from %1 to %2</source>
<translation>un número entero de %1 a %2</translation>
</message>
<message>
<source>The document counts seconds, so the value may have been meant as milliseconds</source>
<translation>El documento cuenta en segundos, así que puede que el valor se haya pensado en milisegundos</translation>
</message>
<message>
<source>%1 is %2, which the UE gets rounded down to %3</source>
<translation>%1 es %2, que el UE recibe redondeado a la baja a %3</translation>
</message>
<message>
<source>%1 is %2, but the UE gets %3, the lowest limit that its leaf can hold</source>
<translation>%1 es %2, pero el UE recibe %3, el límite más bajo que admite su hoja</translation>
</message>
<message>
<source>%1 is %2, which the UE gets rounded up to %3</source>
<translation>%1 es %2, que el UE recibe redondeado al alza a %3</translation>
</message>
<message>
<source>no carriage return, which a DM message cannot carry</source>
<translation>texto sin retornos de carro, que un mensaje DM no puede transportar</translation>
</message>
<message>
<source>a value of the format %1</source>
<translation>un valor con el formato %1</translation>
</message>
<message>
<source>This profile is disabled and another is not. The UE has one Status for all of them, so it does not get this one</source>
<translation>Este perfil está deshabilitado y otro no. El UE tiene un solo Status para todos, así que no recibe este perfil</translation>
</message>
<message>
<source>The device model %1 has no %2 MO, so this document is not sent</source>
<translation>El modelo de dispositivo %1 no tiene el MO %2, así que este documento no se envía</translation>
</message>
<message>
<source>A UE holds one %1, and %2 is one too</source>
<translation>Un UE admite un solo documento de tipo «%1», y %2 también lo es</translation>
</message>
<message>
<source>The device model %1 has no leaf for these, so the handset will lack them: %2</source>
<translation>El modelo de dispositivo %1 no tiene hoja para estos valores, así que faltarán en el terminal: %2</translation>
</message>
<message>
<source>This rule ended at %1, so it grants nothing</source>
<translation>Esta regla dejó de regir el %1, así que no concede nada</translation>
</message>
<message>
<source>This rule ends at %1. A handset cannot hold dates, so it keeps the rule's permissions until it is pushed again after that</source>
<translation>Esta regla deja de regir el %1. Un terminal no puede guardar fechas, así que conserva los permisos de la regla hasta que reciba un nuevo envío después de esa fecha</translation>
</message>
<message>
<source>This rule starts at %1. A handset cannot hold dates, so it lacks the rule's permissions until it is pushed again after that</source>
<translation>Esta regla empieza a regir el %1. Un terminal no puede guardar fechas, así que carece de los permisos de la regla hasta que reciba un nuevo envío después de esa fecha</translation>
</message>
<message>
<source>must be a URI in the management tree, such as ./MCS</source>
<translation>debe ser un URI del árbol de gestión, como ./MCS</translation>
</message>
<message>
<source>must be from 1 to %1</source>
<translation>debe estar entre 1 y %1</translation>
</message>
<message>
<source>%1 is not a path in a %2 document</source>
<translation>%1 no es una ruta de un documento %2</translation>
</message>
<message>
<source>Write `drop = true` to keep a leaf out</source>
<translation>Escriba `drop = true` para excluir una hoja</translation>
</message>
<message>
<source>The documents give no value for %1 of the leaves that TS 24.483 requires, so the handset will lack them: %2</source>
<translation>Los documentos no dan valor a %1 de las hojas que exige TS 24.483, así que faltarán en el terminal: %2</translation>
</message>
<message>
<source>`mcxconf plan` lists them all</source>
<translation>`mcxconf plan` las muestra todas</translation>
</message>
<message>
<source>These MOs have the old layout of mcxconf 0.1.0 or of the model release-14, and not that of TS 24.483 V18: %1. %2</source>
<translation>Estos MO tienen la estructura antigua de mcxconf 0.1.0 o del modelo release-14, y no la de TS 24.483 V18: %1. %2</translation>
</message>
<message>
<source>The path is that of TS 24.483 V18.2.0.</source>
<translation>La ruta es la de TS 24.483 V18.2.0.</translation>
</message>
<message>
<source>The path is quoted from TS 24.483 elsewhere.</source>
<translation>La ruta procede de una cita de TS 24.483 en otra fuente.</translation>
</message>
<message>
<source>An open-source MCPTT client, the MCOP SDK, reads this path.</source>
<translation>Un cliente MCPTT de código abierto, el MCOP SDK, lee esta ruta.</translation>
</message>
<message>
<source>TS 24.484 names the leaf; its parents are deduced.</source>
<translation>TS 24.484 nombra la hoja; sus nodos padre se han deducido.</translation>
</message>
<message>
<source>TS 24.483 has no such leaf, so the path is mcxconf's own.</source>
<translation>TS 24.483 no tiene esa hoja, así que la ruta es propia de mcxconf.</translation>
</message>
<message>
<source>The path comes from a DDF imported into the device model.</source>
<translation>La ruta procede de un DDF importado en el modelo de dispositivo.</translation>
</message>
<message>
<source>The path was written into the device model by hand.</source>
<translation>La ruta se escribió a mano en el modelo de dispositivo.</translation>
</message>
<message>
<source>The handset will lack %1</source>
<translation>Faltará en el terminal: %1</translation>
</message>
<message>
<source>The handset is not affected</source>
<translation>No afecta al terminal</translation>
</message>
<message>
<source>The path %1 must start with /&lt;x&gt;/, the root of the MO</source>
<translation>La ruta %1 debe empezar por /&lt;x&gt;/, la raíz del MO</translation>
</message>
<message>
<source>%1 is not a node name</source>
<translation>%1 no es un nombre de nodo</translation>
</message>
<message>
<source>%1 is in none of the MCS objects, and is left out</source>
<translation>%1 no está en ninguno de los objetos MCS y se omite</translation>
</message>
<message>
<source>MOs do not say which devices they are for, so this document names a device that does not exist. Name the right ones in it, or remove &lt;%1&gt; to give it to all</source>
<translation>Los MO no indican a qué dispositivos se destinan, así que este documento nombra un dispositivo que no existe. Indique en él los correctos, o elimine &lt;%1&gt; para asignarlo a todos</translation>
</message>
<message>
<source>MOs hold the permissions and limits of one device's user. This document gives them to every member of the group, and to nobody else. Check that this is right</source>
<translation>Los MO contienen los permisos y límites del usuario de un solo dispositivo. Este documento los asigna a todos los miembros del grupo, y a nadie más. Compruebe que es correcto</translation>
</message>
<message>
<source>MOs hold the permissions and limits of one device's user. This document gives them to %1 alone</source>
<translation>Los MO contienen los permisos y límites del usuario de un solo dispositivo. Este documento los asigna solo a %1</translation>
</message>
<message>
<source>The documents would not give %1 the same value again</source>
<translation>Los documentos no volverían a dar a %1 el mismo valor</translation>
</message>
<message>
<source>%1 lacks %2 leaves that have a default, which the documents will give them</source>
<translation>A %1 le faltan %2 hojas con valor predeterminado, que los documentos les asignarán</translation>
</message>
<message>
<source>No type of document has a value at %1</source>
<translation>Ningún tipo de documento tiene un valor en %1</translation>
</message>
<message>
<source>MOs do not carry the domain, so %1 was written. Check that it is right</source>
<translation>Los MO no incluyen el dominio, así que se ha escrito %1. Compruebe que es correcto</translation>
</message>
<message>
<source>This file exists already. Add --overwrite to replace it</source>
<translation>Este archivo ya existe. Añada --overwrite para reemplazarlo</translation>
</message>
<message>
<source>The settings move from the layout of mcxconf 0.1.0 to that of TS 24.483</source>
<translation>Los ajustes pasan de la estructura de mcxconf 0.1.0 a la de TS 24.483</translation>
</message>
<message>
<source>%1: added</source>
<translation>%1: se añade</translation>
</message>
<message>
<source>%1: no longer sent, and left on the handset</source>
<translation>%1: ya no se envía, y se queda en el terminal</translation>
</message>
<message>
<source>It shows no account of this server below %1. If it keeps its accounts elsewhere, set `dm.accounts` in its device model</source>
<translation>No muestra ninguna cuenta de este servidor bajo %1. Si guarda sus cuentas en otro lugar, defina `dm.accounts` en su modelo de dispositivo</translation>
</message>
<message>
<source>The UE has two %1 MOs, at ./%2 and ./%3. Name one in the device model</source>
<translation>El UE tiene dos MO %1, en ./%2 y ./%3. Indique uno en el modelo de dispositivo</translation>
</message>
<message>
<source>The UE cannot give %1 back: its %2 bytes are more than the UE's messages of %3. Shorten the value, or drop the leaf in the device model</source>
<translation>El UE no puede devolver %1: sus %2 bytes superan los mensajes de %3 del UE. Acorte el valor u omita la hoja en el modelo de dispositivo</translation>
</message>
<message>
<source>The option %1 is off for this UE, since it failed in an earlier session. Any change to the device model turns it on again</source>
<translation>La opción %1 está desactivada para este UE, pues falló en una sesión anterior. Cualquier cambio en el modelo de dispositivo la vuelve a activar</translation>
</message>
<message>
<source>The session ended while the option %1 was in use, so that is off for this UE from now on. Connect it again</source>
<translation>La sesión terminó mientras se usaba la opción %1, así que desde ahora queda desactivada para este UE. Vuelva a conectarlo</translation>
</message>
<message>
<source>The session ended while %1 was being read. Its value may be too long for the UE. The next push overwrites it without reading it first</source>
<translation>La sesión terminó mientras se leía %1. Puede que su valor sea demasiado largo para el UE. El próximo envío lo sobrescribe sin leerlo antes</translation>
</message>
<message>
<source>Reading</source>
<translation>Leyendo</translation>
</message>
<message>
<source>Writing</source>
<translation>Escribiendo</translation>
</message>
<message>
<source>Reading back</source>
<translation>Releyendo</translation>
</message>
<message>
<source>Restoring</source>
<translation>Restaurando</translation>
</message>
<message>
<source>The earlier settings of %1 are empty. The handset would be left with none, and could make no call. Put them back?</source>
<translation>Los ajustes anteriores de %1 están vacíos. El terminal se quedaría sin ninguno y no podría hacer llamadas. ¿Reponerlos?</translation>
</message>
<message>
<source>The UE does not accept this server's call.</source>
<translation>El UE no acepta la llamada de este servidor.</translation>
</message>
<message>
<source>The UE on this port has IMEI %1, not %2</source>
<translation>El UE de este puerto tiene el IMEI %1, no %2</translation>
</message>
<message>
<source>The port did not return to AT mode. Unplug the UE before using it again</source>
<translation>El puerto no ha vuelto al modo AT. Desconecte el UE antes de volver a usarlo</translation>
</message>
<message>
<source>with its %1 bytes it is more than the UE takes in a message or as a large object</source>
<translation>con sus %1 bytes supera lo que el UE admite en un mensaje o como objeto grande</translation>
</message>
<message>
<source>Cannot write %1: %2</source>
<translation>No se puede escribir %1: %2</translation>
</message>
<message>
<source>If the UE keeps its MOs elsewhere, set `root` in a device model. `mcxconf model probe` finds them</source>
<translation>Si el UE guarda sus MO en otro lugar, defina `root` en un modelo de dispositivo. `mcxconf model probe` los encuentra</translation>
</message>
<message>
<source>%1 is a server's address, and so cannot be a user's or a group's</source>
<translation>%1 es la dirección de un servidor, así que no puede ser la de un usuario ni la de un grupo</translation>
</message>
<message>
<source>%1 is both a user and a group. Rename one</source>
<translation>%1 es a la vez un usuario y un grupo. Cambie el nombre de uno</translation>
</message>
<message>
<source>This profile came by XCAP, so %1 no longer follows %2, not even if that is disabled. Delete it to go back</source>
<translation>Este perfil llegó por XCAP, así que %1 ya no sigue a %2, ni siquiera si se desactiva. Elimínelo para volver</translation>
</message>
<message>
<source>No device gets these aliases of %1. Remove them if that user has left, or has a profile of their own</source>
<translation>Ningún dispositivo recibe estos alias de %1. Quítelos si ese usuario se ha ido o tiene un perfil propio</translation>
</message>
<message>
<source>%1 differs from %2 only in letter case, which makes it another identity. Write both alike</source>
<translation>%1 solo difiere de %2 en mayúsculas y minúsculas, lo que la convierte en otra identidad. Escriba ambas igual</translation>
</message>
<message>
<source>Out of date</source>
<translation>Desactualizado</translation>
</message>
<message>
<source>Failed</source>
<translation>Con fallo</translation>
</message>
<message>
<source>Never pushed</source>
<translation>Sin envíos</translation>
</message>
<message>
<source>Cleared</source>
<translation>Borrado</translation>
</message>
<message>
<source>Fleet report: %1</source>
<translation>Informe de la flota: %1</translation>
</message>
<message>
<source>Current and ready</source>
<translation>Al día y listo</translation>
</message>
<message>
<source>State</source>
<translation>Estado</translation>
</message>
<message>
<source>Last push</source>
<translation>Último envío</translation>
</message>
<message>
<source>Why not</source>
<translation>Por qué no</translation>
</message>
<message>
<source>The group %1 does not carry %2. Add that service and its medium to the group, or choose another group</source>
<translation>El grupo %1 no ofrece %2. Añádale ese servicio y su medio, o elija otro grupo</translation>
</message>
<message>
<source>The group %1 is disabled. Remove its %2, or choose another group</source>
<translation>El grupo %1 está desactivado. Quite su %2 o elija otro grupo</translation>
</message>
<message>
<source>The group %1 is regrouped, and takes no calls of its own. Remove its %2, or choose another group</source>
<translation>El grupo %1 está reagrupado y no admite llamadas propias. Quite su %2 o elija otro grupo</translation>
</message>
<message>
<source>The group %1 is only a pattern for regrouping. Turn off its %2, or choose another group</source>
<translation>El grupo %1 es solo un patrón para reagrupar. Desactive su %2 o elija otro grupo</translation>
</message>
<message>
<source>The group %1 does not list the user. Add the ID in their profile to its members</source>
<translation>El grupo %1 no incluye al usuario. Añada a sus miembros el ID de su perfil</translation>
</message>
<message>
<source>In the group %1 the user may only listen. Remove their %2</source>
<translation>En el grupo %1 el usuario solo puede escuchar. Quite su %2</translation>
</message>
<message>
<source>The group %1 does not give the user the permission %2. Turn it on in a rule for the group's members</source>
<translation>El grupo %1 no da al usuario el permiso %2. Actívelo en una regla para los miembros del grupo</translation>
</message>
<message>
<source>No device gets this document</source>
<translation>Ningún dispositivo recibe este documento</translation>
</message>
<message>
<source>No device gets this group, since no profile in use names it</source>
<translation>Ningún dispositivo recibe este grupo, ya que ningún perfil en uso lo nombra</translation>
</message>
<message>
<source>No device gets this profile of %1. Check the user and their role in the fleet</source>
<translation>Ningún dispositivo recibe este perfil de %1. Compruebe el usuario y su rol en la flota</translation>
</message>
<message>
<source>No device gets this document. Check the devices that it names</source>
<translation>Ningún dispositivo recibe este documento. Compruebe los dispositivos que nombra</translation>
</message>
<message>
<source>No device gets this document of the role %1</source>
<translation>Ningún dispositivo recibe este documento del rol %1</translation>
</message>
<message>
<source>The workspace has none of these, so handsets must get them from the online servers: %1</source>
<translation>El espacio de trabajo no tiene ninguno de estos, así que los terminales deben obtenerlos de los servidores en línea: %1</translation>
</message>
<message>
<source>The members are written out, so a new colleague must be added here too. `mcxconf group from-fleet --dry-run` shows how the fleet can give them</source>
<translation>Los miembros están enumerados uno a uno, así que un compañero nuevo debe añadirse también aquí. `mcxconf group from-fleet --dry-run` muestra cómo puede aportarlos la flota</translation>
</message>
<message>
<source>%1 stays a member because they are written out here, although none of their profiles names the group. Remove the entry if they have left</source>
<translation>%1 sigue siendo miembro porque figura aquí expresamente, aunque ninguno de sus perfiles nombra el grupo. Elimine la entrada si se ha ido</translation>
</message>
<message>
<source>No handset needs this [[accept]]. Correct it, or remove it before it hides a later fault</source>
<translation>Ningún terminal necesita este [[accept]]. Corríjalo, o quítelo antes de que oculte un fallo posterior</translation>
</message>
<message>
<source>This folder holds no .xml file</source>
<translation>Esta carpeta no contiene ningún archivo .xml</translation>
</message>
<message>
<source>A quotation mark opens a cell here and is never closed</source>
<translation>Aquí unas comillas abren una celda y no se cierran</translation>
</message>
<message>
<source>The text is neither UTF-8 nor Windows-1252. Save it as "CSV UTF-8", or import it with --encoding</source>
<translation>El texto no es UTF-8 ni Windows-1252. Guárdelo como «CSV UTF-8» o impórtelo con --encoding</translation>
</message>
<message>
<source>The text is not UTF-8, and was read as Windows-1252. If names look wrong, save it as "CSV UTF-8", or import it with --encoding</source>
<translation>El texto no es UTF-8 y se ha leído como Windows-1252. Si los nombres se ven mal, guárdelo como "CSV UTF-8" o impórtelo con --encoding</translation>
</message>
<message>
<source>This is an old .xls workbook, or one with a password. Save it as .xlsx or CSV, without a password</source>
<translation>Este es un libro .xls antiguo o protegido con contraseña. Guárdelo como .xlsx o CSV, sin contraseña</translation>
</message>
<message>
<source>The workbook is damaged, or was cut short. Copy or save it again</source>
<translation>El libro está dañado o truncado. Cópielo o guárdelo de nuevo</translation>
</message>
<message>
<source>%1 is not an http or https URL. `mcxconf ports` shows the ones for this computer</source>
<translation>%1 no es una URL http ni https. `mcxconf ports` muestra las de este equipo</translation>
</message>
<message>
<source>The state database cannot be used: %1</source>
<translation>No se puede usar la base de datos de estado: %1</translation>
</message>
<message>
<source>A history entry lacks a valid id, time, IMEI, action or outcome</source>
<translation>Una entrada del historial carece de id, hora, IMEI, acción o resultado válidos</translation>
</message>
<message>
<source>Written, and every leaf was read back equal.</source>
<translation>Escrito; todas las hojas coinciden al releerlas.</translation>
</message>
<message>
<source>Already right; nothing was written.</source>
<translation>Ya era correcto; no se ha escrito nada.</translation>
</message>
<message>
<source>Only read; nothing was written.</source>
<translation>Solo se ha leído; no se ha escrito nada.</translation>
</message>
<message>
<source>The write failed. The UE's earlier values were put back and read back equal.</source>
<translation>La escritura ha fallado. Se han restaurado los valores anteriores del UE y coinciden al releerlos.</translation>
</message>
<message>
<source>Do not issue this UE: it is only partly written. Connect it again to finish the job.</source>
<translation>No entregue este UE: solo está escrito en parte. Vuelva a conectarlo para terminar.</translation>
</message>
<message>
<source>The bundle is older than this UE's last push, on %1, and may undo newer settings</source>
<translation>El paquete es anterior al último envío a este UE (%1) y puede deshacer ajustes más recientes</translation>
</message>
<message>
<source>Nothing has been written to this UE from here, so it has no snapshot to restore</source>
<translation>No se ha escrito nada en este UE desde aquí, así que no tiene ninguna instantánea que restaurar</translation>
</message>
<message>
<source>history file</source>
<translation>archivo de historial</translation>
</message>
<message>
<source>This is not a file from `mcxconf history export`</source>
<translation>Esto no es un archivo de `mcxconf history export`</translation>
</message>
<message>
<source>This file holds no keys of a workspace</source>
<translation>Este archivo no contiene claves de un espacio de trabajo</translation>
</message>
<message>
<source>These are another workspace's keys. Add --force to take them all the same</source>
<translation>Estas claves son de otro espacio de trabajo. Añada --force para aceptarlas de todos modos</translation>
</message>
<message>
<source>The keys that were here cannot be read, and are kept as keys-replaced-*.json. Accounts that were ended or retired after this backup may be admitted again: check `mcxconf keys status`. %1</source>
<translation>Las claves que había aquí no se pueden leer, y se conservan como keys-replaced-*.json. Puede que vuelvan a admitirse cuentas canceladas o retiradas después de esta copia de seguridad: compruebe `mcxconf keys status`. %1</translation>
</message>
<message>
<source>These keys have nothing in common with those that were here, and take their place: a push moves each UE over to them. If that is not meant, restore this workspace's own backup before you push</source>
<translation>Estas claves no tienen nada en común con las que había y las sustituyen: un envío pasa cada UE a ellas. Si no es lo que quiere, restaure la copia propia de este espacio de trabajo antes de enviar</translation>
</message>
<message>
<source>Accounts that were retired are admitted again. Push to the handsets that have them, and then run `mcxconf keys retire` again</source>
<translation>Se vuelven a admitir cuentas retiradas. Envíe a los terminales que las tienen y ejecute de nuevo `mcxconf keys retire`</translation>
</message>
<message>
<source>This backup's master keys have since been retired. Restore a newer one. If there is none, --force puts them back in force</source>
<translation>Las claves maestras de esta copia se han retirado desde entonces. Restaure una más reciente. Si no la hay, --force las vuelve a poner en vigor</translation>
</message>
<message>
<source>This backup's signing key or CA has since been replaced. Restore a newer one. If there is none, --force makes a new one</source>
<translation>La clave de firma o la CA de esta copia se ha sustituido desde entonces. Restaure una más reciente. Si no la hay, --force crea una nueva</translation>
</message>
<message>
<source>A new signing key or CA was made in place of the retired one. Give technicians `mcxconf keys public`, and UEs `mcxconf account --format ca`</source>
<translation>Se creó una clave de firma o CA nueva en lugar de la retirada. Dé a los técnicos `mcxconf keys public` y a los UE `mcxconf account --format ca`</translation>
</message>
<message>
<source>This is a backup of keys that this computer does not have. Choose another name; `mcxconf keys restore` takes them from it</source>
<translation>Es una copia de seguridad de claves que este equipo no tiene. Elija otro nombre; `mcxconf keys restore` las recupera de ella</translation>
</message>
<message>
<source>This backup cannot be opened, so it is not known whose keys it holds. Choose another name</source>
<translation>Esta copia no se puede abrir, así que no se sabe de quién son sus claves. Elija otro nombre</translation>
</message>
<message>
<source>The backup has a key that has since been retired. It stays so</source>
<translation>La copia de seguridad tiene una clave que ya se ha retirado. Sigue retirada</translation>
</message>
<message>
<source>This workspace's keys are not on this computer, and new ones would fit no UE. Put them in with `mcxconf keys restore FILE`. If they are lost for good, delete this file; every UE then needs a new account</source>
<translation>Las claves de este espacio de trabajo no están en este equipo, y unas nuevas no servirían para ningún UE. Incorpórelas con `mcxconf keys restore FILE`. Si se han perdido definitivamente, elimine este archivo; cada UE necesitará entonces una cuenta nueva</translation>
</message>
<message>
<source>The bundle holds no accounts, so it cannot reach a UE by itself. Ask the administrator for one that is exported with accounts</source>
<translation>El paquete no contiene cuentas, así que por sí solo no puede llegar a ningún UE. Pida al administrador uno exportado con cuentas</translation>
</message>
<message>
<source>The workspace has a newer key than this computer, which cannot reach the UEs that use it. Restore the newest backup with `mcxconf keys restore`</source>
<translation>El espacio de trabajo tiene una clave más reciente que este equipo, que no puede acceder a los UE que la usan. Restaure la copia de seguridad más reciente con `mcxconf keys restore`</translation>
</message>
<message>
<source>The keys have no backup as they are now, and losing them would lock UEs out. Back them up with `mcxconf keys backup -o FILE`</source>
<translation>Las claves no tienen copia en su estado actual, y perderlas dejaría UE inaccesibles. Haga una con `mcxconf keys backup -o FILE`</translation>
</message>
<message>
<source>Choose another name for the output</source>
<translation>Elija otro nombre para la salida</translation>
</message>
<message>
<source>This file holds a workspace's keys or history.</source>
<translation>Este archivo contiene las claves o el historial de un espacio de trabajo.</translation>
</message>
<message>
<source>This file is part of a workspace.</source>
<translation>Este archivo forma parte de un espacio de trabajo.</translation>
</message>
<message>
<source>This file cannot be read, so it is not known what it holds.</source>
<translation>Este archivo no se puede leer, así que no se sabe qué contiene.</translation>
</message>
<message>
<source>This file is a backup of keys, or may be one.</source>
<translation>Este archivo es una copia de seguridad de claves, o podría serlo.</translation>
</message>
<message>
<source>Not granted</source>
<translation>No concedido</translation>
</message>
<message>
<source>Works</source>
<translation>Funciona</translation>
</message>
<message>
<source>Cannot be checked</source>
<translation>No se puede comprobar</translation>
</message>
<message>
<source>Cannot work</source>
<translation>No puede funcionar</translation>
</message>
<message>
<source>Not ready</source>
<translation>No listo</translation>
</message>
<message>
<source>Suspended</source>
<translation>Suspendido</translation>
</message>
<message>
<source>Spare</source>
<translation>De reserva</translation>
</message>
<message>
<source>Not checked</source>
<translation>Sin comprobar</translation>
</message>
<message>
<source>record of a change</source>
<translation>registro de un cambio</translation>
</message>
<message>
<source>This record of a change is damaged. Compare the workspace with your backup, and delete the record</source>
<translation>Este registro de un cambio está dañado. Compare el espacio de trabajo con su copia de seguridad y elimine el registro</translation>
</message>
<message>
<source>Cannot remove the file: %1</source>
<translation>No se puede eliminar el archivo: %1</translation>
</message>
<message>
<source>This file has been changed since, and undoing would lose that. Nothing was changed</source>
<translation>Este archivo se ha modificado desde entonces, y al deshacer se perdería eso. No se ha cambiado nada</translation>
</message>
<message>
<source>Nothing was changed</source>
<translation>No se ha cambiado nada</translation>
</message>
<message>
<source>The next command puts the other files back</source>
<translation>El próximo comando restaura los demás archivos</translation>
</message>
<message>
<source>There is no change to undo</source>
<translation>No hay ningún cambio que deshacer</translation>
</message>
<message>
<source>%1 (device %2)</source>
<translation>%1 (dispositivo %2)</translation>
</message>
<message>
<source>%1 (%2 devices: %3)</source>
<translation>%1 (%2 dispositivos: %3)</translation>
</message>
<message>
<source>No column is named %1. The first row must name the columns, such as imei and user; it has %2</source>
<translation>Ninguna columna se llama %1. La primera fila debe nombrar las columnas, como imei y user; contiene %2</translation>
</message>
<message>
<source>The columns %1 and %2 both mean %3. Rename one</source>
<translation>Las columnas %1 y %2 significan ambas %3. Cambie el nombre de una</translation>
</message>
<message>
<source>%1 stands in column %2, which has no name. If a cell holds the separator, put it in quotation marks</source>
<translation>%1 está en la columna %2, que no tiene nombre. Si una celda contiene el separador, póngala entre comillas</translation>
</message>
<message>
<source>IMEI %1 is a duplicate of row %2</source>
<translation>El IMEI %1 es un duplicado del de la fila %2</translation>
</message>
<message>
<source>This IMEI ends in 0 in place of its check digit, so a mistyped digit would go unnoticed. Compare it with the handset's label</source>
<translation>Este IMEI acaba en 0 en lugar de su dígito de control, así que una errata pasaría inadvertida. Compárelo con la etiqueta del terminal</translation>
</message>
<message>
<source>The file is empty. It needs a row that names the columns, such as imei and user</source>
<translation>El archivo está vacío. Necesita una fila que nombre las columnas, como imei y user</translation>
</message>
<message>
<source>The rows and columns make more cells than the limit of %1, and one more for each character. Delete the columns that are empty</source>
<translation>Las filas y columnas dan más celdas que el límite de %1, más 1 por cada carácter. Elimine las columnas vacías</translation>
</message>
<message>
<source>This row holds totals and no device, so it was left out</source>
<translation>Esta fila contiene totales y ningún dispositivo, así que se ha omitido</translation>
</message>
<message>
<source>This device stands above the row that names the columns. Move that row to the top</source>
<translation>Este dispositivo está por encima de la fila que nombra las columnas. Mueva esa fila al principio</translation>
</message>
<message>
<source>%1 more rows have errors</source>
<translation>Hay %1 filas más con errores</translation>
</message>
<message>
<source>The column %1 holds the spreadsheet error %2 in place of a value</source>
<translation>La columna %1 contiene el error de hoja de cálculo %2 en lugar de un valor</translation>
</message>
<message>
<source>The file lists no IMEI</source>
<translation>El archivo no contiene ningún IMEI</translation>
</message>
<message>
<source>must say why this is accepted</source>
<translation>debe decir por qué se acepta</translation>
</message>
<message>
<source>must not be empty</source>
<translation>no debe estar vacío</translation>
</message>
<message>
<source>is no IMEI. %1</source>
<translation>no es un IMEI. %1</translation>
</message>
<message>
<source>Another mcxconf is holding this lock. Try again when it has finished</source>
<translation>Otro mcxconf mantiene este bloqueo. Vuelva a intentarlo cuando termine</translation>
</message>
<message>
<source>Cannot create the lock file. Is the disk full, or read-only?</source>
<translation>No se puede crear el archivo de bloqueo. ¿El disco está lleno o es de solo lectura?</translation>
</message>
<message>
<source>This person's copy differs from %1 at %2. If the role was changed, repeat that here</source>
<translation>La copia de esta persona difiere de %1 en %2. Si se cambió el rol, repita el cambio aquí</translation>
</message>
<message>
<source>%1 is missing from the group's members. %2</source>
<translation>%1 falta entre los miembros del grupo. %2</translation>
</message>
<message>
<source>%1 and %3 more are missing from the group's members. %2</source>
<translation>%1 y %3 más faltan entre los miembros del grupo. %2</translation>
</message>
<message>
<source>Not a readable ZIP archive: %1</source>
<translation>No es un archivo ZIP legible: %1</translation>
</message>
<message>
<source>Cannot read %1 in the archive: %2</source>
<translation>No se puede leer %1 en el archivo comprimido: %2</translation>
</message>
<message>
<source>There is no profile here of a service that the group %1 carries</source>
<translation>Aquí no hay ningún perfil de un servicio que ofrezca el grupo %1</translation>
</message>
<message>
<source>A profile of their own would not reach %1, since the fleet's column user is not its owner's identity. Give them a role of their own</source>
<translation>Un perfil propio no llegaría a %1, ya que la columna user de la flota no es la identidad de su titular. Asígnele un rol propio</translation>
</message>
<message>
<source>This person has profiles of their own here. `mcxconf group` and `rename` change them along with their role's; edits by hand to the role do not</source>
<translation>Esta persona tiene aquí perfiles propios. `mcxconf group` y `rename` los cambian junto con los de su rol; las ediciones a mano del rol, no</translation>
</message>
<message>
<source>Off-network, each user needs a ProSe ID of their own: 12 hexadecimal digits in the column %1. Import that column first</source>
<translation>Fuera de red, cada usuario necesita su propio ID ProSe: 12 dígitos hexadecimales en la columna %1. Importe primero esa columna</translation>
</message>
<message>
<source>The members now come from the fleet. That also admits others whose profiles name the group and who were not listed, such as %1</source>
<translation>Los miembros vienen ahora de la flota. Eso admite también a otros cuyos perfiles nombran el grupo y que no figuraban en la lista, como %1</translation>
</message>
<message>
<source>This template makes %1 from the fleet, as %2, and no cell would give %3. Choose a name that fits it, or change the template first</source>
<translation>Esta plantilla forma %1 a partir de la flota, como %2, y ninguna celda daría %3. Elija un nombre que encaje en ella o cambie primero la plantilla</translation>
</message>
<message>
<source>The cells that would have to change also fill %1 here, which would turn %2 into %3. Give that a column of its own first</source>
<translation>Las celdas que tendrían que cambiar también rellenan %1 aquí, lo que convertiría %2 en %3. Asígnele primero una columna propia</translation>
</message>
<message>
<source>No longer in service. The handset keeps its settings until it is cleared</source>
<translation>Ya no está en servicio. El terminal conserva sus ajustes hasta que se borren</translation>
</message>
<message>
<source>Its last push did not finish</source>
<translation>Su último envío no terminó</translation>
</message>
<message>
<source>It holds other settings, which were not pushed from here. Compare with the bundle that they came from</source>
<translation>Tiene otros ajustes, que no se enviaron desde aquí. Compare con el paquete del que proceden</translation>
</message>
<message>
<source>New: it gets all its settings</source>
<translation>Nuevo: recibe todos sus ajustes</translation>
</message>
<message>
<source>It was the handset of %1</source>
<translation>Era el terminal de %1</translation>
</message>
<message>
<source>Its documents have errors, so it cannot be written. `mcxconf ready` shows them</source>
<translation>Sus documentos tienen errores, así que no se puede escribir. `mcxconf ready` los muestra</translation>
</message>
<message>
<source>The settings that no standard client reads (Ext) are added</source>
<translation>Se añaden los ajustes que ningún cliente estándar lee (Ext)</translation>
</message>
<message>
<source>The settings that no standard client reads (Ext) are removed</source>
<translation>Se eliminan los ajustes que ningún cliente estándar lee (Ext)</translation>
</message>
<message>
<source>%1: removed</source>
<translation>%1: se elimina</translation>
</message>
<message>
<source>%1: %2 removed</source>
<translation>%1: eliminación de %2</translation>
</message>
<message>
<source>%1: %2 added</source>
<translation>%1: adición de %2</translation>
</message>
<message>
<source>not set</source>
<translation>sin definir</translation>
</message>
<message>
<source>Yes</source>
<translation>Sí</translation>
</message>
<message>
<source>No</source>
<translation>No</translation>
</message>
<message>
<source>%1, %2: from %3 to %4</source>
<translation>%1, %2: de %3 a %4</translation>
</message>
<message>
<source>More than the limit of %1 columns</source>
<translation>Se supera el límite de %1 columnas</translation>
</message>
<message>
<source>The device model has no such MO.</source>
<translation>El modelo de dispositivo no tiene ese MO.</translation>
</message>
<message>
<source>The element holds no value.</source>
<translation>El elemento no contiene ningún valor.</translation>
</message>
<message>
<source>An element of a later release or of a vendor. It stays in the file.</source>
<translation>Un elemento de una versión posterior o de un fabricante. Se conserva en el archivo.</translation>
</message>
<message>
<source>DM accounts hold passwords, so the bundle must be encrypted. Add --encrypt</source>
<translation>Las cuentas DM contienen contraseñas, así que el paquete debe cifrarse. Añada --encrypt</translation>
</message>
<message>
<source>The bundle would hold a pre-shared key or a password, so it must be encrypted. Add --encrypt, or --allow-plain-key</source>
<translation>El paquete contendría una clave precompartida o una contraseña, así que debe cifrarse. Añada --encrypt o --allow-plain-key</translation>
</message>
<message>
<source>The root element should be &lt;%1&gt;; &lt;%2&gt; was read as &lt;%3&gt;</source>
<translation>El elemento raíz debe ser &lt;%1&gt;; &lt;%2&gt; se ha leído como &lt;%3&gt;</translation>
</message>
<message>
<source>&lt;%1&gt; belongs in the namespace %2, not %3; it was read as if it were there</source>
<translation>&lt;%1&gt; debe estar en el espacio de nombres %2, no en %3; se ha leído como si estuviera allí</translation>
</message>
<message>
<source>%1 begins or ends with white space, which DM clients drop, so the UE gets it without</source>
<translation>%1 empieza o termina con espacios, que los clientes DM descartan, así que el UE recibe el valor sin ellos</translation>
</message>
<message>
<source>%1 is written %2 and was read as %3</source>
<translation>%1 está escrito %2 y se ha leído como %3</translation>
</message>
<message>
<source>Each &lt;%1&gt; needs a &lt;%2&gt; of its own around it, and was read so</source>
<translation>Cada &lt;%1&gt; debe ir dentro de su propio &lt;%2&gt;, y así se ha leído</translation>
</message>
<message>
<source>&lt;%1&gt; needs no &lt;%2&gt; inside it; that element's content was read as its own</source>
<translation>&lt;%1&gt; no necesita un &lt;%2&gt; dentro; el contenido de ese elemento se ha leído como propio</translation>
</message>
<message>
<source>&lt;%1&gt; should hold no text of its own</source>
<translation>&lt;%1&gt; no debe contener texto propio</translation>
</message>
<message>
<source>The text of &lt;%1&gt; belongs in a &lt;%2&gt; inside it, and was read so</source>
<translation>El texto de &lt;%1&gt; debe ir en un &lt;%2&gt; interior, y así se ha leído</translation>
</message>
<message>
<source>The attribute %1 should be written %2, with no prefix, and was read so</source>
<translation>El atributo %1 debe escribirse %2, sin prefijo, y así se ha leído</translation>
</message>
<message>
<source>The attribute %1 is not known and is ignored; did you mean `%2`?</source>
<translation>El atributo %1 es desconocido y se ignora; ¿quería decir `%2`?</translation>
</message>
<message>
<source>The attribute %1 does not belong on &lt;%2&gt;. Its place is %3</source>
<translation>El atributo %1 no corresponde a &lt;%2&gt;. Su lugar es %3</translation>
</message>
<message>
<source>&lt;%1&gt; should be written &lt;%2&gt;, and was read so</source>
<translation>&lt;%1&gt; debe escribirse &lt;%2&gt;, y así se ha leído</translation>
</message>
<message>
<source>&lt;%1&gt; is not an element of this type of document, and is ignored</source>
<translation>&lt;%1&gt; no es un elemento de este tipo de documento y se ignora</translation>
</message>
<message>
<source>&lt;%1&gt; has a standard name but is in the namespace %2, so it is an extension and does not reach the UE. The standard element is in %3</source>
<translation>&lt;%1&gt; tiene un nombre estándar, pero está en el espacio de nombres %2, así que es una extensión y no llega al UE. El elemento estándar está en %3</translation>
</message>
<message>
<source>&lt;%1&gt; is only in the schemas of Release 19. It stays in the file, but will not reach the handset</source>
<translation>&lt;%1&gt; solo figura en los esquemas de la Release 19. Permanece en el archivo, pero no llegará al terminal</translation>
</message>
<message>
<source>&lt;%1&gt; is not an element up to Release 18. It stays in the file, but will not reach the handset</source>
<translation>&lt;%1&gt; no es un elemento de la Release 18 ni de las anteriores. Permanece en el archivo, pero no llegará al terminal</translation>
</message>
<message>
<source>&lt;%1&gt; is not known and is ignored; did you mean `%2`?</source>
<translation>&lt;%1&gt; es desconocido y se ignora; ¿quería decir `%2`?</translation>
</message>
<message>
<source>&lt;%1&gt; does not belong in &lt;%2&gt;, and what it means there is not clear. Its place is %3</source>
<translation>&lt;%1&gt; no debe ir en &lt;%2&gt;, y no está claro qué significa ahí. Su lugar es %3</translation>
</message>
<message>
<source>&lt;%1&gt; belongs at %2, and was read as if it were there</source>
<translation>&lt;%1&gt; debe ir en %2, y se ha leído como si estuviera allí</translation>
</message>
<message>
<source>An earlier push to this UE did not finish. Do not issue it until a push verifies</source>
<translation>Un envío anterior a este UE no terminó. No lo entregue hasta que se verifique un envío</translation>
</message>
<message>
<source>This result is not in the history. %1</source>
<translation>Este resultado no consta en el historial. %1</translation>
</message>
<message>
<source>This UE has an old account. The next push that goes through replaces it</source>
<translation>Este UE tiene una cuenta antigua. El próximo envío que se complete la sustituye</translation>
</message>
<message>
<source>This UE was sent its new account before, and still has the old one. If this is said again, install the new one by hand</source>
<translation>A este UE ya se le envió su cuenta nueva, pero aún tiene la antigua. Si este aviso se repite, instale la nueva a mano</translation>
</message>
<message>
<source>Its account was replaced. Passwords cannot be read back: connect it once more to prove that it has them</source>
<translation>Se ha sustituido su cuenta. Las contraseñas no se pueden releer: conéctelo una vez más para comprobar que las tiene</translation>
</message>
<message>
<source>This UE's old account could not be replaced. %1</source>
<translation>No se pudo sustituir la cuenta antigua de este UE. %1</translation>
</message>
<message>
<source>The UE has the account of IMEI %1, but its own IMEI is %2. Install the right account</source>
<translation>El UE tiene la cuenta del IMEI %1, pero su IMEI es %2. Instale la cuenta correcta</translation>
</message>
<message>
<source>The snapshot is put back as it is</source>
<translation>La instantánea se restaura tal cual</translation>
</message>
<message>
<source>%1 could not be read when the snapshot was taken, and is not put back</source>
<translation>%1 no se pudo leer al tomar la instantánea y no se repone</translation>
</message>
<message>
<source>The earlier settings are empty, so the handset is left with none</source>
<translation>Los ajustes anteriores están vacíos, así que el terminal se queda sin ninguno</translation>
</message>
<message>
<source>The UE has no %1, so a push would try to add it.</source>
<translation>El UE no tiene %1, así que un envío intentaría añadirlo.</translation>
</message>
<message>
<source>%1 has no place in a document, and is left out</source>
<translation>%1 no tiene lugar en un documento y se omite</translation>
</message>
<message>
<source>A document cannot hold the value %1 of %2</source>
<translation>Un documento no puede contener el valor %1 de %2</translation>
</message>
<message>
<source>%1, before login</source>
<translation>%1, antes de iniciar sesión</translation>
</message>
<message>
<source>Cannot work: %1. %2</source>
<translation>No puede funcionar: %1. %2</translation>
</message>
<message>
<source>May not work: %1. %2</source>
<translation>Puede que no funcione: %1. %2</translation>
</message>
<message>
<source>%1. Accepted: %2</source>
<translation>%1. Aceptado: %2</translation>
</message>
<message>
<source>This handset is a spare: it has no user, and gets nothing. Give it a user in the fleet first</source>
<translation>Este terminal es de reserva: no tiene usuario y no recibe nada. Asígnele antes un usuario en la flota</translation>
</message>
<message>
<source>The role %1 has no documents of its own in documents/roles</source>
<translation>El rol %1 no tiene documentos propios en documents/roles</translation>
</message>
<message>
<source>This %1 and %2 apply equally, and a device can have only one</source>
<translation>Este documento (%1) y %2 son igual de aplicables, y un dispositivo solo puede tener uno</translation>
</message>
<message>
<source>These aliases no longer fit %1, whose own are used: %2</source>
<translation>Estos alias ya no encajan en %1, y se usan los suyos: %2</translation>
</message>
<message>
<source>The role %1 gives the user no profile. The roles are: %2</source>
<translation>El rol %1 no da ningún perfil al usuario. Los roles son: %2</translation>
</message>
<message>
<source>These MOs were not found: %1. A push would try to add them below %2. Ask the UE's maker where they belong, or leave them out with `mos`</source>
<translation>No se encontraron estos MO: %1. Un envío intentaría añadirlos bajo %2. Pregunte al fabricante del UE dónde van, u omítalos con `mos`</translation>
</message>
<message>
<source>The profile would join more groups at once than its %1 allows. Raise that first</source>
<translation>El perfil se uniría a más grupos a la vez de los que permite su %1. Auméntelo primero</translation>
</message>
<message>
<source>%1 is the group that this profile's emergencies go to. First give it another with --emergency</source>
<translation>%1 es el grupo al que van las emergencias de este perfil. Asígnele primero otro con --emergency</translation>
</message>
<message>
<source>This row is hidden, and was read like the others. Delete it if it is not meant</source>
<translation>Esta fila está oculta y se ha leído como las demás. Elimínela si no debe contar</translation>
</message>
<message>
<source>This row has a role but no user, so its handset is a spare and gets nothing</source>
<translation>Esta fila tiene rol pero no usuario, así que su terminal es de reserva y no recibe nada</translation>
</message>
<message>
<source>From here on, more rows have such a fault</source>
<translation>A partir de aquí, más filas tienen un fallo así</translation>
</message>
<message>
<source>These columns are new, and no template uses them: %1. If one holds the role or another known column, say so</source>
<translation>Estas columnas son nuevas, y ninguna plantilla las usa: %1. Si una contiene el rol u otra columna conocida, indíquelo</translation>
</message>
<message>
<source>A quotation mark here makes one cell of the next devices' rows. Remove it</source>
<translation>Unas comillas convierten aquí las filas de los siguientes dispositivos en una sola celda. Quítelas</translation>
</message>
<message>
<source>The formula in the column %1 was saved without its result. Open the workbook in a spreadsheet program, and save it again</source>
<translation>La fórmula de la columna %1 se guardó sin su resultado. Abra el libro en un programa de hojas de cálculo y vuelva a guardarlo</translation>
</message>
<message>
<source>No template uses that column</source>
<translation>Ninguna plantilla usa esa columna</translation>
</message>
<message>
<source>This IMEI has no check digit, so a mistyped digit would go unnoticed. Compare it with the handset's label</source>
<translation>Este IMEI no tiene dígito de control, así que una errata pasaría inadvertida. Compárelo con la etiqueta del terminal</translation>
</message>
<message>
<source>The handset will not be known by its second IMEI. %1</source>
<translation>El terminal no se reconocerá por su segundo IMEI. %1</translation>
</message>
<message>
<source>The user %1 has %2 handsets, which nobody can tell apart in an emergency. If they are for different people, give each their own identity</source>
<translation>El usuario %1 tiene %2 terminales, que nadie puede distinguir en una emergencia. Si son para personas distintas, dé a cada una su propia identidad</translation>
</message>
<message>
<source>The user has no MCPTT profile, though others have, and so no voice emergency call. If they need one, add it to their role</source>
<translation>El usuario no tiene perfil MCPTT, aunque otros sí, y por tanto no tiene llamada de emergencia de voz. Si lo necesita, añádalo a su rol</translation>
</message>
<message>
<source>The device model %1 has no MO for any of the user's profiles. Correct the model</source>
<translation>El modelo de dispositivo %1 no tiene MO para ningún perfil del usuario. Corrija el modelo</translation>
</message>
<message>
<source>The handset gets no profile: the user has none of their own, and no template applies. Give them a role, or a profile</source>
<translation>El terminal no recibe ningún perfil: el usuario no tiene uno propio y no se aplica ninguna plantilla. Asígnele un rol o un perfil</translation>
</message>
<message>
<source>The profile is disabled, but the device model %1 has no leaf to tell the handset so. Clear the handset instead</source>
<translation>El perfil está desactivado, pero el modelo de dispositivo %1 no tiene hoja para indicárselo al terminal. Borre el terminal en su lugar</translation>
</message>
<message>
<source>The user is suspended from %1, and can raise no emergency there. Turn on %2 to end that</source>
<translation>El usuario está suspendido de %1 y no puede declarar allí ninguna emergencia. Active %2 para ponerle fin</translation>
</message>
<message>
<source>No initial configuration applies to the handset, so it finds no server. Add it to one, or add one that names no device</source>
<translation>Ninguna configuración inicial se aplica al terminal, así que no encuentra ningún servidor. Añádalo a una, o añada una que no nombre ningún dispositivo</translation>
</message>
<message>
<source>The workspace has no initial configuration, which tells a handset where its servers are. Add one, unless the handsets have it already</source>
<translation>El espacio de trabajo no tiene configuración inicial, que indica al terminal dónde están sus servidores. Añada una, salvo que los terminales ya la tengan</translation>
</message>
<message>
<source>The device model %1 has no MO for the initial configuration, so the handset finds no server. Correct the model</source>
<translation>El modelo de dispositivo %1 no tiene MO para la configuración inicial, así que el terminal no encuentra ningún servidor. Corrija el modelo</translation>
</message>
<message>
<source>The handset cannot log in without these servers: %1. Enter their addresses</source>
<translation>El terminal no puede iniciar sesión sin estos servidores: %1. Introduzca sus direcciones</translation>
</message>
<message>
<source>The device model %1 keeps these servers from the handset, which then cannot log in: %2. Give them their leaves in the model</source>
<translation>El modelo de dispositivo %1 impide que estos servidores lleguen al terminal, que no podrá iniciar sesión: %2. Deles sus hojas en el modelo</translation>
</message>
<message>
<source>The handset gets the address of other services' servers, but not of the %1 server. Enter it, and check that the device model has its leaf</source>
<translation>El terminal recibe la dirección de los servidores de otros servicios, pero no la del servidor %1. Introdúzcala y compruebe que el modelo de dispositivo tiene su hoja</translation>
</message>
<message>
<source>The default profile is disabled, so the handset can do nothing before its user logs in. Enable it, or name another</source>
<translation>El perfil predeterminado está desactivado, así que el terminal no puede hacer nada antes de que su usuario inicie sesión. Actívelo o indique otro</translation>
</message>
<message>
<source>The default profile is that of %1, but no profile on the handset has that user ID. Give the profile the same user ID as its XUI</source>
<translation>El perfil predeterminado es el de %1, pero ningún perfil del terminal tiene ese ID de usuario. Dé al perfil un ID de usuario igual a su XUI</translation>
</message>
<message>
<source>This document names its devices faultily, so it may not be meant for this handset. Correct this line</source>
<translation>Este documento nombra mal sus dispositivos, así que quizá no sea para este terminal. Corrija esta línea</translation>
</message>
<message>
<source>The profile has no %1, so no server knows who is calling. Enter it</source>
<translation>El perfil no tiene %1, así que ningún servidor sabe quién llama. Introdúzcalo</translation>
</message>
<message>
<source>The device model %1 keeps the user's %2 ID from the handset. Give it its leaf in the model</source>
<translation>El modelo de dispositivo %1 impide que el ID de %2 del usuario llegue al terminal. Dele su hoja en el modelo</translation>
</message>
<message>
<source>This profile is someone else's: neither its XUI nor its user ID is the user in the fleet. Write {{user}} in them</source>
<translation>Este perfil es de otra persona: ni su XUI ni su ID de usuario son el usuario de la flota. Escriba {{user}} en ellos</translation>
</message>
<message>
<source>%1 is %2 for more than one user, such as %3 and %4. Fill it from a column of the fleet</source>
<translation>%1 es %2 para más de un usuario, como %3 y %4. Rellénelo desde una columna de la flota</translation>
</message>
<message>
<source>%1 is %2 for more than one user, such as %3 and %4. Give each their own in the fleet</source>
<translation>%1 es %2 para más de un usuario, como %3 y %4. Dé a cada uno el suyo en la flota</translation>
</message>
<message>
<source>%1 is still the starter's made-up address. Replace it with yours</source>
<translation>%1 sigue siendo la dirección ficticia del documento inicial. Sustitúyala por la suya</translation>
</message>
<message>
<source>An earlier session ended while %1 was being read, so it is not read now</source>
<translation>Una sesión anterior terminó mientras se leía %1, así que ahora no se lee</translation>
</message>
<message>
<source>The UE's tree at %1 is too large or too deep to read</source>
<translation>El árbol del UE en %1 es demasiado grande o profundo para leerlo</translation>
</message>
<message>
<source>With the option %1 the UE's answer was unsound, so it was read node by node</source>
<translation>Con la opción %1 la respuesta del UE era defectuosa, así que se leyó nodo por nodo</translation>
</message>
<message>
<source>This ZIP file is not an .xlsx workbook. Save the sheet as .xlsx or CSV</source>
<translation>Este archivo ZIP no es un libro .xlsx. Guarde la hoja de cálculo como .xlsx o CSV</translation>
</message>
<message>
<source>The workbook's part %1 has a DOCTYPE, which is refused</source>
<translation>La parte %1 del libro tiene un DOCTYPE, que no se admite</translation>
</message>
<message>
<source>Elements are nested deeper than the limit of %1 levels</source>
<translation>El anidamiento de los elementos supera el límite de %1 niveles</translation>
</message>
<message>
<source>The workbook is damaged, in %1: %2</source>
<translation>El libro está dañado, en %1: %2</translation>
</message>
<message>
<source>The cells would take more memory than the limit of %1 MiB, and %2 times the file. Delete what is no part of the list, or save it as CSV</source>
<translation>Las celdas ocuparían más memoria que el límite de %1 MiB y %2 veces el archivo. Elimine lo que no forme parte de la lista o guárdela como CSV</translation>
</message>
<message>
<source>Write the DM account to install in a UE</source>
<translation>Escribir la cuenta DM que se instala en un UE</translation>
</message>
<message>
<source>Write a signed bundle of the fleet's MOs</source>
<translation>Escribir un paquete firmado con los MO de la flota</translation>
</message>
<message>
<source>Check a bundle's hashes and signature</source>
<translation>Comprobar los hashes y la firma de un paquete</translation>
</message>
<message>
<source>Write a folder for each device of a bundle</source>
<translation>Escribir una carpeta por cada dispositivo de un paquete</translation>
</message>
<message>
<source>Accept a signer's bundles on this computer</source>
<translation>Aceptar en este equipo los paquetes de un firmante</translation>
</message>
<message>
<source>Say who would get what, grouped by cause, with lost abilities first</source>
<translation>Indicar quién recibiría qué, agrupado por causa, con las capacidades perdidas primero</translation>
</message>
<message>
<source>Configures mission-critical handsets with no network</source>
<translation>Configura terminales de misión crítica sin necesidad de red</translation>
</message>
<message>
<source>Turn documents into management objects</source>
<translation>Convertir documentos en objetos de gestión</translation>
</message>
<message>
<source>Push the example workspace to a virtual UE, in a temporary folder</source>
<translation>Enviar el espacio de trabajo de ejemplo a un UE virtual, en una carpeta temporal</translation>
</message>
<message>
<source>Compare leaf by leaf, and exit with 1 if anything differs</source>
<translation>Comparar hoja por hoja y salir con 1 si algo difiere</translation>
</message>
<message>
<source>Say what becomes of every value of a document</source>
<translation>Explicar qué ocurre con cada valor de un documento</translation>
</message>
<message>
<source>Rewrite known dialects to the standard form, and list each change</source>
<translation>Reescribir los dialectos conocidos en la forma estándar y mostrar cada cambio</translation>
</message>
<message>
<source>The workspace's devices</source>
<translation>Los dispositivos del espacio de trabajo</translation>
</message>
<message>
<source>Add and change devices from a spreadsheet, all or nothing</source>
<translation>Añadir y modificar dispositivos desde una hoja de cálculo, todo o nada</translation>
</message>
<message>
<source>List the devices</source>
<translation>Mostrar los dispositivos</translation>
</message>
<message>
<source>Show which devices are current, out of date, failed or never pushed</source>
<translation>Mostrar qué dispositivos están al día, desactualizados, con fallo o sin envíos</translation>
</message>
<message>
<source>Add one device to the fleet, for a user</source>
<translation>Añadir un dispositivo a la flota, para un usuario</translation>
</message>
<message>
<source>The group's name or ID</source>
<translation>El nombre o el ID del grupo</translation>
</message>
<message>
<source>The talk groups, and who has them</source>
<translation>Los grupos de conversación, y quién los tiene</translation>
</message>
<message>
<source>List the groups</source>
<translation>Mostrar los grupos</translation>
</message>
<message>
<source>Add a group whose members come from the fleet</source>
<translation>Añadir un grupo cuyos miembros vienen de la flota</translation>
</message>
<message>
<source>Remove a group, also from every document that names it</source>
<translation>Eliminar un grupo, también de todos los documentos que lo nombran</translation>
</message>
<message>
<source>Give a group to a role or a person, or change how they use it</source>
<translation>Dar un grupo a un rol o a una persona, o cambiar cómo lo usa</translation>
</message>
<message>
<source>Take a group away from a role or a person</source>
<translation>Quitar un grupo a un rol o a una persona</translation>
</message>
<message>
<source>Turn written-out members into one template entry, where that changes nothing</source>
<translation>Convertir los miembros enumerados uno a uno en una sola entrada de plantilla, donde eso no cambie nada</translation>
</message>
<message>
<source>List who pushed what to which device, when, and the outcome</source>
<translation>Mostrar quién envió qué a qué dispositivo, cuándo y con qué resultado</translation>
</message>
<message>
<source>Write the history to a file for the administrator</source>
<translation>Escribir el historial en un archivo para el administrador</translation>
</message>
<message>
<source>Add a technician's history to the workspace's</source>
<translation>Añadir el historial de un técnico al del espacio de trabajo</translation>
</message>
<message>
<source>Create a workspace</source>
<translation>Crear un espacio de trabajo</translation>
</message>
<message>
<source>The workspace's keys, from which accounts, certificates and signatures come</source>
<translation>Las claves del espacio de trabajo, de las que se derivan cuentas, certificados y firmas</translation>
</message>
<message>
<source>Write the keys to a file</source>
<translation>Escribir las claves en un archivo</translation>
</message>
<message>
<source>Take the keys from a backup</source>
<translation>Recuperar las claves de una copia de seguridad</translation>
</message>
<message>
<source>Print the key that signs bundles, for `mcxconf trust`</source>
<translation>Mostrar la clave que firma los paquetes, para `mcxconf trust`</translation>
</message>
<message>
<source>List the mapping rows, with the evidence for each path</source>
<translation>Mostrar las filas de correspondencia, con el fundamento de cada ruta</translation>
</message>
<message>
<source>Device models, which correct the MO layout for one kind of UE</source>
<translation>Modelos de dispositivo, que corrigen la estructura de los MO para un tipo de UE</translation>
</message>
<message>
<source>Make a device model from DDF files, and report on each leaf</source>
<translation>Crear un modelo de dispositivo a partir de archivos DDF e informar de cada hoja</translation>
</message>
<message>
<source>Make a device model from a connected handset, without changing the handset</source>
<translation>Crear un modelo de dispositivo a partir de un terminal conectado, sin cambiar el terminal</translation>
</message>
<message>
<source>Write the MO layout as a DDF</source>
<translation>Escribir la estructura de los MO como DDF</translation>
</message>
<message>
<source>Print a valid document to start from</source>
<translation>Mostrar un documento válido como punto de partida</translation>
</message>
<message>
<source>%1 should have the form NAME=VALUE</source>
<translation>%1 debe tener la forma NAME=VALUE</translation>
</message>
<message>
<source>Say which documents a device gets, and why</source>
<translation>Explicar qué documentos recibe un dispositivo y por qué</translation>
</message>
<message>
<source>List serial ports, and network interfaces with the URL to use</source>
<translation>Mostrar los puertos serie y las interfaces de red con la URL que debe usarse</translation>
</message>
<message>
<source>Write to each UE that connects what it should hold, and read it back</source>
<translation>Escribir en cada UE que se conecte lo que debe contener, y releerlo</translation>
</message>
<message>
<source>Read a UE, and show how it differs from what it should hold</source>
<translation>Leer un UE y mostrar en qué difiere de lo que debe contener</translation>
</message>
<message>
<source>Put a snapshot back into a UE</source>
<translation>Restaurar una instantánea en un UE</translation>
</message>
<message>
<source>Remove all MCS settings from a handset that leaves service</source>
<translation>Eliminar todos los ajustes MCS de un terminal que deja el servicio</translation>
</message>
<message>
<source>Say what each device can do, and whether it is ready for its user</source>
<translation>Indicar qué puede hacer cada dispositivo y si está listo para su usuario</translation>
</message>
<message>
<source>Replace an identity or a host name in every value that holds it</source>
<translation>Sustituir una identidad o un nombre de host en todos los valores que lo contienen</translation>
</message>
<message>
<source>Give a row to another handset, and end the old one's account</source>
<translation>Dar una fila a otro terminal y cancelar la cuenta del antiguo</translation>
</message>
<message>
<source>TURNS AN EMERGENCY PERMISSION OFF</source>
<translation>DESACTIVA UN PERMISO DE EMERGENCIA</translation>
</message>
<message>
<source>skipped: %1</source>
<translation>omitido: %1</translation>
</message>
<message>
<source>unreadable: %1</source>
<translation>ilegible: %1</translation>
</message>
<message>
<source>Start new accounts for the devices, a new signing key, or a new CA</source>
<translation>Crear cuentas nuevas para los dispositivos, una nueva clave de firma o una nueva CA</translation>
</message>
<message>
<source>Show which handsets still have an old account</source>
<translation>Mostrar qué terminales aún tienen una cuenta antigua</translation>
</message>
<message>
<source>Stop accepting accounts from earlier keys</source>
<translation>Dejar de aceptar cuentas de claves anteriores</translation>
</message>
<message>
<source>Stop accepting a lost handset's account</source>
<translation>Dejar de aceptar la cuenta de un terminal perdido</translation>
</message>
<message>
<source>The roles, each with its profiles</source>
<translation>Los roles, cada uno con sus perfiles</translation>
</message>
<message>
<source>Add a role</source>
<translation>Añadir un rol</translation>
</message>
<message>
<source>Remove a role and its documents</source>
<translation>Eliminar un rol y sus documentos</translation>
</message>
<message>
<source>Turn management objects back into documents</source>
<translation>Volver a convertir objetos de gestión en documentos</translation>
</message>
<message>
<source>Take back the last change by group, role, rename or fleet replace</source>
<translation>Deshacer el último cambio hecho con group, role, rename o fleet replace</translation>
</message>
<message>
<source>Take a workspace to the newest format, which refuses handsets that are not ready</source>
<translation>Pasar un espacio de trabajo al formato más reciente, que rechaza los terminales no listos</translation>
</message>
<message>
<source>Check documents, or a workspace and every device of its fleet</source>
<translation>Comprobar documentos, o un espacio de trabajo y todos los dispositivos de su flota</translation>
</message>
<message>
<source>Exchange documents by XCAP</source>
<translation>Intercambiar documentos por XCAP</translation>
</message>
<message>
<source>Fetch documents from the online CMS and GMS</source>
<translation>Descargar documentos del CMS y del GMS en línea</translation>
</message>
<message>
<source>Print a document, an element or an attribute of the online CMS</source>
<translation>Mostrar un documento, un elemento o un atributo del CMS en línea</translation>
</message>
<message>
<source>Send what changed here, without overwriting a change made there</source>
<translation>Enviar lo que ha cambiado aquí, sin sobrescribir cambios hechos en el servidor</translation>
</message>
<message>
<source>Serve the workspace to XCAP clients</source>
<translation>Servir el espacio de trabajo a clientes XCAP</translation>
</message>
<message>
<source>Print a bearer token for xcap serve</source>
<translation>Mostrar un token Bearer para xcap serve</translation>
</message>
<message>
<source>The device</source>
<translation>El dispositivo</translation>
</message>
<message>
<source>Where the UE is to call. `mcxconf ports` shows the choices</source>
<translation>Adónde debe llamar el UE. `mcxconf ports` muestra las opciones</translation>
</message>
<message>
<source>The form of the account, or ca for the certificate that the UE must trust</source>
<translation>El formato de la cuenta, o ca para el certificado en el que debe confiar el UE</translation>
</message>
<message>
<source>Write here, and not to standard output</source>
<translation>Escribir aquí, y no en la salida estándar</translation>
</message>
<message>
<source>Use the account that the UE came with, given as account JSON</source>
<translation>Usar la cuenta de fábrica del UE, indicada como JSON de cuenta</translation>
</message>
<message>
<source>Go back from a factory account to one made from the keys</source>
<translation>Volver de una cuenta de fábrica a una generada a partir de las claves</translation>
</message>
<message>
<source>For a bundle without accounts: make them from a key of this computer's own, which the administrator does not have</source>
<translation>Para un paquete sin cuentas: generarlas con una clave propia de este equipo, que el administrador no tiene</translation>
</message>
<message>
<source>Give the IMEI and --url</source>
<translation>Indique el IMEI y --url</translation>
</message>
<message>
<source>%1 now uses an account made from the keys</source>
<translation>%1 usa ahora una cuenta generada a partir de las claves</translation>
</message>
<message>
<source>%1 now uses its factory account</source>
<translation>%1 usa ahora su cuenta de fábrica</translation>
</message>
<message>
<source>The backup to write</source>
<translation>La copia de seguridad que se va a escribir</translation>
</message>
<message>
<source>Encrypt it with a passphrase</source>
<translation>Cifrarla con una frase de contraseña</translation>
</message>
<message>
<source>Name the file to write the backup to</source>
<translation>Indique el archivo en el que escribir la copia de seguridad</translation>
</message>
<message>
<source>Wrote %1. Keep it safe and away from this computer: it opens every UE of the fleet</source>
<translation>Se ha escrito %1. Guárdelo en un lugar seguro y fuera de este equipo: da acceso a todos los UE de la flota</translation>
</message>
<message>
<source>Compare with this bundle, and not with what was last pushed</source>
<translation>Comparar con este paquete, y no con lo último que se envió</translation>
</message>
<message>
<source>Name everyone, and not only the first few for each cause</source>
<translation>Nombrar a todos, y no solo a los primeros de cada causa</translation>
</message>
<message>
<source>Print JSON</source>
<translation>Mostrar JSON</translation>
</message>
<message>
<source>The IMEI of each handset to clear. Any other is turned away</source>
<translation>El IMEI de cada terminal que se borrará. Cualquier otro se rechaza</translation>
</message>
<message>
<source>IMEI %1 is not one of those named for clearing</source>
<translation>El IMEI %1 no está entre los indicados para borrar</translation>
</message>
<message>
<source>Documents or TNDS files</source>
<translation>Documentos o archivos TNDS</translation>
</message>
<message>
<source>Convert what this device of the workspace gets</source>
<translation>Convertir lo que recibe este dispositivo del espacio de trabajo</translation>
</message>
<message>
<source>The form of the output. xcap writes a device's documents into a folder</source>
<translation>La forma de la salida. xcap escribe los documentos de un dispositivo en una carpeta</translation>
</message>
<message>
<source>Write TNDS as a list of nodes with paths</source>
<translation>Escribir el TNDS como lista de nodos con rutas</translation>
</message>
<message>
<source>Evaluate group permissions for this user, and not for an ordinary member</source>
<translation>Evaluar los permisos de grupo para este usuario, y no para un miembro ordinario</translation>
</message>
<message>
<source>Write the sound leaves although there are errors</source>
<translation>Escribir las hojas correctas aunque haya errores</translation>
</message>
<message>
<source>Refuse warnings too, as an online CMS would</source>
<translation>Rechazar también las advertencias, como haría un CMS en línea</translation>
</message>
<message>
<source>The output would become part of the workspace that it is made from</source>
<translation>La salida pasaría a formar parte del espacio de trabajo del que procede</translation>
</message>
<message>
<source>This file was here before, and is none of this device's documents</source>
<translation>Este archivo ya estaba aquí y no es un documento de este dispositivo</translation>
</message>
<message>
<source>Name either files or a --device</source>
<translation>Indique o bien archivos o bien --device</translation>
</message>
<message>
<source>--format xcap needs a --device, and a folder as -o</source>
<translation>--format xcap necesita un --device y una carpeta como -o</translation>
</message>
<message>
<source>The example workspace has %1 documents and %2 devices</source>
<translation>El espacio de trabajo de ejemplo tiene %1 documentos y %2 dispositivos</translation>
</message>
<message>
<source>A new virtual UE calls %1</source>
<translation>Un UE virtual nuevo llama a %1</translation>
</message>
<message>
<source>It calls again</source>
<translation>Vuelve a llamar</translation>
</message>
<message>
<source>Its talk groups are now:</source>
<translation>Sus grupos de conversación son ahora:</translation>
</message>
<message>
<source>A document, a TNDS file, a folder of them, or a bundle</source>
<translation>Un documento, un archivo TNDS, una carpeta que los contenga o un paquete</translation>
</message>
<message>
<source>What to compare it with</source>
<translation>Con qué compararlo</translation>
</message>
<message>
<source>added</source>
<translation>añadido</translation>
</message>
<message>
<source>removed</source>
<translation>eliminado</translation>
</message>
<message>
<source>A bundle can be compared only with another bundle</source>
<translation>Un paquete solo se puede comparar con otro paquete</translation>
</message>
<message>
<source>The handsets that are lost</source>
<translation>Los terminales perdidos</translation>
</message>
<message>
<source>This workspace no longer admits the account. Bundles that were exported before still do: give the technicians new ones. Back the keys up again.</source>
<translation>Este espacio de trabajo ya no admite la cuenta. Los paquetes exportados antes aún la admiten: dé otros nuevos a los técnicos. Vuelva a copiar las claves.</translation>
</message>
<message>
<source>The identity of its user, such as sip:name@example.org</source>
<translation>La identidad de su usuario, como sip:name@example.org</translation>
</message>
<message>
<source>The user's role</source>
<translation>El rol del usuario</translation>
</message>
<message>
<source>The device model</source>
<translation>El modelo de dispositivo</translation>
</message>
<message>
<source>Another column, such as one that the templates need</source>
<translation>Otra columna, por ejemplo una que necesiten las plantillas</translation>
</message>
<message>
<source>Enrolled %1 for %2. `mcxconf account` gives the account to install in it</source>
<translation>Se ha dado de alta %1 para %2. `mcxconf account` proporciona la cuenta que hay que instalarle</translation>
</message>
<message>
<source>Not every handset is ready now. `mcxconf ready` shows which</source>
<translation>Ahora no todos los terminales están listos. `mcxconf ready` muestra cuáles</translation>
</message>
<message>
<source>A document</source>
<translation>Un documento</translation>
</message>
<message>
<source>This workspace has extensions = false, so its handsets get nothing below Ext/mcxconf</source>
<translation>Este espacio de trabajo tiene extensions = false, así que sus terminales no reciben nada bajo Ext/mcxconf</translation>
</message>
<message>
<source>The bundle to write</source>
<translation>El paquete que se va a escribir</translation>
</message>
<message>
<source>Only devices with this role</source>
<translation>Solo los dispositivos con este rol</translation>
</message>
<message>
<source>Only devices of this model</source>
<translation>Solo los dispositivos de este modelo</translation>
</message>
<message>
<source>Only this device</source>
<translation>Solo este dispositivo</translation>
</message>
<message>
<source>Only the devices listed here, one a line</source>
<translation>Solo los dispositivos enumerados aquí, uno por línea</translation>
</message>
<message>
<source>Only devices that differ from this earlier bundle</source>
<translation>Solo los dispositivos que difieran de este paquete anterior</translation>
</message>
<message>
<source>Write the MOs as WBXML</source>
<translation>Escribir los MO como WBXML</translation>
</message>
<message>
<source>Write one self-contained file for each device</source>
<translation>Escribir un archivo autónomo por dispositivo</translation>
</message>
<message>
<source>Include DM accounts that name this URL. Needs --encrypt</source>
<translation>Incluir cuentas DM que apunten a esta URL. Requiere --encrypt</translation>
</message>
<message>
<source>Encrypt the whole archive with a passphrase</source>
<translation>Cifrar todo el archivo con una frase de contraseña</translation>
</message>
<message>
<source>Let a pre-shared key or a password into a bundle that is not encrypted</source>
<translation>Admitir una clave precompartida o una contraseña en un paquete sin cifrar</translation>
</message>
<message>
<source>No bundle was written</source>
<translation>No se ha escrito ningún paquete</translation>
</message>
<message>
<source>Wrote %1: %2 devices, %3 MO files, signed by %4</source>
<translation>Se ha escrito %1: %2 dispositivos, %3 archivos MO, con la firma de %4</translation>
</message>
<message>
<source>Left out as unchanged: %1</source>
<translation>Omitidos por no tener cambios: %1</translation>
</message>
<message>
<source>A new or empty folder</source>
<translation>Una carpeta nueva o vacía</translation>
</message>
<message>
<source>Extracting</source>
<translation>Extrayendo</translation>
</message>
<message>
<source>Wrote %1 device folders into %2</source>
<translation>Se han escrito %1 carpetas de dispositivo en %2</translation>
</message>
<message>
<source>Write here, and leave the document as it is</source>
<translation>Escribir aquí y dejar el documento como está</translation>
</message>
<message>
<source>fixed: %1</source>
<translation>corregido: %1</translation>
</message>
<message>
<source>Nothing to fix</source>
<translation>No hay nada que corregir</translation>
</message>
<message>
<source>CSV, TSV or xlsx, with a row that names the columns</source>
<translation>CSV, TSV o xlsx, con una fila que nombre las columnas</translation>
</message>
<message>
<source>Remove the devices and columns that the file does not have</source>
<translation>Eliminar los dispositivos y las columnas que el archivo no tiene</translation>
</message>
<message>
<source>Read this sheet of the workbook (default: the one with the best header)</source>
<translation>Leer esta hoja del libro (por defecto: la que tenga el mejor encabezado)</translation>
</message>
<message>
<source>Take the column with this header as the fleet's column NAME</source>
<translation>Tomar la columna con este encabezado como la columna NAME de la flota</translation>
</message>
<message>
<source>For text that is neither Unicode nor Windows-1252, such as windows-1250</source>
<translation>Para texto que no sea Unicode ni Windows-1252, como windows-1250</translation>
</message>
<message>
<source>no longer ready</source>
<translation>ya no está listo</translation>
</message>
<message>
<source>Nothing was imported</source>
<translation>No se ha importado nada</translation>
</message>
<message>
<source>Add each device's state, and whether it is ready</source>
<translation>Añadir el estado de cada dispositivo y si está listo</translation>
</message>
<message>
<source>The form of the output; a file that ends in .csv is CSV</source>
<translation>El formato de la salida; un archivo terminado en .csv es CSV</translation>
</message>
<message>
<source>A document's path below the XCAP root, with /~~/ and a node selector for a part of it</source>
<translation>La ruta de un documento bajo la raíz XCAP, con /~~/ y un selector de nodo para una parte</translation>
</message>
<message>
<source>What the handsets show</source>
<translation>Lo que muestran los terminales</translation>
</message>
<message>
<source>Its identity (default: sip:NAME@DOMAIN)</source>
<translation>Su identidad (predeterminado: sip:NAME@DOMAIN)</translation>
</message>
<message>
<source>mcptt, which it always carries, mcvideo or mcdata (default: all that the workspace has)</source>
<translation>mcptt, que siempre ofrece, mcvideo o mcdata (predeterminado: todos los que tiene el espacio de trabajo)</translation>
</message>
<message>
<source>Prepare it for direct mode, and let those who get it use it so</source>
<translation>Prepararlo para el modo directo y dejar que lo usen así quienes lo reciban</translation>
</message>
<message>
<source>%1 is no service. They are mcptt, mcvideo and mcdata</source>
<translation>%1 no es un servicio. Los servicios son mcptt, mcvideo y mcdata</translation>
</message>
<message>
<source>Add the group %1</source>
<translation>Añadir el grupo %1</translation>
</message>
<message>
<source>The groups' names or IDs (default: all)</source>
<translation>Los nombres o ID de los grupos (predeterminado: todos)</translation>
</message>
<message>
<source>Take members from the fleet</source>
<translation>Tomar los miembros de la flota</translation>
</message>
<message>
<source>The handset joins it at once</source>
<translation>El terminal se une a él de inmediato</translation>
</message>
<message>
<source>The handset no longer joins it by itself</source>
<translation>El terminal ya no se une a él por sí solo</translation>
</message>
<message>
<source>It is also used in direct mode</source>
<translation>Se usa también en modo directo</translation>
</message>
<message>
<source>It is no longer used in direct mode</source>
<translation>Ya no se usa en modo directo</translation>
</message>
<message>
<source>Emergency calls and alerts go to it</source>
<translation>Las llamadas y alertas de emergencia van a él</translation>
</message>
<message>
<source>An option and its opposite were both given</source>
<translation>Se han indicado a la vez una opción y su contraria</translation>
</message>
<message>
<source>Give the group %1</source>
<translation>Dar el grupo %1</translation>
</message>
<message>
<source>Services</source>
<translation>Servicios</translation>
</message>
<message>
<source>Members</source>
<translation>Miembros</translation>
</message>
<message>
<source>from the fleet</source>
<translation>de la flota</translation>
</message>
<message>
<source>written out</source>
<translation>enumerados uno a uno</translation>
</message>
<message>
<source>Remove the group %1</source>
<translation>Eliminar el grupo %1</translation>
</message>
<message>
<source>Take the group %1 away</source>
<translation>Quitar el grupo %1</translation>
</message>
<message>
<source>List the snapshots that can be restored</source>
<translation>Mostrar las instantáneas que se pueden restaurar</translation>
</message>
<message>
<source>Print CSV</source>
<translation>Mostrar CSV</translation>
</message>
<message>
<source>From `mcxconf history export`</source>
<translation>Procedente de `mcxconf history export`</translation>
</message>
<message>
<source>DDF files from 3GPP or from the UE's maker</source>
<translation>Archivos DDF del 3GPP o del fabricante del UE</translation>
</message>
<message>
<source>The MO that a file describes, where neither its identifier nor its leaves tell</source>
<translation>El MO que describe un archivo, cuando no lo revelan ni su identificador ni sus hojas</translation>
</message>
<message>
<source>%1 at %2</source>
<translation>%1 en %2</translation>
</message>
<message>
<source>(mandatory in the DDF; mcxconf has no value for it)</source>
<translation>(obligatorio en el DDF; mcxconf no tiene ningún valor que darle)</translation>
</message>
<message>
<source>Fill it with a small fire service</source>
<translation>Rellenarlo con un pequeño servicio de bomberos</translation>
</message>
<message>
<source>The workspace's name (default: the folder's)</source>
<translation>El nombre del espacio de trabajo (predeterminado: el de la carpeta)</translation>
</message>
<message>
<source>Set it up for this domain, with linked documents that only need a fleet</source>
<translation>Prepararlo para este dominio, con documentos enlazados que solo necesitan una flota</translation>
</message>
<message>
<source>Where the servers are</source>
<translation>Dónde están los servidores</translation>
</message>
<message>
<source>The home network's country and network code</source>
<translation>El código de país y de red de la red de origen</translation>
</message>
<message>
<source>A role. Each gets every group</source>
<translation>Un rol. Cada uno recibe todos los grupos</translation>
</message>
<message>
<source>A talk group. The first takes the emergencies</source>
<translation>Un grupo de conversación. El primero recibe las emergencias</translation>
</message>
<message>
<source>Whom a private emergency call goes to (default: the user chooses)</source>
<translation>A quién va una llamada privada de emergencia (predeterminado: elige el usuario)</translation>
</message>
<message>
<source>With MCVideo</source>
<translation>Con MCVideo</translation>
</message>
<message>
<source>With MCData</source>
<translation>Con MCData</translation>
</message>
<message>
<source>Use the last group in direct mode too. The fleet then needs a column prose_id</source>
<translation>Usar el último grupo también en modo directo. La flota necesita entonces una columna prose_id</translation>
</message>
<message>
<source>Setting up needs --domain, --server, --plmn, --role and --group, and no --example</source>
<translation>La preparación necesita --domain, --server, --plmn, --role y --group, y no admite --example</translation>
</message>
<message>
<source>Created the workspace %1 in %2</source>
<translation>Se ha creado el espacio de trabajo %1 en %2</translation>
</message>
<message>
<source>Next, `mcxconf fleet import` a sheet with the columns: %1</source>
<translation>A continuación, importe con `mcxconf fleet import` una hoja de cálculo con las columnas: %1</translation>
</message>
<message>
<source>The CA can vouch for any name. One from `mcxconf keys rotate --ca` cannot</source>
<translation>La CA puede certificar cualquier nombre. Una creada con `mcxconf keys rotate --ca` no puede</translation>
</message>
<message>
<source>Print the tables of the mapping reference</source>
<translation>Mostrar las tablas de la referencia de correspondencias</translation>
</message>
<message>
<source>The type of document, such as mcptt-user-profile</source>
<translation>El tipo de documento, como mcptt-user-profile</translation>
</message>
<message>
<source>This file exists already</source>
<translation>Este archivo ya existe</translation>
</message>
<message>
<source>The model's name, for the fleet's model column</source>
<translation>El nombre del modelo, para la columna model de la flota</translation>
</message>
<message>
<source>Write here, and not to models/NAME.toml</source>
<translation>Escribir aquí, y no en models/NAME.toml</translation>
</message>
<message>
<source>Replace a model that exists</source>
<translation>Reemplazar un modelo existente</translation>
</message>
<message>
<source>A model's name may hold letters, digits, - and _</source>
<translation>El nombre de un modelo puede contener letras, dígitos, - y _</translation>
</message>
<message>
<source>Device %1, user %2, model %3</source>
<translation>Dispositivo %1, usuario %2, modelo %3</translation>
</message>
<message>
<source>Leaves that TS 24.483 requires and no document gives:</source>
<translation>Hojas que exige TS 24.483 y que ningún documento proporciona:</translation>
</message>
<message>
<source>Print the udev rule that gives you this USB device's port, and keeps ModemManager off it</source>
<translation>Mostrar la regla udev que le da acceso al puerto de este dispositivo USB e impide que lo use ModemManager</translation>
</message>
<message>
<source>%1 is not a USB ID such as 1bbb:0195. `mcxconf ports` shows it</source>
<translation>%1 no es un ID de USB como 1bbb:0195. `mcxconf ports` lo muestra</translation>
</message>
<message>
<source>A model is made from one handset</source>
<translation>Un modelo se crea a partir de un solo terminal</translation>
</message>
<message>
<source>Also write it here, as PEM</source>
<translation>Escribirla también aquí, como PEM</translation>
</message>
<message>
<source>Only these documents</source>
<translation>Solo estos documentos</translation>
</message>
<message>
<source>Only show what would be sent</source>
<translation>Solo mostrar lo que se enviaría</translation>
</message>
<message>
<source>In whose tree master UE documents go (default: master_user in xcap.toml)</source>
<translation>En el árbol de quién van los documentos maestros de UE (por defecto: master_user en xcap.toml)</translation>
</message>
<message>
<source>This was a dry run: nothing was sent.</source>
<translation>Ha sido una simulación: no se ha enviado nada.</translation>
</message>
<message>
<source>A document's path below the XCAP root</source>
<translation>La ruta de un documento bajo la raíz XCAP</translation>
</message>
<message>
<source>This user's documents and groups</source>
<translation>Los documentos y grupos de este usuario</translation>
</message>
<message>
<source>Those of every user in the fleet</source>
<translation>Los de todos los usuarios de la flota</translation>
</message>
<message>
<source>This group's document</source>
<translation>El documento de este grupo</translation>
</message>
<message>
<source>Which version to keep where both have changed</source>
<translation>Qué versión conservar si ambas han cambiado</translation>
</message>
<message>
<source>Then subscribe, and pull each change until interrupted</source>
<translation>Después suscribirse y traer cada cambio hasta que se interrumpa</translation>
</message>
<message>
<source>Where to subscribe, such as sips:cms@example.org (default: notifier in xcap.toml)</source>
<translation>Dónde suscribirse, por ejemplo sips:cms@example.org (por defecto: notifier en xcap.toml)</translation>
</message>
<message>
<source>A SIP proxy to go through</source>
<translation>Un proxy SIP por el que pasar</translation>
</message>
<message>
<source>Give the SIP URI to subscribe at with --sip, or as notifier under [sip] in xcap.toml</source>
<translation>Indique la URI SIP para suscribirse con --sip, o como notifier bajo [sip] en xcap.toml</translation>
</message>
<message>
<source>Subscribed. Documents and folders watched: %1</source>
<translation>Suscrito. Documentos y carpetas vigilados: %1</translation>
</message>
<message>
<source>Show the difference, and write nothing</source>
<translation>Mostrar la diferencia, sin escribir nada</translation>
</message>
<message>
<source>Push it all the same?</source>
<translation>¿Enviarlo de todos modos?</translation>
</message>
<message>
<source>Save each UE's MOs here, as IMEI.xml</source>
<translation>Guardar aquí los MO de cada UE, como IMEI.xml</translation>
</message>
<message>
<source>Save them as documents, in a folder for each UE</source>
<translation>Guardarlos como documentos, en una carpeta por UE</translation>
</message>
<message>
<source>--documents needs -o DIR</source>
<translation>--documents requiere -o DIR</translation>
</message>
<message>
<source>Only this device, with each of its abilities</source>
<translation>Solo este dispositivo, con cada una de sus capacidades</translation>
</message>
<message>
<source>There is no device</source>
<translation>No hay ningún dispositivo</translation>
</message>
<message>
<source>broken: %1</source>
<translation>averiado: %1</translation>
</message>
<message>
<source>Everyone with this role</source>
<translation>Todos los que tienen este rol</translation>
</message>
<message>
<source>One person, by their identity, name or IMEI</source>
<translation>Una persona, por su identidad, nombre o IMEI</translation>
</message>
<message>
<source>Everyone in the fleet</source>
<translation>Todos los de la flota</translation>
</message>
<message>
<source>Say for whom, with --role, --user or --everyone</source>
<translation>Indique para quién, con --role, --user o --everyone</translation>
</message>
<message>
<source>The CMS's XCAP root URI (default: root in xcap.toml)</source>
<translation>El URI raíz XCAP del CMS (predeterminado: root en xcap.toml)</translation>
</message>
<message>
<source>The GMS's, if it is another</source>
<translation>El del GMS, si es distinto</translation>
</message>
<message>
<source>Where the server keeps a type, such as mcptt-user-profile=users/{user}/profile.xml</source>
<translation>Dónde guarda el servidor un tipo, como mcptt-user-profile=users/{user}/profile.xml</translation>
</message>
<message>
<source>Trust this private CA, and no other</source>
<translation>Confiar en esta CA privada y en ninguna otra</translation>
</message>
<message>
<source>Holds the bearer token (default: MCXCONF_XCAP_TOKEN)</source>
<translation>Contiene el token Bearer (predeterminado: MCXCONF_XCAP_TOKEN)</translation>
</message>
<message>
<source>Log in with HTTP Digest</source>
<translation>Iniciar sesión con HTTP Digest</translation>
</message>
<message>
<source>Holds the Digest password (default: MCXCONF_XCAP_PASSWORD)</source>
<translation>Contiene la contraseña Digest (predeterminado: MCXCONF_XCAP_PASSWORD)</translation>
</message>
<message>
<source>The identity of a user or group, or a host name</source>
<translation>La identidad de un usuario o grupo, o un nombre de host</translation>
</message>
<message>
<source>What takes its place</source>
<translation>Lo que ocupa su lugar</translation>
</message>
<message>
<source>No value is %1, or has it as its host. Only whole names are matched</source>
<translation>Ningún valor es %1 ni lo tiene como host. Solo se comparan nombres completos</translation>
</message>
<message>
<source>Rename %1 to %2</source>
<translation>Cambiar el nombre de %1 a %2</translation>
</message>
<message>
<source>The handset that is lost or broken</source>
<translation>El terminal perdido o averiado</translation>
</message>
<message>
<source>A new handset, or a spare of the fleet</source>
<translation>Un terminal nuevo, o uno de reserva de la flota</translation>
</message>
<message>
<source>The new one's device model, if it is another</source>
<translation>El modelo de dispositivo del nuevo, si es otro</translation>
</message>
<message>
<source>Replace the handset %1, whose account stays ended</source>
<translation>Sustituir el terminal %1, cuya cuenta sigue cancelada</translation>
</message>
<message>
<source>The old handset's account is ended. It still holds the user's settings, so have your operator bar it. Install the new one's account from `mcxconf account`, push, give the technicians new bundles, and back the keys up again.</source>
<translation>La cuenta del terminal antiguo queda cancelada. El terminal aún contiene los ajustes del usuario, así que pida a su operador que lo bloquee. Instale la cuenta del nuevo desde `mcxconf account`, haga el envío, dé paquetes nuevos a los técnicos y haga otra copia de seguridad de las claves.</translation>
</message>
<message>
<source>From `mcxconf history --snapshots` (default: the one before the last write)</source>
<translation>Según `mcxconf history --snapshots` (predeterminada: la anterior a la última escritura)</translation>
</message>
<message>
<source>Do not ask on the terminal before putting back a snapshot that is empty</source>
<translation>No preguntar en la consola antes de reponer una instantánea vacía</translation>
</message>
<message>
<source>The earlier settings are empty, and were not put back</source>
<translation>Los ajustes anteriores están vacíos y no se han repuesto</translation>
</message>
<message>
<source>A backup</source>
<translation>Una copia de seguridad</translation>
</message>
<message>
<source>The keys were restored</source>
<translation>Se han restaurado las claves</translation>
</message>
<message>
<source>Retire the old keys all the same?</source>
<translation>¿Retirar las claves antiguas de todos modos?</translation>
</message>
<message>
<source>As the fleet's column role has it</source>
<translation>Tal como figura en la columna role de la flota</translation>
</message>
<message>
<source>Start from copies of this role's documents</source>
<translation>Partir de copias de los documentos de este rol</translation>
</message>
<message>
<source>Start from new profiles with this group. The first takes the emergencies</source>
<translation>Partir de perfiles nuevos con este grupo. El primero recibe las emergencias</translation>
</message>
<message>
<source>Give either --like, or --group and perhaps --contact</source>
<translation>Indique --like, o bien --group y quizá --contact</translation>
</message>
<message>
<source>Add the role %1</source>
<translation>Añadir el rol %1</translation>
</message>
<message>
<source>The role that its people get</source>
<translation>El rol que reciben quienes lo tienen</translation>
</message>
<message>
<source>Remove the role %1</source>
<translation>Eliminar el rol %1</translation>
</message>
<message>
<source>Only this device's account, also if it is a factory account</source>
<translation>Solo la cuenta de este dispositivo, aunque sea una cuenta de fábrica</translation>
</message>
<message>
<source>The key that signs bundles, and not the accounts</source>
<translation>La clave que firma los paquetes, y no las cuentas</translation>
</message>
<message>
<source>The CA, and not the accounts</source>
<translation>La CA, y no las cuentas</translation>
</message>
<message>
<source>Admit no old account from now on. A push can then not replace it</source>
<translation>No admitir ninguna cuenta antigua desde ahora. Un envío ya no podrá sustituirla</translation>
</message>
<message>
<source>Retire a newer key that the workspace has and this computer lacks</source>
<translation>Retirar una clave más reciente que tiene el espacio de trabajo y le falta a este equipo</translation>
</message>
<message>
<source>--drop-old is for accounts. An old signing key or CA is always dropped</source>
<translation>--drop-old es para cuentas. Una clave de firma o una CA antigua se descarta siempre</translation>
</message>
<message>
<source>There are new accounts, and the old ones are no longer admitted. Install the new ones by hand.</source>
<translation>Hay cuentas nuevas, y las antiguas ya no se admiten. Instale las nuevas a mano.</translation>
</message>
<message>
<source>There are new accounts. A push replaces a UE's old one, which works until then. When `mcxconf keys status` shows every handset as current, run `mcxconf keys retire`.</source>
<translation>Hay cuentas nuevas. Un envío sustituye la antigua de un UE, que funciona hasta entonces. Cuando `mcxconf keys status` muestre todos los terminales como current, ejecute `mcxconf keys retire`.</translation>
</message>
<message>
<source>There is a new signing key. Export the bundles again, and have each technician run:</source>
<translation>Hay una nueva clave de firma. Vuelva a exportar los paquetes y pida a cada técnico que ejecute:</translation>
</message>
<message>
<source>There is a new CA. In each UE, remove the old one and install `mcxconf account --format ca`. Until then it can be reached only by USB serial.</source>
<translation>Hay una nueva CA. En cada UE, elimine la antigua e instale la salida de `mcxconf account --format ca`. Hasta entonces solo se puede acceder a él por serie USB.</translation>
</message>
<message>
<source>Also take subscriptions there, by UDP and TCP or else by TLS. The port is %1 if left out</source>
<translation>Aceptar allí también suscripciones, por UDP y TCP o bien por TLS. Si se omite, el puerto es %1</translation>
</message>
<message>
<source>Serve the UE initial configuration and its default profile with no token, and then with no pre-shared key or password</source>
<translation>Servir la configuración inicial del UE y su perfil por defecto sin token, y entonces sin clave precompartida ni contraseña</translation>
</message>
<message>
<source>Taking subscriptions at %1</source>
<translation>Se aceptan suscripciones en %1</translation>
</message>
<message>
<source>TNDS, as XML or WBXML</source>
<translation>TNDS, como XML o WBXML</translation>
</message>
<message>
<source>The folder for the documents</source>
<translation>La carpeta de los documentos</translation>
</message>
<message>
<source>The organisation's domain, which MOs do not carry</source>
<translation>El dominio de la organización, que los MO no incluyen</translation>
</message>
<message>
<source>The device's user: the profiles' XUI, and who gets the groups' permissions</source>
<translation>El usuario del dispositivo: el XUI de los perfiles y quien recibe los permisos de los grupos</translation>
</message>
<message>
<source>The device that the UE configurations are for</source>
<translation>El dispositivo al que se destinan las configuraciones del UE</translation>
</message>
<message>
<source>Make the UE configurations every device's</source>
<translation>Asignar las configuraciones del UE a todos los dispositivos</translation>
</message>
<message>
<source>Another value that MOs do not carry, such as OnNetwork/MaxAffiliationsN2=10</source>
<translation>Otro valor que los MO no incluyen, como OnNetwork/MaxAffiliationsN2=10</translation>
</message>
<message>
<source>Replace documents that exist</source>
<translation>Reemplazar los documentos existentes</translation>
</message>
<message>
<source>Give either --device or --all-devices</source>
<translation>Indique o bien --device o bien --all-devices</translation>
</message>
<message>
<source>To say which devices the UE configurations are for, add --device IMEI or --all-devices</source>
<translation>Para indicar a qué dispositivos se destinan las configuraciones del UE, añada --device IMEI o --all-devices</translation>
</message>
<message>
<source>For an administrator, who may change anything</source>
<translation>Para un administrador, que puede cambiarlo todo</translation>
</message>
<message>
<source>For a user, who reads only their own documents and groups</source>
<translation>Para un usuario, que solo lee sus propios documentos y grupos</translation>
</message>
<message>
<source>Print NAME:PASSWORD for HTTP Digest, in place of a token</source>
<translation>Mostrar NOMBRE:CONTRASEÑA para HTTP Digest en lugar de un token</translation>
</message>
<message>
<source>How long it is valid (default: 24)</source>
<translation>Tiempo de validez (predeterminado: 24)</translation>
</message>
<message>
<source>List the tokens' IDs</source>
<translation>Mostrar los ID de los tokens</translation>
</message>
<message>
<source>End a token now</source>
<translation>Revocar un token ahora</translation>
</message>
<message>
<source>Give one of --admin, --user with a URI, --list and --revoke</source>
<translation>Indique una sola opción entre --admin, --user con un URI, --list y --revoke</translation>
</message>
<message>
<source>A signer's key, or the file that holds it. With none, the trusted keys are listed</source>
<translation>La clave de un firmante, o el archivo que la contiene. Si se omite, se muestran las claves de confianza</translation>
</message>
<message>
<source>Stop trusting it</source>
<translation>Dejar de confiar en ella</translation>
</message>
<message>
<source>No longer trusted: %1</source>
<translation>Ya no es de confianza: %1</translation>
</message>
<message>
<source>Trusted: %1</source>
<translation>De confianza: %1</translation>
</message>
<message>
<source>This would be undone: %1</source>
<translation>Se desharía esto: %1</translation>
</message>
<message>
<source>Undone: %1</source>
<translation>Deshecho: %1</translation>
</message>
<message>
<source>The workspace has format %1 already</source>
<translation>El espacio de trabajo ya tiene el formato %1</translation>
</message>
<message>
<source>No handset is blocked by the upgrade.</source>
<translation>La actualización no bloquea ningún terminal.</translation>
</message>
<message>
<source>In format %1 these errors block their handsets' push and export, until they are mended or accepted.</source>
<translation>En el formato %1, estos errores bloquean el envío y la exportación de sus terminales hasta que se corrijan o se acepten.</translation>
</message>
<message>
<source>No handset gets other settings.</source>
<translation>Ningún terminal recibe otros ajustes.</translation>
</message>
<message>
<source>Handsets get other settings only as the warnings above say.</source>
<translation>Los terminales solo reciben otros ajustes según indican las advertencias anteriores.</translation>
</message>
<message>
<source>The workspace now has format %1.</source>
<translation>El espacio de trabajo tiene ahora el formato %1.</translation>
</message>
<message>
<source>Documents, folders or workspaces</source>
<translation>Documentos, carpetas o espacios de trabajo</translation>
</message>
<message>
<source>Name the documents, folder or workspace to check</source>
<translation>Indique los documentos, la carpeta o el espacio de trabajo que desea comprobar</translation>
</message>
<message>
<source>A bundle</source>
<translation>Un paquete</translation>
</message>
<message>
<source>%1 is intact: %2 devices and %3 entries of %4, signed by the trusted key %5</source>
<translation>%1 está íntegro: %2 dispositivos y %3 entradas de %4, con la firma de la clave de confianza %5</translation>
</message>
<message>
<source>This is not a DM account: %1 is missing</source>
<translation>Esto no es una cuenta DM: falta %1</translation>
</message>
<message>
<source>Not a DM message: it needs SyncML with a SyncHdr and a SyncBody</source>
<translation>No es un mensaje DM: necesita SyncML con un SyncHdr y un SyncBody</translation>
</message>
<message>
<source>The message header lacks a usable SessionID, MsgID, Source or Target</source>
<translation>A la cabecera del mensaje le falta un SessionID, MsgID, Source o Target utilizable</translation>
</message>
<message>
<source>The UE does not accept this server's password.</source>
<translation>El UE no acepta la contraseña de este servidor.</translation>
</message>
<message>
<source>Install its account again. Delete its old account first: some UEs keep that, and still report success</source>
<translation>Vuelva a instalar su cuenta. Elimine antes la antigua: algunos UE la conservan y aun así indican que todo ha ido bien</translation>
</message>
<message>
<source>The UE's credentials are wrong.</source>
<translation>Las credenciales del UE son incorrectas.</translation>
</message>
<message>
<source>the UE is still working on it</source>
<translation>el UE aún lo está procesando</translation>
</message>
<message>
<source>done</source>
<translation>hecho</translation>
</message>
<message>
<source>the UE accepted it, to finish later</source>
<translation>el UE lo ha aceptado y lo terminará más tarde</translation>
</message>
<message>
<source>authenticated for the whole session</source>
<translation>autenticado para toda la sesión</translation>
</message>
<message>
<source>the UE has buffered a part and waits for more</source>
<translation>el UE ha almacenado una parte y espera más</translation>
</message>
<message>
<source>the UE's user cancelled it</source>
<translation>el usuario del UE lo ha cancelado</translation>
</message>
<message>
<source>not run, because another command failed</source>
<translation>no se ha ejecutado porque ha fallado otro comando</translation>
</message>
<message>
<source>run and then undone, because another command failed</source>
<translation>se ha ejecutado y después deshecho porque ha fallado otro comando</translation>
</message>
<message>
<source>the UE's user said no</source>
<translation>el usuario del UE se ha negado</translation>
</message>
<message>
<source>the UE could not understand the command</source>
<translation>el UE no ha entendido el comando</translation>
</message>
<message>
<source>wrong credentials; install the UE's account again</source>
<translation>credenciales incorrectas; vuelva a instalar la cuenta del UE</translation>
</message>
<message>
<source>the UE refuses it</source>
<translation>el UE lo rechaza</translation>
</message>
<message>
<source>the UE has no such node, or lacks its parent; check the device model</source>
<translation>el UE no tiene ese nodo o le falta su nodo padre; compruebe el modelo de dispositivo</translation>
</message>
<message>
<source>not allowed on this node; check the device model</source>
<translation>no se permite en este nodo; compruebe el modelo de dispositivo</translation>
</message>
<message>
<source>the UE lacks this optional feature; turn it off in the device model</source>
<translation>el UE carece de esta función opcional; desactívela en el modelo de dispositivo</translation>
</message>
<message>
<source>the UE wants other credentials; install its account again</source>
<translation>el UE pide otras credenciales; vuelva a instalar su cuenta</translation>
</message>
<message>
<source>the UE timed out</source>
<translation>se ha agotado el tiempo de espera del UE</translation>
</message>
<message>
<source>the UE found the command incomplete</source>
<translation>el UE considera que el comando está incompleto</translation>
</message>
<message>
<source>too large for the UE</source>
<translation>demasiado grande para el UE</translation>
</message>
<message>
<source>the path is too long or too deep for the UE; give the device model a shorter root</source>
<translation>la ruta es demasiado larga o profunda para el UE; dé al modelo de dispositivo una raíz más corta</translation>
</message>
<message>
<source>the UE expects another format; import its maker's DDF</source>
<translation>el UE espera otro formato; importe el DDF de su fabricante</translation>
</message>
<message>
<source>the size is more than the UE can take</source>
<translation>el tamaño supera lo que admite el UE</translation>
</message>
<message>
<source>the UE is busy; try again later</source>
<translation>el UE está ocupado; inténtelo más tarde</translation>
</message>
<message>
<source>the node exists already</source>
<translation>el nodo ya existe</translation>
</message>
<message>
<source>the UE is full; give it fewer groups or contacts</source>
<translation>el UE está lleno; asígnele menos grupos o contactos</translation>
</message>
<message>
<source>the parts of a large value did not add up</source>
<translation>las partes de un valor grande no cuadran</translation>
</message>
<message>
<source>the UE's access list forbids it for this server ID</source>
<translation>la lista de acceso del UE lo prohíbe para este ID de servidor</translation>
</message>
<message>
<source>the UE failed without giving a reason; it may not know this node</source>
<translation>el UE ha fallado sin indicar el motivo; puede que no conozca este nodo</translation>
</message>
<message>
<source>the UE does not implement this command</source>
<translation>el UE no implementa este comando</translation>
</message>
<message>
<source>the UE does not support this version of SyncML</source>
<translation>el UE no admite esta versión de SyncML</translation>
</message>
<message>
<source>an Atomic group of commands failed</source>
<translation>ha fallado un grupo Atomic de comandos</translation>
</message>
<message>
<source>the UE's storage failed</source>
<translation>ha fallado el almacenamiento del UE</translation>
</message>
<message>
<source>the UE does not support this version of OMA DM</source>
<translation>el UE no admite esta versión de OMA DM</translation>
</message>
<message>
<source>the UE could not undo a failed Atomic group</source>
<translation>el UE no ha podido deshacer un grupo Atomic fallido</translation>
</message>
<message>
<source>the answer to an Atomic group would not fit a message; lower max_commands in the device model</source>
<translation>la respuesta a un grupo Atomic no cabría en un mensaje; reduzca max_commands en el modelo de dispositivo</translation>
</message>
<message>
<source>a status that OMA DM 1.2 does not define</source>
<translation>un estado que OMA DM 1.2 no define</translation>
</message>
<message>
<source>the UE gave no status</source>
<translation>el UE no ha dado ningún estado</translation>
</message>
<message>
<source>status %1: %2</source>
<translation>estado %1: %2</translation>
</message>
<message>
<source>Handsets that are not ready: %1. Mend them on the Overview, or leave them out.</source>
<translation>Terminales no listos: %1. Corríjalos en Resumen, u omítalos.</translation>
</message>
<message>
<source>None of these handsets is ready</source>
<translation>Ninguno de estos terminales está listo</translation>
</message>
<message>
<source>Checking the bundle</source>
<translation>Comprobando el paquete</translation>
</message>
<message>
<source>The passphrase of %1:</source>
<translation>La frase de contraseña de %1:</translation>
</message>
<message>
<source>This computer does not know who signed this bundle. Trust the signer only if your administrator gave you the same key by another way:</source>
<translation>Este equipo no conoce al firmante de este paquete. Confíe en él solo si su administrador le ha dado la misma clave por otra vía:</translation>
</message>
<message>
<source>Trust this signer</source>
<translation>Confiar en este firmante</translation>
</message>
<message>
<source>This computer trusts no signer yet.</source>
<translation>Este equipo aún no confía en ningún firmante.</translation>
</message>
<message>
<source>Bundles of this signer are refused until you add the key again.</source>
<translation>Los paquetes de este firmante se rechazan hasta que vuelva a añadir la clave.</translation>
</message>
<message>
<source>Add…</source>
<translation>Añadir…</translation>
</message>
<message>
<source>The key, as your administrator gave it to you:</source>
<translation>La clave, tal como se la dio su administrador:</translation>
</message>
<message>
<source>Trusted signers</source>
<translation>Firmantes de confianza</translation>
</message>
<message>
<source>Compare two bundles</source>
<translation>Comparar dos paquetes</translation>
</message>
<message>
<source>Compare</source>
<translation>Comparar</translation>
</message>
<message>
<source>The earlier</source>
<translation>El anterior</translation>
</message>
<message>
<source>The later</source>
<translation>El posterior</translation>
</message>
<message>
<source>Choose both bundles</source>
<translation>Elija ambos paquetes</translation>
</message>
<message>
<source>Working</source>
<translation>Procesando</translation>
</message>
<message>
<source>Talk group %1</source>
<translation>Grupo de conversación %1</translation>
</message>
<message>
<source>Error</source>
<translation>Error</translation>
</message>
<message>
<source>Warning</source>
<translation>Advertencia</translation>
</message>
<message>
<source>Advice</source>
<translation>Consejo</translation>
</message>
<message>
<source>Severity</source>
<translation>Gravedad</translation>
</message>
<message>
<source>Finding</source>
<translation>Incidencia</translation>
</message>
<message>
<source>Browse…</source>
<translation>Examinar…</translation>
</message>
<message>
<source>Other changes</source>
<translation>Otros cambios</translation>
</message>
<message>
<source>Added: %1</source>
<translation>Añadido: %1</translation>
</message>
<message>
<source>The handset becomes a spare</source>
<translation>El terminal pasa a ser de reserva</translation>
</message>
<message>
<source>Removed: %1</source>
<translation>Quitado: %1</translation>
</message>
<message>
<source>Handsets that would no longer be ready: %1</source>
<translation>Terminales que dejarían de estar listos: %1</translation>
</message>
<message>
<source>New handsets that would not be ready: %1</source>
<translation>Terminales nuevos que no estarían listos: %1</translation>
</message>
<message>
<source>Every handset that is ready stays ready, unless it leaves service.</source>
<translation>Todo terminal listo sigue listo, salvo que salga de servicio.</translation>
</message>
<message>
<source>Apply all the same</source>
<translation>Aplicar de todos modos</translation>
</message>
<message>
<source>Compare this document with:</source>
<translation>Comparar este documento con:</translation>
</message>
<message>
<source>A file</source>
<translation>Un archivo</translation>
</message>
<message>
<source>A handset</source>
<translation>Un terminal</translation>
</message>
<message>
<source>No handset has been read yet. Connect one on the Push screen, and choose Read</source>
<translation>Aún no se ha leído ningún terminal. Conecte uno en la página Enviar y elija «Leer»</translation>
</message>
<message>
<source>The handset, and when it was read:</source>
<translation>El terminal, y cuándo se leyó:</translation>
</message>
<message>
<source>Every setting is the same.</source>
<translation>Todos los ajustes son iguales.</translation>
</message>
<message>
<source>Settings that differ: %1.</source>
<translation>Ajustes que difieren: %1.</translation>
</message>
<message>
<source>Save these settings as:</source>
<translation>Guardar estos ajustes como:</translation>
</message>
<message>
<source>One file</source>
<translation>Un archivo</translation>
</message>
<message>
<source>Folder for the documents</source>
<translation>Carpeta para los documentos</translation>
</message>
<message>
<source>Every role</source>
<translation>Todos los roles</translation>
</message>
<message>
<source>A role's document applies only to the people who have this role in the fleet.</source>
<translation>El documento de un rol solo se aplica a las personas que tienen ese rol en la flota.</translation>
</message>
<message>
<source>Node</source>
<translation>Nodo</translation>
</message>
<message>
<source>Second IMEI</source>
<translation>Segundo IMEI</translation>
</message>
<message>
<source>Identity</source>
<translation>Identidad</translation>
</message>
<message>
<source>Station</source>
<translation>Parque</translation>
</message>
<message>
<source>ProSe ID</source>
<translation>ID ProSe</translation>
</message>
<message>
<source>Spreadsheets</source>
<translation>Hojas de cálculo</translation>
</message>
<message>
<source>Several sheets list handsets. Which is to be imported?</source>
<translation>Varias hojas de cálculo contienen terminales. ¿Cuál se debe importar?</translation>
</message>
<message>
<source>All of these</source>
<translation>Todas</translation>
</message>
<message>
<source>Type it, or pick a spare</source>
<translation>Escríbalo o elija uno de reserva</translation>
</message>
<message>
<source>%1 handsets</source>
<translation>%1 terminales</translation>
</message>
<message>
<source>Add a person</source>
<translation>Añadir persona</translation>
</message>
<message>
<source>As your operator has registered it.</source>
<translation>Tal como la ha registrado su operador.</translation>
</message>
<message>
<source>Handset's IMEI</source>
<translation>IMEI del terminal</translation>
</message>
<message>
<source>Add a spare handset</source>
<translation>Añadir terminal de reserva</translation>
</message>
<message>
<source>As it is</source>
<translation>Sin cambios</translation>
</message>
<message>
<source>Replace the handset of %1</source>
<translation>Sustituir el terminal de %1</translation>
</message>
<message>
<source>Replace</source>
<translation>Reemplazar</translation>
</message>
<message>
<source>New handset's IMEI</source>
<translation>IMEI del terminal nuevo</translation>
</message>
<message>
<source>The account of the old handset, %1, is ended, which cannot be undone. It still holds the person's settings, so have your operator bar it. Then give the new handset its account, push to it, and give the technicians new bundles.</source>
<translation>La cuenta del terminal antiguo, %1, queda cancelada, y no se puede deshacer. El terminal aún contiene los ajustes de la persona, así que pida a su operador que lo bloquee. Después instale su cuenta en el terminal nuevo, envíele los ajustes y entregue paquetes nuevos a los técnicos.</translation>
</message>
<message>
<source>Retire %1</source>
<translation>Dar de baja: %1</translation>
</message>
<message>
<source>Retire</source>
<translation>Dar de baja</translation>
</message>
<message>
<source>The person has left, and the handset becomes a spare</source>
<translation>La persona se ha ido, y el terminal queda de reserva</translation>
</message>
<message>
<source>It holds their settings until you connect it on Push and choose Clear.</source>
<translation>Conserva sus ajustes hasta que lo conecte en Enviar y elija «Borrar».</translation>
</message>
<message>
<source>The handset leaves the fleet too</source>
<translation>El terminal también sale de la flota</translation>
</message>
<message>
<source>Clear it first: afterwards it is no longer admitted.</source>
<translation>Bórrelo antes: después ya no se admitirá.</translation>
</message>
<message>
<source>The handset is lost, and nobody gets another</source>
<translation>El terminal se ha perdido, y nadie recibe otro</translation>
</message>
<message>
<source>Its account is ended, which cannot be undone. Have your operator bar it.</source>
<translation>Su cuenta queda cancelada, y no se puede deshacer. Pida a su operador que lo bloquee.</translation>
</message>
<message>
<source>Document</source>
<translation>Documento</translation>
</message>
<message>
<source>File</source>
<translation>Archivo</translation>
</message>
<message>
<source>Why</source>
<translation>Motivo</translation>
</message>
<message>
<source>This handset gets no document.</source>
<translation>Este terminal no recibe ningún documento.</translation>
</message>
<message>
<source>° north, -90 to 90</source>
<translation>° norte, de -90 a 90</translation>
</message>
<message>
<source>° east, -180 to 180</source>
<translation>° este, de -180 a 180</translation>
</message>
<message>
<source>Not set (default: %1)</source>
<translation>Sin definir (predeterminado: %1)</translation>
</message>
<message>
<source>Not set: choose Yes or No</source>
<translation>Sin definir: elija Sí o No</translation>
</message>
<message>
<source>Not set</source>
<translation>Sin definir</translation>
</message>
<message>
<source>Not set: choose one</source>
<translation>Sin definir: elija una opción</translation>
</message>
<message>
<source>Not set: enter a value</source>
<translation>Sin definir: introduzca un valor</translation>
</message>
<message>
<source>Not sent to the handset.</source>
<translation>No se envía al terminal.</translation>
</message>
<message>
<source>New talk group</source>
<translation>Nuevo grupo de conversación</translation>
</message>
<message>
<source>Leave empty to make it from the name</source>
<translation>Déjelo vacío para generarlo a partir del nombre</translation>
</message>
<message>
<source>It must be the one that the group has on your operator's server.</source>
<translation>Debe ser el que tiene el grupo en el servidor de su operador.</translation>
</message>
<message>
<source>For the roles</source>
<translation>Para los roles</translation>
</message>
<message>
<source>Everyone</source>
<translation>Todos</translation>
</message>
<message>
<source>Use</source>
<translation>Uso</translation>
</message>
<message>
<source>Rename the group %1</source>
<translation>Renombrar el grupo %1</translation>
</message>
<message>
<source>New role</source>
<translation>Nuevo rol</translation>
</message>
<message>
<source>Starts as a copy of</source>
<translation>Empieza como copia de</translation>
</message>
<message>
<source>No other role</source>
<translation>Ningún otro rol</translation>
</message>
<message>
<source>Its people become</source>
<translation>Sus personas pasan a</translation>
</message>
<message>
<source>To do</source>
<translation>Pendiente</translation>
</message>
<message>
<source>Done</source>
<translation>Hecho</translation>
</message>
<message>
<source>Done: keep it back</source>
<translation>Hecho: no entregar</translation>
</message>
<message>
<source>USB tether</source>
<translation>Anclaje de red USB</translation>
</message>
<message>
<source>Wired network</source>
<translation>Red cableada</translation>
</message>
<message>
<source>This computer only</source>
<translation>Solo este equipo</translation>
</message>
<message>
<source>USB serial: every port</source>
<translation>Serie USB: todos los puertos</translation>
</message>
<message>
<source>Serial: %1</source>
<translation>Serie: %1</translation>
</message>
<message>
<source>Another serial port</source>
<translation>Otro puerto serie</translation>
</message>
<message>
<source>Verified</source>
<translation>Verificado</translation>
</message>
<message>
<source>Unchanged</source>
<translation>Sin cambios</translation>
</message>
<message>
<source>Previewed</source>
<translation>Previsualizado</translation>
</message>
<message>
<source>Failed, restored</source>
<translation>Con fallo, restaurado</translation>
</message>
<message>
<source>Refused</source>
<translation>Rechazado</translation>
</message>
<message>
<source>Put back</source>
<translation>Repuesto</translation>
</message>
<message>
<source>Ready, to be issued</source>
<translation>Listo, se puede entregar</translation>
</message>
<message>
<source>Practice: %1</source>
<translation>Práctica: %1</translation>
</message>
<message>
<source>Do not issue it. Push it first</source>
<translation>No lo entregue. Envíe primero los ajustes</translation>
</message>
<message>
<source>It is only partly written.</source>
<translation>Solo está escrito en parte.</translation>
</message>
<message>
<source>This handset was not let in</source>
<translation>No se ha admitido este terminal</translation>
</message>
<message>
<source>If it is not in the fleet, it must be added. Otherwise enter its account again.</source>
<translation>Si no está en la flota, hay que añadirlo. Si está, vuelva a introducir su cuenta.</translation>
</message>
<message>
<source>Do not issue it. Try again</source>
<translation>No lo entregue. Vuelva a intentarlo</translation>
</message>
<message>
<source>If the same setting fails again, tell your administrator: the device model does not fit.</source>
<translation>Si vuelve a fallar el mismo ajuste, avise a su administrador: el modelo de dispositivo no encaja.</translation>
</message>
<message>
<source>Do not issue it. Mend the cause, and try again</source>
<translation>No lo entregue. Corrija la causa y vuelva a intentarlo</translation>
</message>
<message>
<source>Probed</source>
<translation>Sondeado</translation>
</message>
<message>
<source>Connect it once more, and then issue it</source>
<translation>Conéctelo una vez más y después entréguelo</translation>
</message>
<message>
<source>Its account was replaced, which only its next session can prove.</source>
<translation>Se ha sustituido su cuenta, algo que solo puede confirmar su próxima sesión.</translation>
</message>
<message>
<source>Push it first</source>
<translation>Envíe primero los ajustes</translation>
</message>
<message>
<source>This takes an emergency permission away: see below.</source>
<translation>Esto quita un permiso de emergencia: véase abajo.</translation>
</message>
<message>
<source>New token</source>
<translation>Nuevo token</translation>
</message>
<message>
<source>Issue</source>
<translation>Emitir</translation>
</message>
<message>
<source>For the user</source>
<translation>Para el usuario</translation>
</message>
<message>
<source>Hours that it is valid</source>
<translation>Horas de validez</translation>
</message>
<message>
<source>A name and password for HTTP Digest, in place of a token</source>
<translation>Nombre y contraseña para HTTP Digest en lugar de un token</translation>
</message>
<message>
<source>Copy this token now. It is not shown again.</source>
<translation>Copie este token ahora. No se volverá a mostrar.</translation>
</message>
<message>
<source>%1 is not in the fleet, and so gets no document that is filled from a template.</source>
<translation>%1 no está en la flota, así que no recibe ningún documento rellenado a partir de una plantilla.</translation>
</message>
<message>
<source>Token</source>
<translation>Token</translation>
</message>
<message>
<source>Valid until</source>
<translation>Válido hasta</translation>
</message>
<message>
<source>There are no tokens.</source>
<translation>No hay tokens.</translation>
</message>
<message>
<source>Administrator</source>
<translation>Administrador</translation>
</message>
<message>
<source>Revoke</source>
<translation>Revocar</translation>
</message>
<message>
<source>New token…</source>
<translation>Nuevo token…</translation>
</message>
<message>
<source>Tokens</source>
<translation>Tokens</translation>
</message>
<message>
<source>From the factory</source>
<translation>De fábrica</translation>
</message>
<message>
<source>Replaced: connect it once more</source>
<translation>Sustituida: conéctelo otra vez</translation>
</message>
<message>
<source>Old: push to it</source>
<translation>Antigua: haga un envío</translation>
</message>
<message>
<source>Locked out</source>
<translation>Sin acceso</translation>
</message>
<message>
<source>Ended</source>
<translation>Cancelada</translation>
</message>
<message>
<source>Not seen yet</source>
<translation>Aún no visto</translation>
</message>
<message>
<source>Back up the keys</source>
<translation>Crear copia de seguridad de las claves</translation>
</message>
<message>
<source>Without the keys no handset can be reached again. Keep the backup apart from this computer.</source>
<translation>Sin las claves no se podrá volver a acceder a ningún terminal. Guarde la copia de seguridad fuera de este equipo.</translation>
</message>
<message>
<source>With none, anyone who finds the backup can configure your handsets.</source>
<translation>Sin ella, quien encuentre la copia de seguridad podrá configurar sus terminales.</translation>
</message>
<message>
<source>Unfilled</source>
<translation>Sin rellenar</translation>
</message>
<message>
<source>Absent</source>
<translation>Ausente</translation>
</message>
<message>
<source>Moved</source>
<translation>Movida</translation>
</message>
<message>
<source>Renamed</source>
<translation>Renombrada</translation>
</message>
<message>
<source>Retyped</source>
<translation>Tipo cambiado</translation>
</message>
<message>
<source>Read-only</source>
<translation>Solo lectura</translation>
</message>
<message>
<source>Departure</source>
<translation>Desviación</translation>
</message>
<message>
<source>Same</source>
<translation>Igual</translation>
</message>
<message>
<source>Result</source>
<translation>Resultado</translation>
</message>
<message>
<source>A name for the new model:</source>
<translation>Un nombre para el modelo nuevo:</translation>
</message>
<message>
<source>A model of this name exists already.</source>
<translation>Ya existe un modelo con este nombre.</translation>
</message>
<message>
<source>Domains</source>
<translation>Dominios</translation>
</message>
<message>
<source>A document that names another domain gets a warning.</source>
<translation>Un documento que nombre otro dominio recibe una advertencia.</translation>
</message>
<message>
<source>The name by which handsets know this program. Changing it changes every account.</source>
<translation>El nombre con el que los terminales conocen este programa. Al cambiarlo cambian todas las cuentas.</translation>
</message>
<message>
<source>Other members only of off-network groups</source>
<translation>Otros miembros solo de los grupos fuera de red</translation>
</message>
<message>
<source>Handsets get</source>
<translation>Los terminales reciben</translation>
</message>
<message>
<source>Settings that no standard client reads</source>
<translation>Ajustes que ningún cliente estándar lee</translation>
</message>
<message>
<source>Accepted problems</source>
<translation>Problemas aceptados</translation>
</message>
<message>
<source>Accept a problem</source>
<translation>Aceptar un problema</translation>
</message>
<message>
<source>Accept</source>
<translation>Aceptar</translation>
</message>
<message>
<source>These handsets can then be written, but stay not ready. Workspace settings can end this.</source>
<translation>Se podrá escribir en estos terminales, pero seguirán sin estar listos. Puede anularlo en Ajustes del espacio de trabajo.</translation>
</message>
<message>
<source>Reason</source>
<translation>Motivo</translation>
</message>
<message>
<source>Change a server's address</source>
<translation>Cambiar la dirección de un servidor</translation>
</message>
<message>
<source>Change it</source>
<translation>Cambiar</translation>
</message>
<message>
<source>Host name now</source>
<translation>Nombre de host actual</translation>
</message>
<message>
<source>New host name</source>
<translation>Nombre de host nuevo</translation>
</message>
<message>
<source>It changes wherever it is the whole host. A port or a path is changed in the initial configuration.</source>
<translation>Cambia allí donde sea el host completo. Un puerto o una ruta se cambian en la configuración inicial.</translation>
</message>
<message>
<source>Give a host name, such as mcx.example.org, with no port or path</source>
<translation>Indique un nombre de host, como mcx.example.org, sin puerto ni ruta</translation>
</message>
<message>
<source>Upgrade the workspace</source>
<translation>Actualizar el espacio de trabajo</translation>
</message>
<message>
<source>Upgrade</source>
<translation>Actualizar</translation>
</message>
<message>
<source>Afterwards a handset that is not ready is neither pushed nor exported, and version 0.1.0 no longer opens this workspace.</source>
<translation>Después, los terminales no listos no recibirán envíos ni se exportarán, y la versión 0.1.0 ya no abrirá este espacio de trabajo.</translation>
</message>
<message>
<source>Find on this page</source>
<translation>Buscar en esta página</translation>
</message>
<message>
<source>Manual (in English)</source>
<translation>Manual (en inglés)</translation>
</message>
<message>
<source>You can also drop a workspace, a document or a bundle on this window.</source>
<translation>También puede soltar un espacio de trabajo, un documento o un paquete en esta ventana.</translation>
</message>
<message>
<source>Save the report as .html or .csv</source>
<translation>Guardar el informe como .html o .csv</translation>
</message>
<message>
<source>The account as a QR code</source>
<translation>La cuenta como código QR</translation>
</message>
<message>
<source>Every user in the fleet</source>
<translation>Todos los usuarios de la flota</translation>
</message>
<message>
<source>Compared with</source>
<translation>Comparado con</translation>
</message>
<message>
<source>Filter by any column or state</source>
<translation>Filtrar por cualquier columna o estado</translation>
</message>
<message>
<source>In use</source>
<translation>En uso</translation>
</message>
<message>
<source>Take out the handsets that the file does not list</source>
<translation>Quitar los terminales que no figuran en el archivo</translation>
</message>
<message>
<source>The import would change nothing.</source>
<translation>La importación no cambiaría nada.</translation>
</message>
<message>
<source>Serial port</source>
<translation>Puerto serie</translation>
</message>
<message>
<source>Device model %1</source>
<translation>Modelo de dispositivo %1</translation>
</message>
<message>
<source>Change…</source>
<translation>Cambiar…</translation>
</message>
<message>
<source>Rows</source>
<translation>Filas</translation>
</message>
<message>
<source>Options</source>
<translation>Opciones</translation>
</message>
<message>
<source>Description</source>
<translation>Descripción</translation>
</message>
<message>
<source>Root of the settings</source>
<translation>Raíz de los ajustes</translation>
</message>
<message>
<source>Reading a subtree at once</source>
<translation>Leer un subárbol de una vez</translation>
</message>
<message>
<source>Writing a subtree at once</source>
<translation>Escribir un subárbol de una vez</translation>
</message>
<message>
<source>Wrap writes in Atomic</source>
<translation>Agrupar escrituras en Atomic</translation>
</message>
<message>
<source>Allow large objects</source>
<translation>Permitir objetos grandes</translation>
</message>
<message>
<source>Search the handset for each object</source>
<translation>Buscar cada objeto en el terminal</translation>
</message>
<message>
<source>Speed of the serial port</source>
<translation>Velocidad del puerto serie</translation>
</message>
<message>
<source>Left out</source>
<translation>Omitido</translation>
</message>
<message>
<source>A row of the model</source>
<translation>Una fila del modelo</translation>
</message>
<message>
<source>The handset does not have it</source>
<translation>El terminal no lo tiene</translation>
</message>
<message>
<source>Path on the handset</source>
<translation>Ruta en el terminal</translation>
</message>
<message>
<source>Format</source>
<translation>Formato</translation>
</message>
<message>
<source>Unit</source>
<translation>Unidad</translation>
</message>
<message>
<source>Or from the element</source>
<translation>O desde el elemento</translation>
</message>
<message>
<source>For a setting that the standard lacks</source>
<translation>Para un ajuste que falta en el estándar</translation>
</message>
<message>
<source>Or keep the node</source>
<translation>O conservar el nodo</translation>
</message>
<message>
<source>For a maker's node among a list's entries</source>
<translation>Para un nodo del fabricante entre las entradas de una lista</translation>
</message>
<message>
<source>With no rows, the layout is the standard's.</source>
<translation>Sin filas, la estructura es la del estándar.</translation>
</message>
<message>
<source>Search permissions</source>
<translation>Buscar permisos</translation>
</message>
<message>
<source>Cancel</source>
<translation>Cancelar</translation>
</message>
<message>
<source>Practice: this is no real handset, and nothing is recorded for the real one.</source>
<translation>Práctica: este no es un terminal real, y no se registra nada para el real.</translation>
</message>
<message>
<source>Cannot make a certificate for %1</source>
<translation>No se puede crear un certificado para %1</translation>
</message>
<message>
<source>A UE called, and did not speak plain HTTP. If the URL in its account starts with https:, listen with TLS</source>
<translation>Un UE ha llamado y no hablaba HTTP sin cifrar. Si la URL de su cuenta empieza por https:, escuche con TLS</translation>
</message>
<message>
<source>More than the limit of %1 connections</source>
<translation>Se supera el límite de %1 conexiones</translation>
</message>
<message>
<source>The UE was unplugged, or its port failed. Connect it again</source>
<translation>El UE se ha desconectado o su puerto ha fallado. Vuelva a conectarlo</translation>
</message>
<message>
<source>There is no such port. Plug the UE in; `mcxconf ports` lists the ports</source>
<translation>Ese puerto no existe. Conecte el UE; `mcxconf ports` muestra los puertos</translation>
</message>
<message>
<source>You may not use this port. Join the group %1 with `sudo adduser $USER %1`, and log in again</source>
<translation>No tiene permiso para usar este puerto. Únase al grupo %1 con `sudo adduser $USER %1` y vuelva a iniciar sesión</translation>
</message>
<message>
<source>The port is busy. Close the program that uses it; if that is ModemManager, wait a moment, or keep it off this device with `mcxconf ports --udev-rule ID`</source>
<translation>El puerto está ocupado. Cierre el programa que lo usa; si es ModemManager, espere un momento o impida que use este dispositivo con `mcxconf ports --udev-rule ID`</translation>
</message>
<message>
<source>Cannot open this as a serial port: %1</source>
<translation>No se puede abrir como puerto serie: %1</translation>
</message>
<message>
<source>The server's certificate expired on %1. Get a new bundle or certificate, or set this computer's clock</source>
<translation>El certificado del servidor caducó el %1. Obtenga un paquete o certificado nuevo, o ajuste el reloj de este equipo</translation>
</message>
<message>
<source>The server's certificate is not valid before %1</source>
<translation>El certificado del servidor no es válido antes del %1</translation>
</message>
<message>
<source>The server's certificate is for %1, and not for %2. UEs must call an address that it names</source>
<translation>El certificado del servidor es para %1, no para %2. Los UE deben llamar a una dirección que figure en él</translation>
</message>
<message>
<source>Give it the certificate from `mcxconf account --format ca`</source>
<translation>Instálele el certificado de `mcxconf account --format ca`</translation>
</message>
<message>
<source>It called without TLS. If the URL in its account starts with http:, give it a new account, or listen with --allow-plain-http</source>
<translation>Llamó sin TLS. Si la URL de su cuenta empieza por http:, asígnele una cuenta nueva o escuche con --allow-plain-http</translation>
</message>
<message>
<source>It offers neither TLS 1.2 nor 1.3 with a cipher that fits the server's certificate</source>
<translation>No ofrece TLS 1.2 ni 1.3 con un cifrado compatible con el certificado del servidor</translation>
</message>
<message>
<source>It does not trust the server's CA.</source>
<translation>No confía en la CA del servidor.</translation>
</message>
<message>
<source>It finds the server's certificate expired, though that is valid until %1. Set the UE's clock</source>
<translation>Considera caducado el certificado del servidor, aunque es válido hasta el %1. Ajuste el reloj del UE</translation>
</message>
<message>
<source>It gave no reason. Most likely it lacks the server's CA, or its clock is far ahead.</source>
<translation>No indicó ningún motivo. Lo más probable es que le falte la CA del servidor o que su reloj esté muy adelantado.</translation>
</message>
<message>
<source>The server's certificate expires on %1</source>
<translation>El certificado del servidor caduca el %1</translation>
</message>
<message>
<source>it does not understand the request</source>
<translation>no entiende la solicitud</translation>
</message>
<message>
<source>it asks for an OBEX password, which mcxconf cannot give. Turn that off in the UE, or use USB networking or WLAN</source>
<translation>pide una contraseña OBEX, que mcxconf no puede dar. Desactive eso en el UE, o use la red por USB o la WLAN</translation>
</message>
<message>
<source>it forbids the request</source>
<translation>prohíbe la solicitud</translation>
</message>
<message>
<source>it has no message to give</source>
<translation>no tiene ningún mensaje que entregar</translation>
</message>
<message>
<source>the message is too large for it</source>
<translation>el mensaje es demasiado grande para él</translation>
</message>
<message>
<source>it does not take this type of message</source>
<translation>no admite este tipo de mensaje</translation>
</message>
<message>
<source>it gives no reason</source>
<translation>no indica ningún motivo</translation>
</message>
<message>
<source>The UE refused an OBEX request with the code %1: %2</source>
<translation>El UE ha rechazado una solicitud OBEX con el código %1: %2</translation>
</message>
<message>
<source>The UE sent a malformed OBEX packet</source>
<translation>El UE ha enviado un paquete OBEX mal formado</translation>
</message>
<message>
<source>This is not a DDF: the root element is %1, not MgmtTree</source>
<translation>Esto no es un DDF: el elemento raíz es %1, no MgmtTree</translation>
</message>
<message>
<source>This is not TNDS: the root element is %1, not MgmtTree</source>
<translation>Esto no es TNDS: el elemento raíz es %1, no MgmtTree</translation>
</message>
<message>
<source>This is a DDF, which describes a tree and holds no values</source>
<translation>Esto es un DDF, que describe un árbol y no contiene valores</translation>
</message>
<message>
<source>Nodes are nested deeper than the limit of %1 levels</source>
<translation>El anidamiento de los nodos supera el límite de %1 niveles</translation>
</message>
<message>
<source>The node %1 occurs twice</source>
<translation>El nodo %1 aparece dos veces</translation>
</message>
<message>
<source>The format of %1 is not known</source>
<translation>Se desconoce el formato de %1</translation>
</message>
<message>
<source>%1 is both a leaf and a parent, or lies below a leaf</source>
<translation>%1 es a la vez hoja y nodo padre, o está debajo de una hoja</translation>
</message>
<message>
<source>the version is not known</source>
<translation>la versión es desconocida</translation>
</message>
<message>
<source>the character set is not UTF-8</source>
<translation>el juego de caracteres no es UTF-8</translation>
</message>
<message>
<source>Not valid WBXML at byte %1: %2</source>
<translation>WBXML no válido en el byte %1: %2</translation>
</message>
<message>
<source>the data ends too early</source>
<translation>los datos terminan antes de tiempo</translation>
</message>
<message>
<source>a number is too long</source>
<translation>un número es demasiado largo</translation>
</message>
<message>
<source>a string lies outside the string table</source>
<translation>una cadena queda fuera de la tabla de cadenas</translation>
</message>
<message>
<source>the string table is used too often</source>
<translation>la tabla de cadenas se usa demasiadas veces</translation>
</message>
<message>
<source>a character is not known</source>
<translation>hay un carácter desconocido</translation>
</message>
<message>
<source>elements are nested deeper than the limit of %1 levels</source>
<translation>el anidamiento de los elementos supera el límite de %1 niveles</translation>
</message>
<message>
<source>There are more elements than the limit of %1</source>
<translation>Se supera el límite de %1 elementos</translation>
</message>
<message>
<source>elements</source>
<translation>elementos</translation>
</message>
<message>
<source>a token is not known</source>
<translation>hay un token desconocido</translation>
</message>
<message>
<source>%1 is no SIP URI, such as sip:cms@example.org:5060</source>
<translation>%1 no es una URI SIP, como sip:cms@example.org:5060</translation>
</message>
<message>
<source>Notifications are of the type %1</source>
<translation>Las notificaciones son del tipo %1</translation>
</message>
<message>
<source>More than the limit of %1 subscriptions</source>
<translation>Más del límite de %1 suscripciones</translation>
</message>
<message>
<source>More than the limit of %1 subscriptions of one user</source>
<translation>Más del límite de %1 suscripciones de un usuario</translation>
</message>
<message>
<source>Each subscription needs a dialog of its own</source>
<translation>Cada suscripción necesita su propio diálogo</translation>
</message>
<message>
<source>The parts of the body cannot be told apart</source>
<translation>No se pueden separar las partes del cuerpo</translation>
</message>
<message>
<source>A subscription needs a Contact</source>
<translation>Una suscripción necesita un Contact</translation>
</message>
<message>
<source>Session ended after %1 messages and %2 write commands</source>
<translation>Sesión terminada tras %1 mensajes y %2 comandos de escritura</translation>
</message>
<message>
<source>Give --account FILE to hold a session, or --dump to see the tree</source>
<translation>Indique --account FILE para mantener una sesión, o --dump para ver el árbol</translation>
</message>
<message>
<source>A virtual UE that speaks OMA DM 1.2, for demos, training and tests</source>
<translation>Un UE virtual compatible con OMA DM 1.2, para demostraciones, formación y pruebas</translation>
</message>
<message>
<source>The folder that holds the UE's tree and nonces</source>
<translation>La carpeta que contiene el árbol y los nonces del UE</translation>
</message>
<message>
<source>The JSON from `mcxconf account`. The UE calls its URL and holds one session</source>
<translation>El JSON de `mcxconf account`. El UE llama a su URL y mantiene una sesión</translation>
</message>
<message>
<source>First take the passwords of this DM bootstrap message</source>
<translation>Tomar primero las contraseñas de este mensaje de bootstrap DM</translation>
</message>
<message>
<source>Print the tree, one leaf a line</source>
<translation>Mostrar el árbol, una hoja por línea</translation>
</message>
<message>
<source>Play a phone on a pseudo-terminal, whose path is printed, until interrupted</source>
<translation>Simular un teléfono en un pseudoterminal, cuya ruta se muestra, hasta que se interrumpa</translation>
</message>
<message>
<source>With --pty, end after one session</source>
<translation>Con --pty, terminar tras una sesión</translation>
</message>
<message>
<source>Call this URL, and not the account's</source>
<translation>Llamar a esta URL, y no a la de la cuenta</translation>
</message>
<message>
<source>The CA certificate to trust for HTTPS</source>
<translation>El certificado de CA de confianza para HTTPS</translation>
</message>
<message>
<source>Speak WBXML over HTTP too</source>
<translation>Usar WBXML también sobre HTTP</translation>
</message>
<message>
<source>Lack all that is optional in OMA DM, as a small embedded client does</source>
<translation>Prescindir de todo lo opcional de OMA DM, como un pequeño cliente embebido</translation>
</message>
<message>
<source>The largest message that the UE takes</source>
<translation>El mensaje más grande que admite el UE</translation>
</message>
<message>
<source>The longest URI that the UE takes</source>
<translation>El URI más largo que admite el UE</translation>
</message>
<message>
<source>Wait so long before each message</source>
<translation>Esperar este tiempo antes de cada mensaje</translation>
</message>
<message>
<source>The command that switches the port to OBEX. If empty, it speaks OBEX at once</source>
<translation>El comando que pasa el puerto a OBEX. Si está vacío, usa OBEX desde el principio</translation>
</message>
<message>
<source>Misbehave: %1</source>
<translation>Simular un fallo: %1</translation>
</message>
<message>
<source>The token is not a signed JWT</source>
<translation>El token no es un JWT firmado</translation>
</message>
<message>
<source>The token is of another type than JWT or at+jwt</source>
<translation>El token es de un tipo distinto de JWT o at+jwt</translation>
</message>
<message>
<source>The token is not signed by the identity server</source>
<translation>El token no está firmado por el servidor de identidad</translation>
</message>
<message>
<source>This server knows no identity server</source>
<translation>Este servidor no conoce ningún servidor de identidad</translation>
</message>
<message>
<source>The token has expired, or names no end</source>
<translation>El token ha caducado o no indica su fin</translation>
</message>
<message>
<source>The token is not valid yet</source>
<translation>El token aún no es válido</translation>
</message>
<message>
<source>The token has another %1 than this server expects</source>
<translation>El token tiene un %1 distinto del que espera este servidor</translation>
</message>
<message>
<source>The token names no user in mcptt_id, mcvideo_id or mcdata_id</source>
<translation>El token no nombra a ningún usuario en mcptt_id, mcvideo_id o mcdata_id</translation>
</message>
<message>
<source>The namespace %1 has no element &lt;%2&gt;</source>
<translation>El espacio de nombres %1 no tiene el elemento &lt;%2&gt;</translation>
</message>
<message>
<source>This is a %1, which does not belong under %2</source>
<translation>Este documento es de tipo %1 y no puede ir bajo %2</translation>
</message>
<message>
<source>A value holds a placeholder, which would make the document a template</source>
<translation>Un valor contiene un marcador de posición, lo que convertiría el documento en una plantilla</translation>
</message>
<message>
<source>The group's URI is not the one in the request</source>
<translation>El URI del grupo no es el de la solicitud</translation>
</message>
<message>
<source>The aliases must take from 1 to %1 characters of XML</source>
<translation>Los alias deben ocupar de 1 a %1 caracteres de XML</translation>
</message>
<message>
<source>An alias must have at least %1 characters</source>
<translation>Un alias debe tener al menos %1 caracteres</translation>
</message>
<message>
<source>This is not one of your documents</source>
<translation>Este no es uno de sus documentos</translation>
</message>
<message>
<source>%1 is not the path of an MCS document, such as AUID/users/XUI/NAME</source>
<translation>%1 no es la ruta de un documento MCS, como AUID/users/XUI/NAME</translation>
</message>
<message>
<source>The server has no document for %1, or does not let you read it</source>
<translation>El servidor no tiene ningún documento para %1, o no le permite leerlo</translation>
</message>
<message>
<source>The server answered %1 with status %2</source>
<translation>El servidor ha respondido a %1 con el estado %2</translation>
</message>
<message>
<source>This URI would then give another document</source>
<translation>Esta URI daría entonces otro documento</translation>
</message>
<message>
<source>The user has a profile with this index already</source>
<translation>El usuario ya tiene un perfil con este índice</translation>
</message>
<message>
<source>This would become the profile of %1, who is another user</source>
<translation>Este pasaría a ser el perfil de %1, que es otro usuario</translation>
</message>
<message>
<source>Another document would apply just as much, and a device can have only one</source>
<translation>Otro documento se aplicaría igualmente, y un dispositivo solo puede tener uno</translation>
</message>
<message>
<source>The UE would not get this document, since it names other UEs or another names this one</source>
<translation>El UE no recibiría este documento, porque nombra a otros UE u otro documento nombra a este</translation>
</message>
<message>
<source>Master UE documents go into the tree of %1. If the server knows its administrator by another name, give that as master_user in xcap.toml</source>
<translation>Los documentos maestros de UE van al árbol de %1. Si el servidor conoce a su administrador por otro nombre, indíquelo como master_user en xcap.toml</translation>
</message>
<message>
<source>A subscription needs a bearer token</source>
<translation>Una suscripción necesita un token de portador</translation>
</message>
<message>
<source>The node selector selects nothing</source>
<translation>El selector de nodo no selecciona nada</translation>
</message>
<message>
<source>%1 could not be put back</source>
<translation>No se ha podido restaurar %1</translation>
</message>
<message>
<source>The Content-Type must be %1</source>
<translation>El Content-Type debe ser %1</translation>
</message>
<message>
<source>Of the group management operations, only get-excluding-memberlist is served</source>
<translation>De las operaciones de gestión de grupos solo se atiende get-excluding-memberlist</translation>
</message>
<message>
<source>The server refused the document: %1</source>
<translation>El servidor ha rechazado el documento: %1</translation>
</message>
<message>
<source>There is no such document</source>
<translation>Ese documento no existe</translation>
</message>
<message>
<source>The node selector is not understood at %1</source>
<translation>El selector de nodo no se entiende en %1</translation>
</message>
<message>
<source>No xmlns() in the query binds the prefix %1</source>
<translation>Ningún xmlns() de la consulta declara el prefijo %1</translation>
</message>
<message>
<source>%1: here %2, on the server %3</source>
<translation>%1: aquí %2, en el servidor %3</translation>
</message>
<message>
<source>It was deleted here</source>
<translation>Se ha eliminado aquí</translation>
</message>
<message>
<source>It was deleted on the server</source>
<translation>Se ha eliminado en el servidor</translation>
</message>
<message>
<source>Only the layout or comments differ</source>
<translation>Solo difieren el formato o los comentarios</translation>
</message>
<message>
<source>The workspace and the server have different changes, and neither was overwritten. Choose with `mcxconf xcap pull --prefer server` or `--prefer workspace`</source>
<translation>El espacio de trabajo y el servidor tienen cambios distintos, y no se ha sobrescrito ninguno. Elija con `mcxconf xcap pull --prefer server` o `--prefer workspace`</translation>
</message>
<message>
<source>The document has errors, so it is not served. Ask your administrator</source>
<translation>El documento tiene errores, así que no se sirve. Consulte a su administrador</translation>
</message>
<message>
<source>The file is a link to a place outside documents/</source>
<translation>El archivo es un enlace a una ubicación fuera de documents/</translation>
</message>
<message>
<source>A user may change only the aliases in their own profile</source>
<translation>Un usuario solo puede cambiar los alias de su propio perfil</translation>
</message>
<message>
<source>Nothing was pulled from this server before. Name a user, a group, a document or the fleet</source>
<translation>Aún no se ha descargado nada de este servidor. Indique un usuario, un grupo, un documento o la flota</translation>
</message>
<message>
<source>Passed over: %1</source>
<translation>Omitido: %1</translation>
</message>
<message>
<source>%1 refuses the subscription: %2</source>
<translation>%1 rechaza la suscripción: %2</translation>
</message>
<message>
<source>There is no subscription at %1 (%2). Changes are missed until it answers again</source>
<translation>No hay suscripción en %1 (%2). Los cambios no se ven hasta que vuelva a responder</translation>
</message>
<message>
<source>This is not a document of the workspace</source>
<translation>Este no es un documento del espacio de trabajo</translation>
</message>
<message>
<source>Not published: %1</source>
<translation>No publicado: %1</translation>
</message>
<message>
<source>Devices get it with different values, and a server has one place for it</source>
<translation>Los dispositivos lo reciben con valores distintos, y un servidor solo tiene un lugar para él</translation>
</message>
<message>
<source>A template or a role's document is published for the devices that get it, and none does</source>
<translation>Una plantilla o el documento de un rol se publica para los dispositivos que lo reciben, y ninguno lo recibe</translation>
</message>
<message>
<source>Its members come from the fleet, which is empty or has errors</source>
<translation>Sus miembros vienen de la flota, que está vacía o tiene errores</translation>
</message>
<message>
<source>It lacks the value that its URI needs, such as XUI-URI</source>
<translation>Le falta el valor que necesita su URI, como XUI-URI</translation>
</message>
<message>
<source>This document and %1 would have the same place on the server</source>
<translation>Este documento y %1 tendrían la misma ubicación en el servidor</translation>
</message>
<message>
<source>The server gives no strong ETag, so a change there could be overwritten</source>
<translation>El servidor no da un ETag fuerte, así que podría sobrescribirse un cambio hecho allí</translation>
</message>
<message>
<source>Read back, the server holds something else: %1</source>
<translation>Al releer, el servidor contiene otra cosa: %1</translation>
</message>
<message>
<source>Bodies that are protected with a CSK are not supported</source>
<translation>No se admiten cuerpos protegidos con una CSK</translation>
</message>
<message>
<source>This is not the identity of our subscription proxy</source>
<translation>Esta no es la identidad de nuestro proxy de suscripción</translation>
</message>
<message>
<source>Name documents in a resource list, or give the Request-URI an auid parameter</source>
<translation>Nombre documentos en una lista de recursos, o dé a la Request-URI un parámetro auid</translation>
</message>
<message>
<source>The workspace cannot be read</source>
<translation>No se puede leer el espacio de trabajo</translation>
</message>
<message>
<source>More than the limit of %1 documents and nodes</source>
<translation>Más del límite de %1 documentos y nodos</translation>
</message>
<message>
<source>None of these documents is yours to read</source>
<translation>No puede leer ninguno de estos documentos</translation>
</message>
<message>
<source>The mcptt-info body must hold an access token</source>
<translation>El cuerpo mcptt-info debe contener un token de acceso</translation>
</message>
<message>
<source>The document has changed</source>
<translation>El documento ha cambiado</translation>
</message>
<message>
<source>An MCS server may only read</source>
<translation>Un servidor MCS solo puede leer</translation>
</message>
<message>
<source>You may not change your aliases. Ask your administrator</source>
<translation>No puede cambiar sus alias. Consulte a su administrador</translation>
</message>
<message>
<source>This name serves only for reading. Write to the URI that the standard gives the document</source>
<translation>Este nombre solo sirve para leer. Escriba en la URI que el estándar da al documento</translation>
</message>
<message>
<source>This document is filled from a template. Change the template or the fleet</source>
<translation>Este documento se rellena a partir de una plantilla. Cambie la plantilla o la flota</translation>
</message>
<message>
<source>This UE is another user's</source>
<translation>Este UE es de otro usuario</translation>
</message>
<message>
<source>Other users get this document too</source>
<translation>Otros usuarios también reciben este documento</translation>
</message>
<message>
<source>Not well-formed XML: %1</source>
<translation>XML mal formado: %1</translation>
</message>
<message>
<source>%1 is an entity of a DTD, which is never loaded. Write the text itself in its place</source>
<translation>%1 es una entidad de una DTD, que nunca se carga. Escriba el propio texto en su lugar</translation>
</message>
<message>
<source>The DOCTYPE declares an entity, which is refused. Write the text itself in its place</source>
<translation>El DOCTYPE declara una entidad, lo que no se admite. Escriba el propio texto en su lugar</translation>
</message>
<message>
<source>The file ends before its elements do. Was it cut short?</source>
<translation>El archivo termina antes de que se cierren sus elementos. ¿Está truncado?</translation>
</message>
<message>
<source>Data</source>
<translation>Datos</translation>
</message>
<message>
<source>Delivery</source>
<translation>Entrega</translation>
</message>
<message>
<source>Holding time</source>
<translation>Tiempo de retención</translation>
</message>
<message>
<source>How long data is kept while it waits to be delivered.</source>
<translation>Cuánto tiempo se conservan los datos pendientes de entrega.</translation>
</message>
<message>
<source>Announcement interval</source>
<translation>Intervalo de anuncios</translation>
</message>
<message>
<source>How often users are told of the group data sessions that they were lately invited to.</source>
<translation>Cada cuánto se informa a los usuarios de las sesiones de datos de grupo a las que se les ha invitado recientemente.</translation>
</message>
<message>
<source>On-network size limits</source>
<translation>Límites de tamaño en red</translation>
</message>
<message>
<source>Largest short message</source>
<translation>Tamaño máximo de mensaje corto</translation>
</message>
<message>
<source>The most that a radio may send as one short data (SDS) message. Unset means no limit.</source>
<translation>Lo máximo que una radio puede enviar en un mensaje de datos cortos (SDS). Sin definir, no hay límite.</translation>
</message>
<message>
<source>bytes</source>
<translation>bytes</translation>
</message>
<message>
<source>Largest message over signalling</source>
<translation>Mensaje máximo por señalización</translation>
</message>
<message>
<source>A bigger short message needs a media channel. Unset means no limit.</source>
<translation>Un mensaje corto mayor necesita un canal de medios. Sin definir, no hay límite.</translation>
</message>
<message>
<source>Largest file</source>
<translation>Tamaño máximo de archivo</translation>
</message>
<message>
<source>The most that a radio may send in one file transfer. Unset means no limit.</source>
<translation>Lo máximo que una radio puede enviar en una transferencia de archivo. Sin definir, no hay límite.</translation>
</message>
<message>
<source>Largest automatic download</source>
<translation>Descarga automática máxima</translation>
</message>
<message>
<source>Anything bigger waits until the user asks for it. Unset means no limit.</source>
<translation>Lo que supere este tamaño espera a que el usuario lo pida. Sin definir, no hay límite.</translation>
</message>
<message>
<source>Security</source>
<translation>Seguridad</translation>
</message>
<message>
<source>Between radio and server</source>
<translation>Entre radio y servidor</translation>
</message>
<message>
<source>Between servers</source>
<translation>Entre servidores</translation>
</message>
<message>
<source>Files on the server</source>
<translation>Archivos en el servidor</translation>
</message>
<message>
<source>Usual storage time</source>
<translation>Tiempo habitual de almacenamiento</translation>
</message>
<message>
<source>How long a file can be downloaded when its sender names no time.</source>
<translation>Durante cuánto tiempo se puede descargar un archivo si el remitente no indica un plazo.</translation>
</message>
<message>
<source>Longest storage time</source>
<translation>Tiempo máximo de almacenamiento</translation>
</message>
<message>
<source>The most that a sender can ask for. Unset means no limit.</source>
<translation>Lo máximo que puede pedir un remitente. Sin definir, no hay límite.</translation>
</message>
<message>
<source>Priorities</source>
<translation>Prioridades</translation>
</message>
<message>
<source>Network priority in an emergency</source>
<translation>Prioridad de red en emergencia</translation>
</message>
<message>
<source>Network priority in imminent peril</source>
<translation>Prioridad de red en peligro inminente</translation>
</message>
<message>
<source>Normal network priority</source>
<translation>Prioridad de red normal</translation>
</message>
<message>
<source>What a call returns to when the emergency or peril is over.</source>
<translation>La que recupera una llamada cuando termina la emergencia o el peligro.</translation>
</message>
<message>
<source>Sign-ins per user</source>
<translation>Sesiones por usuario</translation>
</message>
<message>
<source>On how many devices one user may be signed in at once.</source>
<translation>En cuántos dispositivos puede tener sesión iniciada un usuario a la vez.</translation>
</message>
<message>
<source>Functional aliases</source>
<translation>Alias funcionales</translation>
</message>
<message>
<source>Names for a duty, such as incident commander, that users take on while they do it.</source>
<translation>Nombres de una función, como jefe de intervención, que los usuarios asumen mientras la ejercen.</translation>
</message>
<message>
<source>Alias priority</source>
<translation>Prioridad del alias</translation>
</message>
<message>
<source>Its rank among the aliases. The server decides what the rank is used for.</source>
<translation>Su rango entre los alias. El servidor decide para qué se usa el rango.</translation>
</message>
<message>
<source>Servers</source>
<translation>Servidores</translation>
</message>
<message>
<source>Notification servers</source>
<translation>Servidores de notificaciones</translation>
</message>
<message>
<source>The host names of the servers that tell a radio about changes in its message store.</source>
<translation>Los nombres de host de los servidores que avisan a una radio de los cambios en su almacén de mensajes.</translation>
</message>
<message>
<source>Groups</source>
<translation>Grupos</translation>
</message>
<message>
<source>Ad hoc group sessions</source>
<translation>Sesiones de grupo ad hoc</translation>
</message>
<message>
<source>Without these settings, the system has no ad hoc group sessions.</source>
<translation>Sin estos ajustes, el sistema no tiene sesiones de grupo ad hoc.</translation>
</message>
<message>
<source>Allow ad hoc group sessions</source>
<translation>Permitir sesiones de grupo ad hoc</translation>
</message>
<message>
<source>Users may exchange data with several others at once who have no group together.</source>
<translation>Los usuarios pueden intercambiar datos a la vez con varios otros sin tener un grupo en común.</translation>
</message>
<message>
<source>Most participants</source>
<translation>Máximo de participantes</translation>
</message>
<message>
<source>How many users an ad hoc group may have.</source>
<translation>Cuántos usuarios puede tener un grupo ad hoc.</translation>
</message>
<message>
<source>Hang time</source>
<translation>Tiempo de inactividad</translation>
</message>
<message>
<source>An ad hoc group session ends when nothing has been sent for this long.</source>
<translation>Una sesión de grupo ad hoc termina cuando no se ha enviado nada durante este tiempo.</translation>
</message>
<message>
<source>Longest session</source>
<translation>Duración máxima de sesión</translation>
</message>
<message>
<source>The time limit for an ad hoc group session.</source>
<translation>El tiempo límite de una sesión de grupo ad hoc.</translation>
</message>
<message>
<source>Off-network packet priorities</source>
<translation>Prioridades de paquetes fuera de red</translation>
</message>
<message>
<source>Which traffic goes first between radios: the lowest number, by TS 24.483. TS 24.484 says the opposite.</source>
<translation>Qué tráfico va primero entre radios: el del número más bajo, según TS 24.483. TS 24.484 dice lo contrario.</translation>
</message>
<message>
<source>Off-network 5G quality classes (PQI)</source>
<translation>Clases de calidad 5G fuera de red (PQI)</translation>
</message>
<message>
<source>Over 5G, these take the place of the packet priorities. TS 24.483 ranks the lowest number first.</source>
<translation>En 5G sustituyen a las prioridades de paquetes. TS 24.483 pone primero el número más bajo.</translation>
</message>
<message>
<source>One-to-one signalling</source>
<translation>Señalización uno a uno</translation>
</message>
<message>
<source>The priority of the messages that set up and end an exchange between two users.</source>
<translation>La prioridad de los mensajes que establecen y terminan un intercambio entre dos usuarios.</translation>
</message>
<message>
<source>One-to-one data</source>
<translation>Datos uno a uno</translation>
</message>
<message>
<source>The priority of the data itself in an exchange between two users.</source>
<translation>La prioridad de los propios datos en un intercambio entre dos usuarios.</translation>
</message>
<message>
<source>Ranked groups</source>
<translation>Grupos priorizados</translation>
</message>
<message>
<source>One entry for each group that has a priority.</source>
<translation>Una entrada por cada grupo con prioridad.</translation>
</message>
<message>
<source>Group ID</source>
<translation>ID de grupo</translation>
</message>
<message>
<source>The identity of the group that is ranked.</source>
<translation>La identidad del grupo que se prioriza.</translation>
</message>
<message>
<source>Priority</source>
<translation>Prioridad</translation>
</message>
<message>
<source>Decides which group is presented first when several are active. A higher number wins.</source>
<translation>Decide qué grupo se presenta primero cuando hay varios activos. Prevalece el número más alto.</translation>
</message>
<message>
<source>The internet domain of the organisation that owns the devices.</source>
<translation>El dominio de internet de la organización propietaria de los dispositivos.</translation>
</message>
<message>
<source>Owner</source>
<translation>Propietario</translation>
</message>
<message>
<source>The user in whose folder a configuration server files this document.</source>
<translation>El usuario en cuya carpeta guarda este documento un servidor de configuración.</translation>
</message>
<message>
<source>Issued to device</source>
<translation>Emitido para el dispositivo</translation>
</message>
<message>
<source>Set by a server on the copy that it makes for one device. No other device gets that copy.</source>
<translation>Lo pone un servidor en la copia que hace para un dispositivo. Ningún otro dispositivo recibe esa copia.</translation>
</message>
<message>
<source>Devices</source>
<translation>Dispositivos</translation>
</message>
<message>
<source>Limits these settings to certain devices. Without it they are the default for all.</source>
<translation>Limita estos ajustes a ciertos dispositivos. Sin esto, son los predeterminados para todos.</translation>
</message>
<message>
<source>What the device calls this set of settings.</source>
<translation>Cómo llama el dispositivo a este conjunto de ajustes.</translation>
</message>
<message>
<source>Short messages</source>
<translation>Mensajes cortos</translation>
</message>
<message>
<source>Text and status messages of the short data service (SDS).</source>
<translation>Mensajes de texto y de estado del servicio de datos cortos (SDS).</translation>
</message>
<message>
<source>Messages at once (Nc4)</source>
<translation>Mensajes simultáneos (Nc4)</translation>
</message>
<message>
<source>How many group messages the device may be handling together.</source>
<translation>Cuántos mensajes de grupo puede gestionar el dispositivo a la vez.</translation>
</message>
<message>
<source>Message priorities</source>
<translation>Prioridades de mensajes</translation>
</message>
<message>
<source>How the device ranks groups when it shows their messages.</source>
<translation>Cómo prioriza el dispositivo los grupos al mostrar sus mensajes.</translation>
</message>
<message>
<source>Files</source>
<translation>Archivos</translation>
</message>
<message>
<source>Files that are sent to a group.</source>
<translation>Archivos que se envían a un grupo.</translation>
</message>
<message>
<source>File transfers at once (Nc4)</source>
<translation>Transferencias simultáneas (Nc4)</translation>
</message>
<message>
<source>How many group file transfers the device may be handling together.</source>
<translation>Cuántas transferencias de archivos de grupo puede gestionar el dispositivo a la vez.</translation>
</message>
<message>
<source>File priorities</source>
<translation>Prioridades de archivos</translation>
</message>
<message>
<source>How the device ranks groups when it shows their files.</source>
<translation>Cómo prioriza el dispositivo los grupos al mostrar sus archivos.</translation>
</message>
<message>
<source>Conversation priorities</source>
<translation>Prioridades de conversaciones</translation>
</message>
<message>
<source>How the device ranks groups when it shows their conversations.</source>
<translation>Cómo prioriza el dispositivo los grupos al mostrar sus conversaciones.</translation>
</message>
<message>
<source>Sending</source>
<translation>Transmisión</translation>
</message>
<message>
<source>Limits on outgoing data, on or off the network.</source>
<translation>Límites de los datos salientes, en red o fuera de red.</translation>
</message>
<message>
<source>Transmissions at once (Nc4)</source>
<translation>Transmisiones simultáneas (Nc4)</translation>
</message>
<message>
<source>How many data transmissions the device may send together, over all groups.</source>
<translation>Cuántas transmisiones de datos puede enviar el dispositivo a la vez, entre todos los grupos.</translation>
</message>
<message>
<source>Transmissions in one group (Nc5)</source>
<translation>Transmisiones en un grupo (Nc5)</translation>
</message>
<message>
<source>How many data transmissions the device may send in a single group.</source>
<translation>Cuántas transmisiones de datos puede enviar el dispositivo en un solo grupo.</translation>
</message>
<message>
<source>Data priorities</source>
<translation>Prioridades de datos</translation>
</message>
<message>
<source>How the device ranks groups when it shows their data transmissions.</source>
<translation>Cómo prioriza el dispositivo los grupos al mostrar sus transmisiones de datos.</translation>
</message>
<message>
<source>Receiving</source>
<translation>Recepción</translation>
</message>
<message>
<source>Limits on incoming data, on or off the network.</source>
<translation>Límites de los datos entrantes, en red o fuera de red.</translation>
</message>
<message>
<source>Receptions at once (Nc4)</source>
<translation>Recepciones simultáneas (Nc4)</translation>
</message>
<message>
<source>How many data transmissions the device may receive together, over all groups.</source>
<translation>Cuántas transmisiones de datos puede recibir el dispositivo a la vez, entre todos los grupos.</translation>
</message>
<message>
<source>Receptions in one group (Nc5)</source>
<translation>Recepciones en un grupo (Nc5)</translation>
</message>
<message>
<source>How many data transmissions the device may receive in a single group.</source>
<translation>Cuántas transmisiones de datos puede recibir el dispositivo en un solo grupo.</translation>
</message>
<message>
<source>Network</source>
<translation>Red</translation>
</message>
<message>
<source>Relayed groups</source>
<translation>Grupos retransmitidos</translation>
</message>
<message>
<source>The groups that may be used through a relay.</source>
<translation>Los grupos que pueden usarse a través de un retransmisor.</translation>
</message>
<message>
<source>The identity of the group that is relayed.</source>
<translation>La identidad del grupo que se retransmite.</translation>
</message>
<message>
<source>Relay service code</source>
<translation>Código de servicio de retransmisión</translation>
</message>
<message>
<source>The code by which devices find a relay that carries this group.</source>
<translation>El código con el que los dispositivos encuentran un retransmisor que curse este grupo.</translation>
</message>
<message>
<source>Group management server</source>
<translation>Servidor de gestión de grupos</translation>
</message>
<message>
<source>Holds the document of this group.</source>
<translation>Contiene el documento de este grupo.</translation>
</message>
<message>
<source>Identity server token endpoint</source>
<translation>Dirección de tokens del servidor de identidad</translation>
</message>
<message>
<source>Issues access tokens for this group. An empty address means the one in the initial configuration.</source>
<translation>Emite los tokens de acceso de este grupo. Si la dirección está vacía, se usa la de la configuración inicial.</translation>
</message>
<message>
<source>Key management server</source>
<translation>Servidor de gestión de claves</translation>
</message>
<message>
<source>Issues the keys of this group. An empty address means the one in the initial configuration.</source>
<translation>Emite las claves de este grupo. Si la dirección está vacía, se usa el de la configuración inicial.</translation>
</message>
<message>
<source>Presentation priority</source>
<translation>Prioridad de presentación</translation>
</message>
<message>
<source>Ranks this group against other groups and users when several are active. Higher comes first.</source>
<translation>Prioriza este grupo frente a otros grupos y usuarios cuando hay varios activos. El valor más alto va primero.</translation>
</message>
<message>
<source>Discovery group</source>
<translation>Grupo de descubrimiento</translation>
</message>
<message>
<source>The ProSe group in which the device looks for this user.</source>
<translation>El grupo ProSe en el que el dispositivo busca a este usuario.</translation>
</message>
<message>
<source>Application layer group</source>
<translation>Grupo de capa de aplicación</translation>
</message>
<message>
<source>On 5G, the ProSe group in which the device looks for this user.</source>
<translation>En 5G, el grupo ProSe en el que el dispositivo busca a este usuario.</translation>
</message>
<message>
<source>ProSe user ID</source>
<translation>ID de usuario ProSe</translation>
</message>
<message>
<source>Identifies this user in direct mode. It must match the ID in their own profile.</source>
<translation>Identifica a este usuario en modo directo. Debe coincidir con el ID de su propio perfil.</translation>
</message>
<message>
<source>IP connectivity</source>
<translation>Conectividad IP</translation>
</message>
<message>
<source>The device picks this user for an IP connection to any of these hosts.</source>
<translation>El dispositivo elige a este usuario para una conexión IP con cualquiera de estos hosts.</translation>
</message>
<message>
<source>Hosts</source>
<translation>Hosts</translation>
</message>
<message>
<source>Give each one either an address or a name.</source>
<translation>Indique para cada uno o bien una dirección o bien un nombre.</translation>
</message>
<message>
<source>IPv4 address</source>
<translation>Dirección IPv4</translation>
</message>
<message>
<source>A host or a network, such as 192.0.2.7.</source>
<translation>Un host o una red, como 192.0.2.7.</translation>
</message>
<message>
<source>IPv6 address</source>
<translation>Dirección IPv6</translation>
</message>
<message>
<source>A host or a network, such as 2001:db8::7.</source>
<translation>Un host o una red, como 2001:db8::7.</translation>
</message>
<message>
<source>Domain name</source>
<translation>Nombre de dominio</translation>
</message>
<message>
<source>The full name of a host or a domain, such as pump.example.org.</source>
<translation>El nombre completo de un host o de un dominio, como pump.example.org.</translation>
</message>
<message>
<source>Emergency group</source>
<translation>Grupo de emergencia</translation>
</message>
<message>
<source>The group that gets what the user sends at emergency priority.</source>
<translation>El grupo que recibe lo que el usuario envía con prioridad de emergencia.</translation>
</message>
<message>
<source>Emergency contact</source>
<translation>Contacto de emergencia</translation>
</message>
<message>
<source>Who gets what the user sends to one person at emergency priority.</source>
<translation>Quién recibe lo que el usuario envía a una sola persona con prioridad de emergencia.</translation>
</message>
<message>
<source>In direct mode</source>
<translation>En modo directo</translation>
</message>
<message>
<source>How the device finds that person when there is no network.</source>
<translation>Cómo encuentra el dispositivo a esa persona cuando no hay red.</translation>
</message>
<message>
<source>Profile owner</source>
<translation>Propietario del perfil</translation>
</message>
<message>
<source>The user whose devices get this profile.</source>
<translation>El usuario cuyos dispositivos reciben este perfil.</translation>
</message>
<message>
<source>Profile number</source>
<translation>Número de perfil</translation>
</message>
<message>
<source>Tells this profile from the user's others. The initial configuration picks a profile by it.</source>
<translation>Distingue este perfil de los demás del usuario. La configuración inicial elige el perfil por este número.</translation>
</message>
<message>
<source>Title</source>
<translation>Título</translation>
</message>
<message>
<source>A name for these settings that the device can show.</source>
<translation>Un nombre para estos ajustes que el dispositivo puede mostrar.</translation>
</message>
<message>
<source>Enabled</source>
<translation>Habilitado</translation>
</message>
<message>
<source>A disabled profile cannot be used. Beside an enabled one it is not sent to the device at all.</source>
<translation>Un perfil deshabilitado no se puede usar. Si hay otro habilitado, ni siquiera se envía al dispositivo.</translation>
</message>
<message>
<source>Profile name</source>
<translation>Nombre del perfil</translation>
</message>
<message>
<source>The name under which a configuration server files this profile.</source>
<translation>El nombre con el que un servidor de configuración guarda este perfil.</translation>
</message>
<message>
<source>Pre-selected</source>
<translation>Preseleccionado</translation>
</message>
<message>
<source>The device starts with this profile. Only one of a user's profiles may be pre-selected.</source>
<translation>El dispositivo arranca con este perfil. Solo un perfil de cada usuario puede estar preseleccionado.</translation>
</message>
<message>
<source>Function</source>
<translation>Función</translation>
</message>
<message>
<source>The kind of work the user does, such as first responder or dispatcher.</source>
<translation>El tipo de trabajo del usuario, como primer interviniente u operador de despacho.</translation>
</message>
<message>
<source>Organisation</source>
<translation>Organización</translation>
</message>
<message>
<source>The agency that the user belongs to.</source>
<translation>El organismo al que pertenece el usuario.</translation>
</message>
<message>
<source>Issues this user's keys. If unset, the one in the initial configuration is used.</source>
<translation>Emite las claves de este usuario. Si no se define, se usa el de la configuración inicial.</translation>
</message>
<message>
<source>Users who may cancel files</source>
<translation>Usuarios que pueden cancelar archivos</translation>
</message>
<message>
<source>These users may stop files that are being sent or waiting to be sent.</source>
<translation>Estos usuarios pueden detener archivos que se están enviando o esperan a enviarse.</translation>
</message>
<message>
<source>Largest one-to-one transfer</source>
<translation>Tamaño máximo de transferencia uno a uno</translation>
</message>
<message>
<source>The most data that the user can send to one person in a single request.</source>
<translation>El máximo de datos que el usuario puede enviar a una persona en una sola solicitud.</translation>
</message>
<message>
<source>MB</source>
<translation>MB</translation>
</message>
<message>
<source>Longest one-to-one transfer</source>
<translation>Duración máxima de transferencia uno a uno</translation>
</message>
<message>
<source>How long the user can keep sending to one person in a single request.</source>
<translation>Cuánto tiempo puede estar enviando el usuario a una persona en una sola solicitud.</translation>
</message>
<message>
<source>Users whose transfers can be stopped</source>
<translation>Usuarios con transferencias interrumpibles</translation>
</message>
<message>
<source>This user may ask to end a running transmission of these users.</source>
<translation>Este usuario puede pedir que termine una transmisión en curso de estos usuarios.</translation>
</message>
<message>
<source>Group emergency alert</source>
<translation>Alerta de emergencia de grupo</translation>
</message>
<message>
<source>The group that receives the user's emergency alert.</source>
<translation>El grupo que recibe la alerta de emergencia del usuario.</translation>
</message>
<message>
<source>Contacts</source>
<translation>Contactos</translation>
</message>
<message>
<source>The users to whom this user may send messages and files one to one.</source>
<translation>Los usuarios a los que este usuario puede enviar mensajes y archivos uno a uno.</translation>
</message>
<message>
<source>One-to-one emergencies</source>
<translation>Emergencias uno a uno</translation>
</message>
<message>
<source>Only the contact counts here, but the standard's schema demands a group too.</source>
<translation>Aquí solo cuenta el contacto, pero el esquema de la norma exige también un grupo.</translation>
</message>
<message>
<source>On-network groups</source>
<translation>Grupos en red</translation>
</message>
<message>
<source>The groups that the user may join over the network.</source>
<translation>Los grupos a los que el usuario puede unirse a través de la red.</translation>
</message>
<message>
<source>Store this group's messages</source>
<translation>Guardar los mensajes de este grupo</translation>
</message>
<message>
<source>The user may have this group's messages and files kept in the message store.</source>
<translation>El usuario puede hacer que los mensajes y archivos de este grupo se guarden en el almacén de mensajes.</translation>
</message>
<message>
<source>Groups joined at once (N2)</source>
<translation>Afiliaciones simultáneas (N2)</translation>
</message>
<message>
<source>How many groups the user can be affiliated to at the same time.</source>
<translation>A cuántos grupos puede estar afiliado el usuario a la vez.</translation>
</message>
<message>
<source>Users whose presence is visible</source>
<translation>Usuarios con presencia visible</translation>
</message>
<message>
<source>This user may see whether these users are on the network.</source>
<translation>Este usuario puede ver si estos usuarios están en la red.</translation>
</message>
<message>
<source>Conversations</source>
<translation>Conversaciones</translation>
</message>
<message>
<source>How messages are threaded, and who else gets receipts for them.</source>
<translation>Cómo se agrupan los mensajes en hilos y quién más recibe sus confirmaciones.</translation>
</message>
<message>
<source>Hang times by group</source>
<translation>Tiempos de inactividad por grupo</translation>
</message>
<message>
<source>How long a conversation stays open in each group.</source>
<translation>Cuánto tiempo sigue abierta una conversación en cada grupo.</translation>
</message>
<message>
<source>A message sent within this time of the last one continues the same conversation.</source>
<translation>Un mensaje enviado dentro de este plazo desde el anterior continúa la misma conversación.</translation>
</message>
<message>
<source>Delivery receipts also go to</source>
<translation>Confirmar la entrega también a</translation>
</message>
<message>
<source>Besides the sender, these users are told when a message has arrived.</source>
<translation>Además del remitente, se avisa a estos usuarios cuando un mensaje ha llegado.</translation>
</message>
<message>
<source>Read receipts also go to</source>
<translation>Confirmar la lectura también a</translation>
</message>
<message>
<source>Besides the sender, these users are told when a message has been read.</source>
<translation>Además del remitente, se avisa a estos usuarios cuando un mensaje se ha leído.</translation>
</message>
<message>
<source>Private emergency alert</source>
<translation>Alerta de emergencia privada</translation>
</message>
<message>
<source>Who receives an alert that the user sends to one person over the network.</source>
<translation>Quién recibe una alerta que el usuario envía a una sola persona a través de la red.</translation>
</message>
<message>
<source>Content server</source>
<translation>Servidor de contenidos</translation>
</message>
<message>
<source>Where the device uploads and downloads files, usually starting with https://.</source>
<translation>Dónde sube y descarga archivos el dispositivo; suele empezar por https://.</translation>
</message>
<message>
<source>The roles that the user may take on, such as incident commander.</source>
<translation>Las funciones que puede asumir el usuario, como jefe de intervención.</translation>
</message>
<message>
<source>Simultaneous emergency group calls</source>
<translation>Llamadas de grupo de emergencia simultáneas</translation>
</message>
<message>
<source>How many emergency group calls this alias can have at the same time.</source>
<translation>Cuántas llamadas de grupo de emergencia puede tener este alias a la vez.</translation>
</message>
<message>
<source>Message store</source>
<translation>Almacén de mensajes</translation>
</message>
<message>
<source>The host name of the server that keeps the user's messages and files.</source>
<translation>El nombre de host del servidor que guarda los mensajes y archivos del usuario.</translation>
</message>
<message>
<source>Users who may make contact</source>
<translation>Usuarios que pueden contactar</translation>
</message>
<message>
<source>Only these users may send to this user one to one, unless a permission admits anyone.</source>
<translation>Solo estos usuarios pueden enviar datos uno a uno a este usuario, salvo que un permiso admita a cualquiera.</translation>
</message>
<message>
<source>One-to-one emergencies (incoming list)</source>
<translation>Emergencias uno a uno (lista de entrantes)</translation>
</message>
<message>
<source>Simultaneous logins</source>
<translation>Inicios de sesión simultáneos</translation>
</message>
<message>
<source>On how many devices the user can be logged in to this service at the same time.</source>
<translation>En cuántos dispositivos puede tener el usuario la sesión iniciada a la vez en este servicio.</translation>
</message>
<message>
<source>Partner systems</source>
<translation>Sistemas asociados</translation>
</message>
<message>
<source>Other organisations' systems to which the user may migrate.</source>
<translation>Sistemas de otras organizaciones a los que puede migrar el usuario.</translation>
</message>
<message>
<source>System ID</source>
<translation>ID del sistema</translation>
</message>
<message>
<source>The address that identifies the partner system.</source>
<translation>La dirección que identifica al sistema asociado.</translation>
</message>
<message>
<source>Access information</source>
<translation>Información de acceso</translation>
</message>
<message>
<source>The initial configuration for the partner system. It is kept as it is, and not checked.</source>
<translation>La configuración inicial para el sistema asociado. Se conserva tal cual y no se comprueba.</translation>
</message>
<message>
<source>Off-network groups</source>
<translation>Grupos fuera de red</translation>
</message>
<message>
<source>The groups that the user may use in direct mode.</source>
<translation>Los grupos que el usuario puede usar en modo directo.</translation>
</message>
<message>
<source>Own ProSe user ID</source>
<translation>ID de usuario ProSe propio</translation>
</message>
<message>
<source>Identifies this user to nearby devices in direct mode. Each user needs a different one.</source>
<translation>Identifica a este usuario ante los dispositivos cercanos en modo directo. Cada usuario necesita uno distinto.</translation>
</message>
<message>
<source>Permissions</source>
<translation>Permisos</translation>
</message>
<message>
<source>Permission rules</source>
<translation>Reglas de permisos</translation>
</message>
<message>
<source>The user has a permission if any rule that applies to them grants it.</source>
<translation>El usuario tiene un permiso si se lo concede alguna regla que se le aplique.</translation>
</message>
<message>
<source>Conditions</source>
<translation>Condiciones</translation>
</message>
<message>
<source>A rule with no conditions always applies.</source>
<translation>Una regla sin condiciones se aplica siempre.</translation>
</message>
<message>
<source>What the rule lets the user do.</source>
<translation>Lo que la regla permite hacer al usuario.</translation>
</message>
<message>
<source>Send emergency alerts</source>
<translation>Enviar alertas de emergencia</translation>
</message>
<message>
<source>Without this, the user cannot raise the alarm that tells others they need help.</source>
<translation>Sin esto, el usuario no puede dar la alarma que avisa a los demás de que necesita ayuda.</translation>
</message>
<message>
<source>Cancel emergency alerts</source>
<translation>Cancelar alertas de emergencia</translation>
</message>
<message>
<source>Clear an alert after it has been raised.</source>
<translation>Anular una alerta ya emitida.</translation>
</message>
<message>
<source>Cancel anyone's emergency alert</source>
<translation>Cancelar la alerta de emergencia de cualquiera</translation>
</message>
<message>
<source>Clear an on-network alert that another user raised, on any device.</source>
<translation>Anular una alerta en red emitida por otro usuario, en cualquier dispositivo.</translation>
</message>
<message>
<source>Send data</source>
<translation>Enviar datos</translation>
</message>
<message>
<source>Without this, the user can receive messages and files but not send them.</source>
<translation>Sin esto, el usuario puede recibir mensajes y archivos, pero no enviarlos.</translation>
</message>
<message>
<source>Work off-network</source>
<translation>Trabajar fuera de red</translation>
</message>
<message>
<source>Communicate directly from device to device, with no network.</source>
<translation>Comunicarse directamente de dispositivo a dispositivo, sin red.</translation>
</message>
<message>
<source>Switch to off-network by hand</source>
<translation>Pasar manualmente a fuera de red</translation>
</message>
<message>
<source>Change to direct mode even while the network is available.</source>
<translation>Cambiar a modo directo aunque la red esté disponible.</translation>
</message>
<message>
<source>Show own presence</source>
<translation>Mostrar la presencia propia</translation>
</message>
<message>
<source>Others can find out whether this user is on the network.</source>
<translation>Los demás pueden saber si este usuario está en la red.</translation>
</message>
<message>
<source>See others' presence</source>
<translation>Ver la presencia de otros</translation>
</message>
<message>
<source>Ask whether another user is on the network.</source>
<translation>Consultar si otro usuario está en la red.</translation>
</message>
<message>
<source>See others' groups</source>
<translation>Ver los grupos de otros</translation>
</message>
<message>
<source>Ask which groups another user has joined.</source>
<translation>Consultar a qué grupos se ha unido otro usuario.</translation>
</message>
<message>
<source>Change others' groups</source>
<translation>Cambiar los grupos de otros</translation>
</message>
<message>
<source>Make other users join or leave a group.</source>
<translation>Hacer que otros usuarios se unan a un grupo o lo abandonen.</translation>
</message>
<message>
<source>Suggest groups to others</source>
<translation>Sugerir grupos a otros</translation>
</message>
<message>
<source>Invite other users to join a group, leaving the choice to them.</source>
<translation>Invitar a otros usuarios a unirse a un grupo, dejando que ellos decidan.</translation>
</message>
<message>
<source>Regroup</source>
<translation>Reagrupar</translation>
</message>
<message>
<source>Combine groups into a temporary one, for example during an incident.</source>
<translation>Combinar grupos en uno temporal, por ejemplo durante un incidente.</translation>
</message>
<message>
<source>Create broadcasts to groups</source>
<translation>Crear difusiones a grupos</translation>
</message>
<message>
<source>Set up a one-way group whose members are other groups.</source>
<translation>Crear un grupo unidireccional cuyos miembros son otros grupos.</translation>
</message>
<message>
<source>Create broadcasts to users</source>
<translation>Crear difusiones a usuarios</translation>
</message>
<message>
<source>Set up a one-way group whose members are single users.</source>
<translation>Crear un grupo unidireccional cuyos miembros son usuarios individuales.</translation>
</message>
<message>
<source>Manage aliases</source>
<translation>Gestionar alias</translation>
</message>
<message>
<source>Add and remove the other names by which a user is known.</source>
<translation>Añadir y quitar los otros nombres por los que se conoce a un usuario.</translation>
</message>
<message>
<source>Disable and enable users</source>
<translation>Deshabilitar y habilitar usuarios</translation>
</message>
<message>
<source>Bar another user from the service, or let them back in.</source>
<translation>Excluir del servicio a otro usuario, o readmitirlo.</translation>
</message>
<message>
<source>Disable and enable devices</source>
<translation>Deshabilitar y habilitar dispositivos</translation>
</message>
<message>
<source>Bar another device from the service, for example a lost one, or let it back in.</source>
<translation>Excluir del servicio otro dispositivo, por ejemplo uno perdido, o readmitirlo.</translation>
</message>
<message>
<source>Use the message store</source>
<translation>Usar el almacén de mensajes</translation>
</message>
<message>
<source>Without this, none of the user's messages and files are kept there.</source>
<translation>Sin esto, no se guarda allí ningún mensaje ni archivo del usuario.</translation>
</message>
<message>
<source>Store one-to-one messages</source>
<translation>Guardar mensajes uno a uno</translation>
</message>
<message>
<source>Have one-to-one messages and files kept in the message store.</source>
<translation>Hacer que los mensajes y archivos uno a uno se guarden en el almacén de mensajes.</translation>
</message>
<message>
<source>Send to those who got an ad hoc alert</source>
<translation>Enviar a los receptores de una alerta ad hoc</translation>
</message>
<message>
<source>Start a group communication with the users whom the alert reached.</source>
<translation>Iniciar una comunicación de grupo con los usuarios a los que llegó la alerta.</translation>
</message>
<message>
<source>Send to ad hoc groups</source>
<translation>Enviar a grupos ad hoc</translation>
</message>
<message>
<source>Send data to several users at once who have no group together.</source>
<translation>Enviar datos a la vez a varios usuarios que no tienen un grupo en común.</translation>
</message>
<message>
<source>Take part in ad hoc groups</source>
<translation>Participar en grupos ad hoc</translation>
</message>
<message>
<source>Without this, the user is left out of such communications.</source>
<translation>Sin esto, el usuario queda fuera de esas comunicaciones.</translation>
</message>
<message>
<source>Send ad hoc emergency data</source>
<translation>Enviar datos de emergencia ad hoc</translation>
</message>
<message>
<source>Start an ad hoc group communication at emergency priority.</source>
<translation>Iniciar una comunicación de grupo ad hoc con prioridad de emergencia.</translation>
</message>
<message>
<source>Send ad hoc imminent-peril data</source>
<translation>Enviar datos de peligro inminente ad hoc</translation>
</message>
<message>
<source>Start an ad hoc group communication that warns of danger.</source>
<translation>Iniciar una comunicación de grupo ad hoc que avisa de un peligro.</translation>
</message>
<message>
<source>See who is in an ad hoc group</source>
<translation>Ver quién está en un grupo ad hoc</translation>
</message>
<message>
<source>Receive the list of the group's participants.</source>
<translation>Recibir la lista de participantes del grupo.</translation>
</message>
<message>
<source>Change who is in an ad hoc group</source>
<translation>Cambiar quién está en un grupo ad hoc</translation>
</message>
<message>
<source>Add users to a running communication, or remove them.</source>
<translation>Añadir usuarios a una comunicación en curso, o quitarlos.</translation>
</message>
<message>
<source>Receive from anyone</source>
<translation>Recibir de cualquiera</translation>
</message>
<message>
<source>Any user may send to this user one to one, whether listed or not.</source>
<translation>Cualquier usuario puede enviar datos uno a uno a este usuario, figure o no en la lista.</translation>
</message>
<message>
<source>Send emergency data to groups</source>
<translation>Enviar datos de emergencia a grupos</translation>
</message>
<message>
<source>Without this, the user cannot send to a group at emergency priority.</source>
<translation>Sin esto, el usuario no puede enviar datos a un grupo con prioridad de emergencia.</translation>
</message>
<message>
<source>Send emergency data one to one</source>
<translation>Enviar datos de emergencia uno a uno</translation>
</message>
<message>
<source>Without this, the user cannot send to one person at emergency priority.</source>
<translation>Sin esto, el usuario no puede enviar datos a una persona con prioridad de emergencia.</translation>
</message>
<message>
<source>Send imminent-peril data</source>
<translation>Enviar datos de peligro inminente</translation>
</message>
<message>
<source>Without this, the user cannot send at the priority that warns a group of danger.</source>
<translation>Sin esto, el usuario no puede enviar datos con la prioridad que avisa a un grupo de un peligro.</translation>
</message>
<message>
<source>Cancel a one-to-one emergency</source>
<translation>Cancelar una emergencia uno a uno</translation>
</message>
<message>
<source>Return a one-to-one emergency communication to normal priority.</source>
<translation>Devolver una comunicación de emergencia uno a uno a la prioridad normal.</translation>
</message>
<message>
<source>Cancel imminent peril</source>
<translation>Cancelar el peligro inminente</translation>
</message>
<message>
<source>Return an imminent-peril communication to normal priority.</source>
<translation>Devolver una comunicación de peligro inminente a la prioridad normal.</translation>
</message>
<message>
<source>Group communications</source>
<translation>Comunicaciones de grupo</translation>
</message>
<message>
<source>The targets and limits for sending to groups.</source>
<translation>Los destinos y límites de los envíos a grupos.</translation>
</message>
<message>
<source>Simultaneous group calls (N6)</source>
<translation>Llamadas de grupo simultáneas (N6)</translation>
</message>
<message>
<source>How many group calls the user can receive at the same time.</source>
<translation>Cuántas llamadas de grupo puede recibir el usuario a la vez.</translation>
</message>
<message>
<source>Group emergencies</source>
<translation>Emergencias de grupo</translation>
</message>
<message>
<source>Only the group counts here, but the standard's schema demands a contact too.</source>
<translation>Aquí solo cuenta el grupo, pero el esquema de la norma exige también un contacto.</translation>
</message>
<message>
<source>Imminent-peril group</source>
<translation>Grupo de peligro inminente</translation>
</message>
<message>
<source>The group that gets the user's warning of immediate danger.</source>
<translation>El grupo que recibe el aviso de peligro inminente del usuario.</translation>
</message>
<message>
<source>The group that the server lets the user alert. Keep it the same as the device's group emergency alert.</source>
<translation>El grupo al que el servidor permite que el usuario envíe alertas. Debe coincidir con el de la alerta de emergencia de grupo del dispositivo.</translation>
</message>
<message>
<source>User priority</source>
<translation>Prioridad del usuario</translation>
</message>
<message>
<source>Ranks this user against others when starting and receiving calls.</source>
<translation>Prioriza a este usuario frente a otros al iniciar y recibir llamadas.</translation>
</message>
<message>
<source>On-network</source>
<translation>En red</translation>
</message>
<message>
<source>Emergency calls</source>
<translation>Llamadas de emergencia</translation>
</message>
<message>
<source>Private calls</source>
<translation>Llamadas privadas</translation>
</message>
<message>
<source>Longest two-way call</source>
<translation>Duración máxima de llamada dúplex</translation>
</message>
<message>
<source>The time limit for a private call in which both talk freely, as on a telephone.</source>
<translation>El límite de tiempo de una llamada privada en la que ambos hablan libremente, como por teléfono.</translation>
</message>
<message>
<source>Talker priority levels</source>
<translation>Niveles de prioridad de hablantes</translation>
</message>
<message>
<source>How many ranks decide who may cut in on whom. A higher rank wins.</source>
<translation>Cuántos rangos deciden quién puede interrumpir a quién. Prevalece el rango más alto.</translation>
</message>
<message>
<source>Talk time</source>
<translation>Tiempo de habla</translation>
</message>
<message>
<source>Hang time warning</source>
<translation>Aviso de inactividad</translation>
</message>
<message>
<source>How long before silence ends a call the users are warned.</source>
<translation>Con cuánta antelación se avisa a los usuarios de que la llamada terminará por silencio.</translation>
</message>
<message>
<source>Queue to talk</source>
<translation>Cola para hablar</translation>
</message>
<message>
<source>Queue length</source>
<translation>Longitud de la cola</translation>
</message>
<message>
<source>How many requests to talk can wait at once.</source>
<translation>Cuántas solicitudes de turno pueden esperar a la vez.</translation>
</message>
<message>
<source>Longest wait</source>
<translation>Espera máxima</translation>
</message>
<message>
<source>How long a request to talk may stay in the queue.</source>
<translation>Cuánto tiempo puede seguir en la cola una solicitud de turno.</translation>
</message>
<message>
<source>Timers</source>
<translation>Temporizadores</translation>
</message>
<message>
<source>Floor control on the server</source>
<translation>Control de turno en el servidor</translation>
</message>
<message>
<source>How the server hands out turns to talk.</source>
<translation>Cómo reparte el servidor los turnos de palabra.</translation>
</message>
<message>
<source>End of speech (T1)</source>
<translation>Fin de voz (T1)</translation>
</message>
<message>
<source>A gap this long between voice packets ends the talker's turn.</source>
<translation>Una pausa de esta duración entre paquetes de voz termina el turno del hablante.</translation>
</message>
<message>
<source>Grace after cut-off (T3)</source>
<translation>Margen tras el corte (T3)</translation>
</message>
<message>
<source>How long a talker is still heard after losing the floor.</source>
<translation>Cuánto tiempo se sigue oyendo a un hablante después de perder el turno.</translation>
</message>
<message>
<source>Floor idle (T7)</source>
<translation>Turno libre (T7)</translation>
</message>
<message>
<source>The pause between notices that nobody is talking.</source>
<translation>La pausa entre los avisos de que nadie está hablando.</translation>
</message>
<message>
<source>Floor revoke (T8)</source>
<translation>Revocación de turno (T8)</translation>
</message>
<message>
<source>The pause between orders to stop talking, until the radio gives up the floor.</source>
<translation>La pausa entre las órdenes de dejar de hablar, hasta que la radio cede el turno.</translation>
</message>
<message>
<source>End of second talker's speech (T11)</source>
<translation>Fin de voz del segundo hablante (T11)</translation>
</message>
<message>
<source>When two talk at once, a gap this long ends the turn of the one who cut in.</source>
<translation>Cuando dos hablan a la vez, una pausa de esta duración termina el turno del que interrumpió.</translation>
</message>
<message>
<source>Second talker's limit (T12)</source>
<translation>Límite del segundo hablante (T12)</translation>
</message>
<message>
<source>When two talk at once, how long the one who cut in may go on.</source>
<translation>Cuando dos hablan a la vez, cuánto tiempo puede seguir el que interrumpió.</translation>
</message>
<message>
<source>Multicast silence (T15)</source>
<translation>Silencio en multidifusión (T15)</translation>
</message>
<message>
<source>After this much silence a group gives up its multicast (MBMS) channel.</source>
<translation>Tras este tiempo de silencio, un grupo libera su canal de multidifusión (MBMS).</translation>
</message>
<message>
<source>Multicast assignment (T16)</source>
<translation>Asignación de multidifusión (T16)</translation>
</message>
<message>
<source>The pause between notices of which multicast channel a group uses.</source>
<translation>La pausa entre los avisos de qué canal de multidifusión usa un grupo.</translation>
</message>
<message>
<source>Multicast release (T17)</source>
<translation>Liberación de multidifusión (T17)</translation>
</message>
<message>
<source>The pause between notices that a group has left its multicast channel.</source>
<translation>La pausa entre los avisos de que un grupo ha dejado su canal de multidifusión.</translation>
</message>
<message>
<source>Floor granted (T20)</source>
<translation>Turno concedido (T20)</translation>
</message>
<message>
<source>How long the server waits before it repeats a permission to talk.</source>
<translation>Cuánto espera el servidor antes de repetir un permiso para hablar.</translation>
</message>
<message>
<source>5G multicast silence (T25)</source>
<translation>Silencio en multidifusión 5G (T25)</translation>
</message>
<message>
<source>After this much silence a group gives up its 5G multicast (MBS) channel.</source>
<translation>Tras este tiempo de silencio, un grupo libera su canal de multidifusión 5G (MBS).</translation>
</message>
<message>
<source>5G multicast assignment (T26)</source>
<translation>Asignación de multidifusión 5G (T26)</translation>
</message>
<message>
<source>5G multicast release (T27)</source>
<translation>Liberación de multidifusión 5G (T27)</translation>
</message>
<message>
<source>Connect (T55)</source>
<translation>Conexión (T55)</translation>
</message>
<message>
<source>The pause between attempts to join a radio to a call over a session set up in advance.</source>
<translation>La pausa entre los intentos de unir una radio a una llamada mediante una sesión preestablecida.</translation>
</message>
<message>
<source>Disconnect (T56)</source>
<translation>Desconexión (T56)</translation>
</message>
<message>
<source>The pause between attempts to take a radio out of such a call.</source>
<translation>La pausa entre los intentos de sacar una radio de una llamada de ese tipo.</translation>
</message>
<message>
<source>Floor idle notices (C7)</source>
<translation>Avisos de turno libre (C7)</translation>
</message>
<message>
<source>How many times at most the server says that nobody is talking.</source>
<translation>Cuántas veces como máximo avisa el servidor de que nadie está hablando.</translation>
</message>
<message>
<source>Multicast release notices (C17)</source>
<translation>Avisos de liberación de multidifusión (C17)</translation>
</message>
<message>
<source>How many times at most the server says that a group has left its multicast channel.</source>
<translation>Cuántas veces como máximo avisa el servidor de que un grupo ha dejado su canal de multidifusión.</translation>
</message>
<message>
<source>Floor granted repeats (C20)</source>
<translation>Repeticiones de turno concedido (C20)</translation>
</message>
<message>
<source>How many times at most the server repeats a permission to talk.</source>
<translation>Cuántas veces como máximo repite el servidor un permiso para hablar.</translation>
</message>
<message>
<source>5G multicast release notices (C27)</source>
<translation>Avisos de liberación de multidifusión 5G (C27)</translation>
</message>
<message>
<source>Connect repeats (C55)</source>
<translation>Reintentos de conexión (C55)</translation>
</message>
<message>
<source>How many times at most the server tries again to join a radio to a call.</source>
<translation>Cuántas veces como máximo reintenta el servidor unir una radio a una llamada.</translation>
</message>
<message>
<source>Disconnect repeats (C56)</source>
<translation>Reintentos de desconexión (C56)</translation>
</message>
<message>
<source>How many times at most the server tries again to take a radio out of a call.</source>
<translation>Cuántas veces como máximo reintenta el servidor sacar una radio de una llamada.</translation>
</message>
<message>
<source>Protect floor control</source>
<translation>Proteger el control de turno</translation>
</message>
<message>
<source>Secures the messages between servers about who may talk.</source>
<translation>Protege los mensajes entre servidores sobre quién puede hablar.</translation>
</message>
<message>
<source>Most forwardings</source>
<translation>Máximo de desvíos</translation>
</message>
<message>
<source>How many times in a row a private call may be forwarded without ringing.</source>
<translation>Cuántas veces seguidas se puede desviar una llamada privada sin que suene.</translation>
</message>
<message>
<source>Ad hoc group calls</source>
<translation>Llamadas de grupo ad hoc</translation>
</message>
<message>
<source>Without these settings, the system has no ad hoc group calls.</source>
<translation>Sin estos ajustes, el sistema no tiene llamadas de grupo ad hoc.</translation>
</message>
<message>
<source>Log activity</source>
<translation>Registrar la actividad</translation>
</message>
<message>
<source>Radios keep details of their calls and other activity while off the network.</source>
<translation>Las radios guardan los detalles de sus llamadas y demás actividad mientras están fuera de red.</translation>
</message>
<message>
<source>Private call signalling</source>
<translation>Señalización de llamada privada</translation>
</message>
<message>
<source>The priority of the messages that set up and end a private call.</source>
<translation>La prioridad de los mensajes que establecen y terminan una llamada privada.</translation>
</message>
<message>
<source>Private call voice</source>
<translation>Voz de llamada privada</translation>
</message>
<message>
<source>The priority of the voice itself in a private call.</source>
<translation>La prioridad de la propia voz en una llamada privada.</translation>
</message>
<message>
<source>Emergency private call signalling</source>
<translation>Señalización de llamada privada de emergencia</translation>
</message>
<message>
<source>The priority of the messages that set up and end an emergency private call.</source>
<translation>La prioridad de los mensajes que establecen y terminan una llamada privada de emergencia.</translation>
</message>
<message>
<source>Emergency private call voice</source>
<translation>Voz de llamada privada de emergencia</translation>
</message>
<message>
<source>The priority of the voice itself in an emergency private call.</source>
<translation>La prioridad de la propia voz en una llamada privada de emergencia.</translation>
</message>
<message>
<source>Calls</source>
<translation>Llamadas</translation>
</message>
<message>
<source>Calls between two users, on or off the network.</source>
<translation>Llamadas entre dos usuarios, en red o fuera de red.</translation>
</message>
<message>
<source>Private calls at once (N10)</source>
<translation>Llamadas privadas simultáneas (N10)</translation>
</message>
<message>
<source>How many private calls with floor control the device may be in together.</source>
<translation>En cuántas llamadas privadas con control de turno puede estar el dispositivo a la vez.</translation>
</message>
<message>
<source>Group calls</source>
<translation>Llamadas de grupo</translation>
</message>
<message>
<source>Calls in a group, on or off the network.</source>
<translation>Llamadas en un grupo, en red o fuera de red.</translation>
</message>
<message>
<source>Group calls at once (N4)</source>
<translation>Llamadas de grupo simultáneas (N4)</translation>
</message>
<message>
<source>How many group calls the device may be in together.</source>
<translation>En cuántas llamadas de grupo puede estar el dispositivo a la vez.</translation>
</message>
<message>
<source>Transmissions at once (N5)</source>
<translation>Transmisiones simultáneas (N5)</translation>
</message>
<message>
<source>How many transmissions the device handles together in a group call.</source>
<translation>Cuántas transmisiones gestiona el dispositivo a la vez en una llamada de grupo.</translation>
</message>
<message>
<source>Group priorities</source>
<translation>Prioridades de grupos</translation>
</message>
<message>
<source>How the device ranks groups whose calls overlap.</source>
<translation>Cómo prioriza el dispositivo los grupos cuyas llamadas se solapan.</translation>
</message>
<message>
<source>Needed only if the group is not hosted by the servers in the initial configuration.</source>
<translation>Solo es necesario si el grupo no está alojado en los servidores de la configuración inicial.</translation>
</message>
<message>
<source>Own key server</source>
<translation>Servidor de claves propio</translation>
</message>
<message>
<source>Needed only if this user's keys do not come from the key server of the list.</source>
<translation>Solo es necesario si las claves de este usuario no proceden del servidor de claves de la lista.</translation>
</message>
<message>
<source>Issues this contact's keys. An empty address means the one in the initial configuration.</source>
<translation>Emite las claves de este contacto. Si la dirección está vacía, se usa el de la configuración inicial.</translation>
</message>
<message>
<source>Contacts' key servers</source>
<translation>Servidores de claves de los contactos</translation>
</message>
<message>
<source>A single server serves every contact that has none of its own. Of several, each belongs to the contact with the same index, or else in the same position.</source>
<translation>Si hay un solo servidor, atiende a todos los contactos que no tienen uno propio. Si hay varios, cada uno corresponde al contacto con el mismo índice o, en su defecto, en la misma posición.</translation>
</message>
<message>
<source>Ask for a call back</source>
<translation>Pedir devolución de llamada</translation>
</message>
<message>
<source>Leave another user a request to call this one privately.</source>
<translation>Dejar a otro usuario una solicitud para que haga una llamada privada a este.</translation>
</message>
<message>
<source>Withdraw a call-back request</source>
<translation>Retirar una solicitud de devolución de llamada</translation>
</message>
<message>
<source>Take back a request that has not been answered yet.</source>
<translation>Anular una solicitud que aún no se ha atendido.</translation>
</message>
<message>
<source>Listen to another device</source>
<translation>Escuchar otro dispositivo</translation>
</message>
<message>
<source>Open another user's microphone remotely, with no sign on their device.</source>
<translation>Abrir a distancia el micrófono de otro usuario, sin ninguna indicación en su dispositivo.</translation>
</message>
<message>
<source>Let another user listen in</source>
<translation>Dejar que otro usuario escuche</translation>
</message>
<message>
<source>Open this device's microphone to another user, with no sign on this device.</source>
<translation>Abrir el micrófono de este dispositivo a otro usuario, sin ninguna indicación en este dispositivo.</translation>
</message>
<message>
<source>Make first-to-answer calls</source>
<translation>Llamar al primero que responda</translation>
</message>
<message>
<source>Ring several users and talk to whoever answers first.</source>
<translation>Llamar a varios usuarios y hablar con el primero que responda.</translation>
</message>
<message>
<source>Make another device call privately</source>
<translation>Iniciar a distancia una llamada privada</translation>
</message>
<message>
<source>Start a private call from another user's device remotely.</source>
<translation>Iniciar a distancia una llamada privada desde el dispositivo de otro usuario.</translation>
</message>
<message>
<source>Make another device call a group</source>
<translation>Iniciar a distancia una llamada de grupo</translation>
</message>
<message>
<source>Start a group call from another user's device remotely.</source>
<translation>Iniciar a distancia una llamada de grupo desde el dispositivo de otro usuario.</translation>
</message>
<message>
<source>Show own location when talking</source>
<translation>Mostrar la ubicación propia al hablar</translation>
</message>
<message>
<source>The others in a call are told where the user is while the user talks.</source>
<translation>Los demás participantes de la llamada ven dónde está el usuario mientras habla.</translation>
</message>
<message>
<source>Be called by anyone privately</source>
<translation>Recibir llamadas privadas de cualquiera</translation>
</message>
<message>
<source>Private calls to this user are not limited to the allowed callers.</source>
<translation>Las llamadas privadas a este usuario no se limitan a los llamantes autorizados.</translation>
</message>
<message>
<source>See who did not answer a group call</source>
<translation>Ver quién no respondió a una llamada de grupo</translation>
</message>
<message>
<source>Learn which required members did not acknowledge the invitation.</source>
<translation>Saber qué miembros obligatorios no confirmaron la invitación.</translation>
</message>
<message>
<source>Transfer private calls</source>
<translation>Transferir llamadas privadas</translation>
</message>
<message>
<source>Hand a running private call over to someone else.</source>
<translation>Pasar una llamada privada en curso a otra persona.</translation>
</message>
<message>
<source>Transfer calls to anyone</source>
<translation>Transferir llamadas a cualquiera</translation>
</message>
<message>
<source>Transfers are not limited to the listed users and aliases.</source>
<translation>Las transferencias no se limitan a los usuarios y alias de las listas.</translation>
</message>
<message>
<source>Have calls forwarded</source>
<translation>Usar el desvío de llamadas</translation>
</message>
<message>
<source>The server may send the user's private calls on, at once or when there is no answer.</source>
<translation>El servidor puede desviar las llamadas privadas del usuario, de inmediato o cuando no hay respuesta.</translation>
</message>
<message>
<source>Forward a call by hand</source>
<translation>Desviar una llamada manualmente</translation>
</message>
<message>
<source>Send a ringing private call on to any user.</source>
<translation>Desviar a cualquier usuario una llamada privada que está sonando.</translation>
</message>
<message>
<source>The users whom this user may call privately.</source>
<translation>Los usuarios a los que este usuario puede hacer llamadas privadas.</translation>
</message>
<message>
<source>Contacts in direct mode</source>
<translation>Contactos en modo directo</translation>
</message>
<message>
<source>Each belongs to the contact with the same index. Without indexes, give one for every contact, in the same order.</source>
<translation>Cada uno corresponde al contacto con el mismo índice. Sin índices, indique uno por contacto, en el mismo orden.</translation>
</message>
<message>
<source>Emergency private call</source>
<translation>Llamada privada de emergencia</translation>
</message>
<message>
<source>Who is called when the user makes an emergency call to one person.</source>
<translation>A quién se llama cuando el usuario hace una llamada de emergencia a una sola persona.</translation>
</message>
<message>
<source>Off-network recipient</source>
<translation>Destinatario fuera de red</translation>
</message>
<message>
<source>Emergency group call</source>
<translation>Llamada de grupo de emergencia</translation>
</message>
<message>
<source>The group that is called when the user starts an emergency call.</source>
<translation>El grupo al que se llama cuando el usuario inicia una llamada de emergencia.</translation>
</message>
<message>
<source>The group that is called when the user warns of immediate danger.</source>
<translation>El grupo al que se llama cuando el usuario avisa de un peligro inmediato.</translation>
</message>
<message>
<source>On-network group lists</source>
<translation>Listas de grupos en red</translation>
</message>
<message>
<source>One list is enough. The device gets the groups of all lists as one.</source>
<translation>Basta con una lista. El dispositivo recibe los grupos de todas las listas como una sola.</translation>
</message>
<message>
<source>Lists of groups joined automatically</source>
<translation>Listas de grupos de afiliación automática</translation>
</message>
<message>
<source>Simultaneous talkers (N7)</source>
<translation>Hablantes simultáneos (N7)</translation>
</message>
<message>
<source>How many talkers the user can hear at once in one group call during an override.</source>
<translation>A cuántos hablantes puede oír el usuario a la vez en una llamada de grupo durante una interrupción.</translation>
</message>
<message>
<source>The roles that the user may take on and be called by, such as incident commander.</source>
<translation>Las funciones que puede asumir el usuario y por las que se le puede llamar, como jefe de intervención.</translation>
</message>
<message>
<source>How many emergency group calls the user can be in at once under this alias.</source>
<translation>En cuántas llamadas de grupo de emergencia puede estar el usuario a la vez con este alias.</translation>
</message>
<message>
<source>Aliases that it may call</source>
<translation>Alias a los que puede llamar</translation>
</message>
<message>
<source>Under this alias, the user may call these aliases privately.</source>
<translation>Con este alias, el usuario puede hacer llamadas privadas a estos alias.</translation>
</message>
<message>
<source>Aliases that may call it</source>
<translation>Alias que pueden llamarlo</translation>
</message>
<message>
<source>Under this alias, the user may be called privately by these aliases.</source>
<translation>Con este alias, el usuario puede recibir llamadas privadas de estos alias.</translation>
</message>
<message>
<source>Allowed callers</source>
<translation>Llamantes autorizados</translation>
</message>
<message>
<source>The users who may call this user privately.</source>
<translation>Los usuarios que pueden hacer llamadas privadas a este usuario.</translation>
</message>
<message>
<source>Users to transfer calls to</source>
<translation>Usuarios a los que transferir llamadas</translation>
</message>
<message>
<source>The user may hand a private call over to these users.</source>
<translation>El usuario puede pasar una llamada privada a estos usuarios.</translation>
</message>
<message>
<source>Aliases to transfer calls to</source>
<translation>Alias a los que transferir llamadas</translation>
</message>
<message>
<source>The user may hand a private call over to these functional aliases.</source>
<translation>El usuario puede pasar una llamada privada a estos alias funcionales.</translation>
</message>
<message>
<source>Forward private calls</source>
<translation>Desviar llamadas privadas</translation>
</message>
<message>
<source>The server sends the user's private calls on. This also needs the permission to have calls forwarded.</source>
<translation>El servidor desvía las llamadas privadas del usuario. Requiere además el permiso para usar el desvío de llamadas.</translation>
</message>
<message>
<source>When to forward</source>
<translation>Cuándo desviar</translation>
</message>
<message>
<source>With immediate, every call is forwarded. With no-answer, only those that the user does not answer.</source>
<translation>Con immediate se desvían todas las llamadas. Con no-answer, solo aquellas a las que el usuario no responde.</translation>
</message>
<message>
<source>Time to answer</source>
<translation>Tiempo para responder</translation>
</message>
<message>
<source>How long a call rings before it is forwarded as unanswered.</source>
<translation>Cuánto tiempo suena una llamada antes de desviarse por falta de respuesta.</translation>
</message>
<message>
<source>Forward to</source>
<translation>Desviar a</translation>
</message>
<message>
<source>The address of the user or functional alias that gets the forwarded calls.</source>
<translation>La dirección del usuario o del alias funcional que recibe las llamadas desviadas.</translation>
</message>
<message>
<source>Forward to an alias</source>
<translation>Desviar a un alias</translation>
</message>
<message>
<source>The address to forward to is a functional alias, not a user.</source>
<translation>La dirección de desvío es un alias funcional, no un usuario.</translation>
</message>
<message>
<source>Off-network group lists</source>
<translation>Listas de grupos fuera de red</translation>
</message>
<message>
<source>Raise an off-network call to imminent peril</source>
<translation>Elevar una llamada fuera de red a peligro inminente</translation>
</message>
<message>
<source>Give a running direct-mode group call imminent-peril priority.</source>
<translation>Dar prioridad de peligro inminente a una llamada de grupo en curso en modo directo.</translation>
</message>
<message>
<source>Encrypt floor control in private calls</source>
<translation>Cifrar el control de turno en llamadas privadas</translation>
</message>
<message>
<source>Protect the messages that decide who may talk, with or without a network.</source>
<translation>Proteger los mensajes que deciden quién puede hablar, con red o sin ella.</translation>
</message>
<message>
<source>Interrupt in private calls</source>
<translation>Interrumpir en llamadas privadas</translation>
</message>
<message>
<source>Take the floor while the other person is talking.</source>
<translation>Tomar el turno mientras la otra persona habla.</translation>
</message>
<message>
<source>Hear both talkers off-network</source>
<translation>Oír a ambos hablantes fuera de red</translation>
</message>
<message>
<source>When one talker overrides another in direct mode, listen to both.</source>
<translation>Cuando un hablante interrumpe a otro en modo directo, escuchar a los dos.</translation>
</message>
<message>
<source>Talk during an override off-network</source>
<translation>Hablar durante una interrupción fuera de red</translation>
</message>
<message>
<source>Keep transmitting in direct mode while overriding or being overridden.</source>
<translation>Seguir transmitiendo en modo directo al interrumpir o ser interrumpido.</translation>
</message>
<message>
<source>Codecs</source>
<translation>Códecs</translation>
</message>
<message>
<source>List the most preferred first.</source>
<translation>Ponga primero el preferido.</translation>
</message>
<message>
<source>Codec</source>
<translation>Códec</translation>
</message>
<message>
<source>Its name in SDP, such as AMR-WB or H264.</source>
<translation>Su nombre en SDP, como AMR-WB o H264.</translation>
</message>
<message>
<source>Patched groups</source>
<translation>Grupos fusionados</translation>
</message>
<message>
<source>The IDs of the groups that make up the temporary group.</source>
<translation>Los ID de los grupos que forman el grupo temporal.</translation>
</message>
<message>
<source>Names for a duty, such as incident commander, that users take on.</source>
<translation>Nombres de una función, como jefe de intervención, que asumen los usuarios.</translation>
</message>
<message>
<source>Alias</source>
<translation>Alias</translation>
</message>
<message>
<source>The address of the functional alias.</source>
<translation>La dirección del alias funcional.</translation>
</message>
<message>
<source>Alias name</source>
<translation>Nombre del alias</translation>
</message>
<message>
<source>What the radio shows for the alias.</source>
<translation>Lo que la radio muestra para el alias.</translation>
</message>
<message>
<source>Longitude</source>
<translation>Longitud</translation>
</message>
<message>
<source>The position east or west of Greenwich (WGS 84).</source>
<translation>La posición al este o al oeste de Greenwich (WGS 84).</translation>
</message>
<message>
<source>longitude</source>
<translation>longitud</translation>
</message>
<message>
<source>Latitude</source>
<translation>Latitud</translation>
</message>
<message>
<source>The position north or south of the equator (WGS 84).</source>
<translation>La posición al norte o al sur del ecuador (WGS 84).</translation>
</message>
<message>
<source>latitude</source>
<translation>latitud</translation>
</message>
<message>
<source>Polygons</source>
<translation>Polígonos</translation>
</message>
<message>
<source>Parts of the area that have straight sides.</source>
<translation>Partes de la zona con lados rectos.</translation>
</message>
<message>
<source>Corners</source>
<translation>Vértices</translation>
</message>
<message>
<source>List them in order around the edge. The last joins the first.</source>
<translation>Enumérelos en orden a lo largo del contorno. El último se une al primero.</translation>
</message>
<message>
<source>Arcs</source>
<translation>Arcos</translation>
</message>
<message>
<source>Parts of the area that are circles or sectors of a circle.</source>
<translation>Partes de la zona que son círculos o sectores circulares.</translation>
</message>
<message>
<source>Centre</source>
<translation>Centro</translation>
</message>
<message>
<source>The point from which the radius and the angles are measured.</source>
<translation>El punto desde el que se miden el radio y los ángulos.</translation>
</message>
<message>
<source>Radius</source>
<translation>Radio</translation>
</message>
<message>
<source>The distance from the centre to the curved edge.</source>
<translation>La distancia del centro al borde curvo.</translation>
</message>
<message>
<source>×5m</source>
<translation>×5m</translation>
</message>
<message>
<source>Start angle</source>
<translation>Ángulo inicial</translation>
</message>
<message>
<source>Where the sector begins, clockwise from north.</source>
<translation>Dónde empieza el sector, en sentido horario desde el norte.</translation>
</message>
<message>
<source>×2°</source>
<translation>×2°</translation>
</message>
<message>
<source>Sweep</source>
<translation>Apertura</translation>
</message>
<message>
<source>How far the sector runs clockwise, less one step. The highest value is a full circle.</source>
<translation>Cuánto abarca el sector en sentido horario, menos un paso. El valor máximo es un círculo completo.</translation>
</message>
<message>
<source>A language code, such as en. Each has one text.</source>
<translation>Un código de idioma, como «en». Cada uno tiene un solo texto.</translation>
</message>
<message>
<source>Text</source>
<translation>Texto</translation>
</message>
<message>
<source>The wording in that language.</source>
<translation>El texto en ese idioma.</translation>
</message>
<message>
<source>The address by which user profiles and calls name this group.</source>
<translation>La dirección con la que los perfiles de usuario y las llamadas designan este grupo.</translation>
</message>
<message>
<source>Group name</source>
<translation>Nombre del grupo</translation>
</message>
<message>
<source>What the radio shows in its list of groups.</source>
<translation>Lo que la radio muestra en su lista de grupos.</translation>
</message>
<message>
<source>The users who belong to the group.</source>
<translation>Los usuarios que pertenecen al grupo.</translation>
</message>
<message>
<source>User ID</source>
<translation>ID de usuario</translation>
</message>
<message>
<source>The member's MCPTT identity, as in their user profile.</source>
<translation>La identidad MCPTT del miembro, igual que en su perfil de usuario.</translation>
</message>
<message>
<source>What other members see for this user.</source>
<translation>Lo que los demás miembros ven para este usuario.</translation>
</message>
<message>
<source>Talk priority</source>
<translation>Prioridad para hablar</translation>
</message>
<message>
<source>Settles who gets the floor when members compete for it.</source>
<translation>Decide quién obtiene el turno cuando varios miembros lo piden.</translation>
</message>
<message>
<source>Reception priority</source>
<translation>Prioridad de recepción</translation>
</message>
<message>
<source>The member's rank when asking to receive a transmission.</source>
<translation>El rango del miembro al solicitar recibir una transmisión.</translation>
</message>
<message>
<source>Participant type</source>
<translation>Tipo de participante</translation>
</message>
<message>
<source>The member's function in your organisation's words, such as dispatcher.</source>
<translation>La función del miembro en los términos de su organización, como operador de despacho.</translation>
</message>
<message>
<source>Required in voice calls</source>
<translation>Obligatorio en llamadas de voz</translation>
</message>
<message>
<source>Call set-up waits for this member to answer.</source>
<translation>El establecimiento de la llamada espera a que este miembro responda.</translation>
</message>
<message>
<source>Listen only</source>
<translation>Solo escucha</translation>
</message>
<message>
<source>The member hears calls on the network but cannot talk.</source>
<translation>El miembro oye las llamadas en red, pero no puede hablar.</translation>
</message>
<message>
<source>May talk alongside others</source>
<translation>Puede hablar a la vez que otros</translation>
</message>
<message>
<source>Applies when the group allows several talkers at once.</source>
<translation>Se aplica cuando el grupo permite varios hablantes a la vez.</translation>
</message>
<message>
<source>Must be affiliated</source>
<translation>Debe estar afiliado</translation>
</message>
<message>
<source>A call on the network needs this member to be affiliated to the group.</source>
<translation>Una llamada en red requiere que este miembro esté afiliado al grupo.</translation>
</message>
<message>
<source>MCVideo identity</source>
<translation>Identidad MCVideo</translation>
</message>
<message>
<source>Every member of a video group needs one.</source>
<translation>Cada miembro de un grupo de vídeo necesita una.</translation>
</message>
<message>
<source>MCVideo ID</source>
<translation>ID de MCVideo</translation>
</message>
<message>
<source>Often the same as the user ID.</source>
<translation>Suele ser igual al ID de usuario.</translation>
</message>
<message>
<source>Required in video calls</source>
<translation>Obligatorio en videollamadas</translation>
</message>
<message>
<source>MCData identity</source>
<translation>Identidad MCData</translation>
</message>
<message>
<source>Every member of a data group needs one.</source>
<translation>Cada miembro de un grupo de datos necesita una.</translation>
</message>
<message>
<source>MCData ID</source>
<translation>ID de MCData</translation>
</message>
<message>
<source>Most data per request</source>
<translation>Máximo de datos por solicitud</translation>
</message>
<message>
<source>How much this member may send to the group in one go.</source>
<translation>Cuánto puede enviar este miembro al grupo de una vez.</translation>
</message>
<message>
<source>Longest time per request</source>
<translation>Tiempo máximo por solicitud</translation>
</message>
<message>
<source>How long this member may send data to the group in one go.</source>
<translation>Cuánto tiempo seguido puede enviar datos este miembro al grupo.</translation>
</message>
<message>
<source>External member lists</source>
<translation>Listas externas de miembros</translation>
</message>
<message>
<source>Lists kept on a server. mcxconf does not fetch them, so their users do not count as members here.</source>
<translation>Listas guardadas en un servidor. mcxconf no las descarga, así que sus usuarios no cuentan aquí como miembros.</translation>
</message>
<message>
<source>List address</source>
<translation>Dirección de la lista</translation>
</message>
<message>
<source>Where the server keeps the list.</source>
<translation>Dónde guarda el servidor la lista.</translation>
</message>
<message>
<source>List name</source>
<translation>Nombre de la lista</translation>
</message>
<message>
<source>A name for people to know the list by.</source>
<translation>Un nombre para que las personas reconozcan la lista.</translation>
</message>
<message>
<source>Invite members (OMA)</source>
<translation>Invitar a los miembros (OMA)</translation>
</message>
<message>
<source>The general OMA setting. MCPTT has its own, "Invite members".</source>
<translation>El ajuste general de OMA. MCPTT tiene el suyo, «Invitar a los miembros».</translation>
</message>
<message>
<source>Most participants (OMA)</source>
<translation>Máximo de participantes (OMA)</translation>
</message>
<message>
<source>The general OMA setting. MCPTT has its own, "Most participants".</source>
<translation>El ajuste general de OMA. MCPTT tiene el suyo, «Máximo de participantes».</translation>
</message>
<message>
<source>What the group is used for: voice, video, short data or files.</source>
<translation>Para qué se usa el grupo: voz, vídeo, datos cortos o archivos.</translation>
</message>
<message>
<source>Service identifier</source>
<translation>Identificador del servicio</translation>
</message>
<message>
<source>The 3GPP name (ICSI) of the service.</source>
<translation>El nombre 3GPP (ICSI) del servicio.</translation>
</message>
<message>
<source>Media</source>
<translation>Medios</translation>
</message>
<message>
<source>MCPTT needs speech and MCVideo needs video. MCData needs neither.</source>
<translation>MCPTT necesita voz y MCVideo necesita vídeo. MCData no necesita ninguno de los dos.</translation>
</message>
<message>
<source>Speech</source>
<translation>Voz</translation>
</message>
<message>
<source>Set this for the MCPTT service.</source>
<translation>Actívelo para el servicio MCPTT.</translation>
</message>
<message>
<source>Video</source>
<translation>Vídeo</translation>
</message>
<message>
<source>Set this for the MCVideo service.</source>
<translation>Actívelo para el servicio MCVideo.</translation>
</message>
<message>
<source>The organisation that is responsible for the group.</source>
<translation>La organización responsable del grupo.</translation>
</message>
<message>
<source>Group level</source>
<translation>Nivel de grupo</translation>
</message>
<message>
<source>Where the group stands in the hierarchy used for broadcasts to groups.</source>
<translation>La posición del grupo en la jerarquía de las difusiones a grupos.</translation>
</message>
<message>
<source>User level</source>
<translation>Nivel de usuario</translation>
</message>
<message>
<source>Where the group stands in the hierarchy used for broadcasts to users.</source>
<translation>La posición del grupo en la jerarquía de las difusiones a usuarios.</translation>
</message>
<message>
<source>Disabled on the network</source>
<translation>Deshabilitado en la red</translation>
</message>
<message>
<source>The group stays defined, but the network carries no calls for it.</source>
<translation>El grupo sigue definido, pero la red no cursa sus llamadas.</translation>
</message>
<message>
<source>Only a pattern for regrouping</source>
<translation>Solo patrón para reagrupar</translation>
</message>
<message>
<source>The group lends its settings to regroups and cannot be called itself.</source>
<translation>El grupo presta sus ajustes a las reagrupaciones y no se le puede llamar.</translation>
</message>
<message>
<source>Temporary group</source>
<translation>Grupo temporal</translation>
</message>
<message>
<source>Set when this group was formed by patching others together.</source>
<translation>Se define cuando este grupo se ha formado fusionando otros.</translation>
</message>
<message>
<source>Patched into</source>
<translation>Fusionado en</translation>
</message>
<message>
<source>The temporary groups that this group is now part of.</source>
<translation>Los grupos temporales de los que ahora forma parte este grupo.</translation>
</message>
<message>
<source>Temporary group ID</source>
<translation>ID del grupo temporal</translation>
</message>
<message>
<source>The address of the combined group.</source>
<translation>La dirección del grupo combinado.</translation>
</message>
<message>
<source>Requested by</source>
<translation>Solicitado por</translation>
</message>
<message>
<source>The user who made the patch.</source>
<translation>El usuario que hizo la fusión.</translation>
</message>
<message>
<source>Group priority</source>
<translation>Prioridad del grupo</translation>
</message>
<message>
<source>Ranks this group's calls against those of other groups on the network.</source>
<translation>Prioriza las llamadas de este grupo frente a las de otros grupos en la red.</translation>
</message>
<message>
<source>Encrypt speech</source>
<translation>Cifrar la voz</translation>
</message>
<message>
<source>Protects what is said from one radio to the other.</source>
<translation>Protege lo que se dice, de una radio a otra.</translation>
</message>
<message>
<source>Encrypt floor control</source>
<translation>Cifrar el control de turno</translation>
</message>
<message>
<source>Protects the messages that ask for and grant the right to talk.</source>
<translation>Protege los mensajes que solicitan y conceden el turno de palabra.</translation>
</message>
<message>
<source>Floor control by multicast</source>
<translation>Control de turno por multidifusión</translation>
</message>
<message>
<source>Floor messages go to all radios at once over a multicast bearer.</source>
<translation>Los mensajes de turno llegan a todas las radios a la vez por una portadora de multidifusión.</translation>
</message>
<message>
<source>Aliases that must stay</source>
<translation>Alias que deben permanecer</translation>
</message>
<message>
<source>A user who holds one of these functional aliases cannot de-affiliate from the group.</source>
<translation>Un usuario con uno de estos alias funcionales no puede desafiliarse del grupo.</translation>
</message>
<message>
<source>Aliases whose last holder must stay</source>
<translation>Alias cuyo último titular debe permanecer</translation>
</message>
<message>
<source>The last affiliated user with one of these functional aliases cannot de-affiliate.</source>
<translation>El último usuario afiliado con uno de estos alias funcionales no puede desafiliarse.</translation>
</message>
<message>
<source>Area</source>
<translation>Zona</translation>
</message>
<message>
<source>Permitted area</source>
<translation>Zona permitida</translation>
</message>
<message>
<source>A radio may affiliate to the group only while it is inside this area.</source>
<translation>Una radio solo puede afiliarse al grupo mientras esté dentro de esta zona.</translation>
</message>
<message>
<source>Mandatory area</source>
<translation>Zona obligatoria</translation>
</message>
<message>
<source>A radio must de-affiliate from the group on leaving this area, which must contain the whole permitted area.</source>
<translation>Una radio debe desafiliarse del grupo al salir de esta zona, que debe contener toda la zona permitida.</translation>
</message>
<message>
<source>Invite members</source>
<translation>Invitar a los miembros</translation>
</message>
<message>
<source>On, a call brings in every affiliated member (prearranged group). Off, members join by themselves (chat group).</source>
<translation>Si se activa, una llamada incorpora a todos los miembros afiliados (grupo preestablecido). Si no, los miembros se unen por su cuenta (grupo de chat).</translation>
</message>
<message>
<source>How many users can be in one call on the network.</source>
<translation>Cuántos usuarios puede haber en una llamada en red.</translation>
</message>
<message>
<source>Voice codecs</source>
<translation>Códecs de voz</translation>
</message>
<message>
<source>The radio is given only the first.</source>
<translation>La radio solo recibe el primero.</translation>
</message>
<message>
<source>A call ends when nobody has talked for this long.</source>
<translation>Una llamada termina cuando nadie ha hablado durante este tiempo.</translation>
</message>
<message>
<source>Longest call</source>
<translation>Duración máxima de llamada</translation>
</message>
<message>
<source>A call ends after this long, even if it is in use.</source>
<translation>Una llamada termina tras este tiempo, aunque esté en uso.</translation>
</message>
<message>
<source>Emergency timeout</source>
<translation>Tiempo límite de emergencia</translation>
</message>
<message>
<source>The group leaves the emergency state by itself after this long.</source>
<translation>El grupo sale por sí solo del estado de emergencia tras este tiempo.</translation>
</message>
<message>
<source>Imminent peril timeout</source>
<translation>Tiempo límite de peligro inminente</translation>
</message>
<message>
<source>The group leaves the imminent peril state by itself after this long.</source>
<translation>El grupo sale por sí solo del estado de peligro inminente tras este tiempo.</translation>
</message>
<message>
<source>Affiliated members needed</source>
<translation>Miembros afiliados necesarios</translation>
</message>
<message>
<source>A call is refused while fewer members are affiliated.</source>
<translation>Las llamadas se rechazan mientras haya menos miembros afiliados.</translation>
</message>
<message>
<source>Answers needed to start</source>
<translation>Respuestas necesarias para empezar</translation>
</message>
<message>
<source>How many members must answer before the caller can go ahead.</source>
<translation>Cuántos miembros deben responder para que el llamante pueda empezar.</translation>
</message>
<message>
<source>Wait for required members (TNG1)</source>
<translation>Espera de miembros obligatorios (TNG1)</translation>
</message>
<message>
<source>How long call set-up waits for the members marked as required.</source>
<translation>Cuánto espera el establecimiento de la llamada a los miembros marcados como obligatorios.</translation>
</message>
<message>
<source>If required members do not answer</source>
<translation>Si los miembros obligatorios no responden</translation>
</message>
<message>
<source>Whether the call goes ahead without them or is given up.</source>
<translation>Si la llamada continúa sin ellos o se abandona.</translation>
</message>
<message>
<source>Audio cut-in</source>
<translation>Interrupción de audio</translation>
</message>
<message>
<source>Whoever presses to talk takes the floor from the current talker.</source>
<translation>Quien pulsa para hablar le quita el turno al hablante actual.</translation>
</message>
<message>
<source>Several talkers at once</source>
<translation>Varios hablantes a la vez</translation>
</message>
<message>
<source>Members who are marked for it can hold the floor together.</source>
<translation>Los miembros marcados para ello pueden tener el turno a la vez.</translation>
</message>
<message>
<source>Most talkers at once</source>
<translation>Máximo de hablantes simultáneos</translation>
</message>
<message>
<source>Where talkers are mixed</source>
<translation>Dónde se mezclan las voces</translation>
</message>
<message>
<source>In each radio (UE) or in the network (NW).</source>
<translation>En cada radio (UE) o en la red (NW).</translation>
</message>
<message>
<source>ProSe layer-2 group ID</source>
<translation>ID de grupo ProSe de capa 2</translation>
</message>
<message>
<source>The group's radio address in direct mode. Give each group its own.</source>
<translation>La dirección de radio del grupo en modo directo. Asigne una distinta a cada grupo.</translation>
</message>
<message>
<source>IP version</source>
<translation>Versión de IP</translation>
</message>
<message>
<source>The kind of IP that the group uses in direct mode.</source>
<translation>El tipo de IP que usa el grupo en modo directo.</translation>
</message>
<message>
<source>Multicast address</source>
<translation>Dirección de multidifusión</translation>
</message>
<message>
<source>Where the group's traffic is sent in direct mode.</source>
<translation>Adónde se envía el tráfico del grupo en modo directo.</translation>
</message>
<message>
<source>Lets a radio out of coverage find another that relays this group to the network.</source>
<translation>Permite que una radio sin cobertura encuentre otra que retransmita este grupo a la red.</translation>
</message>
<message>
<source>Queue requests to talk</source>
<translation>Poner en cola las solicitudes de turno</translation>
</message>
<message>
<source>A request made while someone is talking waits its turn instead of being refused.</source>
<translation>Una solicitud hecha mientras alguien habla espera su turno en vez de ser rechazada.</translation>
</message>
<message>
<source>Call signalling priority (PPPP)</source>
<translation>Prioridad de señalización de llamada (PPPP)</translation>
</message>
<message>
<source>Radio priority of call set-up and control in LTE direct mode. Lower numbers go first.</source>
<translation>Prioridad de radio del establecimiento y control de llamadas en modo directo LTE. Los números más bajos van primero.</translation>
</message>
<message>
<source>Call media priority (PPPP)</source>
<translation>Prioridad de medios de llamada (PPPP)</translation>
</message>
<message>
<source>Radio priority of speech in LTE direct mode. Lower numbers go first.</source>
<translation>Prioridad de radio de la voz en modo directo LTE. Los números más bajos van primero.</translation>
</message>
<message>
<source>Emergency signalling priority (PPPP)</source>
<translation>Prioridad de señalización de emergencia (PPPP)</translation>
</message>
<message>
<source>Radio priority of the set-up and control of an emergency call in LTE direct mode. Lower numbers go first.</source>
<translation>Prioridad de radio del establecimiento y control de una llamada de emergencia en modo directo LTE. Los números más bajos van primero.</translation>
</message>
<message>
<source>Emergency media priority (PPPP)</source>
<translation>Prioridad de medios de emergencia (PPPP)</translation>
</message>
<message>
<source>Radio priority of speech in an emergency call in LTE direct mode. Lower numbers go first.</source>
<translation>Prioridad de radio de la voz en una llamada de emergencia en modo directo LTE. Los números más bajos van primero.</translation>
</message>
<message>
<source>Imminent peril signalling priority (PPPP)</source>
<translation>Prioridad de señalización de peligro inminente (PPPP)</translation>
</message>
<message>
<source>Radio priority of the set-up and control of an imminent peril call in LTE direct mode. Lower numbers go first.</source>
<translation>Prioridad de radio del establecimiento y control de una llamada de peligro inminente en modo directo LTE. Los números más bajos van primero.</translation>
</message>
<message>
<source>Imminent peril media priority (PPPP)</source>
<translation>Prioridad de medios de peligro inminente (PPPP)</translation>
</message>
<message>
<source>Radio priority of speech in an imminent peril call in LTE direct mode. Lower numbers go first.</source>
<translation>Prioridad de radio de la voz en una llamada de peligro inminente en modo directo LTE. Los números más bajos van primero.</translation>
</message>
<message>
<source>Call signalling quality class (PQI)</source>
<translation>Clase de calidad de señalización de llamada (PQI)</translation>
</message>
<message>
<source>Quality of service for call set-up and control in 5G direct mode, in hexadecimal.</source>
<translation>Calidad de servicio del establecimiento y control de llamadas en modo directo 5G, en hexadecimal.</translation>
</message>
<message>
<source>Call media quality class (PQI)</source>
<translation>Clase de calidad de medios de llamada (PQI)</translation>
</message>
<message>
<source>Quality of service for speech in 5G direct mode, in hexadecimal.</source>
<translation>Calidad de servicio de la voz en modo directo 5G, en hexadecimal.</translation>
</message>
<message>
<source>Emergency signalling quality class (PQI)</source>
<translation>Clase de calidad de señalización de emergencia (PQI)</translation>
</message>
<message>
<source>Quality of service for the set-up and control of an emergency call in 5G direct mode, in hexadecimal.</source>
<translation>Calidad de servicio del establecimiento y control de una llamada de emergencia en modo directo 5G, en hexadecimal.</translation>
</message>
<message>
<source>Emergency media quality class (PQI)</source>
<translation>Clase de calidad de medios de emergencia (PQI)</translation>
</message>
<message>
<source>Quality of service for speech in an emergency call in 5G direct mode, in hexadecimal.</source>
<translation>Calidad de servicio de la voz en una llamada de emergencia en modo directo 5G, en hexadecimal.</translation>
</message>
<message>
<source>Imminent peril signalling quality class (PQI)</source>
<translation>Clase de calidad de señalización de peligro inminente (PQI)</translation>
</message>
<message>
<source>Quality of service for the set-up and control of an imminent peril call in 5G direct mode, in hexadecimal.</source>
<translation>Calidad de servicio del establecimiento y control de una llamada de peligro inminente en modo directo 5G, en hexadecimal.</translation>
</message>
<message>
<source>Imminent peril media quality class (PQI)</source>
<translation>Clase de calidad de medios de peligro inminente (PQI)</translation>
</message>
<message>
<source>Quality of service for speech in an imminent peril call in 5G direct mode, in hexadecimal.</source>
<translation>Calidad de servicio de la voz en una llamada de peligro inminente en modo directo 5G, en hexadecimal.</translation>
</message>
<message>
<source>Most senders at once</source>
<translation>Máximo de emisores simultáneos</translation>
</message>
<message>
<source>How many members can send video at the same time.</source>
<translation>Cuántos miembros pueden enviar vídeo a la vez.</translation>
</message>
<message>
<source>Encrypt video</source>
<translation>Cifrar el vídeo</translation>
</message>
<message>
<source>Protects picture and sound from one radio to the other.</source>
<translation>Protege la imagen y el sonido, de una radio a otra.</translation>
</message>
<message>
<source>Encrypt transmission control</source>
<translation>Cifrar el control de transmisión</translation>
</message>
<message>
<source>Protects the messages that ask for and grant the right to send.</source>
<translation>Protege los mensajes que solicitan y conceden el derecho a transmitir.</translation>
</message>
<message>
<source>Audio codecs</source>
<translation>Códecs de audio</translation>
</message>
<message>
<source>For the sound that goes with the picture.</source>
<translation>Para el sonido que acompaña a la imagen.</translation>
</message>
<message>
<source>Video codecs</source>
<translation>Códecs de vídeo</translation>
</message>
<message>
<source>For the picture.</source>
<translation>Para la imagen.</translation>
</message>
<message>
<source>Preferred resolutions</source>
<translation>Resoluciones preferidas</translation>
</message>
<message>
<source>Picture sizes, the most preferred first, such as 1280x720,640x480.</source>
<translation>Tamaños de imagen, con el preferido primero, como 1280x720,640x480.</translation>
</message>
<message>
<source>Preferred frame rate</source>
<translation>Frecuencia de fotogramas preferida</translation>
</message>
<message>
<source>Pictures per second, the most preferred first, such as 30,15. More is smoother and needs more bandwidth.</source>
<translation>Imágenes por segundo, con el valor preferido primero, como 30,15. Un valor mayor da más fluidez y necesita más ancho de banda.</translation>
</message>
<message>
<source>Allow urgent real-time mode</source>
<translation>Permitir el modo urgente en tiempo real</translation>
</message>
<message>
<source>Live video with the least delay.</source>
<translation>Vídeo en directo con el mínimo retardo.</translation>
</message>
<message>
<source>Allow non-urgent real-time mode</source>
<translation>Permitir el modo no urgente en tiempo real</translation>
</message>
<message>
<source>Live video that can bear some delay.</source>
<translation>Vídeo en directo que tolera cierto retardo.</translation>
</message>
<message>
<source>Allow non-real-time mode</source>
<translation>Permitir el modo diferido</translation>
</message>
<message>
<source>Video that need not be seen as it happens.</source>
<translation>Vídeo que no hace falta ver en tiempo real.</translation>
</message>
<message>
<source>Mode in use</source>
<translation>Modo en uso</translation>
</message>
<message>
<source>Which of the allowed modes applies, such as non-urgent-real-time.</source>
<translation>Cuál de los modos permitidos se aplica, como non-urgent-real-time.</translation>
</message>
<message>
<source>Off-network arbitration</source>
<translation>Arbitraje fuera de red</translation>
</message>
<message>
<source>Whether one radio decides who may send in direct mode, or each decides for itself.</source>
<translation>Si una radio decide quién puede transmitir en modo directo o cada una decide por sí misma.</translation>
</message>
<message>
<source>Most off-network senders at once</source>
<translation>Máximo de emisores simultáneos fuera de red</translation>
</message>
<message>
<source>Longest off-network call</source>
<translation>Duración máxima de llamada fuera de red</translation>
</message>
<message>
<source>Off-network emergency timeout</source>
<translation>Tiempo límite de emergencia fuera de red</translation>
</message>
<message>
<source>Off-network imminent peril timeout</source>
<translation>Tiempo límite de peligro inminente fuera de red</translation>
</message>
<message>
<source>Radio priority of video in LTE direct mode. Lower numbers go first.</source>
<translation>Prioridad de radio del vídeo en modo directo LTE. Los números más bajos van primero.</translation>
</message>
<message>
<source>Radio priority of video in an emergency call in LTE direct mode. Lower numbers go first.</source>
<translation>Prioridad de radio del vídeo en una llamada de emergencia en modo directo LTE. Los números más bajos van primero.</translation>
</message>
<message>
<source>Radio priority of video in an imminent peril call in LTE direct mode. Lower numbers go first.</source>
<translation>Prioridad de radio del vídeo en una llamada de peligro inminente en modo directo LTE. Los números más bajos van primero.</translation>
</message>
<message>
<source>Quality of service for video in 5G direct mode, in hexadecimal.</source>
<translation>Calidad de servicio del vídeo en modo directo 5G, en hexadecimal.</translation>
</message>
<message>
<source>Quality of service for video in an emergency call in 5G direct mode, in hexadecimal.</source>
<translation>Calidad de servicio del vídeo en una llamada de emergencia en modo directo 5G, en hexadecimal.</translation>
</message>
<message>
<source>Quality of service for video in an imminent peril call in 5G direct mode, in hexadecimal.</source>
<translation>Calidad de servicio del vídeo en una llamada de peligro inminente en modo directo 5G, en hexadecimal.</translation>
</message>
<message>
<source>Allow short data (SDS)</source>
<translation>Permitir datos cortos (SDS)</translation>
</message>
<message>
<source>Members can send messages to the group.</source>
<translation>Los miembros pueden enviar mensajes al grupo.</translation>
</message>
<message>
<source>Allow file distribution (FD)</source>
<translation>Permitir distribución de archivos (FD)</translation>
</message>
<message>
<source>Members can send files to the group.</source>
<translation>Los miembros pueden enviar archivos al grupo.</translation>
</message>
<message>
<source>Allow conversations</source>
<translation>Permitir conversaciones</translation>
</message>
<message>
<source>Related messages and files are kept together as threads.</source>
<translation>Los mensajes y archivos relacionados se agrupan en hilos.</translation>
</message>
<message>
<source>Allow transmission control</source>
<translation>Permitir control de transmisión</translation>
</message>
<message>
<source>The sending of data in the group can be regulated.</source>
<translation>Se puede regular el envío de datos en el grupo.</translation>
</message>
<message>
<source>Allow reception control</source>
<translation>Permitir control de recepción</translation>
</message>
<message>
<source>The delivery of data to members can be regulated.</source>
<translation>Se puede regular la entrega de datos a los miembros.</translation>
</message>
<message>
<source>Encrypt data</source>
<translation>Cifrar los datos</translation>
</message>
<message>
<source>Protects messages and files from one radio to the other.</source>
<translation>Protege los mensajes y archivos, de una radio a otra.</translation>
</message>
<message>
<source>Character set</source>
<translation>Juego de caracteres</translation>
</message>
<message>
<source>The IANA number (MIBenum) of the coding for text messages. UTF-8 is 106.</source>
<translation>El número IANA (MIBenum) de la codificación de los mensajes de texto. UTF-8 es 106.</translation>
</message>
<message>
<source>Ranks this group's data against that of other groups on the network.</source>
<translation>Prioriza los datos de este grupo frente a los de otros grupos en la red.</translation>
</message>
<message>
<source>Largest message</source>
<translation>Tamaño máximo de mensaje</translation>
</message>
<message>
<source>The network refuses short data above this size.</source>
<translation>La red rechaza los datos cortos que superen este tamaño.</translation>
</message>
<message>
<source>The network refuses files above this size.</source>
<translation>La red rechaza los archivos que superen este tamaño.</translation>
</message>
<message>
<source>Files up to this size arrive without the user being asked.</source>
<translation>Los archivos de hasta este tamaño llegan sin preguntar al usuario.</translation>
</message>
<message>
<source>Allow status messages</source>
<translation>Permitir mensajes de estado</translation>
</message>
<message>
<source>Members can report a status from the list below (enhanced status).</source>
<translation>Los miembros pueden comunicar un estado de la lista siguiente (estado mejorado).</translation>
</message>
<message>
<source>Statuses</source>
<translation>Estados</translation>
</message>
<message>
<source>What a member can report, such as "On scene".</source>
<translation>Lo que un miembro puede comunicar, como «En el lugar».</translation>
</message>
<message>
<source>Status number</source>
<translation>Número de estado</translation>
</message>
<message>
<source>What is sent over the air in place of the text.</source>
<translation>Lo que se transmite por radio en lugar del texto.</translation>
</message>
<message>
<source>Short text</source>
<translation>Texto breve</translation>
</message>
<message>
<source>What the radio shows in its list of statuses. It is given only the first language.</source>
<translation>Lo que la radio muestra en su lista de estados. Solo recibe el primer idioma.</translation>
</message>
<message>
<source>A fuller account of what the status means.</source>
<translation>Una explicación más completa de lo que significa el estado.</translation>
</message>
<message>
<source>Data signalling priority (PPPP)</source>
<translation>Prioridad de señalización de datos (PPPP)</translation>
</message>
<message>
<source>Radio priority of data signalling in LTE direct mode. Lower numbers go first.</source>
<translation>Prioridad de radio de la señalización de datos en modo directo LTE. Los números más bajos van primero.</translation>
</message>
<message>
<source>Data content priority (PPPP)</source>
<translation>Prioridad de contenido de datos (PPPP)</translation>
</message>
<message>
<source>Radio priority of messages and files in LTE direct mode. Lower numbers go first.</source>
<translation>Prioridad de radio de los mensajes y archivos en modo directo LTE. Los números más bajos van primero.</translation>
</message>
<message>
<source>Data signalling quality class (PQI)</source>
<translation>Clase de calidad de señalización de datos (PQI)</translation>
</message>
<message>
<source>Quality of service for data signalling in 5G direct mode, in hexadecimal.</source>
<translation>Calidad de servicio de la señalización de datos en modo directo 5G, en hexadecimal.</translation>
</message>
<message>
<source>Data content quality class (PQI)</source>
<translation>Clase de calidad de contenido de datos (PQI)</translation>
</message>
<message>
<source>Quality of service for messages and files in 5G direct mode, in hexadecimal.</source>
<translation>Calidad de servicio de los mensajes y archivos en modo directo 5G, en hexadecimal.</translation>
</message>
<message>
<source>Rules</source>
<translation>Reglas</translation>
</message>
<message>
<source>A user has a permission if any rule that applies to them grants it.</source>
<translation>Un usuario tiene un permiso si se lo concede alguna regla que se le aplique.</translation>
</message>
<message>
<source>All of these must hold. A rule with none applies to everyone.</source>
<translation>Deben cumplirse todas. Una regla sin ninguna se aplica a todos.</translation>
</message>
<message>
<source>Members only</source>
<translation>Solo miembros</translation>
</message>
<message>
<source>The rule applies to users in the group's member list.</source>
<translation>La regla se aplica a los usuarios de la lista de miembros del grupo.</translation>
</message>
<message>
<source>What the users of this rule may do in the group.</source>
<translation>Lo que los usuarios de esta regla pueden hacer en el grupo.</translation>
</message>
<message>
<source>Make emergency calls</source>
<translation>Hacer llamadas de emergencia</translation>
</message>
<message>
<source>Start an emergency voice call in this group, or raise a call to one.</source>
<translation>Iniciar una llamada de voz de emergencia en este grupo, o elevar una llamada a emergencia.</translation>
</message>
<message>
<source>Make imminent peril calls</source>
<translation>Hacer llamadas de peligro inminente</translation>
</message>
<message>
<source>Start a voice call in this group that warns of immediate danger.</source>
<translation>Iniciar en este grupo una llamada de voz que avisa de un peligro inmediato.</translation>
</message>
<message>
<source>Tell the group of an emergency without making a call.</source>
<translation>Avisar al grupo de una emergencia sin hacer una llamada.</translation>
</message>
<message>
<source>Start calls</source>
<translation>Iniciar llamadas</translation>
</message>
<message>
<source>Set up a call in this group.</source>
<translation>Establecer una llamada en este grupo.</translation>
</message>
<message>
<source>Join calls</source>
<translation>Unirse a llamadas</translation>
</message>
<message>
<source>Enter a call that is under way.</source>
<translation>Entrar en una llamada en curso.</translation>
</message>
<message>
<source>See the members</source>
<translation>Ver los miembros</translation>
</message>
<message>
<source>Fetch the list of who belongs to the group.</source>
<translation>Obtener la lista de quienes pertenecen al grupo.</translation>
</message>
<message>
<source>See who is affiliated for voice</source>
<translation>Ver quién está afiliado para voz</translation>
</message>
<message>
<source>Fetch the list of members who are using the group now.</source>
<translation>Obtener la lista de los miembros que usan el grupo en este momento.</translation>
</message>
<message>
<source>See who is in a voice call</source>
<translation>Ver quién está en una llamada de voz</translation>
</message>
<message>
<source>Be told as users join and leave the call.</source>
<translation>Recibir aviso cuando los usuarios entran en la llamada o salen de ella.</translation>
</message>
<message>
<source>Make emergency video calls</source>
<translation>Hacer videollamadas de emergencia</translation>
</message>
<message>
<source>Start an emergency video call in this group, or raise a call to one.</source>
<translation>Iniciar una videollamada de emergencia en este grupo, o elevar una llamada a emergencia.</translation>
</message>
<message>
<source>Make imminent peril video calls</source>
<translation>Hacer videollamadas de peligro inminente</translation>
</message>
<message>
<source>Start a video call in this group that warns of immediate danger.</source>
<translation>Iniciar en este grupo una videollamada que avisa de un peligro inmediato.</translation>
</message>
<message>
<source>Send MCVideo emergency alerts</source>
<translation>Enviar alertas de emergencia MCVideo</translation>
</message>
<message>
<source>See who is affiliated for video</source>
<translation>Ver quién está afiliado para vídeo</translation>
</message>
<message>
<source>See who is in a video call</source>
<translation>Ver quién está en una videollamada</translation>
</message>
<message>
<source>Without this a user can only receive the group's messages and files.</source>
<translation>Sin esto, un usuario solo puede recibir los mensajes y archivos del grupo.</translation>
</message>
<message>
<source>Send MCData emergency alerts</source>
<translation>Enviar alertas de emergencia MCData</translation>
</message>
<message>
<source>See who is affiliated for data</source>
<translation>Ver quién está afiliado para datos</translation>
</message>
<message>
<source>See who is in a call (OMA)</source>
<translation>Ver quién está en una llamada (OMA)</translation>
</message>
<message>
<source>The general OMA permission. MCPTT and MCVideo have their own.</source>
<translation>El permiso general de OMA. MCPTT y MCVideo tienen el suyo.</translation>
</message>
<message>
<source>Add users to a call (OMA)</source>
<translation>Añadir usuarios a una llamada (OMA)</translation>
</message>
<message>
<source>Invite more people while a call is under way.</source>
<translation>Invitar a más personas durante una llamada en curso.</translation>
</message>
<message>
<source>Take part anonymously (OMA)</source>
<translation>Participar de forma anónima (OMA)</translation>
</message>
<message>
<source>Hide one's identity from the others in a call.</source>
<translation>Ocultar la propia identidad a los demás en una llamada.</translation>
</message>
<message>
<source>Key participant (OMA)</source>
<translation>Participante principal (OMA)</translation>
</message>
<message>
<source>Be the one who talks to all, and whom all answer, in a one-to-many call.</source>
<translation>Ser quien habla a todos, y a quien todos responden, en una llamada de uno a varios.</translation>
</message>
<message>
<source>EAP identity</source>
<translation>Identidad EAP</translation>
</message>
<message>
<source>The name by which the device introduces itself to the authentication server.</source>
<translation>El nombre con el que el dispositivo se presenta al servidor de autenticación.</translation>
</message>
<message>
<source>User name</source>
<translation>Nombre de usuario</translation>
</message>
<message>
<source>The name with which the device logs in to the data network.</source>
<translation>El nombre con el que el dispositivo inicia sesión en la red de datos.</translation>
</message>
<message>
<source>The secret that goes with that name.</source>
<translation>El secreto que corresponde a ese nombre.</translation>
</message>
<message>
<source>Slice (S-NSSAI)</source>
<translation>Segmento (S-NSSAI)</translation>
</message>
<message>
<source>The slice type, then a colon and the slice differentiator if there is one, such as 1:00002A.</source>
<translation>El tipo de segmento, seguido de dos puntos y del diferenciador de segmento si lo hay, como 1:00002A.</translation>
</message>
<message>
<source>Authentication server</source>
<translation>Servidor de autenticación</translation>
</message>
<message>
<source>The address of the server that decides whether the device may use this slice.</source>
<translation>La dirección del servidor que decide si el dispositivo puede usar este segmento de red.</translation>
</message>
<message>
<source>Credentials</source>
<translation>Credenciales</translation>
</message>
<message>
<source>What the device shows to the authentication server.</source>
<translation>Lo que el dispositivo presenta al servidor de autenticación.</translation>
</message>
<message>
<source>Slices of this network</source>
<translation>Segmentos de esta red</translation>
</message>
<message>
<source>The 5G slices that this mobile network offers. The device does not get this list.</source>
<translation>Los segmentos de red 5G que ofrece esta red móvil. El dispositivo no recibe esta lista.</translation>
</message>
<message>
<source>Use IPv6</source>
<translation>Usar IPv6</translation>
</message>
<message>
<source>The device reaches this service by IPv6 if this is on, and by IPv4 if it is off.</source>
<translation>El dispositivo accede a este servicio por IPv6 si esto está activado, y por IPv4 si no.</translation>
</message>
<message>
<source>Server address</source>
<translation>Dirección del servidor</translation>
</message>
<message>
<source>The address at which the device reaches this service.</source>
<translation>La dirección en la que el dispositivo accede a este servicio.</translation>
</message>
<message>
<source>5G session type</source>
<translation>Tipo de sesión 5G</translation>
</message>
<message>
<source>The kind of data session that the device sets up for this service on a 5G network.</source>
<translation>El tipo de sesión de datos que el dispositivo establece para este servicio en una red 5G.</translation>
</message>
<message>
<source>Network code (PLMN)</source>
<translation>Código de red (PLMN)</translation>
</message>
<message>
<source>The country code and then the operator's code, with no space, such as 00101.</source>
<translation>El código del país seguido del código del operador, sin espacio, como 00101.</translation>
</message>
<message>
<source>Data connections</source>
<translation>Conexiones de datos</translation>
</message>
<message>
<source>The connection that each kind of traffic uses on this network.</source>
<translation>La conexión que usa cada tipo de tráfico en esta red.</translation>
</message>
<message>
<source>Push-to-talk connection</source>
<translation>Conexión de pulsar para hablar</translation>
</message>
<message>
<source>The connection for calls, usually given as an access point name (APN).</source>
<translation>La conexión para las llamadas, normalmente indicada como nombre de punto de acceso (APN).</translation>
</message>
<message>
<source>Management connection</source>
<translation>Conexión de gestión</translation>
</message>
<message>
<source>The connection to the group, configuration and key servers.</source>
<translation>La conexión con los servidores de grupos, de configuración y de claves.</translation>
</message>
<message>
<source>Login connection</source>
<translation>Conexión de inicio de sesión</translation>
</message>
<message>
<source>The connection to the identity server.</source>
<translation>La conexión con el servidor de identidad.</translation>
</message>
<message>
<source>Push-to-talk slice</source>
<translation>Segmento de pulsar para hablar</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for calls.</source>
<translation>El segmento de red 5G (S-NSSAI) para las llamadas.</translation>
</message>
<message>
<source>Management slice</source>
<translation>Segmento de gestión</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for the group, configuration and key servers.</source>
<translation>El segmento de red 5G (S-NSSAI) para los servidores de grupos, de configuración y de claves.</translation>
</message>
<message>
<source>Login slice</source>
<translation>Segmento de inicio de sesión</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for the identity server.</source>
<translation>El segmento de red 5G (S-NSSAI) para el servidor de identidad.</translation>
</message>
<message>
<source>Data slice</source>
<translation>Segmento de datos</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for messages and files.</source>
<translation>El segmento de red 5G (S-NSSAI) para mensajes y archivos.</translation>
</message>
<message>
<source>Video slice</source>
<translation>Segmento de vídeo</translation>
</message>
<message>
<source>The 5G slice (S-NSSAI) for video.</source>
<translation>El segmento de red 5G (S-NSSAI) para el vídeo.</translation>
</message>
<message>
<source>Default user profile</source>
<translation>Perfil de usuario predeterminado</translation>
</message>
<message>
<source>The profile that the device uses until a user has logged in.</source>
<translation>El perfil que usa el dispositivo hasta que un usuario inicia sesión.</translation>
</message>
<message>
<source>The user who owns that profile.</source>
<translation>El usuario propietario de ese perfil.</translation>
</message>
<message>
<source>Which of that user's profiles is meant.</source>
<translation>De cuál de los perfiles de ese usuario se trata.</translation>
</message>
<message>
<source>On-network timers</source>
<translation>Temporizadores en red</translation>
</message>
<message>
<source>How long the device waits while users take turns to talk through the server.</source>
<translation>Cuánto espera el dispositivo cuando los usuarios hablan por turnos a través del servidor.</translation>
</message>
<message>
<source>Floor release (T100)</source>
<translation>Liberación de turno (T100)</translation>
</message>
<message>
<source>How long to wait for an answer before repeating that the user has stopped talking.</source>
<translation>Cuánto esperar una respuesta antes de repetir que el usuario ha dejado de hablar.</translation>
</message>
<message>
<source>s</source>
<translation>s</translation>
</message>
<message>
<source>Floor request (T101)</source>
<translation>Solicitud de turno (T101)</translation>
</message>
<message>
<source>How long to wait for an answer before asking again to talk.</source>
<translation>Cuánto esperar una respuesta antes de volver a pedir el turno.</translation>
</message>
<message>
<source>End of media (T103)</source>
<translation>Fin de medios (T103)</translation>
</message>
<message>
<source>After this long without speech packets, the other user is taken to have stopped talking.</source>
<translation>Tras este tiempo sin paquetes de voz, se considera que el otro usuario ha dejado de hablar.</translation>
</message>
<message>
<source>Queue position request (T104)</source>
<translation>Consulta de posición en cola (T104)</translation>
</message>
<message>
<source>How long to wait for an answer before asking again for the place in the queue.</source>
<translation>Cuánto esperar una respuesta antes de volver a consultar la posición en la cola.</translation>
</message>
<message>
<source>Queued user's turn (T132)</source>
<translation>Turno del usuario en cola (T132)</translation>
</message>
<message>
<source>How long a queued user has to start talking once their turn comes.</source>
<translation>Cuánto tiempo tiene un usuario en cola para empezar a hablar cuando le llega el turno.</translation>
</message>
<message>
<source>Home network</source>
<translation>Red de origen</translation>
</message>
<message>
<source>The mobile network that issued the device's SIM.</source>
<translation>La red móvil que emitió la SIM del dispositivo.</translation>
</message>
<message>
<source>Visited networks</source>
<translation>Redes visitadas</translation>
</message>
<message>
<source>Other mobile networks, and the connections to use when roaming on them.</source>
<translation>Otras redes móviles, y las conexiones que se usan en ellas en itinerancia.</translation>
</message>
<message>
<source>Login address</source>
<translation>Dirección de inicio de sesión</translation>
</message>
<message>
<source>Where the identity server checks who the user is.</source>
<translation>Donde el servidor de identidad comprueba quién es el usuario.</translation>
</message>
<message>
<source>Token address</source>
<translation>Dirección de tokens</translation>
</message>
<message>
<source>Where the identity server hands out access tokens after a login.</source>
<translation>Donde el servidor de identidad entrega los tokens de acceso tras el inicio de sesión.</translation>
</message>
<message>
<source>HTTP proxy</source>
<translation>Proxy HTTP</translation>
</message>
<message>
<source>The address through which the device reaches the management servers.</source>
<translation>La dirección a través de la cual el dispositivo accede a los servidores de gestión.</translation>
</message>
<message>
<source>Group server (GMS)</source>
<translation>Servidor de grupos (GMS)</translation>
</message>
<message>
<source>The address of the server that keeps groups and their members.</source>
<translation>La dirección del servidor que guarda los grupos y sus miembros.</translation>
</message>
<message>
<source>Configuration server (CMS)</source>
<translation>Servidor de configuración (CMS)</translation>
</message>
<message>
<source>The address of the server that keeps profiles and settings.</source>
<translation>La dirección del servidor que guarda los perfiles y ajustes.</translation>
</message>
<message>
<source>Key server (KMS)</source>
<translation>Servidor de claves (KMS)</translation>
</message>
<message>
<source>The address of the server that issues encryption keys.</source>
<translation>La dirección del servidor que emite las claves de cifrado.</translation>
</message>
<message>
<source>Secure tunnel</source>
<translation>Túnel seguro</translation>
</message>
<message>
<source>How the two ends of the TLS connection prove who they are.</source>
<translation>Cómo demuestran su identidad los dos extremos de la conexión TLS.</translation>
</message>
<message>
<source>Mutual authentication</source>
<translation>Autenticación mutua</translation>
</message>
<message>
<source>The device proves its identity too, with either a certificate or a pre-shared key.</source>
<translation>El dispositivo también demuestra su identidad, con un certificado o con una clave precompartida.</translation>
</message>
<message>
<source>Certificate</source>
<translation>Certificado</translation>
</message>
<message>
<source>The X.509 certificate for mutual authentication. Leave it unset if a key is used.</source>
<translation>El certificado X.509 para la autenticación mutua. Déjelo sin definir si se usa una clave.</translation>
</message>
<message>
<source>Pre-shared key</source>
<translation>Clave precompartida</translation>
</message>
<message>
<source>The secret for mutual authentication. Leave it unset if a certificate is used.</source>
<translation>El secreto para la autenticación mutua. Déjelo sin definir si se usa un certificado.</translation>
</message>
<message>
<source>Group subscription address</source>
<translation>Dirección de suscripción a grupos</translation>
</message>
<message>
<source>The service identity at which the device subscribes to group changes without revealing identities.</source>
<translation>La identidad de servicio en la que el dispositivo se suscribe a los cambios de grupos sin revelar identidades.</translation>
</message>
<message>
<source>Owner of new groups</source>
<translation>Propietario de los grupos nuevos</translation>
</message>
<message>
<source>The identity under which the group server files groups that the device creates.</source>
<translation>La identidad con la que el servidor de grupos guarda los grupos que crea el dispositivo.</translation>
</message>
<message>
<source>Group documents address</source>
<translation>Dirección de los documentos de grupo</translation>
</message>
<message>
<source>The XCAP root: how the address of every document on the group server begins.</source>
<translation>La raíz XCAP: el comienzo de la dirección de todos los documentos del servidor de grupos.</translation>
</message>
<message>
<source>Configuration documents address</source>
<translation>Dirección de los documentos de configuración</translation>
</message>
<message>
<source>The XCAP root: how the address of every document on the configuration server begins.</source>
<translation>La raíz XCAP: el comienzo de la dirección de todos los documentos del servidor de configuración.</translation>
</message>
<message>
<source>Integrity protection</source>
<translation>Protección de integridad</translation>
</message>
<message>
<source>Signalling is signed, so that tampering shows.</source>
<translation>La señalización se firma, de modo que se detecta cualquier manipulación.</translation>
</message>
<message>
<source>Confidentiality protection</source>
<translation>Protección de confidencialidad</translation>
</message>
<message>
<source>Identities and other sensitive details in signalling are encrypted.</source>
<translation>Se cifran las identidades y otros datos sensibles de la señalización.</translation>
</message>
<message>
<source>Push-to-talk service</source>
<translation>Servicio de pulsar para hablar</translation>
</message>
<message>
<source>How the device reaches the MCPTT server.</source>
<translation>Cómo accede el dispositivo al servidor MCPTT.</translation>
</message>
<message>
<source>Video service</source>
<translation>Servicio de vídeo</translation>
</message>
<message>
<source>How the device reaches the MCVideo server.</source>
<translation>Cómo accede el dispositivo al servidor MCVideo.</translation>
</message>
<message>
<source>Data service</source>
<translation>Servicio de datos</translation>
</message>
<message>
<source>How the device reaches the MCData server.</source>
<translation>Cómo accede el dispositivo al servidor MCData.</translation>
</message>
<message>
<source>Management services</source>
<translation>Servicios de gestión</translation>
</message>
<message>
<source>How the device reaches the group, configuration and key servers.</source>
<translation>Cómo accede el dispositivo a los servidores de grupos, de configuración y de claves.</translation>
</message>
<message>
<source>Login service</source>
<translation>Servicio de inicio de sesión</translation>
</message>
<message>
<source>How the device reaches the identity server.</source>
<translation>Cómo accede el dispositivo al servidor de identidad.</translation>
</message>
<message>
<source>Data networks</source>
<translation>Redes de datos</translation>
</message>
<message>
<source>How the device logs in to the data networks that its connections name.</source>
<translation>Cómo inicia sesión el dispositivo en las redes de datos que indican sus conexiones.</translation>
</message>
<message>
<source>Network name (APN or DNN)</source>
<translation>Nombre de red (APN o DNN)</translation>
</message>
<message>
<source>The name of the data network, as the data connections give it.</source>
<translation>El nombre de la red de datos, tal como figura en las conexiones de datos.</translation>
</message>
<message>
<source>The address of the server that decides whether the device may use this data network.</source>
<translation>La dirección del servidor que decide si el dispositivo puede usar esta red de datos.</translation>
</message>
<message>
<source>PAP login</source>
<translation>Inicio de sesión PAP</translation>
</message>
<message>
<source>For a data network that asks for the password itself.</source>
<translation>Para una red de datos que pide la propia contraseña.</translation>
</message>
<message>
<source>CHAP login</source>
<translation>Inicio de sesión CHAP</translation>
</message>
<message>
<source>For a data network that asks for proof of the password.</source>
<translation>Para una red de datos que pide una prueba de que se conoce la contraseña.</translation>
</message>
<message>
<source>Network slices</source>
<translation>Segmentos de red</translation>
</message>
<message>
<source>The 5G slices that the device should use, and how it logs in to them.</source>
<translation>Los segmentos de red 5G (network slices) que debe usar el dispositivo, y cómo inicia sesión en ellos.</translation>
</message>
<message>
<source>Off-network timers</source>
<translation>Temporizadores fuera de red</translation>
</message>
<message>
<source>How long the device waits when it talks directly to other devices.</source>
<translation>Cuánto espera el dispositivo cuando se comunica directamente con otros.</translation>
</message>
<message>
<source>Wait for call announcement (TFG1)</source>
<translation>Espera de anuncio de llamada (TFG1)</translation>
</message>
<message>
<source>How long to listen for a group call in progress before starting a new one.</source>
<translation>Cuánto tiempo escuchar si hay una llamada de grupo en curso antes de iniciar una nueva.</translation>
</message>
<message>
<source>ms</source>
<translation>ms</translation>
</message>
<message>
<source>Call announcement (TFG2)</source>
<translation>Anuncio de llamada (TFG2)</translation>
</message>
<message>
<source>The time between announcements that let other devices join a group call.</source>
<translation>El tiempo entre los anuncios que permiten a otros dispositivos unirse a una llamada de grupo.</translation>
</message>
<message>
<source>Call probe repeat (TFG3)</source>
<translation>Repetición de sondeo de llamada (TFG3)</translation>
</message>
<message>
<source>The time between probes that look for a group call in progress.</source>
<translation>El tiempo entre los sondeos que buscan una llamada de grupo en curso.</translation>
</message>
<message>
<source>Group call answer (TFG4)</source>
<translation>Respuesta a llamada de grupo (TFG4)</translation>
</message>
<message>
<source>How long the user has to accept or reject an incoming group call.</source>
<translation>Cuánto tiempo tiene el usuario para aceptar o rechazar una llamada de grupo entrante.</translation>
</message>
<message>
<source>Ignore call announcements (TFG5)</source>
<translation>Ignorar anuncios de llamada (TFG5)</translation>
</message>
<message>
<source>How long announcements of a group call that the user left or rejected stay hidden.</source>
<translation>Cuánto tiempo se ocultan los anuncios de una llamada de grupo que el usuario ha abandonado o rechazado.</translation>
</message>
<message>
<source>Emergency end repeat (TFG11)</source>
<translation>Repetición de fin de emergencia (TFG11)</translation>
</message>
<message>
<source>The time between messages that end a group's emergency.</source>
<translation>El tiempo entre los mensajes que terminan la emergencia de un grupo.</translation>
</message>
<message>
<source>Imminent peril end repeat (TFG12)</source>
<translation>Repetición de fin de peligro inminente (TFG12)</translation>
</message>
<message>
<source>The time between messages that end a group's imminent peril.</source>
<translation>El tiempo entre los mensajes que terminan el peligro inminente de un grupo.</translation>
</message>
<message>
<source>Emergency downgrade (TFG13)</source>
<translation>Fin automático de emergencia (TFG13)</translation>
</message>
<message>
<source>After this long, an emergency group call falls back to normal priority by itself.</source>
<translation>Tras este tiempo, una llamada de grupo de emergencia vuelve por sí sola a la prioridad normal.</translation>
</message>
<message>
<source>Imminent peril downgrade (TFG14)</source>
<translation>Fin automático de peligro inminente (TFG14)</translation>
</message>
<message>
<source>After this long, an imminent peril call falls back to normal priority by itself.</source>
<translation>Tras este tiempo, una llamada de peligro inminente vuelve por sí sola a la prioridad normal.</translation>
</message>
<message>
<source>Private call request repeat (TFP1)</source>
<translation>Repetición de solicitud de llamada privada (TFP1)</translation>
</message>
<message>
<source>The time between attempts to reach the other device.</source>
<translation>El tiempo entre los intentos de contactar con el otro dispositivo.</translation>
</message>
<message>
<source>Private call answer (TFP2)</source>
<translation>Respuesta a llamada privada (TFP2)</translation>
</message>
<message>
<source>How long to wait for the called user to respond.</source>
<translation>Cuánto esperar a que responda el usuario llamado.</translation>
</message>
<message>
<source>Private call release repeat (TFP3)</source>
<translation>Repetición de liberación de llamada privada (TFP3)</translation>
</message>
<message>
<source>The time between messages that end a private call.</source>
<translation>El tiempo entre los mensajes que terminan una llamada privada.</translation>
</message>
<message>
<source>Private call accept repeat (TFP4)</source>
<translation>Repetición de aceptación de llamada privada (TFP4)</translation>
</message>
<message>
<source>The time between messages that accept a private call.</source>
<translation>El tiempo entre los mensajes que aceptan una llamada privada.</translation>
</message>
<message>
<source>Private call release (TFP5)</source>
<translation>Liberación de llamada privada (TFP5)</translation>
</message>
<message>
<source>After this long, the device ends a private call.</source>
<translation>Tras este tiempo, el dispositivo termina una llamada privada.</translation>
</message>
<message>
<source>Private emergency cancel repeat (TFP6)</source>
<translation>Repetición de cancelación de emergencia privada (TFP6)</translation>
</message>
<message>
<source>The time between messages that cancel a private emergency call.</source>
<translation>El tiempo entre los mensajes que cancelan una llamada privada de emergencia.</translation>
</message>
<message>
<source>Ended private call (TFP7)</source>
<translation>Llamada privada terminada (TFP7)</translation>
</message>
<message>
<source>How long to wait for late messages that belong to a call that has ended.</source>
<translation>Cuánto esperar los mensajes tardíos de una llamada que ya ha terminado.</translation>
</message>
<message>
<source>Longest broadcast (TFB1)</source>
<translation>Duración máxima de difusión (TFB1)</translation>
</message>
<message>
<source>After this long, the device ends a broadcast call.</source>
<translation>Tras este tiempo, el dispositivo termina una llamada de difusión.</translation>
</message>
<message>
<source>Broadcast repeat (TFB2)</source>
<translation>Repetición de difusión (TFB2)</translation>
</message>
<message>
<source>The time between announcements of a broadcast call.</source>
<translation>El tiempo entre los anuncios de una llamada de difusión.</translation>
</message>
<message>
<source>Broadcast answer (TFB3)</source>
<translation>Respuesta a difusión (TFB3)</translation>
</message>
<message>
<source>How long the user has to accept or reject an incoming broadcast call.</source>
<translation>Cuánto tiempo tiene el usuario para aceptar o rechazar una llamada de difusión entrante.</translation>
</message>
<message>
<source>Floor request (T201)</source>
<translation>Solicitud de turno (T201)</translation>
</message>
<message>
<source>End of media (T203)</source>
<translation>Fin de medios (T203)</translation>
</message>
<message>
<source>Queue position request (T204)</source>
<translation>Consulta de posición en cola (T204)</translation>
</message>
<message>
<source>How long to wait for an answer before asking again for the place in the queue. Give whole seconds, 65 at most: the device gets the value in milliseconds.</source>
<translation>Cuánto esperar una respuesta antes de volver a consultar la posición en la cola. Indique segundos enteros, 65 como máximo: el dispositivo recibe el valor en milisegundos.</translation>
</message>
<message>
<source>Floor granted (T205)</source>
<translation>Turno concedido (T205)</translation>
</message>
<message>
<source>How long to wait before telling a queued user again that they may talk. Give whole seconds, 65 at most: the device gets the value in milliseconds.</source>
<translation>Cuánto esperar antes de volver a avisar a un usuario en cola de que puede hablar. Indique segundos enteros, 65 como máximo: el dispositivo recibe el valor en milisegundos.</translation>
</message>
<message>
<source>Silence (T230)</source>
<translation>Silencio (T230)</translation>
</message>
<message>
<source>How long a call may go on with nobody talking.</source>
<translation>Cuánto puede continuar una llamada sin que nadie hable.</translation>
</message>
<message>
<source>Queued user's turn (T233)</source>
<translation>Turno del usuario en cola (T233)</translation>
</message>
<message>
<source>Emergency alert (TFE1)</source>
<translation>Alerta de emergencia (TFE1)</translation>
</message>
<message>
<source>How long another user's alert stays active when it is no longer repeated.</source>
<translation>Cuánto tiempo sigue activa la alerta de otro usuario cuando deja de repetirse.</translation>
</message>
<message>
<source>Emergency alert repeat (TFE2)</source>
<translation>Repetición de alerta de emergencia (TFE2)</translation>
</message>
<message>
<source>The time between repeats of this user's emergency alert.</source>
<translation>El tiempo entre las repeticiones de la alerta de emergencia de este usuario.</translation>
</message>
<message>
<source>Off-network counters</source>
<translation>Contadores fuera de red</translation>
</message>
<message>
<source>How often the device sends a message when it talks directly to other devices.</source>
<translation>Cuántas veces envía el dispositivo un mensaje cuando se comunica directamente con otros.</translation>
</message>
<message>
<source>Private call requests (CFP1)</source>
<translation>Solicitudes de llamada privada (CFP1)</translation>
</message>
<message>
<source>How often to try to reach the other device before giving up.</source>
<translation>Cuántas veces intentar contactar con el otro dispositivo antes de desistir.</translation>
</message>
<message>
<source>Private call releases (CFP3)</source>
<translation>Liberaciones de llamada privada (CFP3)</translation>
</message>
<message>
<source>How often to send the message that ends a private call.</source>
<translation>Cuántas veces enviar el mensaje que termina una llamada privada.</translation>
</message>
<message>
<source>Private call accepts (CFP4)</source>
<translation>Aceptaciones de llamada privada (CFP4)</translation>
</message>
<message>
<source>How often to send the message that accepts a private call.</source>
<translation>Cuántas veces enviar el mensaje que acepta una llamada privada.</translation>
</message>
<message>
<source>Private emergency cancels (CFP6)</source>
<translation>Cancelaciones de emergencia privada (CFP6)</translation>
</message>
<message>
<source>How often to send the message that cancels a private emergency call.</source>
<translation>Cuántas veces enviar el mensaje que cancela una llamada privada de emergencia.</translation>
</message>
<message>
<source>Emergency ends (CFG11)</source>
<translation>Avisos de fin de emergencia (CFG11)</translation>
</message>
<message>
<source>How often to send the message that ends a group's emergency.</source>
<translation>Cuántas veces enviar el mensaje que termina la emergencia de un grupo.</translation>
</message>
<message>
<source>Imminent peril ends (CFG12)</source>
<translation>Avisos de fin de peligro inminente (CFG12)</translation>
</message>
<message>
<source>How often to send the message that ends a group's imminent peril.</source>
<translation>Cuántas veces enviar el mensaje que termina el peligro inminente de un grupo.</translation>
</message>
<message>
<source>Floor requests (C201)</source>
<translation>Solicitudes de turno (C201)</translation>
</message>
<message>
<source>How often to ask to talk when no answer comes.</source>
<translation>Cuántas veces pedir el turno si no hay respuesta.</translation>
</message>
<message>
<source>Queue position requests (C204)</source>
<translation>Consultas de posición en cola (C204)</translation>
</message>
<message>
<source>How often to ask for the place in the queue when no answer comes.</source>
<translation>Cuántas veces consultar la posición en la cola si no hay respuesta.</translation>
</message>
<message>
<source>Floor grants (C205)</source>
<translation>Concesiones de turno (C205)</translation>
</message>
<message>
<source>How often to tell a queued user that they may talk.</source>
<translation>Cuántas veces avisar a un usuario en cola de que puede hablar.</translation>
</message>
<message>
<source>Protect transmission control</source>
<translation>Proteger el control de transmisión</translation>
</message>
<message>
<source>Secures the messages between servers about who may send video.</source>
<translation>Protege los mensajes entre servidores sobre quién puede enviar vídeo.</translation>
</message>
<message>
<source>The time limit for a private video call made directly between radios.</source>
<translation>El límite de tiempo de una videollamada privada directa entre radios.</translation>
</message>
<message>
<source>Sender priority levels</source>
<translation>Niveles de prioridad de emisores</translation>
</message>
<message>
<source>Private call video</source>
<translation>Vídeo de llamada privada</translation>
</message>
<message>
<source>The priority of the video itself in a private call.</source>
<translation>La prioridad del propio vídeo en una llamada privada.</translation>
</message>
<message>
<source>Emergency private call video</source>
<translation>Vídeo de llamada privada de emergencia</translation>
</message>
<message>
<source>The priority of the video itself in an emergency private call.</source>
<translation>La prioridad del propio vídeo en una llamada privada de emergencia.</translation>
</message>
<message>
<source>Private calls at once (Nc10)</source>
<translation>Llamadas privadas simultáneas (Nc10)</translation>
</message>
<message>
<source>How many private video calls the device may be in together.</source>
<translation>En cuántas videollamadas privadas puede estar el dispositivo a la vez.</translation>
</message>
<message>
<source>Group calls at once (Nc4)</source>
<translation>Llamadas de grupo simultáneas (Nc4)</translation>
</message>
<message>
<source>Transmissions at once (Nc5)</source>
<translation>Transmisiones simultáneas (Nc5)</translation>
</message>
<message>
<source>The users whom this user may call privately when there is no network.</source>
<translation>Los usuarios a los que este usuario puede hacer llamadas privadas cuando no hay red.</translation>
</message>
<message>
<source>Ranks this user against others when receiving video.</source>
<translation>Prioriza a este usuario frente a otros al recibir vídeo.</translation>
</message>
<message>
<source>Simultaneous video streams</source>
<translation>Flujos de vídeo simultáneos</translation>
</message>
<message>
<source>How many streams the user can receive at the same time.</source>
<translation>Cuántos flujos puede recibir el usuario a la vez.</translation>
</message>
<message>
<source>Callers' key management server</source>
<translation>Servidor de gestión de claves de los llamantes</translation>
</message>
<message>
<source>Issues the keys of the callers who have no server of their own. An empty address means the one in the initial configuration.</source>
<translation>Emite las claves de los llamantes que no tienen servidor propio. Si la dirección está vacía, se usa el de la configuración inicial.</translation>
</message>
<message>
<source>Watch through another device</source>
<translation>Ver a través de otro dispositivo</translation>
</message>
<message>
<source>Open another user's camera remotely, with no sign on their device.</source>
<translation>Abrir a distancia la cámara de otro usuario, sin ninguna indicación en su dispositivo.</translation>
</message>
<message>
<source>Let another user watch</source>
<translation>Dejar que otro usuario vea</translation>
</message>
<message>
<source>Open this device's camera to another user, with no sign on this device.</source>
<translation>Abrir la cámara de este dispositivo a otro usuario, sin ninguna indicación en este dispositivo.</translation>
</message>
<message>
<source>Applies to</source>
<translation>Se aplica a</translation>
</message>
<message>
<source>The rule applies to a user who matches any line here.</source>
<translation>La regla se aplica al usuario que coincida con alguna de estas líneas.</translation>
</message>
<message>
<source>Single users</source>
<translation>Usuarios individuales</translation>
</message>
<message>
<source>Users to whom the rule applies.</source>
<translation>Usuarios a los que se aplica la regla.</translation>
</message>
<message>
<source>The identity of one user.</source>
<translation>La identidad de un usuario.</translation>
</message>
<message>
<source>Whole domains</source>
<translation>Dominios completos</translation>
</message>
<message>
<source>Everyone in a domain, or everyone at all, apart from the exceptions.</source>
<translation>Todos los usuarios de un dominio, o todos sin distinción, salvo las excepciones.</translation>
</message>
<message>
<source>Leave it unset to match users of any domain.</source>
<translation>Déjelo sin definir para incluir a usuarios de cualquier dominio.</translation>
</message>
<message>
<source>Exceptions</source>
<translation>Excepciones</translation>
</message>
<message>
<source>Users and domains that are left out.</source>
<translation>Usuarios y dominios que quedan excluidos.</translation>
</message>
<message>
<source>Users of this domain are left out.</source>
<translation>Los usuarios de este dominio quedan excluidos.</translation>
</message>
<message>
<source>This user is left out.</source>
<translation>Este usuario queda excluido.</translation>
</message>
<message>
<source>Valid between</source>
<translation>Periodo de validez</translation>
</message>
<message>
<source>A handset cannot hold dates. It gets the permissions that apply when it is pushed.</source>
<translation>Un terminal no puede guardar fechas. Recibe los permisos vigentes en el momento del envío.</translation>
</message>
<message>
<source>From</source>
<translation>Desde</translation>
</message>
<message>
<source>The start of a period, such as 2030-01-31T08:00:00Z.</source>
<translation>El inicio de un periodo, como 2030-01-31T08:00:00Z.</translation>
</message>
<message>
<source>Until</source>
<translation>Hasta</translation>
</message>
<message>
<source>The end of that period.</source>
<translation>El final de ese periodo.</translation>
</message>
<message>
<source>Polygon</source>
<translation>Polígono</translation>
</message>
<message>
<source>An area that has straight sides.</source>
<translation>Una zona de lados rectos.</translation>
</message>
<message>
<source>Arc</source>
<translation>Arco</translation>
</message>
<message>
<source>An area that is a circle or a sector of a circle.</source>
<translation>Una zona que es un círculo o un sector circular.</translation>
</message>
<message>
<source>Speed</source>
<translation>Velocidad</translation>
</message>
<message>
<source>Counts only while the user moves at a speed in this range.</source>
<translation>Solo cuenta mientras el usuario se mueve a una velocidad dentro de este intervalo.</translation>
</message>
<message>
<source>Lowest speed</source>
<translation>Velocidad mínima</translation>
</message>
<message>
<source>The start of the range.</source>
<translation>El inicio del intervalo.</translation>
</message>
<message>
<source>km/h</source>
<translation>km/h</translation>
</message>
<message>
<source>Highest speed</source>
<translation>Velocidad máxima</translation>
</message>
<message>
<source>The end of the range.</source>
<translation>El final del intervalo.</translation>
</message>
<message>
<source>Direction</source>
<translation>Rumbo</translation>
</message>
<message>
<source>Counts only while the user moves in a direction in this range, clockwise from north.</source>
<translation>Solo cuenta mientras el usuario se mueve con un rumbo dentro de este intervalo, en sentido horario desde el norte.</translation>
</message>
<message>
<source>First direction</source>
<translation>Rumbo inicial</translation>
</message>
<message>
<source>°</source>
<translation>°</translation>
</message>
<message>
<source>Last direction</source>
<translation>Rumbo final</translation>
</message>
<message>
<source>On entering</source>
<translation>Al entrar</translation>
</message>
<message>
<source>Coming into any of these areas counts.</source>
<translation>Cuenta la entrada en cualquiera de estas zonas.</translation>
</message>
<message>
<source>On leaving</source>
<translation>Al salir</translation>
</message>
<message>
<source>Going out of any of these areas counts.</source>
<translation>Cuenta la salida de cualquiera de estas zonas.</translation>
</message>
<message>
<source>Lists of places</source>
<translation>Listas de lugares</translation>
</message>
<message>
<source>One list is enough. The rule needs any of these places, together with any of its aliases.</source>
<translation>Basta con una lista. La regla requiere cualquiera de estos lugares, junto con cualquiera de sus alias.</translation>
</message>
<message>
<source>Lists of aliases</source>
<translation>Listas de alias</translation>
</message>
<message>
<source>One list is enough. The rule needs any of these aliases, together with any of its places.</source>
<translation>Basta con una lista. La regla requiere cualquiera de estos alias, junto con cualquiera de sus lugares.</translation>
</message>
<message>
<source>The rule counts while the user holds one of these.</source>
<translation>La regla cuenta mientras el usuario tenga uno de estos alias.</translation>
</message>
<message>
<source>Rules for joining</source>
<translation>Reglas de afiliación</translation>
</message>
<message>
<source>The device joins the group by itself when any of these is met.</source>
<translation>El dispositivo se afilia al grupo por sí solo cuando se cumple alguna de ellas.</translation>
</message>
<message>
<source>Rules for leaving</source>
<translation>Reglas de desafiliación</translation>
</message>
<message>
<source>The device leaves the group by itself when any of these is met.</source>
<translation>El dispositivo se desafilia del grupo por sí solo cuando se cumple alguna de ellas.</translation>
</message>
<message>
<source>Must stay while a rule is met</source>
<translation>Debe permanecer mientras se cumpla una regla</translation>
</message>
<message>
<source>The user cannot leave the group while a rule for joining it is met.</source>
<translation>El usuario no puede abandonar el grupo mientras se cumpla una de sus reglas de afiliación.</translation>
</message>
<message>
<source>Where to activate</source>
<translation>Asumir el alias</translation>
</message>
<message>
<source>Where the device activates the alias by itself.</source>
<translation>Dónde activa el dispositivo el alias por sí solo.</translation>
</message>
<message>
<source>Where to deactivate</source>
<translation>Dejar el alias</translation>
</message>
<message>
<source>Where the device deactivates the alias by itself.</source>
<translation>Dónde desactiva el dispositivo el alias por sí solo.</translation>
</message>
<message>
<source>Must keep the alias there</source>
<translation>Debe conservar el alias allí</translation>
</message>
<message>
<source>The user cannot give the alias up while in a place that activates it.</source>
<translation>El usuario no puede dejar el alias mientras esté en un lugar que lo activa.</translation>
</message>
<message>
<source>The address at which others reach this user in this service.</source>
<translation>La dirección en la que los demás localizan a este usuario en este servicio.</translation>
</message>
<message>
<source>The user's name, for those who read this profile. The device does not get it.</source>
<translation>El nombre del usuario, para quienes lean este perfil. El dispositivo no lo recibe.</translation>
</message>
<message>
<source>Aliases</source>
<translation>Alias</translation>
</message>
<message>
<source>Other names for the user, such as a call sign.</source>
<translation>Otros nombres del usuario, como un indicativo.</translation>
</message>
<message>
<source>The address of the group, such as sip:dispatch@example.org.</source>
<translation>La dirección del grupo, como sip:dispatch@example.org.</translation>
</message>
<message>
<source>What people see in place of the address.</source>
<translation>Lo que se ve en lugar de la dirección.</translation>
</message>
<message>
<source>The address of the user, such as sip:control@example.org.</source>
<translation>La dirección del usuario, como sip:control@example.org.</translation>
</message>
<message>
<source>Where the device reaches this server, usually starting with https://.</source>
<translation>Dónde accede el dispositivo a este servidor; suele empezar por https://.</translation>
</message>
<message>
<source>Groups joined automatically</source>
<translation>Grupos de afiliación automática</translation>
</message>
<message>
<source>The user joins these at login without choosing them.</source>
<translation>El usuario se une a ellos al iniciar sesión, sin elegirlos.</translation>
</message>
<message>
<source>Users whose group can be changed</source>
<translation>Usuarios cuyo grupo se puede cambiar</translation>
</message>
<message>
<source>This user may remotely change which group these users have selected.</source>
<translation>Este usuario puede cambiar a distancia el grupo que tienen seleccionado estos usuarios.</translation>
</message>
<message>
<source>Which group</source>
<translation>Qué grupo</translation>
</message>
<message>
<source>Whether the group given here is always used (DedicatedGroup), or only when none is selected (UseCurrentlySelectedGroup).</source>
<translation>Si el grupo indicado aquí se usa siempre (DedicatedGroup) o solo cuando no hay ninguno seleccionado (UseCurrentlySelectedGroup).</translation>
</message>
<message>
<source>Which user</source>
<translation>Qué usuario</translation>
</message>
<message>
<source>Whether the user given here is always called (UsePreConfigured), or the caller chooses (LocallyDetermined).</source>
<translation>Si siempre se llama al usuario indicado aquí (UsePreConfigured) o elige quien llama (LocallyDetermined).</translation>
</message>
<message>
<source>Start emergency group calls</source>
<translation>Iniciar llamadas de grupo de emergencia</translation>
</message>
<message>
<source>Without this, the user cannot call a group at emergency priority.</source>
<translation>Sin esto, el usuario no puede llamar a un grupo con prioridad de emergencia.</translation>
</message>
<message>
<source>Start emergency private calls</source>
<translation>Iniciar llamadas privadas de emergencia</translation>
</message>
<message>
<source>Without this, the user cannot call one person at emergency priority.</source>
<translation>Sin esto, el usuario no puede llamar a una persona con prioridad de emergencia.</translation>
</message>
<message>
<source>Start imminent-peril calls</source>
<translation>Iniciar llamadas de peligro inminente</translation>
</message>
<message>
<source>Without this, the user cannot make the priority call that warns a group of danger.</source>
<translation>Sin esto, el usuario no puede hacer la llamada prioritaria que avisa a un grupo de un peligro.</translation>
</message>
<message>
<source>Cancel a group's emergency</source>
<translation>Cancelar la emergencia de un grupo</translation>
</message>
<message>
<source>Return an emergency group call to normal priority.</source>
<translation>Devolver una llamada de grupo de emergencia a la prioridad normal.</translation>
</message>
<message>
<source>Cancel a private call's emergency</source>
<translation>Cancelar la emergencia de una llamada privada</translation>
</message>
<message>
<source>Return an emergency private call to normal priority.</source>
<translation>Devolver una llamada privada de emergencia a la prioridad normal.</translation>
</message>
<message>
<source>Return an imminent-peril call to normal priority.</source>
<translation>Devolver una llamada de peligro inminente a la prioridad normal.</translation>
</message>
<message>
<source>Make private calls</source>
<translation>Hacer llamadas privadas</translation>
</message>
<message>
<source>Call one person from the contact list.</source>
<translation>Llamar a una persona de la lista de contactos.</translation>
</message>
<message>
<source>Call anyone privately</source>
<translation>Hacer llamadas privadas a cualquiera</translation>
</message>
<message>
<source>Private calls are not limited to the contact list.</source>
<translation>Las llamadas privadas no se limitan a la lista de contactos.</translation>
</message>
<message>
<source>Receive private calls</source>
<translation>Recibir llamadas privadas</translation>
</message>
<message>
<source>Without this, the server rejects private calls to this user.</source>
<translation>Sin esto, el servidor rechaza las llamadas privadas a este usuario.</translation>
</message>
<message>
<source>Make calls that ring</source>
<translation>Hacer llamadas con timbre</translation>
</message>
<message>
<source>The private call starts when the other person accepts it.</source>
<translation>La llamada privada empieza cuando la otra persona la acepta.</translation>
</message>
<message>
<source>Make calls that connect at once</source>
<translation>Hacer llamadas de conexión inmediata</translation>
</message>
<message>
<source>The private call starts without the other person having to accept it.</source>
<translation>La llamada privada empieza sin que la otra persona tenga que aceptarla.</translation>
</message>
<message>
<source>Force an automatic answer</source>
<translation>Forzar la respuesta automática</translation>
</message>
<message>
<source>Connect a private call even if the other device is set to ring.</source>
<translation>Conectar una llamada privada aunque el otro dispositivo esté configurado para sonar.</translation>
</message>
<message>
<source>Withhold why a call failed</source>
<translation>Ocultar por qué falló una llamada</translation>
</message>
<message>
<source>Keep the reason for a failed private call from the caller.</source>
<translation>No revelar al llamante el motivo del fallo de una llamada privada.</translation>
</message>
<message>
<source>Encrypt private calls</source>
<translation>Cifrar las llamadas privadas</translation>
</message>
<message>
<source>Protect the media against eavesdropping and tampering, with or without a network.</source>
<translation>Proteger los medios contra escuchas y manipulaciones, con red o sin ella.</translation>
</message>
<message>
<source>Check who can take a call</source>
<translation>Consultar quién puede atender una llamada</translation>
</message>
<message>
<source>Ask whether another user is available for a private call.</source>
<translation>Consultar si otro usuario está disponible para una llamada privada.</translation>
</message>
<message>
<source>Raise an off-network call to emergency</source>
<translation>Elevar una llamada fuera de red a emergencia</translation>
</message>
<message>
<source>Give a running direct-mode group call emergency priority.</source>
<translation>Dar prioridad de emergencia a una llamada de grupo en curso en modo directo.</translation>
</message>
<message>
<source>Cut off a transmission</source>
<translation>Cortar una transmisión</translation>
</message>
<message>
<source>Take the permission to transmit away from another participant.</source>
<translation>Retirar a otro participante el permiso para transmitir.</translation>
</message>
<message>
<source>See others' functional aliases</source>
<translation>Ver los alias funcionales de otros</translation>
</message>
<message>
<source>Ask which functional aliases another user holds.</source>
<translation>Consultar qué alias funcionales tiene otro usuario.</translation>
</message>
<message>
<source>Take over a functional alias</source>
<translation>Tomar el alias funcional de otro</translation>
</message>
<message>
<source>Take on an alias that another user holds, who then loses it.</source>
<translation>Asumir un alias que tiene otro usuario, que entonces lo pierde.</translation>
</message>
<message>
<source>Tie an alias to a group</source>
<translation>Vincular un alias a un grupo</translation>
</message>
<message>
<source>Choose which functional alias the user appears under in a group.</source>
<translation>Elegir con qué alias funcional aparece el usuario en un grupo.</translation>
</message>
<message>
<source>Send ad hoc emergency alerts</source>
<translation>Enviar alertas de emergencia ad hoc</translation>
</message>
<message>
<source>Raise the alarm to users who are picked at that moment, such as those nearby.</source>
<translation>Dar la alarma a usuarios elegidos en ese momento, como los que están cerca.</translation>
</message>
<message>
<source>Cancel ad hoc emergency alerts</source>
<translation>Cancelar alertas de emergencia ad hoc</translation>
</message>
<message>
<source>Clear such an alert after it has been raised.</source>
<translation>Anular una de esas alertas después de emitida.</translation>
</message>
<message>
<source>See who got an ad hoc alert</source>
<translation>Ver quién recibió una alerta ad hoc</translation>
</message>
<message>
<source>Receive the list of the users whom the alert reached.</source>
<translation>Recibir la lista de los usuarios a los que llegó la alerta.</translation>
</message>
<message>
<source>Call those who got an ad hoc alert</source>
<translation>Llamar a los receptores de una alerta ad hoc</translation>
</message>
<message>
<source>Start a group call with the users whom the alert reached.</source>
<translation>Iniciar una llamada de grupo con los usuarios a los que llegó la alerta.</translation>
</message>
<message>
<source>Start ad hoc group calls</source>
<translation>Iniciar llamadas de grupo ad hoc</translation>
</message>
<message>
<source>Call several users at once who have no group together.</source>
<translation>Llamar a la vez a varios usuarios que no tienen un grupo en común.</translation>
</message>
<message>
<source>Take part in ad hoc group calls</source>
<translation>Participar en llamadas de grupo ad hoc</translation>
</message>
<message>
<source>Without this, the user is left out of such calls.</source>
<translation>Sin esto, el usuario queda fuera de esas llamadas.</translation>
</message>
<message>
<source>Start ad hoc emergency calls</source>
<translation>Iniciar llamadas de emergencia ad hoc</translation>
</message>
<message>
<source>Start an ad hoc group call at emergency priority.</source>
<translation>Iniciar una llamada de grupo ad hoc con prioridad de emergencia.</translation>
</message>
<message>
<source>Start ad hoc imminent-peril calls</source>
<translation>Iniciar llamadas de peligro inminente ad hoc</translation>
</message>
<message>
<source>Start an ad hoc group call that warns of danger.</source>
<translation>Iniciar una llamada de grupo ad hoc que avisa de un peligro.</translation>
</message>
<message>
<source>See who is in an ad hoc call</source>
<translation>Ver quién está en una llamada ad hoc</translation>
</message>
<message>
<source>Receive the list of the call's participants.</source>
<translation>Recibir la lista de participantes de la llamada.</translation>
</message>
<message>
<source>Change who is in an ad hoc call</source>
<translation>Cambiar quién está en una llamada ad hoc</translation>
</message>
<message>
<source>Add users to a running call, or remove them.</source>
<translation>Añadir usuarios a una llamada en curso, o quitarlos.</translation>
</message>
<message>
<source>The domain name of the organisation that these settings are for.</source>
<translation>El nombre de dominio de la organización a la que se destinan estos ajustes.</translation>
</message>
<message>
<source>Shortest alias (N3)</source>
<translation>Longitud mínima de alias (N3)</translation>
</message>
<message>
<source>An administrator may not give a user a name shorter than this.</source>
<translation>Un administrador no puede dar a un usuario un nombre más corto.</translation>
</message>
<message>
<source>characters</source>
<translation>caracteres</translation>
</message>
<message>
<source>Broadcast groups</source>
<translation>Grupos de difusión</translation>
</message>
<message>
<source>One-way calls that reach many groups or users at once.</source>
<translation>Llamadas unidireccionales que llegan a muchos grupos o usuarios a la vez.</translation>
</message>
<message>
<source>Levels of groups</source>
<translation>Niveles de grupos</translation>
</message>
<message>
<source>How many tiers a broadcast to groups can have, such as station, district and region.</source>
<translation>Cuántos niveles puede tener una difusión a grupos, como parque, distrito y región.</translation>
</message>
<message>
<source>Levels of users</source>
<translation>Niveles de usuarios</translation>
</message>
<message>
<source>How many tiers a broadcast to users can have.</source>
<translation>Cuántos niveles puede tener una difusión a usuarios.</translation>
</message>
<message>
<source>Encrypt signalling</source>
<translation>Cifrar la señalización</translation>
</message>
<message>
<source>Hides identities and other sensitive details in the messages between radio and server.</source>
<translation>Oculta las identidades y otros datos sensibles en los mensajes entre radio y servidor.</translation>
</message>
<message>
<source>Sign signalling</source>
<translation>Firmar la señalización</translation>
</message>
<message>
<source>Lets radio and server notice a message that was altered on the way.</source>
<translation>Permite que radio y servidor detecten un mensaje alterado por el camino.</translation>
</message>
<message>
<source>Protect signalling</source>
<translation>Proteger la señalización</translation>
</message>
<message>
<source>Secures the set-up messages that one server passes to another.</source>
<translation>Protege los mensajes de establecimiento que un servidor pasa a otro.</translation>
</message>
<message>
<source>Priority scheme</source>
<translation>Esquema de prioridad</translation>
</message>
<message>
<source>With mcpttp a call may displace a lower one; with mcpttq it queues ahead of it.</source>
<translation>Con mcpttp, una llamada puede desalojar a otra de menor prioridad; con mcpttq, se pone delante de ella en la cola.</translation>
</message>
<message>
<source>Priority level</source>
<translation>Nivel de prioridad</translation>
</message>
<message>
<source>A higher level wins when the network is busy. Agree it with the network operator.</source>
<translation>Con la red saturada prevalece el nivel más alto. Acuérdelo con el operador de la red.</translation>
</message>
<message>
<source>The address at which whoever holds the duty is reached.</source>
<translation>La dirección en la que se localiza a quien ejerce la función.</translation>
</message>
<message>
<source>Holders at once</source>
<translation>Titulares simultáneos</translation>
</message>
<message>
<source>How many users may hold this alias at the same time.</source>
<translation>Cuántos usuarios pueden tener este alias a la vez.</translation>
</message>
<message>
<source>Allow takeover</source>
<translation>Permitir el relevo</translation>
</message>
<message>
<source>Another user may take the alias from someone who holds it.</source>
<translation>Otro usuario puede quitarle el alias a quien lo tiene.</translation>
</message>
<message>
<source>Permitted users</source>
<translation>Usuarios autorizados</translation>
</message>
<message>
<source>The users who may take on this alias.</source>
<translation>Los usuarios que pueden asumir este alias.</translation>
</message>
<message>
<source>Display name</source>
<translation>Nombre visible</translation>
</message>
<message>
<source>The name that is shown in place of the identity.</source>
<translation>El nombre que se muestra en lugar de la identidad.</translation>
</message>
<message>
<source>Allow ad hoc group calls</source>
<translation>Permitir llamadas de grupo ad hoc</translation>
</message>
<message>
<source>Users may call several others at once who have no group together.</source>
<translation>Los usuarios pueden llamar a la vez a varios otros sin tener un grupo en común.</translation>
</message>
<message>
<source>An ad hoc group call ends after this much silence.</source>
<translation>Una llamada de grupo ad hoc termina tras este tiempo de silencio.</translation>
</message>
<message>
<source>The time limit for an ad hoc group call.</source>
<translation>El tiempo límite de una llamada de grupo ad hoc.</translation>
</message>
<message>
<source>Private emergency timeout</source>
<translation>Tiempo límite de emergencia privada</translation>
</message>
<message>
<source>After this time an emergency private call loses its emergency status.</source>
<translation>Tras este tiempo, una llamada privada de emergencia pierde su estado de emergencia.</translation>
</message>
<message>
<source>Group emergency time limit</source>
<translation>Tiempo límite de emergencia de grupo</translation>
</message>
<message>
<source>How long an emergency call on a group may last.</source>
<translation>Cuánto puede durar una llamada de emergencia en un grupo.</translation>
</message>
<message>
<source>A private call ends after this much silence.</source>
<translation>Una llamada privada termina tras este tiempo de silencio.</translation>
</message>
<message>
<source>Longest push-to-talk call</source>
<translation>Duración máxima de llamada PTT</translation>
</message>
<message>
<source>The time limit for a private call in which the users take turns to talk.</source>
<translation>El límite de tiempo de una llamada privada en la que los usuarios hablan por turnos.</translation>
</message>
<message>
<source>Longest transmission</source>
<translation>Duración máxima de transmisión</translation>
</message>
<message>
<source>How long a user may talk in one go, in a group or private call.</source>
<translation>Cuánto tiempo seguido puede hablar un usuario, en una llamada de grupo o privada.</translation>
</message>
<message>
<source>Warning before cut-off</source>
<translation>Aviso antes del corte</translation>
</message>
<message>
<source>How long before that limit the talker is warned.</source>
<translation>Con cuánta antelación a ese límite se avisa al hablante.</translation>
</message>
<message>
<source>Single devices</source>
<translation>Dispositivos individuales</translation>
</message>
<message>
<source>The instance ID of each device, such as urn:gsma:imei:35209900-176148-0.</source>
<translation>El ID de instancia de cada dispositivo, como urn:gsma:imei:35209900-176148-0.</translation>
</message>
<message>
<source>Devices by model</source>
<translation>Dispositivos por modelo</translation>
</message>
<message>
<source>With no serial number or range, every device of the model is included.</source>
<translation>Sin número de serie ni rango, se incluyen todos los dispositivos del modelo.</translation>
</message>
<message>
<source>Model code (TAC)</source>
<translation>Código de modelo (TAC)</translation>
</message>
<message>
<source>The start of the IMEI, which is the same for all devices of a model.</source>
<translation>El comienzo del IMEI, que es igual en todos los dispositivos de un modelo.</translation>
</message>
<message>
<source>Serial numbers</source>
<translation>Números de serie</translation>
</message>
<message>
<source>The part of the IMEI between the model code and the last digit.</source>
<translation>La parte del IMEI entre el código de modelo y el último dígito.</translation>
</message>
<message>
<source>Serial number ranges</source>
<translation>Rangos de números de serie</translation>
</message>
<message>
<source>Runs of consecutive devices, such as one delivery.</source>
<translation>Series de dispositivos consecutivos, como los de un mismo lote.</translation>
</message>
<message>
<source>First serial number</source>
<translation>Primer número de serie</translation>
</message>
<message>
<source>The device with this number is included.</source>
<translation>Se incluye el dispositivo con este número.</translation>
</message>
<message>
<source>Last serial number</source>
<translation>Último número de serie</translation>
</message>
<message>
<source>Prefer IPv6</source>
<translation>Preferir IPv6</translation>
</message>
<message>
<source>A device that has both kinds of address uses IPv6 if this is on, and IPv4 if it is off.</source>
<translation>Un dispositivo con ambos tipos de dirección usa IPv6 si esto está activado, e IPv4 si no.</translation>
</message>
<message>
<source>Act as a relay</source>
<translation>Actuar como retransmisor</translation>
</message>
<message>
<source>The device may link nearby devices that have no coverage to the network.</source>
<translation>El dispositivo puede enlazar con la red a dispositivos cercanos sin cobertura.</translation>
</message>
<message>
<source>a host name or a URL</source>
<translation>un nombre de host o una URL</translation>
</message>
<message>
<source>MCData service configuration</source>
<translation>Configuración del servicio MCData</translation>
</message>
<message>
<source>6 hexadecimal digits</source>
<translation>6 dígitos hexadecimales</translation>
</message>
<message>
<source>MCData UE configuration</source>
<translation>Configuración del UE para MCData</translation>
</message>
<message>
<source>12 hexadecimal digits</source>
<translation>12 dígitos hexadecimales</translation>
</message>
<message>
<source>the user's on-network groups</source>
<translation>los grupos en red del usuario</translation>
</message>
<message>
<source>an IPv4 address or network, such as 192.0.2.0/24</source>
<translation>una dirección o red IPv4, como 192.0.2.0/24</translation>
</message>
<message>
<source>an IPv6 address or network, such as 2001:db8::/32</source>
<translation>una dirección o red IPv6, como 2001:db8::/32</translation>
</message>
<message>
<source>MCData user profile</source>
<translation>Perfil de usuario MCData</translation>
</message>
<message>
<source>The lowest number goes first, so emergencies would rank below normal calls</source>
<translation>El número más bajo va primero, así que las emergencias quedarían por detrás de las llamadas normales</translation>
</message>
<message>
<source>MCPTT service configuration</source>
<translation>Configuración del servicio MCPTT</translation>
</message>
<message>
<source>MCPTT UE configuration</source>
<translation>Configuración del UE para MCPTT</translation>
</message>
<message>
<source>MCPTT user profile</source>
<translation>Perfil de usuario MCPTT</translation>
</message>
<message>
<source>an SDP encoding name without a clock rate, such as AMR-WB</source>
<translation>un nombre de codificación SDP sin frecuencia de reloj, como AMR-WB</translation>
</message>
<message>
<source>an IPv4 address from 224.0.0.0 to 239.255.255.255, or an IPv6 address in ff00::/8</source>
<translation>una dirección IPv4 entre 224.0.0.0 y 239.255.255.255, o una dirección IPv6 de ff00::/8</translation>
</message>
<message>
<source>IPv6 in lower case, with no leading zeros, and with :: for a run of zeros</source>
<translation>IPv6 en minúsculas, sin ceros iniciales y con :: para una serie de ceros</translation>
</message>
<message>
<source>an IPv4 address, since the group's IP version is IPv4</source>
<translation>una dirección IPv4, ya que la versión de IP del grupo es IPv4</translation>
</message>
<message>
<source>an IPv6 address, since the group's IP version is IPv6</source>
<translation>una dirección IPv6, ya que la versión de IP del grupo es IPv6</translation>
</message>
<message>
<source>hexadecimal 15 to 1A, 37 to 3D or 5A to 5D (PQI 21 to 26, 55 to 61 or 90 to 93)</source>
<translation>un valor hexadecimal de 15 a 1A, de 37 a 3D o de 5A a 5D (PQI de 21 a 26, de 55 a 61 o de 90 a 93)</translation>
</message>
<message>
<source>a list of sizes in pixels, such as 1280x720,640x480</source>
<translation>una lista de tamaños en píxeles, como 1280x720,640x480</translation>
</message>
<message>
<source>a list of numbers, such as 30,15</source>
<translation>una lista de números, como 30,15</translation>
</message>
<message>
<source>MCS group</source>
<translation>Grupo MCS</translation>
</message>
<message>
<source>5 or 6 digits: the country code, then the network code</source>
<translation>5 o 6 dígitos: el código del país seguido del código de red</translation>
</message>
<message>
<source>an access point name: letters, digits and hyphens, in parts joined by dots, and 99 characters at most</source>
<translation>un nombre de punto de acceso: letras, dígitos y guiones, en partes unidas por puntos, con 99 caracteres como máximo</translation>
</message>
<message>
<source>a slice type from 0 to 255, then a colon and the slice differentiator if there is one, such as 1:00002A</source>
<translation>un tipo de segmento de 0 a 255, seguido de dos puntos y del diferenciador de segmento si lo hay, como 1:00002A</translation>
</message>
<message>
<source>UE initial configuration</source>
<translation>Configuración inicial del UE</translation>
</message>
<message>
<source>MCVideo service configuration</source>
<translation>Configuración del servicio MCVideo</translation>
</message>
<message>
<source>MCVideo UE configuration</source>
<translation>Configuración del UE para MCVideo</translation>
</message>
<message>
<source>Normal, since the MO cannot hold an encrypted coordinate</source>
<translation>Normal, ya que el MO no admite una coordenada cifrada</translation>
</message>
<message>
<source>a number that is not encrypted</source>
<translation>un número sin cifrar</translation>
</message>
<message>
<source>MCVideo user profile</source>
<translation>Perfil de usuario MCVideo</translation>
</message>
<message>
<source>urn:gsma:imei: and then 8, 6 and 1 digits joined by hyphens, or urn:uuid: and then a UUID</source>
<translation>urn:gsma:imei: seguido de 8, 6 y 1 dígitos unidos por guiones, o urn:uuid: seguido de un UUID</translation>
</message>
<message>
<source>8 digits</source>
<translation>8 dígitos</translation>
</message>
<message>
<source>6 digits</source>
<translation>6 dígitos</translation>
</message>
<message>
<source>It says whose document this is. The MO has no leaf for it.</source>
<translation>Indica de quién es este documento. El MO no tiene ninguna hoja para ello.</translation>
</message>
<message>
<source>TS 24.484 gives these on-network settings no MO leaf. They are for the server, and for a UE that fetches the document online.</source>
<translation>TS 24.484 no asigna ninguna hoja del MO a estos ajustes en red. Son para el servidor y para un UE que descargue el documento en línea.</translation>
</message>
<message>
<source>Says whose document this is; the MO has no leaf for it</source>
<translation>Indica de quién es este documento; el MO no tiene ninguna hoja para ello</translation>
</message>
<message>
<source>Says where the document is filed on a server; the MO has no leaf for it</source>
<translation>Indica dónde se guarda el documento en un servidor; el MO no tiene ninguna hoja para ello</translation>
</message>
<message>
<source>Says which UE a server made this copy for; the MO has no leaf for it</source>
<translation>Indica para qué UE hizo un servidor esta copia; el MO no tiene ninguna hoja para ello</translation>
</message>
<message>
<source>Chooses the UEs that get the document; the standard keeps it from the UE</source>
<translation>Selecciona los UE que reciben el documento; según la norma, no se envía al UE</translation>
</message>
<message>
<source>Room for later releases, which the schema requires even when it is empty</source>
<translation>Espacio para versiones posteriores, que el esquema exige aunque esté vacío</translation>
</message>
<message>
<source>It only tells elements apart.</source>
<translation>Solo sirve para distinguir elementos.</translation>
</message>
<message>
<source>The MO does not say which language a text is in.</source>
<translation>El MO no indica en qué idioma está un texto.</translation>
</message>
<message>
<source>The ID has 48 bits and an int holds 32, so it stays in hexadecimal digits.</source>
<translation>El ID tiene 48 bits y un int admite 32, así que se mantiene en dígitos hexadecimales.</translation>
</message>
<message>
<source>It says whose profile this is. Clause 10.3.2.7 keeps it out of the MO.</source>
<translation>Indica de quién es este perfil. La cláusula 10.3.2.7 lo excluye del MO.</translation>
</message>
<message>
<source>It only tells elements apart. Clause 10.3.2.7 keeps it out of the MO.</source>
<translation>Solo sirve para distinguir elementos. La cláusula 10.3.2.7 lo excluye del MO.</translation>
</message>
<message>
<source>The MO has no leaf for the target of an emergency or imminent-peril communication.</source>
<translation>El MO no tiene ninguna hoja para el destino de una comunicación de emergencia o de peligro inminente.</translation>
</message>
<message>
<source>The MO takes the target of a group alert from GroupEmergencyAlert.</source>
<translation>El MO toma el destino de una alerta de grupo de GroupEmergencyAlert.</translation>
</message>
<message>
<source>It has a meaning only on the target of an emergency call or alert.</source>
<translation>Solo tiene sentido en el destino de una llamada o alerta de emergencia.</translation>
</message>
<message>
<source>The MO has no leaf for the user's own name.</source>
<translation>El MO no tiene ninguna hoja para el nombre del propio usuario.</translation>
</message>
<message>
<source>The MO has no leaf for a server's name.</source>
<translation>El MO no tiene ninguna hoja para el nombre de un servidor.</translation>
</message>
<message>
<source>It only tells rules apart.</source>
<translation>Solo sirve para distinguir reglas.</translation>
</message>
<message>
<source>They decide which rules apply. The MO holds only the resulting permissions.</source>
<translation>Deciden qué reglas se aplican. El MO solo contiene los permisos resultantes.</translation>
</message>
<message>
<source>User profiles define no transformations.</source>
<translation>Los perfiles de usuario no definen transformaciones.</translation>
</message>
<message>
<source>Clause 10.3.2.7 keeps this permission out of the MO.</source>
<translation>La cláusula 10.3.2.7 excluye este permiso del MO.</translation>
</message>
<message>
<source>The MO has no leaf for this permission.</source>
<translation>El MO no tiene ninguna hoja para este permiso.</translation>
</message>
<message>
<source>The MO has no leaf for this limit.</source>
<translation>El MO no tiene ninguna hoja para este límite.</translation>
</message>
<message>
<source>The MO has no leaf for the user's priority.</source>
<translation>El MO no tiene ninguna hoja para la prioridad del usuario.</translation>
</message>
<message>
<source>The MO has no leaves for partner systems.</source>
<translation>El MO no tiene hojas para los sistemas asociados.</translation>
</message>
<message>
<source>The MO holds only the ID and the key server of a user who may make contact.</source>
<translation>El MO solo contiene el ID y el servidor de claves de un usuario que puede contactar.</translation>
</message>
<message>
<source>The MO has no leaf for the name of an alias in a rule.</source>
<translation>El MO no tiene ninguna hoja para el nombre de un alias en una regla.</translation>
</message>
<message>
<source>Clause 8.4.2.6 says to ignore it off the network.</source>
<translation>La cláusula 8.4.2.6 indica que se ignore fuera de red.</translation>
</message>
<message>
<source>The value is a group URI, which an int cannot hold.</source>
<translation>El valor es un URI de grupo, que un int no puede contener.</translation>
</message>
<message>
<source>It says whose profile this is. Clause 8.3.2.7 keeps it out of the MO.</source>
<translation>Indica de quién es este perfil. La cláusula 8.3.2.7 lo excluye del MO.</translation>
</message>
<message>
<source>It only tells elements apart. Clause 8.3.2.7 keeps it out of the MO.</source>
<translation>Solo sirve para distinguir elementos. La cláusula 8.3.2.7 lo excluye del MO.</translation>
</message>
<message>
<source>A group has no meaning as the target of a private call. It belongs under MCPTT-group-call.</source>
<translation>Un grupo no tiene sentido como destino de una llamada privada. Debe ir en MCPTT-group-call.</translation>
</message>
<message>
<source>A user has no meaning as the target of a group call. It belongs under PrivateCall.</source>
<translation>Un usuario no tiene sentido como destino de una llamada de grupo. Debe ir en PrivateCall.</translation>
</message>
<message>
<source>Clause 8.3.2.7 keeps this permission out of the MO.</source>
<translation>La cláusula 8.3.2.7 excluye este permiso del MO.</translation>
</message>
<message>
<source>The MCPTT server applies this limit, and clause 8.3.2.7 names no leaf for it.</source>
<translation>El servidor MCPTT aplica este límite, y la cláusula 8.3.2.7 no le asigna ninguna hoja.</translation>
</message>
<message>
<source>The MCPTT server transfers and forwards calls. Clause 8.3.2.7 keeps this out of the MO.</source>
<translation>El servidor MCPTT es el que transfiere y desvía las llamadas. La cláusula 8.3.2.7 excluye esto del MO.</translation>
</message>
<message>
<source>The MO has no node for partner systems.</source>
<translation>El MO no tiene ningún nodo para los sistemas asociados.</translation>
</message>
<message>
<source>The list applies only on the network, where a ProSe ID has no meaning.</source>
<translation>La lista solo se aplica en red, donde un ID ProSe no tiene sentido.</translation>
</message>
<message>
<source>The MO has no leaf for a name in this list.</source>
<translation>El MO no tiene ninguna hoja para un nombre de esta lista.</translation>
</message>
<message>
<source>Only tells the rules apart.</source>
<translation>Solo sirve para distinguir las reglas.</translation>
</message>
<message>
<source>Decides whose permissions a rule sets. The UE gets the outcome.</source>
<translation>Decide de quién son los permisos que establece una regla. El UE recibe el resultado.</translation>
</message>
<message>
<source>TS 24.481 defines no transformations.</source>
<translation>TS 24.481 no define transformaciones.</translation>
</message>
<message>
<source>The MO holds a name without its language.</source>
<translation>El MO contiene el nombre sin su idioma.</translation>
</message>
<message>
<source>The standard gives this node the format of a leaf, although it has a child.</source>
<translation>La norma da a este nodo el formato de una hoja, aunque tiene un hijo.</translation>
</message>
<message>
<source>The MO has no list of slices for each mobile network, only one for all of them.</source>
<translation>El MO no tiene una lista de segmentos para cada red móvil, sino una sola para todas.</translation>
</message>
<message>
<source>The standard puts Credentials below SNSSAI, which is a leaf and can have no children.</source>
<translation>La norma coloca Credentials bajo SNSSAI, que es una hoja y no puede tener hijos.</translation>
</message>
<message>
<source>The MO no longer has this leaf. The device takes the hang time of the group, or that of private calls, instead.</source>
<translation>El MO ya no tiene esta hoja. En su lugar, el dispositivo usa el tiempo de inactividad del grupo o el de las llamadas privadas.</translation>
</message>
<message>
<source>It says whose profile this is. Clause 9.3.2.7 keeps it out of the MO.</source>
<translation>Indica de quién es este perfil. La cláusula 9.3.2.7 lo excluye del MO.</translation>
</message>
<message>
<source>It only tells elements apart. Clause 9.3.2.7 keeps it out of the MO.</source>
<translation>Solo sirve para distinguir elementos. La cláusula 9.3.2.7 lo excluye del MO.</translation>
</message>
<message>
<source>A group has no meaning as the target of a private call. It belongs under MCVideo-group-call.</source>
<translation>Un grupo no tiene sentido como destino de una llamada privada. Debe ir en MCVideo-group-call.</translation>
</message>
<message>
<source>Clause 9.3.2.7 keeps this permission out of the MO.</source>
<translation>La cláusula 9.3.2.7 excluye este permiso del MO.</translation>
</message>
<message>
<source>Clause 9.3.2.1 lists this permission, but 9.3.2.7 names no leaf for it.</source>
<translation>La cláusula 9.3.2.1 incluye este permiso, pero la 9.3.2.7 no le asigna ninguna hoja.</translation>
</message>
<message>
<source>Only clause 9.3.2.6 speaks of it, and no leaf is named for it.</source>
<translation>Solo lo menciona la cláusula 9.3.2.6, y no se le asigna ninguna hoja.</translation>
</message>
<message>
<source>The MO holds only coordinates that are not encrypted.</source>
<translation>El MO solo contiene coordenadas sin cifrar.</translation>
</message>
<message>
<source>The MO has no leaf for the height of a point.</source>
<translation>El MO no tiene ninguna hoja para la altitud de un punto.</translation>
</message>
<message>
<source>For handsets built to Release 14</source>
<translation>Para terminales conformes a la Release 14</translation>
</message>
<message>
<source>The device ID %1 is no IMEI, and no factory account has it. Register the handset's account with Push &gt; Account and QR code &gt; It came with an account</source>
<translation>El ID de dispositivo %1 no es un IMEI, y ninguna cuenta de fábrica lo tiene. Registre la cuenta del terminal con Enviar &gt; Cuenta y código QR &gt; Vino con una cuenta</translation>
</message>
<message>
<source>The handset does not tell its IMEI. Connect it by another link</source>
<translation>El terminal no comunica su IMEI. Conéctelo por otro enlace</translation>
</message>
<message>
<source>The signer is not trusted yet. Ask the administrator for their key, which they find in Workspace &gt; Keys and accounts. If it is the same, add it in File &gt; Trusted signers: %1</source>
<translation>El firmante aún no es de confianza. Pida al administrador su clave, que encontrará en Espacio de trabajo &gt; Claves y cuentas. Si es la misma, añádala en Archivo &gt; Firmantes de confianza: %1</translation>
</message>
<message>
<source>Give the server's XCAP root URI as the CMS address</source>
<translation>Indique el URI raíz XCAP del servidor como dirección del CMS</translation>
</message>
<message>
<source>%1 has no TLS. Use https, or tick "Without TLS"</source>
<translation>%1 no tiene TLS. Use https o marque «Sin TLS»</translation>
</message>
<message>
<source>This is not a workspace: it has no workspace.toml. Open another folder, or make one with File &gt; Set up a new service</source>
<translation>Esto no es un espacio de trabajo: no tiene workspace.toml. Abra otra carpeta, o cree uno con Archivo &gt; Configurar un servicio nuevo</translation>
</message>
<message>
<source>needs workspace format 2. Take it out, choose Workspace &gt; Upgrade the workspace, and put it back</source>
<translation>necesita el formato 2 del espacio de trabajo. Quítelo, elija Espacio de trabajo &gt; Actualizar el espacio de trabajo y vuelva a ponerlo</translation>
</message>
<message>
<source>[handsets] takes effect only in workspace format 2, after Workspace &gt; Upgrade the workspace</source>
<translation>[handsets] solo tiene efecto en el formato 2 del espacio de trabajo, tras Espacio de trabajo &gt; Actualizar el espacio de trabajo</translation>
</message>
<message>
<source>Cannot listen on %1 (%2). The address must be one of this computer's; if the port is in use, stop the other program</source>
<translation>No se puede escuchar en %1 (%2). La dirección debe ser una de este equipo; si el puerto está en uso, detenga el otro programa</translation>
</message>
<message>
<source>IMEI %1 has no snapshot %2. Choose a session on the History tab of the Push page</source>
<translation>El IMEI %1 no tiene la instantánea %2. Elija una sesión en la pestaña Historial de la página Enviar</translation>
</message>
<message>
<source>The keys on this computer have been retired. Restore the newest backup with Workspace &gt; Keys and accounts &gt; Restore the keys</source>
<translation>Las claves de este equipo se han retirado. Restaure la copia de seguridad más reciente con Espacio de trabajo &gt; Claves y cuentas &gt; Restaurar las claves</translation>
</message>
<message>
<source>The bundle holds no certificate for TLS. Ask the administrator for one with accounts for an https URL, or tick "Without TLS"</source>
<translation>El paquete no contiene ningún certificado para TLS. Pida al administrador uno con cuentas para una URL https, o marque «Sin TLS»</translation>
</message>
<message>
<source>The CA can now also vouch for %1. A handset that calls there needs the CA certificate again, from Push &gt; Account and QR code &gt; Save as a file</source>
<translation>Ahora la CA también puede certificar %1. Un terminal que llame allí necesita de nuevo el certificado de CA, de Enviar &gt; Cuenta y código QR &gt; Guardar como archivo</translation>
</message>
<message>
<source>The keys are damaged. Put a backup in their place with Workspace &gt; Keys and accounts &gt; Restore the keys</source>
<translation>Las claves están dañadas. Sustitúyalas por una copia de seguridad con Espacio de trabajo &gt; Claves y cuentas &gt; Restaurar las claves</translation>
</message>
<message>
<source>%1 holds a placeholder, which only a handset's row in the fleet can fill</source>
<translation>%1 contiene un marcador de posición, que solo puede rellenarse con la fila de un terminal de la flota</translation>
</message>
<message>
<source>This is not a signer's key. The administrator finds it in Workspace &gt; Keys and accounts</source>
<translation>Esto no es la clave de un firmante. El administrador la encuentra en Espacio de trabajo &gt; Claves y cuentas</translation>
</message>
<message>
<source>%1 is not a leaf of %2</source>
<translation>%1 no es una hoja de %2</translation>
</message>
<message>
<source>More handsets have such a fault here, each with a value of its own. Select a person on the page People and handsets to see theirs</source>
<translation>Más terminales tienen aquí un fallo así, cada uno con su propio valor. Seleccione a una persona en la página Personas y terminales para ver el suyo</translation>
</message>
<message>
<source>There is no such token. Workspace &gt; Tokens lists them</source>
<translation>Ese token no existe. Espacio de trabajo &gt; Tokens los muestra</translation>
</message>
<message>
<source>IMEI %1 is not in the fleet. Add %1 with People and handsets &gt; Add a person</source>
<translation>El IMEI %1 no está en la flota. Añada %1 con Personas y terminales &gt; Añadir persona</translation>
</message>
<message>
<source>With their role this person loses their own profiles, and the groups and the emergency group in them. Give these again on the Talk groups page</source>
<translation>Con su rol, esta persona pierde sus perfiles propios y los grupos y el grupo de emergencia que contienen. Asígnelos de nuevo en la página Grupos</translation>
</message>
<message>
<source>The sheets %1 all list handsets, and those of a sheet that is left out would be removed. Choose which sheets to read</source>
<translation>Las hojas de cálculo %1 contienen terminales, y se eliminarían los de la que se omita. Elija cuáles leer</translation>
</message>
<message>
<source>%1 handset(s) were last seen with an old account: %2. Whoever has that can still configure them, and without the old key you cannot replace it in a push. Install a new account in each by hand. Or take the old key back from an older backup with Workspace &gt; Keys and accounts &gt; Restore the keys, tick "Restore all the same", and push</source>
<translation>%1 terminal(es) se vieron por última vez con una cuenta antigua: %2. Quien la tenga aún puede configurarlos, y sin la clave antigua no puede sustituirla en un envío. Instale a mano una cuenta nueva en cada uno. O recupere la clave antigua de una copia de seguridad anterior con Espacio de trabajo &gt; Claves y cuentas &gt; Restaurar las claves, marque «Restaurar de todos modos» y haga un envío</translation>
</message>
<message>
<source>If that is lost, For all &gt; New accounts for all handsets retires the missing key</source>
<translation>Si se ha perdido, Para todos &gt; Nuevas cuentas para todos los terminales retira la clave que falta</translation>
</message>
<message>
<source>%1 handset(s) have a factory account, which stays as it is: %2. Select each in Workspace &gt; Keys and accounts, and choose "New account"</source>
<translation>%1 terminal(es) tienen una cuenta de fábrica, que queda como está: %2. Seleccione cada uno en Espacio de trabajo &gt; Claves y cuentas y elija «Nueva cuenta»</translation>
</message>
<message>
<source>%1 has the role %2. Choose which role its people become</source>
<translation>%1 tiene el rol %2. Elija qué rol reciben quienes lo tienen</translation>
</message>
<message>
<source>Several groups are called %1. Name one by its ID</source>
<translation>Varios grupos se llaman %1. Indique uno por su ID</translation>
</message>
<message>
<source>There is no group %1. The Talk groups page shows them</source>
<translation>No existe el grupo %1. La página Grupos los muestra</translation>
</message>
<message>
<source>In workspace format 1 a group's members cannot come from the fleet. Choose Workspace &gt; Upgrade the workspace first</source>
<translation>En el formato 1 del espacio de trabajo, los miembros de un grupo no pueden venir de la flota. Elija primero Espacio de trabajo &gt; Actualizar el espacio de trabajo</translation>
</message>
<message>
<source>and more</source>
<translation>y más</translation>
</message>
<message>
<source>This file exists already. Choose another folder, or remove the file first</source>
<translation>Este archivo ya existe. Elija otra carpeta o elimine antes el archivo</translation>
</message>
<message>
<source>If the handset keeps its MOs elsewhere, set their root in a device model. Workspace &gt; Device models &gt; Probe a handset finds them</source>
<translation>Si el terminal guarda sus MO en otro lugar, defina su raíz en un modelo de dispositivo. Espacio de trabajo &gt; Modelos de dispositivo &gt; Sondear un terminal los encuentra</translation>
</message>
<message>
<source>The members are written out, so a new colleague must be added here too. With Workspace &gt; Take members from the fleet, the fleet gives them</source>
<translation>Los miembros están enumerados, así que un compañero nuevo debe añadirse también aquí. Con Espacio de trabajo &gt; Tomar los miembros de la flota, los aporta la flota</translation>
</message>
<message>
<source>The text is neither UTF-8 nor Windows-1252. Save it as "CSV UTF-8"</source>
<translation>El texto no es UTF-8 ni Windows-1252. Guárdelo como «CSV UTF-8»</translation>
</message>
<message>
<source>The text is not UTF-8, and was read as Windows-1252. If names look wrong, save it as "CSV UTF-8"</source>
<translation>El texto no es UTF-8 y se ha leído como Windows-1252. Si los nombres se ven mal, guárdelo como «CSV UTF-8»</translation>
</message>
<message>
<source>%1 is not an http or https URL</source>
<translation>%1 no es una URL http ni https</translation>
</message>
<message>
<source>This is not a history file from Push &gt; History &gt; Export</source>
<translation>Esto no es un archivo de historial de Enviar &gt; Historial &gt; Exportar</translation>
</message>
<message>
<source>These are another workspace's keys. To take them, tick "Restore all the same"</source>
<translation>Estas claves son de otro espacio de trabajo. Para aceptarlas, marque «Restaurar de todos modos»</translation>
</message>
<message>
<source>The keys that were here cannot be read, and are kept as keys-replaced-*.json. Accounts that were ended or retired after this backup may be admitted again: check them in Workspace &gt; Keys and accounts. %1</source>
<translation>Las claves que había aquí no se pueden leer, y se conservan como keys-replaced-*.json. Puede que vuelvan a admitirse cuentas canceladas o retiradas después de esta copia de seguridad: compruébelas en Espacio de trabajo &gt; Claves y cuentas. %1</translation>
</message>
<message>
<source>Accounts that were retired are admitted again. Push to the handsets that have them, and then choose Workspace &gt; Keys and accounts &gt; For all &gt; Retire the old accounts again</source>
<translation>Se vuelven a admitir cuentas retiradas. Envíe a los terminales que las tienen y elija de nuevo Espacio de trabajo &gt; Claves y cuentas &gt; Para todos &gt; Retirar las cuentas antiguas</translation>
</message>
<message>
<source>This backup's master keys have since been retired. Restore a newer one. If there is none, tick "Restore all the same" to put them back in force</source>
<translation>Las claves maestras de esta copia se han retirado desde entonces. Restaure una más reciente. Si no la hay, marque «Restaurar de todos modos» para volver a ponerlas en vigor</translation>
</message>
<message>
<source>This backup's signing key or CA has since been replaced. Restore a newer one. If there is none, tick "Restore all the same" to make a new key or CA</source>
<translation>La clave de firma o la CA de esta copia se ha sustituido desde entonces. Restaure una más reciente. Si no la hay, marque «Restaurar de todos modos» para crear una clave o CA nueva</translation>
</message>
<message>
<source>A new signing key or CA was made in place of the retired one. Give technicians the signer's key from Workspace &gt; Keys and accounts. Give handsets the CA certificate from Push &gt; Account and QR code &gt; Save as a file</source>
<translation>Se ha creado una clave de firma o una CA nueva en lugar de la retirada. Dé a los técnicos la clave del firmante, de Espacio de trabajo &gt; Claves y cuentas. Dé a los terminales el certificado de CA, de Enviar &gt; Cuenta y código QR &gt; Guardar como archivo</translation>
</message>
<message>
<source>This is a backup of keys that this computer does not have. Choose another name; Workspace &gt; Keys and accounts &gt; Restore the keys takes them from it</source>
<translation>Es una copia de seguridad de claves que este equipo no tiene. Elija otro nombre; Espacio de trabajo &gt; Claves y cuentas &gt; Restaurar las claves las recupera de ella</translation>
</message>
<message>
<source>This workspace's keys are not on this computer, and new ones would fit no handset. Put them in with Workspace &gt; Keys and accounts &gt; Restore the keys. If they are lost for good, delete this file; every handset then needs a new account</source>
<translation>Las claves de este espacio de trabajo no están en este equipo, y unas nuevas no servirían para ningún terminal. Instálelas con Espacio de trabajo &gt; Claves y cuentas &gt; Restaurar las claves. Si se han perdido definitivamente, elimine este archivo; cada terminal necesitará entonces una cuenta nueva</translation>
</message>
<message>
<source>The workspace has a newer key than this computer, which cannot reach the handsets that use it. Restore the newest backup with Workspace &gt; Keys and accounts &gt; Restore the keys</source>
<translation>El espacio de trabajo tiene una clave más reciente que este equipo, que no puede acceder a los terminales que la usan. Restaure la copia de seguridad más reciente con Espacio de trabajo &gt; Claves y cuentas &gt; Restaurar las claves</translation>
</message>
<message>
<source>The keys have no backup as they are now, and losing them would lock handsets out. Back them up with Workspace &gt; Keys and accounts &gt; Back up the keys</source>
<translation>Las claves no tienen copia en su estado actual, y perderlas dejaría terminales inaccesibles. Haga una con Espacio de trabajo &gt; Claves y cuentas &gt; Crear copia de seguridad de las claves</translation>
</message>
<message>
<source>This person has profiles of their own here. The Talk groups page and renaming change them along with their role's; edits by hand to the role do not</source>
<translation>Esta persona tiene aquí perfiles propios. La página Grupos y los cambios de nombre los modifican junto con los de su rol; las ediciones a mano del rol, no</translation>
</message>
<message>
<source>Its documents have errors, so it cannot be written. Select its person on the page People and handsets to see them</source>
<translation>Sus documentos tienen errores, así que no se puede escribir. Seleccione a su persona en la página Personas y terminales para verlos</translation>
</message>
<message>
<source>DM accounts hold passwords, so the bundle must be encrypted. Give it a passphrase</source>
<translation>Las cuentas DM contienen contraseñas, así que el paquete debe cifrarse. Asígnele una frase de contraseña</translation>
</message>
<message>
<source>The bundle would hold a pre-shared key or a password, so it must be encrypted. Give it a passphrase</source>
<translation>El paquete contendría una clave precompartida o una contraseña, así que debe cifrarse. Asígnele una frase de contraseña</translation>
</message>
<message>
<source>%1 is the group that this profile's emergencies go to. First choose "Emergency target" for another group on the Talk groups page</source>
<translation>%1 es el grupo al que van las emergencias de este perfil. Elija primero «Destino de emergencia» para otro grupo en la página Grupos</translation>
</message>
<message>
<source>There is no such port. Plug the handset in; the Link list on the Push page shows the ports</source>
<translation>Ese puerto no existe. Conecte el terminal; la lista Enlace de la página Enviar muestra los puertos</translation>
</message>
<message>
<source>The port is busy. Close the program that uses it; if that is ModemManager, wait a moment, or keep it off this device as the manual's page "Connecting a UE" describes</source>
<translation>El puerto está ocupado. Cierre el programa que lo usa; si es ModemManager, espere un momento o impida que use este dispositivo como describe la página «Connecting a UE» del manual</translation>
</message>
<message>
<source>Give it the CA certificate from Push &gt; Account and QR code &gt; Save as a file</source>
<translation>Dele el certificado de CA, de Enviar &gt; Cuenta y código QR &gt; Guardar como archivo</translation>
</message>
<message>
<source>It called without TLS. If the URL in its account starts with http:, give it a new account, or tick "Without TLS"</source>
<translation>Llamó sin TLS. Si la URL de su cuenta empieza por http:, asígnele una cuenta nueva o marque «Sin TLS»</translation>
</message>
<message>
<source>The workspace and the server have different changes, and neither was overwritten. Choose which to keep under "If both sides changed" in Workspace &gt; Pull from the online CMS</source>
<translation>El espacio de trabajo y el servidor tienen cambios distintos, y no se ha sobrescrito ninguno. Elija cuál conservar con «Si hay cambios en ambos lados» en Espacio de trabajo &gt; Descargar del CMS en línea</translation>
</message>
<message>
<source>The device model %1 keeps %2 from the handset. Give it its place in the model, or take the ability out of the profile</source>
<translation>El modelo de dispositivo %1 impide que %2 llegue al terminal. Dele su lugar en el modelo o quite esa capacidad del perfil</translation>
</message>
<message>
<source>%1 holds something other than the handset's settings</source>
<translation>%1 contiene algo distinto de los ajustes del terminal</translation>
</message>
<message>
<source>The handset's settings hold only the value of its own user.</source>
<translation>Los ajustes del terminal solo contienen el valor de su propio usuario.</translation>
</message>
<message>
<source>TS 24.483 has no place for it, so it is only left out of the extra settings (Ext)</source>
<translation>TS 24.483 no tiene lugar para este valor, así que solo se omite de los ajustes adicionales (Ext)</translation>
</message>
<message>
<source>The setting %1 says no by being absent.</source>
<translation>La ausencia del ajuste %1 significa «no».</translation>
</message>
<message>
<source>The setting %1 holds one value, and takes the first.</source>
<translation>El ajuste %1 admite un solo valor y toma el primero.</translation>
</message>
<message>
<source>%1 would go to the setting %2, which already has another value</source>
<translation>%1 iría al ajuste %2, que ya tiene otro valor</translation>
</message>
<message>
<source>The handset would get more than %1 settings, which take long to push and may not fit. %2</source>
<translation>El terminal recibiría más de %1 ajustes, que tardan en enviarse y quizá no quepan. %2</translation>
</message>
<message>
<source>Settings deleted, and read back as gone: %1.</source>
<translation>Ajustes eliminados, y confirmados como ausentes: %1.</translation>
</message>
<message>
<source>Settings written: %1, deleted: %2.</source>
<translation>Ajustes escritos: %1, eliminados: %2.</translation>
</message>
<message>
<source>Listening at %1, but the accounts of %2 device(s) name %3. Those handsets will call there, and not here</source>
<translation>Escuchando en %1, pero las cuentas de %2 dispositivo(s) apuntan a %3. Esos terminales llamarán allí, y no aquí</translation>
</message>
<message>
<source>This is an OMA DM server. A handset sends its messages here with POST</source>
<translation>Este es un servidor OMA DM. Los terminales envían aquí sus mensajes con POST</translation>
</message>
<message>
<source>A list has the format node and ends in &lt;x&gt;, and a single setting has another format</source>
<translation>Una lista tiene el formato node y termina en &lt;x&gt;, y un ajuste individual tiene otro formato</translation>
</message>
<message>
<source>Write the setting %1 in full: %2</source>
<translation>Escriba el ajuste %1 completo: %2</translation>
</message>
<message>
<source>%1 is not a setting of %2</source>
<translation>%1 no es un ajuste de %2</translation>
</message>
<message>
<source>The device model has no such setting.</source>
<translation>El modelo de dispositivo no tiene ese ajuste.</translation>
</message>
<message>
<source>%1 is a single setting and cannot have the format node</source>
<translation>%1 es un ajuste individual y no puede tener el formato node</translation>
</message>
<message>
<source>%1 is a single setting, so %2 cannot lie below it</source>
<translation>%1 es un ajuste individual, así que %2 no puede estar debajo</translation>
</message>
<message>
<source>The handset holds %1 settings, for which it now gets no document. A push empties them</source>
<translation>El terminal contiene ajustes de %1, para los que ya no recibe ningún documento. Un envío los vacía</translation>
</message>
<message>
<source>The handset holds %1 settings, for which it now gets no document. A push keeps them as they are, since an online server may have written them. To remove them, clear the handset first</source>
<translation>El terminal contiene ajustes de %1, para los que ya no recibe ningún documento. Un envío los deja como están, pues puede haberlos escrito un servidor en línea. Para eliminarlos, borre antes el terminal</translation>
</message>
<message>
<source>Writing many settings at once, as the device model asks, failed, so plain commands were used. %1</source>
<translation>Falló la escritura de muchos ajustes a la vez, que pide el modelo de dispositivo, así que se usaron comandos simples. %1</translation>
</message>
<message>
<source>%1 more settings are wrong</source>
<translation>Hay %1 ajustes incorrectos más</translation>
</message>
<message>
<source>This file was not made for the device model %1, which has no %2. A file of handset settings is taken as it is, and not converted</source>
<translation>Este archivo no se creó para el modelo de dispositivo %1, que no tiene %2. Un archivo de ajustes de terminal se toma tal cual, sin convertirlo</translation>
</message>
<message>
<source>This file of handset settings holds no MCS settings</source>
<translation>Este archivo de ajustes de terminal no contiene ajustes MCS</translation>
</message>
<message>
<source>%1 is a second set of %2 settings</source>
<translation>%1 es un segundo conjunto de ajustes de %2</translation>
</message>
<message>
<source>Both a document and a file of handset settings give the %1 settings</source>
<translation>Tanto un documento como un archivo de ajustes de terminal dan los ajustes de %1</translation>
</message>
<message>
<source>%1 does not have the identifier of a TS 24.483 set of settings, and was taken for %2</source>
<translation>%1 no tiene el identificador de un conjunto de ajustes de TS 24.483 y se ha interpretado como %2</translation>
</message>
<message>
<source>This DDF holds no MCS settings: no part of it has the identifier or the contents of a TS 24.483 set of settings</source>
<translation>Este DDF no contiene ajustes MCS: ninguna de sus partes tiene el identificador ni el contenido de un conjunto de ajustes de TS 24.483</translation>
</message>
<message>
<source>%1 is %2, but its place on the handset, %3, holds %4</source>
<translation>%1 es %2, pero su lugar en el terminal, %3, solo admite %4</translation>
</message>
<message>
<source>%1 is %2, but the handset gets %3, the lowest limit that its setting can hold</source>
<translation>%1 es %2, pero el terminal recibe %3, el límite más bajo que admite su ajuste</translation>
</message>
<message>
<source>The device model %1 has no place for %2 settings, so this document is not sent</source>
<translation>El modelo de dispositivo %1 no tiene lugar para los ajustes de %2, así que este documento no se envía</translation>
</message>
<message>
<source>The device model %1 has no place for these, so the handset will lack them: %2</source>
<translation>El modelo de dispositivo %1 no tiene lugar para estos valores, así que faltarán en el terminal: %2</translation>
</message>
<message>
<source>Write `drop = true` to keep a setting out</source>
<translation>Escriba `drop = true` para excluir un ajuste</translation>
</message>
<message>
<source>These settings have the old layout of mcxconf 0.1.0 or of the model release-14, and not that of TS 24.483 V18: %1. %2</source>
<translation>Estos ajustes tienen la estructura antigua de mcxconf 0.1.0 o del modelo release-14, y no la de TS 24.483 V18: %1. %2</translation>
</message>
<message>
<source>TS 24.484 names the setting; the rest of its path is deduced.</source>
<translation>TS 24.484 nombra el ajuste; el resto de su ruta se deduce.</translation>
</message>
<message>
<source>TS 24.483 has no such setting, so the path is mcxconf's own.</source>
<translation>TS 24.483 no tiene ese ajuste, así que la ruta es propia de mcxconf.</translation>
</message>
<message>
<source>The path %1 must start with /&lt;x&gt;/, the root of this set of settings</source>
<translation>La ruta %1 debe empezar por /&lt;x&gt;/, la raíz de este conjunto de ajustes</translation>
</message>
<message>
<source>A handset's settings do not say which handsets they are for, so this document names one that does not exist. Name the right ones in it, or remove &lt;%1&gt; to give it to all</source>
<translation>Los ajustes de un terminal no indican a qué terminales se destinan, así que este documento nombra uno que no existe. Indique en él los correctos, o elimine &lt;%1&gt; para asignarlo a todos</translation>
</message>
<message>
<source>A handset's settings hold the permissions and limits of its one user. This document gives them to every member of the group, and to nobody else. Check that this is right</source>
<translation>Los ajustes de un terminal contienen los permisos y límites de su único usuario. Este documento los asigna a todos los miembros del grupo, y a nadie más. Compruebe que es correcto</translation>
</message>
<message>
<source>A handset's settings hold the permissions and limits of its one user. This document gives them to %1 alone</source>
<translation>Los ajustes de un terminal contienen los permisos y límites de su único usuario. Este documento los asigna solo a %1</translation>
</message>
<message>
<source>A handset's settings do not carry the domain, so %1 was written. Check that it is right</source>
<translation>Los ajustes de un terminal no incluyen el dominio, así que se ha escrito %1. Compruebe que es correcto</translation>
</message>
<message>
<source>The handset has two sets of %1 settings, at ./%2 and ./%3. Name one in the device model</source>
<translation>El terminal tiene dos conjuntos de ajustes de %1, en ./%2 y ./%3. Indique uno en el modelo de dispositivo</translation>
</message>
<message>
<source>The handset cannot give %1 back: its %2 bytes are more than the handset's messages of %3. Shorten the value, or drop the setting in the device model</source>
<translation>El terminal no puede devolver %1: sus %2 bytes superan los mensajes de %3 del terminal. Acorte el valor u omita el ajuste en el modelo de dispositivo</translation>
</message>
<message>
<source>If the handset keeps its settings elsewhere, it needs a device model. An administrator makes one with Workspace &gt; Device models &gt; Probe a handset</source>
<translation>Si el terminal guarda sus ajustes en otro lugar, necesita un modelo de dispositivo. Un administrador lo crea con Espacio de trabajo &gt; Modelos de dispositivo &gt; Sondear un terminal</translation>
</message>
<message>
<source>Written, and every setting was read back equal.</source>
<translation>Escrito; todos los ajustes coinciden al releerlos.</translation>
</message>
<message>
<source>The write failed. The handset's earlier values were put back and read back equal.</source>
<translation>La escritura ha fallado. Se han restaurado los valores anteriores del terminal y coinciden al releerlos.</translation>
</message>
<message>
<source>Do not issue this handset: it is only partly written. Connect it again to finish the job.</source>
<translation>No entregue este terminal: solo está escrito en parte. Vuelva a conectarlo para terminar.</translation>
</message>
<message>
<source>The device model has no such set of settings.</source>
<translation>El modelo de dispositivo no tiene ese conjunto de ajustes.</translation>
</message>
<message>
<source>An earlier push to this handset did not finish. Do not issue it until a push verifies</source>
<translation>Un envío anterior a este terminal no terminó. No lo entregue hasta que se verifique un envío</translation>
</message>
<message>
<source>This handset has an old account. The next push that goes through replaces it</source>
<translation>Este terminal tiene una cuenta antigua. El próximo envío que se complete la sustituye</translation>
</message>
<message>
<source>This handset was sent its new account before, and still has the old one. If this is said again, install the new one by hand</source>
<translation>A este terminal ya se le envió su cuenta nueva, pero aún tiene la antigua. Si este aviso se repite, instale la nueva a mano</translation>
</message>
<message>
<source>This handset's old account could not be replaced. %1</source>
<translation>No se pudo sustituir la cuenta antigua de este terminal. %1</translation>
</message>
<message>
<source>The handset has the account of IMEI %1, but its own IMEI is %2. Install the right account</source>
<translation>El terminal tiene la cuenta del IMEI %1, pero su IMEI es %2. Instale la cuenta correcta</translation>
</message>
<message>
<source>The handset has no %1, so a push would try to add it.</source>
<translation>El terminal no tiene %1, así que un envío intentaría añadirlo.</translation>
</message>
<message>
<source>These sets of settings were not found: %1. A push would try to add them below %2. Ask the handset's maker where they belong, or take them out of the list `mos` in the device model's file</source>
<translation>No se encontraron estos conjuntos de ajustes: %1. Un envío intentaría añadirlos bajo %2. Pregunte al fabricante dónde van, o quítelos de la lista `mos` en el archivo del modelo</translation>
</message>
<message>
<source>The device model %1 has no place for any of the user's profiles. Correct the model</source>
<translation>El modelo de dispositivo %1 no tiene lugar para ningún perfil del usuario. Corrija el modelo</translation>
</message>
<message>
<source>The profile is disabled, but the device model %1 has no setting to tell the handset so. Clear the handset instead</source>
<translation>El perfil está desactivado, pero el modelo de dispositivo %1 no tiene ningún ajuste para indicárselo al terminal. Borre el terminal en su lugar</translation>
</message>
<message>
<source>The device model %1 has no place for the initial configuration, so the handset finds no server. Correct the model</source>
<translation>El modelo de dispositivo %1 no tiene lugar para la configuración inicial, así que el terminal no encuentra ningún servidor. Corrija el modelo</translation>
</message>
<message>
<source>The device model %1 keeps these servers from the handset, which then cannot log in: %2. Give them their places in the model</source>
<translation>El modelo de dispositivo %1 impide que estos servidores lleguen al terminal, que no podrá iniciar sesión: %2. Deles su lugar en el modelo</translation>
</message>
<message>
<source>The handset gets the address of other services' servers, but not of the %1 server. Enter it, and check that the device model has a place for it</source>
<translation>El terminal recibe la dirección de los servidores de otros servicios, pero no la del servidor %1. Introdúzcala y compruebe que el modelo de dispositivo tiene lugar para ella</translation>
</message>
<message>
<source>The device model %1 keeps the user's %2 ID from the handset. Give it its place in the model</source>
<translation>El modelo de dispositivo %1 impide que el ID de %2 del usuario llegue al terminal. Dele su lugar en el modelo</translation>
</message>
<message>
<source>This is not a file of handset settings: the root element is %1, not MgmtTree</source>
<translation>Esto no es un archivo de ajustes de terminal: el elemento raíz es %1, no MgmtTree</translation>
</message>
<message>
<source>%1 is both a single setting and a parent of others, or lies below a single setting</source>
<translation>%1 es a la vez un ajuste individual y padre de otros, o está debajo de un ajuste individual</translation>
</message>
<message>
<source>Normal, since the handset's settings cannot hold an encrypted coordinate</source>
<translation>Normal, ya que los ajustes del terminal no admiten una coordenada cifrada</translation>
</message>
<message>
<source>The documents give no value for %1 of the settings that TS 24.483 requires, so the handset will lack them: %2</source>
<translation>Los documentos no dan valor a %1 de los ajustes que exige TS 24.483, así que faltarán en el terminal: %2</translation>
</message>
<message>
<source>The bundle is older than this handset's last push, on %1, and may undo newer settings</source>
<translation>El paquete es anterior al último envío a este terminal (%1) y puede deshacer ajustes más recientes</translation>
</message>
<message>
<source>Nothing has been written to this handset from here, so it has no snapshot to restore</source>
<translation>No se ha escrito nada en este terminal desde aquí, así que no tiene ninguna instantánea que restaurar</translation>
</message>
<message>
<source>%1 lacks %2 settings that have a default, which the documents will give them</source>
<translation>A %1 le faltan %2 ajustes con valor predeterminado, que los documentos les asignarán</translation>
</message>
<message>
<source>Always this group</source>
<translation>Siempre este grupo</translation>
</message>
<message>
<source>The selected group, or else this one</source>
<translation>El grupo seleccionado o, si no, este</translation>
</message>
<message>
<source>Always this user</source>
<translation>Siempre este usuario</translation>
</message>
<message>
<source>The caller chooses</source>
<translation>Elige quien llama</translation>
</message>
</context>
</TS>
