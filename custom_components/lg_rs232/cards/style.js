// How the cards look. Colours come from the theme, so that light and dark both work.

/** Each status has a shape of its own, for those who cannot tell its colour. */
export const STATUS_ICONS = {
  on: "television",
  warming_up: "timer-sand",
  off: "television-off",
  unknown: "help",
  lost: "lan-disconnect",
  no_signal: "video-off-outline",
};

const SHARED = `
  :host {
    display: block;
    --fill: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
    --fill-hovered: color-mix(in srgb, var(--primary-text-color) 14%, transparent);
    --fill-marked: color-mix(in srgb, var(--primary-color) 22%, transparent);
  }
  * { box-sizing: border-box; }
  [hidden], .inputs:empty { display: none !important; }
  ha-card { position: relative; display: flex; flex-direction: column; gap: 12px; padding: 12px; }
  h2, p, fieldset { margin: 0; }
  ha-icon { display: flex; pointer-events: none; }

  [data-status] { --status: var(--secondary-text-color); }
  [data-status=on] { --status: var(--primary-color); }
  [data-status=warming_up], [data-status=no_signal] { --status: var(--warning-color); }
  [data-status=lost] { --status: var(--error-color); }

  button, select {
    min-width: 44px; min-height: 44px; padding: 0 6px;
    border: 0; border-radius: 12px;
    background: var(--fill); color: var(--primary-text-color);
    font: inherit; font-weight: 500; cursor: pointer;
    touch-action: manipulation; user-select: none; -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  button { display: flex; align-items: center; justify-content: center; }
  button span { overflow: hidden; max-height: 2.4em; line-height: 1.2; overflow-wrap: anywhere; }
  option { background: var(--card-background-color); }
  @media (hover: hover) { button:enabled:hover { background: var(--fill-hovered); } }
  button:enabled:active, button[aria-busy] { background: var(--fill-marked); }
  :is(button[aria-pressed=true], select.marked):enabled {
    background: var(--fill-marked); box-shadow: inset 0 0 0 2px var(--primary-color);
  }
  :is(button, select, input):disabled { opacity: 0.4; cursor: default; }
  :focus-visible { outline: 2px solid var(--primary-text-color); outline-offset: -2px; }

  .row { display: flex; gap: 6px; }
  .row > * { flex: 1; }
  .inputs { display: grid; grid-template-columns: repeat(4, 1fr); gap: 6px; font-size: 12px; }
  .inputs > * { width: 100%; padding: 0 2px; text-align: center; }

  .message {
    padding: 8px 12px; border-radius: 12px; white-space: pre-line; overflow-wrap: anywhere;
    background: color-mix(in srgb, var(--error-color) 18%, var(--card-background-color));
  }
  /* Not "display: none": a screen reader announces only an alert that was there before. */
  .message:empty { position: absolute; padding: 0; }
`;

export const REMOTE_STYLE = `${SHARED}
  .header { display: flex; align-items: center; gap: 10px; }
  /* Over the title, so that no button moves from under a finger. */
  .header ~ .message:not(:empty) {
    position: absolute; inset: 8px 68px auto 8px; min-height: 56px; align-content: center;
    font-size: 13px; line-height: 1.3;
  }
  .badge {
    padding: 10px; border-radius: 50%; color: var(--status);
    background: color-mix(in srgb, var(--status) 18%, transparent);
  }
  .title { flex: 1; min-width: 0; line-height: 1.35; }
  .title > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  h2 { font-size: 16px; font-weight: 500; }
  .title p { font-size: 13px; color: var(--secondary-text-color); }
  .power { width: 48px; height: 48px; border-radius: 50%; }
  [data-status=off] .power:enabled {
    background: var(--primary-color); color: var(--text-primary-color);
  }

  .tabs { display: flex; border-bottom: 1px solid var(--divider-color); }
  .tabs button:enabled {
    flex: 1; border-radius: 0; background: none; color: var(--secondary-text-color);
  }
  .tabs button[aria-pressed=true]:enabled {
    background: none; color: var(--primary-color); box-shadow: inset 0 -2px var(--primary-color);
  }
  .panels { display: grid; align-items: center; min-height: 200px; }
  .repeats { touch-action: none; -webkit-touch-callout: none; }

  .pad { display: flex; align-items: center; justify-content: space-around; gap: 6px; }
  .column {
    flex: 0 1 52px; height: 148px;
    display: flex; flex-direction: column; justify-content: space-between;
  }
  .column button { height: 52px; border-radius: 26px; }
  .rocker { border-radius: 26px; background: var(--fill); text-align: center; font-size: 12px; }
  .rocker > span { color: var(--secondary-text-color); }
  :where(.rocker, .ring) button { background: none; }
  .ring {
    flex: 0 1 196px; aspect-ratio: 1; border-radius: 50%; overflow: hidden;
    display: grid; grid-template: ". up ." 1fr "left ok right" 1.15fr ". down ." 1fr / 1fr 1.15fr 1fr;
    background: var(--fill); --mdc-icon-size: 30px;
  }
  .ring button { border-radius: 50%; }
  .up { grid-area: up; }
  .down { grid-area: down; }
  .left { grid-area: left; }
  .right { grid-area: right; }
  .ok { grid-area: ok; background: var(--fill-hovered); font-size: 16px; }

  .digits { display: grid; grid-template-columns: repeat(3, 1fr) 1.4fr; gap: 6px; font-size: 18px; }
  output {
    grid-area: 1 / 4; align-content: center; text-align: center; font-weight: 500;
    border-bottom: 2px solid var(--primary-color);
  }
  .dash { grid-area: 4 / 1; }
  .zero { grid-area: 4 / 2; }
  .erase { grid-area: 2 / 4; }
  .tune { grid-area: 3 / 4 / span 2; background: var(--fill-marked); }

  .channels {
    display: grid; grid-template-columns: repeat(auto-fill, minmax(96px, 1fr)); gap: 6px;
    align-self: start; max-height: 200px; overflow-y: auto; padding: 0; border: 0;
  }
  .rows { display: grid; gap: 6px; }
  .red { color: #e53935; }
  .green { color: #43a047; }
  .yellow { color: #fbc02d; }
  .blue { color: #1e88e5; }
  .labelled { display: grid; grid-template-columns: 2fr 3fr; align-items: center; gap: 6px; }
  .labelled > span { overflow-wrap: anywhere; }

  .volume, .slider { display: flex; align-items: center; gap: 6px; }
  .steps > *, .slider { flex: 1; min-width: 44px; }
  .slider { position: relative; }
  .figure { position: absolute; inset-inline-end: 12px; font-weight: 500; pointer-events: none; }
  input {
    appearance: none; width: 100%; height: 44px; margin: 0; border-radius: 12px;
    cursor: pointer; touch-action: pan-y; direction: ltr;
    background: linear-gradient(to right,
      color-mix(in srgb, var(--primary-color) 60%, transparent) var(--level), var(--fill) 0);
  }
  input::-webkit-slider-thumb { appearance: none; width: 1px; height: 44px; }
  input::-moz-range-thumb { width: 1px; border: 0; background: none; }
`;

export const WALL_STYLE = `${SHARED}
  .inputs { grid-template-columns: repeat(auto-fit, minmax(72px, 1fr)); }
  .summary { display: flex; flex-wrap: wrap; gap: 4px 14px; --mdc-icon-size: 18px; }
  .summary > span { display: flex; align-items: center; gap: 4px; }
  /* On a phone these sizes cut a display in two, which shows that the grid scrolls. */
  .displays {
    display: grid; grid-template-columns: repeat(var(--columns), minmax(68px, 1fr));
    gap: 4px; max-height: 44vh; overflow: auto;
  }
  .displays button[data-status] {
    flex-direction: column; align-items: stretch; justify-content: start; gap: 2px;
    min-height: 76px; padding: 6px 8px; border-radius: 6px; font-size: 13px; text-align: start;
    background: color-mix(in srgb, var(--status) 16%, transparent);
  }
  .displays [data-status=unknown] { border: 2px dashed var(--divider-color); }
  .id { display: flex; justify-content: space-between; font-size: 15px; --mdc-icon-size: 18px; }
  :is(.id, .summary) ha-icon { color: var(--status); }
  .detail { font-size: 12px; font-weight: 400; }
`;
