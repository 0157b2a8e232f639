# French, model-written. en.yaml explains each part.
tv: télé|TV|télévision|téléviseur|téloche|poste de (télé|télévision)

words:
  filler: >-
    le|la|les|l|de|du|des|d|ma|mon|mes|notre|moi|nous|ce|cette|pour|par|s'il (te|vous) plaît|stp|
    merci|maintenant|actuel[le]|actuellement|en ce moment|encore|(à|de) nouveau|
    [est-ce que] (tu peux|vous pouvez)|(peux|pourrais)-tu|(pouvez|pourriez)-vous|
    je (veux|voudrais|souhaite)|j'aimerais|un [petit] peu|légèrement|d'un cran|point[s]|cran[s]|
    niveau|numéro|valeur|mode|touche|bouton|réglé[e]|sélectionnée|juste|seulement|uniquement|aussi|
    vite|donc|alors|tout de suite|plutôt|ici|bien|beaucoup|un (tout petit peu|poil|chouïa)|sa|
    (à|au) son|s'te plaît|svp|tu|pourrais|peux|il faut|je vais|on|un (instant|moment)|deux secondes|
    active|choisie|utilisée|en cours|ça|vers le|d'une|
    (j'aimerais|je (veux|voudrais|souhaite)) que (tu|vous)|veuillez|merci de|aide-moi à|
    (est-il|serait-il) possible de|(peux|pourrais)-tu me|je peux|puis-je|euh|hum|ben|un coup|me|
    vas-y|allez-y|d'un (niveau|point)|veux-tu|voulez-vous|application|appli|app|un max|
    s'il te plait|pourrais-tu|tu veux bien|est-ce que|niveau de|d'un peu|de un|m|j'ai envie de|
    smart|se
  at: sur|à|au|dans
  do: >-
    [re]met(s|tre|tez)|met|règle[r|z]|change[r|z]|[re]passe[r|z]|bascule[r|z]|ajuste[r|z]|
    rend(s|re|ez)|fais|faire|défini(s|r)|utilise[r]|modifie[r|z]|place[r|z]|fixe[r|z]|configure[r]|
    pousse[r]|donne|switche[r]|commute[r]|tourne[r]|mettes|mettiez|changes|changiez|passes|passiez|
    mis|changement|passage|réglage|envoie
  show: >-
    affiche[r|z]|montre[r|z]|sélectionne[r|z]|chois(is|ir|issez)|regarde[r]|voir|ouvr(e|ir|ez)|
    lance[r|z]|[re]met(s|tre|tez)|va|aller|allez|reviens|revenir|retourne[r]|zappe[r|z]|démarre[r]|
    ouverture|joue[r]|mets-moi|passe-moi|mets sur|zap|jouer (à|au|sur)|exécute[r]|
    (va|aller|entre) dans|revient
  press: (appuie|appuyer|appuyez|clique[r|z]) [sur]|presse[r|z]
  to: à|au|sur|en|vers
  "on": >-
    [r]allume[r|z]|[ré]active[r|z]|[re]met(s|tre|tez)|rétabli(s|r)|démarre[r|z]|en (marche|route)|
    enclenche[r]|réveille[r]|rend(s|re)-moi|ajoute[r|z]|[r]allum(es|iez)|actives|activiez|remet|
    restaure[r]|réactivez|(je (veux|voudrais)|j'aimerais|on va) regarder|activation|allumage|
    mise en (marche|route)|(j'ai envie de|je souhaite|on veut) (regarder|voir)|
    (je (veux|voudrais)|j'aimerais) voir|[mise] sous tension|fai(s|re) marcher|on regarde|branche[r]
  "off": >-
    étein(s|t|dre)|éteignez|coupe[r|z]|désactive[r|z]|arrête[r|z]|ferme[r]|masque[r]|
    désenclenche[r]|à l'arrêt|éteign(es|iez|e)|coup(es|iez)|[mise] hors tension|
    (j'ai|on a) fini de regarder|éteind|off
  up: >-
    [re]monte[r|z]|augmente[r|z]|hausse[r]|plus [haut|élevé]|accentue[r]|amplifie[r]|booste[r]|
    élève|rehausse[r]|mont(es|iez)|augment(es|iez)|augmentation|lève[r]
  down: >-
    baisse[r|z]|diminue[r|z]|rédui(s|re|sez)|descend(s|re)|moins|plus bas|abaisse[r|z]|atténue[r]|
    baiss(es|iez)|diminu(es|iez)|diminution|descend
  what: >-
    quel[le][s]|combien|(dis|donne)-moi|quoi|comment|qu'est-ce (que|qui)|indique-moi|sais-tu|c'est quoi|
    où en
  is: est [-elle|-il]|sont|c'est|est-ce que|utilise [-t-elle]|se trouve|a|on est
  is on: allumée
  is off: éteinte
  minus: moins|-
  plus: plus|+
  point: point|tiret|virgule
  # Before a channel's number: "mets la 5".
  numbered: la
  max: maximum|max|maxi|maximal[e]|fond|plus haut|à son max[imum]
  min: minimum|min|mini|minimal[e]|à son min[imum]
  half: moitié|milieu
  percent: pour cent|%|pourcent[s]
  volume: volume [sonore]|son|audio|niveau sonore|sono
  volume up: >-
    plus fort[e]|[n'est] pas assez fort[e]|[est] trop (bas[se]|faible)|c'est trop (bas|faible)|
    (je n'|j'|on n')entends (rien|pas|mal)|ce n'est pas assez fort|on n'entend (rien|pas|mal)|
    (monte|augmente) fort le (son|volume)|(son|volume) haut
  volume down: >-
    moins fort[e]|plus doucement|[est] trop fort[e]|[est] un peu trop fort[e]|moins de bruit|
    c'est [beaucoup|un peu] trop fort|(baisse|diminue) fort le (son|volume)|(son|volume) bas
  mute: >-
    sourdine|muet[te]|silence|silencieux|mute|mute[r]|mode silencieux|fais taire|tais-toi|chut|
    mise en sourdine|stop[pe] le son|plus de bruit|coupure du son
  light: lumière|éclairage
  light up: éclairci(s|r)|plus (lumineux|lumineuse|clair[e])|[est] trop sombre|illumine[r]
  light down: >-
    assombri(s|r)|tamise[r]|atténue[r]|plus sombre|(moins|[est] trop) (lumineux|lumineuse|clair[e])|
    obscurci(s|r)
  screen: écran|image|affichage
  remote: télécommande|touches|boutons
  remote_lock: verrouille[r|z]|verrouillée|bloque[r|z]|verrouillage [enfant[s]]|sécurité enfant[s]
  remote_lock off: déverrouille[r|z]|débloque[r|z]
  input: entrée|source|port d'entrée|entrée (vidéo|source)|input|comme (source|entrée)
  channel: chaîne|canal|chaînes
  channel up: >-
    chaîne (suivante|d'après)|prochaine chaîne|canal suivant|chaîne au-dessus|
    chaîne (plus|supérieure)|(monte[r]|avance[r]) d'une chaîne|chaîne du (dessus|haut)|chaîne +
  channel down: >-
    chaîne (précédente|d'avant)|canal précédent|chaîne en dessous|chaîne (moins|inférieure)|
    (descend(s|re)|recule[r]) d'une chaîne|chaîne (du (dessous|bas)|précédante)|précédente chaîne
  color: couleurs|saturation
  color_temperature up: plus froid[e]
  color_temperature down: plus chaud[e]
  sharpness up: plus net[te]
  bass: basses|grave
  aspect_ratio: format [d'écran|de l'image]|ratio|proportions
  energy_saving: mode éco
  picture_mode: mode d'image
  picture_mode weak: mode
  osd: OSD
  remote remote_lock: (verrouillage|sécurité) enfant[s]|contrôle parental
  mute off: >-
    démute[r]|(enlève[r]|retire[r]|annule[r]|ôte[r]) (la sourdine|le mode muet|le mute)|unmute[r]|
    (rend(s|re)|fais revenir) le son|
    (reprend(s|re)|relance[r]|redonne[r]|récupère[r]) le (son|volume)|
    (quitte[r]|sors du|sortir du) [le] mode (muet|silencieux)|annule[r] le silence
  sharpness down: moins net[te]
  fully: complètement|totalement
  aside: >-
    Alexa|[hey|OK|okay] (Google|Siri|Jarvis|Nabu|Mycroft|Home Assistant)|OK|okay|dis|hé|salut|
    bonjour|bon|et|oui|d'accord|merci (bien|beaucoup)|bonne nuit|
    je (suis au téléphone|vais (me coucher|dormir)|veux dormir|pars)|le bébé dort|
    les enfants dorment|le téléphone sonne|il est tard|je (dois|veux) (travailler|téléphoner)|
    on (mange|passe à table)|j'ai mal à la tête|s'il (te|vous) plaît
  delay: dans|vers|d'ici
  off handle: enlève[r|z]|retire[r|z]|supprime[r|z]|cache[r]|ôte[r]
  not: >-
    ne|n|pas|jamais|sans|si|quand|lorsque|dès que|avant|après|demain|plus tard|minute[s]|heure[s]|
    seconde[s]|pourquoi|qui|un film|une vidéo|(quel|quelle) est son
  change: change[r|z]|zappe[r|z]|autre
  media: film|visionnage|programme|émission|vidéo|lecture|épisode|série|média[s]
  it on: >-
    [r]allume-(la|le)|[r]allumez-(la|le)
  it off: éteins-(la|le)|éteignez-(la|le)
  it up: (monte|augmente)-(la|le)
  it down: (baisse|diminue)-(la|le)
  key.play weak: continue[r]
  key.menu weak: paramètres|réglages|options
  press key.up: (va|allez|aller|navigue[r]) (en|vers le) haut|flèche [du|vers le] haut
  press key.down: (va|allez|aller|navigue[r]) (en|vers le) bas|flèche [du|vers le] bas
  press key.left: >-
    (va|allez|aller|navigue[r]) (à|vers la) gauche|flèche [de|vers la] gauche|
    déplace[r] (à|vers la) gauche
  press key.right: >-
    (va|allez|aller|navigue[r]) (à|vers la) droite|flèche [de|vers la] droite|
    déplace[r] (à|vers la) droite
  press key.info: >-
    (montre[r]|affiche[r]|ouvre) [les] (info[s]|information[s])|
    (info[s]|informations) [du|sur le] programme
  press key.exit: >-
    (ferme[r]|quitte[r]) le menu|(sors|sortir) du menu|(sors|sort|sortir) (du|des) menu[s]|
    (ferme|quitte|enlève)[r] (les (infos|menus)|le guide)
  channel kind.radio weak: station [de] radio
  and: et|puis|et (puis|ensuite)|ensuite
  because: parce (que|qu)|car|pour (que|qu)|puisque
  all: toutes|tous|chaque
  both: les deux
  all tv: télés|télévisions|téléviseurs
  tv: télés|télévisions|téléviseurs|(dis|demande) à la (télé|télévision|TV) (de [se|s]|d)
  one: celle|celui
  device: lecteur|boîtier|console
  music: musique|chanson|radio|morceau|podcast
  off standby: >-
    [en] veille|[en] mode veille
  backlight: (luminosité|lumière) OLED
  key.play alone: play|joue[r]|lis|lire
  on tv: >-
    (lance[r|z]|ouvr(e|ir|ez)) la (télé|télévision|TV)|
    (sors|sortir) la (télé|télévision|TV) de [la] veille
  key.play: >-
    (remet[s]|lance[r]|continue[r]|relance[r]|démarre[r]|reprend[s]) (le film|la vidéo|la série|l'épisode|le programme)
  key.pause: fais une pause
  key.forward: avance[r] [dans] (le film|la vidéo|le programme)
  key.rewind: recule[r] [dans] (le film|la vidéo|le programme)
  channel up vague: programme suivant|programme plus
  channel down vague: programme précédent|programme moins
  is power: quel est l'état de
  key.forward alone: avance[r]
  key.rewind alone: recule[r]
  up handle: vers le haut
  down handle: vers le bas
  press key.back: (écran|menu) précédent
  press key.home: (écran|page) d'accueil|menu [d'] accueil|(affiche|ouvre) l'accueil
  press key.back whole: retour [en arrière]|(reviens|retourne|revenir) en arrière
  press key.home whole: accueil|(va|aller|retour|reviens|retourne) à l'accueil
  press key.ok whole: valide[r]|sélectionne[r]|sélectionnes
  mute off tv: (sors|sortir|retire[r]|enlève[r]) la (télé|télévision|TV) du mode (muet|silencieux)
  key.exit: (quitte[r]|ferme[r]|sors de) l'(application|appli)
  on tv whole: regarder la (télé|télévision|TV)
  key.stop: arrête[r|z] (la (vidéo|série)|l'(épisode|émission))
  tuning: zappe[r|z]
  times: fois
  press move: va|navigue[r]
  mute off whole: met[s] le son|son on
  channel vague: programme
  press key.channel_up whole: zappe[r|z]
  press key.input: >-
    (entrée|source) suivante|prochaine (entrée|source)|(affiche|montre) les (entrées|sources)
  press key.info whole: info[s]|informations
  press key.up whole: >-
    [en|vers le] haut
  press key.down whole: >-
    [en|vers le] bas
  press key.left whole: >-
    [à|vers la] gauche
  press key.right whole: >-
    [à|vers la] droite
  key.ok weak: confirme[r]
  off standby weak: extinction|arrêt
  key.guide weak: programme[s]

keys:
  ok: OK|okay|entrée|valide[r]
  up: haut
  down: bas
  left: gauche
  right: droite
  back: retour|[reviens] en arrière
  exit: quitter|sortie|exit|quitte|sors|sortir
  home: accueil|home
  menu: menu|menu principal
  info: info[s]|informations
  guide: guide [des programmes]|programme (télé|TV)|guide (télé|TV)|EPG|grille des programmes
  play: >-
    (reprend(s|re)|relance[r]) [la lecture]|
    (lance[r]|démarre[r]|continue[r]|remet(s|tre)) la lecture [en marche]|lecture|
    lecture en (marche|route)|reprise
  pause: pause|suspend(s|re)|mise en pause|mets en pause|pauser
  stop: stop|stoppe[r]|arrête[r] la lecture|arrête[r|z] le (film|visionnage|programme)
  forward: avance rapide|avance[r] rapide[ment]|accélère
  skip_forward: (épisode|chapitre) suivant|prochain épisode
  skip_back: (épisode|chapitre) précédent
  rewind: retour rapide|rembobine[r]|recul rapide|retour [en] arrière rapide|retour arrière
  record: enregistrer|enregistre[ment]
  captions: sous-titres|sous-titre|sous-titrage
  text: télétexte
  red: rouge
  green: vert[e]
  yellow: jaune
  blue: bleu[e]
  power: marche arrêt|power
  input: source
  channel_up: chaîne suivante
  channel_down: chaîne précédente
  previous_channel: dernière chaîne
  list: liste des chaînes|liste

button: "(touche|bouton) [de|du] {key}"
nth_channel: "{nth} chaîne"

inputs:
  HDMI: "[port|prise] HDMI"
  Video: vidéo|AV|péritel
  Component: component|composante[s]
  RGB: RGB|RVB|VGA
  DVI: DVI
  DisplayPort: DisplayPort
  USB-C: USB C
  Antenna: antenne|TNT
  Live TV: >-
    télé en direct|(TV|télévision) en direct|tuner|en mode (télé|TV)|
    (retour|reviens|revenir) à la (télé|TV)|(mets|sur|sélectionne) la source (télé|TV)
  Cable: câble
  Satellite: satellite
  Analog: analogique
  HDMI 1: premi(er|ère) HDMI
  HDMI 2: deuxième HDMI
  HDMI 3: troisième HDMI
  HDMI 4: quatrième HDMI
  Analog Cable: câble analogique
  OPS: OPS
  HDBaseT: HD base T
  S-Video: S video
  Media Player: lecteur multimédia

channels:
  digital: chaîne numérique
  analog: chaîne analogique
  radio: chaîne [de] radio
  cable: chaîne du câble
  satellite: chaîne [du] satellite

options:
  "4_3": 4 tiers|4 (par|sur) 3
  "16_9": 16 neuvième[s]|16 (par|sur) 9|[écran] large|panoramique
  "14_9": 14 neuvième[s]
  "21_9": 21 neuvième[s]
  full: plein écran
  auto: automatique

numbers:
  soixante-dix: septante
  quatre-vingt-dix: nonante
  quatre-vingts: quatre-vingt|huitante

homophones:
  2: de
  6: scie
  7: cette|set

symbols:
  "+": plus
  "&": et|and
  "%": pour cent

answers:
  count: "{value} télés"
  play: lecture
  input: La télé est passée sur {value}
  channel: La télé est passée sur la chaîne {value}
  station: La télé est passée sur {value}
  set: "C'est réglé, {control} : {value}"
  press: J'ai appuyé sur {value}
  presses: J'ai appuyé {value} fois sur {control}
  louder: J'ai monté le son
  quieter: J'ai baissé le son
  lock: Télécommande verrouillée
  unlock: Télécommande déverrouillée
  is: "{control} : {value}"
  is_input: La télé est sur {value}
  is_channel: La dernière chaîne choisie d'ici est {value}
  is_power_on: La télé est allumée
  is_power_off: La télé est éteinte
  is_mute_on: Le son est coupé
  is_mute_off: Le son est activé
  "on": activé
  "off": désactivé
  unknown: La télé ne l'indique pas
  which: "De quelle télé s'agit-il : {value} ?"
  puzzle: Désolé, je ne sais pas bien ce que la télé doit faire
  not_understood: Désolé, je n'ai pas compris
  failed: Désolé, cela n'a pas fonctionné

phrasebook:
  tv: la télé
  sentences:
    - "(allume|éteins) {lg_tv}"
    - "(monte|baisse|coupe|remets) le son de {lg_tv}"
    - "mets le volume à {lg_level}"
    - "mets {lg_tv} sur {lg_input}"
    - "passe sur {lg_input}"
    - "mets {lg_channel} sur {lg_tv}"
    - "mets {lg_channel}"
    - "chaîne {lg_number}"
    - "chaîne (suivante|précédente)"
    - "mets {lg_tv} en pause"
    - "(active|désactive) les sous-titres"
    - "appuie sur (okay|retour|menu|haut|bas|gauche|droite)"
