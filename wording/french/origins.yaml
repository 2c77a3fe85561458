# Where each assumption comes from, by its English in mock_exchange/data/assumptions/.

origin:
  TMX's guide gives 15:56. The random start is recalled, unverified.:
    Le guide de TMX indique 15 h 56. Le début aléatoire est cité de mémoire, sans vérification.
  The rule of the freeze is recalled. The rest is inferred from what TMX's guide and Equities Notice 2021-019 allow.:
    La règle du gel est citée de mémoire. Le reste est déduit de ce que permettent le guide de TMX et l’avis 2021-019.
  TMX's guide gives the peg. Which reference applies, and its rounding, are recalled, unverified.:
    Le guide de TMX décrit l’indexation. Le cours de référence retenu et son arrondi sont cités de mémoire, sans vérification.
  TMX's guide names the fields. Their definitions come from a third party, and their tag numbers are ours.:
    Le guide de TMX nomme les champs. Leurs définitions viennent d’un tiers, et leurs numéros de balise sont les nôtres.
  The periods come from a third party's transcription of TMX's binary feed. Most of their spellings on the tagged feed are ours.:
    Les périodes viennent d’une transcription du fil binaire de TMX par un tiers. La plupart de leurs libellés sur le fil à balises sont les nôtres.
  TMX's guide says only that an odd lot trades if a board lot has traded first.:
    Le guide de TMX dit seulement qu’un lot irrégulier est exécuté si un lot régulier l’a été d’abord.
  TMX's guide gives the session and its one price. The rest is ours.:
    Le guide de TMX décrit la séance et son cours unique. Le reste est de nous.
  Usual practice. The SAIL guide says only that the client's own numbers start from 1 each day.:
    Usage courant. Le guide SAIL dit seulement que les numéros du logiciel repartent de 1 chaque jour.
  MX's Drop Copy guide is not public. The layouts are invented.:
    Le guide Drop Copy de MX n’est pas public. Les formats sont inventés.
  The A4 notice calls Drop Copy a subset of SAIL.: L’avis A4 présente Drop Copy comme un sous-ensemble de SAIL.
  The SAIL guide has the acknowledgement, but the A4 notice does not list it among Drop Copy's messages.:
    Le guide SAIL prévoit cette confirmation, mais l’avis A4 ne la cite pas parmi les messages Drop Copy.
  MX's Drop Copy guide is not public. The A4 notice calls the service a subset of SAIL.:
    Le guide Drop Copy de MX n’est pas public. L’avis A4 présente le service comme un sous-ensemble de SAIL.
  The articles have been renumbered since 2005, and their present text was not found.:
    Les articles ont été renumérotés depuis 2005, et leur texte actuel n’a pas été trouvé.
  Circular 011-2005 names no symbol for that row, and the mock lists no other option on bonds.:
    La circulaire 011-2005 ne nomme aucun symbole pour cette ligne, et la bourse simulée n’inscrit aucune autre option sur obligations.
  Article 6380 requires the minimum of every cross, yet the procedure sends any smaller residual quantity to a request for quote.:
    L’article 6380 impose le seuil minimal à toute application, mais la procédure renvoie toute quantité résiduelle inférieure à une demande de cotation.
  The circular offers them half of the original quantity and guarantees the participant half of the residual. Once the book has traded, both cannot hold.:
    La circulaire leur offre la moitié de la quantité originale et garantit au participant la moitié de la quantité résiduelle. Une fois des ordres du registre exécutés, les deux sont inconciliables.
  Circular 011-2005 does not say. An order that is not cut leaves its excess in the book.:
    La circulaire 011-2005 ne le dit pas. Un ordre qui n’est pas réduit laisse son excédent au registre.
  A public list of TSX Group's FIX fields gives 7729. The other tags are those of two other Canadian marketplaces, and that TSX shares them is recalled.:
    Une liste publique des champs FIX du Groupe TSX donne la balise 7729. Les autres sont celles de deux autres marchés canadiens; que la TSX les partage est cité de mémoire.
  TMX's guide names the tag, but its unit and sign were not found. This is the meaning that FIX 4.2 gives it.:
    Le guide de TMX nomme la balise, mais son unité et son signe sont introuvables. C’est le sens que lui donne FIX 4.2.
  Inferred from the examples in TMX's guide, and from its rule for midpoint orders.:
    Déduit des exemples du guide de TMX et de sa règle sur les ordres au cours médian.
  TMX's guide speaks of the other order's size, and does not say at what moment.:
    Le guide de TMX parle de la taille de l’autre ordre, sans dire à quel moment.
  Inferred from the codes that TMX's guide allows with XM.: Déduit des codes que le guide de TMX admet avec XM.
  TSX's page on cancel on disconnect does not give the report. This is the usual form in FIX 4.2.:
    La page de la TSX sur l’annulation à la déconnexion ne décrit pas le rapport. C’est la forme habituelle dans FIX 4.2.
  Neither venue's FIX specification is public.: Aucune des deux bourses ne publie ses caractéristiques techniques FIX.
  IDEM requires tags 167, 47 and 77, and FIX 4.2 does not. MX's specification is not public.:
    IDEM exige les balises 167, 47 et 77, mais pas FIX 4.2. Les caractéristiques techniques de MX ne sont pas publiques.
  FIX 4.2 says the total. IDEM's guide says the remaining quantity. MX's specification is not public.:
    Selon FIX 4.2, c’est la quantité totale; selon le guide d’IDEM, c’est le solde. Les caractéristiques techniques de MX ne sont pas publiques.
  The A4 notice gives the order statuses but no execution type; IDEM has no such letters.:
    L’avis A4 donne les états des ordres, mais aucun type d’exécution; IDEM n’emploie pas ces lettres.
  IDEM names the cross and quote request messages; the layouts follow FIX 4.2 and 4.3.:
    IDEM nomme les messages d’application et de demande de cotation; les formats suivent FIX 4.2 et 4.3.
  Common FIX practice; neither venue's reset policy is public.:
    Usage courant en FIX; aucune des deux bourses ne publie sa règle de réinitialisation.
  FIX 4.3 lays this down in its order state matrices. Neither venue's FIX specification is public.:
    FIX 4.3 le prévoit dans ses matrices d’états des ordres. Aucune des deux bourses ne publie ses caractéristiques techniques FIX.
  FIX 4.2 says "should" of these answers. Whether either venue insists on them is not public.:
    FIX 4.2 recommande ces réponses sans les imposer. Rien de public n’indique si l’une ou l’autre bourse les exige.
  Good practice; no published rule.: Bonne pratique; aucune règle publiée.
  MX distributes them on its data feed, and no copy from the period is public.:
    MX les diffuse sur son fil de données, et aucune copie de l’époque n’est publique.
  Recalled from guides to other markets on MX's platform, unverified.:
    De mémoire, d’après les guides d’autres marchés de la plateforme de MX; non vérifié.
  The A4 notice names the status, but neither the widths nor the rule.:
    L’avis A4 nomme cet état, mais ne donne ni les fourchettes ni la règle.
  Recalled, unverified. No public text of the rule was found.:
    De mémoire; non vérifié. Aucun texte public de la règle n’a été trouvé.
  Circular 106-14 says only whether entry, change and cancellation are allowed, and that the band exists.:
    La circulaire 106-14 dit seulement si la saisie, la modification et l’annulation sont autorisées, et que la fourchette existe.
  The SAIL guide lists the states, but not which one MX uses for the close.:
    Le guide SAIL énumère les états, sans dire lequel MX emploie à la fermeture.
  The A4 notice lists the pending status, but not when it is used.:
    L’avis A4 cite l’état en attente, sans dire quand il sert.
  The A4 notice defines the list of excluded instruments, but not what excludes one.:
    L’avis A4 définit la liste des instruments exclus, sans dire ce qui entraîne une exclusion.
  Public sources give the three instructions and the matching id, and no more.:
    Les sources publiques donnent les trois instructions et l’identifiant d’appariement, sans plus.
  MX's public pages say only that ratios are reduced and that legs may be changed.:
    Les pages publiques de MX disent seulement que les ratios sont simplifiés et que les volets peuvent être modifiés.
  The A4 notice adds the instrument to the message, but does not say what it holds for a whole group.:
    L’avis A4 ajoute l’instrument au message, sans dire ce que contient ce champ pour un groupe entier.
  Published for BOX, another SOLA market.: Publié pour BOX, un autre marché SOLA.
  The SAIL guide says that MD5 is involved and leaves the method to MX's help desk. The recipe is recalled from other SOLA markets.:
    Le guide SAIL mentionne MD5 et renvoie au centre d’assistance de MX pour la méthode. Celle-ci est reprise de mémoire d’autres marchés SOLA.
  The A4 notice says only that the risk tools need A4.:
    L’avis A4 dit seulement que les outils de risque exigent la version A4.
  MX's period is not public. What counts as activity is recalled from other SOLA markets.:
    L’intervalle de MX n’est pas public. Ce qui compte comme activité est repris de mémoire d’autres marchés SOLA.
  Good practice. The SAIL guide's tables cover only a silent client.:
    Bonne pratique. Les tableaux du guide SAIL ne traitent que du silence du logiciel.
  SAIL has no test request, and no public source obliges a client to answer a heartbeat at once.:
    SAIL n’a pas de demande de test, et aucune source publique n’oblige un logiciel à répondre aussitôt à un signal de présence.
  Inferred from the logon answer, which gives that number.:
    Déduit de la réponse à l’ouverture de session, qui donne ce numéro.
  The SAIL guide has the message but not what follows. Recalled from other SOLA markets.:
    Le guide SAIL décrit le message, mais pas la suite. De mémoire, d’après d’autres marchés SOLA.
  Inferred from the layouts, and recalled from other SOLA markets.:
    Déduit des formats, et repris de mémoire d’autres marchés SOLA.
  A refusal holds only a code and a text, so the header is the only link. Recalled from other SOLA markets.:
    Un refus ne contient qu’un code et un texte; l’en-tête est donc le seul lien. De mémoire, d’après d’autres marchés SOLA.
  MX's list is not public. The codes come from a second-hand table for another SOLA market.:
    La liste de MX n’est pas publique. Les codes viennent d’un tableau de seconde main établi pour un autre marché SOLA.
  The SAIL guide says only that it runs from 00 to 99 and wraps.:
    Le guide SAIL dit seulement que ce compteur va de 00 à 99, puis recommence.
  The SAIL guide does not say.: Le guide SAIL ne le dit pas.
  The A4 notice prints 2, though its other messages have 4. The SAIL guide has 4.:
    L’avis A4 indique 2, bien que ses autres messages indiquent 4. Le guide SAIL indique 4.
  Inferred from another SOLA market's error codes.: Déduit des codes d’erreur d’un autre marché SOLA.
  The SAIL guide gives the id's width and its use in a logon, and no more.:
    Le guide SAIL donne la taille de l’identifiant et son emploi à l’ouverture de session, sans plus.
  The SAIL guide implies a duplicate only at the start of a replay.:
    Le guide SAIL ne laisse prévoir un doublon qu’au début d’une reprise.
  Recalled from other SOLA markets.: De mémoire, d’après d’autres marchés SOLA.
  Those 29 bytes may have been added after 2011.: Ces 29 octets ont pu être ajoutés après 2011.
  Recalled from other SOLA markets. The SAIL guide has a field for the order's first id.:
    De mémoire, d’après d’autres marchés SOLA. Le guide SAIL prévoit un champ pour le premier identifiant de l’ordre.
  The SAIL guide does not say which.: Le guide SAIL ne précise pas laquelle.
  The SAIL guide has the marker but no correction message.:
    Le guide SAIL prévoit le marqueur, mais aucun message de correction.
  Inferred from the layouts.: Déduit des formats.
  Inferred from the layout and from the cancel reason for disconnection.:
    Déduit du format et du motif d’annulation prévu pour la déconnexion.
  The SAIL guide does not say whether states are sent at logon.:
    Le guide SAIL ne dit pas si les états sont envoyés à l’ouverture de session.
  The SAIL guide names only the acknowledgement of the cross itself.:
    Le guide SAIL ne nomme que la confirmation de l’application elle-même.
  The SAIL guide does not say. Recalled from other SOLA markets.:
    Le guide SAIL ne le dit pas. De mémoire, d’après d’autres marchés SOLA.
  The SAIL guide says that bodies are ASCII, but MX works in French too.:
    Selon le guide SAIL, les messages sont en ASCII, mais MX travaille aussi en français.
  The real session is not public. The A4 notice says only that a client can ask to log off.:
    La session réelle n’est pas publique. L’avis A4 dit seulement qu’un logiciel peut demander la fermeture de sa session.
  Inferred from the confirmations and trades that public readers of TMX's feeds decode.:
    Déduit des confirmations et des opérations que décodent les lecteurs publics des fils de données de TMX.
  Nothing is public about how MX names instruments in STAMP.:
    Rien n’est public sur la façon dont MX désigne les instruments en STAMP.
  No public source gives the value. The word is ours, placed where FIX has the side.:
    Aucune source publique ne donne cette valeur. Le mot est propre à mxcert, et figure là où FIX indique le sens.
  The A4 notice names STAMP for a requested disconnection, but only SAIL and FIX for an unrequested one.:
    L’avis A4 nomme STAMP pour une déconnexion sollicitée, mais seulement SAIL et FIX pour une déconnexion non sollicitée.
  Section 3.1 of the A4 notice lists Pending among the While Connected values, without saying when it is sent.:
    La section 3.1 de l’avis A4 cite Pending parmi les valeurs While Connected, sans dire quand cette valeur est envoyée.
  The real feed is a broadcast, with retransmission on separate channels. One connection needs no multicast and loses nothing by chance.:
    Le fil réel est diffusé à tous, avec retransmission sur des canaux distincts. Une connexion unique se passe de multidiffusion et ne perd rien par hasard.
  For FIX, the A4 notice has the profile enable the feature and its confirmations. For STAMP it names only the confirmations.:
    Pour FIX, selon l’avis A4, le profil active la fonctionnalité et ses confirmations. Pour STAMP, l’avis ne nomme que les confirmations.
  The layout of STAMP's requests is not public.: Le format des demandes STAMP n’est pas public.
  Public readers of TMX's feeds name the two tags, but not how they are used.:
    Les lecteurs publics des fils de données de TMX nomment les deux balises, sans en expliquer l’emploi.
  No public source describes MX's or TSX's practice.: Aucune source publique ne décrit la pratique de MX ou de la TSX.
  TSX's FIX specification is not public. The lists follow FIX 4.2 and one public client of TSX's order router.:
    Les caractéristiques techniques FIX de la TSX ne sont pas publiques. Les listes suivent FIX 4.2 et un logiciel public qui se connecte au routeur d’ordres de la TSX.
  TSX lists these codes for FIX. What each means is published only for Nasdaq Canada, and their use in STAMP is recalled.:
    La TSX énumère ces codes pour FIX. Leur sens n’est publié que pour Nasdaq Canada, et leur emploi en STAMP est repris de mémoire.
  TMX's guide gives the characters. The length is recalled, unverified.:
    Le guide de TMX donne les caractères permis. La longueur est reprise de mémoire, sans vérification.
  Recalled, unverified.: De mémoire; non vérifié.
  Notice 2014-033 gives the behaviour but not the reports.:
    L’avis 2014-033 décrit le comportement, mais pas les rapports.
  No public source says.: Aucune source publique ne le dit.
  TMX's current guide. The figures of 2010 to 2015 are not public.:
    Guide actuel de TMX. Les chiffres de 2010 à 2015 ne sont pas publics.
  Notice 2010-030 describes the repricing but no report of it.:
    L’avis 2010-030 décrit l’ajustement du cours, mais aucun rapport qui l’annonce.
  Notice 2010-030 names guarantees and participation only to exclude them at dark prices.:
    L’avis 2010-030 ne mentionne les garanties et la participation que pour les exclure aux cours non affichés.
  TMX's guide gives the first two steps for the opening. The rest is recalled, unverified.:
    Le guide de TMX donne les deux premières étapes pour l’ouverture. Le reste est repris de mémoire, sans vérification.
  Notice 2014-033 defines only the midpoint.: L’avis 2014-033 ne définit que le point médian.
  Inferred from what notice 2014-033 allows, and from TMX's guide.:
    Déduit de ce que permet l’avis 2014-033, et du guide de TMX.
  Notice 2014-033 mentions restrictions on price and volume, without figures. Side and size are recalled; the width is ours.:
    L’avis 2014-033 mentionne des restrictions de cours et de volume, sans chiffres. Le sens et la taille sont repris de mémoire; la fourchette est propre à mxcert.
  TSX's public pages give the mechanism. The percentages are recalled for TSX and unknown for TSX Venture.:
    Les pages publiques de la TSX décrivent le mécanisme. Les pourcentages sont repris de mémoire pour la TSX, et inconnus pour la Bourse de croissance TSX.
  Press reports of 2021, and a copy of the SXF specification of 2022. Today's full table of hours was not found.:
    Articles de presse de 2021, et copie des caractéristiques du SXF de 2022. Le tableau complet des heures actuelles n’a pas été trouvé.
  MX's notice of its 2022 upgrade says only that trade messages carry a business date.:
    L’avis de MX sur sa mise à niveau de 2022 dit seulement que les messages d’opération portent une date ouvrable.
  Recalled, unverified. On 30 September and 11 November, only rate and bond products are recalled to close.:
    Repris de mémoire, non vérifié. Le 30 septembre et le 11 novembre, seuls les produits sur taux et sur obligations fermeraient.
  Recalled from MX's contract specifications, unverified.: Repris de mémoire des caractéristiques des contrats de MX, non vérifié.
  Recalled, unverified. No tick was found for OCR.: Repris de mémoire, non vérifié. Aucun échelon n’a été trouvé pour l’OCR.
  MX's contract page says how CRA is named, but its FIX guide is not public.:
    La page de MX sur le CRA dit comment il est nommé, mais son guide FIX n’est pas public.
