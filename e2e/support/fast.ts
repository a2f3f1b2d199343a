import { test as base } from "vitest";
import { apiOf } from "./client";
import { type StackOptions, startStack } from "./in-process";
import { hold } from "./locks";

export * from "./client";
export { describe, expect } from "vitest";

async function useStack(options: StackOptions, use) {
  const stack = await startStack(options);
  await use(stack);
  await stack.stop();
}

const fixtures = {
  hold,
  api: ({ stack }, use) => use(apiOf(stack)),
  /** Starts a stack for this test alone, and stops it afterwards. */
  ownStack: async ({}, use) => {
    const stacks = [];
    await use(async (options?: StackOptions) => {
      const stack = await startStack(options);
      stacks.push(stack);
      return stack;
    });
    await Promise.all(stacks.map((stack) => stack.stop()));
  },
};

/** The tests in one file share a stack with these settings, so each test makes its own users and records. */
export const testWith = (options: StackOptions) =>
  base.extend({ stack: [({}, use) => useStack(options, use), { scope: "file" }], ...fixtures });

export const test = testWith({});
