// A listener's trials. The counterbalancing is that of core/studies/listening/maths/trials.cpp.

/**
 * @param {number} count
 * @returns {number} a whole number from 0 to below it
 */
function randomBelow(count) {
  return crypto.getRandomValues(new Uint32Array(1))[0] % count;
}

/**
 * @param {number} item −1 for the examples
 * @returns {number[]}
 */
function soundsOfItem(item) {
  return [...test.item_of_sound.keys()].filter((sound) => test.item_of_sound[sound] === item);
}

/**
 * A row of Williams's square, in which each sound takes each place, and follows each other, equally often.
 * @param {number[]} sounds
 * @param {number} row
 * @returns {number[]}
 */
function balancedOrder(sounds, row) {
  const count = sounds.length;
  const order = sounds.map((_, place) => sounds[(row + (place % 2 ? (place + 1) / 2 : count - place / 2)) % count]);
  return count % 2 === 1 && Math.floor(row / count) % 2 === 1 ? order.reverse() : order;
}

/**
 * @param {number[]} sounds
 * @param {number} turn
 * @returns {number[][]}
 */
function balancedPairs(sounds, turn) {
  const pairs = [];
  for (let one = 0; one < sounds.length; ++one) {
    for (let other = one + 1; other < sounds.length; ++other) {
      pairs.push((turn + one + other) % 2 ? [sounds[one], sounds[other]] : [sounds[other], sounds[one]]);
    }
  }
  return pairs;
}

/**
 * @param {number} listenerTurn 0 for the first listener, 1 for the next, and so on
 * @returns {Trial[]}
 */
function shuffledTrials(listenerTurn) {
  /** @type {number[][]} */
  const orders = [];
  for (let item = 0; test.item_of_sound.includes(item); ++item) {
    for (let repeat = 0; repeat < test.repeats; ++repeat) {
      const turn = listenerTurn * test.repeats + repeat + item;
      const sounds = soundsOfItem(item);
      orders.push(...(test.design === "choice" ? [balancedOrder(sounds, turn)] : balancedPairs(sounds, turn)));
    }
  }
  for (let count = orders.length; count > 1; --count) {
    const other = randomBelow(count);
    [orders[count - 1], orders[other]] = [orders[other], orders[count - 1]];
  }
  return orders.map((sounds) => ({
    sounds: test.design === "abx" ? [...sounds, sounds[randomBelow(2)]] : sounds,
    replays: 0,
  }));
}

/** How many of a run's trials are practice. */
const practiceCount = Math.min(test.practice_trials, shuffledTrials(0).length);

/**
 * Without a server to count listeners, the codes L1, L2 and so on give the turns; a name gets one at random.
 * @param {string} listener
 * @returns {number}
 */
function turnOfName(listener) {
  const number = /\d{1,6}$/.exec(listener.normalize("NFKC"));
  const everyRow = 5040; // a multiple of the number of rows of every square, up to that of nine sounds
  return number ? (Number(number[0]) + everyRow - 1) % everyRow : randomBelow(everyRow);
}

/**
 * @param {string} listener
 * @param {string[]} background
 * @param {number} turn
 * @returns {Run}
 */
function newRun(listener, background, turn) {
  const digits = new Date().toISOString().replace(/\D/g, "");
  const secret = Array.from({ length: 16 }, () => randomBelow(16).toString(16)).join("");
  return {
    id: `${digits.slice(0, 8)}-${digits.slice(8)}-${secret}`,
    listener,
    startedAt: Date.now(),
    background,
    trials: [...shuffledTrials(turn).slice(0, practiceCount), ...shuffledTrials(turn)],
  };
}

/**
 * @param {Run} run
 * @returns {number}
 */
function answeredCount(run) {
  return run.trials.filter((trial) => trial.choice !== undefined).length;
}

/**
 * @param {Run} run
 * @returns {boolean}
 */
function isFinished(run) {
  return answeredCount(run) === run.trials.length;
}
