# Our own assessment. Home Assistant grades only the integrations that it ships.
rules:
  # Bronze
  action-setup: done
  appropriate-polling:
    status: done
    comment: >-
      The default is 1 s, as a TV reports nothing by itself and the line is its own.
      The interval is an option, which core would not allow.
  brands: done
  common-modules: done
  config-flow: done
  config-flow-test-coverage: done
  dependency-transparency:
    status: todo
    comment: >-
      The rule asks for the protocol as a published library. Here it is the package lgtv
      inside the integration, so that one download holds everything.
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: There are no conditions of its own.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers: done
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure:
    status: done
    comment: A TV that does not answer can be added anyway, as many are silent in standby.
  test-before-setup:
    status: todo
    comment: >-
      The rule asks set-up to fail if the device cannot be reached, and allows no exception.
      Ours loads anyway, on purpose. A silent TV is off, and must load so that it can be
      turned on. A lost port makes the entities unavailable, and is opened again sooner
      than set-up would be retried.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable: done
  integration-owner:
    status: todo
    comment: The code owners are set on publishing.
  log-when-unavailable: done
  parallel-updates: done
  reauthentication-flow:
    status: exempt
    comment: The protocol has no authentication.
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery:
    status: exempt
    comment: A serial adapter does not tell what is at the other end of its cable.
  discovery-update-info:
    status: exempt
    comment: There is no discovery.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: An entry is one device.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default:
    status: done
    comment: The backlight's light is disabled, as it repeats a number. So are four rare settings of signage.
  entity-translations: done
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: exempt
    comment: An entry is one device.

  # Platinum
  async-dependency: done
  inject-websession:
    status: exempt
    comment: It makes no HTTP requests.
  strict-typing: done
