# The sources of features/sources.yaml, the sections that requirements cite, and the dialects' titles.

source:
  Bourse de Montréal, Lancement d'outils de gestion du risque et exigences relatives à la version A4 du protocole (18 August 2011):
    Bourse de Montréal, Lancement d’outils de gestion du risque et exigences relatives à la version A4 du protocole (18 août 2011)
  Bourse de Montréal, circular 106-14, Modifications aux étapes et heures de négociation des contrats (6 August 2014):
    Bourse de Montréal, circulaire 106-14, Modifications aux étapes et heures de négociation des contrats (6 août 2014)
  Bourse de Montréal, circular 011-2005, Applications, opérations pré-arrangées et opérations en bloc (19 January 2005):
    Bourse de Montréal, circulaire 011-2005, Applications, opérations pré-arrangées et opérations en bloc (19 janvier 2005)
  Bourse de Montréal, contract specifications (undated pages, read in December 2026):
    Bourse de Montréal, caractéristiques des contrats (pages non datées, lues en décembre 2026)
  Bourse de Montréal, advisory notices A23-001 (19 January 2023) and A23-013 (16 November 2023):
    Bourse de Montréal, avis informatifs A23-001 (19 janvier 2023) et A23-013 (16 novembre 2023)
  TMX, notice 2010-030, Nouveaux types d'ordres non affichés (27 September 2010):
    TMX, avis 2010-030, Nouveaux types d’ordres non affichés (27 septembre 2010)
  TMX, Equities Notice 2021-019, Launch of the New TSX MOC (29 September 2021):
    TMX, avis 2021-019 sur le lancement du nouveau mécanisme d’ordres au dernier cours de la TSX (29 septembre 2021, en anglais)
  TSX Venture Exchange, Avis aux membres 2014-033 (24 November 2014):
    Bourse de croissance TSX, Avis aux membres 2014-033 (24 novembre 2014)
  CIRO, Updated Guidance on Short Sale and Short-Marking Exempt Order Designations, notice 16-0029 (2016):
    OCRI, note d’orientation 16-0029 sur les désignations « vente à découvert » et « ordre dispensé de la mention à découvert » (2016)
  CIRO, Implementation of Client Identifier Amendments for Listed Securities (in force 26 July 2021):
    OCRI, mise en œuvre des modifications concernant les identifiants des clients pour les titres cotés (en vigueur le 26 juillet 2021)
  Bourse de Montréal, Regulatory Division, Client and Order Identifiers (in force 28 June 2024):
    Bourse de Montréal, Division de la réglementation, identifiants de clients et d’ordres (en vigueur le 28 juin 2024)
  TSX, Cancel on Disconnect (undated): TSX, page sur l’annulation à la déconnexion (sans date, en anglais)
  FIX Protocol, Financial Information Exchange Protocol, version 4.2:
    Spécification du protocole FIX, version 4.2 (en anglais)
  FIX Trading Community, FIX Session Layer Test Cases, version 1.0 (June 2020):
    FIX Trading Community, cas de test de la couche session FIX, version 1.0 (juin 2020, en anglais)
  MX SAIL Specifications Guide v1.21, as transcribed by the Open Markets Initiative:
    Guide des caractéristiques techniques SAIL de MX, version 1.21, transcrit par l’Open Markets Initiative (en anglais)
  FIX dictionaries of IDEM v3.2 and BOX v5.0, two other SOLA markets, as published by the Open Markets Initiative:
    Dictionnaires FIX d’IDEM v3.2 et de BOX v5.0, deux autres marchés SOLA, publiés par l’Open Markets Initiative (en anglais)
  Public readers of TMX's STAMP feeds, chiefly Spire Trading's Nexus:
    Lecteurs publics des fils de données STAMP de TMX, surtout Nexus, de Spire Trading
  TMX, Order Types and Functionality Guide, and Dark Liquidity Guide:
    TMX, guide des types d’ordres et des fonctionnalités, et guide de la liquidité non affichée (en anglais)
  Bourse de Montréal, tables of crosses and blocks, as the user supplied them:
    Bourse de Montréal, tableaux des applications et des opérations en bloc, tels que l’utilisateur les a fournis
  TMX, TSX DRK Liquidity Guide 2.3 (1 September 2024):
    TMX, guide de la liquidité TSX DRK, version 2.3 (1er septembre 2024, en anglais)
  TMX, Equities Notice 2024-014 (6 June 2024): TMX, avis sur les titres de participation 2024-014 (6 juin 2024)
  mxcert, the client contract: mxcert, contrat d’interface du logiciel

dialect:
  TSX/TSXV feed: Fil de données TSX/TSXV
  "{text}, protocol A4": "{text}, protocole A4"  # in older evidence

section: {list of: heading, separators: {"; ": "; "}}
# As in "2.2 and 4" or "6377 5) i) to iii)"
references: {list of: reference, separators: {", ": ", ", " and ": " et ", " to ": " à ", " ": " "}}
heading:
  "{references}": "{references}"
  Article {references}: Article {references}
  Table of crosses: Tableau des applications
  Table of blocks: Tableau des opérations en bloc
  Today's hours: Heures actuelles
  Equity options: Options sur actions
  CRA, LGB, equity options: CRA, LGB, options sur actions
  CRA, COA: CRA, COA
  SXF, SXM: SXF, SXM

  Short-marking exempt: Dispense de la mention à découvert
  Client identifiers: Identifiants des clients
  Cancel on disconnect: Annulation à la déconnexion

  # The notices
  "Aperçu: {text}": "Aperçu : {text}"
  Définitions des différentes phases: Définitions des différentes phases
  Dérivés {text}: Dérivés {text}
  Options sur devise: Options sur devise
  Procedures for blocks, table: Procédures relatives aux opérations en bloc, tableau
  Procedures for blocks, (b) and the form: Procédures relatives aux opérations en bloc, (b) et formulaire
  Procedures for blocks, {references}: Procédures relatives aux opérations en bloc, {references}
  Procedures for crosses[, {which}]:
    fr: Procédures relatives aux applications[, {which}]
    which:
      footnote: note de bas de page
      miscellaneous: divers
      sponsored options: options commanditées
      with a guaranteed minimum: avec minimum garanti
      without a guaranteed minimum: sans minimum garanti
  Dark limit orders: Ordres à cours limité non affichés
  Dark midpoint orders: Ordres au cours médian non affichés
  Future improvements: Améliorations futures prévues
  Technical changes: Résumé des changements techniques
  Limit-on-close orders, item {number}: Ordres au dernier cours à cours limité, point {number}
  Imbalance calculation: Calcul du déséquilibre
  Major changes, item {number}: Principaux changements, point {number}
  Participating in MOC: Participation aux ordres au dernier cours
  MOC Imbalance: Déséquilibre des ordres au dernier cours
  Extended Trading Session: Séance de négociation prolongée
  Hours of Operation: Heures d’ouverture
  Imbalance message: Message relatif au déséquilibre
  Cancel oldest: Annulation de l’ordre le plus ancien
  Decrement and cancel: Réduction du plus grand ordre et annulation du plus petit
  Self-trade management: Gestion de l’autonégociation
  Self-trade prevention: Prévention de l’autonégociation

  # TMX's guides and feeds
  Allocation: Répartition des exécutions
  Dark Liquidity Guide: Guide de la liquidité non affichée
  Pegged orders: Ordres liés
  Minimum interaction size: Taille minimale d’interaction
  Seek dark liquidity: Recherche de liquidité non affichée
  Last sale price: Cours de la dernière vente
  Feed heartbeat: Signal de présence du fil de données
  Feed retransmission: Retransmission du fil de données
  Icebergs: Ordres iceberg
  Market on Close: Ordres au dernier cours
  Message syntax: Syntaxe des messages
  Order Types and Features: Types d’ordres et caractéristiques
  Order Types and Functionality Guide: Guide des types d’ordres et des fonctionnalités
  Order confirmation: Confirmation d’ordre
  Order types: Types d’ordres
  Price Movement Extension: Prolongation pour mouvement de cours
  Prices: Prix
  Stock status: État du titre
  Trade report: Rapport d’opération
  Transport frame: Trame de transport

  # The SAIL guide
  Anti-wash instruction: Instruction de prévention des opérations fictives
  Bulk quote (QA to QP, LA): Cotes multiples (QA à QP, LA)
  Bulk quote acknowledgement (LA): Confirmation de cotes multiples (LA)
  Bulk quote data acknowledgement (KD): Confirmation des données de cotation (KD)
  Cancellation of all quotes notice (NP): Avis d’annulation de toutes les cotes (NP)
  Connection acknowledgement (TK): Confirmation de la connexion (TK)
  Disconnection instruction (TA): Instruction de déconnexion (TA)
  End of transmission (TT): Fin de transmission (TT)
  Error notice (ER): Avis d’erreur (ER)
  Exchange message id: Identifiant de message de la bourse
  Execution notice (NT): Avis d’exécution (NT)
  Gap sequence id: Compteur de pertes
  Global cancellation (GC, KG): Message global d’annulation (GC, KG)
  Group state change (NG): Changement d’état d’un groupe (NG)
  Heartbeat (TH, TI): Signal de présence (TH, TI)
  Incoming header: En-tête des messages entrants
  Instrument state change (NI): Changement d’état d’un instrument (NI)
  Leg execution cancellation notice (NY): Avis d’annulation de l’exécution d’un volet (NY)
  Leg execution notice (NL): Avis d’exécution d’un volet (NL)
  for FIX, MultiLegReportingType in FIX 4.2: pour FIX, MultiLegReportingType dans FIX 4.2
  New strategy (ON, KN): Nouvelle stratégie (ON, KN)
  Order entry: Saisie d’ordre
  Order id: Identifiant de l’ordre
  Trade number: Numéro de l’opération
  Order modification acknowledgement (KM): Confirmation de la modification de l’ordre (KM)
  Order request (AF, AE): Demande des ordres actifs (AF, AE)
  Out of sequence (TO): Hors séquence (TO)
  Price format: Format des prix
  Standard acknowledgement (KO) and error notice (ER): Confirmation ordinaire (KO) et avis d’erreur (ER)
  Technical error (TE): Erreur technique (TE)
  User connection (TC): Connexion de l’utilisateur (TC)
  User disconnection (TD): Déconnexion de l’utilisateur (TD)

  # FIX
  Business message reject: Rejet d’affaires
  Checksum calculation: Calcul de la somme de contrôle
  Connect and send Logon message: Connexion et envoi du message d’ouverture de session
  Data types: Types de données
  Execution report: Rapport d’exécution
  Execution reports: Rapports d’exécution
  Heartbeat: Signal de présence
  Logon: Ouverture de session
  Logout: Fermeture de session
  Message recovery: Récupération des messages
  New order: Nouvel ordre
  Order Cancel Reject: Rejet d’une annulation d’ordre
  Order cancel: Annulation d’ordre
  Order cancel/replace: Modification d’ordre
  Order status: État des ordres
  Ordered message processing: Traitement des messages dans l’ordre
  Possible duplicates: Doublons possibles
  Possible resends: Renvois possibles
  Receive application or administrative message: Réception d’un message d’affaires ou de session
  Receive message standard header: Réception de l’en-tête d’un message
  Receive message standard trailer: Réception de la fin d’un message
  Receive Logout message: Réception d’un message de fermeture
  Receive Reject message: Réception d’un rejet de session
  Reject: Rejet de session
  Resend request: Demande de reprise
  Sequence numbers: Numéros de séquence
  Sequence reset: Réinitialisation de séquence
  Test request: Demande de test
  Time in force: Durée de validité

  # mxcert's own rules
  Always-on checks: Contrôles permanents
  Commands: Commandes
  Good practice: Bonnes pratiques
  Long sessions: Longues sessions
  Requests in flight: Demandes en attente de réponse
  STAMP order-entry session: Session STAMP de saisie d’ordres
  STAMP orders: Ordres STAMP
  The TSX feed: Fil de données de la TSX
  The client's records: Dossiers du logiciel
  The next trading day: Jour de bourse suivant
  Values: Valeurs
  Your own scenarios: Vos propres scénarios
  cross: commande `cross`
  enter: commande `enter`
  export_records: commande `export_records`
  quote: commande `quote`
