# English. To add a language, copy this file to its code, such as de.yaml.
#
# Each entry is a pattern in Assist's syntax: (one|other) and [optional]. Case, accents,
# spaces and hyphens do not count. A sentence is taken only if every word is known, in
# any order, and a word may stand in several entries. The names of entities and options
# in translations/ are known too, and so are the number words.

tv: TV|television|telly|tele|TV set|television set|tube|boob tube|tee vee

# What phrases mean: one or more tags, controls, and keys such as key.pause.
words:
  # Says nothing.
  filler: >-
    the|my|our|a|an|its|s|of|for|by|in|please|kindly|now|just|again|back|over|me|us|thanks|
    thank you|hey|right now|currently|current|(can|could|would|will) (you|we|I)|
    I (want|need|would like|d like) [you] [to]|let (s|us)|go ahead and|
    [a] (bit|little|little bit|touch|tad|notch)|slightly|some|somewhat|point[s]|step[s]|notches|
    level|number|setting|value|mode|button|key|selected|active|using|showing|only|also|quickly|
    alright|well|then|instead|already|here|in here|at the moment|
    for a (second|sec|moment|minute|bit)|(needs|has|ought) to be|should be|could be|be|do you mind|
    would you mind|if you (can|could)|I think|(but|and) (keep|leave) the (sound|audio) [on]|even|
    much|a lot|lots|way|a (shade|smidge)|clicks|ticks|do you know|you|called|named|one's|being used|
    in use|can|could|may|help me [to]|
    (would|will|could|can) you [please] be (so kind|able) (as to|to)|
    (is it|would it be) possible [for you] to|I was wondering if you could|
    I'd appreciate it if you (could|would)|[it's] time to|I (wanna|wish to|would love to|d love to)|
    how about [we]|why don't (you|we)|try to|be sure to|for (me|us)|mind|pls|plz|right away|
    immediately|real quick|a tiny bit|one more time|up a gear|um|uh|er|erm|hmm|my own|
    speakers of the|go on and|go and|I am (going|ready) to|I'm (going|ready) to|to be|
    a (couple of|few) (notches|steps|clicks|ticks)|app|application|or (off|not)|quick|ahead|for it|
    playing now|to the next level|really|smart|levels|units|increments|damn|bloody|darn|let me|
    still|once more|I'd like you to|we (want|need|would like|d like) [you] [to]|exactly
  # Says nothing either, but "put it on the TV" is not about power.
  it: it|this|that
  # Before a TV or its area.
  at: on|at|in|onto|to
  do: >-
    set|turn|switch|change|put|make|adjust|flip|flick|bring|get|give|have|use|swap|crank|bump|knock|
    turning|switching|putting|setting|changing|making|tone|pump|nudge|dial|ramp|step|do|need|want|
    jack|whack|push|try|stick|pop|throw|toggle|rise|alter|turn back|ease
  # "handle" words need more than the TV to act on: "remove the subtitles", not "remove the TV".
  do handle: take|move|shift
  off handle: hide|remove|get rid of|cancel|lose
  # Leaves things as they are, unless it comes with a "show" word or with "play".
  let: leave
  # Asks for an input or a channel.
  show: >-
    show|select|choose|pick|watch|put|display|tune [in]|play|open|(bring|pull) up|see|go|
    I (want|would like|d like)|jump|hop|head|load|launch|watching|showing|activate|tuned|check out|
    catch|zap|navigate|view|access|take me|tuning|tune (in) to|go back|stream|switch over|
    watch some|return|change over|run|connect|goto|(open|start|fire|call|queue|cue) up|begin|
    execute|start (viewing|watching)|find|enter|view live|watch live|switch back|flip over|
    swap over|(watch|show|play) live
  # Makes a bare number a channel.
  tuning: zap|turn over|flip over
  tuning vague: tune [in]|retune
  press: press|push|hit|click|tap|send
  # Before a value.
  to: to|onto|into
  # Before a value, or a time of day.
  to clock: at|as|equals|equal to
  # Before the value of a level that is named: "put the volume on 20".
  onto: "on"
  # Before the size of a change.
  by: by
  # After the size of a change.
  times: times
  # Makes the number after an arrow key a count: "go right 3".
  press move: go|move|scroll|navigate|cursor
  number.2 times: twice
  # Before a number, this means "later", so nothing is done.
  delay: in
  "on": >-
    on|enable|activate|start|wake|restore|(fire|boot) up|going|reactivate|give [me] back|unblank|
    wake up|up and running|re-enable|
    (I (want|wanna|would like|d like|wish)|let (s|us)|[it's] time) [to] watch|I feel like watching|
    I want to see|boot|(can|could|shall) we watch|wake [up] from standby|out of standby|
    we (want|would like|d like) to watch|can I watch
  "off": >-
    off|disable|deactivate|shut|kill|cut|to sleep|blank|black out|close|power down|turn out|
    (I'm|I am|we're|we are) (done|finished) (watching|with)|stop watching|go to sleep
  up: up|increase|raise|boost|higher|more|turn upward|rise|amplify|increment
  down: down|decrease|lower|reduce|less|drop|turn downward|diminish|lessen|soften|cut down|decrement
  what: >-
    what|which|whats|tell me|how (high|much|low)|check|how|do you know what|what are we|
    what's the current|get [the] current
  is: is|are|does|am I|are we|has|do I have|(check|see|tell me|do you know) (if|whether)|did I leave
  minus: minus|negative|-
  plus: plus|+
  # Inside a channel number.
  point: point|dot|dash
  max: >-
    max|maximum|full|highest|all the way up|right up|as high as it (goes|will go)|max out|
    maxed [out]|maximi(s|z)e|top|full (blast|power|strength|whack)|up all the way|up full|
    as high as possible|highest possible|on (full|max|maximum)
  min: >-
    min|minimum|lowest|all the way down|right down|as low as it (goes|will go)|minimi(s|z)e|bottom|
    down all the way|as low as possible|lowest possible|on (min|minimum)
  half: half|halfway|half way|middle
  # After a level's number, which is then no channel.
  percent: percent|per cent|%
  # Answers use the first.
  volume: volume|sound|audio|loudness|speaker volume|vol
  volume up: >-
    louder|[is] too (quiet|soft|low)|[is] not loud enough|[is] very quiet|I (can't|cannot) hear|
    turn it up loud|more loud[ly]|
    [because] I (can't|cannot|can barely|can hardly) hear [it|anything|a thing|them|the dialogue|what (they're|they are) saying]|
    [because] (it's|it is) [way|much|a bit|a little] too (quiet|soft|low)|volume plus|
    (can't|cannot|can barely) hear|[is] a (bit|little) quiet|speak up|go louder|make it loud|
    (volume|vol) +|(volume|sound) is [way|much|a bit] too low|isn't loud enough|crank the volume
  volume down: >-
    quieter|softer|quieten [down]|[is] too loud|less loud|more quiet|
    [is] (way|much|a bit|so) too loud|[is] so loud|quiet down|not (so|as) loud|
    [because] (it's|it is) [way|much|a bit|a little] too (loud|noisy)|too noisy|keep it down|
    volume minus|[is] (really|far too|very) loud|go (quieter|softer)|
    (volume|sound) is [way|much|a bit] too high|[is] a little too loud
  volume max: loudest|as loud as (possible|it goes)
  what volume: how loud
  power: power|powered
  power off: (press|push|hit) the off button [on the remote]
  mute: >-
    mute|muted|silence|silent|muting|hush|shush|be quiet|shut up|quiet please|go silent|
    mute the (ads|adverts|commercials)|go mute|quiet the|go on mute
  # These are no words for "mute": with one more "off" they would turn the mute off.
  volume off: stop the (sound|audio)|no sound|no audio
  volume on: (sound|audio) back
  mute off: >-
    unmute|unsilence|un mute|stop muting|cancel [the] mute|(stop|end) [the] mute|
    (bring|get|put) back [the] (sound|audio|volume)|resume [the] (sound|audio|volume)|
    resume [the] TV (sound|audio|volume)|undo [the] mute|give me [some|the] sound|exit mute
  # The backlight, or the brightness where a TV has none.
  light: light
  light up: brighten|brighter|lighter|lighten|[is] too (dark|dim)|more bright|less dark
  light down: dim|dimmer|darken|darker|less bright|[is] too bright|dimmed|darkened
  light max: brightest|as bright as (possible|it goes)
  light min: dimmest|darkest|as (dim|dark) as (possible|it goes)
  what light: how bright
  screen: screen|picture|display|image|panel
  remote: remote [control]|controls|buttons|keys|clicker
  remote_lock: lock|locked|(child|key|parental) lock|block|locking
  remote_lock off: unlock|unblock
  input: >-
    input|source|inputs|sources|input (source|channel)|port|as [the] (input|source)|
    video (source|input)|input signal
  channel: channel|channels|ch|channel no
  channel up: >-
    following channel|next channel|channel (forward|plus|after this [one])|zap (up|forward)|
    (go|move|skip) (up|forward) [a|one] channel|higher channel|skip [this|the] channel|channel next|
    next TV channel|channel +|forward (a|one) channel|channel surf|channel above|advance the channel
  backlight: >-
    panel light|backlighting|OLED light|OLED [pixel] brightness|OLED (level|backlight)|
    panel brightness
  color: colour|saturation|colo[u]rs
  color_temperature: colour temperature|colo[u]r temp|warmth
  color_temperature up: cooler|colder
  color_temperature down: warmer
  sharpness up: sharper|sharpen
  tint: hue
  red: red gain
  green: green gain
  blue: blue gain
  bass: base
  orbiter_pixels: orbiter shift
  aspect_ratio: aspect|ratio|format|(picture|screen) (size|format)
  color_preset: colour preset
  ism_method: ISM [mode]|image sticking method
  energy_saving: energy saver|power saving|eco mode
  picture_mode weak: mode
  osd: OSD
  remote remote_lock: (child|key|parental) lock
  sharpness down: less sharp|blurrier
  color up: more colo[u]rful
  color down: less colo[u]rful
  # With up or down: to the end of the scale.
  fully: all the way|completely|fully|totally
  screen on: (picture|screen|image) back
  # Says nothing, at the start or the end of a sentence: a greeting, or a reason.
  aside: >-
    Alexa|[hey|OK|okay] (Google|Siri|Jarvis|Nabu|Mycroft|Home Assistant)|OK|okay|so|yes|yeah|hi|
    hello|all right|excuse me|actually|and|cheers|thanks a lot|if you (don't mind|please|would)|
    if possible|(will|would|could|can) you|good (night|morning)|mate|buddy|dude|dear|for now|
    [because|since|as] (I'm|I am|we're|we are) (on (the phone|a call)|(going|off) to (bed|sleep)|done [watching]|finished [watching]|leaving|tired|busy)|
    [because|since|as] (I'm|I am|we're|we are) trying to (sleep|work|talk|read|study|concentrate|think|focus|rest|nap)|
    [because|since|as] (I'm|I am|we're|we are) (eating|having (dinner|lunch|breakfast)|getting a call|working|studying|going out|in a meeting)|
    [because|so] I (need to|have to|want to|can) (sleep|work|study|concentrate|think|(take|make) a call)|
    [because] I (have|ve got|got) a (headache|call|phone call)|
    [because] (someone|somebody) (s|is) (at the door|calling|sleeping)|
    [because|since|as] the (baby|kids|children) (is|are) (sleeping|asleep)|
    [because] the (phone|doorbell) is ringing|[because] (nobody|no one) is watching [it]|
    [because] it's (late|bedtime|time for bed|dinner time)|to|please|(nobody|no one)'s watching [it]
  # A negation, a condition or a delay. With a TV named, we say that we do nothing.
  # A phrase here beats its words' own meanings.
  not: >-
    not|never|don't|do not|dont|no|shouldn't|mustn't|won't|can't|cannot|without|
    stop (turning|switching|muting|changing)|if|when|whenever|unless|until|till|after|before|while|
    once|later|tomorrow|tonight|every|minute[s]|hour[s]|second[s]|o'clock|why|did|who|
    do you (want|need|have)|set up|half the|close the (picture|image|remote)|
    play (a|some) (film|movie|video|show)[s]
  # Turns "done" into a request.
  want: >-
    I (want|need|would like|d like)|(needs|has|ought) to be|should be|
    (can|could) (I|we) (have|get)|have|get
  # Tells what has happened, as in "the TV turned off".
  done: turned|switched|changed
  done on: started
  done up: increased|raised
  done down: decreased|lowered|reduced
  # Is "do" as well. With "channel" or "input" alone it means the next one.
  change: change|switch|flip|zap|changing
  # What is playing.
  media: >-
    show|playback|video|movie|film|program[me]|episode|recording|
    what (I'm|I am|we're|we are) watching|stream|streaming|content|media|playback
  # "vague" words are about other things too, so they count only beside the TV.
  channel vague: station
  channel up vague: next station|station (forward|after this [one])|program[me] up
  channel down: >-
    (previous|prior) channel|channel (back|minus|before [this [one]])|back (a|one) channel|
    zap (down|back)|lower channel|channel previous|prev channel|channel below
  channel down vague: >-
    (previous|prior) station|station (back|before [this [one]])|back (a|one) station|
    program[me] down
  # "weak" words need a TV to be named, or "press".
  key.text weak: text (button|key)
  key.play weak: continue|carry on|keep going
  key.pause weak: hold|halt
  key.menu weak: settings|options
  key.forward weak: forward
  key.forward: >-
    skip ahead|go forward|forward (the|my) (movie|film|video|show|episode)|
    (seek|speed|scan) forward|ffwd|fwd
  press key.up: (navigate|scroll|cursor) up|(up arrow|arrow up)|move the cursor up
  press key.down: (navigate|scroll|cursor) down|(down arrow|arrow down)|move the cursor down
  press key.home: >-
    (go [back] to|open|show) [the] home (screen|menu)|home (button|key|screen)|home page|home menu|
    (go [back]|return|take me) to [the] (home|main screen)|(open|show) home|
    back to [the] home [screen]|homepage
  press key.input: >-
    next (input|source)|cycle [through] [the] (input|source)[s]|(input|source) (menu|list)|
    (show|list) [the] (inputs|sources)|toggle [the] (input|source)
  press key.left: (navigate|scroll|cursor|go|move) [to the] left|left arrow|arrow left
  press key.right: (navigate|scroll|cursor|go|move) [to the] right|right arrow|arrow right
  press key.back: >-
    navigate back|back (button|key)|previous (screen|menu)|go back (a|one) (screen|step)
  press key.info: >-
    (show|display|open) [the] (info|information)|
    (show|display) [the] program[me] (info|information|details)|
    (show|display|get|give) [me] [the|more|channel] (info|information)|info (bar|banner)|
    (more|channel) info|turn on [the] info
  press key.stop: stop playback|end [the] playback
  press key.exit: >-
    (close|exit|leave|quit) [the] (menu|guide)|get out of the menu|
    (close|exit|hide|dismiss|leave|quit) [the] (EPG|info|TV guide|program[me] guide)
  channel kind.radio weak: radio station
  # Joins two requests.
  and: and|and (then|also)|then|after that
  # Before a reason, which is dropped.
  because: because|cause|cos|since|so (that|I|we|they)|as (I|we|it's|it is)
  # Several TVs.
  all: all [of] [them]|every|each [of]|every one [of]
  both: both [of] [them]|the two [of them]
  all tv: TVs|televisions|tellies|TV sets
  tv: TVs|televisions|tellies|TV sets|flat screen|TB|TD|DV|(tell|ask) [the|my] (TV|television|telly) to
  # In an answer to "which TV?". The number 1 counts too, as in "the bedroom one".
  one: that one
  # Beside an input's name: "the Blu-ray player".
  device: player|box|console|machine|stick
  # Sound that is not the TV's.
  music: music|song|track|tune|tunes|radio|podcast|playlist|album
  # "standby" words name the state, so "turn off standby" does nothing. They name no
  # lamp, so they count beside the TV.
  off standby: >-
    [on|in|into] (standby|stand by)|(go|put|switch) (into|to) standby|(standby|stand by) mode
  volume weak: noise
  press key.channel_up weak: next
  press key.channel_down weak: previous
  # "alone" words count beside the TV only if no film is named: "play a film" is a search.
  key.play alone: play
  key.play: >-
    (start|restart|play) (the|my) (movie|film|video|show|episode)|carry on (playing|watching)|
    go on with the (movie|film|show)|resume what (I was|we were) watching|on play|
    turn on [the] playback|resume play|continue [the|my] (episode|program[me]|series)
  is power: (what is|what's|check|tell me) the (state|status) of
  # A "whole" phrase counts only if it is the whole sentence, but for asides.
  on tv whole: >-
    watch [some] (TV|television|telly)|power [the|my] (TV|television)|(it's|it is) TV time|TV time
  up handle: upward[s]
  down handle: downward[s]
  press key.ok: (OK|okay|enter|select) (button|key)|(center|centre|middle) (button|key)
  press key.back whole: >-
    [go] back|step back|go back (one|once)
  press key.home whole: home
  press key.ok whole: enter|(select|click) [it|this|that]|(choose|select|pick) (this|that) [one]
  press key.up whole: (go|move) up|(go|move) up (one|once)|up
  press key.down whole: (go|move) down|(go|move) down (one|once)|down
  press key.forward whole: >-
    [move] forward
  press key.info whole: info|information
  off tv whole: >-
    (no more|enough) (TV|television|telly)|(TV|television) sleep|sleep [the] (TV|television)|
    that's enough (TV|television|telly)
  volume up whole: turn up
  volume down whole: turn down
  on tv: >-
    (open|launch) [the|my] (TV|television|telly)|
    (take|get|bring) the (TV|television|telly) out of standby
  key.pause: suspend playback|pause playing
  off tv: send the (TV|television|telly) to sleep
  key.exit: (close|exit|quit|leave) [the|this] app
  key.ok weak: confirm|accept
  press key.left whole: >-
    [to the] left|[go|move] left (one|once)
  press key.right whole: to the right|(go|move) right (one|once)
  key.rewind: (seek|scan) back[ward[s]]|fast reverse
  key.record weak: start recording
  key.record media: >-
    start recording (this|the) (show|program[me]|channel|movie|film)|
    record (this|the current) channel
  key.pause tv: pause live TV
  key.captions: add (subtitles|captions)
  key.guide: turn on the guide
  off standby weak: sleep mode|shutdown
  change channel: >-
    [to] (another|[a] different) channel
  show to: skip to
  off standby whole: power (off|down)
  key.guide weak: schedule
  key.info weak: details
  key.captions weak: sub
  press key.channel_up whole: change up
  press key.channel_down whole: change down
  is power tv: (what is|what's|check|tell me) the (TV|television)['s] (state|status)
  is power tv whole: (TV|television) (status|state)
  press key.ok at: (OK|okay|select|enter|click) on
  press key.ok tv whole: TV (OK|okay|select|enter)

# Phrases whose last word may stand at the end of the request: "shut the TV up".
split_verbs:
  shut up: [shut, up]
  keep it down: [keep, down]
  wind back: [wind|roll, back]
  reduce: [dial, back]
  cut down: [cut, down]
  quiet down: [quiet|quieten, down]

# Keys of the remote. Answers use the first word.
keys:
  ok: OK|okay|enter|select|confirm
  up: up [arrow]|arrow up
  down: down [arrow]|arrow down
  left: left [arrow]|arrow left
  right: right [arrow]|arrow right
  back: back|return|previous screen
  exit: exit|quit
  home: home [screen]
  menu: menu|(settings|main) menu
  info: info|information
  guide: guide|program[me] guide|EPG|(channel|TV) guide|listings
  play: >-
    resume|unpause|(keep|resume|continue) playing|start playing|un-pause|
    (start|continue) [the] playback|(keep|resume|continue) watching|
    continue [the|my] (show|movie|film|video)
  pause: pause|on pause|pause what('s|is) [playing]|freeze [frame]
  stop: stop|stop (playing|playback)
  forward: fast forward|(skip|jump|wind) forward|fastforward|ff
  skip_forward: next episode|skip (this|the) episode|next chapter
  skip_back: previous (episode|chapter)
  rewind: >-
    rewind|fast (rewind|backward[s])|wind back|reverse|(skip|jump) back[ward[s]]|go backward[s]
  record: record
  captions: >-
    subtitles|subtitle|subs|[closed] caption[s|ing]|CC|toggle (subtitles|captions)|captioning
  text: teletext
  red: red
  green: green
  yellow: yellow
  blue: blue
  power: power
  input: input|source
  channel_up: channel up
  channel_down: channel down
  previous_channel: >-
    last channel|flashback|(previously|last) (watched|viewed) channel|recall channel|channel recall
  list: channel list|list [of] channels|list|channel overview

# How a key is named as a key. That presses it, with no verb.
button: "{key} (button|key)"

# A channel by its place: "the second channel".
nth_channel: "{nth} channel"

# The standard inputs. HDMI, Video and Component take a number.
inputs:
  HDMI: HDMI [input|port]|HDMI number|HDMI [input|port] to|HDMI (channel|source)
  Video: video|AV|composite
  Component: component
  RGB: RGB [PC]|VGA
  DVI: DVI
  DisplayPort: display port
  USB-C: USB C
  OPS: OPS
  HDBaseT: HD base T
  S-Video: S video
  Media Player: media player
  Antenna: antenna|aerial|DTV|over the air|digital (TV|television)
  # Whichever tuner the TV was last on.
  Live TV: >-
    (live|regular|normal|broadcast) (TV|television)|[TV] tuner|
    (back|switch|go|change|input|source) to (TV|television)|back to the TV|to TV mode
  Cable: cable [TV]
  Satellite: satellite [TV]
  Analog: (analog|analogue) [TV]
  Analog Cable: (analog|analogue) cable
  HDMI 1: first HDMI
  HDMI 2: second HDMI
  HDMI 3: third HDMI
  HDMI 4: fourth HDMI

# Kinds of channel.
channels:
  digital: digital channel
  analog: (analog|analogue) channel
  radio: radio channel
  cable: cable channel
  satellite: satellite channel

# Other words for options.
options:
  "4_3": 4 (by|to|x) 3|normal|standard
  "16_9": 16 (by|to|x) 9|wide|widescreen
  "14_9": 14 (by|to|x) 9
  "21_9": 21 (by|to|x) 9|cinemascope
  spectacle: horizon
  zoom: zoom 1
  original: set by program[me]
  full: full wide
  minimum: low
  maximum: high
  auto: automatic
  color_wash: colour wash
  sport: sports
  cinema: movie

# Other ways to say a part of a number.
numbers:
  one hundred: "[a|one] hundred [and]"
  hundred: hundred and
  zero: oh|nought

# What a recogniser writes for a sentence's first word, or for the number at the end of a
# name: "HDMI too". These count only if the sentence is not understood as it stands.
homophones:
  put: but|with|for
  switch: switched
  change: changed
  pause: paws|pours
  set: sat|said|Seth
  1: won
  2: to|too
  3: free|tree
  4: for|fore
  8: ate

# How the signs in a name are said. A phrasebook uses the first.
symbols:
  "+": plus
  "&": and|n
  "%": percent

answers:
  count: "{value} TVs"
  play: play
  input: Switched to {value}
  channel: Tuned to channel {value}
  station: Tuned to {value}
  set: Set the {control} to {value}
  press: Pressed {value}
  presses: Pressed {control} {value} times
  louder: Turned it up
  quieter: Turned it down
  lock: Locked the remote
  unlock: Unlocked the remote
  is: The {control} is {value}
  is_input: The TV is on {value}
  is_channel: The last channel chosen from here is {value}
  is_power: The TV is {value}
  is_mute_on: The TV is muted
  is_mute_off: The sound is on
  "on": "on"
  "off": "off"
  unknown: The TV does not tell that
  which: "Which TV do you mean: {value}?"
  puzzle: Sorry, I am not sure what the TV should do
  not_understood: Sorry, I did not understand that
  failed: Sorry, that could not be done

# The sentences that a recogniser such as Speech-to-Phrase is trained on.
phrasebook:
  tv: the TV
  sentences:
    - "turn (on|off) {lg_tv}"
    - "(mute|unmute|pause|resume) {lg_tv}"
    - "turn {lg_tv} (up|down)"
    - "set the volume on {lg_tv} to {lg_level}"
    - "switch {lg_tv} to {lg_input}"
    - "switch to {lg_input}"
    - "put {lg_channel} on {lg_tv}"
    - "switch to {lg_channel}"
    - "channel {lg_number}"
    - "(next|previous) channel"
    - "(dim|brighten) {lg_tv}"
    - "turn (on|off) the subtitles"
    - "press (okay|back|menu|up|down|left|right)"
    - "what input is {lg_tv} on"
