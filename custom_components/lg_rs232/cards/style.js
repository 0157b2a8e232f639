// How the cards look. Colours come from the theme, so that light and dark both work.

const SHARED = `
  :host {
    display: block; height: 100%;
    --fill: color-mix(in srgb, var(--primary-text-color) 7%, transparent);
    --fill-hovered: color-mix(in srgb, var(--primary-text-color) 14%, transparent);
    --fill-marked: color-mix(in srgb, var(--primary-color) 22%, transparent);
  }
  * { box-sizing: border-box; }
  [hidden], .inputs:empty { display: none !important; }
  /* With a fixed height the card scrolls, so that it never lies under the next. */
  ha-card {
    position: relative; display: flex; flex-direction: column; gap: 12px; padding: 12px;
    max-height: 100%; overflow-y: auto;
  }
  ha-card > * { flex: none; }
  .detail { font-size: 12px; font-weight: 400; }
  h2, p, fieldset { margin: 0; }
  ha-icon { display: flex; pointer-events: none; }

  [data-status] {
    --status: var(--secondary-text-color);
    --tint: color-mix(in srgb, var(--status) 16%, transparent);
  }
  [data-status=on] { --status: var(--primary-color); }
  [data-status=screen_off] { --status: var(--deep-purple-color, #7e57c2); }
  [data-status=warming_up], [data-status^=no_], [data-status=other_input], [data-status=partly_tiled] { --status: var(--warning-color); }
  [data-status=lost], [data-status=not_responding], [data-status=fault] { --status: var(--error-color); }

  button, select {
    min-width: 44px; min-height: 44px; padding: 0 6px;
    border: 0; border-radius: 12px;
    background: var(--fill); color: var(--primary-text-color);
    font: inherit; font-weight: 500; cursor: pointer;
    touch-action: manipulation; user-select: none; -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  button { display: flex; align-items: center; justify-content: center; }
  button span {
    display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2;
    overflow: hidden; line-height: 1.2; overflow-wrap: anywhere;
  }
  select { text-overflow: ellipsis; }
  option { background: var(--card-background-color); }
  @media (hover: hover) { button:enabled:hover { background: var(--fill-hovered); } }
  button:enabled:active { background: var(--fill-marked); }
  /* After a delay, so that only a call that has to wait gets the mark. */
  [aria-busy] { animation: waiting 1s 0.3s infinite alternate; }
  @keyframes waiting {
    from, to { outline: 2px dashed var(--primary-color); outline-offset: -2px; }
    to { background: var(--fill-marked); }
  }
  :is(button[aria-pressed=true], select.marked):enabled {
    background: var(--fill-marked); box-shadow: inset 0 0 0 2px var(--primary-color);
  }
  :is(button, select, input):disabled { opacity: 0.4; cursor: default; }
  :focus-visible { outline: 2px solid var(--primary-text-color); outline-offset: -2px; }

  .row { display: flex; gap: 6px; }
  .row > * { flex: 1; }
  .inputs { display: grid; grid-template-columns: repeat(4, minmax(0, 1fr)); gap: 6px; font-size: 12px; }
  .inputs > * { width: 100%; padding: 0 2px; text-align: center; }

  .message {
    padding: 8px 12px; border-radius: 12px; white-space: pre-line; overflow-wrap: anywhere;
    background: color-mix(in srgb, var(--error-color) 18%, var(--card-background-color));
  }
  /* Not "display: none": a screen reader announces only an alert that was there before. */
  .message:empty { position: absolute; padding: 0; }
`;

export const REMOTE_STYLE = `${SHARED}
  .header, .about { display: flex; align-items: center; gap: 10px; }
  .about { flex: 1; min-width: 0; cursor: pointer; }
  .badge {
    position: relative; flex: none; width: 48px; height: 48px; border-radius: 50%;
    color: var(--status); background: var(--tint);
  }
  .badge img {
    position: absolute; inset: 0; width: 100%; height: 100%; border-radius: 8px; object-fit: cover;
  }
  .title { flex: 1; min-width: 0; line-height: 1.35; }
  .title > * { overflow: hidden; text-overflow: ellipsis; white-space: nowrap; }
  h2 { font-size: 16px; font-weight: 500; }
  .title p { font-size: 13px; color: var(--secondary-text-color); }
  .power, .round button { width: 48px; height: 48px; border-radius: 50%; }
  [data-status=off] .power:enabled {
    background: var(--primary-color); color: var(--text-primary-color);
  }

  /* Left is left on the TV too, whichever way the language runs. */
  .pad, .digits, .playback, .volume { direction: ltr; }
  .tabs { display: flex; margin-bottom: 12px; border-bottom: 1px solid var(--divider-color); }
  .tabs button:enabled {
    flex: 1; border-radius: 0; background: none; color: var(--secondary-text-color);
  }
  .tabs button[aria-pressed=true]:enabled {
    background: none; color: var(--primary-color); box-shadow: inset 0 -2px var(--primary-color);
  }
  .panels { display: grid; grid-template-columns: minmax(0, 1fr); align-items: center; min-height: 200px; }
  .repeats { -webkit-touch-callout: none; }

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
  .typed {
    grid-area: 1 / 4; display: grid; align-content: end; text-align: center; line-height: 1.2;
    border-bottom: 2px solid var(--primary-color); font-weight: 500;
  }
  .dash { grid-area: 4 / 1; }
  .digit0 { grid-area: 4 / 2; }
  .as-keys { grid-area: 4 / 3; font-size: 12px; }
  .erase { grid-area: 2 / 4; }
  .tune { grid-area: 3 / 4 / span 2; background: var(--fill-marked); }

  .finder { display: flex; flex-direction: column; gap: 6px; height: 200px; }
  .finder .row { align-items: center; }
  .finder .row span { flex: none; color: var(--secondary-text-color); }
  [type=search] {
    min-width: 0; height: 44px; padding: 0 12px; border: 0; border-radius: 12px;
    background: var(--fill); color: inherit; font: inherit; font-size: 16px;
  }
  .channels {
    display: grid; grid-template-columns: repeat(auto-fill, minmax(96px, 1fr)); gap: 6px;
    grid-auto-rows: max-content; min-height: 0; overflow-y: auto; padding: 0; border: 0;
  }
  .channels button { flex-direction: column; padding: 4px 6px; }
  /* Never cut: two names may differ only at their end. */
  .channels span { -webkit-line-clamp: none; }
  .rows { display: grid; gap: 6px; }
  .red { color: #e53935; }
  .green { color: #43a047; }
  .yellow { color: #fbc02d; }
  .blue { color: #1e88e5; }
  .labelled { display: grid; grid-template-columns: 2fr 3fr; align-items: center; gap: 6px; }
  .labelled > span { overflow-wrap: anywhere; }

  .volume, .slider { display: flex; align-items: center; gap: 6px; }
  .steps > *, .slider { flex: 1; min-width: 44px; }
  .slider { position: relative; cursor: pointer; touch-action: pan-y; user-select: none; }
  .figure { position: absolute; right: 12px; font-weight: 500; pointer-events: none; }
  [type=range] {
    appearance: none; width: 100%; height: 44px; margin: 0; border-radius: 12px;
    pointer-events: none; direction: ltr;
    background: linear-gradient(to right,
      color-mix(in srgb, var(--primary-color) 60%, transparent) var(--level), var(--fill) 0);
  }
  input::-webkit-slider-thumb { appearance: none; width: 1px; height: 44px; }
  input::-moz-range-thumb { width: 1px; border: 0; background: none; }
`;

export const WALL_STYLE = `${SHARED}
  h2 { margin: 0; font-size: 16px; font-weight: 500; overflow-wrap: anywhere; }
  .inputs { grid-template-columns: repeat(auto-fit, minmax(72px, 1fr)); }
  .troubles:not(:has(> :not([hidden]))) { display: none; }
  .troubles, .troubles > div, .label { display: flex; flex-wrap: wrap; align-items: center; gap: 4px; }
  .troubles { column-gap: 16px; max-height: 192px; overflow-y: auto; --mdc-icon-size: 18px; }
  :is(.troubles, .displays) button { background: var(--tint); }

  /* The wall is shown whole, and as it hangs, whichever way the language runs. */
  .displays {
    display: grid; grid-template-columns: repeat(var(--columns), minmax(0, 1fr));
    grid-auto-rows: 1fr; gap: 4px; direction: ltr;
  }
  .displays button[data-status] {
    flex-direction: column; align-items: stretch; justify-content: start; gap: 2px; min-width: 0;
    min-height: min(76px, 240px / var(--rows)); padding: 6px 8px; border-radius: 6px;
    font-size: 13px; text-align: start;
  }
  .displays :is([data-status=not_responding], [data-status=fault], [data-status=lost]) {
    box-shadow: inset 0 0 0 2px var(--status);
  }
  .displays :is([data-status=unknown], [data-status=missing], [data-status=no_answer]) {
    border: 2px dashed var(--status);
  }
  .open { border: 1px dotted var(--divider-color); border-radius: 6px; }
  .id { display: flex; justify-content: space-between; font-size: 15px; --mdc-icon-size: 18px; }
  :is(.id, .label) ha-icon { color: var(--status); }
  .compact button[data-status] {
    min-height: min(48px, 200px / var(--rows)); padding: 0; justify-content: center;
  }
  .compact button > span { display: none; }
  .compact .id {
    justify-content: center; align-items: center; gap: 1px; font-size: 12px; --mdc-icon-size: 14px;
  }
  .tiny { gap: 2px; }
  .tiny .id { font-size: 10px; }
  /* The list above has the number of a display in trouble. */
  .tiny :is([data-status=on], [data-status=off]) ha-icon,
  .tiny button:not([data-status=on], [data-status=off]) .id span { display: none; }
`;
