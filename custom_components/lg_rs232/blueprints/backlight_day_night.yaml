blueprint:
  name: LG TV backlight by day and night
  description: >-
    Sets the backlight at sunrise and sunset, when the TV comes on, and when its input
    changes, as LG keeps a backlight for each input. A backlight that a scene sets
    together with the input is left alone.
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
          filter: { integration: lg_rs232, domain: number, device_class: lg_rs232__backlight }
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

mode: parallel
max_exceeded: silent
variables:
  tv: !input tv
  backlight: !input backlight
  day: !input day
  night: !input night
  level: "{{ night if is_state('sun.sun', 'below_horizon') else day }}"
triggers:
  - id: sun
    trigger: state
    entity_id: sun.sun
    to: [above_horizon, below_horizon]
  # The source also changes, from none, once the TV has warmed up.
  - id: input
    trigger: state
    entity_id: !input tv
    attribute: source
  - id: scene
    trigger: event
    event_type: call_service
    event_data: { domain: scene }
  - id: level
    trigger: event
    event_type: call_service
    event_data: { domain: number, service: set_value }
conditions:
  - or:
      - condition: trigger
        id: scene
      # Somebody else sets this backlight.
      - >-
        {{ trigger.id == 'level'
           and backlight in [trigger.event.data.service_data.entity_id | default('')] | flatten
           and trigger.event.data.service_data.value | float(-1) != level }}
      - "{{ trigger.id == 'sun' and is_state(tv, 'on') }}"
      - >-
        {{ trigger.id == 'input' and trigger.to_state.attributes.source is defined
           and this.attributes.current == 0 }}
actions:
  - if:
      - condition: trigger
        id: [sun, input]
    then:
      - action: number.set_value
        target:
          entity_id: !input backlight
        data:
          value: "{{ level }}"
    # While this runs, a change of input is the scene's, and is left alone.
    else:
      - delay: 1
      - wait_template: "{{ not state_attr(tv, 'warming_up') }}"
      - delay: 3
