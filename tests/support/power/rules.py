"""The seven rules of power. Each yields what a story has done against it.

They judge by the frames on the wire and by the simulated TV's own record. Where a
rule cannot hold because nobody could know better, a comment says why.
"""

from itertools import pairwise

from tests.support.power.cases import LATE_BY, power_in

OPPOSITE = {"on": "off", "off": "on"}
CALL_LIMIT = 60
RECONNECT_TIME = 2.5
# An answer may be this old when it arrives.
OLDEST_WORD = LATE_BY + 0.5


def power_frames(story, call):
    """Return the power frames from a call until the next that was not withdrawn."""
    later = story.calls[story.calls.index(call) + 1 :]
    end = next((x.frames_before for x in later), None)
    frames = story.frames[call.frames_before : end]
    return [(time, power_in(frame)) for time, frame in frames if power_in(frame)]


def way_of(story, call):
    """Return "on" or "off", or None for a toggle whose start is open to doubt."""
    way = call.event.split()[0]
    if way != "toggle":
        return way
    earlier = story.calls[: story.calls.index(call)]
    is_plain = not story.mishaps and all(
        x.succeeded and x.ended_at < call.time and x.route == "action" for x in earlier
    )
    return ("off" if call.shown_before else "on") if is_plain else None


def was_on_between(story, start, end):
    """Tell from the TV's own record whether it was on at any time in a span."""
    is_on = story.case.starts_on
    for time, on in story.sim.switched:
        if time <= start:
            is_on = on
        elif time <= end and on:
            return True
    return is_on


def is_blind(story):
    return story.kind.options.get("blind", False)


def every_call_ends_in_time(story):
    for call in story.calls:
        # A broadcast that has gone out in time still holds the line for its replies.
        limit = CALL_LIMIT + (2 * LATE_BY + 0.2 if call.route == "broadcast" else 0.01)
        if call.cancelled_at is None and (
            call.ended_at is None or call.ended_at - call.time > limit
        ):
            yield f"{call.event} did not end in time"


def an_older_request_sends_nothing_more(story):
    """Rule 1."""
    for index, call in enumerate(story.calls):
        if call.cancelled_at is not None:
            continue
        sent = [way for _, way in power_frames(story, call)]
        # A request that is withdrawn, or fails unsent, hands back to the older one.
        later = story.calls[index + 1 :]
        if OPPOSITE.get(way_of(story, call)) in sent:
            yield f"the other way was sent after {call.event}"
        if call.route != "action" and len(sent) > 1 and not later:
            yield f"{call.event} was sent {len(sent)} times"


def the_last_request_wins(story):
    """Rule 1."""
    if not story.calls or story.calls[-1].cancelled_at is not None:
        return
    call = story.calls[-1]
    way = way_of(story, call)
    quirks = story.sim.quirks
    cannot_wake = way == "on" and not quirks.wakes_by_port
    is_undisturbed = not story.mishaps
    if way and is_undisturbed and call.route == "action" and not cannot_wake:
        # A TV that needs 38 s outlasts the limit, unless it has acknowledged.
        is_unheard = story.case.fault or "on by broadcast" in story.case.events
        may_fail = is_unheard and quirks.warm_up > 25
        if not call.succeeded and not may_fail:
            yield f"{call.event} failed with {call.end!r}"
    if not way or not call.succeeded or story.sim.on == (way == "on"):
        return
    if any(time >= call.time for time, _ in story.mishaps):
        return
    if story.mishaps and _cannot_be_seen(story, call):
        return
    ignores_it = cannot_wake or quirks.ignores_power or "stubborn" in story.case.kind
    if call.route == "broadcast" and (ignores_it or story.mishaps):
        return  # Nobody can hear whether one TV has taken a broadcast.
    yield f"{call.event} succeeded, and the TV is the other way"


def _cannot_be_seen(story, call):
    """Tell whether the TV hides what a mishap has done to it."""
    if is_blind(story):
        return True
    quirks = story.sim.quirks
    # One that warms up looks like one in standby, if both are silent.
    unseen_for = RECONNECT_TIME if story.kind.leaves_network else quirks.warm_up
    woke_unseen = any(
        event == "own remote" and call.time - time < unseen_for
        for time, event in story.mishaps
    )
    is_off_the_network = story.kind.leaves_network and "port lost" in story.case.events
    # The simulator still delivers what a TV was going to say before it lost its mains.
    if quirks.acknowledges_when_warm and "mains off" in story.case.events:
        return story.case.fault is not None
    return (woke_unseen and quirks.standby == "silent") or is_off_the_network


def the_own_remote_is_not_overruled(story):
    """Rule 2."""
    for time, event in story.mishaps:
        earlier = [x for x in story.calls if x.time <= time]
        if event not in ("own remote", "mains on") or not earlier:
            continue
        call = earlier[-1]
        if not call.succeeded or call.ended_at + 0.1 > time:
            continue
        acknowledged = any(
            call.time <= at <= time and way in (way_of(story, call), "toggle")
            for at, way in story.acknowledged
        )
        # Else an earlier request, or a TV that does not answer, leaves it in doubt.
        is_sure = acknowledged and not story.case.fault
        if (is_sure or (len(earlier) == 1 and not is_blind(story))) and any(
            at > time for at, _ in power_frames(story, call)
        ):
            yield f"{call.event} overruled the {event}"


def on_is_shown_with_a_reason(story):
    """Rule 3."""
    for (_, before), (time, after) in pairwise(story.shown):
        if before.is_on or not after.is_on:
            continue
        calls = [x for x in story.calls if x.time <= time]
        standing = [x for x in calls if x.cancelled_at is None or x.cancelled_at > time]
        is_asked = any(
            way_of(story, x) != "off" and time - x.time < CALL_LIMIT
            for x in standing[-1:] + calls[-1:]
        )
        # A power-off that was never sent gives way to what was shown before.
        is_taken_back = any(
            not power_frames(story, x) and not x.succeeded for x in calls[-1:]
        )
        if not (
            is_asked or is_taken_back or was_on_between(story, time - OLDEST_WORD, time)
        ):
            yield "on was shown for a TV that is off"
    shown = story.shown[-1][1].is_on
    if shown != story.sim.on and not is_blind(story):
        yield f"{shown} is shown in the end"


def nothing_is_forgotten_of_a_tv_that_stays_on(story):
    """Rule 4."""
    if not story.case.starts_on or story.sim.switched or story.mishaps:
        return
    if is_blind(story) and any(way_of(story, x) != "on" for x in story.calls):
        return  # It is assumed to have obeyed.
    known = {(x.input, x.values["volume"], x.muted) for _, x in story.shown}
    if len(known) > 1:
        yield "values were forgotten"


def power_goes_out_soon_and_calmly(story):
    """Rule 5."""
    for call in story.calls:
        frames = power_frames(story, call)
        times = [time for time, _ in frames]
        if any(
            third - first < 1 for first, third in zip(times, times[2:], strict=False)
        ):
            yield f"{call.event} sent more than two frames in a second"
        is_last = call is story.calls[-1] and call.cancelled_at is None
        has_line = not story.mishaps and not story.kind.leaves_network
        if is_last and call.event == "off by action" and has_line:
            sent_at = times[0] if times else call.ended_at
            if sent_at is None or sent_at - call.time > 12:
                yield "the power-off went out too late"


def the_quiet_time_is_kept(story):
    """Rule 6."""
    if story.kind.options.get("gentle"):
        for (time, frame), (next_time, _) in pairwise(story.frames):
            if power_in(frame) and next_time - time < 8:
                yield f"spoken to {next_time - time:.1f} s after {frame}"


def standby_is_no_refusal(story):
    """Rule 7."""
    refused = [x for x, record in story.report["commands"].items() if record["refused"]]
    # A TV that is back on before it can be asked never turns out to be in standby.
    is_a_blink = story.case.events.count("own remote") > 1 and story.case.gap < 1
    if refused and not is_a_blink:
        yield f"{refused} count as refused"
    inputs = [shown.last_input for _, shown in story.shown]
    if any(before and not after for before, after in pairwise(inputs)):
        yield "the last input was forgotten"


RULES = (
    every_call_ends_in_time,
    an_older_request_sends_nothing_more,
    the_last_request_wins,
    the_own_remote_is_not_overruled,
    on_is_shown_with_a_reason,
    nothing_is_forgotten_of_a_tv_that_stays_on,
    power_goes_out_soon_and_calmly,
    the_quiet_time_is_kept,
    standby_is_no_refusal,
)


def breaches(story):
    """Return what a story has done against any rule."""
    return [f"{rule.__name__}: {text}" for rule in RULES for text in rule(story)]
