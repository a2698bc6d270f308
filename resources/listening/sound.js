// Plays sounds one after another on Web Audio's clock, and tells whether they were heard to their end.

/** @type {AudioContext | undefined} */
let audio;

/** @type {(() => void) | undefined} Ends the hearing that is under way, as one that does not count. */
let interruptHearing;

/**
 * Browsers let sound start only from a click or a key, so this must be called from one.
 * @returns {AudioContext}
 */
function wakeAudio() {
  if (!audio || audio.state === "closed") {
    // Otherwise an iPhone's silent switch mutes the test.
    const session = Reflect.get(navigator, "audioSession");
    if (session) {
      session.type = "playback";
    }
    const context = new (window.AudioContext || Reflect.get(window, "webkitAudioContext"))();
    context.onstatechange = () => context.state !== "running" && stopSound();
    audio = context;
  }
  audio.resume().catch(stopSound);
  return audio;
}

/**
 * Decoded for each hearing, since a phone has no room for all of a test's sounds at once.
 * @param {AudioContext} context
 * @param {number} sound
 * @returns {Promise<AudioBuffer>}
 */
function decodedSound(context, sound) {
  const bytes = atob(document.querySelectorAll("script[type='audio/wav']")[sound].textContent || "");
  const wave = new Uint8Array(bytes.length);
  for (let index = 0; index < bytes.length; ++index) {
    wave[index] = bytes.charCodeAt(index);
  }
  return new Promise((resolve, reject) => void context.decodeAudioData(wave.buffer, resolve, reject));
}

/** @returns {void} */
function stopSound() {
  if (interruptHearing) {
    interruptHearing();
  }
}

/**
 * With half a second between them, as in Fushi's window.
 * @param {number[]} sounds
 * @param {(place: number) => void} showSounding gets −1 between sounds
 * @returns {Promise<boolean>} whether all was heard
 */
function playSounds(sounds, showSounding) {
  const gapSeconds = sounds.length > 1 ? 0.5 : 0.05;
  const longestStallMs = 3000;
  stopSound();
  return new Promise((resolve) => {
    /** @type {AudioBufferSourceNode[]} */
    const sources = [];
    let timer = 0;
    let isOver = false;
    /** @param {boolean} wasHeard */
    const end = (wasHeard) => {
      if (!isOver) {
        isOver = true;
        interruptHearing = undefined;
        clearInterval(timer);
        sources.forEach((source) => source.disconnect());
        showSounding(-1);
        resolve(wasHeard);
      }
    };
    interruptHearing = () => end(false);

    const schedule = async () => {
      const context = wakeAudio();
      const buffers = await Promise.all(sounds.map((sound) => decodedSound(context, sound)));
      if (isOver) {
        return;
      }
      let seconds = context.currentTime;
      const spans = buffers.map((buffer) => {
        const source = context.createBufferSource();
        source.buffer = buffer;
        source.connect(context.destination);
        source.start(seconds + gapSeconds);
        sources.push(source);
        seconds += gapSeconds + buffer.duration;
        return { start: seconds - buffer.duration, end: seconds };
      });
      let last = { seconds: -1, at: Date.now() };
      timer = setInterval(() => {
        // What reaches the ear now. Wireless headphones are a fifth of a second behind.
        const heard = context.currentTime - (context.outputLatency || 0);
        last = context.currentTime > last.seconds ? { seconds: context.currentTime, at: Date.now() } : last;
        showSounding(spans.findIndex((span) => span.start <= heard && heard < span.end));
        if (heard >= seconds || Date.now() - last.at > longestStallMs) {
          end(heard >= seconds);
        }
      }, 10);
    };
    schedule().catch(() => end(false));
  });
}

// A listener who has turned to another app or locked her phone is not listening.
document.addEventListener("visibilitychange", () => document.hidden && stopSound());
