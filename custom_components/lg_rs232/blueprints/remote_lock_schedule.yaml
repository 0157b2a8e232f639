blueprint:
  name: LG TV remote lock on a schedule
  description: >-
    Locks the remote and the TV's own buttons between two times, and again after a power
    cut has released them. The lock can be changed only while the TV is on, and a TV that
    went to standby locked ignores its remote: turn it on from Home Assistant.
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

mode: queued
triggers:
  - trigger: time
    at: !input lock_at
  - trigger: time
    at: !input unlock_at
  - trigger: state
    entity_id: !input tv
    to: "on"
  - trigger: state
    id: released
    entity_id: !input lock
    from: "on"
    to: "off"
conditions:
  - condition: state
    entity_id: !input tv
    state: "on"
  - alias: A person may unlock the remote from Home Assistant
    condition: template
    value_template: "{{ trigger.id != 'released' or trigger.to_state.context.user_id is none }}"
actions:
  - if:
      - condition: time
        after: !input lock_at
        before: !input unlock_at
    then:
      - action: switch.turn_on
        target:
          entity_id: !input lock
    else:
      - action: switch.turn_off
        target:
          entity_id: !input lock
