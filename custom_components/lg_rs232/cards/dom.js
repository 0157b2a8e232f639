// Make elements. Text is only ever added as text, so no name can become markup.

/** @typedef {Node | string | false | undefined} Child One that is false is left out. */

/**
 * @template {string} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} attributes
 * @param {...Child} children
 * @returns {Tag extends keyof HTMLElementTagNameMap ? HTMLElementTagNameMap[Tag] : HTMLElement}
 */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return /** @type {any} */ (made);
}

/** @type {(className: string, ...children: Child[]) => HTMLElement} */
export const box = (className, ...children) => element("div", { class: className }, ...children);

/** @type {(name: string) => HTMLElement} */
export const icon = (name) => element("ha-icon", { icon: `mdi:${name}`, "aria-hidden": "true" });

/**
 * Make a button that shows its label, or else an icon.
 * @type {(label: string, iconName?: string, className?: string) => HTMLButtonElement}
 */
export function button(label, iconName, className = "") {
  const face = iconName ? icon(iconName) : element("span", {}, label);
  const attributes = { type: "button", class: className, title: label, "aria-label": label };
  const made = element("button", attributes, face);
  // A held Enter key would click again and again.
  made.addEventListener("keydown", (event) => {
    if (event.repeat && event.key === "Enter") event.preventDefault();
  });
  return made;
}

/**
 * Change text only if it differs, or a screen reader would read it out again.
 * @type {(node: Node, text: string) => void}
 */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** @type {(from: HTMLElement, type: string, detail: object) => void} */
export function fire(from, type, detail) {
  from.dispatchEvent(new CustomEvent(type, { bubbles: true, composed: true, detail }));
}

/** @type {WeakMap<HTMLElement, number>} How many calls of each control are under way. */
const underWay = new WeakMap();

/**
 * Mark a control as busy until the TV has answered.
 * @template Result
 * @param {HTMLElement} control
 * @param {() => Result | Promise<Result>} act
 */
export async function whileBusy(control, act) {
  underWay.set(control, (underWay.get(control) ?? 0) + 1);
  control.setAttribute("aria-busy", "true");
  try {
    return await act();
  } finally {
    underWay.set(control, (underWay.get(control) ?? 1) - 1);
    if (!underWay.get(control)) control.removeAttribute("aria-busy");
  }
}
