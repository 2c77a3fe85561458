dropcopy.layouts:
  set_in: dialect mx-dropcopy
  en: Each "full" Drop Copy message is the order entry message with the order's terms added. The bulk quote confirmation gives the group, trader, quote id and two counts. No check needs a client to read these additions.
  fr: Chaque message Drop Copy « intégral » est celui de la saisie d’ordres, suivi des conditions de l’ordre. La confirmation de cotation donne le groupe, le négociateur, l’identifiant et deux décomptes. Aucun contrôle n’exige de lire ces ajouts.
  origin: MX's Drop Copy guide is not public. The layouts are invented.
dropcopy.session:
  en: Logon, heartbeats and replay on Drop Copy are those of SAIL order entry.
  fr: La connexion, les signaux de présence et la reprise de Drop Copy sont ceux de la saisie d’ordres SAIL.
  origin: The A4 notice calls Drop Copy a subset of SAIL.
dropcopy.acknowledges_gz:
  value: "yes"
  choices: ["yes", "no"]
  en: A User Global Cancel sent on Drop Copy is acknowledged there, if the client asked for acknowledgements at logon.
  fr: Une annulation globale envoyée par Drop Copy y est confirmée, si le logiciel a demandé les confirmations à la connexion.
  origin: The SAIL guide has the acknowledgement, but the A4 notice does not list it among Drop Copy's messages.
dropcopy.replay:
  value: on_request
  choices: [on_request, automatic]
  en: Whether Drop Copy replays only what a logon asks for, as order entry does, or also sends what was lost to a client whose logon names no message.
  fr: Indique si Drop Copy ne retransmet que ce que demande la connexion, comme la saisie d’ordres, ou envoie aussi les messages perdus à un logiciel dont la connexion n’en désigne aucun.
  origin: MX's Drop Copy guide is not public. The A4 notice calls the service a subset of SAIL.
