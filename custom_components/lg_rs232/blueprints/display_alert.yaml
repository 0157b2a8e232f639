blueprint:
  name: LG display alert
  description: >-
    Tells you when a display stops responding, loses its serial port, reports a failed
    fan, lamp or panel, or has no signal. Turn each display off once from Home Assistant
    first: until it has been seen to answer in standby, its silence proves nothing.
  domain: automation
  input:
    responding:
      name: The Responding sensors to watch
      default: []
      selector:
        entity:
          multiple: true
          filter: { integration: lg_rs232, domain: binary_sensor, device_class: connectivity }
    problem:
      name: The Problem sensors to watch
      default: []
      selector:
        entity:
          multiple: true
          filter: { integration: lg_rs232, domain: binary_sensor, device_class: problem }
    signal:
      name: The Signal sensors to watch
      default: []
      selector:
        entity:
          multiple: true
          filter: { integration: lg_rs232, domain: sensor, device_class: enum }
    patience:
      name: Wait before an alert for a signal or a port
      description: A player that restarts, or a bridge, is back within a minute or so.
      default: { minutes: 1 }
      selector:
        duration:
    alert:
      name: Alert
      description: >-
        What to do, once for each display. It can use the variables `message`, `display`
        (the name) and `reason` (`responding`, `port`, `problem` or `signal`).
      default:
        - action: persistent_notification.create
          data:
            message: "{{ message }}"
            notification_id: "{{ trigger.entity_id }}"
      selector:
        action:

# A cable that is out can silence a whole chain at once.
mode: queued
max: 1000
triggers:
  - trigger: state
    id: responding
    entity_id: !input responding
    to: "off"
  - trigger: state
    id: port
    entity_id: !input responding
    to: unavailable
    for: !input patience
  - trigger: state
    id: problem
    entity_id: !input problem
    to: "on"
  - trigger: state
    id: signal
    entity_id: !input signal
    to: absent
    for: !input patience
variables:
  reason: "{{ trigger.id }}"
  display: "{{ device_name(trigger.entity_id) }}"
  message: >-
    {{ display }}
    {% if reason == 'responding' %}is not responding.
    {% elif reason == 'port' %}has lost its serial port.
    {% elif reason == 'signal' %}has no signal.
    {% else %}reports a fault: {{ trigger.to_state.attributes.parts | join(', ') }}.
    {% endif %}
actions: !input alert
