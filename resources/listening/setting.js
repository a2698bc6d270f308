"use strict";
// The test as Fushi describes it, and the page's words. These files are joined into one script, this one first.

/**
 * @typedef {object} Description
 * @property {string} fingerprint
 * @property {"2afc" | "rated-pair" | "choice" | "abx"} design
 * @property {number[]} item_of_sound −1 for a sound that only familiarises
 * @property {string} question empty for the usual one, as is each point of the scale
 * @property {string[]} scale
 * @property {number} repeats
 * @property {number} practice_trials
 * @property {number} replays
 * @property {string} instructions
 * @property {string} consent
 * @property {{question: string, choices: string[]}[]} background
 * @property {boolean} checks_volume
 * @property {boolean} sends whether the answers go to where the page came from
 * @property {Record<string, Record<string, string>>} words by language and key
 */

/**
 * @typedef {object} Trial
 * @property {number[]} sounds in the order played
 * @property {number} replays
 * @property {number} [heardAt] when its first hearing ended, in ms since 1970
 * @property {number} [choice] from 0
 * @property {number} [answeredAt]
 */

/**
 * @typedef {object} Run
 * @property {string} id
 * @property {string} listener
 * @property {number} startedAt
 * @property {string[]} background
 * @property {Trial[]} trials the practice first
 */

/**
 * @param {string} selector of an element that the page always has
 * @returns {HTMLElement}
 */
function part(selector) {
  return /** @type {HTMLElement} */ (document.querySelector(selector));
}

/** @type {Description} */
const test = JSON.parse(part("#description").textContent || "");

/** @type {string} */
let language = [...navigator.languages.map((tag) => tag.slice(0, 2)), "en"].filter((tag) => tag in test.words)[0];

/**
 * @param {string} key
 * @param {...number} values for %1 and %2
 * @returns {string}
 */
function words(key, ...values) {
  return test.words[language][key].replace(/%(\d)/g, (_, place) => String(values[place - 1]));
}
