blueprint:
  name: LG TV timed white wash
  description: >-
    Runs a white wash against image sticking if the TV is on, and then returns to the
    former ISM method. If the TV is off by then, that is done when it next comes on.
  domain: automation
  input:
    tv:
      name: TV
      selector:
        entity:
          filter: { integration: lg_rs232, domain: media_player }
    ism_method:
      name: The TV's ISM method
      selector:
        entity:
          filter: { integration: lg_rs232, domain: select }
    start_at:
      name: Start at
      default: "03:00:00"
      selector:
        time:
    duration:
      name: Duration
      default: { minutes: 10 }
      selector:
        duration:

mode: single
max_exceeded: silent
variables:
  tv: !input tv
  ism_method: !input ism_method
  former: "{{ states(ism_method) }}"
triggers:
  - trigger: time
    at: !input start_at
conditions:
  - condition: state
    entity_id: !input tv
    state: "on"
  - "{{ has_value(ism_method) and former != 'white_wash' }}"
actions:
  - action: select.select_option
    target:
      entity_id: !input ism_method
    data:
      option: white_wash
  - delay: !input duration
  - wait_template: "{{ is_state(tv, 'on') }}"
  - action: select.select_option
    target:
      entity_id: !input ism_method
    data:
      option: "{{ former }}"
