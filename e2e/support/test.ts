import { test as base } from "@playwright/test";
import { type ServerKind, type Stack, type StackOptions, startStack } from "./stack";

export { expect } from "@playwright/test";

interface TestFixtures {
  /** Starts a stack for this test alone, and stops it afterwards. */
  ownStack: (options?: StackOptions) => Promise<Stack>;
}

interface WorkerFixtures {
  server: ServerKind;
  /** Shared by the tests that run in one worker, so each test makes its own users and records. */
  stack: Stack;
  stackOptions: StackOptions;
}

export const test = base.extend<TestFixtures, WorkerFixtures>({
  server: ["sfluv", { option: true, scope: "worker" }],
  stackOptions: [{}, { option: true, scope: "worker" }],
  stack: [
    async ({ server, stackOptions }, use) => {
      const stack = await startStack({ server, ...stackOptions });
      await use(stack);
      await stack.stop();
    },
    { scope: "worker", timeout: 90_000 },
  ],
  ownStack: async ({ server }, use) => {
    const stacks: Stack[] = [];
    await use(async (options) => {
      const stack = await startStack({ server, ...options });
      stacks.push(stack);
      return stack;
    });
    await Promise.all(stacks.map((stack) => stack.stop()));
  },
});
