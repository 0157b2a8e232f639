blueprint:
  name: LG TV timed white wash
  description: >-
    Runs a white wash against image sticking, and then returns to the former ISM method.
    A TV in standby is woken for it, and switched off again. A plasma that has only a
    color wash gets that. If the TV is off by the end, the wash is ended when it next comes
    on. A restart of Home Assistant ends the wash early, and sets the method to Normal.
  domain: automation
  input:
    tv:
      name: TV
      selector:
        entity:
          filter: { integration: lg_rs232, domain: media_player }
    ism_method:
      name: The TV's ISM method
      description: Leave this empty to have it found from the TV.
      default: ""
      selector:
        entity:
          filter: { integration: lg_rs232, domain: select, device_class: lg_rs232__ism_method }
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
    switch_off:
      name: Switch the TV off afterwards
      default: false
      selector:
        boolean:
    wake:
      name: Wake a TV that is off
      default: true
      selector:
        boolean:

# While a wash is being timed, nothing else starts.
mode: single
max_exceeded: silent
variables:
  tv: !input tv
  on_states: ["on", playing, paused, buffering]
  chosen: !input ism_method
  start_at: !input start_at
  switch_off: !input switch_off
  wake: !input wake
  was_off: "{{ is_state(tv, 'off') }}"
  washes: [white_wash, color_wash]
  ism_method: >-
    {% set found = namespace(select=chosen) %}
    {% for select in device_entities(device_id(tv) or '') | select('match', 'select')
       if not chosen and 'orbiter' in (state_attr(select, 'options') or []) %}
      {% set found.select = select %}
    {% endfor %}
    {{ found.select or 'select.none' }}
  former: "{{ states(ism_method) }}"
  wash: "{{ washes | select('in', state_attr(ism_method, 'options') or []) | first | default }}"
triggers:
  - id: start
    trigger: time
    at: !input start_at
  # These find a wash whose timer was lost.
  - id: restart
    trigger: homeassistant
    event: start
  - id: restart
    trigger: event
    event_type: automation_reloaded
  - id: restart
    trigger: state
    entity_id: !input tv
    from: [unknown, unavailable]
    to: ["on", playing, paused, buffering]
  - id: came_on
    trigger: lg_rs232.ready
    target:
      entity_id: !input tv
conditions:
  - >-
    {{ is_state(tv, on_states)
       or (trigger.id == 'start' and wake and was_off and wash in washes and has_value(ism_method)) }}
actions:
  - if:
      - condition: trigger
        id: start
      - "{{ wash in washes and has_value(ism_method) and (was_off or former not in washes) }}"
    then:
      - if: "{{ was_off }}"
        then:
          - action: media_player.turn_on
            target:
              entity_id: !input tv
      - action: select.select_option
        target:
          entity_id: "{{ ism_method }}"
        data:
          option: "{{ wash }}"
        # A TV that was woken has to be switched off again.
        continue_on_error: true
      - wait_template: "{{ is_state(tv, 'off') }}"
        timeout: !input duration
      - variables:
          may_switch_off: "{{ not wait.completed }}"
          next_method: "{{ 'normal' if former in washes else former }}"
      - wait_template: "{{ is_state(tv, on_states) and has_value(ism_method) }}"
    else:
      - if: "{{ ism_method != 'select.none' }}"
        then:
          - action: homeassistant.update_entity
            data:
              entity_id: "{{ ism_method }}"
      - if: "{{ trigger.id == 'start' or states(ism_method) not in washes }}"
        then:
          - stop: There is no wash to end.
      - variables:
          # Somebody may be watching, unless the wash began within the last hour.
          may_switch_off: >-
            {{ trigger.id == 'restart'
               and (now() - today_at(start_at)).total_seconds() % 86400 < 3600 }}
          next_method: normal
  - action: select.select_option
    target:
      entity_id: "{{ ism_method }}"
    data:
      option: "{{ next_method }}"
    continue_on_error: true
  - if: "{{ (switch_off or was_off) and may_switch_off }}"
    then:
      - action: media_player.turn_off
        target:
          entity_id: !input tv
