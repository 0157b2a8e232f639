blueprint:
  name: LG display alert
  description: >-
    Tells you when a display stops responding, loses its serial port, reports a failed
    fan, lamp or panel, has no signal or is too hot. A display that may just be silent in
    standby counts while another of those chosen here answers.
  domain: automation
  input:
    displays:
      name: Displays
      description: An area, or devices. All that they report is watched.
      default: {}
      selector:
        target:
          entity: { integration: lg_rs232, domain: media_player }
    max_temperature:
      name: Highest temperature of those displays
      description: 0 never alerts.
      default: 0
      selector:
        number: { min: 0, max: 120, mode: box, unit_of_measurement: °C }
    responding:
      name: Further Responding sensors to watch
      default: []
      selector:
        entity:
          multiple: true
          filter: { integration: lg_rs232, domain: binary_sensor, device_class: connectivity }
    problem:
      name: Further Problem sensors to watch
      default: []
      selector:
        entity:
          multiple: true
          filter: { integration: lg_rs232, domain: binary_sensor, device_class: problem }
    signal:
      name: Further Signal sensors to watch
      default: []
      selector:
        entity:
          multiple: true
          filter: { integration: lg_rs232, domain: sensor, device_class: enum }
    patience:
      name: Wait before an alert for a signal, a port, a silence or a temperature
      description: A player that restarts, or a bridge, is back within a minute or so.
      default: { minutes: 1 }
      selector:
        duration:
    alert:
      name: Alert
      description: >-
        What to do, once for each display. It can use the variables `message`, `display`
        (the name) and `reason` (`responding`, `port`, `problem`, `signal` or `temperature`).
      default:
        - action: persistent_notification.create
          data:
            message: "{{ message }}"
            notification_id: "{{ trigger.entity_id }}"
      selector:
        action:
    recovery:
      name: Recovery
      description: What to do when a trouble is over, with the same variables.
      default:
        - action: persistent_notification.dismiss
          data:
            notification_id: "{{ trigger.entity_id }}"
      selector:
        action:

# A cable that is out can silence a whole chain at once.
mode: queued
max: 1000
triggers:
  - trigger: lg_rs232.trouble
    target: !input displays
    options:
      sensors: [!input responding, !input problem, !input signal]
      for: !input patience
      max_temperature: !input max_temperature
variables:
  reason: "{{ 'responding' if trigger.reason == 'silent' else trigger.reason }}"
  display: "{{ device_name(trigger.entity_id) }}"
  message: >-
    {{ display }}
    {% if trigger.ended %}has recovered.
    {% elif reason == 'responding' %}is not responding.
    {% elif reason == 'port' %}has lost its serial port.
    {% elif reason == 'signal' %}has no signal.
    {% elif reason == 'temperature' %}is too hot: {{ states(trigger.entity_id, true, true) }}.
    {% else %}reports a fault: {{ trigger.to_state.attributes.parts | join(', ') }}.
    {% endif %}
actions:
  - if: "{{ trigger.ended }}"
    then: !input recovery
    else: !input alert
