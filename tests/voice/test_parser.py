"""The parser's rules, sentence by sentence, with no Home Assistant and no TV.

The sentences are model-written.
"""

import pytest

from custom_components.lg_rs232.voice.parser.instruction import Mark, Reach
from custom_components.lg_rs232.voice.parser.sentence import parts_of
from custom_components.lg_rs232.voice.parser.understanding import pointers_in
from custom_components.lg_rs232.voice.parser.words import Token, read
from tests.support.parsing import home, requests


def meaning(request):
    instruction = request.instruction
    value = instruction.value
    if isinstance(value, tuple):
        value = value[0]
    elif isinstance(value, Mark):
        value = value.value
    parts = (instruction.operation.name.lower(), instruction.subject, value)
    text = " ".join(str(part) for part in parts if part not in (None, ""))
    text += f" x{instruction.times}" if instruction.times != 1 else ""
    return f"{text}?" if request.is_partial else text


def cases(table):
    return [(key, x.strip()) for key, text in table.items() for x in text.split("|")]


# A question mark stands for a request that can only end in an error.
MEANINGS = {
    "set power True": """TV on | power up the TV | turn the TV to on | power on the TV |
        the TV, turn it on | I want the TV turned on | OK turn on the TV cheers |
        OK put on the TV | nl: haal de tv van stand-by | tell the TV to turn on |
        fr: demande à la télé de s'allumer""",
    "set power False": """shut the TV down | switch the TV to off | power the TV down |
        TV off because the match is over | put the TV in standby mode | power off |
        turn that TV off | turn off the telly, nobody's watching |
        press the off button on the remote""",
    "set mute True": """mute | sound off | press mute | mute the film | mute the sound |
        shut the TV up please | shut the sound off | cut the audio off |
        turn the sound back off | it: togli la voce""",
    "set mute False": """unmute | sound on | turn mute off on the TV |
        give me the sound back | turn the sound back on | restore the audio""",
    "set screen False": "picture off | mute the picture",
    "set remote_lock True": "lock the TV | lock the remote | remote off",
    "set remote_lock False": "unlock the remote | remote on",
    "set volume 20": """volume 20 | turn it up to twenty | set the volume at 20 |
        volume down to 20 | es: pon el volumen en 20 | put the volume on 20 |
        set the TV to 20 percent | TV at 20 % |
        de: Fernseher auf 20 % | nl: zet de tv op 20 procent |
        fr: mets la télé à vingt pour cent | es: pon la tele al 20 por ciento""",
    "set volume 1": "volume 1 | set the volume to one | volume on the TV 1",
    "set volume 2-5": "volume 2.5",
    "set volume max": """volume up to max | turn it up all the way | volume fully up |
        volume up max""",
    "set volume min": "volume completely down | volume down to the minimum",
    "set volume half": "volume half | turn the volume down to half",
    "set tint -5": "tint minus five | tint -5 | set the tint to minus 5",
    "set tint 5": "tint plus five",
    "set contrast -5": "contrast to minus five",
    "set contrast 50": "the picture's contrast 50",
    "change contrast -5": "contrast minus five | contrast down 5 | contrast down by 5",
    "change volume 5": """volume plus five | turn the TV up by five | up 5 |
        de: um 5 lauter | volume up 5 times""",
    "step volume 1": """louder | turn the TV up | volume up by a bit |
        press volume up | move it up""",
    "step volume -1": """quieter | keep the TV down | es: quítale volumen |
        nl: draai het geluid terug""",
    "step light -1": "dim the TV | make the picture darker",
    "step backlight 1": "make the backlight brighter",
    "set backlight dazzling?": "set the TV's backlight to dazzling",
    "set aspect_ratio 16_9": "widescreen | make the picture widescreen | aspect 16:9",
    "set aspect_ratio round?": "set the TV's aspect to round",
    "set energy_saving off": "energy saving off",
    "set energy_saving maximum": "energy saving to the max",
    "set energy_saving auto": "set the energy saving to auto",
    "set picture_mode 16_9": "picture mode widescreen",
    "ask volume": """what is the volume | is that the volume | how loud is it |
        what volume is it | what is that volume on the TV""",
    "ask input": "which HDMI is on | what input is the TV on",
    "ask power": "is the TV on | is the TV off",
    "ask mute": "is the sound on | is the sound muted | is the TV muted",
    "ask screen": "is the picture on",
    "ask remote_lock": "is the remote locked",
    "press channel_up": """next channel | up one channel | change the channel |
        channel up one""",
    "press channel_down": "previous channel | channel down | down 1 channel",
    "press channel_up x2": """up two channels | channel up by 2 | channel up twice |
        de: zwei Kanäle hoch | es: sube dos canales | nl: twee zenders omhoog""",
    "press right x3": """go right three times | move right 3 | press right 3 times |
        go right by 3 on the TV | de: geh drei mal nach rechts |
        fr: va à droite trois fois | it: vai a destra tre volte""",
    "press down x10": "scroll down ten",
    "change volume 2": "volume up twice | turn it up twice",
    "press 9": "press 9 | press 9 on the remote | fr: touche neuf | 9 key",
    "press ok": """press OK | select OK | select | enter please | click that |
        confirm on the TV""",
    "press up": "press up | go up | up",
    "press exit": "close the guide | de: schließe den Guide | fr: sors des menus",
    "press red": "press red | the red button | de: rote Taste",
    "press back": """go back on the TV | go back | TV go back | back on the TV |
        hello go back""",
    "press home": "bring up on the TV home",
    "press left": "left on the TV | TV left",
    "press menu": "open the menu on the TV | press menu",
    "press captions": """subtitles off | turn on the subtitles | remove the subtitles |
        remove the TV's subtitles""",
    "press pause": "pause | turn pause on | pause the film | pause Netflix",
    "press play": """pause off | resume | resume Netflix | nl: haal de tv van pauze |
        de: lass den Fernseher weiterlaufen""",
    "press netflix": """open Netflix | Netflix | turn on Netflix | press Netflix |
        play Netflix | open the Netflix channel | TV Netflix |
        set the TV input to Netflix""",
    "input HDMI 2": """HDMI 2 | HDMI two | switch to HDMI 2 | de: wähle HDMI 2 aus |
        TV input HDMI 2""",
    "input Video": "input video | switch to video | TV video",
    "input Xbox": """show the Xbox | switch to the Xbox | input Xbox |
        use the Xbox on the TV | start the Xbox on the TV | turn on the Xbox""",
    "input Live TV": """watch live TV | back to TV | change the source to TV |
        switch to TV mode | de: zurück zum Fernsehen | fr: passe en mode TV |
        es: vuelve a la tele | it: torna alla TV | nl: ga terug naar de tv""",
    "input Off": "set the TV input to off",
    "input Rock and Roll": "switch to Rock and Roll",
    "input toaster?": "set the TV input to toaster",
    "tune BBC One": """BBC One | BBC 1 | put BBC One on | channel BBC One |
        move to BBC One""",
    "tune Channel 4": "channel 4 | channel four",
    "tune OK TV Gold": "OK TV Gold",
    "tune Arte and More": "put on Arte and More",
    "tune Info": "switch to Info | show Info",
    "tune 47": "channel 47 | channel forty-seven | channel four seven",
    "tune 101": "channel one oh one | channel a hundred and one",
    "tune 9-1": "channel nine point one | channel 9.1 | channel 9-1",
    "tune 5": """fr: mets la 5 | de: Kanal 5 ein | zap to 5 | tune the TV to 5 |
        the fifth channel | it: metti il quinto canale | it: canale su 5""",
    "tune radio 5": "radio channel 5",
    "tune news": "TV channel news",
    "set power True + input HDMI 2": """turn on the TV and switch to HDMI 2 |
        turn on the TV and then HDMI 2 because the match starts""",
    "set power True + tune Arte": "turn on the TV and put on Arte",
    "set power True + input HDMI 2 + set mute True": "TV on and HDMI 2 and mute",
    "puzzle?": """never mute the TV | do not turn the TV off | set up the TV |
        turn the TV volume down by half | turn the TV volume down to the max |
        turn the TV down in 5 | the TV contrast | set the TV contrast by 5 |
        the TV's energy saving off and max | TV aspect zoom widescreen |
        set the TV's backlight to | set the TV's aspect to |
        fancy TV contrast and mute | TV energy saving max min |
        play a film on the TV | it: riproduci un film sulla TV""",
    "": """TV up down | the TV turned off | remove the TV |
        turn all off | what is that sound | what is it | what is on the screen |
        what is the remote | put it on the TV | TV power |
        press the TV off | turn the film off on the TV | mute up | mute on down |
        turn the volume on the TV | volume by 5 | turn it up at 8 | set the TV at 8 |
        set the TV to 20 | volume 5 and 6 | volume up minus 5 |
        press 10 | press 5 6 | go up 11 | go up 0 | red | OK | turn the TV left |
        put the TV back | pause stop | turn the menu on | pause subtitles off |
        the Netflix | Prime | DVI 2 |
        open Netflix Disney Plus | the Xbox | video |
        HDMI 1 HDMI 2 | HDMI 2 off | show the Xbox off | BBC One Arte | channel |
        channel 10 11 | 5 | fr: la 5 | cable channel radio channel 5 | cinema |
        turn on the TV contrast light | never mute | the TV is not | at the volume up |
        never turn the lamp on the TV off | turn on the TV and make tea |
        TV on and HDMI 2 and mute and pause | set the input to toaster |
        de: ändere die Lautstärke um 5 | change the channel by 5 |
        TV off because it is late and lights on | press up down |
        volume up at 8 | make a one contrast | volume 5 times |
        turn it up on 20 | put the TV on 20 | volume 20 on | give me the key back |
        take the TV off standby | turn off the TV's sleep mode | hide the remote |
        take BBC One | leave HDMI 2 | leave the subtitles on | record Netflix |
        pause stop Netflix | turn the volume up at 20 |
        toaster TV input | de: lass die Untertitel laufen | yes on the TV |
        now on the lounge TV | de: an dem Fernseher | stream it to the TV |
        set it to 20 percent | set the lounge to 20 percent | zap to 5 percent |
        TV 20 percent off | go up to channel 1 | put up channel 1 | channel up to 2 |
        move the TV left 3 | press power twice | press up down twice |
        go left 2 3 | go back 10 |
        up to 2 channels | show HDMI | the Xbox TV | volume up on 20 | source on |
        mute the light | picture volume 5 | what is on | TV is | power on down |
        press lock | lock the film | move down two | turn off the TV, wait |
        de: schick es an den Fernseher""",
}


@pytest.mark.parametrize(("expected", "sentence"), cases(MEANINGS))
def test_meaning(expected, sentence):
    assert " + ".join(map(meaning, requests(sentence))) == expected


REACHES = {
    Reach.ANYWHERE: """HDMI 2 | input video | next channel | subtitles | channel 5 |
        more contrast | contrast to 1 | contrast up 1 | the picture's contrast 50 |
        make the backlight brighter | channel BBC One | press channel up""",
    Reach.BESIDE_IT: """louder | mute | turn it up | pause | play | press red |
        Netflix | press settings | record the film | go into standby | widescreen |
        next station | switch to the antenna | BBC One | radio channel 5 |
        fr: mets la 5 | go back | dim the picture | power down | zap to 5 |
        press next | change the input | switch to cable""",
    Reach.NOWHERE: """brighter | turn off | turn it off | more | zoom | record | exit |
        settings | play film | go to the video | go to station 5 | channel 89.4 |
        contrast 1 | brightness 50 | exit the film |
        boot it up | I want to go back | tune to 5 | confirm | sleep mode |
        es: espera""",
}


@pytest.mark.parametrize(("reach", "sentence"), cases(REACHES))
def test_how_far_a_sentence_that_names_no_tv_reaches(reach, sentence):
    assert [request.reach for request in requests(sentence)] == [reach]


def pointed_at(pointers):
    return " ".join(x.value[0] if x.value else x.tag for x in pointers)


TVS = {
    "tv + tv": """turn on the TV and mute | mute and turn on the TV |
        TV on and turn it up""",
    "tv + ": "turn on the TV and dim the light | turn on the TV and turn off",
    " + tv": "turn it off and mute the TV | turn it up and turn on the TV",
    "Goliath + Goliath Xbox": "turn on Goliath and show the Xbox",
    "Xbox + ": "show the Xbox and mute",
    "Goliath + lounge tv + lounge tv": "Goliath off and lounge TV on and mute",
    "all tv": "mute every TV",
}


@pytest.mark.parametrize(("expected", "sentence"), cases(TVS))
def test_which_tv_each_request_is_for(expected, sentence):
    assert " + ".join(pointed_at(x.pointers) for x in requests(sentence)) == expected


def test_request_knows_that_its_tv_is_borrowed():
    borrowing = [x.is_borrowing for x in requests("TV on and mute and dim the light")]
    assert borrowing == [False, True, False]


@pytest.mark.parametrize(
    ("sentence", "says_it", "says_only_it"),
    [
        ("turn it up", True, True),
        ("mute it", True, False),
        ("louder", False, False),
        ("quit", False, False),
    ],
)
def test_it_may_be_all_that_a_request_says(sentence, says_it, says_only_it):
    (request,) = requests(sentence)
    assert (request.says_it, request.says_only_it) == (says_it, says_only_it)


ANSWERS = {
    "bedroom": "the bedroom | the bedroom one | in the bedroom",
    "Goliath": "Goliath please",
    "both": "both of them",
    "": "the TV | mute the bedroom | the bedroom two | never mind",
}


@pytest.mark.parametrize(("expected", "answer"), cases(ANSWERS))
def test_answer_to_which_tv(expected, answer):
    assert pointed_at(pointers_in(answer, *home("en"))) == expected


def test_sentence_with_too_many_readings_is_not_read():
    lexicon = {"a": [(Token("on"),), (Token("off"),)]}
    assert [len(read(["a"] * length, lexicon)) for length in (12, 13)] == [4096, 0]
    assert read(["a"] * 31, {"a": [()]}) == {}


def test_unknown_word_is_read_only_beside_a_word_for_tv():
    lexicon = {"tv": [(Token("tv"),)], "on": [(Token("on"),)]}
    assert [len(read([x, "toaster"], lexicon)) for x in ("tv", "on")] == [1, 0]


def test_sentence_is_cut_at_each_inner_and():
    language, _ = home("en")
    assert parts_of("a and b", language) == ["a", "b"]
    assert parts_of("and a b and", language) == []


def test_sentence_of_more_than_30_words_is_not_read():
    assert requests("mute the TV" + " now" * 27)
    assert not requests("mute the TV because" + " now" * 27)


@pytest.mark.parametrize(
    ("code", "text", "words"),
    [
        ("de", "Wohnzimmerfernseher", ["wohnzimmer", "fernseher"]),
        ("de", "Fernsehsender", ["fernsehsender"]),
        ("nl", "televisievolume", ["televisie", "volume"]),
    ],
)
def test_word_for_tv_is_split_from_an_unknown_compound(code, text, words):
    assert home(code)[0].split(text) == words


@pytest.mark.parametrize(
    ("text", "joined"),
    [
        ("heb es auf", "es aufheben"),
        ("heb es auf bitte", "es aufheben bitte"),
        ("heb es auf 20", "heb es auf 20"),
        ("auf heb", "auf heb"),
    ],
)
def test_particle_joins_its_verb_only_at_the_end(text, joined):
    assert home("de")[0].rejoin(text.split()) == joined.split()


def test_labels_are_as_a_sentence_has_them():
    english, german = home("en")[0], home("de")[0]
    labels = [english.label(x) for x in ("contrast", "ism_method", "key.ok", "volume")]
    assert labels == ["contrast", "ISM method", "OK", "volume"]
    assert english.label("key.netflix") == "Netflix"
    assert english.label("aspect_ratio", "16_9") == "16:9"
    assert english.label("contrast", 5) == "5"
    assert german.label("contrast") == "Kontrast"
    assert german.input_name("Antenna") == "Antenne"
    assert (english.input_name("HDMI 2"), english.input_name("DVI 2")) == (
        "HDMI 2",
        None,
    )


def test_name_has_its_spoken_forms():
    english, _ = home("en")
    assert {"thetelly", "telly"} == english.names("The Telly")
    assert {"bigtelly"} == english.names("Big Telly")
    assert {"canal+", "canalplus"} == english.names("Canal+")
    assert "a&e" in english.names("A and E")
    assert english.spoken("Channel 4+1!") == "Channel 4 plus 1"
