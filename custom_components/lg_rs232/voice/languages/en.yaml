# English. To add a language, copy this file to its code, such as de.yaml.
#
# Each entry is a pattern in Assist's syntax: (one|other) and [optional]. Case, accents,
# spaces and hyphens do not count. A sentence is taken only if every word is known, in
# any order, and a word may stand in several entries. The names of entities and options
# in translations/ are known too, and so are the number words.

tv: TV|television|telly|tele|TV set|television set

# What phrases mean: one or more tags and controls.
words:
  # Says nothing.
  filler: >-
    the|my|our|a|an|its|s|of|for|by|in|please|kindly|now|just|again|back|over|me|us|thanks|
    thank you|hey|right now|currently|current|(can|could|would|will) (you|we|I)|
    I (want|need|would like|d like) [you] [to]|let (s|us)|go ahead and|
    [a] (bit|little|little bit|touch|tad|notch)|slightly|some|somewhat|percent|per cent|%|point[s]|
    step[s]|notches|level|number|setting|value|mode|button|key|selected|active|using|showing|only|
    also|quickly|alright|well|then|instead|already|here|in here|at the moment|
    for a (second|sec|moment|minute|bit)|(needs|has|ought) to be|should be|could be|be|do you mind|
    would you mind|if you (can|could)|I think|(but|and) (keep|leave) the (sound|audio) [on]|even|
    much|a lot|lots|way|a (shade|smidge)|clicks|ticks|do you know|you|called|named|one's|being used|
    in use|can|could|should|may
  # Says nothing either, but "put it on the TV" is not about power.
  it: it|this|that
  # Before a TV or its area.
  at: on|at|in|onto|to
  do: >-
    set|turn|switch|change|put|make|adjust|flip|flick|bring|get|give|take|have|use|swap|move|crank|
    bump|knock|turning|switching|putting|setting|changing|making|tone|pump|nudge|dial|ramp|step|
    leave|do|need|want|shift|jack|whack|push|try|stick|pop|throw
  # Asks for an input or a channel.
  show: >-
    show|select|choose|pick|watch|put|display|tune [in]|play|open|(bring|pull) up|see|go|
    I (want|would like|d like)|skip|jump|hop|head|load|launch|watching|showing|activate|tuned|
    check out|catch
  press: press|push|hit|click|tap|send
  # Before a value.
  to: to|onto|into|at
  "on": >-
    on|enable|activate|start|wake|restore|(fire|boot) up|going|reactivate|give [me] back|unblank|
    wake up|up and running|re-enable
  "off": >-
    off|disable|deactivate|shut|kill|cut|standby|to sleep|blank|hide|remove|stand by|sleep mode|
    black out|close|get rid of|cancel|lose
  up: up|increase|raise|boost|higher|more|upwards
  down: down|decrease|lower|reduce|less|drop|downwards
  what: what|which|whats|tell me|how (high|much|low)|check|how|do you know what|what are we
  is: is|are|does|am I|are we|has|do I have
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
  # Answers use the first.
  volume: volume|sound|audio|loudness|speaker volume|noise
  volume up: >-
    louder|[is] too (quiet|soft|low)|[is] not loud enough|[is] very quiet|I (can't|cannot) hear
  volume down: >-
    quieter|softer|quieten [down]|[is] too loud|less loud|more quiet|
    [is] (way|much|a bit|so) too loud|[is] so loud|quiet down
  volume max: loudest|as loud as (possible|it goes)
  what volume: how loud
  power: power|powered
  mute: mute|muted|silence|silent|muting|hush|shush
  mute off: unmute|unsilence|(sound|audio) back
  # The backlight, or the brightness where a set has none.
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
  input: input|source|inputs|sources
  channel: channel|station|channels
  channel up: >-
    next (channel|station)|(channel|station) forward|following channel|
    (channel|station) after this [one]
  channel down: >-
    (previous|prior) (channel|station)|(channel|station) back|back (a|one) (channel|station)|
    (channel|station) before [this [one]]
  backlight: panel light|backlighting|OLED light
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
  picture_mode: mode
  osd: OSD
  remote remote_lock: (child|key|parental) lock
  sharpness down: less sharp|blurrier
  color up: more colo[u]rful
  color down: less colo[u]rful
  # With up or down: to the end of the scale.
  fully: all the way|completely|fully|totally
  screen on: (picture|screen|image) back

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
  menu: menu|settings [menu]
  info: info|information
  guide: guide|program[me] guide|EPG
  play: play|resume|unpause|continue|(keep|resume|continue) playing|start playing|carry on|un-pause
  pause: pause|on pause|freeze|hold|pause what('s| is) [playing]
  stop: stop [playing|playback]
  forward: fast forward|forward
  rewind: rewind
  record: record
  captions: subtitles|subtitle|subs|[closed] caption[s|ing]|CC|toggle (subtitles|captions)
  text: teletext|text
  red: red
  green: green
  yellow: yellow
  blue: blue
  power: power
  input: input|source
  channel_up: channel up
  channel_down: channel down
  previous_channel: last channel|flashback

# The standard inputs. HDMI, Video and Component take a number.
inputs:
  HDMI: HDMI [input|port]|HDMI number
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
  Antenna: antenna|aerial|DTV|tuner|(live|regular|normal|digital) (TV|television)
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
  radio: radio (channel|station)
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

answers:
  input: Switched to {value}
  channel: Tuned to channel {value}
  station: Tuned to {value}
  set: Set the {control} to {value}
  press: Pressed {value}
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
  failed: Sorry, that could not be done
