blueprint:
  name: LG TV backlight by day and night
  description: >-
    Sets the backlight or another level by the sun or a light sensor. It also does so when
    the TV comes on and when its input changes, as LG keeps the levels for each input.
    A level that a scene sets together with the input is left alone.
  domain: automation
  input:
    tv:
      name: TV
      selector:
        entity:
          filter: { integration: lg_rs232, domain: media_player }
    backlight:
      name: The TV's level
      description: The backlight. A plasma has none, so take its contrast.
      selector:
        entity:
          filter: { integration: lg_rs232, domain: number }
    day:
      name: Level by day
      default: 80
      selector:
        number: { min: -100, max: 13000, mode: box }
    night:
      name: Level by night
      default: 30
      selector:
        number: { min: -100, max: 13000, mode: box }
    light_sensor:
      name: Light sensor
      description: It takes the sun's place while it has a value.
      default: []
      selector:
        entity:
          filter: { domain: sensor, device_class: illuminance }
    dark_below:
      name: It is night below
      default: 20
      selector:
        number: { min: 0, max: 10000, mode: box, unit_of_measurement: lx }

mode: parallel
max_exceeded: silent
variables:
  tv: !input tv
  on_states: ["on", playing, paused, buffering]
  backlight: !input backlight
  day: !input day
  night: !input night
  light_sensor: !input light_sensor
  dark_below: !input dark_below
  lux: "{{ states(light_sensor) | float(none) if light_sensor else none }}"
  is_dark: "{{ is_state('sun.sun', 'below_horizon') if lux is none else lux < dark_below }}"
  level: "{{ night if is_dark else day }}"
trigger_variables:
  bright_from: !input dark_below
triggers:
  - id: sun
    trigger: state
    entity_id: sun.sun
    to: [above_horizon, below_horizon]
  # A passing shadow changes nothing.
  - id: light
    trigger: numeric_state
    entity_id: !input light_sensor
    below: !input dark_below
    for: { seconds: 30 }
  - id: light
    trigger: numeric_state
    entity_id: !input light_sensor
    value_template: "{{ 1 if state.state | float(-1) >= bright_from else 0 }}"
    above: 0
    for: { seconds: 30 }
  - id: light
    trigger: homeassistant
    event: start
  - id: saved
    trigger: event
    event_type: automation_reloaded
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
  - alias: Of the automations that were reloaded, only this one's own saving counts
    condition: template
    value_template: >-
      {{ trigger.id != 'saved'
         or now() - states[this.entity_id].last_changed < timedelta(seconds=5) }}
  - or:
      - condition: trigger
        id: scene
      # Somebody else sets this backlight.
      - >-
        {{ trigger.id == 'level'
           and backlight in [trigger.event.data.service_data.entity_id | default('')] | flatten
           and trigger.event.data.service_data.value | float(-1) != level }}
      - "{{ trigger.id == 'sun' and lux is none and is_state(tv, on_states) }}"
      - "{{ trigger.id in ['light', 'saved'] and is_state(tv, on_states) }}"
      - >-
        {{ trigger.id == 'input' and trigger.to_state.attributes.source is defined
           and this.attributes.current == 0 }}
actions:
  - if:
      - condition: trigger
        id: [sun, light, saved, input]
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
