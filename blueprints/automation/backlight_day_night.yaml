blueprint:
  name: LG TV backlight by day and night
  description: >-
    Sets the backlight at sunrise and sunset, when the TV comes on, and when its input
    changes, as LG keeps a backlight for each input.
  domain: automation
  input:
    tv:
      name: TV
      selector:
        entity:
          filter: { integration: lg_rs232, domain: media_player }
    backlight:
      name: The TV's backlight
      selector:
        entity:
          filter: { integration: lg_rs232, domain: number }
    day:
      name: Backlight by day
      default: 80
      selector:
        number: { min: 0, max: 100 }
    night:
      name: Backlight by night
      default: 30
      selector:
        number: { min: 0, max: 100 }

mode: restart
variables:
  day: !input day
  night: !input night
triggers:
  - trigger: state
    entity_id: sun.sun
    to: [above_horizon, below_horizon]
  - trigger: state
    entity_id: !input tv
    to: "on"
  - trigger: state
    entity_id: !input tv
    attribute: source
conditions:
  - condition: state
    entity_id: !input tv
    state: "on"
actions:
  - action: number.set_value
    target:
      entity_id: !input backlight
    data:
      value: "{{ night if is_state('sun.sun', 'below_horizon') else day }}"
