import fc from "fast-check";

/**
 * Plays random histories until enough steps have passed: a few with a fixed seed, or as many as MODEL_STEPS says, with
 * MODEL_SEED or a new one. A history that fails is shrunk to the steps that matter. If `play` skips steps, it
 * returns how many it played.
 */
export async function runHistories(start, kindsOfStep, briefSteps: number, play) {
  const { MODEL_STEPS, MODEL_SEED } = process.env;
  const seed = Number(MODEL_SEED ?? (MODEL_STEPS ? Date.now() : 1));
  let played = 0;
  for (let round = 0; played < Number(MODEL_STEPS ?? briefSteps); round++) {
    const once = { seed: seed + round, numRuns: 1, unbiased: true };
    // Each history draws on only some kinds of step, so that those meet far more often than they would among all.
    const [kinds] = fc.sample(fc.shuffledSubarray(kindsOfStep, { minLength: 4 }), once);
    const history = fc.array(fc.oneof(...kinds), { maxLength: 80, size: "max" });
    const property = fc.asyncProperty(start, history, async (first, steps) => {
      played += (await play(first, steps)) ?? steps.length;
    });
    await fc.assert(property, once);
    if (round % 100 === 99) console.log(`${played} steps so far, with MODEL_SEED=${seed}.`);
  }
  if (MODEL_STEPS) console.log(`${played} steps passed, with MODEL_SEED=${seed}.`);
}
