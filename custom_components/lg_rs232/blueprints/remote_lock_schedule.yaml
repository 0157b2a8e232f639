blueprint:
  name: LG TV remote lock on a schedule
  description: >-
    Locks the remote and the TV's own buttons between two times, and again after a power
    cut has released them. The lock can be changed only while the TV is on, and a TV that
    went to standby locked ignores its remote. So it is woken for a moment to be unlocked.
  domain: automation
  input:
    tv:
      name: TV
      selector:
        entity:
          filter: { integration: lg_rs232, domain: media_player }
    lock:
      name: The TV's remote lock
      selector:
        entity:
          filter: { integration: lg_rs232, domain: switch, device_class: lg_rs232__remote_lock }
    lock_at:
      name: Lock at
      default: "21:00:00"
      selector:
        time:
    unlock_at:
      name: Unlock at
      default: "07:00:00"
      selector:
        time:
    wake:
      name: Wake the TV to unlock it
      description: Without this, turn a locked TV on from Home Assistant.
      default: true
      selector:
        boolean:

mode: queued
variables:
  tv: !input tv
  lock: !input lock
  wake: !input wake
  on_states: ["on", playing, paused, buffering]
triggers:
  - trigger: time
    at: !input lock_at
  - trigger: time
    at: !input unlock_at
  - trigger: event
    id: saved
    event_type: automation_reloaded
  # After a restart, the TV may be known before the automation runs, or only later.
  - trigger: homeassistant
    event: start
  - trigger: state
    entity_id: !input tv
    from: [unknown, unavailable]
    to: "off"
  - trigger: state
    entity_id: !input tv
    to: &on ["on", playing, paused, buffering]
    not_from: *on
  - trigger: state
    id: released
    entity_id: !input lock
    from: "on"
    to: "off"
conditions:
  - alias: Of the automations that were reloaded, only this one's own saving counts
    condition: template
    value_template: >-
      {{ trigger.id != 'saved'
         or now() - states[this.entity_id].last_changed < timedelta(seconds=5) }}
  - alias: A person may unlock the remote from Home Assistant
    condition: template
    value_template: "{{ trigger.id != 'released' or trigger.to_state.context.user_id is none }}"
actions:
  - choose:
      - conditions:
          - condition: time
            after: !input lock_at
            before: !input unlock_at
        sequence:
          - condition: "{{ is_state(tv, on_states) }}"
          - action: switch.turn_on
            target:
              entity_id: !input lock
      - conditions: "{{ is_state(tv, on_states) }}"
        sequence:
          - action: switch.turn_off
            target:
              entity_id: !input lock
      - conditions: >-
          {{ wake and is_state(tv, 'off') and is_state(lock, 'on')
             and not (trigger.platform == 'state' and trigger.to_state.state in on_states) }}
        sequence:
          - action: media_player.turn_on
            target:
              entity_id: !input tv
          - action: switch.turn_off
            continue_on_error: true
            target:
              entity_id: !input lock
          - action: media_player.turn_off
            target:
              entity_id: !input tv
