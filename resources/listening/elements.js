// Makes the page's elements. Text only ever goes in as text, so markup in a question or a name does nothing.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} id which is also the key of its words, unless it has `text`
 * @param {() => void} onclick
 * @param {{className?: string, disabled?: boolean, text?: string}} options
 * @returns {HTMLButtonElement}
 */
function button(id, onclick, { className = "", disabled = false, text = words(id) } = {}) {
  return element("button", { type: "button", id, onclick, className, disabled }, text);
}

/**
 * @param {string} text
 * @returns {HTMLElement}
 */
function heading(text) {
  return element("h1", {}, text);
}

/**
 * @param {string} text
 * @returns {HTMLElement}
 */
function hint(text) {
  const line = element("p", { id: "hint", className: "hint" }, text);
  line.setAttribute("aria-live", "polite");
  return line;
}

/**
 * @param {string} selector
 * @param {Node[]} children which take the place of all that it holds
 * @returns {void}
 */
function fill(selector, children) {
  part(selector).textContent = "";
  part(selector).append(...children);
}
